// Package saturation looks for a countermodel in layers, which may stand for exponentially many worlds.
//
// Going down from the root, it finds which literals the worlds of each layer may have to
// make true. Going up again, it eliminates each layer's own variables by resolution. What is left
// says which asks that layer cannot answer, and so becomes part of the layer before it.
//
// It checks nothing itself, and never shows that a formula is valid.
package saturation

import (
	"errors"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/layered"
	"github.com/loeb-logic/loeb/internal/posed"
)

// ErrNoModel says that the search has ended with no model.
var ErrNoModel = errors.New("there is no model in layers")

// A Search can be stopped and continued.
//
// Boxes that are passed on, and premises, can call for layers without end. So it
// tries as many layers as the formula is deep, and then twice as many, and so on.
type Search struct {
	claim      layered.Claim
	most       int  // how many layers the present try may have
	isCutShort bool // more were called for
	open       int  // how many of them, from the first, have no clauses yet; 0 if they are not planned
}

// New starts a search that fills in the model of a claim.
func New(claim layered.Claim) *Search {
	return &Search{claim: claim, most: posed.ModalDepth(claim.Table) + 1}
}

// Continue works until it has a model, or ends with ErrNoModel, or the meter stops.
// After that last it may be called again, and has lost only its work on one layer.
func (s *Search) Continue(meter *budget.Meter) (*layered.Model, error) {
	for {
		if s.open == 0 {
			s.isCutShort = plan(s.claim, s.most, meter)
			if meter.Err() != nil {
				return nil, meter.Err()
			}
			s.open = len(s.claim.Layers)
		}
		isEmpty := saturate(s.claim, s.open-1, meter)
		if meter.Err() != nil {
			return nil, meter.Err()
		}
		s.open--
		switch {
		case s.open > 0:
		case !isEmpty:
			return s.claim.Model, nil
		// In GL a path needs no more steps than there are boxes. Elsewhere one that does is likely to need a loop.
		case !s.isCutShort || s.most > len(s.claim.Table.WithOp(formula.OpBox)):
			return nil, ErrNoModel
		default:
			s.most *= 2
		}
	}
}
