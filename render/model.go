package render

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// These bound the formulas in one world: when all are asked for, and when they
// explain a value. Past the first only those that explain are written, and past
// the second only the atoms.
const (
	maxLabels  = 80
	maxReasons = 20
)

// smallerModel is the advice for a model that is too large to draw.
const smallerModel = "loeb quotient --generated W makes a model smaller"

// Model draws a model. If f is not nil, each world says whether it forces f.
func Model(ctx context.Context, m *semantics.Model, f *formula.Formula, o Options) (*Picture, error) {
	p := newPicture(o)
	if f != nil {
		p.legend.reserve(f)
		p.legend.reserveModel(m)
		if !fits(f, labelColumns) {
			p.legend.define(f, p.legend.fresh("A"))
		}
	}
	err := p.drawModel(ctx, m, f, p.labelWithValues)
	return p, err
}

// Countermodel draws a model at whose root f is false, with the reason.
func Countermodel(ctx context.Context, m *semantics.Model, f *formula.Formula, o Options) (*Picture, error) {
	p := newPicture(o)
	p.legend.reserveModel(m)
	p.state(f, math("⊬", `\nvdash`))
	err := p.drawModel(ctx, m, f, p.labelWithReasons)
	return p, err
}

// Part draws the start of a countermodel to f, with its atoms. cut has the worlds
// whose successors are left out, and size is a sentence on the whole.
func Part(m *semantics.Model, cut []int, f *formula.Formula, size string, o Options) (*Picture, error) {
	p := newPicture(o)
	p.legend.reserveModel(m)
	if fits(f, captionColumns) { // the legend of a long formula would dwarf the picture
		p.state(f, math("⊬", `\nvdash`))
	}
	p.say("This is the start of a countermodel in ", logicText(o.Logic), ".")
	p.say(words(size))
	if err := p.drawModel(context.Background(), m, nil, nil); err != nil {
		return nil, err
	}
	for _, w := range cut {
		p.addLine(w, line{text: words("and so on"), tone: muted})
	}
	return p, nil
}

// Theorem states that f is a theorem, for when there is nothing else to draw.
func Theorem(f *formula.Formula, o Options) *Picture {
	o.NoCaption = false
	p := newPicture(o)
	p.state(f, math("⊢", `\vdash`))
	p.addNode(node{lines: []line{{text: words("No countermodel")}}})
	return p
}

// state starts the caption with a line such as "GL ⊬ □p → p".
func (p *Picture) state(f *formula.Formula, turnstile text) {
	p.legend.reserve(f)
	p.reservePremises()
	if p.options.NoCaption {
		return
	}
	given := logicText(p.options.Logic)
	if p.options.Global != nil {
		given = join(given, ", ", gamma())
	}
	p.say(given, " ", turnstile, " ", p.legend.write(f, captionColumns))
	p.sayPremises()
}

func logicText(logic semantics.Logic) text {
	return math(logic.String(), `\mathsf{`+logic.String()+`}`)
}

func gamma() text { return math("Γ", `\Gamma`) }

func (p *Picture) reservePremises() {
	if p.options.Global != nil {
		p.legend.reserve(p.options.Global)
	}
}

// sayPremises adds a line for the global premises, if there are any.
func (p *Picture) sayPremises() {
	if p.options.Global != nil && !p.options.NoCaption {
		p.say(gamma(), " holds at every world: ", p.legend.write(p.options.Global, captionColumns))
	}
}

// An evaluation is a model with the value of each subformula of one formula at each world.
type evaluation struct {
	model   *semantics.Model
	formula *formula.Formula
	table   *formula.Table
	values  *semantics.Truth
	logic   semantics.Logic
}

// drawModel adds the worlds and edges, so that world w is node w. If there is a formula, it then calls label.
func (p *Picture) drawModel(ctx context.Context, m *semantics.Model, f *formula.Formula, label func(evaluation)) error {
	if err := p.options.admit(m.Len(), "worlds", smallerModel); err != nil {
		return err
	}
	if err := p.drawWorlds(m, noGroup); err != nil {
		return err
	}
	if f == nil {
		return nil
	}
	table := formula.Subformulas(f)
	values, err := m.EvaluateIn(ctx, table, p.options.Logic)
	if err != nil {
		return err
	}
	label(evaluation{model: m, formula: f, table: table, values: values, logic: p.options.Logic})
	return nil
}

