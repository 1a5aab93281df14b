package formula

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/loeb-logic/loeb/internal/tex"
)

type token struct {
	meaning
	start, end int
	name       string // of an atom, or of the logic under a turnstile
	power      int    // how often a prefix applies
}

// maxPowers bounds the sum of the exponents in one formula, which would
// otherwise let a few bytes ask for any amount of memory.
const maxPowers = 1 << 20

// A lexer cuts text into tokens. It reports an error by panicking with a
// *SyntaxError, which the parser's entry points recover.
type lexer struct {
	text     string
	pos      int
	modality string // the name in [r1] or <r1>, once one is seen
	powers   int
}

func (l *lexer) rest() string { return l.text[l.pos:] }

func (l *lexer) skip(prefix string) bool {
	found := strings.HasPrefix(l.rest(), prefix)
	if found {
		l.pos += len(prefix)
	}
	return found
}

// span consumes the characters that satisfy in.
func (l *lexer) span(in func(rune) bool) string {
	start := l.pos
	l.pos = len(l.text) - len(strings.TrimLeftFunc(l.rest(), in))
	return l.text[start:l.pos]
}

// skipSpace is span(invisible), with the commonest cases first.
func (l *lexer) skipSpace() {
	if l.skip(" "); l.pos < len(l.text) && (l.text[l.pos] <= ' ' || l.text[l.pos] >= utf8.RuneSelf) {
		l.span(invisible)
	}
}

// invisible includes what a web page or a word processor adds to pasted text.
func invisible(r rune) bool {
	return unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Cf, unicode.Variation_Selector)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isAlphanumeric(r rune) bool { return isDigit(r) || isASCIILetter(r) }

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
			t.kind, t.name = kindAtom, l.quoted()
		case kindPrefix:
			l.exponent(&t)
		case kindTurnstile:
			t.name = l.subscriptedLogic()
		case kindQuantifier:
			l.fail(t.start, "quantifiers are not propositional", "only atoms, connectives and the modal operators are read")
		case kindDenial:
			l.fail(t.start, "a struck turnstile states an answer", "write |- to ask the question")
		}
		t.end = l.pos
		return t
	}
}

func (l *lexer) scan(t *token) {
	r, size := utf8.DecodeRuneInString(l.rest())
	switch {
	case unicode.IsLetter(r):
		t.kind, t.name = kindAtom, l.identifier()
		if m, ok := word(t.name); ok {
			t.meaning = m
		}
	case r == '$' && l.dollarConstant(t):
	case r == '\\' && l.latexCommand(t):
	case r == '{' && l.bracedOperator(t):
	case (r == '[' || r == '<') && l.bracketedModality(t):
	case l.punctuation(t):
	default:
		l.strayCharacter(r, size)
	}
}

