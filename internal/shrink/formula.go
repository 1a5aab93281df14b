// Package shrink makes a formula or a countermodel smaller, while it keeps what matters.
package shrink

import (
	"iter"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

const (
	maxCandidates = 20_000 // in one shrink
	// Up to smallFormula symbols, every change is made, and the best is tried first.
	smallFormula = 60
)

// Formula returns a small formula for which keeps is still true, as it is of f.
// Each one that is tried goes through tidy first.
func Formula(f *formula.Formula, tidy func(*formula.Formula) *formula.Formula, keeps func(*formula.Formula) bool) *formula.Formula {
	tried := map[string]bool{}
	for improved := true; improved; {
		improved = false
		candidates := changes(f)
		if f.Size() <= smallFormula {
			candidates = slices.Values(slices.SortedStableFunc(candidates, func(a, b *formula.Formula) int { return a.Size() - b.Size() }))
		}
		for candidate := range candidates {
			if len(tried)*(1+f.Size()/1000) > maxCandidates {
				return f
			}
			candidate = tidy(candidate)
			if text := candidate.String(); simpler(candidate, f) && !tried[text] {
				if tried[text] = true; keeps(candidate) {
					f, improved = candidate, true
					break
				}
			}
		}
	}
	return f
}

// simpler is a well-founded order: fewer symbols, then fewer distinct subformulas.
func simpler(a, b *formula.Formula) bool {
	return a.Size() < b.Size() || a.Size() == b.Size() && formula.Subformulas(a).Len() < formula.Subformulas(b).Len()
}

// changes yields f with a part replaced, in one place or everywhere, larger parts first.
func changes(f *formula.Formula) iter.Seq[*formula.Formula] {
	return func(yield func(*formula.Formula) bool) {
		table := formula.Subformulas(f)
		atoms := []*formula.Formula{formula.Atom(""), formula.False(), formula.True()} // the first is fresh
		for _, id := range table.WithOp(formula.OpAtom) {
			if len(atoms) < 6 {
				atoms = append(atoms, table.Formula(id))
			}
		}
		if !inOnePlace(f, atoms[1:], yield) {
			return
		}
		for id := table.Last(); id >= 0; id-- {
			part := table.Formula(id)
			for _, by := range replacements(part, atoms) {
				if !yield(formula.Rewrite(f, func(g *formula.Formula) *formula.Formula {
					if g.Op() == part.Op() && g.Size() == part.Size() && formula.Equal(g, part) {
						return by
					}
					return g
				})) {
					return
				}
			}
		}
	}
}

func inOnePlace(f *formula.Formula, atoms []*formula.Formula, yield func(*formula.Formula) bool) bool {
	for _, by := range replacements(f, atoms) {
		if !yield(by) {
			return false
		}
	}
	left, right := f.Left(), f.Right()
	return (left == nil || inOnePlace(left, atoms, func(g *formula.Formula) bool { return yield(f.With(g, right)) })) &&
		(right == nil || inOnePlace(right, atoms, func(g *formula.Formula) bool { return yield(f.With(left, g)) }))
}

// replacements lists what may stand for a part: an atom, a constant, □⊥ or ◇⊤, an
// operand or one of its own, or an operand under a prefix.
func replacements(part *formula.Formula, atoms []*formula.Formula) []*formula.Formula {
	list := append(slices.Clone(atoms), formula.Box(formula.False()), formula.Diamond(formula.True()))
	for _, operand := range [...]*formula.Formula{part.Left(), part.Right()} {
		if operand == nil {
			continue
		}
		list = append(list, operand)
		for _, inner := range [...]*formula.Formula{operand.Left(), operand.Right()} {
			if inner != nil {
				list = append(list, inner, formula.Not(inner), formula.Box(inner), formula.Diamond(inner))
			}
		}
		if part.Right() != nil {
			list = append(list, formula.Not(operand))
		}
	}
	return list
}
