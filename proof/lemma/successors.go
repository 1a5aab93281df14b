package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/proof"
)

// This file asks for the successors of a solution, and learns from those that cannot be had.

// meetDemands finds a successor for each diamond of the current solution.
func (p *prover) meetDemands(depth int) outcome {
	f := p.frames[depth]
	if p.symmetric {
		return p.meetDemandsBothWays(depth)
	}
	if p.serial && len(f.diamonds) == 0 {
		if len(f.boxes) == 0 {
			f.seen = append(f.seen, f.world)
			return found
		}
		f.diamonds = append(f.diamonds, noLiteral)
	}
	if len(f.diamonds) == 0 {
		return found
	}
	next := p.frame(depth + 1)
	if p.carryBoxes(f, next); p.backwards {
		slices.Reverse(f.diamonds)
	}
	for todo := f.diamonds; len(todo) > 0; todo = todo[1:] {
		p.aim(next, todo[0])
		if !p.reuse(depth, next) {
			p.strengthen(next)
			if outcome := p.visit(depth); outcome != found {
				if outcome == refuted {
					p.probe(next, todo[1:])
				}
				return outcome
			}
		}
		// One successor often meets many diamonds.
		p.meter.Spend(len(todo))
		todo = todo[:1+len(slices.DeleteFunc(todo[1:], func(l literal) bool { return p.store.needs(next.ticket, p.gates[l].a) }))]
	}
	return found
}

// strengthen completes a query. In GL a last witness also has the box, and then
// no world after it has that diamond. So the path ends. In a very deep formula
// that is assumed only when a diamond comes back, as a path of d worlds would
// otherwise carry d² boxes.
func (p *prover) strengthen(next *frame) {
	if p.lob && (p.onPath == nil || p.onPath[next.target.ID()] > 0) {
		next.assume(next.target.Not(), next.target)
	}
	next.justified = len(next.query)
}

// probe learns from the other diamonds of a failed solution, as long as they
// fail at once. That spares solving the world again for each.
func (p *prover) probe(next *frame, diamonds []literal) {
	for _, target := range diamonds {
		p.aim(next, target)
		if p.strengthen(next); p.solver.Solve(next.query, noDecisions{}) != sat.Refuted {
			return
		}
		p.learnLemma(next)
	}
}

type noDecisions struct{}

func (noDecisions) Next(int) (literal, bool) { return 0, false }

func (f *frame) assume(l, source literal) {
	f.query, f.sources = append(f.query, l), append(f.sources, source)
}

// carryBoxes starts the query of a successor with what the boxes of f ask of all.
func (p *prover) carryBoxes(f, next *frame) {
	next.query, next.sources = next.query[:0], next.sources[:0]
	for _, l := range f.boxes {
		if next.assume(p.gates[l].a, l); p.transitive && !p.symmetric {
			next.assume(l, l)
		}
	}
	p.families++
	next.carried, next.family = len(next.query), p.families
	p.meter.Spend(next.carried)
}

func (p *prover) aim(next *frame, target literal) {
	next.query, next.sources = next.query[:next.carried], next.sources[:next.carried]
	if next.target = target; target != noLiteral {
		next.assume(p.gates[target].a, target)
	}
}

// visit makes the world that the next frame asks for a successor, or learns why there is none.
func (p *prover) visit(depth int) outcome {
	f, next := p.frames[depth], p.frames[depth+1]
	if p.onPath != nil {
		p.onPath[next.target.ID()]++
	}
	outcome := p.satisfy(depth + 1)
	if p.onPath != nil {
		p.onPath[next.target.ID()]--
	}
	switch outcome {
	case found:
		f.seen, f.oldest = append(f.seen, next.world), min(f.oldest, next.oldest)
	case refuted:
		p.learnLemma(next)
	}
	return outcome
}

// learnLemma adds the clause that the sources of a refuted query are not all true.
func (p *prover) learnLemma(next *frame) {
	core, hints := p.solver.Refutation()
	rule, clause := proof.SerialStep, p.clause[:0]
	if next.target != noLiteral {
		if rule, clause = proof.BoxStep, append(clause, next.target.Not()); p.lob {
			rule = proof.LobStep
		}
	}
	first := len(clause)
	for _, i := range core {
		if source := next.sources[i]; source != next.target {
			clause = append(clause, source.Not())
		}
	}
	slices.Sort(clause[first:])
	p.clause = clause[:first+len(slices.Compact(clause[first:]))]
	p.solver.Add(p.clause, p.log.add(rule, p.clause, hints))
}
