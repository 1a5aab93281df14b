package answer

import (
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// An Evaluation says where in a model a formula and its subformulas are true.
type Evaluation struct {
	Question Question
	Model    *semantics.Model
	Table    *formula.Table
	Truth    *semantics.Truth
}

// Evaluate evaluates the formula of a question in a model.
func Evaluate(ctx context.Context, q Question, m *semantics.Model) (*Evaluation, error) {
	table := formula.Subformulas(q.Formula)
	truth, err := m.EvaluateIn(ctx, table, q.Logic)
	if err != nil {
		return nil, err
	}
	e := &Evaluation{Question: q, Model: m, Table: table, Truth: truth}
	e.doubtAtoms()
	return e, nil
}

// TrueAt lists the worlds that force the formula.
func (e *Evaluation) TrueAt() []int { return e.Truth.Worlds(e.Table.Last()) }

// HoldsAt reports whether world w forces the formula.
func (e *Evaluation) HoldsAt(w int) bool { return e.Truth.Forces(w, e.Table.Last()) }

// AsCountermodel says whether the model is a countermodel in the question's logic, and what it lacks if not.
func (e *Evaluation) AsCountermodel(ctx context.Context) (is bool, sentence string) {
	logic := e.Question.Logic
	if misfit := Misfit(e.Model, logic); misfit != nil {
		return false, "Not a countermodel yet: mend the " + brokenPart(misfit) + " first."
	}
	err := e.Model.RefutesUnder(ctx, e.Question.Formula, logic, e.Question.Global)
	if err == nil {
		return true, fmt.Sprintf("This is a countermodel in %s: the formula is false at its root.", logic)
	}
	sentence = "Not a countermodel yet: " + err.Error() + "."
	if root, rooted := e.Model.Root(); !rooted || e.HoldsAt(root) {
		sentence += e.betterRoot()
	}
	return false, sentence
}

func brokenPart(v *semantics.Violation) string {
	if v.Condition == 0 {
		return "atoms"
	}
	return "frame"
}

// betterRoot points to a world where the formula is false, if there is one.
func (e *Evaluation) betterRoot() string {
	for w := range e.Model.Len() {
		if !e.HoldsAt(w) {
			return " The formula is false at " + Style{}.World(e.Model, w) + ", so make that the root."
		}
	}
	return ""
}

// A FrameValidity says whether a formula is valid on a frame. It is, if both fields are nil.
type FrameValidity struct {
	Falsifying *semantics.Model // a model on the frame, at whose root the formula is false
	Stopped    error            // the limit that left the question open
}

// OnFrame tries every valuation on the model's frame.
func (e *Evaluation) OnFrame(ctx context.Context) (*FrameValidity, error) {
	f := e.Question.Formula
	logic := e.Question.Logic
	if logic == semantics.IPC && e.Model.Frame().Check(logic) != nil {
		return nil, errors.New("in IPC, validity on a frame needs a partial order")
	}
	found, err := falsify(ctx, e.Model.Frame(), f, logic, e.Question.MaxSteps)
	switch {
	case budget.Reached(ctx, err):
		return e.onLargeFrame(ctx, err)
	case err != nil:
		return nil, err
	case found == nil:
		return &FrameValidity{}, nil
	}
	root, _ := found.Root()
	truth, err := found.EvaluateIn(ctx, e.Table, logic)
	if err != nil {
		return nil, err
	}
	if truth.Forces(root, e.Table.Last()) {
		return nil, fault("the falsifying valuation does not falsify")
	}
	return &FrameValidity{Falsifying: found.WithNames(Names(e.Model, AllWorlds(e.Model)))}, nil
}

// falsify tries every valuation on a frame, and in IPC every persistent one.
func falsify(
	ctx context.Context, frame *semantics.Frame, f *formula.Formula, logic semantics.Logic, steps int64,
) (*semantics.Model, error) {
	found, err := frame.Falsify(ctx, logic.Modal(f), semantics.FalsifyOptions{MaxSteps: steps})
	if logic == semantics.IPC {
		found = logic.TranslateBack(found)
	}
	return found, err
}

// shortcutSteps is what a proof may cost, in each logic of a frame with too many valuations to try.
const shortcutSteps = 1 << 24

// onLargeFrame looks for a shortcut: the model's own valuation may falsify the
// formula, or a logic that the frame belongs to may prove it.
func (e *Evaluation) onLargeFrame(ctx context.Context, limit error) (*FrameValidity, error) {
	for w := range e.Model.Len() {
		if !e.HoldsAt(w) && (e.Question.Logic != semantics.IPC || Misfit(e.Model, semantics.IPC) == nil) {
			return &FrameValidity{Falsifying: e.Model.WithRoot(w)}, nil
		}
	}
	q := e.Question
	q.Formula = q.Logic.Modal(q.Formula)
	q.MaxSteps = shortcutSteps
	for _, logic := range e.Model.Frame().Logics() {
		q.Logic = logic
		decision, err := Prove(ctx, q, ProofRequest{})
		if err != nil {
			return nil, err
		}
		if decision.Verdict == semantics.Valid {
			return &FrameValidity{}, nil
		}
	}
	return &FrameValidity{Stopped: limit}, nil
}

// theory names the logic, with the premises if there are any.
func (q Question) theory() string {
	if q.Global != nil {
		return q.Logic.String() + " with these premises"
	}
	return q.Logic.String()
}

// Prospect says whether the search for a countermodel can succeed. A verdict rests on checked evidence.
func Prospect(ctx context.Context, q Question) (semantics.Verdict, string, error) {
	decision, err := Prove(ctx, q, ProofRequest{})
	if err != nil {
		return semantics.Unknown, "", err
	}
	switch decision.Verdict {
	case semantics.Valid:
		const sentence = "No countermodel exists: the formula is a theorem of %s, and its proof has been checked."
		return semantics.Valid, fmt.Sprintf(sentence, q.theory()), nil
	case semantics.Invalid:
		return semantics.Invalid, fmt.Sprintf("There is one to find: the formula is not a theorem of %s.", q.theory()), nil
	default:
		return semantics.Unknown, "Whether a countermodel exists is unknown: the search for a proof reached its limit.", nil
	}
}
