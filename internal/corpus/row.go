package corpus

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/problemfile"
	"github.com/loeb-logic/loeb/semantics"
)

// This file makes problems of one row of a table.

// readRow gives one problem, or one for each column that a logic heads.
func (t *table) readRow(r row) {
	p := t.problem(r.line)
	r, p.Doubts, p.Err = t.fit(r)
	p.Name = r.cell(t.name)
	if name := r.cell(t.logic); name != "" && p.Err == nil {
		p.Logic, p.Err = semantics.ParseLogic(strings.Trim(name, "*`$"))
	}
	if p.Err != nil {
		t.emitRow(r, p)
		return
	}
	if len(t.byLogic) == 0 {
		t.byDefault = t.byDefault || r.cell(t.logic) == ""
		t.emitRow(r, t.answered(p, r, t.verdict))
		return
	}
	for _, c := range t.byLogic {
		p.Logic = c.logic
		p.Doubts = slices.Clip(p.Doubts)
		t.emitRow(r, t.answered(p, r, c.place))
	}
}

// emitRow names all the lines of a bad row, since a stray quote may have joined them.
func (t *table) emitRow(r row, p Problem) {
	if p.Err != nil && r.lastLine > r.line {
		p.Err = fmt.Errorf("%w (quotes make one row of lines %d to %d)", p.Err, r.line, r.lastLine)
	}
	t.emit(p)
}

// answered completes a problem with the formula of a row and the verdict in one of its cells.
func (t *table) answered(p Problem, r row, place int) Problem {
	p = t.asked(p, r, place)
	if global := r.cell(t.global); global != "" && p.Err == nil {
		return p.under(global)
	}
	return p
}

// under gives a problem the global premises in a cell, which commas part.
func (p Problem) under(cell string) Problem {
	parser := formula.Parser{Logic: p.Logic.String(), Note: func(note string) { p.Doubts = append(p.Doubts, note) }}
	premises, err := parser.ParseList(cell)
	if err != nil {
		return p.failed(fmt.Errorf("in the global premises, %w", err))
	}
	if len(premises) == 0 {
		return p
	}
	asFile := &problemfile.Problem{Modal: true, Conjectures: []problemfile.Statement{{Formula: p.Formula}}}
	for _, premise := range premises {
		asFile.Premises = append(asFile.Premises, problemfile.Statement{Formula: premise, Global: true})
	}
	if err := p.pose(asFile); err != nil {
		return p.failed(err)
	}
	return p
}

// asked is answered, but for the global premises.
func (t *table) asked(p Problem, r row, place int) Problem {
	text := r.cell(t.formula)
	said := readAnswer(r.cell(place))
	switch {
	case text == "":
		return p.failed(errors.New("the row has no formula"))
	case isSheetError(text):
		return p.failed(sheetError(text))
	case said == unreadable:
		return p.failed(unknownVerdict(r.cell(place)))
	}
	if premises := r.cell(t.premises); premises != "" {
		text = premises + " |- " + text
	}
	p = t.parse(p, text)
	if p.Err != nil {
		return p
	}
	switch said {
	case valid, yes, unsatisfiable:
		p.Stated = semantics.Valid
	case invalid, no, satisfiable:
		p.Stated = semantics.Invalid
	}
	if place == absent || !t.columns[place].asksSatisfiability(said) {
		return p
	}
	switch said {
	case yes:
		p.Stated = semantics.Invalid
	case no:
		p.Stated = semantics.Valid
	}
	p.Formula = formula.Not(p.Formula)
	p.Satisfiability = true
	return p
}

func (c column) asksSatisfiability(said answer) bool {
	switch said {
	case satisfiable, unsatisfiable:
		return true
	case valid, invalid:
		return false
	default:
		return c.headedSatisfiable() || c.sat > 0 && c.sat == c.verdicts
	}
}

func sheetError(cell string) error {
	return fmt.Errorf("%.20q is a spreadsheet's error, and the formula is lost; type ' before a formula that starts with - or =", cell)
}
