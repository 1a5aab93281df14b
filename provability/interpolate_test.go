package provability_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/semantics"
)

var sweep = flag.Int("sweep", 300, "how many seeded questions each test of interpolants asks, in each logic")

var logics = []semantics.Logic{semantics.GL, semantics.K}

// holds asks the sequent prover, which this package never uses.
func holds(t *testing.T, logic semantics.Logic, f *formula.Formula) bool {
	t.Helper()
	a, err := loeb.Prove(t.Context(), f, loeb.ProveOptions{Logic: logic, Engine: loeb.EngineSequent})
	if err != nil || a.Verdict == semantics.Unknown {
		t.Fatal(f, err, a)
	}
	return a.Verdict == semantics.Valid
}

func has(f *formula.Formula, atom string) bool {
	_, found := formula.Subformulas(f).Find(formula.Atom(atom))
	return found
}

func TestInterpolantsAreShort(t *testing.T) {
	for _, row := range [][4]string{
		{"K", "p & q", "q | r", "q"},
		{"K", "[](p & q)", "[](q | r)", "[]q"},
		{"K", "[](p -> q) & <>p", "<>(q | r)", "<>q"},
		{"K", "(a <-> p) & (p <-> b)", "(a <-> r) -> (r <-> b)", "a <-> b"},
		{"K", "[]p & []~p", "[]r", "[]false"},
		{"K", "p & ~p", "r", "false"},
		{"K", "p", "r -> r", "true"},
		{"GL", "[]([]p -> p) & [](p -> q)", "[](q | r)", "[]q"},
		{"GL", "[](p <-> ~[]p) & []p", "[]r", "[]false"},
		{"GL", "[]q & p", "[][](q | r)", "[]q"},
		{"GL", "<>(p & <>~p)", "~[](r & []~r)", "<><>true"},
	} {
		logic, _ := semantics.ParseLogic(row[0])
		found, err := provability.Interpolate(t.Context(), formula.MustParse(row[1]), formula.MustParse(row[2]),
			provability.InterpolationOptions{Logic: logic})
		if err != nil || found.Formula == nil || found.Formula.String() != row[3] || len(found.Theorems) != 2 {
			t.Errorf("%q: got %v, %v", row, found, err)
		}
	}
}

func TestNoTheoremHasNoInterpolant(t *testing.T) {
	a, b := formula.MustParse("[]q & p"), formula.MustParse("[][]q")
	found, err := provability.Interpolate(t.Context(), a, b, provability.InterpolationOptions{Logic: semantics.K})
	if err != nil || found.Formula != nil {
		t.Fatal(found, err)
	}
	if err := found.Refutation.Countermodel.Refutes(t.Context(), formula.Imp(a, b), semantics.K); err != nil {
		t.Error(err)
	}
}

// weakened returns a formula that f implies or, if weaker is false, one that implies f. It changes
// some parts by way of formulas with an atom of their own, which hides f in the result.
func weakened(f *formula.Formula, weaker bool, own string, random *rand.Rand) *formula.Formula {
	switch f.Op() {
	case formula.OpIff:
	case formula.OpNot:
		f = formula.Not(weakened(f.Left(), !weaker, own, random))
	case formula.OpImp:
		f = formula.Imp(weakened(f.Left(), !weaker, own, random), weakened(f.Right(), weaker, own, random))
	default:
		var operands [2]*formula.Formula
		for i, operand := range []*formula.Formula{f.Left(), f.Right()}[:f.Op().Arity()] {
			operands[i] = weakened(operand, weaker, own, random)
		}
		f = f.With(operands[0], operands[1])
	}
	if random.IntN(4) > 0 {
		return f
	}
	ways := []string{"X & R", "R & (R -> X)", "(R <-> X) & R", "(X | R) & (X | ~R)"}
	if weaker {
		ways = []string{"X | R", "(X -> R) -> R", "(R <-> X) -> R", "(X & R) | (X & ~R)"}
	}
	other := generate.NewRandom(2, 1+random.IntN(4), 2, semantics.K).Plain(random.Int64())
	other = formula.Substitute(other, map[string]*formula.Formula{"p": formula.Atom(own)})
	return formula.Substitute(formula.MustParse(ways[random.IntN(len(ways))]), map[string]*formula.Formula{"X": f, "R": other})
}

