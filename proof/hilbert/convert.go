package hilbert

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file turns each clause of a certificate into a theorem. The clause
// l₁ ∨ … ∨ lₖ is stated as H₁ → … → Hₖ → ⊥, where Hᵢ is the sentence of the opposite of lᵢ.
//
// The sentence of a literal is A if it says that A is true, and A → ⊥ if it says that
// A is false. The meaning of a literal is the literal that is left when the negations at
// its top are taken off: that ¬A is true means that A is false. Hints speak of meanings.

// maxSteps keeps a conversion within two GiB.
const maxSteps = 1 << 22

// FromCertificate checks a certificate and turns it into a Hilbert proof of f.
// It also returns the outline of that proof. For Grz and IPC both are of the
// translation, in GL.
func FromCertificate(
	ctx context.Context, certificate *proof.Certificate, f *formula.Formula, logic semantics.Logic,
) (*proof.Hilbert, []Line, error) {
	return FromCertificateUnder(ctx, certificate, f, logic, nil)
}

// FromCertificateUnder is [FromCertificate] under a global premise, as [proof.CheckUnder] takes it.
func FromCertificateUnder(
	ctx context.Context, certificate *proof.Certificate, f *formula.Formula, logic semantics.Logic, global *formula.Formula,
) (_ *proof.Hilbert, _ []Line, err error) {
	if err := proof.CheckUnder(ctx, certificate, f, logic, global); err != nil {
		return nil, nil, err
	}
	if slices.ContainsFunc(certificate.Clauses, func(c proof.Clause) bool { return c.Rule == proof.CountStep }) {
		return nil, nil, errors.New("a count step has no short Hilbert proof; prove the formula again with no compact evidence")
	}
	question, err := posed.New(f, global, logic)
	if err != nil {
		return nil, nil, err
	}
	defer recoverFailure(&err)
	numbered := question.Numbered()
	c := newConversion(ctx, numbered, question.Logic)
	goal := numbered.Goal
	if axiom, err := c.calculus.Axiom(goal); err == nil {
		return axiom.Proof(), []Line{{Formula: question.Formula, Rule: "axiom"}}, nil
	}
	for _, clause := range certificate.Clauses {
		c.convert(clause)
	}
	// The last clause has one literal, which is the meaning of the goal.
	last := len(c.theorems) - 1
	proveMeaning := func(formula.Literal) *term { return c.conclude(c.denials[last][0].Not(), c.theorems[last]) }
	theorem := c.fromMeaning(goal.Is(true), proveMeaning)
	return theorem.theorem.Proof(), c.outline.finish(goal), nil
}

// recoverFailure, when deferred, turns a builder's panic into an error.
func recoverFailure(err *error) {
	switch r := recover().(type) {
	case nil:
	case failure:
		*err = r.error
		if _, isLimit := r.error.(*budget.Error); isLimit { //nolint:errorlint // the meter's own error, never wrapped
			// The meter's error names --max-steps, which does not raise this limit.
			limit := &budget.Error{What: "the Hilbert proof needs", Limit: maxSteps, Unit: "steps"}
			*err = fmt.Errorf("%w; --proof certificate stays small", limit)
		}
	default:
		panic(r)
	}
}

// A conversion holds the theorems for the clauses so far.
type conversion struct {
	builder
	meaning   []formula.Literal        // for each subformula of the goal, the meaning of its truth
	boxesOver map[formula.Literal][]id // in a symmetric logic, the boxes whose body means a literal
	premiseOf map[formula.Literal]id   // the global premises, by their meanings
	outline   outline

	denials  [][]formula.Literal // by clause, the opposites of its literals' meanings
	theorems []*term             // by clause
}

