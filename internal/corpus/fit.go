package corpus

import (
	"fmt"
	"slices"
	"strings"
)

// This file fits a row to its header. A formula may hold the separator, as the comma of a
// sequent or the | of a disjunction, and people leave it unquoted. Its parts are joined again
// if that gives a formula.

// fit returns the row with each cell in its column.
func (t *table) fit(r row) (_ row, doubts []string, err error) {
	if t.ours && len(r.cells) == len(t.columns) {
		return r, nil, nil
	}
	if t.hidesRow(r) {
		doubts = append(doubts, fmt.Sprintf("lines %d to %d are read as one row, as a quote is open; "+
			"if they are several, double the quote or leave it out", r.line, r.lastLine))
	}
	if parts := t.formulaParts(r); parts > 1 {
		if t.mayTakeText(t.formula+1) || t.separator == "|" && t.mayTakeText(t.formula-1) {
			doubts = append(doubts, fmt.Sprintf("%q is read as part of the formula, and not as the end of a cell; %s", t.separator, t.cure()))
		}
		r = t.join(r, t.formula, parts)
	}
	width := len(t.columns)
	switch {
	case len(r.cells) > width && clean(strings.Join(r.cells[width:], "")) != "":
		return r, nil, fmt.Errorf("the row has %d cells and the table %d columns; %s", len(r.cells), width, t.cure())
	case len(r.cells) < width && !hasSign(r.cell(t.formula)) && (t.formula > 0 || len(r.cell(0)) > 2):
		doubts = append(doubts, fmt.Sprintf("the row has too few cells, and %.40q is read as its formula; give it all %d",
			r.cell(t.formula), width))
	case len(r.cells) < width && t.logic >= len(r.cells) && slices.ContainsFunc(r.cells[min(t.formula+1, len(r.cells)):], isLogicCell):
		doubts = append(doubts, fmt.Sprintf("the row has too few cells, so its logic is not read; give it all %d", width))
	}
	if name := r.cell(0); t.formula > 0 && isComment(name) && strings.Trim(name, "#0123456789") != "" {
		doubts = append(doubts, fmt.Sprintf("%.40q is read as a cell, and not as the start of a comment; start a comment with //", name))
	}
	return r, doubts, nil
}

func isLogicCell(cell string) bool { return looksLikeLogic(clean(cell)) }

// hidesRow reports whether a quoted cell runs over a line break into what may be another row.
func (t *table) hidesRow(r row) bool {
	for i, cell := range r.cells {
		_, below, _ := strings.Cut(cell, "\n")
		if i != t.formula && (hasSign(below) || strings.Contains(cell, "\n") && hasSign(cell) && strings.Contains(cell, t.separator)) {
			return true
		}
	}
	return false
}

// formulaParts is the number of cells over which the formula of a row is spread.
func (t *table) formulaParts(r row) int {
	if t.formula >= len(r.cells) {
		return 1
	}
	from := r.cells[t.formula:]
	parts := 1 + len(r.cells) - len(t.columns)
	isPadded := parts > 1 && t.span == 0 && clean(strings.Join(r.cells[len(t.columns):], "")) == ""
	switch {
	case len(t.columns) == 1 && !isPadded:
		return parts
	case t.separator == ",":
		parts = 1 + slices.IndexFunc(from, hasTurnstile)
	case isPadded && readAnswer(r.cell(t.verdict)) != unreadable:
		return 1
	}
	if parts < 2 || !parses(strings.Join(from[:parts], t.separator)) {
		return 1
	}
	return parts
}

func (t *table) join(r row, first, parts int) row {
	joined := strings.Join(r.cells[first:first+parts], t.separator)
	r.cells = slices.Concat(r.cells[:first], []string{joined}, r.cells[first+parts:])
	return r
}

// mayTakeText reports whether any text may stand in a column, so that it shows no misplaced cell.
func (t *table) mayTakeText(i int) bool {
	return i >= 0 && i < len(t.columns) && (i == t.name || i == t.premises || i == t.global || !t.columns[i].used)
}

func (d dialect) cure() string {
	switch {
	case d.span != 0:
		return `write \` + d.separator + " inside a cell"
	case d.separator == aligned:
		return "part the cells with tabs"
	default:
		return fmt.Sprintf("a cell with %q in it needs double quotes", d.separator)
	}
}
