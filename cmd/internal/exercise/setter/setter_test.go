package setter_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/cmd/internal/exercise/grading"
	"github.com/loeb-logic/loeb/cmd/internal/exercise/setter"
	"github.com/loeb-logic/loeb/semantics"
)

// made is a set as it is read back from its text.
func made(t *testing.T, o setter.Options) *exercise.Set {
	t.Helper()
	set, err := setter.Make(t.Context(), o)
	if err != nil {
		t.Fatalf("%+v: %v", o, err)
	}
	read, err := exercise.Read(t.Context(), set.String(), nil)
	if err != nil || len(read.Exercises) != o.Count {
		t.Fatalf("%+v: %v\n%s", o, err, set)
	}
	return read
}

// setsByLogic keeps what several tests look at.
var setsByLogic = map[semantics.Logic]*exercise.Set{}

func inEveryLogic(t *testing.T, test func(*testing.T, semantics.Logic, *exercise.Set)) {
	t.Helper()
	logics := semantics.Logics()
	if testing.Short() {
		logics = logics[:2]
	}
	for _, logic := range logics {
		t.Run(logic.String(), func(t *testing.T) {
			if setsByLogic[logic] == nil {
				setsByLogic[logic] = made(t, setter.Options{Count: 24, Seed: 7, Logic: logic})
			}
			test(t, logic, setsByLogic[logic])
		})
	}
}

func keyOf(t *testing.T, set *exercise.Set) *exercise.HandIn {
	t.Helper()
	key, err := set.Key(t.Context())
	if err != nil {
		t.Fatalf("%v\n%s", err, set)
	}
	return key
}

// score is 0 for a hand-in that is refused.
func score(t *testing.T, set *exercise.Set, h *exercise.HandIn) (total int) {
	t.Helper()
	class := grading.NewClass(set)
	class.Admit("key.json", h)
	if err := class.Grade(t.Context(), grading.Options{Jobs: 1, Timeout: time.Hour}); err != nil {
		t.Fatal(err)
	}
	for _, student := range class.Students {
		total += student.Score
	}
	return total
}

// relabelled gives the answers of a hand-in, in their order, as those to another set.
func relabelled(h *exercise.HandIn, set *exercise.Set) *exercise.HandIn {
	copied := *h
	copied.Work = slices.Clone(h.Work)
	for i, e := range set.Exercises {
		copied.Work[i].Exercise = e.ID()
	}
	return &copied
}

func TestTheKeyGetsFullMarksAndAnotherSeedsKeyDoesNot(t *testing.T) {
	seeds := uint64(200)
	if testing.Short() {
		seeds = 10
	}
	other := keyOf(t, made(t, setter.Options{Count: 12, Seed: 0}))
	for seed := uint64(1); seed <= seeds; seed++ {
		set := made(t, setter.Options{Count: 12, Seed: seed})
		key := keyOf(t, set)
		if got := score(t, set, key); got != set.Points() {
			t.Errorf("seed %d: the key gets %d of %d", seed, got, set.Points())
		}
		if got := max(score(t, set, other), score(t, set, relabelled(other, set))); 2*got > set.Points() {
			t.Errorf("seed %d: the key of seed %d gets %d of %d", seed, seed-1, got, set.Points())
		}
		other = key
	}
}

