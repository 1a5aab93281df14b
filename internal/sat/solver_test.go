package sat

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

func yes(v int) Literal { return formula.ID(v).Is(true) }

func no(v int) Literal { return formula.ID(v).Is(false) }

// mixedSize is mostly 3 or 4, and now and then 1, 2 or 5.
func mixedSize(random *rand.Rand) int {
	sizes := []int{1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5}
	return sizes[random.IntN(len(sizes))]
}

// requireVariety fails if the random questions were too one-sided or too easy to show anything.
func requireVariety(t *testing.T, outcomes map[Outcome]int, learned int) {
	t.Helper()
	if min(outcomes[Satisfied], outcomes[Refuted], learned) < 500 {
		t.Errorf("only %d were satisfied, %d were refuted, and %d clauses were learned", outcomes[Satisfied], outcomes[Refuted], learned)
	}
}

func TestAnswersAgreeWithBruteForce(t *testing.T) {
	outcomes := map[Outcome]int{}
	learned := 0
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 1))
		r := newReference(5 + random.IntN(8))
		for range random.IntN(5 * r.variables) {
			r.add(randomClause(random, r.variables, mixedSize(random)))
		}
		s := newSubject(t, r.variables, r.clauses, unlimited(t))
		for range 20 {
			outcome := s.compare(r, randomAssumptions(random, r.variables, random.IntN(5)))
			outcomes[outcome]++
		}
		learned += s.checker.learned
	}
	requireVariety(t, outcomes, learned)
}

func TestClausesAddedBetweenQuestionsCount(t *testing.T) {
	outcomes := map[Outcome]int{}
	learned := 0
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 2))
		r := newReference(12)
		s := newSubject(t, r.variables, nil, unlimited(t))
		for range 60 {
			clause := randomClause(random, r.variables, mixedSize(random))
			added := r.add(clause)
			if added {
				s.add(clause)
			}
			outcome := s.compare(r, randomAssumptions(random, r.variables, random.IntN(4)))
			outcomes[outcome]++
		}
		learned += s.checker.learned
	}
	requireVariety(t, outcomes, learned)
}

// Each model is ruled out by a new clause, which holds only while the variable guard is assumed.
func TestBlockingEachModelListsThemAll(t *testing.T) {
	const guard = 9
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 3))
		r := newReference(guard)
		for range 18 {
			r.add(randomClause(random, r.variables, 3))
		}
		s := newSubject(t, guard+1, r.clauses, unlimited(t))
		var found []valuation
		for s.ask([]Literal{yes(guard)}) == Satisfied {
			var model valuation
			blocking := []Literal{no(guard)}
			for v := range r.variables {
				if s.Value(yes(v)) == True {
					model |= 1 << v
					blocking = append(blocking, no(v))
				} else {
					blocking = append(blocking, yes(v))
				}
			}
			found = append(found, model)
			s.add(blocking)
		}
		slices.Sort(found)
		if !slices.Equal(found, r.models) {
			t.Fatalf("seed %d: found the models %v, want %v", seed, found, r.models)
		}
	}
}

func TestACoreNamesOnlyTheAssumptionsThatWereUsed(t *testing.T) {
	clauses := [][]Literal{{no(0), yes(1)}, {no(1), no(2)}, {no(5)}}
	for _, c := range []struct {
		name              string
		assumptions, core []Literal
	}{
		{name: "by propagation", assumptions: []Literal{yes(3), yes(0), no(4), yes(2)}, core: []Literal{yes(0), yes(2)}},
		{name: "by each other", assumptions: []Literal{yes(0), yes(3), yes(4), no(3)}, core: []Literal{yes(3), no(3)}},
		{name: "by a unit clause", assumptions: []Literal{yes(0), yes(5)}, core: []Literal{yes(5)}},
	} {
		s := newSubject(t, 6, clauses, unlimited(t))
		outcome := s.ask(c.assumptions)
		core := slices.Sorted(slices.Values(s.coreOf(c.assumptions)))
		if outcome != Refuted || !slices.Equal(core, c.core) {
			t.Errorf("refuted %s: got the outcome %d and the core %v, want the core %v", c.name, outcome, core, c.core)
		}
	}
}

type guideFunc func(level int) (Literal, bool)

func (g guideFunc) Next(level int) (Literal, bool) { return g(level) }

func TestTheGuideDecidesAndSaysWhenToStop(t *testing.T) {
	s := newSubject(t, 6, [][]Literal{{no(0), yes(1)}, {no(2), no(3)}, {yes(4), yes(5)}}, unlimited(t))
	var levels []int
	decideOnce := guideFunc(func(level int) (Literal, bool) {
		levels = append(levels, level)
		return yes(2), level == 1
	})
	outcome := s.Solve([]Literal{yes(0)}, decideOnce)
	if outcome != Satisfied || !slices.Equal(levels, []int{1, 2}) {
		t.Fatalf("got the outcome %d, after calls at the levels %v", outcome, levels)
	}
	for v, want := range []int8{True, True, True, False, Unassigned, Unassigned} {
		if got := s.Value(yes(v)); got != want {
			t.Errorf("variable %d is %d, want %d", v, got, want)
		}
	}
}

