package enumerate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/internal/smallest"
	"github.com/loeb-logic/loeb/internal/symbolic"
	"github.com/loeb-logic/loeb/semantics"
)

// A Result says what [Decide] found, and which method covered what.
type Result struct {
	// Verdict is Valid only if all frames of up to 2ⁿ worlds were covered.
	Verdict semantics.Verdict
	// Subformulas is n. With premises it counts theirs too, and for Grz and IPC those of the translation.
	Subformulas int

	// Every frame of up to ListedWorlds worlds was tried under every valuation.
	// ListedFrames counts them. Unless Literal was set, only rooted frames are
	// tried, as a smallest countermodel is rooted.
	ListedWorlds int
	ListedFrames int64

	// Classes is nil if they were not asked for, or were too many to list.
	// [Result.ClassCount] then says whether a decision diagram holds them.
	Classes *Classes
	diagram *symbolic.Classes
	// Stopped is the limit that left the classes or the verdict unknown, or nil.
	Stopped error

	// Countermodel makes the formula false at its root. If Minimal is set, no
	// countermodel has fewer worlds, or as many and fewer edges, or as many of
	// both and fewer true atoms.
	Countermodel *semantics.Model
	Minimal      bool
	// FewestWorlds says only that no countermodel has fewer worlds.
	FewestWorlds bool
}

// Decide finds whether f is valid on the logic's frames of up to 2ⁿ worlds. A
// limit is reported in the result. An error means that two methods contradict
// each other, which is a fault in this package, or that there is a box in IPC.
func Decide(ctx context.Context, f *formula.Formula, o Options) (*Result, error) {
	q, err := pose(f, o)
	if err != nil {
		return nil, err
	}
	table := q.table
	result := &Result{Subformulas: table.Len()}

	// The classes give the verdict, and a countermodel that may be large.
	var example *semantics.Model
	if o.usesClasses() {
		example, err = result.decideByClasses(ctx, q, o)
		if err != nil {
			return nil, err
		}
	}

	// Listing looks for a smallest countermodel, or confirms that none is small.
	bound := worldBound(result.Subformulas)
	maxWorlds := min(bound, cmp.Or(o.MaxWorlds, bound))
	if example != nil {
		maxWorlds = example.Len()
	}
	// The frames that are listed are those of the logic itself.
	modal, global := inModalTerms(f, o)
	if o.Logic.DecidedIn() != o.Logic || global != nil {
		table = formula.Subformulas(modal)
	}
	meter := budget.NewMeter(ctx, "listing the frames needs", o.listingSteps(result.Verdict, table))
	listed := list(table, global, family{logic: o.Logic, rooted: !o.Literal}, maxWorlds, meter)
	result.ListedWorlds = listed.worlds
	result.ListedFrames = listed.frames
	result.Countermodel = listed.countermodel
	result.Minimal = listed.minimal
	result.FewestWorlds = listed.countermodel != nil

	switch {
	case listed.countermodel != nil && result.Verdict == semantics.Valid:
		return nil, errors.New("listing finds a countermodel, but no class refutes the formula")
	case listed.countermodel == nil && example != nil && listed.stopped == nil:
		return nil, fmt.Errorf("a class refutes the formula in %d worlds, but listing finds no such frame", maxWorlds)
	case listed.countermodel == nil && example != nil:
		result.Countermodel = shrink.Countermodel(ctx, example, f, o.Global, o.Logic)
	case listed.countermodel == nil && listed.worlds == bound:
		result.Verdict = semantics.Valid
	}

	if o.usesClasses() && result.Verdict != semantics.Valid && !result.Minimal {
		if err := result.askSolver(ctx, f, o); err != nil {
			return nil, err
		}
	}
	if result.Countermodel != nil {
		result.Verdict = semantics.Invalid
	}
	if result.Verdict == semantics.Unknown {
		var tooFewWorlds error = &budget.Error{
			What: "a countermodel would need", Limit: int64(maxWorlds), Unit: "worlds", Flag: "--max-worlds",
		}
		result.Stopped = cmp.Or(context.Cause(ctx), result.Stopped, listed.stopped, tooFewWorlds)
	}
	return result, nil
}

// A question is what the classes are about: in Grz and IPC, a translation.
type question struct {
	table    *formula.Table
	premises []formula.ID
}

func pose(f *formula.Formula, o Options) (question, error) {
	translated, err := posed.New(f, o.Global, o.Logic)
	if err != nil {
		return question{}, err
	}
	table := translated.Subformulas()
	premises, err := posed.PremisesIn(table, translated.Global())
	return question{table: table, premises: premises}, err
}

// inModalTerms gives the formula and the premise as they are evaluated on the logic's own frames.
func inModalTerms(f *formula.Formula, o Options) (modal, global *formula.Formula) {
	if o.Global != nil {
		global = o.Logic.Modal(o.Global)
	}
	return o.Logic.Modal(f), global
}

// decideByClasses lists the classes if it can, and otherwise makes their diagram. It sets the
// verdict if none refutes the formula, and returns a model of one that does.
func (r *Result) decideByClasses(ctx context.Context, q question, o Options) (*semantics.Model, error) {
	first := o.firstTry()
	r.Classes, r.Stopped = classify(ctx, q, first)
	if r.Classes == nil {
		example, err := r.decideByDiagram(ctx, q, o)
		if err != nil || first.maxClasses() == o.maxClasses() || r.tooManyToList(o) {
			return example, err
		}
		r.Classes, _ = classify(ctx, q, o) // if this fails too, the diagram's outcome stands
		if r.Classes == nil {
			return example, nil
		}
		r.Stopped = nil
	}
	if class, found := r.Classes.refuting(); found {
		return r.Classes.Example(class), nil
	}
	r.Verdict = semantics.Valid
	return nil, nil
}

// askSolver goes on from where listing stopped, in search of a smallest countermodel.
func (r *Result) askSolver(ctx context.Context, f *formula.Formula, o Options) error {
	modal, global := inModalTerms(f, o)
	question := smallest.Question{Formula: modal, Global: global, Logic: o.Logic, AtLeast: r.ListedWorlds + 1, Known: r.Countermodel}
	meter := budget.NewMeter(ctx, "the smallest countermodel needs", cmp.Or(o.MaxSteps, defaultSolverSteps))
	found := smallest.Countermodel(question, meter)
	if found.Model != nil && found.Model.Len() < found.AtLeast {
		return fmt.Errorf("a countermodel has %d worlds, but the solver finds none with fewer than %d", found.Model.Len(), found.AtLeast)
	}
	r.Countermodel = o.Logic.TranslateBack(found.Model)
	r.FewestWorlds = r.FewestWorlds || found.FewestWorlds
	r.Minimal = found.Minimal
	return nil
}

// worldBound is 2ⁿ, or the greatest int where 2ⁿ might not fit one.
func worldBound(n int) int {
	if n >= 31 {
		return math.MaxInt
	}
	return 1 << n
}
