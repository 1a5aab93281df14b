package setter

import (
	"context"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// truth proposes a formula, and tries some models for it.
func (s *setter) truth(ctx context.Context, o order) (*candidate, error) {
	level := int(o.level)
	f := tidied(randomFormula(s.random, between(s.random, 1+2*level, 3+2*level), between(s.random, 1, 2)))
	worlds := between(s.random, 2+level, 3+level)
	modals := count(f, isModal)
	effort := worlds + f.Size() + modals
	if !o.level.admits(effort) || modals < level || !readsWell(f) || s.stock(s.Logic).canBeShortened(f) {
		return nil, nil
	}
	const tries = 30
	for range tries {
		m := s.modelFor(f, worlds)
		if m.isSparse(s.Logic) && m.hasDeadEndIfItMay(s.Logic) && m.needsEveryPart(f) && m.isMinimal() {
			e := &exercise.Exercise{Kind: o.kind, Logic: s.Logic, Formula: f, Model: m.named(0)}
			return prepared(ctx, e, effort, likeness(f))
		}
	}
	return nil, nil
}

// modelFor has the atoms of f, and no others.
func (s *setter) modelFor(f *formula.Formula, worlds int) model {
	atoms := countAtoms(f)
	conditions := s.Logic.Conditions()
	if !hasClusters(s.Logic) {
		return randomModel(s.random, worlds, atoms, s.random.IntN(3), conditions)
	}
	// In a single cluster, a box would be true everywhere or nowhere.
	const largestCluster = 3
	var m model
	for m.worlds < worlds {
		size := between(s.random, 1, min(largestCluster, worlds-m.worlds))
		m = m.beside(randomModel(s.random, size, atoms, 0, conditions))
	}
	return m
}

// needsEveryPart reports whether the answer changes with anything simpler in any place.
// So the formula is true at some worlds and false at others, and so is each of its parts.
func (m model) needsEveryPart(f *formula.Formula) bool {
	isUniform := func(part *formula.Formula) bool {
		where := m.where(part)
		return !isConstant(part) && (where == 0 || where == m.all())
	}
	if count(f, isUniform) > 0 {
		return false
	}
	answer := m.where(f)
	for _, p := range places(f) {
		for _, other := range simpler(p.part) {
			if m.where(p.with(other)) == answer {
				return false
			}
		}
	}
	return true
}

// hasDeadEndIfItMay looks for the world at which students most often go wrong.
func (m model) hasDeadEndIfItMay(logic semantics.Logic) bool {
	// In a symmetric or Euclidean frame no dead end is seen, so a model that hangs together has none.
	mayEnd := !logic.Implies(semantics.Serial) && logic.Conditions()&(semantics.Symmetric|semantics.Euclidean) == 0
	return !mayEnd || m.seeing(m.all()) != m.all()
}
