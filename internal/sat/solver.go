// Package sat is an incremental CDCL solver for very many small questions about
// one set of clauses. It differs from a general solver in three ways: a [Guide]
// makes the decisions and says when enough is assigned; a failure names the
// assumptions that it used; and each learned clause is logged with the clauses
// that give it by unit propagation.
//
// Level 0 holds what the clauses force by themselves. Level 1 holds all the
// assumptions of a question, and each decision opens one more level.
package sat

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// A Literal is twice a variable, plus one if it is negated.
type Literal = formula.Literal

// The values that a literal can have.
const (
	False      int8 = -1
	Unassigned int8 = 0
	True       int8 = 1
)

// A Guide chooses what to decide.
type Guide interface {
	// Next is called after propagation, at the given level, which is 1 when only
	// the assumptions are set. It returns an unassigned literal to decide, or
	// false if the assignment is enough. A level no higher than the last one's
	// means that the solver went back to that level. On a hard question the solver
	// may decide another literal than the one that Next returns.
	Next(level int) (Literal, bool)
}

// A Log numbers the clauses that the solver learns. It must copy what it keeps.
type Log interface {
	// Learn records that the clause follows by propagating the numbered clauses in order.
	Learn(clause []Literal, hints []int32) (number int32)
}

// A variable records when and why it was assigned.
type variable struct {
	level int32
	// reason is the clause that forced the value, with three exceptions. A decision
	// has noClause. An assumption has its index, as assumedAt writes it. At level 0
	// it is the log's number for the unit clause that states the value.
	reason ref
}

// assumedAt is the reason of the assumption at an index. It is negative, as no
// place of a clause is.
func assumedAt(index int) ref { return ^ref(index) }

// assumptionIndex undoes assumedAt.
func (v variable) assumptionIndex() int32 { return int32(^v.reason) }

// isForced reports whether a clause gave the value, and not a decision or an assumption.
func (v variable) isForced() bool { return v.reason >= 0 }

// unitNumber is the number of the unit clause of a variable at level 0.
func (v variable) unitNumber() int32 { return int32(v.reason) }

// A Solver holds clauses. If they contradict each other, it refutes every question.
type Solver struct {
	clauses
	log      Log // nil in a plain solver
	meter    *budget.Meter
	stepCost int // the meter's steps in one of the solver's

	contradicted bool  // the clauses have no model
	emptyClause  int32 // the log's number for the clause that says so

	value   []int8 // by literal: True, False or Unassigned
	wasTrue []bool // by variable, the value that it last had
	vars    []variable
	trail   []Literal // the true literals, in the order of their assignment
	levels  []int32   // where each level from 1 starts on the trail
	head    int       // the first literal on the trail that is not yet propagated

	pace pace
	analysis
	activity activity
}

// New returns a solver over so many variables. define gives the first clauses,
// each with its number for the log and no variable twice; it is called twice.
func New(variables int, define func(add func(number int32, clause ...Literal)), log Log, meter *budget.Meter) *Solver {
	s := &Solver{
		log:      log,
		meter:    meter,
		stepCost: 1,
		value:    make([]int8, 2*variables),
		wasTrue:  make([]bool, variables),
		vars:     make([]variable, variables),
		trail:    make([]Literal, 0, variables),
	}
	s.marks = make([]uint8, variables)
	s.reserve(variables, define)

	// Unit clauses wait until all the others are watched, so that they propagate through them.
	type unit struct {
		literal Literal
		number  int32
	}
	var units []unit
	define(func(number int32, clause ...Literal) {
		if len(clause) == 1 {
			units = append(units, unit{literal: clause[0], number: number})
		} else {
			s.attach(s.store(clause, number, permanent))
		}
	})
	for _, u := range units {
		s.Add([]Literal{u.literal}, u.number)
	}
	return s
}

// Value returns True, False or Unassigned.
func (s *Solver) Value(l Literal) int8 { return s.value[l] }

func (s *Solver) isSatisfied(clause []Literal) bool {
	return slices.ContainsFunc(clause, func(l Literal) bool { return s.value[l] == True })
}

func (s *Solver) levelOf(l Literal) int32 { return s.vars[l.ID()].level }

// Add adds a clause for good, and drops the assignment. The clause must repeat no literal.
func (s *Solver) Add(clause []Literal, number int32) {
	s.backtrack(0)
	if s.contradicted || s.isSatisfied(clause) {
		return
	}
	r := s.store(clause, number, permanent)
	// The unassigned literals move to the front, where the watches go.
	literals := s.literals(r)
	unassigned := 0
	for i, l := range literals {
		if s.value[l] == Unassigned {
			literals[i], literals[unassigned] = literals[unassigned], l
			unassigned++
		}
	}
	switch unassigned {
	case 0:
		s.contradict(r)
	case 1:
		s.assign(literals[0], r)
		s.settle()
	default:
		s.attach(r)
	}
}

// contradict logs the empty clause, given one that is false at level 0.
func (s *Solver) contradict(conflict ref) {
	s.contradicted = true
	if s.log == nil {
		return
	}
	s.hints = s.hints[:0]
	for _, l := range s.literals(conflict) {
		s.hints = append(s.hints, s.vars[l.ID()].unitNumber())
	}
	s.emptyClause = s.log.Learn(nil, append(s.hints, s.number(conflict)))
}

// settle propagates at level 0, and gives each new literal a unit clause of its
// own, so that later hints cite it in one step.
func (s *Solver) settle() {
	first := s.head
	conflict := s.propagate()
	if s.log != nil {
		s.logUnits(first)
	}
	if conflict != noClause {
		s.contradict(conflict)
	}
}

// logUnits numbers the literals of the trail from first on.
func (s *Solver) logUnits(first int) {
	for i := first; i < len(s.trail); i++ {
		v := &s.vars[s.trail[i].ID()]
		s.hints = s.hints[:0]
		for _, l := range s.literals(v.reason) {
			if l != s.trail[i] {
				s.hints = append(s.hints, s.vars[l.ID()].unitNumber())
			}
		}
		number := s.number(v.reason)
		if len(s.hints) > 0 { // the reason is not a unit clause itself
			number = s.log.Learn(s.trail[i:i+1], append(s.hints, number))
		}
		v.reason = ref(number)
	}
}

func (s *Solver) assign(l Literal, reason ref) {
	s.value[l], s.value[l.Not()] = True, False
	s.vars[l.ID()] = variable{level: int32(len(s.levels)), reason: reason}
	s.trail = append(s.trail, l)
}

func (s *Solver) openLevel() { s.levels = append(s.levels, int32(len(s.trail))) }

// backtrack undoes every level above the given one.
func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	start := int(s.levels[level])
	for _, l := range s.trail[start:] {
		s.value[l], s.value[l.Not()] = Unassigned, Unassigned
		s.wasTrue[l.ID()] = l.Positive()
	}
	if s.activity.on {
		s.activity.release(s.trail[start:])
	}
	s.trail = s.trail[:start]
	s.levels = s.levels[:level]
	s.head = start
}
