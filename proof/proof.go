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

// CheckUnder is [Proof.Check] under a global premise: it returns nil if p shows that f is true at
// every world of each model of the logic in which global is. The proof may use each conjunct
// that [formula.Conjunction] would join into global. If global is nil, there is no premise.
func CheckUnder(ctx context.Context, p Proof, f *formula.Formula, logic semantics.Logic, global *formula.Formula) error {
	switch p := p.(type) {
	case *Certificate:
		return p.check(ctx, f, logic, global)
	case *Derivation:
		return p.check(ctx, f, logic, global)
	case *Hilbert:
		return p.check(ctx, f, logic, global)
	default:
		return p.Check(ctx, f, logic)
	}
}

// notAPremise is why a step that cites a global premise is refused.
const notAPremise = "it cites no global premise of the statement"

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
)

// The size of a proof is estimated before it is written, from these fair guesses.
const (
	bytesPerStep   = 64 // its keys and its rule
	bytesPerLevel  = 8  // the indentation of a sequent, for each rule below it
	bytesPerMember = 12 // its label and its quotes
	bytesPerSymbol = 4  // in ASCII, with spaces and brackets
)

func tooManyBytes() error {
	const mebibyte = 1 << 20
	return tooLarge(maxSpelledBytes/mebibyte, "MiB")
}

func tooLarge(limit int64, unit string) error {
	return fmt.Errorf("%w; --proof certificate shares its formulas and stays small",
		&budget.Error{What: "written out, the proof takes", Limit: limit, Unit: unit})
}

// Unmarshal reads a proof of any kind from JSON. It refuses one that has the keys of two kinds.
func Unmarshal(data []byte) (Proof, error) {
	file, err := readProof(data)
	if err != nil {
		return nil, err
	}
	var p interface {
		Proof
		fill(*jsonio.Proof) error
	}
	switch {
	case file.Clauses != nil:
		p = new(Certificate)
	case file.Steps != nil:
		p = new(Hilbert)
	case file.Rule != nil:
		p = new(Derivation)
	default:
		return nil, errors.New(`a proof has "clauses", "steps" or a "rule"`)
	}
	if err := p.fill(file); err != nil {
		return nil, err
	}
	return p, nil
}

func readProof(data []byte) (*jsonio.Proof, error) {
	file := new(jsonio.Proof)
	if err := jsonio.Read(data, file); err != nil {
		return nil, err
	}
	var kinds []string
	if file.Clauses != nil {
		kinds = append(kinds, `the "clauses" of a certificate`)
	}
	if file.Steps != nil {
		kinds = append(kinds, `the "steps" of a Hilbert proof`)
	}
	if file.Rule != nil || file.Left != nil || file.Right != nil || file.Premises != nil {
		kinds = append(kinds, `the "rule", "left", "right" or "premises" of a derivation`)
	}
	if len(kinds) > 1 {
		return nil, fmt.Errorf("the proof has both %s and %s; keep one", kinds[0], kinds[1])
	}
	return file, nil
}
