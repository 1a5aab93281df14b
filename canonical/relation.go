package canonical

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file builds the paper's GL_STANDARD_REL, and Boolos's relations for the
// other logics. For each □B in w, a world x that w sees has B, and under
// transitivity □B. Under symmetry the same holds from x to w. If the logic is
// transitive and Euclidean, x has no box that w lacks, and under irreflexivity it has one.
// K5 and KD5 are in clusters.go.
//
// There can be millions of worlds, so the relation is not built pair by pair.
// Worlds that agree on all that it reads of w form a group, and share one list
// of successors. That list comes from intersecting whole sets of worlds.

// edgeLimit is the most edges that may be stored, given the limit on worlds.
func edgeLimit(maxWorlds int) int {
	const (
		edgesPerWorld = 32
		mostWorlds    = 1 << 25 // keeps the product within 32 bits
		leastLimit    = 1 << 23
	)
	return max(leastLimit, edgesPerWorld*min(maxWorlds, mostWorlds))
}

func tooManyEdges(limit int) error {
	return &budget.Error{What: "the canonical relation needs", Limit: int64(limit), Unit: "stored edges", Flag: "--max-canonical"}
}

// A grouping holds what the standard relation reads of the worlds.
type grouping struct {
	transitive, symmetric, irreflexive bool
	sameBoxes                          bool // a world sees only those with its own boxes
	bodiesMatter                       bool // what a world sees depends on the bodies that it has

	withBox  bitset.Rows // of each box □B, the worlds that have □B
	withBody bitset.Rows // of each box □B, the worlds that have B

	keys    *bitset.Index // of each group, what its worlds agree on
	groupOf []int32       // of each world, its group

	everyWorld bitset.Set
	noGain     bitset.Set // working space for findVisible
}

// A group's key has two bits for box number i: one for the box, and one for its body.
func boxBit(i int) int  { return 2 * i }
func bodyBit(i int) int { return 2*i + 1 }

func groupWorlds(table *formula.Table, logic semantics.Logic, worlds *bitset.Rows) *grouping {
	boxes := table.WithOp(formula.OpBox)
	g := &grouping{
		transitive:  logic.Requires(semantics.Transitive),
		symmetric:   logic.Requires(semantics.Symmetric),
		irreflexive: logic.Requires(semantics.Irreflexive),
		sameBoxes:   logic.Implies(semantics.Transitive | semantics.Euclidean),
		withBox:     bitset.NewRows(len(boxes), worlds.Len()),
		withBody:    bitset.NewRows(len(boxes), worlds.Len()),
		keys:        bitset.NewIndex(2 * len(boxes)),
		groupOf:     make([]int32, worlds.Len()),
		everyWorld:  bitset.Full(worlds.Len()),
		noGain:      bitset.New(worlds.Len()),
	}
	// The bodies in w matter under symmetry. But in S5, the worlds that see
	// each other are those with the same boxes.
	g.bodiesMatter = g.symmetric && !logic.Implies(semantics.Transitive|semantics.Reflexive)
	key := bitset.New(2 * len(boxes))
	for w := range worlds.Len() {
		members := worlds.At(w)
		for i, box := range boxes {
			hasBox := members.Has(int(box))
			hasBody := members.Has(int(table.Node(box).Left))
			g.withBox.At(i).Put(w, hasBox)
			g.withBody.At(i).Put(w, hasBody)
			key.Put(boxBit(i), hasBox)
			key.Put(bodyBit(i), hasBody && g.bodiesMatter)
		}
		group, _ := g.keys.Add(key)
		g.groupOf[w] = int32(group)
	}
	return g
}

// findVisible sets visible to the worlds that those of a group see.
func (g *grouping) findVisible(group int, visible bitset.Set) {
	key := g.keys.At(group)
	copy(visible, g.everyWorld)
	copy(g.noGain, g.everyWorld) // ends as the worlds with no box that the group lacks
	for i := range g.withBox.Len() {
		if g.bodiesMatter && !key.Has(bodyBit(i)) {
			visible.Subtract(g.withBox.At(i)) // a successor sees the group too, so it lacks □B
		}
		switch {
		case key.Has(boxBit(i)):
			visible.Intersect(g.withBody.At(i)) // a successor has B
			if g.transitive {
				visible.Intersect(g.withBox.At(i)) // and □B
			}
		case g.sameBoxes:
			visible.Subtract(g.withBox.At(i))
		case g.irreflexive:
			g.noGain.Subtract(g.withBox.At(i))
		}
	}
	if g.irreflexive {
		visible.Subtract(g.noGain)
	}
}

// standardRelation returns the frame of the canonical model. It fails past maxEdges stored edges.
func standardRelation(ctx context.Context, g *grouping, maxEdges int) (*semantics.Frame, error) {
	successors := make([][]int32, g.keys.Len())
	visible := bitset.New(len(g.groupOf))
	stored := 0
	for group := range successors {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		g.findVisible(group, visible)
		count := visible.Count()
		stored += count
		if stored > maxEdges {
			return nil, tooManyEdges(maxEdges)
		}
		list := make([]int32, 0, count)
		for x := range visible.All() {
			list = append(list, int32(x))
		}
		successors[group] = list
	}
	return semantics.NewSharedFrame(successors, g.groupOf, 0), nil
}

// Demands lists what the standard relation asks a world to hold, if w is to see
// it. In GL the world must also have gained a box. In K5 and KD5 they include the
// boxes of the cluster that w sees into.
func (m *Model) Demands(w int) (demands []formula.Literal) {
	transitive := m.logic.Requires(semantics.Transitive)
	symmetric := m.logic.Requires(semantics.Symmetric)
	sameBoxes := m.logic.Implies(semantics.Transitive | semantics.Euclidean)
	add := func(l formula.Literal) {
		if !slices.Contains(demands, l) {
			demands = append(demands, l)
		}
	}
	for _, box := range m.table.WithOp(formula.OpBox) {
		body := m.table.Node(box).Left
		hasBox := m.Has(w, box.Is(true))
		if hasBox {
			add(body.Is(true)) // a successor has B
		}
		if hasBox && transitive || sameBoxes {
			add(box.Is(hasBox))
		}
		if symmetric && m.Has(w, body.Is(false)) {
			add(box.Is(false)) // a successor sees w too, so it lacks □B
		}
	}
	if posed.SeesPartOfACluster(m.logic) {
		for _, l := range m.clusterDemands(w) {
			add(l)
			if l.Positive() {
				add(m.table.Node(l.ID()).Left.Is(true))
			}
		}
	}
	return demands
}

// Gained lists the boxes that world x holds and world w denies.
func (m *Model) Gained(w, x int) (boxes []formula.Literal) {
	for _, box := range m.table.WithOp(formula.OpBox) {
		if m.Has(x, box.Is(true)) && m.Has(w, box.Is(false)) {
			boxes = append(boxes, box.Is(true))
		}
	}
	return boxes
}
