package lemma

import (
	"cmp"
	"slices"

	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/proof"
)

// This file asks for the successors of a solution, and learns a lemma from each
// that cannot exist. Where the solution needs □Γ and ◇A, the query for a witness
// is Γ and A. Under transitivity it also has □Γ, and in GL it has □¬A as well.

// meetDemands finds a witness for each diamond of the solution at a depth.
func (p *prover) meetDemands(depth int) outcome {
	switch {
	case p.clustered:
		return p.meetDemandsInCluster(depth)
	case p.symmetric:
		return p.meetDemandsBothWays(depth)
	}
	t := p.path[depth]
	if p.needsAnySuccessor(t) {
		t.diamonds = append(t.diamonds, noLiteral)
	}
	if len(t.diamonds) == 0 {
		return found
	}
	next := p.taskAt(depth + 1)
	p.carryBoxes(t, next)
	p.orderDiamonds(t.diamonds)
	todo := t.diamonds
	for len(todo) > 0 {
		target, rest := todo[0], todo[1:]
		p.aim(next, target)
		reused := p.reuse(depth, next, nil)
		if !reused {
			p.completeQuery(next)
			outcome := p.visit(depth)
			if outcome == refuted {
				p.probe(next, rest, t.effort)
			}
			if outcome != found {
				return outcome
			}
		}
		// One successor is often a witness for other diamonds too.
		p.meter.Spend(len(todo))
		todo = slices.DeleteFunc(rest, func(diamond literal) bool { return p.store.needs(next.ticket, p.body(diamond)) })
	}
	return found
}

// manyDiamonds is the number from which a world's diamonds are worth sorting, and their witnesses worth keeping.
const manyDiamonds = 8

// orderDiamonds puts first those that failed last, as they are the likeliest to fail again.
func (p *prover) orderDiamonds(diamonds []literal) {
	if p.backwards {
		slices.Reverse(diamonds)
	}
	if len(diamonds) > manyDiamonds {
		slices.SortStableFunc(diamonds, func(a, b literal) int { return cmp.Compare(p.failedAt[b.ID()], p.failedAt[a.ID()]) })
	}
}

// needsAnySuccessor reports whether a world must ask for a successor with no target, as the
// frame is serial. One that has no box to satisfy does not: it is made to see itself.
func (p *prover) needsAnySuccessor(t *task) bool {
	if !p.serial || len(t.diamonds) > 0 {
		return false
	}
	if len(t.boxes) == 0 {
		t.successors = append(t.successors, t.world)
	}
	return len(t.boxes) > 0
}

// assume adds l to the query, because the parent needs source.
func (t *task) assume(l, source literal) {
	t.query = append(t.query, l)
	t.sources = append(t.sources, source)
}

// carryBoxes starts a new family: it sets the query of next to what the boxes of
// its parent ask of every successor.
func (p *prover) carryBoxes(parent, next *task) {
	next.query = next.query[:0]
	next.sources = next.sources[:0]
	for _, box := range p.boxesToCarry(parent) {
		next.assume(p.body(box), box) // a successor has B
		if p.passesOn {
			next.assume(box, box) // and □B
		}
	}
	next.unbranched = 0
	if len(parent.diamonds) == 1 {
		next.unbranched = parent.unbranched + 1
	}
	p.families++
	next.family = p.families
	next.carried = len(next.query)
	p.meter.Spend(next.carried)
}

// aim sets the query of next to the carried literals and the body of the target.
func (p *prover) aim(next *task, target literal) {
	next.query = next.query[:next.carried]
	next.sources = next.sources[:next.carried]
	next.target = target
	if target != noLiteral {
		next.assume(p.body(target), target)
	}
}

// completeQuery makes a query ready for the solver.
//
// In GL, if ◇A has a witness then it has a last one, where □¬A holds. Asking for
// that one keeps ◇A from coming up again further on, so every path ends. But a path
// of d worlds then carries d² boxes in all. So in a very deep formula □¬A is asked
// for only when ◇A comes up for the second time on the path.
func (p *prover) completeQuery(next *task) {
	if p.lob && (p.onPath == nil || p.onPath[next.target.ID()] > 0) {
		next.assume(next.target.Not(), next.target)
	}
	next.justified = len(next.query)
}

// visit runs the task that follows depth. If that finds a world, the world at depth
// sees it. If there is none, the reason becomes a lemma.
func (p *prover) visit(depth int) outcome {
	t, next := p.path[depth], p.path[depth+1]
	if p.onPath != nil {
		p.onPath[next.target.ID()]++
	}
	if p.loops {
		p.store.enter(next)
	}
	outcome := p.satisfy(depth + 1)
	if p.loops {
		p.store.leave(next)
	}
	if p.onPath != nil {
		p.onPath[next.target.ID()]--
	}
	switch outcome {
	case found:
		t.successors = append(t.successors, next.world)
		t.reliesOn = min(t.reliesOn, next.reliesOn)
	case refuted:
		p.learnLemma(next)
	}
	return outcome
}

// probe learns lemmas from those remaining diamonds of a failed solution that unit propagation alone refutes. That
// spares solving the parent again for each. It stops at any other, once it has taken a few times the parent's effort.
func (p *prover) probe(next *task, diamonds []literal, effort int64) {
	const probeShare = 4
	end := p.meter.Spent() + probeShare*effort
	for _, target := range diamonds {
		p.aim(next, target)
		p.completeQuery(next)
		outcome := p.solver.Solve(next.query, noDecisions{})
		if outcome == sat.Refuted {
			p.learnLemma(next)
		} else if outcome == sat.Stopped || p.meter.Spent() >= end {
			return
		}
	}
}

// learnLemma turns the refutation of a query into a clause that holds at every
// world: the target, and the sources of the assumptions that the refutation used,
// are not all true. For the target ◇¬A and the sources □Γ, that is □Γ → □A.
func (p *prover) learnLemma(next *task) {
	core, hints := p.solver.Refutation()
	target := next.target
	if p.serial && !slices.ContainsFunc(core, func(i int32) bool { return next.sources[i] == target }) {
		target = noLiteral // there is a successor all the same
	}
	clause := p.clause[:0]
	if target != noLiteral {
		clause = append(clause, target.Not()) // the checker expects □A first
		p.failedAt[target.ID()] = p.tried
	}
	first := len(clause)
	for _, i := range core {
		if source := next.sources[i]; source != target {
			clause = append(clause, source.Not())
		}
	}
	// One source may have put several literals in the query.
	slices.Sort(clause[first:])
	distinct := slices.Compact(clause[first:])
	p.clause = clause[:first+len(distinct)]

	number := p.log.add(p.ruleFor(target), p.clause, hints)
	if p.holdsBack {
		p.heldBack = append(p.heldBack, lemma{clause: slices.Clone(p.clause), number: number})
	} else {
		p.solver.Add(p.clause, number)
	}
}

// ruleFor is the rule by which a certificate derives the lemma for a target.
func (p *prover) ruleFor(target literal) proof.Rule {
	switch {
	case target == noLiteral:
		return proof.SerialStep
	case p.lob:
		return proof.LobStep
	default:
		return proof.BoxStep
	}
}
