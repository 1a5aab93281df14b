package enumerate

import (
	"math/bits"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/kernel"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// stepsPerFrame is what it costs to generate a frame, in the kernel's steps.
const stepsPerFrame = 200

// A listing is the result of trying frames of growing size, each under every valuation.
type listing struct {
	worlds int   // every frame of up to so many worlds was tried
	frames int64 // their number

	countermodel *semantics.Model
	minimal      bool  // every frame of the countermodel's size was tried
	stopped      error // the limit that ended the listing early
}

// list goes up to maxWorlds, or to the first size that has a countermodel.
//
// A global premise is asked of all the worlds that the root reaches. That is every
// world, since no smaller size has a countermodel.
func list(table *formula.Table, global *formula.Formula, kind family, maxWorlds int, meter *budget.Meter) listing {
	compiled := kernel.Compile(table)
	f := table.Formula(table.Last())
	var result listing
	for size := 1; size <= maxWorlds && result.countermodel == nil; size++ {
		if size > kind.largest() {
			result.stopped = &budget.Error{What: "the frames have", Limit: int64(kind.largest()), Unit: "worlds"}
			break
		}
		if global != nil {
			compiled = kernel.Compile(formula.Subformulas(posed.Locally(f, global, kind.logic, size)))
		}
		countermodel, frames := smallestOfSize(compiled, kind, size, meter)
		result.countermodel = kind.logic.TranslateBack(countermodel)
		result.stopped = meter.Err()
		if result.stopped != nil {
			break
		}
		result.worlds = size
		result.frames += frames
		result.minimal = countermodel != nil
	}
	return result
}

// A refutation is a frame, with a valuation and a world that make the formula false.
type refutation struct {
	frame   relation
	failure kernel.Failure
}

// smallerThan compares refutations of one size by their edges, and then by their true atoms.
func (r refutation) smallerThan(other refutation) bool {
	if r.frame.edges() != other.frame.edges() {
		return r.frame.edges() < other.frame.edges()
	}
	return r.trueAtoms() < other.trueAtoms()
}

func (r refutation) trueAtoms() int { return bits.OnesCount64(r.failure.Valuation) }

// model has the world where the formula fails as its root, world 0.
func (r refutation) model(compiled *kernel.Kernel) *semantics.Model {
	number := r.frame.numbering(r.failure.World)
	valuation := compiled.Valuation(r.failure.Valuation, number)
	return semantics.NewModel(r.frame.frame(number), valuation).WithRoot(0)
}

// smallestOfSize finds, among the countermodels of one size, the first with the
// fewest edges and then the fewest true atoms. It also counts the frames.
func smallestOfSize(compiled *kernel.Kernel, kind family, size int, meter *budget.Meter) (model *semantics.Model, frames int64) {
	if !meter.Afford(compiled.Cost(size) + stepsPerFrame) {
		return nil, 0
	}
	// No smaller size has a countermodel, so the formula can fail only at a world
	// that reaches every other. In an order, only the last world can do that.
	firstRoot := 0
	if kind.ordered() {
		firstRoot = size - 1
	}
	var best *refutation
	var rows []uint64
	try := func(r relation) bool {
		frames++
		if best == nil || r.edges() <= best.frame.edges() {
			rows = r.kernelRows(rows)
			failure, found := compiled.Falsify(rows, firstRoot, sparsestFailure, meter)
			next := refutation{frame: r, failure: failure}
			if found && (best == nil || next.smallerThan(*best)) {
				best = &refutation{frame: slices.Clone(r), failure: failure}
			}
		}
		return meter.Spend(stepsPerFrame)
	}
	kind.list(size, walk{claim: everyPart, visit: try})
	if best == nil {
		return nil, frames
	}
	return best.model(compiled), frames
}
