package lemma

import "slices"

// In B and S5 a successor's boxes speak of the world before it. That world
// passes on what it has settled, so the successor cannot contradict it. If the
// successor needs something that is not settled, the world before takes a
// stand on it (an analytic cut) and tries again.
//
// In B each query is shallower than the last, and in S5 the root meets every
// diamond itself, so the search ends with no loop check. In B a finished world
// serves again wherever the bodies of its boxes are settled as true.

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
	var barred []literal // the boxes that a finished world must not need, to serve again
	for i := 0; i < len(p.allBoxes) && len(f.diamonds) > 0; i++ {
		if !f.needs[p.gates[p.allBoxes[i]].a] {
			barred = append(barred, p.allBoxes[i])
		}
	}
	p.meter.Spend(len(barred))
	var tickets []int
	for _, target := range f.diamonds {
		if slices.ContainsFunc(tickets, func(ticket int) bool { return p.store.needs(ticket, p.gates[target].a) }) {
			continue
		}
		p.carryBoxes(f, next)
		p.aim(next, target)
		if !p.transitive {
			if world, ticket, ok := p.store.find(next, barred, p.meter); ok {
				f.seen, tickets = append(f.seen, world), append(tickets, ticket)
				continue
			}
		}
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
		tickets = append(tickets, next.ticket)
	}
	return found
}
