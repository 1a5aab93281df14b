package answer

import (
	"cmp"
	"context"

	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A FrameList is the frames on some number of worlds. They may be millions, so they are made as they are visited.
type FrameList struct {
	enumerate.FrameOptions
	Worlds int

	// Marking, if it is set, is tried on each frame, within MaxSteps. If that is 0 there is no limit.
	Marking  *formula.Formula
	MaxSteps int64
}

// A ListedFrame is one frame of a list.
type ListedFrame struct {
	*semantics.Frame
	Number int64 // from 1
	// Refutation is a model on the frame, at whose root the marking is false. It is nil if there is none.
	Refutation *semantics.Model
}

// Validates reports whether the marking of the list is valid on the frame.
func (f ListedFrame) Validates() bool { return f.Refutation == nil }

// WithRoot returns the frame as a model with no true atom. Its root is the first
// world that reaches the most worlds, and so all of them if the frame is rooted.
func (f ListedFrame) WithRoot() *semantics.Model {
	m := semantics.NewModel(f.Frame, nil)
	root, mostReached := 0, 0
	for w := 0; w < m.Len() && mostReached < m.Len(); w++ {
		reached, _ := m.Generated(w)
		if reached.Len() > mostReached {
			root = w
			mostReached = reached.Len()
		}
	}
	return m.WithRoot(root)
}

// Count is the number of frames.
func (l FrameList) Count(ctx context.Context) (int64, error) {
	return enumerate.Count(ctx, l.Worlds, l.FrameOptions)
}

// Each visits the frames after the first skip, until visit returns false.
func (l FrameList) Each(ctx context.Context, skip int64, visit func(ListedFrame) bool) error {
	var (
		number  int64
		failure error
	)
	limit := cmp.Or(l.MaxSteps, budget.Unlimited)
	err := enumerate.Frames(ctx, l.Worlds, l.FrameOptions, func(frame *semantics.Frame) bool {
		number++
		if number <= skip {
			return true
		}
		listed := ListedFrame{Frame: frame, Number: number}
		if l.Marking != nil {
			listed.Refutation, failure = falsify(ctx, frame, l.Marking, l.Logic, limit)
		}
		return failure == nil && visit(listed)
	})
	return cmp.Or(failure, err)
}

// A FramePage is some consecutive frames of a list.
type FramePage struct {
	Frames []ListedFrame
	// Total is the length of the list. The asker sets it, if the page may not be the whole.
	Total int64

	skipped int64
	marking *formula.Formula
}

// Page returns up to count frames, after the first skip.
func (l FrameList) Page(ctx context.Context, skip int64, count int) (*FramePage, error) {
	page := &FramePage{skipped: skip, marking: l.Marking}
	err := l.Each(ctx, skip, func(f ListedFrame) bool {
		page.Frames = append(page.Frames, f)
		return len(page.Frames) < count
	})
	return page, err
}

// Picture draws the frames on a grid.
func (p *FramePage) Picture(o render.Options) (*render.Picture, error) {
	page := render.Page{Skipped: p.skipped, Total: p.Total, Formula: p.marking}
	for _, f := range p.Frames {
		page.Frames = append(page.Frames, f.Frame)
		page.Valid = append(page.Valid, f.Validates())
	}
	return render.Gallery(page, o)
}
