package cli_test

import (
	"context"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/cli"
	"github.com/loeb-logic/loeb/internal/engines"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/proof/sequent"
	"github.com/loeb-logic/loeb/semantics"
)

// inLogic returns engines of which one works in another logic than it is asked to.
func inLogic(ctx context.Context, engine string, logic semantics.Logic) context.Context {
	set := engines.Of(ctx)
	switch engine {
	case "sequent":
		set.Sequent = func(ctx context.Context, f *formula.Formula, o sequent.Options) (*sequent.Result, error) {
			o.Logic = logic
			return sequent.Prove(ctx, f, o)
		}
	case "lemma":
		set.Lemma = func(ctx context.Context, f *formula.Formula, o lemma.Options) (*lemma.Result, error) {
			o.Logic = logic
			return lemma.Prove(ctx, f, o)
		}
	case "canonical":
		set.Canonical = func(ctx context.Context, table *formula.Table, _ canonical.Consistency, o canonical.Options) (*canonical.Model, error) {
			o.Logic = logic
			return canonical.Build(ctx, table, lemma.NewOracle(ctx, table, lemma.Options{Logic: logic}).Consistent, o)
		}
	case "enumerate":
		set.Enumerate = func(ctx context.Context, f *formula.Formula, o enumerate.Options) (*enumerate.Result, error) {
			o.Logic = logic
			return enumerate.Decide(ctx, f, o)
		}
	case "panic":
		set.Lemma = func(context.Context, *formula.Formula, lemma.Options) (*lemma.Result, error) { panic("broken") }
	}
	return engines.With(ctx, set)
}

func TestABrokenEngineIsReported(t *testing.T) {
	const lob = "[]([]p -> p) -> []p"
	for _, c := range []struct {
		engine    string
		logic     semantics.Logic
		arguments []string
		want      string
	}{
		{"sequent", semantics.S4, []string{"check", "[]p -> p"}, "sequent: its proof is rejected"},
		{"sequent", semantics.K4, []string{"check", lob}, "sequent: its countermodel is rejected"},
		{"lemma", semantics.S4, []string{"check", "[]p -> p"}, "lemma: its proof is rejected"},
		{"lemma", semantics.K, []string{"check", "[]p -> [][]p", "--json"}, `"agreement": false`},
		{"lemma", semantics.S4, []string{"prove", "[]p -> p"}, "its proof is rejected"},
		{"canonical", semantics.K4, []string{"check", lob}, "canonical: its model is of K4"},
		{"canonical", semantics.S4, []string{"canonical", "[]p -> p"}, "the lemma prover has a countermodel"},
		{"canonical", semantics.S4, []string{"check", "[]p -> p"}, "sequent says invalid, but canonical says valid"},
		{"enumerate", semantics.S4, []string{"check", "[]p -> p"}, "THE ENGINES DISAGREE"},
		{"enumerate", semantics.S4, []string{"enumerate", "[]p -> p"}, "the lemma prover has a countermodel"},
		// The verdicts agree here, and only the sets of subformulas show the fault.
		{"enumerate", semantics.K, []string{"check", "[][]p & []p -> []p"}, "6 canonical worlds but 8 classes"},
		{"enumerate", semantics.S4, []string{"crosscheck", "--random", "20"}, "loeb's own engines disagree"},
		{"panic", semantics.GL, []string{"check", "p"}, "a fault in loeb: broken"},
		{"panic", semantics.GL, []string{"crosscheck", "--random", "20"}, "a fault in loeb: broken"},
	} {
		var out strings.Builder
		status := cli.Main(inLogic(t.Context(), c.engine, c.logic), c.arguments, strings.NewReader(""), &out, &out)
		if status != 1 || !strings.Contains(out.String(), c.want) || strings.HasPrefix(out.String(), "GL ⊢") || strings.HasPrefix(out.String(), "GL ⊬") {
			t.Errorf("%s as %s, %v: exit %d\n%s", c.engine, c.logic, c.arguments, status, &out)
		}
	}
}
