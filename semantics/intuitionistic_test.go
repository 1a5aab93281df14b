package semantics_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

// forcesIntuitionistically is Kripke's definition, on a matrix.
func (r matrix) forcesIntuitionistically(v semantics.Valuation, w int, f *formula.Formula) bool {
	left := func(x int) bool { return r.forcesIntuitionistically(v, x, f.Left()) }
	right := func(x int) bool { return r.forcesIntuitionistically(v, x, f.Right()) }
	never := func(spoils func(x int) bool) bool { return !slices.ContainsFunc(r.successors(w), spoils) }
	switch f.Op() {
	case formula.OpAnd:
		return left(w) && right(w)
	case formula.OpOr:
		return left(w) || right(w)
	case formula.OpNot:
		return never(left)
	case formula.OpImp:
		return never(func(x int) bool { return left(x) && !right(x) })
	case formula.OpIff:
		return never(func(x int) bool { return left(x) != right(x) })
	default:
		return r.forces(v, w, f)
	}
}

func (r matrix) keeps(worlds []int) bool {
	return r.everyTriple(func(x, y, _ int) bool { return !r[x][y] || !slices.Contains(worlds, x) || slices.Contains(worlds, y) })
}

// eachOrder visits the strict orders of up to three worlds, with each valuation of p. q is true at the dead ends.
func eachOrder(visit func(edges [][]int, v semantics.Valuation)) {
	for _, edges := range everyRelation() {
		if strict := closureOf(edges, 0); !strict.transitive() || !strict.irreflexive() {
			continue
		}
		for _, v := range everyValuation(len(edges)) {
			for w := range edges {
				if len(edges[w]) == 0 {
					v["q"] = append(v["q"], w)
				}
			}
			visit(edges, v)
		}
	}
}

func boxFreeFormulas() (formulas []*formula.Formula) {
	for _, text := range []string{"p", "~p", "p | ~p", "q -> p", "p <-> q", "~~p & true", "false | q"} {
		formulas = append(formulas, formula.MustParse(text))
	}
	source := generate.NewRandom(5, 9, 2, semantics.IPC)
	for i := range int64(6) {
		formulas = append(formulas, source.Plain(i))
	}
	return formulas
}

func TestIntuitionisticForcingIsItsDefinition(t *testing.T) {
	formulas := boxFreeFormulas()
	eachOrder(func(edges [][]int, v semantics.Valuation) {
		order := closureOf(edges, semantics.Reflexive)
		m := semantics.NewModel(semantics.NewFrame(edges, semantics.Reflexive), v).WithRoot(0)
		violation, _ := errors.AsType[*semantics.Violation](m.Check(semantics.IPC))
		if isModel := order.keeps(v["p"]); isModel != (violation == nil) || m.Check(semantics.Grz) != nil {
			t.Fatalf("got %v for\n%s", violation, m.Typed())
		}
		if violation != nil {
			from, to := violation.Worlds[0], violation.Worlds[1]
			if violation.Atom != "p" || !order[from][to] || !slices.Contains(v["p"], from) || slices.Contains(v["p"], to) {
				t.Fatalf("got %v for\n%s", violation, m.Typed())
			}
			return
		}
		for _, f := range formulas {
			if refutes := m.Refutes(t.Context(), f, semantics.IPC) == nil; refutes == order.forcesIntuitionistically(v, 0, f) {
				t.Fatalf("%s is refuted: %t, in\n%s", f, refutes, m.Typed())
			}
		}
	})
}

// Under any valuation, the translation is true in the strict order just where the formula is forced in the model that comes back.
func TestTheTranslationOfIPCKeepsTruth(t *testing.T) {
	formulas := boxFreeFormulas()
	eachOrder(func(edges [][]int, v semantics.Valuation) {
		strict, order := closureOf(edges, 0), closureOf(edges, semantics.Reflexive)
		back := semantics.IPC.TranslateBack(semantics.NewModel(semantics.NewFrame(edges, 0), v))
		lasting := semantics.Valuation{}
		for w := range edges {
			for _, atom := range back.Atoms(w) {
				lasting[atom] = append(lasting[atom], w)
			}
		}
		if back.Check(semantics.IPC) != nil || semantics.IPC.TranslateBack(back).Typed() != back.Typed() {
			t.Fatalf("%v under %v comes back as\n%s", edges, v, back.Typed())
		}
		for _, f := range formulas {
			translation, _ := semantics.IPC.Translate(f)
			want := order.forcesIntuitionistically(lasting, 0, f)
			if strict.forces(v, 0, translation) != want || order.forces(v, 0, semantics.IPC.Modal(f)) != want {
				t.Fatalf("%s and %s differ on %v under %v", f, translation, edges, v)
			}
		}
	})
}

func TestGodelsTranslation(t *testing.T) {
	got := semantics.IPC.Modal(formula.MustParse("(p & true -> false) | (~p <-> q)"))
	if want := formula.MustParse("[]([]p & true -> false) | []([]~[]p <-> []q)"); !formula.Equal(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestIPCHasNoBox(t *testing.T) {
	m := semantics.NewModel(semantics.NewFrame([][]int{{0}}, 0), nil).WithRoot(0)
	for _, text := range []string{"[]p", "p | <>p", "[+]p"} {
		f := formula.MustParse(text)
		if semantics.IPC.Admits(f) == nil || m.Refutes(t.Context(), f, semantics.IPC) == nil || semantics.Grz.Admits(f) != nil {
			t.Errorf("%s is taken for a formula of IPC, or not for one of Grz", text)
		}
		if m.RefutesUnder(t.Context(), formula.False(), semantics.IPC, formula.Imp(f, f)) == nil {
			t.Errorf("%s is taken in a premise", text)
		}
	}
	if err := semantics.IPC.Admits(formula.MustParse("p | ~p")); err != nil {
		t.Error(err)
	}
}

func TestIntuitionisticForcingCanBeStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	m := semantics.NewModel(semantics.NewFrame([][]int{{0}}, 0), nil).WithRoot(0)
	if err := m.Refutes(ctx, formula.False(), semantics.IPC); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestIntuitionisticReasonsLookAtLaterWorlds(t *testing.T) {
	m, err := semantics.ParseModel("root a\na -> b\nb: p\nclosure reflexive")
	if err != nil {
		t.Fatal(err)
	}
	table := formula.Subformulas(formula.MustParse("~p"))
	truth, err := m.EvaluateIn(t.Context(), table, semantics.IPC)
	if err != nil {
		t.Fatal(err)
	}
	pAtB := semantics.Claim{World: 1, Literal: formula.ID(0).Is(true)}
	if got := truth.Reasons(truth.Claim(0, table.Last())); !slices.Equal(got, []semantics.Claim{pAtB}) {
		t.Errorf("got %v", got)
	}
}

// Only a model whose atoms are not persistent can tell.
func TestConjunctionAndDisjunctionAreReadAtOneWorld(t *testing.T) {
	m := semantics.NewModel(semantics.NewFrame([][]int{{1}, {}}, semantics.Reflexive), semantics.Valuation{"p": {0}})
	table := formula.Subformulas(formula.MustParse("p & p | false"))
	truth, err := m.EvaluateIn(t.Context(), table, semantics.IPC)
	if err != nil || !truth.Forces(0, table.Last()) {
		t.Errorf("it is not forced where p is: %v", err)
	}
}
