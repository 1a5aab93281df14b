package sequent

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
)

// counterexample is the literal that a witness for a box on the right needs.
func (s *search) counterexample(demand int32) formula.Literal {
	return s.table.Node(s.facts[demand].literal.ID()).Left.Is(false)
}

// meetDemands gives x a successor for each box on its right. A successor tells
// x nothing, so each is dropped from the branch once its world is finished.
func (s *search) meetDemands(x int32) *closure {
	l := s.labels[x]
	var seen []int32
	todo := slices.Clone(l.demands)
	for len(todo) > 0 {
		s.meter.Spend(len(todo))
		if world := s.earlierWitness(x, s.counterexample(todo[0])); world != none {
			seen, todo = append(seen, world), todo[1:]
			continue
		}
		m := s.mark()
		if closed := s.successor(x, todo[0]); closed != nil || s.meter.Err() != nil {
			return closed
		}
		seen = append(seen, s.labels[x+1].world)
		todo = slices.DeleteFunc(todo, func(demand int32) bool { return s.has(x+1, s.counterexample(demand)) })
		s.undo(m)
	}
	switch {
	case !s.serial || len(seen) > 0:
	case len(l.boxes) == 0:
		seen = append(seen, l.world)
	default:
		m := s.mark()
		if closed := s.successor(x, none); closed != nil || s.meter.Err() != nil {
			return closed
		}
		seen = append(seen, s.labels[x+1].world)
		s.undo(m)
	}
	s.finish(l, seen)
	return nil
}

// A request is all that a new label gets under transitivity: the boxes that
// hold on the chain, by their number in heldSets, and one literal.
type request struct {
	boxes   int // one more than the number, so that no request is zero
	literal formula.Literal
}

func (s *search) request(l formula.Literal) request {
	s.meter.Spend(len(s.held))
	boxes, _ := s.heldSets.Add(s.held)
	return request{boxes + 1, l}
}

// earlierWitness returns a world of the open branch that x may see, and that
// has the literal, or none. This is also the loop check of K4 and S4: boxes only
// grow along the chain, and no request is met twice, so the chain ends. A world
// that rests on a label is dropped when that label's choices are undone.
func (s *search) earlierWitness(x int32, l formula.Literal) int32 {
	if s.reflexive && s.has(x, l) {
		return s.labels[x].world
	}
	if s.transitive {
		r := s.request(l)
		if w, ok := s.made[r]; ok && int(w) < len(s.worlds) && s.worlds[w].request == r {
			return w
		}
	}
	return none
}

// meetDemandsInPlace is meetDemands for a symmetric logic. There a successor
// adds to the labels before it, so every label stays on the branch. In B the
// formulas get shallower with each step from the root. In S5 one label serves
// all that ask for the same. So both end.
func (s *search) meetDemandsInPlace() *closure {
	for x, l := range s.labels {
		s.meter.Spend(len(l.demands)*len(l.edges) + 1)
		for _, demand := range l.demands {
			wanted := s.counterexample(demand)
			if l.at[wanted] == 0 && !slices.ContainsFunc(l.edges, func(edge int32) bool { return s.has(s.facts[edge].y, wanted) }) {
				return s.successor(int32(x), demand)
			}
		}
	}
	for _, l := range s.labels {
		var seen []int32
		for _, edge := range l.edges {
			seen = append(seen, s.labels[s.facts[edge].y].world)
		}
		s.finish(l, seen)
	}
	return nil
}

// successor makes a label for a box on the right of x, or for seriality if
// demand is none, and searches on.
func (s *search) successor(x, demand int32) *closure {
	start, y, edge := len(s.steps), s.newLabel(), int32(len(s.facts))
	if s.transitive && !s.symmetric {
		w, r := s.labels[y].world, s.request(s.counterexample(demand))
		s.worlds[w].request, s.made[r] = r, w
	}
	switch {
	case demand == none:
		s.apply(proof.Ser, s.labels[x].boxes[0], none, relation(x, y))
	case s.lob:
		s.apply(proof.RightLob, demand, none, relation(x, y),
			fact{x: y, literal: s.facts[demand].literal.Not()}, fact{x: y, literal: s.counterexample(demand)})
	default:
		s.apply(proof.RightBox, demand, none, relation(x, y), fact{x: y, literal: s.counterexample(demand)})
	}
	if s.symmetric {
		s.apply(proof.Sym, edge, none, relation(y, x))
	}
	for z := int32(0); z < y && s.transitive; z++ {
		// On a chain, only a label with boxes has anything to tell y.
		if s.meter.Spend(1); z == x || !s.symmetric && len(s.labels[z].boxes) == 0 {
			continue
		}
		toX := s.labels[z].edges[len(s.labels[z].edges)-1]
		if s.facts[toX].y != x {
			toX = s.edge(z, x)
		}
		if s.apply(proof.Trans, toX, edge, relation(z, y)); s.symmetric {
			s.apply(proof.Sym, int32(len(s.facts)-1), none, relation(y, z))
		}
	}
	return s.unwind(s.search(y), start)
}
