// Package engines is the one place where the searches are called, so that a
// test can break one and watch the checks catch it.
package engines

import (
	"context"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/proof/sequent"
)

// A Set has one function for each engine.
type Set struct {
	Sequent   func(context.Context, *formula.Formula, sequent.Options) (*sequent.Result, error)
	Lemma     func(context.Context, *formula.Formula, lemma.Options) (*lemma.Result, error)
	Canonical func(context.Context, *formula.Table, canonical.Consistency, canonical.Options) (*canonical.Model, error)
	Enumerate func(context.Context, *formula.Formula, enumerate.Options) (*enumerate.Result, error)
}

type key struct{}

// Of returns the real engines, unless [With] has put others in ctx.
func Of(ctx context.Context) Set {
	if set, ok := ctx.Value(key{}).(Set); ok {
		return set
	}
	return Set{sequent.Prove, lemma.Prove, canonical.Build, enumerate.Decide}
}

// With returns a context under which set stands in for the engines.
func With(ctx context.Context, set Set) context.Context { return context.WithValue(ctx, key{}, set) }
