package sequent_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/sequent"
	"github.com/loeb-logic/loeb/semantics"
)

func openLeaves(d *proof.Derivation) (leaves []*proof.Derivation) {
	if d.Rule == proof.Open {
		return []*proof.Derivation{d}
	}
	for _, premise := range d.Premises {
		leaves = append(leaves, openLeaves(premise)...)
	}
	return leaves
}

func TestTheOpenBranchDescribesTheCountermodel(t *testing.T) {
	for _, logic := range semantics.Logics()[:8] {
		for i, random := int64(0), generate.NewRandom(4, 20, 2, logic); i < 200; i++ {
			r, err := sequent.Prove(t.Context(), random.At(i), sequent.Options{Logic: logic, Trace: true})
			if err != nil || (r.Derivation == nil) != (r.Search != nil) {
				t.Fatal(random.At(i), r, err)
			}
			if r.Search == nil {
				continue
			}
			leaves := openLeaves(r.Search)
			if len(leaves) != 1 {
				t.Fatalf("%s: %d open leaves", random.At(i), len(leaves))
			}
			for side, members := range [][]proof.Member{leaves[0].Left, leaves[0].Right} {
				for _, m := range members {
					w, _ := r.Countermodel.World(m.Label) // w is world 0
					x, _ := r.Countermodel.World(m.Sees)
					if m.Formula == nil && !r.Countermodel.Frame().Sees(w, x) || m.Formula != nil && r.Countermodel.Forces(w, m.Formula) != (side == 0) {
						t.Fatalf("%s, %s: the countermodel does not fit %s", logic, random.At(i), m)
					}
				}
			}
		}
	}
}

func TestADerivationKeepsOnlyWhatMatters(t *testing.T) {
	r, _ := sequent.Prove(t.Context(), formula.MustParse("(a | b) -> (c | d) -> []e -> []p -> []p"), sequent.Options{})
	if sequents, _ := r.Derivation.Size(); sequents != 5 {
		t.Errorf("got %d sequents", sequents)
	}
}

func ExampleProve() {
	ctx, f := context.Background(), formula.MustParse("[]p -> [][]p")
	r, _ := sequent.Prove(ctx, f, sequent.Options{})
	fmt.Println(r.Derivation.Rule, r.Derivation.Premises[0].Rule, r.Derivation.Check(ctx, f, semantics.GL))
	// Output: R-> R[]Lob <nil>
}
