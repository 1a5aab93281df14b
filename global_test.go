package loeb_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

// agreedUnder checks f under a premise. The sequent prover may step aside, but no other engine.
func agreedUnder(t *testing.T, f, global *formula.Formula, logic semantics.Logic) *loeb.Report {
	t.Helper()
	r, err := loeb.Check(t.Context(), f, loeb.Options{Logic: logic, Global: global})
	if err != nil {
		t.Fatalf("%s, %s under %s: %v", logic, f, global, err)
	}
	for _, e := range r.Engines {
		if e.Verdict == semantics.Unknown && e.Engine != loeb.EngineSequent {
			t.Errorf("%s, %s under %s: %s stopped: %v", logic, f, global, e.Engine, e.Stopped)
		}
	}
	if !r.Matched {
		t.Errorf("%s, %s under %s: the worlds were not compared with the classes", logic, f, global)
	}
	return r
}

func TestAGlobalPremiseReachesEveryWorld(t *testing.T) {
	for _, c := range []struct {
		logic     semantics.Logic
		global, f string
		worlds    int // of a smallest countermodel, or 0 if there is none
	}{
		{semantics.K, "p -> []p", "p -> [][][]p", 0},
		{semantics.K, "p", "[][][][]p", 0},
		{semantics.K, "p -> []p", "[]p -> p", 1},
		{semantics.K, "<>true", "[]p -> <>p", 0},
		{semantics.K, "(p -> <>~p) & (~p -> <>p)", "false", 2},
		{semantics.K, "(p -> <>q & []q) & (q -> <>r & []r) & (r -> <>p & []p) & ~(p & q) & ~(q & r) & ~(p & r)", "~p", 3},
		{semantics.KB, "p -> []p", "<>p -> p", 0},
		{semantics.KB, "(p -> <>~p) & (~p -> <>p)", "false", 2},
		{semantics.K5, "p -> []p", "p -> [][]p", 0},
		{semantics.GL, "[]p -> p", "p", 0}, // Löb's rule
		{semantics.K4, "[]p -> p", "p", 1},
		{semantics.GL, "<>true", "false", 0},
		{semantics.KD, "[]false", "false", 0},
		{semantics.S5, "p & ~p", "q", 0},
		{semantics.Grz, "[](p -> []p) -> p", "p", 0},
		{semantics.IPC, "p | ~p", "~~p -> p", 0},
		{semantics.IPC, "~~p -> p", "p | ~p", 3},
	} {
		r := agreedUnder(t, formula.MustParse(c.f), formula.MustParse(c.global), c.logic)
		worlds := 0
		if r.Verdict == semantics.Invalid && r.Minimal {
			worlds = r.Countermodel.Len()
		}
		if worlds != c.worlds || (r.Verdict == semantics.Valid) != (c.worlds == 0) || r.Engines[0].Verdict != r.Verdict {
			t.Errorf("%s, %s under %s: %s, with %d worlds", c.logic, c.f, c.global, r.Verdict, worlds)
		}
	}
	if r := agreed(t, formula.MustParse("(p -> []p) -> p -> [][][]p"), semantics.K); r.Verdict != semantics.Invalid {
		t.Errorf("the premise taken locally gives %s", r.Verdict)
	}
}

func TestRandomQuestionsWithGlobalPremises(t *testing.T) {
	logics := semantics.Logics()
	for _, source := range logics {
		t.Run(source.String(), func(t *testing.T) {
			t.Parallel()
			random, plain := generate.NewRandom(uint64(source), 9, 2, source), generate.NewRandom(uint64(source), 6, 2, source)
			for i := range *sweep / int64(2*len(logics)) {
				// One premise is a near-theorem and the other plain, or else the questions would be mostly idle or contradictory.
				global := plain.Plain(i)
				if i%3 == 0 {
					global = formula.And(global, random.At(-i-1))
				}
				everyLogicUnder(t, random.At(i), global)
			}
		})
	}
}

func everyLogicUnder(t *testing.T, f, global *formula.Formula) {
	t.Helper()
	verdicts := map[semantics.Logic]semantics.Verdict{}
	for _, logic := range semantics.Logics() {
		verdicts[logic] = agreedUnder(t, f, global, logic).Verdict
		if !logic.Requires(semantics.Transitive) {
			continue
		}
		local, err := loeb.Prove(t.Context(), formula.Imp(formula.Dotbox(global), f), loeb.ProveOptions{Logic: logic})
		if err != nil || local.Verdict != verdicts[logic] {
			t.Errorf("%s, %s under %s is %s, but not under ⊡: %v", logic, f, global, verdicts[logic], err)
		}
	}
	respectInclusions(t, fmt.Sprint(f, " under ", global), verdicts)
}

