package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type proveRun struct {
	*app
	request      answer.ProofRequest
	countermodel bool

	decision *answer.Decision
}

func (a *app) proveCommand() *cobra.Command {
	r := &proveRun{app: a}
	c := &cobra.Command{
		Use:   "prove FORMULA",
		Short: "Decide a formula with one prover, and give the proof",
		Long: `Decide a formula with one prover, and check its evidence before answering.
A .json file always holds the evidence, for loeb verify. A .ml file is a script
for HOL Light. With --proof sequent, a picture shows the derivation or the
failed search, and a .tex file is a bussproofs tree.`,
		Example: "  loeb prove '[]p -> [][]p' --proof sequent\n  loeb prove '[]p -> [][]p' -o proof.json -o theorem.ml",
	}
	provers := choose(&r.request.Engine).or("lemma", loeb.EngineLemma).or("sequent", loeb.EngineSequent)
	kinds := choose(&r.request.Kind).
		or("certificate", answer.CertificateProof).
		or("sequent", answer.SequentProof).
		or("hilbert", answer.HilbertProof)
	addFlags(c, a.decisionFlags(), a.pictureFlags())
	addChoice(c.Flags(), provers, "engine", "the `PROVER`")
	addChoice(c.Flags(), kinds, "proof", "give the proof, of this `KIND`")
	c.Flags().BoolVar(&r.countermodel, "countermodel", false, "give the countermodel")
	return a.define(c, pictureEndings+" .ml", r.run)
}

func (r *proveRun) run(ctx context.Context, arguments []string) (*result, error) {
	q, err := r.validityQuestion(arguments)
	if err != nil {
		return nil, err
	}
	if r.writes(".ml") && q.Logic != semantics.GL {
		return nil, fmt.Errorf("a .ml script is for GL only, as HOL Light's library is; the logic is %s", q.Logic)
	}
	if r.writes(".ml") && q.Global != nil {
		return nil, errors.New("a .ml script proves a theorem, which has no global premise; in GL, [+]G -> A says the same")
	}
	r.request.Trace = r.draws()
	q.Compact = loeb.CompactIfSooner
	if r.countermodel || r.request.Kind != answer.AnyProof || len(r.outputs) > 0 {
		q.Compact = loeb.CompactIfOutOfReach
	}
	d, err := answer.Prove(ctx, q, r.request)
	if err != nil {
		return nil, err
	}
	r.decision = d
	out := &result{
		text:    r.text,
		json:    r.json,
		picture: func() (*render.Picture, error) { return d.Picture(ctx, r.pictureOptions()) },
		special: map[string]func() ([]byte, error){".ml": func() ([]byte, error) { return d.HOLScript(ctx) }},
	}
	if d.Verdict != semantics.Invalid || d.Engine == loeb.EngineSequent {
		out.special[".tex"] = func() ([]byte, error) { return d.LaTeX(ctx, r.tex) }
	}
	return r.judged(out, d.Verdict, d.Stopped), nil
}

// showsEvidence reports whether the evidence is printed.
func (r *proveRun) showsEvidence() bool {
	d := r.decision
	switch derivation, derived := d.Proof.(*proof.Derivation); {
	case r.request.Kind != answer.AnyProof: // whoever asks for a proof wants the countermodel if there is none
		return true
	case d.Engine == loeb.EngineSequent: // that prover is run to be read
		return !derived || derivation.Writable() == nil
	default:
		return r.countermodel && d.Proof == nil
	}
}

func (r *proveRun) text(p *printer) error {
	d := r.decision
	p.verdict(answer.QuestionOf(d.Answer), d.Verdict, d.Stopped)
	switch {
	case d.Verdict == semantics.Unknown:
	case r.showsEvidence() || p.whole:
		return p.evidence(d.Answer)
	case d.Proof != nil:
		p.line("valid: %s, checked", answer.EvidenceName(d.Answer))
	case d.Compact != nil:
		p.line("invalid: %s, checked; --countermodel tries to list it", answer.EvidenceName(d.Answer))
	default:
		p.line("invalid: %s, rechecked; --countermodel prints it", answer.EvidenceName(d.Answer))
	}
	return nil
}

func (r *proveRun) json(out jsonOutput) error {
	shown := *r.decision.Answer
	if !r.showsEvidence() && !out.saved {
		shown.Proof = nil
		shown.Countermodel = nil
		shown.Compact = nil
	}
	return out.write(&shown)
}
