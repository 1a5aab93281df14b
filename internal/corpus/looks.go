package corpus

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/internal/logicname"
)

// This file says what a piece of text looks like. The answers steer the readers of
// tables and lists; only the parser says what is a formula.

// clean trims spaces and invisible characters.
func clean(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r) })
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

func words(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func hasAnyPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

func isSign(r rune) bool {
	return strings.ContainsRune(`~&|\¬∼□◻☐◇◊⋄♢⊡∧∨→⟶↔⟷⇒⇔⊃≡⊢⊨⊥⊤`, r)
}

func isModalWord(word string) bool {
	return slices.Contains([]string{"box", "Box", "dia", "Dia", "Diam"}, word)
}

// hasSign reports whether a text has a connective that is not also a word of English.
func hasSign(text string) bool {
	return strings.ContainsFunc(text, isSign) || containsAny(text, "->", "=>", "[]", "<>", "box ", "Box ", "box(", "Box(", "dia(", "Diam ")
}

func hasTurnstile(text string) bool {
	return containsAny(text, "|-", "|=", "⊢", "⊨", `\vdash`, `\models`)
}

func startsWithInfix(text string) bool {
	return hasAnyPrefix(text, "->", "-->", "=>", "<->", "<=>", "&", "|", `/\`, `\/`, "→", "↔", "∧", "∨", "⊃", "⊢")
}

// isProse reports whether a text has three words in a row, which a formula hardly ever has.
func isProse(text string) bool {
	run := 0
	for word := range strings.FieldsSeq(text) {
		word = strings.TrimRight(word, ".,:;")
		run++
		if len(word) < 2 || isModalWord(word) || strings.TrimFunc(word, unicode.IsLetter) != "" {
			run = 0
		}
		if run == 3 {
			return true
		}
	}
	return false
}

// isRule reports whether a line is only drawn, as between the rows of a table.
func isRule(line string) bool {
	return strings.Trim(line, "-=_*+:|─ \t") == "" && containsAny(line, "---", "===", "***", "___", "───", "-|", "-:")
}

// isSheetError reports whether a text starts with what a spreadsheet leaves in a cell that it could not compute.
func isSheetError(text string) bool {
	if code, ok := strings.CutPrefix(text, "Err:"); ok {
		return hasAnyPrefix(code, "5")
	}
	name, marked := strings.CutPrefix(text, "#")
	after := strings.TrimLeftFunc(name, func(r rune) bool { return unicode.IsUpper(r) || r == '/' || r == '0' || r == '¿' || r == '¡' })
	return marked && (name == "N/A" || after != name && hasAnyPrefix(after, "?", "!"))
}

// looksLikeLogic reports whether a name is that of a logic, which may be one that we lack.
func looksLikeLogic(name string) bool {
	if _, known := logicname.Standard(name); known {
		return true
	}
	name, _, _ = strings.Cut(strings.ToUpper(name), ".") // as in S4.3
	_, isExtended := logicname.Standard(name)
	return isExtended && (len(name) > 1 || name == "K") || slices.Contains([]string{"S1", "S2", "S3", "GLS", "GLP", "CPC"}, name)
}
