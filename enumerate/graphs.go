package enumerate

import "github.com/loeb-logic/loeb/semantics"

// This file lists the frames that may have loops and clusters, once each up to
// isomorphism, by orderly generation (Read, "Every one a winner", 1978).
//
// The worlds of a frame can be numbered in many ways, and we want to meet just
// one of them without keeping a table of the frames met so far. So we give each
// world a code, a number that says whether it sees itself and how it is linked
// to each earlier world. The list of the codes describes the numbered frame
// completely. Of all the numberings of a frame, we keep the one whose list is
// the greatest in dictionary order. That can be tested on the frame alone.
//
// If a numbering is the greatest, it is still the greatest once its last world
// is removed: a better numbering of the other worlds would be better for the
// whole frame too. So frames are grown one world at a time, in every possible
// way, and one that is not the greatest is dropped with all its extensions.

// maxGraph is the most worlds whose codes fit 32 bits.
const maxGraph = 16

// A link says how a world is related to an earlier one. It is one of four
// values, made of two flags.
type link uint32

const (
	seenByEarlier link = 1 << iota
	seesEarlier

	unlinked link = 0
	bothWays      = seesEarlier | seenByEarlier
	linkBits      = 2
)

// A code describes one world. Its leading bit says whether the world sees
// itself. Its link to world 0 follows, then that to world 1, and so on.
type code uint32

const (
	withoutLoop code = 0
	withLoop    code = 1
)

// then adds the link to the next world.
func (c code) then(l link) code { return c<<linkBits | code(l) }

// withoutLast drops so many links from the end.
func (c code) withoutLast(links int) code { return c >> (linkBits * links) }

// A graphWalk holds the frame that is being grown.
type graphWalk struct {
	walk
	conditions semantics.Condition
	size       int // the number of worlds in a finished frame

	sees, seenBy [maxGraph]worldSet // the successors and the predecessors of each world
	codes        [maxGraph]code
}

// listGraphs visits each frame on size worlds that meets the conditions, once up to isomorphism.
func listGraphs(size int, conditions semantics.Condition, w walk) {
	g := &graphWalk{walk: w, conditions: conditions, size: size}
	g.extend(0)
}

func (g *graphWalk) requires(c semantics.Condition) bool { return g.conditions&c != 0 }

// extend tries each way to add world n. Like relate and accept, it returns
// false if the visitor has ended the walk.
func (g *graphWalk) extend(n int) bool {
	if !g.requires(semantics.Reflexive) {
		g.sees[n], g.seenBy[n] = 0, 0
		if !g.relate(n, 0, withoutLoop) {
			return false
		}
	}
	g.sees[n], g.seenBy[n] = only(n), only(n)
	return g.relate(n, 0, withLoop)
}

// relate tries each way to link the new world n to the worlds from x up. Its
// links to the worlds before x are chosen already, and start is its code so far.
func (g *graphWalk) relate(n, x int, start code) bool {
	if x == n {
		g.codes[n] = start
		return g.accept(n + 1)
	}
	if start > g.codes[n-1].withoutLast(n-1-x) {
		return true // exchanging worlds n and n-1 would give a greater list
	}
	for l := unlinked; l <= bothWays; l++ {
		if g.requires(semantics.Symmetric) && l != unlinked && l != bothWays {
			continue
		}
		g.setLink(n, x, l)
		if g.requires(semantics.Transitive) && !g.staysTransitive(n, x) {
			continue
		}
		if g.requires(semantics.Euclidean) && !g.staysEuclidean(n, x) {
			continue
		}
		if !g.relate(n, x+1, start.then(l)) {
			return false
		}
	}
	g.setLink(n, x, unlinked)
	return true
}

// setLink links world n to the earlier world x, in place of any link that they had.
func (g *graphWalk) setLink(n, x int, l link) {
	g.setEdge(n, x, l&seesEarlier != 0)
	g.setEdge(x, n, l&seenByEarlier != 0)
}

func (g *graphWalk) setEdge(from, to int, present bool) {
	if present {
		g.sees[from] |= only(to)
		g.seenBy[to] |= only(from)
	} else {
		g.sees[from] &^= only(to)
		g.seenBy[to] &^= only(from)
	}
}

