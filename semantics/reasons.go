package semantics

import (
	"iter"
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// A Claim says that a literal is true at a world.
type Claim struct {
	World   int
	Literal formula.Literal
}

// Claim returns what is true of formula id at world w.
func (t *Truth) Claim(w int, id formula.ID) Claim {
	return Claim{World: w, Literal: id.Is(t.Forces(w, id))}
}

// Reasons lists true claims that together make a true claim so: one operand
// where that is enough, one successor for a false box, and every successor for
// a true one. An atom or a constant has none. In IPC, ¬, → and ↔ rest on successors as a box does.
func (t *Truth) Reasons(c Claim) []Claim {
	node := t.table.Node(c.Literal.ID())
	if node.Op != formula.OpBox && (!t.intuitionistic || !looksAhead(node.Op)) {
		return t.operandsAt(c.World, node)
	}
	var reasons []Claim
	for _, x := range t.frame.Successors(c.World) {
		if !t.keepsTrue(x, node) {
			return t.operandsAt(x, node)
		}
		reasons = append(reasons, t.operandsAt(x, node)...)
	}
	return reasons
}

// keepsTrue reports whether a world that sees x may force a formula that looks at successors.
func (t *Truth) keepsTrue(x int, node formula.Node) bool {
	if node.Op == formula.OpBox {
		return t.Forces(x, node.Left)
	}
	return node.Op.Apply(everyBit(t.Forces(x, node.Left)), everyBit(t.Forces(x, node.Right))) != 0
}

// operandsAt lists the claims about a formula's operands at w that settle its truth function.
func (t *Truth) operandsAt(w int, node formula.Node) []Claim {
	switch node.Op.Arity() {
	case 0:
		return nil
	case 1:
		return []Claim{t.Claim(w, node.Left)}
	}
	left, right := t.Claim(w, node.Left), t.Claim(w, node.Right)
	a, b := everyBit(left.Literal.Positive()), everyBit(right.Literal.Positive())
	switch value := node.Op.Apply(a, b); value {
	case node.Op.Apply(a, ^b): // the right operand makes no difference
		return []Claim{left}
	case node.Op.Apply(^a, b): // the left operand makes none
		return []Claim{right}
	default:
		return []Claim{left, right}
	}
}

// everyBit is a truth value as [formula.Op.Apply] takes it: the same in all 64 bits.
func everyBit(value bool) uint64 {
	if value {
		return math.MaxUint64
	}
	return 0
}

// Support yields a true claim, its reasons, theirs, and so on, depth first and each once.
func (t *Truth) Support(c Claim) iter.Seq[Claim] {
	return func(yield func(Claim) bool) {
		seen := map[Claim]bool{}
		todo := []Claim{c}
		for len(todo) > 0 {
			c := todo[len(todo)-1]
			todo = todo[:len(todo)-1]
			if seen[c] {
				continue
			}
			seen[c] = true
			if !yield(c) {
				return
			}
			reasons := t.Reasons(c)
			slices.Reverse(reasons)
			todo = append(todo, reasons...)
		}
	}
}
