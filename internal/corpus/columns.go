package corpus

import (
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/semantics"
)

// This file decides what each column of a table is for. The headings formula, verdict,
// logic and name are taken at their word. Any other heading counts if the cells below
// agree with it, and with no heading the cells alone decide. A column that is left
// over, and looks as if it mattered, gets a note.

// A column is a heading, and a count of the cells below it by their looks.
type column struct {
	title string // as it is written
	used  bool

	filled     int // cells that say something
	signs      int
	verdicts   int
	terse      int // verdicts of one letter or digit, which may well be something else
	sat        int // verdicts about satisfiability
	logics     int
	axiomNames int // logics, such as T, whose name is an axiom's too
}

func (c *column) count(cell string) {
	said := readAnswer(cell)
	if said == nothing {
		return
	}
	c.filled++
	switch {
	case said == satisfiable || said == unsatisfiable:
		c.sat++
	case said.states() && len(cell) == 1:
		c.terse++
	}
	if said.states() {
		c.verdicts++
	} else if hasSign(cell) {
		c.signs++
	}
	if len(cell) <= maxWordLength && looksLikeLogic(cell) {
		c.logics++
		if len(cell) == 1 {
			c.axiomNames++
		}
	}
}

func (c column) hasFormulas() bool { return c.signs > 0 }

func (c column) mayHaveVerdicts() bool { return c.verdicts > 0 || c.filled == 0 }

func (c column) mayHaveLogics() bool { return c.logics > 0 || c.filled == 0 }

func (c column) looksLikeVerdicts() bool {
	if c.verdicts == c.terse {
		return c.filled > 0 && c.verdicts == c.filled
	}
	return 2*c.verdicts >= c.filled
}

func (c column) looksLikeLogics() bool { return 2*c.logics > c.filled }

// headedSatisfiable reports whether a "yes" in the column says that the formula is satisfiable.
func (c column) headedSatisfiable() bool {
	return slices.ContainsFunc(words(strings.ToLower(c.title)), func(word string) bool { return hasAnyPrefix(word, "sat", "issat") })
}

// absent is the place of a column that a table does not have.
const absent = -1

// A layout says which column is which.
type layout struct {
	columns                                         []column
	formula, premises, global, verdict, logic, name int
	byLogic                                         []logicColumn
	doubts                                          []string
}

// A logicColumn has the verdicts for the logic that heads it.
type logicColumn struct {
	place int
	logic semantics.Logic
}

func (l *layout) note(format string, arguments ...any) {
	l.doubts = append(l.doubts, fmt.Sprintf(format, arguments...))
}

func (l *layout) describe(i int) string {
	if title := l.columns[i].title; title != "" {
		return fmt.Sprintf("the column %.40q", title)
	}
	return fmt.Sprint("column ", i+1)
}

// take marks the first free column that fits as used, and returns its place.
func (l *layout) take(fits func(column) bool) int {
	i := slices.IndexFunc(l.columns, func(c column) bool { return !c.used && fits(c) })
	if i != absent {
		l.columns[i].used = true
	}
	return i
}

// takeHeaded takes the column with the best of the headings whose cells agree with it.
func (l *layout) takeHeaded(headings []string, agrees func(column) bool) int {
	best, bestRank := absent, len(headings)
	for i, c := range l.columns {
		rank := slices.Index(headings, heading(c.title))
		if !c.used && rank >= 0 && rank < bestRank && (rank == 0 || agrees(c)) {
			best, bestRank = i, rank
		}
	}
	if best != absent {
		l.columns[best].used = true
	}
	return best
}

func anyColumn(column) bool { return true }

// arrange finds the roles of the columns. The formula's is absent if none holds formulas.
func arrange(columns []column, headed bool) layout {
	l := layout{columns: columns}
	l.premises = l.takeHeaded(premiseHeadings(), anyColumn)
	l.global = l.takeHeaded(globalHeadings(), anyColumn)
	l.findFormulas()
	l.verdict = l.takeHeaded(verdictHeadings(), column.mayHaveVerdicts)
	l.logic = l.takeHeaded(logicHeadings(), column.mayHaveLogics)
	l.name = l.takeHeaded(nameHeadings(), anyColumn)
	switch {
	case l.formula == absent:
		return l
	case !headed:
		l.guess()
	case l.verdict == absent:
		l.findLogicColumns()
		if len(l.byLogic) > 0 && l.logic != absent {
			l.note("%s is not used, since logics head the verdicts; keep one or the other", l.describe(l.logic))
		}
	}
	if !l.isOurs() {
		l.doubtUnused()
	}
	return l
}

