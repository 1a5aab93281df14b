package exercise

import (
	"context"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file has what the kinds share whose answer is a formula that makes some theorems hold.

// readSought reads the formula of an answer. If there is none, the mark says why.
func readSought(a Answer) (f *formula.Formula, notes string, failure Mark) {
	if strings.TrimSpace(a.Formula) == "" {
		return nil, "", wrong("Type a formula.")
	}
	f, notes, err := readFormula(a.Formula)
	switch {
	case err != nil:
		return nil, "", wrong("The formula cannot be read: %v.", err)
	case f.Size() > maxSymbols:
		return nil, "", wrong("The formula has more than %d symbols. A much shorter one will do.", maxSymbols)
	}
	return f, notes, Mark{}
}

// objection says in a sentence or two where a formula fails. It is empty if that is a theorem.
func (e *Exercise) objection(ctx context.Context, f *formula.Formula) (string, error) {
	q := e.question()
	q.Formula = f
	d, err := answer.Prove(ctx, q, answer.ProofRequest{})
	if err != nil {
		return "", err
	}
	if d.Verdict != semantics.Invalid {
		return "", d.Stopped
	}
	text := fmt.Sprintf("%s does not prove %s.", e.Logic, style().Formula(f))
	const maxDescribed = 6
	m := d.Countermodel
	if m.Len() > maxDescribed {
		return text, nil
	}
	description := answer.DescribeCountermodel(m, f, e.Logic)
	var worlds []string
	for w := range m.Len() {
		worlds = append(worlds, style().World(m, w)+": "+description.World(style(), w))
	}
	root, _ := m.Root()
	text += fmt.Sprintf(" It is false at %s in this model. %s.", style().World(m, root), strings.Join(worlds, ". "))
	return strings.TrimSpace(text + " " + description.Closure()), nil
}

func sizeHint(solution *formula.Formula) string {
	if solution.Size() == 1 {
		return "One symbol will do."
	}
	return fmt.Sprintf("There is an answer of %d symbols, not counting brackets.", solution.Size())
}
