package loeb_test

import (
	"encoding/json"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

func everyKind(logic semantics.Logic) []loeb.ProveOptions {
	return []loeb.ProveOptions{{Logic: logic}, {Logic: logic, Engine: loeb.EngineSequent}, {Logic: logic, Hilbert: true}}
}

func prove(t testing.TB, f *formula.Formula, o loeb.ProveOptions) *loeb.Answer {
	t.Helper()
	a, err := loeb.Prove(t.Context(), f, o)
	if err != nil || a.Verdict == semantics.Unknown {
		t.Fatal(f, err)
	}
	return a
}

func verify(t *testing.T, a *loeb.Answer) error {
	t.Helper()
	data, err := json.Marshal(a)
	if err != nil {
		t.Fatal(err)
	}
	_, err = loeb.Verify(t.Context(), data)
	if _, rejected := errors.AsType[*loeb.Rejection](err); err != nil && !rejected {
		t.Fatalf("%v in %s", err, data)
	}
	return err
}

// Evidence is offered for each logic, and for the next formula. Whatever passes must be true.
func TestEvidenceNeverPassesForAFalseStatement(t *testing.T) {
	rejected := 0
	for _, logic := range semantics.Logics() {
		random := generate.NewRandom(6, 10, 1, logic)
		for i := range int64(4) {
			for _, o := range everyKind(logic) {
				a := prove(t, random.At(i), o)
				if err := verify(t, a); err != nil {
					t.Fatalf("%+v, %s: %v", o, a.Formula, err)
				}
				for _, a.Formula = range []*formula.Formula{random.At(i), random.At(i + 1), formula.MustParse("[]p -> p")} {
					for _, a.Logic = range semantics.Logics() {
						if prove(t, a.Formula, loeb.ProveOptions{Logic: a.Logic}).Verdict == a.Verdict {
							continue
						}
						rejected++
						if verify(t, a) == nil {
							t.Fatalf("the evidence for %s in %s passes for %s in %s", random.At(i), logic, a.Formula, a.Logic)
						}
					}
				}
			}
		}
	}
	if rejected < 1000 {
		t.Errorf("only %d false statements were tried", rejected)
	}
}

// A certificate with one change may still be right. If it passes, each of its
// clauses must be a theorem, by the other prover.
func TestMutatedCertificates(t *testing.T) {
	random, rejected := rand.New(rand.NewPCG(1, 1)), 0
	for _, logic := range slices.DeleteFunc(semantics.Logics(), func(logic semantics.Logic) bool { return logic == semantics.Grz }) {
		formulas := generate.NewRandom(8, 20, 2, logic)
		for i := range int64(400) {
			f := formulas.At(i)
			c, ok := prove(t, f, loeb.ProveOptions{Logic: logic}).Proof.(*proof.Certificate)
			if !ok {
				continue
			}
			table, step := posed.Question{Formula: f, Logic: logic}.Numbered().Table, random.IntN(len(c.Clauses))
			clause := &c.Clauses[step]
			switch random.IntN(5) {
			case 0:
				literal := &clause.Literals[random.IntN(len(clause.Literals))]
				*literal = literal.ID().Is(!literal.Positive())
			case 1:
				clause.Literals[random.IntN(len(clause.Literals))] = formula.Literal(random.IntN(2 * table.Len()))
			case 2:
				clause.Literals = clause.Literals[:len(clause.Literals)-1]
			case 3:
				clause.Literals = clause.Literals[:1]
				clause.Rule = []proof.Rule{proof.LobStep, proof.BoxStep, proof.SerialStep}[random.IntN(3)]
			default:
				c.Clauses = slices.Delete(c.Clauses, step, step+1)
			}
			if c.Check(t.Context(), f, logic) != nil {
				rejected++
				continue
			}
			for _, clause := range c.Clauses {
				var literals []*formula.Formula
				for _, l := range clause.Literals {
					literals = append(literals, table.Sentence(l))
				}
				if claim := formula.Disjunction(literals...); prove(t, claim, everyKind(logic)[1]).Verdict != semantics.Valid {
					t.Fatalf("%s, %s: the clause %s passes", logic, f, claim)
				}
			}
		}
	}
	if rejected < 1000 {
		t.Errorf("only %d mutants are rejected", rejected)
	}
}

func TestMutatedHilbertProofs(t *testing.T) {
	f := formula.MustParse("[](p & q) -> [][]p")
	h := prove(t, f, loeb.ProveOptions{Hilbert: true}).Proof.(*proof.Hilbert)
	for i, step := range h.Steps {
		negated, swapped := step, step
		negated.Formula = h.Table.Make(formula.OpNot, step.Formula, 0)
		swapped.From = append([]int{i}, step.From[min(1, len(step.From)):]...) // the step cites itself
		for _, steps := range [][]proof.Step{slices.Replace(slices.Clone(h.Steps), i, i+1, negated),
			slices.Replace(slices.Clone(h.Steps), i, i+1, swapped), slices.Delete(slices.Clone(h.Steps), i, i+1)} {
			err := (&proof.Hilbert{Table: h.Table, Steps: steps}).Check(t.Context(), f, semantics.GL)
			if rejection, ok := errors.AsType[*proof.Error](err); !ok || len(steps) == len(h.Steps) && rejection.Step != i {
				t.Fatalf("a change to step %d gives %v", i, err)
			}
		}
	}
}

func TestEveryMemberOfADerivationIsNeeded(t *testing.T) {
	f := formula.MustParse("[](p <-> ~[]p) & ~[][]false -> ~[]p & ~[]~p")
	root := prove(t, f, loeb.ProveOptions{Engine: loeb.EngineSequent}).Proof.(*proof.Derivation)
	for todo := []*proof.Derivation{root}; len(todo) > 0; todo = append(todo[1:], todo[0].Premises...) {
		for _, side := range [][]proof.Member{todo[0].Left, todo[0].Right} {
			for i, member := range side {
				side[i].Label = "elsewhere"
				if todo[0] != root && root.Check(t.Context(), f, semantics.GL) == nil {
					t.Errorf("%s may move to another label", member)
				}
				side[i] = proof.Member{Label: member.Label, Formula: formula.Atom("other")}
				if root.Check(t.Context(), f, semantics.GL) == nil {
					t.Errorf("%s may become another formula", member)
				}
				side[i] = member
			}
		}
	}
}

func TestACountermodelNeedsItsTransitiveEdges(t *testing.T) {
	a := &loeb.Answer{Formula: formula.MustParse("[]p -> [][]p"), Verdict: semantics.Invalid}
	a.Countermodel, _ = semantics.ParseModel("root a\na -> b -> c\nb: p")
	if err := verify(t, a); err == nil || !strings.Contains(err.Error(), "a does not see c") {
		t.Errorf("got %v", err)
	}
	a.Logic = semantics.K
	if verify(t, a) != nil {
		t.Error("it is rejected in K too")
	}
}

// What a release wrote, every later one reads.
func TestStoredEvidence(t *testing.T) {
	paths, _ := filepath.Glob("testdata/v*/evidence-*.json")
	if len(paths) < 4 {
		t.Fatalf("found only %v", paths)
	}
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		answer, err := loeb.Verify(t.Context(), data)
		if err != nil {
			t.Errorf("%s: %v", path, err)
		} else if len(answer.Ignored) > 0 {
			t.Errorf("%s: loeb's own keys are listed as ignored: %q", path, answer.Ignored)
		}
	}
}

func FuzzVerify(f *testing.F) {
	for _, text := range []string{"[]p -> [][]p", "[]p -> p", "p -> q -> p"} {
		for _, o := range slices.Concat(everyKind(semantics.GL), everyKind(semantics.S5)) {
			if data, _ := json.Marshal(prove(f, formula.MustParse(text), o)); len(data) < 3000 {
				f.Add(data)
			}
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		a, err := loeb.Verify(t.Context(), data)
		if err != nil {
			return
		}
		truth, _ := loeb.Prove(t.Context(), a.Formula, loeb.ProveOptions{Logic: a.Logic, MaxSteps: 1e6})
		if truth.Verdict != a.Verdict && truth.Verdict != semantics.Unknown {
			t.Fatalf("a false statement passes: %s", data)
		}
	})
}
