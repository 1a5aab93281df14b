package enumerate

import (
	"math/bits"
	"slices"

	"github.com/loeb-logic/loeb/semantics"
)

// A relation is a small frame: bit x of row w says that w sees x. In an order
// or a tree a world sees only lower numbers, so a root comes last.
type relation []uint32

func (r relation) edges() int {
	n := 0
	for _, row := range r {
		n += bits.OnesCount32(row)
	}
	return n
}

// rooted reports whether some world reaches every other.
func (r relation) rooted() bool {
	for root := range r {
		reached := uint32(1) << root
		for todo := reached; todo != 0; {
			fresh := r[bits.TrailingZeros32(todo)] &^ reached
			reached, todo = reached|fresh, todo&(todo-1)|fresh
		}
		if bits.OnesCount32(reached) == len(r) {
			return true
		}
	}
	return false
}

// widen copies the rows for the kernel, into the space of an earlier result.
func (r relation) widen(space []uint64) []uint64 {
	space = slices.Grow(space[:0], len(r))[:len(r)]
	for w, row := range r {
		space[w] = uint64(row)
	}
	return space
}

// numbering counts the worlds from the last to the first, but makes root 0.
func (r relation) numbering(root int) func(int) int {
	return func(w int) int {
		switch {
		case w == root:
			return 0
		case w > root:
			return len(r) - w
		default:
			return len(r) - 1 - w
		}
	}
}

func (r relation) frame(number func(int) int) *semantics.Frame {
	edges := make([][]int, len(r))
	for w, row := range r {
		for ; row != 0; row &= row - 1 {
			edges[number(w)] = append(edges[number(w)], number(bits.TrailingZeros32(row)))
		}
	}
	return semantics.NewFrame(edges, 0)
}

// appendDigraph6 appends a line in nauty's format: the adjacency matrix, six
// bits to a character. The worlds count from the last, as in frame.
func (r relation) appendDigraph6(out []byte) []byte {
	n := len(r)
	out = append(out, '&', byte(63+n))
	var pending uint64
	held := 0
	for w := n - 1; w >= 0; w-- {
		pending = pending<<n | uint64(r[w])
		for held += n; held >= 6; held -= 6 {
			out = append(out, byte(63+pending>>(held-6)&63))
		}
	}
	if held > 0 {
		out = append(out, byte(63+pending<<(6-held)&63))
	}
	return append(out, '\n')
}
