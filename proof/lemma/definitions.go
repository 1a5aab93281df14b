package lemma

import (
	"cmp"
	"slices"
)

// This file turns gates into clauses. Only a literal that some world may need is
// defined (Plaisted and Greenbaum, 1986). A conjunction takes in the conjunctions
// and disjunctions that nothing else uses, and a disjunction such disjunctions. So
// a formula in clausal form costs no more than its clauses, however it is bracketed.

// A part is the place of one clause in definitions.code: its size, its number
// in the log, and then its literals.
type part int32

const partHeader = 2

// longestPath bounds the hints that lead from a literal to one of its parts.
const longestPath = 8

// definitions say of each literal which clauses must hold where it is true.
type definitions struct {
	code  []literal
	spans []struct{ first, end part } // of each literal
}

func (d *definitions) literals(p part) []literal { return d.code[p+partHeader:][:d.code[p]] }

func (d *definitions) after(p part) part { return p + partHeader + part(d.code[p]) }

// each gives the solver every part, as a clause that holds at every world.
func (d *definitions) each(add func(number int32, clause ...literal)) {
	clause := make([]literal, 0, 8)
	for l, span := range d.spans {
		for p := span.first; p < span.end; p = d.after(p) {
			clause = append(append(clause[:0], d.literals(p)...), literal(l).Not())
			add(int32(d.code[p+1]), clause...)
		}
	}
}

// A definer writes the definitions of a graph.
type definer struct {
	*graph
	definitions
	log *log

	uses     []uint8 // of each subformula, counted up to 2
	wanted   []bool  // of each literal
	inClause []bool  // of each literal

	top    literal // the one that is being defined
	hints  []int32 // the truth tables from top down to the present gate
	clause []literal
}

// define defines what the search for a world with goal may need. With noLiteral
// for a goal, it defines every literal, each by its own gate alone.
func define(g *graph, goal literal, r rules, log *log) definitions {
	flags := make([]bool, 2*len(g.gates))
	d := definer{graph: g, log: log, wanted: flags[:len(g.gates)], inClause: flags[len(g.gates):], hints: make([]int32, 0, 16), clause: make([]literal, 0, 8)}
	d.code, d.spans = make([]literal, 0, 4*len(g.gates)), make([]struct{ first, end part }, len(g.gates))
	if goal != noLiteral {
		d.wanted[goal], d.uses = true, g.uses()
	}
	for l := literal(len(g.gates) - 1); l >= 0; l-- { // a diamond comes before its box
		gate := g.gates[l]
		if !d.wanted[l] && goal != noLiteral && gate.kind != never {
			continue
		}
		d.top, d.spans[l].first, d.hints = l, part(len(d.code)), append(d.hints[:0], int32(l.ID()))
		switch gate.kind {
		case both, either, same:
			d.hints = d.hints[:0]
			d.conjunct(l, 0)
		case never:
			d.write(0)
		case box, diamond:
			if d.wanted[gate.a] = true; r.symmetric || r.lob && gate.kind == diamond {
				d.wanted[l.Not()], d.wanted[gate.a.Not()] = true, true
			}
			if gate.kind == box && r.reflexive {
				d.write(0, gate.a)
			}
		}
		d.spans[l].end = part(len(d.code))
	}
	return d.definitions
}

// absorbs reports whether l is a gate of the kind that needs no variable of its own.
func (d *definer) absorbs(l literal, k kind) bool {
	return d.gates[l].kind == k && (l == d.top || d.uses != nil && d.uses[l.ID()] == 1)
}

// conjunct writes the parts of l, which follows from top by the hints from start on.
func (d *definer) conjunct(l literal, start int) {
	gate, before := d.gates[l], len(d.hints)
	switch {
	case d.absorbs(l, both):
		if before-start >= longestPath {
			d.hints, start = append(d.hints, d.log.Learn([]literal{d.top.Not(), l}, d.hints[start:])), before
		}
		d.hints = append(d.hints, int32(l.ID()))
		d.conjunct(gate.a, start)
		d.conjunct(gate.b, start)
	case d.absorbs(l, same):
		d.hints = append(d.hints, int32(l.ID()))
		d.write(start, gate.a, gate.b.Not())
		d.write(start, gate.b, gate.a.Not())
	default:
		d.clause = d.clause[:0]
		d.disjunct(l)
		slices.SortStableFunc(d.clause, func(a, b literal) int { return cmp.Compare(d.weight(a), d.weight(b)) })
		d.write(start, d.clause...)
	}
	d.hints = d.hints[:before]
}

// disjunct adds the literals of l to the clause, and the hints that make l false if they are.
func (d *definer) disjunct(l literal) {
	if !d.absorbs(l, either) {
		d.clause = append(d.clause, l)
		return
	}
	d.disjunct(d.gates[l].a)
	d.disjunct(d.gates[l].b)
	d.hints = append(d.hints, int32(l.ID()))
}

// write adds a part to top, unless it is a tautology.
func (d *definer) write(start int, clause ...literal) {
	p, tautology := len(d.code), false
	d.code = append(d.code, 0, 0)
	for _, l := range clause {
		if tautology = tautology || d.inClause[l.Not()]; !d.inClause[l] {
			d.inClause[l], d.code = true, append(d.code, l)
		}
	}
	literals := d.code[p+partHeader:]
	for _, l := range literals {
		d.inClause[l], d.wanted[l] = false, d.wanted[l] || !tautology
	}
	if tautology {
		d.code = d.code[:p]
		return
	}
	number := d.hints[start]
	if len(d.hints) > start+1 {
		number = d.log.Learn(append(literals, d.top.Not()), d.hints[start:])
	}
	d.code[p], d.code[p+1] = literal(len(literals)), literal(number)
}
