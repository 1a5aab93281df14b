package exercise

import (
	"errors"
	"maps"
	"slices"

	"github.com/loeb-logic/loeb/proof"
)

// This file finds the moves that build the sequent prover's derivation. Each goal has all the
// formulas of the prover's sequent, under another naming of the labels, and perhaps more.

var errNoMoves = errors.New("the derivation is too large to build by hand")

type imitator struct {
	*builder
	moves []Move
}

func (e *Exercise) movesOf(d *proof.Derivation) ([]Move, error) {
	b, err := e.newBuilder()
	if err != nil || len(b.open) == 0 {
		return nil, err
	}
	m := &imitator{builder: b}
	err = m.imitate(b.open[0], d, naming{"w": 0})
	return m.moves, err
}

// A naming gives our label for each of the prover's.
type naming map[string]int

// imitate closes a goal, which is the first open one, as d does its sequent.
func (m *imitator) imitate(g *goal, d *proof.Derivation, labels naming) error {
	if g.rule != proof.Open {
		return nil
	}
	bringsLabel := step{rule: d.Rule}.bringsLabel()
	if bringsLabel {
		if above, found := m.reuseLabel(g, d.Premises[0], labels); found {
			return m.imitate(g, d.Premises[0], above)
		}
	}
	for _, premise := range d.Premises {
		if !bringsLabel && m.covers(g.facts, premise, labels) { // the rule is relational, or adds nothing that the goal lacks
			return m.imitate(g, premise, labels)
		}
	}
	for _, s := range m.steps(g) {
		if s.rule != d.Rule {
			continue
		}
		above, from := labels, anyLabel
		if bringsLabel {
			above, from = labels.withNew(d.Premises[0], s.target)
		}
		if (from == anyLabel || from == s.principal.label) && m.gives(g, s, d, above) {
			return m.follow(s, d.Premises, above)
		}
	}
	return errNoMoves
}

func (m *imitator) follow(s step, premises []*proof.Derivation, labels naming) error {
	if len(m.moves) == maxMoves {
		return errNoMoves
	}
	m.moves = append(m.moves, m.move(0, s))
	for i, premise := range m.take(0, s) {
		if err := m.imitate(premise, premises[i], labels); err != nil {
			return err
		}
	}
	return nil
}

// reuseLabel looks for a label of the goal that does for the one that a premise brings in.
func (m *imitator) reuseLabel(g *goal, premise *proof.Derivation, labels naming) (naming, bool) {
	for _, e := range g.edges {
		above, from := labels.withNew(premise, e.to)
		if (from == anyLabel || from == e.from) && m.covers(g.facts, premise, above) {
			return above, true
		}
	}
	return nil, false
}

// withNew names the label that a premise brings in. It also returns ours for the
// label that sees it, or anyLabel if the premise has dropped that edge.
func (n naming) withNew(premise *proof.Derivation, ours int) (_ naming, from int) {
	more := maps.Clone(n)
	from = anyLabel
	for _, member := range slices.Concat(premise.Left, premise.Right) {
		if _, known := n[member.Label]; !known {
			more[member.Label] = ours
		}
		if _, known := n[member.Sees]; member.Formula == nil && !known {
			more[member.Sees] = ours
			from = n[member.Label]
		}
	}
	return more, from
}

const anyLabel = -1

// gives reports whether each premise of a step covers that of d.
func (m *imitator) gives(g *goal, s step, d *proof.Derivation, labels naming) bool {
	for i, added := range s.adds {
		if !m.covers(slices.Concat(g.facts, added), d.Premises[i], labels) {
			return false
		}
	}
	return true
}

// covers reports whether some facts have every labelled formula of d's sequent.
func (m *imitator) covers(facts []fact, d *proof.Derivation, labels naming) bool {
	lacks := func(member proof.Member, onRight bool) bool {
		if member.Formula == nil {
			return false
		}
		id, _ := m.table.Find(member.Formula)
		label, named := labels[member.Label]
		return !named || !slices.Contains(facts, fact{label: label, formula: id, onRight: onRight})
	}
	lacksLeft := slices.ContainsFunc(d.Left, func(member proof.Member) bool { return lacks(member, false) })
	lacksRight := slices.ContainsFunc(d.Right, func(member proof.Member) bool { return lacks(member, true) })
	return !lacksLeft && !lacksRight
}
