package loeb

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// This file checks the completeness theorem on one formula: the maximal consistent
// sets of subformulas are exactly those that are true at some world of some model.

// A SymbolicMatch is a comparison of the canonical worlds with the classes that lists neither.
type SymbolicMatch struct {
	// Clauses counts the theorems, each with a checked proof, that rule out all the sets that are no classes.
	Clauses int
	Stopped error // the limit that left the comparison unfinished
}

func (r *Report) compareWorlds(ctx context.Context, o Options) {
	if r.Enumeration == nil {
		return
	}
	switch {
	case r.Canonical != nil && r.Enumeration.Classes != nil:
		r.compareLists()
	case r.Enumeration.ClassCount() != nil:
		r.compareSymbolically(ctx, o)
	}
}

func (r *Report) compareLists() {
	classes := r.Enumeration.Classes
	subformulas := r.Canonical.Table().Len()
	if classes.Len() != r.Canonical.Len() || classes.Table().Len() != subformulas {
		r.problem("there are %d canonical worlds but %d classes", r.Canonical.Len(), classes.Len())
		return
	}
	members := bitset.New(subformulas) // of one class or world at a time
	classSets := bitset.NewIndex(subformulas)
	for class := range classes.Len() {
		for id := range formula.ID(subformulas) {
			members.Put(int(id), classes.Forces(class, id))
		}
		classSets.Add(members)
	}
	// There are as many worlds as classes, so they match if each world has a class to itself.
	taken := bitset.New(classSets.Len())
	for w := range r.Canonical.Len() {
		for id := range formula.ID(subformulas) {
			members.Put(int(id), r.Canonical.Has(w, id.Is(true)))
		}
		class, found := classSets.Find(members)
		if !found || taken.Has(class) {
			r.problem("the canonical world w%d has no class of its own", w)
			return
		}
		taken.Add(class)
	}
	r.Matched = true
}

func (r *Report) compareSymbolically(ctx context.Context, o Options) {
	classes := r.Enumeration.ClassCount()
	if r.Canonical != nil && classes.Cmp(big.NewInt(int64(r.Canonical.Len()))) != 0 {
		r.problem("there are %d canonical worlds but %d classes", r.Canonical.Len(), classes)
		return
	}
	refuter, err := newRefuter(ctx, r.Formula, o)
	if err != nil {
		r.problem("%v", err)
		return
	}
	refute := func(set []formula.Literal) ([]formula.Literal, error) { return refuter.refute(ctx, set) }
	clauses, err := r.Enumeration.Match(ctx, refute, enumerate.Options{Logic: o.Logic, MaxClasses: o.MaxCanonical, MaxSteps: o.MaxSteps})
	switch {
	case budget.Reached(ctx, err):
		r.Symbolic = &SymbolicMatch{Stopped: err}
	case err != nil:
		r.problem("the canonical worlds are not the classes: %v", err)
	default:
		r.Symbolic = &SymbolicMatch{Clauses: clauses}
		r.Matched = true
	}
}

// A refuter is the side of the proofs. It knows nothing of the classes.
type refuter struct {
	lists
	options ProveOptions
}

func newRefuter(ctx context.Context, f *formula.Formula, o Options) (*refuter, error) {
	o.MaxSteps = cmp.Or(o.MaxSteps, oracleSteps(o.MaxCanonical))
	l, err := newLists(ctx, f, o)
	return &refuter{lists: l, options: ProveOptions{Logic: o.Logic.DecidedIn(), Global: l.global, MaxSteps: o.MaxSteps}}, err
}

// refute returns a part of the set whose negation has a checked proof, or nil if the set is consistent.
func (r *refuter) refute(ctx context.Context, set []formula.Literal) ([]formula.Literal, error) {
	consistent, err := r.oracle.Consistent(set)
	if err != nil || consistent {
		return nil, err
	}
	core, err := r.core(set)
	if err != nil {
		return nil, err
	}
	all := formula.True()
	for _, l := range core {
		all = formula.And(r.table.Sentence(l), all)
	}
	answer, err := Prove(ctx, formula.Not(all), r.options)
	switch {
	case err != nil:
		return nil, err
	case answer.Verdict == semantics.Invalid:
		return nil, errors.New("a list that was found inconsistent has a model")
	}
	return core, answer.Stopped
}

// core finds a part of an inconsistent list of which none can be spared. The last
// member of the shortest start that is inconsistent is in it; so it goes on from there.
func (r *refuter) core(candidates []formula.Literal) ([]formula.Literal, error) {
	core := []formula.Literal{}
	for {
		length, err := r.shortestStart(core, candidates)
		if err != nil || length == 0 {
			return core, err
		}
		core = append(core, candidates[length-1])
		candidates = candidates[:length-1]
	}
}

// shortestStart finds, by halving, how many of the candidates make the core inconsistent. All of them do.
func (r *refuter) shortestStart(core, candidates []formula.Literal) (int, error) {
	least, most := 0, len(candidates)
	for least < most {
		middle := (least + most) / 2
		consistent, err := r.oracle.Consistent(slices.Concat(core, candidates[:middle]))
		switch {
		case err != nil:
			return 0, err
		case consistent:
			least = middle + 1
		default:
			most = middle
		}
	}
	return most, nil
}
