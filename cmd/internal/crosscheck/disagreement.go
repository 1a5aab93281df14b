package crosscheck

import (
	"context"
	"encoding/json"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// Whom a disagreement is with.
const (
	WithEngines   = "engines" // they disagree among themselves
	WithStatement = "stated"
	WithProver    = "against"
)

// Past maxEvidence bytes, evidence is left for loeb prove to give.
const maxEvidence = 1 << 16

// A derivation is easier to read than a certificate, but only for a small formula.
const maxDerivedSymbols = 100

// A Disagreement is a formula on which two verdicts differ.
type Disagreement struct {
	Index    int64              `json:"index"`
	Place    string             `json:"place,omitempty"`
	Name     string             `json:"name,omitempty"`
	With     string             `json:"with"`
	Logic    semantics.Logic    `json:"logic"`
	Formula  *formula.Formula   `json:"formula"`
	Global   []*formula.Formula `json:"global,omitempty"`
	Shrunk   *formula.Formula   `json:"shrunk"`
	Ours     semantics.Verdict  `json:"ours"`
	Theirs   semantics.Verdict  `json:"theirs"`
	Problems []string           `json:"problems,omitempty"`
	// Evidence is for Shrunk, as loeb verify reads it.
	Evidence json.RawMessage `json:"evidence,omitempty"`
}

func (r *Run) describe(ctx context.Context, o *Outcome, with string, theirs semantics.Verdict, shrunk *formula.Formula) *Disagreement {
	d := &Disagreement{
		Index: o.Index, Name: o.Name, With: with,
		Logic: o.Logic, Formula: o.Formula, Global: posed.Premises(o.Global), Shrunk: shrunk,
		Ours: o.Verdict, Theirs: theirs,
	}
	if o.File != "" {
		d.Place = o.Place()
	}
	report := r.check(ctx, shrunk, o)
	evidence := &loeb.Answer{Formula: shrunk, Global: o.Global, Logic: o.Logic, Verdict: report.Verdict}
	switch {
	case report.Verdict == semantics.Unknown:
		return d
	case report.Derivation != nil && shrunk.Size() < maxDerivedSymbols:
		evidence.Engine, evidence.Proof = loeb.EngineSequent, report.Derivation
	case report.Certificate != nil:
		evidence.Engine, evidence.Proof = loeb.EngineLemma, report.Certificate
	case report.Compact != nil:
		evidence.Engine, evidence.Compact = loeb.EngineLemma, report.Compact
	default:
		evidence.Engine, evidence.Countermodel = loeb.EngineEnumerate, report.Countermodel
	}
	if data, err := jsonio.Marshal(evidence); err == nil && len(data) <= maxEvidence {
		d.Evidence = data
	}
	return d
}

// A shrink may ask the other prover so often, and gives up after so many calls with no verdict.
const (
	maxShrinkCalls    = 3000
	maxShrinkUnknowns = 5
)

// stillDiffers returns the test for a smaller formula with the same two
// verdicts. Our own answer is cheap, and spares most calls.
func (r *Run) stillDiffers(ctx context.Context, o *Outcome) func(*formula.Formula) bool {
	calls, unknowns := 0, 0
	return func(f *formula.Formula) bool {
		if calls >= maxShrinkCalls || unknowns >= maxShrinkUnknowns || ctx.Err() != nil {
			return false
		}
		limited, cancel := r.limited(ctx)
		defer cancel()
		ours, err := answer.Prove(limited, r.question(f, o), answer.ProofRequest{})
		if err != nil || ours.Verdict != o.Verdict {
			return false
		}
		theirs, _ := r.Against.Ask(ctx, f, o.Logic)
		calls++
		if theirs == semantics.Unknown {
			unknowns++
		}
		return theirs == o.Theirs
	}
}

// Sentence says who says what.
func (d *Disagreement) Sentence() string {
	switch d.With {
	case WithEngines:
		return "loeb's own engines disagree: " + strings.Join(d.Problems, "; ")
	case WithStatement:
		return "loeb says " + d.Ours.String() + ", but the file says " + d.Theirs.String()
	default:
		return "loeb says " + d.Ours.String() + ", but the other prover says " + d.Theirs.String()
	}
}

// plainAtoms renames the atoms to p, q and so on, so that shrinks meet and share their answers.
func plainAtoms(f *formula.Formula) *formula.Formula {
	table, names := formula.Subformulas(f), map[string]*formula.Formula{}
	ids := table.WithOp(formula.OpAtom)
	for i, atom := range generate.Atoms(len(ids)) {
		names[table.Formula(ids[i]).Name()] = atom
	}
	return formula.Substitute(f, names)
}
