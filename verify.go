package loeb

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/layered"
	"github.com/loeb-logic/loeb/internal/posed"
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
//
// A file must have one meaning. It is refused if it repeats a key, has a known
// key misspelt or in another case, or holds two pieces of evidence. Other unknown
// keys are listed in [Answer.Ignored], except inside a model, where they are errors.
func Verify(ctx context.Context, data []byte) (*Answer, error) {
	file, err := readEvidence(data)
	if err != nil {
		return nil, err
	}
	answer, err := file.statement()
	if err != nil {
		return nil, err
	}
	switch {
	case answer.Verdict == semantics.Valid:
		answer.Proof, err = file.checkedProof(ctx, answer)
	case answer.Verdict == semantics.Invalid && file.Compact != nil:
		answer.Compact, err = file.checkedCompact(ctx, answer)
	case answer.Verdict == semantics.Invalid:
		answer.Countermodel, err = file.checkedCountermodel(ctx, answer)
	default:
		err = errors.New("the verdict is unknown, so there is nothing to verify")
	}
	if budget.Reached(ctx, err) {
		return nil, err
	}
	if err != nil {
		return nil, &Rejection{Cause: err}
	}
	answer.Ignored = file.ignored()
	return answer, nil
}

// An evidenceFile is a statement, with its evidence not yet decoded.
type evidenceFile struct {
	Version      *int               `json:"version"`
	Formula      *string            `json:"formula"`
	Global       []string           `json:"global"`
	Logic        *semantics.Logic   `json:"logic"`
	Verdict      *semantics.Verdict `json:"verdict"`
	Proof        *json.RawMessage   `json:"proof"`
	Countermodel *json.RawMessage   `json:"countermodel"`
	Compact      *json.RawMessage   `json:"compact_countermodel"`
	Model        *json.RawMessage   `json:"model"` // a canonical model, whose root holds ¬A

	text []byte // the whole file
}

func readEvidence(data []byte) (*evidenceFile, error) {
	// A missing "logic" leaves GL in place, while a null one makes the pointer nil.
	file := &evidenceFile{Logic: new(semantics.GL), text: data}
	if err := jsonio.Read(data, file); err != nil {
		return nil, err
	}
	if err := jsonio.CheckVersion(file.Version); err != nil {
		return nil, err
	}
	switch {
	case file.Formula == nil || file.Verdict == nil:
		return nil, errors.New(`saved evidence has a "formula" and a "verdict"; make it with loeb prove -o FILE.json`)
	case file.Logic == nil:
		return nil, errors.New(`"logic" is null; name a logic, or leave the key out for GL`)
	case file.Countermodel != nil && file.Proof != nil:
		return nil, errors.New(`the file has both a "proof" and a "countermodel"; keep one`)
	case file.Countermodel != nil && file.Model != nil:
		return nil, errors.New(`the file has both a "model" and a "countermodel"; keep one`)
	case file.Compact != nil && cmp.Or(file.Proof, file.Countermodel, file.Model) != nil:
		return nil, errors.New(`the file has a "compact_countermodel" and other evidence too; keep one`)
	}
	return file, nil
}

// statement reads what the file claims.
func (file *evidenceFile) statement() (*Answer, error) {
	parser := formula.Parser{Logic: file.Logic.String()}
	f, err := parser.Parse(*file.Formula)
	if err != nil {
		return nil, fmt.Errorf(`in "formula": %w`, err)
	}
	var premises []*formula.Formula
	for _, text := range file.Global {
		premise, err := parser.Parse(text)
		if err != nil {
			return nil, fmt.Errorf(`in "global": %w`, err)
		}
		premises = append(premises, premise)
	}
	return &Answer{Formula: f, Global: posed.Global(premises), Logic: *file.Logic, Verdict: *file.Verdict}, nil
}

func (file *evidenceFile) checkedProof(ctx context.Context, claim *Answer) (proof.Proof, error) {
	if file.Proof == nil {
		return nil, errors.New("the verdict is valid, but there is no proof; loeb prove --proof certificate gives one")
	}
	p, err := proof.Unmarshal(*file.Proof)
	if err != nil {
		return nil, jsonio.Within(file.text, "proof", err)
	}
	return p, proof.CheckUnder(ctx, p, claim.Formula, claim.Logic, claim.Global)
}

func (file *evidenceFile) checkedCountermodel(ctx context.Context, claim *Answer) (*semantics.Model, error) {
	key, text := "countermodel", file.Countermodel
	if text == nil {
		key, text = "model", file.Model
	}
	if text == nil {
		return nil, errors.New("the verdict is invalid, but there is no countermodel; loeb prove --countermodel gives one")
	}
	m := new(semantics.Model)
	if err := m.UnmarshalJSON(*text); err != nil {
		return nil, jsonio.Within(file.text, key, err)
	}
	return m, m.RefutesUnder(ctx, claim.Formula, claim.Logic, claim.Global)
}

func (file *evidenceFile) checkedCompact(ctx context.Context, claim *Answer) (*CompactModel, error) {
	m := new(layered.Model)
	if err := jsonio.Strict(*file.Compact, m); err != nil {
		return nil, jsonio.Within(file.text, "compact_countermodel", err)
	}
	return checkedCompact(ctx, m, claim)
}

// ignored lists what a file that has been verified holds besides its statement and its evidence.
func (file *evidenceFile) ignored() []string {
	var paths []string
	// A canonical model may stand beside a proof, but only the one that shows the verdict is read.
	if file.Proof != nil && file.Model != nil {
		if *file.Verdict == semantics.Valid {
			paths = append(paths, "model")
		} else {
			paths = append(paths, "proof")
		}
	}
	paths = append(paths, jsonio.Ignored[evidenceFile](file.text, remarks()...)...)
	if *file.Verdict == semantics.Valid {
		for _, path := range jsonio.Ignored[jsonio.Proof](*file.Proof) {
			paths = append(paths, "proof."+path)
		}
	}
	return paths[:min(len(paths), jsonio.MaxIgnored)]
}

// remarks are the keys that loeb writes beside evidence, to say how it was found.
// Verify neither checks nor lists them.
func remarks() []string {
	return []string{
		"reason", "notes",
		// prove
		"engine", "checked",
		// check
		"agreement", "problems", "engines", "worlds_match_classes", "class_count", "symbolic_match", "minimal", "fewest_worlds",
		// canonical
		"translation", "subformulas", "world_count", "edge_count", "truth_lemma", "extension", "world", "lists", "pairs",
		"needed", "root", "calls",
		// enumerate
		"listed_worlds", "listed_frames", "rooted_only", "classes", "complete",
	}
}
