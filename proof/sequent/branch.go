package sequent

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file keeps the current branch. No rule removes anything from a sequent, so
// the branch is one stack of facts, and a fact is known by its position there. Going
// back pops the stack, which costs no more than going forward did.

// none stands for no position, no world and no literal.
const none = -1

// A fact is a member of the sequent: x R y if literal is none, and otherwise a
// formula at x, on the left if the literal is positive.
type fact struct {
	x, y    int32
	literal formula.Literal
}

func relation(x, y int32) fact { return fact{x: x, y: y, literal: none} }

func labelled(x int32, l formula.Literal) fact { return fact{x: x, literal: l} }

func (f fact) isRelation() bool { return f.literal == none }

func (f fact) onLeft() bool { return f.isRelation() || f.literal.Positive() }

// A step is a rule that was applied on the branch. What it added starts at facts[first].
type step struct {
	rule      proof.Rule
	principal [2]int32 // the positions of the facts that it works on, or none
	first     int32
}

// A label holds the positions of its facts, by kind.
type label struct {
	world   int32
	at      positions
	edges   []int32 // x R y
	boxes   []int32 // x:□A on the left
	demands []int32 // x:□A on the right
	splits  []int32 // those whose rule has two premises
	atoms   []int32 // on the left

	lastBoxed int32 // on a chain, the nearest earlier label with a box on the left, or none
	parent    int32 // the label whose demand it was made for
}

func (x *label) has(l formula.Literal) bool { return x.at.get(l) != 0 }

func (x *label) position(l formula.Literal) int32 { return x.at.get(l) - 1 }

type search struct {
	table    *formula.Table
	expanded []*formula.Formula
	meter    *budget.Meter
	logic    semantics.Logic

	global []formula.ID // the global premises

	transitive, reflexive, symmetric, euclidean, serial, lob bool

	// inPlace says that a successor may add facts to other labels, so that all stay on the branch.
	inPlace bool

	facts  []fact
	steps  []step
	labels []*label // unless inPlace they form one chain, in which each sees the next
	next   int32    // the first fact whose rule is still to be applied
	clash  step     // the axiom that closes the branch, or a step with no rule

	holding []int32    // for each box, how many labels have it on the left
	held    bitset.Set // the boxes that some label has on the left

	heldSets   *bitset.Index     // numbers the values that held has had
	heldNumber int               // that of the present value, counted from 1, or 0 if it has changed since
	made       map[request]int32 // the last world that was made for each request; it may have been dropped since

	worlds  []world
	tracing bool
	trace   []traced
}

func newSearch(table *formula.Table, global []formula.ID, logic semantics.Logic, meter *budget.Meter) *search {
	return &search{
		table:    table,
		expanded: table.Expanded(),
		meter:    meter,
		logic:    logic,
		global:   global,

		transitive: logic.Requires(semantics.Transitive),
		reflexive:  logic.Requires(semantics.Reflexive),
		symmetric:  logic.Requires(semantics.Symmetric),
		euclidean:  logic.Requires(semantics.Euclidean),
		serial:     logic.Requires(semantics.Serial),
		lob:        logic.Requires(semantics.Irreflexive),
		inPlace:    logic.Requires(semantics.Symmetric) || logic.Requires(semantics.Euclidean),

		facts:    make([]fact, 0, 32),
		steps:    make([]step, 0, 16),
		holding:  make([]int32, table.Len()),
		held:     bitset.New(table.Len()),
		heldSets: bitset.NewIndex(table.Len()),
		made:     map[request]int32{},
	}
}

// newLabel adds a label with no facts, and a world for it.
func (s *search) newLabel() int32 {
	x := len(s.labels)
	// A label that was dropped is still there past the end of the slice, and is empty.
	hasSpare := x < cap(s.labels) && s.labels[:x+1][x] != nil
	if hasSpare {
		s.labels = s.labels[:x+1]
	} else {
		s.labels = append(s.labels, &label{at: s.newPositions(), lastBoxed: none})
	}
	s.labels[x].world = int32(len(s.worlds))
	s.worlds = append(s.worlds, world{})
	return int32(x)
}

