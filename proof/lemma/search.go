package lemma

import (
	"math"
	"slices"

	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/proof"
)

type outcome uint8

const (
	stopped   outcome = iota // the meter has, or the try has used its allowance
	found                    // a world
	refuted                  // there is no such world; the solver says why
	undecided                // the world before it must first take a stand on its cuts
)

const noLiteral literal = -1

// The worlds that the short tries may begin.
const (
	firstTry     = 256
	lastShortTry = 2048
)

// A frame is the working space of one world on the path from the root.
type frame struct {
	// The first justified literals of the query must be true at the world. The
	// rest only must not be false. Each is there because a literal of the world
	// before is true, which sources holds.
	query, sources []literal
	justified      int
	carried        int     // so many come from boxes, and are the same for each sibling
	target         literal // the diamond of the world before that this one meets
	cuts           []literal

	// What the current solution needs.
	needed, boxes, diamonds []literal
	needs                   map[literal]bool // the same as needed, in symmetric logics

	world  int32
	ticket int // of the world that answers the query, in the store
	seen   []int32
	// oldest is the first pending world that this one rests on.
	oldest, pendingAt int
}

func (p *prover) frame(depth int) *frame {
	if depth == len(p.frames) {
		const room = 16 // for each list, so that a small world takes one allocation
		space := make([]literal, 5*room)
		list := func(i int) []literal { return space[i*room:][:0:room] }
		p.frames = append(p.frames, &frame{query: list(0), sources: list(1), needed: list(2), boxes: list(3), diamonds: list(4)})
	}
	return p.frames[depth]
}

// satisfyAll looks for a world with all the literals.
func (p *prover) satisfyAll(query []literal) (int32, outcome) {
	root := p.frame(0)
	root.query, root.justified, root.target = query, len(query), noLiteral
	// One diamond may fail at once where the one before it takes a huge model. So
	// the first tries are short, and take the diamonds in alternate orders.
	for p.allowance = firstTry; p.allowance <= lastShortTry; p.allowance *= 8 {
		p.begun = 0
		if outcome := p.satisfy(0); outcome != stopped || p.meter.Err() != nil {
			return root.world, outcome
		}
		p.abandon(root)
		p.backwards = !p.backwards
	}
	p.allowance = math.MaxInt
	outcome := p.satisfy(0)
	return root.world, outcome
}

// satisfy looks for a world that answers the query of a frame. Each failed
// attempt adds a lemma or a cut that rules its solution out.
func (p *prover) satisfy(depth int) outcome {
	f := p.frames[depth]
	for f.cuts = f.cuts[:0]; ; {
		p.guide.start(f.query[:f.justified], f.cuts)
		switch p.solver.Solve(f.query, &p.guide) {
		case sat.Stopped:
			return stopped
		case sat.Refuted:
			return refuted
		}
		p.readSolution(f)
		if p.symmetric && depth > 0 && p.cutBack(p.frames[depth-1], f) {
			return undecided
		}
		if p.begun++; p.begun > p.allowance {
			return stopped
		}
		p.begin(f)
		switch p.meetDemands(depth) {
		case stopped:
			return stopped
		case found:
			p.finish(f)
			return found
		default:
			p.abandon(f)
		}
	}
}

func (p *prover) readSolution(f *frame) {
	f.needed, f.boxes, f.diamonds = append(f.needed[:0], p.guide.needed...), f.boxes[:0], f.diamonds[:0]
	p.meter.Spend(len(f.needed))
	for _, l := range f.needed {
		switch gate := &p.gates[l]; {
		case gate.kind == box:
			f.boxes = append(f.boxes, l)
		case gate.kind == diamond && (!p.reflexive || !p.guide.isNeeded[gate.a]):
			f.diamonds = append(f.diamonds, l)
		}
	}
	if p.symmetric {
		f.needs = make(map[literal]bool, len(f.needed))
		for _, l := range f.needed {
			f.needs[l] = true
		}
	}
}

