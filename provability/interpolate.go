package provability

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// An interpolant can be exponentially larger than its question, or worse, so the search has limits.
const (
	maxInterpolant     = 100_000 // symbols in it, or in any stage of it
	interpolationSteps = 1 << 28
	quickSteps         = 1 << 21
	// maxRival is the most symbols in an interpolant that is polished though there is a shorter one.
	maxRival = 100
)

// InterpolationOptions are the options of [Interpolate] and [Forget]. The zero value works.
type InterpolationOptions struct {
	// Logic is GL or K.
	Logic semantics.Logic
	// MaxSteps replaces the default budgets of the construction and of the prover.
	MaxSteps int64
	// Weakest makes Forget give the weakest formula that implies its argument.
	Weakest bool
}

func (o InterpolationOptions) check() error {
	if o.Logic != semantics.GL && o.Logic != semantics.K {
		return fmt.Errorf("interpolants are found in GL and K, not in %s", o.Logic)
	}
	return nil
}

func (o InterpolationOptions) steps() int64 { return cmp.Or(o.MaxSteps, interpolationSteps) }

func (o InterpolationOptions) proving() loeb.ProveOptions {
	return loeb.ProveOptions{Logic: o.Logic, MaxSteps: o.MaxSteps}
}

// An Interpolant is a formula with the implications that it stands in, or the reason why there is none.
type Interpolant struct {
	Formula *formula.Formula
	// Theorems has a checked proof of each implication.
	Theorems []*loeb.Answer
	// Refutation stands in place of both, if A → B is no theorem. It has a countermodel.
	Refutation *loeb.Answer
}

// Interpolate returns Craig's interpolant: a formula I, in the atoms that a and b
// share, for which the logic proves a → I and I → b.
func Interpolate(ctx context.Context, a, b *formula.Formula, o InterpolationOptions) (*Interpolant, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	if o.Weakest {
		return nil, errors.New("the option Weakest is for Forget")
	}
	implication, err := decide(ctx, formula.Imp(a, b), o.proving())
	if err != nil {
		return nil, err
	}
	if implication.Verdict == semantics.Invalid {
		return &Interpolant{Refutation: implication}, nil
	}
	s := newSimplifier(ctx, o.Logic)
	s.read(implication.Formula) // so that the two sides of an ↔ come in the order of the question
	inA, inB := atomsOf(a), atomsOf(b)
	isShared := func(atom string) bool { return inA[atom] && inB[atom] }
	candidates, err := firstInterpolants(s, a, b, isShared, o)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(candidates, func(f, g *formula.Formula) int { return f.Size() - g.Size() })
	s.refresh()
	best := s.polish(candidates[0], &goal{lower: a, upper: b})
	for _, candidate := range candidates[1:] {
		if best.Size() > 1 && candidate.Size() <= maxRival {
			best = shorter(best, s.polish(candidate, &goal{lower: a, upper: b}))
		}
	}
	return certify(ctx, best, isShared, o, formula.Imp(a, best), formula.Imp(best, b))
}

// firstInterpolants returns some interpolants that are yet to be polished. Each of three ways does best on some
// questions, so each gets a quick try: Maehara's, the strongest and the weakest. If all fail, Maehara's gets the whole budget.
func firstInterpolants(s *simplifier, a, b *formula.Formula, isShared func(string) bool, o InterpolationOptions,
) (found []*formula.Formula, err error) {
	own := atomsOf(formula.Imp(a, b))
	maps.DeleteFunc(own, func(atom string, _ bool) bool { return isShared(atom) })
	quick := InterpolationOptions{Logic: o.Logic, MaxSteps: min(o.steps(), quickSteps)}
	weakest := quick
	weakest.Weakest = true
	for _, way := range []func() (*formula.Formula, error){
		func() (*formula.Formula, error) { return separate(s.ctx, s.terms, a, b, isShared, quick) },
		func() (*formula.Formula, error) { return forget(s, a, own, quick) },
		func() (*formula.Formula, error) { return forget(s, b, own, weakest) },
	} {
		f, err := way()
		if err == nil {
			found = append(found, f)
		} else if !loeb.IsLimit(err) {
			return nil, err
		}
	}
	if found != nil {
		return found, nil
	}
	f, err := separate(s.ctx, s.terms, a, b, isShared, o)
	return []*formula.Formula{f}, err
}

// certify checks the atoms of an interpolant, and proves its implications.
func certify(ctx context.Context, f *formula.Formula, isAllowed func(string) bool, o InterpolationOptions,
	implications ...*formula.Formula,
) (*Interpolant, error) {
	if !usesOnly(f, isAllowed) {
		return nil, fault("the interpolant has an atom that it must not have")
	}
	found := &Interpolant{Formula: f}
	for _, implication := range implications {
		theorem, err := establish(ctx, implication, o.proving(), "the interpolant is wrong")
		if err != nil {
			return nil, err
		}
		found.Theorems = append(found.Theorems, theorem)
	}
	return found, nil
}

func checkInterpolantSize(f *formula.Formula) error {
	if f.Size() > maxInterpolant {
		return &budget.Error{What: "the interpolant grows to", Limit: maxInterpolant, Unit: "symbols"}
	}
	return nil
}

// atomsOf is the set of the names of f's atoms.
func atomsOf(f *formula.Formula) map[string]bool {
	table := formula.Subformulas(f)
	name := func(atom formula.ID) string { return table.Formula(atom).Name() }
	return setOf(mapped(table.WithOp(formula.OpAtom), name))
}

func usesOnly(f *formula.Formula, isAllowed func(atom string) bool) bool {
	for atom := range atomsOf(f) {
		if !isAllowed(atom) {
			return false
		}
	}
	return true
}
