package render

import (
	"cmp"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/loeb-logic/loeb/formula"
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

func (d Direction) sideways() bool { return d == Right || d == Left }

func (d Direction) opposite() Direction {
	opposites := [...]Direction{Up: Down, Down: Up, Right: Left, Left: Right}
	return opposites[d]
}

// compass names the side of a node that faces this way.
func (d Direction) compass() string {
	sides := [...]string{Up: "north", Down: "south", Right: "east", Left: "west"}
	return sides[d]
}

const (
	defaultMaxWorlds = 300
	highestMaxWorlds = 1 << 24 // so that a multiple of the limit still fits an int
)

// Options are the options of every picture. The zero value works.
type Options struct {
	// Logic says which edges go without saying: in a transitive logic those that
	// follow by transitivity, and in a reflexive one the loops. In IPC it also chooses the forcing.
	Logic semantics.Logic
	// Global is the premise, if any, that a verdict or a canonical model is under. The caption states it.
	Global     *formula.Formula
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
	// Landscape lets [Needed] draw narrower worlds, or draw to the right in place of Direction, if that fits a 16:9 slide better.
	Landscape bool
}

// limit is the most worlds, cards, frames or sequents that a picture may have.
func (o Options) limit() int { return min(cmp.Or(o.MaxWorlds, defaultMaxWorlds), highestMaxWorlds) }

// admit refuses a picture with more of some unit than the options allow. The error ends with the advice.
func (o Options) admit(count int, unit, advice string) error {
	return admitUpTo(o.limit(), count, unit, advice)
}

func admitUpTo(limit, count int, unit, advice string) error {
	if count <= limit {
		return nil
	}
	tooMany := &budget.Error{What: "the picture has", Limit: int64(limit), Unit: unit, Flag: "--max-draw"}
	return fmt.Errorf("%w, and %s", tooMany, advice)
}

// A Picture is a diagram that has no layout yet.
type Picture struct {
	options Options
	nodes   []node
	edges   []edge
	groups  []group
	caption []text
	legend  legend
	gallery bool // it shows many frames
	tree    bool // it shows a derivation
	cyclic  bool // arrows between cards cannot all point one way

	pinned         *placement // nil unless the places of the nodes are given
	laidOutQuickly atomic.Bool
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
// With no lines it is a dot.
type node struct {
	name    string // of a world
	lines   []line
	marked  bool   // it is a root, or on an open branch
	anchor  string // its id in an SVG
	heading bool   // it is only text, with no outline
	width   int    // the least width of a heading, in points
	cells   []cell
	group   int // the innermost group that it is in
}

func (n node) isCard() bool { return n.cells != nil }

// isHidden reports whether n is a heading with no text, which is only there to place other nodes.
func (n node) isHidden() bool { return n.heading && n.lines == nil }

// A cell is one world on a card.
type cell struct {
	world  int
	lines  []line
	marked bool
}

// wholeNode is the cell of an end that is not at a cell.
const wholeNode = -1

// An end of an edge is a node, one of its cells, or the group round it.
type end struct {
	node, cell int
	group      bool
}

func atNode(node int) end { return end{node: node, cell: wholeNode} }

// A stroke is how an edge is drawn.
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
	faded    bool // it is dashed, and gives way to the others in the layout
	ranks    int  // the least that a hidden edge spans
}

// span is the least number of ranks that an edge crosses. One that ends at a group needs room for the box.
func (e edge) span() int {
	if e.from.group || e.to.group {
		return 2
	}
	return max(e.ranks, 1)
}

// Groups are numbered from 1, so that the zero value of a node is in none.
const noGroup = 0

// A group is a box round some nodes.
type group struct {
	anchor  string
	label   []line
	parent  int  // the group that it is in
	cluster bool // its worlds all see each other
}

func (p *Picture) addLine(node int, l line) { p.nodes[node].lines = append(p.nodes[node].lines, l) }

func (p *Picture) addEdge(e edge) { p.edges = append(p.edges, e) }

func (p *Picture) addNode(n node) int {
	p.nodes = append(p.nodes, n)
	return len(p.nodes) - 1
}

// addGroup returns the number of the new group.
func (p *Picture) addGroup(g group) int {
	p.groups = append(p.groups, g)
	return len(p.groups)
}

func (p *Picture) connect(from, to int, s stroke) {
	p.addEdge(edge{from: atNode(from), to: atNode(to), stroke: s})
}

// say adds a line to the caption, unless it is there already.
func (p *Picture) say(parts ...any) {
	sentence := join(parts...)
	if !slices.Contains(p.caption, sentence) {
		p.caption = append(p.caption, sentence)
	}
}

// footer is the caption's first line, the legend, and the rest of the caption.
func (p *Picture) footer() []text {
	if p.options.NoCaption || len(p.caption) == 0 {
		return p.legend.lines
	}
	return slices.Concat(p.caption[:1], p.legend.lines, p.caption[1:])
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
		const black, white = "000000", "ffffff"
		return palette{
			tones:   [...]string{ink: black, truth: black, falsehood: black, accent: black, muted: black},
			outline: black, fill: white, marked: white, faint: black,
		}
	}
	return palette{
		tones:   [...]string{ink: "1f2328", truth: "0b5cad", falsehood: "b3401a", accent: "1a7f5a", muted: "59636e"},
		outline: "59636e", fill: "f6f7f9", marked: "fff6e5", faint: "d0d7de",
	}
}
