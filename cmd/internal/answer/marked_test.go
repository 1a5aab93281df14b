package answer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

func unabridged() answer.Style { return answer.Style{FormulaSymbols: 1 << 20, BriefSymbols: 1 << 20} }

func treeOf(t *testing.T, f *formula.Formula, logic semantics.Logic) *proof.Derivation {
	t.Helper()
	q := answer.Question{Formula: f, Logic: logic, Notes: &answer.Notes{}}
	decision, err := answer.Prove(t.Context(), q, answer.ProofRequest{Kind: answer.SequentProof, Trace: true})
	if err != nil {
		t.Fatal(err)
	}
	tree, err := decision.Tree(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

// spelt puts what is principal in square brackets, and what is active in braces.
func spelt(sequent answer.MarkedSequent) string {
	side := func(members []answer.MarkedMember) string {
		var texts []string
		for _, m := range members {
			if m.Principal {
				m.Text = "[" + m.Text + "]"
			}
			if m.Active {
				m.Text = "{" + m.Text + "}"
			}
			texts = append(texts, m.Text)
		}
		return strings.Join(texts, ", ")
	}
	return strings.TrimSpace(side(sequent.Left) + " ⇒ " + side(sequent.Right))
}

func TestTheMarksOfLobsAxiom(t *testing.T) {
	var got []string
	for in := range unabridged().Inferences(treeOf(t, formula.MustParse("[]([]p -> p) -> []p"), semantics.GL), "") {
		got = append(got, fmt.Sprint(in.Below, " ", spelt(in.Marked)))
	}
	want := []string{
		"-1 ⇒ [w:□(□p → p) → □p]",
		"0 {w:□(□p → p)} ⇒ {[w:□p]}",
		"1 [w:□(□p → p)], {[wRw₁]}, {w₁:□p} ⇒ {w₁:p}",
		"2 w₁:□p, {[w₁:□p → p]} ⇒ w₁:p",
		"3 [w₁:□p] ⇒ {[w₁:□p]}",
		"3 {[w₁:p]} ⇒ [w₁:p]",
	}
	if !slices.Equal(got, want) {
		t.Error(strings.Join(got, "\n"))
	}
}

func TestTheSchemasAreThoseOfThePaper(t *testing.T) {
	for symbol, want := range map[string]string{
		"L→":    "Γ ⇒ Δ, {x:A} / {x:B}, Γ ⇒ Δ / [x:A → B], Γ ⇒ Δ",
		"L□":    "{y:A}, xRy, x:□A, Γ ⇒ Δ / [xRy], [x:□A], Γ ⇒ Δ",
		"R□Löb": "{xRy}, {y:□A}, Γ ⇒ Δ, {y:A} / Γ ⇒ Δ, [x:□A]",
		"Trans": "{xRz}, xRy, yRz, Γ ⇒ Δ / [xRy], [yRz], Γ ⇒ Δ",
		"Irref": "[xRx], Γ ⇒ Δ",
	} {
		rule := unabridged().Rules("")[symbol]
		var sequents []string
		for _, sequent := range append(rule.Premises, *rule.Conclusion) {
			sequents = append(sequents, spelt(sequent))
		}
		if got := strings.Join(sequents, " / "); got != want {
			t.Errorf("%s is %s", symbol, got)
		}
	}
}

// No search needs Irref.
func TestIrrefMarksTheLoop(t *testing.T) {
	d := &proof.Derivation{Rule: proof.Irref, Left: []proof.Member{{Label: "a", Sees: "b"}, {Label: "b", Sees: "b"}}}
	in := slices.Collect(unabridged().Inferences(d, ""))[0]
	if got := spelt(in.Marked); got != "aRb, [bRb] ⇒" {
		t.Error(got)
	}
}

func TestGlobalMarksThePremiseThatItAdds(t *testing.T) {
	q := answer.Question{Formula: formula.MustParse("[]p"), Global: formula.MustParse("p"), Logic: semantics.K}
	decision, err := answer.Prove(t.Context(), q, answer.ProofRequest{Kind: answer.SequentProof})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for in := range unabridged().Inferences(decision.Proof.(*proof.Derivation), "") {
		got = append(got, in.Rule.Symbol()+" "+spelt(in.Marked))
	}
	if want := []string{"R□ ⇒ [w:□p]", "Global ⇒ {w₁:p}", "Init {[w₁:p]} ⇒ [w₁:p]"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// members lists those that pass a test, each with its side.
func members(sequent answer.MarkedSequent, passes func(answer.MarkedMember) bool) (texts []string) {
	for side, all := range [][]answer.MarkedMember{sequent.Left, sequent.Right} {
		for _, m := range all {
			if passes(m) {
				texts = append(texts, fmt.Sprint(side, " ", m.Text))
			}
		}
	}
	return texts
}

func anyMember(answer.MarkedMember) bool     { return true }
func isPrincipal(m answer.MarkedMember) bool { return m.Principal }
func isContext(m answer.MarkedMember) bool   { return !m.Principal }
func isPassive(m answer.MarkedMember) bool   { return !m.Active }

// checkMarks holds the marks to what an inference is: it changes nothing but what is marked.
func checkMarks(t *testing.T, in answer.Inference, premises []answer.Inference, rule answer.RuleStatement) {
	t.Helper()
	if rule.Conclusion == nil {
		return
	}
	principals := len(members(in.Marked, isPrincipal))
	usesOneEdgeTwice := in.Rule == proof.Eucl && principals == 1
	if principals != len(members(*rule.Conclusion, isPrincipal)) && !usesOneEdgeTwice {
		t.Errorf("%s has the wrong number of principal members: %s", in.Rule, spelt(in.Marked))
	}
	var above []string
	for _, premise := range premises {
		above = append(above, members(premise.Marked, anyMember)...)
		for _, m := range members(premise.Marked, isPassive) {
			if !slices.Contains(members(in.Marked, anyMember), m) {
				t.Errorf("%s adds %s, which is not marked: %s", in.Rule, m, spelt(premise.Marked))
			}
		}
	}
	if in.Rule == proof.Ser { // the conclusion has a formula that only names x, and the premise may drop it
		return
	}
	for _, m := range members(in.Marked, isContext) {
		if !slices.Contains(above, m) {
			t.Errorf("%s uses up %s, which is not marked: %s", in.Rule, m, spelt(in.Marked))
		}
	}
}

func TestEveryInferenceChangesOnlyWhatIsMarked(t *testing.T) {
	rules := unabridged().Rules(" ")
	unseen := unabridged().Rules(" ")
	delete(unseen, "Irref")
	delete(unseen, "Global")
	for _, logic := range semantics.Logics() {
		random := generate.NewRandom(5, 14, 2, logic)
		formulas := logic.Axioms()
		for i := range int64(150) {
			formulas = append(formulas, random.At(i))
		}
		for _, f := range formulas {
			inferences := slices.Collect(unabridged().Inferences(treeOf(t, f, logic), " "))
			premises := map[int][]answer.Inference{}
			for _, in := range inferences {
				premises[in.Below] = append(premises[in.Below], in)
			}
			for number, in := range inferences {
				rule, isStated := rules[in.Rule.Symbol()]
				if !isStated {
					t.Fatalf("%s has no statement", in.Rule)
				}
				delete(unseen, in.Rule.Symbol())
				checkMarks(t, in, premises[number], rule)
			}
			if t.Failed() {
				t.Fatalf("in %s, on %s", logic, f)
			}
		}
	}
	for symbol := range unseen {
		t.Errorf("%s never came up", symbol)
	}
}
