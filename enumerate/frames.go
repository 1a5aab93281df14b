package enumerate

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/kernel"
	"github.com/loeb-logic/loeb/semantics"
)

// FrameOptions choose among the frames of one size. The zero value is all of GL's.
type FrameOptions struct {
	Logic  semantics.Logic
	Rooted bool // only frames in which some world reaches every other
	Trees  bool // only trees, closed under the logic's conditions; GL and Grz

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
	return o.list(ctx, worlds, func() bool { return true }, func(r relation) bool {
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

func (o FrameOptions) family() family { return family{o.Logic, o.Rooted, o.Trees} }

// Check returns an error if the frames on so many worlds cannot be listed with these options.
func (o FrameOptions) Check(worlds int) error {
	if (o.Shard != 0 || o.Shards != 0) && (o.Shard < 1 || o.Shard > o.Shards) {
		return fmt.Errorf("there is no shard %d of %d; shards are numbered from 1", o.Shard, o.Shards)
	}
	return o.family().check(worlds)
}

// list visits the chosen frames, in those parts of the shard that claim accepts.
func (o FrameOptions) list(ctx context.Context, worlds int, claim func() bool, visit func(relation) bool) error {
	meter := budget.NewMeter(ctx, "trying every valuation needs", budget.Unlimited)
	visit = filter(o.Validating, true, meter, filter(o.Refuting, false, meter, visit))
	part := -1
	o.family().list(worlds, walk{
		claim: func() bool {
			part++
			// Once the meter stops, any part will do: its first frame ends the walk.
			return !meter.Spend(1) || (o.Shards == 0 || part%o.Shards == o.Shard-1) && claim()
		},
		visit: func(r relation) bool { return meter.Spend(1) && visit(r) },
	})
	return meter.Err()
}

// filter passes on the frames on which f is valid, or those on which it is not.
func filter(f *formula.Formula, valid bool, meter *budget.Meter, visit func(relation) bool) func(relation) bool {
	if f == nil {
		return visit
	}
	k := kernel.Compile(formula.Subformulas(f))
	var sees []uint64
	return func(r relation) bool {
		sees = r.widen(sees)
		_, fails := k.Falsify(sees, 0, false, meter)
		return meter.Err() == nil && (fails == valid || visit(r))
	}
}

const (
	partsPerBatch = 16 // a goroutine takes so many parts in a row
	piecesAhead   = 16 // and is at most so many pieces ahead of the writer
	pieceBytes    = 64 << 10
	longestLine   = 3 + (maxTree*maxTree+5)/6
)

// A piece is some of the result of a batch. Batches differ too much in size
// for their buffers to be reused whole.
type piece struct {
	count int64
	text  []byte
	last  bool // of its batch
}

// spread deals batches to goroutines in turn, and collects them in the same
// order. It writes the frames to out, unless that is nil.
func (o FrameOptions) spread(ctx context.Context, worlds int, out io.Writer) (total int64, err error) {
	if err := o.Check(worlds); err != nil {
		return 0, err
	}
	group, ctx := errgroup.WithContext(ctx)
	results := make([]chan piece, max(1, min(cmp.Or(o.Jobs, runtime.GOMAXPROCS(0)), runtime.NumCPU())))
	spare := make(chan []byte, len(results)*(piecesAhead+2))
	for job := range results {
		results[job] = make(chan piece, piecesAhead)
		group.Go(func() error {
			defer close(results[job])
			return o.produce(ctx, worlds, job, len(results), out != nil, results[job], spare)
		})
	}
	group.Go(func() error {
		for turn := 0; ; {
			next, ok := <-results[turn%len(results)]
			if !ok {
				return nil
			}
			if total += next.count; len(next.text) > 0 {
				if _, err := out.Write(next.text); err != nil {
					return err
				}
				spare <- next.text[:0]
			}
			if next.last {
				turn++
			}
		}
	})
	err = group.Wait()
	return total, err
}

func (o FrameOptions) produce(ctx context.Context, worlds, job, jobs int, write bool, results chan<- piece, spare <-chan []byte) error {
	var current piece
	part, open := -1, false
	send := func(last bool) {
		current.last = last
		select {
		case results <- current:
		case <-ctx.Done():
		}
		current = piece{}
	}
	err := o.list(ctx, worlds, func() bool {
		if part++; part%partsPerBatch == 0 {
			if open {
				send(true)
			}
			open = part/partsPerBatch%jobs == job
		}
		return open
	}, func(r relation) bool {
		if current.count++; write {
			if current.text == nil {
				select {
				case current.text = <-spare:
				default:
					current.text = make([]byte, 0, pieceBytes)
				}
			}
			if current.text = r.appendDigraph6(current.text); len(current.text) > pieceBytes-longestLine {
				send(false)
			}
		}
		return true
	})
	if open && err == nil {
		send(true)
	}
	return cmp.Or(err, context.Cause(ctx))
}
