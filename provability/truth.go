package provability

import (
	"context"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Options are the options of all that needs a proof. The zero value works.
type Options struct {
	// MaxSteps replaces the prover's default budget.
	MaxSteps int64
}

// Provable reports whether PA proves every instance of f. By Solovay's first
// theorem that is so exactly if GL proves f. The error is a limit or a fault.
func Provable(ctx context.Context, f *formula.Formula, o Options) (bool, error) {
	a, err := loeb.Prove(ctx, f, loeb.ProveOptions{MaxSteps: o.MaxSteps})
	if err != nil {
		return false, err
	}
	return a.Verdict == semantics.Valid, a.Stopped
}

// AlwaysTrue reports whether every instance of f is true. By Solovay's second
// theorem that is so exactly if GL proves f from □B → B for its subformulas □B.
func AlwaysTrue(ctx context.Context, f *formula.Formula, o Options) (bool, error) {
	var reflections []*formula.Formula
	table := formula.Subformulas(f)
	for _, box := range table.WithOp(formula.OpBox) {
		reflections = append(reflections, formula.Imp(table.Formula(box), table.Formula(table.Node(box).Left)))
	}
	return Provable(ctx, formula.Imp(formula.Conjunction(reflections...), f), o)
}

// establish proves what the mathematics promises. If it is no theorem, that is a fault.
func establish(ctx context.Context, f *formula.Formula, o Options, problem string) (*loeb.Answer, error) {
	a, err := loeb.Prove(ctx, f, loeb.ProveOptions{MaxSteps: o.MaxSteps})
	switch {
	case err != nil:
		return nil, err
	case a.Verdict == semantics.Invalid:
		return nil, &loeb.Fault{Problems: []string{problem}}
	}
	return a, a.Stopped
}
