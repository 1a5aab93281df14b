package loeb_test

import (
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

func BenchmarkCheckSmallFormulas(b *testing.B) {
	random := generate.NewRandom(1, 12, 2, semantics.GL)
	for i := int64(0); b.Loop(); i++ {
		if _, err := loeb.Check(b.Context(), random.At(i), loeb.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
