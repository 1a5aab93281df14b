package loeb_test

import (
	"errors"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

func TestIntuitionisticPrinciples(t *testing.T) {
	for text, want := range map[string]int{ // the worlds of a smallest countermodel, or 0 if there is none
		"p":                                      1,
		"p | ~p":                                 2,
		"((p -> q) -> p) -> p":                   2,
		"~~p -> p":                               2,
		"(p -> q) | (q -> p)":                    3,
		"~p | ~~p":                               3,
		"p | (p -> q | ~q)":                      3,
		"(~p -> q | r) -> (~p -> q) | (~p -> r)": 4, // Kreisel and Putnam's
		"~~(p | ~p)":                             0,
		"~~~p <-> ~p":                            0,
		"~(p <-> ~p)":                            0,
	} {
		r := agreed(t, formula.MustParse(text), semantics.IPC)
		worlds := 0
		if r.Countermodel != nil && r.Minimal {
			worlds = r.Countermodel.Len()
		}
		if worlds != want || (r.Verdict == semantics.Valid) != (want == 0) {
			t.Errorf("%s is %s, with %d worlds", text, r.Verdict, worlds)
		}
	}
}

// Glivenko: A is a tautology exactly if ¬¬A is a theorem of IPC. And Gödel's translation is faithful in S4 too.
func TestRandomIntuitionisticFormulas(t *testing.T) {
	t.Parallel()
	verdictOf := func(f *formula.Formula, logic semantics.Logic) semantics.Verdict {
		a, err := loeb.Prove(t.Context(), f, loeb.ProveOptions{Logic: logic})
		if err != nil {
			t.Fatal(f, err)
		}
		return a.Verdict
	}
	random := generate.NewRandom(1, 11, 2, semantics.IPC)
	var onlyClassical int64
	for i := range *sweep {
		f := random.At(i)
		verdict, classical := agreed(t, f, semantics.IPC).Verdict, verdictOf(f, semantics.K)
		if verdictOf(formula.Not(formula.Not(f)), semantics.IPC) != classical || verdictOf(semantics.IPC.Modal(f), semantics.S4) != verdict {
			t.Fatalf("%s is %s, and classically %s", f, verdict, classical)
		}
		if verdict != classical {
			onlyClassical++
		}
	}
	if onlyClassical < *sweep/40 {
		t.Errorf("only %d formulas tell the two logics apart", onlyClassical)
	}
}

func TestABoxInIPCIsAnErrorAndNoFault(t *testing.T) {
	ctx, boxed, plain := t.Context(), formula.MustParse("p -> <>p"), formula.MustParse("p")
	for _, c := range [][2]*formula.Formula{{boxed, nil}, {plain, boxed}} {
		f, o := c[0], loeb.Options{Logic: semantics.IPC, Global: c[1]}
		_, byCheck := loeb.Check(ctx, f, o)
		_, byCanonical := loeb.Canonical(ctx, f, o)
		_, byNeeded := loeb.Needed(ctx, f, o)
		_, byProve := loeb.Prove(ctx, f, loeb.ProveOptions{Logic: o.Logic, Global: o.Global})
		_, byEnumerate := loeb.Enumerate(ctx, f, enumerate.Options{Logic: o.Logic, Global: o.Global})
		for i, err := range []error{byCheck, byCanonical, byNeeded, byProve, byEnumerate} {
			if _, isFault := errors.AsType[*loeb.Fault](err); err == nil || isFault {
				t.Errorf("%d: got %v", i, err)
			}
		}
	}
}

func TestAClassicalProofIsNoneInIPC(t *testing.T) {
	f := formula.MustParse("((p -> false) -> false) -> p")
	for _, o := range []loeb.ProveOptions{{}, {Engine: loeb.EngineSequent}, {Hilbert: true}} {
		classical, err := loeb.Prove(t.Context(), f, o)
		if err != nil {
			t.Fatal(err)
		}
		if _, refused := errors.AsType[*proof.Error](classical.Proof.Check(t.Context(), f, semantics.IPC)); !refused {
			t.Errorf("a %T passes", classical.Proof)
		}
	}
}
