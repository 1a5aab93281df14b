package enumerate

import (
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
)

// This file finds GL's classes by induction on height.
//
// All that a world tells those that see it is its summary: the boxes □B with
// both B and □B true there. The boxes true at a new root are the intersection
// of the summaries that it sees. So the possible sets of boxes are closed under
// intersection with summaries, and each one, with each valuation, is a class.

// An origin says how a set of boxes arose: by seeing what gives an earlier
// set, and one more class.
type origin struct{ earlier, class int32 }

type boxSets struct {
	*bitset.Index
	origins []origin
}

func (c *Classes) buildFromTheTop(limit int, meter *budget.Meter) error {
	sets := boxSets{bitset.NewIndex(len(c.boxes)), []origin{{}}}
	sets.Add(bitset.Full(len(c.boxes))) // what a world that sees nothing makes true
	most := int(math.Ldexp(float64(limit), -len(c.atoms)))
	if most == 0 {
		return tooManyClasses(limit)
	}
	valuations := 1 << len(c.atoms)
	values, members := make([]uint64, c.table.Len()), bitset.New(c.table.Len())
	summary, meet := bitset.New(len(c.boxes)), bitset.New(len(c.boxes))
	for set := 0; set < sets.Len(); set++ {
		if !meter.Afford(float64(sets.Len()-set) * float64(valuations) * float64(len(values))) {
			return meter.Err()
		}
		for valuation := range valuations {
			if valuation%64 == 0 {
				c.evaluate(values, sets.At(set), uint64(valuation/64))
			}
			c.column(values, valuation%64, members, summary)
			if c.members.Append(members); !meter.Spend(len(values)) {
				return meter.Err()
			}
			if _, known := sets.Find(summary); known {
				continue // the known sets are closed under intersection already
			}
			for earlier := range sets.Len() {
				copy(meet, sets.At(earlier))
				meet.Intersect(summary)
				if _, fresh := sets.Add(meet); fresh {
					sets.origins = append(sets.origins, origin{int32(earlier), int32(c.Len() - 1)})
				}
			}
			if sets.Len() > most {
				return tooManyClasses(limit)
			}
			meter.Spend(4 * sets.Len() * len(meet))
		}
	}
	origins := sets.origins
	c.witnesses = func(class int) (seen []int) {
		for set := class / valuations; set != 0; set = int(origins[set].earlier) {
			seen = append(seen, int(origins[set].class))
		}
		return seen
	}
	return nil
}

// evaluate finds the value of each subformula under 64 valuations, where the
// given boxes are true.
func (c *Classes) evaluate(values []uint64, boxes bitset.Set, block uint64) {
	for i, id := range c.atoms {
		values[id] = bitset.Counting(i, block)
	}
	for i, id := range c.boxes {
		values[id] = -(boxes[i/64] >> (i % 64) & 1)
	}
	for id := range values {
		if node := c.table.Node(formula.ID(id)); node.Op != formula.OpAtom && node.Op != formula.OpBox {
			values[id] = node.Op.Apply(values[node.Left], values[node.Right])
		}
	}
}

// column reads off the members and the summary under one of the 64 valuations.
func (c *Classes) column(values []uint64, bit int, members, summary bitset.Set) {
	clear(members)
	clear(summary)
	for id, value := range values {
		members[id/64] |= value >> bit & 1 << (id % 64)
	}
	for i, id := range c.boxes {
		summary[i/64] |= (values[id] & values[c.table.Node(id).Left]) >> bit & 1 << (i % 64)
	}
}
