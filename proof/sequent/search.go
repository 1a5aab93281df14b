package sequent

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
)

// This file chooses the rules. Those with one premise come first, then those that
// split the branch, and last those that make a new label.

// search goes on with the branch, whose newest label is x. If it closes, search
// returns a derivation from the facts that were there when it was called.
// Otherwise it returns nil: the branch is open and the worlds from x on are
// finished, unless the budget has run out or the context has ended.
func (s *search) search(x int32) *closure {
	start := len(s.steps)
	s.saturate()
	if s.meter.Err() != nil {
		return nil
	}
	if s.isClosed() {
		return s.unwind(s.axiom(), start)
	}
	return s.unwind(s.branchOut(x), start)
}

// saturate applies the rules that have one premise and need no new label.
func (s *search) saturate() {
	for ; int(s.next) < len(s.facts) && !s.isClosed(); s.next++ {
		position := s.next
		f := s.facts[position]
		if f.isRelation() {
			for _, box := range s.labels[f.x].boxes {
				s.leftBox(box, position)
			}
			continue
		}
		node := s.table.Node(f.literal.ID())
		a, b := node.Left, node.Right
		left := func(operand formula.ID) fact { return labelled(f.x, operand.Is(true)) }
		right := func(operand formula.ID) fact { return labelled(f.x, operand.Is(false)) }
		switch onLeft := f.onLeft(); {
		case node.Op == formula.OpNot && onLeft:
			s.apply(proof.LeftNot, position, none, right(a))
		case node.Op == formula.OpNot:
			s.apply(proof.RightNot, position, none, left(a))
		case node.Op == formula.OpAnd && onLeft:
			s.apply(proof.LeftAnd, position, none, left(a), left(b))
		case node.Op == formula.OpOr && !onLeft:
			s.apply(proof.RightOr, position, none, right(a), right(b))
		case node.Op == formula.OpImp && !onLeft:
			s.apply(proof.RightImp, position, none, left(a), right(b))
		case node.Op == formula.OpBox && onLeft:
			if s.reflexive && s.edge(f.x, f.x) == none {
				s.apply(proof.Ref, none, none, relation(f.x, f.x))
			}
			for _, edge := range s.labels[f.x].edges {
				s.leftBox(position, edge)
			}
		}
	}
}

// leftBox adds y:A on the left, given the positions of x:□A and x R y.
func (s *search) leftBox(box, edge int32) {
	body := s.table.Node(s.facts[box].literal.ID()).Left
	s.apply(proof.LeftBox, box, edge, labelled(s.facts[edge].y, body.Is(true)))
}

// branchOut goes on from a saturated branch, by a split or by new labels.
func (s *search) branchOut(x int32) *closure {
	if s.transitive && !s.inPlace {
		// If x has □A on the right and an earlier label has it on the left, then a
		// witness has A on both sides, and the branch closes at once. With that done
		// first, each label in GL holds a box that no earlier one does, so the chain ends.
		for _, demand := range s.labels[x].demands {
			if s.holding[s.facts[demand].literal.ID()] > 0 {
				return s.successor(x, demand)
			}
		}
	}
	if position := s.chooseSplit(x); position != none {
		return s.split(x, position)
	}
	if s.inPlace {
		return s.meetDemandsInPlace()
	}
	return s.meetDemands(x)
}

// A premise holds the literals that a split adds to one of its two branches. If it
// adds only one, it holds that twice.
type premise [2]formula.Literal

func just(l formula.Literal) premise { return premise{l, l} }

func (x *label) hasAll(p premise) bool { return x.has(p[0]) && x.has(p[1]) }

// premises returns the rule that splits on a fact, and what it adds to each branch.
func (s *search) premises(f fact) (proof.Rule, [2]premise) {
	node := s.table.Node(f.literal.ID())
	a, b := node.Left.Is(true), node.Right.Is(true)
	switch {
	case node.Op == formula.OpAnd:
		return proof.RightAnd, [2]premise{just(a.Not()), just(b.Not())}
	case node.Op == formula.OpOr:
		return proof.LeftOr, [2]premise{just(a), just(b)}
	case node.Op == formula.OpImp:
		return proof.LeftImp, [2]premise{just(a.Not()), just(b)}
	case f.onLeft():
		return proof.LeftIff, [2]premise{{a, b}, {a.Not(), b.Not()}}
	default:
		return proof.RightIff, [2]premise{{a, b.Not()}, {b, a.Not()}}
	}
}

// chooseSplit returns the position of a fact of which neither premise is on the
// branch yet, or none. It prefers one with a premise that closes at once.
func (s *search) chooseSplit(x int32) int32 {
	labels := s.labels[x:]
	if s.inPlace { // a successor may have added to the labels before it
		labels = s.labels
	}
	choice := int32(none)
	for _, l := range labels {
		s.meter.Spend(len(l.splits) + 1)
		for _, position := range l.splits {
			_, premises := s.premises(s.facts[position])
			if l.hasAll(premises[0]) || l.hasAll(premises[1]) {
				continue
			}
			if s.closesAtOnce(l, premises[0]) || s.closesAtOnce(l, premises[1]) {
				return position
			}
			if choice == none {
				choice = position
			}
		}
	}
	return choice
}

func (s *search) closesAtOnce(x *label, p premise) bool {
	return s.refuted(x, p[0]) || s.refuted(x, p[1])
}

// refuted reports whether adding a literal to x plainly closes the branch. It
// looks through negations, and no further.
func (s *search) refuted(x *label, l formula.Literal) bool {
	for !x.has(l.Not()) {
		switch node := s.table.Node(l.ID()); node.Op {
		case formula.OpNot:
			l = node.Left.Is(!l.Positive())
		case formula.OpFalse:
			return l.Positive()
		case formula.OpTrue:
			return !l.Positive()
		default: // only a box on the right that some label has on the left; see branchOut
			return s.transitive && !l.Positive() && s.holding[l.ID()] > 0
		}
	}
	return true
}

// split searches both premises of the fact at a position. If one closes without
// using what the split added, its derivation closes the branch alone.
func (s *search) split(x, position int32) *closure {
	f := s.facts[position]
	rule, premises := s.premises(f)
	before := s.mark()
	var closed [2]*closure
	for i, p := range premises {
		s.apply(rule, position, none, labelled(f.x, p[0]), labelled(f.x, p[1]))
		other := premises[1-i]
		s.recordSplit(f.x, other, closed[0])
		closed[i] = s.search(x)
		if closed[i] == nil {
			return nil
		}
		s.discard(before)
		if !closed[i].usesFrom(before.facts) {
			return closed[i]
		}
	}
	return s.conclude(step{rule: rule, principal: [2]int32{position, none}, first: int32(before.facts)}, closed[:]...)
}