// A limit of one world sends Check to the needed part, the decision diagram and the symbolic match.
func TestTheUnlistedMethodsAgreeUnderGlobalPremises(t *testing.T) {
	for _, logic := range append(semantics.Logics(), semantics.IPC) {
		t.Run(logic.String(), func(t *testing.T) {
			t.Parallel()
			random := generate.NewRandom(11, 10, 2, logic)
			for i := range *sweep / 25 {
				f, o := random.At(i), loeb.Options{Logic: logic, Global: generate.NewRandom(3, 6, 2, logic).Plain(i)}
				listed := agreedUnder(t, f, o.Global, logic)
				needed, err := loeb.Needed(t.Context(), f, o)
				if err != nil || needed.Verdict != listed.Verdict {
					t.Fatalf("%s under %s: the needed part: %v", f, o.Global, err)
				}
				o.MaxCanonical = 1
				r, err := loeb.Check(t.Context(), f, o)
				if err != nil || !r.Matched || r.Enumeration.ClassCount().Cmp(listed.Enumeration.ClassCount()) != 0 {
					t.Fatalf("%s under %s: the diagram: %v", f, o.Global, err)
				}
			}
		})
	}
}

func TestProversAgreeUnderGlobalPremises(t *testing.T) {
	for _, logic := range append(semantics.Logics(), semantics.IPC) {
		t.Run(logic.String(), func(t *testing.T) {
			t.Parallel()
			random, premises := generate.NewRandom(5, 24, 3, logic), generate.NewRandom(6, 12, 3, logic)
			var resting, tooHard int64
			for i := range *sweep / 5 {
				f, o := random.Plain(i), loeb.ProveOptions{Logic: logic, Global: premises.Plain(i), Hilbert: i%8 == 0}
				fast, err := loeb.Prove(t.Context(), f, o)
				if err != nil || fast.Verdict == semantics.Unknown {
					t.Fatalf("%s under %s: %v", f, o.Global, err)
				}
				if fast.Proof != nil && fast.Proof.Check(t.Context(), f, logic) != nil {
					resting++
				}
				o.Engine, o.Hilbert, o.MaxSteps = loeb.EngineSequent, false, 1<<22
				slow, err := loeb.Prove(t.Context(), f, o)
				if err == nil && slow.Verdict == semantics.Unknown {
					tooHard++
				} else if err != nil || slow.Verdict != fast.Verdict {
					t.Fatalf("%s under %s: lemma says %s, sequent %+v, error %v", f, o.Global, fast.Verdict, slow, err)
				}
			}
			if resting < *sweep/50 || tooHard > *sweep/100 {
				t.Errorf("of %d questions, %d rest on the premise and %d are too hard", *sweep/5, resting, tooHard)
			}
		})
	}
}

func TestEvidenceThatRestsOnAPremiseNeverVerifiesWithoutIt(t *testing.T) {
	f, global := formula.MustParse("p -> [][][]p"), formula.MustParse("(p -> []p) & q")
	for _, o := range []loeb.ProveOptions{{}, {Engine: loeb.EngineSequent}, {Hilbert: true}} {
		o.Logic, o.Global = semantics.K, global
		proved, err := loeb.Prove(t.Context(), f, o)
		if err != nil {
			t.Fatal(err)
		}
		data, err := json.Marshal(proved)
		if err != nil {
			t.Fatal(err)
		}
		if verified, err := loeb.Verify(t.Context(), data); err != nil || !formula.Equal(verified.Global, global) || verified.Ignored != nil {
			t.Errorf("%T: got %+v, %v", proved.Proof, verified, err)
		}
		const recorded = `"global":["p -\u003e []p","q"],`
		for _, other := range []string{``, `"global":[],`, `"global":null,`, `"global":["q"],`, `"global":["p -> <>p","q"],`} {
			forged := strings.Replace(string(data), recorded, other, 1)
			_, err := loeb.Verify(t.Context(), []byte(forged))
			if _, rejected := errors.AsType[*loeb.Rejection](err); !rejected {
				t.Errorf("%T with %s: got %v", proved.Proof, other, err)
			}
		}
	}
}

func TestACountermodelMustMeetThePremisesEverywhere(t *testing.T) {
	const file = `{"version": 1, "formula": "q", "global": ["p"], "logic": "K", "verdict": "invalid",
		"countermodel": {"root": "w", "worlds": [{"id": "w", "atoms": ["p"]}, {"id": "far", "atoms": [%s]}], "edges": []}}`
	if _, err := loeb.Verify(t.Context(), fmt.Appendf(nil, file, `"p"`)); err != nil {
		t.Error(err)
	}
	if _, err := loeb.Verify(t.Context(), fmt.Appendf(nil, file, ``)); err == nil || err.Error() != "a global premise is false at far" {
		t.Errorf("got %v", err)
	}
}
