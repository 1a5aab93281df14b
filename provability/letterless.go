package provability

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// maxNormalForm is the most symbols in a normal form.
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
	truth := make([]flips, table.Len())
	for id := range formula.ID(table.Len()) {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		node := table.Node(id)
		if node.Op == formula.OpBox {
			truth[id] = boxFlips(truth[node.Left])
		} else {
			truth[id] = connectiveFlips(node.Op, truth[node.Left], truth[node.Right])
		}
	}
	form, err := truth[table.Last()].normalForm()
	if err != nil {
		return nil, err
	}
	if _, err := establish(ctx, formula.Iff(f, form.Formula), o.proving(), "the normal form is not equivalent"); err != nil {
		return nil, err
	}
	return form, nil
}

func (f flips) normalForm() (*NormalForm, error) {
	heights := f.ranges()
	normal := trueAt(heights)
	if normal.Size() > maxNormalForm {
		return nil, &budget.Error{What: "the normal form has", Limit: maxNormalForm, Unit: "symbols"}
	}
	return &NormalForm{Formula: normal, Heights: heights}, nil
}

// trueAt returns a Boolean combination of the □ᵏ⊥ that holds at just these heights.
func trueAt(heights []Range) *formula.Formula {
	boxes := []*formula.Formula{formula.False()} // □ᵏ⊥ for each k so far; the ranges share them
	below := func(k int) *formula.Formula {
		for len(boxes) <= k {
			boxes = append(boxes, formula.Box(boxes[len(boxes)-1]))
		}
		return boxes[k]
	}
	var cases []*formula.Formula
	for _, r := range heights {
		var bounds []*formula.Formula
		if r.From > 0 {
			bounds = append(bounds, formula.Not(below(r.From)))
		}
		if r.To != Unbounded {
			bounds = append(bounds, below(r.To))
		}
		cases = append(cases, formula.Conjunction(bounds...))
	}
	return formula.Disjunction(cases...)
}

// flips lists, in rising order, the heights at which a letterless sentence
// changes its truth value. It counts as false before height 0. So {0, 2, 5} is a
// sentence that is true at heights 0 and 1, and from 5 on.
type flips []int

// ranges lists the heights at which the sentence is true.
func (f flips) ranges() []Range {
	var ranges []Range
	for ends := range slices.Chunk(f, 2) {
		r := Range{From: ends[0], To: Unbounded}
		if len(ends) == 2 {
			r.To = ends[1]
		}
		ranges = append(ranges, r)
	}
	return ranges
}

// valueAt is the sentence's value at a height as [formula.Op.Apply] takes it: a
// word of all ones for true, and of all zeros for false.
func (f flips) valueAt(height int) uint64 {
	flipsSoFar, _ := slices.BinarySearch(f, height+1)
	if flipsSoFar%2 == 1 {
		return math.MaxUint64
	}
	return 0
}

// boxFlips gives the flips of □B from those of B. A world sees all lower
// heights, so □B is true up to and including the first at which B is false.
func boxFlips(body flips) flips {
	switch {
	case len(body) == 0 || body[0] > 0: // B is false at height 0
		return flips{0, 1}
	case len(body) == 1: // B is never false
		return flips{0}
	}
	firstFalse := body[1]
	return flips{0, firstFalse + 1}
}

// connectiveFlips gives the flips of a constant or a Boolean compound. Its value
// can change only at height 0 and where that of an operand does.
func connectiveFlips(op formula.Op, left, right flips) flips {
	heights := slices.Concat(flips{0}, left, right)
	slices.Sort(heights)
	var result flips
	wasTrue := false
	for _, height := range slices.Compact(heights) {
		isTrue := op.Apply(left.valueAt(height), right.valueAt(height)) != 0
		if isTrue != wasTrue {
			result = append(result, height)
		}
		wasTrue = isTrue
	}
	return result
}
