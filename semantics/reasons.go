package semantics

import (
	"iter"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// A Claim says that a literal is true at a world.
type Claim struct {
	World   int
	Literal formula.Literal
}

// Claim returns what is true of formula id at world w.
func (t *Truth) Claim(w int, id formula.ID) Claim { return Claim{w, id.Is(t.Forces(w, id))} }

// Reasons lists true claims that together make a true claim so: one operand
// where that is enough, one successor for a false box, and every successor for
// a true one. An atom or a constant has none.
func (t *Truth) Reasons(c Claim) []Claim {
	node := t.table.Node(c.Literal.ID())
	switch {
	case node.Op == formula.OpBox:
		var reasons []Claim
		for _, x := range t.frame.Successors(c.World) {
			if reasons = append(reasons, t.Claim(x, node.Left)); !t.Forces(x, node.Left) {
				return reasons[len(reasons)-1:]
			}
		}
		return reasons
	case node.Op.Arity() == 0:
		return nil
	case node.Op.Arity() == 1:
		return []Claim{t.Claim(c.World, node.Left)}
	}
	a, b := t.Claim(c.World, node.Left), t.Claim(c.World, node.Right)
	word := func(of Claim) uint64 { return uint64(^of.Literal & 1) }
	switch {
	case (node.Op.Apply(word(a), 0)^node.Op.Apply(word(a), 1))&1 == 0:
		return []Claim{a}
	case (node.Op.Apply(0, word(b))^node.Op.Apply(1, word(b)))&1 == 0:
		return []Claim{b}
	default:
		return []Claim{a, b}
	}
}

// Support yields a true claim, its reasons, theirs, and so on, depth first and each once.
func (t *Truth) Support(c Claim) iter.Seq[Claim] {
	return func(yield func(Claim) bool) {
		seen := map[Claim]bool{}
		for todo := []Claim{c}; len(todo) > 0; {
			c := todo[len(todo)-1]
			if todo = todo[:len(todo)-1]; seen[c] {
				continue
			}
			if seen[c] = true; !yield(c) {
				return
			}
			reasons := t.Reasons(c)
			slices.Reverse(reasons)
			todo = append(todo, reasons...)
		}
	}
}