func newConversion(ctx context.Context, question posed.Numbered, logic semantics.Logic) *conversion {
	table := question.Table
	c := &conversion{meaning: make([]formula.Literal, table.Len()), boxesOver: map[formula.Literal][]id{}}
	for f := range id(table.Len()) {
		node := table.Node(f)
		c.meaning[f] = f.Is(true)
		switch {
		case node.Op == formula.OpNot:
			c.meaning[f] = c.meaning[node.Left].Not()
		case node.Op == formula.OpBox && logic.Requires(semantics.Symmetric):
			body := c.meaning[node.Left]
			c.boxesOver[body] = append(c.boxesOver[body], f)
		}
	}
	c.premiseOf = map[formula.Literal]id{}
	for _, premise := range question.Premises {
		c.premiseOf[c.meaning[premise]] = premise
	}
	c.builder = builder{
		logic:    logic,
		calculus: proof.NewCalculusUnder(logic, table, question.Premises),
		table:    table,
		meter:    budget.NewMeter(ctx, "", maxSteps),
		falsum:   table.Make(formula.OpFalse, 0, 0),
		lemmas:   map[lemmaKey]*term{},
	}
	c.outline = outline{conversion: c, lineOf: map[id]int{}}
	return c
}

func (c *conversion) meaningOf(l formula.Literal) formula.Literal {
	if l.Positive() {
		return c.meaning[l.ID()]
	}
	return c.meaning[l.ID()].Not()
}

// clauseOf returns the index of the clause that a hint cites, or false if it cites
// the truth table of a subformula.
func (c *conversion) clauseOf(hint int32) (int, bool) {
	index := int(hint) - len(c.meaning)
	return index, index >= 0
}

// hintFor is the hint that cites the clause at an index.
func (c *conversion) hintFor(index int) int32 { return int32(len(c.meaning) + index) }

// A prover returns a term for the sentence of a literal that is known to be true.
type prover func(formula.Literal) *term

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

// fromMeaning proves the sentence of a literal from that of its meaning.
func (c *conversion) fromMeaning(l formula.Literal, proveMeaning prover) *term {
	node := c.table.Node(l.ID())
	switch {
	case node.Op != formula.OpNot:
		return proveMeaning(l)
	case l.Positive():
		return c.negate(c.fromMeaning(node.Left.Is(false), proveMeaning))
	default:
		return c.denyNot(c.fromMeaning(node.Left.Is(true), proveMeaning))
	}
}

// toMeaning proves the sentence of a literal's meaning from t, which proves its own.
func (c *conversion) toMeaning(l formula.Literal, t *term) *term {
	for {
		node := c.table.Node(l.ID())
		if node.Op != formula.OpNot {
			return t
		}
		if l.Positive() {
			t = c.unfold(t)
		} else {
			t = c.undenyNot(t)
		}
		l = node.Left.Is(!l.Positive())
	}
}

// convert proves the next clause of the certificate.
func (c *conversion) convert(clause proof.Clause) {
	meanings := make([]formula.Literal, len(clause.Literals))
	denials := make([]formula.Literal, len(clause.Literals))
	hypotheses := make([]id, len(clause.Literals))
	for i, l := range clause.Literals {
		meanings[i] = c.meaningOf(l)
		denials[i] = meanings[i].Not()
		hypotheses[i] = c.sentence(denials[i])
	}
	clause.Literals = meanings
	if clause.Rule == proof.PremiseRule {
		c.convertPremise(meanings[0])
		return
	}
	r := c.replay(clause)
	theorem := c.refutation(r)
	if clause.Rule != proof.Propagation { // the refutation is about a successor
		boxed := c.necessitate(theorem)
		theorem = c.refute(hypotheses, func(terms []*term) *term {
			here := map[formula.Literal]*term{}
			for i, l := range denials {
				here[l] = terms[i]
			}
			return c.modalStep(r, boxed, func(l formula.Literal) *term { return here[l] })
		})
	}
	c.denials = append(c.denials, denials)
	c.theorems = append(c.theorems, theorem)
	c.outline.add(clause, r)
}

// convertPremise proves the clause that is one global premise.
func (c *conversion) convertPremise(meaning formula.Literal) {
	premise := c.premiseOf[meaning]
	known := c.toMeaning(premise.Is(true), c.closed(c.calculus.Premise(premise)))
	if meaning.Positive() {
		known = c.doubleDenial(known)
	}
	c.denials = append(c.denials, []formula.Literal{meaning.Not()})
	c.theorems = append(c.theorems, known)
	c.outline.addPremise(premise)
}

