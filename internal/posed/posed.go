// Package posed turns a question into the one that the engines search and the checkers check.
package posed

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A Question asks whether a formula is true at every world of each model of a logic
// in which the premises are. For Grz and IPC it is about their translations, in GL.
type Question struct {
	Formula  *formula.Formula
	Premises []*formula.Formula
	Logic    semantics.Logic
}

// New poses a question. global may be nil. The error says that a formula is not in the logic's language.
func New(f, global *formula.Formula, logic semantics.Logic) (Question, error) {
	if err := logic.Admits(f); err != nil {
		return Question{}, err
	}
	var q Question
	q.Formula, q.Logic = logic.Translate(f)
	for _, premise := range Premises(global) {
		if err := logic.Admits(premise); err != nil {
			return Question{}, err
		}
		translation, _ := logic.Translate(premise)
		q.Premises = append(q.Premises, translation)
	}
	return q, nil
}

// Premises lists the conjuncts of a formula, and so undoes [formula.Conjunction]. For nil there are none.
func Premises(global *formula.Formula) (premises []*formula.Formula) {
	if global == nil {
		return nil
	}
	for global.Op() == formula.OpAnd {
		premises = append(premises, global.Left())
		global = global.Right()
	}
	return append(premises, global)
}

// A Numbered question has the table that a certificate speaks of.
type Numbered struct {
	Table    *formula.Table
	Goal     formula.ID
	Premises []formula.ID
}

// Numbered numbers the subformulas of the formula, and then those of the premises. In K5 and KD5
// it goes on with □□B for each □B among them, by which a world speaks of the cluster that it sees.
func (q Question) Numbered() Numbered {
	n := Numbered{Table: formula.Subformulas(q.Formula)}
	n.Goal = n.Table.Last()
	for _, premise := range q.Premises {
		n.Premises = append(n.Premises, n.Table.Add(premise))
	}
	if SeesPartOfACluster(q.Logic) {
		addBoxesOverBoxes(n.Table)
	}
	return n
}

func addBoxesOverBoxes(table *formula.Table) {
	for _, box := range table.WithOp(formula.OpBox) {
		table.Make(formula.OpBox, box, 0)
	}
}

// SeesPartOfACluster reports whether a logic is Euclidean but not transitive, as K5 and KD5 are.
// The worlds that any one sees are then in one cluster, but need not be all of it.
func SeesPartOfACluster(logic semantics.Logic) bool {
	return logic.Requires(semantics.Euclidean) && !logic.Requires(semantics.Transitive)
}
