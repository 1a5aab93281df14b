package provability

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file shortens a formula by laws of K, with no prover. Each law for ∧ and □ is one for ∨ and ◇ too.

// tidy returns f in the fewest symbols that these laws find.
func (g *terms) tidy(f *formula.Formula) *formula.Formula {
	return shorter(g.spell(g.merge(g.read(f))), f)
}

// shorter prefers the first of two that are as long.
func shorter(a, b *formula.Formula) *formula.Formula {
	if b.Size() < a.Size() {
		return b
	}
	return a
}

// merge writes once what the operands of a conjunction repeat, throughout t.
func (g *terms) merge(t term) term {
	n := g.node(t)
	if len(n.operands) == 0 {
		return t
	}
	result, known := g.merged[t.positive()]
	if !known {
		result = g.apply(n.op, mapped(n.operands, g.merge))
		result = g.mergeConjuncts(result.positive()).withSignOf(result)
		g.merged[t.positive()] = result
	}
	return result.withSignOf(t)
}

// mergeConjuncts applies the first law that fits, and starts again. Each law makes t shorter.
func (g *terms) mergeConjuncts(t term) term {
	if !g.is(formula.OpAnd, t) {
		return t
	}
	conjuncts := g.conjuncts(t)
	for _, law := range []func([]term) ([]term, term){g.asDotbox, g.asOneBox, g.asEquivalence, g.asOneDisjunction} {
		if replaced, by := law(conjuncts); replaced != nil {
			return g.merge(g.and(replacing(conjuncts, replaced, by)...))
		}
	}
	return t
}

// replacing returns a list without some members, and with another where the first of them stood.
func replacing(list, replaced []term, by term) []term {
	isReplaced := setOf(replaced)
	first := slices.IndexFunc(list, func(t term) bool { return isReplaced[t] })
	rest := slices.DeleteFunc(slices.Clone(list), func(t term) bool { return isReplaced[t] })
	return slices.Insert(rest, first, by)
}

func setOf[T comparable](list []T) map[T]bool {
	set := make(map[T]bool, len(list))
	for _, member := range list {
		set[member] = true
	}
	return set
}

// asDotbox writes A ∧ □A as ⊡A.
func (g *terms) asDotbox(conjuncts []term) (replaced []term, by term) {
	has := setOf(conjuncts)
	for _, t := range conjuncts {
		if !g.is(formula.OpBox, t) {
			continue
		}
		body := g.node(t).operands[0]
		isMissing := func(part term) bool { return !has[part] }
		if !slices.ContainsFunc(g.conjuncts(body), isMissing) {
			return append([]term{t}, g.conjuncts(body)...), g.dotbox(body)
		}
	}
	return nil, top
}

// asOneBox writes □A ∧ □B as □(A ∧ B).
func (g *terms) asOneBox(conjuncts []term) (replaced []term, by term) {
	var bodies []term
	for _, t := range conjuncts {
		if g.is(formula.OpBox, t) {
			replaced = append(replaced, t)
			bodies = append(bodies, g.node(t).operands[0])
		}
	}
	if len(replaced) < 2 {
		return nil, top
	}
	return replaced, g.box(g.and(bodies...))
}

// asEquivalence writes (A ∨ B) ∧ (¬A ∨ ¬B) as A ↔ ¬B.
func (g *terms) asEquivalence(conjuncts []term) (replaced []term, by term) {
	has := setOf(conjuncts)
	for _, t := range conjuncts {
		disjuncts := g.disjuncts(t)
		if len(disjuncts) < 2 {
			continue
		}
		a, b := disjuncts[0], g.or(disjuncts[1:]...)
		if converse := g.or(a.not(), b.not()); has[converse] && converse != t {
			return []term{t, converse}, g.iff(a, b.not())
		}
	}
	return nil, top
}

// asOneDisjunction writes (A ∨ B) ∧ (A ∨ C) as A ∨ (B ∧ C), for the A that saves the most.
func (g *terms) asOneDisjunction(conjuncts []term) (replaced []term, by term) {
	holders := map[term][]term{}
	common, saved := top, 0
	for _, t := range conjuncts {
		for _, disjunct := range g.disjuncts(t) {
			repeats := len(holders[disjunct])
			holders[disjunct] = append(holders[disjunct], t)
			if repeats > 0 && repeats*g.size(disjunct) > saved {
				common = disjunct
				saved = repeats * g.size(disjunct)
			}
		}
	}
	if saved == 0 {
		return nil, top
	}
	var rests []term
	for _, t := range holders[common] {
		rests = append(rests, g.or(replacing(g.disjuncts(t), []term{common}, bottom)...))
	}
	return holders[common], g.or(common, g.and(rests...))
}

// size counts the symbols in which t is spelt.
func (g *terms) size(t term) int { return g.spell(t).Size() }

// spell returns the shortest formula for t, among those that differ only in where the negations stand.
func (g *terms) spell(t term) *formula.Formula {
	if g.spelt[t] == nil {
		plain, opposite := g.spellTop(t), g.spellTop(t.not())
		g.spelt[t] = shorter(plain, formula.Not(opposite))
		g.spelt[t.not()] = shorter(opposite, formula.Not(plain))
	}
	return g.spelt[t]
}

// spellTop starts with ¬ only where there is no dual connective.
func (g *terms) spellTop(t term) *formula.Formula {
	n := g.node(t)
	switch {
	case t == top:
		return formula.True()
	case t == bottom:
		return formula.False()
	case n.op == formula.OpIff:
		a, b := n.operands[0], n.operands[1].withSignOf(t)
		return shorter(formula.Iff(g.spell(a), g.spell(b)), formula.Iff(g.spell(a.not()), g.spell(b.not())))
	case n.op == formula.OpAnd && t.isNegated():
		return g.spellDisjunction(g.disjuncts(t))
	case n.op == formula.OpAnd:
		return formula.Conjunction(mapped(n.operands, g.spell)...)
	case n.op == formula.OpBox && t.isNegated():
		return formula.Diamond(g.spell(n.operands[0].not()))
	case n.op == formula.OpBox:
		return formula.Box(g.spell(n.operands[0]))
	case t.isNegated():
		return formula.Not(g.spellTop(t.not()))
	case n.op == formula.OpDotbox:
		return formula.Dotbox(g.spell(n.operands[0]))
	default:
		return formula.Atom(n.name)
	}
}

// spellDisjunction puts the disjuncts that are shorter when negated before an arrow.
func (g *terms) spellDisjunction(disjuncts []term) *formula.Formula {
	var before, after []*formula.Formula
	for i, t := range disjuncts {
		isLastChance := i == len(disjuncts)-1 && after == nil
		if g.size(t.not()) < g.size(t) && !isLastChance {
			before = append(before, g.spell(t.not()))
		} else {
			after = append(after, g.spell(t))
		}
	}
	if before == nil {
		return formula.Disjunction(after...)
	}
	return formula.Imp(formula.Conjunction(before...), formula.Disjunction(after...))
}
