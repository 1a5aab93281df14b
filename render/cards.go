package render

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

// This file draws a canonical model, which has too many edges to draw one by one.
// Worlds with the same boxes and the same successors share a card. The boxes are
// written once, each world has a cell for its atoms, and arrows leave the card as a whole.

// cellsPerCard is how many worlds a picture may have for each card that it may have.
const cellsPerCard = 8

// A card holds the worlds with the same boxes that see the same worlds.
type card struct {
	worlds []int
	sees   []int
}

type cardDrawing struct {
	*Picture
	model  *canonical.Model
	cards  []card      // card i is node i of the picture
	cardOf map[int]int // for each world that is drawn
}

// Canonical draws a canonical model as cards. If worlds is not nil it draws
// only those, which must hold all that they see.
func Canonical(m *canonical.Model, worlds []int, o Options) (*Picture, error) {
	const smaller = "loeb canonical --needed draws only the worlds that the proof uses, or --generated W those that one world sees"
	whole := worlds == nil
	if whole {
		worlds = m.Holding()
	}
	if err := admitUpTo(o.limit()*cellsPerCard, len(worlds), "worlds on its cards", smaller); err != nil {
		return nil, err
	}
	c := &cardDrawing{Picture: newPicture(o), model: m, cardOf: map[int]int{}}
	c.cyclic = !m.Logic().Requires(semantics.Transitive)
	edges := c.sortOntoCards(worlds)
	if err := o.admit(len(c.cards), "cards", smaller); err != nil {
		return nil, err
	}
	f := m.Table().Formula(m.Table().Last())
	c.legend.reserve(f)
	c.reservePremises()
	name := c.legend.fresh("A")
	title := "The canonical model in "
	if !whole {
		title = "Part of the canonical model in "
	}
	if !o.NoCaption {
		c.say(title, m.Logic(), " of ", formulaText(name), " = ", c.legend.write(f, captionColumns))
	}
	c.sayPremises()
	c.say(plural.Of(len(worlds), "world"), ", ", plural.Of(edges, "edge"), ".")
	c.say("The worlds on one card have the same boxes and see the same worlds.")
	if o.Logic != m.Logic() {
		c.sayTranslated(o.Logic, m.Logic())
	}
	if len(c.cards) == 0 {
		c.addNode(node{lines: []line{{text: words("No list is consistent")}}})
	}
	for i := range c.cards {
		c.drawCard(i, name)
	}
	for i := range c.cards {
		c.drawEdges(i)
	}
	return c.Picture, nil
}

// sortOntoCards makes the cards, and counts the edges of the worlds.
func (c *cardDrawing) sortOntoCards(worlds []int) (edges int64) {
	boxes := c.model.Table().WithOp(formula.OpBox)
	numbers := map[string]int{}
	for _, w := range worlds {
		sees := c.model.Kripke().Frame().Successors(w)
		var trueBoxes []formula.ID
		for _, id := range boxes {
			if !c.model.Has(w, id.Is(false)) {
				trueBoxes = append(trueBoxes, id)
			}
		}
		key := fmt.Sprint(sees, trueBoxes)
		number, known := numbers[key]
		if !known {
			number = len(c.cards)
			numbers[key] = number
			c.cards = append(c.cards, card{sees: sees})
		}
		c.cardOf[w] = number
		c.cards[number].worlds = append(c.cards[number].worlds, w)
		edges += int64(len(sees))
	}
	return edges
}

// drawCard adds card i. The name stands for the formula whose model this is.
func (c *cardDrawing) drawCard(i int, name *formula.Formula) {
	worlds := c.cards[i].worlds
	n := node{lines: c.boxLines(worlds[0])}
	for _, w := range worlds {
		n.cells = append(n.cells, c.worldCell(c.cards[i], w, name))
	}
	c.addNode(n)
}

