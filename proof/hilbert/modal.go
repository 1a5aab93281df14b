package hilbert

import "github.com/loeb-logic/loeb/semantics"

// This file derives the modal rules from each logic's axioms.

func (b *builder) necessitate(theorem *term) *term {
	return b.closed(b.calculus.Necessitation(theorem.theorem))
}

// underBox proves □A → □B from □(A → B).
func (b *builder) underBox(t *term) *term {
	node := b.table.Node(b.table.Node(t.formula).Left)
	return b.apply(b.axiom(t.formula, b.box(node.Left), b.box(node.Right)), t)
}

// monotone proves □A → □B from the theorem A → B.
func (b *builder) monotone(theorem *term) *term { return b.underBox(b.necessitate(theorem)) }

// four is □A → □□A, in a transitive logic.
func (b *builder) four(a id, logic semantics.Logic) *term {
	boxed := b.box(a)
	return b.lemma("4", a, 0, func() *term {
		switch {
		case logic.Requires(semantics.Irreflexive): // Löb's axiom, for X = □A ∧ A
			x := b.and(boxed, a)
			progressive := b.assume(a, func(h *term) *term {
				return b.assume(b.box(x), func(boxX *term) *term { return b.conjoin(b.apply(b.monotone(b.conjunct(x, false)), boxX), h) })
			})
			return b.compose(b.compose(b.monotone(progressive), b.lob(x)), b.monotone(b.conjunct(x, true)))
		case logic.Requires(semantics.Symmetric): // □A gives □◇□A, and ◇□A gives □A
			denied := b.deny(boxed)
			possible := b.assume(boxed, func(h *term) *term {
				return b.apply(b.symmetry(denied, logic), b.assume(denied, func(n *term) *term { return b.apply(n, h) }))
			})
			return b.compose(possible, b.monotone(b.assume(b.deny(b.box(denied)), func(h *term) *term {
				return b.classical(b.compose(b.five(a), h))
			})))
		default:
			return b.axiom(boxed, b.box(boxed))
		}
	})
}

func (b *builder) lob(a id) *term { return b.axiom(b.box(b.imp(b.box(a), a)), b.box(a)) }

func (b *builder) diamond(a id) id { return b.not(b.box(b.not(a))) }

// notBox is ◇(A → ⊥) → (□A → ⊥).
func (b *builder) notBox(a id) *term {
	return b.assume(b.diamond(b.deny(a)), func(possible *term) *term {
		return b.compose(b.monotone(b.assume(a, func(h *term) *term {
			return b.negate(b.assume(b.deny(a), func(n *term) *term { return b.apply(n, h) }))
		})), b.unfold(possible))
	})
}

// five is (□A → ⊥) → □(□A → ⊥), in S5.
func (b *builder) five(a id) *term {
	return b.lemma("5", a, 0, func() *term {
		possible := b.diamond(b.deny(a))
		stable := b.monotone(b.assume(b.not(b.deny(a)), func(h *term) *term { return b.classical(b.unfold(h)) }))
		found := b.assume(b.deny(b.box(a)), func(denial *term) *term { return b.negate(b.compose(stable, denial)) })
		return b.compose(b.compose(found, b.axiom(possible, b.box(possible))), b.monotone(b.notBox(a)))
	})
}

// symmetry is (A → ⊥) → □(□A → ⊥), in B and S5.
func (b *builder) symmetry(a id, logic semantics.Logic) *term {
	return b.lemma("B", a, 0, func() *term {
		if logic.Requires(semantics.Transitive) {
			return b.assume(b.deny(a), func(denial *term) *term { return b.apply(b.five(a), b.compose(b.axiom(b.box(a), a), denial)) })
		}
		return b.compose(b.axiom(b.deny(a), b.box(b.diamond(b.deny(a)))), b.monotone(b.notBox(a)))
	})
}

// seriality proves ⊥ from □⊥, in KD.
func (b *builder) seriality(t *term) *term {
	possible := b.apply(b.axiom(t.formula, b.diamond(b.falsum)), t)
	return b.apply(b.unfold(possible), b.necessitate(b.negate(b.exFalso(b.falsum))))
}

// witness proves □A from □((A → ⊥) → ⊥) or, by Löb's axiom, from □(□A → (A → ⊥) → ⊥).
func (b *builder) witness(t *term, a id, lob bool) *term {
	stable := b.axiom(b.deny(b.deny(a)), a)
	if !lob {
		return b.apply(b.monotone(stable), t)
	}
	reflection := b.assume(b.table.Node(t.formula).Left, func(h *term) *term { return b.compose(h, stable) })
	return b.apply(b.lob(a), b.apply(b.monotone(reflection), t))
}
