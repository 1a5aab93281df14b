package render

import (
	"cmp"
	"fmt"

	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// Labels says what is written in the worlds of a model that has a formula.
type Labels uint8

// The choices of labels.
const (
	ExplainLabels Labels = iota // the boxes and atoms that explain the formula's value
	AtomLabels                  // the atoms alone
	AllLabels                   // every subformula
)

// A Direction is the way that arrows point.
type Direction uint8

// Up has the root at the bottom, as textbooks do.
const (
	Up Direction = iota
	Down
	Right
	Left
)

const defaultMaxWorlds = 300

// Options are the options of every picture. The zero value works.
type Options struct {
	// Logic says which edges go without saying: in a transitive logic those that
	// follow by transitivity, and in a reflexive one the loops.
	Logic      semantics.Logic
	Labels     Labels
	AllEdges   bool // draw the whole relation
	Direction  Direction
	Monochrome bool
	NoCaption  bool // the legend of short names stays
	// Anchors gives ids to the parts of an SVG, for a page to find them: world-N
	// to a world of a model, a_world-N to one on a card, and frame-N to a frame.
	Anchors bool
	// MaxWorlds is the most worlds, cards or sequents, 300 by default.
	MaxWorlds int
}

// admit refuses a picture with too many of something.
func (o Options) admit(count, perWorld int, unit, smaller string) error {
	if limit := min(cmp.Or(o.MaxWorlds, defaultMaxWorlds), 1<<24) * perWorld; count > limit {
		return fmt.Errorf("%w, and %s", &budget.Error{What: "the picture has", Limit: int64(limit), Unit: unit, Flag: "--max-draw"}, smaller)
	}
	return nil
}

// A Picture is a diagram that has no layout yet.
type Picture struct {
	options Options
	nodes   []node
	edges   []edge
	groups  []group
	caption []text
	legend  legend
	gallery bool
	tree    bool
	cyclic  bool // arrows between cards cannot all point one way
}

func newPicture(o Options) *Picture { return &Picture{options: o} }

// A tone is the role of a colour. No meaning rests on a tone alone.
type tone uint8

const (
	ink tone = iota
	truth
	falsehood
	accent
	muted
)

// A line is one row of a label.
type line struct {
	text
	tone tone
	bold bool
}

// A node is a world or a sequent, or else a card: its lines and then a row of cells.
type node struct {
	name    string // a world's default name, for the comments
	lines   []line
	marked  bool // a root, or on an open branch
	anchor  string
	heading bool // only text, with no outline
	width   int  // the least, of a heading, in points
	cells   []cell
	group   int // one more than the number of the group that it is in, or 0
}

type cell struct {
	world  int
	lines  []line
	marked bool
}

const wholeNode = -1

// An end of an edge is a node, one of its cells, or the group round it.
type end struct {
	node, cell int
	group      bool
}

type stroke uint8

const (
	arrow      stroke = iota
	backArrow         // from its end to its start
	bothWays          // a symmetric pair
	arrowToAll        // to every cell of a card
	branch            // of a tree, with no head
	openBranch
	hidden // only there to place nodes
	link   // a pair of a bisimulation; it has no part in the layout
)

type edge struct {
	from, to end
	stroke   stroke
	tone     tone
	ranks    int // the least that a hidden edge spans
}

// span is the least number of ranks that an edge crosses. One that ends at a group needs room for the box.
func (e edge) span() int {
	if e.from.group || e.to.group {
		return 2
	}
	return max(e.ranks, 1)
}

// A group is a box round some nodes.
type group struct {
	anchor string
	label  []line
	parent int  // one more than its number, or 0
	strong bool // a cluster of worlds, not just a heading
}

func (p *Picture) addNode(n node) int {
	p.nodes = append(p.nodes, n)
	return len(p.nodes) - 1
}

// addGroup returns what a node's group is set to.
func (p *Picture) addGroup(g group) int {
	p.groups = append(p.groups, g)
	return len(p.groups)
}

func (p *Picture) connect(from, to int, s stroke) {
	p.edges = append(p.edges, edge{from: end{node: from, cell: wholeNode}, to: end{node: to, cell: wholeNode}, stroke: s})
}

// say adds a line to the caption, unless it has it.
func (p *Picture) say(parts ...any) {
	sentence := join(parts...)
	for _, earlier := range p.caption {
		if earlier == sentence {
			return
		}
	}
	p.caption = append(p.caption, sentence)
}

// footer is the caption's first line, the legend, and the rest of the caption.
func (p *Picture) footer() []text {
	if p.options.NoCaption || len(p.caption) == 0 {
		return p.legend.lines
	}
	return append(append(p.caption[:1:1], p.legend.lines...), p.caption[1:]...)
}

// DetachCaption takes the caption and the legend out of the picture, for a page
// that sets them itself, and returns their lines.
func (p *Picture) DetachCaption() (lines []string) {
	for _, t := range p.footer() {
		lines = append(lines, t.plain)
	}
	p.caption, p.legend.lines = nil, nil
	return lines
}

// A palette has colours as six hexadecimal digits.
type palette struct {
	tones                        [muted + 1]string
	outline, fill, marked, faint string
}

func (p *Picture) palette() palette {
	if p.options.Monochrome {
		return palette{[...]string{"000000", "000000", "000000", "000000", "000000"}, "000000", "ffffff", "ffffff", "000000"}
	}
	return palette{[...]string{"1f2328", "0b5cad", "b3401a", "1a7f5a", "59636e"}, "59636e", "f6f7f9", "fff6e5", "d0d7de"}
}
