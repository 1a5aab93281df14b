package lemma

import (
	"math"

	"github.com/loeb-logic/loeb/formula"
)

// This file puts the formula in negation normal form. Each subformula has two
// literals, one that says it is true and one that says it is false, and each
// literal has a gate that says what makes it hold. So the false literal of A ∧ B
// is a disjunction, and the false literal of □A is the diamond ◇¬A.

type literal = formula.Literal

const noLiteral literal = -1

// A kind says what makes a literal true.
type kind uint8

const (
	settled kind = iota // nothing more: truth or a false atom
	never               // falsehood
	atom                // a true atom
	both                // a and b
	either              // a or b
	same                // a and b have one value
	box                 // every successor has a
	diamond             // some successor has a
)

func (k kind) isModal() bool { return k == box || k == diamond }

// A gate defines one literal from its operands a and b.
type gate struct {
	a, b literal
	kind kind
	// weight guesses how many worlds it takes to make the literal true. Where the
	// search has a choice, it tries the lighter literal first.
	weight uint16
}

// A diamond asks for a new world, while a box only adds to the worlds that are there.
const (
	diamondWeight = 8
	boxWeight     = 1
)

// A graph is the formula in negation normal form.
type graph struct {
	table *formula.Table
	// meaning has, for each subformula, the literal that stands for its truth. A
	// negation has no gates of its own: ¬A means the opposite of what A means.
	meaning []literal
	gates   []gate // by literal

	// Only the symmetric logics but S5 fill in these two.
	diamondsOver map[literal][]literal // the diamonds ◇A for each literal A
	allBoxes     []literal

	boxOver []formula.ID // for each □B, the subformula □□B; only in K5 and KD5

	towers *towers // nil unless boxes may be left out of a query; see towers.go
}

func newGraph(table *formula.Table, r rules) *graph {
	g := &graph{table: table, meaning: make([]literal, table.Len()), gates: make([]gate, 2*table.Len())}
	if r.symmetric && (!r.transitive || !r.reflexive) {
		g.diamondsOver = map[literal][]literal{}
	}
	if r.partial {
		g.boxOver = make([]formula.ID, table.Len())
	}
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		a, b := g.meaning[node.Left], g.meaning[node.Right]
		isTrue, isFalse := id.Is(true), id.Is(false)
		g.meaning[id] = isTrue
		switch node.Op {
		case formula.OpFalse:
			g.gates[isTrue].kind = never
		case formula.OpTrue:
			g.gates[isFalse].kind = never
		case formula.OpAtom:
			g.gates[isTrue].kind = atom
		case formula.OpNot:
			g.meaning[id] = a.Not()
		case formula.OpAnd:
			g.conjoin(isTrue, a, b)
		case formula.OpOr:
			g.conjoin(isFalse, a.Not(), b.Not())
		case formula.OpImp:
			g.conjoin(isFalse, a, b.Not())
		case formula.OpIff:
			g.equate(isTrue, a, b)
			g.equate(isFalse, a, b.Not())
		case formula.OpBox:
			g.necessitate(isTrue, a)
			if r.partial {
				g.boxOver[node.Left] = id
			}
		}
	}
	g.towers = findTowers(g, r)
	return g
}

// conjoin defines v as a ∧ b, and so its opposite as ¬a ∨ ¬b. The lighter side
// of that disjunction comes first.
func (g *graph) conjoin(v, a, b literal) {
	if g.weight(b.Not()) < g.weight(a.Not()) {
		a, b = b, a
	}
	g.gates[v] = gate{kind: both, a: a, b: b, weight: addWeights(g.weight(a), g.weight(b))}
	g.gates[v.Not()] = gate{kind: either, a: a.Not(), b: b.Not(), weight: g.weight(a.Not())}
}

// equate defines v as a ↔ b. It negates both operands if making them false is
// lighter than making them true.
func (g *graph) equate(v, a, b literal) {
	bothTrue := addWeights(g.weight(a), g.weight(b))
	bothFalse := addWeights(g.weight(a.Not()), g.weight(b.Not()))
	if bothFalse < bothTrue {
		a, b = a.Not(), b.Not()
	}
	g.gates[v] = gate{kind: same, a: a, b: b, weight: min(bothTrue, bothFalse)}
}

// necessitate defines v as □a, and so its opposite as ◇¬a.
func (g *graph) necessitate(v, a literal) {
	g.gates[v] = gate{kind: box, a: a, weight: addWeights(g.weight(a)/2, boxWeight)}
	g.gates[v.Not()] = gate{kind: diamond, a: a.Not(), weight: addWeights(g.weight(a.Not()), diamondWeight)}
	if g.diamondsOver != nil {
		g.diamondsOver[a.Not()] = append(g.diamondsOver[a.Not()], v.Not())
		g.allBoxes = append(g.allBoxes, v)
	}
}

// meaningOf returns the literal that has a gate and says the same as l.
func (g *graph) meaningOf(l literal) literal {
	meaning := g.meaning[l.ID()]
	if !l.Positive() {
		meaning = meaning.Not()
	}
	return meaning
}

// body returns the A of □A or ◇A.
func (g *graph) body(modal literal) literal { return g.gates[modal].a }

func (g *graph) weight(l literal) uint16 { return g.gates[l].weight }

// addWeights adds without overflow: it stops at the greatest weight.
func addWeights(a, b uint16) uint16 { return uint16(min(int(a)+int(b), math.MaxUint16)) }

// manyUses is where the count of a subformula's uses stops.
const manyUses = 2

// countUses counts the gates that have each subformula as an operand. An operand
// of □ or ↔ always has manyUses, since the search needs a variable for it.
func (g *graph) countUses() []uint8 {
	uses := make([]uint8, g.table.Len())
	for id := range formula.ID(len(uses)) {
		gate := g.gates[id.Is(true)]
		a, b := gate.a.ID(), gate.b.ID()
		switch gate.kind {
		case both, either:
			uses[a] = min(uses[a]+1, manyUses)
			uses[b] = min(uses[b]+1, manyUses)
		case same:
			uses[a], uses[b] = manyUses, manyUses
		case box:
			uses[a] = manyUses
		}
	}
	return uses
}
