// Package crosscheck runs many formulas through all the engines, and compares
// the verdicts with those that a file states or that another prover gives.
package crosscheck

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"
	"sync"
	"time"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/peer"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/semantics"
)

// An Item makes one problem of a run. It is called only if the item is in the shard.
type Item func() corpus.Problem

// A Run says how formulas are checked.
type Run struct {
	// The limits on each formula. One that is 0 is the default, which for time is none.
	MaxSteps     int64
	MaxCanonical int
	Timeout      time.Duration

	Against       *peer.Prover
	Shard, Shards int // from 1; both 0 for the whole
	Jobs          int
	// Batch is how many problems a goroutine takes at once: many if they are cheap.
	Batch int
}

// An Outcome is what became of one problem.
type Outcome struct {
	corpus.Problem
	Index   int64 // among all shards, from 0
	Verdict semantics.Verdict
	Reason  string // why it is unknown
	// Unanimous says that all four engines answered.
	Unanimous bool

	Theirs       semantics.Verdict
	TheirFailure *peer.Failure // why their verdict is unknown

	Disagreement *Disagreement
}

type batch struct {
	items    []Item
	outcomes []Outcome
	fault    error
	done     chan struct{}
}

// Each checks the items on all goroutines, and hands each outcome to report in
// the order of the items. When ctx ends it stops at the first that is unfinished.
func (r *Run) Each(ctx context.Context, items iter.Seq[Item], report func(*Outcome) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	var workers sync.WaitGroup
	defer workers.Wait()
	defer cancel(nil)
	work, ordered := make(chan *batch), make(chan *batch, 16*r.Jobs)
	for range r.Jobs {
		workers.Go(func() {
			for b := range work {
				r.fill(ctx, b)
			}
		})
	}
	workers.Go(func() { r.deal(ctx, items, work, ordered) })
	for b := range ordered {
		<-b.done
		for i := range b.outcomes {
			if err := report(&b.outcomes[i]); err != nil {
				return err
			}
		}
		if len(b.outcomes) < len(b.items) {
			return cmp.Or(b.fault, context.Cause(ctx))
		}
	}
	return context.Cause(ctx)
}

// deal cuts the items of the shard into batches. Each goes to work, for any
// goroutine to fill, and to ordered, where they stand in the order of the items.
func (r *Run) deal(ctx context.Context, items iter.Seq[Item], work, ordered chan<- *batch) {
	defer close(work)
	defer close(ordered)
	b := &batch{done: make(chan struct{})}
	index := int64(-1)
	send := func() bool {
		select {
		case ordered <- b:
			work <- b // a worker always comes back, and soon once ctx has ended
			b = &batch{done: make(chan struct{})}
		case <-ctx.Done():
		}
		return ctx.Err() == nil
	}
	for item := range items {
		index++
		if r.Shards > 0 && index%int64(r.Shards) != int64(r.Shard-1) {
			continue
		}
		b.items = append(b.items, item)
		b.outcomes = append(b.outcomes, Outcome{Index: index})
		if len(b.items) >= r.Batch && !send() {
			return
		}
	}
	send()
}

func (r *Run) fill(ctx context.Context, b *batch) {
	defer close(b.done)
	defer func() {
		if problem := recover(); problem != nil {
			b.fault = &loeb.Fault{Problems: []string{fmt.Sprint(problem)}}
			b.outcomes = nil
		}
	}()
	for i, item := range b.items {
		o := &b.outcomes[i]
		o.Problem = item()
		if o.Err == nil {
			r.judge(ctx, o)
		}
		if ctx.Err() != nil {
			b.outcomes = b.outcomes[:i]
			return
		}
	}
}

// limited returns the context for one formula.
func (r *Run) limited(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.Timeout == 0 {
		return ctx, func() {}
	}
	return context.WithTimeoutCause(ctx, r.Timeout, budget.TimeLimit(r.Timeout, "--formula-timeout"))
}

// question asks about f, in the logic and under the premises of a problem.
func (r *Run) question(f *formula.Formula, o *Outcome) answer.Question {
	return answer.Question{
		Formula: f, Global: o.Global, Logic: o.Logic,
		MaxSteps: r.MaxSteps, MaxCanonical: r.MaxCanonical, Compact: loeb.CompactIfSooner,
	}
}

func (r *Run) check(ctx context.Context, f *formula.Formula, o *Outcome) *answer.Report {
	ctx, cancel := r.limited(ctx)
	defer cancel()
	return answer.Check(ctx, r.question(f, o))
}

// askTheOther gives the other prover the problem as one formula, since it is told of no premises.
func (r *Run) askTheOther(ctx context.Context, o *Outcome) {
	f := o.Formula
	if o.Global != nil {
		alone, err := o.Alone()
		if err != nil {
			o.Doubts = append(slices.Clip(o.Doubts), "the other prover is not asked, as the problem has global premises")
			return
		}
		f = alone
	}
	o.Theirs, o.TheirFailure = r.Against.Ask(ctx, f, o.Logic)
}

// shrunk is a small formula that still fails. One under global premises stays as it is.
func (o *Outcome) shrunk(stillFails func(*formula.Formula) bool) *formula.Formula {
	if o.Global != nil {
		return o.Formula
	}
	return shrink.Formula(o.Formula, plainAtoms, stillFails)
}

func (r *Run) judge(ctx context.Context, o *Outcome) {
	report := r.check(ctx, o.Formula, o)
	o.Verdict = report.Verdict
	o.Reason = statement.Reason(report.Stopped)
	o.Unanimous = report.Answered() == len(report.Engines)
	if r.Against != nil {
		r.askTheOther(ctx, o)
	}
	differs := func(other semantics.Verdict) bool {
		return o.Verdict != semantics.Unknown && other != semantics.Unknown && other != o.Verdict
	}
	switch {
	case !report.Agreement():
		stillDisagree := func(f *formula.Formula) bool { return ctx.Err() == nil && !r.check(ctx, f, o).Agreement() }
		shrunk := o.shrunk(stillDisagree)
		o.Disagreement = r.describe(ctx, o, WithEngines, semantics.Unknown, shrunk)
		o.Disagreement.Problems = report.Problems
	case differs(o.Theirs):
		shrunk := o.shrunk(r.stillDiffers(ctx, o))
		o.Disagreement = r.describe(ctx, o, WithProver, o.Theirs, shrunk)
	case differs(o.Stated): // a statement is about one formula, so there is nothing to shrink
		o.Disagreement = r.describe(ctx, o, WithStatement, o.Stated, o.Formula)
	}
}
