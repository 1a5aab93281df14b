// Package sat is an incremental CDCL solver for very many small questions about
// one set of clauses. It differs from a general solver in three ways: a [Guide]
// makes the decisions and says when enough is assigned; a failure names the
// assumptions that it used; and each learned clause is logged with the clauses
// that give it by unit propagation.
package sat

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// A Literal is twice a variable, plus one if it is negated.
type Literal = formula.Literal

// A Guide chooses what to decide.
type Guide interface {
	// Next is called after propagation, at the given level, which is 1 when only
	// the assumptions are set. It returns an unassigned literal to decide, or
	// false if the assignment is enough. A level no higher than the last one's
	// means that the solver went back to that level.
	Next(level int) (Literal, bool)
}

// A Log numbers the clauses that the solver learns. It must copy what it keeps.
type Log interface {
	// Learn records that the clause follows by propagating the numbered clauses in order.
	Learn(clause []Literal, hints []int32) (number int32)
}

// A variable's record is filled in when it is assigned.
type variable struct {
	level  int32
	reason ref // at level 0, the number of its unit clause; if assumed, ^ its index
}

// A Solver holds clauses that are satisfiable together.
type Solver struct {
	clauses
	log   Log
	meter *budget.Meter

	value  []int8 // of each literal: 1, -1, or 0 if unassigned
	phase  []int8 // of each variable, its last value
	vars   []variable
	trail  []Literal
	levels []int32 // where each level from 1 starts on the trail
	head   int     // the first literal on the trail that is not yet propagated

	pace pace
	analysis
	activity activity
}

// New returns a solver over so many variables. define gives the first clauses,
// each with its number for the log and no variable twice; it is called twice.
func New(variables int, define func(add func(number int32, clause ...Literal)), log Log, meter *budget.Meter) *Solver {
	s := &Solver{log: log, meter: meter, value: make([]int8, 2*variables), phase: make([]int8, variables),
		vars: make([]variable, variables), trail: make([]Literal, 0, variables)}
	s.seen = make([]uint8, variables)
	s.reserve(variables, define)
	var units []Literal
	define(func(number int32, clause ...Literal) {
		if len(clause) == 1 {
			units = append(units, clause[0], Literal(number))
		} else {
			s.attach(s.store(clause, number, permanent))
		}
	})
	for i := 0; i < len(units); i += 2 {
		s.Add(units[i:i+1], int32(units[i+1]))
	}
	return s
}

// Value is 1 if l is true, -1 if it is false, and 0 if it is unassigned.
func (s *Solver) Value(l Literal) int8 { return s.value[l] }

// Add adds a clause with no repeated literal for good, and drops the assignment.
func (s *Solver) Add(clause []Literal, number int32) {
	s.backtrack(0)
	if slices.ContainsFunc(clause, func(l Literal) bool { return s.value[l] > 0 }) {
		return
	}
	r := s.store(clause, number, permanent)
	literals, open := s.literals(r), 0
	for i, l := range literals {
		if s.value[l] == 0 {
			literals[i], literals[open] = literals[open], l
			open++
		}
	}
	if open > 1 {
		s.attach(r)
		return
	}
	s.assign(literals[0], r)
	s.settle()
}

// settle propagates at level 0, and gives each new literal a unit clause of its
// own, so that later hints cite it in one step.
func (s *Solver) settle() {
	first := s.head
	if s.propagate() != noClause {
		panic("sat: the clauses contradict each other")
	}
	for i := first; i < len(s.trail); i++ {
		v := &s.vars[s.trail[i].ID()]
		s.hints = s.hints[:0]
		for _, l := range s.literals(v.reason) {
			if l != s.trail[i] {
				s.hints = append(s.hints, int32(s.vars[l.ID()].reason))
			}
		}
		if number := s.number(v.reason); len(s.hints) == 0 {
			v.reason = ref(number)
		} else {
			v.reason = ref(s.log.Learn(s.trail[i:i+1], append(s.hints, number)))
		}
	}
}

func (s *Solver) assign(l Literal, reason ref) {
	s.value[l], s.value[l.Not()] = 1, -1
	s.vars[l.ID()] = variable{int32(len(s.levels)), reason}
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	start := int(s.levels[level])
	for _, l := range s.trail[start:] {
		s.value[l], s.value[l.Not()], s.phase[l.ID()] = 0, 0, int8(1-2*(l&1))
	}
	if s.activity.on {
		s.activity.release(s.trail[start:])
	}
	s.trail, s.levels, s.head = s.trail[:start], s.levels[:level], start
}
