package canonical

import (
	"cmp"
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// An Extender is the paper's EXTEND_MAXIMAL_CONSISTENT, for literals of one table.
// It returns a maximal consistent list that has all of list, as the value of each
// subformula, or nil if list is inconsistent. It should take each preferred literal
// in turn if it can, which keeps the needed part small. It must keep neither slice.
type Extender func(list, preferred []formula.Literal) ([]bool, error)

// A Call is why a world is in the needed part: an earlier world needs a witness.
type Call struct {
	World int
	// Box is the box that World denies, unless Serial is set.
	Box formula.ID
	// Serial says that World denies no box, but must see some world in a serial frame.
	Serial bool
}

// NeededOptions are the options of [BuildNeeded].
type NeededOptions struct {
	// Logic, Global and MaxWorlds are as in [Options].
	Logic     semantics.Logic
	Global    *formula.Formula
	MaxWorlds int
	// Guess, if it is set, speeds up BuildNeeded. It is like the extender, and returns nil
	// only for an inconsistent list, but what it returns may be inconsistent.
	Guess Extender
	// Model, if it is set, gives any model of a consistent list. Where BuildNeeded makes
	// several worlds, and more than such a model of ¬A has, or often guesses wrongly,
	// it takes its extensions from the lists that the worlds of that model force.
	// K5 and KD5 cannot do without it, as no list says which cluster its witnesses are in.
	Model func(list []formula.Literal) (*semantics.Model, error)
}

// BuildNeeded makes the part of the canonical model that the completeness proof uses.
// World 0 extends ¬A, where A is the last formula of the table, and each box that a
// world denies has a witness. The relation is the standard one on those lists. It is
// checked as [Build] checks the whole. If ¬A is inconsistent, the error is an
// [*InconsistentError]; otherwise it is as for Build.
func BuildNeeded(ctx context.Context, table *formula.Table, extend Extender, o NeededOptions) (*Model, error) {
	logic := o.Logic.DecidedIn()
	limit := cmp.Or(o.MaxWorlds, defaultMaxWorlds)
	meter := budget.NewMeter(ctx, "the needed part takes", budget.Unlimited) // the limit is on worlds, so this only polls ctx
	made := &maker{pool: newPool(table, logic, deepestFirst(table), meter), extend: extend, guess: o.Guess, findModel: o.Model, limit: limit}
	global, err := posed.PremisesIn(table, o.Global)
	if err != nil {
		return nil, err
	}
	used, err := made.part(ctx)
	if err != nil {
		return nil, err
	}
	for {
		m, err := made.model(ctx, used, global)
		if err != nil {
			return nil, err
		}
		lists, err := smallerLists(ctx, m)
		if err != nil {
			return nil, err
		}
		if lists == nil {
			return m, nil
		}
		used, err = made.partAmong(lists)
		if err != nil {
			return nil, err
		}
	}
}

// model puts the standard relation on the worlds of a part, and checks the result.
func (m *maker) model(ctx context.Context, used *part, global []formula.ID) (*Model, error) {
	kept := newPool(m.table, m.logic, m.boxes, m.meter)
	kept.cluster = m.cluster
	for _, w := range used.worlds {
		kept.add(m.members.At(w))
	}
	frame, err := kept.frame(edgeLimit(m.limit))
	if err != nil {
		return nil, err
	}
	model := &Model{table: m.table, logic: m.logic, global: global, worlds: kept.members, calls: used.calls(m.boxes)}
	return model.onFrame(ctx, frame)
}

// deepestFirst lists the boxes by falling modal depth. The witness of a deep box
// brings further worlds, and those may serve for the shallow boxes.
func deepestFirst(table *formula.Table) []formula.ID {
	depth := make([]int, table.Len())
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		operands := []formula.ID{node.Left, node.Right}
		for _, operand := range operands[:node.Op.Arity()] {
			depth[id] = max(depth[id], depth[operand])
		}
		if node.Op == formula.OpBox {
			depth[id]++
		}
	}
	boxes := table.WithOp(formula.OpBox)
	slices.SortStableFunc(boxes, func(a, b formula.ID) int { return depth[b] - depth[a] })
	return boxes
}

// IsNeededPart reports whether the model comes from [BuildNeeded].
func (m *Model) IsNeededPart() bool { return m.calls != nil }

// CallFor says what first called for world w of a needed part. There is no call
// for the root, nor for any world of a whole model.
func (m *Model) CallFor(w int) (Call, bool) {
	if m.calls == nil || w == 0 {
		return Call{}, false
	}
	return m.calls[w], true
}
