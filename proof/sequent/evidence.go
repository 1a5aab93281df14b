package sequent

import (
	"slices"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A closure is a derivation from some of the facts on the branch.
type closure struct {
	derivation *proof.Derivation
	used       []int32 // their positions, in order
}

// uses reports whether the derivation needs a fact from the given position on.
func (c *closure) uses(first int) bool { return int(c.used[len(c.used)-1]) >= first }

func (s *search) axiom() *closure { return s.conclude(s.clash) }

// unwind takes a closure back over the steps from start on, and keeps those
// whose results it needs.
func (s *search) unwind(closed *closure, start int) *closure {
	if closed == nil {
		return nil
	}
	for _, step := range slices.Backward(s.steps[start:]) {
		if closed.uses(int(step.first)) {
			closed = s.conclude(step, closed)
		}
	}
	s.steps = s.steps[:start]
	return closed
}

// conclude applies a rule to the derivations of its premises.
func (s *search) conclude(step step, premises ...*closure) *closure {
	room := len(step.principal)
	for _, premise := range premises {
		room += len(premise.used)
	}
	c := &closure{&proof.Derivation{Rule: step.rule}, make([]int32, 0, room)}
	for _, premise := range premises {
		earlier, _ := slices.BinarySearch(premise.used, step.first)
		c.used = append(c.used, premise.used[:earlier]...)
		c.derivation.Premises = append(c.derivation.Premises, premise.derivation)
	}
	for _, position := range step.principal {
		if position != none {
			c.used = append(c.used, position)
		}
	}
	slices.Sort(c.used)
	c.used = slices.Compact(c.used)
	s.meter.Spend(4 * len(c.used))
	members := make([]proof.Member, 0, len(c.used))
	for _, side := range [...]bool{true, false} {
		for _, position := range c.used {
			if f := s.facts[position]; f.onLeft() == side {
				members = append(members, s.member(f))
			}
		}
		if side {
			c.derivation.Left, members = slices.Clip(members), members[len(members):]
		}
	}
	c.derivation.Right = members
	return c
}

func (f fact) onLeft() bool { return f.literal == none || f.literal.Positive() }

func (s *search) member(f fact) proof.Member {
	if f.literal == none {
		return proof.Member{Label: s.name(f.x), Sees: s.name(f.y)}
	}
	return proof.Member{Label: s.name(f.x), Formula: s.expanded[f.literal.ID()]}
}

func (s *search) name(x int32) string {
	w := &s.worlds[s.labels[x].world]
	switch {
	case x == 0:
		return "w"
	case w.name == "":
		w.name = "w" + strconv.Itoa(int(s.labels[x].world))
	}
	return w.name
}

// A world is what is left of a label of the open branch.
type world struct {
	name    string
	request request
	atoms   []formula.ID
	sees    []int32
}

func (s *search) finish(l *label, seen []int32) {
	w := &s.worlds[l.world]
	w.sees, w.atoms = seen, nil
	for _, position := range l.atoms {
		w.atoms = append(w.atoms, s.facts[position].literal.ID())
	}
}

func (s *search) countermodel() *semantics.Model {
	lists, listOf, valuation := make([][]int32, len(s.worlds)), make([]int32, len(s.worlds)), semantics.Valuation{}
	for i, w := range s.worlds {
		lists[i], listOf[i] = w.sees, int32(i)
		for _, atom := range w.atoms {
			name := s.table.Formula(atom).Name()
			valuation[name] = append(valuation[name], i)
		}
	}
	frame := semantics.NewSharedFrame(lists, listOf, s.logic.Conditions()&(semantics.Transitive|semantics.Reflexive))
	return semantics.NewModel(frame, valuation).WithRoot(0)
}
