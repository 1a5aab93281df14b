package hilbert

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is the deduction theorem. It lets the derived rules be written as
// natural deduction, and turns them into the first two axioms and modus ponens.

type id = formula.ID

// A term proves its formula from the hypotheses that are open. It is a theorem,
// a hypothesis, or modus ponens on two terms.
type term struct {
	formula id
	level   int           // how deeply its innermost hypothesis is nested, from 1; 0 for a theorem
	theorem proof.Theorem // at level 0

	major, minor *term // for modus ponens, the terms for A → B and for A
}

// A builder makes terms. If the calculus refuses a step, or a limit is reached, it
// panics with a failure, so that the derived rules need no error results.
type builder struct {
	logic    semantics.Logic
	calculus *proof.Calculus
	table    *formula.Table
	meter    *budget.Meter
	falsum   id
	open     int // how many hypotheses are open
	lemmas   map[lemmaKey]*term
}

type failure struct{ error }

// closed makes a term of what a rule of the calculus returns, and counts the step.
func (b *builder) closed(theorem proof.Theorem, err error) *term {
	if err != nil {
		panic(failure{err})
	}
	if !b.meter.Spend(1) {
		panic(failure{b.meter.Err()})
	}
	return &term{formula: theorem.Formula(), theorem: theorem}
}

// antecedent is the A of A → B.
func (b *builder) antecedent(implication id) id { return b.table.Node(implication).Left }

// imp is A₁ → A₂ → … → Aₙ, bracketed to the right.
func (b *builder) imp(list ...id) id {
	result := list[len(list)-1]
	for i := len(list) - 2; i >= 0; i-- {
		result = b.table.Make(formula.OpImp, list[i], result)
	}
	return result
}

// deny is A → ⊥, which the axioms make easier to work with than ¬A.
func (b *builder) deny(a id) id { return b.imp(a, b.falsum) }

func (b *builder) not(a id) id { return b.table.Make(formula.OpNot, a, 0) }

func (b *builder) box(a id) id { return b.table.Make(formula.OpBox, a, 0) }

func (b *builder) and(a, c id) id { return b.table.Make(formula.OpAnd, a, c) }

func (b *builder) iff(a, c id) id { return b.table.Make(formula.OpIff, a, c) }

// axiom is the axiom A₁ → A₂ → … → Aₙ. The calculus finds the schema that it fits.
func (b *builder) axiom(list ...id) *term { return b.closed(b.calculus.Axiom(b.imp(list...))) }

// apply is modus ponens, once for each antecedent.
func (b *builder) apply(major *term, antecedents ...*term) *term {
	for _, minor := range antecedents {
		major = b.modusPonens(major, minor)
	}
	return major
}

// modusPonens proves B from A → B and A. While either rests on a hypothesis, the step
// is only recorded, and reaches the calculus when that is discharged.
func (b *builder) modusPonens(major, minor *term) *term {
	result := b.table.Node(major.formula).Right
	if theorem, ok := b.calculus.Proved(result); ok {
		return b.closed(theorem, nil)
	}
	if major.level == 0 && minor.level == 0 {
		return b.closed(b.calculus.ModusPonens(major.theorem, minor.theorem))
	}
	return &term{formula: result, level: max(major.level, minor.level), major: major, minor: minor}
}

// assume proves A → B, where body proves B from A. That triples the steps that
// rest on A, so deep nesting is kept to the small lemmas.
func (b *builder) assume(a id, body func(*term) *term) *term {
	b.open++
	hypothesis := &term{formula: a, level: b.open}
	result := b.discharge(hypothesis, body(hypothesis), map[*term]*term{})
	b.open--
	return result
}

// discharge turns t, which proves B from the innermost hypothesis A, into a proof of
// A → B. done holds the results so far, so that a shared term is turned only once.
func (b *builder) discharge(hypothesis, t *term, done map[*term]*term) *term {
	if done[t] != nil {
		return done[t]
	}
	a := hypothesis.formula
	theorem, known := b.calculus.Proved(b.imp(a, t.formula))
	switch {
	case known:
		done[t] = b.closed(theorem, nil)
	case t.level < hypothesis.level: // t does not use A
		done[t] = b.weaken(a, t)
	case t == hypothesis:
		done[t] = b.identity(a)
	case t.minor == hypothesis && t.major.level < hypothesis.level: // the major premise is A → B already
		done[t] = t.major
	default:
		distribution := b.distribute(a, t.minor.formula, t.formula)
		major := b.discharge(hypothesis, t.major, done)
		minor := b.discharge(hypothesis, t.minor, done)
		done[t] = b.apply(distribution, major, minor)
	}
	return done[t]
}

// identity is A → A.
func (b *builder) identity(a id) *term {
	goal := b.imp(a, a)
	return b.apply(b.distribute(a, goal, a), b.axiom(a, goal, a), b.axiom(a, a, a))
}

// weaken proves A → B from B.
func (b *builder) weaken(a id, t *term) *term { return b.apply(b.axiom(t.formula, a, t.formula), t) }

// distribute is the axiom (P → Q → R) → (P → Q) → P → R.
func (b *builder) distribute(p, q, r id) *term { return b.axiom(b.imp(p, q, r), b.imp(p, q), p, r) }

// compose proves A → C from A → B and B → C.
func (b *builder) compose(first, second *term) *term {
	return b.assume(b.antecedent(first.formula), func(a *term) *term { return b.apply(second, b.apply(first, a)) })
}

type lemmaKey struct {
	name string
	a, b id
}

// lemma derives the named theorem only once for each pair of formulas a and c. A lemma
// about one formula passes 0 for c.
func (b *builder) lemma(name string, a, c id, derive func() *term) *term {
	key := lemmaKey{name: name, a: a, b: c}
	if b.lemmas[key] == nil {
		b.lemmas[key] = derive()
	}
	return b.lemmas[key]
}
