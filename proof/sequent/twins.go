package sequent

import (
	"slices"

	"github.com/loeb-logic/loeb/internal/bitset"
)

// This file is the loop check of KB, KDB and B under global premises. The labels form a tree.
// One that has just the formulas of an earlier one, its twin, gets no successors: its world sees
// what its twin's does. The labels that it may have been given before are left out of the model.
// So the labels on a path that grows all differ, and the tree is finite.

// findTwins gives, for each label, the one whose demands stand for its own: itself, its
// twin, or none if it is left out. It is nil if the logic needs no such check.
func (s *search) findTwins() (standIn []int32) {
	if len(s.global) == 0 || s.transitive || s.euclidean {
		return nil
	}
	literals := 2 * s.table.Len()
	formulas := bitset.NewRows(len(s.labels), literals)
	for _, f := range s.facts {
		if !f.isRelation() {
			formulas.At(int(f.x)).Add(int(f.literal))
		}
	}
	s.meter.Spend(len(s.facts) + len(s.labels)*len(formulas.At(0)))
	known := bitset.NewIndex(literals)
	var firstWith []int32 // of each known set
	standIn = make([]int32, len(s.labels))
	for x, l := range s.labels {
		if x > 0 && standIn[l.parent] != l.parent {
			standIn[x] = none
			continue
		}
		set, fresh := known.Add(formulas.At(x))
		if fresh {
			firstWith = append(firstWith, int32(x))
		}
		standIn[x] = firstWith[set]
	}
	return standIn
}

// joinTwins mends the finished worlds: it cuts off those that are left out, and
// joins each that has a twin to the neighbours of that twin. In place, label x has world x.
func (s *search) joinTwins(standIn []int32) {
	isLeftOut := func(x int32) bool { return standIn[x] == none }
	for x := range standIn {
		s.worlds[x].sees = slices.DeleteFunc(s.worlds[x].sees, isLeftOut)
		s.worlds[x].isLeftOut = isLeftOut(int32(x))
	}
	for x, twin := range standIn {
		if twin == none || twin == int32(x) {
			continue
		}
		for _, neighbour := range s.worldsSeen(s.labels[twin]) {
			s.worlds[x].sees = append(s.worlds[x].sees, neighbour)
			s.worlds[neighbour].sees = append(s.worlds[neighbour].sees, int32(x))
		}
	}
}
