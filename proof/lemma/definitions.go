package lemma

import (
	"cmp"
	"slices"

	"github.com/loeb-logic/loeb/proof"
)

// This file turns gates into clauses. The definition of a literal is a list of
// parts: clauses that must hold wherever the literal is true.
//
// Only a literal that some world may need is defined (Plaisted and Greenbaum,
// 1986). A conjunction absorbs the conjunctions and disjunctions under it that
// nothing else uses, and a disjunction absorbs such disjunctions. So a formula in
// clausal form costs no more than its clauses, however it is bracketed.
//
// A certificate's checker knows only the truth table of each subformula. So a part
// that spans several gates is logged as a clause, with their tables as its hints.

// A part is the place where one clause starts in definitions.code.
type part int32

// In definitions.code a part is these fields, and then its literals.
const (
	sizeField   = iota
	numberField // the hint by which a certificate cites it
	partHeader
)

// A span holds the parts from first up to, but not including, end.
type span struct{ first, end part }

// definitions say of each literal which clauses must hold where it is true.
type definitions struct {
	code   []literal
	spans  []span // by literal
	wanted []bool // by literal: some world may need it
}

func (d *definitions) literals(p part) []literal { return d.code[p+partHeader:][:d.code[p+sizeField]] }

func (d *definitions) after(p part) part { return p + partHeader + part(d.code[p+sizeField]) }

// eachClause calls add with C ∨ ¬l for every part C of every literal l. These
// clauses hold at every world.
func (d *definitions) eachClause(add func(number int32, clause ...literal)) {
	clause := make([]literal, 0, 8)
	for l, span := range d.spans {
		for p := span.first; p < span.end; p = d.after(p) {
			clause = append(clause[:0], d.literals(p)...)
			clause = append(clause, literal(l).Not())
			add(int32(d.code[p+numberField]), clause...)
		}
	}
}

// A definer writes the definitions of a graph.
type definer struct {
	*graph
	definitions
	log *log

	uses     []uint8 // by subformula; nil if no gate is to be absorbed
	inClause []bool  // by literal: the part that is being written has it

	top    literal // the literal that is being defined
	hints  []int32 // the truth tables from top down to the present gate
	clause []literal

	// These stacks hold what is still to be visited.
	conjuncts []conjunct
	disjuncts []literal
}

// longestPath bounds the hints that lead from a literal to one of its parts.
// Without it, a chain of n conjunctions would log n² hints.
const longestPath = 8

// truthTable is the hint that cites the truth table of a literal's subformula.
func truthTable(l literal) int32 { return int32(l.ID()) }

// define defines the literals that the search for a world with some roots may need.
// If roots is nil, it defines every literal, each by its own gate alone.
func define(g *graph, roots []literal, r rules, log *log) definitions {
	literals := len(g.gates)
	flags := make([]bool, 2*literals) // one allocation for two lists
	d := definer{
		graph:       g,
		definitions: definitions{code: make([]literal, 0, 4*literals), spans: make([]span, literals), wanted: flags[:literals]},
		log:         log,
		inClause:    flags[literals:],
		hints:       make([]int32, 0, 16),
		clause:      make([]literal, 0, 8),
		conjuncts:   make([]conjunct, 0, 8),
		disjuncts:   make([]literal, 0, 8),
	}
	everything := roots == nil
	if !everything {
		d.uses = g.countUses()
	}
	for _, root := range roots {
		d.wanted[root] = true
		d.uses[root.ID()] = manyUses // it needs a variable, even if one gate has it as an operand too
	}
	// Going down, each literal is reached after all that may want it: a formula
	// comes before its operands, and a diamond before the box that is its opposite.
	for l := literal(literals - 1); l >= 0; l-- {
		mayBeCut := r.partial && g.gates[l].kind.isModal()
		if d.wanted[l] || everything || mayBeCut || g.gates[l].kind == never {
			d.defineLiteral(l, &r)
		}
	}
	return d.definitions
}

// defineLiteral writes the parts of l, and marks as wanted what l may lead to.
func (d *definer) defineLiteral(l literal, r *rules) {
	first := part(len(d.code))
	d.top = l
	d.hints = d.hints[:0]
	switch gate := d.gates[l]; gate.kind {
	case both, either, same:
		d.conjoinTop()
	case never:
		d.hints = append(d.hints, truthTable(l))
		d.write(0) // the empty clause
	case box, diamond:
		d.wanted[gate.a] = true
		// A cut may need either value, and in GL a witness of ◇A also has □¬A.
		if r.agrees || r.lob && gate.kind == diamond {
			d.wanted[l.Not()] = true
			d.wanted[gate.a.Not()] = true
		}
		if gate.kind == box && r.reflexive {
			d.hints = append(d.hints, truthTable(l))
			d.write(0, gate.a) // □A → A
		}
		if _, speaksOfCluster := d.inCluster(l); gate.kind == box && r.partial && speaksOfCluster {
			// □□A → □A, since a successor without A would pass ¬□A on to itself.
			d.hints = append(d.hints, d.log.add(proof.BoxStep, []literal{gate.a, l.Not()}, nil))
			d.write(0, gate.a)
		}
	}
	d.spans[l] = span{first: first, end: part(len(d.code))}
}

