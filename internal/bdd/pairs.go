package bdd

// A Pair is the values of the variables 2k and 2k+1.
type Pair struct{ First, Second bool }

// pairs lists them all, in the order in which splitPair gives its parts.
func pairs() [4]Pair {
	return [4]Pair{{}, {Second: true}, {First: true}, {First: true, Second: true}}
}

// A Relation holds between two assignments if each pair of the one is related to the
// same pair of the other. So it needs no diagram, and no second set of variables.
type Relation struct {
	operation uint32
	related   [4][4]bool
}

// Relation is given by a test on pairs, under which each pair must be related to some pair.
func (m *Manager) Relation(related func(from, to Pair) bool) *Relation {
	r := &Relation{operation: m.newOperation()}
	for i, from := range pairs() {
		for j, to := range pairs() {
			r.related[i][j] = related(from, to)
		}
	}
	return r
}

// Preimage holds of the assignments that are related to one of which f holds.
func (m *Manager) Preimage(r *Relation, f Ref) Ref {
	if f.constant() {
		return f
	}
	if known, ok := m.recall(r.operation, f, False); ok {
		return known
	}
	if !m.work() {
		return False
	}
	top := m.top(f)
	first := top - top%2 // of its pair
	targets := m.splitPair(f, first)
	var parts [4]Ref
	for i, related := range r.related {
		for j, target := range targets {
			if related[j] {
				parts[i] = m.Or(parts[i], m.Preimage(r, target))
			}
		}
	}
	low := m.branch(first+1, parts[0], parts[1])
	high := m.branch(first+1, parts[2], parts[3])
	return m.remember(r.operation, f, False, m.branch(first, low, high))
}

// splitPair gives f under each value of the variables first and first+1.
func (m *Manager) splitPair(f Ref, first int32) (parts [4]Ref) {
	low, high := m.split(f, first)
	parts[0], parts[1] = m.split(low, first+1)
	parts[2], parts[3] = m.split(high, first+1)
	return parts
}
