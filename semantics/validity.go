package semantics

import (
	"cmp"
	"context"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/kernel"
)

// defaultFalsifySteps allows a few seconds.
const defaultFalsifySteps = 1 << 32

// FalsifyOptions are the options of [Frame.Falsify].
type FalsifyOptions struct {
	// MaxSteps bounds the work. A step is one subformula at one world under 64
	// valuations. The default is 2³².
	MaxSteps int64
}

// Falsify decides the paper's holds_in. It returns nil if a is valid on the
// frame, and otherwise a model on it with the fewest true atoms, false at its
// root. It tries every valuation, and fails at once if they are too many.
func (f *Frame) Falsify(ctx context.Context, a *formula.Formula, options FalsifyOptions) (*Model, error) {
	k := kernel.Compile(formula.Subformulas(a))
	meter := budget.NewMeter(ctx, "trying every valuation needs", cmp.Or(options.MaxSteps, defaultFalsifySteps))
	if !meter.Afford(k.Cost(f.Len())) {
		return nil, meter.Err()
	}
	if k.Atoms() == 0 { // one valuation, and perhaps a frame too large to close
		return NewModel(f, nil).rootedWhereFalse(ctx, a)
	}
	closed, sees := f.Closed(), make([]uint64, f.Len())
	for w := range sees {
		for _, x := range closed.list(w) {
			sees[w] |= 1 << x
		}
	}
	failure, found := k.Falsify(sees, 0, true, meter)
	if !found {
		return nil, meter.Err()
	}
	return NewModel(f, k.Valuation(failure.Valuation, func(w int) int { return w })).WithRoot(failure.World), nil
}

func (m *Model) rootedWhereFalse(ctx context.Context, a *formula.Formula) (*Model, error) {
	table := formula.Subformulas(a)
	truth, err := m.evaluate(ctx, table, false)
	for w := 0; err == nil && w < m.Len(); w++ {
		if !truth.Forces(w, table.Last()) {
			return m.WithRoot(w), nil
		}
	}
	return nil, err
}
