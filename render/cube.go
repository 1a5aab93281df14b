package render

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file draws the modal cube in its usual perspective: the axioms D and T lead
// up, 4 and 5 lead back, and B leads to the right. GL and Grz stand to its left.

// Cube draws the modal logics, each marked with its verdict on f, and joins each to the next stronger ones.
// A logic with no verdict is unknown. The weakest logics that prove f have a thick border.
func Cube(f *formula.Formula, verdicts map[semantics.Logic]semantics.Verdict, o Options) (*Picture, error) {
	o.Direction = Up
	p := newPicture(o)
	p.legend.reserve(f)
	p.reservePremises()
	name := p.legend.fresh("A")
	p.say(formulaText(name), " = ", p.legend.write(f, captionColumns))
	p.sayPremises()
	logics := semantics.Logics()
	isNotValid := func(logic semantics.Logic) bool { return verdicts[logic] != semantics.Valid }
	weakest := posed.Weakest(slices.DeleteFunc(slices.Clone(logics), isNotValid))
	var places [][2]float64
	for i, logic := range logics {
		isWeakest := slices.Contains(weakest, logic)
		for _, weaker := range nextWeaker(logic) {
			p.connect(slices.Index(logics, weaker), i, arrow)
		}
		heading := line{text: logicText(logic), bold: true}
		p.addNode(node{name: logic.String(), lines: []line{heading, verdictLine(verdicts[logic], name)}, marked: isWeakest,
			anchor: "logic-" + logic.String()})
		places = append(places, placeInCube(logic))
		if isWeakest {
			p.say("A thick border marks the weakest logics in which it holds.")
		}
	}
	p.say("An arrow leads to a stronger logic.")
	return p, p.pin(places)
}

// nextWeaker lists the logics that one extends, with none between them.
func nextWeaker(logic semantics.Logic) []semantics.Logic {
	below := posed.Below(logic, semantics.Logics())
	var further []semantics.Logic
	for _, between := range below {
		further = append(further, posed.Below(between, below)...)
	}
	return slices.DeleteFunc(below, func(weaker semantics.Logic) bool { return slices.Contains(further, weaker) })
}

func verdictLine(v semantics.Verdict, name *formula.Formula) line {
	switch v {
	case semantics.Valid:
		return line{text: join(math("⊢", `\vdash`), " ", formulaText(name)), tone: truth}
	case semantics.Invalid:
		return line{text: join(math("⊬", `\nvdash`), " ", formulaText(name)), tone: falsehood}
	default:
		return line{text: words("unknown"), tone: muted}
	}
}

// placeInCube is in points, to the right and down.
func placeInCube(logic semantics.Logic) [2]float64 {
	const (
		width, storey         = 500, 215 // of the front face, and from K to KD or from KD to T
		backRight, backUp     = 135, 130
		fiveRight, fiveUp     = 235, 48
		withFourRight, fourUp = 55, 82 // from K5 to K45
		beside                = -240
	)
	var right, up float64
	if logic.Implies(semantics.Serial) {
		up += storey
	}
	if logic.Implies(semantics.Reflexive) {
		up += storey
	}
	if logic.Implies(semantics.Symmetric) {
		right += width
	}
	switch {
	case logic.Requires(semantics.Euclidean | semantics.Transitive):
		right, up = right+fiveRight+withFourRight, up+fiveUp+fourUp
	case logic.Requires(semantics.Euclidean):
		right, up = right+fiveRight, up+fiveUp
	case logic.Requires(semantics.Transitive):
		right, up = right+backRight, up+backUp
	}
	if logic.DecidedIn() == semantics.GL {
		right += beside
	}
	return [2]float64{right, -up}
}
