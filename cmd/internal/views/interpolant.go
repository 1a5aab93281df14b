package views

import (
	"context"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/render"
)

type interpolantRequest struct {
	Forget  string `json:"forget"` // atoms, parted by commas
	Weakest bool   `json:"weakest"`
}

type interpolantReply struct {
	Atoms []atomToForget `json:"atoms"`
	Notes []string       `json:"notes,omitempty"`
	// Problem says why there is no answer. The atoms can be chosen all the same.
	Problem string `json:"problem,omitempty"`

	Interpolant string          `json:"interpolant,omitempty"`
	Claim       string          `json:"claim,omitempty"`
	Evidence    string          `json:"evidence,omitempty"`
	Theorems    []linkedTheorem `json:"theorems,omitempty"`
	Caveat      string          `json:"caveat,omitempty"`

	// These are of an implication that is no theorem.
	Refuted string  `json:"refuted,omitempty"`
	Figure  *figure `json:"figure,omitempty"`
}

type atomToForget struct {
	Name      string `json:"name"`
	Forgotten bool   `json:"forgotten"`
}

// A linkedTheorem has its formula for a link too, unless that is too long.
type linkedTheorem struct {
	Statement string `json:"statement"`
	Formula   string `json:"formula,omitempty"`
}

func linkTheorem(theorem *loeb.Answer) linkedTheorem {
	return linkedTheorem{Statement: style().Theorem(theorem), Formula: linked(theorem.Formula)}
}

func interpolantView(ctx context.Context, r *request) (any, error) {
	q, err := r.question()
	if err != nil {
		return nil, err
	}
	echoed := len(r.notes.List()) // these stand under the input already
	var forgotten []*formula.Formula
	var found *answer.Interpolant
	if r.Forget == "" {
		found, err = answer.Interpolate(ctx, q)
	} else {
		forgotten, err = answer.ReadAtoms(r.Forget)
		if err != nil {
			return nil, err
		}
		found, err = answer.Forget(ctx, q, forgotten, r.Weakest)
	}
	out := &interpolantReply{Atoms: atomsToForget(q.Formula, forgotten), Notes: r.notes.List()[echoed:]}
	switch {
	case errors.Is(err, answer.ErrNoImplication):
		out.Problem = "type an implication A → B for Craig's interpolant, or choose atoms to forget"
	case err != nil:
		out.Problem = forThePage(err.Error())
	case found.Refutation != nil:
		out.Refuted = answer.NoInterpolant
		picture := func(o render.Options) (*render.Picture, error) { return found.Picture(ctx, o) }
		out.Figure = r.drawToFit(ctx, picture, sideways, withAtomsOnly)
	default:
		out.show(found)
	}
	return out, nil
}

func (out *interpolantReply) show(found *answer.Interpolant) {
	out.Interpolant = found.Formula.Brief(formula.Unicode, maxSymbols)
	out.Claim = found.Claim(style())
	out.Evidence = found.Evidence()
	out.Caveat = found.Caveat()
	for _, theorem := range found.Theorems {
		out.Theorems = append(out.Theorems, linkTheorem(theorem))
	}
}

// atomsToForget offers the first atoms of f, and any others that are forgotten already.
func atomsToForget(f *formula.Formula, forgotten []*formula.Formula) []atomToForget {
	offered := []atomToForget{}
	for i, atom := range answer.AtomsOf(f) {
		isForgotten := slices.ContainsFunc(forgotten, func(other *formula.Formula) bool { return other.Name() == atom.Name() })
		if i < maxUnknowns || isForgotten {
			offered = append(offered, atomToForget{Name: atom.String(), Forgotten: isForgotten})
		}
	}
	return offered
}
