package shrink

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

const (
	// maxShrinkable keeps the whole relation, which shrinking spells out, small.
	maxShrinkable = 512
	// shrinkSteps allows about a tenth of a second.
	shrinkSteps = 1 << 26
)

// Countermodel drops worlds, then edges, then true atoms from a countermodel to f,
// as long as it stays one. The result need not be a smallest countermodel. A
// model of more than 512 worlds is returned as it is.
func Countermodel(ctx context.Context, m *semantics.Model, f *formula.Formula, logic semantics.Logic) *semantics.Model {
	root, _ := m.Root()
	if m.Len() > maxShrinkable {
		return m
	}
	s := shrinker{ctx: ctx, table: formula.Subformulas(f), logic: logic, meter: budget.NewMeter(ctx, "shrinking needs", shrinkSteps)}
	s.best = sketchOf(m, root)
	for size := -1; size != len(s.best.edges); {
		size = len(s.best.edges)
		for w := size - 1; w > 0; w-- {
			if w < len(s.best.edges) {
				s.try(func(k *sketch) { k.dropWorld(w) })
			}
		}
		s.dropEdges()
	}
	for w := range s.best.atoms {
		for i := len(s.best.atoms[w]) - 1; i >= 0; i-- {
			s.try(func(k *sketch) { k.atoms[w] = slices.Delete(slices.Clone(k.atoms[w]), i, i+1) })
		}
	}
	return s.best.model()
}

// A sketch is a model with root 0, in a form that is easy to change. Its inner
// slices are shared between copies, so a change replaces them.
type sketch struct {
	edges [][]int
	atoms [][]string
}

func sketchOf(m *semantics.Model, root int) sketch {
	swap := func(w int) int {
		switch w {
		case root:
			return 0
		case 0:
			return root
		}
		return w
	}
	k := sketch{make([][]int, m.Len()), make([][]string, m.Len())}
	for w := range m.Len() {
		for _, x := range m.Frame().Successors(swap(w)) {
			k.edges[w] = append(k.edges[w], swap(x))
		}
		k.atoms[w] = m.Atoms(swap(w))
	}
	return k
}

func (k *sketch) model() *semantics.Model {
	valuation := semantics.Valuation{}
	for w, atoms := range k.atoms {
		for _, atom := range atoms {
			valuation[atom] = append(valuation[atom], w)
		}
	}
	return semantics.NewModel(semantics.NewFrame(k.edges, 0), valuation).WithRoot(0)
}

func (k *sketch) dropWorld(gone int) {
	k.edges, k.atoms = slices.Delete(k.edges, gone, gone+1), slices.Delete(k.atoms, gone, gone+1)
	for w := range k.edges {
		k.dropEdge(w, gone)
		for i, x := range k.edges[w] {
			if x > gone {
				k.edges[w][i]--
			}
		}
	}
}

func (k *sketch) dropEdge(w, x int) {
	k.edges[w] = slices.DeleteFunc(slices.Clone(k.edges[w]), func(y int) bool { return y == x })
}

type shrinker struct {
	ctx   context.Context
	table *formula.Table
	logic semantics.Logic
	meter *budget.Meter
	best  sketch
}

func (s *shrinker) dropEdges() {
	for w := range s.best.edges {
		for _, x := range s.best.edges[w] {
			s.try(func(k *sketch) {
				if k.dropEdge(w, x); s.logic.Requires(semantics.Symmetric) {
					k.dropEdge(x, w)
				}
			})
		}
	}
}

// try keeps a change if the result is still a countermodel.
func (s *shrinker) try(change func(*sketch)) {
	if s.meter.Err() != nil {
		return
	}
	next := sketch{slices.Clone(s.best.edges), slices.Clone(s.best.atoms)}
	change(&next)
	m := next.model()
	size := m.Len() + int(m.Frame().EdgeCount())
	for _, atoms := range next.atoms {
		size += len(atoms)
	}
	if !s.meter.Spend((s.table.Len()+32)*(size+8)) || m.Check(s.logic) != nil {
		return
	}
	if truth, err := m.Evaluate(s.ctx, s.table); err == nil && !truth.Forces(0, s.table.Last()) {
		s.best = next
	}
}
