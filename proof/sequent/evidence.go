package sequent

import (
	"slices"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file reads the evidence off the search. A closed branch gives a derivation,
// which is built from the axiom down, and whose sequents hold only the facts that it
// uses. The open branch gives a countermodel, with a world for each of its labels.

// A closure is a derivation that closes the branch.
type closure struct {
	derivation *proof.Derivation
	used       []int32 // the positions of the facts in its last sequent, in order
}

// usesFrom reports whether the derivation needs a fact from the given position on.
func (c *closure) usesFrom(first int) bool {
	return len(c.used) > 0 && int(c.used[len(c.used)-1]) >= first
}

func (s *search) axiom() *closure { return s.conclude(s.clash) }

// unwind pops the steps from start on, and extends a closure downwards by those
// whose results it uses. If the branch is open, closed is nil and the steps stay.
func (s *search) unwind(closed *closure, start int) *closure {
	if closed == nil {
		return nil
	}
	for _, step := range slices.Backward(s.steps[start:]) {
		if closed.usesFrom(int(step.first)) {
			closed = s.conclude(step, closed)
		}
	}
	s.steps = s.steps[:start]
	return closed
}

// conclude applies a rule to the derivations of its premises.
func (s *search) conclude(step step, premises ...*closure) *closure {
	used := usedBy(step, premises)
	s.meter.Spend(stepsPerMember * len(used))
	derivation := &proof.Derivation{Rule: step.rule}
	derivation.Left, derivation.Right = s.sequent(used)
	for _, premise := range premises {
		derivation.Premises = append(derivation.Premises, premise.derivation)
	}
	return &closure{derivation: derivation, used: used}
}

// stepsPerMember charges for the memory that each member of a derivation keeps.
const stepsPerMember = 4

// usedBy lists the facts that a step's conclusion needs: its principal facts, and
// those that the premises use and that the step did not add.
func usedBy(step step, premises []*closure) []int32 {
	room := len(step.principal)
	for _, premise := range premises {
		room += len(premise.used)
	}
	used := make([]int32, 0, room)
	for _, premise := range premises {
		earlier, _ := slices.BinarySearch(premise.used, step.first)
		used = append(used, premise.used[:earlier]...)
	}
	for _, position := range step.principal {
		if position != none {
			used = append(used, position)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

// sequent spells out the facts at some positions. Its two sides share one allocation.
func (s *search) sequent(positions []int32) (left, right []proof.Member) {
	left = make([]proof.Member, 0, len(positions))
	for _, position := range positions {
		if f := s.facts[position]; f.onLeft() {
			left = append(left, s.member(f))
		}
	}
	right = left[len(left):]
	for _, position := range positions {
		if f := s.facts[position]; !f.onLeft() {
			right = append(right, s.member(f))
		}
	}
	return slices.Clip(left), right
}

func (s *search) member(f fact) proof.Member {
	if f.isRelation() {
		return proof.Member{Label: s.name(f.x), Sees: s.name(f.y)}
	}
	return proof.Member{Label: s.name(f.x), Formula: s.expanded[f.literal.ID()]}
}

// name is w for the root, and otherwise w with the number of the label's world.
func (s *search) name(x int32) string {
	if x == 0 {
		return "w"
	}
	number := s.labels[x].world
	w := &s.worlds[number]
	if w.name == "" {
		w.name = "w" + strconv.Itoa(int(number))
	}
	return w.name
}

// A world is what the countermodel keeps of a label. It stays when the label is dropped.
type world struct {
	name    string
	request request // what its label was made for, where loops are checked
	atoms   []formula.ID
	sees    []int32

	isLeftOut bool // see twins.go
}

// finish gives a label's world its true atoms and its successors.
func (s *search) finish(l *label, seen []int32) {
	w := &s.worlds[l.world]
	w.sees = seen
	w.atoms = nil
	for _, position := range l.atoms {
		w.atoms = append(w.atoms, s.facts[position].literal.ID())
	}
}

func (s *search) countermodel() *semantics.Model {
	successors := make([][]int32, len(s.worlds))
	listOf := make([]int32, len(s.worlds)) // no two worlds share a list
	valuation := semantics.Valuation{}
	for i, w := range s.worlds {
		successors[i] = w.sees
		listOf[i] = int32(i)
		for _, atom := range w.atoms {
			name := s.table.Formula(atom).Name()
			valuation[name] = append(valuation[name], i)
		}
	}
	closedUnder := s.logic.Conditions() & (semantics.Transitive | semantics.Reflexive)
	frame := semantics.NewSharedFrame(successors, listOf, closedUnder)
	m := semantics.NewModel(frame, valuation).WithRoot(0)
	if slices.ContainsFunc(s.worlds, func(w world) bool { return w.isLeftOut }) {
		m, _ = m.Generated(0)
	}
	return m
}