func TestContradictoryClausesRefuteEveryQuestion(t *testing.T) {
	for name, clauses := range map[string][][]Literal{
		"a clause that is false":   {{yes(0)}, {no(0)}},
		"a unit that propagates ⊥": {{no(0), yes(1)}, {no(0), no(1)}, {yes(0)}},
	} {
		s := newSubject(t, 3, clauses, unlimited(t))
		outcome := s.Solve([]Literal{yes(2)}, nil)
		if core, hints := s.Refutation(); outcome != Refuted || len(core) != 0 || len(hints) != 1 {
			t.Errorf("%s: got the outcome %d, with the core %v and the hints %v", name, outcome, core, hints)
		}
	}
}

// storedClauses counts the clauses in the arena that are permanent, and those that are learned.
func (s *subject) storedClauses() (given, learned int) {
	for r := ref(0); int(r) < len(s.arena); r = s.after(r) {
		if s.arena[r+glueField] == permanent {
			given++
		} else {
			learned++
		}
	}
	return given, learned
}

// Wide clauses propagate late, so even 16 variables take thousands of conflicts.
func TestRestartsAndReductionsKeepTheAnswers(t *testing.T) {
	const variables, width = 16, 9
	for seed := range uint64(2) {
		random := rand.New(rand.NewPCG(seed, 4))
		r := newReference(variables)
		for len(r.models) > 3 {
			r.add(randomClause(random, variables, width))
		}
		s := newSubject(t, variables, r.clauses, unlimited(t))
		activityTurns := 0
		for range 60 {
			s.compare(r, randomAssumptions(random, variables, 1+random.IntN(3)))
			if s.pace.meanSize[byActivity] > 0 {
				activityTurns++
			}
		}
		_, kept := s.storedClauses()
		if activityTurns == 0 || s.reductions == 0 || kept > s.checker.learned*3/4 {
			t.Errorf("seed %d: activity had a turn in %d questions, and %d reductions kept %d of %d learned clauses",
				seed, activityTurns, s.reductions, kept, s.checker.learned)
		}
	}
}

// pigeonhole says that no hole has two pigeons, and that pigeon i has a hole if
// housed[i] is true. There is one pigeon more than there are holes.
func pigeonhole(holes int) (variables int, clauses [][]Literal, housed []Literal) {
	pigeons := holes + 1
	sits := func(pigeon, hole int) Literal { return yes(pigeon*holes + hole) }
	for pigeon := range pigeons {
		housed = append(housed, yes(pigeons*holes+pigeon))
		somewhere := []Literal{housed[pigeon].Not()}
		for hole := range holes {
			somewhere = append(somewhere, sits(pigeon, hole))
			for other := range pigeon {
				clauses = append(clauses, []Literal{sits(pigeon, hole).Not(), sits(other, hole).Not()})
			}
		}
		clauses = append(clauses, somewhere)
	}
	return pigeons*holes + pigeons, clauses, housed
}

func TestAReductionDropsOnlyLearnedClauses(t *testing.T) {
	variables, clauses, housed := pigeonhole(6)
	s := newSubject(t, variables, clauses, unlimited(t))
	if s.ask(housed) != Refuted || len(s.coreOf(housed)) != len(housed) {
		t.Fatalf("the refutation must use every pigeon, but its core is %v", s.coreOf(housed))
	}
	_, before := s.storedClauses()
	s.backtrack(0)
	s.reduce()
	given, after := s.storedClauses()
	if given != len(clauses) || after >= before || after < before/2 {
		t.Errorf("kept %d of %d given clauses, and %d of %d learned ones", given, len(clauses), after, before)
	}
	for i := range housed {
		allButOne := slices.Delete(slices.Clone(housed), i, i+1)
		if s.ask(allButOne) != Satisfied {
			t.Errorf("the pigeons do not fit without pigeon %d", i)
		}
	}
	if s.ask(housed) != Refuted {
		t.Error("all the pigeons fit after the reduction")
	}
}

func TestABudgetReachedIsNeverAVerdict(t *testing.T) {
	variables, clauses, housed := pigeonhole(5)
	stops := 0
	for steps := int64(1); steps < 1<<20; steps *= 2 {
		meter := budget.NewMeter(t.Context(), "the search needs", steps)
		s := newSubject(t, variables, clauses, meter)
		outcome := s.ask(housed)
		if outcome == Refuted {
			if stops < 8 {
				t.Errorf("%d steps are enough, so the work is not counted", steps)
			}
			return
		}
		var limit *budget.Error
		if outcome != Stopped || !errors.As(meter.Err(), &limit) {
			t.Fatalf("with %d steps the outcome is %d, and the error is %v", steps, outcome, meter.Err())
		}
		if s.ask(nil) != Stopped {
			t.Fatalf("with %d steps the solver goes on after its budget", steps)
		}
		stops++
	}
	t.Error("no budget is enough")
}

func TestTheEndOfTheContextStopsTheSolver(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	meter := budget.NewMeter(ctx, "", budget.Unlimited)
	variables, clauses, housed := pigeonhole(8)
	s := newSubject(t, variables, clauses, meter)
	cancelling := guideFunc(func(level int) (Literal, bool) {
		cancel()
		return s.Next(level)
	})
	outcome := s.Solve(housed, cancelling)
	if outcome != Stopped || !errors.Is(meter.Err(), context.Canceled) {
		t.Errorf("got the outcome %d and the error %v", outcome, meter.Err())
	}
}
