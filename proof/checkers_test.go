package proof_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/hilbert"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/proof/sequent"
	"github.com/loeb-logic/loeb/semantics"
)

const noSuchRule = "there is no such rule"

// A forgery claims to prove a non-theorem. It must be refused at one step, for one reason.
type forgery struct {
	name   string
	logic  semantics.Logic
	goal   string
	proof  proof.Proof
	step   int
	reason string
}

func (f forgery) mustBeRefused(t *testing.T) {
	t.Helper()
	goal := formula.MustParse(f.goal)
	err := f.proof.Check(t.Context(), goal, f.logic)
	if rejection, ok := errors.AsType[*proof.Error](err); !ok || rejection.Step != f.step || rejection.Reason != f.reason {
		t.Errorf("%s: got %v, want step %d: %s", f.name, err, f.step, f.reason)
	}
	if isTheorem(t, goal, f.logic) {
		t.Errorf("%s: %s is a theorem of %s, so nothing is forged", f.name, goal, f.logic)
	}
}

func isTheorem(t *testing.T, f *formula.Formula, logic semantics.Logic) bool {
	t.Helper()
	result, err := lemma.Prove(t.Context(), f, lemma.Options{Logic: logic})
	if err != nil {
		t.Fatal(err)
	}
	return result.Countermodel == nil
}

// logicsWithRules leaves out Grz, whose certificates and derivations are those of GL.
func logicsWithRules() []semantics.Logic {
	return slices.DeleteFunc(semantics.Logics(), func(logic semantics.Logic) bool { return logic == semantics.Grz })
}

// honestProofs proves a theorem in each of the three ways.
func honestProofs(t *testing.T, f *formula.Formula, logic semantics.Logic) []proof.Proof {
	t.Helper()
	byLemmas, err := lemma.Prove(t.Context(), f, lemma.Options{Logic: logic})
	if err != nil {
		t.Fatal(err)
	}
	bySequents, err := sequent.Prove(t.Context(), f, sequent.Options{Logic: logic})
	if err != nil {
		t.Fatal(err)
	}
	byAxioms, _, err := hilbert.FromCertificate(t.Context(), byLemmas.Certificate, f, logic)
	if err != nil {
		t.Fatal(err)
	}
	return []proof.Proof{byLemmas.Certificate, bySequents.Derivation, byAxioms}
}

func TestAnHonestProofPassesInItsLogicAndNotInK(t *testing.T) {
	for _, logic := range semantics.Logics() {
		for _, axiom := range logic.Axioms() {
			for _, p := range honestProofs(t, axiom, logic) {
				if err := p.Check(t.Context(), axiom, logic); err != nil {
					t.Errorf("%T of %s in %s: %v", p, axiom, logic, err)
				}
				if p.Check(t.Context(), axiom, semantics.K) == nil {
					t.Errorf("%T of %s passes in K", p, axiom)
				}
			}
		}
	}
}

func TestAnEmptyProofProvesNothing(t *testing.T) {
	for _, f := range []forgery{
		{name: "no certificate", proof: (*proof.Certificate)(nil), reason: "the certificate is empty"},
		{name: "no clause", proof: &proof.Certificate{}, reason: "the certificate is empty"},
		{name: "no derivation", proof: (*proof.Derivation)(nil), reason: "the derivation is empty"},
		{name: "no Hilbert proof", proof: (*proof.Hilbert)(nil), reason: "the proof is empty"},
		{name: "no table", proof: &proof.Hilbert{Steps: make([]proof.Step, 1)}, reason: "the proof is empty"},
		{name: "no step", proof: &proof.Hilbert{Table: new(formula.Table)}, reason: "the proof is empty"},
	} {
		f.goal = "p"
		f.mustBeRefused(t)
	}
}

func TestACheckThatIsStoppedAcceptsNothing(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	f := formula.MustParse("p -> p")
	for _, p := range honestProofs(t, f, semantics.GL) {
		if err := p.Check(ctx, f, semantics.GL); !errors.Is(err, context.Canceled) {
			t.Errorf("%T: got %v", p, err)
		}
	}
}
