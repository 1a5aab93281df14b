package enumerate

import "math/bits"

// This file lists the strict partial orders, which are GL's frames, by orderly
// generation (Read, "Every one a winner", 1978).
//
// Worlds are added in order of how many worlds they see. Those that see equally
// many form a layer, and see only the base that was there before it. So a
// layer is a multiset of closed sets of the base, and two layers give the same
// frame exactly if a symmetry of the base maps one to the other. A layer is
// kept if its sorted list is the least among those images. Every start of such
// a list is least too, so nothing has to be remembered.

// maxOrder is the most worlds that a permutation has room for.
const maxOrder = 16

// A stage is what is known of the order on the first few worlds.
type stage struct {
	candidates []uint32 // the closed sets that the next world may see
	group      symmetry // of this order
	layer      int      // the first world of the last layer
}

type orderWalk struct {
	walk
	rows   [maxOrder]uint32
	stages [maxOrder + 1]stage
	size   int
	test   leastTest
}

// listOrders visits each order on size worlds once up to isomorphism.
func listOrders(size int, w walk) {
	if size == 0 {
		if w.claim() {
			w.visit(nil)
		}
		return
	}
	o := &orderWalk{walk: w, size: size}
	o.stages[0].candidates = []uint32{0}
	o.extend(0)
}

// extend tries each way to add world n. It returns false to end the walk.
func (o *orderWalk) extend(n int) bool {
	here, last := &o.stages[n], n+1 == o.size
	splits := n+1 == splitDepth(o.size)
	seen := -1
	if n > 0 {
		seen = bits.OnesCount32(o.rows[n-1])
	}
	for _, set := range here.candidates {
		if !packed(set, here.group.twins) {
			continue
		}
		o.rows[n] = set
		layer := n
		if bits.OnesCount32(set) == seen {
			layer = here.layer
		}
		var group *symmetry // the last world's is never needed
		if !last {
			group = &o.stages[n+1].group
		}
		base := &o.stages[layer].group
		obvious := last && len(base.others) == 0 && (layer == n || base.twins == 0)
		if !obvious && !o.test.least(base, layer, o.rows[layer:n+1], group) {
			continue
		}
		switch {
		case splits && !o.claim():
		case last:
			if !o.visit(o.rows[:o.size]) {
				return false
			}
		default:
			o.stages[n+1].layer = layer
			o.stages[n+1].candidates = nextCandidates(o.stages[n+1].candidates[:0], here.candidates, set, n)
			if !o.extend(n + 1) {
				return false
			}
		}
	}
	return true
}

// nextCandidates lists the closed sets that may follow row, once world n sees it.
func nextCandidates(next, candidates []uint32, row uint32, n int) []uint32 {
	rank := bits.OnesCount32(row)<<maxOrder | int(row)
	for _, set := range candidates {
		if bits.OnesCount32(set)<<maxOrder|int(set) >= rank {
			next = append(next, set)
		}
		if set&row == row {
			next = append(next, set|1<<n)
		}
	}
	return next
}
