package sequent

import (
	"slices"

	"github.com/loeb-logic/loeb/proof"
)

// This file makes new labels in the symmetric and the Euclidean logics. There a successor adds
// facts to the labels before it, so every label stays on the branch.
//
// In a Euclidean logic the search ends because all labels but the root see each other, so that
// one witness serves every demand for its formula. In KB, KDB and B it ends because modal depth
// falls with each step from the root, or else, under global premises, by the check in twins.go.

// meetDemandsInPlace is meetDemands for these logics.
func (s *search) meetDemandsInPlace() *closure {
	standIn := s.findTwins()
	for x, l := range s.labels {
		if standIn != nil && standIn[x] != int32(x) {
			continue
		}
		s.meter.Spend(len(l.demands)*len(l.edges) + 1)
		for _, demand := range l.demands {
			if !s.hasWitness(l, demand) {
				return s.successor(int32(x), demand)
			}
		}
	}
	root := s.labels[0] // any other label sees its parent, or itself
	isDeadEnd := s.serial && len(root.edges) == 0
	if isDeadEnd && len(root.boxes) > 0 {
		return s.successor(0, none)
	}
	for _, l := range s.labels {
		s.finish(l, s.worldsSeen(l))
	}
	if isDeadEnd { // with no box to satisfy, its world may see itself
		s.finish(root, []int32{root.world})
	}
	s.joinTwins(standIn)
	return nil
}

func (s *search) worldsSeen(l *label) (seen []int32) {
	for _, edge := range l.edges {
		seen = append(seen, s.labels[s.facts[edge].y].world)
	}
	return seen
}

// hasWitness reports whether a label that x sees meets a demand.
func (s *search) hasWitness(x *label, demand int32) bool {
	wanted := s.counterexample(demand)
	leadsToWitness := func(edge int32) bool { return s.labels[s.facts[edge].y].has(wanted) }
	return s.reflexive && x.has(wanted) || slices.ContainsFunc(x.edges, leadsToWitness)
}

// relateInPlace applies the relational rules to a new label y, given the position of x R y.
func (s *search) relateInPlace(x, y, xToY int32) {
	if s.euclidean {
		s.joinCluster(x, y, xToY)
		return
	}
	yToX := s.relate(proof.Sym, xToY, none, y, x)
	if !s.transitive {
		return
	}
	for z := range y {
		s.meter.Spend(1)
		if z != x {
			zToY := s.relate(proof.Trans, s.newestEdge(z, x), xToY, z, y)
			s.relate(proof.Sym, zToY, none, y, z)
		}
	}
	if !s.reflexive {
		s.relate(proof.Trans, yToX, xToY, y, y)
	}
	if !s.reflexive && y == 1 { // the root sees a label for the first time
		s.relate(proof.Trans, xToY, yToX, x, x)
	}
}

// joinCluster relates a new label y to all the others but the root, both ways, and to itself.
func (s *search) joinCluster(x, y, xToY int32) {
	const root, first = 0, 1
	s.relate(proof.Eucl, xToY, xToY, y, y)
	if y == first {
		return
	}
	// The pivot is a label of the cluster that sees y. It sees all the rest too.
	pivot, pivotToY := x, xToY
	if x == root {
		pivot = first
		pivotToY = s.relate(proof.Eucl, s.edge(root, first), xToY, first, y)
	} else if s.transitive {
		s.relate(proof.Trans, s.edge(root, x), xToY, root, y)
	}
	for _, pivotToZ := range s.labels[pivot].edges {
		s.meter.Spend(1)
		z := s.facts[pivotToZ].y
		if z != y {
			s.relate(proof.Eucl, pivotToY, pivotToZ, y, z)
		}
		if z != y && z != pivot {
			s.relate(proof.Eucl, pivotToZ, pivotToY, z, y)
		}
	}
}

// relate adds x R y by a rule, from the facts at two positions, and returns its own.
func (s *search) relate(rule proof.Rule, principal, second, x, y int32) int32 {
	s.apply(rule, principal, second, relation(x, y))
	return int32(len(s.facts) - 1)
}
