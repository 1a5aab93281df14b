package posed

import (
	"errors"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is for the engines whose worlds are sets of subformulas.

// Subformulas is the table of the premises and then the formula, whose last is the formula. If
// that is a part of a premise, the last is that the premises imply it, which is the same where they hold.
func (q Question) Subformulas() *formula.Table {
	if q.Premises == nil {
		return formula.Subformulas(q.Formula)
	}
	table := new(formula.Table)
	for _, premise := range q.Premises {
		table.Add(premise)
	}
	if table.Add(q.Formula) != table.Last() {
		table.Add(formula.Imp(q.Global(), q.Formula))
	}
	return table
}

// Global is the premises as one formula, or nil if there are none.
func (q Question) Global() *formula.Formula { return Global(q.Premises) }

// Global joins some premises, so that [Premises] gives them back. It is nil if there are none.
func Global(premises []*formula.Formula) *formula.Formula {
	if len(premises) == 0 {
		return nil
	}
	return formula.Conjunction(premises...)
}

// PremisesIn finds the premises in a table. The conjunctions that join them need not be there.
func PremisesIn(table *formula.Table, global *formula.Formula) (ids []formula.ID, err error) {
	for _, premise := range Premises(global) {
		id, found := table.Find(premise)
		if !found {
			return nil, errors.New("a global premise is not in the table of subformulas")
		}
		ids = append(ids, id)
	}
	return ids, nil
}

// Within is [Question.Numbered] for a table that has the premises already. Its formulas keep their
// numbers, and it is left as it is. With an error, the result has no premises.
func Within(table *formula.Table, global *formula.Formula, logic semantics.Logic) (Numbered, error) {
	premises, err := PremisesIn(table, global)
	n := Numbered{Table: table, Goal: table.Last(), Premises: premises}
	if SeesPartOfACluster(logic) {
		n.Table = clone(table)
		addBoxesOverBoxes(n.Table)
	}
	return n, err
}

func clone(table *formula.Table) *formula.Table {
	copied := new(formula.Table)
	for id := range formula.ID(table.Len()) {
		if node := table.Node(id); node.Op == formula.OpAtom {
			copied.Add(table.Formula(id))
		} else {
			copied.Make(node.Op, node.Left, node.Right)
		}
	}
	return copied
}

// Locally is a formula that is false at the root of a model of so many worlds exactly if f is
// false there, and global is true at all that the root reaches. global may be nil.
func Locally(f, global *formula.Formula, logic semantics.Logic, worlds int) *formula.Formula {
	if global == nil {
		return f
	}
	within := global
	for range Reach(logic, worlds) {
		within = formula.And(global, formula.Box(within))
	}
	return formula.Imp(within, f)
}

// Reach is the most steps that it takes to get from the root to a world that it reaches, in a frame of so many worlds.
func Reach(logic semantics.Logic, worlds int) int {
	switch {
	case logic.Requires(semantics.Transitive):
		return 1
	case logic.Requires(semantics.Euclidean):
		return 2
	default:
		return worlds - 1
	}
}

// ModalDepth is the most boxes that stand inside one another in any formula of a table.
func ModalDepth(table *formula.Table) (deepest int) {
	depth := make([]int, table.Len())
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		depth[id] = max(depth[node.Left], depth[node.Right]) // an operand that is not taken is formula 0, which has no box
		if node.Op == formula.OpBox {
			depth[id]++
		}
		deepest = max(deepest, depth[id])
	}
	return deepest
}
