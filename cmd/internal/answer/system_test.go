package answer_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
)

func systemReadings() map[string]string {
	const pair = "(a <-> []b) & (b <-> ~[]a)"
	return map[string]string{
		"a <-> []b, b <-> ~[]a":                                    pair,
		"a = []b; b := ~[]a;":                                      pair,
		"[]b <-> a\n~[]a <-> b":                                    pair,
		"# two, or so\r\na = \r\n []b\r\n\r\nb=~[]a":               pair,
		"a ↔ □b % the first, of two\nb ↔ ¬□a":                      pair,
		`\{a \leftrightarrow \Box\,b, b = ~[]a\}`:                  pair,
		`Atom "x, y" <-> []b, b <-> q`:                             `(Atom "x, y" <-> []b) & (b <-> q)`,
		"a = []b # Henkin's, so far\nb = ~[]a, # c = a\n  # d = a": pair,
		"a == []b; b == ~[]a":                                      pair,

		// These are one formula.
		"p <->\n[]p":             "true",
		"p <-> []p % yes, it is": "true",
		"p <-> []p, q |- r":      "true",
		"q, r":                   "true",

		"a = []b\n#c = a\nb = a": "--strict refuses a doubtful reading: the # on line 2",
		"G = ~[]F, F = []G":      "in equation 2, F is a constant",
		"a = []b\n[]a":           "in equation 2, expected an atom",
		"a = []b\nb = []a)":      "in equation 2, line 2, column 8",
	}
}

func TestSystemsAreRead(t *testing.T) {
	for text, want := range systemReadings() {
		equations, err := answer.ReadSystem(text, &answer.Notes{Strict: true})
		got := answer.AsOneFormula(equations).String()
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func FuzzReadSystem(f *testing.F) {
	for text := range systemReadings() {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		equations, err := answer.ReadSystem(text, &answer.Notes{})
		if err != nil && (equations != nil || strings.Contains(err.Error(), "%!")) || len(equations) == 1 {
			t.Error(equations, err)
		}
	})
}
