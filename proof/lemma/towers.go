package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file keeps queries short under a tower of boxes, such as □□…□p.
//
// Under transitivity each world of a path would get one box of the tower more than the
// last, so a path of d worlds would carry d² boxes in all. But □B implies □□B. A world
// that needs both passes on only B and □B, and □□B is true there all the same.
//
// A world that is not told of □□B cannot be reused where □□B is asked for. So boxes are
// left out only far along a path that does not branch, where little would be reused.

// longStretch is how many worlds in a row must have one diamond before a box is left out.
const longStretch = 16

// towers is the working space for leaving boxes out.
type towers struct {
	isNeeded []bool // by subformula, for the boxes of one world; all false between uses
	kept     []literal
}

// findTowers returns nil unless the logic carries boxes along, and the formula has a very deep tower.
func findTowers(g *graph, r rules) *towers {
	if !r.passesOn || g.table.Len() <= veryDeep {
		return nil
	}
	height := make([]int32, g.table.Len()) // of each box, the boxes in a row that it starts with
	for id := range formula.ID(len(height)) {
		gate := g.gates[id.Is(true)]
		if gate.kind != box {
			continue
		}
		height[id] = 1
		if g.gates[gate.a].kind == box {
			height[id] += height[gate.a.ID()]
		}
	}
	if slices.Max(height) <= veryDeep {
		return nil
	}
	return &towers{isNeeded: make([]bool, g.table.Len())}
}

// boxesToCarry returns those of a world's boxes that its successors must be told of.
// In GL a box stays if its diamond is on the path, since that is what ends the path.
func (p *prover) boxesToCarry(parent *task) []literal {
	t, boxes := p.towers, parent.boxes
	if t == nil || parent.unbranched < longStretch {
		return boxes
	}
	for _, l := range boxes {
		t.isNeeded[l.ID()] = true
	}
	t.kept = t.kept[:0]
	for _, l := range boxes {
		body := p.body(l)
		isImplied := p.gates[body].kind == box && t.isNeeded[body.ID()]
		endsThePath := p.lob && p.onPath[l.ID()] > 0
		if !isImplied || endsThePath {
			t.kept = append(t.kept, l)
		}
	}
	for _, l := range boxes {
		t.isNeeded[l.ID()] = false
	}
	return t.kept
}

// repeats reports whether next has the query of an ancestor with the same target. Where boxes
// are passed on and none is left out, they only grow along the path, and so the lengths tell.
func (p *prover) repeats(next, ancestor *task) bool {
	if len(next.query) != len(ancestor.query) {
		return false
	}
	if p.passesOn && p.towers == nil {
		return true
	}
	p.meter.Spend(len(next.query))
	return slices.Equal(slices.Sorted(slices.Values(next.query)), slices.Sorted(slices.Values(ancestor.query)))
}
