package enumerate

import (
	"cmp"
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// The default budgets. A step takes about a nanosecond.
const (
	defaultMaxClasses   = 1 << 22
	stepsPerClass       = 1 << 13
	defaultConfirmSteps = 1 << 24 // listing, once the classes say valid
	defaultSearchSteps  = 1 << 28 // listing, in search of a smallest countermodel
	defaultListingSteps = 1 << 33 // listing, when it is the only method
	defaultSolverSteps  = 1 << 29 // the SAT solver, where listing runs out
)

// Options are the options of [Decide].
type Options struct {
	Logic semantics.Logic
	// Global, if it is set, is a premise that is true at every world. [formula.Conjunction] joins several.
	Global *formula.Formula

	// Literal lists every frame, rooted or not, and uses no classes.
	Literal bool
	// MaxWorlds, if set, lists frames of up to so many worlds, and uses no classes.
	MaxWorlds int

	// MaxClasses is the most classes that are listed, 2²² by default. Past it they are
	// kept as a decision diagram. The default budget of either method grows with it.
	MaxClasses int
	// MaxSteps replaces the default budget of each method.
	MaxSteps int64
	// ConfirmSteps is spent on listing frames after the classes have shown that
	// the formula is valid. The default is 2²⁴.
	ConfirmSteps int64
}

// firstTry lowers the limit on classes where they are found by elimination. That takes long
// to learn that there are too many, and a diagram mostly tells at once.
func (o Options) firstTry() Options {
	const quickToEliminate = 1 << 10
	if !o.Logic.DecidedIn().Requires(semantics.Irreflexive) {
		o.MaxClasses = min(o.maxClasses(), quickToEliminate)
	}
	return o
}

func (o Options) maxClasses() int { return cmp.Or(o.MaxClasses, defaultMaxClasses) }

func (o Options) usesClasses() bool { return !o.Literal && o.MaxWorlds == 0 }

// listingSteps is the budget for listing, given the verdict so far.
func (o Options) listingSteps(verdict semantics.Verdict, table *formula.Table) int64 {
	if !o.usesClasses() {
		return cmp.Or(o.MaxSteps, defaultListingSteps)
	}
	steps := cmp.Or(o.MaxSteps, defaultSearchSteps)
	if posed.ModalDepth(table) > veryDeep {
		steps = cmp.Or(o.MaxSteps, deepSearchSteps)
	}
	if verdict == semantics.Valid {
		return min(steps, cmp.Or(o.ConfirmSteps, defaultConfirmSteps))
	}
	return steps
}

// A step is counted for a box as for any connective, but takes many times as long. So a very
// deep formula, which is mostly boxes, gets a budget that covers only the first few sizes.
const (
	veryDeep        = 128
	deepSearchSteps = 1 << 23
)

// classSteps is the budget of one method on classes. Its default grows with the limit on classes.
// It has a floor, so that a low limit is reported as itself, and a ceiling, so that it cannot overflow.
func (o Options) classSteps() int64 {
	const floor, ceiling = 1 << 15, math.MaxInt32
	return cmp.Or(o.MaxSteps, stepsPerClass*int64(min(max(o.maxClasses(), floor), ceiling)))
}
