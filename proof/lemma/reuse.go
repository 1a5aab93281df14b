package lemma

import (
	"math"
	"slices"
)

// This file decides when a world may serve again as a successor.
//
// In most logics a world goes into the store once it has all its successors, and
// from then on any query that it answers may use it.
//
// In K4, KD4 and S4, and under global premises, a path could go on for ever, so a world
// goes into the store as soon as it is begun.
// A descendant v may then take its ancestor u as a successor, which
// closes a loop. But u may still fail on a later diamond, and then v has lost a
// witness. So v stays on the pending list even when it has all its successors, and
// so does any world that sees v. They leave the list in one of two ways:
//
//   - u is finished, and nothing from u on has an edge to a pending world that was
//     begun before u. Then u and every later world are there for good.
//   - u is abandoned. Then u and every later pending world are withdrawn from the store.
//
// This is how Tarjan's algorithm finds strongly connected components, with reliesOn
// as the low link. Lemmas need no such care, since a refutation never uses a loop.

// noPending is the reliesOn of a world that relies on no pending world.
const noPending = math.MaxInt

// begin makes a world of a task's solution.
func (p *prover) begin(t *task) {
	t.world = p.worlds.add(t.atoms)
	t.successors = t.successors[:0]
	t.finishedBefore = p.finished
	t.pendingAt = len(p.pending)
	t.reliesOn = noPending
	if p.loops {
		t.ticket = p.store.add(t.world, t.needed)
		p.pending = append(p.pending, t.ticket)
	}
}

// finish records that a task's world has a witness for each of its diamonds.
func (p *prover) finish(t *task) {
	p.worlds.connect(t.world, t.successors)
	p.finished++
	switch {
	case !p.loops:
		t.ticket = p.store.add(t.world, t.needed)
	case t.reliesOn >= t.pendingAt: // no loop leads back past this world
		p.pending = p.pending[:t.pendingAt]
		t.reliesOn = noPending
	}
}

// abandon withdraws a task's world, and the pending worlds that were begun after it.
func (p *prover) abandon(t *task) {
	p.finished = t.finishedBefore
	for _, ticket := range p.pending[t.pendingAt:] {
		p.store.withdraw(ticket)
	}
	p.pending = p.pending[:t.pendingAt]
}

// reuse looks for a known world that answers the query of next, and needs none of the barred
// literals, if there are any. If there is one, it becomes a successor of the world at depth,
// and next gets its ticket.
func (p *prover) reuse(depth int, next *task, barred func() []literal) bool {
	t := p.path[depth]
	if world, ticket, ok := p.store.find(next, barred, p.meter); ok {
		t.successors = append(t.successors, world)
		next.ticket = ticket
		if place, isPending := slices.BinarySearch(p.pending, ticket); isPending {
			t.reliesOn = min(t.reliesOn, place)
		}
		return true
	}
	if !p.loops {
		return false
	}
	// The store forgets old worlds, so it cannot be trusted to end the path.
	for ancestor := *p.store.lastWith(next.target); ancestor != nil; ancestor = ancestor.sameTarget {
		if p.symmetric && p.servesBothWays(ancestor, t, next) || !p.symmetric && p.repeats(next, ancestor) {
			t.successors = append(t.successors, ancestor.world)
			t.reliesOn = min(t.reliesOn, ancestor.pendingAt)
			next.ticket = ancestor.ticket
			return true
		}
	}
	return false
}

// lastWith is the place of the last task on the path that has a target, which may be noLiteral.
func (s *store) lastWith(target literal) **task {
	if target == noLiteral {
		return &s.lastFor[len(s.lastFor)-1]
	}
	return &s.lastFor[target.ID()]
}

// enter notes that a task is now the last on the path.
func (s *store) enter(t *task) {
	last := s.lastWith(t.target)
	t.sameTarget = *last
	*last = t
}

// leave undoes enter.
func (s *store) leave(t *task) { *s.lastWith(t.target) = t.sameTarget }
