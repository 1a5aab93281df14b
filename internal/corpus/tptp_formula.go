package corpus

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/formula"
)

// A tptpScanner reads tokens and formulas. After an error every token is empty.
type tptpScanner struct {
	text     string
	position int
	token    string
	depth    int

	err      error
	failedAt int
}

func (s *tptpScanner) fail(format string, arguments ...any) {
	if s.err == nil {
		s.err, s.failedAt = fmt.Errorf(format, arguments...), s.position
	}
	s.token, s.position = "", len(s.text)
}

func (s *tptpScanner) next() {
	rest := s.text[s.position:]
	for {
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		if strings.HasPrefix(rest, "%") {
			_, rest, _ = strings.Cut(rest, "\n")
		} else if strings.HasPrefix(rest, "/*") {
			_, rest, _ = strings.Cut(rest, "*/")
		} else {
			break
		}
	}
	s.token = rest[:tokenLength(rest)]
	s.position = len(s.text) - len(rest) + len(s.token)
}

func tokenLength(text string) int {
	for _, symbol := range [...]string{"<=>", "<~>", "=>", "<=", "~|", "~&", "[.]", "<.>"} {
		if strings.HasPrefix(text, symbol) {
			return len(symbol)
		}
	}
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '-' }
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case first == '\'':
		return size + strings.IndexByte(text[size:], '\'') + 1
	case first == '$' || first == '#' || inWord(first):
		return len(text) - len(strings.TrimLeftFunc(text[size:], inWord))
	}
	return size
}

func (s *tptpScanner) accept(token string) bool {
	found := s.token == token
	if found {
		s.next()
	}
	return found
}

func (s *tptpScanner) expect(token string) {
	if !s.accept(token) {
		s.fail("expected %q, found %.40q", token, s.token)
	}
}

// skipToClose shows see each token up to the bracket that closes the statement.
func (s *tptpScanner) skipToClose(see func(string)) {
	for open := 0; s.token != "" && (open > 0 || s.token != ")"); s.next() {
		switch s.token {
		case "(":
			open++
		case ")":
			open--
		}
		see(s.token)
	}
}

// formula reads units joined by one connective. TPTP gives none precedence over
// another, and lets only & and | repeat.
func (s *tptpScanner) formula() *formula.Formula {
	list := []*formula.Formula{s.unit()}
	connective := s.token
	if connective == "&" || connective == "|" {
		for s.accept(connective) {
			list = append(list, s.unit())
		}
		if connective == "&" {
			return formula.Conjunction(list...)
		}
		return formula.Disjunction(list...)
	}
	second := func() *formula.Formula {
		s.next()
		return s.unit()
	}
	switch connective {
	case "=>":
		return formula.Imp(list[0], second())
	case "<=":
		return formula.Imp(second(), list[0])
	case "<=>":
		return formula.Iff(list[0], second())
	case "<~>":
		return formula.Not(formula.Iff(list[0], second()))
	case "~|":
		return formula.Not(formula.Or(list[0], second()))
	case "~&":
		return formula.Not(formula.And(list[0], second()))
	}
	return list[0]
}

func (s *tptpScanner) unit() *formula.Formula {
	if s.depth++; s.depth > 3*formula.MaxDepth {
		s.fail("the formula is nested more than %d deep", formula.MaxDepth)
	}
	defer func() { s.depth-- }()
	braced := s.accept("{")
	token := s.token
	if s.next(); braced && !s.accept("}") || token == "#box" && s.token == "(" || token == "#dia" && s.token == "(" {
		s.fail("only one modality is read")
	}
	operand := func() *formula.Formula {
		_ = s.accept(":") || s.accept("@")
		return s.unit()
	}
	first, _ := utf8.DecodeRuneInString(token)
	switch token {
	case "(":
		f := s.formula()
		s.expect(")")
		return f
	case "~":
		return formula.Not(operand())
	case "#box", "$box", "$necessary", "[.]":
		return formula.Box(operand())
	case "#dia", "$dia", "$possible", "<.>":
		return formula.Diamond(operand())
	case "$true":
		return formula.True()
	case "$false":
		return formula.False()
	case "!", "?", "^":
		s.fail("quantifiers are not propositional")
	}
	if !unicode.IsLetter(first) && first != '\'' {
		s.fail("expected a formula, found %.40q", token)
	} else if s.token == "(" || s.token == "@" || s.token == "=" {
		s.fail("%.40s takes arguments, which is not propositional", token)
	}
	return formula.Atom(strings.Trim(token, "'"))
}
