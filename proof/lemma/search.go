package lemma

import (
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/sat"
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
	family         int     // numbers the siblings together, from 1
	target         literal // the diamond of the world before that this one meets
	cuts           []literal

	// What the current solution needs.
	needed, boxes, diamonds []literal
	atoms                   []formula.ID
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
	f.atoms = f.atoms[:0]
	p.meter.Spend(len(f.needed) + len(f.query))
	for _, l := range f.needed {
		switch gate := &p.gates[l]; {
		case gate.kind == atom && p.worlds.on:
			f.atoms = append(f.atoms, l.ID())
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
