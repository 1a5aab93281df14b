package loeb_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Each principle is a theorem of the logics that are listed, and of no other.
// The columns all differ, so no logic can pass for another.
func TestWhichLogicsProveTheNamedPrinciples(t *testing.T) {
	for _, c := range []struct{ name, principle, logics string }{
		{"K", "□(p → q) → □p → □q", "GL K KD T K4 S4 B S5 Grz KB KDB KD4 KB4 K5 KD5 K45 KD45"},
		{"D", "□p → ◇p", "KD T S4 B S5 Grz KDB KD4 KD5 KD45"},
		{"T", "□p → p", "T S4 B S5 Grz"},
		{"4", "□p → □□p", "GL K4 S4 S5 Grz KD4 KB4 K45 KD45"},
		{"B", "p → □◇p", "B S5 KB KDB KB4"},
		{"5", "◇p → □◇p", "S5 KB4 K5 KD5 K45 KD45"},
		{"shift reflexivity", "□(□p → p)", "T S4 B S5 Grz KB4 K5 KD5 K45 KD45"},
		{"Geach", "◇□p → □◇p", "B S5 KB KDB KB4 K5 KD5 K45 KD45"},
		{"McKinsey", "□◇p → ◇□p", "Grz"},
		{"Löb", "□(□p → p) → □p", "GL"},
		{"Grzegorczyk", "□(□(p → □p) → p) → p", "Grz"},
		{"weak Grzegorczyk", "□(□(p → □p) → p) → □p", "GL Grz"},
		{"triviality", "p → □p", ""},
		{"inconsistency", "□⊥", ""},
	} {
		for _, logic := range semantics.Logics() {
			want := semantics.Invalid
			if slices.Contains(strings.Fields(c.logics), logic.String()) {
				want = semantics.Valid
			}
			for _, engine := range []loeb.Engine{loeb.EngineLemma, loeb.EngineSequent} {
				answer, err := loeb.Prove(t.Context(), formula.MustParse(c.principle), loeb.ProveOptions{Logic: logic, Engine: engine})
				if err != nil || answer.Verdict != want {
					t.Errorf("%s should be %s in %s, by %v: %v", c.name, want, logic, engine, err)
				}
			}
		}
	}
}
