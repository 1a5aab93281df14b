package exercise

import (
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file has the words for IPC, where ¬, → and ↔ look at later worlds as a box does.

// IntuitionisticForcing says in a sentence how IPC reads a formula.
const IntuitionisticForcing = "In IPC, ¬B is true at a world if B is true at none that it sees, and B → C if C is true at each " +
	"of them where B is. Each world sees itself."

// looksAhead reports whether the main connective of f speaks of other worlds, in a logic.
func looksAhead(f *formula.Formula, logic semantics.Logic) bool {
	if logic == semantics.IPC {
		return f.Op() == formula.OpNot || f.Op() == formula.OpImp || f.Op() == formula.OpIff
	}
	return f.Op() == formula.OpBox || f.Op() == formula.OpDiamond || f.Op() == formula.OpDotbox
}

// intuitionisticGround is the start of [ground] for ¬B, B → C or B ↔ C.
func intuitionisticGround(e *answer.Evaluation, claim semantics.Claim) Prose {
	f := e.Table.Formula(claim.Literal.ID())
	here := style().World(e.Model, claim.World)
	if claim.Literal.Positive() {
		return say(here, " sees no world where ", spoiler(f))
	}
	reasons := e.Truth.Reasons(claim)
	p := say(here, " sees ", style().World(e.Model, reasons[0].World), ", where ")
	for i, reason := range reasons {
		if i > 0 {
			p = say(p, " and ")
		}
		p = say(p, e.Table.Formula(reason.Literal.ID()), " is ", reason.Literal.Positive())
	}
	return p
}

// spoiler says what a world is like if it makes ¬B, B → C or B ↔ C false at those that see it.
func spoiler(f *formula.Formula) Prose {
	switch f.Op() {
	case formula.OpNot:
		return say(f.Left(), " is true")
	case formula.OpImp:
		return say(f.Left(), " is true and ", f.Right(), " is false")
	default:
		return say("just one of ", f.Left(), " and ", f.Right(), " is true")
	}
}

// firstStep is [toMakeFalse] for the exercise's formula, in its logic.
func (e *Exercise) firstStep() Prose {
	if e.Logic == semantics.IPC && looksAhead(e.Formula, e.Logic) {
		return say("The root must see a world, perhaps itself, where ", spoiler(e.Formula), ".")
	}
	return toMakeFalse(e.Formula)
}

// aboutForcing is the hint on how to make a formula true or false at a world.
func (e *Exercise) aboutForcing() string {
	if e.Logic == semantics.IPC {
		return IntuitionisticForcing + " So an atom can be false now and true later, and then its negation is false now too."
	}
	return "To make □B false at a world, let it see a world where B is false. To make □B true, let B be true at all that it sees, " +
		"which costs nothing if it sees no world."
}
