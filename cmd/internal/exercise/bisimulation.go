package exercise

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

type bisimulationTask struct {
	*Exercise
	greatest *answer.Comparison
	roots    semantics.Pair
}

func newBisimulationTask(ctx context.Context, e *Exercise) (task, error) {
	first, firstIsRooted := e.Model.Root()
	second, secondIsRooted := e.Other.Root()
	if !firstIsRooted || !secondIsRooted {
		return nil, errors.New(`both models need a root; add a line such as "root w" to each`)
	}
	greatest, err := answer.Compare(ctx, e.Model, e.Other)
	if err != nil {
		return nil, err
	}
	if !greatest.Bisimilar && (greatest.Distinguishing == nil || greatest.Distinguishing.Size() > maxSymbols) {
		return nil, fmt.Errorf("no formula of at most %d symbols was found that tells the roots apart", maxSymbols)
	}
	return &bisimulationTask{Exercise: e, greatest: greatest, roots: semantics.Pair{first, second}}, nil
}

func (t *bisimulationTask) statement() Prose {
	first, second := t.greatest.Roots(style())
	return say("Are the root ", first, " of M and the root ", second, " of N bisimilar? ",
		"Give a bisimulation that relates them, or a formula that is true at one and false at the other.")
}

func (t *bisimulationTask) check(ctx context.Context, a Answer) (Mark, error) {
	hasFormula := strings.TrimSpace(a.Formula) != ""
	switch {
	case hasFormula && len(a.Pairs) > 0:
		return wrong("Give a bisimulation or a formula, and not both: only one of them can exist."), nil
	case hasFormula:
		return t.checkFormula(ctx, a.Formula)
	default:
		return t.checkPairs(ctx, a.Pairs)
	}
}

// maxFormulaBytes is the longest text of a student's formula.
const maxFormulaBytes = 8 << 10

// readFormula reads a student's text. A note on a second reading is kept for a wrong answer.
func readFormula(text string) (f *formula.Formula, notes string, err error) {
	if len(text) > maxFormulaBytes {
		return nil, "", fmt.Errorf("it is longer than %d KiB", maxFormulaBytes>>10)
	}
	f, err = formula.Parser{Note: func(note string) { notes += " Note: " + note + "." }}.Parse(text)
	return f, notes, err
}

func (t *bisimulationTask) checkFormula(ctx context.Context, text string) (Mark, error) {
	f, notes, err := readFormula(text)
	if err != nil {
		return wrong("The formula cannot be read: %v.", err), nil
	}
	if f.Size() > maxSymbols {
		return wrong("The formula has more than %d symbols. A much shorter one will do, if any does.", maxSymbols), nil
	}
	inFirst, inSecond, err := t.evaluate(ctx, f)
	if err != nil {
		return Mark{}, err
	}
	reasons := fmt.Sprintf("In M, %s In N, %s", because(inFirst, t.roots[0]), because(inSecond, t.roots[1]))
	if value := inFirst.HoldsAt(t.roots[0]); value == inSecond.HoldsAt(t.roots[1]) {
		return wrong("The formula is %t at both roots. %s%s", value, reasons, notes), nil
	}
	return right("%s", reasons), nil
}

func (t *bisimulationTask) evaluate(ctx context.Context, f *formula.Formula) (inFirst, inSecond *answer.Evaluation, err error) {
	q := t.question()
	q.Formula, q.Logic = f, semantics.K // the formula is modal, whatever the logic of the set
	inFirst, err = answer.Evaluate(ctx, q, t.Model)
	if err != nil {
		return nil, nil, err
	}
	inSecond, err = answer.Evaluate(ctx, q, t.Other)
	return inFirst, inSecond, err
}

func (t *bisimulationTask) checkPairs(ctx context.Context, named [][2]string) (Mark, error) {
	var pairs []semantics.Pair
	given := map[semantics.Pair]bool{}
	for _, names := range named {
		w, inFirst := t.Model.World(names[0])
		x, inSecond := t.Other.World(names[1])
		if !inFirst || !inSecond {
			return wrong("(%.40s, %.40s) is no pair of a world of M and a world of N.", names[0], names[1]), nil
		}
		if pair := (semantics.Pair{w, x}); !given[pair] {
			given[pair] = true
			pairs = append(pairs, pair)
		}
	}
	if !given[t.roots] {
		first, second := t.greatest.Roots(style())
		return wrong("A bisimulation must have the pair of the roots, (%s, %s).", first, second), nil
	}
	err := semantics.CheckBisimulation(ctx, withShownNames(t.Model), withShownNames(t.Other), pairs)
	if mismatch, ok := errors.AsType[*semantics.Mismatch](err); ok {
		return wrong("This is no bisimulation: %v.", mismatch), nil
	}
	return right("Paired worlds have the same atoms, and each step from one is matched by a step from the other."), err
}

func (t *bisimulationTask) hints() []string {
	hints := []string{
		"Start from the pair of the roots. For each world that one of a pair sees, the other must see a world with the same atoms, " +
			"and those two are then a pair as well.",
		t.greatest.Summary,
	}
	if !t.greatest.Bisimilar {
		hints = append(hints, "Find a world that one root sees, and that is like none that the other sees. "+
			"If B is true there, and false at all those, then ◇B tells the roots apart.")
	}
	return hints
}

func (t *bisimulationTask) solve(ctx context.Context) (*Solution, error) {
	if t.greatest.Bisimilar {
		return t.solveByPairs(), nil
	}
	f := t.greatest.Distinguishing
	inFirst, inSecond, err := t.evaluate(ctx, f)
	if err != nil {
		return nil, err
	}
	return &Solution{Answer: Answer{Formula: f.String()}, Worked: []Prose{
		say("They are not bisimilar: ", f, " tells them apart."),
		say("In M, ", because(inFirst, t.roots[0])),
		say("In N, ", because(inSecond, t.roots[1])),
	}}, nil
}

// solveByPairs takes the pairs of the greatest bisimulation that steps from the roots lead to.
func (t *bisimulationTask) solveByPairs() *Solution {
	s := &Solution{}
	var spelt []string
	pairs := []semantics.Pair{t.roots}
	for i := 0; i < len(pairs); i++ {
		w, x := pairs[i][0], pairs[i][1]
		s.Answer.Pairs = append(s.Answer.Pairs, [2]string{t.Model.Name(w), t.Other.Name(x)})
		spelt = append(spelt, fmt.Sprintf("(%s, %s)", style().World(t.Model, w), style().World(t.Other, x)))
		fromFirst, fromSecond := t.Model.Frame().Successors(w), t.Other.Frame().Successors(x)
		for _, next := range t.greatest.Pairs {
			if slices.Contains(fromFirst, next[0]) && slices.Contains(fromSecond, next[1]) && !slices.Contains(pairs, next) {
				pairs = append(pairs, next)
			}
		}
	}
	s.Worked = []Prose{
		say("They are bisimilar, by the pairs ", strings.Join(spelt, ", "), "."),
		say("Paired worlds have the same atoms, and each step from one is matched by a step from the other to a pair again."),
	}
	return s
}
