package exercise_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/semantics"
)

func read(t *testing.T, text string) *exercise.Set {
	t.Helper()
	set, err := exercise.Read(t.Context(), text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

const (
	truth        = "exercise: truth\nformula: []p\nmodel:\n  w0 -> w1, w2\n  w2 -> w1\n  w2: p\n"
	countermodel = "exercise: countermodel\nformula: []p -> p\nworlds: 3\n"
	alike        = "exercise: bisimulation\nmodel:\n root a\n a -> b, c\n b, c: p\nother:\n root x\n x -> y\n y, z: p\n"
	unlike       = "exercise: bisimulation\nmodel:\n root a\n a -> b, c\n b: p\nother:\n root x\n x -> y\n y: p\n"
	theorem      = "exercise: theorem\nformula: [](p & q) -> []p\n"
	noTheorem    = "exercise: theorem\nformula: []p -> p\n"
	extend       = "exercise: extend\nformula: []p -> [][]p | q\nlist: []p\n"
	relation     = "exercise: relation\nformula: []p\nlist: p, ~[]p\nlist: p, []p\nlist: ~p, []p\nlist: ~p, ~[]p\n"

	underPremise = "exercise: countermodel\nlogic: K\nglobal: p -> <>q, q -> <>p\nformula: ~p\n"
	fromPremise  = "exercise: theorem\nlogic: K\nglobal: p\nformula: [][]p\n"
	forced       = "exercise: truth\nlogic: IPC\nformula: p | ~p\nmodel:\n a -> b\n b: p\n closure reflexive\n"
	middle       = "exercise: countermodel\nlogic: IPC\nformula: p | ~p\n"
	belief       = "exercise: countermodel\nlogic: KD45\nformula: []p -> p\n"

	impRight = `{"goal": 0, "side": "right", "member": "w:[](p & q) -> []p"}`
	boxRight = `{"goal": 0, "side": "right", "member": "w:[]p"}`
	boxLeft  = `{"goal": 0, "side": "left", "member": "w:[](p & q)", "to": "w1"}`
	andLeft  = `{"goal": 0, "side": "left", "member": "w1:p & q"}`
	arrows   = `"pairs": [["w1","w2"], ["w1","w3"], ["w4","w2"], ["w4","w3"]]`
)

func TestRightAnswersPassAndNearMissesGetTheirReason(t *testing.T) {
	for _, c := range []struct{ exercise, answer, reason string }{
		{truth, `{"worlds": ["w1", "w1"]}`, "Right."},
		{truth, `{"worlds": ["w2", "w1"]}`, "w₂ sees w₁, where p is false, so □p fails at w₂."},
		{truth, `{"worlds": []}`, "w₁ sees no world, so □p holds at w₁."},
		{truth, `{"worlds": ["w0"]}`, "You have 1 other world wrong too."},
		{truth, `{"worlds": ["w9"]}`, "no world \"w9\""},
		{truth, `{}`, "Choose the worlds"},

		{countermodel, `{"model": "root a\na -> b, c\nb, c: p"}`, "Right."},
		{countermodel, `{"model": "W = {u, v}, R = {(u, v)}, V(p) = {u}"}`, "Right."},
		{countermodel, `{"model": "root a\na -> b"}`, "false at b, but it must be false at the root, a"},
		{countermodel, `{"model": "root a\na: p"}`, "true at every world"},
		{countermodel, `{"model": "root a\na -> b -> c\nb: p"}`, "no model of GL"},
		{countermodel, `{"model": "w0 -> w0"}`, "w₀ sees itself"},
		{countermodel, `{"model": "root a\na, b, c, d:"}`, "at most 3"},
		{countermodel, `{"model": "a ->"}`, "cannot be read"},

		{underPremise, `{"model": "root a\na -> a\na: p, q"}`, "Right."},
		{underPremise, `{"model": "root a\na -> b\na: p\nb: q"}`, "q → ◇p"},
		{fromPremise, `{"verdict": "invalid", "model": "root a\na -> b -> c\na, b: p"}`, "premise"},
		{forced, `{"worlds": ["b"]}`, "Right."},
		{forced, `{"worlds": ["a", "b"]}`, "at a"},
		{middle, `{"model": "root a\na -> b\nb: p\nclosure reflexive"}`, "Right."},
		{middle, `{"model": "root a\na -> b\na: p\nclosure reflexive"}`, "persistent"},
		{belief, `{"model": "root a\na -> b -> b\nb: p"}`, "Right."},
		{belief, `{"model": "root a\na -> b, c\nb -> b\nc -> c\nb, c: p"}`, "Euclidean"},

		{alike, `{"pairs": [["a","x"], ["b","y"], ["c","y"], ["c","z"]]}`, "Right."},
		{alike, `{"pairs": [["a","x"], ["b","y"]]}`, "the pair (a, x) fails"},
		{alike, `{"pairs": [["b","y"]]}`, "the pair of the roots"},
		{alike, `{"formula": "<>p"}`, "true at both roots"},
		{unlike, `{"formula": "[]p"}`, "Right."},
		{unlike, `{"formula": "<>~p | false"}`, "Right."},
		{unlike, `{"formula": "[]p", "pairs": [["a","x"]]}`, "not both"},
		{unlike, `{"pairs": [["a","x"], ["b","y"], ["c","y"]]}`, "the pair (c, y) fails"},

		{theorem, `{"verdict": "valid", "moves": [` + impRight + "," + boxRight + "," + boxLeft + "," + andLeft + `]}`, "Right."},
		{theorem, `{"verdict": "valid", "moves": [` + impRight + "," + boxRight + `]}`, "still has 1 open sequent"},
		{theorem, `{"verdict": "valid", "moves": [` + impRight + "," + boxLeft + `]}`, "step 2"},
		{theorem, `{"verdict": "valid"}`, "open sequent"},
		{theorem, `{"verdict": "invalid", "model": "root a\na -> b"}`, "true at every world"},
		{noTheorem, `{"verdict": "invalid", "model": "root a\na -> b\nb: p"}`, "Right."},
		{noTheorem, `{"verdict": "invalid"}`, "no model yet"},
		{noTheorem, `{"verdict": "valid", "moves": [{"goal": 0, "side": "right", "member": "w:[]p -> p"}]}`, "No rule adds anything"},

		{extend, `{"list": ["~p", "[][]p", "~q", "[][]p | q", "[]p -> [][]p | q"]}`, "Right."},
		{extend, `{"list": ["~[][]p"]}`, "GL proves that □p and ¬□□p are not true together"},
		{extend, `{"list": ["p", "[][]p"]}`, "neither q nor ¬q"},
		{extend, `{"list": ["~[]p"]}`, "not consistent"},
		{extend, `{"list": ["p & q"]}`, "not a subsentence"},

		{relation, `{` + arrows + `, "witness": "w3"}`, "Right."},
		{relation, `{` + arrows + `, "witness": "w2"}`, "as it holds p"},
		{relation, `{` + arrows + `, "witness": "w4"}`, "as w₁ does not see it"},
		{relation, `{"pairs": [["w2","w3"]]}`, "its boxes ask for p, which w₃ does not hold"},
		{relation, `{"pairs": [["w2","w2"]]}`, "must hold a box that the other denies"},
		{relation, `{"pairs": [["w1","w2"], ["w1","w3"]], "witness": "w3"}`, "An arrow from w₄ is missing"},
		{relation + "logic: K\n", `{"pairs": [["w1","w1"], ["w1","w2"], ["w1","w3"], ["w1","w4"], ["w2","w1"], ["w2","w2"], ["w3","w1"],
			["w3","w2"], ["w4","w1"], ["w4","w2"], ["w4","w3"], ["w4","w4"]], "witness": "w4"}`, "Right."},
	} {
		var answer exercise.Answer
		if err := jsonio.Strict([]byte(c.answer), &answer); err != nil {
			t.Fatal(c.answer, err)
		}
		mark, err := read(t, c.exercise).Exercises[0].Check(t.Context(), answer)
		if err != nil || mark.Right != (c.reason == "Right.") || !strings.Contains(mark.Reason, c.reason) {
			t.Errorf("%s%s\n got %+v, %v\nwant %s", c.exercise, c.answer, mark, err, c.reason)
		}
	}
}

func TestAnExerciseKeepsItsPremises(t *testing.T) {
	for _, text := range []string{underPremise, fromPremise} {
		set := read(t, text)
		e := set.Exercises[0]
		if _, err := e.Solve(t.Context()); err != nil {
			t.Errorf("%s%v", text, err)
		}
		if again := read(t, set.String()).Exercises[0]; again.ID() != e.ID() || again.Global == nil {
			t.Errorf("%sis read back as\n%s", text, again.Statement())
		}
	}
	without := read(t, strings.Replace(fromPremise, "global: p\n", "", 1)).Exercises[0]
	if without.ID() == read(t, fromPremise).Exercises[0].ID() {
		t.Error("the premises are no part of the question")
	}
}

// Solve checks its own answer, so it fails if a solution is wrong, or if a derivation cannot be built by clicking.
func TestEveryExerciseThatIsSetCanBeSolved(t *testing.T) {
	for _, logic := range append(semantics.Logics(), semantics.IPC) {
		random := generate.NewRandom(7, 14, 2, logic)
		solved := map[exercise.Kind]int{}
		for i := range int64(80) {
			for _, kind := range []exercise.Kind{exercise.Theorem, exercise.Countermodel, exercise.Extend, exercise.Relation} {
				e := &exercise.Exercise{Kind: kind, Logic: logic, Formula: random.At(i)}
				if err := e.Prepare(t.Context()); err != nil {
					if kind == exercise.Theorem {
						t.Errorf("%s, %s: %v", logic, e.Formula, err)
					}
					continue
				}
				if _, err := e.Solve(t.Context()); err != nil || len(e.AllHints()) < 2 {
					t.Errorf("%s in %s, %s: %v", kind, logic, e.Formula, err)
				}
				if mark, err := e.Check(t.Context(), exercise.Answer{}); err != nil || mark.Right && kind != exercise.Extend {
					t.Errorf("%s in %s, %s: no answer gets %+v, %v", kind, logic, e.Formula, mark, err)
				}
				again := read(t, (&exercise.Set{Exercises: []*exercise.Exercise{e}}).String()).Exercises[0]
				if again.ID() != e.ID() || again.Statement().String() != e.Statement().String() {
					t.Errorf("%s\nis read back as\n%s", e.Statement(), again.Statement())
				}
				solved[kind]++
			}
		}
		for _, kind := range []exercise.Kind{exercise.Countermodel, exercise.Extend, exercise.Relation} {
			if solved[kind] < 10 && kind.CheckLogic(logic) == nil {
				t.Errorf("%s: only %v could be set", logic, solved)
			}
		}
	}
}
