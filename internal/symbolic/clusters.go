package symbolic

import (
	"github.com/loeb-logic/loeb/internal/bdd"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds the classes of K5 and KD5. A world that is seen there is in a cluster, and
// has a class of S5. Any other world sees some worlds of one cluster, and has any atoms.
//
// A view is two sets of boxes: the variables have those of a cluster, and their
// twins those of a world that sees into it.

// findByClusters sets the views, and returns the classes.
func (s *search) findByClusters() bdd.Ref {
	asked := s.logic
	s.logic = semantics.S5
	members := s.strikeAll()
	s.logic = asked

	// A world may see a member of the cluster that has the body of each of its boxes.
	sees := s.Relation(func(view, member bdd.Pair) bool {
		return view.First == member.First && (!view.Second || member.Second)
	})
	s.views = s.Preimage(sees, members)
	for _, box := range s.boxes {
		twin := s.Variable(s.twin(box))
		witnesses := s.And(members, twin.Not())
		s.views = s.And(s.views, s.Or(twin, s.Preimage(sees, witnesses)))
	}
	hasView := s.Relation(func(world, view bdd.Pair) bool { return world.First == view.Second })
	boxSets := s.Preimage(hasView, s.views)
	if !s.logic.Requires(semantics.Serial) {
		boxSets = s.Or(boxSets, s.everyBox())
	}
	classes := s.And(boxSets, s.premises)
	s.lookForRefutation(classes, members)
	return classes
}

// chooseCluster picks the boxes of a cluster that has the witnesses of the root, if any has.
func (e *example) chooseCluster() {
	const root = 0
	e.startChoice()
	for i, box := range e.boxes {
		e.require(e.twin(box), demandOf(e.pair(root, i).First))
	}
	if !e.choose(e.views) {
		return // the root is a dead end
	}
	for _, box := range e.boxes {
		e.cluster = append(e.cluster, demandOf(e.values[e.variable[box]]))
	}
}

func demandOf(value bool) demand {
	if value {
		return mustBeTrue
	}
	return mustBeFalse
}
