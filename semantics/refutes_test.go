package semantics_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

// forces is Kripke's definition, on a matrix.
func (r matrix) forces(v semantics.Valuation, w int, f *formula.Formula) bool {
	left := func(x int) bool { return r.forces(v, x, f.Left()) }
	right := func() bool { return r.forces(v, w, f.Right()) }
	someSuccessorHas := func(value bool) bool {
		for x, sees := range r[w] {
			if sees && left(x) == value {
				return true
			}
		}
		return false
	}
	switch f.Op() {
	case formula.OpAtom:
		return slices.Contains(v[f.Name()], w)
	case formula.OpNot:
		return !left(w)
	case formula.OpAnd:
		return left(w) && right()
	case formula.OpOr:
		return left(w) || right()
	case formula.OpImp:
		return !left(w) || right()
	case formula.OpIff:
		return left(w) == right()
	case formula.OpBox:
		return !someSuccessorHas(false)
	case formula.OpDotbox:
		return !someSuccessorHas(false) && left(w)
	case formula.OpDiamond:
		return someSuccessorHas(true)
	default:
		return f.Op() == formula.OpTrue
	}
}

// Each model would refute a theorem, but for the one fault that is named.
func TestForgedCountermodels(t *testing.T) {
	for _, c := range []struct {
		logic                  semantics.Logic
		theorem, model, reason string
	}{
		{semantics.GL, "true", "a -> b", "the model has no root"},
		{semantics.GL, "p | ~p", "root a\na -> b", "the formula is true at the root a"},
		{semantics.GL, "[]([]p -> p) -> []p", "root a\na -> a", "the frame is not irreflexive: a sees itself"},
		{semantics.GL, "[]([]p -> p) -> []p", "root a\na:\nclosure reflexive", "the frame is not irreflexive: a sees itself"},
		{
			semantics.GL, "[]([]p -> p) -> []p", "root a\na -> b -> a\nclosure transitive",
			"the frame is not irreflexive: it has the cycle a -> b -> a",
		},
		{
			semantics.GL, "[]p -> [][]p", "root a\na -> b -> c\nb: p",
			"the frame is not transitive: a sees b and b sees c, but a does not see c",
		},
		{
			semantics.S4, "[]p -> [][]p", "root a\na -> b -> c\na: p\nb: p\nclosure reflexive",
			"the frame is not transitive: a sees b and b sees c, but a does not see c",
		},
		{semantics.KD, "[]<>true", "root a\na -> b", "the frame is not serial: b sees no world"},
		{semantics.T, "[]p -> p", "root a\na -> b -> b\nb: p", "the frame is not reflexive: a does not see itself"},
		{semantics.S4, "[]p -> p", "root a\na -> b -> b\nb: p\nclosure transitive", "the frame is not reflexive: a does not see itself"},
		{
			semantics.B, "p -> []<>p", "root a\na -> b\na: p\nclosure reflexive",
			"the frame is not symmetric: a sees b, but b does not see a",
		},
		{
			semantics.Grz, "[]([](p -> []p) -> p) -> p", "root a\na -> b -> a\nb: p\nclosure transitive",
			"the frame is not antisymmetric: it has the cycle a -> b -> a",
		},
		{semantics.K5, "[]([]p -> p)", "root a\na -> b", "the frame is not Euclidean: a sees b, but b does not see itself"},
		{
			semantics.K5, "<>p -> []<>p", "root a\na -> b, c\nb -> b\nc -> c\nb: p",
			"the frame is not Euclidean: a sees b and c, but b does not see c",
		},
		{
			semantics.K45, "<>p -> []<>p", "root a\na -> b, c\nb -> b, c\nc -> c\nb: p\nclosure transitive",
			"the frame is not Euclidean: a sees c and b, but c does not see b",
		},
		{semantics.KB4, "[]p -> [][]p", "root a\na -> b -> a\nb: p", "the frame is not transitive: a sees b and b sees a, but a does not see a"},
		{
			semantics.IPC, "p -> true -> p", "root a\na -> b\na: p\nclosure reflexive",
			"the atom p is not persistent: it is true at a, which sees b, but false there",
		},
		{semantics.IPC, "~~(p | ~p)", "root a\na -> b\nb: p\nclosure reflexive", "the formula is true at the root a"},
	} {
		m, err := semantics.ParseModel(c.model)
		if err != nil {
			t.Fatal(err)
		}
		f := formula.MustParse(c.theorem)
		err = m.Refutes(t.Context(), f, c.logic)
		if err == nil || err.Error() != c.reason {
			t.Errorf("%q: got %v, want %s", c.model, err, c.reason)
		}
		_, isAboutTheFrame := errors.AsType[*semantics.Violation](err)
		if isAboutTheFrame && c.logic != semantics.IPC && m.Refutes(t.Context(), f, semantics.K) != nil {
			t.Errorf("%q has a second fault", c.model)
		}
	}
}