// assumeGlobal puts the global premises on the left at a new label.
func (s *search) assumeGlobal(x int32) {
	for _, premise := range s.global {
		s.apply(proof.Global, none, none, labelled(x, premise.Is(true)))
	}
}

func (s *search) isClosed() bool { return s.clash.rule != "" }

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
	if f.isRelation() {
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
	case op == formula.OpIff,
		op == formula.OpAnd && !left,
		op == formula.OpOr && left,
		op == formula.OpImp && left:
		return &x.splits
	}
	return nil
}

// apply adds the facts that a rule gives from the facts at two positions, either of
// which may be none. A rule that gives nothing new leaves no step.
func (s *search) apply(rule proof.Rule, principal, second int32, facts ...fact) {
	if s.isClosed() {
		return
	}
	first := int32(len(s.facts))
	for _, f := range facts {
		s.add(f)
	}
	if int(first) < len(s.facts) {
		s.steps = append(s.steps, step{rule: rule, principal: [2]int32{principal, second}, first: first})
		s.record()
	}
}

// add puts a fact on the branch, unless it is a formula that is there already, and
// notes if it closes the branch.
func (s *search) add(f fact) {
	s.meter.Spend(1)
	x := s.labels[f.x]
	if !f.isRelation() && x.has(f.literal) {
		return
	}
	position := int32(len(s.facts))
	s.facts = append(s.facts, f)
	if list := s.list(f); list != nil {
		*list = append(*list, position)
	}
	if f.isRelation() {
		return
	}
	x.at.set(f.literal, position+1)
	s.countHolding(f.literal, 1)
	switch op := s.table.Node(f.literal.ID()).Op; {
	case x.has(f.literal.Not()):
		s.clash = step{rule: proof.Init, principal: [2]int32{x.position(f.literal.Not()), position}}
	case op == formula.OpFalse && f.onLeft():
		s.clash = step{rule: proof.LeftFalse, principal: [2]int32{position, none}}
	case op == formula.OpTrue && !f.onLeft():
		s.clash = step{rule: proof.RightTrue, principal: [2]int32{position, none}}
	}
}

// countHolding keeps holding and held true when a label gains or loses a literal.
func (s *search) countHolding(l formula.Literal, change int32) {
	if l.Positive() && s.table.Node(l.ID()).Op == formula.OpBox {
		s.holding[l.ID()] += change
		s.heldNumber = 0
		s.held.Put(int(l.ID()), s.holding[l.ID()] > 0)
	}
}

// A mark is a point on the branch to go back to: the length of each stack there.
type mark struct{ facts, steps, labels, worlds, trace int }

func (s *search) mark() mark {
	return mark{facts: len(s.facts), steps: len(s.steps), labels: len(s.labels), worlds: len(s.worlds), trace: len(s.trace)}
}

// undo drops the facts since m. The worlds that were finished since then stay.
func (s *search) undo(m mark) {
	for i := len(s.facts) - 1; i >= m.facts; i-- {
		f := s.facts[i]
		if list := s.list(f); list != nil {
			*list = (*list)[:len(*list)-1]
		}
		if !f.isRelation() {
			s.labels[f.x].at.set(f.literal, 0)
			s.countHolding(f.literal, -1)
		}
	}
	s.facts = s.facts[:m.facts]
	s.steps = s.steps[:m.steps]
	s.labels = s.labels[:m.labels]
	s.next = min(s.next, int32(m.facts))
	s.clash = step{}
}

// discard is undo for a branch that has closed, whose worlds and trace go too.
func (s *search) discard(m mark) {
	s.undo(m)
	s.worlds = s.worlds[:m.worlds]
	s.trace = s.trace[:m.trace]
}
