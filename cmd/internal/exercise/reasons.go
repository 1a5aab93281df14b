package exercise

import (
	"slices"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file says in a sentence or two why a formula has its value at a world.

// maxGrounds is the most atoms, boxes and diamonds that one reason speaks of.
const maxGrounds = 3

// because explains the value of the formula at w, by the outermost boxes, diamonds and atoms that settle it.
func because(e *answer.Evaluation, w int) Prose {
	whole := e.Truth.Claim(w, e.Table.Last())
	grounds := groundsOf(e, whole, nil)
	if len(grounds) == 1 && grounds[0] == whole {
		return say(ground(e, whole), ".")
	}
	var p Prose
	for i, claim := range grounds[:min(len(grounds), maxGrounds)] {
		if i > 0 {
			p = say(p, "; ")
		}
		p = say(p, ground(e, claim))
	}
	if len(grounds) > maxGrounds {
		p = say(p, "; and so on")
	}
	return say(p, ". So ", e.Question.Formula, " is ", e.HoldsAt(w), " at ", style().World(e.Model, w), ".")
}

// withShownNames names the worlds as the pictures do, for a reason that the library words.
func withShownNames(m *semantics.Model) *semantics.Model {
	names := make([]string, m.Len())
	for w := range names {
		names[w] = style().World(m, w)
	}
	return m.WithNames(names)
}

// groundsOf adds the claims that one rests on, going down through the Boolean connectives.
func groundsOf(e *answer.Evaluation, claim semantics.Claim, known []semantics.Claim) []semantics.Claim {
	f := e.Table.Formula(claim.Literal.ID())
	if f.Op().Arity() == 0 || looksAhead(f, e.Question.Logic) && f.Op() != formula.OpDotbox {
		if slices.Contains(known, claim) {
			return known
		}
		return append(known, claim)
	}
	for _, reason := range e.Truth.Reasons(claim) {
		if len(known) <= maxGrounds {
			known = groundsOf(e, reason, known)
		}
	}
	return known
}

// ground explains an atom, a constant, or a formula that looks ahead.
func ground(e *answer.Evaluation, claim semantics.Claim) Prose {
	f := e.Table.Formula(claim.Literal.ID())
	value := claim.Literal.Positive()
	here := style().World(e.Model, claim.World)
	if f.Op().Arity() == 0 {
		return say(f, " is ", value, " at ", here)
	}
	so := say(", so ", f, " holds at ", here)
	if !value {
		so = say(", so ", f, " fails at ", here)
	}
	if e.Question.Logic == semantics.IPC {
		return say(intuitionisticGround(e, claim), so)
	}
	seen := e.Model.Frame().Successors(claim.World)
	body, _ := e.Table.Find(f.Left())
	oneWorldSettlesIt := value == (f.Op() == formula.OpDiamond)
	switch {
	case len(seen) == 0:
		return say(here, " sees no world", so)
	case oneWorldSettlesIt:
		first := slices.IndexFunc(seen, func(x int) bool { return e.Truth.Forces(x, body) == value })
		return say(here, " sees ", style().World(e.Model, seen[first]), ", where ", f.Left(), " is ", value, so)
	default:
		return say(here, " sees only ", style().Worlds(e.Model, seen), ", where ", f.Left(), " is ", value, so)
	}
}

// toMakeFalse is the first step towards a countermodel: what the main connective asks of the root.
func toMakeFalse(f *formula.Formula) Prose {
	a, b := f.Left(), f.Right()
	switch f.Op() {
	case formula.OpImp:
		return say("The root must make ", a, " true, and ", b, " false.")
	case formula.OpOr:
		return say("The root must make both ", a, " and ", b, " false.")
	case formula.OpAnd:
		return say("The root must make one of ", a, " and ", b, " false.")
	case formula.OpIff:
		return say("The root must make one of ", a, " and ", b, " true, and the other false.")
	case formula.OpNot:
		return say("The root must make ", a, " true.")
	case formula.OpBox:
		return say("The root must see a world where ", a, " is false.")
	case formula.OpDiamond:
		return say("The root must see no world where ", a, " is true.")
	default:
		return say("The root must make ", f, " false.")
	}
}
