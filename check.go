package loeb

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// In Check the lemma prover has its full budget. The others have small ones, of
// seconds at the most, so that one that cannot finish soon steps aside.
const (
	checkMaxCanonical = 1 << 15
	checkSequentSteps = 1 << 22
	checkOracleSteps  = 1 << 26
	checkConfirmSteps = 1 << 10 // the frames of up to three worlds or so
)

// A Report is what [Check] found.
type Report struct {
	Formula *formula.Formula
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

	// What the engines made. Each is nil if its engine has none.
	Certificate *proof.Certificate
	Derivation  *proof.Derivation
	Canonical   *canonical.Model
	Enumeration *enumerate.Result
	// Matched says that the canonical worlds and the classes were both found,
	// and are the same sets of subformulas.
	Matched bool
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
// with its problems, if it has any.
func Check(ctx context.Context, f *formula.Formula, o Options) (*Report, error) {
	r := &Report{Formula: f, Logic: o.Logic, Engines: make([]EngineReport, 4)}
	o.MaxCanonical = cmp.Or(o.MaxCanonical, checkMaxCanonical)
	// The likeliest to finish goes first, in case ctx ends.
	r.Engines[1] = r.prove(ctx, ProveOptions{Logic: o.Logic, Engine: EngineLemma, MaxSteps: o.MaxSteps})
	r.Engines[0] = r.prove(ctx, ProveOptions{Logic: o.Logic, Engine: EngineSequent, MaxSteps: cmp.Or(o.MaxSteps, checkSequentSteps)})
	r.Engines[2] = r.buildCanonical(ctx, o)
	r.Engines[3] = r.enumerate(ctx, o)
	r.compareWorlds()
	r.compareVerdicts()
	if r.Verdict == semantics.Invalid && !r.Minimal {
		r.shrink(ctx)
	}
	if !r.Agreement() {
		r.Verdict = semantics.Unknown
		return r, &Fault{r.Problems}
	}
	return r, nil
}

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
	if m != nil && (r.Countermodel == nil || m.Len() <= r.Countermodel.Len()) {
		r.Countermodel = m
	}
}

func (r *Report) prove(ctx context.Context, o ProveOptions) EngineReport {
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
	return EngineReport{o.Engine, a.Verdict, a.Stopped}
}

func (r *Report) buildCanonical(ctx context.Context, o Options) EngineReport {
	o.MaxSteps = cmp.Or(o.MaxSteps, checkOracleSteps*int64(max(1, min(o.MaxCanonical/checkMaxCanonical, 1<<30))))
	c, err := buildCanonical(ctx, r.Formula, o)
	if err != nil {
		return r.failed(EngineCanonical, err)
	}
	if r.Canonical = c.Model; c.Verdict == semantics.Invalid {
		r.offer(o.Logic.TranslateBack(c.Model.Kripke()))
	}
	return EngineReport{EngineCanonical, c.Verdict, c.Stopped}
}

func (r *Report) enumerate(ctx context.Context, o Options) EngineReport {
	e, err := runEnumeration(ctx, r.Formula, enumerate.Options{Logic: o.Logic, MaxClasses: o.MaxCanonical,
		MaxSteps: o.MaxSteps, ConfirmSteps: checkConfirmSteps})
	if err != nil {
		return r.failed(EngineEnumerate, err)
	}
	if e.Minimal && r.Countermodel != nil && r.Countermodel.Len() < e.Countermodel.Len() {
		r.Problems = append(r.Problems, fmt.Sprintf("enumerate: its smallest countermodel has %d worlds, but another has %d", e.Countermodel.Len(), r.Countermodel.Len()))
	}
	r.Enumeration, r.Minimal = e, e.Minimal
	if r.offer(e.Countermodel); e.Verdict != semantics.Unknown {
		return EngineReport{Engine: EngineEnumerate, Verdict: e.Verdict}
	}
	return EngineReport{Engine: EngineEnumerate, Stopped: e.Stopped}
}

// compareWorlds is the completeness theorem observed: the sets of subformulas
// that cannot be refuted are those that some frame realises.
func (r *Report) compareWorlds() {
	if r.Canonical == nil || r.Enumeration == nil || r.Enumeration.Classes == nil {
		return
	}
	classes, n := r.Enumeration.Classes, r.Canonical.Table().Len()
	if classes.Len() != r.Canonical.Len() || classes.Table().Len() != n {
		r.Problems = append(r.Problems, fmt.Sprintf("there are %d canonical worlds but %d classes", r.Canonical.Len(), classes.Len()))
		return
	}
	sets, row := bitset.NewIndex(n), bitset.New(n)
	for class := range classes.Len() {
		for id := range formula.ID(n) {
			row.Put(int(id), classes.Forces(class, id))
		}
		sets.Add(row)
	}
	met := bitset.New(sets.Len())
	for w := range r.Canonical.Len() {
		for id := range formula.ID(n) {
			row.Put(int(id), r.Canonical.Has(w, id.Is(true)))
		}
		class, ok := sets.Find(row)
		if !ok || met.Has(class) {
			r.Problems = append(r.Problems, fmt.Sprintf("the canonical world w%d has no class of its own", w))
			return
		}
		met.Add(class)
	}
	r.Matched = true
}

func (r *Report) compareVerdicts() {
	var first EngineReport
	for _, e := range r.Engines {
		switch {
		case e.Verdict == semantics.Unknown:
		case first.Verdict == semantics.Unknown:
			first = e
		case e.Verdict != first.Verdict:
			r.Problems = append(r.Problems, fmt.Sprintf("%s says %s, but %s says %s", first.Engine, first.Verdict, e.Engine, e.Verdict))
		}
	}
	// "Valid" rests on a replayed proof, or on two engines that confirm each other.
	if r.Verdict = first.Verdict; r.Verdict == semantics.Valid && r.Certificate == nil && r.Derivation == nil && !r.Matched {
		r.Verdict = semantics.Unknown
	}
	if r.Verdict == semantics.Unknown {
		r.Stopped = r.Engines[1].Stopped
	}
}

func (r *Report) shrink(ctx context.Context) {
	smaller := shrink.Countermodel(ctx, r.Countermodel, r.Formula, r.Logic)
	if smaller == r.Countermodel {
		return
	}
	if err := smaller.Refutes(ctx, r.Formula, r.Logic); err == nil {
		r.Countermodel = smaller
	} else if ctx.Err() == nil {
		r.Problems = append(r.Problems, "the shrunk countermodel is rejected: "+err.Error())
	}
}
