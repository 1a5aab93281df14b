package answer

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// A System is simultaneous equations, solved.
type System struct {
	Equations []provability.Equation
	Solutions []*formula.Formula
	// Theorem is the checked proof that the solutions are right.
	Theorem *loeb.Answer
}

// SolveSystem finds the fixed points of the equations, within the question's limits.
func SolveSystem(ctx context.Context, q Question, equations []provability.Equation) (*System, error) {
	solutions, theorem, err := provability.FixedPoints(ctx, equations, provability.Options{MaxSteps: q.MaxSteps})
	if err != nil {
		return nil, err
	}
	return &System{Equations: equations, Solutions: solutions, Theorem: theorem}, nil
}

// Claim goes after the solutions. It names the atoms that have no equation, as one of them may be a slip.
func (s *System) Claim(style Style) string {
	parameters := slices.DeleteFunc(AtomsOf(AsOneFormula(s.Equations)), func(atom *formula.Formula) bool {
		return slices.ContainsFunc(s.Equations, func(e provability.Equation) bool { return e.Variable == atom.Name() })
	})
	if len(parameters) == 0 {
		return "These solve the equations."
	}
	return "These solve the equations, in terms of " + style.Atoms(parameters) + "."
}

// Evidence goes before the theorem, and says how it was proved.
func (s *System) Evidence() string { return provedBy(s.Theorem) }

// AsOneFormula is the conjunction of some equations.
func AsOneFormula(equations []provability.Equation) *formula.Formula {
	var all []*formula.Formula
	for _, e := range equations {
		all = append(all, e.Equivalence())
	}
	return formula.Conjunction(all...)
}

// ReadSystem reads two or more equations, parted by commas, semicolons or lines. It returns
// none, and no error, if the text is no such list, and so is to be read as one formula.
func ReadSystem(text string, notes *Notes) ([]provability.Equation, error) {
	pieces := equationTexts(text)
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
		_, errAsOne := formula.Parse(withoutDefinition(text))
		if errAsOne == nil || i == 0 && !startsEquation(piece.text) {
			return nil, nil
		}
		return nil, piece.placed(err, text, i+1)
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

// startsEquation reports whether a text starts with a name and the sign of an equation.
func startsEquation(text string) bool {
	const name = `^\s*\\?\pL[\pL\pN_'{}]*\s*`
	const sign = `(:|=($|[^>])|≔|≝|≜|<-+>|<=+>|↔|⇔|⟷|≡|\\leftrightarrow|\\iff|\\equiv|iff\b)`
	return regexp.MustCompile(name + sign).MatchString(text)
}

// equationTexts cuts a text at each comma and semicolon outside brackets, and before each line that starts an equation.
// A line that starts with # and a space is a comment.
func equationTexts(text string) (pieces []equationText) {
	if !strings.ContainsAny(strings.TrimSpace(text), ",;\n") {
		return nil
	}
	comments := regexp.MustCompile(`(?m)^[ \t]*#([ \t].*)?$`)
	text = comments.ReplaceAllStringFunc(text, func(comment string) string { return strings.Repeat(" ", len(comment)) })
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
		case c == ',' || c == ';', c == '\n' && beginsAnew(text[start:at], text[at+1:]):
			cut(at)
		}
	}
	cut(len(text))
	return pieces
}

// beginsAnew reports whether a line break parts two equations: the text before it is a formula, and so is the next line.
func beginsAnew(before, after string) bool {
	line, _, _ := strings.Cut(after, "\n")
	if strings.TrimSpace(line) == "" {
		return false
	}
	if _, err := formula.Parse(withoutDefinition(before)); err != nil {
		return false
	}
	_, err := formula.Parse(withoutDefinition(line))
	return err == nil || startsEquation(line)
}
