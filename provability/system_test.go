package provability_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/semantics"
)

func equations(text string) (list []provability.Equation) {
	for one := range strings.SplitSeq(text, ", ") {
		variable, body, _ := strings.Cut(one, " = ")
		list = append(list, provability.Equation{Variable: variable, Formula: formula.MustParse(body)})
	}
	return list
}

func TestSystems(t *testing.T) {
	for text, want := range map[string]string{
		"a = []b, b = []a":               "[true true]",
		"a = []b, b = []~a":              "[[][]false []false]",
		"a = ~b, b = []a":                "[~[]false []false]",
		"a = b & q, b = c, c = []a":      "[[+]q []q []q]",
		"a = []b -> q, b = a":            "[[]q -> q []q -> q]",
		"a = q, b = []a":                 "[q []q]",
		"a = []a, b = a & c, c = ~b":     "the cycle b -> c -> b passes through no box",
		"a = [+]a, b = []a":              "the cycle a -> a passes through no box",
		"a = []b, b = []a, a = []false ": "a has two equations",
	} {
		solutions, _, err := provability.FixedPoints(t.Context(), equations(text), provability.Options{})
		got := fmt.Sprint(solutions)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestSeededSystemsAreSolved(t *testing.T) {
	solved, refused := 0, 0
	for i := int64(0); solved < *sweep/3; i++ {
		random := generate.NewRandom(8, 8, 3+int(i%2), semantics.GL) // a fourth atom is a parameter
		var system []provability.Equation
		for j, variable := range []string{"p", "q", "r"} {
			system = append(system, provability.Equation{Variable: variable, Formula: random.Plain(3*i + int64(j))})
		}
		solutions, _, err := provability.FixedPoints(t.Context(), system, provability.Options{})
		if err != nil && strings.HasPrefix(err.Error(), "the cycle") {
			refused++
			continue
		}
		if err != nil {
			t.Fatal(system, err)
		}
		solved++
		by := map[string]*formula.Formula{"p": solutions[0], "q": solutions[1], "r": solutions[2]}
		for j, e := range system {
			hasVariable := has(solutions[j], "p") || has(solutions[j], "q") || has(solutions[j], "r")
			if hasVariable || !holds(t, semantics.GL, formula.Substitute(e.Equivalence(), by)) {
				t.Fatalf("%v does not solve %v", solutions, system)
			}
		}
	}
	t.Logf("%d solved, and %d with a cycle", solved, refused)
}

func ExampleFixedPoints() {
	solutions, _, _ := provability.FixedPoints(context.Background(), []provability.Equation{
		{Variable: "a", Formula: formula.MustParse("[]b")},
		{Variable: "b", Formula: formula.MustParse("[]~a")},
	}, provability.Options{})
	fmt.Println(solutions)
	// Output: [[][]false []false]
}
