// Package budget counts the steps of a search, so that it stops at the same
// place on every machine, and polls its context on the way.
package budget

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/loeb-logic/loeb/internal/plural"
)

// An Error says that work stopped at a limit. It is never a verdict.
type Error struct {
	What  string // what grew too large, as a clause: "the search needs"
	Limit int64  // the most that was allowed
	Unit  string // what Limit counts, in the plural
	Flag  string // the flag that raises the limit, if one does
}

func (e *Error) Error() string {
	unit := e.Unit
	if e.Limit == 1 {
		unit = plural.Singular(unit)
	}
	text := fmt.Sprintf("%s more than %d %s", e.What, e.Limit, unit)
	if e.Flag != "" {
		text += "; " + e.Flag + " raises the limit"
	}
	return text
}

// TimeLimit is the cause with which a context ends when its time is up. flag
// names the flag that raises the limit.
func TimeLimit(limit time.Duration, flag string) error {
	return fmt.Errorf("the time limit of %s was reached; %s raises it", limit, flag)
}

// Reached reports whether err is a limit or the end of ctx, and so no fault.
func Reached(ctx context.Context, err error) bool {
	if _, isLimit := errors.AsType[*Error](err); isLimit {
		return true
	}
	return ctx.Err() != nil && errors.Is(err, context.Cause(ctx))
}

// Unlimited is a number of steps that is never reached.
const Unlimited = math.MaxInt64

// pollEvery is the most steps between two looks at the context. It is enough to
// make the looks cheap, and few enough that work stops within milliseconds.
const pollEvery = 1 << 14

// A Meter counts the steps of one goroutine. It stops when they pass its limit
// or its context ends, and from then on it refuses all work.
type Meter struct {
	ctx   context.Context
	what  string
	limit int64
	spent int64
	poll  int64 // the count at which Spend next looks at the limit and the context
	err   error
}

// NewMeter allows limit steps. what names the work as Error.What does.
func NewMeter(ctx context.Context, what string, limit int64) *Meter {
	return &Meter{ctx: ctx, what: what, limit: limit}
}

// Spend counts n steps and reports whether the work may go on.
func (m *Meter) Spend(n int) bool {
	m.spent += int64(n)
	return m.spent < m.poll || m.check()
}

// check is the slow path of Spend. It stops the meter, or sets the next poll.
func (m *Meter) check() bool {
	switch {
	case m.err != nil: // the first reason for stopping stands
	case m.ctx.Err() != nil:
		m.err = context.Cause(m.ctx)
	case m.spent > m.limit:
		m.err = m.exceeded()
	default:
		m.poll = m.spent + min(pollEvery, m.limit-m.spent)
	}
	return m.err == nil
}

// Afford reports whether n more steps fit in the budget, without spending
// them. If they do not, the meter stops: work that cannot end need not start.
func (m *Meter) Afford(n float64) bool {
	if n > float64(m.limit-m.spent) {
		m.Stop(m.exceeded())
	}
	return m.err == nil
}

func (m *Meter) exceeded() error {
	err := &Error{What: m.what, Limit: m.limit, Unit: "steps"}
	if m.limit != Unlimited { // no flag can raise that
		err.Flag = "--max-steps"
	}
	return err
}

// Stop stops the meter for a reason of the caller's, unless it has stopped already.
func (m *Meter) Stop(reason error) {
	if m.err == nil {
		m.err = reason
		m.poll = 0 // so that the next Spend notices
	}
}

// Err is why the meter stopped, or nil.
func (m *Meter) Err() error { return m.err }

// Spent is the number of steps so far.
func (m *Meter) Spent() int64 { return m.spent }
