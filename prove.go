package loeb

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/aside"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/hilbert"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/proof/sequent"
	"github.com/loeb-logic/loeb/semantics"
)

// ProveOptions are the options of [Prove]. The zero value works.
type ProveOptions struct {
	Logic semantics.Logic
	// Global is as in [Options].
	Global *formula.Formula
	// Engine is EngineLemma, which gives a certificate and is the default, or
	// EngineSequent, which gives a derivation.
	Engine Engine
	// Hilbert turns the lemma prover's certificate into a Hilbert proof.
	Hilbert bool
	// Trace keeps the sequent prover's search, if it fails.
	Trace bool
	// MaxSteps replaces the prover's default budget.
	MaxSteps int64
	// Compact says when the lemma prover may give [Answer.Compact], or a certificate that counts. By default it never does.
	Compact CompactUse
}

// An Answer is a prover's verdict, with evidence that has been checked.
type Answer struct {
	Formula *formula.Formula
	Global  *formula.Formula // the premise that the verdict is under, or nil
	Logic   semantics.Logic
	Engine  Engine
	Verdict semantics.Verdict
	Stopped error // the limit that left the verdict unknown

	Proof   proof.Proof    // if the formula is valid
	Outline []hilbert.Line // of a Hilbert proof

	Countermodel *semantics.Model  // if it is invalid; not always a smallest one
	Compact      *CompactModel     // in place of a countermodel, if the options or the verified file had one
	Search       *proof.Derivation // the failed search, if it was asked for

	// Ignored is set by [Verify]. It lists the keys that were passed over and that
	// loeb does not write there, as paths such as "author" or "proof.steps[].note".
	// A path is listed once, and only the first 20 are.
	Ignored []string
}

// Prove decides f with one prover, and checks the evidence before it answers.
// The error is a [*Fault], or says that the options contradict each other or the formula.
func Prove(ctx context.Context, f *formula.Formula, o ProveOptions) (*Answer, error) {
	if err := admit(f, o.Global, o.Logic); err != nil {
		return nil, err
	}
	a := &Answer{Formula: f, Global: o.Global, Logic: o.Logic, Engine: cmp.Or(o.Engine, EngineLemma)}
	switch {
	case a.Engine != EngineLemma && a.Engine != EngineSequent:
		return nil, fmt.Errorf("the prover is lemma or sequent, not %.40q", o.Engine)
	case o.Hilbert && a.Engine != EngineLemma:
		return nil, errors.New("only the lemma prover gives a Hilbert proof")
	}
	err := a.search(ctx, o)
	if err == nil {
		err = a.check(ctx)
	}
	switch {
	case err == nil:
		return a, nil
	case budget.Reached(ctx, err):
		return &Answer{Formula: f, Global: o.Global, Logic: o.Logic, Engine: a.Engine, Stopped: err}, nil
	default:
		return nil, fault(a.Engine, err)
	}
}

// search leaves the prover's evidence in a, unchecked unless it is compact.
func (a *Answer) search(ctx context.Context, o ProveOptions) error {
	if a.Engine == EngineSequent {
		return a.searchSequents(ctx, o)
	}
	return a.searchLemmas(ctx, o)
}

func (a *Answer) searchSequents(ctx context.Context, o ProveOptions) error {
	options := sequent.Options{Logic: o.Logic, Global: o.Global, MaxSteps: o.MaxSteps, Trace: o.Trace}
	found, err := searchesOf(ctx).Sequent(ctx, a.Formula, options)
	if err != nil {
		return err
	}
	a.Countermodel = found.Countermodel
	a.Search = found.Search
	if found.Derivation != nil { // a nil pointer would make a Proof that is not nil
		a.Proof = found.Derivation
	}
	return nil
}

func (a *Answer) searchLemmas(ctx context.Context, o ProveOptions) error {
	options := lemma.Options{Logic: o.Logic, Global: o.Global, MaxSteps: o.MaxSteps}
	rival := &compactRival{ctx: ctx, use: o.Compact, patience: cmp.Or(o.MaxSteps, patientSteps), answer: a}
	var help aside.Help
	if o.Compact != NeverCompact {
		help.Watch = rival.watch
	}
	if !o.Hilbert {
		help.CountAfter = o.Compact.conflicts()
	}
	found, err := searchesOf(ctx).Lemma(aside.With(ctx, help), a.Formula, options)
	switch {
	case rival.fault != nil:
		return rival.fault
	case rival.found != nil && (errors.Is(err, errCompactWillDo) || budget.Reached(ctx, err)):
		a.Compact = rival.found
		return nil
	case err != nil:
		return err
	case rival.found != nil && found.Certificate != nil:
		return errors.New("it has both a certificate and a compact countermodel")
	case found.Certificate == nil:
		a.Countermodel = found.Countermodel
	case o.Hilbert:
		a.Proof, a.Outline, err = hilbert.FromCertificateUnder(ctx, found.Certificate, a.Formula, o.Logic, o.Global)
	default:
		a.Proof = found.Certificate
	}
	return err
}

// check replays the evidence, and sets the verdict that it shows.
func (a *Answer) check(ctx context.Context) error {
	switch {
	case a.Proof != nil:
		if err := proof.CheckUnder(ctx, a.Proof, a.Formula, a.Logic, a.Global); err != nil {
			return rejected(ctx, "proof", err)
		}
		a.Verdict = semantics.Valid
	case a.Countermodel != nil:
		if err := a.Countermodel.RefutesUnder(ctx, a.Formula, a.Logic, a.Global); err != nil {
			return rejected(ctx, "countermodel", err)
		}
		a.Verdict = semantics.Invalid
	case a.Compact != nil: // there is none that has not been checked
		a.Verdict = semantics.Invalid
	default:
		return errors.New("it gave no evidence")
	}
	return nil
}

// rejected blames the evidence for a failed check, unless the check only reached a limit.
func rejected(ctx context.Context, evidence string, err error) error {
	if budget.Reached(ctx, err) {
		return err
	}
	return fmt.Errorf("its %s is rejected: %w", evidence, err)
}
