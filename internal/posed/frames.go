package posed

import "github.com/loeb-logic/loeb/semantics"

// Frame makes a frame of a logic from the edges that lead from world 0 to its witnesses, to
// theirs, and so on. In a symmetric logic they must go both ways already.
func Frame(edges [][]int, logic semantics.Logic) *semantics.Frame {
	closure := logic.Conditions() & (semantics.Transitive | semantics.Reflexive)
	if !logic.Requires(semantics.Euclidean) {
		return semantics.NewFrame(edges, closure)
	}
	// Every world that is seen is in the one cluster.
	isSeen := make([]bool, len(edges))
	for _, successors := range edges {
		for _, x := range successors {
			isSeen[x] = true
		}
	}
	const ofRoot, ofCluster = 0, 1
	lists := make([][]int32, 2)
	listOf := make([]int32, len(edges))
	for _, x := range edges[0] {
		lists[ofRoot] = append(lists[ofRoot], int32(x))
	}
	for w := range edges {
		if isSeen[w] {
			lists[ofCluster] = append(lists[ofCluster], int32(w))
			listOf[w] = ofCluster
		}
	}
	return semantics.NewSharedFrame(lists, listOf, closure)
}
