package canonical

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// The stored edges may number so many for each world that is allowed, or
// leastEdgeLimit if that is more.
const (
	edgesPerWorld  = 32
	leastEdgeLimit = 1 << 23
)

// standardRelation is the paper's GL_STANDARD_REL, and Boolos's relations for
// the other logics. For each □B in w, a world x that w sees has B, and under
// transitivity □B. Under symmetry the same holds from x to w. Under
// irreflexivity x has a box that w lacks.
//
// Worlds that agree on what the relation reads form a group and share one list.
func standardRelation(ctx context.Context, table *formula.Table, logic semantics.Logic, worlds *bitset.Rows, maxWorlds int) (*semantics.Frame, error) {
	boxes, n := table.WithOp(formula.OpBox), worlds.Len()
	hasBox, hasBody := bitset.NewRows(len(boxes), n), bitset.NewRows(len(boxes), n)
	transitive, symmetric := logic.Requires(semantics.Transitive), logic.Requires(semantics.Symmetric)
	groups, key, groupOf := bitset.NewIndex(2*len(boxes)), bitset.New(2*len(boxes)), make([]int32, n)
	for w := range n {
		for i, id := range boxes {
			box, body := worlds.At(w).Has(int(id)), worlds.At(w).Has(int(table.Node(id).Left))
			hasBox.At(i).Put(w, box)
			hasBody.At(i).Put(w, body)
			key.Put(2*i, box)
			key.Put(2*i+1, body && symmetric && !transitive)
		}
		group, _ := groups.Add(key)
		groupOf[w] = int32(group)
	}
	lists, everything, visible, same := make([][]int32, groups.Len()), bitset.Full(n), bitset.New(n), bitset.New(n)
	stored, limit := 0, max(leastEdgeLimit, edgesPerWorld*min(maxWorlds, 1<<25))
	for group := range lists {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		copy(visible, everything)
		copy(same, everything) // those with no box that the group lacks
		for i := range boxes {
			switch key := groups.At(group); {
			case key.Has(2 * i):
				if visible.Intersect(hasBody.At(i)); transitive {
					visible.Intersect(hasBox.At(i))
				}
			case symmetric && !key.Has(2*i+1):
				visible.Subtract(hasBox.At(i))
			case logic.Requires(semantics.Irreflexive):
				same.Subtract(hasBox.At(i))
			}
		}
		if logic.Requires(semantics.Irreflexive) {
			visible.Subtract(same)
		}
		count := visible.Count()
		if stored += count; stored > limit {
			return nil, &budget.Error{What: "the canonical relation needs", Limit: int64(limit), Unit: "stored edges", Flag: "--max-canonical"}
		}
		lists[group] = make([]int32, 0, count)
		for x := range visible.All() {
			lists[group] = append(lists[group], int32(x))
		}
	}
	return semantics.NewSharedFrame(lists, groupOf, 0), nil
}

// Demands lists what the standard relation asks a world to hold, if w is to see
// it. In GL the world must also have gained a box.
func (m *Model) Demands(w int) (demands []formula.Literal) {
	transitive, symmetric := m.logic.Requires(semantics.Transitive), m.logic.Requires(semantics.Symmetric)
	add := func(l formula.Literal) {
		if !slices.Contains(demands, l) {
			demands = append(demands, l)
		}
	}
	for _, box := range m.table.WithOp(formula.OpBox) {
		body := m.table.Node(box).Left
		if m.Has(w, box.Is(true)) {
			if add(body.Is(true)); transitive {
				add(box.Is(true))
			}
		} else if symmetric && (transitive || m.Has(w, body.Is(false))) {
			add(box.Is(false))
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
