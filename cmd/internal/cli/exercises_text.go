package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/semantics"
)

// proseColumns is where a line of an exercise's text is broken.
const proseColumns = 96

// exercises prints a set as a student would read it.
func (p *printer) exercises(set *exercise.Set) {
	p.headOfSet(set)
	for i, e := range set.Exercises {
		p.exercise(i+1, e)
	}
}

// solutions prints each exercise again, with a worked answer.
func (p *printer) solutions(ctx context.Context, set *exercise.Set) error {
	p.headOfSet(set)
	for i, e := range set.Exercises {
		p.exercise(i+1, e)
		if err := p.solution(ctx, e); err != nil {
			return fmt.Errorf("exercise %d: %w", i+1, err)
		}
	}
	return nil
}

func (p *printer) headOfSet(set *exercise.Set) {
	title := cmp.Or(set.Title, "Exercises")
	p.line("%s (%s, %s)", printable(title), plural.Of(len(set.Exercises), "exercise"), plural.Of(set.Points(), "point"))
	p.prose(exercise.Prose{{Text: set.Text}})
}

func (p *printer) exercise(number int, e *exercise.Exercise) {
	p.line("\n%d. %s (%s)", number, printable(cmp.Or(e.Name, string(e.Kind))), plural.Of(e.Points, "point"))
	p.prose(exercise.Prose{{Text: e.Text}})
	p.prose(e.Statement())
	switch e.Kind {
	case exercise.Truth:
		p.headedModel("The model", e.Model)
	case exercise.Bisimulation:
		p.headedModel("M", e.Model)
		p.headedModel("N", e.Other)
	case exercise.Relation:
		var rows [][]string
		for i, list := range e.Lists {
			row := []string{p.Name(exercise.ListName(i))}
			for _, member := range list {
				row = append(row, p.Formula(member))
			}
			rows = append(rows, row)
		}
		p.grid(rows)
	}
}

func (p *printer) headedModel(heading string, m *semantics.Model) {
	p.line("%s:", heading)
	p.model(answer.Description{Model: m})
}

func (p *printer) solution(ctx context.Context, e *exercise.Exercise) error {
	solution, err := e.Solve(ctx)
	if err != nil {
		return err
	}
	p.line("\nSolution.")
	for _, step := range solution.Worked {
		p.prose(step)
	}
	switch {
	case solution.Model != nil:
		p.model(answer.DescribeCountermodel(solution.Model, e.Formula, e.Logic))
	case solution.Derivation != nil:
		p.derivation(solution.Derivation)
	}
	return nil
}

// prose prints each paragraph in lines that fit a terminal, and breaks no formula.
func (p *printer) prose(prose exercise.Prose) {
	const tie = "\u00a0"
	for paragraph := range strings.Lines(printable(spellProse(p.Style, prose, tie))) {
		line := ""
		for word := range strings.SplitSeq(strings.TrimSpace(paragraph), " ") {
			if line != "" && textwidth.Columns(line+word) > proseColumns {
				p.line("%s", line)
				line = ""
			}
			line += strings.ReplaceAll(word, tie, " ") + " "
		}
		p.line("%s", line)
	}
}

// spellProse writes the formulas in the style's notation, with a given space. In ASCII, a name such as w₁ is w1 again.
func spellProse(style answer.Style, prose exercise.Prose, space string) string {
	var b strings.Builder
	for _, span := range prose {
		if span.Formula != nil {
			b.WriteString(strings.ReplaceAll(span.Formula.Text(style.Notation()), " ", space))
		}
		b.WriteString(style.Symbols(span.Text))
	}
	if !style.ASCII {
		return b.String()
	}
	return strings.Map(textwidth.PlainDigit, b.String())
}
