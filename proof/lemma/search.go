package lemma

import (
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/sat"
)

// This file is the main loop of the search, which builds a model depth first. To
// find a world with some literals, it asks the solver for a solution, and then
// looks for a successor for each diamond that the solution needs. If one cannot be
// found, a new lemma rules that solution out, and it asks the solver again.

// An outcome is how the search for one world ends.
type outcome uint8

const (
	stopped   outcome = iota // the budget or the context has ended, or the try has begun all the worlds that it may
	found                    // there is such a world
	refuted                  // there is no such world, and the solver's refutation says why
	undecided                // its parent has been given new cuts, and must be solved again; see symmetric.go
)

// A task is the search for one world on the path from the root. Its parent is the
// task before it on the path, whose world is to see this one.
type task struct {
	// query has the literals that the solver assumes. The world must make the first
	// justified of them true. The rest only keep it from contradicting its parent.
	query     []literal
	justified int
	sources   []literal // sources[i] is the literal of the parent that puts query[i] there
	target    literal   // the parent's diamond that this world is to witness, or noLiteral
	cuts      []literal // in a symmetric or Euclidean logic, the literals that the world must make either true or false

	// The successors of one solution are a family. Their queries all start with the
	// same literals, which the parent's boxes carry over.
	family  int // its number, from 1
	carried int // how many such literals there are

	effort int64 // the steps that the solver's latest solution took

	// What that solution needs.
	needed, boxes, diamonds []literal
	atoms                   []formula.ID
	needs                   map[literal]bool // needed as a set, only where there are cuts

	world      int32   // the world that is made of that solution
	successors []int32 // those that it has so far
	ticket     int     // the store's ticket for the world that answers the query, new or reused

	sameTarget *task // where there are loops, the nearest ancestor with this target, or nil
	unbranched int   // how many ancestors in a row, from the parent back, have just one diamond

	finishedBefore int // prover.finished when this world was begun

	// Places in prover.pending; see reuse.go.
	pendingAt int // that of this world
	reliesOn  int // the earliest that this world or a descendant has an edge to, or noPending
}

// taskAt returns the task at a depth, which is at most one past the deepest so far.
func (p *prover) taskAt(depth int) *task {
	if depth == len(p.path) {
		p.path = append(p.path, newTask())
	}
	return p.path[depth]
}

// newTask cuts five lists from one allocation, which is all that a small world takes.
func newTask() *task {
	const room = 16
	space := make([]literal, 5*room)
	list := func(i int) []literal { return space[i*room:][:0:room] }
	return &task{query: list(0), sources: list(1), needed: list(2), boxes: list(3), diamonds: list(4)}
}

// The number of worlds that a short try may begin.
const (
	firstTry  = 256
	secondTry = 2048
)

// satisfyAll looks for a world with all the literals of a query.
//
// One diamond may fail at once where the one before it takes a huge model. So the
// search starts with short tries, which take the diamonds in opposite orders. The
// lemmas and the finished worlds of one try are kept for the next.
func (p *prover) satisfyAll(query []literal) (world int32, _ outcome) {
	for _, allowance := range [...]int{firstTry, secondTry} {
		outcome := p.trySatisfying(query, allowance)
		if outcome != stopped || p.meter.Err() != nil {
			return p.path[0].world, outcome
		}
		p.backwards = !p.backwards
	}
	outcome := p.trySatisfying(query, math.MaxInt)
	return p.path[0].world, outcome
}

// trySatisfying is one try, which may begin so many worlds.
func (p *prover) trySatisfying(query []literal, allowance int) outcome {
	root := p.taskAt(0)
	root.query = query
	root.justified = len(query)
	root.target = noLiteral
	p.allowance = allowance
	p.begun = 0
	outcome := p.satisfy(0)
	if outcome == stopped {
		p.abandon(root)
	}
	return outcome
}

// satisfy looks for a world that answers the query of the task at a depth. Each
// solution that fails leaves a lemma or a cut that rules it out, so the loop ends.
func (p *prover) satisfy(depth int) outcome {
	t := p.path[depth]
	t.cuts = t.cuts[:0]
	for isRetry := false; ; isRetry = true {
		p.pause()
		switch p.solve(depth, isRetry) {
		case sat.Stopped:
			return stopped
		case sat.Refuted:
			return refuted
		}
		p.readSolution(t)
		switch {
		case p.clustered && depth > 0: // it is no parent, and its cuts wait for those of its siblings
			p.addClusterCuts(p.path[0], t)
		case p.symmetric && p.serial && p.boxesClash(depth):
			continue
		case p.agrees:
			t.indexNeeds()
			if depth > 0 && p.addCuts(p.path[depth-1], t) {
				return undecided
			}
		}
		p.begun++
		if p.begun > p.allowance {
			return stopped
		}
		p.begin(t)
		switch p.meetDemands(depth) {
		case stopped:
			return stopped
		case found:
			p.finish(t)
			return found
		default:
			p.abandon(t)
		}
	}
}

// solve asks the solver for a solution to the query of the task at a depth. After a failure it keeps close to the
// last, if that had many successors, most of which are then known. With few, that would only hold on to a poor choice.
// A world of a cluster keeps close to the root.
func (p *prover) solve(depth int, isRetry bool) sat.Outcome {
	t := p.path[depth]
	p.tried++
	p.guide.start(t.query[:t.justified], t.cuts)
	p.guide.isInCluster = p.clustered && depth > 0
	var earlier []literal
	switch {
	case isRetry && (p.clustered || len(t.diamonds) > manyDiamonds):
		earlier = t.needed
	case p.guide.isInCluster:
		earlier = p.path[0].needed
	}
	before := p.meter.Spent()
	outcome := p.guide.solveNear(t.query, earlier)
	t.effort = p.meter.Spent() - before
	return outcome
}

// readSolution copies the needed literals into a task, and sorts them by kind.
// The solver is then free to work on the successors.
func (p *prover) readSolution(t *task) {
	t.needed = append(t.needed[:0], p.guide.needed...)
	t.atoms = t.atoms[:0]
	t.boxes = t.boxes[:0]
	t.diamonds = t.diamonds[:0]
	p.meter.Spend(len(t.needed) + len(t.query))
	for _, l := range t.needed {
		switch gate := &p.gates[l]; gate.kind {
		case atom:
			if p.worlds.on {
				t.atoms = append(t.atoms, l.ID())
			}
		case box:
			t.boxes = append(t.boxes, l)
		case diamond:
			isOwnWitness := p.reflexive && p.guide.isNeeded[gate.a]
			if !isOwnWitness {
				t.diamonds = append(t.diamonds, l)
			}
		}
	}
}

func (t *task) indexNeeds() {
	t.needs = make(map[literal]bool, len(t.needed))
	for _, l := range t.needed {
		t.needs[l] = true
	}
}
