// Package bitset holds sets of small integers as plain words, so that tight
// loops can work on the words and many sets can share one allocation.
package bitset

import (
	"iter"
	"math/bits"
)

// A Set has a fixed capacity. Operations on two sets need equal capacities.
type Set []uint64

// Words is the length of a Set that can hold 0 to n-1.
func Words(n int) int { return (n + 63) / 64 }

// New returns an empty set that can hold 0 to n-1.
func New(n int) Set { return make(Set, Words(n)) }

// Full returns the set of 0 to n-1.
func Full(n int) Set {
	s := New(n)
	s.Complement(n)
	return s
}

// Has reports whether i is a member.
func (s Set) Has(i int) bool { return s[i>>6]>>(i&63)&1 != 0 }

// Add makes i a member.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// Remove makes i a non-member.
func (s Set) Remove(i int) { s[i>>6] &^= 1 << (i & 63) }

// Put makes i a member or a non-member.
func (s Set) Put(i int, member bool) {
	if member {
		s.Add(i)
	} else {
		s.Remove(i)
	}
}

// Complement replaces s by its complement within 0 to n-1.
func (s Set) Complement(n int) {
	for i := range s {
		s[i] = ^s[i]
	}
	s.Trim(n)
}

// Trim drops the members from n up, which word operations leave in the last word.
func (s Set) Trim(n int) {
	if n&63 != 0 {
		s[len(s)-1] &= 1<<(n&63) - 1
	}
}

// Intersect keeps the members that t has too.
func (s Set) Intersect(t Set) {
	for i, w := range t {
		s[i] &= w
	}
}

// Subtract drops the members of t.
func (s Set) Subtract(t Set) {
	for i, w := range t {
		s[i] &^= w
	}
}

// FirstOutside returns the least member that t lacks.
func (s Set) FirstOutside(t Set) (int, bool) {
	for i, w := range s {
		if w &^= t[i]; w != 0 {
			return i<<6 | bits.TrailingZeros64(w), true
		}
	}
	return 0, false
}

// Count is the number of members.
func (s Set) Count() int {
	n := 0
	for _, w := range s {
		n += bits.OnesCount64(w)
	}
	return n
}

// All yields the members in increasing order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, w := range s {
			for ; w != 0; w &= w - 1 {
				if !yield(i<<6 | bits.TrailingZeros64(w)) {
					return
				}
			}
		}
	}
}

// Rows is a growing list of sets of one capacity, stored side by side.
type Rows struct {
	words []uint64
	width int
	count int
}

// NewRows returns count empty sets that can each hold 0 to n-1.
func NewRows(count, n int) Rows {
	return Rows{words: make([]uint64, count*Words(n)), width: Words(n), count: count}
}

// Len is the number of sets.
func (r *Rows) Len() int { return r.count }

// At returns set i. It is a view, good until the next Append.
func (r *Rows) At(i int) Set { return r.words[i*r.width : (i+1)*r.width : (i+1)*r.width] }

// Append adds a copy of s.
func (r *Rows) Append(s Set) {
	if r.count == 0 {
		r.words = make([]uint64, 0, max(32, len(s))) // past the first few doublings
	}
	r.words = append(r.words, s...)
	r.count++
}

// Counting returns bit i of each of the 64 numbers from 64*block up, one to a
// bit of the result. Read as the value of variable i, it makes a word stand
// for 64 assignments, and the blocks for all of them.
func Counting(i int, block uint64) uint64 {
	if i >= 6 {
		return -(block >> (i - 6) & 1)
	}
	return [...]uint64{
		0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
		0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000,
	}[i]
}
