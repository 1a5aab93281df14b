// Package generate makes formulas for sweeps and benchmarks. A formula depends
// only on its number, so any part of a sweep can be made anywhere.
package generate

import (
	"errors"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
)

// Atoms returns p, q, r, s, and then p4, p5 and so on.
func Atoms(count int) []*formula.Formula {
	const letters = "pqrs"
	atoms := make([]*formula.Formula, count)
	for i := range atoms {
		if i < len(letters) {
			atoms[i] = formula.Atom(letters[i : i+1])
		} else {
			atoms[i] = formula.Atom("p" + strconv.Itoa(i))
		}
	}
	return atoms
}

const connectives = 4 // →, ∧, ∨ and ↔

// connect joins two formulas by one of the connectives, which are numbered from 0.
func connect(connective int, a, b *formula.Formula) *formula.Formula {
	constructors := [connectives]func(a, b *formula.Formula) *formula.Formula{formula.Imp, formula.And, formula.Or, formula.Iff}
	return constructors[connective](a, b)
}

// An Exhaustive numbers every formula of the nine constructors up to a size,
// smaller ones first. Within one size the negations come first, then the boxes,
// and then the formulas with two operands, by the size of the left one. Knowing
// how many there are of each size, it can go straight to any number.
type Exhaustive struct {
	prefixes int64 // ¬, and in a modal logic □
	leaves   []*formula.Formula
	counts   []int64 // of each size, the number of formulas
	total    int64
}

// NewExhaustive numbers the formulas of up to size symbols over so many atoms.
func NewExhaustive(size, atoms int) (*Exhaustive, error) { return newExhaustive(size, atoms, 2) }

// NewExhaustiveWithoutBoxes is [NewExhaustive] for IPC.
func NewExhaustiveWithoutBoxes(size, atoms int) (*Exhaustive, error) {
	return newExhaustive(size, atoms, 1)
}

func newExhaustive(size, atoms int, prefixes int64) (*Exhaustive, error) {
	const maxExact = 1 << 52 // up to this, a float64 counts exactly
	constants := []*formula.Formula{formula.False(), formula.True()}
	e := &Exhaustive{prefixes: prefixes, leaves: append(constants, Atoms(atoms)...), counts: []int64{0}}
	for s := 1; s <= size; s++ {
		count := e.count(s)
		if count > maxExact {
			return nil, errors.New("there are more than 2^52 such formulas")
		}
		e.counts = append(e.counts, int64(count))
		e.total += int64(count)
	}
	return e, nil
}

// count works out how many formulas have a size, from the counts of the smaller
// sizes. It uses floating point, where too large a number cannot wrap round.
func (e *Exhaustive) count(size int) float64 {
	if size == 1 {
		return float64(len(e.leaves))
	}
	count := float64(e.prefixes) * float64(e.counts[size-1])
	for left := 1; left < size-1; left++ {
		right := size - 1 - left
		count += connectives * float64(e.counts[left]) * float64(e.counts[right])
	}
	return count
}

// Len is the number of formulas.
func (e *Exhaustive) Len() int64 { return e.total }

// At returns a formula by its number, from 0.
func (e *Exhaustive) At(number int64) *formula.Formula {
	size := 1
	for number >= e.counts[size] {
		number -= e.counts[size]
		size++
	}
	return e.ofSize(size, number)
}

// ofSize returns a formula by its number among those of one size.
func (e *Exhaustive) ofSize(size int, number int64) *formula.Formula {
	operands := e.counts[size-1] // how many formulas can stand under a prefix
	switch {
	case size == 1:
		return e.leaves[number]
	case number < operands:
		return formula.Not(e.ofSize(size-1, number))
	case number < e.prefixes*operands:
		return formula.Box(e.ofSize(size-1, number-operands))
	}
	number -= e.prefixes * operands
	connective, pair := int(number%connectives), number/connectives
	left, right := e.pairOfSize(size-1, pair)
	return connect(connective, left, right)
}

// pairOfSize returns a pair of formulas by its number among the pairs whose sizes add up to size.
func (e *Exhaustive) pairOfSize(size int, number int64) (left, right *formula.Formula) {
	for leftSize := 1; ; leftSize++ {
		rightSize := size - leftSize
		lefts := e.counts[leftSize]
		pairs := lefts * e.counts[rightSize]
		if number < pairs {
			return e.ofSize(leftSize, number%lefts), e.ofSize(rightSize, number/lefts)
		}
		number -= pairs
	}
}
