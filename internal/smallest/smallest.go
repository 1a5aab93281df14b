// Package smallest finds a smallest countermodel with a SAT solver, where there are
// too many frames to list. It calls no prover.
//
// It asks for a countermodel on k worlds, for k going up. So each question may take
// for granted that no countermodel has fewer worlds, and the breaking of symmetry
// rests on that. At the first k that has one, it asks for fewer edges until there is
// none, and then for fewer true atoms.
package smallest

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/semantics"
)

// A Question asks for a smallest model on the logic's frames that makes the formula false.
type Question struct {
	Formula *formula.Formula
	Global  *formula.Formula // true at every world, or nil
	Logic   semantics.Logic
	AtLeast int              // no countermodel has fewer worlds; the answer relies on it
	Known   *semantics.Model // a countermodel, or nil
}

// A Result is the best that was found and proved before the meter stopped.
type Result struct {
	// Model is Known, which may be nil, unless a smaller one was found. That has root 0.
	Model *semantics.Model
	// AtLeast is a number of worlds below which there is no countermodel. It passes
	// the size of Known only if the question was untrue or this package is at fault.
	AtLeast int
	// FewestWorlds says that no countermodel has fewer worlds than Model.
	FewestWorlds bool
	// Minimal adds that none has as many and fewer edges, or as many of both and
	// fewer true atoms. Every pair of the relation is an edge, and so is a loop.
	Minimal bool
}

// Countermodel searches until its model is minimal or the meter stops, whose Err then
// says why. A step takes about a nanosecond. On a theorem only the meter ends it.
func Countermodel(q Question, meter *budget.Meter) Result {
	result := Result{Model: q.Known, AtLeast: max(q.AtLeast, 1)}
	result.search(q, meter)
	result.FewestWorlds = result.Model != nil && result.Model.Len() == result.AtLeast
	return result
}

func (r *Result) search(q Question, meter *budget.Meter) {
	var (
		c      *circuit
		clique clique
		reach  int // how many steps from the root c asks for the premise
	)
	for c == nil || r.Model == nil || r.AtLeast <= r.Model.Len() {
		// A model with the fewest worlds has only those that its root reaches, so the premise is asked of them.
		if c == nil || q.Global != nil && reach < posed.Reach(q.Logic, r.AtLeast) {
			reach = posed.Reach(q.Logic, r.AtLeast)
			c = compile(posed.Locally(q.Formula, q.Global, q.Logic, r.AtLeast), meter)
			if c == nil {
				return
			}
			clique = findClique(c, q.Logic, meter)
			r.AtLeast = max(r.AtLeast, clique.worlds())
			continue
		}
		e := encode(c, q.Logic, clique, r.AtLeast, meter)
		if e == nil {
			return
		}
		switch e.solve() {
		case sat.Stopped:
			return
		case sat.Refuted:
			r.AtLeast++
		case sat.Satisfied:
			r.Minimal = e.minimise()
			r.offer(e.model())
			return
		}
	}
}

// offer takes a model in place of the present one if it is smaller.
func (r *Result) offer(m *semantics.Model) {
	if r.Model == nil || m.Len() < r.Model.Len() || slices.Compare(edgesAndAtoms(m), edgesAndAtoms(r.Model)) < 0 {
		r.Model = m
	}
}

func edgesAndAtoms(m *semantics.Model) []int {
	edges, atoms := 0, 0
	for w := range m.Len() {
		edges += len(m.Frame().Successors(w))
		atoms += len(m.Atoms(w))
	}
	return []int{edges, atoms}
}
