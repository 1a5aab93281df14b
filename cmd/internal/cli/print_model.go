package cli

import (
	"strconv"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// model prints each world with its atoms and its edges.
func (p *printer) model(d answer.Description) {
	var rows [][]string
	for w := range p.limit(d.Model.Len(), screenRows) {
		rows = append(rows, []string{p.World(d.Model, w), d.World(p.Style, w)})
	}
	p.grid(rows)
	p.more(d.Model.Len()-len(rows), "world")
	if closure := d.Closure(); closure != "" {
		p.line("  %s", closure)
	}
}

// countermodel prints a model at whose root the formula is false, under a heading.
func (p *printer) countermodel(heading string, m *semantics.Model, q answer.Question) {
	root, _ := m.Root()
	p.line("\n%s, false at %s:", answer.WithSize(heading, m), p.World(m, root))
	p.model(answer.DescribeCountermodel(m, q.Formula, q.Logic))
}

// part prints the start of a countermodel that is too large to list.
func (p *printer) part(m *loeb.CompactModel) {
	part := answer.PartOf(m)
	p.line("\nThe start of a %s, checked, false at %s:", answer.CompactName(m), p.World(part.Model, 0))
	p.model(answer.Description{Model: part.Model, Cut: part.Cut})
	p.line("%s -o FILE.json saves it.", part.Size)
}

// pairs prints pairs that are sorted by their first world, one line for each.
func (p *printer) pairs(models [2]*semantics.Model, pairs []semantics.Pair) {
	var rows [][]string
	for len(pairs) > 0 && (p.whole || len(rows) < screenRows) {
		w := pairs[0][0]
		var partners []int
		for len(pairs) > 0 && pairs[0][0] == w {
			partners = append(partners, pairs[0][1])
			pairs = pairs[1:]
		}
		rows = append(rows, []string{p.World(models[0], w), p.Symbols("≈ ") + p.Worlds(models[1], partners)})
	}
	p.grid(rows)
	p.more(len(pairs), "pair")
}

// A truthTable sets the worlds of a model against subformulas.
type truthTable struct {
	model *semantics.Model
	table *formula.Table
	holds func(w int, id formula.ID) bool
	// starsRefuting puts a * after each world where the whole formula fails.
	starsRefuting bool
}

// Up to narrowTable worlds fit side by side.
const narrowTable = 16

func (p *printer) truthTable(t truthTable) {
	// If not all fit, the largest subformulas say the most.
	first := formula.ID(t.table.Len() - p.limit(t.table.Len(), screenRows/2))
	if t.model.Len() <= narrowTable {
		p.worldsAcross(t, first)
	} else {
		p.worldsDown(t, first)
	}
}

func (p *printer) worldsAcross(t truthTable, first formula.ID) {
	header := []string{""}
	for w := range t.model.Len() {
		header = append(header, p.tableHeading(t, w))
	}
	rows := [][]string{header}
	for id := first; id <= t.table.Last(); id++ {
		row := []string{p.Brief(t.table.Formula(id))}
		for w := range t.model.Len() {
			row = append(row, p.truthMark(t.holds(w, id)))
		}
		rows = append(rows, row)
	}
	p.grid(rows)
	p.more(int(first), "subformula")
}

// worldsDown numbers the subformulas in a legend, so that the columns are narrow.
func (p *printer) worldsDown(t truthTable, first formula.ID) {
	var legend [][]string
	header := []string{""}
	for id := first; id <= t.table.Last(); id++ {
		number := strconv.Itoa(int(id) + 1)
		header = append(header, number)
		legend = append(legend, []string{number, p.Brief(t.table.Formula(id))})
	}
	p.grid(legend)
	p.more(int(first), "subformula")
	p.line("")

	rows := [][]string{header}
	shown := p.limit(t.model.Len(), screenRows)
	for w := range shown {
		row := []string{p.tableHeading(t, w)}
		for id := first; id <= t.table.Last(); id++ {
			row = append(row, p.truthMark(t.holds(w, id)))
		}
		rows = append(rows, row)
	}
	p.grid(rows)
	p.more(t.model.Len()-shown, "world")
}

func (p *printer) tableHeading(t truthTable, w int) string {
	if t.starsRefuting && !t.holds(w, t.table.Last()) {
		return p.World(t.model, w) + "*"
	}
	return p.World(t.model, w)
}

func (p *printer) truthMark(holds bool) string {
	if holds {
		return p.Symbols("●")
	}
	return p.Symbols("·")
}
