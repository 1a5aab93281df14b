package exercise

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
)

type interpolantTask struct {
	*Exercise
	a, b  *formula.Formula
	found *answer.Interpolant
}

func newInterpolantTask(ctx context.Context, e *Exercise) (task, error) {
	found, err := answer.Interpolate(ctx, e.question())
	switch {
	case errors.Is(err, answer.ErrNoImplication):
		return nil, errors.New("the formula is to be an implication, such as []p & []q -> [](q | r)")
	case err != nil:
		return nil, err
	case found.Refutation != nil:
		return nil, fmt.Errorf("the formula is no theorem of %s, so it has no interpolant", e.Logic)
	case found.Formula.Size() > maxSymbols:
		return nil, fmt.Errorf("no interpolant of at most %d symbols was found", maxSymbols)
	}
	return &interpolantTask{Exercise: e, a: e.Formula.Left(), b: e.Formula.Right(), found: found}, nil
}

func (t *interpolantTask) statement() Prose {
	return say("Give an interpolant in ", t.Logic, ": a formula that follows from ", t.a, " and implies ", t.b,
		", and has only atoms that both of those have.")
}

func (t *interpolantTask) check(ctx context.Context, a Answer) (Mark, error) {
	i, notes, failure := readSought(a)
	if i == nil {
		return failure, nil
	}
	for _, atom := range answer.AtomsOf(i) {
		if !slices.ContainsFunc(t.found.Shared, func(shared *formula.Formula) bool { return formula.Equal(shared, atom) }) {
			return wrong("%.40s does not occur on both sides, so an interpolant cannot have it.%s", atom, notes), nil
		}
	}
	objection, err := t.objection(ctx, formula.Imp(t.a, i))
	if objection != "" || err != nil {
		return wrong("It says too much. %s%s", objection, notes), err
	}
	objection, err = t.objection(ctx, formula.Imp(i, t.b))
	if objection != "" || err != nil {
		return wrong("It follows from the left side, but says too little. %s%s", objection, notes), err
	}
	return right("%s proves both implications.", t.Logic), nil
}

func (t *interpolantTask) hints() []string {
	atoms := "The two sides share no atom, so build it from ⊤ and ⊥."
	if len(t.found.Shared) > 0 {
		atoms = "It may have " + style().Atoms(t.found.Shared) + ", and no other atom."
	}
	return []string{
		atoms,
		"Prove the implication to yourself. Which fact about the left side did you use, if you leave out the atoms that only it has?",
		sizeHint(t.found.Formula),
	}
}

func (t *interpolantTask) solve(context.Context) (*Solution, error) {
	i := t.found.Formula
	return &Solution{Answer: Answer{Formula: i.String()}, Worked: []Prose{
		say("One interpolant is ", i, ", as ", t.Logic, " proves ", formula.Imp(t.a, i), " and ", formula.Imp(i, t.b), "."),
	}}, nil
}
