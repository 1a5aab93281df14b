package views

import (
	"context"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type askReply struct {
	Echo     string `json:"echo"`
	Premises string `json:"premises,omitempty"`
	// Remarks has the translation of IPC, and what else is worth knowing beside the verdict.
	Remarks   []string          `json:"remarks,omitempty"`
	Verdict   semantics.Verdict `json:"verdict"`
	Agreement string            `json:"agreement"`
	Problems  []string          `json:"problems,omitempty"`
	Engines   [][2]string       `json:"engines"`
	Match     string            `json:"match,omitempty"` // how worlds and classes were compared, if not as lists

	Heading string   `json:"heading,omitempty"` // of the evidence
	Figure  *figure  `json:"figure,omitempty"`
	Worlds  []string `json:"worlds,omitempty"` // in words, if there is no picture
	Model   string   `json:"model,omitempty"`
	// Details has one entry for each world of the picture.
	Details []worldInModel `json:"details,omitempty"`
	Tree    *sequentNode   `json:"tree,omitempty"`
}

type worldInModel struct {
	Name        string `json:"name"`
	Description string `json:"description"`
	// Canonical is the canonical world with the same subformulas, which are its List.
	Canonical *worldLink `json:"canonical,omitempty"`
	List      []string   `json:"list,omitempty"`
}

func askView(ctx context.Context, r *request) (any, error) {
	q, err := r.question()
	if err != nil {
		return nil, err
	}
	ofTheReading := len(r.notes.List())
	report := answer.Check(ctx, q)
	out := &askReply{Echo: style().Formula(q.Formula), Verdict: report.Verdict, Agreement: report.Consensus(), Problems: report.Problems}
	for _, e := range report.Engines {
		out.Engines = append(out.Engines, [2]string{string(e.Engine), forThePage(report.Finding(style(), e))})
	}
	out.Premises = q.Premises(style())
	out.Remarks = append(q.Translation(style()), r.notes.List()[ofTheReading:]...)
	out.Match = forThePage(report.SymbolicFinding())
	switch {
	case report.Verdict == semantics.Invalid:
		return out, out.showCountermodel(ctx, r, report)
	case report.Verdict == semantics.Valid && report.Derivation != nil:
		out.Heading = "A " + answer.ProofName(report.Derivation, q.Logic)
		out.Tree = sequentTree(report.Derivation)
	case report.Verdict == semantics.Valid && report.Certificate != nil:
		out.Heading = "A " + answer.ProofName(report.Certificate, q.Logic)
	}
	return out, nil
}

func (out *askReply) showCountermodel(ctx context.Context, r *request, report *answer.Report) error {
	m := report.Countermodel
	out.Heading = answer.WithSize(report.Heading(), m)
	if m.Len() <= maxEditable {
		out.Model = m.Typed()
	}
	out.Figure = r.drawToFit(ctx, func(o render.Options) (*render.Picture, error) { return report.Picture(ctx, o) }, sideways, withAtomsOnly)
	description := answer.DescribeCountermodel(m, report.Formula, report.Logic)
	if out.Figure.SVG != "" {
		return out.addDetails(ctx, report, description)
	}
	for w := range min(m.Len(), maxRows) {
		out.Worlds = append(out.Worlds, style().World(m, w)+": "+description.World(style(), w))
	}
	if closure := description.Closure(); closure != "" {
		out.Worlds = append(out.Worlds, closure)
	}
	return nil
}

func (out *askReply) addDetails(ctx context.Context, report *answer.Report, description answer.Description) error {
	numbers, err := report.CanonicalWorlds(ctx)
	if answer.IsFault(err) { // if only time is up, the answer stands without the links
		return err
	}
	m := report.Countermodel
	for w := range m.Len() {
		detail := worldInModel{Name: style().World(m, w), Description: description.World(style(), w)}
		if numbers != nil {
			whole := report.Canonical
			detail.Canonical = &worldLink{Number: numbers[w], Name: style().World(whole.Kripke(), numbers[w])}
			detail.List = style().Sentences(whole.Table(), whole.List(numbers[w]))
		}
		out.Details = append(out.Details, detail)
	}
	return nil
}
