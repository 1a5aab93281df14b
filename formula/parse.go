package formula

import (
	"fmt"
	"strings"
)

// The parser is recursive descent, with one method for each line of this grammar.
// The infixes are read by precedence climbing, and all group to the right. A run
// of & or of | is read in a loop, so it may be of any length.
//
//	question = formula | [list] turnstile formula | [list] "⇒" list
//	list     = formula {"," formula}
//	formula  = operand {infix operand}
//	operand  = atom | constant | prefix operand | "(" formula ")"

type parser struct {
	Parser
	lexer
	token, previous token
	intuitionistic  bool // the logic in use has no modal operator

	// A part that the text repeats is built once.
	atoms  map[string]*Formula
	shared map[shape]*Formula

	// These two count the levels of recursion, which MaxDepth bounds.
	pending  int // connectives that wait for their last operand
	brackets int // brackets that are open

	operands     []part // a stack, of the runs that are being read
	sequentArrow int    // the offset of the double arrow that is a turnstile, or 0

	// The notes are made from these.
	arrows        arrows
	bareNames     []string // the atoms that are not quoted, in order
	bracketedAtom bool     // [p] has been noted
	outerProse    bool     // \text{ and } or \text{ or } stands outside all brackets
}

// A part is a formula, and how deeply it nests when a run counts as one level.
type part struct {
	*Formula
	nesting int
}

func formulasOf(parts []part) []*Formula {
	list := make([]*Formula, len(parts))
	for i, each := range parts {
		list[i] = each.Formula
	}
	return list
}

func (p *parser) advance() {
	p.previous = p.token
	p.token = p.next()
}

// end fails unless the text is used up.
func (p *parser) end() {
	if p.token.kind != kindEnd {
		p.unexpected()
	}
}

func (p *parser) list() []part {
	list := []part{p.formula(anyBinding)}
	for p.token.kind == kindComma {
		p.advance()
		list = append(list, p.formula(anyBinding))
	}
	return list
}

// How tightly the connectives hold their operands, from the loosest.
const (
	anyBinding = iota
	bindingIff
	bindingImp
	bindingLeanIff
	bindingOr
	bindingAnd
	bindingPrefix
)

func binding(op Op) int {
	switch op {
	case OpIff:
		return bindingIff
	case OpImp:
		return bindingImp
	case OpOr:
		return bindingOr
	case OpAnd:
		return bindingAnd
	default:
		return bindingPrefix
	}
}

// infixBinding is the binding of the current token, or anyBinding if that is not an infix.
func (p *parser) infixBinding() int {
	t := &p.token
	switch {
	case t.kind == kindAtom && t.isV():
		return bindingOr
	case t.kind != kindInfix || t.start == p.sequentArrow:
		return anyBinding
	case t.variant == variantLean && p.habits().lean:
		return bindingLeanIff
	}
	return binding(t.op)
}

// formula reads operands joined by connectives that bind more tightly than above.
func (p *parser) formula(above int) part {
	left := p.operand()
	for {
		switch level := p.infixBinding(); {
		case level <= above:
			return left
		case level >= bindingOr:
			left = p.run(left, level)
		default:
			left = p.arrow(left, level)
		}
	}
}

// run reads the rest of a run of & or of |.
func (p *parser) run(first part, level int) part {
	connective := token{meaning: infix(OpOr), start: p.token.start}
	if level == bindingAnd {
		connective.op = OpAnd
	}
	bottom := len(p.operands)
	p.operands = append(p.operands, first)
	for more := true; more; more = p.infixBinding() == level {
		p.outerProse = p.outerProse || p.token.variant == variantProse && p.brackets == 0
		p.enter(&p.pending)
		next := p.formula(level)
		p.pending--
		p.operands = append(p.operands, next)
	}
	joined := p.join(connective, p.operands[bottom:])
	p.operands = p.operands[:bottom]
	return joined
}

