package provability

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// maxReading is far more than anyone would read.
const maxReading = 5000

// Reading says in English what f says about PA, where each atom stands for a
// sentence of arithmetic. It fails past 5,000 symbols.
func Reading(f *formula.Formula) (string, error) {
	if f.Size() > maxReading {
		return "", &budget.Error{What: "to be put in words, the formula has", Limit: maxReading, Unit: "symbols"}
	}
	return read(f).text, nil
}

// A phrase is open if what follows it could be taken for a part of it.
type phrase struct {
	text         string
	open, joined bool // joined by a connective at the top
}

func (p phrase) before() string {
	if p.open {
		return "(" + p.text + ")"
	}
	return p.text
}

func (p phrase) after() string {
	if p.joined {
		return "(" + p.text + ")"
	}
	return p.text
}

// under returns the operand that f has under the prefixes, with ◇ as ¬□¬, or nil.
func under(f *formula.Formula, prefixes ...formula.Op) *formula.Formula {
	for _, op := range prefixes {
		if f.Op() == formula.OpDiamond {
			f = formula.Not(formula.Box(formula.Not(f.Left())))
		}
		if f.Op() != op {
			return nil
		}
		f = f.Left()
	}
	return f
}

// opposites returns A if the operands of f are A and ¬A under the same prefixes.
func opposites(f *formula.Formula, prefixes ...formula.Op) *formula.Formula {
	a, b := under(f.Left(), prefixes...), under(f.Right(), prefixes...)
	switch {
	case a == nil || b == nil:
		return nil
	case formula.Equal(formula.Not(a), b):
		return a
	case formula.Equal(a, formula.Not(b)):
		return b
	}
	return nil
}

// is says that a sentence has a property.
func is(subject *formula.Formula, property string) phrase {
	if subject.Op() == formula.OpAtom {
		return phrase{text: subject.String() + " is " + property}
	}
	return phrase{text: "it is " + property + " that " + read(subject).after(), open: true}
}

func read(f *formula.Formula) phrase {
	if p, ok := readModal(f); ok {
		return p
	}
	switch f.Op() {
	case formula.OpFalse:
		return phrase{text: "0 = 1"}
	case formula.OpTrue:
		return phrase{text: "0 = 0"}
	case formula.OpAtom:
		return is(f, "true")
	case formula.OpNot:
		return is(f.Left(), "false")
	}
	a, b := read(f.Left()), read(f.Right())
	last := b.after()
	if f.Right().Op() == f.Op() && f.Op() != formula.OpIff { // a run of one connective reads on
		last = b.text
	}
	text := map[formula.Op]string{formula.OpAnd: " and ", formula.OpOr: " or ", formula.OpIff: " if and only if "}[f.Op()]
	if f.Op() == formula.OpImp {
		if f.Left().Op() == formula.OpImp {
			a.text = a.after()
		}
		return phrase{"if " + a.text + ", then " + b.text, true, true}
	}
	return phrase{a.before() + text + last, true, true}
}

// readModal follows the paper's table.
func readModal(f *formula.Formula) (phrase, bool) {
	const not, box = formula.OpNot, formula.OpBox
	provable, unprovable := under(f, box), under(f, not, box)
	refutable, consistent := under(f, box, not), under(f, not, box, not)
	switch {
	case provable != nil && provable.Op() == formula.OpFalse, refutable != nil && refutable.Op() == formula.OpTrue:
		return phrase{text: "PA is inconsistent"}, true
	case unprovable != nil && unprovable.Op() == formula.OpFalse, consistent != nil && consistent.Op() == formula.OpTrue:
		return phrase{text: "PA is consistent"}, true
	case provable != nil && provable.Op() == formula.OpIff:
		return phrase{text: name(provable.Left()) + " and " + name(provable.Right()) + " are equivalent over PA"}, true
	case refutable != nil && refutable.Op() != box:
		return is(refutable, "refutable in PA"), true
	case consistent != nil && (consistent.Op() != box || f.Op() == formula.OpDiamond):
		return is(consistent, "consistent with PA"), true
	case provable != nil:
		return is(provable, "provable in PA"), true
	case unprovable != nil:
		return is(unprovable, "unprovable in PA"), true
	case f.Op() == formula.OpDotbox:
		return is(f.Left(), "true and provable in PA"), true
	case f.Op() == formula.OpOr && opposites(f, box) != nil:
		return phrase{text: name(opposites(f, box)) + " is decidable in PA"}, true
	case f.Op() == formula.OpAnd && opposites(f, not, box) != nil:
		return phrase{text: name(opposites(f, not, box)) + " is undecidable in PA"}, true
	}
	return phrase{}, false
}

// name speaks of a sentence, where read would assert it.
func name(f *formula.Formula) string {
	if f.Op() == formula.OpAtom {
		return f.String()
	}
	return "the sentence (" + read(f).text + ")"
}
