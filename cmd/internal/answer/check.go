package answer

import (
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A Report is what all four engines found.
type Report struct {
	*loeb.Report
	// Fault is set if a check failed. The report then has no verdict, and lists the problems.
	Fault error

	question Question
}

// Check decides a formula with every engine.
func Check(ctx context.Context, q Question) *Report {
	report, err := EnginesOf(ctx).Check(ctx, q.Formula, q.options())
	if report.Canonical != nil {
		q.noteContradiction(report.Canonical)
	}
	return &Report{Report: report, Fault: err, question: q}
}

// noteContradiction says so if the canonical model shows that the premises hold in no model.
func (q Question) noteContradiction(m *canonical.Model) {
	if m.Len() == 0 && q.Notes != nil {
		q.Notes.Remark(fmt.Sprintf("the global premises hold in no model of %s, so every formula follows from them", q.Logic))
	}
}

// Question is the one that was asked.
func (r *Report) Question() Question { return r.question }

// Answered counts the engines that gave a verdict.
func (r *Report) Answered() int {
	answered := 0
	for _, e := range r.Engines {
		if e.Verdict != semantics.Unknown {
			answered++
		}
	}
	return answered
}

// Consensus sums up the engines.
func (r *Report) Consensus() string {
	switch answered := r.Answered(); {
	case !r.Agreement():
		return "THE ENGINES DISAGREE. This is a fault in loeb, and no verdict is given"
	case answered == len(r.Engines):
		return "All engines agree"
	case answered > 1:
		return fmt.Sprintf("The %d engines that answered agree", answered)
	case answered == 1:
		return "One engine answered"
	default:
		return "No engine answered"
	}
}

// Finding says what one engine found.
func (r *Report) Finding(s Style, e loeb.EngineReport) string {
	switch {
	case IsFault(e.Stopped):
		return "failed its check"
	case e.Verdict == semantics.Unknown:
		return fmt.Sprint("stepped aside: ", e.Stopped)
	case !r.Agreement():
		return "says " + e.Verdict.String()
	case e.Engine == loeb.EngineSequent && r.Derivation != nil:
		return ProofName(r.Derivation, r.Logic) + ", replayed"
	case e.Engine == loeb.EngineSequent:
		return "open branch in " + calculusName(r.Logic)
	case e.Engine == loeb.EngineLemma && r.Certificate != nil:
		return ProofName(r.Certificate, r.Logic) + ", checked"
	case e.Engine == loeb.EngineLemma && r.Compact != nil:
		return CompactName(r.Compact) + ", checked"
	case e.Engine == loeb.EngineLemma:
		return "countermodel, rechecked"
	case e.Engine == loeb.EngineCanonical:
		return r.canonicalFinding(s)
	default:
		return r.enumerationFinding(s)
	}
}

func (r *Report) canonicalFinding(s Style) string {
	const tooLarge = "the whole model is too large to list; "
	switch {
	case r.Canonical != nil:
		return refutingWorlds(s, r.Canonical) + "; the truth lemma holds"
	case r.Needed != nil:
		return tooLarge + "the truth lemma holds on its needed part, of " + plural.Of(r.Needed.Len(), "world")
	default:
		return s.Sprintf(tooLarge + "¬A is inconsistent, so no world is needed")
	}
}

func (r *Report) enumerationFinding(s Style) string {
	e := r.Enumeration
	switch {
	case e.ClassCount() == nil:
		return fmt.Sprint("settled by the frames that it tried; the classes stepped aside: ", e.Stopped)
	case r.Symbolic != nil || !r.Matched:
		return coverage(s, e)
	case e.Classes.Len() == 1:
		return coverage(s, e) + " and matches the canonical world"
	default:
		return coverage(s, e) + " and match the canonical worlds"
	}
}

// SymbolicFinding says how the worlds were compared with the classes, if not as lists. It is empty otherwise.
func (r *Report) SymbolicFinding() string {
	const same = "The classes are the canonical worlds, shown symbolically: the truth lemma holds on them, and "
	switch {
	case r.Symbolic == nil || !r.Agreement():
		return ""
	case r.Symbolic.Stopped != nil:
		return fmt.Sprint("The classes were not matched with the canonical worlds: ", r.Symbolic.Stopped, ".")
	case r.Symbolic.Clauses == 0:
		return same + "there is no other set."
	default:
		return same + "each other set is refuted by a checked proof (" + plural.Of(r.Symbolic.Clauses, "clause") + ")."
	}
}

// Heading names the countermodel by what is known of its size.
func (r *Report) Heading() string { return countermodelHeading(r.Minimal, r.FewestWorlds) }

// CountermodelSize says how small a countermodel can be. With none, it gives the limit that was reached, if any.
func (r *Report) CountermodelSize() string {
	switch {
	case r.Compact != nil:
		return "too large to list"
	case r.Countermodel == nil:
		return statement.Reason(r.Stopped)
	case r.Minimal || r.FewestWorlds:
		return plural.Of(r.Countermodel.Len(), "world")
	default:
		return "at most " + plural.Of(r.Countermodel.Len(), "world")
	}
}

// Picture draws the countermodel, or a theorem's canonical model.
func (r *Report) Picture(ctx context.Context, o render.Options) (*render.Picture, error) {
	switch {
	case !r.Agreement():
		return nil, errDisagreement
	case r.Countermodel != nil:
		return render.Countermodel(ctx, r.Countermodel, r.Formula, r.question.drawing(o))
	case r.Compact != nil:
		return r.question.partPicture(r.Compact, o)
	default:
		return r.question.theoremPicture(r.Canonical, o), nil
	}
}

var errDisagreement = errors.New("the engines disagree")

// maxTheoremWorlds is the largest canonical model that is drawn unasked.
const maxTheoremWorlds = 64

// theoremPicture draws the canonical model, if there is one of a size to look at.
func (q Question) theoremPicture(model *canonical.Model, o render.Options) *render.Picture {
	o = q.drawing(o)
	if model != nil && model.Len() > 0 && model.Len() <= maxTheoremWorlds {
		if picture, err := render.Canonical(model, nil, o); err == nil {
			q.Notes.Remark("a theorem has no countermodel, so the picture shows its canonical model")
			return picture
		}
	}
	q.Notes.Remark("a theorem has no countermodel, so the picture only states it")
	return render.Theorem(q.Formula, o)
}
