package render

import (
	"errors"
	"maps"
	"slices"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

// This file draws the needed part of a canonical model, to be read on a slide. Each
// world says what called for it, and has its atoms and boxes, which settle the rest
// of its list. Each false box names its witness.

const (
	// The widths of a world's lines. Wide worlds stack well, and narrow ones stand side by side.
	wideColumns   = 34
	narrowColumns = 18
	// maxBoxes is the most true boxes, and the most false ones, that a world shows.
	maxBoxes = 12
)

type neededDrawing struct {
	*Picture
	model   *canonical.Model
	table   *formula.Table
	columns int
	name    *formula.Formula // stands for the whole formula
}

// Needed draws a model from [canonical.BuildNeeded].
func Needed(m *canonical.Model, o Options) (*Picture, error) {
	if !m.IsNeededPart() {
		return nil, errors.New("the model is a whole canonical model, not a needed part")
	}
	if err := o.admit(m.Len(), "worlds", "--world W explains one of them"); err != nil {
		return nil, err
	}
	best, err := drawNeeded(m, o, wideColumns)
	if err != nil || !o.Landscape {
		return best, err
	}
	for _, way := range [...]Direction{o.Direction, Right} {
		for _, columns := range [...]int{wideColumns, narrowColumns} {
			turned := o
			turned.Direction = way
			other, err := drawNeeded(m, turned, columns)
			if err != nil {
				return nil, err
			}
			if other.fitsSlideBetter(best) {
				best = other
			}
		}
	}
	return best, nil
}

func drawNeeded(m *canonical.Model, o Options, columns int) (*Picture, error) {
	asked := o.Logic
	o.Logic = m.Logic() // whose relation is drawn
	d := &neededDrawing{Picture: newPicture(o), model: m, table: m.Table(), columns: columns}
	f := d.table.Formula(d.table.Last())
	d.legend.reserve(f)
	d.reservePremises()
	d.name = d.legend.fresh("A")
	if !o.NoCaption {
		d.say(formulaText(d.name), " = ", d.legend.write(f, captionColumns))
	}
	d.sayPremises()
	d.say("The needed part of its canonical model in ", m.Logic(), " has ", plural.Of(m.Len(), "world"), ".")
	if asked != m.Logic() {
		d.sayTranslated(asked, m.Logic())
	}
	if err := d.drawWorlds(m.Kripke(), noGroup); err != nil {
		return nil, err
	}
	for w := range m.Len() {
		d.label(w)
	}
	d.fadeUncalled()
	return d.Picture, nil
}

func (p *Picture) sayTranslated(asked, decidedIn semantics.Logic) {
	if asked == semantics.IPC {
		p.say("The formula is Gödel's translation into Grz.")
		asked = semantics.Grz
	}
	p.say(asked, " is decided in ", decidedIn, ", with each ", math("□", `\Box`), " read as ", math("⊡", `\boxdot`), ".")
}

func (d *neededDrawing) world(w int) text { return worldText(d.model.Kripke().Name(w)) }

func (d *neededDrawing) label(w int) {
	d.keepNameOnly(w)
	d.addLine(w, line{text: d.origin(w), tone: accent})
	if d.showsAll(d.table) {
		d.addWholeList(w)
		return
	}
	var atoms []text
	for _, id := range d.table.WithOp(formula.OpAtom) {
		atoms = append(atoms, formulaText(d.table.Sentence(id.Is(d.model.Has(w, id.Is(true))))))
	}
	d.addWrapped(w, atoms, ink)
	if d.options.Labels != AtomLabels {
		d.addBoxes(w)
	}
}

// origin says why a world is there.
func (d *neededDrawing) origin(w int) text {
	call, called := d.model.CallFor(w)
	switch {
	case !called:
		return join("extends ", formulaText(formula.Not(d.name)))
	case call.Serial:
		return join("for a successor of ", d.world(call.World))
	default:
		return join("for ", d.denial(call.Box), " in ", d.world(call.World))
	}
}

// denial writes a false box. It is a diamond, if the formula has it as one.
func (d *neededDrawing) denial(box formula.ID) text {
	typed := d.table.Formula(box)
	if negation, found := d.table.Find(formula.Not(typed)); found && d.table.Formula(negation).Op() == formula.OpDiamond {
		d.say(math("◇", `\Diamond`), " is ", math("¬□¬", `\neg\Box\neg`), ", a false box.")
		return d.legend.write(d.table.Formula(negation), labelColumns)
	}
	return join(math("¬", `\neg`), d.legend.write(typed, labelColumns))
}

func (d *neededDrawing) addWrapped(w int, items []text, t tone) {
	for _, l := range wrap(items, d.columns) {
		l.tone = t
		d.addLine(w, l)
	}
}

// addBoxes writes the true boxes of a world, and then the false ones.
func (d *neededDrawing) addBoxes(w int) {
	var held, denied []formula.ID
	for _, box := range d.table.WithOp(formula.OpBox) {
		if d.model.Has(w, box.Is(true)) {
			held = append(held, box)
		} else {
			denied = append(denied, box)
		}
	}
	var boxes []text
	for _, box := range held[:min(len(held), maxBoxes)] {
		boxes = append(boxes, d.legend.write(d.table.Formula(box), labelColumns))
	}
	d.addWrapped(w, boxes, truth)
	d.addMore(w, len(held), "true", truth)
	d.addDenied(w, denied[:min(len(denied), maxBoxes)])
	d.addMore(w, len(denied), "false", falsehood)
}

// addMore counts the boxes of one value that are left out, if any are.
func (d *neededDrawing) addMore(w, boxes int, value string, t tone) {
	if boxes > maxBoxes {
		d.addLine(w, line{text: join("and ", boxes-maxBoxes, " more ", value), tone: t})
	}
}

// addDenied writes false boxes, with those together that have one witness.
func (d *neededDrawing) addDenied(w int, boxes []formula.ID) {
	served := map[int][]text{}
	for _, box := range boxes {
		witness, _ := d.model.Witness(w, box) // the truth lemma has been checked, so there is one
		served[witness] = append(served[witness], d.denial(box))
	}
	for _, witness := range slices.Sorted(maps.Keys(served)) {
		denials := served[witness]
		last := &denials[len(denials)-1]
		*last = join(*last, ": witness ", d.world(witness))
		d.addWrapped(w, denials, falsehood)
	}
}

// addWholeList writes each subformula or its negation.
func (d *neededDrawing) addWholeList(w int) {
	for id := range formula.ID(d.table.Len()) {
		written := d.legend.write(d.table.Formula(id), labelColumns)
		d.addLine(w, forcing(d.model.Has(w, id.Is(true)), written))
	}
}

// fadeUncalled dashes the arrows that no false box needs, and that only the standard
// relation adds. Under transitivity an arrow stands for whole paths, and in a cluster none is drawn, so none is dashed.
func (d *neededDrawing) fadeUncalled() {
	if d.model.Logic().Conditions()&(semantics.Transitive|semantics.Euclidean) != 0 {
		return
	}
	used := d.neededEdges()
	for i := range d.edges {
		e := &d.edges[i]
		forwards := used[[2]int{e.from.node, e.to.node}]
		backwards := e.stroke == bothWays && used[[2]int{e.to.node, e.from.node}]
		if !forwards && !backwards {
			e.faded = true
			d.say("Dashed arrows are in the relation, but the proof does not use them.")
		}
	}
}

// neededEdges are those to witnesses, and in a serial logic one more from each world that has no other.
func (d *neededDrawing) neededEdges() map[[2]int]bool {
	used := map[[2]int]bool{}
	for w := range d.model.Len() {
		lacksSuccessor := d.model.Logic().Requires(semantics.Serial)
		for _, box := range d.table.WithOp(formula.OpBox) {
			if witness, denied := d.model.Witness(w, box); denied {
				used[[2]int{w, witness}] = true
				lacksSuccessor = false
			}
		}
		if lacksSuccessor {
			first := d.model.Kripke().Frame().Successors(w)[0]
			used[[2]int{w, first}] = true
		}
	}
	return used
}
