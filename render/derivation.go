package render

import (
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/proof"
)

const (
	memberColumns  = 36
	sequentColumns = 56
)

// Derivation draws a tree of sequents. In a failed search it marks the open branch.
func Derivation(d *proof.Derivation, o Options) (*Picture, error) {
	sequents, _ := d.Size()
	if err := o.admit(sequents, 1, "sequents", "a .tex, .txt or .json file holds a larger tree"); err != nil {
		return nil, err
	}
	p := newPicture(o)
	p.tree = true
	p.legend.reserveSequent(d)
	if _, open := p.drawSequent(d); open {
		p.say("A failed search in ", o.Logic, ". The thick branch stays open, and gives a countermodel.")
	} else {
		p.say("A derivation in ", o.Logic, ". Each sequent follows, by the rule that it names, from those that it leads to.")
	}
	return p, nil
}

func (l *legend) reserveSequent(d *proof.Derivation) {
	for _, m := range slices.Concat(d.Left, d.Right) {
		if m.Formula != nil {
			l.reserve(m.Formula)
		}
	}
}

func (p *Picture) drawSequent(d *proof.Derivation) (number int, open bool) {
	rule := line{text: ruleText(d.Rule), tone: truth}
	if d.Rule == proof.Open || d.Rule == proof.Unexplored {
		rule.tone, rule.bold = falsehood, d.Rule == proof.Open
	}
	number, open = p.addNode(node{lines: append([]line{rule}, p.legend.sequent(d)...)}), d.Rule == proof.Open
	for _, premise := range d.Premises {
		above, leadsOpen := p.drawSequent(premise)
		if p.connect(number, above, branch); leadsOpen {
			open, p.edges[len(p.edges)-1].stroke = true, openBranch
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

func ruleText(rule proof.Rule) text {
	if rule == proof.Open {
		return words("open branch")
	}
	plain := rule.Symbol()
	if plain == string(rule) {
		return words(plain)
	}
	return math(plain, `\mathcal{`+plain[:1]+`}{`+strings.NewReplacer("Löb", `^{\text{L\"ob}}`, "□", `\Box`, "¬", `\neg`, "∧", `\land`,
		"∨", `\lor`, "→", `\to`, "↔", `\leftrightarrow`, "⊥", `\bot`, "⊤", `\top`).Replace(plain[1:])+"}")
}
