package enumerate

import (
	"fmt"

	"github.com/loeb-logic/loeb/semantics"
)

// A walk receives the frames of a generator. They come in consecutive parts,
// which can be skipped, so that shards and goroutines can share out the work.
type walk struct {
	claim func() bool         // is asked before each part, and skips it by returning false
	visit func(relation) bool // ends the walk by returning false; it must not keep the relation
}

// everyPart is the claim of a walk that skips nothing.
func everyPart() bool { return true }

// Trees of up to smallSize worlds are few, and each is a part of its own.
const smallSize = 6

// splitDepth is the size of the frames whose extensions form one part. Two
// worlds short of the full size, parts are many enough to even out, and cheap
// to skip. A small frame is split later, or there would be too few parts.
func splitDepth(size int) int {
	const shortBy, earliest = 2, 4
	return min(size, max(size-shortBy, earliest))
}

// A family is a kind of frame. It chooses the generator that lists them.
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
		return fmt.Errorf("trees are listed for GL, Grz and IPC, not for %s", f.logic)
	case size < 1 || size > f.largest():
		return fmt.Errorf("the number of worlds must be from 1 to %d, not %d", f.largest(), size)
	}
	return nil
}

// list visits each frame on size worlds once up to isomorphism.
func (f family) list(size int, w walk) {
	if f.rooted && f.logic.Implies(semantics.Euclidean) {
		listRootedEuclidean(size, f.logic, w)
		return
	}
	if !f.ordered() {
		if f.rooted {
			w = w.onlyRooted()
		}
		listGraphs(size, f.logic.Conditions(), w)
		return
	}
	if f.logic.Requires(semantics.Reflexive) {
		w = w.addingLoops(size)
	}
	switch {
	case f.trees:
		listTrees(size, w)
	case f.rooted:
		listOrders(size-1, w.addingRoot(size))
	default:
		listOrders(size, w)
	}
}

// onlyRooted returns a walk that passes on to w the frames that have a root.
func (w walk) onlyRooted() walk {
	visit := func(r relation) bool {
		if !r.rooted() {
			return true
		}
		return w.visit(r)
	}
	return walk{claim: w.claim, visit: visit}
}

// addingLoops returns a walk that passes on to w the reflexive closure of each frame.
func (w walk) addingLoops(size int) walk {
	reflexive := make(relation, size)
	visit := func(r relation) bool {
		for x, seen := range r {
			reflexive[x] = seen | only(x)
		}
		return w.visit(reflexive)
	}
	return walk{claim: w.claim, visit: visit}
}

// addingRoot returns a walk that gives each order on size-1 worlds one more,
// which sees them all, and passes it on to w. Each rooted order arises so once.
func (w walk) addingRoot(size int) walk {
	rooted := make(relation, size)
	rooted[size-1] = firstWorlds(size - 1)
	visit := func(r relation) bool {
		copy(rooted, r)
		return w.visit(rooted)
	}
	return walk{claim: w.claim, visit: visit}
}
