package symbolic

import (
	"context"
	"math/big"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bdd"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds the classes, by the two methods of package enumerate.
//
// A world's kind is the value there of each box and of each box's body. Nothing else
// matters to seeing or to being a witness. Here a box's twin stands for its body, so a
// kind is a pair of values for each box, and whether one kind may see another is
// settled pair by pair.

// Classes are the sets of subformulas that a world of a finite model can force.
// They never change, so goroutines may share them.
type Classes struct {
	*layout
	diagram *bdd.Manager // it holds nothing but the set
	set     bdd.Ref
	count   *big.Int
}

// Count is the number of classes.
func (c *Classes) Count() *big.Int { return new(big.Int).Set(c.count) }

// Has reports whether the atoms and boxes have these values in some class. Tests compare the diagram with a list by it.
func (c *Classes) Has(forces func(formula.ID) bool) bool {
	values := make([]bool, c.variables())
	for _, id := range c.order {
		values[c.variable[id]] = forces(id)
	}
	return c.diagram.Holds(c.set, values)
}

// A Finding is as much as [Find] got. In GL, a refutation may be found before a limit stops the classes.
type Finding struct {
	Classes    *Classes
	Stopped    error       // why there are no classes
	Refutation *Refutation // if some class makes the formula false
}

type search struct {
	*space
	logic   semantics.Logic
	bodies  bdd.Ref // each box's twin has the value of its body, and the premises hold
	views   bdd.Ref // see clusters.go
	kinds   bdd.Ref // those that the truth tables allow
	finding Finding
}

// Find gets the classes of a table's last formula, under the global premises.
// For Grz and IPC, all must be translated, and the logic GL.
func Find(table *formula.Table, global []formula.ID, logic semantics.Logic, meter *budget.Meter) Finding {
	// Ordering the variables alone may take this much.
	if !meter.Afford(maxRounds * stepsPerPlace * float64(table.Len())) {
		return Finding{Stopped: meter.Err()}
	}
	s := &search{space: newSpace(newLayout(table, global, meter), meter), logic: logic}
	s.findKinds()
	var classes bdd.Ref
	switch {
	case logic.Requires(semantics.Irreflexive):
		classes = s.buildByHeight()
	case posed.SeesPartOfACluster(logic):
		classes = s.findByClusters()
	default:
		classes = s.eliminate()
	}
	s.finding.Classes, s.finding.Stopped = s.keep(classes)
	return s.finding
}

// FromList makes the diagram of so many classes that are listed. The error is a limit.
func FromList(
	table *formula.Table, global []formula.ID, count int, forces func(class int, id formula.ID) bool, meter *budget.Meter,
) (*Classes, error) {
	s := newSpace(newLayout(table, global, meter), meter)
	classes := bdd.False
	literals := make([]formula.Literal, len(s.order))
	for class := 0; class < count && s.Err() == nil; class++ {
		for i, id := range s.order {
			literals[i] = id.Is(forces(class, id))
		}
		classes = s.Or(classes, s.conjunction(literals))
	}
	return s.keep(classes)
}

// keep counts the classes and copies them out of the space, so that its memory can go.
func (s *space) keep(classes bdd.Ref) (*Classes, error) {
	count := s.Count(classes, s.variables())
	if s.Err() != nil {
		return nil, s.Err()
	}
	count.Rsh(count, uint(len(s.order))) // the twins do not count
	// The copy is less work than the count was, so it needs no limit.
	diagram := bdd.New(budget.NewMeter(context.Background(), "", budget.Unlimited))
	return &Classes{layout: s.layout, diagram: diagram, set: diagram.Import(s.Manager, classes, 0), count: count}, nil
}

func (s *search) findKinds() {
	s.bodies = s.forEveryBox(func(box formula.ID) bdd.Ref {
		return s.Iff(s.Variable(s.twin(box)), s.meaning[s.body(box)])
	})
	s.bodies = s.And(s.bodies, s.premises)
	isAtom := func(v int) bool { return s.table.Node(s.order[v/2]).Op == formula.OpAtom }
	s.kinds = s.Exists(s.Quantifier(isAtom), s.bodies, bdd.True)
}

// buildByHeight is a least fixed point. A dead end has every box. Any other world has
// the boxes that are in the summary of each world that it sees, so each round closes the
// summaries of the worlds so far under intersection. Any atoms go with any boxes,
// if they meet the premises.
func (s *search) buildByHeight() bdd.Ref {
	summaryOf := s.Relation(func(summary, kind bdd.Pair) bool {
		return summary.First == (kind.First && kind.Second)
	})
	boxSets := s.everyBox()
	for s.Err() == nil {
		reached := s.And(s.kinds, boxSets)
		// The first class that refutes the formula is the lowest, and so likely has a small model.
		s.lookForRefutation(s.And(boxSets, s.premises), reached)
		summaries := s.Preimage(summaryOf, reached)
		more := s.Intersections(s.Or(boxSets, summaries))
		if more == boxSets {
			break
		}
		boxSets = more
	}
	return s.And(boxSets, s.premises)
}

// eliminate returns the classes whose kinds survive.
func (s *search) eliminate() bdd.Ref {
	alive := s.strikeAll()
	classes := s.Exists(s.Quantifier(isTwin), s.bodies, alive)
	s.lookForRefutation(classes, alive)
	return classes
}

// strikeAll is a greatest fixed point. It strikes out the kinds that lack a witness for some false box.
func (s *search) strikeAll() bdd.Ref {
	sees := s.Relation(func(from, to bdd.Pair) bool {
		box, body := s.demands(from)
		return box.allows(to.First) && body.allows(to.Second)
	})
	alive := s.kinds
	// In KB4 a world sees itself, unless it is a dead end.
	loopsOrEnds := s.logic.Requires(semantics.Transitive | semantics.Symmetric)
	if s.logic.Requires(semantics.Reflexive) || loopsOrEnds {
		alive = s.And(alive, s.forEveryBox(func(box formula.ID) bdd.Ref {
			return s.Implies(s.meaning[box], s.Variable(s.twin(box)))
		}))
	}
	innerFirst := s.table.WithOp(formula.OpBox)
	for before := bdd.False; alive != before && s.Err() == nil; {
		before = alive
		for _, box := range innerFirst {
			witnesses := s.And(alive, s.Variable(s.twin(box)).Not())
			alive = s.And(alive, s.Or(s.meaning[box], s.Preimage(sees, witnesses)))
		}
		if s.logic.Requires(semantics.Serial) {
			alive = s.And(alive, s.Preimage(sees, alive))
		}
	}
	if loopsOrEnds && !s.logic.Requires(semantics.Reflexive) {
		alive = s.Or(alive, s.And(s.kinds, s.everyBox()))
	}
	return alive
}

func isTwin(v int) bool { return v%2 == 1 }

// A demand is what a world asks of one value at the worlds that it sees.
type demand uint8

const (
	anyValue demand = iota
	mustBeTrue
	mustBeFalse
)

func (d demand) allows(value bool) bool { return d == anyValue || d == demandOf(value) }

// demands says what a successor must have of □B and of B, given their values at a world.
func (s *search) demands(at bdd.Pair) (box, body demand) {
	hasBox, hasBody := at.First, at.Second
	transitive := s.logic.Requires(semantics.Transitive)
	symmetric := s.logic.Requires(semantics.Symmetric)
	switch {
	case hasBox && transitive:
		return mustBeTrue, mustBeTrue
	case hasBox && symmetric && !hasBody:
		return mustBeFalse, mustBeTrue // a successor sees this world too
	case hasBox:
		return anyValue, mustBeTrue
	case symmetric && !hasBody, s.logic.Implies(semantics.Transitive | semantics.Euclidean):
		return mustBeFalse, anyValue // a successor sees this world, or its witness
	default:
		return anyValue, anyValue
	}
}
