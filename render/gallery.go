package render

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

// A Page is some consecutive frames of one size.
type Page struct {
	Frames []*semantics.Frame
	// Skipped frames come before these, of Total. Both are 0 if these are all.
	Skipped, Total int64
	// Valid says of each frame whether Formula, if there is one, is valid on it.
	Formula *formula.Formula
	Valid   []bool
}

// Gallery draws frames on a grid.
func Gallery(page Page, o Options) (*Picture, error) {
	frames, f := page.Frames, page.Formula
	if err := o.admit(len(frames), 1, "frames", "--rooted, --trees, --validating and --refuting choose fewer"); err != nil {
		return nil, err
	}
	p := newPicture(o)
	p.gallery = true
	if len(frames) == 0 {
		p.addNode(node{lines: []line{{text: words("No such frame")}}})
	} else {
		part := ""
		if page.Total > int64(len(frames)) {
			part = fmt.Sprintf("%d to %d of the ", page.Skipped+1, page.Skipped+int64(len(frames)))
		}
		p.say(part, plural.Of(max(page.Total, int64(len(frames))), "frame"), " of ", o.Logic, " on ", plural.Of(frames[0].Len(), "world"), ", up to isomorphism")
	}
	yes, no := math("✓", `\checkmark`), math("✗", `\times`)
	if f != nil {
		p.legend.reserve(f)
		p.say(yes, " validates ", p.legend.write(f, captionColumns), "; ", no, " does not.")
	}
	tiles := make([]tile, len(frames))
	for i, frame := range frames {
		number := page.Skipped + int64(i) + 1
		label := line{text: join(number), tone: muted}
		if f != nil && page.Valid[i] {
			label = line{text: join(number, " ", yes), tone: truth}
		} else if f != nil {
			label = line{text: join(number, " ", no), tone: falsehood}
		}
		tiles[i] = p.drawFrame(frame, label, fmt.Sprint("frame-", i))
	}
	p.arrange(tiles)
	return p, nil
}

// A tile is one frame in a box. Its nodes are a heading, the worlds, and a hidden lid.
type tile struct {
	heading int
	ranks   []int // of each world, over the heading
	top     []bool
}

func (t tile) lid() int { return t.heading + len(t.ranks) + 1 }

// pointsPerWorld is the room that a tile gives each world side by side.
const pointsPerWorld = 26

func (p *Picture) drawFrame(frame *semantics.Frame, label line, anchor string) tile {
	box, firstEdge, n := p.addGroup(group{anchor: anchor}), len(p.edges), frame.Len()
	t := tile{p.addNode(node{group: box, heading: true, lines: []line{label}, width: pointsPerWorld * max(n, 2)}), make([]int, n), slices.Repeat([]bool{true}, n)}
	for range n {
		p.addNode(node{group: box})
	}
	p.addNode(node{group: box, heading: true})
	p.drawRelation(frame, t.heading+1, 0)
	drawn := p.edges[firstEdge:]
	for i := range drawn { // in a frame that may have cycles, edges go up in the order of the worlds
		if e := &drawn[i]; e.from.node > e.to.node && (p.options.AllEdges || !p.options.Logic.Requires(semantics.Transitive)) {
			if e.from, e.to = e.to, e.from; e.stroke == arrow {
				e.stroke = backArrow
			}
		}
	}
	for range n {
		for _, e := range drawn {
			if from, to := e.from.node-t.heading-1, e.to.node-t.heading-1; from != to {
				t.ranks[to], t.top[from] = max(t.ranks[to], t.ranks[from]+e.span()), false
			}
		}
	}
	worlds := p.nodes[t.heading+1:][:n]
	for w, world := range worlds { // a cluster goes where its first world does
		if world.group != box && slices.ContainsFunc(worlds[:w], func(earlier node) bool { return earlier.group == world.group }) {
			t.ranks[w], t.top[w] = -1, false
		}
	}
	return t
}

func (p *Picture) hide(from, to, ranks int) {
	p.connect(from, to, hidden)
	p.edges[len(p.edges)-1].ranks = ranks
}

// arrange puts the tiles on a grid, by stacking each column on one hidden node.
// Graphviz's own packing loses the boxes.
func (p *Picture) arrange(tiles []tile) {
	columns := 1
	for columns*columns < len(tiles) {
		columns++
	}
	rows := slices.Collect(slices.Chunk(tiles, columns))
	if p.options.Direction == Up { // the first row is at the top, and so comes last
		slices.Reverse(rows)
	}
	anchor := p.addNode(node{heading: true})
	below, gap := slices.Repeat([]int{anchor}, columns), slices.Repeat([]int{1}, columns)
	for _, row := range rows {
		height := 0
		for _, t := range row {
			height = max(height, slices.Max(t.ranks)+1)
		}
		for column := range columns {
			if column >= len(row) {
				gap[column] += height + 2
				continue
			}
			t := row[column]
			p.hide(below[column], t.heading, gap[column])
			below[column], gap[column] = t.lid(), 1
			for w, rank := range t.ranks {
				if rank == 0 {
					p.hide(t.heading, t.heading+1+w, 1)
				}
				if t.top[w] {
					p.hide(t.heading+1+w, t.lid(), height-rank)
				}
			}
		}
	}
}
