package proof_test

import (
	"context"
	"errors"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

const notAPremise = "it cites no global premise of the statement"

// clauses writes a certificate with no hints, whose literals are numbers as in JSON.
func clauses(t *testing.T, text string) *proof.Certificate {
	t.Helper()
	c := new(proof.Certificate)
	if err := c.UnmarshalJSON([]byte(`{"clauses":[` + text + `]}`)); err != nil {
		t.Fatal(err)
	}
	return c
}

// Each forgery claims what does not follow in K, and cites as a premise what is none.
func TestForgedPremises(t *testing.T) {
	for _, c := range []struct {
		name, global, goal string
		proof              proof.Proof
		step               int
	}{
		{"a clause with no premises", "", "p", clauses(t, `{"literals":[1],"rule":"global"}`), 0},
		{"a clause that is another formula", "q", "p", clauses(t, `{"literals":[1],"rule":"global"}`), 0},
		{"a clause that denies the premise", "p", "~p", clauses(t, `{"literals":[-1],"rule":"global"}`), 0},
		{"a clause that is part of the premise", "p | q", "p", clauses(t, `{"literals":[1],"rule":"global"}`), 0},
		{"the empty clause", "q", "p", clauses(t, `{"literals":[],"rule":"global"}`), 0},
		{"a sequent with no premises", "", "p", tree("Global;;w:p", "Init;w:p;w:p"), 0},
		{"a sequent with another formula", "q", "p", tree("Global;;w:p", "Init;w:q, w:p;w:p"), 0},
		{"the premise on the right", "p", "~p", tree("R~;;w:~p", "Global;w:p;", "Init;w:p;w:p"), 1},
		{"a relation", "p", "~[]~p", tree("Global;;w:~[]~p", "open;w R w;"), 0},
		{"a step with no premises", "", "p", steps("p; global"), 0},
		{"an instance of the premise", "p", "q", steps("q; global"), 0},
		{"a step that is part of the premise", "p | q", "p", steps("p; global"), 0},
	} {
		var global *formula.Formula
		if c.global != "" {
			global = formula.MustParse(c.global)
		}
		goal := formula.MustParse(c.goal)
		err := proof.CheckUnder(t.Context(), c.proof, goal, semantics.K, global)
		if rejection, ok := errors.AsType[*proof.Error](err); !ok || rejection.Step != c.step || rejection.Reason != notAPremise {
			t.Errorf("%s: got %v", c.name, err)
		}
		found, err := lemma.Prove(t.Context(), goal, lemma.Options{Logic: semantics.K, Global: global})
		if err != nil || found.Countermodel == nil {
			t.Errorf("%s: nothing is forged: %v", c.name, err)
		}
	}
}

func TestAPremiseIsCitedAlone(t *testing.T) {
	p, q := formula.Atom("p"), formula.Atom("q")
	for _, forged := range []proof.Proof{steps("q; global", "p; global 0"), clauses(t, `{"literals":[1,2],"rule":"global"}`)} {
		rejection, ok := errors.AsType[*proof.Error](proof.CheckUnder(t.Context(), forged, p, semantics.K, formula.And(p, q)))
		if !ok || rejection.Rule != proof.PremiseRule || rejection.Reason == notTheGoal {
			t.Errorf("%T: got %v", forged, rejection)
		}
	}
}

func TestEachConjunctIsAPremiseAtEveryWorld(t *testing.T) {
	global := formula.MustParse("(q & r) & s & ~p")
	for goal, honest := range map[string][]proof.Proof{
		"~p":    {clauses(t, `{"literals":[-1],"rule":"global"}`), tree("Global;;w:~p", "Init;w:~p, w:s;w:~p"), steps("~p; global")},
		"q & r": {clauses(t, `{"literals":[3],"rule":"global"}`), steps("q & r; global")},
		"[]s": {
			clauses(t, `{"literals":[1],"rule":"global"},{"literals":[2],"rule":"box","hints":[8]}`),
			tree("R[];;w:[]s", "Global;;x:s", "Init;x:s;x:s"),
			steps("s; global", "[]s; nec 0"),
		},
	} {
		for _, p := range honest {
			if err := proof.CheckUnder(t.Context(), p, formula.MustParse(goal), semantics.K, global); err != nil {
				t.Errorf("%T of %s: %v", p, goal, err)
			}
		}
	}
}

// In Grz a proof is of the translation, under the translated premises. A Hilbert proof may instead use neither.
func TestPremisesAreTranslatedWithTheFormula(t *testing.T) {
	boxed := formula.MustParse("[]p")
	for _, p := range []proof.Proof{steps("[]p; global"), steps("[]p & p; global"), tree("Global;;w:[+]p", "Init;w:[+]p;w:[+]p")} {
		if err := proof.CheckUnder(t.Context(), p, boxed, semantics.Grz, boxed); err != nil {
			t.Errorf("%T: %v", p, err)
		}
	}
	if proof.CheckUnder(t.Context(), steps("[]p & p; global", "[]p; global"), boxed, semantics.Grz, boxed) == nil {
		t.Error("a proof passes that has the premise both ways")
	}
}

func TestNoProofIsOfABoxInIPC(t *testing.T) {
	const reason = "IPC has no box or diamond; choose a modal logic"
	truth, boxed := formula.True(), formula.MustParse("[]true")
	translation, _ := semantics.IPC.Translate(boxed)
	for _, p := range honestProofs(t, translation, semantics.GL) {
		for _, err := range []error{p.Check(t.Context(), boxed, semantics.IPC), proof.CheckUnder(t.Context(), p, truth, semantics.IPC, boxed)} {
			if rejection, ok := errors.AsType[*proof.Error](err); !ok || rejection.Reason != reason {
				t.Errorf("%T: got %v", p, err)
			}
		}
	}
}

func TestIPCHasNoClassicalAxiom(t *testing.T) {
	const stability = "((p -> false) -> false) -> p"
	f := forgery{
		name: "stability", logic: semantics.IPC, goal: stability, proof: steps(stability + "; axiom"),
		reason: "the last step is not the formula",
	}
	f.mustBeRefused(t)
	table := formula.Subformulas(formula.MustParse(stability))
	if _, err := proof.NewCalculus(semantics.IPC, table).Axiom(table.Last()); err == nil {
		t.Error("a calculus for IPC has it")
	}
}

// A foreignProof is of a type that the package does not know.
type foreignProof struct{ *proof.Certificate }

var errForeign = errors.New("its own check was asked")

func (foreignProof) Check(context.Context, *formula.Formula, semantics.Logic) error {
	return errForeign
}

func TestAnotherKindOfProofGetsNoPremise(t *testing.T) {
	if err := proof.CheckUnder(t.Context(), foreignProof{}, formula.True(), semantics.K, formula.True()); !errors.Is(err, errForeign) {
		t.Errorf("got %v", err)
	}
}
