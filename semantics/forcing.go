package semantics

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
	truth, _ := m.evaluate(context.Background(), table, false) // only the context can make it fail
	return truth.Forces(w, table.Last())
}

// Evaluate finds where each formula of the table is true. It takes time linear
// in the worlds and stored edges for each formula, and fails only if ctx ends.
func (m *Model) Evaluate(ctx context.Context, table *formula.Table) (*Truth, error) {
	return m.evaluate(ctx, table, true)
}

// Refutes returns nil if m is a countermodel: its frame is one of the logic's,
// and f is false at its root. Otherwise it says what is wrong.
func (m *Model) Refutes(ctx context.Context, f *formula.Formula, logic Logic) error {
	if m.root < 0 {
		return errors.New("the model has no root")
	}
	if err := m.Check(logic); err != nil {
		return err
	}
	table := formula.Subformulas(f)
	truth, err := m.evaluate(ctx, table, false)
	if err == nil && truth.Forces(m.root, table.Last()) {
		return fmt.Errorf("the formula is true at the root %s", m.Name(m.root))
	}
	return err
}

const setsAtOnce = 16

// evaluate goes through the table, operands first. Unless it is to keep all,
// it reuses a set once the last formula that needs it is done.
func (m *Model) evaluate(ctx context.Context, table *formula.Table, keepAll bool) (*Truth, error) {
	sets, n := make([]bitset.Set, table.Len()), m.Len()
	var lastUse []formula.ID
	if !keepAll {
		lastUse = lastUses(table)
	}
	free := make([]bitset.Set, 0, setsAtOnce)
	boxes := boxEvaluator{frame: m.frame}
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		if (node.Op == formula.OpBox || id%256 == 0) && ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if len(free) == 0 {
			fresh := bitset.NewRows(min(setsAtOnce, table.Len()-int(id)), n)
			for i := range fresh.Len() {
				free = append(free, fresh.At(i))
			}
		}
		set := free[len(free)-1]
		sets[id], free = set, free[:len(free)-1]
		switch node.Op {
		case formula.OpAtom:
			m.atoms.fill(set, table.Formula(id).Name())
		case formula.OpBox:
			boxes.fill(set, sets[node.Left])
		default:
			left, right := sets[node.Left], sets[node.Right] // an operand that is not taken is ignored
			if node.Op.Arity() < 2 {
				right = left
			}
			for i := range set {
				set[i] = node.Op.Apply(left[i], right[i])
			}
			set.Trim(n)
		}
		if keepAll {
			continue
		}
		if node.Op.Arity() > 0 && lastUse[node.Left] == id {
			free = append(free, sets[node.Left])
		}
		if node.Op.Arity() > 1 && lastUse[node.Right] == id && node.Right != node.Left {
			free = append(free, sets[node.Right])
		}
	}
	return &Truth{sets, table, m.frame}, nil
}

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

func (v *valuation) fill(set bitset.Set, atom string) {
	clear(set)
	if i, ok := slices.BinarySearch(v.names, atom); ok {
		for _, w := range v.worlds[i] {
			set.Add(int(w))
		}
	}
}

// A boxEvaluator holds the working space for boxes on one frame.
type boxEvaluator struct {
	frame   *Frame
	refuted []bool // of each list: it leads to a world where the body is false
	todo    []int32
}

// fill sets box to the worlds that see only worlds of body.
func (e *boxEvaluator) fill(box, body bitset.Set) {
	f := e.frame
	if e.refuted == nil {
		e.refuted = make([]bool, len(f.lists))
	}
	if f.closure&Transitive != 0 {
		e.followBackwards(body)
	} else {
		for i, list := range f.lists {
			e.refuted[i] = slices.ContainsFunc(list, func(x int32) bool { return !body.Has(int(x)) })
		}
	}
	clear(box)
	for w, list := range f.listOf {
		if !e.refuted[list] {
			box.Add(w)
		}
	}
	if f.closure&Reflexive != 0 {
		box.Intersect(body)
	}
}

// followBackwards marks the lists from which some path leaves body.
func (e *boxEvaluator) followBackwards(body bitset.Set) {
	holders, owners := e.frame.backwards()
	clear(e.refuted)
	todo := e.todo[:0]
	for w := range e.frame.Len() {
		if !body.Has(w) {
			todo = append(todo, int32(w))
		}
	}
	for i := 0; i < len(todo); i++ {
		for _, list := range holders.at(todo[i]) {
			if e.refuted[list] {
				continue
			}
			e.refuted[list] = true
			for _, w := range owners.at(list) {
				if body.Has(int(w)) {
					todo = append(todo, w)
				}
			}
		}
	}
	e.todo = todo
}
