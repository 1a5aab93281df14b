// Package setter makes problem sets that a person would set.
//
// Each kind that it makes has a file that proposes exercises at random, and throws out those with an idle part.
// This file mixes the kinds, keeps out an exercise that is like an earlier one, and sorts by effort.
//
// The effort of an exercise counts roughly the steps of its solution, on one scale for all kinds:
//
//	truth         the worlds, the symbols, and once more the boxes and diamonds
//	countermodel  the connectives, and three for each world of a smallest countermodel
//	theorem       the clicks of a derivation, and the boxes and diamonds; for a non-theorem, as countermodel
//	bisimulation  the edges of both models, and how many steps ahead one has to look
//	extend        the subformulas to settle, and three for each box but the first
//	relation      two for each list and each box, less one
package setter

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

// Options say what set to make. The same options give the same set on every machine.
type Options struct {
	Count      int
	Seed       uint64
	Logic      semantics.Logic
	Kinds      []exercise.Kind // by default, all that it makes and the logic has
	Difficulty Difficulty
}

// A candidate is an exercise that is not yet in the set.
type candidate struct {
	*exercise.Exercise
	effort int
	// likeness is the same for two exercises that differ only in names and in order.
	likeness string
}

// An order is what the next exercise is to be.
type order struct {
	kind  exercise.Kind
	level Difficulty
	// yes asks for a theorem, or for roots that are bisimilar.
	yes bool
}

type setter struct {
	Options
	random *rand.Rand
	// isStrict says that a kind is left out if it has no exercise of the difficulty. One that was asked for by name is not.
	isStrict bool

	principles, fallacies, tautologies, sides []*formula.Formula
	usualForms                                map[string][]*formula.Formula // how the textbooks write a formula, by likeness
	neighbours                                []semantics.Logic
	stocks                                    map[semantics.Logic]*stock

	taken     map[string]bool // by likeness
	exhausted map[order]bool
	canonical map[string]*canonical.Model
	measures  map[string]measure
	// answers has, for each kind, the yes or no that is to come next, if one is owed.
	answers map[exercise.Kind][]bool
}

func newSetter(o Options) (*setter, error) {
	random := rand.New(rand.NewPCG(o.Seed, uint64(o.Logic)))
	s := &setter{
		Options:     o,
		random:      random,
		isStrict:    len(o.Kinds) == 0,
		principles:  principles(),
		fallacies:   fallacies(),
		tautologies: tautologies(),
		sides:       newSides(random),
		usualForms:  map[string][]*formula.Formula{},
		neighbours:  neighbours(o.Logic),
		stocks:      map[semantics.Logic]*stock{},
		taken:       map[string]bool{},
		exhausted:   map[order]bool{},
		canonical:   map[string]*canonical.Model{},
		measures:    map[string]measure{},
		answers:     map[exercise.Kind][]bool{},
	}
	for _, f := range slices.Concat(s.principles, s.fallacies) {
		like := likeness(f)
		s.usualForms[like] = append(s.usualForms[like], f)
	}
	var err error
	s.Kinds, err = o.kinds()
	return s, err
}

// Make makes a set. It fails if there are not so many different exercises to be found.
func Make(ctx context.Context, o Options) (*exercise.Set, error) {
	if o.Count < 1 || o.Count > exercise.MaxExercises {
		return nil, fmt.Errorf("a set has from 1 to %d exercises, not %d", exercise.MaxExercises, o.Count)
	}
	s, err := newSetter(o)
	if err != nil {
		return nil, err
	}
	chosen, err := s.chooseAll(ctx)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(chosen, func(a, b *candidate) int { return cmp.Compare(a.effort, b.effort) })
	set := &exercise.Set{Title: "Exercises in " + o.Logic.String()}
	for _, c := range chosen {
		set.Exercises = append(set.Exercises, c.Exercise)
	}
	return set, nil
}

// Makes reports whether exercises of a kind are made at random.
func Makes(kind exercise.Kind) bool { return kind != exercise.Fixpoint && kind != exercise.Interpolant }

