package provability

import (
	"context"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Options are the options of all that needs a proof. The zero value works.
type Options struct {
	// MaxSteps replaces the default budgets of the prover and of a solution by heights.
	MaxSteps int64
}

func (o Options) proving() loeb.ProveOptions { return loeb.ProveOptions{MaxSteps: o.MaxSteps} }

// Provable reports whether PA proves every instance of f. By Solovay's first
// theorem that is so exactly if GL proves f. The error is a limit or a fault.
func Provable(ctx context.Context, f *formula.Formula, o Options) (bool, error) {
	answer, err := decide(ctx, f, o.proving())
	if err != nil {
		return false, err
	}
	return answer.Verdict == semantics.Valid, nil
}

// AlwaysTrue reports whether every instance of f is true. By Solovay's second
// theorem that is so exactly if GL proves f from □B → B for its subformulas □B.
func AlwaysTrue(ctx context.Context, f *formula.Formula, o Options) (bool, error) {
	var reflections []*formula.Formula
	table := formula.Subformulas(f)
	for _, box := range table.WithOp(formula.OpBox) {
		body := table.Node(box).Left
		reflections = append(reflections, formula.Imp(table.Formula(box), table.Formula(body)))
	}
	return Provable(ctx, formula.Imp(formula.Conjunction(reflections...), f), o)
}

// decide gives a verdict with its checked evidence. A limit is an error.
func decide(ctx context.Context, f *formula.Formula, o loeb.ProveOptions) (*loeb.Answer, error) {
	answer, err := loeb.Prove(ctx, f, o)
	if err != nil {
		return nil, err
	}
	return answer, answer.Stopped
}

// establish proves a formula that has to be a theorem if this package is right.
// If it is none, the error is a fault with the given problem.
func establish(ctx context.Context, f *formula.Formula, o loeb.ProveOptions, problem string) (*loeb.Answer, error) {
	answer, err := decide(ctx, f, o)
	if err == nil && answer.Verdict == semantics.Invalid {
		return nil, fault(problem)
	}
	return answer, err
}

func fault(problem string) error { return &loeb.Fault{Problems: []string{problem}} }
