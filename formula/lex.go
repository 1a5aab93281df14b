package formula

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/internal/tex"
)

// One lexer reads all the notations at once, so a text may mix them. A token with
// a fixed spelling is looked up in spelling.go. Any other has a method that scan
// tries: it fills in the token and reports true, or else consumes nothing. To look
// ahead, such a method works on a copy of the lexer, and keeps the copy if it fits.

type token struct {
	meaning
	start, end int    // in bytes
	name       string // of an atom or a reserved word
	power      int    // how often a prefix applies
	level      int    // the k of an agent's [k]
}

func (t *token) startsOperand() bool {
	return t.kind == kindAtom || t.kind == kindConstant || t.kind == kindPrefix || t.kind == kindOpen
}

// isV reports whether t is a bare v, which is "or" between operands and an atom
// elsewhere.
func (t *token) isV() bool { return t.kind == kindAtom && t.name == "v" && t.variant != variantQuoted }

// A lexer cuts text into tokens. It reports an error by panicking with a
// *SyntaxError, which the parser's entry points recover.
type lexer struct {
	*source
	text     string
	pos      int
	modality string // the name in [r1] or <r1>, once one is seen
	unnamed  bool   // a modality without one has been seen
	powers   int    // the sum of the exponents so far
	agent    bool   // as in Parser
	notes    []string
}

func (l *lexer) rest() string { return l.text[l.pos:] }

// skip consumes text if it comes next, and reports whether it did.
func (l *lexer) skip(text string) bool {
	found := strings.HasPrefix(l.rest(), text)
	if found {
		l.pos += len(text)
	}
	return found
}

// span consumes the characters that satisfy in.
func (l *lexer) span(in func(rune) bool) string {
	start := l.pos
	l.pos = len(l.text) - len(strings.TrimLeftFunc(l.rest(), in))
	return l.text[start:l.pos]
}

// skipSpace is span(invisible), made quick for at most one space before printable ASCII.
func (l *lexer) skipSpace() {
	l.skip(" ")
	if l.pos < len(l.text) && !isPrintableASCII(l.text[l.pos]) {
		l.span(invisible)
	}
}

func isPrintableASCII(c byte) bool { return ' ' < c && c < utf8.RuneSelf }

// invisible includes what a web page or a word processor adds to pasted text.
func invisible(r rune) bool {
	return unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Cf, unicode.Variation_Selector)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isAlphanumeric(r rune) bool { return isDigit(r) || isASCIILetter(r) }

// next reads one token, with whatever belongs to it: a quoted name, an index or an exponent.
func (l *lexer) next() token {
	for {
		l.skipSpace()
		t := token{start: l.pos, power: 1}
		if l.pos < len(l.text) {
			l.scan(&t)
		}
		switch t.kind {
		case kindSpace:
			continue
		case kindQuote:
			t.kind = kindAtom
			t.variant = variantQuoted
			t.name = l.quoted()
		case kindPrefix:
			l.completePrefix(&t)
		case kindTurnstile:
			if l.skip("/") { // the Open Logic Project's \Proves/
				l.denial(t.start)
			}
		case kindQuantifier:
			l.fail(t.start, "quantifiers are not propositional", "only atoms, connectives and the modal operators are read")
		case kindDenial:
			l.denial(t.start)
		}
		t.end = l.pos
		return t
	}
}

// scan finds the meaning of the text at hand. The first case that fits consumes it.
func (l *lexer) scan(t *token) {
	r, size := utf8.DecodeRuneInString(l.rest())
	switch {
	case (r == '.' || r == 'F') && l.leanAtom(t):
	case unicode.IsLetter(r):
		t.name = l.identifier()
		t.meaning = l.wordOrPhrase(t.name)
		if l.agent && t.kind == kindAtom && !t.isV() {
			l.move(t)
		}
	case r == '#':
		l.hashed(t)
	case r == '/' && l.slashBeforeCommand():
		l.fail(l.pos, "a slash parts the premise of a rule from its conclusion, and a rule is not a formula", `write \land for and`)
	case r == '!' && l.formulaVariable(t):
	case r == '$' && l.dollarConstant(t):
	case r == '\\' && l.latexCommand(t):
	case r == '{' && l.bracedOperator(t):
	case (r == '[' || r == '<') && l.bracketedModality(t):
	case l.punctuation(t):
	default:
		l.strayCharacter(r, size)
	}
}

