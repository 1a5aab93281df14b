package loeb

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A Rejection says why saved evidence does not show what it claims.
type Rejection struct {
	Cause error // a [*proof.Error], if a step is wrong
}

func (r *Rejection) Error() string { return r.Cause.Error() }

// Unwrap returns the cause.
func (r *Rejection) Unwrap() error { return r.Cause }

// Verify rechecks saved evidence, with no search. data is the JSON of an
// [Answer], or of any other result with a countermodel. It returns the statement
// and the evidence that were verified. The error is a [*Rejection] if the
// evidence is wrong or missing; any other means that data cannot be read, or
// that ctx ended.
func Verify(ctx context.Context, data []byte) (*Answer, error) {
	var file struct {
		Version      *int               `json:"version"`
		Formula      *string            `json:"formula"`
		Logic        semantics.Logic    `json:"logic"`
		Verdict      *semantics.Verdict `json:"verdict"`
		Proof        *json.RawMessage   `json:"proof"`
		Countermodel *json.RawMessage   `json:"countermodel"`
		Model        *json.RawMessage   `json:"model"` // a canonical model has its root at ¬A
	}
	if err := jsonio.Read(data, &file); err != nil {
		return nil, err
	}
	if err := jsonio.CheckVersion(file.Version); err != nil {
		return nil, err
	}
	if file.Formula == nil || file.Verdict == nil {
		return nil, errors.New(`saved evidence has a "formula" and a "verdict"; make it with loeb prove -o FILE.json`)
	}
	f, err := formula.Parser{Logic: file.Logic.String()}.Parse(*file.Formula)
	if err != nil {
		return nil, fmt.Errorf(`in "formula": %w`, err)
	}
	a := &Answer{Formula: f, Logic: file.Logic, Verdict: *file.Verdict}
	if file.Countermodel == nil {
		file.Countermodel = file.Model
	}
	switch {
	case a.Verdict == semantics.Valid && file.Proof != nil:
		if a.Proof, err = proof.Unmarshal(*file.Proof); err == nil {
			err = a.Proof.Check(ctx, f, a.Logic)
		}
	case a.Verdict == semantics.Invalid && file.Countermodel != nil:
		a.Countermodel = new(semantics.Model)
		if err = a.Countermodel.UnmarshalJSON(*file.Countermodel); err == nil {
			err = a.Countermodel.Refutes(ctx, f, a.Logic)
		}
	case a.Verdict == semantics.Valid:
		err = errors.New("the verdict is valid, but there is no proof; loeb prove --proof certificate gives one")
	case a.Verdict == semantics.Invalid:
		err = errors.New("the verdict is invalid, but there is no countermodel; loeb prove --countermodel gives one")
	default:
		err = errors.New("the verdict is unknown, so there is nothing to verify")
	}
	switch {
	case err == nil:
		return a, nil
	case budget.Reached(ctx, err):
		return nil, err
	default:
		return nil, &Rejection{err}
	}
}
