package sequent

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file keeps the current branch as stacks, so that going back costs no
// more than going forward did.

const none = -1

// A fact is a member of the sequent: x R y if literal is none, and otherwise a
// formula at x, on the left if the literal is positive.
type fact struct {
	x, y    int32
	literal formula.Literal
}

func relation(x, y int32) fact { return fact{x, y, none} }

// A step is a rule that was applied on the branch. What it added starts at facts[first].
type step struct {
	rule      proof.Rule
	principal [2]int32 // positions in facts, or none
	first     int32
}

// A label holds the positions of its facts, by kind.
type label struct {
	world   int32
	at      []int32 // of each literal, one more than its position, or 0
	edges   []int32 // x R y
	boxes   []int32 // x:□A on the left
	demands []int32 // x:□A on the right
	splits  []int32 // those whose rule has two premises
	atoms   []int32 // on the left
}

type search struct {
	table    *formula.Table
	expanded []*formula.Formula
	meter    *budget.Meter
	logic    semantics.Logic

	transitive, reflexive, symmetric, serial, lob bool

	facts  []fact
	steps  []step
	labels []*label // without symmetry, one chain: each sees the next
	next   int32    // the first fact whose rule is still to be applied
	clash  step     // closes the branch, unless its rule is empty

	// holding counts, for each box, the labels that have it on the left. held
	// has the boxes that some label has.
	holding []int32
	held    bitset.Set

	heldSets *bitset.Index
	made     map[request]int32 // the world for each request; it may have been dropped since

	worlds  []world
	tracing bool
	trace   []traced
}

func newSearch(table *formula.Table, logic semantics.Logic, meter *budget.Meter) *search {
	return &search{table: table, expanded: table.Expanded(), meter: meter, logic: logic, holding: make([]int32, table.Len()),
		facts: make([]fact, 0, 32), steps: make([]step, 0, 16),
		held: bitset.New(table.Len()), heldSets: bitset.NewIndex(table.Len()), made: map[request]int32{},
		transitive: logic.Requires(semantics.Transitive), reflexive: logic.Requires(semantics.Reflexive),
		symmetric: logic.Requires(semantics.Symmetric), serial: logic.Requires(semantics.Serial),
		lob: logic.Requires(semantics.Irreflexive)}
}

func (s *search) newLabel() int32 {
	x := len(s.labels)
	if x < cap(s.labels) && s.labels[:x+1][x] != nil {
		s.labels = s.labels[:x+1] // undoing its facts left it empty
	} else {
		s.meter.Spend(s.table.Len())
		s.labels = append(s.labels, &label{at: make([]int32, 2*s.table.Len())})
	}
	s.labels[x].world = int32(len(s.worlds))
	s.worlds = append(s.worlds, world{})
	return int32(x)
}

func (s *search) has(x int32, l formula.Literal) bool { return s.labels[x].at[l] != 0 }

func (s *search) position(x int32, l formula.Literal) int32 { return s.labels[x].at[l] - 1 }

// edge is the position of x R y, or none.
func (s *search) edge(x, y int32) int32 {
	for _, position := range s.labels[x].edges {
		if s.facts[position].y == y {
			return position
		}
	}
	return none
}

// list returns the list of its label that a fact belongs on, or nil.
func (s *search) list(f fact) *[]int32 {
	x := s.labels[f.x]
	if f.literal == none {
		return &x.edges
	}
	op, left := s.table.Node(f.literal.ID()).Op, f.literal.Positive()
	switch {
	case op == formula.OpBox && left:
		return &x.boxes
	case op == formula.OpBox:
		return &x.demands
	case op == formula.OpAtom && left:
		return &x.atoms
	case op == formula.OpIff || op.Arity() == 2 && left != (op == formula.OpAnd):
		return &x.splits
	}
	return nil
}

// apply adds the facts that a rule gives, where they are new.
func (s *search) apply(rule proof.Rule, principal, second int32, facts ...fact) {
	if s.clash.rule != "" {
		return
	}
	first := int32(len(s.facts))
	for _, f := range facts {
		s.add(f)
	}
	if int(first) < len(s.facts) {
		s.steps = append(s.steps, step{rule, [2]int32{principal, second}, first})
		s.record()
	}
}

func (s *search) add(f fact) {
	if s.meter.Spend(1); f.literal != none && s.has(f.x, f.literal) {
		return
	}
	position := int32(len(s.facts))
	s.facts = append(s.facts, f)
	if list := s.list(f); list != nil {
		*list = append(*list, position)
	}
	if f.literal == none {
		return
	}
	s.labels[f.x].at[f.literal] = position + 1
	s.count(f.literal, 1)
	switch op := s.table.Node(f.literal.ID()).Op; {
	case s.has(f.x, f.literal.Not()):
		s.clash = step{rule: proof.Init, principal: [2]int32{s.position(f.x, f.literal.Not()), position}}
	case op == formula.OpFalse && f.literal.Positive():
		s.clash = step{rule: proof.LeftFalse, principal: [2]int32{position, none}}
	case op == formula.OpTrue && !f.literal.Positive():
		s.clash = step{rule: proof.RightTrue, principal: [2]int32{position, none}}
	}
}

func (s *search) count(l formula.Literal, change int32) {
	if l.Positive() && s.table.Node(l.ID()).Op == formula.OpBox {
		s.holding[l.ID()] += change
		s.held.Put(int(l.ID()), s.holding[l.ID()] > 0)
	}
}

// A mark is a point on the branch to go back to.
type mark struct{ facts, steps, labels, worlds, trace int }

func (s *search) mark() mark {
	return mark{len(s.facts), len(s.steps), len(s.labels), len(s.worlds), len(s.trace)}
}

// undo drops the facts since m. The worlds that were finished since then stay.
func (s *search) undo(m mark) {
	for i := len(s.facts) - 1; i >= m.facts; i-- {
		f := s.facts[i]
		if list := s.list(f); list != nil {
			*list = (*list)[:len(*list)-1]
		}
		if f.literal != none {
			s.labels[f.x].at[f.literal] = 0
			s.count(f.literal, -1)
		}
	}
	s.facts, s.steps, s.labels = s.facts[:m.facts], s.steps[:m.steps], s.labels[:m.labels]
	s.next, s.clash = min(s.next, int32(m.facts)), step{}
}
