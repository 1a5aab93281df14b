package enumerate_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/internal/smallest"
	"github.com/loeb-logic/loeb/semantics"
)

var (
	smallestFormulas = flag.Int("smallest.formulas", 60, "how many formulas of each logic the solver and listing both answer")
	smallestListing  = flag.Int64("smallest.listing", 1<<24, "the steps that listing has for each of those formulas")
)

// A describer says random true things of a random model.
type describer struct {
	random *rand.Rand
	atoms  []*formula.Formula
	model  *semantics.Model
}

// falseInSomeModel returns a formula that has a countermodel of so many worlds, and often none much smaller.
func falseInSomeModel(r *rand.Rand, logic semantics.Logic, worlds, atoms int) *formula.Formula {
	d := describer{random: r, atoms: generate.Atoms(atoms)}
	valuation := semantics.Valuation{}
	for _, atom := range d.atoms {
		valuation[atom.Name()] = r.Perm(worlds)[:(worlds+r.IntN(2))/2]
	}
	d.model = semantics.NewModel(randomRootedFrame(r, logic, worlds), valuation)
	var facts []*formula.Formula
	for range 2 + r.IntN(2*worlds) {
		facts = append(facts, d.fact(0, 1+r.IntN(4)))
	}
	return formula.Not(formula.Conjunction(facts...))
}

func randomRootedFrame(r *rand.Rand, logic semantics.Logic, worlds int) *semantics.Frame {
	for {
		edges := make([][]int, worlds)
		link := func(w, v int) {
			edges[w] = append(edges[w], v)
			if logic.Requires(semantics.Symmetric) {
				edges[v] = append(edges[v], w)
			}
		}
		for v := 1; v < worlds; v++ {
			link(r.IntN(v), v)
		}
		for range r.IntN(worlds + 1) {
			link(r.IntN(worlds), r.IntN(worlds))
		}
		frame := semantics.NewFrame(edges, logic.Conditions()&(semantics.Transitive|semantics.Reflexive))
		if logic.Requires(semantics.Euclidean) { // next to no random frame is
			frame = posed.Frame(edges, logic)
		}
		if frame.Check(logic) == nil {
			return frame
		}
	}
}

// fact returns a formula that is true at w.
func (d describer) fact(w, depth int) *formula.Formula {
	var facts []*formula.Formula
	for _, atom := range d.atoms {
		if d.random.IntN(6) > 0 {
			facts = append(facts, d.asAt(w, atom))
		}
	}
	if depth == 0 {
		return formula.Conjunction(facts...)
	}
	elsewhere := d.fact(d.random.IntN(d.model.Len()), d.random.IntN(depth))
	var cases []*formula.Formula
	for _, v := range d.model.Frame().Successors(w) {
		cases = append(cases, d.fact(v, d.random.IntN(depth)))
	}
	if d.random.IntN(2) == 0 {
		facts = append(facts, formula.Box(formula.Disjunction(cases...)))
	}
	if len(cases) > 0 {
		facts = append(facts, formula.Diamond(cases[d.random.IntN(len(cases))]))
	}
	all := formula.Conjunction(append(facts, d.asAt(w, formula.Diamond(elsewhere)))...)
	switch d.random.IntN(12) {
	case 0:
		return formula.Or(elsewhere, all)
	case 1:
		return d.asAt(w, formula.Iff(elsewhere, all))
	default:
		return all
	}
}

// asAt returns f or its negation, whichever is true at w.
func (d describer) asAt(w int, f *formula.Formula) *formula.Formula {
	if d.model.Forces(w, f) {
		return f
	}
	return formula.Not(f)
}

// compareWithListing returns the worlds of the smallest countermodel, or 0 if listing finds none.
func compareWithListing(t *testing.T, f *formula.Formula, logic semantics.Logic) int {
	t.Helper()
	return compareWithListingUnder(t, f, nil, logic)
}

