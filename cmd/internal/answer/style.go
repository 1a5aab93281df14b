package answer

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/semantics"
)

// A Style says how sentences are spelt, and how much of a long thing they show.
type Style struct {
	ASCII bool

	FormulaSymbols int // of a formula that stands alone
	BriefSymbols   int // of a formula in a table or a list
	Names          int // worlds in one list
	Members        int // formulas in one list
}

// Symbols spells our own symbols in ASCII, if the style asks for that.
func (s Style) Symbols(text string) string {
	isASCII := !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
	if !s.ASCII || isASCII {
		return text
	}
	for _, digit := range superscripts {
		text = strings.ReplaceAll(text, "2"+string(digit), "2^"+string(digit))
	}
	return strings.NewReplacer(
		"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9",
		"⊢", "|-", "⊬", "|/-", "⊩", "||-", "⊮", "||/-", "⇒", "=>", "≈", "~",
		"¬", "~", "□", "[]", "◇", "<>", "⊡", "[+]", "⊥", "false", "⊤", "true", "→", "->", "↔", "<->", "∧", "&", "∨", "|",
		"ö", "o", "Γ", "Gamma", "…", "...", "·", ".", "●", "#", "◀", "<", "✓", "yes", "✗", "no",
		"├", "+", "└", "`", "│", "|", "─", "-",
	).Replace(text)
}

// Sprintf formats a sentence. Only its format goes through [Style.Symbols], so a user's names stay as they are.
func (s Style) Sprintf(format string, arguments ...any) string {
	return fmt.Sprintf(s.Symbols(format), arguments...)
}

// Notation is the one in which formulas are shown.
func (s Style) Notation() formula.Notation {
	if s.ASCII {
		return formula.ASCII
	}
	return formula.Unicode
}

// Formula spells a formula that stands alone.
func (s Style) Formula(f *formula.Formula) string { return f.Brief(s.Notation(), s.FormulaSymbols) }

// Brief spells a formula in a table or a list.
func (s Style) Brief(f *formula.Formula) string { return f.Brief(s.Notation(), s.BriefSymbols) }

// Sentences spells a list of subsentences. Of a long list it keeps the end, as the largest say the most.
func (s Style) Sentences(table *formula.Table, list []formula.Literal) []string {
	texts := []string{}
	for _, member := range list[max(0, len(list)-s.Members):] {
		texts = append(texts, s.Brief(table.Sentence(member)))
	}
	return texts
}

// Name spells the name of a world or a label, in quotes if it would not show.
func (s Style) Name(name string) string {
	needsQuotes := func(r rune) bool { return !unicode.IsGraphic(r) || r == ' ' || r == ',' }
	switch {
	case name == "" || strings.ContainsFunc(name, needsQuotes):
		return strconv.Quote(name)
	case s.ASCII:
		return name
	default:
		return textwidth.Subscript(name)
	}
}

// World spells the name of a world of a model.
func (s Style) World(m *semantics.Model, w int) string { return s.Name(m.Name(w)) }

// Worlds lists some worlds of a model.
func (s Style) Worlds(m *semantics.Model, worlds []int) string {
	if len(worlds) == 0 {
		return "no world"
	}
	var names []string
	for _, w := range worlds[:min(len(worlds), s.Names)] {
		names = append(names, s.World(m, w))
	}
	if len(names) < len(worlds) {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(worlds)-len(names))
	}
	return strings.Join(names, ", ")
}

// Forcing is the sign that says whether a world forces a formula.
func (s Style) Forcing(forces bool) string {
	if forces {
		return s.Symbols("⊩")
	}
	return s.Symbols("⊮")
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"

// powerOfTwo spells 2ⁿ.
func powerOfTwo(n int) string {
	raise := func(digit rune) rune { return []rune(superscripts)[digit-'0'] }
	return "2" + strings.Map(raise, strconv.Itoa(n))
}
