package loeb

import (
	"context"
	"errors"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// Needed builds the part of the canonical model of f that the completeness proof
// uses: world 0 extends ¬f, and each false box has a witness. A theorem needs no
// world, so its result has no model, and is confirmed by a checked proof. The error
// is as for [Canonical].
func Needed(ctx context.Context, f *formula.Formula, o Options) (*CanonicalResult, error) {
	result, err := buildNeeded(ctx, f, o)
	if err != nil {
		return nil, err
	}
	return result.confirmed(ctx, f, o)
}

// buildNeeded gives a verdict of valid that no proof has yet confirmed.
func buildNeeded(ctx context.Context, f *formula.Formula, o Options) (*CanonicalResult, error) {
	l, err := newLists(ctx, f, o)
	if err != nil {
		return nil, err
	}
	options := canonical.NeededOptions{
		Logic: o.Logic, Global: l.global, MaxWorlds: o.MaxCanonical, Guess: l.oracle.Guess, Model: l.oracle.Model,
	}
	model, err := canonical.BuildNeeded(ctx, l.table, l.oracle.Extend, options)
	_, inconsistent := errors.AsType[*canonical.InconsistentError](err)
	switch {
	case inconsistent:
		return &CanonicalResult{Verdict: semantics.Valid}, nil
	case budget.Reached(ctx, err):
		return &CanonicalResult{Stopped: err}, nil
	case err != nil:
		return nil, fault(EngineCanonical, err)
	}
	return refuted(ctx, model, f, o)
}