// isOurs reports whether loeb crosscheck wrote the table, whose other columns are then known to be reports.
func (l *layout) isOurs() bool {
	has := func(title string) bool {
		return slices.ContainsFunc(l.columns, func(c column) bool { return c.title == title })
	}
	return has("place") && has("stated") && has("disagreement")
}

func (l *layout) findFormulas() {
	l.formula = l.takeHeaded(formulaHeadings(), anyColumn)
	if l.formula != absent {
		return
	}
	l.formula = l.takeHeaded(otherFormulaHeadings(), column.hasFormulas)
	most := 1
	for _, c := range l.columns {
		if !c.used {
			most = max(most, c.signs)
		}
	}
	if l.formula == absent {
		l.formula = l.take(func(c column) bool { return c.signs == most })
	}
	if l.formula == absent { // atoms, or formulas in words
		l.formula = l.takeHeaded(otherFormulaHeadings(), func(column) bool { return len(l.columns) > 1 && l.premises != absent })
	}
	other := slices.IndexFunc(l.columns, func(c column) bool { return !c.used && 2*c.signs > c.filled })
	if l.formula != absent && other != absent {
		l.note(`the formulas are read from %s, and not from %s; head the right one "formula"`, l.describe(l.formula), l.describe(other))
	}
}

// guess finds the other columns of a table with no header.
func (l *layout) guess() {
	const cure = `add a header, such as "name,formula,logic,verdict"`
	l.verdict = l.take(func(c column) bool { return c.looksLikeVerdicts() && c.verdicts > c.terse })
	first := &l.columns[0]
	if !first.used && (!first.looksLikeLogics() || first.axiomNames == first.logics) {
		l.name, first.used = 0, true
		if first.looksLikeLogics() || first.looksLikeVerdicts() && l.verdict == absent {
			l.note("column 1 is read as names, but may hold logics or verdicts; %s", cure)
		}
	}
	l.logic = l.take(column.looksLikeLogics)
	if l.logic != absent && l.columns[l.logic].axiomNames == l.columns[l.logic].logics {
		l.note("%s is read as logics, but may hold the names of axioms; %s", l.describe(l.logic), cure)
	}
	if l.verdict == absent {
		l.verdict = l.take(column.looksLikeVerdicts)
		if l.verdict != absent {
			l.note("%s is read as verdicts, but may hold numbers or names; %s", l.describe(l.verdict), cure)
		}
	}
	if i := l.take(func(c column) bool { return c.filled > 0 && !c.looksLikeVerdicts() && !c.looksLikeLogics() }); i != absent {
		l.note("%s is not read; %s", l.describe(i), cure)
	}
}

func (l *layout) findLogicColumns() {
	for i, c := range l.columns {
		logic, err := semantics.ParseLogic(headingLogic(c.title))
		isVariable := len(c.title) == 1 && c.title >= "a" && c.verdicts == c.terse // such as t for a time
		repeated := slices.ContainsFunc(l.byLogic, func(other logicColumn) bool { return other.logic == logic })
		if err == nil && !c.used && c.mayHaveVerdicts() && !isVariable && !repeated {
			l.byLogic = append(l.byLogic, logicColumn{place: i, logic: logic})
			l.columns[i].used = true
		}
	}
}

func (l *layout) doubtUnused() {
	hasVerdicts := l.verdict != absent || len(l.byLogic) > 0
	for i, c := range l.columns {
		name, logic := heading(c.title), headingLogic(c.title)
		_, lacking := semantics.ParseLogic(logic)
		mayBeCounts := hasVerdicts && c.verdicts == c.terse && logic == "" && !slices.Contains(verdictHeadings(), name)
		switch {
		case c.used || c.filled == 0:
		case logic != "" && lacking != nil && c.verdicts > 0:
			l.note("%s is not checked: %v", l.describe(i), lacking)
		case c.looksLikeVerdicts() && !mayBeCounts, !hasVerdicts && slices.Contains(verdictHeadings(), name):
			l.note(`%s may hold verdicts, but is not checked; the one to check is headed "verdict"`, l.describe(i))
		case c.looksLikeLogics(), l.logic == absent && slices.Contains(logicHeadings(), name):
			l.note(`%s may hold logics, but is not used; the one to use is headed "logic"`, l.describe(i))
		}
	}
}

// checkHeadings refuses a second column with a heading that is taken at its word.
func checkHeadings(header row) error {
	var seen []string
	for i := range header.cells {
		name := strings.ToLower(header.cell(i))
		if slices.Contains(seen, name) {
			return fmt.Errorf("two columns are headed %q", name)
		}
		if slices.Contains([]string{"formula", "verdict", "logic", "name"}, name) {
			seen = append(seen, name)
		}
	}
	return nil
}
