package formula

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/internal/logicname"
)

// This file reads the name of a logic before, under or after a turnstile. The name
// changes nothing: it has to be that of the logic in use, or the text is refused.

// logicBefore passes over the name in "GL |- A", and reports whether there was one.
func (p *parser) logicBefore() bool {
	ahead := p.lexer
	ahead.skipLayout()
	start := ahead.pos
	name := logicname.Read(ahead.rest())
	ahead.pos += name.Length
	end := ahead.pos
	if name.Length == 0 || len(name.Text) == 1 && name.Text >= "a" { // one small letter is surely an atom
		return false
	}
	if next := ahead.fixed(); next.kind != kindTurnstile || next.variant == variantTherefore {
		return false
	}
	name.Marked = name.Marked || strings.HasSuffix(p.text[:ahead.pos], "⊢") && strings.HasPrefix(ahead.rest(), "! ")
	standard, isLogic := logicname.Identify(name.Text)
	recurs := strings.Contains(ahead.rest(), p.text[start:end])
	isAtom := !isLogic && !name.Marked || recurs && !logicname.Reserved(standard)
	if isAtom || !isLogic && len(name.Text) == 1 && !isLogicVariable(name.Text) {
		return false
	}
	p.pos = end
	p.useLogic(name, start, ", or write -> if an atom was meant")
	return true
}

// logicAfter passes over what belongs to the turnstile just read, as in ⊢_{GL}, ⊢S4 and ⊢[𝐊]!.
func (p *parser) logicAfter(named, hasPremises bool) {
	named = p.logicUnder() || p.logicBeside() || named
	if !strings.HasSuffix(p.text[:p.token.end], "⊢") || !strings.HasPrefix(p.rest(), "!") {
		return
	}
	// Lean writes ⊢! for "is provable", and C writes ! for "not".
	isLean := p.habits().lean
	spaced := strings.HasPrefix(p.rest(), "! ")
	switch {
	case isLean || named && spaced:
		p.pos++
	case spaced && hasPremises:
		p.note("the ! after ⊢ is read as a negation, not as part of Lean's ⊢!; write ⊢ ~A, or ⊢ A")
	case spaced:
		p.note("⊢! is read as Lean's turnstile, not as ⊢ and a negation; write ⊢ A, or ⊢ ~A")
		p.pos++
	}
}

// logicUnder reads a subscript or a superscript, which can only be a logic's name.
func (p *parser) logicUnder() bool {
	if strings.HasPrefix(p.rest(), "_|_") || !p.skip("_") && !p.skip("^") {
		return false
	}
	name := logicname.Read(p.rest())
	if name.Length == 0 {
		p.fail(p.pos, "expected a logic's name under the turnstile", "")
	}
	p.pos += name.Length
	p.useLogic(name, p.token.start, "")
	return true
}

// logicBeside reads a name that cannot start the conclusion, as an operand follows it.
func (p *parser) logicBeside() bool {
	ahead := p.lexer
	spaced := ahead.span(invisible) != ""
	start := ahead.pos
	name := logicname.Read(ahead.rest())
	ahead.pos += name.Length
	_, isLogic := logicname.Identify(name.Text)
	if !isLogic && (!name.Marked || !isLogicVariable(name.Text)) {
		return false
	}
	// K p and [k]p are more likely to be modalities.
	isModality := len(name.Text) == 1 && (spaced || name.Text >= "a" && p.text[start] == '[')
	last, _ := utf8.DecodeLastRuneInString(p.text[:ahead.pos])
	next, _ := utf8.DecodeRuneInString(ahead.rest())
	goesOn := !unicode.IsPunct(last) && (continuesName(next) || next == '′' || next == '’' || strings.HasPrefix(ahead.rest(), `\_`))
	if isModality || goesOn || !ahead.atOperand() {
		return false
	}
	p.pos = ahead.pos
	p.useLogic(name, start, "")
	return true
}

// isLogicVariable reports whether a letter is one of those that stand for any logic.
func isLogicVariable(name string) bool { return name == "S" || name == "L" || name == "H" }

func (p *parser) useLogic(name logicname.Name, offset int, otherwise string) {
	if name.Marked && isLogicVariable(name.Text) {
		p.note(fmt.Sprintf("%s beside the turnstile is read as the logic in use, %s, and not as a premise; "+
			"name the logic that is meant, or write %[1]s -> A", name.Text, p.logicInUse()))
		return
	}
	p.requireLogic(name.Text, p.reading.Origin(offset), otherwise)
}

// requireLogic fails unless a name is that of the logic in use. Its offset is in what was typed.
func (p *parser) requireLogic(name string, offset int, otherwise string) {
	named, _ := logicname.Identify(name)
	if named == "" {
		p.refuse(offset, fmt.Sprintf("%.40s is not a logic that is known here", name),
			"choose "+logicname.List("or")+otherwise)
	}
	if named != p.logicInUse() {
		namer := "turnstile"
		if p.reading.Logic != "" {
			namer = "text"
		}
		p.refuse(offset, fmt.Sprintf("the %s names the logic %s, but the logic in use is %s", namer, named, p.logicInUse()),
			"pass --logic "+named+otherwise)
	}
}

func (p *parser) logicInUse() string {
	name, _ := logicname.Standard(cmp.Or(p.Logic, "GL"))
	return name
}
