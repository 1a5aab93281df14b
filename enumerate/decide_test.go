package enumerate_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

func decide(t *testing.T, text string, o enumerate.Options) *enumerate.Result {
	t.Helper()
	r, err := enumerate.Decide(t.Context(), formula.MustParse(text), o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestLiteralListsEveryFrameUpToTheBound(t *testing.T) {
	for text, want := range map[string]struct {
		worlds int
		frames int64
	}{
		"true":       {worlds: 2, frames: 1 + 2},
		"p -> p":     {worlds: 4, frames: 1 + 2 + 5 + 16},
		"[](p -> p)": {worlds: 8, frames: 1 + 2 + 5 + 16 + 63 + 318 + 2045 + 16999},
	} {
		r := decide(t, text, enumerate.Options{Literal: true})
		if r.Verdict != semantics.Valid || r.ListedWorlds != want.worlds || r.ListedFrames != want.frames {
			t.Errorf("%s: %+v", text, r)
		}
	}
}

func TestStoppingEarlyIsNoVerdict(t *testing.T) {
	for _, o := range []enumerate.Options{{MaxWorlds: 4}, {Literal: true, MaxSteps: 1e5}, {MaxClasses: 3, MaxSteps: 1e4}, {MaxSteps: 3}} {
		if r := decide(t, "[]([]p -> p) -> []p", o); r.Verdict != semantics.Unknown || r.Stopped == nil {
			t.Errorf("%+v: %+v", o, r)
		}
	}
}

// size lists the numbers of worlds, edges and true atoms.
func size(m *semantics.Model) []int {
	atoms := 0
	for w := range m.Len() {
		atoms += len(m.Atoms(w))
	}
	return []int{m.Len(), int(m.Frame().Closed().EdgeCount()), atoms}
}

// The reference tries every relation, with no regard to roots or isomorphism.
func TestCountermodelsAreTheSmallest(t *testing.T) {
	var frames []*semantics.Frame
	for n := 1; n <= 3; n++ {
		for matrix := range 1 << (n * n) {
			edges := make([][]int, n)
			for bit := range n * n {
				if matrix>>bit&1 != 0 {
					edges[bit/n] = append(edges[bit/n], bit%n)
				}
			}
			frames = append(frames, semantics.NewFrame(edges, 0))
		}
	}
	for _, logic := range semantics.Logics() {
		own := slices.DeleteFunc(slices.Clone(frames), func(f *semantics.Frame) bool { return f.Check(logic) != nil })
		random := generate.NewRandom(2, 12, 2, logic)
		for i := range int64(80) {
			least := []int{4}
			for _, frame := range own {
				m, _ := frame.Falsify(t.Context(), random.At(i), semantics.FalsifyOptions{})
				if m != nil && slices.Compare(size(m), least) < 0 {
					least = size(m)
				}
			}
			r := decide(t, random.At(i).String(), enumerate.Options{Logic: logic, ConfirmSteps: 1})
			small := r.Countermodel != nil && r.Countermodel.Len() <= 3
			smallest := small && r.Minimal && slices.Equal(size(r.Countermodel), least)
			if small != (least[0] <= 3) || small != smallest {
				t.Errorf("%s, %s: got %+v, want the size %v", logic, random.At(i), r, least)
			}
		}
	}
}

func TestEveryClassHasARealModel(t *testing.T) {
	for _, logic := range semantics.Logics() {
		if logic == semantics.Grz { // its classes are those of a translation
			continue
		}
		random := generate.NewRandom(3, 12, 2, logic)
		for i := range int64(20) {
			r, err := enumerate.Decide(t.Context(), random.At(i), enumerate.Options{Logic: logic, ConfirmSteps: 1})
			if err != nil {
				t.Fatal(err)
			}
			classes := r.Classes
			for class := range classes.Len() {
				m := classes.Example(class)
				for id := range formula.ID(classes.Table().Len()) {
					if m.Check(logic) != nil || m.Forces(0, classes.Table().Formula(id)) != classes.Forces(class, id) {
						t.Fatalf("%s, %s: class %d is not that of\n%s", logic, random.At(i), class, m.Typed())
					}
				}
			}
		}
	}
}

func TestTooCostlyToMinimise(t *testing.T) {
	const text = `\Box^{14} false`
	r := decide(t, text, enumerate.Options{MaxSteps: 1e6})
	if r.Minimal || r.Countermodel.Len() != 15 || r.Countermodel.Refutes(t.Context(), formula.MustParse(text), semantics.GL) != nil {
		t.Errorf("%+v", r)
	}
}

func ExampleDecide() {
	r, _ := enumerate.Decide(context.Background(), formula.MustParse("<>[]p -> []<>p"), enumerate.Options{})
	fmt.Println(r.Verdict, r.Classes.Len(), r.Countermodel.Len(), r.Minimal)
	// Output: invalid 8 2 true
}
