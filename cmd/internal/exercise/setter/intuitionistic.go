package setter

import (
	"context"
	"math/rand/v2"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file proposes the exercises of IPC. Each turns on where that logic parts from truth tables:
// a claim is a tautology, and a formula in a model has other values than its truth table gives.

// tautologies are those that textbooks ask about. Some are theorems of IPC.
func tautologies() []*formula.Formula {
	return parseAll(
		"p | ~p", "~~p -> p", "~p | ~~p", "((p -> q) -> p) -> p", "(p -> q) | (q -> p)", "~(p & q) -> ~p | ~q",
		"(p -> q) -> ~p | q", "(~q -> ~p) -> p -> q", "(~p -> p) -> p", "~(p -> q) -> p", "p | (p -> q)", "(~p -> q) -> p | q",
		"p -> ~~p", "~(p & ~p)", "~~(p | ~p)", "~~~p -> ~p", "(p -> ~p) -> ~p", "~p -> p -> q", "p & (p -> q) -> q",
		"(p -> q) -> ~q -> ~p", "~(p | q) -> ~p", "~p | q -> p -> q", "p & ~q -> ~(p -> q)", "~p & ~q -> ~(p | q)",
	)
}

// plainFormula has about size symbols, and no box.
func plainFormula(random *rand.Rand, size, atoms int) *formula.Formula {
	switch {
	case size <= 1:
		return formula.Atom(atomName(random.IntN(atoms)))
	case size == 2 || oneIn(random, 4):
		return formula.Not(plainFormula(random, size-1, atoms))
	}
	left := between(random, 1, size-2)
	join := pick(random, formula.And, formula.Or, formula.Imp, formula.Imp)
	return join(plainFormula(random, left, atoms), plainFormula(random, size-1-left, atoms))
}

func readsPlainly(f *formula.Formula) bool {
	const mostNegations = 4
	isTripleNegation := func(part *formula.Formula) bool {
		return isNegation(part) && isNegation(part.Left()) && isNegation(part.Left().Left())
	}
	repeatsItself := func(part *formula.Formula) bool {
		return part.Right() != nil && formula.Equal(part.Left(), part.Right())
	}
	return count(f, isNegation) <= mostNegations && count(f, isTripleNegation)+count(f, repeatsItself) == 0
}

// newTautology makes one attempt at a tautology that would be none with a constant for any atom.
func (s *setter) newTautology(level Difficulty) *formula.Formula {
	if oneIn(s.random, rarely) {
		return pick(s.random, s.tautologies...)
	}
	f := tidied(plainFormula(s.random, between(s.random, 4, level.longest()), between(s.random, 1, 2)))
	if f.Op() == formula.OpAnd || !readsPlainly(f) || !isTautology(f) {
		return nil
	}
	for _, p := range places(f) {
		if p.part.Op() == formula.OpAtom && isTautology(p.with(constant(!p.positive))) {
			return nil
		}
	}
	return f
}

// intuitionisticClaim is [setter.claim] for IPC.
func (s *setter) intuitionisticClaim(ctx context.Context, o order) (*candidate, error) {
	f := s.newTautology(o.level)
	if f == nil || s.taken[f.String()] {
		return nil, nil
	}
	return s.claimOf(ctx, o, f, f.String())
}

// intuitionisticTruth is [setter.truth] for IPC.
func (s *setter) intuitionisticTruth(ctx context.Context, o order) (*candidate, error) {
	level := int(o.level)
	f := tidied(plainFormula(s.random, between(s.random, 1+2*level, 3+2*level), between(s.random, 1, 2)))
	worlds := between(s.random, 2+level, 3+level)
	effort := worlds + f.Size() + count(f, negatesLeft)
	if !o.level.admits(effort) || !readsPlainly(f) {
		return nil, nil
	}
	m := randomModel(s.random, worlds, countAtoms(f), s.random.IntN(2), s.Logic.Conditions())
	for i, holding := range m.atoms {
		m.atoms[i] = m.all() &^ m.seeing(^holding) // it stays where it lasts
	}
	forced := func(g *formula.Formula) worldSet { return m.where(semantics.IPC.Modal(g)) }
	if forced(f) == m.where(f) || !m.isSparse(s.Logic) || !m.isMinimal() {
		return nil, nil
	}
	for _, p := range places(f) {
		for _, other := range simpler(p.part) {
			if forced(p.with(other)) == forced(f) {
				return nil, nil
			}
		}
	}
	e := &exercise.Exercise{Kind: o.kind, Logic: s.Logic, Formula: f, Model: m.named(0)}
	return prepared(ctx, e, effort, f.String())
}