// staysTransitive checks the triples that the link between n and x completes.
// Their third world is one whose link to n is settled.
func (g *graphWalk) staysTransitive(n, x int) bool {
	settled := firstWorlds(x+1) | only(n)
	offending := g.againstTransitivity(n, x) | g.againstTransitivity(x, n)
	return offending&settled == 0
}

// againstTransitivity returns the worlds y that break transitivity together
// with the edge from a to b, or with its absence.
func (g *graphWalk) againstTransitivity(a, b int) worldSet {
	if !g.sees[a].has(b) {
		return g.sees[a] & g.seenBy[b] // a sees y and y sees b
	}
	after := g.sees[b] &^ g.sees[a]      // b sees y, but a does not
	before := g.seenBy[a] &^ g.seenBy[b] // y sees a, but not b
	return after | before
}

// staysEuclidean is staysTransitive for the Euclidean condition.
func (g *graphWalk) staysEuclidean(n, x int) bool {
	settled := firstWorlds(x+1) | only(n)
	offending := g.againstEuclid(n, x) | g.againstEuclid(x, n)
	return offending&settled == 0
}

// againstEuclid returns the worlds y that break the Euclidean condition together
// with the edge from a to b, or with its absence.
func (g *graphWalk) againstEuclid(a, b int) worldSet {
	if !g.sees[a].has(b) {
		return g.seenBy[a] & g.seenBy[b] // y sees both
	}
	return g.sees[a] &^ (g.sees[b] & g.seenBy[b]) // a sees y too, but y and b do not see each other
}

// accept takes the frame on the first n worlds. If its numbering is the
// greatest, it is extended or, if it has all its worlds, visited.
func (g *graphWalk) accept(n int) bool {
	var order [maxGraph]int
	if !g.greatest(order[:0], firstWorlds(n)) {
		return true
	}
	if n == splitDepth(g.size) && !g.claim() {
		return true
	}
	if n < g.size {
		return g.extend(n)
	}
	// A dead end may gain a successor later, so only a finished frame is tested for one.
	frame := relation(g.sees[:n])
	if g.requires(semantics.Serial) && !frame.serial() {
		return true
	}
	return g.visit(frame)
}

// greatest reports whether the present numbering is at least as great as each
// that starts with the worlds of order and goes on with the remaining ones.
// The worlds of order have the same codes as the present first worlds, so the
// next world decides, or else ties and is followed further.
func (g *graphWalk) greatest(order []int, remaining worldSet) bool {
	if remaining == 0 {
		return true // the two numberings tie at every world
	}
	present := g.codes[len(order)]
	var tied worldSet
	for rest := remaining; rest != 0; rest = rest.withoutLowest() {
		w := rest.lowest()
		rival := codeAfter(order, w, g.sees[w], g.seenBy[w])
		if rival > present {
			return false
		}
		if rival < present || g.hasTwin(w, tied) { // a twin would give the same lists again
			continue
		}
		tied |= only(w)
		if !g.greatest(append(order, w), remaining&^only(w)) {
			return false
		}
	}
	return true
}

// codeAfter is the code that w would have if it came next after the worlds of
// order, given its successors and its predecessors.
func codeAfter(order []int, w int, sees, seenBy worldSet) code {
	c := code(sees.bit(w))
	for _, x := range order {
		l := link(sees.bit(x))*seesEarlier | link(seenBy.bit(x))*seenByEarlier
		c = c.then(l)
	}
	return c
}

// hasTwin reports whether exchanging w with one of some worlds leaves the frame
// as it is. Those worlds have the code of w, so they agree with it on the loop.
func (g *graphWalk) hasTwin(w int, among worldSet) bool {
	for rest := among; rest != 0; rest = rest.withoutLowest() {
		x := rest.lowest()
		tellApart := (g.sees[w] ^ g.sees[x]) | (g.seenBy[w] ^ g.seenBy[x])
		pair := only(w) | only(x)
		if pair.includes(tellApart) && g.sees[w].has(x) == g.sees[x].has(w) {
			return true
		}
	}
	return false
}