func TestEveryLogicHasEveryKindInRisingDifficulty(t *testing.T) {
	inEveryLogic(t, func(t *testing.T, logic semantics.Logic, set *exercise.Set) {
		var points []int
		kinds := map[exercise.Kind]int{}
		for _, e := range set.Exercises {
			points = append(points, e.Points)
			kinds[e.Kind]++
			if e.HasLogic() && e.Logic != logic {
				t.Errorf("line %d is in %s", e.Line, e.Logic)
			}
			for _, m := range []*semantics.Model{e.Model, e.Other} {
				if m != nil && m.Frame().Violation(logic.Conditions()) != nil {
					t.Errorf("line %d has no model of the logic:\n%s", e.Line, m.Typed())
				}
			}
		}
		if !slices.IsSorted(points) || points[0] != 1 || points[len(points)-1] != 3 {
			t.Errorf("the points are %v", points)
		}
		wanted := slices.DeleteFunc(exercise.Kinds(), func(kind exercise.Kind) bool {
			return kind.CheckLogic(logic) != nil || kind == exercise.Fixpoint || kind == exercise.Interpolant
		})
		for _, kind := range wanted {
			if extra := kinds[kind] - len(set.Exercises)/len(wanted); extra < 0 || extra > len(set.Exercises)%len(wanted) {
				t.Errorf("the kinds are not even: %v", kinds)
			}
		}
		if got := score(t, set, keyOf(t, set)); got != set.Points() {
			t.Errorf("the key gets %d of %d", got, set.Points())
		}
	})
}

func TestAlwaysGuessingTheSameVerdictFails(t *testing.T) {
	inEveryLogic(t, func(t *testing.T, _ semantics.Logic, set *exercise.Set) {
		var theorems, nonTheorems, bisimilar, different bool
		for i, work := range keyOf(t, set).Work {
			theorems = theorems || work.Answer.Verdict == "valid"
			nonTheorems = nonTheorems || work.Answer.Verdict == "invalid"
			bisimilar = bisimilar || set.Exercises[i].Kind == exercise.Bisimulation && work.Answer.Pairs != nil
			different = different || work.Answer.Formula != ""
		}
		if !theorems || !nonTheorems || !bisimilar || !different {
			t.Errorf("an answer never comes up:\n%s", set)
		}
	})
}

func TestKindsAndDifficultyAreAsAsked(t *testing.T) {
	kinds := []exercise.Kind{exercise.Theorem, exercise.Truth}
	symbols := map[setter.Difficulty]int{}
	for _, level := range []setter.Difficulty{setter.Easy, setter.Medium, setter.Hard} {
		for _, e := range made(t, setter.Options{Count: 6, Seed: 1, Kinds: kinds, Difficulty: level}).Exercises {
			if !slices.Contains(kinds, e.Kind) || e.Points != level.Points() {
				t.Errorf("difficulty %d has an exercise of the kind %s for %d points", level, e.Kind, e.Points)
			}
			symbols[level] += e.Formula.Size()
		}
	}
	if symbols[setter.Easy] >= symbols[setter.Medium] || symbols[setter.Medium] >= symbols[setter.Hard] {
		t.Errorf("harder formulas are no longer: %v", symbols)
	}
}

// A lecturer may keep only the seed, and make the set again to grade it. So a change here is one for the release notes.
func TestASeedGivesTheSameSetEverywhere(t *testing.T) {
	for logic, want := range map[semantics.Logic]string{semantics.GL: "fdffc54bfd85", semantics.S4: "1c2af0607f14"} {
		text := made(t, setter.Options{Count: 12, Seed: 1, Logic: logic}).String()
		if got := fmt.Sprintf("%.6x", sha256.Sum256([]byte(text))); got != want {
			t.Errorf("the set in %s has the digest %s, not %s", logic, got, want)
		}
	}
}

func TestWhatCannotBeMadeIsRefused(t *testing.T) {
	for want, o := range map[string]setter.Options{
		"from 1 to 100":               {Count: 101},
		`no kind of exercise "essay"`: {Count: 1, Kinds: []exercise.Kind{"essay"}},
		"no canonical model":          {Count: 1, Logic: semantics.Grz, Kinds: []exercise.Kind{exercise.Extend}},
		"found only":                  {Count: 100, Logic: semantics.S5, Kinds: []exercise.Kind{exercise.Countermodel}},
	} {
		if _, err := setter.Make(t.Context(), o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, not %q", o, err, want)
		}
	}
}

func TestMakingStopsWhenAsked(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := setter.Make(ctx, setter.Options{Count: 12}); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
