package symbolic_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/symbolic"
	"github.com/loeb-logic/loeb/semantics"
)

func unlimited(t *testing.T) *budget.Meter { return budget.NewMeter(t.Context(), "", budget.Unlimited) }

// A universe numbers the sets of subformulas: bit i is the value of the ith atom or box.
type universe struct {
	table *formula.Table
	basis []formula.ID
}

func newUniverse(f *formula.Formula) universe {
	table := formula.Subformulas(f)
	return universe{table: table, basis: slices.Concat(table.WithOp(formula.OpAtom), table.WithOp(formula.OpBox))}
}

func (u universe) forces(set int, id formula.ID) bool { return set>>slices.Index(u.basis, id)&1 == 1 }

// classes lists those that the diagram has.
func (u universe) classes(t *testing.T, logic semantics.Logic) (sets []int) {
	found := symbolic.Find(u.table, nil, logic, unlimited(t)).Classes
	for set := range 1 << len(u.basis) {
		if found.Has(func(id formula.ID) bool { return u.forces(set, id) }) {
			sets = append(sets, set)
		}
	}
	return sets
}

func (u universe) diagram(t *testing.T, sets []int) *symbolic.Classes {
	classes, err := symbolic.FromList(u.table, nil, len(sets), func(i int, id formula.ID) bool { return u.forces(sets[i], id) }, unlimited(t))
	if err != nil {
		t.Fatal(err)
	}
	return classes
}

// refuter stands in for a prover to which just these sets are consistent.
func (u universe) refuter(consistent []int) symbolic.Refuter {
	return func(literals []formula.Literal) ([]formula.Literal, error) {
		set := 0
		for i, id := range u.basis {
			if slices.Contains(literals, id.Is(true)) {
				set |= 1 << i
			}
		}
		if slices.Contains(consistent, set) {
			return nil, nil
		}
		return literals, nil
	}
}

func TestOneClassTooManyOrTooFewIsCaught(t *testing.T) {
	for _, logic := range semantics.Logics() {
		if logic.DecidedIn() != logic {
			continue
		}
		random := generate.NewRandom(4, 10, 2, logic)
		for i := range int64(25) {
			u := newUniverse(random.At(i))
			right := u.classes(t, logic)
			clauses, err := u.diagram(t, right).Match(logic, u.refuter(right), unlimited(t))
			if err != nil || clauses != 1<<len(u.basis)-len(right) {
				t.Fatalf("%s, %s: %d clauses, %v", logic, random.At(i), clauses, err)
			}
			for set := range 1 << len(u.basis) {
				wrong := slices.DeleteFunc(slices.Clone(right), func(other int) bool { return other == set })
				if len(wrong) == len(right) {
					wrong = append(wrong, set)
				}
				_, err := u.diagram(t, wrong).Match(logic, u.refuter(right), unlimited(t))
				if err == nil || budget.Reached(t.Context(), err) {
					t.Fatalf("%s, %s: a change in the set %b is not caught: %v", logic, random.At(i), set, err)
				}
			}
		}
	}
}

func TestAWrongCoreIsCaught(t *testing.T) {
	u := newUniverse(formula.MustParse("[](p & q) -> []p & []q"))
	classes := symbolic.Find(u.table, nil, semantics.GL, unlimited(t)).Classes
	for want, refute := range map[string]symbolic.Refuter{
		"but a class forces it": func(set []formula.Literal) ([]formula.Literal, error) { return set[:1], nil },
		"no part of the set": func(set []formula.Literal) ([]formula.Literal, error) {
			return []formula.Literal{set[0], set[0].Not()}, nil
		},
		"but it is no class": func([]formula.Literal) ([]formula.Literal, error) { return nil, nil },
	} {
		if _, err := classes.Match(semantics.GL, refute, unlimited(t)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Wherever the budget ends, what is returned is right or is a limit.
func TestALimitGivesNoWrongResult(t *testing.T) {
	f := formula.MustParse("[]([]p | []~q) -> []p | <>[]q")
	u := newUniverse(f)
	for _, logic := range []semantics.Logic{semantics.GL, semantics.KD, semantics.S4, semantics.B} {
		right := u.classes(t, logic)
		finished := false
		for steps := int64(0); !finished; steps += 64 + steps/50 {
			meter := func() *budget.Meter { return budget.NewMeter(t.Context(), "", steps) }
			found := symbolic.Find(u.table, nil, logic, meter())
			if found.Refutation != nil {
				model, err := found.Refutation.Model(unlimited(t))
				if err != nil || model.Refutes(t.Context(), f, logic) != nil {
					t.Fatalf("%s in %d steps: a wrong model, or %v", logic, steps, err)
				}
			}
			if (found.Classes == nil) != budget.Reached(t.Context(), found.Stopped) {
				t.Fatalf("%s in %d steps: %+v", logic, steps, found)
			}
			if found.Classes == nil {
				continue
			}
			_, err := found.Classes.Match(logic, u.refuter(right), meter())
			finished = err == nil
			if found.Classes.Count().Int64() != int64(len(right)) || !finished && !budget.Reached(t.Context(), err) {
				t.Fatalf("%s in %d steps: %d classes, %v", logic, steps, found.Classes.Count(), err)
			}
		}
	}
}
