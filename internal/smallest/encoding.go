package smallest

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/semantics"
)

// This file says in clauses that the goal holds at world 0 of a model of a given size.
//
// A variable says that a part is needed at a world. A needed conjunction needs all its
// operands, a disjunction one, a box its body at each successor, and a diamond its body
// at one successor, its witness. By induction what is needed is true, so a solution is
// a countermodel. Nothing is said of a part that is not needed.
//
// Conversely, take any countermodel. Choose a witness for each true diamond and a true
// operand for each true disjunction, and call needed just what the goal then leads to.
// This is the model's tableau. Every other clause, here and in symmetry.go, is true of
// the tableau of a countermodel with the fewest worlds, suitably numbered. So those
// clauses lose no such model, and the least numbers of edges and atoms stay the same.

// An encoding is the question for one number of worlds.
type encoding struct {
	problem
	circuit *circuit
	logic   semantics.Logic
	worlds  int

	sees      [][]sat.Literal          // by world and successor
	needs     [][]sat.Literal          // by part and world, within the part's scope
	witnesses map[placed][]sat.Literal // for a diamond that may be needed, by successor
	reasons   map[placed][]sat.Literal // what can make a part needed, until it is defined

	best solution
}

// A placed is a part at a world.
type placed struct {
	part  part
	world int
}

// encode returns nil if the meter stops.
func encode(c *circuit, logic semantics.Logic, clique clique, worlds int, meter *budget.Meter) *encoding {
	if !meter.Afford(cost(c, logic, worlds)) {
		return nil
	}
	e := &encoding{
		problem:   newProblem(meter),
		circuit:   c,
		logic:     logic,
		worlds:    worlds,
		witnesses: map[placed][]sat.Literal{},
		reasons:   map[placed][]sat.Literal{{part: c.goal, world: 0}: {yes}},
	}
	// What is certain comes first, so that the clauses that it satisfies are never stored.
	e.declareEdges()
	e.declareNeeds()
	e.require(e.need(c.goal, 0))
	pins := e.pin(clique)
	e.requireFrame()
	for _, p := range c.parts {
		for w := range e.needs[p] {
			if e.stopped() {
				return nil
			}
			e.define(p, w)
		}
	}
	e.numberByFirstUse(pins)
	if e.stopped() {
		return nil
	}
	return e
}

// cost estimates the steps of writing the clauses.
func cost(c *circuit, logic semantics.Logic, worlds int) float64 {
	const clausesPerWitness = 4
	k := float64(worlds)
	clauses := k * k
	if logic.Requires(semantics.Transitive) {
		clauses += k * k * k / 4
	}
	if logic.Requires(semantics.Euclidean) {
		clauses += k * k * k
	}
	for _, p := range c.parts {
		atOneWorld := float64(1 + len(c.gates[p.ID()].operands))
		switch {
		case c.isBox(p):
			atOneWorld = k
		case c.isDiamond(p):
			atOneWorld = clausesPerWitness * k
		}
		if c.scope[p] == everywhere {
			atOneWorld *= k
		}
		clauses += atOneWorld
	}
	return stepsPerClause * clauses
}

// declareNeeds gives an atom and its negation one variable, which is the valuation.
func (e *encoding) declareNeeds() {
	c := e.circuit
	e.needs = make([][]sat.Literal, len(c.scope))
	for _, p := range c.parts {
		e.needs[p] = make([]sat.Literal, e.worldsIn(c.scope[p]))
		opposites := e.needs[p.Not()]
		for w := range e.needs[p] {
			switch {
			case c.op(p) != formula.OpAtom:
				e.needs[p][w] = e.variable()
				e.require(e.need(p, w).Not(), e.need(p.Not(), w).Not())
			case w < len(opposites):
				e.needs[p][w] = opposites[w].Not()
			case p.Positive():
				e.needs[p][w] = e.variable()
			default:
				e.needs[p][w] = e.variable().Not()
			}
		}
	}
}

