package render

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// maxLabels bounds the formulas in one world. Past it the picture has atoms alone.
const maxLabels = 80

// Model draws a model. If f is not nil, each world says whether it forces f.
func Model(ctx context.Context, m *semantics.Model, f *formula.Formula, o Options) (*Picture, error) {
	p := newPicture(o)
	if f != nil {
		p.legend.reserve(f)
	}
	if f != nil && !fits(f, labelColumns) {
		p.legend.define(f, p.legend.fresh("A"))
	}
	return p, p.drawModel(ctx, m, f, true)
}

// Countermodel draws a model at whose root f is false, with the reason.
func Countermodel(ctx context.Context, m *semantics.Model, f *formula.Formula, o Options) (*Picture, error) {
	p := newPicture(o)
	p.state(f, math("⊬", `\nvdash`))
	return p, p.drawModel(ctx, m, f, false)
}

// Theorem states that f is a theorem, for when there is nothing else to draw.
func Theorem(f *formula.Formula, o Options) *Picture {
	o.NoCaption = false
	p := newPicture(o)
	p.state(f, math("⊢", `\vdash`))
	p.addNode(node{lines: []line{{text: words("No countermodel")}}})
	return p
}

func (p *Picture) state(f *formula.Formula, turnstile text) {
	if p.legend.reserve(f); !p.options.NoCaption {
		p.say(math(p.options.Logic.String(), `\mathsf{`+p.options.Logic.String()+`}`), " ", turnstile, " ", p.legend.write(f, captionColumns))
	}
}

// drawModel adds the worlds and edges. If everywhere is set, each world says
// whether it forces f; otherwise only the root's reasons are given.
func (p *Picture) drawModel(ctx context.Context, m *semantics.Model, f *formula.Formula, everywhere bool) error {
	if err := p.options.admit(m.Len(), 1, "worlds", "loeb quotient --generated W makes a model smaller"); err != nil {
		return err
	}
	p.drawWorlds(m, 0)
	if f == nil {
		return nil
	}
	table := formula.Subformulas(f)
	values, err := m.Evaluate(ctx, table)
	if err != nil {
		return err
	}
	shown := p.chooseLabels(m, table, values, everywhere)
	if shown == nil && !everywhere {
		return nil
	}
	for w := range m.Len() {
		n := &p.nodes[w]
		if shown != nil && !everywhere {
			n.lines = n.lines[:1]
			for _, atom := range m.Atoms(w) { // a true atom is never left out
				if id, ok := table.Find(formula.Atom(atom)); !ok || !slices.Contains(shown[w], id) {
					n.lines = append(n.lines, forcing(true, nameText(atom)))
				}
			}
		}
		if everywhere {
			n.lines = append(n.lines, forcing(values.Forces(w, table.Last()), p.mainLabel(f)))
		}
		for i := 0; shown != nil && i < len(shown[w]); i++ {
			if id := shown[w][i]; !everywhere || id != table.Last() && table.Node(id).Op != formula.OpAtom {
				n.lines = append(n.lines, forcing(values.Forces(w, id), p.legend.write(table.Formula(id), labelColumns)))
			}
		}
	}
	return nil
}

func (p *Picture) mainLabel(f *formula.Formula) text {
	if fits(f, labelColumns) {
		return formulaText(f)
	}
	return formulaText(p.legend.name(f))
}

func forcing(value bool, what text) line {
	if value {
		return line{text: join(math("⊩", `\Vdash`), " ", what), tone: truth}
	}
	return line{text: join(math("⊮", `\nVdash`), " ", what), tone: falsehood}
}

// drawWorlds adds a model with its true atoms, and returns its first node.
func (p *Picture) drawWorlds(m *semantics.Model, group int) int {
	first := len(p.nodes)
	root, rooted := m.Root()
	for w := range m.Len() {
		var atoms []text
		for _, atom := range m.Atoms(w) {
			atoms = append(atoms, nameText(atom))
		}
		p.addNode(node{name: m.Name(w), anchor: fmt.Sprint("world-", first+w), marked: rooted && w == root, group: group,
			lines: append([]line{{text: worldText(m.Name(w)), bold: true}}, wrap(atoms, labelColumns)...)})
	}
	p.drawRelation(m.Frame(), first, root)
	return first
}

// chooseLabels lists the subformulas to write in each world, or is nil for atoms alone.
func (p *Picture) chooseLabels(m *semantics.Model, table *formula.Table, values *semantics.Truth, everywhere bool) [][]formula.ID {
	root, rooted := m.Root()
	shown := make([][]formula.ID, m.Len())
	switch {
	case p.options.Labels == AllLabels && table.Len() <= maxLabels:
		for w := range shown {
			for id := range formula.ID(table.Len()) {
				shown[w] = append(shown[w], id)
			}
		}
		return shown
	case p.options.Labels == AtomLabels || everywhere && !rooted:
		return nil
	}
	var underDiamond semantics.Claim // ◇A is shown as it was typed, in place of its box
	for c := range values.Support(values.Claim(root, table.Last())) {
		id := c.Literal.ID()
		switch op := table.Formula(id).Op(); {
		case op == formula.OpDiamond:
			underDiamond = values.Reasons(c)[0]
		case op == formula.OpBox && c == underDiamond, op != formula.OpBox && op != formula.OpAtom:
			continue
		}
		if shown[c.World] = append(shown[c.World], id); len(shown[c.World]) > maxLabels/4 {
			p.say("Each world shows the atoms that are true there.")
			return nil
		}
	}
	for _, ids := range shown { // atoms first
		slices.SortStableFunc(ids, func(a, b formula.ID) int { return min(table.Node(a).Op.Arity(), 1) - min(table.Node(b).Op.Arity(), 1) })
	}
	return shown
}
