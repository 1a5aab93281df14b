package exercise

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

type theoremTask struct {
	*Exercise
	decided *answer.Report
	moves   []Move // of a derivation, if it is a theorem
}

func newTheoremTask(ctx context.Context, e *Exercise) (task, error) {
	decided, err := e.decide(ctx)
	if err != nil {
		return nil, err
	}
	t := &theoremTask{Exercise: e, decided: decided}
	if decided.Verdict == semantics.Invalid {
		if decided.Countermodel.Len() > maxWorlds {
			return nil, fmt.Errorf("the formula is no theorem, and no countermodel of %d worlds was found", maxWorlds)
		}
		return t, nil
	}
	if decided.Derivation == nil {
		return nil, errNoMoves
	}
	t.moves, err = e.movesOf(decided.Derivation)
	return t, err
}

func (t *theoremTask) statement() Prose {
	p := say("Is ", t.Formula, " a theorem of ", t.Logic, "? If it is, give a derivation. If it is not, give a countermodel.")
	if t.Global != nil {
		p = say(p, t.underPremises(), " A derivation may put that at any label.")
	}
	if translation, logic := t.Logic.Translate(t.Formula); logic != t.Logic {
		p = say(p, " A derivation is of its translation ", translation, " in ", logic, ".")
	}
	return p
}

func (t *theoremTask) check(ctx context.Context, a Answer) (Mark, error) {
	switch a.Verdict {
	case semantics.Valid.String():
		return t.checkDerivation(ctx, a.Moves)
	case semantics.Invalid.String():
		return t.checkCountermodel(ctx, a.Model)
	default:
		return wrong("Say whether it is a theorem, and back that with a derivation or a countermodel."), nil
	}
}

func (t *theoremTask) checkDerivation(ctx context.Context, moves []Move) (Mark, error) {
	draft, err := t.Derive(moves)
	if err != nil {
		return wrong("The derivation cannot be replayed: %v.", err), nil
	}
	for _, g := range draft.Goals {
		if len(g.Options) == 0 {
			return wrong("No rule adds anything to %s, and it is no axiom. What would a model look like that makes "+
				"all its left side true, and all its right side false?", style().Sequent(g.Sequent, " ")), nil
		}
	}
	if len(draft.Goals) > 0 {
		return wrong("The derivation still has %s. A branch closes when one labelled formula stands on both sides.",
			plural.Of(len(draft.Goals), "open sequent")), nil
	}
	err = proof.CheckUnder(ctx, draft.Derivation, t.Formula, t.Logic, t.Global)
	return right("Every branch closes, and the checker has replayed the derivation."), err
}

func (t *theoremTask) hints() []string {
	first := "Try to make the formula false. " + t.firstStep().String() +
		" If every way to do that fails, your reasoning is a derivation."
	if t.decided.Verdict == semantics.Invalid {
		last := countermodelHints(t.Exercise, t.decided)[1:]
		return append([]string{first, "It is no theorem."}, last...)
	}
	return []string{
		first,
		"It is a theorem.",
		"Take the connectives apart first. Then a box on the right gives a new label, and the boxes on the left bring their bodies to it.",
		"There is a derivation of " + plural.Of(len(t.moves), "click") + ".",
	}
}

func (t *theoremTask) solve(ctx context.Context) (*Solution, error) {
	if t.decided.Verdict == semantics.Valid {
		return &Solution{
			Answer:     Answer{Verdict: semantics.Valid.String(), Moves: t.moves},
			Worked:     []Prose{say("It is a theorem. Read the derivation from its foot: each branch ends in an axiom.")},
			Derivation: t.decided.Derivation,
		}, nil
	}
	s, err := solveByCountermodel(ctx, t.Exercise, t.decided)
	if err != nil {
		return nil, err
	}
	s.Answer.Verdict = semantics.Invalid.String()
	s.Worked[0] = say("It is no theorem. ", s.Worked[0])
	return s, nil
}
