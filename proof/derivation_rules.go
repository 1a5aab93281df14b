package proof

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A shape is what can be said of a rule without looking at a sequent.
type shape struct {
	premises int
	place    place      // of the principal fact
	op       formula.Op // its connective, or anyOp
	needs    semantics.Condition
	fresh    bool // it brings in a label that the conclusion must not have
}

const anyOp = formula.Op(255)

func sequentRule(name Rule) (shape, bool) {
	const gl = semantics.Transitive | semantics.Irreflexive
	switch name {
	case Init:
		return shape{0, onLeft, anyOp, 0, false}, true
	case LeftFalse:
		return shape{0, onLeft, formula.OpFalse, 0, false}, true
	case RightTrue:
		return shape{0, onRight, formula.OpTrue, 0, false}, true
	case LeftNot:
		return shape{1, onLeft, formula.OpNot, 0, false}, true
	case RightNot:
		return shape{1, onRight, formula.OpNot, 0, false}, true
	case LeftAnd:
		return shape{1, onLeft, formula.OpAnd, 0, false}, true
	case RightAnd:
		return shape{2, onRight, formula.OpAnd, 0, false}, true
	case LeftOr:
		return shape{2, onLeft, formula.OpOr, 0, false}, true
	case RightOr:
		return shape{1, onRight, formula.OpOr, 0, false}, true
	case LeftImp:
		return shape{2, onLeft, formula.OpImp, 0, false}, true
	case RightImp:
		return shape{1, onRight, formula.OpImp, 0, false}, true
	case LeftIff:
		return shape{2, onLeft, formula.OpIff, 0, false}, true
	case RightIff:
		return shape{2, onRight, formula.OpIff, 0, false}, true
	case LeftBox:
		return shape{1, onLeft, formula.OpBox, 0, false}, true
	case RightBox:
		return shape{1, onRight, formula.OpBox, 0, true}, true
	case RightLob:
		return shape{1, onRight, formula.OpBox, gl, true}, true
	case Irref:
		return shape{0, related, anyOp, semantics.Irreflexive, false}, true
	case Trans:
		return shape{1, related, anyOp, semantics.Transitive, false}, true
	case Sym:
		return shape{1, related, anyOp, semantics.Symmetric, false}, true
	case Ref:
		return shape{1, related, anyOp, semantics.Reflexive, false}, true
	case Ser:
		return shape{1, related, anyOp, semantics.Serial, true}, true
	}
	return shape{}, false
}

// instance returns what a rule may add to each premise, if it applies to the
// principal fact p of the conclusion s. y is the label that it brings in, or -1
// if the premise adds nothing, and so follows whatever the label.
func (c *derivationChecker) instance(name Rule, rule shape, s sequent, p fact, y int32) (active [2][]fact, ok bool) {
	x := p.x
	switch {
	case name == Ref:
		return [2][]fact{{{related, y, y}}}, true
	case name == Ser: // any fact will do to name x
		return [2][]fact{{{related, x, y}}}, true
	case p.place != rule.place:
		return active, false
	case name == Irref:
		return active, p.x == p.y
	case name == Trans:
		return [2][]fact{{{related, x, y}}}, y < 0 || s.has(fact{related, p.y, y})
	case name == Sym:
		return [2][]fact{{{related, p.y, x}}}, true
	case name == Init:
		return active, s.has(fact{onRight, x, p.y})
	}
	node := c.table.Node(formula.ID(p.y))
	if node.Op != rule.op {
		return active, false
	}
	a, b := int32(node.Left), int32(node.Right)
	leftA, rightA, leftB, rightB := fact{onLeft, x, a}, fact{onRight, x, a}, fact{onLeft, x, b}, fact{onRight, x, b}
	switch name {
	case LeftNot:
		active = [2][]fact{{rightA}}
	case RightNot:
		active = [2][]fact{{leftA}}
	case LeftAnd:
		active = [2][]fact{{leftA, leftB}}
	case RightAnd:
		active = [2][]fact{{rightA}, {rightB}}
	case LeftOr:
		active = [2][]fact{{leftA}, {leftB}}
	case RightOr:
		active = [2][]fact{{rightA, rightB}}
	case LeftImp:
		active = [2][]fact{{rightA}, {leftB}}
	case RightImp:
		active = [2][]fact{{leftA, rightB}}
	case LeftIff:
		active = [2][]fact{{leftA, leftB}, {rightA, rightB}}
	case RightIff:
		active = [2][]fact{{leftA, rightB}, {leftB, rightA}}
	case LeftBox:
		return [2][]fact{{{onLeft, y, a}}}, y < 0 || s.has(fact{related, x, y})
	case RightBox:
		active = [2][]fact{{{related, x, y}, {onRight, y, a}}}
	case RightLob:
		active = [2][]fact{{{related, x, y}, {onRight, y, a}, {onLeft, y, p.y}}}
	}
	return active, true
}
