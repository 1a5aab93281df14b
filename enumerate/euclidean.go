package enumerate

import "github.com/loeb-logic/loeb/semantics"

// listRootedEuclidean visits the rooted frames of a Euclidean logic, which are too few to sift out of all
// its frames. Such a frame is one cluster, or else a root that sees some worlds of a cluster of all the others.
func listRootedEuclidean(size int, logic semantics.Logic, w walk) {
	root := size - 1
	frame := make(relation, size)
	offer := func() bool {
		sameWorld := func(x int) int { return x }
		isOurs := frame.frame(sameWorld).Violation(logic.Conditions()) == nil
		if !isOurs || !w.claim() {
			return true // the frame is skipped, and the walk goes on
		}
		return w.visit(frame)
	}
	for x := range root {
		frame[x] = firstWorlds(root)
	}
	fewestSeen := min(root, 1) // a root alone sees nothing
	for seen := fewestSeen; seen <= root; seen++ {
		frame[root] = firstWorlds(seen)
		if !offer() {
			return
		}
	}
	for x := range frame {
		frame[x] = firstWorlds(size)
	}
	offer()
}
