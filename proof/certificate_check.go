package proof

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Check replays the certificate, in time linear in the clauses that its hints name.
func (c *Certificate) Check(ctx context.Context, f *formula.Formula, logic semantics.Logic) error {
	if c == nil || len(c.Clauses) == 0 {
		return &Error{Reason: "the certificate is empty"}
	}
	f, logic = logic.Translate(f)
	k := newClauseChecker(formula.Subformulas(f), logic)
	for i, clause := range c.Clauses {
		if i%256 == 0 && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if reason := k.fault(clause); reason != "" {
			return &Error{i, clause.Rule, reason}
		}
	}
	last := len(c.Clauses) - 1
	if proved := k.proved[last]; len(proved) != 1 || proved[0] != k.meaning[k.table.Last()] {
		return &Error{last, c.Clauses[last].Rule, "the last clause is not the formula"}
	}
	return nil
}

// A clauseChecker reads a negation as the opposite of its operand, so none of
// the literals that it keeps speaks of a negation.
type clauseChecker struct {
	table   *formula.Table
	frames  semantics.Condition
	logic   semantics.Logic
	meaning []formula.Literal // of each subformula
	over    map[formula.Literal][]formula.ID
	proved  [][]formula.Literal

	// What follows from the assumptions of the current step.
	isTrue        []bool // of each literal
	assigned      []formula.Literal
	contradiction bool
}

func newClauseChecker(table *formula.Table, logic semantics.Logic) *clauseChecker {
	k := &clauseChecker{table: table, logic: logic, frames: logic.Conditions(), over: map[formula.Literal][]formula.ID{},
		meaning: make([]formula.Literal, table.Len()), isTrue: make([]bool, 2*table.Len())}
	for id := range formula.ID(table.Len()) {
		k.meaning[id] = id.Is(true)
		switch node := table.Node(id); {
		case node.Op == formula.OpNot:
			k.meaning[id] = k.meaning[node.Left].Not()
		case node.Op == formula.OpBox && k.requires(semantics.Symmetric):
			k.over[k.meaning[node.Left]] = append(k.over[k.meaning[node.Left]], id)
		}
	}
	return k
}

func (k *clauseChecker) requires(c semantics.Condition) bool { return k.frames&c == c }

// fault says why a clause does not follow. If it does, fault keeps it and is empty.
func (k *clauseChecker) fault(clause Clause) string {
	literals := make([]formula.Literal, len(clause.Literals))
	for i, l := range clause.Literals {
		if l < 0 || int(l.ID()) >= k.table.Len() {
			return fmt.Sprintf("there is no subformula %d", l.ID()+1)
		}
		if literals[i] = k.meaning[l.ID()]; !l.Positive() {
			literals[i] = literals[i].Not()
		}
	}
	for _, l := range k.assigned {
		k.isTrue[l] = false
	}
	k.assigned, k.contradiction = k.assigned[:0], false
	if reason := k.assume(clause.Rule, literals); reason != "" {
		return reason
	}
	for _, hint := range clause.Hints {
		switch earlier := int(hint) - k.table.Len(); {
		case hint < 0 || earlier >= len(k.proved):
			return fmt.Sprintf("the hint %d names no subformula and no earlier clause", hint+1)
		case earlier >= 0:
			k.propagate(k.proved[earlier]...)
		default:
			k.truthTable(formula.ID(hint))
		}
	}
	if !k.contradiction {
		return "the hints lead to no contradiction"
	}
	k.proved = append(k.proved, literals)
	return ""
}

// assume sets what the rule may assume if the clause is false somewhere.
func (k *clauseChecker) assume(rule Rule, clause []formula.Literal) string {
	switch rule {
	case Propagation:
		for _, l := range clause {
			k.set(l.Not())
		}
		return ""
	case BoxStep, LobStep:
		if len(clause) == 0 || !clause[0].Positive() || k.table.Node(clause[0].ID()).Op != formula.OpBox {
			return "the first literal is not a box"
		}
		k.set(k.body(clause[0]).Not())
	case SerialStep:
	default:
		return "there is no such rule"
	}
	if rule == LobStep && !k.requires(semantics.Transitive|semantics.Irreflexive) || rule == SerialStep && !k.requires(semantics.Serial) {
		return fmt.Sprintf("it is not a rule of %s", k.logic)
	}
	if rule == LobStep {
		k.set(clause[0])
	}
	for _, l := range clause {
		k.carry(l.Not())
	}
	return ""
}

// carry sets what every successor of a world where l is true must have.
func (k *clauseChecker) carry(l formula.Literal) {
	for _, box := range k.over[l.Not()] { // empty without symmetry
		k.set(box.Is(false))
	}
	switch {
	case k.table.Node(l.ID()).Op != formula.OpBox:
	case l.Positive():
		if k.set(k.body(l)); k.requires(semantics.Transitive) {
			k.set(l)
		}
	case k.requires(semantics.Transitive | semantics.Symmetric):
		k.set(l)
	}
}

func (k *clauseChecker) body(box formula.Literal) formula.Literal {
	return k.meaning[k.table.Node(box.ID()).Left]
}

// truthTable propagates the clauses that tie a subformula v to its operands a and b.
func (k *clauseChecker) truthTable(id formula.ID) {
	node := k.table.Node(id)
	v, a, b := id.Is(true), k.meaning[node.Left], k.meaning[node.Right]
	switch node.Op {
	case formula.OpTrue:
		k.propagate(v)
	case formula.OpFalse:
		k.propagate(v.Not())
	case formula.OpAnd:
		k.either(v.Not(), a.Not(), b.Not())
	case formula.OpOr:
		k.either(v, a, b)
	case formula.OpImp:
		k.either(v, a.Not(), b)
	case formula.OpIff:
		k.propagate(v.Not(), a.Not(), b)
		k.propagate(v.Not(), a, b.Not())
		k.propagate(v, a, b)
		k.propagate(v, a.Not(), b.Not())
	case formula.OpBox:
		if k.requires(semantics.Reflexive) {
			k.propagate(v.Not(), a)
		}
	}
}

// either propagates v ↔ a ∨ b.
func (k *clauseChecker) either(v, a, b formula.Literal) {
	k.propagate(v, a.Not())
	k.propagate(v, b.Not())
	k.propagate(v.Not(), a, b)
}

// propagate sets the one literal of a clause that is not false, if it has only one.
func (k *clauseChecker) propagate(clause ...formula.Literal) {
	const none = -1
	open := formula.Literal(none)
	for _, l := range clause {
		if k.isTrue[l.Not()] || l == open {
			continue
		}
		if open != none {
			return
		}
		open = l
	}
	if open == none {
		k.contradiction = true
	} else {
		k.set(open)
	}
}

func (k *clauseChecker) set(l formula.Literal) {
	if k.isTrue[l.Not()] {
		k.contradiction = true
	} else if !k.isTrue[l] {
		k.isTrue[l], k.assigned = true, append(k.assigned, l)
	}
}
