package proof

import (
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// The rules of a Hilbert proof.
const (
	AxiomRule         Rule = "axiom"
	ModusPonensRule   Rule = "mp"  // from the implication and its antecedent
	NecessitationRule Rule = "nec" // from one step
)

// A Hilbert proof is a list of steps, whose last is the theorem.
type Hilbert struct {
	Table *formula.Table // holds the steps' formulas
	Steps []Step
}

// A Step follows by its rule from earlier steps, which count from 0.
type Step struct {
	Formula formula.ID
	Rule    Rule
	From    []int
}

// stepsPerPoll is how many steps are checked between two looks at the context.
const stepsPerPoll = 1024

// Check replays each step in a new [Calculus].
func (h *Hilbert) Check(ctx context.Context, f *formula.Formula, logic semantics.Logic) error {
	return h.check(ctx, f, logic, nil)
}

func (h *Hilbert) check(ctx context.Context, f *formula.Formula, logic semantics.Logic, global *formula.Formula) error {
	if h == nil || h.Table == nil || len(h.Steps) == 0 {
		return &Error{Reason: "the proof is empty"}
	}
	question, err := posed.New(f, global, logic)
	if err != nil {
		return &Error{Reason: err.Error()}
	}
	if logic == semantics.Grz && h.endsWith(f) { // Grz has axioms of its own, so a proof need not be of the translation
		question = posed.Question{Formula: f, Premises: posed.Premises(global), Logic: logic}
	}
	c := NewCalculusUnder(question.Logic, h.Table, h.find(question.Premises))
	theorems := make([]Theorem, 0, len(h.Steps))
	for i, step := range h.Steps {
		if i%stepsPerPoll == 0 && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		theorem, err := replay(c, step, theorems)
		if err != nil {
			return &Error{Step: i, Rule: step.Rule, Reason: err.Error()}
		}
		theorems = append(theorems, theorem)
	}
	if !h.endsWith(question.Formula) {
		last := len(h.Steps) - 1
		return &Error{Step: last, Rule: h.Steps[last].Rule, Reason: "the last step is not the formula"}
	}
	return nil
}

// find gives those of the formulas that the table has. No step can state another.
func (h *Hilbert) find(formulas []*formula.Formula) (ids []formula.ID) {
	for _, f := range formulas {
		if id, found := h.Table.Find(f); found {
			ids = append(ids, id)
		}
	}
	return ids
}

func (h *Hilbert) endsWith(f *formula.Formula) bool {
	id, found := h.Table.Find(f)
	return found && id == h.Steps[len(h.Steps)-1].Formula
}

const anotherFormula = "the rule gives another formula"

// replay derives the formula of a step from the theorems of the earlier steps.
func replay(c *Calculus, step Step, earlier []Theorem) (Theorem, error) {
	if step.Formula < 0 || int(step.Formula) >= c.table.Len() {
		return Theorem{}, errors.New("its formula is not in the table")
	}
	for _, from := range step.From {
		if from < 0 || from >= len(earlier) {
			return Theorem{}, fmt.Errorf("%d is not an earlier step", from)
		}
	}
	switch {
	case step.Rule == AxiomRule && len(step.From) == 0:
		return c.Axiom(step.Formula)
	case step.Rule == PremiseRule && len(step.From) == 0:
		return c.Premise(step.Formula)
	case step.Rule == ModusPonensRule && len(step.From) == 2:
		theorem, err := c.ModusPonens(earlier[step.From[0]], earlier[step.From[1]])
		if err == nil && theorem.Formula() != step.Formula {
			return Theorem{}, errors.New(anotherFormula)
		}
		return theorem, err
	case step.Rule == NecessitationRule && len(step.From) == 1:
		// The test comes first, so that the rule adds nothing to a table that others may be reading.
		premise := earlier[step.From[0]]
		boxed := formula.Node{Op: formula.OpBox, Left: premise.Formula()}
		if c.table.Node(step.Formula) != boxed {
			return Theorem{}, errors.New(anotherFormula)
		}
		return c.Necessitation(premise)
	default:
		return Theorem{}, fmt.Errorf("there is no such rule with %d premises", len(step.From))
	}
}
