package loeb

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// In Check the lemma prover has its full budget. The others have small ones, of
// seconds at the most, so that one that cannot finish soon steps aside.
const (
	checkMaxCanonical = 1 << 15
	checkSequentSteps = 1 << 22
	checkOracleSteps  = 1 << 26 // for the tests of consistency behind checkMaxCanonical worlds
	checkConfirmSteps = 1 << 10 // enough to list the frames of up to about three worlds
)

// A Report is what [Check] found.
type Report struct {
	Formula *formula.Formula
	Global  *formula.Formula // the premise that the verdict is under, or nil
	Logic   semantics.Logic

	// Verdict is Unknown if the engines reached their limits, or do not agree.
	Verdict semantics.Verdict
	Stopped error // the limit that left it unknown
	// Problems lists the checks that failed. It is empty if the engines agree.
	Problems []string
	// Engines starts with the sequent, lemma, canonical and enumerate engines, in that order.
	Engines []EngineReport

	// Countermodel is false at its root. If Minimal is set it has the fewest
	// worlds, then the fewest edges, then the fewest true atoms.
	Countermodel *semantics.Model
	Minimal      bool
	// FewestWorlds says only that no countermodel has fewer worlds.
	FewestWorlds bool
	// Compact stands in place of a countermodel, if the options allow it and no engine listed one.
	Compact *CompactModel

	// What the engines made. Each is nil if its engine has none.
	Certificate *proof.Certificate
	Derivation  *proof.Derivation
	Canonical   *canonical.Model
	Enumeration *enumerate.Result
	// Needed is the part of the canonical model that [Needed] builds, if the whole is too large.
	Needed *canonical.Model

	// Matched says that the canonical worlds and the classes were both found,
	// and are the same sets of subformulas.
	Matched bool
	// Symbolic is set if one side could not be listed, and they were compared without lists.
	Symbolic *SymbolicMatch
}

// An EngineReport is one engine's part in a [Report].
type EngineReport struct {
	Engine  Engine
	Verdict semantics.Verdict
	Stopped error // why the verdict is unknown: a limit, or a [*Fault]
}

// Agreement reports whether every check passed, and no two verdicts differ.
func (r *Report) Agreement() bool { return len(r.Problems) == 0 }

// Check decides f with every engine, checks all the evidence, and compares the
// verdicts, and the canonical worlds with the classes. An engine that passes
// its budget steps aside. There is always a report. The error is a [*Fault]
// with its problems, if it has any, or says that there is a box in IPC.
func Check(ctx context.Context, f *formula.Formula, o Options) (*Report, error) {
	r := &Report{Formula: f, Global: o.Global, Logic: o.Logic}
	if err := admit(f, o.Global, o.Logic); err != nil {
		return r, err
	}
	o.MaxCanonical = cmp.Or(o.MaxCanonical, checkMaxCanonical)
	// The lemma prover is the likeliest to finish, so it goes first, in case ctx ends.
	byLemmas := r.prove(ctx, ProveOptions{Engine: EngineLemma, MaxSteps: o.MaxSteps, Compact: o.Compact})
	bySequents := r.prove(ctx, ProveOptions{Engine: EngineSequent, MaxSteps: cmp.Or(o.MaxSteps, checkSequentSteps)})
	byEnumeration := r.enumerate(ctx, o)
	byCanonicalModel := r.buildCanonical(ctx, o)
	r.Engines = []EngineReport{bySequents, byLemmas, byCanonicalModel, byEnumeration}

	r.compareWorlds(ctx, o)
	r.compareVerdicts()
	if r.Verdict == semantics.Unknown {
		r.Stopped = byLemmas.Stopped
	}
	if r.Countermodel != nil {
		r.Compact = nil
	}
	if r.Verdict == semantics.Invalid && !r.Minimal && r.Compact == nil {
		r.shrink(ctx)
	}
	if !r.Agreement() {
		r.Verdict = semantics.Unknown
		return r, &Fault{Problems: r.Problems}
	}
	return r, nil
}

func (r *Report) problem(format string, arguments ...any) {
	r.Problems = append(r.Problems, fmt.Sprintf(format, arguments...))
}

// failed records an engine's error among the problems, and gives that engine no verdict.
func (r *Report) failed(engine Engine, err error) EngineReport {
	if f, ok := errors.AsType[*Fault](err); ok {
		r.Problems = append(r.Problems, f.Problems...)
	} else {
		r.Problems = append(r.Problems, err.Error())
	}
	return EngineReport{Engine: engine, Stopped: err}
}

// offer keeps a checked countermodel if it is the smallest so far.
func (r *Report) offer(m *semantics.Model) {
	switch {
	case m == nil:
	case r.Countermodel == nil:
		r.Countermodel = m
	case r.FewestWorlds && m.Len() < r.Countermodel.Len():
		r.problem("enumerate: its smallest countermodel has %d worlds, but another has %d", r.Countermodel.Len(), m.Len())
	case !r.FewestWorlds && m.Len() <= r.Countermodel.Len():
		r.Countermodel = m
	}
}

