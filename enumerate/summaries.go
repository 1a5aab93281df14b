package enumerate

import (
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
)

// This file finds GL's classes by induction on height.
//
// What a world forces depends only on its true atoms and its true boxes. Any
// atoms can go with any boxes, so the task is to find the possible box sets.
//
// Call the summary of a world the boxes □B with both B and □B true there. In a
// transitive frame, the boxes true at a world are the intersection of the
// summaries of the worlds that it sees. So we start from the set of all boxes,
// which a world has if it sees nothing. Each known box set, with each valuation,
// is a class, and has a summary. Intersecting that summary with each known box
// set gives the box sets of worlds that see this class too. When nothing is
// new, every world of every finite model falls in one of the classes.

// An origin says how a box set arose: a world has it if it sees all that gives
// an earlier box set, and a world of one more class.
type origin struct{ earlier, class int32 }

// boxSets numbers the known box sets. Number 0 is the set of all boxes.
type boxSets struct {
	*bitset.Index
	origins []origin
	scratch bitset.Set
}

func newBoxSets(boxes int) *boxSets {
	sets := &boxSets{Index: bitset.NewIndex(boxes), scratch: bitset.New(boxes)}
	sets.Add(bitset.Full(boxes))
	sets.origins = []origin{{}} // it arises from seeing nothing
	return sets
}

// intersectEach adds the intersection of each known set with the summary of a class.
func (s *boxSets) intersectEach(summary bitset.Set, class int) {
	for earlier := range s.Len() {
		copy(s.scratch, s.At(earlier))
		s.scratch.Intersect(summary)
		_, fresh := s.Add(s.scratch)
		if fresh {
			s.origins = append(s.origins, origin{earlier: int32(earlier), class: int32(class)})
		}
	}
}

// classesBehind lists the classes that a world sees so as to have a box set.
func classesBehind(origins []origin, set int) []int {
	var classes []int
	for set != 0 {
		classes = append(classes, int(origins[set].class))
		set = int(origins[set].earlier)
	}
	return classes
}

// stepsPerIntersection is the cost of intersectEach, for each word of each set.
const stepsPerIntersection = 4

// buildByHeight fills in the classes: those of box set 0 under each valuation that
// meets the premises, then those of box set 1, and so on.
func (c *Classes) buildByHeight(limit int, meter *budget.Meter) error {
	maxSets := int(math.Ldexp(float64(limit), -len(c.atoms))) // each gives a class for every valuation
	if maxSets == 0 {
		return tooManyClasses(limit)
	}
	sets := newBoxSets(len(c.boxes))
	valuations := 1 << len(c.atoms)
	values := make([]uint64, c.table.Len())
	members := bitset.New(c.table.Len())
	summary := bitset.New(len(c.boxes))
	var firstClass []int // of each box set
	for set := 0; set < sets.Len(); set++ {
		classesToCome := float64(sets.Len()-set) * float64(valuations)
		if !meter.Afford(classesToCome * float64(len(values))) {
			return meter.Err()
		}
		firstClass = append(firstClass, c.Len())
		for valuation := range valuations {
			block, column := valuation/wordBits, valuation%wordBits
			if column == 0 {
				c.evaluate(values, sets.At(set), uint64(block))
			}
			c.readColumn(values, uint(column), members, summary)
			if !meter.Spend(len(values)) {
				return meter.Err()
			}
			if !c.meetsPremises(members) {
				continue
			}
			c.members.Append(members)
			if _, known := sets.Find(summary); known {
				continue // the known sets are closed under intersection already
			}
			sets.intersectEach(summary, c.Len()-1)
			if sets.Len() > maxSets {
				return tooManyClasses(limit)
			}
			meter.Spend(stepsPerIntersection * sets.Len() * len(summary))
		}
	}
	origins := sets.origins // the sets themselves need not be kept
	c.witnesses = func(class int) []int {
		laterSets, _ := slices.BinarySearch(firstClass, class+1)
		return classesBehind(origins, laterSets-1)
	}
	return nil
}

// evaluate finds the value of each subformula where the given boxes are true.
// A value is a word, with one column for each valuation of a block of 64.
func (c *Classes) evaluate(values []uint64, boxes bitset.Set, block uint64) {
	for i, id := range c.atoms {
		values[id] = bitset.Counting(i, block)
	}
	for i, id := range c.boxes {
		values[id] = inEveryColumn(boxes.Has(i))
	}
	for id := range values {
		node := c.table.Node(formula.ID(id))
		if node.Op != formula.OpAtom && node.Op != formula.OpBox {
			values[id] = node.Op.Apply(values[node.Left], values[node.Right])
		}
	}
}

// readColumn reads off the true subformulas and the summary under one of the 64 valuations.
func (c *Classes) readColumn(values []uint64, column uint, members, summary bitset.Set) {
	clear(members)
	for id, value := range values {
		addIfTrue(members, uint(id), value, column)
	}
	clear(summary)
	for i, box := range c.boxes {
		body := c.table.Node(box).Left
		addIfTrue(summary, uint(i), values[box]&values[body], column)
	}
}

// wordBits is the number of columns in a value, and of members in a word of a set.
const wordBits = 64

// inEveryColumn is the value of a subformula whose truth is the same under all valuations.
func inEveryColumn(truth bool) uint64 {
	if truth {
		return math.MaxUint64
	}
	return 0
}

// addIfTrue adds i to a set if value is true in a column. It copies the bit
// where it might test it, as a branch here would be hard to predict. Unsigned
// numbers make the division and the shifts cheap.
func addIfTrue(set bitset.Set, i uint, value uint64, column uint) {
	bit := (value >> (column % wordBits)) & 1
	set[i/wordBits] |= bit << (i % wordBits)
}
