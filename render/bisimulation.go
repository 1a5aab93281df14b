package render

import (
	"strconv"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Past maxLinks pairs, lines would hide the models, so related worlds share a number.
const maxLinks = 8

// A Comparison is two models and a relation between them.
type Comparison struct {
	Models [2]*semantics.Model
	Titles [2]string
	Pairs  []semantics.Pair
	// Relation names the pairs, as in "the greatest bisimulation".
	Relation string
	// Summary, if set, is the first line of the caption.
	Summary string
	// Distinguishing, if set, is true at the first root and false at the second.
	Distinguishing *formula.Formula
}

// Bisimulation draws two models side by side, with the relation between them.
func Bisimulation(c Comparison, o Options) (*Picture, error) {
	if err := o.admit(c.Models[0].Len()+c.Models[1].Len(), 1, "worlds", "loeb quotient --generated W makes a model smaller"); err != nil {
		return nil, err
	}
	p := newPicture(o)
	if c.Summary != "" {
		p.say(c.Summary)
	}
	var first [2]int
	for side, m := range c.Models {
		first[side] = p.drawWorlds(m, p.addGroup(group{label: []line{{text: words(c.Titles[side])}}}))
		if root, ok := m.Root(); ok && c.Distinguishing != nil {
			p.legend.reserve(c.Distinguishing)
			n := &p.nodes[first[side]+root]
			n.lines = append(n.lines, forcing(side == 0, p.mainLabel(c.Distinguishing)))
		}
	}
	p.drawPairs(c, first)
	return p, nil
}

func (p *Picture) drawPairs(c Comparison, first [2]int) {
	if len(c.Pairs) == 0 {
		return
	}
	class, complete := classesOf(c.Pairs, first)
	toneOf := func(class int) tone { return truth + tone(class%3) }
	if len(c.Pairs) <= maxLinks || !complete || p.options.AllEdges {
		p.say("Dashed lines: ", c.Relation, ".")
		for _, pair := range c.Pairs {
			p.connect(first[0]+pair[0], first[1]+pair[1], link)
			p.edges[len(p.edges)-1].tone = toneOf(class[first[0]+pair[0]])
		}
		return
	}
	sign := math("≈", `\approx`)
	p.say("Worlds of the two sides with the same number after ", sign, " are related by ", c.Relation, ".")
	for i := range p.nodes {
		if number, related := class[i]; related {
			p.nodes[i].lines = append(p.nodes[i].lines, line{text: join(sign, " ", strconv.Itoa(number+1)), tone: toneOf(number), bold: true})
		}
	}
}

// classesOf numbers the related nodes, and reports whether two nodes of different
// sides have one number exactly if they are a pair.
func classesOf(pairs []semantics.Pair, first [2]int) (class map[int]int, complete bool) {
	class, complete = map[int]int{}, true
	var sizes [][2]int
	distinct := map[semantics.Pair]bool{}
	for _, pair := range pairs {
		nodes := [2]int{first[0] + pair[0], first[1] + pair[1]}
		number, known := class[nodes[0]]
		if !known {
			if number, known = class[nodes[1]]; !known {
				number, sizes = len(sizes), append(sizes, [2]int{})
			}
		}
		for side, n := range nodes {
			if _, known := class[n]; !known {
				class[n] = number
				sizes[number][side]++
			}
			complete = complete && class[n] == number
		}
		distinct[pair] = true
	}
	total := 0
	for _, size := range sizes {
		total += size[0] * size[1]
	}
	return class, complete && total == len(distinct)
}

// Lists draws the canonical model on lists beside the one on sets, joined by set_of_list.
func Lists(m *canonical.Model, lists *canonical.Lists, o Options) (*Picture, error) {
	if err := o.admit(lists.Kripke.Len()+m.Len(), 1, "worlds", "a formula with fewer subformulas has fewer lists"); err != nil {
		return nil, err
	}
	o.Logic = m.Logic()
	p, table := newPicture(o), m.Table()
	p.legend.reserve(table.Formula(table.Last()))
	p.say("The canonical model of ", p.legend.write(table.Formula(table.Last()), captionColumns), " in ", m.Logic(), ", on lists and on sets")
	c := Comparison{Relation: "set_of_list, which is a bisimulation"}
	var first [2]int
	for side, model := range [...]*semantics.Model{lists.Kripke, m.Kripke()} {
		first[side] = p.drawWorlds(model, p.addGroup(group{label: []line{{text: words([...]string{"lists", "sets"}[side])}}}))
		for w := range model.Len() {
			var members []formula.Literal
			if side == 0 {
				members, c.Pairs = lists.Lists[w], append(c.Pairs, semantics.Pair{w, lists.SetOf[w]})
			} else {
				members = m.List(w)
			}
			n := &p.nodes[first[side]+w]
			n.lines = n.lines[:1]
			for i, l := range members {
				n.lines = append(n.lines, line{text: bracket(p.legend.write(table.Sentence(l), labelColumns), side, i == 0, i+1 == len(members))})
			}
		}
	}
	p.drawPairs(c, first)
	return p, nil
}

// bracket writes a member of a list, as [a; b], or of a set, as {a, b}.
func bracket(member text, side int, first, last bool) text {
	marks := [2][3]string{{"[", ";", "]"}, {"{", ",", "}"}}[side]
	if first {
		member = join(marks[0], member)
	}
	if last {
		return join(member, marks[2])
	}
	return join(member, marks[1])
}
