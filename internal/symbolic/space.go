// Package symbolic works with the classes of a formula where they are too many to
// list. It keeps them as a decision diagram over the atoms and the boxes, whose
// values fix those of all other subformulas.
//
// [Find] gets the classes from frames alone. [Classes.Match] compares them with what
// a prover refutes; it is handed the prover, and this package holds none.
package symbolic

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bdd"
	"github.com/loeb-logic/loeb/internal/budget"
)

// A layout gives each atom and each box a variable. The variables are even, and the
// odd one after each is its twin, for which each method has its own use.
type layout struct {
	table        *formula.Table
	order        []formula.ID // the atoms and the boxes, from the top of a diagram down
	atoms, boxes []formula.ID // each in that order
	variable     []int        // by ID
	global       []formula.ID // the premises
}

func newLayout(table *formula.Table, global []formula.ID, meter *budget.Meter) *layout {
	l := &layout{table: table, global: global, variable: make([]int, table.Len())}
	for _, id := range arrange(table, meter) {
		switch table.Node(id).Op {
		case formula.OpAtom:
			l.atoms = append(l.atoms, id)
		case formula.OpBox:
			l.boxes = append(l.boxes, id)
		default:
			continue
		}
		l.variable[id] = 2 * len(l.order)
		l.order = append(l.order, id)
	}
	return l
}

// variables counts the variables and their twins.
func (l *layout) variables() int { return 2 * len(l.order) }

func (l *layout) twin(id formula.ID) int { return l.variable[id] + 1 }

func (l *layout) body(box formula.ID) formula.ID { return l.table.Node(box).Left }

// A space has the diagram of every subformula.
type space struct {
	*layout
	*bdd.Manager
	meter    *budget.Meter
	meaning  []bdd.Ref // by ID
	premises bdd.Ref   // they all hold
}

func newSpace(l *layout, meter *budget.Meter) *space {
	s := &space{layout: l, Manager: bdd.New(meter), meter: meter, meaning: make([]bdd.Ref, l.table.Len())}
	for id := range formula.ID(l.table.Len()) {
		if s.Err() != nil {
			break
		}
		s.meaning[id] = s.define(id)
	}
	s.premises = bdd.True
	for _, premise := range l.global {
		s.premises = s.And(s.premises, s.meaning[premise])
	}
	return s
}

// define makes the diagram of a subformula from those of its operands.
func (s *space) define(id formula.ID) bdd.Ref {
	node := s.table.Node(id)
	left, right := s.meaning[node.Left], s.meaning[node.Right]
	switch node.Op {
	case formula.OpAtom, formula.OpBox:
		return s.Variable(s.variable[id])
	case formula.OpNot:
		return left.Not()
	case formula.OpAnd:
		return s.And(left, right)
	case formula.OpOr:
		return s.Or(left, right)
	case formula.OpImp:
		return s.Implies(left, right)
	case formula.OpIff:
		return s.Iff(left, right)
	default:
		return bdd.True.Is(node.Op == formula.OpTrue)
	}
}

// everyBox says that each box is true, as at a dead end.
func (s *space) everyBox() bdd.Ref {
	return s.forEveryBox(func(box formula.ID) bdd.Ref { return s.meaning[box] })
}

// forEveryBox is the conjunction of a condition on each box. It works from the
// bottom up, so that each new condition lies mostly above what is built.
func (s *space) forEveryBox(condition func(box formula.ID) bdd.Ref) bdd.Ref {
	all := bdd.True
	for i := len(s.boxes) - 1; i >= 0 && s.Err() == nil; i-- {
		all = s.And(all, condition(s.boxes[i]))
	}
	return all
}
