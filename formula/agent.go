package formula

import (
	"strconv"
	"strings"
	"unicode"
)

// This file reads what Parser.Agent adds: them(X), and [k].

// maxLevel is the greatest k in [k], which is written out with k boxes.
const maxLevel = 1000

// move completes the name just read to the atom them(X).
func (l *lexer) move(t *token) {
	const hint = "write them(me) or them(NAME) for what the opponent does, true to cooperate and false to defect; " +
		"an agent's line starts with NAME ="
	if t.name != "them" {
		l.refuse(l.reading.Origin(t.start), "expected them, found "+strconv.Quote(t.name), hint)
	}
	l.span(invisible)
	isOpened := l.skip("(")
	inName := func(r rune) bool { return continuesName(r) || unicode.IsNumber(r) || r == '-' || invisible(r) }
	name := strings.TrimFunc(l.span(inName), invisible)
	if !isOpened || name == "" || !l.skip(")") {
		l.refuse(l.reading.Origin(t.start), "expected one name in brackets after them", "write them(me) or them(NAME)")
	}
	t.name = "them(" + name + ")"
	t.variant = variantQuoted // it is no slip for anything
}

// level reads the k of [k] or ⟨k⟩, which is 0 if there is none.
func (l *lexer) level(t *token) int {
	index := l.index(t)
	if index == "" {
		return 0
	}
	level, err := strconv.Atoi(index)
	if err != nil || level > maxLevel || t.op == OpDotbox {
		l.refuse(l.reading.Origin(t.start), "only a box or a diamond has a level, which is a number up to "+strconv.Itoa(maxLevel),
			"write [1] for provability in PA + 1")
	}
	return level
}

// relativised returns what stands under the modality of a token with a level k: ¬□ᵏ⊥ → A for a box, and ¬□ᵏ⊥ ∧ A for a diamond.
func (p *parser) relativised(modality token, body part) part {
	with := func(op Op, left, right part) part {
		return p.apply(token{meaning: meaning{op: op}, start: modality.start}, left, right)
	}
	inconsistent := with(OpFalse, part{}, part{})
	for range modality.level {
		inconsistent = with(OpBox, inconsistent, part{})
	}
	consistent := with(OpNot, inconsistent, part{})
	if modality.op == OpDiamond {
		return with(OpAnd, consistent, body)
	}
	return with(OpImp, consistent, body)
}
