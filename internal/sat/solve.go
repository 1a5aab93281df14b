package sat

// An Outcome is the end of one call of [Solver.Solve].
type Outcome uint8

// Stopped means that the meter has.
const (
	Stopped Outcome = iota
	Satisfied
	Refuted
)

// Solve looks for an assignment with the assumptions that the guide accepts. It
// stays in place until the next call of Solve or Add.
func (s *Solver) Solve(assumptions []Literal, guide Guide) Outcome {
	defer s.activity.stop()
	s.backtrack(0)
	s.pace = newPace()
	for s.meter.Spend(1) {
		if len(s.levels) == 0 && !s.assume(assumptions) {
			return Refuted
		}
		conflict := s.propagate()
		switch {
		case conflict != noClause && len(s.levels) == 1:
			s.hints, s.core = s.hints[:0], s.core[:0]
			s.explain(conflict)
			s.unmark()
			return Refuted
		case conflict != noClause:
			s.learn(conflict)
			if s.pace.count(s.clause); s.activity.on {
				s.activity.age()
			}
		case s.pace.due():
			if s.backtrack(0); !s.activity.on {
				s.activity.start(len(s.vars))
			}
			s.pace.advance()
		case !s.decide(guide):
			return Satisfied
		}
	}
	return Stopped
}

// Refutation says why the last Solve was refuted: from the assumptions at the
// indexes in core, propagating the hints reaches a contradiction. Both are good
// until the next call of Solve or Add.
func (s *Solver) Refutation() (core, hints []int32) { return s.core, s.hints }

// assume opens level 1, or returns false if an assumption is false already.
func (s *Solver) assume(assumptions []Literal) bool {
	if s.crowded() {
		s.reduce()
	}
	s.levels = append(s.levels, int32(len(s.trail)))
	for i, l := range assumptions {
		if s.value[l] == 0 {
			s.assign(l, ^ref(i))
		} else if s.value[l] < 0 {
			s.hints, s.core = s.hints[:0], append(s.core[:0], int32(i))
			s.explainVariable(l.ID())
			s.unmark()
			return false
		}
	}
	return true
}

// decide opens a level, or returns false if the guide asks for none.
func (s *Solver) decide(guide Guide) bool {
	l, more := guide.Next(len(s.levels))
	if !more {
		return false
	}
	for s.pace.active && len(s.activity.heap) > 0 {
		if v := s.activity.pop(); s.value[v.Is(true)] == 0 {
			l = v.Is(s.phase[v] > 0)
			break
		}
	}
	s.levels = append(s.levels, int32(len(s.trail)))
	s.assign(l, noClause)
	return true
}
