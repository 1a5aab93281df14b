package hilbert

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// maxSteps keeps a conversion within two GiB.
const maxSteps = 1 << 22

// FromCertificate checks a certificate and turns it into a Hilbert proof of f.
// It also returns the outline of that proof. For Grz both are of the
// translation, in GL.
func FromCertificate(ctx context.Context, certificate *proof.Certificate, f *formula.Formula, logic semantics.Logic) (_ *proof.Hilbert, _ []Line, err error) {
	if err := certificate.Check(ctx, f, logic); err != nil {
		return nil, nil, err
	}
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			err = r.error
			if _, limit := err.(*budget.Error); limit { //nolint:errorlint // the meter's own error, never wrapped
				err = fmt.Errorf("%w; --proof certificate stays small", &budget.Error{What: "the Hilbert proof needs", Limit: maxSteps, Unit: "steps"})
			}
		default:
			panic(r)
		}
	}()
	f, logic = logic.Translate(f)
	c := newConversion(ctx, formula.Subformulas(f), logic)
	goal := id(len(c.folded) - 1)
	if axiom, err := c.calculus.Axiom(goal); err == nil {
		return axiom.Proof(), []Line{{Formula: f, Rule: "axiom"}}, nil
	}
	for _, clause := range certificate.Clauses {
		c.convert(clause)
	}
	last := c.denials[len(c.denials)-1][0].Not()
	theorem := c.claim(goal.Is(true), func(formula.Literal) *term { return c.conclude(last, c.theorems[len(c.theorems)-1]) })
	return theorem.theorem.Proof(), c.outline.finish(goal), nil
}

// A conversion states the clause l₁ ∨ … ∨ lₖ as the theorem H₁ → … → Hₖ → ⊥,
// where each H is the sentence of the opposite of its literal.
type conversion struct {
	builder
	logic     semantics.Logic
	folded    []formula.Literal
	boxesOver map[formula.Literal][]id // in a symmetric logic, the boxes whose body means a literal
	outline   outline

	denials  [][]formula.Literal // of each clause, the opposites of its literals
	theorems []*term
}

func newConversion(ctx context.Context, table *formula.Table, logic semantics.Logic) *conversion {
	c := &conversion{logic: logic, folded: make([]formula.Literal, table.Len()), boxesOver: map[formula.Literal][]id{}}
	for v := range id(table.Len()) {
		node := table.Node(v)
		if c.folded[v] = v.Is(true); node.Op == formula.OpNot {
			c.folded[v] = c.folded[node.Left].Not()
		} else if body := c.folded[node.Left]; node.Op == formula.OpBox && logic.Requires(semantics.Symmetric) {
			c.boxesOver[body] = append(c.boxesOver[body], v)
		}
	}
	c.builder = builder{calculus: proof.NewCalculus(logic, table), table: table, lemmas: map[lemmaKey]*term{},
		meter: budget.NewMeter(ctx, "", maxSteps), falsum: table.Make(formula.OpFalse, 0, 0)}
	c.outline = outline{conversion: c, lineOf: map[id]int{}}
	return c
}

// sentence is A for a positive literal and A → ⊥ for a negative one.
func (c *conversion) sentence(l formula.Literal) id {
	if l.Positive() {
		return l.ID()
	}
	return c.deny(l.ID())
}

// conclude proves the sentence of l from the denial of its opposite's.
func (c *conversion) conclude(l formula.Literal, denial *term) *term {
	if l.Positive() {
		return c.classical(denial)
	}
	return denial
}

// claim proves the sentence of a literal from that of its meaning.
func (c *conversion) claim(l formula.Literal, fact func(formula.Literal) *term) *term {
	node := c.table.Node(l.ID())
	switch {
	case node.Op != formula.OpNot:
		return fact(l)
	case l.Positive():
		return c.negate(c.claim(node.Left.Is(false), fact))
	default:
		return c.denyNot(c.claim(node.Left.Is(true), fact))
	}
}

// fact proves the sentence of a literal's meaning from its own.
func (c *conversion) fact(l formula.Literal, t *term) *term {
	for node := c.table.Node(l.ID()); node.Op == formula.OpNot; node = c.table.Node(l.ID()) {
		if l.Positive() {
			t = c.unfold(t)
		} else {
			t = c.undenyNot(t)
		}
		l = node.Left.Is(!l.Positive())
	}
	return t
}