// implication returns a theorem A → B, in which only A has a and only B has b.
func implication(number int64, logic semantics.Logic) (a, b *formula.Formula) {
	random := rand.New(rand.NewPCG(1, uint64(number)))
	middle := generate.NewRandom(1, 3+int(number%14), 3, logic).Plain(number)
	left, right := middle, middle
	if logic == semantics.GL && number%3 == 0 {
		left, right = formula.Box(formula.Imp(formula.Box(middle), middle)), formula.Box(middle)
	}
	return weakened(left, false, "a", random), weakened(right, true, "b", random)
}

func TestSeededInterpolants(t *testing.T) {
	for _, logic := range logics {
		var sizes, excess []int
		for number := range int64(*sweep) {
			a, b := implication(number, logic)
			found, err := provability.Interpolate(t.Context(), a, b, provability.InterpolationOptions{Logic: logic})
			if err != nil {
				t.Fatal(logic, a, " -> ", b, err)
			}
			i := found.Formula
			for _, atom := range strings.Fields("p q r a b") {
				if has(i, atom) && (!has(a, atom) || !has(b, atom)) {
					t.Errorf("%s has %s, for %s and %s", i, atom, a, b)
				}
			}
			if !holds(t, logic, formula.And(formula.Imp(a, i), formula.Imp(i, b))) {
				t.Errorf("in %s, %s is not between %s and %s", logic, i, a, b)
			}
			sizes = append(sizes, i.Size())
			excess = append(excess, i.Size()-min(a.Size(), b.Size()))
		}
		slices.Sort(sizes)
		slices.Sort(excess)
		middle, last := len(sizes)/2, len(sizes)-1
		t.Logf("%s: %d interpolants of median size %d, at most %d; beyond the shorter side by a median of %d, at most %d",
			logic, len(sizes), sizes[middle], sizes[last], excess[middle], excess[last])
		if excess[middle] > 0 {
			t.Error("the median interpolant is longer than the shorter side")
		}
	}
}

func TestALongChainHasAShortInterpolant(t *testing.T) {
	chain := func(link string) *formula.Formula {
		links := []string{"a -> " + link + "0", link + "150 -> b"}
		for i := range 150 {
			links = append(links, fmt.Sprintf("%s%d -> %[1]s%[3]d", link, i, i+1))
		}
		return formula.MustParse("[]((" + strings.Join(links, ") & (") + "))")
	}
	b := formula.MustParse("<>(a & c) -> <>(b & c)")
	found, err := provability.Interpolate(t.Context(), chain("x"), b, provability.InterpolationOptions{})
	if err != nil || found.Formula.String() != "[](a -> b)" {
		t.Error("Craig's:", found, err)
	}
	var links []string
	for i := range 151 {
		links = append(links, fmt.Sprint("x", i))
	}
	found, err = provability.Forget(t.Context(), chain("x"), links, provability.InterpolationOptions{})
	if err != nil || found.Formula.String() != "[](a -> b)" {
		t.Error("the uniform one:", found, err)
	}
}

func TestDefinitionsAreUnfolded(t *testing.T) {
	const atoms = 30
	parity := func(link string) string {
		text := fmt.Sprintf("(%s0 <-> s0)", link)
		for i := 1; i < atoms; i++ {
			text += fmt.Sprintf(" & (%s%d <-> (%[1]s%[3]d <-> s%[2]d))", link, i, i-1)
		}
		return text
	}
	a, b := formula.MustParse(parity("x")+" & x29"), formula.MustParse(parity("y")+" -> y29")
	found, err := provability.Interpolate(t.Context(), a, b, provability.InterpolationOptions{})
	if err != nil || found.Formula.Size() != 2*atoms-1 {
		t.Error(found, err)
	}
}

