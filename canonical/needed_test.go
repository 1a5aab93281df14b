package canonical_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

func oracleFor(t *testing.T, table *formula.Table, logic semantics.Logic) *lemma.Oracle {
	t.Helper()
	return lemma.NewOracle(t.Context(), table, lemma.Options{Logic: logic})
}

// byLindenbaum extends a list one subformula at a time, and ignores what is preferred.
func byLindenbaum(table *formula.Table, consistent canonical.Consistency) canonical.Extender {
	return func(list, _ []formula.Literal) ([]bool, error) {
		choices, err := canonical.Extend(table, list, consistent)
		if _, inconsistent := errors.AsType[*canonical.InconsistentError](err); inconsistent {
			return nil, nil
		}
		var values []bool
		for _, choice := range choices {
			values = append(values, choice.Consistent)
		}
		return values, err
	}
}

// wildGuess knows no lemma, and denies every box that it can, so it is often wrong.
func wildGuess(t *testing.T, table *formula.Table, logic semantics.Logic) canonical.Extender {
	t.Helper()
	ignorant := oracleFor(t, table, logic)
	return func(list, _ []formula.Literal) ([]bool, error) { return ignorant.Guess(list, nil) }
}

func TestTheNeededPartIsASubmodelOfTheWhole(t *testing.T) {
	for _, logic := range semantics.Logics() {
		random := generate.NewRandom(7, 18, 3, logic)
		for i := range int64(150) {
			translation, _ := logic.Translate(random.At(i))
			table := formula.Subformulas(translation)
			options := canonical.NeededOptions{Logic: logic}
			whole, err := canonical.Build(t.Context(), table, oracleFor(t, table, logic).Consistent, canonical.Options{Logic: logic})
			if err != nil {
				t.Fatal(err)
			}
			_, refuted := whole.Kripke().Root()
			plain := byLindenbaum(table, oracleFor(t, table, logic).Consistent)
			oracle := oracleFor(t, table, logic)
			for _, way := range []struct{ extend, guess canonical.Extender }{
				{extend: plain},
				{extend: oracleFor(t, table, logic).Extend},
				{extend: oracle.Extend, guess: oracle.Guess},
				{extend: oracle.Extend, guess: wildGuess(t, table, logic)},
			} {
				options.Guess = way.guess
				if posed.SeesPartOfACluster(logic) {
					options.Model = oracle.Model
				}
				part, err := canonical.BuildNeeded(t.Context(), table, way.extend, options)
				_, inconsistent := errors.AsType[*canonical.InconsistentError](err)
				switch {
				case inconsistent && !refuted:
					continue
				case err == nil:
					err = errors.Join(isSubmodel(part, whole), callsAreMet(part))
				}
				if err != nil {
					t.Fatalf("%s, %s: %v", logic, random.At(i), err)
				}
			}
		}
	}
}

func isSubmodel(part, whole *canonical.Model) error {
	var same []int // of each world of the part, its number in the whole
	for w := range part.Len() {
		holding := whole.Holding(part.List(w)...)
		if len(holding) != 1 || slices.Contains(same, holding[0]) {
			return fmt.Errorf("w%d is not a world of its own in the whole model", w)
		}
		same = append(same, holding[0])
	}
	for w := range same {
		for x := range same {
			if part.Kripke().Frame().Sees(w, x) != whole.Kripke().Frame().Sees(same[w], same[x]) {
				return fmt.Errorf("the relations differ from w%d to w%d", w, x)
			}
		}
	}
	return nil
}

func callsAreMet(part *canonical.Model) error {
	table := part.Table()
	if root, rooted := part.Kripke().Root(); !rooted || root != 0 || part.Has(0, table.Last().Is(true)) {
		return errors.New("w0 is not a root that denies the formula")
	}
	for w := 1; w < part.Len(); w++ {
		call, called := part.CallFor(w)
		if !called || call.World >= w || !part.Kripke().Frame().Sees(call.World, w) {
			return fmt.Errorf("no earlier world that sees w%d calls for it", w)
		}
		if call.Serial {
			continue
		}
		if witness, denied := part.Witness(call.World, call.Box); !denied || witness != w {
			return fmt.Errorf("w%d is not the first witness for its call", w)
		}
	}
	return nil
}

// A poor list denies every box that it can, and each of those wants a new world.
func TestACountermodelBoundsPoorExtensions(t *testing.T) {
	var idle []string
	for i := range 400 {
		idle = append(idle, fmt.Sprintf("<>p%d", i))
	}
	table := formula.Subformulas(formula.MustParse("q & (" + strings.Join(idle, " & ") + ") & false"))
	oracle := oracleFor(t, table, semantics.K)
	boxes := table.WithOp(formula.OpBox)
	poor := func(list, _ []formula.Literal) ([]bool, error) {
		var preferred []formula.Literal
		for _, box := range boxes {
			preferred = append(preferred, box.Is(false))
		}
		return oracle.Extend(list, preferred)
	}
	unbounded, err := canonical.BuildNeeded(t.Context(), table, poor, canonical.NeededOptions{Logic: semantics.K})
	if err != nil || unbounded.Len() < len(idle) {
		t.Fatal("the extensions are not poor enough", err)
	}
	bounded, err := canonical.BuildNeeded(t.Context(), table, poor, canonical.NeededOptions{Logic: semantics.K, Model: oracle.Model})
	if err != nil || bounded.Len() != 1 {
		t.Fatal("the formula is false at a world that sees nothing", err)
	}
}

func TestAWrongExtenderIsCaught(t *testing.T) {
	table := formula.Subformulas(semantics.GL.Axioms()[0])
	honest := oracleFor(t, table, semantics.K4).Extend
	forgetful := func(_, preferred []formula.Literal) ([]bool, error) { return honest(nil, preferred) }
	// This one denies the whole formula by fiat, against its truth table.
	stubborn := func([]formula.Literal, []formula.Literal) ([]bool, error) {
		values := slices.Repeat([]bool{true}, table.Len())
		values[table.Last()] = false
		return values, nil
	}
	for complaint, extend := range map[string]canonical.Extender{
		"the accessibility lemma fails": honest, // for K4, which is not the logic
		"does not have the list":        forgetful,
		"the truth lemma fails":         stubborn,
	} {
		_, err := canonical.BuildNeeded(t.Context(), table, extend, canonical.NeededOptions{})
		if err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("got %v, want %q", err, complaint)
		}
	}
}

func ExampleBuildNeeded() {
	ctx := context.Background()
	table := formula.Subformulas(formula.MustParse("[](p | q) -> []p | []q"))
	m, _ := canonical.BuildNeeded(ctx, table, lemma.NewOracle(ctx, table, lemma.Options{}).Extend, canonical.NeededOptions{})
	for w := 1; w < m.Len(); w++ {
		call, _ := m.CallFor(w)
		fmt.Printf("w%d has %v, as w%d denies %s\n", w, m.Kripke().Atoms(w), call.World, table.Formula(call.Box))
	}
	// Output:
	// w1 has [q], as w0 denies []p
	// w2 has [p], as w0 denies []q
}
