package enumerate

import (
	"math/bits"

	"github.com/loeb-logic/loeb/semantics"
)

// This file lists the frames that may have loops and clusters, by orderly
// generation. A world's code says whether it sees itself, and how it is related
// to each earlier world. A frame is kept if no order of its worlds gives a
// greater list of codes. Then the same holds without its last world.

// maxGraph is the most worlds whose codes fit 32 bits.
const maxGraph = 16

type graphWalk struct {
	walk
	conditions semantics.Condition
	size       int
	rows, seen [maxGraph]uint32 // whom each world sees, and by whom it is seen
	codes      [maxGraph]uint32
}

// listGraphs visits each frame on size worlds that meets the conditions, once up to isomorphism.
func listGraphs(size int, conditions semantics.Condition, w walk) {
	(&graphWalk{walk: w, conditions: conditions, size: size}).extend(0)
}

// extend tries each way to add world n. It returns false to end the walk.
func (g *graphWalk) extend(n int) bool {
	for loop := range uint32(2) {
		if loop == 0 && g.conditions&semantics.Reflexive != 0 {
			continue
		}
		g.rows[n], g.seen[n] = loop<<n, loop<<n
		if !g.relate(n, 0, loop) {
			return false
		}
	}
	return true
}

// relate tries each way to relate world n to the worlds from x up.
func (g *graphWalk) relate(n, x int, code uint32) bool {
	if n > 0 && x < n && code > g.codes[n-1]>>(2*(n-1-x)) {
		return true // world n would be better placed before world n-1
	}
	if x == n {
		g.codes[n] = code
		return g.accept(n + 1)
	}
	for pair := range uint32(4) {
		forth, back := pair>>1, pair&1
		if forth != back && g.conditions&semantics.Symmetric != 0 {
			continue
		}
		g.link(n, x, forth)
		g.link(x, n, back)
		if (g.conditions&semantics.Transitive == 0 || g.transitive(1<<n|(2<<x-1), n, x)) && !g.relate(n, x+1, code<<2|pair) {
			return false
		}
	}
	g.link(n, x, 0)
	g.link(x, n, 0)
	return true
}

func (g *graphWalk) link(w, x int, bit uint32) {
	g.rows[w] = g.rows[w]&^(1<<x) | bit<<x
	g.seen[x] = g.seen[x]&^(1<<w) | bit<<w
}

// transitive checks the triples within a set of worlds that hold both a and b.
func (g *graphWalk) transitive(within uint32, a, b int) bool {
	for range 2 {
		missing := g.rows[a] & g.seen[b] // paths from a to b
		if g.rows[a]>>b&1 != 0 {
			missing = g.rows[b]&^g.rows[a] | g.seen[a]&^g.seen[b]
		}
		if missing&within != 0 {
			return false
		}
		a, b = b, a
	}
	return true
}

func (g *graphWalk) accept(n int) bool {
	var order [maxGraph]int
	if !g.greatest(n, order[:0], 0) || n == splitDepth(g.size) && !g.claim() {
		return true
	}
	if n < g.size {
		return g.extend(n)
	}
	for _, row := range g.rows[:n] {
		if row == 0 && g.conditions&semantics.Serial != 0 {
			return true
		}
	}
	return g.visit(g.rows[:n])
}

// greatest reports whether no order of the n worlds that starts so has greater codes.
func (g *graphWalk) greatest(n int, order []int, used uint32) bool {
	var tried uint32
	for w := range n {
		if used>>w&1 != 0 {
			continue
		}
		code := g.rows[w] >> w & 1
		for _, x := range order {
			code = code<<2 | g.rows[w]>>x&1<<1 | g.seen[w]>>x&1
		}
		if code > g.codes[len(order)] {
			return false
		}
		if code == g.codes[len(order)] && !g.hasTwin(w, tried) {
			if tried |= 1 << w; !g.greatest(n, append(order, w), used|1<<w) {
				return false
			}
		}
	}
	return true
}

// hasTwin reports whether exchanging w with one of some worlds, which all have
// a loop if w does, leaves the frame as it is.
func (g *graphWalk) hasTwin(w int, among uint32) bool {
	for ; among != 0; among &= among - 1 {
		x := bits.TrailingZeros32(among)
		if (g.rows[w]^g.rows[x]|(g.seen[w]^g.seen[x]))&^(1<<w|1<<x) == 0 && g.rows[w]>>x&1 == g.rows[x]>>w&1 {
			return true
		}
	}
	return false
}
