package proof

import (
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A shape is what can be said of a rule without looking at a sequent.
type shape struct {
	premises   int
	side       place               // where the principal formula of a logical rule stands
	op         formula.Op          // and its connective
	needs      semantics.Condition // what the logic's frames must be
	freshLabel bool                // the label that the rule brings in must be new
}

func shapeOf(rule Rule) (s shape, known bool) {
	switch rule {
	case Init:
		s = shape{premises: 0}
	case LeftFalse:
		s = shape{premises: 0, side: onLeft, op: formula.OpFalse}
	case RightTrue:
		s = shape{premises: 0, side: onRight, op: formula.OpTrue}
	case LeftNot:
		s = shape{premises: 1, side: onLeft, op: formula.OpNot}
	case RightNot:
		s = shape{premises: 1, side: onRight, op: formula.OpNot}
	case LeftAnd:
		s = shape{premises: 1, side: onLeft, op: formula.OpAnd}
	case RightAnd:
		s = shape{premises: 2, side: onRight, op: formula.OpAnd}
	case LeftOr:
		s = shape{premises: 2, side: onLeft, op: formula.OpOr}
	case RightOr:
		s = shape{premises: 1, side: onRight, op: formula.OpOr}
	case LeftImp:
		s = shape{premises: 2, side: onLeft, op: formula.OpImp}
	case RightImp:
		s = shape{premises: 1, side: onRight, op: formula.OpImp}
	case LeftIff:
		s = shape{premises: 2, side: onLeft, op: formula.OpIff}
	case RightIff:
		s = shape{premises: 2, side: onRight, op: formula.OpIff}
	case LeftBox:
		s = shape{premises: 1, side: onLeft, op: formula.OpBox}
	case RightBox:
		s = shape{premises: 1, side: onRight, op: formula.OpBox, freshLabel: true}
	case RightLob:
		s = shape{premises: 1, side: onRight, op: formula.OpBox, freshLabel: true, needs: semantics.Transitive | semantics.Irreflexive}
	case Irref:
		s = shape{premises: 0, needs: semantics.Irreflexive}
	case Trans:
		s = shape{premises: 1, needs: semantics.Transitive}
	case Sym:
		s = shape{premises: 1, needs: semantics.Symmetric}
	case Ref:
		s = shape{premises: 1, needs: semantics.Reflexive}
	case Ser:
		s = shape{premises: 1, needs: semantics.Serial, freshLabel: true}
	case Eucl:
		s = shape{premises: 1, needs: semantics.Euclidean}
	case Global:
		s = shape{premises: 1}
	default:
		return shape{}, false
	}
	return s, true
}

// An inference is one claimed use of a rule.
type inference struct {
	rule       Rule
	conclusion sequent
	added      []sequent // for each premise, its facts that the conclusion lacks
	table      *formula.Table
	isGlobal   map[formula.ID]bool
}

// fault says why the inference is wrong in a logic, or is empty if it is right.
func (in *inference) fault(logic semantics.Logic) string {
	shape, known := shapeOf(in.rule)
	if !known {
		return "there is no such rule"
	}
	if !logic.Requires(shape.needs) {
		return notARuleOf(logic)
	}
	if len(in.added) != shape.premises {
		return fmt.Sprintf("the number of premises is %d, not %d", len(in.added), shape.premises)
	}
	if in.rule == Global {
		return in.globalFault()
	}
	y := in.target()
	if shape.freshLabel && in.conclusion.mentions(y) {
		return "the new label occurs in the conclusion"
	}
	// A derivation does not say which fact is principal, so any that fits will do.
	for _, principal := range in.conclusion {
		if in.follows(shape, principal, y) {
			return ""
		}
	}
	if shape.premises == 0 {
		return "the sequent is not an axiom of that kind"
	}
	return "the premises hold something that the rule does not give"
}

// globalFault is fault for the rule that puts global premises on the left, at any label.
func (in *inference) globalFault() string {
	for _, added := range in.added[0] {
		if added.place != onLeft || !in.isGlobal[added.formula] {
			return notAPremise
		}
	}
	return ""
}

// noLabel is the target of an inference whose first premise adds nothing. With
// one premise, that is mere weakening, and needs no edge to justify it.
const noLabel label = -1

// target is the label y at which a modal or relational rule adds y:A or x R y.
// It is read from the premise.
func (in *inference) target() label {
	if len(in.added) == 0 || len(in.added[0]) == 0 {
		return noLabel
	}
	first := in.added[0][0]
	if first.place == edgeOnLeft {
		return first.sees
	}
	return first.label
}

// follows reports whether the rule gives the premises, with this principal fact and the target y.
func (in *inference) follows(shape shape, principal fact, y label) bool {
	x := principal.label
	isEdge := principal.place == edgeOnLeft
	switch in.rule {
	case Init:
		return principal.place == onLeft && in.conclusion.has(right(x, principal.formula))
	case Irref:
		return isEdge && principal.sees == x
	case Trans:
		reachesTarget := y == noLabel || in.conclusion.has(edge(principal.sees, y))
		return isEdge && reachesTarget && in.added[0].within(edge(x, y))
	case Eucl:
		seesTarget := y == noLabel || in.conclusion.has(edge(x, y))
		return isEdge && seesTarget && in.added[0].within(edge(principal.sees, y))
	case Sym:
		return isEdge && in.added[0].within(edge(principal.sees, x))
	case Ref:
		return in.added[0].within(edge(y, y))
	case Ser: // any fact will do to name x
		return in.added[0].within(edge(x, y))
	}
	if principal.place != shape.side {
		return false
	}
	if in.table.Node(principal.formula).Op != shape.op {
		return false
	}
	return in.followsLogically(principal, y)
}

// followsLogically is follows for the rule of a connective. The principal fact
// is x:¬a, x:□a, x:a ∧ b or the like, and has the rule's side and connective.
func (in *inference) followsLogically(principal fact, y label) bool {
	x := principal.label
	node := in.table.Node(principal.formula)
	a, b := node.Left, node.Right
	added := in.added
	switch in.rule {
	case LeftNot:
		return added[0].within(right(x, a))
	case RightNot:
		return added[0].within(left(x, a))
	case LeftAnd:
		return added[0].within(left(x, a), left(x, b))
	case RightAnd:
		return added[0].within(right(x, a)) && added[1].within(right(x, b))
	case LeftOr:
		return added[0].within(left(x, a)) && added[1].within(left(x, b))
	case RightOr:
		return added[0].within(right(x, a), right(x, b))
	case LeftImp:
		return added[0].within(right(x, a)) && added[1].within(left(x, b))
	case RightImp:
		return added[0].within(left(x, a), right(x, b))
	case LeftIff:
		return added[0].within(left(x, a), left(x, b)) && added[1].within(right(x, a), right(x, b))
	case RightIff:
		return added[0].within(left(x, a), right(x, b)) && added[1].within(left(x, b), right(x, a))
	case LeftBox:
		seesTarget := y == noLabel || in.conclusion.has(edge(x, y))
		return seesTarget && added[0].within(left(y, a))
	case RightBox:
		return added[0].within(edge(x, y), right(y, a))
	case RightLob:
		return added[0].within(edge(x, y), right(y, a), left(y, principal.formula))
	case LeftFalse, RightTrue:
		return true // these have no premise
	default:
		return false
	}
}