// absorbs reports whether l is a gate of kind k whose operands go straight into
// the parts of top. That is so for top itself, and for a gate with just one use.
func (d *definer) absorbs(l literal, k kind) bool {
	if d.gates[l].kind != k {
		return false
	}
	return l == d.top || d.uses != nil && d.uses[l.ID()] == 1
}

// A conjunct is a literal that follows from top by the hints from start up to end.
type conjunct struct {
	literal    literal
	start, end int32
}

// conjoinTop writes the parts that make top true. Like disjoin it keeps its own
// stack, as a run of one connective may have millions of operands.
func (d *definer) conjoinTop() {
	d.conjuncts = append(d.conjuncts, conjunct{literal: d.top})
	for len(d.conjuncts) > 0 {
		next := pop(&d.conjuncts)
		d.hints = d.hints[:next.end]
		d.writeConjunct(next.literal, int(next.start))
	}
}

// writeConjunct writes the parts that make l true, or leaves its operands on the
// stack. l follows from top by the hints from start on.
func (d *definer) writeConjunct(l literal, start int) {
	gate := d.gates[l]
	before := len(d.hints)
	switch {
	case d.absorbs(l, both):
		if before-start >= longestPath {
			// Log top → l, so that one hint stands for the whole path so far.
			shortcut := d.log.Learn([]literal{d.top.Not(), l}, d.hints[start:])
			d.hints = append(d.hints, shortcut)
			start = before
		}
		d.hints = append(d.hints, truthTable(l))
		for _, operand := range [...]literal{gate.b, gate.a} {
			d.conjuncts = append(d.conjuncts, conjunct{literal: operand, start: int32(start), end: int32(len(d.hints))})
		}
	case d.absorbs(l, same):
		d.hints = append(d.hints, truthTable(l))
		d.write(start, gate.a, gate.b.Not())
		d.write(start, gate.b, gate.a.Not())
	default:
		d.disjoin(l)
		lighterFirst := func(a, b literal) int { return cmp.Compare(d.weight(a), d.weight(b)) }
		slices.SortStableFunc(d.clause, lighterFirst)
		d.write(start, d.clause...)
	}
}

// disjoin makes the clause of the disjuncts of l. It also adds the hints that
// make l false once all of those are false.
func (d *definer) disjoin(l literal) {
	d.clause = d.clause[:0]
	before := len(d.hints)
	d.disjuncts = append(d.disjuncts, l)
	for len(d.disjuncts) > 0 {
		next := pop(&d.disjuncts)
		if d.absorbs(next, either) {
			d.hints = append(d.hints, truthTable(next))
			d.disjuncts = append(d.disjuncts, d.gates[next].a, d.gates[next].b)
		} else {
			d.clause = append(d.clause, next)
		}
	}
	// The walk went from the top down and from right to left. Both lists are wanted the other way round.
	slices.Reverse(d.clause)
	slices.Reverse(d.hints[before:])
}

func pop[T any](stack *[]T) T {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}

// write adds a clause to the parts of top, without its repeated literals, unless
// it is a tautology. The clause follows from top by the hints from start on.
func (d *definer) write(start int, clause ...literal) {
	p := len(d.code)
	d.code = append(d.code, 0, 0) // the header, which is filled in last
	tautology := false
	for _, l := range clause {
		if d.inClause[l.Not()] {
			tautology = true
		}
		if !d.inClause[l] {
			d.inClause[l] = true
			d.code = append(d.code, l)
		}
	}
	literals := d.code[p+partHeader:]
	for _, l := range literals {
		d.inClause[l] = false
		if !tautology {
			d.wanted[l] = true
		}
	}
	if tautology {
		d.code = d.code[:p]
		return
	}
	// A part that follows from one hint is cited by that hint. Any other is logged.
	number := d.hints[start]
	if len(d.hints) > start+1 {
		number = d.log.Learn(append(literals, d.top.Not()), d.hints[start:])
	}
	d.code[p+sizeField] = literal(len(literals))
	d.code[p+numberField] = literal(number)
}
