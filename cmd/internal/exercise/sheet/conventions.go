package sheet

import (
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// conventions says, each once, what the exercises of a set take for granted and textbooks differ on.
func conventions(set *exercise.Set) string {
	var sentences []string
	for _, e := range set.Exercises {
		for _, sentence := range conventionsOf(e) {
			if !slices.Contains(sentences, sentence) {
				sentences = append(sentences, sentence)
			}
		}
	}
	return strings.Join(sentences, " ")
}

func conventionsOf(e *exercise.Exercise) (sentences []string) {
	if hasChainOfArrows(e.Formula) {
		sentences = append(sentences, "An implication $p -> q -> r$ groups to the right.")
	}
	if e.Logic == semantics.IPC && e.HasLogic() {
		sentences = append(sentences, exercise.IntuitionisticForcing)
	}
	const picture = "In a picture, a world has its name in bold, above the atoms that are true there. " +
		"It sees just the worlds that its arrows point to."
	switch e.Kind {
	case exercise.Truth:
		return append(sentences, picture)
	case exercise.Bisimulation:
		return append(sentences, picture, "A root has a thick border.")
	case exercise.Theorem:
		return append(sentences, "Derivations are in the labelled sequent calculus, where ◇B is short for ¬□¬B.")
	case exercise.Extend:
		return append(sentences, "A subsentence is a subformula or its negation.")
	case exercise.Relation:
		const witness = "In a canonical model, a witness for a false □B in a list w is a list that w sees, and that denies B."
		return append(sentences, witness, exercise.RelationRule(e.Logic))
	default:
		return sentences
	}
}

// hasChainOfArrows reports whether f is written with some A → B → C.
func hasChainOfArrows(f *formula.Formula) bool {
	switch {
	case f == nil:
		return false
	case f.Op() == formula.OpImp && f.Right().Op() == formula.OpImp:
		return true
	default:
		return hasChainOfArrows(f.Left()) || hasChainOfArrows(f.Right())
	}
}
