package loeb_test

import (
	"flag"
	"strconv"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/fixture"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

var sweep = flag.Int64("sweep", 1500, "how many random formulas of each size go through each logic")

// agreed checks f, and fails unless all four engines answer and the worlds match the classes.
func agreed(t *testing.T, f *formula.Formula, logic semantics.Logic) *loeb.Report {
	t.Helper()
	r, err := loeb.Check(t.Context(), f, loeb.Options{Logic: logic})
	if err != nil {
		t.Fatalf("%s, %s: %v", logic, f, err)
	}
	for _, e := range r.Engines {
		if e.Verdict != r.Verdict || e.Verdict == semantics.Unknown {
			t.Errorf("%s, %s: %s says %s: %v", logic, f, e.Engine, e.Verdict, e.Stopped)
		}
	}
	if !r.Matched {
		t.Errorf("%s, %s: the worlds were not compared with the classes: %v", logic, f, r.Enumeration.Stopped)
	}
	return r
}

func TestPublishedVerdicts(t *testing.T) {
	for _, row := range fixture.Rows(t, "formulas.tsv") {
		logic, err := semantics.ParseLogic(row[1])
		if err != nil {
			t.Fatal(err)
		}
		if r := agreed(t, formula.MustParse(row[3]), logic); r.Verdict.String() != row[2] {
			t.Errorf("%s, %s: got %s, want %s", logic, row[3], r.Verdict, row[2])
		}
	}
}

func TestReferenceCanonicalModels(t *testing.T) {
	for _, row := range fixture.Rows(t, "canonical.tsv") {
		r := agreed(t, formula.MustParse(row[6]), semantics.GL)
		fewest := "-"
		if r.Minimal {
			fewest = strconv.Itoa(r.Countermodel.Len())
		}
		got := [...]string{r.Verdict.String(), strconv.Itoa(r.Enumeration.Subformulas), strconv.Itoa(r.Canonical.Len()),
			strconv.FormatInt(r.Canonical.Kripke().Frame().EdgeCount(), 10), fewest}
		if got != [5]string(row[1:6]) {
			t.Errorf("%s: got %v, want %v", row[0], got, row[1:6])
		}
	}
}

// inclusions are the edges of the modal cube, and those to GL and Grz: the weaker logic, then the stronger.
func inclusions(t *testing.T) (pairs [][2]semantics.Logic) {
	t.Helper()
	const edges = "K<KD K<KB K<K4 K<K5 KD<T KD<KDB KD<KD4 KD<KD5 KB<KDB KB<KB4 K4<KD4 K4<K45 K5<KD5 K5<K45 T<B T<S4 KDB<B " +
		"KD4<S4 KD4<KD45 KD5<KD45 K45<KD45 K45<KB4 KB4<S5 KD45<S5 B<S5 S4<S5 K4<GL S4<Grz"
	for edge := range strings.FieldsSeq(edges) {
		var pair [2]semantics.Logic
		for i, name := range strings.Split(edge, "<") {
			if err := pair[i].UnmarshalText([]byte(name)); err != nil {
				t.Fatal(err)
			}
		}
		pairs = append(pairs, pair)
	}
	return pairs
}

func respectInclusions(t *testing.T, question string, verdicts map[semantics.Logic]semantics.Verdict) {
	t.Helper()
	for _, pair := range inclusions(t) {
		if verdicts[pair[0]] == semantics.Valid && verdicts[pair[1]] != semantics.Valid {
			t.Errorf("%s is valid in %s but not in %s", question, pair[0], pair[1])
		}
	}
}

// everyLogic checks f in each modal logic, and that a theorem of a logic is one of each stronger logic.
func everyLogic(t *testing.T, f *formula.Formula) {
	t.Helper()
	verdicts := map[semantics.Logic]semantics.Verdict{}
	for _, logic := range semantics.Logics() {
		verdicts[logic] = agreed(t, f, logic).Verdict
	}
	respectInclusions(t, f.String(), verdicts)
}

func TestEverySmallFormula(t *testing.T) {
	t.Parallel()
	all, err := generate.NewExhaustive(5, 2)
	if err != nil {
		t.Fatal(err)
	}
	for i := range all.Len() {
		everyLogic(t, all.At(i))
	}
}

func TestRandomFormulas(t *testing.T) {
	for _, logic := range semantics.Logics() {
		t.Run(logic.String(), func(t *testing.T) {
			t.Parallel()
			random := generate.NewRandom(uint64(logic), 11, 2, logic)
			for i := range *sweep / int64(len(semantics.Logics())) {
				everyLogic(t, random.At(i))
			}
		})
	}
}

func TestProversAgreeOnLargerFormulas(t *testing.T) {
	for _, logic := range semantics.Logics() {
		t.Run(logic.String(), func(t *testing.T) {
			t.Parallel()
			random := generate.NewRandom(7, 50, 3, logic)
			var valid, tooHard int64
			for i := range *sweep {
				f := random.At(i)
				fast, err := loeb.Prove(t.Context(), f, loeb.ProveOptions{Logic: logic, Hilbert: i%16 == 0})
				if err != nil {
					t.Fatalf("%s: %v", f, err)
				}
				slow, err := loeb.Prove(t.Context(), f, loeb.ProveOptions{Logic: logic, Engine: loeb.EngineSequent, MaxSteps: 1 << 23})
				// The sequent prover learns nothing from a closed branch, so in a logic that needs a loop check it may take too long.
				if err == nil && slow.Verdict == semantics.Unknown && logic != semantics.GL {
					tooHard++
					continue
				}
				if err != nil || slow.Verdict != fast.Verdict || fast.Verdict == semantics.Unknown {
					t.Fatalf("%s: lemma says %s, sequent %+v, error %v", f, fast.Verdict, slow, err)
				}
				if fast.Verdict == semantics.Valid {
					valid++
				}
			}
			if tooHard > *sweep/200 {
				t.Errorf("the sequent prover reaches its limit on %d of %d formulas", tooHard, *sweep)
			}
			if valid < *sweep/3 || valid > *sweep*2/3 {
				t.Errorf("%d of %d formulas are valid, so the sweep is lopsided", valid, *sweep)
			}
		})
	}
}

func TestNearTheoremsAreBalancedAndDeep(t *testing.T) {
	const count = 2000
	valid, needLob, deep := 0, 0, 0
	random := generate.NewRandom(1, 12, 2, semantics.GL)
	for i := range int64(count) {
		f := random.At(i)
		r, err := loeb.Check(t.Context(), f, loeb.Options{})
		if err != nil || f.Size() > 12 {
			t.Fatal(f, err)
		}
		if r.Verdict == semantics.Invalid {
			if r.Countermodel.Len() >= 3 {
				deep++
			}
			continue
		}
		if a, _ := loeb.Prove(t.Context(), f, loeb.ProveOptions{Logic: semantics.K4}); a.Verdict == semantics.Invalid {
			needLob++
		}
		valid++
	}
	if valid < count*40/100 || valid > count*60/100 || needLob < count/10 || deep < count/25 {
		t.Errorf("%d are valid, %d need Löb's axiom, and %d need three worlds", valid, needLob, deep)
	}
}
