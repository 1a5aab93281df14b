package sat

import "slices"

// An Outcome is the end of one call of [Solver.Solve].
type Outcome uint8

// The outcomes of a question.
const (
	Stopped   Outcome = iota // the budget ran out or the context ended, and the meter's Err says which
	Satisfied                // the guide asks for no more, and no clause is false
	Refuted                  // the clauses contradict the assumptions, and [Solver.Refutation] says how
)

// Solve looks for an assignment that makes the assumptions true and that the guide
// accepts. The assignment stays in place until the next call of Solve or Add.
func (s *Solver) Solve(assumptions []Literal, guide Guide) Outcome {
	return s.SolveWithHelp(assumptions, guide, 0, nil)
}

// helpGrowth is how many times as many conflicts a question has had at one call for help as at the last.
const helpGrowth = 4

// SolveWithHelp is Solve, but calls help once the question has had so many conflicts, and again
// as they grow. help may ask other questions and add clauses. With no patience it is never called.
func (s *Solver) SolveWithHelp(assumptions []Literal, guide Guide, patience int, help func(assumptions []Literal)) Outcome {
	conflicts := 0
	defer s.activity.stop()
	s.backtrack(0)
	s.pace = newPace()
	for s.meter.Spend(s.stepCost) {
		if len(s.levels) == 0 { // at the start, after a restart, or after learning a unit clause
			consistent := s.assume(assumptions)
			if !consistent {
				return Refuted
			}
		}
		conflict := s.propagate()
		switch {
		case conflict != noClause && len(s.levels) == 1: // no decision is to blame
			s.hints = s.hints[:0]
			s.core = s.core[:0]
			s.explain(conflict)
			s.unmark()
			return Refuted
		case conflict != noClause:
			conflicts++
			s.learn(conflict)
			s.pace.count(s.clause)
			if s.activity.on {
				s.activity.age()
			}
		case patience > 0 && conflicts >= patience:
			patience *= helpGrowth
			s.interrupt(func() { help(assumptions) })
		case s.pace.restartIsDue():
			s.restart()
		default:
			suggestion, more := guide.Next(len(s.levels))
			if !more {
				return Satisfied
			}
			s.decide(suggestion)
		}
	}
	return Stopped
}

// interrupt does other work in the middle of a question, which then goes on from level 0 at its own pace.
func (s *Solver) interrupt(work func()) {
	s.backtrack(0)
	pace, wasTrue, scores := s.pace, slices.Clone(s.wasTrue), s.activity
	s.activity = activity{}
	work()
	s.backtrack(0)
	s.pace, s.wasTrue, s.activity = pace, wasTrue, scores
}

// Refutation says why the last Solve was refuted: from the assumptions at the
// indexes in core, propagating the hints reaches a contradiction. Both are good
// until the next call of Solve or Add.
func (s *Solver) Refutation() (core, hints []int32) { return s.core, s.hints }

// assume opens level 1 with the assumptions. If one is false already, it records
// the refutation and returns false.
func (s *Solver) assume(assumptions []Literal) bool {
	if s.contradicted {
		s.core = s.core[:0]
		s.hints = append(s.hints[:0], s.emptyClause)
		return false
	}
	if s.crowded() {
		s.reduce()
	}
	s.openLevel()
	for i, l := range assumptions {
		switch s.value[l] {
		case Unassigned:
			s.assign(l, assumedAt(i))
		case False:
			s.hints = s.hints[:0]
			s.core = append(s.core[:0], int32(i))
			s.explainVariable(l.ID())
			s.unmark()
			return false
		}
	}
	return true
}

// restart drops the assignment. A question that gets this far is a hard one, so
// its variables are scored from now on.
func (s *Solver) restart() {
	s.backtrack(0)
	if !s.activity.on {
		s.activity.start(len(s.vars))
	}
	s.pace.advance()
}

// decide opens a level with the guide's suggestion. In activity's turn it takes
// instead the most active unassigned variable, with the value that it last had.
func (s *Solver) decide(suggestion Literal) {
	decision := suggestion
	for s.pace.turn == byActivity && len(s.activity.heap) > 0 {
		v := s.activity.pop()
		if s.value[v.Is(true)] == Unassigned {
			decision = v.Is(s.wasTrue[v])
			break
		}
	}
	s.openLevel()
	s.assign(decision, noClause)
}