func (c *conversion) convert(clause proof.Clause) {
	literals, denials := make([]formula.Literal, len(clause.Literals)), make([]formula.Literal, len(clause.Literals))
	hypotheses := make([]id, len(literals))
	for i, l := range clause.Literals {
		literals[i], denials[i] = c.meaning(l), c.meaning(l).Not()
		hypotheses[i] = c.sentence(denials[i])
	}
	clause.Literals = literals
	r := c.replay(clause)
	theorem := c.refutation(r)
	if clause.Rule != proof.Propagation {
		boxed := c.necessitate(theorem)
		theorem = c.refute(hypotheses, func(terms []*term) *term {
			here := map[formula.Literal]*term{}
			for i, l := range denials {
				here[l] = terms[i]
			}
			return c.modalStep(r, boxed, func(l formula.Literal) *term { return here[l] })
		})
	}
	c.denials, c.theorems = append(c.denials, denials), append(c.theorems, theorem)
	c.outline.add(clause, r)
}

// refutation proves that the needed assumptions lead to ⊥.
func (c *conversion) refutation(r *replay) *term {
	needed := r.needed()
	hypotheses := make([]id, len(needed))
	for i, index := range needed {
		hypotheses[i] = c.sentence(r.assumptions[index].claim)
	}
	return c.refute(hypotheses, func(terms []*term) *term {
		facts := map[formula.Literal]*term{}
		for i, index := range needed {
			if claim := r.assumptions[index].claim; r.used[index] {
				facts[c.meaning(claim)] = c.fact(claim, terms[i])
			}
		}
		return c.absurd(r.conflict, c.deriver(r, facts))
	})
}

// deriver returns the function that proves a true literal from its reason, once.
func (c *conversion) deriver(r *replay, facts map[formula.Literal]*term) func(formula.Literal) *term {
	return func(l formula.Literal) *term {
		if facts[l] != nil {
			return facts[l]
		}
		why := r.reasons[l]
		for _, other := range why.together { // outside the hypothesis below, which they do not need
			if other != l.Not() {
				c.deriver(r, facts)(other)
			}
		}
		facts[l] = c.conclude(l, c.assume(c.sentence(l.Not()), func(opposite *term) *term {
			return c.absurd(why, func(other formula.Literal) *term {
				if other == l.Not() {
					return opposite
				}
				return facts[other]
			})
		}))
		return facts[l]
	}
}

// absurd proves ⊥ from the literals that a reason says cannot all be true.
func (c *conversion) absurd(why *reason, fact func(formula.Literal) *term) *term {
	earlier := int(why.hint) - len(c.folded)
	if why.hint < 0 {
		return c.apply(fact(why.together[0]), fact(why.together[1]))
	}
	if earlier >= 0 {
		t := c.theorems[earlier]
		for _, l := range why.together {
			t = c.apply(t, fact(l))
		}
		return t
	}
	var terms [3]*term
	for i, l := range why.row.literals(id(why.hint), c.table.Node(id(why.hint))) {
		if l >= 0 {
			terms[i] = c.claim(l, fact)
		}
	}
	return c.contradict(id(why.hint), why.row, terms[0], terms[1], terms[2])
}

// modalStep proves ⊥ where a clause is false, from the box of its successor's refutation.
func (c *conversion) modalStep(r *replay, boxed *term, here func(formula.Literal) *term) *term {
	for _, index := range r.needed() {
		a := r.assumptions[index]
		body := c.table.Node(a.box).Left
		var carried *term
		switch a.by {
		case byBox:
			carried = here(a.box.Is(true))
		case byFour:
			carried = c.apply(c.four(body, c.logic), here(a.box.Is(true)))
		case byFive:
			carried = c.apply(c.five(body), here(a.box.Is(false)))
		case bySymmetry:
			carried = c.apply(c.symmetry(body, c.logic), c.claim(body.Is(false), here))
		default:
			return c.apply(here(a.box.Is(false)), c.witness(boxed, body, a.by == byLob))
		}
		boxed = c.apply(c.underBox(boxed), carried)
	}
	return c.seriality(boxed)
}
