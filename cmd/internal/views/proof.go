package views

import (
	"context"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

const maxDrawnTree = 300

type proofReply struct {
	Heading string       `json:"heading"`
	Tree    *sequentNode `json:"tree"`
	Figure  *figure      `json:"figure"`

	Rules map[string]answer.RuleStatement `json:"rules"`
	Notes []string                        `json:"notes,omitempty"`
}

func proofView(ctx context.Context, r *request) (any, error) {
	q, err := r.question()
	if err != nil {
		return nil, err
	}
	decision, err := answer.Prove(ctx, q, answer.ProofRequest{Kind: answer.SequentProof, Trace: true})
	if err != nil {
		return nil, err
	}
	if decision.Verdict == semantics.Unknown {
		return nil, decision.Stopped
	}
	tree, err := decision.Tree(ctx)
	if err != nil {
		return nil, err
	}
	out := &proofReply{
		Heading: decision.TreeHeading(),
		Tree:    sequentTree(tree),
		Rules:   style().Rules(noBreakSpace),
		Notes:   decision.TreeNotes(style()),
	}
	switch {
	case r.Download == "bussproofs":
		latex, err := decision.LaTeX(ctx, render.TeXOptions{})
		r.downloaded = &download{text: string(latex), err: err}
	case r.Tree:
		out.Figure = r.draw(ctx, func(o render.Options) (*render.Picture, error) {
			o.MaxWorlds = maxDrawnTree
			return decision.Picture(ctx, o)
		})
	case decision.Countermodel != nil:
		out.Figure = r.draw(ctx, func(o render.Options) (*render.Picture, error) {
			o.Global = q.Global
			return render.Countermodel(ctx, namedAsLabels(decision.Countermodel), q.Formula, o)
		})
	}
	return out, nil
}

// namedAsLabels gives the worlds of an open branch the names of its labels: w, w1, w2 and so on.
func namedAsLabels(m *semantics.Model) *semantics.Model {
	names := answer.Names(m, answer.AllWorlds(m))
	names[0] = "w"
	return m.WithNames(names)
}
