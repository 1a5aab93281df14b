package setter

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds formulas that are no theorems, but look like some.

// neighbours lists the logics whose theorems a student may take for those of a logic. Unless some
// are named here, they are those with one more of the conditions that students know best.
func neighbours(logic semantics.Logic) (near []semantics.Logic) {
	named := map[semantics.Logic][]semantics.Logic{
		semantics.GL:  {semantics.S4, semantics.S5},
		semantics.K:   {semantics.T, semantics.K4},
		semantics.KD:  {semantics.T, semantics.K4},
		semantics.T:   {semantics.S4, semantics.B},
		semantics.K4:  {semantics.GL, semantics.S4},
		semantics.S4:  {semantics.S5, semantics.Grz},
		semantics.B:   {semantics.S4, semantics.S5},
		semantics.S5:  {semantics.GL, semantics.Grz},
		semantics.Grz: {semantics.GL, semantics.S5},
	}[logic]
	if named != nil {
		return named
	}
	for _, c := range [...]semantics.Condition{semantics.Reflexive, semantics.Transitive} {
		if !logic.Implies(c) {
			near = append(near, weakestWith(logic.Conditions()|c))
		}
	}
	return near
}

// weakestWith returns the weakest logic whose frames meet some conditions of the modal cube.
func weakestWith(conditions semantics.Condition) semantics.Logic {
	weakest := semantics.S5
	for _, logic := range semantics.Logics() {
		if logic.Implies(conditions) && weakest.Implies(logic.Conditions()) {
			weakest = logic
		}
	}
	return weakest
}

// nearMiss makes one attempt at a formula that is no theorem, and has no idle part.
func (s *setter) nearMiss(ctx context.Context, level Difficulty) (*formula.Formula, error) {
	own := s.stock(s.Logic)
	f, err := s.lookalike(ctx, level)
	if f == nil || own.seemsValid(f) || own.canBeShortened(f) {
		return nil, err
	}
	return f, nil
}

// lookalike draws a fallacy, a theorem of a neighbouring logic, or one of the set's logic with one thing changed.
func (s *setter) lookalike(ctx context.Context, level Difficulty) (*formula.Formula, error) {
	if oneIn(s.random, 4*rarely) {
		return pick(s.random, s.fallacies...), nil
	}
	if oneIn(s.random, 4) {
		return s.stock(pick(s.random, s.neighbours...)).theorem(ctx, level)
	}
	own := s.stock(s.Logic)
	theorem, err := own.theorem(ctx, level)
	if theorem == nil {
		return nil, err
	}
	f := tidied(changed(s.random, theorem))
	if !own.mindsEveryAtom(f) || !readsWell(f) {
		return nil, nil
	}
	return f, nil
}

// changed is the converse of f, or f with one connective dropped or put for another.
func changed(random *rand.Rand, f *formula.Formula) *formula.Formula {
	if f.Op() == formula.OpImp && oneIn(random, 3) {
		return formula.Imp(f.Right(), f.Left())
	}
	connectives := slices.DeleteFunc(places(f), func(p place) bool { return !isConnective(p.part) })
	p := pick(random, connectives...)
	left, right := p.part.Left(), p.part.Right()
	switch p.part.Op() {
	case formula.OpBox:
		return p.with(pick(random, formula.Diamond(left), left))
	case formula.OpDiamond:
		return p.with(pick(random, formula.Box(left), left))
	case formula.OpAnd:
		return p.with(formula.Or(left, right))
	case formula.OpOr:
		return p.with(formula.And(left, right))
	case formula.OpImp:
		return p.with(formula.Imp(right, left))
	default:
		return p.with(left)
	}
}
