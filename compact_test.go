package loeb_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/layered"
	"github.com/loeb-logic/loeb/internal/saturation"
	"github.com/loeb-logic/loeb/semantics"
)

// everyValuation is false only in a binary tree of the given height, whose leaves have every valuation of as many atoms.
func everyValuation(height int) *formula.Formula {
	tree := "true"
	for i := height; i > 0; i-- {
		lasting := func(literal string) string {
			return strings.Repeat(literal+" & [](", height-i) + literal + strings.Repeat(")", height-i)
		}
		tree = fmt.Sprintf("<>(%s) & <>(%s) & [](%s)", lasting(fmt.Sprint("p", i)), lasting(fmt.Sprint("~p", i)), tree)
	}
	return formula.MustParse("~(" + tree + ")")
}

func TestAHugeCountermodelIsGivenCompactly(t *testing.T) {
	f := everyValuation(40)
	a := prove(t, f, loeb.ProveOptions{Logic: semantics.K, Compact: loeb.CompactIfSooner})
	if a.Verdict != semantics.Invalid || a.Countermodel != nil || a.Compact.Worlds().Int64() != 1<<41-1 {
		t.Fatalf("got %+v", a)
	}
	if part, cut := a.Compact.Unfold(8); part.Len() != 7 || fmt.Sprint(cut) != "[3 4 5 6]" {
		t.Errorf("%v are cut in\n%s", cut, part.Typed())
	}
	data, _ := json.Marshal(a)
	verified, err := loeb.Verify(t.Context(), data)
	if err != nil || verified.Compact == nil || len(verified.Ignored) > 0 {
		t.Fatal(verified, err)
	}
	for old, forged := range map[string]string{`"K"`: `"T"`, `"logic":"K"`: `"logic":"KB"`, `"clauses":[]`: `"clauses":[[]]`} {
		_, err := loeb.Verify(t.Context(), []byte(strings.Replace(string(data), old, forged, 1)))
		if _, isRejected := errors.AsType[*loeb.Rejection](err); !isRejected {
			t.Errorf("with %s: %v", forged, err)
		}
	}
	if _, err := loeb.Verify(t.Context(), []byte(strings.Replace(string(data), "{", `{"proof":{},`, 1))); err == nil {
		t.Error("it may stand beside a proof")
	}
}

func TestACountermodelIsListedWhileThatIsInReach(t *testing.T) {
	const steps = 1 << 23
	for _, c := range []struct {
		height int
		use    loeb.CompactUse
		want   string
	}{
		{12, loeb.CompactIfOutOfReach, "listed"}, {12, loeb.CompactIfSooner, "compact"}, {5, loeb.CompactIfSooner, "listed"},
		{40, loeb.CompactIfOutOfReach, "compact"}, {40, loeb.NeverCompact, "unknown"},
	} {
		a, err := loeb.Prove(t.Context(), everyValuation(c.height), loeb.ProveOptions{Logic: semantics.K, Compact: c.use, MaxSteps: steps})
		if err != nil {
			t.Fatal(err)
		}
		isSo := map[string]bool{"listed": a.Countermodel != nil, "compact": a.Compact != nil, "unknown": a.Verdict == semantics.Unknown}
		for outcome, got := range isSo {
			if got != (outcome == c.want) {
				t.Errorf("%+v: %v", c, isSo)
			}
		}
	}
}

// Here the search for layers runs on every formula, in turns so short that it is often stopped.
func TestCompactCountermodelsAgreeWithListedOnes(t *testing.T) {
	for _, logic := range append(semantics.Logics(), semantics.IPC) {
		if !layered.Fits(logic) {
			continue
		}
		t.Run(logic.String(), func(t *testing.T) {
			t.Parallel()
			random, premises := generate.NewRandom(19, 14, 2, logic), generate.NewRandom(20, 5, 2, logic)
			var invalid, found int64
			for i := range *sweep {
				o := loeb.ProveOptions{Logic: logic}
				if i%8 == 0 {
					o.Global = premises.Plain(i)
				}
				f := random.At(i)
				listed := prove(t, f, o)
				if listed.Verdict == semantics.Invalid {
					invalid++
				}
				if compact := inLayers(t, listed); compact != nil {
					found++
					whole, cut := compact.Unfold(1 << 20)
					if err := whole.RefutesUnder(t.Context(), f, logic, o.Global); err != nil || cut != nil || listed.Proof != nil {
						t.Fatalf("%s under %v is %s: %v", f, o.Global, listed.Verdict, err)
					}
				}
			}
			if found < invalid*3/4 { // the others need a loop
				t.Errorf("only %d of %d have a compact countermodel", found, invalid)
			}
		})
	}
}

// inLayers searches for a compact countermodel to the statement of an answer, saves it, and has it verified. It is nil if there is none.
func inLayers(t *testing.T, statement *loeb.Answer) *loeb.CompactModel {
	t.Helper()
	claim, err := layered.NewClaim(new(layered.Model), statement.Formula, statement.Global, statement.Logic)
	if err != nil {
		t.Fatal(err)
	}
	search := saturation.New(claim)
	for steps := int64(256); steps < 1<<24; steps *= 2 {
		m, err := search.Continue(budget.NewMeter(t.Context(), "a turn takes", steps))
		if errors.Is(err, saturation.ErrNoModel) {
			break
		}
		if err != nil {
			continue
		}
		file := map[string]any{"formula": statement.Formula, "logic": statement.Logic, "verdict": "invalid", "compact_countermodel": m}
		if statement.Global != nil {
			file["global"] = []*formula.Formula{statement.Global}
		}
		data, _ := json.Marshal(file)
		verified, err := loeb.Verify(t.Context(), data)
		if err != nil {
			t.Fatalf("%s: %v", data, err)
		}
		return verified.Compact
	}
	return nil
}
