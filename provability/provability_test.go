package provability_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/fixture"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/semantics"
)

func TestReadings(t *testing.T) {
	for text, want := range map[string]string{
		"[]p":                     "p is provable in PA",
		"<>p":                     "p is consistent with PA",
		"~[]p":                    "p is unprovable in PA",
		"[]~p":                    "p is refutable in PA",
		"[]~p | []p":              "p is decidable in PA",
		"~[]p & <>p":              "p is undecidable in PA",
		"[](p <-> q)":             "p and q are equivalent over PA",
		"~[]false -> ~[]<>true":   "if PA is consistent, then it is unprovable in PA that PA is consistent",
		"[]([]p -> p) -> []p":     "if it is provable in PA that (if p is provable in PA, then p is true), then p is provable in PA",
		"[][]false & (p | q) & r": "(it is provable in PA that PA is inconsistent) and (p is true or q is true) and r is true",
	} {
		if got, err := provability.Reading(formula.MustParse(text)); got != want {
			t.Errorf("%s: got %q, %v", text, got, err)
		}
	}
}

func TestProvableAndTrue(t *testing.T) {
	for text, want := range map[string][2]bool{
		"[]([]p -> p) -> []p": {true, true}, "[]p -> p": {false, true}, "~[]false": {false, true}, "~[][]false": {false, true},
		"[]([]p -> p)": {false, false}, "p -> []p": {false, false}, "[]false": {false, false},
	} {
		provable, err := provability.Provable(t.Context(), formula.MustParse(text), provability.Options{})
		always, err2 := provability.AlwaysTrue(t.Context(), formula.MustParse(text), provability.Options{})
		if [2]bool{provable, always} != want || errors.Join(err, err2) != nil {
			t.Errorf("%s: provable %t, always true %t", text, provable, always)
		}
	}
}

// A letterless sentence is true exactly if it holds at all great heights.
func TestHeightsAreThoseOfAChain(t *testing.T) {
	const worlds = 20
	edges := make([][]int, worlds)
	for w := 1; w < worlds; w++ {
		edges[w] = []int{w - 1}
	}
	chain := semantics.NewModel(semantics.NewFrame(edges, semantics.Transitive), nil)
	random := generate.NewRandom(1, worlds-2, 0, semantics.GL)
	for i := range int64(500) {
		f := random.Plain(i)
		n, err := provability.Letterless(t.Context(), f, provability.Options{})
		if err != nil {
			t.Fatal(f, err)
		}
		for height := range worlds {
			if chain.Forces(height, f) != slices.ContainsFunc(n.Heights, func(r provability.Range) bool {
				return r.From <= height && (height < r.To || r.To == provability.Unbounded)
			}) {
				t.Fatalf("%s at height %d: %v", f, height, n.Heights)
			}
		}
		if always, _ := provability.AlwaysTrue(t.Context(), f, provability.Options{}); always != chain.Forces(worlds-1, f) {
			t.Fatalf("%s: always true is %t", f, always)
		}
	}
}

func fixedPoint(t *testing.T, f *formula.Formula) *formula.Formula {
	t.Helper()
	h, _, err := provability.FixedPoint(t.Context(), f, "p", provability.Options{})
	if err != nil {
		t.Fatal(f, err)
	}
	_, mentions := formula.Subformulas(h).Find(formula.Atom("p"))
	instance := formula.Substitute(f, map[string]*formula.Formula{"p": h})
	fixed, _ := provability.Provable(t.Context(), formula.Iff(h, instance), provability.Options{})
	if mentions || !fixed {
		t.Fatalf("%s is no fixed point of %s", h, f)
	}
	return h
}

func TestPublishedFixedPoints(t *testing.T) {
	for _, row := range fixture.Rows(t, "fixpoints.tsv") {
		h, stated := fixedPoint(t, formula.MustParse(row[1])), formula.MustParse(row[2])
		same, _ := provability.Provable(t.Context(), formula.Iff(h, stated), provability.Options{})
		if !same || h.Size() > 2*stated.Size() {
			t.Errorf("%s: got %s, want %s", row[1], h, stated)
		}
		t.Log(h, " for ", stated)
	}
}

func TestRandomFixedPoints(t *testing.T) {
	tried := 0
	random := generate.NewRandom(2, 18, 2, semantics.GL)
	for i := int64(0); tried < 60; i++ {
		_, _, err := provability.FixedPoint(t.Context(), random.Plain(i), "p", provability.Options{})
		if _, unguarded := errors.AsType[*provability.UnguardedError](err); !unguarded {
			fixedPoint(t, random.Plain(i))
			tried++
		}
	}
}

func ExampleFixedPoint() {
	for _, text := range []string{"~[]p", "[]p", "[]p -> q", "[]p & [+]~p"} {
		if h, _, err := provability.FixedPoint(context.Background(), formula.MustParse(text), "p", provability.Options{}); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(h)
		}
	}
	// Output:
	// ~[]false
	// true
	// []q -> q
	// p occurs outside every box, at column 11, so there need be no fixed point
	//   []p & [+]~p
	//             ^
}

// A prover that clings to each world's first solution takes several times these steps.
func TestALargeFixedPointIsProvedInFewSteps(t *testing.T) {
	var parts []*formula.Formula
	for i := range 7 {
		parts = append(parts, formula.MustParse(fmt.Sprintf("[](p -> q%d) -> r%[1]d", i)))
	}
	few := provability.Options{MaxSteps: 1 << 26}
	if _, _, err := provability.FixedPoint(t.Context(), formula.Conjunction(parts...), "p", few); err != nil {
		t.Error(err)
	}
}
