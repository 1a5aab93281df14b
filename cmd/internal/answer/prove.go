package answer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/hilbert"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A ProofKind is the form in which a proof is wanted.
type ProofKind int

// The kinds of proof.
const (
	AnyProof ProofKind = iota
	CertificateProof
	SequentProof
	HilbertProof
)

// A ProofRequest says which prover is to run, and what it is to keep.
type ProofRequest struct {
	Engine loeb.Engine // Kind overrules it, as each kind of proof has one prover
	Kind   ProofKind
	Trace  bool // keep the sequent prover's search, if it fails
}

func (r ProofRequest) prover() loeb.Engine {
	switch r.Kind {
	case AnyProof:
		return cmp.Or(r.Engine, loeb.EngineLemma)
	case SequentProof:
		return loeb.EngineSequent
	default:
		return loeb.EngineLemma
	}
}

// A Decision is one prover's verdict, with its checked evidence.
type Decision struct {
	*loeb.Answer
	question Question
}

// Prove decides a formula with one prover.
func Prove(ctx context.Context, q Question, r ProofRequest) (*Decision, error) {
	prover := r.prover()
	if r.Engine != "" && r.Engine != prover {
		q.Notes.Remark(fmt.Sprintf("only the %s prover gives that proof, so it is the one that runs", prover))
	}
	found, err := EnginesOf(ctx).Prove(ctx, q.Formula, loeb.ProveOptions{
		Logic:    q.Logic,
		Global:   q.Global,
		Engine:   prover,
		MaxSteps: q.MaxSteps,
		Compact:  q.Compact,
		Hilbert:  r.Kind == HilbertProof,
		Trace:    r.Trace && prover == loeb.EngineSequent,
	})
	if err != nil {
		return nil, err
	}
	return &Decision{Answer: found, question: q}, nil
}

// proofAgain proves the theorem once more, for an output that needs another kind of proof.
func (d *Decision) proofAgain(ctx context.Context, kind ProofKind) (proof.Proof, error) {
	again, err := Prove(ctx, d.question, ProofRequest{Kind: kind})
	switch {
	case err != nil:
		return nil, err
	case again.Verdict == semantics.Invalid:
		return nil, fault("the two provers disagree")
	}
	return again.Proof, again.Stopped
}

// Tree is the derivation of a theorem, or the failed search that was traced.
func (d *Decision) Tree(ctx context.Context) (*proof.Derivation, error) {
	if d.Search != nil {
		return d.Search, nil
	}
	if derivation, ok := d.Proof.(*proof.Derivation); ok {
		return derivation, nil
	}
	found, err := d.proofAgain(ctx, SequentProof)
	if err != nil {
		return nil, err
	}
	return found.(*proof.Derivation), nil
}

// TreeHeading says what [Decision.Tree] is, once the sequent prover has answered.
func (d *Decision) TreeHeading() string {
	if d.Proof == nil {
		return "A failed search in " + calculusName(d.Logic)
	}
	return "A " + ProofName(d.Proof, d.Logic) + ", replayed by the checker"
}

// TreeNotes say why the root of [Decision.Tree] is not the formula as it was typed.
func (d *Decision) TreeNotes(s Style) (notes []string) {
	switch decided := d.Logic.DecidedIn(); {
	case d.Logic == semantics.IPC:
		notes = append(notes, s.Sprintf("IPC proves a formula just if Grz proves Gödel's translation, %s. "+
			"The tree is of that, in GL, with □A ∧ A for each □A.", s.Formula(d.Logic.Modal(d.Formula))))
	case decided != d.Logic:
		notes = append(notes, s.Sprintf("%s proves a formula just if %s proves it with □A ∧ A for each □A, so the tree is of that formula.",
			d.Logic, decided))
	}
	if d.Global != nil {
		notes = append(notes, d.question.Premises(s)+". The rule Global puts those premises at any label.")
	}
	text := d.Formula.Text(formula.Unicode)
	if strings.Contains(text, "◇") {
		notes = append(notes, s.Symbols("In the tree ◇A is written out as ¬□¬A."))
	}
	if strings.Contains(text, "⊡") {
		notes = append(notes, s.Symbols("In the tree ⊡A is written out as □A ∧ A."))
	}
	return notes
}

// Picture draws the tree of sequents, or else the countermodel.
func (d *Decision) Picture(ctx context.Context, o render.Options) (*render.Picture, error) {
	if d.Compact != nil {
		return d.question.partPicture(d.Compact, o)
	}
	if d.Countermodel != nil && d.Search == nil {
		return render.Countermodel(ctx, d.Countermodel, d.Formula, d.question.drawing(o))
	}
	tree, err := d.Tree(ctx)
	if err != nil {
		return nil, err
	}
	return render.Derivation(tree, d.question.drawing(o))
}

// LaTeX writes the outline of a Hilbert proof, or else the tree of sequents.
func (d *Decision) LaTeX(ctx context.Context, o render.TeXOptions) ([]byte, error) {
	if d.Outline != nil {
		return render.Outline(d.Outline, o), nil
	}
	tree, err := d.Tree(ctx)
	if err != nil {
		return nil, err
	}
	return render.Bussproofs(tree, o)
}

// HOLScript writes the proof for HOL Light to replay.
func (d *Decision) HOLScript(ctx context.Context) ([]byte, error) {
	if d.Proof == nil {
		return nil, errors.New("the formula is not a theorem, so it has no proof")
	}
	if steps, ok := d.Proof.(*proof.Hilbert); ok {
		return hilbert.HOLScript(steps), nil
	}
	found, err := d.proofAgain(ctx, HilbertProof)
	if err != nil {
		return nil, err
	}
	return hilbert.HOLScript(found.(*proof.Hilbert)), nil
}

// calculusName names a logic's sequent calculus.
func calculusName(logic semantics.Logic) string {
	return "G3K" + strings.TrimPrefix(logic.DecidedIn().String(), "K")
}

// ProofName names a proof and its size.
func ProofName(p proof.Proof, logic semantics.Logic) string {
	switch p := p.(type) {
	case *proof.Certificate:
		return "certificate of " + plural.Of(len(p.Clauses), "clause")
	case *proof.Hilbert:
		return "Hilbert proof of " + plural.Of(len(p.Steps), "step")
	case *proof.Derivation:
		sequents, _ := p.Size()
		return "derivation of " + plural.Of(sequents, "sequent") + " in " + calculusName(logic)
	}
	return "proof"
}

// EvidenceName names what backs a verdict, and its size.
func EvidenceName(a *loeb.Answer) string {
	if a.Proof != nil {
		return "a " + ProofName(a.Proof, a.Logic)
	}
	if a.Compact != nil {
		return "a " + CompactName(a.Compact)
	}
	return "a countermodel of " + plural.Of(a.Countermodel.Len(), "world")
}
