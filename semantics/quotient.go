package semantics

import "context"

// Quotient merges bisimilar worlds. Each world of the result has the name of
// the first that it stands for, and no two are bisimilar. The second result
// maps each world of m to its own, and is a bisimulation. It fails if ctx ends,
// or if a closure with a cycle is too large to build.
func (m *Model) Quotient(ctx context.Context) (*Model, []int, error) {
	classOf, err := m.classes(ctx)
	if err != nil {
		return nil, nil, err
	}
	image, number := make([]int, m.Len()), make([]int, m.Len()) // number is one more than a class's world
	var first []int
	for w, class := range classOf {
		if number[class] == 0 {
			first = append(first, w)
			number[class] = len(first)
		}
		image[w] = number[class] - 1
	}
	if len(first) == m.Len() {
		return m, image, nil
	}
	edges := make([][]int, len(first))
	for w := range m.Len() {
		// Under a transitive closure, the edges of one world may not be enough for its class.
		if first[image[w]] == w || m.frame.closure&Transitive != 0 {
			for _, x := range m.frame.list(w) {
				edges[image[w]] = append(edges[image[w]], image[x])
			}
		}
	}
	quotient := m.copyWorlds(NewFrame(edges, m.frame.closure), first)
	if m.root >= 0 {
		quotient.root = image[m.root]
	}
	return quotient, image, nil
}

func (m *Model) classes(ctx context.Context) ([]int32, error) {
	if m.frame.closure == Transitive && m.frame.cycle() == nil {
		return classesByHeight(ctx, m.frame, colour(m))
	}
	closed, err := m.frame.closedWithin(ctx, maxClosedEdges)
	if err != nil {
		return nil, err
	}
	p, err := refine(ctx, closed, colour(m))
	if err != nil {
		return nil, err
	}
	return p.blockOf, nil
}

// copyWorlds returns the model on a frame whose world i has the name and the atoms of original[i].
func (m *Model) copyWorlds(frame *Frame, original []int) *Model {
	names, v := make([]string, len(original)), Valuation{}
	for i, w := range original {
		names[i] = m.Name(w)
		for _, atom := range m.atomsAt(w) {
			v[m.atoms.names[atom]] = append(v[m.atoms.names[atom]], i)
		}
	}
	copied := NewModel(frame, v)
	copied.names = names
	return copied
}