func (e *encoding) worldsIn(s scope) int {
	if s == rootOnly {
		return 1
	}
	return e.worlds
}

func (e *encoding) need(p part, w int) sat.Literal {
	if w >= len(e.needs[p]) {
		return no
	}
	return e.needs[p][w]
}

// define says why p may be needed at w, and what follows if it is.
func (e *encoding) define(p part, w int) {
	c := e.circuit
	need := e.need(p, w)
	// A diamond that is needed for no reason would take up a witness, and so undo the
	// numbering by first use. Other parts do no harm.
	if c.hasDiamond[p] {
		here := placed{part: p, world: w}
		e.require(append(e.reasons[here], need.Not())...)
		delete(e.reasons, here)
	}
	switch {
	case e.impossible(need):
	case c.isConjunction(p):
		for operand := range c.operands(p) {
			e.require(need.Not(), e.need(operand, w))
			e.allow(operand, w, need)
		}
	case c.isDisjunction(p):
		clause := []sat.Literal{need.Not()}
		for operand := range c.operands(p) {
			clause = append(clause, e.need(operand, w))
			e.allow(operand, w, need)
		}
		e.require(clause...)
	case c.isBox(p):
		e.defineBox(p, w)
	case c.isDiamond(p):
		e.defineDiamond(p, w)
	}
}

// allow records a reason for which p may be needed at w.
func (e *encoding) allow(p part, w int, reason sat.Literal) {
	if e.circuit.hasDiamond[p] && !e.impossible(reason) {
		here := placed{part: p, world: w}
		e.reasons[here] = append(e.reasons[here], reason)
	}
}

func (e *encoding) defineBox(box part, w int) {
	need, body := e.need(box, w), e.circuit.body(box)
	for v, edge := range e.sees[w] {
		e.require(need.Not(), edge.Not(), e.need(body, v))
		if e.circuit.hasDiamond[body] {
			e.allow(body, v, e.onlyIfBoth(need, edge))
		}
	}
}

// onlyIfBoth returns a literal that implies a and b, and may be true whenever they are.
func (e *encoding) onlyIfBoth(a, b sat.Literal) sat.Literal {
	switch {
	case e.impossible(a) || e.impossible(b):
		return no
	case e.impossible(a.Not()):
		return b
	case e.impossible(b.Not()):
		return a
	}
	both := e.variable()
	e.require(both.Not(), a)
	e.require(both.Not(), b)
	return both
}

func (e *encoding) defineDiamond(diamond part, w int) {
	body := e.circuit.body(diamond)
	for v, witness := range e.witnessesOf(diamond, w) {
		e.allow(body, v, witness)
	}
}

// witnessesOf gives, for each world, the literal that says that it is the diamond's witness at w.
func (e *encoding) witnessesOf(diamond part, w int) []sat.Literal {
	here := placed{part: diamond, world: w}
	if e.witnesses[here] == nil {
		e.witnesses[here] = e.chooseSuccessor(w, e.need(diamond, w), e.needs[e.circuit.body(diamond)])
	}
	return e.witnesses[here]
}

// chooseSuccessor picks, if wanted is true, exactly one successor v of w at which suits[v] is true.
func (e *encoding) chooseSuccessor(w int, wanted sat.Literal, suits []sat.Literal) []sat.Literal {
	choice := slices.Repeat([]sat.Literal{no}, e.worlds)
	earlier := no // a lower world is chosen
	for v, edge := range e.sees[w] {
		if e.impossible(edge) || e.impossible(suits[v]) {
			continue
		}
		choice[v] = e.variable()
		e.require(choice[v].Not(), edge)
		e.require(choice[v].Not(), suits[v])
		e.require(choice[v].Not(), earlier.Not())
		earlier = e.either(earlier, choice[v])
	}
	e.require(wanted.Not(), earlier)
	e.require(wanted, earlier.Not())
	return choice
}
