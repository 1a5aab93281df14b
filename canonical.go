package loeb

import (
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

// A CanonicalResult is the canonical model of a formula, and its verdict.
type CanonicalResult struct {
	Verdict semantics.Verdict
	Stopped error            // the limit that left the verdict unknown
	Model   *canonical.Model // nil then; its truth lemma has been checked
}

// Canonical builds the canonical model of f, with the lemma prover as the test
// of consistency. That no world holds ¬f is confirmed by a checked proof. The
// error is a [*Fault], or says that there is a box in IPC.
func Canonical(ctx context.Context, f *formula.Formula, o Options) (*CanonicalResult, error) {
	result, err := buildCanonical(ctx, f, o)
	if err != nil {
		return nil, err
	}
	return result.confirmed(ctx, f, o)
}

// confirmed backs a verdict of valid with a proof, or withdraws it at a limit.
func (r *CanonicalResult) confirmed(ctx context.Context, f *formula.Formula, o Options) (*CanonicalResult, error) {
	if r.Verdict != semantics.Valid {
		return r, nil
	}
	stopped, err := confirm(ctx, f, ProveOptions{Logic: o.Logic, Global: o.Global}, EngineCanonical)
	if err != nil {
		return nil, err
	}
	if stopped != nil {
		return &CanonicalResult{Stopped: stopped}, nil
	}
	return r, nil
}

// buildCanonical gives a verdict of valid that no proof has yet confirmed.
func buildCanonical(ctx context.Context, f *formula.Formula, o Options) (*CanonicalResult, error) {
	l, err := newLists(ctx, f, o)
	if err != nil {
		return nil, err
	}
	options := canonical.Options{Logic: o.Logic, Global: l.global, MaxWorlds: o.MaxCanonical}
	model, err := searchesOf(ctx).Canonical(ctx, l.table, l.oracle.Consistent, options)
	switch {
	case budget.Reached(ctx, err):
		return &CanonicalResult{Stopped: err}, nil
	case err != nil:
		return nil, fault(EngineCanonical, err)
	}
	// The model has a root exactly if some world holds ¬f.
	if _, refutes := model.Kripke().Root(); !refutes {
		return &CanonicalResult{Verdict: semantics.Valid, Model: model}, nil
	}
	// Build checks the model against the logic that the model names, which must be the one asked for.
	if model.Logic() != o.Logic.DecidedIn() {
		return nil, fault(EngineCanonical, fmt.Errorf("its model is of %s", model.Logic()))
	}
	return refuted(ctx, model, f, o)
}

// refuted is the result for a model with a world that holds ¬f. Its truth lemma is
// about a translation in IPC, so there it is checked again by intuitionistic forcing.
func refuted(ctx context.Context, model *canonical.Model, f *formula.Formula, o Options) (*CanonicalResult, error) {
	if o.Logic == semantics.IPC {
		err := o.Logic.TranslateBack(model.Kripke()).RefutesUnder(ctx, f, o.Logic, o.Global)
		if budget.Reached(ctx, err) {
			return &CanonicalResult{Stopped: err}, nil
		}
		if err != nil {
			return nil, fault(EngineCanonical, err)
		}
	}
	return &CanonicalResult{Verdict: semantics.Invalid, Model: model}, nil
}

// lists is what maximal consistent lists are made from. In Grz and IPC it is all of the translation.
type lists struct {
	table  *formula.Table
	global *formula.Formula
	oracle *lemma.Oracle
}

func newLists(ctx context.Context, f *formula.Formula, o Options) (lists, error) {
	question, err := posed.New(f, o.Global, o.Logic)
	if err != nil {
		return lists{}, err
	}
	l := lists{table: question.Subformulas(), global: question.Global()}
	l.oracle = lemma.NewOracle(ctx, l.table, lemma.Options{Logic: question.Logic, Global: l.global, MaxSteps: o.MaxSteps})
	return l, nil
}

// Enumerate is [enumerate.Decide] with its answer checked: a countermodel is
// evaluated again, and validity is confirmed by a checked proof. The error is as for [Canonical].
func Enumerate(ctx context.Context, f *formula.Formula, o enumerate.Options) (*enumerate.Result, error) {
	if err := admit(f, o.Global, o.Logic); err != nil {
		return nil, err
	}
	result, err := runEnumeration(ctx, f, o)
	if err != nil || result.Verdict != semantics.Valid {
		return result, err
	}
	result.Stopped, err = confirm(ctx, f, ProveOptions{Logic: o.Logic, Global: o.Global}, EngineEnumerate)
	if err != nil {
		return nil, err
	}
	if result.Stopped != nil {
		result.Verdict = semantics.Unknown
	}
	return result, nil
}

// maxQuickCheck is the most worlds times subformulas of a countermodel that is checked in no time.
const maxQuickCheck = 1 << 20

// runEnumeration checks a countermodel, but gives a verdict of valid that no proof has yet confirmed.
func runEnumeration(ctx context.Context, f *formula.Formula, o enumerate.Options) (*enumerate.Result, error) {
	result, err := searchesOf(ctx).Enumerate(ctx, f, o)
	if err != nil {
		return nil, fault(EngineEnumerate, err)
	}
	if result.Verdict != semantics.Invalid {
		return result, nil
	}
	claim := &Answer{Formula: f, Global: o.Global, Logic: o.Logic, Countermodel: result.Countermodel}
	if result.Countermodel != nil && result.Countermodel.Len() <= maxQuickCheck/max(result.Subformulas, 1) {
		// Time may have run out in the search for a smaller one, which should not cost the answer.
		ctx = context.WithoutCancel(ctx)
	}
	err = claim.check(ctx)
	switch {
	case budget.Reached(ctx, err): // the countermodel is unchecked, so it is withdrawn
		result.Verdict = semantics.Unknown
		result.Stopped = err
		result.Countermodel = nil
		result.Minimal = false
		result.FewestWorlds = false
	case err != nil:
		return nil, fault(EngineEnumerate, err)
	}
	return result, nil
}

// confirm backs an engine's "valid" with a proof, or returns the limit that prevents it.
func confirm(ctx context.Context, f *formula.Formula, o ProveOptions, engine Engine) (stopped, err error) {
	a, err := Prove(ctx, f, o)
	switch {
	case err != nil:
		return nil, err
	case a.Verdict == semantics.Invalid:
		return nil, fault(engine, errors.New("it says valid, but the lemma prover has a countermodel"))
	}
	return a.Stopped, nil
}
