package sat

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// The marks on a variable during the analysis of one conflict.
const (
	inClause  = 1 << iota // it is in the clause, or was resolved away
	removable             // the clause implies it
	essential             // the clause does not
	explained             // the hints give it, or it is assumed
)

// maxMinimizeDepth bounds the search for a literal that the others imply.
const maxMinimizeDepth = 100

type analysis struct {
	seen   []uint8
	marked []formula.ID
	clause []Literal
	hints  []int32
	core   []int32
}

func (a *analysis) mark(v formula.ID, mark uint8) {
	if a.seen[v] == 0 {
		a.marked = append(a.marked, v)
	}
	a.seen[v] |= mark
}

func (a *analysis) unmark() {
	for _, v := range a.marked {
		a.seen[v] = 0
	}
	a.marked = a.marked[:0]
}

// learn resolves a conflict above level 1 to its first unique implication
// point, logs the clause, goes back, and asserts it.
func (s *Solver) learn(conflict ref) {
	s.resolve(conflict)
	s.clause = s.clause[:1+len(slices.DeleteFunc(s.clause[1:], func(l Literal) bool { return s.implied(l.ID(), 0) }))]
	for _, l := range s.clause {
		s.mark(l.ID(), explained)
	}
	s.hints = s.hints[:0]
	s.explain(conflict)
	number := s.log.Learn(s.clause, s.hints)
	s.meter.Spend(len(s.marked))
	s.unmark()
	if len(s.clause) == 1 {
		s.Add(s.clause, number)
		return
	}
	slices.SortFunc(s.clause[1:], func(a, b Literal) int { return int(s.vars[b.ID()].level - s.vars[a.ID()].level) })
	glue := 1
	for i, l := range s.clause[1:] {
		if s.vars[l.ID()].level != s.vars[s.clause[i].ID()].level {
			glue++
		}
	}
	// Assumptions share a level, so a long clause can have little glue.
	r := s.store(s.clause, number, glue+len(s.clause)/16)
	s.learned++
	s.backtrack(int(s.vars[s.clause[1].ID()].level))
	s.attach(r)
	s.assign(s.clause[0], r)
}

// resolve leaves in s.clause one literal of the current level, then the others.
func (s *Solver) resolve(conflict ref) {
	s.clause = append(s.clause[:0], 0)
	pending, position := 0, len(s.trail)
	for r := conflict; ; r = s.vars[s.trail[position].ID()].reason {
		s.arena[r+usedField] = Literal(s.reductions + 1)
		for _, l := range s.literals(r) {
			v := l.ID()
			if s.seen[v] != 0 || s.vars[v].level == 0 {
				continue
			}
			if s.mark(v, inClause); s.activity.on {
				s.activity.bump(v)
			}
			if int(s.vars[v].level) == len(s.levels) {
				pending++
			} else {
				s.clause = append(s.clause, l)
			}
		}
		for position--; s.seen[s.trail[position].ID()] == 0; {
			position--
		}
		if pending--; pending == 0 {
			s.clause[0] = s.trail[position].Not()
			return
		}
	}
}

// implied reports whether the rest of the clause forces v (Sörensson and Biere, 2009).
func (s *Solver) implied(v formula.ID, depth int) bool {
	switch {
	case s.vars[v].level == 0 || depth > 0 && s.seen[v]&(inClause|removable) != 0:
		return true
	case s.vars[v].reason < 0 || s.seen[v]&essential != 0 || depth > maxMinimizeDepth:
		return false
	}
	for _, l := range s.literals(s.vars[v].reason) {
		if l.ID() != v && !s.implied(l.ID(), depth+1) {
			s.mark(v, essential)
			return false
		}
	}
	s.mark(v, removable)
	return true
}

// explain appends hints that make a clause propagate, then the clause itself.
// It stops at the variables that are explained, and adds to the core the
// assumptions that it reaches.
func (s *Solver) explain(r ref) {
	for _, l := range s.literals(r) {
		if s.seen[l.ID()]&explained == 0 {
			s.explainVariable(l.ID())
		}
	}
	s.hints = append(s.hints, s.number(r))
}

func (s *Solver) explainVariable(v formula.ID) {
	s.mark(v, explained)
	switch reason := s.vars[v].reason; {
	case s.vars[v].level == 0:
		s.hints = append(s.hints, int32(reason))
	case reason < 0:
		s.core = append(s.core, int32(^reason))
	default:
		s.explain(reason)
	}
}
