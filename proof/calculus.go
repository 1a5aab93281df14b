package proof

import (
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is the kernel of the paper's axiomatic calculus. A Theorem has no
// exported field, so only Axiom, ModusPonens and Necessitation can make one.

// Schemas lists a logic's axiom schemas, whose atoms p, q and r stand for any
// formula. For GL they are the paper's twelve, in its order. Another logic has
// its own in place of the last, which is Löb's.
func Schemas(logic semantics.Logic) []*formula.Formula {
	var schemas []*formula.Formula
	for _, text := range [...]string{
		"p -> q -> p",
		"(p -> q -> r) -> (p -> q) -> p -> r",
		"((p -> false) -> false) -> p",
		"(p <-> q) -> p -> q",
		"(p <-> q) -> q -> p",
		"(p -> q) -> (q -> p) -> (p <-> q)",
		"true <-> (false -> false)",
		"~p <-> (p -> false)",
		"p & q <-> ((p -> q -> false) -> false)",
		"p | q <-> ~(~p & ~q)",
		"[](p -> q) -> []p -> []q",
	} {
		schemas = append(schemas, formula.MustParse(text))
	}
	return append(schemas, logic.Axioms()...)
}

// A Calculus derives the theorems of one logic. It is for one goroutine.
type Calculus struct {
	logic    semantics.Logic
	table    *formula.Table
	patterns formula.Table
	schemas  []formula.ID // in patterns
	steps    []Step
	proved   map[formula.ID]int // the step that first proves each formula
}

// A Theorem is a formula that a Calculus has derived. The zero Theorem is none.
type Theorem struct {
	calculus *Calculus
	step     int
}

// NewCalculus returns a calculus over the formulas of a table, to which it adds.
func NewCalculus(logic semantics.Logic, table *formula.Table) *Calculus {
	c := &Calculus{logic: logic, table: table, proved: map[formula.ID]int{}}
	for _, schema := range Schemas(logic) {
		c.schemas = append(c.schemas, c.patterns.Add(schema))
	}
	return c
}

// Axiom proves a formula that is an instance of one of the [Schemas].
func (c *Calculus) Axiom(id formula.ID) (Theorem, error) {
	for _, schema := range c.schemas {
		if bound := [3]formula.ID{unbound, unbound, unbound}; c.matches(schema, id, &bound) {
			return c.conclude(Step{id, AxiomRule, nil}), nil
		}
	}
	return Theorem{}, fmt.Errorf("the formula is an instance of no axiom of %s", c.logic)
}

// ModusPonens proves B from A → B and A.
func (c *Calculus) ModusPonens(implication, antecedent Theorem) (Theorem, error) {
	if implication.calculus != c || antecedent.calculus != c {
		return Theorem{}, errors.New("a premise is not a theorem of this calculus")
	}
	node := c.table.Node(implication.Formula())
	if node.Op != formula.OpImp || node.Left != antecedent.Formula() {
		return Theorem{}, errors.New("the first premise is not an implication from the second")
	}
	return c.conclude(Step{node.Right, ModusPonensRule, []int{implication.step, antecedent.step}}), nil
}

// Necessitation proves □A from A.
func (c *Calculus) Necessitation(premise Theorem) (Theorem, error) {
	if premise.calculus != c {
		return Theorem{}, errors.New("the premise is not a theorem of this calculus")
	}
	return c.conclude(Step{c.table.Make(formula.OpBox, premise.Formula(), 0), NecessitationRule, []int{premise.step}}), nil
}

// Proved returns the theorem that states a formula, if it was derived before.
func (c *Calculus) Proved(id formula.ID) (Theorem, bool) {
	if step, ok := c.proved[id]; ok {
		return Theorem{c, step}, true
	}
	return Theorem{}, false
}

func (c *Calculus) conclude(step Step) Theorem {
	if _, ok := c.proved[step.Formula]; !ok {
		c.proved[step.Formula], c.steps = len(c.steps), append(c.steps, step)
	}
	return Theorem{c, c.proved[step.Formula]}
}

const unbound = -1

// matches extends the formulas bound to p, q and r so that pattern becomes id.
func (c *Calculus) matches(pattern, id formula.ID, bound *[3]formula.ID) bool {
	want, have := c.patterns.Node(pattern), c.table.Node(id)
	if want.Op == formula.OpAtom {
		variable := &bound[c.patterns.Formula(pattern).Name()[0]-'p']
		if *variable == unbound {
			*variable = id
		}
		return *variable == id
	}
	return want.Op == have.Op &&
		(want.Op.Arity() < 1 || c.matches(want.Left, have.Left, bound)) &&
		(want.Op.Arity() < 2 || c.matches(want.Right, have.Right, bound))
}

// Formula is what the theorem states, in the table of its calculus.
func (t Theorem) Formula() formula.ID { return t.calculus.steps[t.step].Formula }

// Proof returns the steps that the theorem rests on.
func (t Theorem) Proof() *Hilbert {
	steps := t.calculus.steps[:t.step+1]
	used := make([]bool, len(steps))
	used[t.step] = true
	for i, step := range slices.Backward(steps) {
		for _, from := range step.From {
			used[from] = used[from] || used[i]
		}
	}
	h, number := &Hilbert{Table: t.calculus.table}, make([]int, len(steps))
	for i, step := range steps {
		if used[i] {
			step.From = slices.Clone(step.From)
			for j, from := range step.From {
				step.From[j] = number[from]
			}
			number[i], h.Steps = len(h.Steps), append(h.Steps, step)
		}
	}
	return h
}
