package proof

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/semantics"
)

// A Proof is a [*Derivation], a [*Certificate] or a [*Hilbert].
type Proof interface {
	// Check returns nil if the proof shows that f is a theorem of the logic, and
	// an [*Error] if it does not. Any other error is the end of ctx.
	Check(ctx context.Context, f *formula.Formula, logic semantics.Logic) error
	json.Marshaler
}

// A Rule names a rule of inference, as JSON spells it.
type Rule string

// An Error says which step of a proof is wrong.
type Error struct {
	// Step counts from 0. In a derivation it counts the sequents in preorder.
	Step   int
	Rule   Rule
	Reason string
}

func (e *Error) Error() string {
	if e.Rule == "" {
		return fmt.Sprintf("step %d: %s", e.Step, e.Reason)
	}
	return fmt.Sprintf("step %d (%.20s): %s", e.Step, e.Rule, e.Reason)
}

// Sequent and Hilbert proofs spell their formulas out, and so can be far larger
// than a certificate. Past these limits they are not written.
const (
	maxSpelledBytes = 256 << 20
	maxSpelledDepth = 2000 // encoding/json reads 10,000 levels, and a rule takes two
	bytesPerSymbol  = 4    // a fair guess for ASCII, with spaces and brackets
)

func tooLarge(limit int64, unit string) error {
	return fmt.Errorf("%w; --proof certificate shares its formulas and stays small",
		&budget.Error{What: "written out, the proof takes", Limit: limit, Unit: unit})
}

// Unmarshal reads a proof of any kind from JSON.
func Unmarshal(data []byte) (Proof, error) {
	type skipped struct{}
	var keys struct {
		Clauses, Steps *[]skipped
		Rule           *Rule
	}
	if err := jsonio.Read(data, &keys); err != nil {
		return nil, err
	}
	var p interface {
		Proof
		json.Unmarshaler
	}
	switch {
	case keys.Clauses != nil:
		p = new(Certificate)
	case keys.Steps != nil:
		p = new(Hilbert)
	case keys.Rule != nil:
		p = new(Derivation)
	default:
		return nil, errors.New(`a proof has "clauses", "steps" or a "rule"`)
	}
	if err := p.UnmarshalJSON(data); err != nil {
		return nil, err
	}
	return p, nil
}
