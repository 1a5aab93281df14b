package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/proof"
)

// This file looks for a counting argument in a question that the solver finds hard.
//
// The pigeons are clauses that the query leaves open, with no variable in common. A hole is a set
// of their literals, of which any two clash by unit propagation. Each pigeon needs a hole of its own,
// so the query is refuted by any pigeons that have fewer holes between them than they are (Hall, 1935).

const (
	fewestPlaces = 3       // a shorter clause is more likely to be a clash than a pigeon
	mostPlaces   = 1 << 12 // each is propagated, and each pair compared
)

// A place is a literal of a pigeon.
type place struct {
	literal      literal
	pigeon, hole int
}

// A counting is one try at such an argument.
type counting struct {
	*prover
	query   []literal
	pigeons [][]*place
	places  []*place
	holes   [][]*place

	tenant []int  // by hole, the pigeon that is in it, or -1
	isFull []bool // by hole: the present pigeon has tried it, and no other can make room there
}

// count gives the solver a clause that refutes the query, if it finds such an argument.
func (p *prover) count(query []literal) {
	c := counting{prover: p, query: query}
	if c.propagate() != sat.Satisfied {
		return
	}
	c.findPigeons()
	if !c.findHoles() {
		return
	}
	c.tenant = slices.Repeat([]int{-1}, len(c.holes))
	for pigeon := range c.pigeons {
		c.isFull = make([]bool, len(c.holes))
		if !c.house(pigeon) {
			c.learnCrowding(pigeon)
			return
		}
	}
}

// propagate assumes the query and some more literals, and decides nothing.
func (c *counting) propagate(more ...literal) sat.Outcome {
	return c.solver.Solve(slices.Concat(c.query, more), noDecisions{})
}

// findPigeons takes the longest of the open clauses first.
func (c *counting) findPigeons() {
	var open [][]literal
	c.meter.Spend(len(c.guide.code))
	for l, span := range c.guide.spans {
		if c.solver.Value(literal(l)) != sat.True {
			continue
		}
		for p := span.first; p < span.end; p = c.guide.after(p) {
			if clause := c.openLiterals(c.guide.literals(p)); len(clause) >= fewestPlaces {
				open = append(open, clause)
			}
		}
	}
	slices.SortStableFunc(open, func(a, b []literal) int { return len(b) - len(a) })
	isTaken := make([]bool, c.table.Len())
	for _, clause := range open {
		if len(c.places)+len(clause) > mostPlaces || slices.ContainsFunc(clause, func(l literal) bool { return isTaken[l.ID()] }) {
			continue
		}
		first := len(c.places)
		for _, l := range clause {
			isTaken[l.ID()] = true
			c.places = append(c.places, &place{literal: l, pigeon: len(c.pigeons)})
		}
		c.pigeons = append(c.pigeons, c.places[first:])
	}
}

// openLiterals are the unassigned literals of a clause, or none if it is true.
func (c *counting) openLiterals(clause []literal) (open []literal) {
	for _, l := range clause {
		switch c.solver.Value(l) {
		case sat.True:
			return nil
		case sat.Unassigned:
			open = append(open, l)
		}
	}
	return open
}

// findHoles puts each place in the first hole with all of whose places it clashes. It
// gives up once there are as many holes as pigeons twice over, which is soon in most questions.
func (c *counting) findHoles() (areFew bool) {
	for _, next := range c.places {
		outcome := c.propagate(next.literal)
		if outcome == sat.Stopped || len(c.holes) >= 2*len(c.pigeons) {
			return false
		}
		mayBeBeside := func(other *place) bool {
			return other.pigeon == next.pigeon || outcome != sat.Refuted && c.solver.Value(other.literal) != sat.False
		}
		c.meter.Spend(len(c.holes))
		next.hole = slices.IndexFunc(c.holes, func(hole []*place) bool { return !slices.ContainsFunc(hole, mayBeBeside) })
		if next.hole < 0 {
			next.hole = len(c.holes)
			c.holes = append(c.holes, nil)
		}
		c.holes[next.hole] = append(c.holes[next.hole], next)
	}
	return true
}

// house finds a hole for a pigeon, moving others if it must.
func (c *counting) house(pigeon int) bool {
	for _, place := range c.pigeons[pigeon] {
		if c.isFull[place.hole] {
			continue
		}
		c.isFull[place.hole] = true
		if c.tenant[place.hole] < 0 || c.house(c.tenant[place.hole]) {
			c.tenant[place.hole] = pigeon
			return true
		}
	}
	return false
}

// learnCrowding learns that the query is false. A pigeon with no hole, and the tenants of the holes that it tried, have only those.
func (c *counting) learnCrowding(homeless int) {
	isCrowded := make([]bool, len(c.pigeons))
	isCrowded[homeless] = true
	for hole, tenant := range c.tenant {
		if c.isFull[hole] {
			isCrowded[tenant] = true
		}
	}
	var pigeons, clashes [][]literal // each as the literals that cannot all be true
	for pigeon, places := range c.pigeons {
		if !isCrowded[pigeon] {
			continue
		}
		var nowhere []literal
		for _, place := range places {
			nowhere = append(nowhere, place.literal.Not())
			for _, other := range c.holes[place.hole] {
				if other.pigeon < pigeon && isCrowded[other.pigeon] {
					clashes = append(clashes, []literal{other.literal, place.literal})
				}
			}
		}
		pigeons = append(pigeons, nowhere)
	}
	c.learnFrom(slices.Concat(pigeons, clashes))
}

// learnFrom logs a clause against each list of literals, and then the count step on those clauses.
func (c *counting) learnFrom(impossible [][]literal) {
	var conclusion []literal
	var steps []int32
	for _, literals := range impossible {
		if c.propagate(literals...) != sat.Refuted {
			return
		}
		core, hints := c.solver.Refutation()
		var clause []literal
		for _, i := range core {
			if int(i) < len(c.query) {
				clause = append(clause, c.query[i].Not())
			}
		}
		conclusion = append(conclusion, clause...)
		for _, l := range literals {
			clause = append(clause, l.Not())
		}
		steps = append(steps, c.log.Learn(clause, hints))
	}
	slices.Sort(conclusion)
	conclusion = slices.Compact(conclusion)
	c.solver.Add(conclusion, c.log.add(proof.CountStep, conclusion, steps))
}