// labelWithValues makes each world say, under its atoms, whether it forces the
// formula. Reasons follow, if there is a root whose value they can explain.
func (p *Picture) labelWithValues(e evaluation) {
	var shown [][]formula.ID
	if _, rooted := e.model.Root(); rooted || p.showsAll(e.table) {
		shown = p.chooseLabels(e)
	}
	whole := e.table.Last()
	for w := range e.model.Len() {
		p.addLine(w, forcing(e.values.Forces(w, whole), p.mainLabel(e.formula)))
		if shown == nil {
			continue
		}
		for _, id := range shown[w] {
			if id != whole && e.table.Node(id).Op != formula.OpAtom {
				p.addValue(e, w, id)
			}
		}
	}
}

// labelWithReasons writes in each world what it contributes to the value at the root, in place of its atoms.
func (p *Picture) labelWithReasons(e evaluation) {
	for w, ids := range p.chooseLabels(e) {
		p.keepNameOnly(w)
		for _, atom := range e.model.Atoms(w) { // a true atom is never left out
			if id, ok := e.table.Find(formula.Atom(atom)); !ok || !slices.Contains(ids, id) {
				p.addLine(w, forcing(true, nameText(atom)))
			}
		}
		for _, id := range ids {
			p.addValue(e, w, id)
		}
	}
}

// addValue makes world w say whether it forces a subformula.
func (p *Picture) addValue(e evaluation, w int, id formula.ID) {
	p.addLine(w, forcing(e.values.Forces(w, id), p.legend.write(e.table.Formula(id), labelColumns)))
}

// mainLabel is f, or one name for all of it.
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

// drawWorlds adds a model with its true atoms.
func (p *Picture) drawWorlds(m *semantics.Model, group int) error {
	first := len(p.nodes)
	p.addWorlds(m, group)
	root, _ := m.Root()
	if p.options.Logic == semantics.IPC && m.Check(semantics.IPC) == nil {
		p.say("An arrow leads to a later world, and what is forced stays forced.")
	}
	return p.drawRelation(m.Frame(), first, root)
}

// addWorlds is drawWorlds without the edges.
func (p *Picture) addWorlds(m *semantics.Model, group int) {
	first := len(p.nodes)
	root, rooted := m.Root()
	for w := range m.Len() {
		var atoms []text
		for _, atom := range m.Atoms(w) {
			atoms = append(atoms, nameText(atom))
		}
		heading := line{text: worldText(m.Name(w)), bold: true}
		p.addNode(node{
			name:   m.Name(w),
			lines:  append([]line{heading}, wrap(atoms, labelColumns)...),
			marked: rooted && w == root,
			anchor: fmt.Sprint("world-", first+w),
			group:  group,
		})
	}
}

// keepNameOnly takes the atoms out of the node of a world.
func (p *Picture) keepNameOnly(node int) { p.nodes[node].lines = p.nodes[node].lines[:1] }

func (p *Picture) showsAll(table *formula.Table) bool {
	return p.options.Labels == AllLabels && table.Len() <= maxLabels
}

// chooseLabels lists the subformulas to write in each world, or is nil for atoms alone.
func (p *Picture) chooseLabels(e evaluation) [][]formula.ID {
	switch {
	case p.showsAll(e.table):
		all := make([]formula.ID, e.table.Len())
		for id := range all {
			all[id] = formula.ID(id)
		}
		return slices.Repeat([][]formula.ID{all}, e.model.Len())
	case p.options.Labels == AtomLabels:
		return nil
	}
	shown := e.reasons()
	if shown == nil {
		p.say("Each world shows the atoms that are true there.")
	}
	return shown
}

// reasons lists for each world the atoms, and then the modal formulas, on which
// the value at the root rests. It is nil if some world has too many.
func (e evaluation) reasons() [][]formula.ID {
	root, _ := e.model.Root()
	atoms := make([][]formula.ID, e.model.Len())
	modal := make([][]formula.ID, e.model.Len())
	var underDiamond semantics.Claim // ◇A is shown as it was typed, and the box in ¬□¬A is not
	for c := range e.values.Support(e.values.Claim(root, e.table.Last())) {
		w, id := c.World, c.Literal.ID()
		switch e.table.Formula(id).Op() {
		case formula.OpAtom:
			atoms[w] = append(atoms[w], id)
		case formula.OpDiamond:
			modal[w] = append(modal[w], id)
			underDiamond = e.values.Reasons(c)[0]
		case formula.OpBox:
			if c != underDiamond {
				modal[w] = append(modal[w], id)
			}
		case formula.OpNot, formula.OpImp, formula.OpIff:
			if e.logic == semantics.IPC { // there they look at later worlds, as a box does
				modal[w] = append(modal[w], id)
			}
		}
		if len(atoms[w])+len(modal[w]) > maxReasons {
			return nil
		}
	}
	shown := make([][]formula.ID, e.model.Len())
	for w := range shown {
		shown[w] = slices.Concat(atoms[w], modal[w])
	}
	return shown
}
