package kernel

import (
	"math"
	"math/bits"

	"github.com/loeb-logic/loeb/formula"
)

// A unit is a way to run the code.
type unit uint8

const (
	portable unit = iota
	avx2
	avx512
)

// runPortable executes the code at the worlds that are not done. It reports
// whether the formula is true, throughout the block, from firstWorld up.
func (k *Kernel) runPortable(firstWorld int) bool {
	start := k.done * k.width
	for _, in := range k.code {
		out := k.register(in.out)[start:]
		left, right := k.register(in.left)[start:][:len(out)], k.register(in.right)[start:][:len(out)]
		switch op := formula.Op(in.op); op {
		case formula.OpBox:
			box(out, k.register(in.left), k.rows[k.done:], k.width)
		case formula.OpNot:
			for i := range out {
				out[i] = ^left[i]
			}
		case formula.OpAnd:
			for i := range out {
				out[i] = left[i] & right[i]
			}
		case formula.OpOr:
			for i := range out {
				out[i] = left[i] | right[i]
			}
		case formula.OpImp:
			for i := range out {
				out[i] = ^left[i] | right[i]
			}
		case formula.OpIff:
			for i := range out {
				out[i] = ^(left[i] ^ right[i])
			}
		default:
			fill(out, op.Apply(0, 0))
		}
	}
	all := uint64(math.MaxUint64)
	for _, word := range k.register(k.result)[firstWorld*k.width:] {
		all &= word
	}
	return all == math.MaxUint64
}

func box(out, body, rows []uint64, width int) {
	fill(out, math.MaxUint64)
	for w, row := range rows {
		for run := out[w*width:][:width]; row != 0; row &= row - 1 {
			for i, word := range body[bits.TrailingZeros64(row)*width:][:len(run)] {
				run[i] &= word
			}
		}
	}
}

func fill(words []uint64, value uint64) {
	for i := range words {
		words[i] = value
	}
}
