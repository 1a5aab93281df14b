package exercise

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// maxModelBytes is the longest text of a student's model.
const maxModelBytes = 64 << 10

type countermodelTask struct {
	*Exercise
	smallest *answer.Report
}

// decide settles the formula, with a smallest countermodel where one can be found.
func (e *Exercise) decide(ctx context.Context) (*answer.Report, error) {
	report := answer.Check(ctx, e.question())
	if report.Fault == nil && report.Verdict == semantics.Unknown {
		return nil, fmt.Errorf("the formula is too hard for an exercise: %w", report.Stopped)
	}
	return report, report.Fault
}

func newCountermodelTask(ctx context.Context, e *Exercise) (task, error) {
	found, err := e.decide(ctx)
	switch {
	case err != nil:
		return nil, err
	case found.Verdict == semantics.Valid && e.Global != nil:
		return nil, fmt.Errorf("%s follows from the premises in %s, so it has no countermodel", style().Formula(e.Formula), e.Logic)
	case found.Verdict == semantics.Valid:
		return nil, fmt.Errorf("%s is a theorem of %s, so it has no countermodel", style().Formula(e.Formula), e.Logic)
	case found.Countermodel.Len() <= e.mostWorlds():
		return &countermodelTask{Exercise: e, smallest: found}, nil
	case found.FewestWorlds:
		return nil, fmt.Errorf("a countermodel needs %d worlds, and the exercise allows %d", found.Countermodel.Len(), e.mostWorlds())
	default:
		return nil, fmt.Errorf("the exercise allows %d worlds, and the smallest countermodel that was found has %d",
			e.mostWorlds(), found.Countermodel.Len())
	}
}

func (e *Exercise) mostWorlds() int {
	if e.Worlds > 0 {
		return min(e.Worlds, maxWorlds)
	}
	return maxWorlds
}

func (t *countermodelTask) statement() Prose {
	size := ""
	if t.Worlds > 0 {
		size = " with at most " + plural.Of(t.Worlds, "world")
	}
	return say("Give a countermodel to ", t.Formula, " in ", t.Logic, size, ". ", frameRule(t.Logic), t.underPremises())
}

// frameRule says what the frames of a logic are.
func frameRule(logic semantics.Logic) string {
	if logic == semantics.IPC {
		return "Its frame must be a partial order, and an atom that is true at a world must be true at all that it sees."
	}
	conditions := logic.Conditions().String()
	if conditions == "" {
		return "Any frame will do."
	}
	if last := strings.LastIndex(conditions, ", "); last >= 0 {
		conditions = conditions[:last] + " and " + conditions[last+len(", "):]
	}
	return "Its frame must be " + conditions + "."
}

func (t *countermodelTask) check(ctx context.Context, a Answer) (Mark, error) {
	return t.checkCountermodel(ctx, a.Model)
}

// checkCountermodel judges a model's text. With no root, it is enough that the formula is false somewhere.
func (e *Exercise) checkCountermodel(ctx context.Context, text string) (Mark, error) {
	switch {
	case strings.TrimSpace(text) == "":
		return wrong("There is no model yet."), nil
	case len(text) > maxModelBytes:
		return wrong("The model is longer than %d KiB.", maxModelBytes>>10), nil
	}
	m, err := semantics.ModelParser{Logic: e.Logic}.Parse(text)
	if err != nil {
		return wrong("The model cannot be read: %v.", err), nil
	}
	if m.Len() > e.mostWorlds() {
		return wrong("The model has %d worlds, and may have at most %d.", m.Len(), e.mostWorlds()), nil
	}
	if violation := answer.Misfit(withShownNames(m), e.Logic); violation != nil {
		return wrong("This is no model of %s, as %v.", e.Logic, violation), nil
	}
	truth, err := answer.Evaluate(ctx, e.question(), m)
	if err != nil {
		return Mark{}, err
	}
	if mark, err := e.checkPremises(ctx, m); err != nil || !mark.Right {
		return mark, err
	}
	firstFalse := slices.IndexFunc(answer.AllWorlds(m), func(w int) bool { return !truth.HoldsAt(w) })
	root, rooted := m.Root()
	if !rooted {
		root = max(firstFalse, 0)
	}
	switch {
	case !truth.HoldsAt(root):
		return right("%s", because(truth, root)), m.WithRoot(root).RefutesUnder(ctx, e.Formula, e.Logic, e.Global)
	case firstFalse >= 0:
		return wrong("The formula is false at %s, but it must be false at the root, %s.",
			style().World(m, firstFalse), style().World(m, root)), nil
	default:
		return wrong("The formula is true at every world of your model. For instance, %s", because(truth, root)), nil
	}
}

// checkPremises finds a world of a model at which a global premise is false.
func (e *Exercise) checkPremises(ctx context.Context, m *semantics.Model) (Mark, error) {
	q := e.question()
	for _, premise := range posed.Premises(e.Global) {
		q.Formula = premise
		truth, err := answer.Evaluate(ctx, q, m)
		if err != nil {
			return Mark{}, err
		}
		for w := range m.Len() {
			if !truth.HoldsAt(w) {
				return wrong("A premise must be true at every world. But %s", because(truth, w)), nil
			}
		}
	}
	return Mark{Right: true}, nil
}

func (t *countermodelTask) hints() []string {
	return countermodelHints(t.Exercise, t.smallest)
}

func countermodelHints(e *Exercise, found *answer.Report) []string {
	return []string{
		e.firstStep().String(),
		e.aboutForcing(),
		"There is a countermodel with " + plural.Of(found.Countermodel.Len(), "world") + ".",
	}
}

func (t *countermodelTask) solve(ctx context.Context) (*Solution, error) {
	return solveByCountermodel(ctx, t.Exercise, t.smallest)
}

func solveByCountermodel(ctx context.Context, e *Exercise, found *answer.Report) (*Solution, error) {
	m := found.Countermodel
	truth, err := answer.Evaluate(ctx, e.question(), m)
	if err != nil {
		return nil, err
	}
	root, _ := m.Root()
	worked := []Prose{e.firstStep(), say("In this model, ", because(truth, root))}
	if found.FewestWorlds && m.Len() > 1 {
		worked = append(worked, say("No countermodel has fewer worlds."))
	}
	return &Solution{Answer: Answer{Model: m.Typed()}, Worked: worked, Model: m}, nil
}
