package enumerate

import (
	"context"
	"errors"
	"math/big"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/symbolic"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is for classes that are too many to list. Package symbolic keeps them as a decision diagram.

// decideByDiagram sets the verdict if no class refutes the formula, and returns a model of one that does.
func (r *Result) decideByDiagram(ctx context.Context, q question, o Options) (*semantics.Model, error) {
	meter := budget.NewMeter(ctx, "the diagram of the classes needs", o.classSteps())
	found := symbolic.Find(q.table, q.premises, o.Logic.DecidedIn(), meter)
	r.diagram = found.Classes
	r.Stopped = found.Stopped
	if found.Refutation == nil {
		if found.Classes != nil {
			r.Verdict = semantics.Valid
		}
		return nil, nil
	}
	example, err := found.Refutation.Model(budget.NewMeter(ctx, "a model of the refuting class needs", o.classSteps()))
	switch {
	case budget.Reached(ctx, err):
		r.Stopped = err
		return nil, nil
	case err != nil:
		return nil, err
	}
	return o.Logic.TranslateBack(example), nil
}

// tooManyToList reports whether the diagram shows that the classes pass the limit.
func (r *Result) tooManyToList(o Options) bool {
	return r.diagram != nil && r.diagram.Count().Cmp(big.NewInt(int64(o.maxClasses()))) > 0
}

// ClassCount is the number of classes, whether they are listed or kept as a
// decision diagram. It is nil if they were not asked for or passed a limit.
func (r *Result) ClassCount() *big.Int {
	switch {
	case r.Classes != nil:
		return big.NewInt(int64(r.Classes.Len()))
	case r.diagram != nil:
		return r.diagram.Count()
	default:
		return nil
	}
}

// Match shows, without listing them, that the classes are just the consistent sets of
// subformulas of o.Logic. It checks the truth lemma on them, and hands refute one set that is no
// class after another, until the cores that it got back rule out every such set. It returns their number.
//
// A set is given by literals of the table of the formula, which for Grz and IPC is the translation.
// refute returns some of them whose conjunction it has refuted, or nil if the set is consistent.
// The error is a limit, refute's own, or says where the two sides differ.
func (r *Result) Match(ctx context.Context, refute func(set []formula.Literal) ([]formula.Literal, error), o Options) (int, error) {
	meter := budget.NewMeter(ctx, "matching the classes needs", o.classSteps())
	diagram := r.diagram
	if r.Classes != nil {
		var err error
		diagram, err = symbolic.FromList(r.Classes.Table(), r.Classes.premises, r.Classes.Len(), r.Classes.Forces, meter)
		if err != nil {
			return 0, err
		}
	}
	if diagram == nil {
		return 0, errors.New("there are no classes to match")
	}
	return diagram.Match(o.Logic.DecidedIn(), refute, meter)
}
