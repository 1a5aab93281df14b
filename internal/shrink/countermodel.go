package shrink

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

const (
	// maxShrinkable is the most worlds that are shrunk. Shrinking stores every
	// edge of the relation, and those of a larger model could be too many.
	maxShrinkable = 512
	// shrinkSteps allows about a tenth of a second.
	shrinkSteps = 1 << 26
)

// Countermodel drops worlds, then edges, then true atoms from a countermodel to f,
// as long as it stays one, under the global premise if there is one.
// The result need not be a smallest countermodel. A
// model of more than 512 worlds is returned as it is.
func Countermodel(ctx context.Context, m *semantics.Model, f, global *formula.Formula, logic semantics.Logic) *semantics.Model {
	if m.Len() > maxShrinkable {
		return m
	}
	root, _ := m.Root()
	table := formula.Subformulas(f)
	goal := table.Last()
	var premises []formula.ID
	if global != nil {
		premises = append(premises, table.Add(global))
	}
	s := shrinker{
		ctx:      ctx,
		table:    table,
		goal:     goal,
		premises: premises,
		logic:    logic,
		meter:    budget.NewMeter(ctx, "shrinking needs", shrinkSteps),
		best:     sketchOf(m, root),
	}
	for { // with fewer edges, more worlds may be spared
		before := s.best.worlds()
		s.dropWorlds()
		s.dropEdges()
		if s.best.worlds() == before {
			break
		}
	}
	s.dropAtoms()
	return s.best.model()
}

// A shrinker holds the smallest countermodel so far.
type shrinker struct {
	ctx      context.Context
	table    *formula.Table
	goal     formula.ID
	premises []formula.ID
	logic    semantics.Logic
	meter    *budget.Meter
	best     sketch
}

// dropWorlds tries each world but the root. It goes downwards, so that dropping
// one renumbers none that is still to be tried.
func (s *shrinker) dropWorlds() {
	for w := s.best.worlds() - 1; w > 0; w-- {
		s.try(func(next *sketch) { next.dropWorld(w) })
	}
}

func (s *shrinker) dropEdges() {
	for w := range s.best.worlds() {
		for _, x := range s.best.edges[w] {
			s.try(func(next *sketch) {
				next.dropEdge(w, x)
				if s.logic.Requires(semantics.Symmetric) {
					next.dropEdge(x, w)
				}
			})
		}
	}
}

func (s *shrinker) dropAtoms() {
	for w := range s.best.worlds() {
		for i := len(s.best.atoms[w]) - 1; i >= 0; i-- {
			s.try(func(next *sketch) { next.dropAtom(w, i) })
		}
	}
}

// try makes a change to a copy of the best model, and keeps the copy if it is
// still a countermodel on one of the logic's frames.
func (s *shrinker) try(change func(*sketch)) {
	if s.meter.Err() != nil {
		return
	}
	next := s.best.clone()
	change(&next)
	m := next.model()
	size := m.Len() + int(m.Frame().EdgeCount()) + next.trueAtoms()
	if !s.meter.Spend(stepsToCheck(s.table.Len(), size)) {
		return
	}
	if m.Check(s.logic) != nil {
		return
	}
	truth, err := m.EvaluateIn(s.ctx, s.table, s.logic)
	failsSomewhere := func(premise formula.ID) bool { return len(truth.Worlds(premise)) < m.Len() }
	if err == nil && !truth.Forces(0, s.goal) && !slices.ContainsFunc(s.premises, failsSomewhere) {
		s.best = next
	}
}

// stepsToCheck is the cost of one try: a pass over the model for each
// subformula, with allowances for building the model and for starting a pass.
func stepsToCheck(subformulas, modelSize int) int {
	const passesToBuild, stepsToStart = 32, 8
	return (subformulas + passesToBuild) * (modelSize + stepsToStart)
}
