package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/internal/sat"
)

// This file finds successors in KB, KDB and B, where a successor sees its parent, and so
// its boxes say something about the parent.
//
// Two things keep the pair in agreement. The successor's query repeats what the
// parent already needs, so the successor cannot contradict it. And if the successor
// depends on a literal that the parent has left open, that literal becomes a cut of
// the parent (an analytic cut): the parent is solved again, and must now make the
// literal either true or false.
//
// Each query has a lower modal depth than the last, so the search ends with no loop
// check, unless there are global premises.

// addCuts makes a cut of each literal that a successor requires of its parent, and
// that the parent does not need yet. It reports whether there was any.
func (p *prover) addCuts(parent, successor *task) bool {
	before := len(parent.cuts)
	for _, box := range successor.boxes {
		if !parent.needs[p.body(box)] {
			parent.cuts = append(parent.cuts, p.body(box))
		}
	}
	return len(parent.cuts) > before
}

// boxesClash learns a lemma, and reports true, if unit propagation shows that the boxes of the solution at a depth
// allow no successor. In a serial logic that rules them out everywhere, while a cut would only for one parent.
func (p *prover) boxesClash(depth int) bool {
	next := p.taskAt(depth + 1)
	p.carryBoxes(p.path[depth], next)
	p.aim(next, noLiteral)
	if len(next.query) == 0 || p.solver.Solve(next.query, noDecisions{}) != sat.Refuted {
		return false
	}
	p.learnLemma(next)
	return true
}

// meetDemandsBothWays is meetDemands for a symmetric logic that is not transitive.
func (p *prover) meetDemandsBothWays(depth int) outcome {
	t, next := p.path[depth], p.taskAt(depth+1)
	if depth == 0 && p.needsAnySuccessor(t) { // any other world sees its parent
		t.diamonds = append(t.diamonds, noLiteral)
	}
	var barredBoxes []literal
	listed := false
	barred := func() []literal { // most searches of the store end before they need these
		if !listed {
			barredBoxes = p.barredBoxes(t)
			listed = true
		}
		return barredBoxes
	}
	var tickets []int // of the successors so far
	for _, target := range t.diamonds {
		if p.hasWitnessAmong(tickets, target) {
			continue
		}
		p.carryBoxes(t, next)
		p.aim(next, target)
		if !p.reuse(depth, next, barred) {
			next.justified = len(next.query)
			p.assumeSeenFromHere(t, next)
			outcome := p.visit(depth)
			if outcome != found {
				return outcome
			}
		}
		tickets = append(tickets, next.ticket)
	}
	return found
}

// hasWitnessAmong reports whether one of some worlds needs the body of a diamond.
func (p *prover) hasWitnessAmong(tickets []int, target literal) bool {
	isWitness := func(ticket int) bool { return p.store.needs(ticket, p.body(target)) }
	return slices.ContainsFunc(tickets, isWitness)
}

// barredBoxes lists the boxes whose bodies a task's world does not need. A
// finished world that needs one of them cannot be reused as a successor, since it
// would see that world in return.
func (p *prover) barredBoxes(t *task) []literal {
	var barred []literal
	for _, box := range p.allBoxes {
		if !t.needs[p.body(box)] {
			barred = append(barred, box)
		}
	}
	p.meter.Spend(len(barred))
	return barred
}

// assumeSeenFromHere adds to the query of next what is true there because it sees its
// parent: ◇A for each A of the parent.
func (p *prover) assumeSeenFromHere(parent, next *task) {
	for _, l := range parent.needed {
		for _, diamond := range p.diamondsOver[l] {
			next.assume(diamond, l)
		}
	}
}

// servesBothWays reports whether an ancestor's world answers the query of next, and may see its parent.
func (p *prover) servesBothWays(ancestor, parent, next *task) bool {
	p.meter.Spend(len(next.query) + len(ancestor.boxes))
	lacks := func(l literal) bool { return !ancestor.needs[l] }
	isBarred := func(box literal) bool { return !parent.needs[p.body(box)] }
	return !slices.ContainsFunc(next.query, lacks) && !slices.ContainsFunc(ancestor.boxes, isBarred)
}
