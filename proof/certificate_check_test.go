package proof_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// certificate writes clauses over the subformulas of goal. Each line is "RULE;
// LITERALS; HINTS". A literal is a subformula, after "-" if it is negative. A
// hint is a subformula, or "#" and the digit of a clause.
func certificate(logic semantics.Logic, goal string, lines ...string) *proof.Certificate {
	table := formula.Subformulas(formula.MustParse(goal))
	if logic == semantics.K5 || logic == semantics.KD5 {
		for _, box := range table.WithOp(formula.OpBox) {
			table.Add(formula.Box(table.Formula(box)))
		}
	}
	find := func(text string) formula.ID {
		id, ok := table.Find(formula.MustParse(text))
		if !ok {
			panic(text + " is not a subformula of " + goal)
		}
		return id
	}
	c := new(proof.Certificate)
	for _, line := range lines {
		parts := strings.Split(line, ";")
		clause := proof.Clause{Rule: proof.Rule(parts[0])}
		for _, item := range items(parts[1]) {
			text, negative := strings.CutPrefix(item, "-")
			clause.Literals = append(clause.Literals, find(text).Is(!negative))
		}
		for _, item := range items(parts[2]) {
			if item[0] == '#' {
				clause.Hints = append(clause.Hints, int32(table.Len())+int32(item[1]-'0'))
			} else {
				clause.Hints = append(clause.Hints, int32(find(item)))
			}
		}
		c.Clauses = append(c.Clauses, clause)
	}
	return c
}

func items(list string) []string {
	if strings.TrimSpace(list) == "" {
		return nil
	}
	return strings.Split(strings.TrimSpace(list), ", ")
}

const (
	notTheGoal      = "the last clause is not the formula"
	notABox         = "the first literal is not a box"
	noContradiction = "the hints lead to no contradiction"
)

