package proof

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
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
	return strings.NewReplacer("<->", "↔", "->", "→", "[]", "□", "~", "¬", "&", "∧", "|", "∨", "false", "⊥", "true", "⊤", "Lob", "Löb").Replace(string(r))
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
		s, h := premise.Size()
		sequents, height = sequents+s, max(height, h)
	}
	return sequents + 1, height + 1
}

// Writable returns an error if the derivation is too large to spell out: past
// about 256 MiB, or 2,000 rules deep.
func (d *Derivation) Writable() error {
	if _, height := d.Size(); height > maxSpelledDepth {
		return tooLarge(maxSpelledDepth, "rules on one branch")
	}
	if d.bytes(0) > maxSpelledBytes {
		return tooLarge(maxSpelledBytes>>20, "MiB")
	}
	return nil
}

func (d *Derivation) bytes(depth int64) int64 {
	total := 64 + 8*depth
	for _, side := range [...][]Member{d.Left, d.Right} {
		for _, m := range side {
			if total += 12; m.Formula != nil {
				total += bytesPerSymbol * int64(m.Formula.Size())
			}
		}
	}
	for _, premise := range d.Premises {
		total += premise.bytes(depth + 1)
	}
	return total
}

// MarshalJSON writes the tree, if it is [Derivation.Writable].
func (d *Derivation) MarshalJSON() ([]byte, error) {
	if err := d.Writable(); err != nil {
		return nil, err
	}
	return d.appendJSON(nil), nil
}

func (d *Derivation) appendJSON(out []byte) []byte {
	spell := func(side []Member) []string {
		list := make([]string, len(side))
		for i, m := range side {
			list[i] = m.String()
		}
		return list
	}
	out = jsonio.AppendString(append(out, `{"rule":`...), string(d.Rule))
	out = jsonio.AppendStrings(append(out, `,"left":`...), spell(d.Left))
	out = jsonio.AppendStrings(append(out, `,"right":`...), spell(d.Right))
	out = append(out, `,"premises":[`...)
	for i, premise := range d.Premises {
		if i > 0 {
			out = append(out, ',')
		}
		out = premise.appendJSON(out)
	}
	return append(out, "]}"...)
}

type derivationJSON struct {
	Rule     Rule             `json:"rule"`
	Left     []string         `json:"left"`
	Right    []string         `json:"right"`
	Premises []derivationJSON `json:"premises"`
}

// UnmarshalJSON reads a tree. It does not check it.
func (d *Derivation) UnmarshalJSON(data []byte) error {
	var root derivationJSON
	if err := jsonio.Read(data, &root); err != nil {
		return err
	}
	return (&derivationReader{parsed: map[string]*formula.Formula{}}).read(&root, d)
}

type derivationReader struct {
	parsed map[string]*formula.Formula
	step   int
}

func (r *derivationReader) read(node *derivationJSON, d *Derivation) (err error) {
	*d = Derivation{Rule: node.Rule}
	if d.Left, err = r.side(node.Left); err == nil {
		d.Right, err = r.side(node.Right)
	}
	if err != nil {
		return &Error{r.step, d.Rule, err.Error()}
	}
	r.step++
	for i := range node.Premises {
		d.Premises = append(d.Premises, new(Derivation))
		if err := r.read(&node.Premises[i], d.Premises[i]); err != nil {
			return err
		}
	}
	return nil
}

func (r *derivationReader) side(texts []string) (members []Member, err error) {
	for _, text := range texts {
		label, body, labelled := strings.Cut(text, ":")
		if !labelled {
			words := strings.Fields(text)
			if len(words) != 3 || words[1] != "R" {
				return nil, fmt.Errorf("%.40q is neither x:FORMULA nor x R y", text)
			}
			members = append(members, Member{Label: words[0], Sees: words[2]})
			continue
		}
		if r.parsed[body] == nil {
			if r.parsed[body], err = formula.Parse(body); err != nil {
				return nil, fmt.Errorf("in %.40q: %w", text, err)
			}
		}
		members = append(members, Member{Label: strings.TrimSpace(label), Formula: r.parsed[body]})
	}
	return members, nil
}
