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
	if err := o.admit(c.Models[0].Len()+c.Models[1].Len(), "worlds", smallerModel); err != nil {
		return nil, err
	}
	p := newPicture(o)
	if c.Summary != "" {
		p.say(c.Summary)
	}
	for _, m := range c.Models {
		p.legend.reserveModel(m)
	}
	first := [2]int{0, c.Models[0].Len()} // the first node of each model
	for side, m := range c.Models {
		if err := p.drawTitled(m, c.Titles[side]); err != nil {
			return nil, err
		}
		if root, ok := m.Root(); ok && c.Distinguishing != nil {
			p.legend.reserve(c.Distinguishing)
			forced := side == 0
			p.addLine(first[side]+root, forcing(forced, p.mainLabel(c.Distinguishing)))
		}
	}
	p.drawPairs(c, first)
	return p, nil
}

// drawTitled draws a model in a box with a title.
func (p *Picture) drawTitled(m *semantics.Model, title string) error {
	box := p.addGroup(group{label: []line{{text: words(title)}}})
	return p.drawWorlds(m, box)
}

// drawPairs shows the relation by lines, or by numbers if the pairs are many and numbers say the same.
func (p *Picture) drawPairs(c Comparison, first [2]int) {
	if len(c.Pairs) == 0 {
		return
	}
	class, complete := classesOf(c.Pairs, first)
	if len(c.Pairs) <= maxLinks || !complete || p.options.AllEdges {
		p.say("Dashed lines: ", c.Relation, ".")
		for _, pair := range c.Pairs {
			from, to := first[0]+pair[0], first[1]+pair[1]
			p.addEdge(edge{from: atNode(from), to: atNode(to), stroke: link, tone: classTone(class[from])})
		}
		return
	}
	sign := math("≈", `\approx`)
	p.say("Worlds of the two sides with the same number after ", sign, " are related by ", c.Relation, ".")
	for i := range p.nodes {
		if number, related := class[i]; related {
			p.addLine(i, line{text: join(sign, " ", strconv.Itoa(number+1)), tone: classTone(number), bold: true})
		}
	}
}

// classTone gives the three colours to the classes in turn.
func classTone(class int) tone {
	tones := [...]tone{truth, falsehood, accent}
	return tones[class%len(tones)]
}

// classesOf numbers the related nodes, and reports whether two nodes of different
// sides have one number exactly if they are a pair.
func classesOf(pairs []semantics.Pair, first [2]int) (class map[int]int, complete bool) {
	class = map[int]int{}
	complete = true
	var sizes [][2]int // how many nodes each class has on each side
	distinct := map[semantics.Pair]bool{}
	for _, pair := range pairs {
		nodes := [2]int{first[0] + pair[0], first[1] + pair[1]}
		number, known := class[nodes[0]]
		if !known {
			number, known = class[nodes[1]]
		}
		if !known {
			number = len(sizes)
			sizes = append(sizes, [2]int{})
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
	if m.Len() == 0 { // the premises are inconsistent
		return Canonical(m, nil, o)
	}
	if err := o.admit(lists.Kripke.Len()+m.Len(), "worlds", "a formula with fewer subformulas has fewer lists"); err != nil {
		return nil, err
	}
	asked := o.Logic
	o.Logic = m.Logic()
	p := newPicture(o)
	table := m.Table()
	f := table.Formula(table.Last())
	p.legend.reserve(f)
	p.reservePremises()
	p.say("The canonical model of ", p.legend.write(f, captionColumns), " in ", m.Logic(), ", on lists and on sets")
	p.sayPremises()
	if asked != m.Logic() && asked.DecidedIn() == m.Logic() {
		p.sayTranslated(asked, m.Logic())
	}
	c := Comparison{Relation: "set_of_list, which is a bisimulation"}
	firstList, firstSet := 0, lists.Kripke.Len()
	if err := p.drawTitled(lists.Kripke, "lists"); err != nil {
		return nil, err
	}
	for w := range lists.Kripke.Len() {
		p.writeMembers(firstList+w, table, lists.Lists[w], punctuation{open: "[", between: ";", close: "]"})
		c.Pairs = append(c.Pairs, semantics.Pair{w, lists.SetOf[w]})
	}
	if err := p.drawTitled(m.Kripke(), "sets"); err != nil {
		return nil, err
	}
	for w := range m.Len() {
		p.writeMembers(firstSet+w, table, m.List(w), punctuation{open: "{", between: ",", close: "}"})
	}
	p.drawPairs(c, [2]int{firstList, firstSet})
	return p, nil
}

// A punctuation writes a list as [a; b], or a set as {a, b}.
type punctuation struct{ open, between, close string }

// writeMembers puts the members of a world in place of its atoms, one to a line.
func (p *Picture) writeMembers(node int, table *formula.Table, members []formula.Literal, marks punctuation) {
	p.keepNameOnly(node)
	for i, l := range members {
		before, after := "", marks.between
		if i == 0 {
			before = marks.open
		}
		if i == len(members)-1 {
			after = marks.close
		}
		p.addLine(node, line{text: join(before, p.legend.write(table.Sentence(l), labelColumns), after)})
	}
}
