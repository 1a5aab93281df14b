package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/semantics"
)

// This file does all of Lindenbaum's construction in one question. The solver
// proposes a value for every subformula, as near to the preferred ones as its
// lemmas allow. The prover then looks for a world with those values. If there is
// none it has learned a lemma against them, and the solver proposes others.

// maxProposals is how many may fail before the preferences are given up. With deeply
// nested boxes, each of a great many proposals can fail far from the root.
const maxProposals = 16

// proposalWorlds is how many worlds the search for one proposal may begin. A value
// for every box can take a far larger model than the literals alone do.
const proposalWorlds = 2048

// Extend is the paper's EXTEND_MAXIMAL_CONSISTENT. It returns a maximal consistent
// list that has the literals, as the value of each subformula, or nil if they are
// inconsistent. It takes each preferred literal in turn if that is consistent,
// and makes any other atom or box false if it can. On a hard question it may do neither.
func (o *Oracle) Extend(literals, preferred []formula.Literal) ([]bool, error) {
	for range maxProposals {
		members, err := o.Guess(literals, preferred)
		if members == nil {
			return nil, err
		}
		switch o.try(members) {
		case found:
			return members, nil
		case stopped:
			return o.extendByModel(literals)
		}
	}
	return o.extendByModel(literals)
}

// try makes a short search for a world with the atoms and boxes of a proposal.
func (o *Oracle) try(members []bool) outcome {
	p := o.prover
	o.query = o.query[:0]
	for _, id := range o.basis {
		o.query = append(o.query, p.meaningOf(id.Is(members[id])))
	}
	root := p.taskAt(0)
	root.query = o.query
	root.justified = len(o.query)
	root.target = noLiteral
	p.allowance = proposalWorlds
	p.begun = 0
	outcome := p.satisfy(0)
	if outcome == stopped && p.meter.Err() == nil {
		p.abandon(root)
	}
	return outcome
}

// Model returns a model whose root forces the literals, or nil if they are inconsistent.
// It takes a new prover, as the oracle's own keeps no record of its worlds.
func (o *Oracle) Model(literals []formula.Literal) (*semantics.Model, error) {
	if o.err != nil {
		return nil, o.err
	}
	if o.model != nil && slices.Equal(o.modelled, literals) {
		return o.model, nil
	}
	p := newProver(o.posed, o.logic, o.prover.meter, answerQueries)
	p.worlds.on = true
	p.meter.Spend(p.table.Len())
	query := make([]literal, len(literals))
	for i, l := range literals {
		query[i] = p.meaningOf(l)
	}
	root, outcome := p.satisfyAll(query)
	if outcome != found {
		return nil, p.meter.Err()
	}
	o.model = p.countermodel(root)
	o.modelled = slices.Clone(literals)
	return o.model, nil
}

// extendByModel returns what the root of some model of the literals forces.
func (o *Oracle) extendByModel(literals []formula.Literal) ([]bool, error) {
	model, err := o.Model(literals)
	if model == nil {
		return nil, err
	}
	table := o.table
	truth, err := model.Evaluate(o.ctx, table)
	if err != nil {
		return nil, err
	}
	members := make([]bool, table.Len())
	for id := range members {
		members[id] = truth.Forces(0, formula.ID(id))
	}
	return members, nil
}

// Guess is the first proposal of [Oracle.Extend]. It respects the truth tables and the
// lemmas so far, but may be inconsistent. If it is nil, the literals are inconsistent.
func (o *Oracle) Guess(literals, preferred []formula.Literal) ([]bool, error) {
	if o.err != nil {
		return nil, o.err
	}
	p := o.prover
	if o.basis == nil {
		o.basis = append(o.table.WithOp(formula.OpBox), o.table.WithOp(formula.OpAtom)...)
	}
	o.query = o.query[:0]
	for _, l := range literals {
		o.query = append(o.query, p.meaningOf(l))
	}
	guide := &inOrder{solver: p.solver, wishes: make([]literal, 0, len(preferred)+len(o.basis))}
	for _, l := range preferred {
		guide.wishes = append(guide.wishes, p.meaningOf(l))
	}
	for _, id := range o.basis {
		guide.wishes = append(guide.wishes, id.Is(false))
	}
	p.meter.Spend(p.table.Len())
	if p.solver.Solve(o.query, guide) != sat.Satisfied {
		return nil, p.meter.Err()
	}
	// The atoms and boxes have values, so propagation has given one to every subformula.
	members := make([]bool, o.table.Len())
	for id := range members {
		members[id] = p.solver.Value(p.meaning[id]) == sat.True
	}
	return members, nil
}

// inOrder is a guide that decides the first of its wishes that has no value.
type inOrder struct {
	solver *sat.Solver
	wishes []literal
	// reached[i] is how many of the first wishes had a value at the end of level i+1.
	reached []int
}

// Next implements [sat.Guide].
func (g *inOrder) Next(level int) (literal, bool) {
	g.reached = g.reached[:level-1]
	next := 0
	if level > 1 {
		next = g.reached[level-2]
	}
	for next < len(g.wishes) && g.solver.Value(g.wishes[next]) != sat.Unassigned {
		next++
	}
	g.reached = append(g.reached, next)
	if next == len(g.wishes) {
		return 0, false
	}
	return g.wishes[next], true
}