func compareWithListingUnder(t *testing.T, f, global *formula.Formula, logic semantics.Logic) int {
	t.Helper()
	listed, err := enumerate.Decide(t.Context(), f, enumerate.Options{Logic: logic, Global: global, MaxWorlds: 7, MaxSteps: *smallestListing})
	if err != nil {
		t.Fatal(err)
	}
	steps := int64(1 << 22)
	if listed.Minimal {
		steps = 1 << 30
	}
	meter := budget.NewMeter(t.Context(), "the solver needs", steps)
	solved := smallest.Countermodel(smallest.Question{Formula: f, Global: global, Logic: logic, AtLeast: 1}, meter)
	if solved.Model != nil {
		if err := solved.Model.RefutesUnder(t.Context(), f, logic, global); err != nil {
			t.Fatalf("%s: %s: %v", logic, f, err)
		}
	}
	if listed.Countermodel != nil && solved.AtLeast > listed.Countermodel.Len() {
		t.Fatalf("%s: %s: at least %d worlds, but listing finds %d", logic, f, solved.AtLeast, listed.Countermodel.Len())
	}
	if !listed.Minimal {
		return 0
	}
	if !solved.Minimal || !solved.FewestWorlds {
		t.Fatalf("%s: %s: %+v: %v", logic, f, solved, meter.Err())
	}
	if !slices.Equal(size(solved.Model), size(listed.Countermodel)) {
		t.Fatalf("%s: %s: the solver finds %v, and listing %v", logic, f, size(solved.Model), size(listed.Countermodel))
	}
	return solved.Model.Len()
}

func TestTheSolverAndListingFindTheSameSize(t *testing.T) {
	for _, logic := range semantics.Logics() {
		t.Run(logic.String(), func(t *testing.T) {
			r := rand.New(rand.NewPCG(1, uint64(logic)))
			random := generate.NewRandom(1, 30, 2, logic)
			atoms := 2
			if logic.Requires(semantics.Transitive) {
				atoms = 3 // listing has fewer frames to try
			}
			var byWorlds [8]int
			for i := range *smallestFormulas {
				f := falseInSomeModel(r, logic, 3+r.IntN(4), 1+r.IntN(atoms))
				if i%5 == 0 {
					f = random.At(int64(i))
				}
				byWorlds[compareWithListing(t, f, logic)]++
			}
			t.Logf("not compared: %d; compared, by worlds from 1: %v", byWorlds[0], byWorlds[1:])
			if byWorlds[3] == 0 || byWorlds[4] == 0 {
				t.Error("the formulas are too easy")
			}
		})
	}
}

func TestTheSolverAndListingAgreeUnderGlobalPremises(t *testing.T) {
	premises := []string{"p -> <>~p", "(p -> <>(q & ~p)) & (q -> <>(~p & ~q))", "<>p & <>~p", "p -> []p", "q <-> <>p"}
	for _, logic := range semantics.Logics() {
		random, larger := generate.NewRandom(2, 8, 2, logic), 0
		for i := range 20 {
			f, global := formula.Imp(formula.Atom("p"), random.Plain(int64(i))), formula.MustParse(premises[i%len(premises)])
			if compareWithListingUnder(t, f, global, logic) > 1 {
				larger++
			}
		}
		if larger < 2 {
			t.Errorf("in %s only %d countermodels have several worlds", logic, larger)
		}
	}
}

// The witnesses need a world each. One of them can be the root, and it matters which.
func TestTheSolverGivesTheRootToTheBestWitness(t *testing.T) {
	witnesses := []string{"p & q", "p & ~q", "~p & q"}
	for _, logic := range semantics.Logics() {
		for _, best := range witnesses {
			text := fmt.Sprintf("~(<>(%s) & <>(%s) & <>(%s) & ((%s) | r))", witnesses[0], witnesses[1], witnesses[2], best)
			if compareWithListing(t, formula.MustParse(text), logic) == 0 {
				t.Errorf("%s: listing does not end on %s", logic, text)
			}
		}
	}
}
