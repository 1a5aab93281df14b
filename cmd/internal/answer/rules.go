package answer

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
)

// This file states the sequent rules for a reader. The one statement of a rule
// gives its schema, and finds its principal formula. Package proof checks
// derivations with a statement of its own.

// A pattern is a member of a schema. Its labels x, y and z and its atoms A and B are variables.
type pattern struct {
	proof.Member
	onRight bool
}

// A schema is a rule without its context Γ and Δ.
type schema struct {
	principal []pattern
	premises  [][]pattern // what the rule adds to each
	repeats   bool        // the premise keeps what is principal
	fresh     bool        // y is a new label
	why       string
}

func onLeft(label string, f *formula.Formula) pattern {
	return pattern{Member: proof.Member{Label: label, Formula: f}}
}

func onRight(label string, f *formula.Formula) pattern {
	return pattern{Member: proof.Member{Label: label, Formula: f}, onRight: true}
}

func relation(label, seen string) pattern {
	return pattern{Member: proof.Member{Label: label, Sees: seen}}
}

// schemas has every rule of every logic. A sequent fails in a model that makes all
// of its left true and all of its right false, so each reason says why a failure
// of the conclusion is a failure of some premise.
func schemas() map[proof.Rule]schema {
	const x, y, z = "x", "y", "z"
	a, b := formula.Atom("A"), formula.Atom("B")
	return map[proof.Rule]schema{
		proof.Init: {
			principal: []pattern{onLeft(x, a), onRight(x, a)},
			why:       "No world makes A both true and false, so this sequent cannot fail.",
		},
		proof.LeftFalse: {
			principal: []pattern{onLeft(x, formula.False())},
			why:       "No world makes ⊥ true, so this sequent cannot fail.",
		},
		proof.RightTrue: {
			principal: []pattern{onRight(x, formula.True())},
			why:       "No world makes ⊤ false, so this sequent cannot fail.",
		},
		proof.LeftNot: {
			principal: []pattern{onLeft(x, formula.Not(a))},
			premises:  [][]pattern{{onRight(x, a)}},
			why:       "If ¬A is true at x, then A is false there.",
		},
		proof.RightNot: {
			principal: []pattern{onRight(x, formula.Not(a))},
			premises:  [][]pattern{{onLeft(x, a)}},
			why:       "If ¬A is false at x, then A is true there.",
		},
		proof.LeftAnd: {
			principal: []pattern{onLeft(x, formula.And(a, b))},
			premises:  [][]pattern{{onLeft(x, a), onLeft(x, b)}},
			why:       "If A ∧ B is true at x, then both A and B are true there.",
		},
		proof.RightAnd: {
			principal: []pattern{onRight(x, formula.And(a, b))},
			premises:  [][]pattern{{onRight(x, a)}, {onRight(x, b)}},
			why:       "If A ∧ B is false at x, then A is false there or B is, and each premise takes one case.",
		},
		proof.LeftOr: {
			principal: []pattern{onLeft(x, formula.Or(a, b))},
			premises:  [][]pattern{{onLeft(x, a)}, {onLeft(x, b)}},
			why:       "If A ∨ B is true at x, then A is true there or B is, and each premise takes one case.",
		},
		proof.RightOr: {
			principal: []pattern{onRight(x, formula.Or(a, b))},
			premises:  [][]pattern{{onRight(x, a), onRight(x, b)}},
			why:       "If A ∨ B is false at x, then both A and B are false there.",
		},
		proof.LeftImp: {
			principal: []pattern{onLeft(x, formula.Imp(a, b))},
			premises:  [][]pattern{{onRight(x, a)}, {onLeft(x, b)}},
			why:       "If A → B is true at x, then A is false there or B is true, and each premise takes one case.",
		},
		proof.RightImp: {
			principal: []pattern{onRight(x, formula.Imp(a, b))},
			premises:  [][]pattern{{onLeft(x, a), onRight(x, b)}},
			why:       "If A → B is false at x, then A is true there and B is false.",
		},
		proof.LeftIff: {
			principal: []pattern{onLeft(x, formula.Iff(a, b))},
			premises:  [][]pattern{{onLeft(x, a), onLeft(x, b)}, {onRight(x, a), onRight(x, b)}},
			why:       "If A ↔ B is true at x, then A and B are both true there or both false, and each premise takes one case.",
		},
		proof.RightIff: {
			principal: []pattern{onRight(x, formula.Iff(a, b))},
			premises:  [][]pattern{{onLeft(x, a), onRight(x, b)}, {onLeft(x, b), onRight(x, a)}},
			why:       "If A ↔ B is false at x, then just one of A and B is true there, and each premise takes one case.",
		},
		proof.LeftBox: {
			principal: []pattern{relation(x, y), onLeft(x, formula.Box(a))},
			premises:  [][]pattern{{onLeft(y, a)}},
			repeats:   true,
			why:       "If □A is true at x, and x sees y, then A is true at y.",
		},
		proof.RightBox: {
			principal: []pattern{onRight(x, formula.Box(a))},
			premises:  [][]pattern{{relation(x, y), onRight(y, a)}},
			fresh:     true,
			why:       "If □A is false at x, then x sees a world where A is false, and the new label y names it.",
		},
		proof.RightLob: {
			principal: []pattern{onRight(x, formula.Box(a))},
			premises:  [][]pattern{{relation(x, y), onLeft(y, formula.Box(a)), onRight(y, a)}},
			fresh:     true,
			why: "If □A is false at x, then x sees a last world y where A is false, as the frame is transitive and no path " +
				"goes on for ever; A is true at all that y sees, so □A is true at y.",
		},
		proof.Irref: {
			principal: []pattern{relation(x, x)},
			why:       "In an irreflexive frame no world sees itself, so this sequent cannot fail.",
		},
		proof.Trans: {
			principal: []pattern{relation(x, y), relation(y, z)},
			premises:  [][]pattern{{relation(x, z)}},
			repeats:   true,
			why:       "In a transitive frame, if x sees y and y sees z, then x sees z.",
		},
		proof.Sym: {
			principal: []pattern{relation(x, y)},
			premises:  [][]pattern{{relation(y, x)}},
			repeats:   true,
			why:       "In a symmetric frame, if x sees y, then y sees x.",
		},
		proof.Ref: {
			premises: [][]pattern{{relation(x, x)}},
			why:      "In a reflexive frame every world sees itself.",
		},
		proof.Ser: {
			premises: [][]pattern{{relation(x, y)}},
			fresh:    true,
			why:      "In a serial frame x sees some world, and the new label y names it.",
		},
		proof.Eucl: {
			principal: []pattern{relation(x, y), relation(x, z)},
			premises:  [][]pattern{{relation(y, z)}},
			repeats:   true,
			why:       "In a Euclidean frame, if x sees both y and z, then y sees z. The two may be one world, which then sees itself.",
		},
		proof.Global: {
			premises: [][]pattern{{onLeft(x, a)}},
			why:      "A is a global premise, so it is true at every world.",
		},
		proof.Open: {
			why: "No rule gives anything new here, and the sequent is no axiom, so a countermodel can be read off it. " +
				"Its labels are the worlds, x R y says that x sees y, and an atom is true just where it stands on the left. " +
				"Where a world of the branch will do in place of a new label, the countermodel uses that one again.",
		},
		proof.Unexplored: {
			why: "The search never came to this premise: the other one has an open branch, and one is enough.",
		},
	}
}
