package lemma_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

// forks is false in one cluster of two worlds. Taken along paths, each level has twice the worlds of the last.
func forks(height int) *formula.Formula {
	tree := formula.True()
	for i := range height {
		p := formula.Atom(fmt.Sprint("p", i))
		yes, no := p, formula.Not(p)
		for range i {
			yes, no = formula.Box(formula.Diamond(yes)), formula.Box(formula.Diamond(no))
		}
		tree = formula.Conjunction(formula.Diamond(formula.And(p, yes)), formula.Diamond(formula.And(formula.Not(p), no)), formula.Box(tree))
	}
	return formula.Not(tree)
}

func TestALongSearchTakesACountermodelFromS5(t *testing.T) {
	f := forks(24)
	for _, logic := range []semantics.Logic{semantics.K, semantics.T, semantics.KB, semantics.B} {
		found, err := lemma.Prove(t.Context(), f, lemma.Options{Logic: logic, MaxSteps: 1 << 24})
		if err != nil {
			t.Fatal(logic, err)
		}
		if err := errors.Join(found.Countermodel.Refutes(t.Context(), f, logic), found.Countermodel.Check(semantics.S5)); err != nil {
			t.Error(logic, err)
		}
	}
}

func TestOneWorldOfAClusterIsAWitnessForAllThatItCanBe(t *testing.T) {
	var diamonds []*formula.Formula
	for i := range 200 {
		p := formula.Atom(fmt.Sprint("p", i))
		diamonds = append(diamonds, formula.Diamond(p), formula.Diamond(formula.Not(p)))
	}
	f := formula.Not(formula.Conjunction(diamonds...))
	for _, logic := range []semantics.Logic{semantics.S5, semantics.KD45, semantics.K5, semantics.KB4} {
		found, err := lemma.Prove(t.Context(), f, lemma.Options{Logic: logic})
		if err != nil || found.Countermodel.Len() > 3 || found.Countermodel.Refutes(t.Context(), f, logic) != nil {
			t.Errorf("%s: %+v, %v", logic, found, err)
		}
	}
}
