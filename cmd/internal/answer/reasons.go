package answer

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// An Explainer says why a formula has its value at a world, one claim at a
// time. The whole tree of reasons can be huge, so the asker walks as much of it as it wants.
type Explainer struct {
	*Evaluation
	style Style
	told  map[semantics.Claim]bool
}

// Why returns an explainer, and the claim to start from: the value of the formula at world w.
func (e *Evaluation) Why(s Style, w int) (*Explainer, semantics.Claim) {
	return &Explainer{Evaluation: e, style: s, told: map[semantics.Claim]bool{}}, e.Truth.Claim(w, e.Table.Last())
}

// Explain states a claim, and returns the claims that it rests on. One that was explained before has none.
func (e *Explainer) Explain(c semantics.Claim) (sentence string, reasons []semantics.Claim) {
	f := e.Table.Formula(c.Literal.ID())
	isTrue := c.Literal.Positive()
	sentence = e.style.World(e.Model, c.World) + " " + e.style.Forcing(isTrue) + " " + e.style.Brief(f)
	reasons = e.Truth.Reasons(c)
	if e.told[c] && len(reasons) > 0 {
		return sentence + ", as above", nil
	}
	e.told[c] = true
	switch f.Op() {
	case formula.OpBox:
		sentence += e.successors(c.World, reasons, isTrue, "every box is true")
	case formula.OpDiamond:
		reasons = e.throughNegations(reasons[0])
		sentence += e.successors(c.World, reasons, !isTrue, "every diamond is false")
	case formula.OpNot, formula.OpImp, formula.OpIff:
		if e.Question.Logic == semantics.IPC {
			sentence += e.successors(c.World, reasons, isTrue, "this is true")
		}
	}
	return sentence, reasons
}

// throughNegations takes the claim about □¬B that one about ◇B rests on, and returns those about B.
func (e *Explainer) throughNegations(aboutBox semantics.Claim) []semantics.Claim {
	reasons := e.Truth.Reasons(aboutBox)
	for i, aboutNegation := range reasons {
		reasons[i] = e.Truth.Reasons(aboutNegation)[0]
	}
	return reasons
}

// successors names the worlds that a modal claim rests on: all that w sees, or
// one of them. atDeadEnd says what holds where there is none.
func (e *Explainer) successors(w int, reasons []semantics.Claim, all bool, atDeadEnd string) string {
	var seen []int
	for _, reason := range reasons {
		seen = append(seen, reason.World)
	}
	seen = slices.Compact(seen) // in IPC there may be two claims about one world
	name := e.style.World(e.Model, w)
	switch {
	case len(seen) == 0:
		return fmt.Sprintf(", as %s sees no world, and there %s", name, atDeadEnd)
	case all:
		return fmt.Sprintf(", as %s sees only %s", name, e.style.Worlds(e.Model, seen))
	default:
		return fmt.Sprintf(", as %s sees %s", name, e.style.Worlds(e.Model, seen))
	}
}

// A Reason is one claim in words, with the places in its list of those that it rests on.
type Reason struct {
	Sentence string
	Holds    bool
	Rests    []int
	Omitted  int // how many more it rests on
}

// ReasonsFor lists the claim about a subformula at world w, and then those that it rests on, the nearest
// first. Each comes once, so a reader may unfold them in any order. The list has at most so many.
func (e *Evaluation) ReasonsFor(s Style, w int, id formula.ID, most int) []Reason {
	const mostForOne = 40
	explainer, _ := e.Why(s, w)
	claims := []semantics.Claim{e.Truth.Claim(w, id)}
	placeOf := map[semantics.Claim]int{claims[0]: 0}
	var list []Reason
	for i := 0; i < len(claims); i++ { // the claims grow on the way
		sentence, grounds := explainer.Explain(claims[i])
		reason := Reason{Sentence: sentence, Holds: claims[i].Literal.Positive()}
		for _, ground := range grounds[:min(len(grounds), mostForOne)] {
			if _, listed := placeOf[ground]; !listed && len(claims) < most {
				placeOf[ground] = len(claims)
				claims = append(claims, ground)
			}
			if place, listed := placeOf[ground]; listed {
				reason.Rests = append(reason.Rests, place)
			}
		}
		reason.Omitted = len(grounds) - len(reason.Rests)
		list = append(list, reason)
	}
	return list
}