func TestUniformInterpolants(t *testing.T) {
	for _, row := range [][4]string{ // the strongest consequence, and then the weakest formula
		{"K", "[](q -> p) & [](p -> r)", "[](q -> r)", "[](r & ~q)"},
		{"K", "[]p -> p", "true", "false"},
		{"K", "[]p | []~p", "true", "[]false"},
		{"K", "<>p & <>~p", "<>true", "false"},
		{"K", "[]p -> [][]p", "true", "[][]false"},
		{"K", "[]([]p -> p) -> []p", "true", "[][]false"},
		{"K", "q | []q", "q | []q", "q | []q"},
		{"GL", "[]p -> [][]p", "true", "true"},
		{"GL", "[](p <-> ~[]p) & []p", "[]false", "[]false"},
		{"GL", "[](p -> <>p) & <>(p | q)", "<>q", "false"},
		{"GL", "[+](p <-> []p -> q) & p", "[]q -> q", "false"},
		{"GL", "p & [+](p -> q | <>p)", "q | <>q", "false"},
	} {
		logic, _ := semantics.ParseLogic(row[0])
		for i, want := range row[2:] {
			o := provability.InterpolationOptions{Logic: logic, Weakest: i == 1}
			found, err := provability.Forget(t.Context(), formula.MustParse(row[1]), []string{"p"}, o)
			if err != nil {
				t.Fatal(row, err)
			}
			wanted := formula.MustParse(want)
			if !holds(t, logic, formula.Iff(found.Formula, wanted)) || found.Formula.Size() > wanted.Size() {
				t.Errorf("%s in %s: got %s, want %s", row[1], logic, found.Formula, want)
			}
		}
	}
}

// smallFormulas has every formula in q of up to six symbols, up to equivalence.
func smallFormulas(t *testing.T, logic semantics.Logic) []*formula.Formula {
	bySize := [][]*formula.Formula{1: {formula.True(), formula.False(), formula.Atom("q")}}
	all := slices.Clone(bySize[1])
	for size := 2; size <= 6; size++ {
		var made []*formula.Formula
		for _, f := range bySize[size-1] {
			made = append(made, formula.Not(f), formula.Box(f), formula.Diamond(f))
		}
		for left := 1; left < size-1; left++ {
			for _, a := range bySize[left] {
				for _, b := range bySize[size-1-left] {
					made = append(made, formula.And(a, b), formula.Or(a, b), formula.Imp(a, b), formula.Iff(a, b))
				}
			}
		}
		bySize = append(bySize, nil)
		for _, f := range made {
			if size > 4 || !slices.ContainsFunc(all, func(g *formula.Formula) bool { return holds(t, logic, formula.Iff(f, g)) }) {
				all = append(all, f)
				bySize[size] = append(bySize[size], f)
			}
		}
	}
	return all
}

func TestEverySmallConsequenceFollowsFromTheUniformInterpolant(t *testing.T) {
	for _, logic := range logics {
		small, followed := smallFormulas(t, logic), 0
		for i := range int64(*sweep / 30) {
			f := generate.NewRandom(3, 8+int(i%13), 2, logic).Plain(i)
			found, err := provability.Forget(t.Context(), f, []string{"p"}, provability.InterpolationOptions{Logic: logic})
			if err != nil || has(found.Formula, "p") {
				t.Fatal(logic, f, found, err)
			}
			for _, c := range small {
				follows := holds(t, logic, formula.Imp(f, c))
				if follows != holds(t, logic, formula.Imp(found.Formula, c)) {
					t.Fatalf("in %s, %s and %s differ on the consequence %s", logic, f, found.Formula, c)
				}
				if follows {
					followed++
				}
			}
		}
		t.Logf("%s: %d formulas, each against %d small ones, of which %d followed", logic, *sweep/30, len(small), followed)
	}
}

