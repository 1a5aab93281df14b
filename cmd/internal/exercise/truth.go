package exercise

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

type truthTask struct {
	*Exercise
	truth *answer.Evaluation
}

func newTruthTask(ctx context.Context, e *Exercise) (task, error) {
	if violation := answer.Misfit(withShownNames(e.Model), e.Logic); e.Logic == semantics.IPC && violation != nil {
		return nil, fmt.Errorf("this is no model of IPC, as %w", violation)
	}
	truth, err := answer.Evaluate(ctx, e.question(), e.Model)
	return &truthTask{Exercise: e, truth: truth}, err
}

func (t *truthTask) statement() Prose {
	if t.Logic == semantics.IPC {
		return say("At which worlds of this intuitionistic model is ", t.Formula, " true?")
	}
	return say("At which worlds of this model is ", t.Formula, " true?")
}

func (t *truthTask) check(_ context.Context, a Answer) (Mark, error) {
	if a.Worlds == nil {
		return wrong("Choose the worlds where the formula is true, or say that there is none."), nil
	}
	chosen := make([]bool, t.Model.Len())
	for _, name := range *a.Worlds {
		w, known := t.Model.World(name)
		if !known {
			return wrong("The model has no world %.40q.", name), nil
		}
		chosen[w] = true
	}
	mistakes := slices.DeleteFunc(answer.AllWorlds(t.Model), func(w int) bool { return chosen[w] == t.truth.HoldsAt(w) })
	if len(mistakes) == 0 {
		return right("It is true at %s.", style().Worlds(t.Model, t.truth.TrueAt())), nil
	}
	mark := wrong("Look again at %s: %s", style().World(t.Model, mistakes[0]), because(t.truth, mistakes[0]))
	if len(mistakes) > 1 {
		mark.Reason += " You have " + plural.Of(len(mistakes)-1, "other world") + " wrong too."
	}
	return mark, nil
}

// modalParts lists the parts of the formula that look at other worlds, as they are written, from the inside out.
func (t *truthTask) modalParts() (parts []*formula.Formula) {
	var visit func(f *formula.Formula)
	visit = func(f *formula.Formula) {
		if f == nil {
			return
		}
		visit(f.Left())
		visit(f.Right())
		same := func(other *formula.Formula) bool { return other.String() == f.String() }
		if looksAhead(f, t.Logic) && f != t.Formula && !slices.ContainsFunc(parts, same) {
			parts = append(parts, f)
		}
	}
	visit(t.Formula)
	return parts
}

func (t *truthTask) whereTrue(part *formula.Formula) Prose {
	id, _ := t.truth.Table.Find(part)
	return say(part, " is true at ", style().Worlds(t.Model, t.truth.Truth.Worlds(id)), ".")
}

func (t *truthTask) hints() []string {
	parts := t.modalParts()
	if len(parts) == 0 && !looksAhead(t.Formula, t.Logic) {
		return t.propositionalHints()
	}
	hints := []string{
		"□B is true at a world if B is true at every world that it sees, and ◇B if B is true at some world that it sees. " +
			"Work from the inside out, and find where each part is true.",
	}
	if t.Logic == semantics.IPC {
		hints[0] = IntuitionisticForcing + " Work from the inside out, and find where each part is true."
	}
	for w := range t.Model.Len() {
		if len(t.Model.Frame().Successors(w)) == 0 {
			hints = append(hints, style().World(t.Model, w)+" sees no world. There every □B is true, and every ◇B is false.")
			break
		}
	}
	if len(parts) > 0 {
		hints = append(hints, t.whereTrue(parts[0]).String())
	}
	return hints
}

func (t *truthTask) propositionalHints() []string {
	hints := []string{"No part looks at other worlds, so take one world at a time. An atom that a world does not show is false there."}
	if first := t.Formula.Left(); first != nil {
		hints = append(hints, t.whereTrue(first).String())
	}
	return hints
}

func (t *truthTask) solve(context.Context) (*Solution, error) {
	names := append([]string{}, answer.Names(t.Model, t.truth.TrueAt())...)
	s := &Solution{Answer: Answer{Worlds: &names}}
	for _, part := range t.modalParts() {
		s.Worked = append(s.Worked, t.whereTrue(part))
	}
	s.Worked = append(s.Worked, t.whereTrue(t.Formula))
	example := max(0, slices.IndexFunc(answer.AllWorlds(t.Model), func(w int) bool { return !t.truth.HoldsAt(w) }))
	s.Worked = append(s.Worked, say("For instance, ", because(t.truth, example)))
	return s, nil
}