func (r *Report) prove(ctx context.Context, o ProveOptions) EngineReport {
	o.Logic, o.Global = r.Logic, r.Global
	a, err := Prove(ctx, r.Formula, o)
	if err != nil {
		return r.failed(o.Engine, err)
	}
	switch p := a.Proof.(type) {
	case *proof.Certificate:
		r.Certificate = p
	case *proof.Derivation:
		r.Derivation = p
	}
	r.offer(a.Countermodel)
	r.Compact = cmp.Or(r.Compact, a.Compact)
	return EngineReport{Engine: o.Engine, Verdict: a.Verdict, Stopped: a.Stopped}
}

func (r *Report) buildCanonical(ctx context.Context, o Options) EngineReport {
	o.MaxSteps = cmp.Or(o.MaxSteps, oracleSteps(o.MaxCanonical))
	built, err := r.buildWholeOrNeeded(ctx, o)
	if err != nil {
		return r.failed(EngineCanonical, err)
	}
	if built.Verdict == semantics.Invalid {
		r.offer(o.Logic.TranslateBack(built.Model.Kripke()))
	}
	return EngineReport{Engine: EngineCanonical, Verdict: built.Verdict, Stopped: built.Stopped}
}

// buildWholeOrNeeded does not try the whole model if the classes are too many to list. That
// only saves time: the verdict is the engine's own either way, and the match tests the classes.
func (r *Report) buildWholeOrNeeded(ctx context.Context, o Options) (*CanonicalResult, error) {
	if !r.hasMoreClassesThan(o.MaxCanonical) {
		whole, err := buildCanonical(ctx, r.Formula, o)
		if err != nil {
			return nil, err
		}
		if whole.Model != nil {
			r.Canonical = whole.Model
			return whole, nil
		}
	}
	needed, err := buildNeeded(ctx, r.Formula, o)
	if err != nil {
		return nil, err
	}
	r.Needed = needed.Model
	return needed, nil
}

func (r *Report) hasMoreClassesThan(limit int) bool {
	if r.Enumeration == nil || r.Enumeration.Classes != nil {
		return false
	}
	count := r.Enumeration.ClassCount()
	return count != nil && count.Cmp(big.NewInt(int64(limit))) > 0
}

// oracleSteps lets the budget for tests of consistency grow with the number of worlds that are allowed.
func oracleSteps(maxWorlds int) int64 {
	const largestScale = 1 << 30 // the product must not overflow
	scale := max(1, min(maxWorlds/checkMaxCanonical, largestScale))
	return checkOracleSteps * int64(scale)
}

func (r *Report) enumerate(ctx context.Context, o Options) EngineReport {
	found, err := runEnumeration(ctx, r.Formula, enumerate.Options{
		Logic:        o.Logic,
		Global:       o.Global,
		MaxClasses:   o.MaxCanonical,
		MaxSteps:     o.MaxSteps,
		ConfirmSteps: checkConfirmSteps,
	})
	if err != nil {
		return r.failed(EngineEnumerate, err)
	}
	r.Enumeration = found
	r.Minimal = found.Minimal
	r.FewestWorlds = found.FewestWorlds
	if found.FewestWorlds {
		byProvers := r.Countermodel
		r.Countermodel = found.Countermodel
		r.offer(byProvers) // it must not be smaller
	} else {
		r.offer(found.Countermodel)
	}
	if found.Verdict == semantics.Unknown {
		return EngineReport{Engine: EngineEnumerate, Stopped: found.Stopped}
	}
	return EngineReport{Engine: EngineEnumerate, Verdict: found.Verdict}
}

// compareVerdicts takes the first engine's verdict that is known, and records each that differs from it.
func (r *Report) compareVerdicts() {
	var first EngineReport
	for _, part := range r.Engines {
		switch {
		case part.Verdict == semantics.Unknown:
			continue
		case first.Verdict == semantics.Unknown:
			first = part
		case part.Verdict != first.Verdict:
			r.problem("%s says %s, but %s says %s", first.Engine, first.Verdict, part.Engine, part.Verdict)
		}
	}
	r.Verdict = first.Verdict
	// "Valid" rests on a replayed proof, or on two engines that confirm each other.
	confirmed := r.Certificate != nil || r.Derivation != nil || r.Matched
	if r.Verdict == semantics.Valid && !confirmed {
		r.Verdict = semantics.Unknown
	}
}

// shrink replaces the countermodel with a smaller one, if one is found and passes its check.
func (r *Report) shrink(ctx context.Context) {
	smaller := shrink.Countermodel(ctx, r.Countermodel, r.Formula, r.Global, r.Logic)
	if smaller == r.Countermodel {
		return
	}
	err := smaller.RefutesUnder(ctx, r.Formula, r.Logic, r.Global)
	if err == nil {
		r.Countermodel = smaller
	} else if ctx.Err() == nil {
		r.problem("the shrunk countermodel is rejected: %v", err)
	}
}
