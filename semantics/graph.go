package semantics

import (
	"errors"
	"maps"
	"slices"

	"github.com/dominikbraun/graph"
)

// Graph returns the model's relation, closure included, as a directed graph on the worlds' names.
func (m *Model) Graph() (graph.Graph[string, string], error) {
	g := graph.New(graph.StringHash, graph.Directed())
	var err error
	for w := range m.Len() {
		err = errors.Join(err, g.AddVertex(m.Name(w)))
	}
	for w := range m.Len() {
		for _, x := range m.frame.Successors(w) {
			err = errors.Join(err, g.AddEdge(m.Name(w), m.Name(x)))
		}
	}
	return g, err
}

// FromGraph returns the model whose worlds are the vertices of g, in the order
// of their keys, and whose relation is its edges. atoms lists what is true at each.
func FromGraph[V any](g graph.Graph[string, V], atoms map[string][]string) (*Model, error) {
	adjacent, err := g.AdjacencyMap()
	if err != nil {
		return nil, err
	}
	b := newBuilder()
	for _, name := range slices.Sorted(maps.Keys(adjacent)) {
		b.world(name)
	}
	for w, name := range b.names {
		for other := range adjacent[name] {
			b.edge(w, b.world(other))
		}
		for _, atom := range atoms[name] {
			b.atom(w, atom)
		}
	}
	return b.model()
}
