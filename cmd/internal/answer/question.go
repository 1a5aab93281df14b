package answer

import (
	"errors"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A Question is a formula, the logic in which it is asked, and the limits on the work.
type Question struct {
	Formula *formula.Formula
	Global  *formula.Formula // the premises that hold at every world, as one conjunction, or nil
	Logic   semantics.Logic

	// A limit that is 0 is the library's default.
	MaxSteps     int64
	MaxCanonical int
	// Compact is for the askers that can show a compact countermodel.
	Compact loeb.CompactUse

	// Notes takes what the asker should know beside the answer.
	Notes *Notes
}

func (q Question) options() loeb.Options {
	return loeb.Options{Logic: q.Logic, Global: q.Global, MaxSteps: q.MaxSteps, MaxCanonical: q.MaxCanonical, Compact: q.Compact}
}

// drawing adds the premises to the options of a picture.
func (q Question) drawing(o render.Options) render.Options {
	o.Global = q.Global
	return o
}

// QuestionOf is the question that an answer is to.
func QuestionOf(a *loeb.Answer) Question {
	return Question{Formula: a.Formula, Global: a.Global, Logic: a.Logic}
}

// fault reports a check that failed here, above the library.
func fault(problem string) error {
	return &loeb.Fault{Problems: []string{problem}}
}

// IsFault reports whether err says that a check of our own work failed.
func IsFault(err error) bool {
	_, ok := errors.AsType[*loeb.Fault](err)
	return ok
}
