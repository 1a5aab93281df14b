package lemma_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/aside"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/hilbert"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

// crowding says that at no successor does each pigeon have a hole of its own. A pigeon tries only the holes that fits allows.
func crowding(pigeons, holes int, fits func() bool) *formula.Formula {
	var clauses []*formula.Formula
	inHole := make([][]*formula.Formula, holes)
	for pigeon := range pigeons {
		somewhere := formula.False()
		for hole := range holes {
			if !fits() {
				continue
			}
			there := formula.Box(formula.Atom(fmt.Sprintf("p%d_%d", pigeon, hole)))
			somewhere = formula.Or(somewhere, there)
			for _, other := range inHole[hole] {
				clauses = append(clauses, formula.Not(formula.And(other, there)))
			}
			inHole[hole] = append(inHole[hole], there)
		}
		clauses = append(clauses, somewhere)
	}
	return formula.Box(formula.Not(formula.Conjunction(clauses...)))
}

func counts(c *proof.Certificate) bool {
	return slices.ContainsFunc(c.Clauses, func(clause proof.Clause) bool { return clause.Rule == proof.CountStep })
}

func TestTwentyPigeonsAreCounted(t *testing.T) {
	f := crowding(20, 19, func() bool { return true })
	found, err := lemma.Prove(aside.With(t.Context(), aside.Help{CountAfter: 64}), f, lemma.Options{MaxSteps: 1 << 24})
	if err != nil {
		t.Fatal(err)
	}
	if err := found.Certificate.Check(t.Context(), f, semantics.GL); err != nil {
		t.Error(err)
	}
	if _, _, err := hilbert.FromCertificate(t.Context(), found.Certificate, f, semantics.GL); err == nil {
		t.Error("a count step became a Hilbert proof")
	}
}

func TestCountingChangesNoVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 19))
	counted := 0
	for i := range 340 {
		logic := semantics.Logics()[i%len(semantics.Logics())]
		f := crowding(5+random.IntN(3), 5, func() bool { return random.IntN(5) > 0 })
		plain, err := lemma.Prove(t.Context(), f, lemma.Options{Logic: logic})
		if err != nil || plain.Certificate != nil && counts(plain.Certificate) {
			t.Fatalf("%s, %s: it counts unasked, or %v", logic, f, err)
		}
		found, err := lemma.Prove(aside.With(t.Context(), aside.Help{CountAfter: 1}), f, lemma.Options{Logic: logic})
		switch {
		case err != nil:
		case plain.Certificate == nil:
			err = found.Countermodel.Refutes(t.Context(), f, logic)
		default:
			err = found.Certificate.Check(t.Context(), f, logic)
			if counts(found.Certificate) {
				counted++
			}
		}
		if err != nil {
			t.Fatalf("%s, %s: %v", logic, f, err)
		}
	}
	if counted < 100 {
		t.Errorf("only %d proofs count", counted)
	}
}
