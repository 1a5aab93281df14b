package answer

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// ReadSystem reads two or more equations, parted by commas, semicolons or lines. It returns
// none, and no error, if the text is no such list, and so is to be read as one formula.
func ReadSystem(text string, notes *Notes) ([]provability.Equation, error) {
	pieces := equationTexts(withoutComments(text))
	if len(pieces) < 2 {
		return nil, nil
	}
	var equations []provability.Equation
	var doubts []string
	parser := formula.Parser{Note: func(doubt string) { doubts = append(doubts, doubt) }}
	for i, piece := range pieces {
		equation, err := piece.read(parser)
		if err == nil {
			equations = append(equations, equation)
			continue
		}
		if isFormula(text) || i == 0 && !equationStart().MatchString(piece.text) {
			return nil, nil
		}
		return nil, piece.placed(err, text, i+1)
	}
	if hidden := regexp.MustCompile(`(?m)(^|[,;])[ \t]*#\pL`).FindStringIndex(text); hidden != nil {
		line := strings.Count(text[:hidden[0]], "\n") + 1
		doubts = append(doubts, fmt.Sprintf("the # on line %d is read as the start of a comment; put a space after it, or leave it out", line))
	}
	for _, doubt := range doubts {
		notes.Doubt(doubt)
	}
	return equations, notes.Refusal()
}

func withoutDefinition(text string) string {
	_, rest := SplitDefinition(text)
	return rest
}

// An equationText is a part of a text, and the offset at which it starts.
type equationText struct {
	text   string
	offset int
}

func (t equationText) read(parser formula.Parser) (provability.Equation, error) {
	if constant := regexp.MustCompile(`^\s*([TF])\s*(:?=|<->|↔)`).FindStringSubmatch(t.text); constant != nil {
		return provability.Equation{}, fmt.Errorf("%s is a constant, so it cannot be solved for; choose another letter", constant[1])
	}
	variable, rest := SplitDefinition(t.text)
	f, err := parser.Parse(rest)
	if err != nil {
		return provability.Equation{}, err
	}
	if variable != nil {
		return provability.Equation{Variable: variable.Name(), Formula: f}, nil
	}
	definitions := definitionsIn(f)
	if definitions == nil {
		return provability.Equation{}, fmt.Errorf("expected an atom on one side of <->, as in a <-> []b, found %s", f.Brief(formula.ASCII, 40))
	}
	return provability.Equation{Variable: definitions[0].atom.Name(), Formula: definitions[0].body}, nil
}

// placed says in which equation an error is, and counts its line and its column in the whole text.
func (t equationText) placed(err error, whole string, number int) error {
	if _, isSyntax := errors.AsType[*formula.SyntaxError](err); isSyntax {
		_, err = formula.Parse(blanked(whole[:t.offset]) + withoutDefinition(t.text))
	}
	return fmt.Errorf("in equation %d, %w", number, err)
}

// equationStart matches a name and the sign of an equation.
func equationStart() *regexp.Regexp {
	const name = `^\s*\\?\pL[\pL\pN_'{}]*\s*`
	const sign = `(:|=($|[^>])|≔|≝|≜|<-+>|<=+>|↔|⇔|⟷|≡|\\leftrightarrow|\\iff|\\equiv|iff\b)`
	return regexp.MustCompile(name + sign)
}

// withoutComments puts spaces for them. A % starts one. So does a # where an equation could start, and a #
// with a space on each side where one could end; elsewhere it is a constant, or marks an atom.
func withoutComments(text string) string {
	comment := regexp.MustCompile(`(?m)(?:(?:^|[,;])[ \t]*(#.*)|[\pL\pN)'⊥⊤][ \t]+(#[ \t].*)|(?:^|[ \t])(%.*))$`)
	kept := []byte(text)
	for _, match := range comment.FindAllStringSubmatchIndex(text, -1) {
		start := max(match[2], match[4], match[6]) // of the one group that matched
		copy(kept[start:], strings.Repeat(" ", match[1]-start))
	}
	return string(kept)
}

// equationTexts cuts a text at each comma and semicolon outside brackets, and before each line that starts an equation.
func equationTexts(text string) (pieces []equationText) {
	if !strings.ContainsAny(strings.TrimSpace(text), ",;\n") {
		return nil
	}
	if inner := regexp.MustCompile(`(?s)^(\s*\\?\{)([^{}]*?)\\?\}\s*$`).FindStringSubmatch(text); inner != nil { // a set of equations
		text = blanked(inner[1]) + inner[2]
	}
	start, depth := 0, 0
	cut := func(end int) {
		if piece := text[start:end]; strings.TrimSpace(piece) != "" {
			pieces = append(pieces, equationText{text: piece, offset: start})
		}
		start = end + 1
	}
	head := equationStart()
	isQuoted := false
	for at := 0; at < len(text); at++ {
		switch c := text[at]; {
		case c == '\\' && at+1 < len(text) && strings.ContainsRune(`,;"`, rune(text[at+1])): // a space of LaTeX's, or a quote in a name
			at++
		case c == '"':
			isQuoted = !isQuoted
		case isQuoted:
		case c == '(' || c == '{':
			depth++
		case c == ')' || c == '}':
			depth--
		case depth > 0:
		case c == ',' || c == ';', c == '\n' && beginsAnew(text[start:at], text[at+1:], head):
			cut(at)
		}
	}
	cut(len(text))
	return pieces
}

// beginsAnew reports whether a line break parts two equations: the text before it is a formula, and the next line
// is one too, or has the head of an equation. The quick tests come first, as one formula may have many lines.
func beginsAnew(before, after string, head *regexp.Regexp) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(before))
	line, _, _ := strings.Cut(after, "\n")
	if strings.ContainsRune("&|∧∨", last) || strings.TrimSpace(line) == "" {
		return false
	}
	return (head.MatchString(line) || isFormula(line)) && isFormula(before)
}

// isFormula reports whether a text is a formula, perhaps after "p =".
func isFormula(text string) bool {
	_, err := formula.Parse(withoutDefinition(text))
	return err == nil
}
