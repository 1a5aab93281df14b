package proof

import (
	"strings"

	"github.com/loeb-logic/loeb/formula"
)

// The rules of the labelled sequent calculi.
const (
	Init      Rule = "Init"   // x:A is on both sides
	LeftFalse Rule = "Lfalse" // x:⊥ is on the left
	RightTrue Rule = "Rtrue"  // x:⊤ is on the right
	LeftNot   Rule = "L~"
	RightNot  Rule = "R~"
	LeftAnd   Rule = "L&"
	RightAnd  Rule = "R&"
	LeftOr    Rule = "L|"
	RightOr   Rule = "R|"
	LeftImp   Rule = "L->"
	RightImp  Rule = "R->"
	LeftIff   Rule = "L<->"   // both sides true, or both false
	RightIff  Rule = "R<->"   // the premises of the two implications
	LeftBox   Rule = "L[]"    // x R y and x:□A give y:A
	RightBox  Rule = "R[]"    // for x:□A, a fresh y with x R y must have A
	RightLob  Rule = "R[]Lob" // the same, and y:□A may be assumed; GL only
	Irref     Rule = "Irref"  // x R x is on the left
	Trans     Rule = "Trans"  // x R y and y R z give x R z
	Ref       Rule = "Ref"    // gives x R x
	Sym       Rule = "Sym"    // x R y gives y R x
	Ser       Rule = "Ser"    // gives x R y, for a fresh y
	Eucl      Rule = "Eucl"   // x R y and x R z give y R z
	Global    Rule = "Global" // gives x:G, for a global premise G
)

// These mark the leaves of a failed search. No checker accepts them.
const (
	Open       Rule = "open"
	Unexplored Rule = "unexplored"
)

// Symbol is the name of a sequent rule as the paper prints it, such as R□Löb.
func (r Rule) Symbol() string {
	if !strings.HasPrefix(string(r), "L") && !strings.HasPrefix(string(r), "R") {
		return string(r)
	}
	symbols := strings.NewReplacer(
		"<->", "↔", "->", "→", "[]", "□", "~", "¬", "&", "∧", "|", "∨",
		"false", "⊥", "true", "⊤", "Lob", "Löb",
	)
	return symbols.Replace(string(r))
}

// A Member of a sequent is Label:Formula, or Label R Sees if Formula is nil.
type Member struct {
	Label   string
	Formula *formula.Formula
	Sees    string
}

// String is the member as JSON has it.
func (m Member) String() string {
	if m.Formula == nil {
		return m.Label + " R " + m.Sees
	}
	return m.Label + ":" + m.Formula.String()
}

// A Derivation is a sequent, with the rule and the premises that it follows
// from. A premise may drop what it does not need.
type Derivation struct {
	Rule        Rule
	Left, Right []Member
	Premises    []*Derivation
}

// Size returns the number of sequents and the height of the tree.
func (d *Derivation) Size() (sequents, height int) {
	for _, premise := range d.Premises {
		premiseSequents, premiseHeight := premise.Size()
		sequents += premiseSequents
		height = max(height, premiseHeight)
	}
	return sequents + 1, height + 1
}
