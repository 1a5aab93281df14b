package semantics_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/loeb-logic/loeb/internal/property"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// holFork is what GL_TAC leaves for the paper's non-theorem.
const holFork = "val it : term =\n`holds (W,R) V p y' /\\\n holds (W,R) V (Box Not p) y' /\\\n R w y' /\\\n y' IN W /\\\n R w y /\\\n" +
	" holds (W,R) V (Box (Box p || Box Not p)) w /\\\n w IN W /\\\n ~holds (W,R) V p y /\\ ~V \"q\" w /\\ ~F`"

func TestEveryFormOfModel(t *testing.T) {
	for text, want := range map[string]string{
		"# the fork\nroot w\nw -> y, z # two\nz: p\nclosure transitive":   "root w\nw:\ny:\nz: p\nw -> y, z\nclosure transitive\n",
		"Root: a\na→b->c\nb, c: p ~q":                                     "root a\na:\nb: p\nc: p\na -> b\nb -> c\n",
		`"a b" -> x&y` + "\n" + `x&y: "T"`:                                "\"a b\":\n\"x&y\": \"T\"\n\"a b\" -> \"x&y\"\n",
		"root w":                                                          "root w\nw:\n",
		`{"worlds": [{"id": 1, "atoms": ["p"]}], "edges": [[1, "1"]]}`:    "1: p\n1 -> 1\n",
		`{"verdict": "invalid", "countermodel": {"worlds":[{"id":"a"}]}}`: "a:\n",
		"https://example.org/?model=AS2%3B;Ap,qS0,2;&formula=_p":          "w0:\nw2: p, q\nw0 -> w2\nw2 -> w0, w2\n",
		holFork: "root w\nw:\ny': p\ny:\nw -> y', y\nclosure transitive\n",
	} {
		if m, err := semantics.ParseModel(text); err != nil || m.Typed() != want {
			t.Errorf("%q: got %v, %v", text, m, err)
		}
	}
}

func TestBadModelsNameTheCause(t *testing.T) {
	for text, cause := range map[string]string{
		"":                                      "no world",
		"root ww\nw -> y":                       `line 1: the root "ww"`,
		"w -> y\nrot w":                         `line 2: expected "root W"`,
		"w -> y\nclosure transitiv":             "line 2: a closure is",
		"w ->":                                  "line 1: expected a world",
		"w <-> y":                               "one way",
		"w: p&q":                                "not an atom",
		"w: p\nw: ~p":                           "line 2: p is both true and false",
		"root a\nroot b":                        "line 2",
		"{\"worlds\": [],\n\"egdes\": []}":      `line 2: the key "egdes"`,
		`{"worlds": [{"id":"a"}], "root": "b"}`: `the root "b"`,
		`{"version": 2, "worlds": []}`:          "format version 2",
		`{"verdict": "valid"}`:                  "holds no model",
		"?model=AS1;;":                          "which is no world",
		"w IN W /\\\nnonsense":                  "line 2: expected",
	} {
		if m, err := semantics.ParseModel(text); m != nil || err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %q", text, err, cause)
		}
	}
}

func TestHOLClaimsAreRechecked(t *testing.T) {
	m, err := semantics.ParseModel(strings.Replace(holFork, "(Box (Box p || Box Not p))", "(Box p)", 1))
	if claim, ok := errors.AsType[*semantics.FalseClaim](err); m == nil || !ok || claim.Line != 7 {
		t.Errorf("got %v", err)
	}
}

func TestATermIsReadUnderTheLogicInUse(t *testing.T) {
	const chain = "`w IN W /\\ R w x /\\ R x y`"
	for _, logic := range semantics.Logics() {
		m, err := semantics.ModelParser{Logic: logic}.Parse(chain)
		if err != nil {
			t.Fatal(err)
		}
		for condition, holds := range map[semantics.Condition]bool{
			semantics.Transitive: m.Frame().Sees(0, 2),
			semantics.Reflexive:  m.Frame().Closure()&semantics.Reflexive != 0,
			semantics.Symmetric:  m.Frame().Sees(1, 0),
		} {
			if holds != logic.Requires(condition) {
				t.Errorf("in %s, %s is %t", logic, condition, holds)
			}
		}
	}
}

func TestAClassOfFramesIsRechecked(t *testing.T) {
	_, err := semantics.ParseModel("`w IN W /\\ R w w /\\\nW,R IN ITF`")
	if claim, ok := errors.AsType[*semantics.FalseClaim](err); !ok || claim.Line != 2 {
		t.Errorf("got %v", err)
	}
}

func TestNotesReachTheCaller(t *testing.T) {
	var notes []string
	parser := semantics.ModelParser{Note: func(note string) { notes = append(notes, note) }}
	if _, err := parser.Parse("x -> y\nY: p"); err != nil || len(notes) != 1 {
		t.Errorf("got %q, %v", notes, err)
	}
}

