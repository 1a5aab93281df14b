package lemma

import (
	"math"
	"slices"
)

// This file decides when a world may serve again as a successor.
//
// A finished world always may. In K4 and S4 so may one that is still being
// built, which closes a loop. The worlds that rest on such a loop stay pending
// until its oldest world is finished, and are struck out if that one is
// abandoned. Lemmas need no such care: a refutation never rests on a loop.

// begin makes a world of the current solution.
func (p *prover) begin(f *frame) {
	f.world, f.seen = p.worlds.add(f.atoms), f.seen[:0]
	f.pendingAt, f.oldest = len(p.pending), math.MaxInt
	if p.loops {
		f.ticket = p.store.add(f.world, f.needed)
		p.pending = append(p.pending, f.ticket)
	}
}

func (p *prover) finish(f *frame) {
	p.worlds.connect(f.world, f.seen)
	switch {
	case !p.loops:
		f.ticket = p.store.add(f.world, f.needed)
	case f.oldest >= f.pendingAt:
		p.pending, f.oldest = p.pending[:f.pendingAt], math.MaxInt
	}
}

func (p *prover) abandon(f *frame) {
	for _, ticket := range p.pending[f.pendingAt:] {
		p.store.strike(ticket)
	}
	p.pending = p.pending[:f.pendingAt]
}

// reuse gives a world a known successor that answers the next query, if there is one.
func (p *prover) reuse(depth int, next *frame) bool {
	f := p.frames[depth]
	world, ticket, ok := p.store.find(next, nil, p.meter)
	if ok {
		f.seen, next.ticket = append(f.seen, world), ticket
		if i, waits := slices.BinarySearch(p.pending, ticket); waits {
			f.oldest = min(f.oldest, i)
		}
		return true
	}
	// The store forgets, so the path is searched too. Boxes only grow along it:
	// an earlier query of the same length and target is the same query.
	for ; p.loops && depth > 0 && len(p.frames[depth].query) == len(next.query); depth-- {
		if earlier := p.frames[depth]; earlier.target == next.target {
			f.seen, f.oldest, next.ticket = append(f.seen, earlier.world), min(f.oldest, earlier.pendingAt), earlier.ticket
			return true
		}
	}
	return false
}
