package hilbert

import "github.com/loeb-logic/loeb/semantics"

// This file derives the rules of the Euclidean logics. Its comments write ¬A for A → ⊥.

// five is (□A → ⊥) → □(□A → ⊥), in a Euclidean logic. Axiom 5 itself speaks of ◇, so this
// goes by way of P = ◇(A → ⊥).
func (b *builder) five(a id) *term {
	return b.lemma("5", a, 0, func() *term {
		if b.logic == semantics.KB4 {
			return b.fiveFromFour(a)
		}
		p := b.diamond(b.deny(a))
		stable := b.assume(b.not(b.deny(a)), func(h *term) *term { return b.classical(b.unfold(h)) }) // ¬(A → ⊥) → A
		boxedStable := b.monotone(stable)
		toP := b.assume(b.deny(b.box(a)), func(denial *term) *term { // (□A → ⊥) → P
			return b.negate(b.compose(boxedStable, denial))
		})
		toBoxP := b.compose(toP, b.axiom(p, b.box(p))) // (□A → ⊥) → □P
		return b.compose(toBoxP, b.monotone(b.notBox(a)))
	})
}

// fiveFromFour derives ¬□A → □¬□A in KB4. Symmetry takes ¬□A to □¬□□A, and axiom 4 takes ¬□□A to ¬□A.
func (b *builder) fiveFromFour(a id) *term {
	return b.compose(b.symmetry(b.box(a)), b.monotone(b.contrapose(b.four(a))))
}

// contrapose proves ¬B → ¬A from A → B.
func (b *builder) contrapose(t *term) *term {
	return b.assume(b.deny(b.table.Node(t.formula).Right), func(denial *term) *term { return b.compose(t, denial) })
}

// possiblyNecessary is ¬□¬□A → □A.
func (b *builder) possiblyNecessary(a id) *term {
	return b.assume(b.deny(b.box(b.deny(b.box(a)))), func(possible *term) *term {
		return b.classical(b.compose(b.five(a), possible))
	})
}

// possiblyBoxed is ¬□¬□A → □□A: by axiom 5 the antecedent holds under a box, where it gives □A.
func (b *builder) possiblyBoxed(a id) *term {
	return b.compose(b.five(b.deny(b.box(a))), b.monotone(b.possiblyNecessary(a)))
}

// clusterDiamond is ¬□□A → □¬□A.
func (b *builder) clusterDiamond(a id) *term {
	return b.lemma("cluster diamond", a, 0, func() *term {
		return b.assume(b.deny(b.box(b.box(a))), func(denial *term) *term {
			return b.classical(b.compose(b.possiblyBoxed(a), denial))
		})
	})
}

// clusterBox is □□A → □□□A.
func (b *builder) clusterBox(a id) *term {
	return b.lemma("cluster box", a, 0, func() *term { return b.underBox(b.transitiveOneStepOn(a)) })
}

// transitiveOneStepOn is □(□A → □□A). Where □□A fails, □¬□A holds; so it is enough that a successor sees itself.
func (b *builder) transitiveOneStepOn(a id) *term {
	once := b.box(a)
	notOnce := b.deny(once)
	reflection := b.imp(b.box(notOnce), notOnce)
	step := b.assume(reflection, func(reflects *term) *term { // (□¬□A → ¬□A) → □A → □□A
		return b.assume(once, func(hasOnce *term) *term {
			return b.classical(b.assume(b.deny(b.box(once)), func(notTwice *term) *term {
				return b.apply(reflects, b.apply(b.clusterDiamond(a), notTwice), hasOnce)
			}))
		})
	})
	return b.apply(b.monotone(step), b.reflexiveOneStepOn(notOnce))
}

// reflexiveOneStepOn is □(□A → A). It follows from □A, and from ¬□A by axiom 5.
func (b *builder) reflexiveOneStepOn(a id) *term {
	boxed := b.box(a)
	ifBoxed := b.monotone(b.axiom(a, boxed, a))
	idle := b.assume(b.deny(boxed), func(denial *term) *term { return b.vacuously(denial, a) })
	ifNot := b.compose(b.five(a), b.monotone(idle))
	return b.classical(b.assume(b.deny(b.box(b.imp(boxed, a))), func(denial *term) *term {
		return b.apply(denial, b.apply(ifNot, b.compose(ifBoxed, denial)))
	}))
}
