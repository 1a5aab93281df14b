package enumerate

import (
	"math/bits"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/kernel"
	"github.com/loeb-logic/loeb/semantics"
)

// stepsPerFrame is what it costs to generate a frame, in the kernel's steps.
const stepsPerFrame = 200

// A listing tries frames of growing size, each under every valuation.
type listing struct {
	worlds int   // every frame of up to so many worlds was tried
	frames int64 // their number

	countermodel *semantics.Model
	minimal      bool
	stopped      error // the limit that ended it early
}

// list goes up to most worlds, or to the first size that has a countermodel.
func list(table *formula.Table, kind family, most int, meter *budget.Meter) (l listing) {
	k := kernel.Compile(table)
	for size := 1; size <= most && l.countermodel == nil; size++ {
		if size > kind.largest() {
			l.stopped = &budget.Error{What: "the frames have", Limit: int64(kind.largest()), Unit: "worlds"}
			break
		}
		var frames int64
		l.countermodel, frames = smallest(k, kind, size, meter)
		if l.stopped = meter.Err(); l.stopped != nil {
			break
		}
		l.worlds, l.frames, l.minimal = size, l.frames+frames, l.countermodel != nil
	}
	return l
}

// smallest finds, among the countermodels of one size, the first with the
// fewest edges and then the fewest true atoms. No smaller size has one, so the
// world where the formula fails reaches every other.
func smallest(k *kernel.Kernel, kind family, size int, meter *budget.Meter) (_ *semantics.Model, frames int64) {
	var (
		best    relation
		failure kernel.Failure
		sees    []uint64
	)
	root := 0
	if kind.ordered() {
		root = size - 1
	}
	if !meter.Afford(k.Cost(size) + stepsPerFrame) {
		return nil, 0
	}
	kind.list(size, walk{func() bool { return true }, func(r relation) bool {
		if frames++; best == nil || r.edges() <= best.edges() {
			sees = r.widen(sees)
			next, found := k.Falsify(sees, root, true, meter)
			if found && (best == nil || r.edges() < best.edges() || bits.OnesCount64(next.Valuation) < bits.OnesCount64(failure.Valuation)) {
				best, failure = slices.Clone(r), next
			}
		}
		return meter.Spend(stepsPerFrame)
	}})
	if best == nil {
		return nil, frames
	}
	number := best.numbering(failure.World)
	return semantics.NewModel(best.frame(number), k.Valuation(failure.Valuation, number)).WithRoot(0), frames
}
