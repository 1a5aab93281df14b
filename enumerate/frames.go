package enumerate

import (
	"context"
	"fmt"
	"io"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/kernel"
	"github.com/loeb-logic/loeb/semantics"
)

// FrameOptions choose among the frames of one size. The zero value is all of GL's.
type FrameOptions struct {
	Logic  semantics.Logic
	Rooted bool // only frames in which some world reaches every other
	Trees  bool // only trees, closed under the logic's conditions; GL, Grz and IPC

	Validating *formula.Formula // only frames on which it is valid
	Refuting   *formula.Formula // only frames on which it is not

	// Shards cuts the frames into that many parts of about equal size, and
	// Shard, from 1, picks one.
	Shard, Shards int

	// Jobs is the number of goroutines, one to a core by default. It never
	// changes a result.
	Jobs int
}

// Frames calls visit with each frame on exactly so many worlds, once up to
// isomorphism, until it returns false. It needs constant memory. In GL and
// Grz, a world sees no world of a lower number.
func Frames(ctx context.Context, worlds int, o FrameOptions, visit func(*semantics.Frame) bool) error {
	if err := o.Check(worlds); err != nil {
		return err
	}
	return o.list(ctx, worlds, everyPart, func(r relation) bool {
		return visit(r.frame(r.numbering(worlds - 1)))
	})
}

// Count is the number of frames that [Frames] visits.
func Count(ctx context.Context, worlds int, o FrameOptions) (int64, error) {
	return o.spread(ctx, worlds, nil)
}

// WriteDigraph6 writes the frames that [Frames] visits in nauty's digraph6
// format, one to a line, and returns their number.
func WriteDigraph6(ctx context.Context, out io.Writer, worlds int, o FrameOptions) (int64, error) {
	return o.spread(ctx, worlds, out)
}

func (o FrameOptions) family() family {
	return family{logic: o.Logic, rooted: o.Rooted, trees: o.Trees}
}

// Check returns an error if the frames on so many worlds cannot be listed with these options.
func (o FrameOptions) Check(worlds int) error {
	sharded := o.Shard != 0 || o.Shards != 0
	if sharded && (o.Shard < 1 || o.Shard > o.Shards) {
		return fmt.Errorf("there is no shard %d of %d; shards are numbered from 1", o.Shard, o.Shards)
	}
	for _, f := range [...]*formula.Formula{o.Validating, o.Refuting} {
		if f == nil {
			continue
		}
		if err := o.Logic.Admits(f); err != nil {
			return err
		}
	}
	return o.family().check(worlds)
}

// inShard reports whether a part of the walk is in the chosen shard. The parts
// are dealt to the shards in turn.
func (o FrameOptions) inShard(part int) bool {
	return o.Shards == 0 || part%o.Shards == o.Shard-1
}

// list visits the chosen frames, in those parts of the shard that claim accepts.
func (o FrameOptions) list(ctx context.Context, worlds int, claim func() bool, visit func(relation) bool) error {
	meter := budget.NewMeter(ctx, "trying every valuation needs", budget.Unlimited)
	visit = o.filter(o.Refuting, semantics.Invalid, meter, visit)
	visit = o.filter(o.Validating, semantics.Valid, meter, visit)
	part := -1
	o.family().list(worlds, walk{
		claim: func() bool {
			part++
			if !meter.Spend(1) {
				return true // only a visit can end the walk, and the next one will
			}
			return o.inShard(part) && claim()
		},
		visit: func(r relation) bool { return meter.Spend(1) && visit(r) },
	})
	return meter.Err()
}

// These name the choices that the kernel's Falsify offers.
const (
	anyFailure      = false
	sparsestFailure = true
)

// filter returns a visitor that passes on to visit the frames on which f has
// the wanted verdict, or all frames if f is nil.
func (o FrameOptions) filter(
	f *formula.Formula, wanted semantics.Verdict, meter *budget.Meter, visit func(relation) bool,
) func(relation) bool {
	if f == nil {
		return visit
	}
	compiled := kernel.Compile(formula.Subformulas(o.Logic.Modal(f)))
	wantsFailure := wanted == semantics.Invalid
	var rows []uint64
	return func(r relation) bool {
		if len(r)*compiled.Atoms() > kernel.MaxVariables {
			meter.Stop(&budget.Error{What: "a valuation has", Limit: kernel.MaxVariables, Unit: "values"})
			return false
		}
		rows = r.kernelRows(rows)
		_, fails := compiled.Falsify(rows, 0, anyFailure, meter)
		if meter.Err() != nil {
			return false
		}
		if fails != wantsFailure {
			return true
		}
		return visit(r)
	}
}
