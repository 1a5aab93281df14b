package hilbert

import "github.com/loeb-logic/loeb/semantics"

// This file derives the modal rules from each logic's axioms. A comment at the end
// of a line gives the formula that the line proves.

func (b *builder) necessitate(theorem *term) *term {
	return b.closed(b.calculus.Necessitation(theorem.theorem))
}

// underBox proves □A → □B from □(A → B).
func (b *builder) underBox(t *term) *term {
	implication := b.table.Node(b.table.Node(t.formula).Left)
	return b.apply(b.axiom(t.formula, b.box(implication.Left), b.box(implication.Right)), t)
}

// monotone proves □A → □B from the theorem A → B.
func (b *builder) monotone(theorem *term) *term { return b.underBox(b.necessitate(theorem)) }

// four is □A → □□A, in a transitive logic.
func (b *builder) four(a id) *term {
	boxed := b.box(a)
	return b.lemma("4", a, 0, func() *term {
		switch {
		case b.logic.Requires(semantics.Irreflexive):
			return b.fourFromLob(a)
		case b.isS5():
			return b.fourFromFive(a)
		default:
			return b.axiom(boxed, b.box(boxed))
		}
	})
}

// fourFromLob derives □A → □□A from Löb's axiom for X = □A ∧ A.
func (b *builder) fourFromLob(a id) *term {
	x := b.and(b.box(a), a)
	progressive := b.assume(a, func(hasA *term) *term { // A → □X → X
		return b.assume(b.box(x), func(hasBoxX *term) *term {
			hasBoxA := b.apply(b.monotone(b.conjunct(x, rightOperand)), hasBoxX)
			return b.conjoin(hasBoxA, hasA)
		})
	})
	toBoxX := b.compose(b.monotone(progressive), b.lob(x)) // □A → □X
	fromBoxX := b.monotone(b.conjunct(x, leftOperand))     // □X → □□A
	return b.compose(toBoxX, fromBoxX)
}

// isS5 reports whether the axioms are T and 5, from which 4 and B must be derived.
func (b *builder) isS5() bool { return b.logic == semantics.S5 }

// fourFromFive derives □A → □□A in S5. With P for □(□A → ⊥) → ⊥, which says ◇□A,
// symmetry takes □A to □P, and axiom 5 takes P to □A.
func (b *builder) fourFromFive(a id) *term {
	boxed := b.box(a)
	toBoxP := b.assume(boxed, func(hasBox *term) *term { // □A → □P
		return b.apply(b.symmetry(b.deny(boxed)), b.doubleDenial(hasBox))
	})
	return b.compose(toBoxP, b.monotone(b.possiblyNecessary(a)))
}

// lob is □(□A → A) → □A.
func (b *builder) lob(a id) *term { return b.axiom(b.box(b.imp(b.box(a), a)), b.box(a)) }

func (b *builder) diamond(a id) id { return b.not(b.box(b.not(a))) }

// notBox is ◇(A → ⊥) → (□A → ⊥).
func (b *builder) notBox(a id) *term {
	return b.assume(b.diamond(b.deny(a)), func(possible *term) *term {
		undenied := b.assume(a, func(hasA *term) *term { return b.negate(b.doubleDenial(hasA)) }) // A → ¬(A → ⊥)
		return b.compose(b.monotone(undenied), b.unfold(possible))
	})
}

// symmetry is (A → ⊥) → □(□A → ⊥). It comes from axioms T and 5 in S5, and
// otherwise from axiom B.
func (b *builder) symmetry(a id) *term {
	return b.lemma("B", a, 0, func() *term {
		if b.isS5() {
			return b.assume(b.deny(a), func(denial *term) *term {
				five := b.five(a)
				boxDenied := b.compose(b.axiom(b.box(a), a), denial) // □A → ⊥
				return b.apply(five, boxDenied)
			})
		}
		axiomB := b.axiom(b.deny(a), b.box(b.diamond(b.deny(a))))
		return b.compose(axiomB, b.monotone(b.notBox(a)))
	})
}

// seriality proves ⊥ from □⊥, by axiom D.
func (b *builder) seriality(t *term) *term {
	possible := b.apply(b.axiom(t.formula, b.diamond(b.falsum)), t) // ◇⊥
	denial := b.unfold(possible)                                    // □¬⊥ → ⊥
	necessary := b.necessitate(b.negate(b.exFalso(b.falsum)))       // □¬⊥
	return b.apply(denial, necessary)
}

// witness proves □A from □((A → ⊥) → ⊥).
func (b *builder) witness(t *term, a id) *term { return b.apply(b.monotone(b.stability(a)), t) }

// lastWitness proves □A from □(□A → (A → ⊥) → ⊥), by Löb's axiom.
func (b *builder) lastWitness(t *term, a id) *term {
	stable := b.stability(a)
	body := b.table.Node(t.formula).Left
	reflection := b.assume(body, func(h *term) *term { return b.compose(h, stable) }) // body → □A → A
	return b.apply(b.lob(a), b.apply(b.monotone(reflection), t))
}
