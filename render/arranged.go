package render

import (
	"context"
	"errors"
	"fmt"
	maths "math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file has the pictures whose worlds stand where their author put them.

const (
	// markColumns is how wide a formula may be to stand in every world. A longer one gets a name.
	markColumns = 6
	// farthest bounds a coordinate, far below what Graphviz can hold.
	farthest = 1e6
)

// Arranged draws a model with the centre of world w at places[w], in points to the right and down.
// It draws the stored edges, and names their closure in the caption. If f is not nil, each world says
// whether it forces f. The places hold in every format, DOT included, so the options' Direction is not used.
func Arranged(ctx context.Context, m *semantics.Model, f *formula.Formula, places [][2]float64, o Options) (*Picture, error) {
	if len(places) != m.Len() {
		return nil, fmt.Errorf("there are %d places for %d worlds", len(places), m.Len())
	}
	o.Direction = Up
	p := newPicture(o)
	if err := o.admit(m.Len(), "worlds", smallerModel); err != nil {
		return nil, err
	}
	if m.Frame().EdgeCount() > int64(p.edgeLimit()) {
		return nil, p.tooManyEdges(p.edgeLimit(), smallerModel)
	}
	p.addWorlds(m, noGroup)
	for w := range m.Len() {
		for x := range m.Frame().Edges(w) {
			p.connect(w, x, arrow)
		}
	}
	if f != nil {
		if err := p.markTruth(ctx, m, f); err != nil {
			return nil, err
		}
	}
	if closure := m.Frame().Closure(); closure != 0 {
		p.say("The relation is the ", closure, " closure of these edges.")
	}
	return p, p.pin(places)
}

// markTruth makes each world say whether it forces f.
func (p *Picture) markTruth(ctx context.Context, m *semantics.Model, f *formula.Formula) error {
	table := formula.Subformulas(f)
	values, err := m.EvaluateIn(ctx, table, p.options.Logic)
	if err != nil {
		return err
	}
	mark := f
	if !fits(f, markColumns) {
		p.legend.reserve(f)
		p.legend.reserveModel(m)
		mark = p.legend.define(f, p.legend.fresh("A"))
	}
	for w := range m.Len() {
		p.addLine(w, forcing(values.Forces(w, table.Last()), formulaText(mark)))
	}
	return nil
}

// pin fixes the place of each node.
func (p *Picture) pin(places [][2]float64) error {
	low, high := point{x: farthest, y: farthest}, point{x: -farthest, y: -farthest}
	boxes := make([]box, len(places))
	for i, place := range places {
		at := point{x: place[0], y: -place[1]}
		if isNear := at.length() <= farthest; !isNear {
			return errors.New("a world's place is out of range")
		}
		boxes[i] = p.measureNode(p.nodes[i])
		boxes[i].centre = at
		low = point{x: min(low.x, at.x), y: min(low.y, at.y)}
		high = point{x: max(high.x, at.x+boxes[i].width), y: max(high.y, at.y+boxes[i].height)}
	}
	for i := range boxes {
		boxes[i].centre = boxes[i].centre.minus(low)
	}
	whole := box{width: high.x - low.x, height: high.y - low.y}
	p.pinned = &placement{Picture: p, boxes: append(boxes, whole)}
	p.pinned.routeEdges()
	return nil
}

// Arrange finds a place for each world of a frame, by its stored edges, with the root at the bottom.
// The unit is the step from a world to its neighbour: to the right, and down.
func Arrange(ctx context.Context, f *semantics.Frame, root int) ([][2]float64, error) {
	if f.Len() <= 1 {
		return make([][2]float64, f.Len()), nil
	}
	p := newPicture(Options{})
	sees := make(digraph, f.Len())
	for w := range sees {
		p.addNode(node{lines: []line{{text: words("w")}}, marked: w == root})
		sees[w] = slices.Collect(f.Edges(w))
	}
	leader, distance := sees.leaders(), sees.distances(root)
	for w, successors := range sees {
		for _, x := range successors {
			switch {
			case w == x:
			case leader[w] == leader[x] && distance[x] < distance[w]: // round a cycle, the world nearer the root is lower
				p.connect(x, w, arrow)
			default:
				p.connect(w, x, arrow)
			}
		}
	}
	boxes, step, err := p.placeWorlds(ctx)
	if err != nil {
		return nil, err
	}
	places := make([][2]float64, f.Len())
	for w := range places {
		at := boxes[w].centre.minus(boxes[root].centre)
		places[w] = [2]float64{toQuarter(at.x / step.x), toQuarter(-at.y / step.y)}
	}
	return places, nil
}

// toQuarter takes out the small differences that would leave an arrow nearly upright.
func toQuarter(steps float64) float64 { return maths.Round(4*steps) / 4 }

// placeWorlds lays out nodes of one size, and gives the step between neighbours. It sets
// them in rows if the picture is too tangled for Graphviz, or there is none.
func (p *Picture) placeWorlds(ctx context.Context) (boxes []box, step point, err error) {
	size := p.measureNode(p.nodes[0])
	own := point{x: size.width, y: size.height}
	if p.pieces() <= maxPieces {
		plain, err := p.layOut(ctx, "plain")
		if err == nil {
			l, err := p.readLayout(plain)
			return l.nodes, own.plus(point{x: nodeGap, y: rankGap}.times(pointsPerInch)), err
		}
		if !errors.Is(err, ErrNoLayout) {
			return nil, point{}, err
		}
	}
	rows := p.placeInRows()
	gap, _ := rows.spacing(noGroup)
	return rows.boxes, own.plus(gap), nil
}
