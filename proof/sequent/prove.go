package sequent

import (
	"cmp"
	"context"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// defaultMaxSteps allows some seconds, and a derivation of a few GiB at worst.
const defaultMaxSteps = 1 << 27

// Options are the options of [Prove].
type Options struct {
	Logic semantics.Logic
	// Global, if it is set, is a premise that is true at every world. [formula.Conjunction] joins several.
	Global *formula.Formula
	// MaxSteps bounds the facts that the search may look at. The default is 2²⁷.
	MaxSteps int64
	// Trace asks for the failed search, if there is no derivation.
	Trace bool
}

// A Result has a derivation or a countermodel.
type Result struct {
	Derivation   *proof.Derivation
	Countermodel *semantics.Model // the root is the label w, and the others have their labels' names
	// Search is the tree that led to the countermodel, if it was asked for. One
	// of its leaves is [proof.Open], and some may be [proof.Unexplored].
	Search *proof.Derivation
}

// Prove searches for a derivation of ⇒ w:f. An error is a limit, the end of ctx, or a box in IPC.
func Prove(ctx context.Context, f *formula.Formula, o Options) (*Result, error) {
	question, err := posed.New(f, o.Global, o.Logic)
	if err != nil {
		return nil, err
	}
	meter := budget.NewMeter(ctx, "the sequent search needs", cmp.Or(o.MaxSteps, defaultMaxSteps))
	table := formula.Subformulas(question.Formula)
	denial := table.Last().Is(false)
	var global []formula.ID
	for _, premise := range question.Premises {
		global = append(global, table.Add(premise))
	}
	s := newSearch(table, global, question.Logic, meter)
	s.tracing = o.Trace
	root := s.newLabel()
	s.add(labelled(root, denial))
	goal := s.member(s.facts[0])
	s.assumeGlobal(root)
	closed := s.unwind(s.search(root), 0)
	switch {
	case s.meter.Err() != nil:
		return nil, s.meter.Err()
	case closed != nil:
		closed.derivation.Right = []proof.Member{goal} // it is unused if the premises contradict each other
		return &Result{Derivation: closed.derivation}, nil
	}
	result := &Result{Countermodel: o.Logic.TranslateBack(s.countermodel())}
	if o.Trace {
		result.Search = s.failedSearch(goal)
	}
	return result, s.meter.Err()
}
