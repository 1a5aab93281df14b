package symbolic

import (
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bdd"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file checks that some sets of subformulas, under the standard relation, are a model
// of the logic in which each forces just its members. It shares no reasoning with classes.go:
// it writes the relation out as a diagram, with twins for the world that sees.
//
// The relation is transitive, symmetric, Euclidean or irreflexive by its form, and it gives a successor
// the body of each true box. What is left to check is that it is reflexive or serial where
// it must be, and the paper's ACCESSIBILITY_LEMMA: that each false box has a witness.

// checkTruthLemma returns a limit, or what is wrong with the worlds.
func (s *space) checkTruthLemma(worlds bdd.Ref, logic semantics.Logic) error {
	if s.And(worlds, s.premises.Not()) != bdd.False && s.Err() == nil {
		return errors.New("a class denies a global premise")
	}
	sees := s.And(worlds, s.standardRelation(logic))
	if posed.SeesPartOfACluster(logic) {
		return s.checkClusters(worlds, sees, logic)
	}
	successor := s.Quantifier(func(v int) bool { return !isTwin(v) })
	here := s.atTwin(worlds)
	// fails reports whether some world with the first property sees none with the second.
	fails := func(property, wanted bdd.Ref) bool {
		served := s.Exists(successor, sees, wanted)
		return s.And(s.And(here, property), served.Not()) != bdd.False && s.Err() == nil
	}
	if logic.Requires(semantics.Serial) && fails(bdd.True, bdd.True) {
		return errors.New("a class sees no class")
	}
	for _, box := range s.boxes {
		has, hasBody := s.meaning[box], s.meaning[s.body(box)]
		spelt := func() string { return s.brief([]formula.Literal{box.Is(true)}) }
		if logic.Requires(semantics.Reflexive) && s.And(worlds, s.And(has, hasBody.Not())) != bdd.False && s.Err() == nil {
			return fmt.Errorf("a class with %s does not see itself", spelt())
		}
		witness := hasBody.Not()
		if logic.Requires(semantics.Irreflexive) {
			witness = s.And(witness, has) // it gains a box, so the strict relation has this edge
		}
		if fails(s.atTwin(has).Not(), witness) {
			return fmt.Errorf("a class that denies %s has no witness", spelt())
		}
	}
	return s.Err()
}

// checkClusters is checkTruthLemma in K5 and KD5: each world must have one cluster that
// holds all its witnesses. The worlds of a cluster differ only in their atoms.
func (s *space) checkClusters(worlds, sees bdd.Ref, logic semantics.Logic) error {
	someMember := s.Quantifier(func(v int) bool { return !isTwin(v) && s.table.Node(s.order[v/2]).Op == formula.OpAtom })
	// served says that there is such a member, and a witness among them for each box that is denied.
	served := func(members bdd.Ref, holds func(box formula.ID) bdd.Ref) bdd.Ref {
		witnessed := s.forEveryBox(func(box formula.ID) bdd.Ref {
			return s.Or(holds(box), s.Exists(someMember, members, s.meaning[s.body(box)].Not()))
		})
		return s.And(witnessed, s.Exists(someMember, members, bdd.True))
	}
	inCluster := func(box formula.ID) bdd.Ref { return s.meaning[box] }
	atViewer := func(box formula.ID) bdd.Ref { return s.Variable(s.twin(box)) }
	seesItself := s.forEveryBox(func(box formula.ID) bdd.Ref { return s.Implies(s.meaning[box], s.meaning[s.body(box)]) })
	isCluster := served(s.And(worlds, seesItself), inCluster)
	serves := served(s.And(sees, seesItself), atViewer)
	content := s.Exists(s.Quantifier(func(v int) bool { return !isTwin(v) }), isCluster, serves)
	if !logic.Requires(semantics.Serial) {
		content = s.Or(content, s.atTwin(s.everyBox()))
	}
	if s.And(s.atTwin(worlds), content.Not()) != bdd.False && s.Err() == nil {
		return errors.New("a class has no cluster that holds all its witnesses")
	}
	return s.Err()
}

// standardRelation holds if the world of the twins may see that of the variables.
// It leaves out GL's condition that a box is gained, and the choice of a cluster in K5 and KD5.
func (s *space) standardRelation(logic semantics.Logic) bdd.Ref {
	return s.forEveryBox(func(box formula.ID) bdd.Ref {
		has := s.meaning[box]
		offers := s.meaning[s.body(box)]
		if logic.Requires(semantics.Transitive) {
			offers = s.And(offers, has)
		}
		forth := s.Implies(s.atTwin(has), offers)
		if logic.Requires(semantics.Transitive | semantics.Euclidean) {
			return s.And(forth, s.Implies(has, s.atTwin(has)))
		}
		if !logic.Requires(semantics.Symmetric) {
			return forth
		}
		back := s.Implies(has, s.atTwin(offers))
		return s.And(forth, back)
	})
}

// atTwin says of the twins what f says of the variables.
func (s *space) atTwin(f bdd.Ref) bdd.Ref { return s.Import(s.Manager, f, 1) }
