package kernel

import (
	"math"

	"github.com/loeb-logic/loeb/formula"
)

// run executes the code on the loaded block.
func (k *Kernel) run(sees [][]int32) {
	for _, in := range k.code {
		out := k.register(in.out)
		left, right := k.register(in.left)[:len(out)], k.register(in.right)[:len(out)]
		switch in.op {
		case formula.OpBox:
			box(out, left, sees, k.width)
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
			fill(out, in.op.Apply(0, 0))
		}
	}
}

func box(out, body []uint64, sees [][]int32, width int) {
	fill(out, math.MaxUint64)
	for w, list := range sees {
		run := out[w*width:][:width]
		for _, x := range list {
			for i, word := range body[int(x)*width:][:len(run)] {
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