// Each forgery proves a non-theorem, and is right but for one side condition of one clause.
func TestForgedCertificates(t *testing.T) {
	const gl, k = semantics.GL, semantics.K
	for _, c := range []struct {
		name    string
		logic   semantics.Logic
		goal    string
		clauses []string
		step    int
		reason  string
	}{
		{"the last clause is no unit", gl, "p", []string{"rup; p, -p;"}, 0, notTheGoal},
		{"the last clause is another formula", gl, "true & p", []string{"rup; true; true"}, 0, notTheGoal},
		{"the last clause is the negation", gl, "false", []string{"rup; -false; false"}, 0, notTheGoal},
		{"no contradiction", gl, "p", []string{"rup; p; p"}, 0, noContradiction},
		{"an unknown rule", gl, "~[]false", []string{"magic; ~[]false; false"}, 0, noSuchRule},
		{"a clause as its own hint", gl, "p", []string{"rup; p; #0"}, 0, "the hint 2 names no subformula and no earlier clause"},
		{"box on a conjunction", k, "true & p", []string{"box; true & p; true"}, 0, notABox},
		{"lob on a conjunction", gl, "true & p", []string{"lob; true & p; true"}, 0, notABox},
		{"box on a negated box", k, "~[]p", []string{"box; -[]p;"}, 0, notABox},
		{"lob on a negated box", gl, "~[]p", []string{"lob; -[]p;"}, 0, notABox},
		{"box on the negation of a box", k, "~[]p", []string{"box; ~[]p;"}, 0, notABox},
		{"box on no literal", k, "p", []string{"box;;"}, 0, notABox},
		{"an old contradiction", gl, "true & p", []string{"rup; true; true", "rup; true & p;"}, 1, noContradiction},
		{"an old assumption", gl, "p", []string{"rup; -p, p;", "rup; p;"}, 1, noContradiction},
		{"a hint with two open literals", gl, "p & p", []string{"rup; -p, p;", "rup; p & p; #0, p & p"}, 1, noContradiction},
		{"serial in GL", gl, "~[]false", []string{"serial; ~[]false; false"}, 0, "it is not a rule of GL"},
		{"reflection in GL", gl, "[]p -> p", []string{"rup; []p -> p; []p -> p, []p"}, 0, noContradiction},
		{
			"lob in K4", semantics.K4, "[]([]p -> p) -> []p",
			[]string{"lob; []p, -[]([]p -> p); []p -> p", "rup; []([]p -> p) -> []p; []([]p -> p) -> []p, #0"}, 0, "it is not a rule of K4",
		},
		{
			"box that assumes what lob does", semantics.K4, "[]([]p -> p) -> []p",
			[]string{"box; []p, -[]([]p -> p); []p -> p", "rup; []([]p -> p) -> []p; []([]p -> p) -> []p, #0"}, 0, noContradiction,
		},
		{
			"transitivity in K", k, "[]p -> [][]p",
			[]string{"box; [][]p, -[]p;", "rup; []p -> [][]p; []p -> [][]p, #0"}, 0, noContradiction,
		},
		{
			"symmetry in S4", semantics.S4, "p | []~[]p",
			[]string{"box; []~[]p, p;", "rup; p | []~[]p; p | []~[]p, #0"}, 0, noContradiction,
		},
		{
			"the Euclidean step in KD4", semantics.KD4, "[]p | []~[]p",
			[]string{"box; []~[]p, []p;", "rup; []p | []~[]p; []p | []~[]p, #0"}, 0, noContradiction,
		},
		{
			"a single box passed on in K5", semantics.K5, "[]p -> [][]p",
			[]string{"box; [][]p, -[]p;", "rup; []p -> [][]p; []p -> [][]p, #0"}, 0, noContradiction,
		},
		{
			"the cluster's box passed on in K", k, "[][]p -> [][][]p",
			[]string{"box; [][][]p, -[][]p;", "rup; [][]p -> [][][]p; [][]p -> [][][]p, #0"}, 0, noContradiction,
		},
		{
			"the cluster's diamond passed on in KB", semantics.KB, "[][]p | []~[]p",
			[]string{"box; []~[]p, [][]p;", "rup; [][]p | []~[]p; [][]p | []~[]p, #0"}, 0, noContradiction,
		},
		{"the last of the table for the goal", semantics.K5, "p & []true", []string{"box; []true; true", "box; [][]true; #0"}, 1, notTheGoal},
		{"reflection in KD45", semantics.KD45, "[]p -> p", []string{"rup; []p -> p; []p -> p, []p"}, 0, noContradiction},
		{"serial in K5", semantics.K5, "~[]false", []string{"serial; ~[]false; false"}, 0, "it is not a rule of K5"},
		{
			"the step of S5 in B", semantics.B, "[]p | []~[]p",
			[]string{"box; []~[]p, []p;", "rup; []p | []~[]p; []p | []~[]p, #0"}, 0, noContradiction,
		},
	} {
		forged := certificate(c.logic, c.goal, c.clauses...)
		f := forgery{name: c.name, logic: c.logic, goal: c.goal, proof: forged, step: c.step, reason: c.reason}
		f.mustBeRefused(t)
	}
}

func TestNumbersOutOfRangeInACertificate(t *testing.T) {
	for reason, clause := range map[string]proof.Clause{
		"there is no subformula 0":                             {Literals: []formula.Literal{-1}},
		"there is no subformula 2":                             {Literals: []formula.Literal{formula.ID(1).Is(true)}},
		"the hint 0 names no subformula and no earlier clause": {Hints: []int32{-1}},
	} {
		clause.Rule = proof.Propagation
		f := forgery{name: reason, goal: "p", proof: &proof.Certificate{Clauses: []proof.Clause{clause}}, reason: reason}
		f.mustBeRefused(t)
	}
}

