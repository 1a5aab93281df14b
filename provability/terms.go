package provability

import (
	"encoding/binary"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file has formulas in the form that is easiest to compute with. Constants are folded away, a
// conjunction is a set, and negation is free: A ∨ B is ¬(¬A ∧ ¬B), and ◇A is ¬□¬A.

// A term is twice the number of a node, plus 1 for its negation. Equal terms are the same number.
type term int32

const (
	top term = iota
	bottom
)

func (t term) not() term { return t ^ 1 }

func (t term) isNegated() bool { return t&1 == 1 }

func (t term) positive() term { return t &^ 1 }

// withSignOf negates t if the other is negated.
func (t term) withSignOf(other term) term {
	if other.isNegated() {
		return t.not()
	}
	return t
}

func negated(list []term) []term {
	opposite := make([]term, len(list))
	for i, t := range list {
		opposite[i] = t.not()
	}
	return opposite
}

// A termNode is ⊤, an atom, ∧, ↔, □ or ⊡.
type termNode struct {
	op       formula.Op
	operands []term // in the order in which they were first given
	name     string
}

type termKey struct {
	op   formula.Op
	rest string // the name, or the sorted operands
}

// terms makes terms, and keeps their nodes.
type terms struct {
	nodes  []termNode
	made   map[termKey]term
	merged map[term]term
	spelt  map[term]*formula.Formula
}

func newTerms() *terms {
	return &terms{
		nodes:  []termNode{{op: formula.OpTrue}},
		made:   map[termKey]term{},
		merged: map[term]term{},
		spelt:  map[term]*formula.Formula{},
	}
}

func (g *terms) node(t term) termNode { return g.nodes[t/2] }

// is reports whether t has this connective at its top, with no negation before it.
func (g *terms) is(op formula.Op, t term) bool { return !t.isNegated() && g.node(t).op == op }

func (g *terms) intern(n termNode) term {
	rest := []byte(n.name)
	for _, operand := range slices.Sorted(slices.Values(n.operands)) {
		rest = binary.AppendUvarint(rest, uint64(operand))
	}
	key := termKey{op: n.op, rest: string(rest)}
	t, known := g.made[key]
	if !known {
		t = term(2 * len(g.nodes))
		g.nodes = append(g.nodes, n)
		g.made[key] = t
	}
	return t
}

// conjuncts is empty for ⊤, and t alone if that is no conjunction.
func (g *terms) conjuncts(t term) []term {
	if t == top || g.is(formula.OpAnd, t) {
		return g.node(t).operands
	}
	return []term{t}
}

func (g *terms) disjuncts(t term) []term { return negated(g.conjuncts(t.not())) }

func (g *terms) and(operands ...term) term {
	var members []term
	has := map[term]bool{}
	for _, operand := range operands {
		for _, t := range g.conjuncts(operand) {
			if t == bottom || has[t.not()] {
				return bottom
			}
			if !has[t] {
				has[t] = true
				members = append(members, t)
			}
		}
	}
	switch len(members) {
	case 0:
		return top
	case 1:
		return members[0]
	default:
		return g.intern(termNode{op: formula.OpAnd, operands: members})
	}
}

func (g *terms) or(operands ...term) term { return g.and(negated(operands)...).not() }

func (g *terms) iff(a, b term) term {
	switch {
	case a.positive() == top:
		return b.withSignOf(a)
	case b.positive() == top:
		return a.withSignOf(b)
	case a.positive() == b.positive():
		return top.withSignOf(a).withSignOf(b)
	}
	plain := g.intern(termNode{op: formula.OpIff, operands: []term{min(a, b).positive(), max(a, b).positive()}})
	return plain.withSignOf(a).withSignOf(b)
}

func (g *terms) box(body term) term {
	if body == top {
		return top
	}
	return g.intern(termNode{op: formula.OpBox, operands: []term{body}})
}

func (g *terms) diamond(body term) term { return g.box(body.not()).not() }

func (g *terms) dotbox(body term) term {
	if body.positive() == top {
		return body
	}
	return g.intern(termNode{op: formula.OpDotbox, operands: []term{body}})
}

// apply puts any connective over its operands.
func (g *terms) apply(op formula.Op, operands []term) term {
	switch op {
	case formula.OpTrue:
		return top
	case formula.OpFalse:
		return bottom
	case formula.OpNot:
		return operands[0].not()
	case formula.OpAnd:
		return g.and(operands...)
	case formula.OpOr:
		return g.or(operands...)
	case formula.OpImp:
		return g.or(operands[0].not(), operands[1])
	case formula.OpIff:
		return g.iff(operands[0], operands[1])
	case formula.OpBox:
		return g.box(operands[0])
	case formula.OpDiamond:
		return g.diamond(operands[0])
	default:
		return g.dotbox(operands[0])
	}
}

// parts reads t in negation normal form: as ∧, ∨, □ or ◇ of its operands, as an atom with or without ¬, or as a constant.
func (g *terms) parts(t term) (formula.Op, []term) {
	n := g.node(t)
	switch n.op {
	case formula.OpIff:
		a, b := n.operands[0], n.operands[1]
		n = termNode{op: formula.OpAnd, operands: []term{g.or(a.not(), b), g.or(a, b.not())}}
	case formula.OpDotbox:
		body := n.operands[0]
		n = termNode{op: formula.OpAnd, operands: []term{body, g.box(body)}}
	}
	switch {
	case t == bottom:
		return formula.OpFalse, nil
	case t.isNegated() && n.op == formula.OpAnd:
		return formula.OpOr, negated(n.operands)
	case t.isNegated() && n.op == formula.OpBox:
		return formula.OpDiamond, negated(n.operands)
	default:
		return n.op, n.operands
	}
}

// read returns the term of a formula. A part that f shares is visited once.
func (g *terms) read(f *formula.Formula) term {
	known := map[*formula.Formula]term{}
	var walk func(*formula.Formula) term
	walk = func(f *formula.Formula) term {
		if f.Op() == formula.OpAtom {
			return g.intern(termNode{op: formula.OpAtom, name: f.Name()})
		}
		t, seen := known[f]
		if !seen {
			t = g.apply(f.Op(), mapped(operandsOf(f), walk))
			known[f] = t
		}
		return t
	}
	return walk(f)
}

// operandsOf takes a whole run of ∧ or of ∨ at once.
func operandsOf(f *formula.Formula) []*formula.Formula {
	op := f.Op()
	if op != formula.OpAnd && op != formula.OpOr {
		return []*formula.Formula{f.Left(), f.Right()}[:op.Arity()]
	}
	var run []*formula.Formula
	for ; f.Op() == op; f = f.Right() {
		run = append(run, f.Left())
	}
	return append(run, f)
}

func mapped[From, To any](list []From, change func(From) To) []To {
	changed := make([]To, len(list))
	for i, member := range list {
		changed[i] = change(member)
	}
	return changed
}