// wordOrPhrase is the meaning of the name just read, with any words that belong to it.
func (l *lexer) wordOrPhrase(name string) meaning {
	if m, reserved := word(name); reserved {
		return m
	}
	if name == "if" && l.skip(" and only if") {
		return infix(OpIff)
	}
	return meaning{kind: kindAtom}
}

// punctuation reads the longest symbol that comes next.
func (l *lexer) punctuation(t *token) bool {
	rest := l.rest()
	longest := min(longestSymbol, len(rest))
	if standsAlone(rest[0]) {
		longest = 1
	}
	for n := longest; n > 0; n-- {
		if m, ok := symbol(rest[:n]); ok {
			t.meaning = m
			l.pos += n
			return true
		}
	}
	return false
}

// dollarConstant reads TPTP's $true and $false.
func (l *lexer) dollarConstant(t *token) bool {
	switch {
	case l.skip("$true"):
		t.meaning = constant(OpTrue)
	case l.skip("$false"):
		t.meaning = constant(OpFalse)
	default:
		return false
	}
	return true
}

// latexCommand reads a backslash and letters: a connective, some layout, or a Greek atom.
func (l *lexer) latexCommand(t *token) bool {
	l.pos++
	name := l.span(isASCIILetter)
	if name == "" {
		l.pos = t.start
		return false
	}
	if m, ok := command(name); ok {
		t.meaning = m
		return true
	}
	if name == "not" && l.fixed().kind == kindTurnstile {
		l.denial(t.start)
	}
	letter, ok := tex.GreekLetter(name)
	if !ok {
		l.fail(t.start, `the LaTeX command \`+name+" is not known",
			`write \Box, \Diamond, \neg, \land, \lor, \to, \leftrightarrow, \top or \bot`)
	}
	t.kind = kindAtom
	t.name = string(letter)
	if r, _ := utf8.DecodeRuneInString(l.rest()); r == '_' || r == '\'' {
		t.name += l.identifier()
	}
	return true
}

// maxBraces is more than anyone puts round an operator.
const maxBraces = 4

// bracedOperator reads {\sim}, {\text{ and }} and the like, whose braces only fix LaTeX's spacing or font.
func (l *lexer) bracedOperator(t *token) bool {
	ahead := *l
	braces := 0
	for braces < maxBraces && ahead.skip("{") {
		braces++
		ahead.skipLayout()
	}
	m := meaning{kind: kindSpace} // if they hold nothing
	if !strings.HasPrefix(ahead.rest(), "}") {
		first, _ := utf8.DecodeRuneInString(ahead.rest())
		m = ahead.fixed()
		if m.kind != kindPrefix && m.kind != kindInfix && m.kind != kindTurnstile {
			return false
		}
		if unicode.IsLetter(first) && (m.op == OpAnd || m.op == OpOr) {
			m.variant = variantProse
		}
	}
	for range braces {
		ahead.skipLayout()
		if !ahead.skip("}") {
			return false
		}
	}
	*l = ahead
	t.meaning = m
	return true
}

// fixed reads the next token, if its spelling is listed. Unlike next it never fails, so it can look ahead anywhere.
func (l *lexer) fixed() meaning {
	l.skipLayout()
	return l.listed()
}

func (l *lexer) skipLayout() {
	for {
		l.skipSpace()
		before := l.pos
		if l.pos == len(l.text) || !mayStartLayout(l.text[l.pos]) || l.listed().kind != kindSpace {
			l.pos = before
			return
		}
	}
}

// listed reads a word, a command or a symbol. Its meaning is of kindEnd or kindAtom if spelling.go does not have it.
func (l *lexer) listed() meaning {
	var t token
	rest := l.rest()
	switch {
	case rest == "":
	case isASCIILetter(rune(rest[0])):
		t.meaning = l.wordOrPhrase(l.span(continuesName))
	case len(rest) > 1 && rest[0] == '\\' && isASCIILetter(rune(rest[1])):
		l.pos++
		t.meaning, _ = command(l.span(isASCIILetter))
	case rest[0] == '$' && l.dollarConstant(&t):
	default:
		l.punctuation(&t)
	}
	return t.meaning
}
