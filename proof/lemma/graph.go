package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

type literal = formula.Literal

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

// A gate defines one literal.
type gate struct {
	a, b literal
	kind kind
	// weight guesses how many worlds it takes to make the literal true.
	weight uint16
}

// A graph is the formula in negation normal form, with one gate for each
// polarity of each subformula. A negation has none: it means its operand's opposite.
type graph struct {
	table   *formula.Table
	meaning []literal // of each subformula
	gates   []gate    // of each literal

	// diamondsOf lists the diamonds whose a is a literal. Only B needs these two.
	diamondsOf map[literal][]literal
	allBoxes   []literal
}

func newGraph(table *formula.Table, r rules) *graph {
	g := &graph{table: table, meaning: make([]literal, table.Len()), gates: make([]gate, 2*table.Len())}
	if r.symmetric && !r.transitive {
		g.diamondsOf = map[literal][]literal{}
	}
	for id := range formula.ID(table.Len()) {
		node, v := table.Node(id), id.Is(true)
		a, b := g.meaning[node.Left], g.meaning[node.Right]
		switch g.meaning[id] = v; node.Op {
		case formula.OpFalse, formula.OpTrue:
			g.gates[id.Is(node.Op == formula.OpFalse)].kind = never
		case formula.OpAtom:
			g.gates[v].kind = atom
		case formula.OpNot:
			g.meaning[id] = a.Not()
		case formula.OpAnd:
			g.conjoin(v, a, b)
		case formula.OpOr:
			g.conjoin(v.Not(), a.Not(), b.Not())
		case formula.OpImp:
			g.conjoin(v.Not(), a, b.Not())
		case formula.OpIff:
			g.equate(v, a, b)
			g.equate(v.Not(), a, b.Not())
		case formula.OpBox:
			g.gates[v] = gate{a: a, kind: box, weight: sum(g.weight(a)/2, 1)}
			g.gates[v.Not()] = gate{a: a.Not(), kind: diamond, weight: sum(g.weight(a.Not()), 8)}
			if g.diamondsOf != nil {
				g.diamondsOf[a.Not()] = append(g.diamondsOf[a.Not()], v.Not())
				g.allBoxes = append(g.allBoxes, v)
			}
		}
	}
	return g
}

func (g *graph) weight(l literal) uint16 { return g.gates[l].weight }

func (g *graph) modalDepth() int32 {
	depth := make([]int32, g.table.Len())
	for id := range depth {
		node := g.table.Node(formula.ID(id))
		if depth[id] = max(depth[node.Left], depth[node.Right]); node.Op == formula.OpBox {
			depth[id]++
		}
	}
	return slices.Max(depth)
}

func sum(a, b uint16) uint16 { return uint16(min(int(a)+int(b), 1<<16-1)) }

// conjoin defines v as a ∧ b. The lighter side of a disjunction comes first.
func (g *graph) conjoin(v, a, b literal) {
	if g.weight(b.Not()) < g.weight(a.Not()) {
		a, b = b, a
	}
	g.gates[v] = gate{a, b, both, sum(g.weight(a), g.weight(b))}
	g.gates[v.Not()] = gate{a.Not(), b.Not(), either, g.weight(a.Not())}
}

// equate defines v as a ↔ b, where making a and b true is the lighter way.
func (g *graph) equate(v, a, b literal) {
	if sum(g.weight(a.Not()), g.weight(b.Not())) < sum(g.weight(a), g.weight(b)) {
		a, b = a.Not(), b.Not()
	}
	g.gates[v] = gate{a, b, same, sum(g.weight(a), g.weight(b))}
}

// uses counts, up to 2, the places where each subformula stands. The operands
// of □ and ↔ count twice, since a search speaks of those by themselves.
func (g *graph) uses() []uint8 {
	uses := make([]uint8, g.table.Len())
	for id := range formula.ID(len(uses)) {
		switch gate := g.gates[id.Is(true)]; gate.kind {
		case both, either:
			uses[gate.a.ID()] = min(uses[gate.a.ID()]+1, 2)
			uses[gate.b.ID()] = min(uses[gate.b.ID()]+1, 2)
		case same:
			uses[gate.a.ID()], uses[gate.b.ID()] = 2, 2
		case box:
			uses[gate.a.ID()] = 2
		}
	}
	return uses
}