// refutation proves that the needed assumptions lead to ⊥.
func (c *conversion) refutation(r *replay) *term {
	needed := r.needed()
	hypotheses := make([]id, len(needed))
	for i, index := range needed {
		hypotheses[i] = c.sentence(r.assumptions[index].claim)
	}
	return c.refute(hypotheses, func(terms []*term) *term {
		proved := map[formula.Literal]*term{}
		for i, index := range needed {
			if r.used[index] {
				claim := r.assumptions[index].claim
				proved[c.meaningOf(claim)] = c.toMeaning(claim, terms[i])
			}
		}
		return c.absurd(r.conflict, func(l formula.Literal) *term { return c.derive(l, r, proved) })
	})
}

// derive proves a literal that the replay made true, by assuming its opposite and
// reaching ⊥ from its reason. proved holds the literals that have a term already.
func (c *conversion) derive(l formula.Literal, r *replay, proved map[formula.Literal]*term) *term {
	if proved[l] != nil {
		return proved[l]
	}
	why := r.reasons[l]
	// The reason's other literals are derived first, so that hypotheses do not nest.
	for _, other := range why.incompatible {
		if other != l.Not() {
			c.derive(other, r, proved)
		}
	}
	denial := c.assume(c.sentence(l.Not()), func(opposite *term) *term {
		return c.absurd(why, func(other formula.Literal) *term {
			if other == l.Not() {
				return opposite
			}
			return proved[other]
		})
	})
	proved[l] = c.conclude(l, denial)
	return proved[l]
}

// absurd proves ⊥ from the literals that a reason says cannot all be true.
func (c *conversion) absurd(why *reason, prove prover) *term {
	if why.hint == noHint { // they are A → ⊥ and A
		return c.apply(prove(why.incompatible[0]), prove(why.incompatible[1]))
	}
	if earlier, ok := c.clauseOf(why.hint); ok {
		t := c.theorems[earlier]
		for _, l := range why.incompatible {
			t = c.apply(t, prove(l))
		}
		return t
	}
	f := id(why.hint)
	var terms [3]*term
	for i, l := range why.row.literals(f, c.table.Node(f)) {
		if l != noLiteral {
			terms[i] = c.fromMeaning(l, prove)
		}
	}
	return c.contradict(f, why.row, terms[0], terms[1], terms[2])
}

// modalStep proves ⊥ at a world where a modal clause is false. here proves what is
// true there, and boxed is □(H₁ → … → Hₖ → ⊥), the refutation of the successor.
//
// Each H that is carried to the successor has □H here, so axiom K takes it off boxed.
// What is left proves the □A that the clause denies, or else is □⊥ in a serial logic.
func (c *conversion) modalStep(r *replay, boxed *term, here prover) *term {
	for _, index := range r.needed() {
		a := r.assumptions[index]
		body := c.table.Node(a.box).Left
		var carried *term // □H
		switch a.by {
		case byBox:
			carried = here(a.box.Is(true))
		case byFour:
			carried = c.apply(c.four(body), here(a.box.Is(true)))
		case byFive:
			carried = c.apply(c.five(body), here(a.box.Is(false)))
		case byClusterBox:
			carried = c.apply(c.clusterBox(c.table.Node(body).Left), here(a.box.Is(true)))
		case byClusterDiamond:
			carried = c.apply(c.clusterDiamond(c.table.Node(body).Left), here(a.box.Is(false)))
		case bySymmetry:
			carried = c.apply(c.symmetry(body), c.fromMeaning(body.Is(false), here))
		case byLob:
			return c.apply(here(a.box.Is(false)), c.lastWitness(boxed, body))
		default:
			return c.apply(here(a.box.Is(false)), c.witness(boxed, body))
		}
		boxed = c.apply(c.underBox(boxed), carried)
	}
	return c.seriality(boxed)
}
