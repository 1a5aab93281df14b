package semantics

import "slices"

// notEuclidean returns w, y and z such that w sees y and z but y does not see z, or nil. y and z may be one world.
func (f *Frame) notEuclidean() []int {
	if f.closure.includes(Transitive) {
		return f.strayFromCluster()
	}
	return f.Closed().sharingLists().missingCrossEdge()
}

// strayFromCluster is notEuclidean under a transitive closure, which it does not build. What a world
// sees is then one cluster exactly if its edges all end in one component, which no edge leaves and which has a cycle.
func (f *Frame) strayFromCluster() []int {
	component := f.components()
	for w := range f.Len() {
		seen := f.list(w)
		if f.closure.includes(Reflexive) {
			seen = append([]int32{int32(w)}, seen...)
		}
		for _, y := range seen {
			if first := seen[0]; component[y] != component[first] {
				// No path leads to a higher component.
				if component[y] < component[first] {
					return []int{w, int(y), int(first)}
				}
				return []int{w, int(first), int(y)}
			}
			next := f.list(int(y))
			if len(next) > 0 && component[next[0]] != component[y] { // its other edges are compared with that one when y's turn comes
				return []int{w, int(next[0]), int(y)}
			}
			if len(next) == 0 && !f.closure.includes(Reflexive) {
				return []int{w, int(y), int(y)}
			}
		}
	}
	return nil
}

// missingCrossEdge is notEuclidean for the stored edges alone. Each list is looked at once,
// and of its members in a row that have one list, only the first.
func (f *Frame) missingCrossEdge() []int {
	checked := make([]bool, len(f.lists))
	for w, own := range f.listOf {
		if checked[own] {
			continue
		}
		checked[own] = true
		seen := f.lists[own]
		for i, y := range seen {
			if i > 0 && f.listOf[y] == f.listOf[seen[i-1]] {
				continue
			}
			for _, z := range seen {
				if !f.hasEdge(int(y), int(z)) {
					return []int{w, int(y), int(z)}
				}
			}
		}
	}
	return nil
}

// sharingLists returns the same stored edges, with one list for the worlds whose lists are
// equal. A cluster of n worlds is then checked in n² steps, where it would take n³.
func (f *Frame) sharingLists() *Frame {
	sorted := slices.SortedFunc(slices.Values(f.lists), slices.Compare)
	placeOf := make([]int, len(f.lists))
	for i, list := range f.lists {
		placeOf[i], _ = slices.BinarySearchFunc(sorted, list, slices.Compare)
	}
	listOf := make([]int32, f.Len())
	for w, own := range f.listOf {
		listOf[w] = int32(placeOf[own])
	}
	return &Frame{lists: sorted, listOf: listOf}
}