func (l *lexer) punctuation(t *token) bool {
	rest := l.rest()
	longest := min(longestSymbol, len(rest))
	if c := rest[0]; c == '(' || c == ')' || c == '~' {
		longest = 1 // the commonest symbols start no longer one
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

// identifier reads a name. Letters in mathematical fonts become plain ones,
// and both p₁ and p_{1} become p_1.
func (l *lexer) identifier() string {
	name := l.span(func(r rune) bool { return isAlphanumeric(r) || r == '_' || r == '\'' })
	if strings.HasSuffix(name, "_") && strings.HasPrefix(l.rest(), "|_") {
		l.pos-- // the start of _|_
		return name[:len(name)-1]
	}
	if r, _ := utf8.DecodeRuneInString(l.rest()); r < utf8.RuneSelf && r != '{' && r != '\\' {
		return name
	}
	var b strings.Builder
	b.WriteString(name)
	for l.identifierPart(&b) {
	}
	return norm.NFKC.String(b.String())
}

func (l *lexer) identifierPart(b *strings.Builder) bool {
	r, size := utf8.DecodeRuneInString(l.rest())
	switch {
	case r == '{' && strings.HasSuffix(b.String(), "_"):
		l.pos++
		b.WriteString(l.span(isAlphanumeric))
		if !l.skip("}") {
			l.fail(l.pos, "expected } to end the subscript", "a subscript holds letters and digits")
		}
	case l.skip("\\_"):
		b.WriteByte('_')
	case '₀' <= r && r <= '₉':
		b.WriteString("_" + l.span(func(r rune) bool { return '₀' <= r && r <= '₉' }))
	case r == '′' || r == '’':
		b.WriteByte('\'')
		l.pos += size
	case continuesName(r):
		b.WriteRune(r)
		l.pos += size
	default:
		return false
	}
	return true
}

func continuesName(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\'' || unicode.IsMark(r) && !invisible(r)
}

// quoted reads the name after the word Atom.
func (l *lexer) quoted() string {
	l.span(invisible)
	literal, err := strconv.QuotedPrefix(l.rest())
	if err != nil || literal[0] != '"' {
		l.fail(l.pos, "expected a name in double quotes after Atom", `write Atom "p"`)
	}
	l.pos += len(literal)
	name, _ := strconv.Unquote(literal) // QuotedPrefix has checked it
	return name
}

// dollarConstant reads TPTP's $true and $false.
func (l *lexer) dollarConstant(t *token) bool {
	switch {
	case l.skip("$true"):
		t.meaning = meaning{kindConstant, OpTrue}
	case l.skip("$false"):
		t.meaning = meaning{kindConstant, OpFalse}
	default:
		return false
	}
	return true
}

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
	letter, ok := tex.GreekLetter(name)
	if !ok {
		l.fail(t.start, "the LaTeX command \\"+name+" is not known", `write \Box, \Diamond, \neg, \land, \lor, \to, \leftrightarrow, \top or \bot`)
	}
	t.kind, t.name = kindAtom, string(letter)
	if r, _ := utf8.DecodeRuneInString(l.rest()); r == '_' || r == '\'' {
		t.name += l.identifier()
	}
	return true
}

// bracedOperator reads {\sim} and the like, whose braces only fix LaTeX's spacing.
func (l *lexer) bracedOperator(t *token) bool {
	ahead := *l
	if ahead.skip("{\\") {
		m, ok := command(ahead.span(isASCIILetter))
		if ok && (m.kind == kindPrefix || m.kind == kindInfix) && ahead.skip("}") {
			t.meaning, *l = m, ahead
			return true
		}
	}
	return false
}

// bracketedModality reads [ ], < >, [r1] and <r1>. [p] is an atom in brackets
// unless an operand follows it.
func (l *lexer) bracketedModality(t *token) bool {
	m, closer := meaning{kindPrefix, OpBox}, "]"
	if l.text[l.pos] == '<' {
		m, closer = meaning{kindPrefix, OpDiamond}, ">"
	}
	ahead := *l
	ahead.pos++
	ahead.span(invisible)
	name := ahead.span(isAlphanumeric)
	ahead.span(invisible)
	if !ahead.skip(closer) || name != "" && closer == "]" && !ahead.atOperand() {
		return false
	}
	*l = ahead
	if name != "" {
		if l.modality != "" && l.modality != name {
			l.fail(t.start, "only one modality is read, and "+name+" follows "+l.modality, "")
		}
		l.modality = name
	}
	t.meaning = m
	return true
}

// atOperand reports whether an operand comes next.
func (l *lexer) atOperand() bool {
	ahead := *l
	ahead.span(invisible)
	if ahead.rest() == "" {
		return false
	}
	if ahead.skip("[") {
		return true // decided here, so that a run of modalities is not looked at again and again
	}
	t := ahead.next()
	return t.startsOperand() && !t.isV()
}

func (t token) startsOperand() bool {
	return t.kind == kindAtom || t.kind == kindConstant || t.kind == kindPrefix || t.kind == kindOpen
}

// isV reports whether t is a bare v, which is "or" between operands and an atom elsewhere.
func (t token) isV() bool {
	return t.kind == kindAtom && t.name == "v" && t.end-t.start < len(`Atom"v"`)
}

// exponent reads what may follow a prefix: □³, \Box^3, \Box^{3}, and □⁺ for ⊡.
func (l *lexer) exponent(t *token) {
	if rest := l.rest(); rest == "" || rest[0] != '^' && rest[0] < utf8.RuneSelf {
		return
	}
	digits := norm.NFKC.String(l.span(func(r rune) bool {
		return r > unicode.MaxASCII && strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺", r)
	}))
	if digits == "" {
		if !l.skip("^") {
			return
		}
		braced := l.skip("{")
		digits = l.span(func(r rune) bool { return isDigit(r) || r == '+' })
		if braced && !l.skip("}") {
			digits = ""
		}
	}
	if digits == "+" && t.op == OpBox {
		t.op = OpDotbox
		return
	}
	if digits == "" || strings.Contains(digits, "+") {
		l.fail(t.start, "the exponent is not a number", "write □³ or \\Box^{3}")
	}
	power, err := strconv.Atoi(digits)
	if err != nil || power > MaxDepth {
		l.tooDeep(t.start)
	}
	if l.powers += power; l.powers > maxPowers {
		l.fail(t.start, "the exponents add up to more than "+strconv.Itoa(maxPowers), "")
	}
	t.power = power
}

// subscriptedLogic reads the name in ⊢_GL, \vdash_{GL} or \vdash_{\mathsf{GL}}.
func (l *lexer) subscriptedLogic() string {
	if strings.HasPrefix(l.rest(), "_|_") || !l.skip("_") {
		return ""
	}
	braces := 0
	for {
		if l.skip("{") {
			braces++
		} else if l.skip("\\") {
			l.span(isASCIILetter)
		} else {
			break
		}
	}
	name := l.span(isAlphanumeric)
	for braces > 0 && l.skip("}") {
		braces--
	}
	if name == "" || braces > 0 {
		l.fail(l.pos, "expected a logic's name under the turnstile", "")
	}
	return name
}

// skipBinder passes over the start of HOL Light's `!p q. |-- A`, which says
// that A is a theorem whatever formulas p and q stand for.
func (l *lexer) skipBinder() {
	ahead := *l
	ahead.span(func(r rune) bool { return invisible(r) || r == '`' })
	if !ahead.skip("!") && !ahead.skip("∀") && !ahead.skip("forall ") {
		return
	}
	ahead.span(func(r rune) bool { return continuesName(r) || invisible(r) || strings.ContainsRune(":()", r) })
	if ahead.skip(".") {
		if ahead.span(invisible); strings.HasPrefix(ahead.rest(), "|--") {
			*l = ahead
		}
	}
}
