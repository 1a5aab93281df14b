package render

import (
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/proof"
)

// How wide one formula of a sequent may be, and one line of it.
const (
	memberColumns  = 36
	sequentColumns = 56
)

// Derivation draws a tree of sequents. In a failed search it marks the open branch.
func Derivation(d *proof.Derivation, o Options) (*Picture, error) {
	sequents, _ := d.Size()
	if err := o.admit(sequents, "sequents", "a .tex, .txt or .json file holds a larger tree"); err != nil {
		return nil, err
	}
	p := newPicture(o)
	p.tree = true
	p.legend.reserveSequent(d)
	p.reservePremises()
	_, open := p.drawSequent(d)
	logic := o.Logic.DecidedIn()
	if open {
		p.say("A failed search in ", logic, ". The thick branch stays open, and gives a countermodel.")
	} else {
		p.say("A derivation in ", logic, ". Each sequent follows, by the rule that it names, from those that it leads to.")
	}
	p.sayPremises()
	if logic != o.Logic {
		p.sayTranslated(o.Logic, logic)
	}
	return p, nil
}

// reserveSequent reserves the atoms of the whole tree, as a global premise enters above the root.
func (l *legend) reserveSequent(d *proof.Derivation) {
	for _, m := range slices.Concat(d.Left, d.Right) {
		if m.Formula != nil {
			l.reserve(m.Formula)
		}
	}
	for _, premise := range d.Premises {
		l.reserveSequent(premise)
	}
}

// drawSequent adds the tree of d. It returns its root, and whether the open branch runs through that.
func (p *Picture) drawSequent(d *proof.Derivation) (number int, open bool) {
	open = d.Rule == proof.Open
	rule := line{text: ruleText(d.Rule), tone: truth, bold: open}
	if open || d.Rule == proof.Unexplored {
		rule.tone = falsehood
	}
	number = p.addNode(node{lines: append([]line{rule}, p.legend.sequent(d)...)})
	for _, premise := range d.Premises {
		above, aboveIsOpen := p.drawSequent(premise)
		if aboveIsOpen {
			open = true
			p.connect(number, above, openBranch)
		} else {
			p.connect(number, above, branch)
		}
	}
	p.nodes[number].marked = open
	return number, open
}

// sequent writes a sequent on one line, or on several if it is long.
func (l *legend) sequent(d *proof.Derivation) []line {
	side := func(members []proof.Member) []line {
		texts := make([]text, len(members))
		for i, m := range members {
			if m.Formula == nil {
				texts[i] = join(worldText(m.Label), math(" R ", `{}\mathrel{R}{}`), worldText(m.Sees))
			} else {
				texts[i] = join(worldText(m.Label), math(": ", `{}:{}`), l.write(m.Formula, memberColumns))
			}
		}
		return wrap(texts, sequentColumns)
	}
	left, right := side(d.Left), side(d.Right)
	if len(right) == 0 {
		right = []line{{}}
	}
	right[0].text = join(math("⇒", `\Rightarrow`), " ", right[0].text)
	if len(left) == 1 && len(right) == 1 && textwidth.Columns(left[0].plain+right[0].plain) < sequentColumns {
		return []line{{text: join(left[0].text, " ", right[0].text)}}
	}
	return append(left, right...)
}

// ruleText writes the name of a rule. That of a logical rule is L or R and then its connective.
func ruleText(rule proof.Rule) text {
	if rule == proof.Open {
		return words("open branch")
	}
	plain := rule.Symbol()
	if plain == string(rule) {
		return words(plain)
	}
	toLaTeX := strings.NewReplacer("Löb", `^{\text{L\"ob}}`, "□", `\Box`, "¬", `\neg`, "∧", `\land`,
		"∨", `\lor`, "→", `\to`, "↔", `\leftrightarrow`, "⊥", `\bot`, "⊤", `\top`)
	side, connective := plain[:1], plain[1:]
	return math(plain, `\mathcal{`+side+`}{`+toLaTeX.Replace(connective)+"}")
}
