package setter

import (
	"context"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
)

// The most that is asked of a student's hand.
const (
	maxClicks             = 15
	maxCountermodelWorlds = 4
)

// A measure is how hard a theorem or a near miss is. It is zero for one that is not fit to be set.
type measure struct {
	effort int
	worlds int // of a smallest countermodel
}

// claim proposes an exercise of the kind theorem or countermodel.
func (s *setter) claim(ctx context.Context, o order) (*candidate, error) {
	f, err := s.newFormula(ctx, o.yes, o.level)
	if f == nil {
		return nil, err
	}
	return s.claimOf(ctx, o, f, likeness(f))
}

// claimOf makes the exercise on a formula, if that has the answer and the difficulty that are ordered.
func (s *setter) claimOf(ctx context.Context, o order, f *formula.Formula, likeness string) (_ *candidate, err error) {
	measured, known := s.measures[f.String()]
	if !known {
		measured, err = s.measure(ctx, f)
		if err != nil {
			return nil, err
		}
		s.measures[f.String()] = measured
	}
	isTheorem := measured.worlds == 0
	if !o.level.admits(measured.effort) || isTheorem != o.yes {
		return nil, nil
	}
	e := &exercise.Exercise{Kind: o.kind, Logic: s.Logic, Formula: f}
	if o.kind == exercise.Countermodel && o.level != Easy {
		e.Worlds = measured.worlds
	}
	return prepared(ctx, e, measured.effort, likeness)
}

// newFormula makes one attempt at a theorem, or a near miss, that is like no formula of the set.
func (s *setter) newFormula(ctx context.Context, theorem bool, level Difficulty) (f *formula.Formula, err error) {
	if theorem {
		f, err = s.stock(s.Logic).theorem(ctx, level)
	} else {
		f, err = s.nearMiss(ctx, level)
	}
	if f == nil {
		return nil, err
	}
	like := likeness(f)
	switch {
	case s.taken[like]:
		return nil, nil
	case s.usualForms[like] != nil:
		return pick(s.random, s.usualForms[like]...), nil
	default:
		return f, nil
	}
}

// measure solves a claim.
func (s *setter) measure(ctx context.Context, f *formula.Formula) (measure, error) {
	e := &exercise.Exercise{Kind: exercise.Theorem, Logic: s.Logic, Formula: f}
	if err := e.Prepare(ctx); err != nil {
		return measure{}, err
	}
	solution, err := e.Solve(ctx)
	if err != nil {
		return measure{}, err
	}
	if solution.Model == nil {
		clicks := len(solution.Answer.Moves)
		if clicks > maxClicks {
			return measure{}, nil
		}
		return measure{effort: clicks + count(f, isModal)}, nil
	}
	worlds := solution.Model.Len()
	isTooPlain := worlds == 1 && count(f, isConnective) > 4 // a long formula promises more than one world
	if worlds > maxCountermodelWorlds || isTooPlain {
		return measure{}, nil
	}
	return measure{effort: count(f, isConnective) + 3*worlds, worlds: worlds}, nil
}
