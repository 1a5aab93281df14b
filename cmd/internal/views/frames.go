package views

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/semantics"
)

const framesPerPage = 16

// largestListed keeps the frames of one size to some ten thousands.
func largestListed(logic semantics.Logic) int {
	switch {
	case logic.DecidedIn() == semantics.GL:
		return 8
	case logic.Requires(semantics.Transitive), logic.Requires(semantics.Euclidean), logic.Requires(semantics.Symmetric):
		return 6
	default:
		return 4
	}
}

type framesReply struct {
	Size    int           `json:"size"`
	Largest int           `json:"largest"`
	Total   int64         `json:"total"`
	Page    int           `json:"page"`
	Pages   int           `json:"pages"`
	Frames  []listedFrame `json:"frames"`
	Figure  *figure       `json:"figure"`
}

type listedFrame struct {
	Number int64 `json:"number"`
	Valid  *bool `json:"valid,omitempty"`
	// Model is the frame for the editor, under a valuation that refutes the formula if one does.
	Model string `json:"model"`
}

func framesView(ctx context.Context, r *request) (any, error) {
	q, err := r.optionalQuestion()
	if err != nil {
		return nil, err
	}
	out := &framesReply{Largest: largestListed(q.Logic)}
	out.Size = min(max(r.Size, 1), out.Largest)
	list := answer.FrameList{
		FrameOptions: enumerate.FrameOptions{Logic: q.Logic, Rooted: r.Rooted, Jobs: 1},
		Worlds:       out.Size,
		Marking:      q.Formula,
		MaxSteps:     q.MaxSteps,
	}
	out.Total, err = list.Count(ctx)
	if err != nil {
		return nil, err
	}
	out.Pages = pageCount(int(out.Total), framesPerPage)
	out.Page = r.page(out.Pages)
	page, err := list.Page(ctx, int64(out.Page*framesPerPage), framesPerPage)
	if loeb.IsLimit(err) {
		return nil, fmt.Errorf("choose fewer worlds or atoms: %w", err)
	}
	if err != nil {
		return nil, err
	}
	page.Total = out.Total
	for _, f := range page.Frames {
		m := f.Refutation
		if m == nil {
			m = f.WithRoot()
		}
		listed := listedFrame{Number: f.Number, Model: m.Typed()}
		if list.Marking != nil {
			listed.Valid = new(f.Validates())
		}
		out.Frames = append(out.Frames, listed)
	}
	out.Figure = r.draw(ctx, page.Picture)
	return out, nil
}
