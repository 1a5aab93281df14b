package answer

import (
	"context"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/semantics"
)

// An Arithmetic is a formula read as a statement about Peano arithmetic.
type Arithmetic struct {
	Formula    *formula.Formula
	Reading    string
	Provable   bool // PA proves every instance
	AlwaysTrue bool
	// Letterless is nil if the formula has an atom.
	Letterless *provability.NormalForm
}

// Explain reads a formula in arithmetic.
func Explain(ctx context.Context, q Question) (*Arithmetic, error) {
	f := q.Formula
	options := provability.Options{MaxSteps: q.MaxSteps}
	reading, err := provability.Reading(f)
	if err != nil { // it is too long, and the rest can still be said
		reading = "(" + err.Error() + ")"
	}
	provable, err := provability.Provable(ctx, f, options)
	if err != nil {
		return nil, err
	}
	a := &Arithmetic{Formula: f, Reading: reading, Provable: provable, AlwaysTrue: provable}
	if !provable {
		a.AlwaysTrue, err = provability.AlwaysTrue(ctx, f, options)
		if err != nil {
			return nil, err
		}
	}
	if len(formula.Subformulas(f).WithOp(formula.OpAtom)) == 0 {
		a.Letterless, err = provability.Letterless(ctx, f, options)
	}
	return a, err
}

// Says is the reading, as a sentence.
func (a *Arithmetic) Says() string { return "It says: " + a.Reading + "." }

// NormalForm names the normal form of a letterless formula.
func (a *Arithmetic) NormalForm(s Style) string {
	return s.Sprintf("Its normal form is %s.", s.Formula(a.Letterless.Formula))
}

// OnlyGL is the refusal of something that is about provability, and nil in GL.
func OnlyGL(what string, logic semantics.Logic) error {
	if logic == semantics.GL {
		return nil
	}
	return fmt.Errorf("%s is about provability, so it is for GL only, not %s", what, logic)
}

// Standing says whether PA proves the formula, and whether it is true.
func (a *Arithmetic) Standing(s Style) []string {
	every, some := "every instance", "Some instance"
	if a.Letterless != nil {
		every, some = "it", "It"
	}
	reflection := s.Sprintf("□%[1]s → %[1]s for its subformulas □%[1]s", unusedName(formula.Subformulas(a.Formula), "B"))
	switch {
	case a.Provable:
		return []string{s.Sprintf("PA proves %s, as GL does. So it is always true.", every)}
	case a.AlwaysTrue:
		return []string{
			s.Sprintf("It is always true, as GL proves it from %s.", reflection),
			s.Sprintf("But PA does not prove %s, as it is no theorem of GL.", every),
		}
	default:
		return []string{
			s.Sprintf("%s is false, as GL does not prove it even from %s.", some, reflection),
			s.Sprintf("So PA does not prove %s.", every),
		}
	}
}

// Heights says where a letterless formula holds.
func (a *Arithmetic) Heights() string {
	var ranges []string
	for _, r := range a.Letterless.Heights {
		ranges = append(ranges, rangeInWords(r))
	}
	if ranges == nil {
		return "It holds at no height."
	}
	return "It holds at the worlds of height " + strings.Join(ranges, ", ") + "."
}

func rangeInWords(r provability.Range) string {
	switch r.To {
	case provability.Unbounded:
		return fmt.Sprint(r.From, " and up")
	case r.From + 1:
		return fmt.Sprint(r.From)
	default:
		return fmt.Sprint(r.From, " to ", r.To-1)
	}
}
