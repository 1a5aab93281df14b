package answer

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A Survey is one question, answered in every modal logic.
type Survey struct {
	Question Question
	Reports  []*Report
	// Fault is set if a check failed in some logic, or the verdicts do not respect the inclusions.
	Fault error
}

// CheckInEveryLogic has one report for each modal logic, whichever the question names.
func CheckInEveryLogic(ctx context.Context, q Question) *Survey {
	s := &Survey{Question: q}
	for _, logic := range semantics.Logics() {
		q.Logic = logic
		report := Check(ctx, q)
		s.Reports = append(s.Reports, report)
		if report.Fault != nil {
			s.Fault = report.Fault
		}
	}
	for _, refuted := range s.with(semantics.Invalid) {
		if weaker := posed.Below(refuted, s.with(semantics.Valid)); len(weaker) > 0 {
			s.Fault = fault("the formula is valid in " + weaker[0].String() + " but not in " + refuted.String() + ", which is stronger")
		}
	}
	return s
}

// with lists the logics that have a verdict.
func (s *Survey) with(v semantics.Verdict) (logics []semantics.Logic) {
	for _, report := range s.Reports {
		if report.Verdict == v {
			logics = append(logics, report.Logic)
		}
	}
	return logics
}

// Weakest lists the logics in which the formula is valid, and is not known to be in any weaker one.
// It is complete unless a logic that extends none of them has no verdict.
func (s *Survey) Weakest() (weakest []semantics.Logic, complete bool) {
	valid := s.with(semantics.Valid)
	mayBeWeakest := func(open semantics.Logic) bool { return len(posed.Below(open, valid)) == 0 }
	return posed.Weakest(valid), !slices.ContainsFunc(s.with(semantics.Unknown), mayBeWeakest)
}

// Summary says in which weakest logics the formula holds.
func (s *Survey) Summary() string {
	weakest, complete := s.Weakest()
	var names []string
	for _, logic := range weakest {
		names = append(names, logic.String())
	}
	var sentence string
	switch {
	case s.Fault != nil:
		return "A check failed, so nothing is said of the weakest logics."
	case len(weakest) == 0:
		sentence = "It holds in none of these logics"
	case weakest[0] == semantics.K:
		return "It holds in K, and so in every one of these logics."
	case len(weakest) == 1:
		sentence = "The weakest logic in which it holds is " + names[0]
	default:
		sentence = "The weakest logics in which it holds are " + inWords(names)
	}
	if !complete {
		sentence += ", of those that gave an answer"
	}
	return sentence + "."
}

// Picture draws the cube.
func (s *Survey) Picture(o render.Options) (*render.Picture, error) {
	if s.Fault != nil {
		return nil, errDisagreement
	}
	verdicts := map[semantics.Logic]semantics.Verdict{}
	for _, report := range s.Reports {
		verdicts[report.Logic] = report.Verdict
	}
	return render.Cube(s.Question.Formula, verdicts, s.Question.drawing(o))
}
