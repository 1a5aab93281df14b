package render

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

// cellsPerCard bounds the worlds of a canonical picture, against the limit on its cards.
const cellsPerCard = 8

// A card holds the worlds with the same boxes that see the same worlds.
type card struct {
	worlds []int
	sees   []int
}

type cardTable struct {
	*Picture
	model  *canonical.Model
	cards  []card
	cardOf map[int]int
}

// Canonical draws a canonical model as cards. If worlds is not nil it draws
// only those, which must hold all that they see.
func Canonical(m *canonical.Model, worlds []int, o Options) (*Picture, error) {
	const smaller = "loeb canonical --generated W draws the part that one world sees"
	whole := worlds == nil
	if whole {
		worlds = m.Holding()
	}
	if err := o.admit(len(worlds), cellsPerCard, "worlds on its cards", smaller); err != nil {
		return nil, err
	}
	c := &cardTable{Picture: newPicture(o), model: m, cardOf: map[int]int{}}
	c.cyclic = !m.Logic().Requires(semantics.Transitive)
	edges := c.deal(worlds)
	if err := o.admit(len(c.cards), 1, "cards", smaller); err != nil {
		return nil, err
	}
	f := m.Table().Formula(m.Table().Last())
	c.legend.reserve(f)
	name, title := c.legend.fresh("A"), "The canonical model in "
	if !whole {
		title = "Part of the canonical model in "
	}
	if !o.NoCaption {
		c.say(title, m.Logic(), " of ", formulaText(name), " = ", c.legend.write(f, captionColumns))
	}
	c.say(plural.Of(len(worlds), "world"), ", ", plural.Of(edges, "edge"), ".")
	c.say("The worlds on one card have the same boxes and see the same worlds.")
	if o.Logic != m.Logic() {
		c.say(o.Logic, " is decided in ", m.Logic(), ", with each ", math("□", `\Box`), " read as ", math("⊡", `\boxdot`), ".")
	}
	for i := range c.cards {
		c.drawCard(i, name)
	}
	for i := range c.cards {
		c.drawEdges(i)
	}
	return c.Picture, nil
}

// deal sorts the worlds onto cards, and counts their edges.
func (c *cardTable) deal(worlds []int) (edges int64) {
	numbers, boxes := map[string]int{}, c.model.Table().WithOp(formula.OpBox)
	for _, w := range worlds {
		sees := c.model.Kripke().Frame().Successors(w)
		key := fmt.Sprint(sees, slices.DeleteFunc(slices.Clone(boxes), func(id formula.ID) bool { return c.model.Has(w, id.Is(false)) }))
		if _, ok := numbers[key]; !ok {
			numbers[key], c.cards = len(c.cards), append(c.cards, card{sees: sees})
		}
		c.cardOf[w], c.cards[numbers[key]].worlds = numbers[key], append(c.cards[numbers[key]].worlds, w)
		edges += int64(len(sees))
	}
	return edges
}

func (c *cardTable) drawCard(i int, name *formula.Formula) {
	table, worlds := c.model.Table(), c.cards[i].worlds
	var n node
	for _, id := range table.WithOp(formula.OpBox) {
		label := line{text: c.legend.write(table.Formula(id), labelColumns), tone: truth}
		if c.model.Has(worlds[0], id.Is(false)) {
			label = line{text: join(math("¬", `\neg`), label.text), tone: falsehood}
		}
		n.lines = append(n.lines, label)
	}
	if len(n.lines) == 0 {
		n.lines = []line{{text: words("no boxes"), tone: muted}}
	}
	for _, w := range worlds {
		var members []text
		for _, id := range table.WithOp(formula.OpAtom) {
			members = append(members, formulaText(table.Sentence(id.Is(c.model.Has(w, id.Is(true))))))
		}
		refutes, value := c.model.Has(w, table.Last().Is(false)), name
		if refutes {
			value = formula.Not(name)
		}
		heading := worldText(c.model.Kripke().Name(w))
		if slices.Contains(c.cards[i].sees, w) {
			c.drawOwnCard(&heading)
		}
		columns := labelColumns
		if len(worlds) > 2 { // a wide card is harder to lay out than a tall one
			columns = 0
		}
		n.cells = append(n.cells, cell{w, append([]line{{text: heading, bold: true}}, wrapBare(append(members, formulaText(value)), columns)...), refutes})
	}
	c.addNode(n)
}

// wrapBare is wrap, or one item to a line with no commas if there are no columns.
func wrapBare(items []text, columns int) (lines []line) {
	if columns > 0 {
		return wrap(items, columns)
	}
	for _, item := range items {
		lines = append(lines, line{text: item})
	}
	return lines
}

// drawOwnCard shows that a world is seen from its own card.
func (c *cardTable) drawOwnCard(heading *text) {
	if c.model.Logic().Requires(semantics.Reflexive) {
		c.say("The worlds on one card all see each other, and themselves.")
		return
	}
	loop := math("↻", `\circlearrowright`)
	*heading = join(*heading, " ", loop)
	c.say("A world marked ", loop, " is seen by every world on its own card.")
}

func (c *cardTable) drawEdges(from int) {
	sees := c.cards[from].sees
	implied := map[int]bool{}
	if c.model.Logic().Requires(semantics.Transitive) && !c.options.AllEdges {
		through := map[int]bool{from: true}
		for _, y := range sees {
			if via := c.cardOf[y]; !through[via] {
				through[via] = true
				for _, x := range c.cards[via].sees {
					implied[x] = implied[x] || c.cardOf[x] != via
				}
			}
		}
	}
	for to, target := range c.cards {
		var cells []int
		for i, x := range target.worlds {
			if _, seen := slices.BinarySearch(sees, x); seen && to != from && implied[x] {
				c.say("Edges that follow by transitivity are left out.")
			} else if seen && to != from {
				cells = append(cells, i)
			}
		}
		switch whole := len(cells) == len(target.worlds); {
		case whole && c.model.Logic().Requires(semantics.Symmetric):
			if c.say("An arrow joins every world on one card with every world on the other."); from > to {
				c.connect(from, to, bothWays)
			}
		case whole && len(cells) > 2 && !c.options.AllEdges:
			c.say("A thick arrow stands for one to each world on a card.")
			c.connect(from, to, arrowToAll)
		default:
			for _, i := range cells {
				c.edges = append(c.edges, edge{from: end{node: from, cell: wholeNode}, to: end{node: to, cell: i}})
			}
		}
	}
}
