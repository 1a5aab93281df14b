package sequent

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
)

// search goes on with the branch, whose newest label is x. If it closes, search
// returns the derivation of the facts that were there when it was called.
// Otherwise the worlds from x on are finished, or the meter has stopped.
func (s *search) search(x int32) *closure {
	start := len(s.steps)
	s.saturate()
	var closed *closure
	switch {
	case s.meter.Err() != nil:
	case s.clash.rule != "":
		closed = s.axiom()
	default:
		closed = s.branchOut(x)
	}
	return s.unwind(closed, start)
}

// saturate applies the rules that have one premise and need no new label.
func (s *search) saturate() {
	for ; int(s.next) < len(s.facts) && s.clash.rule == ""; s.next++ {
		position, f := s.next, s.facts[s.next]
		if f.literal == none {
			for _, box := range s.labels[f.x].boxes {
				s.leftBox(box, position)
			}
			continue
		}
		node, left := s.table.Node(f.literal.ID()), f.literal.Positive()
		a := func(value bool) fact { return fact{x: f.x, literal: node.Left.Is(value)} }
		b := func(value bool) fact { return fact{x: f.x, literal: node.Right.Is(value)} }
		switch {
		case node.Op == formula.OpNot && left:
			s.apply(proof.LeftNot, position, none, a(false))
		case node.Op == formula.OpNot:
			s.apply(proof.RightNot, position, none, a(true))
		case node.Op == formula.OpAnd && left:
			s.apply(proof.LeftAnd, position, none, a(true), b(true))
		case node.Op == formula.OpOr && !left:
			s.apply(proof.RightOr, position, none, a(false), b(false))
		case node.Op == formula.OpImp && !left:
			s.apply(proof.RightImp, position, none, a(true), b(false))
		case node.Op == formula.OpBox && left:
			if s.reflexive && s.edge(f.x, f.x) == none {
				s.apply(proof.Ref, none, none, relation(f.x, f.x))
			}
			for _, edge := range s.labels[f.x].edges {
				s.leftBox(position, edge)
			}
		}
	}
}

func (s *search) leftBox(box, edge int32) {
	body := s.table.Node(s.facts[box].literal.ID()).Left
	s.apply(proof.LeftBox, box, edge, fact{x: s.facts[edge].y, literal: body.Is(true)})
}

// branchOut takes a saturated branch on, by a split or by new labels.
func (s *search) branchOut(x int32) *closure {
	if s.transitive && !s.symmetric {
		// A box that an earlier label has on the left closes the branch at once.
		// With that done first, each label in GL holds a box that no earlier one
		// does, and the chain ends.
		for _, demand := range s.labels[x].demands {
			if s.holding[s.facts[demand].literal.ID()] > 0 {
				return s.successor(x, demand)
			}
		}
	}
	if position := s.chooseSplit(x); position != none {
		return s.split(x, position)
	}
	if s.symmetric {
		return s.meetDemandsInPlace()
	}
	return s.meetDemands(x)
}

// premises returns the rule that splits on a fact, and what it adds to each
// premise. A premise that gets one literal has it twice.
func (s *search) premises(f fact) (proof.Rule, [2][2]formula.Literal) {
	node := s.table.Node(f.literal.ID())
	a, b := node.Left.Is(true), node.Right.Is(true)
	switch {
	case node.Op == formula.OpAnd:
		return proof.RightAnd, [2][2]formula.Literal{{a.Not(), a.Not()}, {b.Not(), b.Not()}}
	case node.Op == formula.OpOr:
		return proof.LeftOr, [2][2]formula.Literal{{a, a}, {b, b}}
	case node.Op == formula.OpImp:
		return proof.LeftImp, [2][2]formula.Literal{{a.Not(), a.Not()}, {b, b}}
	case f.literal.Positive():
		return proof.LeftIff, [2][2]formula.Literal{{a, b}, {a.Not(), b.Not()}}
	default:
		return proof.RightIff, [2][2]formula.Literal{{a, b.Not()}, {b, a.Not()}}
	}
}

// chooseSplit returns a fact of which neither premise is on the branch yet, or
// none. It prefers one with a premise that closes at once.
func (s *search) chooseSplit(x int32) int32 {
	labels := s.labels[x:]
	if s.symmetric {
		labels = s.labels
	}
	choice := int32(none)
	for _, l := range labels {
		s.meter.Spend(len(l.splits) + 1)
		for _, position := range l.splits {
			f := s.facts[position]
			_, premises := s.premises(f)
			if slices.ContainsFunc(premises[:], func(p [2]formula.Literal) bool { return l.at[p[0]] != 0 && l.at[p[1]] != 0 }) {
				continue
			}
			if slices.ContainsFunc(premises[:], func(p [2]formula.Literal) bool { return s.refuted(l, p[0]) || s.refuted(l, p[1]) }) {
				return position
			}
			if choice == none {
				choice = position
			}
		}
	}
	return choice
}

// refuted reports whether adding a literal closes the branch with no split.
func (s *search) refuted(x *label, l formula.Literal) bool {
	for x.at[l.Not()] == 0 {
		switch node := s.table.Node(l.ID()); node.Op {
		case formula.OpNot:
			l = node.Left.Is(!l.Positive())
		case formula.OpFalse, formula.OpTrue:
			return l.Positive() == (node.Op == formula.OpFalse)
		default:
			return s.transitive && !l.Positive() && s.holding[l.ID()] > 0
		}
	}
	return true
}

// split tries both premises, unless the first closes without what it was given.
func (s *search) split(x, position int32) *closure {
	f, m := s.facts[position], s.mark()
	rule, premises := s.premises(f)
	var closed [2]*closure
	for i, p := range premises {
		s.apply(rule, position, none, fact{x: f.x, literal: p[0]}, fact{x: f.x, literal: p[1]})
		s.recordSplit(f.x, premises[1-i], closed[0])
		if closed[i] = s.search(x); closed[i] == nil {
			return nil
		}
		s.undo(m)
		if s.worlds, s.trace = s.worlds[:m.worlds], s.trace[:m.trace]; !closed[i].uses(m.facts) {
			return closed[i]
		}
	}
	return s.conclude(step{rule, [2]int32{position, none}, int32(m.facts)}, closed[:]...)
}
