package proof

import (
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is the kernel of the paper's axiomatic calculus. A Theorem has no
// exported field, so only Axiom, ModusPonens and Necessitation can make one, and
// Premise in a calculus that was made with global premises.

// Schemas lists a logic's axiom schemas, whose atoms p, q and r stand for any
// formula. For GL they are the paper's twelve, in its order. Another logic has
// its own in place of the last, which is Löb's. IPC has none: the
// proofs of its theorems are those of their translations, in GL.
func Schemas(logic semantics.Logic) []*formula.Formula {
	if logic == semantics.IPC {
		return nil
	}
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
	patterns formula.Table // holds the schemas, apart from the formulas that they match
	schemas  []formula.ID  // in patterns
	steps    []Step
	proved   map[formula.ID]int // the step that first proves each formula

	isPremise map[formula.ID]bool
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

// NewCalculusUnder is [NewCalculus] with global premises, which are formulas of the table. Its
// theorems are true at every world of each model in which they are, and pass only [CheckUnder].
func NewCalculusUnder(logic semantics.Logic, table *formula.Table, premises []formula.ID) *Calculus {
	c := NewCalculus(logic, table)
	c.isPremise = map[formula.ID]bool{}
	for _, premise := range premises {
		c.isPremise[premise] = true
	}
	return c
}

// Axiom proves a formula that is an instance of one of the [Schemas].
func (c *Calculus) Axiom(id formula.ID) (Theorem, error) {
	for _, schema := range c.schemas {
		bound := substitution{unbound, unbound, unbound}
		if c.matches(schema, id, &bound) {
			return c.conclude(Step{Formula: id, Rule: AxiomRule}), nil
		}
	}
	return Theorem{}, fmt.Errorf("the formula is an instance of no axiom of %s", c.logic)
}

// Premise proves a global premise of the calculus. Unlike an axiom, it has no other instance.
func (c *Calculus) Premise(id formula.ID) (Theorem, error) {
	if !c.isPremise[id] {
		return Theorem{}, errors.New(notAPremise)
	}
	return c.conclude(Step{Formula: id, Rule: PremiseRule}), nil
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
	from := []int{implication.step, antecedent.step}
	return c.conclude(Step{Formula: node.Right, Rule: ModusPonensRule, From: from}), nil
}

// Necessitation proves □A from A.
func (c *Calculus) Necessitation(premise Theorem) (Theorem, error) {
	if premise.calculus != c {
		return Theorem{}, errors.New("the premise is not a theorem of this calculus")
	}
	box := c.table.Make(formula.OpBox, premise.Formula(), 0)
	return c.conclude(Step{Formula: box, Rule: NecessitationRule, From: []int{premise.step}}), nil
}

// Proved returns the theorem that states a formula, if it was derived before.
func (c *Calculus) Proved(id formula.ID) (Theorem, bool) {
	if step, ok := c.proved[id]; ok {
		return Theorem{calculus: c, step: step}, true
	}
	return Theorem{}, false
}

// conclude records a step, unless an earlier one proves the same formula.
func (c *Calculus) conclude(step Step) Theorem {
	number, known := c.proved[step.Formula]
	if !known {
		number = len(c.steps)
		c.proved[step.Formula] = number
		c.steps = append(c.steps, step)
	}
	return Theorem{calculus: c, step: number}
}

// A substitution holds the formulas that a schema's atoms p, q and r stand for.
type substitution [3]formula.ID

const unbound formula.ID = -1

// slot returns the entry of the atom p, q or r.
func (s *substitution) slot(atom string) *formula.ID { return &s[atom[0]-'p'] }

// matches reports whether bound can be extended so that pattern becomes id, and extends it.
func (c *Calculus) matches(pattern, id formula.ID, bound *substitution) bool {
	want, have := c.patterns.Node(pattern), c.table.Node(id)
	if want.Op == formula.OpAtom {
		value := bound.slot(c.patterns.Formula(pattern).Name())
		if *value == unbound {
			*value = id
		}
		return *value == id // an atom stands for one formula throughout
	}
	if want.Op != have.Op {
		return false
	}
	switch want.Op.Arity() {
	case 0:
		return true
	case 1:
		return c.matches(want.Left, have.Left, bound)
	default:
		return c.matches(want.Left, have.Left, bound) && c.matches(want.Right, have.Right, bound)
	}
}

// Formula is what the theorem states, in the table of its calculus.
func (t Theorem) Formula() formula.ID { return t.calculus.steps[t.step].Formula }

// Proof returns the steps that the theorem rests on.
func (t Theorem) Proof() *Hilbert {
	steps := t.calculus.steps[:t.step+1]
	used := usedByLast(steps)
	h := &Hilbert{Table: t.calculus.table}
	renumbered := make([]int, len(steps))
	for i, step := range steps {
		if !used[i] {
			continue
		}
		step.From = slices.Clone(step.From)
		for j, from := range step.From {
			step.From[j] = renumbered[from]
		}
		renumbered[i] = len(h.Steps)
		h.Steps = append(h.Steps, step)
	}
	return h
}

// usedByLast marks the last step and all that it rests on.
func usedByLast(steps []Step) []bool {
	used := make([]bool, len(steps))
	used[len(steps)-1] = true
	for i, step := range slices.Backward(steps) {
		if !used[i] {
			continue
		}
		for _, from := range step.From {
			used[from] = true
		}
	}
	return used
}