// This compares with the definition, where the test above can see only small consequences.
func TestForgettingIsBisimulationQuantification(t *testing.T) {
	for _, logic := range logics {
		for i := range int64(*sweep) {
			f := generate.NewRandom(4, 10+int(i%16), 2, logic).Plain(i)
			found, err := provability.Forget(t.Context(), f, []string{"p"}, provability.InterpolationOptions{Logic: logic})
			if err != nil {
				t.Fatal(logic, f, err)
			}
			m := seededModel(i, logic)
			for w, want := range satisfiableCopies(f, m, logic) {
				if m.Forces(w, found.Formula) != want {
					t.Fatalf("in %s, %s is not what %s says without p, at %s of\n%s", logic, found.Formula, f, m.Name(w), m.Typed())
				}
			}
		}
	}
}

func TestSeveralAtomsAreForgottenAsOneByOne(t *testing.T) {
	for _, logic := range logics {
		o := provability.InterpolationOptions{Logic: logic}
		forget := func(f *formula.Formula, atoms ...string) *formula.Formula {
			found, err := provability.Forget(t.Context(), f, atoms, o)
			if err != nil {
				t.Fatal(logic, f, err)
			}
			return found.Formula
		}
		for i := range int64(*sweep / 3) {
			f := generate.NewRandom(5, 18, 3, logic).Plain(i)
			o.Weakest = i%2 == 1
			if both, inTurn := forget(f, "p", "q"), forget(forget(f, "q"), "p"); !holds(t, logic, formula.Iff(both, inTurn)) {
				t.Errorf("%s in %s gives %s at once, but %s in turn", f, logic, both, inTurn)
			}
		}
	}
}

func TestInterpolationStopsAtItsLimits(t *testing.T) {
	f := formula.MustParse("[](p -> <>(q & ~p)) & <>p & [](r -> p | []p)")
	few := provability.InterpolationOptions{MaxSteps: 40}
	if found, err := provability.Forget(t.Context(), f, []string{"p"}, few); found != nil || !loeb.IsLimit(err) {
		t.Error("with few steps:", found, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if found, err := provability.Forget(ctx, f, []string{"p"}, provability.InterpolationOptions{}); found != nil || err == nil {
		t.Error("after the end:", found, err)
	}
	if _, err := provability.Interpolate(t.Context(), f, f, provability.InterpolationOptions{Logic: semantics.S4}); err == nil {
		t.Error("S4 is taken")
	}
}

// BenchmarkForget reports the share of seeded formulas of up to 20 symbols that take under a second.
func BenchmarkForget(b *testing.B) {
	for _, logic := range logics {
		b.Run(logic.String(), func(b *testing.B) {
			var count, inTime int64
			var slowest time.Duration
			for ; b.Loop(); count++ {
				f := generate.NewRandom(6, 11+int(count%10), 2+int(count/10%2), logic).Plain(count)
				start := time.Now()
				_, err := provability.Forget(b.Context(), f, []string{"p"}, provability.InterpolationOptions{Logic: logic, Weakest: count/20%2 == 1})
				took := time.Since(start)
				slowest = max(slowest, took)
				if err == nil && took < time.Second {
					inTime++
				}
			}
			b.ReportMetric(100*float64(inTime)/float64(count), "%-in-1s")
			b.ReportMetric(float64(slowest.Microseconds())/1000, "slowest-ms")
		})
	}
}

func ExampleInterpolate() {
	a, b := formula.MustParse("[](p -> q) & <>p"), formula.MustParse("<>(q | r)")
	found, _ := provability.Interpolate(context.Background(), a, b, provability.InterpolationOptions{})
	fmt.Println(found.Formula)
	// Output: <>q
}

func ExampleForget() {
	f := formula.MustParse("[](q -> p) & [](p -> r)")
	found, _ := provability.Forget(context.Background(), f, []string{"p"}, provability.InterpolationOptions{})
	fmt.Println(found.Formula)
	// Output: [](q -> r)
}
