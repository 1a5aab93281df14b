// Package generate makes formulas for sweeps and benchmarks. A formula depends
// only on its number, so any part of a sweep can be made anywhere.
package generate

import (
	"errors"
	"math"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
)

// Atoms returns p, q, r, s, and then p4, p5 and so on.
func Atoms(count int) []*formula.Formula {
	atoms := make([]*formula.Formula, count)
	for i := range atoms {
		if atoms[i] = formula.Atom("p" + strconv.Itoa(i)); i < 4 {
			atoms[i] = formula.Atom("pqrs"[i : i+1])
		}
	}
	return atoms
}

func connect(connective int, a, b *formula.Formula) *formula.Formula {
	return [...]func(a, b *formula.Formula) *formula.Formula{formula.Imp, formula.And, formula.Or, formula.Iff}[connective](a, b)
}

// An Exhaustive numbers every formula of the nine constructors up to a size, smaller ones first.
type Exhaustive struct {
	leaves []*formula.Formula
	counts []int64 // by size
	total  int64
}

// NewExhaustive numbers the formulas of up to size symbols over so many atoms.
func NewExhaustive(size, atoms int) (*Exhaustive, error) {
	e := &Exhaustive{leaves: append([]*formula.Formula{formula.False(), formula.True()}, Atoms(atoms)...), counts: []int64{0}}
	for s := 1; s <= size; s++ {
		count := 2 * float64(e.counts[s-1])
		if s == 1 {
			count = float64(len(e.leaves))
		}
		for left := 1; left < s-1; left++ {
			count += 4 * float64(e.counts[left]) * float64(e.counts[s-1-left])
		}
		if count > math.Ldexp(1, 52) { // below this a float64 counts exactly
			return nil, errors.New("there are more than 2^52 such formulas")
		}
		e.counts, e.total = append(e.counts, int64(count)), e.total+int64(count)
	}
	return e, nil
}

// Len is the number of formulas.
func (e *Exhaustive) Len() int64 { return e.total }

// At returns a formula by its number, from 0.
func (e *Exhaustive) At(number int64) *formula.Formula {
	size := 1
	for ; number >= e.counts[size]; size++ {
		number -= e.counts[size]
	}
	return e.ofSize(size, number)
}

func (e *Exhaustive) ofSize(size int, number int64) *formula.Formula {
	switch smaller := e.counts[size-1]; {
	case size == 1:
		return e.leaves[number]
	case number < smaller:
		return formula.Not(e.ofSize(size-1, number))
	case number < 2*smaller:
		return formula.Box(e.ofSize(size-1, number-smaller))
	default:
		number -= 2 * smaller
	}
	connective, left := int(number%4), 1
	for number /= 4; number >= e.counts[left]*e.counts[size-1-left]; left++ {
		number -= e.counts[left] * e.counts[size-1-left]
	}
	return connect(connective, e.ofSize(left, number%e.counts[left]), e.ofSize(size-1-left, number/e.counts[left]))
}
