package views

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

const (
	// maxEditable is the most worlds that the editor takes, and maxArrows the most edges that it draws. Together they fit one request.
	maxEditable = 500
	maxArrows   = 3000
	// maxCompared is the most worlds in a model whose bisimulations are shown.
	maxCompared = 24
	// maxAtoms is the most that a reply lists.
	maxAtoms = 24
)

// An editorRequest has the fields of the canvas. With no task, the reply is a [modelReply].
type editorRequest struct {
	// Task is read, decide, check, tidy or save. For the last three the model is in JSON.
	Task     string       `json:"task"`
	Packed   []byte       `json:"packed"`   // the file to read, in gzip
	AsDrawn  bool         `json:"as_drawn"` // its edges stay, though some follow from others
	Places   [][2]float64 `json:"places"`
	Selected string       `json:"selected"` // the name of a world
	Marked   *int         `json:"marked"`   // the row of a subformula
	Format   string       `json:"format"`   // to save in
}

// readModel reads one of two models that are to be compared.
func (r *request) readModel(text, which string) (*semantics.Model, error) {
	return r.readModelUpTo(maxCompared, text, which)
}

func (r *request) readModelUpTo(worlds int, text, which string) (*semantics.Model, error) {
	m, err := semantics.ModelParser{Logic: r.Logic, Note: r.notes.DoubtsIn("in the " + which)}.Parse(text)
	if err != nil {
		return nil, fmt.Errorf("in the %s, %w", which, err)
	}
	return m, admitWorlds(m, which, worlds)
}

func admitWorlds(m *semantics.Model, which string, most int) error {
	if m.Len() > most {
		return fmt.Errorf("the %s has more than %d worlds; the loeb command takes larger ones", which, most)
	}
	return nil
}

type modelReply struct {
	findings
	Model  *semantics.Model `json:"model"` // with the whole relation
	Typed  string           `json:"typed"`
	Names  []string         `json:"names"`
	Atoms  []string         `json:"atoms"`
	Figure *figure          `json:"figure"`
	Mended string           `json:"mended,omitempty"`
}

// findings say how a model stands to the logic and the formula.
type findings struct {
	// Notes are about the model. Those about the formula stand under its input.
	Notes []string `json:"notes,omitempty"`

	Broken string `json:"broken,omitempty"`
	Repair string `json:"repair,omitempty"` // what the button says

	Truth        []truthRow `json:"truth"`
	Countermodel bool       `json:"countermodel"`
	Status       string     `json:"status"`

	mended     *semantics.Model   // nil if nothing is broken
	evaluation *answer.Evaluation // nil if there is no formula
}

type truthRow struct {
	Text   string `json:"text"`
	Values []bool `json:"values"`
}

func modelView(ctx context.Context, r *request) (any, error) {
	if r.Task != "" {
		return r.editorTask(ctx)
	}
	q, err := r.optionalQuestion()
	if err != nil {
		return nil, err
	}
	ofTheFormula := len(r.notes.List())
	m, err := r.readModelUpTo(maxEditable, r.Model, "model")
	if err != nil {
		return nil, err
	}
	m = spellOut(m)
	found, err := r.examine(ctx, q, m)
	if err != nil {
		return nil, err
	}
	out := &modelReply{findings: *found, Model: m, Typed: m.Typed(), Atoms: found.formulaAtoms()}
	out.Notes = r.notes.List()[ofTheFormula:]
	if found.mended != nil {
		out.Mended = spellOut(found.mended).Typed()
	}
	for w := range m.Len() {
		out.Names = append(out.Names, textwidth.Subscript(m.Name(w)))
		out.Atoms = append(out.Atoms, m.Atoms(w)...)
	}
	slices.Sort(out.Atoms)
	out.Atoms = slices.Compact(out.Atoms)
	out.Atoms = out.Atoms[:min(len(out.Atoms), maxAtoms)]
	out.Figure = r.draw(ctx, func(o render.Options) (*render.Picture, error) {
		o.Labels = render.AtomLabels
		return render.Model(ctx, m, q.Formula, o)
	})
	return out, nil
}

func spellOut(m *semantics.Model) *semantics.Model { return m.WithFrame(m.Frame().Closed()) }

func (r *request) examine(ctx context.Context, q answer.Question, m *semantics.Model) (*findings, error) {
	found := &findings{Truth: []truthRow{}, Status: "Type a formula to see where it is true."}
	if violation := answer.Misfit(m, q.Logic); violation != nil {
		repair := answer.Mend(style(), m, q.Logic)
		found.Broken = fmt.Sprintf("Not a model of %s, as %s.", q.Logic, violation)
		found.Repair = repair.Action
		found.mended = repair.Model
	}
	if q.Formula == nil {
		return found, nil
	}
	earlier := len(r.notes.List())
	e, err := answer.Evaluate(ctx, q, m)
	if err != nil {
		return nil, err
	}
	found.evaluation = e
	found.Notes = r.notes.List()[earlier:]
	found.Countermodel, found.Status = e.AsCountermodel(ctx)
	for id := firstRow(e.Table); id <= e.Table.Last(); id++ {
		row := truthRow{Text: style().Brief(e.Table.Formula(id))}
		for w := range m.Len() {
			row.Values = append(row.Values, e.Truth.Forces(w, id))
		}
		found.Truth = append(found.Truth, row)
	}
	return found, nil
}

// formulaAtoms lists those of the formula and of the premises.
func (f *findings) formulaAtoms() []string {
	if f.evaluation == nil {
		return []string{}
	}
	q := f.evaluation.Question
	if q.Global != nil {
		return atomNames(formula.And(q.Global, q.Formula))
	}
	return atomNames(q.Formula)
}
