package sat

import (
	"cmp"
	"slices"
)

// A ref is the place of a clause in the arena.
type ref int32

const noClause ref = -1 << 31

// In the arena a clause is these fields, then its literals.
const (
	sizeField = iota
	numberField
	glueField // the levels that it spanned when learned; lower is better
	usedField // the last reduction before which it took part in a conflict
	nextField // where the last search for a watch ended
	header
)

const (
	permanent   = 0    // the glue of a clause that is never dropped
	firstReduce = 2000 // learned clauses before the first reduction
	reduceStep  = 300
	goodGlue    = 2 // nor is a learned one this good (Audemard and Simon, 2009)
)

// A watch sits on the list of one of a clause's first two literals.
type watch struct {
	blocker Literal // another of its literals; if that is true, the clause needs no look
	clause  ref     // negated, as ^clause, if the blocker is the only other literal
}

type clauses struct {
	arena      []Literal
	watches    [][]watch
	learned    int // since the last reduction
	reductions int
}

// reserve gives the arena and all the watch lists one allocation each.
func (c *clauses) reserve(variables int, define func(add func(int32, ...Literal))) {
	counts, size := make([]int32, 2*variables), 0
	define(func(_ int32, clause ...Literal) {
		size += len(clause) + header
		for _, l := range clause {
			counts[l]++
		}
	})
	c.arena, c.watches = make([]Literal, 0, size+size/4+64), make([][]watch, len(counts))
	total := 0
	for _, n := range counts {
		total += int(n) + 1
	}
	slab := make([]watch, total)
	for l, n := range counts {
		c.watches[l], slab = slab[:0:n+1], slab[n+1:]
	}
}

func (c *clauses) store(literals []Literal, number int32, glue int) ref {
	r := ref(len(c.arena))
	c.arena = append(append(c.arena, Literal(len(literals)), Literal(number), Literal(glue), Literal(c.reductions), 2), literals...)
	return r
}

func (c *clauses) literals(r ref) []Literal { return c.arena[r+header:][:c.arena[r+sizeField]] }

func (c *clauses) number(r ref) int32 { return int32(c.arena[r+numberField]) }

func (c *clauses) attach(r ref) {
	literals := c.literals(r)
	if len(literals) == 2 {
		r = ^r
	}
	c.watches[literals[0]] = append(c.watches[literals[0]], watch{literals[1], r})
	c.watches[literals[1]] = append(c.watches[literals[1]], watch{literals[0], r})
}

// crowded reports whether a reduction is due, and worth its pass over the arena.
func (c *clauses) crowded() bool {
	return c.learned > max(firstReduce+reduceStep*c.reductions, len(c.watches)/8)
}

// reduce drops the worse half of the learned clauses. It runs at level 0,
// where no clause is a reason.
func (s *Solver) reduce() {
	var candidates []ref
	for r := ref(0); int(r) < len(s.arena); r += header + ref(s.arena[r+sizeField]) {
		if s.arena[r+glueField] > goodGlue {
			candidates = append(candidates, r)
		}
	}
	slices.SortFunc(candidates, func(a, b ref) int {
		return cmp.Or(cmp.Compare(s.arena[a+usedField], s.arena[b+usedField]),
			cmp.Compare(s.arena[b+glueField], s.arena[a+glueField]),
			cmp.Compare(s.arena[b+sizeField], s.arena[a+sizeField]), cmp.Compare(a, b))
	})
	const dropped = -1
	for _, r := range candidates[:len(candidates)/2] {
		s.arena[r+glueField] = dropped
	}
	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	old := s.arena
	for s.arena = s.arena[:0]; len(old) > 0; {
		clause := old[:header+old[sizeField]]
		old = old[len(clause):]
		if clause[glueField] != dropped && !slices.ContainsFunc(clause[header:], func(l Literal) bool { return s.value[l] > 0 }) {
			s.arena = append(s.arena, clause...)
			s.attach(ref(len(s.arena) - len(clause)))
		}
	}
	s.learned = 0
	s.reductions++
}
