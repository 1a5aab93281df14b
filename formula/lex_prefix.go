package formula

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/loeb-logic/loeb/internal/logicname"
)

// This file reads the prefixes that have parts: a modality with an index, in its
// brackets or under it, and a prefix with an exponent.

// maxPowers bounds the sum of the exponents in one formula, which would
// otherwise let a few bytes ask for any amount of memory.
const maxPowers = 1 << 20

// bracketedModality reads [ ], < >, [r1] and <r1>. [p] is an atom in brackets
// unless an operand follows it.
func (l *lexer) bracketedModality(t *token) bool {
	op, closer := OpBox, "]"
	if l.text[l.pos] == '<' {
		op, closer = OpDiamond, ">"
	}
	ahead := *l
	ahead.pos++
	ahead.span(invisible)
	name := ahead.span(isAlphanumeric)
	ahead.span(invisible)
	if !ahead.skip(closer) {
		return false
	}
	if op == OpBox && name != "" && !ahead.atOperand() {
		return false
	}
	*l = ahead
	t.meaning = prefix(op)
	t.name = name
	t.variant = variantIndexed
	return true
}

// completePrefix reads what follows the sign of a prefix, and checks that the text keeps to one modality.
func (l *lexer) completePrefix(t *token) {
	if t.variant == variantDotted {
		l.dotted(t)
	}
	switch {
	case t.op == OpNot:
		if l.text[t.start] == '~' {
			l.doubtTilde(t.start)
		}
	case l.agent:
		t.level = l.level(t)
	default:
		l.useModality(t.start, l.index(t))
	}
	l.exponent(t)
}

// index returns the a of [a], □_a or \Box_{a}, or the 1 of □₁. It is empty if there is none.
func (l *lexer) index(t *token) string {
	if t.variant == variantIndexed && t.name != "" {
		return t.name
	}
	rest := l.rest()
	if rest == "" || rest[0] != '_' && rest[0] < utf8.RuneSelf || strings.HasPrefix(rest, "_|_") {
		return ""
	}
	if !l.skip("_") {
		return norm.NFKC.String(l.span(isLowered))
	}
	name := logicname.Read(l.rest())
	if name.Length == 0 {
		l.fail(l.pos, "expected an index under the modality", "")
	}
	if unbraced := l.text[l.pos : l.pos+name.Length]; unbraced == name.Text && len(unbraced) > 1 {
		l.fail(l.pos, "it is not clear where the index ends", "write it in braces, as in □_{a}p")
	}
	l.pos += name.Length
	return name.Text
}

func isLowered(r rune) bool {
	return isSubscriptDigit(r) || 'ₐ' <= r && r <= 'ₜ' || r == 'ᵢ' || r == 'ⱼ'
}

func (l *lexer) useModality(offset int, index string) {
	if index == "" {
		l.unnamed = true
	} else if l.modality == "" {
		l.modality = index
	} else if l.modality != index {
		l.fail(offset, "only one modality is read, and "+index+" follows "+l.modality, "")
	}
	if l.unnamed && l.modality != "" {
		l.fail(offset, "only one modality is read, and the text has both one with the index "+l.modality+" and one with none",
			"if they are the same, write [] and <> throughout")
	}
}

// atOperand reports whether an operand comes next.
func (l *lexer) atOperand() bool {
	ahead := *l
	ahead.span(invisible)
	if ahead.rest() == "" {
		return false
	}
	// A [ starts an operand whether it is a box or a bracket. Asking which would
	// look through a whole run of modalities again for each of them.
	if ahead.skip("[") {
		return true
	}
	t := ahead.next()
	return t.startsOperand() && !t.isV()
}

// exponent reads what may follow a prefix: □³, \Box^3, \Box^{3}, Lean's □^[3], and □⁺ for ⊡.
func (l *lexer) exponent(t *token) {
	if rest := l.rest(); rest == "" || rest[0] != '^' && rest[0] < utf8.RuneSelf {
		return // most prefixes have none
	}
	digits, found := l.superscript()
	if !found {
		return
	}
	if digits == "+" && t.op == OpBox {
		t.op = OpDotbox
		return
	}
	if digits == "" || strings.Contains(digits, "+") {
		l.fail(t.start, "the exponent is not a number", `write □³ or \Box^{3}`)
	}
	power, err := strconv.Atoi(digits)
	if err != nil || power > MaxDepth {
		l.tooDeep(t.start)
	}
	l.powers += power
	if l.powers > maxPowers {
		l.fail(t.start, "the exponents add up to more than "+strconv.Itoa(maxPowers), "")
	}
	if l.agent && t.op != OpNot {
		l.note("a raised number repeats its box or diamond; write [k] for provability in PA + k, or the boxes one by one")
	}
	t.power = power
}

// superscript reads digits and plus signs that are raised, in Unicode or in LaTeX,
// and returns them in ASCII. They are empty if what follows a ^ is malformed.
func (l *lexer) superscript() (digits string, found bool) {
	if raised := l.span(isRaised); raised != "" {
		return norm.NFKC.String(raised), true
	}
	if !l.skip("^") {
		return "", false
	}
	closer := ""
	if l.skip("{") {
		closer = "}"
	} else if l.skip("[") {
		closer = "]"
	}
	digits = l.span(func(r rune) bool { return isDigit(r) || r == '+' })
	if !l.skip(closer) {
		return "", true
	}
	return digits, true
}

func isRaised(r rune) bool {
	return r > unicode.MaxASCII && strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺", r)
}
