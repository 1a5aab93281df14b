package exercise_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/exercise"
)

func TestFaultsNameTheirLines(t *testing.T) {
	for text, want := range map[string]string{
		"":                              "has no exercise",
		"version: 2\nwhat: now":         "line 1: the set is of version 2",
		"formula: p":                    "line 1: the head of a set has no formula",
		"\nexercise: proof":             "line 2: there is no kind of exercise",
		"exercise: truth\nformula: p":   `line 1: an exercise of the kind truth needs a line "model:"`,
		noTheorem + "formula: q":        "line 3: formula is given at line 2 already",
		noTheorem + "worlds: 2":         "line 3: an exercise of the kind theorem has no worlds",
		noTheorem + "pionts: 2":         `line 3: there is no key "pionts"`,
		noTheorem + "points: 1.5":       "line 3: points is a whole number",
		noTheorem + "logic: S9":         "line 3: ",
		noTheorem + "and so on":         "line 3: expected a key",
		noTheorem + noTheorem:           "line 3: this exercise asks the same as that at line 1",
		truth + "# so\n  w1 ->":         "line 8: ",
		"exercise: theorem\nformula: (": "line 2: in the formula",
		countermodel + "logic: T":       "line 1: □p → p is a theorem of T, so it has no countermodel",
		relation + "list: p":            "line 1: the list [p] is part of 2 worlds",
		relation + "box: []q":           "no box of the formula",
		extend + "logic: Grz":           "no canonical model of its own",

		"exercise: countermodel\nformula: [][]false\nworlds: 2":     "needs 3 worlds, and the exercise allows 2",
		"exercise: extend\nformula: []p -> [][]p":                   "is inconsistent",
		"exercise: bisimulation\nmodel: a -> b\nother: root x\n x:": "both models need a root",
		"exercise: relation\nformula: p":                            "no list has a false box",
		"exercise: x\n\nexercise: y":                                "line 3: there is no kind",
	} {
		if _, err := exercise.Read(t.Context(), text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestOnlyTheQuestionCountsInAnID(t *testing.T) {
	id := read(t, truth).Exercises[0].ID()
	same := "\ufeffTitle: Mended\r\nlogic: K\r\n\r\nExercise 1: Truth\r\n  points: 3\r\n  text: Some\r\n    words.\r\n" +
		"  Formula: \\Box p\r\n  model: W = {w2, w1, w0}, V(p) = {w2}\r\n    R = {(w2, w1), (w0, w2), (w0, w1)}\r\n"
	if e := read(t, same).Exercises[0]; e.ID() != id || e.Text != "Some words." || e.Points != 3 {
		t.Errorf("%+v", e)
	}
	for _, other := range []string{strings.Replace(truth, "[]p", "[]q", 1), truth + "  w1: p\n", truth + "  w1 -> w1\n"} {
		if read(t, other).Exercises[0].ID() == id {
			t.Errorf("%s has the same ID", other)
		}
	}
}

func TestASecondReadingGetsANote(t *testing.T) {
	var notes answer.Notes
	_, err := exercise.Read(t.Context(), "exercise: theorem\nformula: Lp -> p\n"+strings.Replace(truth, "[]p", "[]P", 1), &notes)
	all := strings.Join(notes.List(), "\n")
	if err != nil || !strings.Contains(all, "line 2") || !strings.Contains(all, "line 3") {
		t.Errorf("%v: %s", err, all)
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range []string{truth, countermodel, alike, unlike, theorem, noTheorem, extend, relation} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		set, err := exercise.Read(t.Context(), text, nil)
		if err != nil {
			return
		}
		if _, err := set.Key(t.Context()); err != nil {
			t.Fatal(err)
		}
		for i, again := range read(t, set.String()).Exercises {
			if again.ID() != set.Exercises[i].ID() {
				t.Fatalf("exercise %d is another when it is written:\n%s", i+1, set)
			}
		}
	})
}

func TestTheCourseHasEveryKindAndNoDoubt(t *testing.T) {
	var notes answer.Notes
	course, err := exercise.Read(t.Context(), exercise.Course(), &notes)
	if err != nil || len(notes.List()) > 0 {
		t.Fatal(err, notes.List())
	}
	kinds := map[exercise.Kind]bool{}
	for _, e := range course.Exercises {
		kinds[e.Kind] = true
	}
	if _, err := course.Key(t.Context()); err != nil || len(kinds) != len(exercise.Kinds()) || len(course.Exercises) != 31 {
		t.Errorf("%d exercises of the kinds %v: %v", len(course.Exercises), kinds, err)
	}
}