// admits reports whether every clause passes, though the last need not be the goal.
func admits(t *testing.T, logic semantics.Logic, goal string, lines ...string) bool {
	err := certificate(logic, goal, lines...).Check(t.Context(), formula.MustParse(goal), logic)
	rejection, rejected := errors.AsType[*proof.Error](err)
	return !rejected || rejection.Reason == notTheGoal
}

// A clause over a formula, p and q rules out one row of their values. It must
// pass exactly if the connective's truth table has no such row.
func TestAHintIsTheTruthTable(t *testing.T) {
	for f, values := range map[string]string{ // where p and q are 00, 01, 10 and 11
		"true": "1111", "false": "0000", "~p": "1100", "p & q": "0001", "p | q": "0111", "p -> q": "1101", "p <-> q": "1001",
	} {
		sign := []string{"", "-"} // of the literal that is false, if the formula's value is 0 or 1
		for row := range 4 {
			for value := range 2 {
				clause := "rup; " + sign[value] + f + ", " + sign[row/2] + "p, " + sign[row%2] + "q; " + f
				impossible := int(values[row]-'0') != value
				if admits(t, semantics.GL, "r & p & q & ("+f+")", clause) != impossible {
					t.Errorf("%s should pass: %t", clause, impossible)
				}
			}
		}
	}
}

// Each clause passes in the logics that are listed, and in no other.
func TestWhatASuccessorHas(t *testing.T) {
	const goal = "r & []q & [][][]p & []~[]p & []~p & []false & [](p & q) & []([]p -> p) & []~(p & q) & [](p | ~p)"
	const all = "GL K KD T K4 S4 B S5 KB KDB KD4 KB4 K5 KD5 K45 KD45"
	for clause, logics := range map[string]string{
		"box; []p, -[](p & q); p & q":        all,
		"box; [](p | ~p); p | ~p":            all,
		"box; [][]p, -[]p;":                  "GL K4 S4 S5 KD4 KB4 K45 KD45",
		"box; []~[]p, p;":                    "B S5 KB KDB KB4",
		"box; []~[]p, []p;":                  "S5 KB4 K5 KD5 K45 KD45",
		"box; [][][]p, -[][]p;":              "GL K4 S4 S5 KD4 KB4 K5 KD5 K45 KD45",
		"box; []~[]p, [][]p;":                "K5 KD5 K45 KD45",
		"box; []~[]p, -[][]p;":               "",
		"box; [][]p, [][]p;":                 "",
		"box; []~[]p, -p;":                   "",
		"box; []~[]p, -[]p;":                 "",
		"box; [][]p, []p;":                   "",
		"box; [][]p, p;":                     "",
		"box; []~(p & q), p;":                "",
		"box; []p, -p;":                      "",
		"box; []~p, p;":                      "",
		"box; []p, -p & q;":                  "",
		"box; []~p, []p;":                    "",
		"box; []q, -[]p;":                    "",
		"lob; []p, -[]([]p -> p); []p -> p":  "GL",
		"lob; []p;":                          "",
		"lob; []~p, -[]p;":                   "",
		"serial; -[]p, -[]~p;":               "KD KDB KD4 KD5 KD45",
		"serial; -[]p;":                      "",
		"rup; -[]p, p; []p":                  "T S4 B S5",
		"rup; -[]p, -p; []p":                 "",
		"rup; []p, p; []p":                   "",
		"rup; []p, -p; []p":                  "",
		"rup; -p & q, p | ~p; p & q, p | ~p": all,
	} {
		for _, logic := range logicsWithRules() {
			if want := slices.Contains(strings.Fields(logics), logic.String()); admits(t, logic, goal, clause) != want {
				t.Errorf("%s should pass in %s: %t", clause, logic, want)
			}
		}
	}
}

func TestAHintMayRepeatALiteral(t *testing.T) {
	if !admits(t, semantics.GL, "(p | p) & (p | q)", "rup; -p | p, p | q; p | p, p | q") {
		t.Error("p | p does not give p")
	}
}
