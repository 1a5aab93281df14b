package exercise

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
)

type fixpointTask struct {
	*Exercise
	point *answer.FixedPoint
}

func newFixpointTask(ctx context.Context, e *Exercise) (task, error) {
	if err := e.Kind.CheckLogic(e.Logic); err != nil {
		return nil, err
	}
	if e.Formula.Op() != formula.OpIff || e.Formula.Left().Op() != formula.OpAtom {
		return nil, errors.New("the formula is to be an equation with an atom on its left, such as p <-> ~[]p")
	}
	point, err := answer.Solve(ctx, e.question(), e.Formula.Left())
	if err != nil {
		return nil, err
	}
	if point.Solution.Size() > maxSymbols {
		return nil, fmt.Errorf("no fixed point of at most %d symbols was found", maxSymbols)
	}
	return &fixpointTask{Exercise: e, point: point}, nil
}

func (t *fixpointTask) statement() Prose {
	p := t.point.Variable
	return say("Solve ", t.Formula, " in GL: give a formula without ", p, " that makes this a theorem, when it is put for ", p, ".")
}

// instance is the equation with a formula for its variable.
func (t *fixpointTask) instance(h *formula.Formula) *formula.Formula {
	return formula.Substitute(t.Formula, map[string]*formula.Formula{t.point.Variable.Name(): h})
}

func (t *fixpointTask) check(ctx context.Context, a Answer) (Mark, error) {
	h, notes, failure := readSought(a)
	if h == nil {
		return failure, nil
	}
	if slices.ContainsFunc(answer.AtomsOf(h), func(atom *formula.Formula) bool { return formula.Equal(atom, t.point.Variable) }) {
		return wrong("The fixed point must not have %s in it.", t.point.Variable), nil
	}
	objection, err := t.objection(ctx, t.instance(h))
	if objection != "" {
		return wrong("%s%s", objection, notes), nil
	}
	return right("GL proves %s. Any other fixed point is equivalent to yours.", style().Formula(t.instance(h))), err
}

func (t *fixpointTask) hints() []string {
	return []string{
		say("At a dead end every box is true, so the equation gives the value of ", t.point.Variable, " there. "+
			"That gives its value at the worlds of height 1, and so on up.").String(),
		say("□⊥ holds just at the dead ends, and □□⊥ just at the heights 0 and 1. And ", t.point.Variable,
			" ↔ □F(", t.point.Variable, ") is always solved by □F(⊤).").String(),
		sizeHint(t.point.Solution),
	}
}

func (t *fixpointTask) solve(context.Context) (*Solution, error) {
	h := t.point.Solution
	return &Solution{Answer: Answer{Formula: h.String()}, Worked: []Prose{
		say("The fixed point is ", h, ", as GL proves ", t.instance(h), ". Any other is equivalent to it."),
	}}, nil
}
