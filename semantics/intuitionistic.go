package semantics

// Kripke's forcing for intuitionistic logic. It reads the formula as it stands, and knows
// nothing of the translation by which the engines decide IPC.

import (
	"context"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
)

// Admits returns an error if f is not in the logic's language: if it has □, ◇ or ⊡ in IPC.
func (l Logic) Admits(f *formula.Formula) error {
	if l.row().Intuitionistic {
		return admitIntuitionistic(formula.Subformulas(f))
	}
	return nil
}

func admitIntuitionistic(table *formula.Table) error {
	if len(table.WithOp(formula.OpBox)) > 0 {
		return errors.New("IPC has no box or diamond; choose a modal logic")
	}
	return nil
}

// looksAhead reports whether the value of a connective depends on later worlds.
func looksAhead(op formula.Op) bool {
	return op == formula.OpNot || op == formula.OpImp || op == formula.OpIff
}

// forceIntuitionistically finds the worlds of each formula of the table, operands first.
//
//	w ⊩ A → B  if no world that w sees forces A but not B
//	w ⊩ ¬A     if no world that w sees forces A
//	w ⊩ A ↔ B  if no world that w sees forces just one of them
//
// Atoms, constants, ∧ and ∨ are read at w itself.
func (m *Model) forceIntuitionistically(ctx context.Context, table *formula.Table) (*Truth, error) {
	if err := admitIntuitionistic(table); err != nil {
		return nil, err
	}
	sets := appendNewSets(nil, table.Len(), m.Len())
	ahead := boxEvaluator{frame: m.frame}
	for id, set := range sets {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		node := table.Node(formula.ID(id))
		if node.Op == formula.OpAtom {
			m.atoms.fill(set, table.Formula(formula.ID(id)).Name())
			continue
		}
		m.connect(set, node.Op, sets[node.Left], sets[node.Right])
		if looksAhead(node.Op) {
			ahead.fill(set, slices.Clone(set))
		}
	}
	return &Truth{worlds: sets, table: table, frame: m.frame, intuitionistic: true}, nil
}

// lostAtom finds an atom that is true at a world, and false at one that it sees. It is nil if there is
// none. The stored edges are enough, since what passes along each edge passes along every path.
func (m *Model) lostAtom() *Violation {
	holding := bitset.New(m.Len())
	for _, atom := range m.atoms.names {
		m.atoms.fill(holding, atom)
		loses := func(w, x int) bool { return holding.Has(w) && !holding.Has(x) }
		if worlds := m.frame.findEdge(loses); worlds != nil {
			return &Violation{Atom: atom, Worlds: worlds}
		}
	}
	return nil
}