func TestOurOwnPictureIsNotTakenForAModel(t *testing.T) {
	m := semantics.NewModel(semantics.NewFrame([][]int{{1, 2}, {2}, nil}, 0), nil) // the picture leaves out one edge
	picture, err := render.Model(t.Context(), m, nil, render.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := semantics.ParseModel(string(picture.DOT())); err == nil || !strings.Contains(err.Error(), "a picture that loeb drew") {
		t.Errorf("got %v", err)
	}
}

// sameModel compares all that a file holds, without the code that writes one.
func sameModel(m, n *semantics.Model) bool {
	rootOfM, mIsRooted := m.Root()
	rootOfN, nIsRooted := n.Root()
	if m.Len() != n.Len() || rootOfM != rootOfN || mIsRooted != nIsRooted || m.Frame().Closure() != n.Frame().Closure() {
		return false
	}
	for w := range m.Len() {
		sameEdges := slices.Equal(slices.Collect(m.Frame().Edges(w)), slices.Collect(n.Frame().Edges(w)))
		if !sameEdges || m.Name(w) != n.Name(w) || !slices.Equal(m.Atoms(w), n.Atoms(w)) {
			return false
		}
	}
	return true
}

func readsBack(t interface{ Fatalf(string, ...any) }, m *semantics.Model, text string) {
	parser := semantics.ModelParser{Note: func(note string) { t.Fatalf("%s\ngets the note: %s", text, note) }}
	if back, err := parser.Parse(text); err != nil || !sameModel(m, back) {
		t.Fatalf("%s\nreads back as %v, %v", text, back, err)
	}
}

// awkwardNames have a meaning in some form of model, or in a formula.
var awkwardNames = []string{
	"", " ", "=", "root", "Root", "closure", "transitive", "->", "→", "<", ":", ",", "#", `"`, `\`, "\n", "\x00", "\ufeff", "`",
	"a.2", "{", "[", "model=", "?model=", "&model=AS", "holds (W,R)", "w IN W", ` /\`, "~p", "T", "v", "Atom", "box", "p₁", "p_", "ﬁ",
	"w1", "w_1", "w₁", "W1", "w1.", "p", "P", "p1", "p_1", "W", "R", "worlds", "edges", "logic", "start", "and", "digraph", "sees", ";", "∅",
}

func TestEveryAwkwardNameReadsBack(t *testing.T) {
	for _, name := range append([]string{"\xff"}, awkwardNames...) {
		for _, edges := range [][][]int{{nil}, {{0}}} {
			for _, valuation := range []semantics.Valuation{nil, {name: {0}}} {
				m := semantics.NewModel(semantics.NewFrame(edges, 0), valuation).WithNames([]string{name})
				readsBack(t, m, m.Typed())
				readsBack(t, m.WithRoot(0), m.WithRoot(0).Typed())
			}
		}
	}
}

func TestModelsReadBack(t *testing.T) {
	awkward := rapid.SampledFrom(awkwardNames)
	glued := rapid.Map(rapid.SliceOfN(awkward, 2, 3), func(parts []string) string { return strings.Join(parts, "") })
	names := rapid.OneOf(rapid.String(), awkward, glued)
	property.Check(t, func(t *rapid.T) {
		frame := models(5).Draw(t, "model").Frame()
		world := rapid.IntRange(0, frame.Len()-1)
		valuation := rapid.MapOfN(names, rapid.SliceOfN(world, 0, 3), 0, 3).Draw(t, "valuation")
		m := semantics.NewModel(frame, valuation)
		m = m.WithNames(rapid.SliceOfNDistinct(names, m.Len(), m.Len(), rapid.ID).Draw(t, "names"))
		if rapid.Bool().Draw(t, "rooted") {
			m = m.WithRoot(world.Draw(t, "root"))
		}
		readsBack(t, m, m.Typed())
		readsBack(t, m, string(m.AppendJSON(nil, nil)))
	})
}

func FuzzParseModel(f *testing.F) {
	for _, seed := range []string{
		"root w\nw -> y, \"z\"\nz: p ~q\nclosure transitive", holFork, "?model=AS1;ApS1,2;AqS;", "(a, b) c ~ d",
		`{"model": {"version": 1, "root": "w", "worlds": [{"id": "w", "atoms": ["p"]}], "edges": [["w", "w"]], "closure": ["reflexive"]}}`,
	} {
		f.Add(seed)
	}
	small, _ := semantics.ParseModel("a -> b, c, d")
	f.Fuzz(func(t *testing.T, text string) {
		if m, _ := semantics.ParseModel(text); m != nil {
			readsBack(t, m, m.Typed())
		}
		if pairs, err := semantics.ParsePairs(text, small, small); err == nil {
			_ = semantics.CheckBisimulation(t.Context(), small, small, pairs)
		}
	})
}
