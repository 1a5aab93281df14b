package lemma

import (
	"testing"

	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A search that starts with its steps spent is simplified at once.
func TestSimplifyingChangesNoVerdict(t *testing.T) {
	ctx := t.Context()
	changed := 0
	for _, logic := range append(semantics.Logics(), semantics.IPC) {
		random := generate.NewRandom(19, 30, 2, logic)
		for i := range int64(300) {
			f, o := random.At(i), Options{Logic: logic}
			if i%4 == 0 {
				o.Global = generate.NewRandom(20, 5, 2, logic).Plain(i)
			}
			meter := o.meter(ctx)
			meter.Spend(firstSimplify)
			found, err := prove(ctx, f, o, meter)
			switch {
			case err != nil:
			case found.Certificate == nil:
				err = found.Countermodel.RefutesUnder(ctx, f, logic, o.Global)
			default:
				err = proof.CheckUnder(ctx, found.Certificate, f, logic, o.Global)
				if plain, _ := Prove(ctx, f, o); len(plain.Certificate.Clauses) != len(found.Certificate.Clauses) {
					changed++
				}
			}
			if err != nil {
				t.Fatalf("%s, %s under %v: %v", logic, f, o.Global, err)
			}
		}
	}
	if changed < 100 {
		t.Errorf("only %d certificates use what the simplifier found", changed)
	}
}
