package bitset

import "slices"

// An Index numbers distinct sets of one capacity, in the order of their arrival.
// It is a hash table with open addressing, as a Go map cannot take a slice as
// its key without copying it to a string.
type Index struct {
	rows  Rows
	slots []int32 // one more than a set's number; at most half are in use
}

// NewIndex returns an empty index of sets that can each hold 0 to n-1.
func NewIndex(n int) *Index { return &Index{rows: NewRows(0, n), slots: make([]int32, 16)} }

// Len is the number of sets.
func (x *Index) Len() int { return x.rows.Len() }

// At returns set i. It is a view, good until the next Add.
func (x *Index) At(i int) Set { return x.rows.At(i) }

// Find returns the number of s, if it has one.
func (x *Index) Find(s Set) (int, bool) {
	number := *x.slot(s)
	return int(number) - 1, number != 0
}

// Add returns the number of s, and whether it is new.
func (x *Index) Add(s Set) (number int, fresh bool) {
	slot := x.slot(s)
	if *slot != 0 {
		return int(*slot) - 1, false
	}
	x.rows.Append(s)
	if *slot = int32(x.Len()); 2*x.Len() > len(x.slots) {
		x.slots = make([]int32, 2*len(x.slots))
		for i := range x.Len() {
			*x.slot(x.At(i)) = int32(i + 1)
		}
	}
	return x.Len() - 1, true
}

func (x *Index) slot(s Set) *int32 {
	var hash uint64
	for _, w := range s {
		hash = (hash ^ w ^ w>>32) * 0x9E3779B97F4A7C15
		hash ^= hash >> 32
	}
	for ; ; hash++ {
		slot := &x.slots[hash&uint64(len(x.slots)-1)]
		if *slot == 0 || slices.Equal(x.At(int(*slot)-1), s) {
			return slot
		}
	}
}