// boxLines lists each box, or its negation, as w has it.
func (c *cardDrawing) boxLines(w int) (lines []line) {
	table := c.model.Table()
	for _, id := range table.WithOp(formula.OpBox) {
		label := line{text: c.legend.write(table.Formula(id), labelColumns), tone: truth}
		if c.model.Has(w, id.Is(false)) {
			label = line{text: join(math("¬", `\neg`), label.text), tone: falsehood}
		}
		lines = append(lines, label)
	}
	if len(lines) == 0 {
		return []line{{text: words("no boxes"), tone: muted}}
	}
	return lines
}

// worldCell lists each atom and the formula, or their negations, as w has them.
func (c *cardDrawing) worldCell(own card, w int, name *formula.Formula) cell {
	table := c.model.Table()
	var members []text
	for _, id := range table.WithOp(formula.OpAtom) {
		value := c.model.Has(w, id.Is(true))
		members = append(members, formulaText(table.Sentence(id.Is(value))))
	}
	refutes := c.model.Has(w, table.Last().Is(false))
	if refutes {
		name = formula.Not(name)
	}
	members = append(members, formulaText(name))
	heading := worldText(c.model.Kripke().Name(w))
	if slices.Contains(own.sees, w) {
		heading = c.markSeenFromOwnCard(heading)
	}
	lines := []line{{text: heading, bold: true}}
	if len(own.worlds) > 2 { // a wide card is harder to lay out than a tall one
		lines = append(lines, onePerLine(members)...)
	} else {
		lines = append(lines, wrap(members, labelColumns)...)
	}
	return cell{world: w, lines: lines, marked: refutes}
}

// markSeenFromOwnCard stands in for the arrows from a card to one of its own
// worlds. In a reflexive logic that is every world, so the caption is enough.
func (c *cardDrawing) markSeenFromOwnCard(heading text) text {
	if c.model.Logic().Requires(semantics.Reflexive) {
		c.say("The worlds on one card all see each other, and themselves.")
		return heading
	}
	loop := math("↻", `\circlearrowright`)
	c.say("A world marked ", loop, " is seen by every world on its own card.")
	return join(heading, " ", loop)
}

// drawEdges adds the arrows from one card to the worlds on the others.
func (c *cardDrawing) drawEdges(from int) {
	implied := c.impliedFrom(from)
	for to, target := range c.cards {
		if to == from {
			continue
		}
		var cells []int
		for i, x := range target.worlds {
			_, seen := slices.BinarySearch(c.cards[from].sees, x)
			switch {
			case seen && implied[x]:
				c.say("Edges that follow by transitivity are left out.")
			case seen:
				cells = append(cells, i)
			}
		}
		c.drawArrows(from, to, cells)
	}
}

// impliedFrom finds the worlds that a card sees by way of a third card, if such edges are left out.
func (c *cardDrawing) impliedFrom(from int) map[int]bool {
	if !c.model.Logic().Requires(semantics.Transitive) || c.options.AllEdges {
		return nil
	}
	implied := map[int]bool{}
	visited := map[int]bool{from: true}
	for _, y := range c.cards[from].sees {
		via := c.cardOf[y]
		if visited[via] {
			continue
		}
		visited[via] = true
		for _, x := range c.cards[via].sees {
			if c.cardOf[x] != via {
				implied[x] = true
			}
		}
	}
	return implied
}

// drawArrows joins a card to some cells of another. One arrow may stand for those to all its cells.
func (c *cardDrawing) drawArrows(from, to int, cells []int) {
	all := len(cells) == len(c.cards[to].worlds)
	switch {
	case all && c.model.Logic().Requires(semantics.Symmetric):
		c.say("An arrow joins every world on one card with every world on the other.")
		if from > to { // once for the two cards
			c.connect(from, to, bothWays)
		}
	case all && len(cells) > 2 && !c.options.AllEdges:
		c.say("A thick arrow stands for one to each world on a card.")
		c.connect(from, to, arrowToAll)
	default:
		for _, i := range cells {
			c.addEdge(edge{from: atNode(from), to: end{node: to, cell: i}})
		}
	}
}
