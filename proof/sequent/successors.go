package sequent

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/proof"
)

// This file makes new labels. A demand is a fact x:□A on the right, and a witness for
// it is a label that x sees, with A on the right.

// counterexample is the literal that a witness for a demand must have.
func (s *search) counterexample(demand int32) formula.Literal {
	return s.table.Node(s.facts[demand].literal.ID()).Left.Is(false)
}

// meetDemands gives x a witness for each of its demands. A successor adds no fact to
// x, so each is dropped from the branch once its world is finished.
func (s *search) meetDemands(x int32) *closure {
	l := s.labels[x]
	var seen []int32
	todo := slices.Clone(l.demands)
	for len(todo) > 0 {
		s.meter.Spend(len(todo))
		if world := s.earlierWitness(x, s.counterexample(todo[0])); world != none {
			seen = append(seen, world)
			todo = todo[1:]
			continue
		}
		before := s.mark()
		closed := s.successor(x, todo[0])
		if closed != nil || s.meter.Err() != nil {
			return closed
		}
		witness := s.labels[x+1]
		seen = append(seen, witness.world)
		todo = slices.DeleteFunc(todo, func(demand int32) bool { return witness.has(s.counterexample(demand)) })
		s.undo(before)
	}
	if s.serial && len(seen) == 0 {
		return s.meetSeriality(x)
	}
	s.finish(l, seen)
	return nil
}

// meetSeriality gives a successor to a label of a serial logic that has no demand.
func (s *search) meetSeriality(x int32) *closure {
	l := s.labels[x]
	if len(l.boxes) == 0 { // with no box to satisfy, its world may see itself
		s.finish(l, []int32{l.world})
		return nil
	}
	if world := s.earlierWorld(x, none); world != none {
		s.finish(l, []int32{world})
		return nil
	}
	before := s.mark()
	closed := s.successor(x, none)
	if closed != nil || s.meter.Err() != nil {
		return closed
	}
	world := s.labels[x+1].world
	s.undo(before)
	s.finish(l, []int32{world})
	return nil
}

// A request is all that a new label gets, besides the global premises: some boxes, and one literal
// or none. The boxes are those that its parent has on the left, and under transitivity those
// of the whole chain. A world that was made for a request answers it again whenever it comes back.
type request struct {
	boxes   int // their number in heldSets, counted from 1 so that no request is the zero value
	literal formula.Literal
}

// checksLoops reports whether requests are remembered. Without transitivity or premises, modal depth falls along a chain.
func (s *search) checksLoops() bool { return !s.inPlace && (s.transitive || len(s.global) > 0) }

func (s *search) request(x int32, l formula.Literal) request {
	if !s.transitive {
		own := bitset.New(s.table.Len())
		s.meter.Spend(len(own) + len(s.labels[x].boxes))
		for _, box := range s.labels[x].boxes {
			own.Add(int(s.facts[box].literal.ID()))
		}
		number, _ := s.heldSets.Add(own)
		return request{boxes: number + 1, literal: l}
	}
	if s.heldNumber == 0 {
		s.meter.Spend(len(s.held))
		number, _ := s.heldSets.Add(s.held)
		s.heldNumber = number + 1
	}
	return request{boxes: s.heldNumber, literal: l}
}

// earlierWitness returns a world of the open branch that x may see, and that has the literal, or none.
func (s *search) earlierWitness(x int32, l formula.Literal) int32 {
	if s.reflexive && s.labels[x].has(l) {
		return s.labels[x].world
	}
	return s.earlierWorld(x, l)
}

// earlierWorld returns the world that was made for the same request as x would make, or none.
//
// This is also the loop check. There are finitely many requests, and
// none gets two labels, so the chain ends. The world may be that of an unfinished
// label before x. Should that label fail, the search goes back to an earlier split
// and discards every world made since, so no edge to a failed world is left.
func (s *search) earlierWorld(x int32, l formula.Literal) int32 {
	if !s.checksLoops() {
		return none
	}
	r := s.request(x, l)
	w, ok := s.made[r]
	// If the world was discarded, its number is now unused or is another's.
	if ok && int(w) < len(s.worlds) && s.worlds[w].request == r {
		return w
	}
	return none
}

// successor makes a label y for a demand of x, or for seriality if demand is none,
// and searches on from there.
func (s *search) successor(x, demand int32) *closure {
	start := len(s.steps)
	y := s.newLabel()
	s.labels[y].parent = x
	wanted := formula.Literal(none)
	if demand != none {
		wanted = s.counterexample(demand)
	}
	if s.checksLoops() {
		world := s.labels[y].world
		r := s.request(x, wanted)
		s.worlds[world].request = r
		s.made[r] = world
	}
	edge := int32(len(s.facts)) // x R y is the first fact that each of these rules adds
	switch {
	case demand == none:
		s.apply(proof.Ser, s.labels[x].boxes[0], none, relation(x, y))
	case s.lob:
		boxOnLeft := s.facts[demand].literal.Not()
		s.apply(proof.RightLob, demand, none, relation(x, y), labelled(y, boxOnLeft), labelled(y, wanted))
	default:
		s.apply(proof.RightBox, demand, none, relation(x, y), labelled(y, wanted))
	}
	switch {
	case s.isClosed():
	case s.inPlace:
		s.relateInPlace(x, y, edge)
	case s.transitive:
		s.extendChain(x, y, edge)
	}
	s.assumeGlobal(y)
	return s.unwind(s.search(y), start)
}

// extendChain lets the earlier labels see a new label y, given the position of x R y.
// On a chain, z R y matters only if z has a box on the left.
func (s *search) extendChain(x, y, xToY int32) {
	s.labels[y].lastBoxed = s.labels[x].lastBoxed
	if len(s.labels[x].boxes) > 0 {
		s.labels[y].lastBoxed = x
	}
	for z := range s.labels[x].lastBoxed + 1 {
		s.meter.Spend(1)
		if len(s.labels[z].boxes) > 0 {
			s.apply(proof.Trans, s.newestEdge(z, x), xToY, relation(z, y))
		}
	}
}

// newestEdge is the position of x R y, which is on the branch. Most often it is the newest of x, which spares a search.
func (s *search) newestEdge(x, y int32) int32 {
	edges := s.labels[x].edges
	if newest := edges[len(edges)-1]; s.facts[newest].y == y {
		return newest
	}
	return s.edge(x, y)
}
