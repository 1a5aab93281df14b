package enumerate

// maxTree is the most worlds that a relation has room for.
const maxTree = 32

// listTrees visits the transitive closure of each rooted tree on size worlds,
// once up to isomorphism. A tree is the list of its depths in preorder, with
// the deeper subtrees first (Beyer and Hedetniemi, 1980).
func listTrees(size int, w walk) {
	depth, rows := make([]int, size), make(relation, size)
	for i := range depth {
		depth[i] = i
	}
	for count, mine := 0, false; ; count++ {
		if size <= smallSize || count%256 == 0 {
			mine = w.claim()
		}
		if mine && !w.visit(closeTree(depth, rows)) {
			return
		}
		last := size - 1
		for last > 0 && depth[last] == 1 {
			last--
		}
		if last == 0 {
			return
		}
		parent := last - 1
		for depth[parent] != depth[last]-1 {
			parent--
		}
		for i := last; i < size; i++ {
			depth[i] = depth[i-(last-parent)]
		}
	}
}

// closeTree fills rows with the tree's order, numbering preorder backwards.
func closeTree(depth []int, rows relation) relation {
	var below [maxTree + 1]uint32 // of each depth, the finished subtrees that wait for their parent
	for w := range rows {
		d := depth[len(rows)-1-w]
		rows[w], below[d+1] = below[d+1], 0
		below[d] |= rows[w] | 1<<w
	}
	return rows
}
