package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file finds successors in the Euclidean logics, S5 and KB4 among them. All worlds
// but the root are in one cluster, and so agree on every box and diamond. The root holds
// that agreement, and finds the witnesses for the whole cluster. No other world asks for any.
//
// Under transitivity the root sees all of the cluster, so its own boxes are the cluster's. In K5
// and KD5 it may see only a part. There the table has □□B for each □B, and that says at the
// root what □B does in the cluster. The witnesses of the cluster's own diamonds are then far:
// they are two steps from the root, and need not meet its boxes.
//
// A world that depends on a box that the root has left open makes it a cut, as in symmetric.go.

// atRoot is the literal by which the root says that a box or a diamond holds in the cluster.
func (g *graph) atRoot(modal literal) literal {
	if g.boxOver == nil {
		return modal
	}
	return g.boxOver[modal.ID()].Is(modal.Positive())
}

// inCluster undoes atRoot. It reports false for a literal that says nothing of the cluster's boxes.
func (g *graph) inCluster(l literal) (literal, bool) {
	if !g.gates[l].kind.isModal() {
		return noLiteral, false
	}
	if g.boxOver == nil {
		return l, true
	}
	inner := g.table.Node(l.ID()).Left
	return inner.Is(l.Positive()), g.table.Node(inner).Op == formula.OpBox
}

// addClusterCuts makes the root take a side on each box and diamond that a world of the cluster needs.
func (p *prover) addClusterCuts(root, member *task) {
	cut := func(l literal) {
		if !root.needs[l] {
			root.cuts = append(root.cuts, l)
			root.needs[l] = true // this solution will not be kept, and one cut is enough
		}
	}
	for _, l := range member.needed {
		if p.gates[l].kind.isModal() {
			cut(p.atRoot(l))
		}
	}
	// In KB4 a root that sees a world is in its cluster, and so sees itself.
	if p.symmetric && !p.reflexive {
		for _, box := range root.boxes {
			cut(p.body(box))
		}
	}
}

// meetDemandsInCluster is meetDemands for a Euclidean logic.
func (p *prover) meetDemandsInCluster(depth int) outcome {
	if depth > 0 {
		return found
	}
	root := p.path[0]
	if p.needsAnySuccessor(root) {
		root.diamonds = append(root.diamonds, noLiteral)
	}
	cuts := len(root.cuts)
	tickets, outcome := p.meetNearDemands()
	if outcome == found && p.partial {
		outcome = p.meetFarDemands(tickets)
	}
	if outcome == found && len(root.cuts) > cuts {
		return undecided
	}
	return outcome
}

// A lemma is a clause of the log.
type lemma struct {
	clause []literal
	number int32
}

// meetNearDemands finds the root's own successors. It goes on past a failure, so that one solution of the root
// gives all its lemmas. Those are held back until the end, or the first would refute each later query.
func (p *prover) meetNearDemands() (tickets []int, _ outcome) {
	root := p.path[0]
	p.holdsBack = true
	defer p.releaseLemmas()
	result := found
	for i, target := range root.diamonds {
		// Any successor is a witness for ◇◇A, once the cluster has one for ◇A.
		if p.hasWitnessAmong(tickets, target) || len(tickets) > 0 && p.isFar(target) {
			continue
		}
		p.wishFor(root.diamonds[i+1:], tickets, false)
		switch p.visitNear(target) {
		case found:
			tickets = append(tickets, p.path[1].ticket)
		case stopped:
			return nil, stopped
		default:
			result = refuted
			if !p.blamesTheTarget(p.path[1]) { // each other diamond would fail in the same way
				return nil, refuted
			}
		}
	}
	return tickets, result
}

// blamesTheTarget reports whether the refutation of a query used the body of its target.
func (p *prover) blamesTheTarget(t *task) bool {
	core, _ := p.solver.Refutation()
	return slices.Contains(core, int32(t.carried))
}

func (p *prover) releaseLemmas() {
	for _, held := range p.heldBack {
		p.solver.Add(held.clause, held.number)
	}
	p.holdsBack = false
	p.heldBack = p.heldBack[:0]
}

// wishFor makes the next world a witness for as many as it can of some diamonds, near or far, that have none yet.
func (p *prover) wishFor(diamonds []literal, tickets []int, far bool) {
	p.guide.wishes = p.guide.wishes[:0]
	p.meter.Spend(len(diamonds))
	for _, diamond := range diamonds {
		if p.isFar(diamond) != far {
			continue
		}
		if far {
			diamond = p.body(diamond)
		}
		if !p.hasWitnessAmong(tickets, diamond) {
			p.guide.wishes = append(p.guide.wishes, p.body(diamond))
		}
	}
}

// isFar reports whether a diamond of the root is one by which it speaks of the cluster's own.
func (p *prover) isFar(target literal) bool {
	if p.boxOver == nil || target == noLiteral {
		return false
	}
	_, speaksOfCluster := p.inCluster(target)
	return speaksOfCluster
}

// visitNear looks for a successor of the root, with the body of a target.
func (p *prover) visitNear(target literal) outcome {
	root, next := p.path[0], p.taskAt(1)
	p.carryBoxes(root, next)
	p.aim(next, target)
	next.justified = len(next.query)
	for _, l := range root.needed {
		shared, isShared := p.inCluster(l)
		if isShared {
			next.assume(shared, l)
		}
		if isShared && shared != l {
			next.assume(l, l)
		}
	}
	p.assumeSeenFromHere(root, next)
	return p.visit(0)
}

// meetFarDemands finds a witness for each diamond of the cluster, given the worlds that it has so far.
func (p *prover) meetFarDemands(tickets []int) outcome {
	root := p.path[0]
	near := len(root.successors)
	for i, target := range root.diamonds {
		if !p.isFar(target) || p.hasWitnessAmong(tickets, p.body(target)) {
			continue
		}
		p.wishFor(root.diamonds[i+1:], tickets, true)
		outcome := p.visitFar(p.body(target))
		if outcome == refuted {
			// The new lemma is about the cluster. It refutes this query at once, which brings it home to the root.
			return p.visitNear(target)
		}
		if outcome != found {
			return outcome
		}
		tickets = append(tickets, p.path[1].ticket)
	}
	if far := root.successors[near:]; len(far) > 0 {
		p.worlds.connect(root.successors[0], far)
		root.successors = root.successors[:near]
	}
	return found
}

// visitFar looks for a witness of one of the cluster's diamonds. Its parent
// is any world of the cluster, so the sources of its query are that world's literals.
func (p *prover) visitFar(target literal) outcome {
	root, next := p.path[0], p.taskAt(1)
	next.query = next.query[:0]
	next.sources = next.sources[:0]
	for _, l := range root.boxes {
		if box, isShared := p.inCluster(l); isShared {
			next.assume(p.body(box), box)
		}
	}
	next.carried = len(next.query)
	p.aim(next, target)
	next.justified = len(next.query)
	for _, l := range root.needed {
		shared, isShared := p.inCluster(l)
		switch {
		case isShared && l.Positive():
			next.assume(shared, l) // □□B is true in the cluster too
		case isShared:
			next.assume(shared, shared)
		}
	}
	p.meter.Spend(len(root.needed))
	return p.visit(0)
}
