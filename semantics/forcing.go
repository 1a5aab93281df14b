package semantics

// Forcing is computed for all worlds at once. Each subformula gets the set of
// the worlds where it is true, operands first. A Boolean connective then works
// on 64 worlds at a time, and a box takes one pass over the stored edges. In a
// long run of boxes whose bodies differ little, it follows only the edges that matter.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
)

// A Truth says where in a model each formula of a table is forced.
type Truth struct {
	worlds []bitset.Set // of each formula
	table  *formula.Table
	frame  *Frame

	intuitionistic bool
}

// Forces reports whether world w forces formula id.
func (t *Truth) Forces(w int, id formula.ID) bool { return t.worlds[id].Has(w) }

// Worlds lists the worlds that force formula id, in increasing order.
func (t *Truth) Worlds(id formula.ID) []int { return slices.Collect(t.worlds[id].All()) }

// Forces is the paper's holds: it reports whether f is true at world w. For
// many worlds or formulas, or a large model, use [Model.Evaluate].
func (m *Model) Forces(w int, f *formula.Formula) bool {
	m.frame.mustHave(w)
	table := formula.Subformulas(f)
	truth, _ := m.evaluate(context.Background(), table, keepLast) // only the context can make it fail
	return truth.Forces(w, table.Last())
}

// Evaluate finds where each formula of the table is true. It takes time linear
// in the worlds and stored edges for each formula, and fails only if ctx ends.
func (m *Model) Evaluate(ctx context.Context, table *formula.Table) (*Truth, error) {
	return m.evaluate(ctx, table, keepAll)
}

// EvaluateIn is [Model.Evaluate] by the forcing of a logic. In IPC that is intuitionistic, and a box is an error.
func (m *Model) EvaluateIn(ctx context.Context, table *formula.Table, logic Logic) (*Truth, error) {
	return m.evaluateIn(ctx, table, logic, keepAll)
}

func (m *Model) evaluateIn(ctx context.Context, table *formula.Table, logic Logic, keep keeping) (*Truth, error) {
	if logic.row().Intuitionistic {
		return m.forceIntuitionistically(ctx, table)
	}
	return m.evaluate(ctx, table, keep)
}

// Refutes returns nil if m is a countermodel: it is a model of the logic,
// and f is false at its root. Otherwise it says what is wrong.
func (m *Model) Refutes(ctx context.Context, f *formula.Formula, logic Logic) error {
	if m.root < 0 {
		return errors.New("the model has no root")
	}
	if err := m.Check(logic); err != nil {
		return err
	}
	table := formula.Subformulas(f)
	truth, err := m.evaluateIn(ctx, table, logic, keepLast)
	if err != nil {
		return err
	}
	if truth.Forces(m.root, table.Last()) {
		return fmt.Errorf("the formula is true at the root %s", m.Name(m.root))
	}
	return nil
}

// RefutesUnder is [Model.Refutes] under a global premise, which must be true at every world. It may be nil.
func (m *Model) RefutesUnder(ctx context.Context, f *formula.Formula, logic Logic, global *formula.Formula) error {
	if err := m.Refutes(ctx, f, logic); err != nil || global == nil {
		return err
	}
	table := formula.Subformulas(global)
	truth, err := m.evaluateIn(ctx, table, logic, keepLast)
	if err != nil {
		return err
	}
	for w := range m.Len() {
		if !truth.Forces(w, table.Last()) {
			return fmt.Errorf("a global premise is false at %s", m.Name(w))
		}
	}
	return nil
}

// A keeping says which formulas' sets of worlds are wanted after an evaluation.
type keeping bool

const (
	keepAll  keeping = true
	keepLast keeping = false // the set of an operand is reused once nothing needs it
)

// formulasPerPoll is how many formulas are evaluated between two looks at the
// context. A box can take long, so there is also a look before each.
const formulasPerPoll = 256

// evaluate finds the worlds of each formula of the table, operands first.
func (m *Model) evaluate(ctx context.Context, table *formula.Table, keep keeping) (*Truth, error) {
	sets := make([]bitset.Set, table.Len())
	var lastUse []formula.ID
	if keep == keepLast {
		lastUse = lastUses(table)
	}
	free := make([]bitset.Set, 0, setsAtOnce)
	boxes := boxChooser{afresh: boxEvaluator{frame: m.frame}}
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		mustPoll := node.Op == formula.OpBox || id%formulasPerPoll == 0
		if mustPoll && ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if len(free) == 0 {
			free = appendNewSets(free, min(setsAtOnce, table.Len()-int(id)), m.Len())
		}
		set := free[len(free)-1]
		free = free[:len(free)-1]
		sets[id] = set
		switch node.Op {
		case formula.OpAtom:
			m.atoms.fill(set, table.Formula(id).Name())
		case formula.OpBox:
			boxes.fill(set, sets[node.Left])
		default:
			m.connect(set, node.Op, sets[node.Left], sets[node.Right])
		}
		if keep == keepAll {
			continue
		}
		if node.Op.Arity() > 0 && lastUse[node.Left] == id {
			free = append(free, sets[node.Left])
		}
		if node.Op.Arity() > 1 && lastUse[node.Right] == id && node.Right != node.Left {
			free = append(free, sets[node.Right])
		}
	}
	return &Truth{worlds: sets, table: table, frame: m.frame}, nil
}

// connect makes set the worlds where a truth function holds. An operand that it does not take is ignored.
func (m *Model) connect(set bitset.Set, op formula.Op, left, right bitset.Set) {
	for i := range set {
		set[i] = op.Apply(left[i], right[i])
	}
	set.Trim(m.Len())
}

// setsAtOnce is how many sets share one allocation.
const setsAtOnce = 16

func appendNewSets(sets []bitset.Set, count, worlds int) []bitset.Set {
	rows := bitset.NewRows(count, worlds)
	for i := range count {
		sets = append(sets, rows.At(i))
	}
	return sets
}

// lastUses gives, for each formula, the last one that has it as an operand.
func lastUses(table *formula.Table) []formula.ID {
	last := make([]formula.ID, table.Len())
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		if node.Op.Arity() > 0 {
			last[node.Left] = id
		}
		if node.Op.Arity() > 1 {
			last[node.Right] = id
		}
	}
	return last
}

// fill makes set the worlds where an atom is true.
func (v *valuation) fill(set bitset.Set, atom string) {
	clear(set)
	if i, ok := slices.BinarySearch(v.names, atom); ok {
		for _, w := range v.worlds[i] {
			set.Add(int(w))
		}
	}
}
