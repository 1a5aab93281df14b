package proof

// A certificate is checked one clause at a time, by contradiction. Suppose that
// the clause is false at some world. Its rule says which literals are then true,
// at that world or at a successor. Unit propagation on the hints must show that
// they cannot all be, and the clause then serves as a hint for later ones.

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// clausesPerPoll is how many clauses are checked between two looks at the context.
const clausesPerPoll = 256

// Check replays the certificate, in time linear in the clauses that its hints name.
func (c *Certificate) Check(ctx context.Context, f *formula.Formula, logic semantics.Logic) error {
	return c.check(ctx, f, logic, nil)
}

func (c *Certificate) check(ctx context.Context, f *formula.Formula, logic semantics.Logic, global *formula.Formula) error {
	if c == nil || len(c.Clauses) == 0 {
		return &Error{Reason: "the certificate is empty"}
	}
	question, err := posed.New(f, global, logic)
	if err != nil {
		return &Error{Reason: err.Error()}
	}
	k := newClauseChecker(question.Numbered(), question.Logic)
	for i, clause := range c.Clauses {
		if i%clausesPerPoll == 0 && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if reason := k.admit(clause); reason != "" {
			return &Error{Step: i, Rule: clause.Rule, Reason: reason}
		}
	}
	last := len(c.Clauses) - 1
	if !k.isGoal(k.proved[last]) {
		return &Error{Step: last, Rule: c.Clauses[last].Rule, Reason: "the last clause is not the formula"}
	}
	return nil
}

// A clauseChecker reads the subformula ¬B as the opposite of B, so none of the
// literals that it keeps speaks of a negation.
type clauseChecker struct {
	table   *formula.Table
	logic   semantics.Logic
	frames  semantics.Condition
	meaning []formula.Literal                // the literal that says that each subformula is true
	boxesOf map[formula.Literal][]formula.ID // the subformulas □D, by D; filled only under symmetry
	proved  [][]formula.Literal              // the clauses admitted so far

	goal      formula.Literal
	isPremise map[formula.Literal]bool

	// These hold what follows from the assumptions of the current clause.
	isTrue        []bool // indexed by literal
	assigned      []formula.Literal
	contradiction bool
}

func newClauseChecker(question posed.Numbered, logic semantics.Logic) *clauseChecker {
	table := question.Table
	k := &clauseChecker{
		table:   table,
		logic:   logic,
		frames:  logic.Conditions(),
		meaning: make([]formula.Literal, table.Len()),
		boxesOf: map[formula.Literal][]formula.ID{},
		isTrue:  make([]bool, 2*table.Len()),

		isPremise: map[formula.Literal]bool{},
	}
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		k.meaning[id] = id.Is(true)
		if node.Op == formula.OpNot {
			k.meaning[id] = k.meaning[node.Left].Not()
		}
		if node.Op == formula.OpBox && k.requires(semantics.Symmetric) {
			body := k.meaning[node.Left]
			k.boxesOf[body] = append(k.boxesOf[body], id)
		}
	}
	k.goal = k.meaning[question.Goal]
	for _, premise := range question.Premises {
		k.isPremise[k.meaning[premise]] = true
	}
	return k
}

func (k *clauseChecker) requires(c semantics.Condition) bool { return k.frames&c == c }

// meaningOf returns the literal that says the same as l, and speaks of no negation.
func (k *clauseChecker) meaningOf(l formula.Literal) formula.Literal {
	if l.Positive() {
		return k.meaning[l.ID()]
	}
	return k.meaning[l.ID()].Not()
}

// isBox reports whether l is □B or ¬□B.
func (k *clauseChecker) isBox(l formula.Literal) bool {
	return k.table.Node(l.ID()).Op == formula.OpBox
}

// body returns B for the literal □B.
func (k *clauseChecker) body(box formula.Literal) formula.Literal {
	return k.meaning[k.table.Node(box.ID()).Left]
}

// isGoal reports whether a clause is the formula and nothing else.
func (k *clauseChecker) isGoal(clause []formula.Literal) bool {
	isUnit := len(clause) == 1
	return isUnit && clause[0] == k.goal
}

// admit adds a clause to those proved, or else says why it does not follow.
func (k *clauseChecker) admit(clause Clause) (reason string) {
	literals := make([]formula.Literal, len(clause.Literals))
	for i, l := range clause.Literals {
		if l < 0 || int(l.ID()) >= k.table.Len() {
			return fmt.Sprintf("there is no subformula %d", l.ID()+1)
		}
		literals[i] = k.meaningOf(l)
	}
	k.forgetAssumptions()
	if reason := k.assume(clause.Rule, literals); reason != "" {
		return reason
	}
	if clause.Rule == CountStep {
		reason = k.count(clause.Hints)
	} else {
		reason = k.refute(clause.Hints)
	}
	k.proved = append(k.proved, literals) // after a reason nothing more is checked
	return reason
}

// refute sees that the hints lead from the assumptions to a contradiction, or else says why not.
func (k *clauseChecker) refute(hints []int32) (reason string) {
	subformulas := k.table.Len()
	for _, hint := range hints {
		if hint < 0 || int(hint) >= subformulas+len(k.proved) {
			return fmt.Sprintf("the hint %d names no subformula and no earlier clause", hint+1)
		}
		if int(hint) < subformulas {
			k.truthTable(formula.ID(hint))
		} else {
			k.propagate(k.proved[int(hint)-subformulas]...)
		}
	}
	if !k.contradiction {
		return "the hints lead to no contradiction"
	}
	return ""
}

