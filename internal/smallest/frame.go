package smallest

import (
	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/semantics"
)

// This file holds the frame conditions, but for seriality, which asks for a witness as a
// diamond does. They must all pass from a frame to any subset of its worlds: the
// numbering by first use relies on that.

// declareEdges meets the conditions that need no clause.
func (e *encoding) declareEdges() {
	e.sees = make([][]sat.Literal, e.worlds)
	for w := range e.sees {
		e.sees[w] = make([]sat.Literal, e.worlds)
		for v := range e.sees[w] {
			e.sees[w][v] = e.newEdge(w, v)
		}
	}
}

func (e *encoding) newEdge(w, v int) sat.Literal {
	switch {
	case v == w && e.logic.Requires(semantics.Reflexive):
		return yes
	case v == w && e.logic.Requires(semantics.Irreflexive):
		return no
	case v < w && e.logic.Requires(semantics.Symmetric):
		return e.sees[v][w]
	case w == 0 && v > 0 && e.logic.Requires(semantics.Transitive):
		return yes // a world that the root does not reach could be dropped
	}
	return e.variable()
}

// isStrictOrder reports whether no path leads from a world back to itself.
func isStrictOrder(logic semantics.Logic) bool {
	return logic.Requires(semantics.Transitive | semantics.Irreflexive)
}

func (e *encoding) requireFrame() {
	for w := range e.worlds {
		for v := range e.worlds {
			if v == w || e.stopped() {
				continue
			}
			if e.logic.Requires(semantics.Antisymmetric) || isStrictOrder(e.logic) {
				e.require(e.sees[w][v].Not(), e.sees[v][w].Not())
			}
			if e.logic.Requires(semantics.Transitive) {
				e.requireTransitive(w, v)
			}
			if e.logic.Requires(semantics.Euclidean) {
				e.requireEuclidean(w, v)
			}
		}
	}
}

// requireEuclidean says that if w sees v, then v sees all that w does.
func (e *encoding) requireEuclidean(w, v int) {
	for x := range e.worlds {
		if x == v {
			e.require(e.sees[w][v].Not(), e.sees[v][v])
		} else {
			e.require(e.sees[w][v].Not(), e.sees[w][x].Not(), e.sees[v][x])
		}
	}
}

// requireTransitive says that if w sees v, it sees all that v does.
func (e *encoding) requireTransitive(w, v int) {
	if e.impossible(e.sees[w][v]) {
		return
	}
	for x := range e.worlds {
		if x != v {
			e.require(e.sees[w][v].Not(), e.sees[v][x].Not(), e.sees[w][x])
		}
	}
}
