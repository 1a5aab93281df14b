package semantics

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
)

// This file leads from IPC to Grz, and from Grz to GL, and takes countermodels the other way.

// DecidedIn is the logic that the engines work in: GL for Grz and IPC, and otherwise l itself.
func (l Logic) DecidedIn() Logic {
	if l.row().ViaGL {
		return GL
	}
	return l
}

// Translate returns the question that the engines answer in place of "is f a
// theorem of l?". For Grz it is f with each □ read as ⊡, in GL. For IPC it is that
// of [Logic.Modal] of f. For every other logic it is the same question.
func (l Logic) Translate(f *formula.Formula) (*formula.Formula, Logic) {
	if !l.row().ViaGL {
		return f, l
	}
	return formula.Rewrite(l.Modal(f), boxAsDotbox), GL
}

// Modal returns a modal formula that is valid on the same frames of the logic as f. For IPC it is
// Gödel's translation, with □ before each atom, ¬, → and ↔. For every other logic it is f.
func (l Logic) Modal(f *formula.Formula) *formula.Formula {
	if !l.row().Intuitionistic {
		return f
	}
	return formula.Rewrite(f, boxUnlessLocal)
}

// boxUnlessLocal translates the main connective of f, whose operands are already translated.
func boxUnlessLocal(f *formula.Formula) *formula.Formula {
	if f.Op() == formula.OpAtom || looksAhead(f.Op()) {
		return formula.Box(f)
	}
	return f
}

// boxAsDotbox translates the main connective of f, whose operands are already translated.
func boxAsDotbox(f *formula.Formula) *formula.Formula {
	a := f.Left()
	switch f.Op() {
	case formula.OpBox:
		return formula.Dotbox(a)
	case formula.OpDiamond: // ¬□¬A becomes ¬⊡¬A
		return formula.Not(formula.Dotbox(formula.Not(a)))
	case formula.OpDotbox: // □A ∧ A becomes ⊡A ∧ A
		return formula.And(f, a)
	default:
		return f
	}
}

// TranslateBack turns a countermodel to the question that [Logic.Translate] or [Logic.Modal]
// returns into one to the question that was asked. For Grz it is the reflexive closure.
// For IPC an atom also stays true only where it is true at every later world.
func (l Logic) TranslateBack(m *Model) *Model {
	if m == nil || !l.row().ViaGL {
		return m
	}
	if m.frame.Violation(Reflexive) != nil {
		m = m.WithFrame(&Frame{lists: m.frame.lists, listOf: m.frame.listOf, closure: m.frame.closure | Reflexive})
	}
	if l.row().Intuitionistic {
		return m.withLastingAtoms()
	}
	return m
}

// withLastingAtoms makes each atom p true just where □p was.
func (m *Model) withLastingAtoms() *Model {
	boxes := boxEvaluator{frame: m.frame}
	holding, lasting := bitset.New(m.Len()), bitset.New(m.Len())
	v := Valuation{}
	for _, atom := range m.atoms.names {
		m.atoms.fill(holding, atom)
		boxes.fill(lasting, holding)
		for w := range lasting.All() {
			v[atom] = append(v[atom], w)
		}
	}
	changed := *m
	changed.atoms = NewModel(m.frame, v).atoms
	return &changed
}