// kinds lists those to be set, each once, in the order of a course.
func (o Options) kinds() (kinds []exercise.Kind, err error) {
	for _, kind := range o.Kinds {
		if err := kind.Check(); err != nil {
			return nil, err
		}
	}
	for _, kind := range exercise.Kinds() {
		asked := slices.Contains(o.Kinds, kind)
		impossible := kind.CheckLogic(o.Logic)
		isOffTopic := kind == exercise.Bisimulation && o.Logic == semantics.IPC // its answer may be a modal formula
		if !Makes(kind) {
			impossible = fmt.Errorf("exercises of the kind %s are not made at random; write them into the set", kind)
		}
		switch {
		case asked && impossible != nil:
			return nil, impossible
		case asked, impossible == nil && !isOffTopic && len(o.Kinds) == 0:
			kinds = append(kinds, kind)
		}
	}
	return kinds, nil
}

// chooseAll deals the kinds in rounds, each of which has every kind once.
func (s *setter) chooseAll(ctx context.Context) (chosen []*candidate, err error) {
	for len(chosen) < s.Count {
		before := len(chosen)
		for _, kind := range shuffled(s.random, s.Kinds) {
			if len(chosen) == s.Count {
				break
			}
			c, err := s.choose(ctx, kind, s.levels(len(chosen)))
			if err != nil {
				return nil, err
			}
			if c != nil {
				chosen = append(chosen, c)
			}
		}
		if len(chosen) == before {
			return nil, fmt.Errorf("found only %s of the %d, as no two may be alike; ask for fewer, or allow more kinds or difficulties",
				plural.Of(len(chosen), "exercise"), s.Count)
		}
	}
	return chosen, nil
}

// levels lists the difficulties that will do for exercise i, the best first.
func (s *setter) levels(i int) []Difficulty {
	switch {
	case s.Difficulty == Rising:
		return (Easy + Difficulty(3*i/s.Count)).nearest()
	case s.isStrict:
		return []Difficulty{s.Difficulty}
	default:
		return s.Difficulty.nearest()
	}
}

// choose returns nil if the kind has run out.
func (s *setter) choose(ctx context.Context, kind exercise.Kind, levels []Difficulty) (*candidate, error) {
	answers := []bool{false}
	if kind == exercise.Theorem || kind == exercise.Bisimulation {
		yes := s.nextAnswer(kind)
		answers = []bool{yes, !yes}
	}
	for _, yes := range answers {
		for _, level := range levels {
			c, err := s.fill(ctx, order{kind: kind, level: level, yes: yes})
			if c != nil || err != nil {
				return c, err
			}
		}
	}
	return nil, nil
}

// nextAnswer deals from yes, yes and no. So the first two of a kind ask for a derivation, or a bisimulation, at least once.
func (s *setter) nextAnswer(kind exercise.Kind) bool {
	if len(s.answers[kind]) == 0 {
		s.answers[kind] = shuffled(s.random, []bool{true, true, false})
	}
	next := s.answers[kind][0]
	s.answers[kind] = s.answers[kind][1:]
	return next
}

// maxAttempts may fail in a row before an order counts as exhausted. Most take a few microseconds.
const maxAttempts = 150_000

// propose makes one attempt at an order. It returns nil if that comes to nothing.
func (s *setter) propose(ctx context.Context, o order) (*candidate, error) {
	switch o.kind {
	case exercise.Truth:
		if s.Logic == semantics.IPC {
			return s.intuitionisticTruth(ctx, o)
		}
		return s.truth(ctx, o)
	case exercise.Bisimulation:
		return s.bisimulation(ctx, o)
	case exercise.Extend:
		return s.extend(ctx, o)
	case exercise.Relation:
		return s.relation(ctx, o)
	default:
		if s.Logic == semantics.IPC {
			return s.intuitionisticClaim(ctx, o)
		}
		return s.claim(ctx, o)
	}
}

func (s *setter) fill(ctx context.Context, o order) (*candidate, error) {
	if s.exhausted[o] {
		return nil, nil
	}
	for range maxAttempts {
		c, err := s.propose(ctx, o)
		switch {
		case ctx.Err() != nil:
			return nil, context.Cause(ctx)
		case err != nil:
			return nil, err
		case c == nil || s.taken[c.likeness] || !o.level.admits(c.effort):
			continue
		}
		s.taken[c.likeness] = true
		c.Points = o.level.Points()
		return c, nil
	}
	s.exhausted[o] = true
	return nil, nil
}

// prepared makes a candidate of an exercise.
func prepared(ctx context.Context, e *exercise.Exercise, effort int, likeness string) (*candidate, error) {
	return &candidate{Exercise: e, effort: effort, likeness: likeness}, e.Prepare(ctx)
}
