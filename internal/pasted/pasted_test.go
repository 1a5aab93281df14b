package pasted_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/internal/pasted"
)

// What each reading means is tested through the parser, in package formula.

func TestLogicOf(t *testing.T) {
	const trees = "https://www.umsu.de/trees/#"
	for text, want := range map[string]string{
		trees + "~8q~5~9q":                                 "K",
		trees + "~8q~5~9q||seriality":                      "KD",
		trees + "~8q%7C=q%7C%7Creflexivity%7Ctransitivity": "S4",
		trees + "~8q||seriality|symmetry|transitivity":     "S5",
		trees + "~8q||universality":                        "S5",
		"<" + trees + "~8q||reflexivity|symmetry>.":        "B",
		trees + "~8q||euclidity":                           "K5",
		trees + "q~2~3q":                                   "",
		"HOLMS_RULE `!b. [S4GRZ_AX . {} |~ Box b]`;;":      "Grz",
		"[{} . {b} |~ b]":                                  "K",
		"goal: [D_AX . {} |~ Diam True]":                   "KD",
		"T_AX |~ b":                                        "T",
		"p |~ q":                                           "",
		"S4 |- p":                                          "",
	} {
		if got, ok := pasted.LogicOf(text); got != want || ok != (want != "") {
			t.Errorf("%s: got %q, %v; want %q", text, got, ok, want)
		}
	}
}

// FuzzReadings checks that offsets keep their order on the way back, and stay inside what was typed.
func FuzzReadings(f *testing.F) {
	for _, seed := range []string{
		`\begin{align} (K)\quad p &\to q. \tag{1}\\[2mm] \end{align}`, `“<i>p</i><sub>1</sub> &rarr; Atom "&amp;"” (3)`,
		"g `!a. [GL_AX . {a, b} |~ Box a]`;;", "umsu.de/trees/#T~5%E2%96%A1p||symmetry", `\{p, q\} ⊢ p`,
		"```lean\n@[simp] lemma x {p} : 𝐊 ⊢! (p : F) := by\n  simp\n```", `p , {\displaystyle p,}`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		pasted.LogicOf(typed)
		for reading := range pasted.Readings(typed, func(command string) bool { return strings.HasPrefix(command, "t") }) {
			last := 0
			for offset := range len(reading.Body) + 1 {
				origin := reading.Origin(offset)
				if origin < last || origin > len(typed) {
					t.Fatalf("offset %d of %q comes from %d, after %d", offset, reading.Body, origin, last)
				}
				last = origin
			}
		}
	})
}
