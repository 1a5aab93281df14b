package posed

import (
	"slices"

	"github.com/loeb-logic/loeb/semantics"
)

// Below lists those of some modal logics that are weaker than one.
func Below(logic semantics.Logic, others []semantics.Logic) []semantics.Logic {
	isNotWeaker := func(other semantics.Logic) bool { return other == logic || !logic.Implies(other.Conditions()) }
	return slices.DeleteFunc(slices.Clone(others), isNotWeaker)
}

// Weakest lists those of some modal logics that extend none of the others.
func Weakest(logics []semantics.Logic) []semantics.Logic {
	weakest := []semantics.Logic{}
	for _, logic := range logics {
		if len(Below(logic, logics)) == 0 {
			weakest = append(weakest, logic)
		}
	}
	return weakest
}
