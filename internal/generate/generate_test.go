package generate_test

import (
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

func TestExhaustiveMakesEachFormulaOnce(t *testing.T) {
	all, _ := generate.NewExhaustive(4, 1)
	seen := map[string]bool{}
	for i := range all.Len() {
		if seen[all.At(i).String()] = true; all.At(i).Size() > 4 {
			t.Fatal(all.At(i))
		}
	}
	// By size, with 3 leaves, 2 prefixes and 4 connectives.
	if want := 3 + 2*3 + (2*6 + 4*3*3) + (2*48 + 4*2*3*6); len(seen) != want || all.Len() != int64(want) {
		t.Errorf("%d distinct of %d, want %d", len(seen), all.Len(), want)
	}
}

func TestNearTheoremsAreBalancedAndDeep(t *testing.T) {
	const count = 2000
	valid, needLob, deep := 0, 0, 0
	for i, random := int64(0), generate.NewRandom(1, 12, 2, semantics.GL); i < count; i++ {
		f := random.At(i)
		r, err := loeb.Check(t.Context(), f, loeb.Options{})
		if err != nil || f.Size() > 12 {
			t.Fatal(f, err)
		}
		if r.Verdict == semantics.Invalid {
			deep += min(1, r.Countermodel.Len()/3)
			continue
		}
		if a, _ := loeb.Prove(t.Context(), f, loeb.ProveOptions{Logic: semantics.K4}); a.Verdict == semantics.Invalid {
			needLob++
		}
		valid++
	}
	if valid < count*40/100 || valid > count*60/100 || needLob < count/10 || deep < count/25 {
		t.Errorf("%d are valid, %d need Löb's axiom, and %d need three worlds", valid, needLob, deep)
	}
}
