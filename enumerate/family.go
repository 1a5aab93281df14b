package enumerate

import (
	"fmt"

	"github.com/loeb-logic/loeb/semantics"
)

// A walk receives the frames of a generator, which come in consecutive parts.
type walk struct {
	claim func() bool         // is asked before each part, and skips it by returning false
	visit func(relation) bool // ends the walk by returning false; the relation is reused
}

// Frames of up to smallSize worlds are few, and each is a part of its own.
const smallSize = 6

// splitDepth is the size of the frames whose extensions form one part. Parts
// are then many enough to even out, and cheap to skip.
func splitDepth(size int) int { return max(size-2, min(size, smallSize-2)) }

// A family is a kind of frame.
type family struct {
	logic         semantics.Logic
	rooted, trees bool
}

// ordered reports whether the frames are partial orders.
func (f family) ordered() bool {
	return f.logic.Conditions()&(semantics.Irreflexive|semantics.Antisymmetric) != 0
}

// largest is the most worlds that can be listed.
func (f family) largest() int {
	switch {
	case f.trees:
		return maxTree
	case f.ordered():
		return maxOrder
	default:
		return maxGraph
	}
}

func (f family) check(size int) error {
	switch {
	case f.trees && !f.ordered():
		return fmt.Errorf("trees are listed for GL and Grz, not for %s", f.logic)
	case size < 1 || size > f.largest():
		return fmt.Errorf("the number of worlds must be from 1 to %d, not %d", f.largest(), size)
	}
	return nil
}

// list visits each frame on size worlds once up to isomorphism.
func (f family) list(size int, w walk) {
	if !f.ordered() {
		listGraphs(size, f.logic.Conditions(), walk{w.claim, func(r relation) bool { return f.rooted && !r.rooted() || w.visit(r) }})
		return
	}
	rows := make(relation, size)
	if visit := w.visit; f.logic.Requires(semantics.Reflexive) {
		w.visit = func(r relation) bool {
			for x, row := range r {
				rows[x] = row | 1<<x
			}
			return visit(rows)
		}
	}
	switch {
	case f.trees:
		listTrees(size, w)
	case f.rooted: // a root under each order on the other worlds
		listOrders(size-1, walk{w.claim, func(r relation) bool {
			rows[copy(rows, r)] = 1<<len(r) - 1
			return w.visit(rows)
		}})
	default:
		listOrders(size, w)
	}
}