func (k *clauseChecker) forgetAssumptions() {
	for _, l := range k.assigned {
		k.isTrue[l] = false
	}
	k.assigned = k.assigned[:0]
	k.contradiction = false
}

// assume sets what a rule may assume if the clause is false at some world, or
// else says why the rule does not apply.
func (k *clauseChecker) assume(rule Rule, clause []formula.Literal) (reason string) {
	switch rule {
	case Propagation, CountStep: // at that world itself
		for _, l := range clause {
			k.set(l.Not())
		}
		return ""
	case PremiseRule: // but a premise is false at no world
		isUnit := len(clause) == 1
		if !isUnit || !k.isPremise[clause[0]] {
			return notAPremise
		}
		k.contradiction = true
		return ""
	case BoxStep: // □A is false there, so some successor has ¬A
		if !k.startsWithBox(clause) {
			return "the first literal is not a box"
		}
		k.set(k.body(clause[0]).Not())
	case LobStep: // and a last such successor has □A too
		if !k.startsWithBox(clause) {
			return "the first literal is not a box"
		}
		if !k.requires(semantics.Transitive | semantics.Irreflexive) {
			return notARuleOf(k.logic)
		}
		k.set(k.body(clause[0]).Not())
		k.set(clause[0])
	case SerialStep: // the world has some successor
		if !k.requires(semantics.Serial) {
			return notARuleOf(k.logic)
		}
	default:
		return "there is no such rule"
	}
	for _, l := range clause {
		k.carry(l.Not())
	}
	return ""
}

func notARuleOf(logic semantics.Logic) string { return fmt.Sprintf("it is not a rule of %s", logic) }

func (k *clauseChecker) startsWithBox(clause []formula.Literal) bool {
	return len(clause) > 0 && clause[0].Positive() && k.isBox(clause[0])
}

// carry sets what every successor of a world must have, if l is true at that world.
func (k *clauseChecker) carry(l formula.Literal) {
	// Under symmetry the successor sees the world, so it has ¬□D if l is ¬D.
	for _, box := range k.boxesOf[l.Not()] {
		k.set(box.Is(false))
	}
	if !k.isBox(l) {
		return
	}
	if l.Positive() {
		k.set(k.body(l)) // l is □B, so a successor has B
		if k.requires(semantics.Transitive) {
			k.set(l) // and □B
		}
	} else if k.requires(semantics.Euclidean) || k.requires(semantics.Transitive|semantics.Symmetric) {
		k.set(l) // l is ¬□B, and a successor sees all that the world sees
	}
	// On a Euclidean frame the successors are in one cluster, whose worlds all see the same. So
	// □□C, here or there, says that C is true throughout that cluster, and so does □C there.
	inner := k.table.Node(l.ID()).Left
	if k.requires(semantics.Euclidean) && k.table.Node(inner).Op == formula.OpBox {
		k.set(l)
		k.set(inner.Is(l.Positive()))
	}
}

// truthTable propagates the clauses that tie a subformula v to its operands a and b.
func (k *clauseChecker) truthTable(id formula.ID) {
	node := k.table.Node(id)
	v := id.Is(true)
	a, b := k.meaning[node.Left], k.meaning[node.Right]
	switch node.Op {
	case formula.OpTrue:
		k.propagate(v)
	case formula.OpFalse:
		k.propagate(v.Not())
	case formula.OpAnd:
		k.disjunction(v.Not(), a.Not(), b.Not()) // ¬v ↔ ¬a ∨ ¬b
	case formula.OpOr:
		k.disjunction(v, a, b)
	case formula.OpImp:
		k.disjunction(v, a.Not(), b)
	case formula.OpIff:
		k.propagate(v.Not(), a.Not(), b)
		k.propagate(v.Not(), a, b.Not())
		k.propagate(v, a, b)
		k.propagate(v, a.Not(), b.Not())
	case formula.OpBox:
		if k.requires(semantics.Reflexive) {
			k.propagate(v.Not(), a) // □a → a
		}
	}
}

// disjunction propagates the three clauses of v ↔ a ∨ b.
func (k *clauseChecker) disjunction(v, a, b formula.Literal) {
	k.propagate(v, a.Not())
	k.propagate(v, b.Not())
	k.propagate(v.Not(), a, b)
}

// propagate draws what follows at once from a true clause. If all its literals
// are false, that is a contradiction. If all but one are, that one is true.
func (k *clauseChecker) propagate(clause ...formula.Literal) {
	const none formula.Literal = -1
	open := none
	for _, l := range clause {
		if k.isTrue[l.Not()] || l == open { // a clause may repeat a literal
			continue
		}
		if open != none {
			return // two literals are open, so nothing follows
		}
		open = l
	}
	if open == none {
		k.contradiction = true
	} else {
		k.set(open)
	}
}

// set records that l is true.
func (k *clauseChecker) set(l formula.Literal) {
	if k.isTrue[l.Not()] {
		k.contradiction = true
	} else if !k.isTrue[l] {
		k.isTrue[l] = true
		k.assigned = append(k.assigned, l)
	}
}
