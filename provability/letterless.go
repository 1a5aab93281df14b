package provability

import (
	"context"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

const maxNormalForm = 100_000

// A Range is the heights from From up to, but not including, To. To is
// [Unbounded] if they go on for ever. A world's height is the length of the
// longest path from it.
type Range struct{ From, To int }

// Unbounded ends a [Range] that has no end.
const Unbounded = -1

// A NormalForm describes a sentence with no atoms. Its truth at a world depends
// only on the height, and □ᵏ⊥ holds exactly at the heights below k.
type NormalForm struct {
	Formula *formula.Formula // a Boolean combination of the □ᵏ⊥
	Heights []Range
}

// Letterless returns the normal form of f, proved equivalent to it. It fails if
// f has an atom, or at a limit.
func Letterless(ctx context.Context, f *formula.Formula, o Options) (*NormalForm, error) {
	table := formula.Subformulas(f)
	if len(table.WithOp(formula.OpAtom)) > 0 {
		return nil, errors.New("the formula has an atom")
	}
	flips := make([][]int, table.Len())
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		if flips[id] = flipsOf(node.Op, flips[node.Left], flips[node.Right]); ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
	}
	n, boxes := &NormalForm{}, []*formula.Formula{formula.False()}
	below := func(k int) *formula.Formula {
		for len(boxes) <= k {
			boxes = append(boxes, formula.Box(boxes[len(boxes)-1]))
		}
		return boxes[k]
	}
	var cases []*formula.Formula
	for ends := range slices.Chunk(flips[table.Last()], 2) {
		r, bounds := Range{ends[0], Unbounded}, []*formula.Formula(nil)
		if r.From > 0 {
			bounds = append(bounds, formula.Not(below(r.From)))
		}
		if len(ends) == 2 {
			r.To, bounds = ends[1], append(bounds, below(ends[1]))
		}
		n.Heights, cases = append(n.Heights, r), append(cases, formula.Conjunction(bounds...))
	}
	if n.Formula = formula.Disjunction(cases...); n.Formula.Size() > maxNormalForm {
		return nil, &budget.Error{What: "the normal form has", Limit: maxNormalForm, Unit: "symbols"}
	}
	if _, err := establish(ctx, formula.Iff(f, n.Formula), o, "the normal form is not equivalent"); err != nil {
		return nil, err
	}
	return n, nil
}

// flipsOf lists the heights at which a formula's value changes, from false
// before height 0, given those of its operands.
func flipsOf(op formula.Op, left, right []int) (flips []int) {
	if op == formula.OpBox { // true up to the first height at which its body is false
		switch {
		case len(left) == 0 || left[0] > 0:
			return []int{0, 1}
		case len(left) == 1:
			return []int{0}
		}
		return []int{0, left[1] + 1}
	}
	heights := slices.Concat([]int{0}, left, right)
	slices.Sort(heights)
	for _, height := range slices.Compact(heights) {
		a, _ := slices.BinarySearch(left, height+1)
		b, _ := slices.BinarySearch(right, height+1)
		if op.Apply(uint64(a), uint64(b))&1 != uint64(len(flips)&1) {
			flips = append(flips, height)
		}
	}
	return flips
}