// arrow reads the rest of an implication or an equivalence.
func (p *parser) arrow(left part, level int) part {
	t := p.token
	p.arrows.add(&p.token, p.brackets == 0)
	p.enter(&p.pending)
	right := p.formula(level)
	if p.infixBinding() == level { // the same connective again, which groups to the right
		if t.op == OpIff {
			p.note("A <-> B <-> C is read as A <-> (B <-> C), which does not say that all three are equivalent; " +
				"write that with its brackets, or (A <-> B) & (B <-> C)")
		}
		right = p.arrow(right, level)
	}
	p.pending--
	whole := p.apply(t, left, right)
	if t.variant == variantStrict {
		t.op = OpBox
		whole = p.apply(t, whole, part{})
	}
	return whole
}

// enter consumes a token that opens one more level of nesting.
func (p *parser) enter(levels *int) {
	*levels++
	if *levels > MaxDepth {
		p.tooDeep(p.token.start)
	}
	p.advance()
}

func (p *parser) operand() part {
	t := p.token
	switch t.kind {
	case kindAtom:
		p.advance()
		return part{Formula: p.atom(&t)}
	case kindConstant:
		if t.name == "T" || t.name == "F" {
			p.note(fmt.Sprintf("%s is read as the constant %s; write Atom %q for an atom", t.name, compose(t.op, nil, nil), t.name))
		}
		p.advance()
		return part{Formula: p.share(t.op, nil, nil)}
	case kindPrefix:
		p.enter(&p.pending)
		f := p.operand()
		p.pending--
		for range t.power {
			if t.level > 0 {
				f = p.relativised(t, f)
			}
			f = p.apply(t, f, part{})
		}
		return f
	case kindOpen:
		before := p.previous.meaning
		p.enter(&p.brackets)
		f := p.formula(anyBinding)
		p.brackets--
		p.closeBracket(t)
		if f.op == OpAtom {
			p.doubtBrackets(before, t, f.Formula)
		}
		return f
	}
	p.missingOperand()
	return part{}
}

func (p *parser) closeBracket(open token) {
	switch {
	case p.token.kind == kindEnd:
		p.fail(open.start, "the bracket at "+p.place(open.start)+" is never closed", "")
	case p.token.kind != kindClose:
		p.unexpected()
	case p.bracketShape(open) != p.bracketShape(p.token):
		message := fmt.Sprintf("the bracket %s at %s is closed by %s", p.describe(open), p.place(open.start), p.describe(p.token))
		p.fail(p.token.start, message, "")
	}
	p.advance()
}

// bracketShape is the same for an opening bracket and for one that may close it.
func (p *parser) bracketShape(t token) byte {
	switch p.text[t.end-1] {
	case '[', ']':
		return '['
	case '{', '}':
		return '{'
	}
	return '('
}

// A shape is a connective and its operands. The connective is an int so that the
// struct has no padding, which lets a map hash it in one step.
type shape struct {
	left, right *Formula
	op          int
}

// apply puts the connective of a token over one or two operands.
func (p *parser) apply(at token, left, right part) part {
	if p.intuitionistic && at.op >= OpBox {
		p.refuse(p.reading.Origin(at.start), p.logicInUse()+" has no box or diamond", "choose a modal logic")
	}
	nesting := max(left.nesting, right.nesting) + 1
	if nesting > MaxDepth {
		p.tooDeep(at.start)
	}
	return part{Formula: p.share(at.op, left.Formula, right.Formula), nesting: nesting}
}

// join groups one or more operands to the right, under the connective of a token.
func (p *parser) join(at token, operands []part) part {
	last := len(operands) - 1
	joined := operands[last]
	for i := last - 1; i >= 0; i-- {
		joined = p.apply(at, operands[i], joined)
		if i > 0 {
			joined.nesting-- // the next operand shares this level
		}
	}
	return joined
}

// share returns the one copy of a formula.
func (p *parser) share(op Op, left, right *Formula) *Formula {
	key := shape{left: left, right: right, op: int(op)}
	f, ok := p.shared[key]
	if !ok {
		f = compose(op, left, right)
		p.shared[key] = f
	}
	return f
}

// atom returns the one copy of the atom of a token.
func (p *parser) atom(t *token) *Formula {
	f, ok := p.atoms[t.name]
	if !ok {
		f = Atom(strings.Clone(t.name)) // so that f does not keep the whole text alive
		p.atoms[f.name] = f
		if p.Note != nil && t.variant != variantQuoted {
			p.bareNames = append(p.bareNames, f.name)
		}
	}
	return f
}
