package corpus

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file reads a problem of QMLTP or TPTP: its assumptions, its conjecture,
// its logic and its status.

func isTPTP(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '%' {
			keyword, _, opens := strings.Cut(line, "(")
			return strings.HasPrefix(line, "/*") || opens && slices.Contains([]string{"qmf", "tff", "thf", "fof", "tpi", "include"}, strings.TrimSpace(keyword))
		}
	}
	return false
}

type tptpProblem struct {
	local, global, conjectures []*formula.Formula

	logic       semantics.Logic
	hasLogic    bool
	allAreLocal bool
}

func (r Reader) tptp(p Problem, text string) Problem {
	p.Name = strings.TrimSuffix(filepath.Base(p.File), filepath.Ext(p.File))
	var t tptpProblem
	s := &tptpScanner{text: text}
	for s.next(); s.token != "" && s.err == nil; {
		t.statement(s)
	}
	if p.Err = s.err; p.Err != nil {
		p.Line = 1 + strings.Count(text[:s.failedAt], "\n")
		return p
	}
	if t.hasLogic && !r.Forced {
		p.Logic = t.logic
	}
	if len(t.global) > 0 && !p.Logic.Requires(semantics.Transitive) {
		p.Err = fmt.Errorf("an axiom holds at every world, which no formula of %s can say; give it the role axiom-local if it holds at one", p.Logic)
		return p
	}
	for _, axiom := range t.global {
		t.local = append(t.local, formula.Dotbox(axiom))
	}
	switch {
	case len(t.local)+len(t.conjectures) == 0:
		p.Err = errors.New("the problem has no formula")
	case len(t.conjectures) == 0:
		p.Formula, p.Satisfiability = formula.Not(formula.Conjunction(t.local...)), true
	case len(t.local) == 0:
		p.Formula = formula.Conjunction(t.conjectures...)
	default:
		p.Formula = formula.Imp(formula.Conjunction(t.local...), formula.Conjunction(t.conjectures...))
	}
	if p.Err == nil && p.Formula.Depth() > formula.MaxDepth {
		p.Formula, p.Err = nil, fmt.Errorf("the problem is nested more than %d deep", formula.MaxDepth)
	}
	p.Stated = status(text, p.Logic, t.hasLogic && t.logic == p.Logic)
	return p
}

func (t *tptpProblem) statement(s *tptpScanner) {
	language := s.token
	if !slices.Contains([]string{"qmf", "tff", "thf", "fof"}, language) {
		s.fail("expected qmf, tff, thf or fof, found %.40q; a problem must be whole, with one modality", language)
	}
	s.next()
	s.expect("(")
	s.next() // its name
	s.expect(",")
	role := s.token
	s.next()
	s.expect(",")
	kind, scope, _ := strings.Cut(role, "-")
	switch kind {
	case "logic":
		t.readLogic(s)
	case "type":
	case "conjecture":
		t.conjectures = append(t.conjectures, s.formula())
	case "axiom", "hypothesis", "assumption", "definition", "lemma", "theorem", "negated_conjecture":
		// In QMLTP every assumption is local. In TPTP an axiom is global unless it says otherwise.
		if scope == "global" || scope == "" && language != "qmf" && !t.allAreLocal && kind != "hypothesis" && kind != "negated_conjecture" {
			t.global = append(t.global, s.formula())
		} else {
			t.local = append(t.local, s.formula())
		}
	default:
		s.fail("the role %.40q is not read", role)
	}
	if kind != "type" && s.token != "," && s.token != ")" {
		s.fail("expected a connective or the end of the formula, found %.40q", s.token)
	}
	s.skipToClose(func(string) {})
	s.expect(")")
	s.expect(".")
}

func (t *tptpProblem) readLogic(s *tptpScanner) {
	key := ""
	s.skipToClose(func(token string) {
		switch name, system := strings.CutPrefix(token, "$modal_system_"); {
		case system:
			if name == "M" {
				name = "T"
			}
			logic, err := semantics.ParseLogic(name)
			if err != nil || t.hasLogic && logic != t.logic {
				s.fail("the logic %.40s is not one that is known here, or not the only one", token)
			}
			t.logic, t.hasLogic = logic, true
		case strings.HasPrefix(token, "$modal_axiom_"):
			s.fail("name the logic as a $modal_system_, not by its axioms")
		case token == "$local" && key == "$consequence":
			t.allAreLocal = true
		case strings.HasPrefix(token, "$"):
			key = token
		}
	})
}

// status reads the header: QMLTP's table with a row for each logic, or TPTP's
// one word, which holds only in the problem's own logic.
func status(text string, logic semantics.Logic, own bool) semantics.Verdict {
	_, table, _ := strings.Cut(text, "% Status")
	table, _, _ = strings.Cut(table, "Rating")
	for line := range strings.Lines(table) {
		words := strings.Fields(strings.TrimLeft(line, "%: \t"))
		if len(words) == 0 || line[0] != '%' && !own {
			continue
		}
		if line[0] == '%' {
			if row, err := semantics.ParseLogic(words[0]); err != nil || row != logic {
				continue
			}
		}
		for _, word := range words { // with no quantifier, the columns for the domains agree
			switch word {
			case "Theorem", "Unsatisfiable", "ContradictoryAxioms":
				return semantics.Valid
			case "Non-Theorem", "CounterSatisfiable", "Satisfiable":
				return semantics.Invalid
			}
		}
	}
	return semantics.Unknown
}
