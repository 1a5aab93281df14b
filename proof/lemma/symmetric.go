package lemma

import "slices"

// In B and S5 a successor's boxes speak of the world before it. That world
// passes on what it has settled, so the successor cannot contradict it. If the
// successor needs something that is not settled, the world before takes a
// stand on it (an analytic cut) and tries again.
//
// In B each query is shallower than the last, and in S5 the root meets every
// diamond itself, so the search ends with no loop check.

// cutBack adds to the cuts of a world what its successor needs and it does not,
// and reports whether there is any.
func (p *prover) cutBack(before, f *frame) bool {
	count := len(before.cuts)
	for _, l := range f.needed {
		switch gate := &p.gates[l]; {
		case p.transitive && (gate.kind == box || gate.kind == diamond) && !before.needs[l]:
			before.cuts = append(before.cuts, l)
		case gate.kind == box && !before.needs[gate.a] && !p.transitive:
			before.cuts = append(before.cuts, gate.a)
		}
	}
	return len(before.cuts) > count
}

func (p *prover) meetDemandsBothWays(depth int) outcome {
	if p.transitive && depth > 0 {
		return found
	}
	f, next := p.frames[depth], p.frame(depth+1)
	var neighbours []map[literal]bool
	if depth > 0 {
		neighbours = append(neighbours, p.frames[depth-1].needs)
	}
	for _, target := range f.diamonds {
		if slices.ContainsFunc(neighbours, func(needs map[literal]bool) bool { return needs[p.gates[target].a] }) {
			continue
		}
		p.carryBoxes(f, next)
		p.aim(next, target)
		next.justified = len(next.query)
		for _, l := range f.needed {
			if kind := p.gates[l].kind; p.transitive && (kind == box || kind == diamond) {
				next.assume(l, l)
			}
			for _, diamond := range p.diamondsOf[l] {
				next.assume(diamond, l)
			}
		}
		if outcome := p.visit(depth); outcome != found {
			return outcome
		}
		neighbours = append(neighbours, next.needs)
	}
	return found
}
