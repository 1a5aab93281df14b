package enumerate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/semantics"
)

// The default budgets. A step takes about a nanosecond.
const (
	defaultMaxClasses   = 1 << 22
	stepsPerClass       = 1 << 13
	defaultConfirmSteps = 1 << 24 // listing, once the classes say valid
	defaultSearchSteps  = 1 << 28 // listing, in search of a smallest countermodel
	defaultListingSteps = 1 << 33 // listing, when it is the only method
)

// Options are the options of [Decide].
type Options struct {
	Logic semantics.Logic

	// Literal lists every frame, rooted or not, and uses no classes.
	Literal bool
	// MaxWorlds, if set, lists frames of up to so many worlds, and uses no classes.
	MaxWorlds int

	// MaxClasses is 2²² by default.
	MaxClasses int
	// MaxSteps replaces the default budget of each method.
	MaxSteps int64
	// ConfirmSteps is spent on listing frames after the classes have shown that
	// the formula is valid. The default is 2²⁴.
	ConfirmSteps int64
}

// A Result says what [Decide] found, and which method covered what.
type Result struct {
	// Verdict is Valid only if all frames of up to 2ⁿ worlds were covered.
	Verdict semantics.Verdict
	// Subformulas is n. For Grz it counts those of the translation.
	Subformulas int

	// Every frame of up to ListedWorlds worlds was tried under every valuation.
	// They number ListedFrames, and are the rooted ones unless Literal was set.
	ListedWorlds int
	ListedFrames int64

	// Classes is nil if they were not asked for or passed a limit.
	Classes *Classes
	// Stopped is the limit that left the classes or the verdict unknown, or nil.
	Stopped error

	// Countermodel is false at its root. If Minimal is set, none has fewer
	// worlds, or as many and fewer edges, or as many of both and fewer true atoms.
	Countermodel *semantics.Model
	Minimal      bool
}

// Decide finds whether f is valid on the logic's frames of up to 2ⁿ worlds. A
// limit is reported in the result. An error means that the two methods
// contradict each other, which is a fault in this package.
func Decide(ctx context.Context, f *formula.Formula, o Options) (*Result, error) {
	translation, _ := o.Logic.Translate(f)
	table := formula.Subformulas(translation)
	r := &Result{Subformulas: table.Len()}
	bound := math.MaxInt
	if r.Subformulas < 31 {
		bound = 1 << r.Subformulas
	}
	steps := cmp.Or(o.MaxSteps, defaultListingSteps)
	var example *semantics.Model
	if !o.Literal && o.MaxWorlds == 0 {
		steps = cmp.Or(o.MaxSteps, defaultSearchSteps)
		if r.Classes, r.Stopped = classify(ctx, table, o); r.Classes != nil {
			if class, found := r.Classes.refuting(); found {
				example = r.Classes.Example(class)
			} else {
				r.Verdict, steps = semantics.Valid, min(steps, cmp.Or(o.ConfirmSteps, defaultConfirmSteps))
			}
		}
	}
	most := min(bound, cmp.Or(o.MaxWorlds, bound))
	if example != nil {
		most = example.Len()
	}
	if translation != f { // the frames that are listed are those of the logic itself
		table = formula.Subformulas(f)
	}
	l := list(table, family{logic: o.Logic, rooted: !o.Literal}, most, budget.NewMeter(ctx, "listing the frames needs", steps))
	r.ListedWorlds, r.ListedFrames, r.Countermodel, r.Minimal = l.worlds, l.frames, l.countermodel, l.minimal
	switch {
	case l.countermodel != nil && r.Verdict == semantics.Valid:
		return nil, errors.New("listing finds a countermodel, but no class refutes the formula")
	case l.countermodel != nil:
		r.Verdict = semantics.Invalid
	case example != nil && l.stopped == nil:
		return nil, fmt.Errorf("a class refutes the formula in %d worlds, but listing finds no such frame", most)
	case example != nil:
		r.Verdict, r.Countermodel = semantics.Invalid, shrink.Countermodel(ctx, example, f, o.Logic)
	case l.worlds == bound:
		r.Verdict = semantics.Valid
	case r.Verdict == semantics.Unknown:
		r.Stopped = cmp.Or(context.Cause(ctx), r.Stopped, l.stopped,
			error(&budget.Error{What: "a countermodel would need", Limit: int64(most), Unit: "worlds", Flag: "--max-worlds"}))
	}
	return r, nil
}
