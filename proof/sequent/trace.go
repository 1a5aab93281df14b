package sequent

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
)

// This file shows a failed search. The branch drops a label once its world is
// finished, so the trace keeps its own copy of each step.

// A change is what a rule adds to one premise.
type change struct{ left, right []proof.Member }

// A traced step lies on the open branch.
type traced struct {
	rule   proof.Rule
	spent  *proof.Member // the principal formula, unless it may be needed again
	onLeft bool
	adds   change

	// A split also has a first premise that closed, or a second that was not tried.
	closed  *proof.Derivation
	untried *change
}

func (s *search) change(facts ...fact) (c change) {
	for _, f := range slices.Compact(facts) {
		if f.onLeft() {
			c.left = append(c.left, s.member(f))
		} else {
			c.right = append(c.right, s.member(f))
		}
	}
	return c
}

// record traces the newest step.
func (s *search) record() {
	if !s.tracing {
		return
	}
	step := s.steps[len(s.steps)-1]
	t := traced{rule: step.rule, adds: s.change(s.facts[step.first:]...)}
	if p := step.principal[0]; p != none && s.facts[p].literal != none && step.rule != proof.LeftBox && step.rule != proof.Ser {
		spent := s.member(s.facts[p])
		t.spent, t.onLeft = &spent, s.facts[p].onLeft()
	}
	s.trace = append(s.trace, t)
}

// recordSplit adds the other premise to the newest step.
func (s *search) recordSplit(x int32, other [2]formula.Literal, closed *closure) {
	switch {
	case !s.tracing:
	case closed != nil:
		s.trace[len(s.trace)-1].closed = closed.derivation
	default:
		untried := s.change(fact{x: x, literal: other[0]}, fact{x: x, literal: other[1]})
		s.trace[len(s.trace)-1].untried = &untried
	}
}

func (s *search) failedSearch(goal proof.Member) *proof.Derivation {
	root := &proof.Derivation{Rule: proof.Open, Right: []proof.Member{goal}}
	d := root
	for _, t := range s.trace {
		if !s.meter.Spend(8 * (len(d.Left) + len(d.Right))) {
			return nil
		}
		next := t.premise(d, t.adds, proof.Open)
		d.Rule, d.Premises = t.rule, []*proof.Derivation{next}
		if t.closed != nil {
			d.Premises = []*proof.Derivation{t.closed, next}
		} else if t.untried != nil {
			d.Premises = append(d.Premises, t.premise(d, *t.untried, proof.Unexplored))
		}
		d = next
	}
	return root
}

func (t traced) premise(of *proof.Derivation, adds change, rule proof.Rule) *proof.Derivation {
	side := func(members, added []proof.Member, left bool) []proof.Member {
		kept := slices.DeleteFunc(slices.Clone(members), func(m proof.Member) bool {
			return t.spent != nil && left == t.onLeft && m == *t.spent || slices.Contains(added, m)
		})
		return append(kept, added...)
	}
	return &proof.Derivation{Rule: rule, Left: side(of.Left, adds.left, true), Right: side(of.Right, adds.right, false)}
}