func TestAGlobalPremiseMustHoldAtEveryWorld(t *testing.T) {
	m, err := semantics.ParseModel("root b\na: p\nb: p, q\nb -> c\nc: p, q, r\nd: p, q, r, s\nclosure reflexive")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		logic             semantics.Logic
		global, f, reason string
	}{
		{semantics.K, "", "r", ""},
		{semantics.K, "p", "r", ""},
		{semantics.K, "r | ~r", "r", ""},
		{semantics.K, "", "q", "the formula is true at the root b"},
		{semantics.K, "p", "q", "the formula is true at the root b"},
		{semantics.K, "q", "r", "a global premise is false at a"},
		{semantics.K, "~s", "r", "a global premise is false at d"},
		{semantics.IPC, "r | ~r", "r", "a global premise is false at b"},
	} {
		var global *formula.Formula
		if c.global != "" {
			global = formula.MustParse(c.global)
		}
		if err := m.RefutesUnder(t.Context(), formula.MustParse(c.f), c.logic, global); (err == nil) != (c.reason == "") ||
			err != nil && err.Error() != c.reason {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

func TestAModelRefutesWhatIsFalseAtItsRoot(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	source := generate.NewRandom(4, 24, 3, semantics.K) // the valuation leaves out the third atom
	formulas := make([]*formula.Formula, 101)
	for i := range formulas {
		formulas[i] = source.Plain(int64(i))
	}
	for i, s := range specimens() {
		n, f := s.frame.Len(), formulas[i%len(formulas)]
		v := semantics.Valuation{"p": random.Perm(n)[:random.IntN(n+1)], "q": random.Perm(n)[:random.IntN(n+1)]}
		root := random.IntN(n)
		m := semantics.NewModel(s.frame, v).WithRoot(root)
		want := s.relation.forces(v, root, f)
		if refutes := m.Refutes(t.Context(), f, semantics.K) == nil; refutes == want || m.Forces(root, f) != want {
			t.Fatalf("%s should be %t at the root of\n%s", f, want, m.Typed())
		}
		if i%7 != 0 {
			continue
		}
		table := formula.Subformulas(f)
		truth, _ := m.Evaluate(t.Context(), table)
		for id := range formula.ID(table.Len()) {
			var worlds []int
			for w := range n {
				if s.relation.forces(v, w, table.Formula(id)) {
					worlds = append(worlds, w)
				}
			}
			if !slices.Equal(truth.Worlds(id), worlds) {
				t.Fatalf("%s should be true at %v in\n%s", table.Formula(id), worlds, m.Typed())
			}
		}
	}
}

// A long run of boxes is evaluated by following the changes to their bodies. The
// test works out each subformula from its operands, by the definition.
func TestLongRunsOfBoxesAreForcedAsDefined(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	closures := []semantics.Condition{0, semantics.Transitive, semantics.Reflexive, semantics.Transitive | semantics.Reflexive}
	for i := range 120 {
		n := []int{3, 6, 140}[i%3]
		frame := thinFrame(random, n, closures[i%4], i%5 < 2)
		v := semantics.Valuation{}
		f := formula.False()
		for range 60 {
			atom := "p" + strconv.Itoa(len(v))
			v[atom] = slices.Delete(random.Perm(n), 0, random.IntN(3))
			if i%7 < 3 {
				f = formula.Box(formula.And(f, formula.Atom(atom)))
			} else {
				f = formula.Or(f, formula.Box(formula.Atom(atom)))
			}
		}
		table := formula.Subformulas(f)
		truth, _ := semantics.NewModel(frame, v).Evaluate(t.Context(), table)
		for w := range n {
			successors := frame.Successors(w)
			for id := range formula.ID(table.Len()) {
				node := table.Node(id)
				refutesBody := func(x int) bool { return !truth.Forces(x, node.Left) }
				if node.Op == formula.OpBox && truth.Forces(w, id) == slices.ContainsFunc(successors, refutesBody) {
					t.Fatalf("%s is wrong at w%d of\n%s", table.Formula(id), w, semantics.NewModel(frame, v).Typed())
				}
			}
		}
	}
}

// Starting a tally again would allocate, and would cost a pass over the frame for each box.
func TestALongRunOfBoxesDoesNotStartAgain(t *testing.T) {
	const n = 2000
	for _, c := range []struct {
		operator string
		closure  semantics.Condition
		loop     bool
	}{
		{operator: "[]", closure: semantics.Transitive},
		{operator: "[]", loop: true},
		{operator: "<>", closure: semantics.Transitive, loop: true},
	} {
		edges := make([][]int, n)
		for w := range n - 1 {
			edges[w] = []int{w + 1}
		}
		if c.loop {
			edges[n-1] = []int{n - 1}
			edges[n/2] = nil
		}
		m := semantics.NewModel(semantics.NewFrame(edges, c.closure), nil)
		count := func(table *formula.Table) float64 {
			return testing.AllocsPerRun(1, func() { _, _ = m.Evaluate(t.Context(), table) })
		}
		boxes := formula.Subformulas(formula.MustParse(strings.Repeat(c.operator, n) + "false"))
		asManyNegations := formula.Subformulas(formula.MustParse(strings.Repeat("~", boxes.Len()-1) + "false"))
		allocations := count(boxes) - count(asManyNegations)
		if allocations > n/2 {
			t.Errorf("%+v: %v allocations for %d boxes", c, allocations, n)
		}
	}
}

// thinFrame has short edges, and worlds that share their lists.
func thinFrame(random *rand.Rand, n int, closure semantics.Condition, mayTurnBack bool) *semantics.Frame {
	lists := make([][]int32, n)
	listOf := make([]int32, n)
	for w := range n {
		listOf[w] = int32(min(w+random.IntN(2), n-1))
		for range random.IntN(3) {
			x := w + 1 + random.IntN(3)
			if mayTurnBack {
				x -= random.IntN(4)
			}
			if 0 <= x && x < n {
				lists[w] = append(lists[w], int32(x))
			}
		}
	}
	return semantics.NewSharedFrame(lists, listOf, closure)
}

func TestACheckThatIsStoppedRefutesNothing(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	m := semantics.NewModel(semantics.NewFrame([][]int{{}}, 0), nil).WithRoot(0)
	if err := m.Refutes(ctx, formula.False(), semantics.GL); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