// meetDemands finds a successor for each diamond of the current solution.
func (p *prover) meetDemands(depth int) outcome {
	f := p.frames[depth]
	if p.symmetric {
		return p.meetDemandsBothWays(depth)
	}
	if p.serial && len(f.diamonds) == 0 {
		if len(f.boxes) == 0 {
			f.seen = append(f.seen, f.world)
			return found
		}
		f.diamonds = append(f.diamonds, noLiteral)
	}
	if len(f.diamonds) == 0 {
		return found
	}
	next := p.frame(depth + 1)
	if p.carryBoxes(f, next); p.backwards {
		slices.Reverse(f.diamonds)
	}
	for todo := f.diamonds; len(todo) > 0; todo = todo[1:] {
		p.aim(next, todo[0])
		if !p.reuse(depth, next) {
			p.strengthen(next)
			if outcome := p.visit(depth); outcome != found {
				if outcome == refuted {
					p.probe(next, todo[1:])
				}
				return outcome
			}
		}
		// One successor often meets many diamonds.
		todo = todo[:1+len(slices.DeleteFunc(todo[1:], func(l literal) bool { return p.store.needs(next.ticket, p.gates[l].a) }))]
	}
	return found
}

// strengthen completes a query. In GL a last witness also has the box. So each
// world on a path has a box that the one before lacks, and the path ends.
func (p *prover) strengthen(next *frame) {
	if p.lob {
		next.assume(next.target.Not(), next.target)
	}
	next.justified = len(next.query)
}

// probe learns from the other diamonds of a failed solution, as long as they
// fail at once. That spares solving the world again for each.
func (p *prover) probe(next *frame, diamonds []literal) {
	for _, target := range diamonds {
		p.aim(next, target)
		if p.strengthen(next); p.solver.Solve(next.query, noDecisions{}) != sat.Refuted {
			return
		}
		p.learnLemma(next)
	}
}

type noDecisions struct{}

func (noDecisions) Next(int) (literal, bool) { return 0, false }

func (f *frame) assume(l, source literal) {
	f.query, f.sources = append(f.query, l), append(f.sources, source)
}

// carryBoxes starts the query of a successor with what the boxes of f ask of all.
func (p *prover) carryBoxes(f, next *frame) {
	next.query, next.sources = next.query[:0], next.sources[:0]
	for _, l := range f.boxes {
		if next.assume(p.gates[l].a, l); p.transitive && !p.symmetric {
			next.assume(l, l)
		}
	}
	next.carried = len(next.query)
}

func (p *prover) aim(next *frame, target literal) {
	next.query, next.sources = next.query[:next.carried], next.sources[:next.carried]
	if next.target = target; target != noLiteral {
		next.assume(p.gates[target].a, target)
	}
}

// visit makes the world that the next frame asks for a successor, or learns why there is none.
func (p *prover) visit(depth int) outcome {
	f, next := p.frames[depth], p.frames[depth+1]
	outcome := p.satisfy(depth + 1)
	switch outcome {
	case found:
		f.seen, f.oldest = append(f.seen, next.world), min(f.oldest, next.oldest)
	case refuted:
		p.learnLemma(next)
	}
	return outcome
}

// learnLemma adds the clause that the sources of a refuted query are not all true.
func (p *prover) learnLemma(next *frame) {
	core, hints := p.solver.Refutation()
	rule, clause := proof.SerialStep, p.clause[:0]
	if next.target != noLiteral {
		if rule, clause = proof.BoxStep, append(clause, next.target.Not()); p.lob {
			rule = proof.LobStep
		}
	}
	first := len(clause)
	for _, i := range core {
		if source := next.sources[i]; source != next.target {
			clause = append(clause, source.Not())
		}
	}
	slices.Sort(clause[first:])
	p.clause = clause[:first+len(slices.Compact(clause[first:]))]
	p.solver.Add(p.clause, p.log.add(rule, p.clause, hints))
}
