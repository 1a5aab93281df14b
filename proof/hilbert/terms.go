package hilbert

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof"
)

// This file is the deduction theorem. It lets the derived rules be written as
// natural deduction, and turns them into the first two axioms and modus ponens.

type id = formula.ID

// A term proves its formula from the hypotheses that are open. It is a theorem,
// a hypothesis, or modus ponens on two terms.
type term struct {
	formula id
	level   int           // of its innermost hypothesis, from 1; 0 for a theorem
	theorem proof.Theorem // at level 0
	f, x    *term         // the implication and its antecedent
}

// A builder reports a refusal by the kernel, or a limit, by panicking with a failure.
type builder struct {
	calculus *proof.Calculus
	table    *formula.Table
	meter    *budget.Meter
	falsum   id
	open     int
	lemmas   map[lemmaKey]*term
}

type failure struct{ error }

func (b *builder) closed(theorem proof.Theorem, err error) *term {
	if err == nil && !b.meter.Spend(1) {
		err = b.meter.Err()
	}
	if err != nil {
		panic(failure{err})
	}
	return &term{formula: theorem.Formula(), theorem: theorem}
}

// imp is the implication from the first formula to the next, and so on.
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

// axiom is the instance of a schema that imp makes of the list.
func (b *builder) axiom(list ...id) *term { return b.closed(b.calculus.Axiom(b.imp(list...))) }

// apply is modus ponens, once for each antecedent.
func (b *builder) apply(f *term, antecedents ...*term) *term {
	for _, x := range antecedents {
		result := b.table.Node(f.formula).Right
		if theorem, ok := b.calculus.Proved(result); ok {
			f = b.closed(theorem, nil)
		} else if f.level == 0 && x.level == 0 {
			f = b.closed(b.calculus.ModusPonens(f.theorem, x.theorem))
		} else {
			f = &term{formula: result, level: max(f.level, x.level), f: f, x: x}
		}
	}
	return f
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

func (b *builder) discharge(h, t *term, done map[*term]*term) *term {
	if done[t] != nil {
		return done[t]
	}
	a := h.formula
	theorem, known := b.calculus.Proved(b.imp(a, t.formula))
	switch {
	case known:
		done[t] = b.closed(theorem, nil)
	case t.level < h.level:
		done[t] = b.weaken(a, t)
	case t == h:
		done[t] = b.apply(b.distribute(a, b.imp(a, a), a), b.axiom(a, b.imp(a, a), a), b.axiom(a, a, a))
	case t.x == h && t.f.level < h.level:
		done[t] = t.f
	default:
		done[t] = b.apply(b.distribute(a, t.x.formula, t.formula), b.discharge(h, t.f, done), b.discharge(h, t.x, done))
	}
	return done[t]
}

// weaken proves A → B from B.
func (b *builder) weaken(a id, t *term) *term { return b.apply(b.axiom(t.formula, a, t.formula), t) }

func (b *builder) distribute(p, q, r id) *term { return b.axiom(b.imp(p, q, r), b.imp(p, q), p, r) }

// compose proves A → C from A → B and B → C.
func (b *builder) compose(first, second *term) *term {
	return b.assume(b.table.Node(first.formula).Left, func(a *term) *term { return b.apply(second, b.apply(first, a)) })
}

type lemmaKey struct {
	name string
	a, b id
}

// lemma derives a theorem once for each instance.
func (b *builder) lemma(name string, a, c id, derive func() *term) *term {
	key := lemmaKey{name, a, c}
	if b.lemmas[key] == nil {
		b.lemmas[key] = derive()
	}
	return b.lemmas[key]
}
