package provability

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is Maehara's method. It refutes A ∧ ¬B by a tableau, remembers from which of the two each
// formula came, and reads the interpolant off the refutation. The prover says which formulas a
// branch needs before each choice, which keeps the tableau and the interpolant small.

// A member is a formula of a branch.
type member struct {
	literal formula.Literal
	fromB   bool
}

type separator struct {
	*terms
	table      *formula.Table
	shared     []bool // for each subformula, whether all its atoms are shared
	transitive bool
	oracle     *lemma.Oracle
	meter      *budget.Meter
	done       map[string]term
}

// separate returns an interpolant of the theorem a → b.
func separate(ctx context.Context, g *terms, a, b *formula.Formula, isShared func(string) bool, o InterpolationOptions,
) (*formula.Formula, error) {
	table := formula.Subformulas(a)
	branch := []member{{literal: table.Last().Is(true)}, {literal: table.Add(b).Is(false), fromB: true}}
	s := &separator{
		terms:      g,
		table:      table,
		shared:     make([]bool, table.Len()),
		transitive: o.Logic.Requires(semantics.Transitive),
		oracle:     lemma.NewOracle(ctx, table, lemma.Options{Logic: o.Logic, MaxSteps: o.steps()}),
		meter:      budget.NewMeter(ctx, "the interpolant needs", o.steps()),
		done:       map[string]term{},
	}
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		s.shared[id] = node.Op != formula.OpAtom || isShared(table.Formula(id).Name())
		for _, operand := range []formula.ID{node.Left, node.Right}[:node.Op.Arity()] {
			s.shared[id] = s.shared[id] && s.shared[operand]
		}
	}
	found := s.refuteNeeded(s.takenApart(branch))
	if err := s.meter.Err(); err != nil {
		return nil, err
	}
	f := s.spell(s.merge(found))
	return f, checkInterpolantSize(f)
}

// refute takes an inconsistent branch. Its result follows from A's members, and is inconsistent with B's.
func (s *separator) refute(branch []member) term {
	const stepsPerMember = 16
	if !s.meter.Spend(stepsPerMember * len(branch)) {
		return top
	}
	branch = s.takenApart(branch)
	if clash := s.clash(branch); clash != nil {
		found, _ := s.ofOneSide(clash)
		return found
	}
	// With one case open there is no choice to make, so the prover need not be asked.
	if at, open := s.bestDisjunction(branch, s.isPrivate); at >= 0 && open <= 1 {
		return s.split(branch, at)
	}
	key := fmt.Sprint(branch)
	found, known := s.done[key]
	if !known {
		found = s.refuteNeeded(branch)
		s.done[key] = found
	}
	return found
}

// refuteNeeded is refute for a branch with no conjunction. It first drops what is not needed.
func (s *separator) refuteNeeded(branch []member) term {
	needed := s.core(branch)
	if found, ok := s.ofOneSide(needed); ok || s.meter.Err() != nil {
		return found
	}
	for _, m := range branch {
		// Boxes must only grow along a path, for it to end.
		if s.transitive && s.isBox(m) && !slices.Contains(needed, m) {
			needed = append(needed, m)
		}
	}
	for _, isEligible := range []func(member) bool{s.isPrivate, func(member) bool { return true }} {
		if at, _ := s.bestDisjunction(needed, isEligible); at >= 0 {
			return s.split(needed, at)
		}
	}
	return s.stepAhead(needed)
}

func (s *separator) isPrivate(m member) bool { return !s.shared[m.literal.ID()] }

func (s *separator) isBox(m member) bool {
	return m.literal.Positive() && s.table.Node(m.literal.ID()).Op == formula.OpBox
}

func (s *separator) isDiamond(m member) bool { return s.isBox(member{literal: m.literal.Not()}) }

// ofOneSide finds the interpolant at once, if all that came from A, or all that came from B, is in the shared atoms.
func (s *separator) ofOneSide(branch []member) (found term, ok bool) {
	for _, fromB := range []bool{false, true} {
		side := slices.DeleteFunc(slices.Clone(branch), func(m member) bool { return m.fromB != fromB })
		if slices.ContainsFunc(side, s.isPrivate) {
			continue
		}
		t := s.and(mapped(side, func(m member) term { return s.read(s.table.Sentence(m.literal)) })...)
		if fromB {
			t = t.not()
		}
		if !ok || s.size(t) < s.size(found) {
			found, ok = t, true
		}
	}
	return found, ok
}

// split refutes each case of a disjunction.
func (s *separator) split(branch []member, at int) term {
	disjunction := branch[at]
	var found []term
	for _, literals := range s.cases(disjunction.literal) {
		next := slices.Delete(slices.Clone(branch), at, at+1)
		for _, literal := range literals {
			next = append(next, member{literal: literal, fromB: disjunction.fromB})
		}
		found = append(found, s.refute(next))
	}
	if disjunction.fromB {
		return s.and(found...)
	}
	return s.or(found...)
}

// stepAhead refutes the witness of the one diamond that a branch of boxes needs.
func (s *separator) stepAhead(branch []member) term {
	var witness []member
	var diamond member
	for _, m := range branch {
		box := m.literal.ID()
		if s.isDiamond(m) {
			diamond = m
		}
		body := s.table.Node(box).Left
		witness = append(witness, member{literal: body.Is(m.literal.Positive()), fromB: m.fromB})
		if s.transitive { // for the diamond this is Löb's rule: there is a last witness
			witness = append(witness, member{literal: box.Is(true), fromB: m.fromB})
		}
	}
	if diamond.fromB {
		return s.box(s.refute(witness))
	}
	return s.diamond(s.refute(witness))
}

// core returns an inconsistent part of the branch, from which no member can go. It drops runs of
// members, long runs first, and sooner drops a member with an atom of its own, or a long one.
func (s *separator) core(branch []member) []member {
	weight := func(m member) int {
		size := min(s.table.Formula(m.literal.ID()).Size(), maxInterpolant)
		if s.isPrivate(m) {
			return size + maxInterpolant
		}
		return size
	}
	core := slices.SortedStableFunc(slices.Values(branch), func(a, b member) int { return weight(b) - weight(a) })
	for run := max(len(core)/2, 1); run > 0; run /= 2 {
		for at := 0; at < len(core) && s.meter.Err() == nil; {
			rest := slices.Concat(core[:at], core[min(at+run, len(core)):])
			if s.isConsistent(rest) {
				at += run
			} else {
				core = rest
			}
		}
	}
	slices.SortFunc(core, inOrderOfTheText)
	return core
}

func (s *separator) isConsistent(branch []member) bool {
	consistent, err := s.oracle.Consistent(mapped(branch, func(m member) formula.Literal { return m.literal }))
	if err != nil {
		s.meter.Stop(err)
	}
	return consistent
}
