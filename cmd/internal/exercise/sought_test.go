package exercise_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
)

func TestFixedPointsAndInterpolantsAreMarked(t *testing.T) {
	for text, reasons := range map[string]map[string]string{
		"exercise: fixpoint\nformula: p <-> []p -> q": {
			"[]q -> q":    "Right.",
			"<>~q | q":    "Right.",
			"q":           "GL does not prove q ↔ (□q → q). It is false at w₀",
			"[]p -> q":    "The fixed point must not have p",
			"[]q ->":      "The formula cannot be read",
			" ":           "Type a formula",
			"[]^500false": "The formula has more than",
		},
		"exercise: interpolant\nlogic: K\nformula: [](p & q & s) -> [](q | r | s)": {
			"[]q":       "Right.",
			"[](q & s)": "Right.",
			"[]p":       "p does not occur on both sides",
			"q":         "It says too much. K does not prove",
			"true":      "It follows from the left side, but says too little",
		},
	} {
		set, err := exercise.Read(t.Context(), text, nil)
		if err != nil {
			t.Fatal(err)
		}
		for given, want := range reasons {
			mark, err := set.Exercises[0].Check(t.Context(), exercise.Answer{Formula: given})
			if err != nil || mark.Right != (want == "Right.") || !strings.HasPrefix(mark.Reason, want) {
				t.Errorf("%q: got %v, %v, want %s", given, mark, err, want)
			}
		}
	}
}

func TestFixedPointsAndInterpolantsThatCannotBeSet(t *testing.T) {
	for text, want := range map[string]string{
		"exercise: fixpoint\nformula: ~[]p":                   "is to be an equation",
		"exercise: fixpoint\nformula: p <-> ~p":               "outside every box",
		"exercise: fixpoint\nlogic: K\nformula: p <-> []p":    "GL only",
		"exercise: interpolant\nformula: []p":                 "is to be an implication",
		"exercise: interpolant\nformula: []p -> p":            "no theorem of GL",
		"exercise: interpolant\nlogic: T\nformula: []p -> p ": "in GL and K",
	} {
		if _, err := exercise.Read(t.Context(), text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
