package shrink_test

import (
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/semantics"
)

func TestCountermodelDropsWhatIsNotNeeded(t *testing.T) {
	f := formula.MustParse("[]p | []~p")
	m, _ := semantics.ParseModel("root c\na: p, q\nc -> a, b, d\nd -> a, b\nd: p\nb: q")
	m = shrink.Countermodel(t.Context(), m, f, nil, semantics.GL)
	trueAtoms := 0
	for w := range m.Len() {
		trueAtoms += len(m.Atoms(w))
	}
	if m.Len() != 3 || m.Frame().EdgeCount() != 2 || trueAtoms != 1 {
		t.Errorf("got\n%s", m.Typed())
	}
	if err := m.Refutes(t.Context(), f, semantics.GL); err != nil {
		t.Error(err)
	}
}
