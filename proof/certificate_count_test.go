package proof_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// counted proves g from premises, which ";" parts, in one count step. Each premise is a
// disjunction that is first made a clause. Those clauses are the hints, and then any more.
func counted(t *testing.T, premises string, moreHints ...int32) error {
	t.Helper()
	goal := formula.Atom("g")
	table := formula.Subformulas(goal)
	var global []*formula.Formula
	for text := range strings.SplitSeq(premises, ";") {
		global = append(global, formula.MustParse(text))
		table.Add(global[len(global)-1])
	}
	c := new(proof.Certificate)
	add := func(clause proof.Clause) (hint int32) {
		c.Clauses = append(c.Clauses, clause)
		return int32(table.Len() + len(c.Clauses) - 1)
	}
	step := proof.Clause{Literals: []formula.Literal{table.Add(goal).Is(true)}, Rule: proof.CountStep}
	for i, text := range strings.Split(premises, ";") {
		clause := proof.Clause{Rule: proof.Propagation}
		for disjunct := range strings.SplitSeq(text, "|") {
			clause.Literals = append(clause.Literals, table.Add(formula.MustParse(disjunct)).Is(true))
		}
		for id := range int32(table.Len()) {
			clause.Hints = append(clause.Hints, id)
		}
		stated := add(proof.Clause{Literals: []formula.Literal{table.Add(global[i]).Is(true)}, Rule: proof.PremiseRule})
		clause.Hints = append(clause.Hints, stated)
		step.Hints = append(step.Hints, add(clause))
	}
	for _, hint := range moreHints {
		step.Hints = append(step.Hints, int32(table.Len())+hint)
	}
	add(step)
	return proof.CheckUnder(t.Context(), c, goal, semantics.K, formula.Conjunction(global...))
}

const threePigeons = "a1 | a2; b1 | b2 | g; c2 | c1;"

func TestAnHonestCount(t *testing.T) {
	for _, premises := range []string{
		threePigeons + "~a1 | ~b1; ~c1 | ~a1; ~b1 | g | ~c1; ~b2 | ~c2; ~a2 | ~c2; ~b2 | ~a2",
		"a; ~b; ~a | b",
		"a; ~a | c; d; ~a | a; ~c | ~d",
		"a; c | ~a; d; ~a | a; ~c | ~d",
		"g",
	} {
		if err := counted(t, premises); err != nil {
			t.Errorf("%s: %v", premises, err)
		}
	}
}

// In none of these does g follow.
func TestForgedCounts(t *testing.T) {
	const (
		room   = "a hole has room for two pigeons"
		enough = "there are holes enough for the pigeons"
		shared = "two pigeons share a literal"
		noHint = "names no earlier clause"
	)
	for _, c := range []struct {
		premises, reason string
		moreHints        []int32
	}{
		{threePigeons + "~a1 | ~b1; ~a1 | ~c1; ~a2 | ~b2; ~a2 | ~c2; ~b2 | ~c2", room, nil},
		{"a1 | a2; b1 | b2; ~a1 | ~b1; ~a2 | ~b2", enough, nil},
		{"a; a", shared, nil},
		{"a; b; ~a | ~b | c", enough, nil},
		{"a; b; ~a | c", enough, nil},
		{"a; b; c | ~a", enough, nil},
		{"a; b | ~g; ~a | ~b", enough, nil},
		{"a", noHint, []int32{-1}},
		{"a", noHint, []int32{2}},
		{"a", shared, []int32{0}},
	} {
		rejection, ok := errors.AsType[*proof.Error](counted(t, c.premises, c.moreHints...))
		if !ok || rejection.Rule != proof.CountStep || !strings.Contains(rejection.Reason, c.reason) {
			t.Errorf("%s: got %v", c.premises, rejection)
		}
	}
}
