package provability_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/fixture"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/semantics"
)

const classic = `
	Kind = true
	Mean = false
	Fair = []them(me)
	Prudent = []them(me) & [1]~them(Mean)
`

func parseAgents(t testing.TB, text string) *provability.Agents {
	t.Helper()
	agents, err := provability.ParseAgents(text, func(note string) { t.Error("a note:", note) })
	if err != nil {
		t.Fatal(err)
	}
	return agents
}

func outcomes(t *testing.T, text string) string {
	t.Helper()
	cooperates, err := parseAgents(t, text).Tournament(t.Context(), provability.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return strings.NewReplacer("true", "C", "false", "D", "] [", " ", " ", "", "[", "", "]", "").Replace(fmt.Sprint(cooperates))
}

// These are the outcomes of Barasz and others.
func TestThePublishedOutcomes(t *testing.T) {
	if got := outcomes(t, classic); got != "CCCC DDDD CDCC DDCC" {
		t.Error("the tournament is", got)
	}
	for pair, want := range map[[2]string]int{
		{"Fair", "Fair"}: 0, {"Prudent", "Fair"}: 0, {"Prudent", "Prudent"}: 0,
		{"Fair", "Mean"}: 1, {"Mean", "Prudent"}: 1, {"Prudent", "Kind"}: 2,
	} {
		match, err := parseAgents(t, classic).Match(t.Context(), pair[0], pair[1], provability.Options{})
		if err != nil || match.Level != want {
			t.Errorf("%v: got %v, %v, want the level %d", pair, match, err, want)
		}
	}
	// With PA alone it cannot prove that Fair defects against Mean.
	if got := outcomes(t, strings.Replace(classic, "[1]", "[0]", 1)); got != "CCCC DDDD CDCD DDDD" {
		t.Error("with no consistency the tournament is", got)
	}
}

func TestAgentsInOtherSpellings(t *testing.T) {
	for _, prudent := range []string{
		"Prudent := □them(me) ∧ □₁¬them(Mean)",
		"Prudent = \\Box them(me) \\land \\Box_{1} \\neg them(Mean)",
		"Prudent = [] them ( me ) # it is fair\r\n\r\n  and not <1> them(Mean)",
		"Prudent = []them(me) & [](<>true -> ~them(Mean))",
	} {
		if got := outcomes(t, "\ufeff# four\nKind=true\nMean = false\rFair = []them(me)\n"+prudent); got != "CCCC DDDD CDCC DDCC" {
			t.Errorf("%s: the tournament is %s", prudent, got)
		}
	}
}

func TestBadAgents(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "there is no agent",
		"Fair []them(me)":                    "line 1: expected a name and =",
		"A = true\nFair []them(me)":          `line 2, column 1: expected them, found "Fair"`,
		"A = true\n\nCopy = them(me)":        "line 3: Copy is not modalised: them(me) stands outside every box",
		"A = true\nB = []them(me) & them(A)": "B is not modalised: them(A)",
		"A = [+]them(me)":                    "A is not modalised",
		"A = []them(A)":                      "A is defined through itself, by A -> A",
		"A = []them(B)\nB = <>them(A)":       "A is defined through itself, by A -> B -> A",
		"Mean = false\nA = []them(mean)":     "did you mean Mean?",
		"A = []them(them)":                   "them(them)",
		"A = []me(them)":                     `column 7: expected them, found "me"`,
		"A = []them":                         "expected one name in brackets",
		"A = []Atom \"p\"":                   "A has the atom p",
		"A = []Atom \"them(me\"":             "A has the atom",
		"A₁ = []them(A₁)":                    "A₁ is defined through itself",
		"A = true\nFair(X) = []X(Fair)":      "line 2: expected a name and =",
		"A = [k]them(me)":                    "a number up to 1000",
		"A = [1001]them(me)":                 "a number up to 1000",
		"A = true\nA = false":                "line 2: A is defined at line 1 already",
		"me = true":                          "cannot be the name",
		"A = # later":                        "A has nothing after its =",
		"A = true\nB = []them(me) &":         "in B, line 2, column 17: the right side is missing",
	} {
		if _, err := provability.ParseAgents(text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

// seededAgents each ask about themselves and two earlier ones, at levels up to 3.
func seededAgents(seed uint64, count int) string {
	random := rand.New(rand.NewPCG(seed, 0))
	text := "A0 = true\nA1 = false\n"
	for i := 2; i < count; i++ {
		provable := func() string {
			inner := generate.NewRandom(seed, 1+random.IntN(6), 3, semantics.GL).Plain(random.Int64()).Text(formula.Unicode)
			earlier := func() string { return fmt.Sprintf("them(A%d)", random.IntN(i)) }
			inner = strings.NewReplacer("p", "them(me)", "q", earlier(), "r", earlier()).Replace(inner)
			return fmt.Sprintf("[%d](%s)", random.IntN(4), inner)
		}
		outer := generate.NewRandom(seed, 2+random.IntN(6), 3, semantics.GL).Plain(random.Int64()).Text(formula.Unicode)
		text += fmt.Sprintf("A%d = %s\n", i, strings.NewReplacer("p", provable(), "q", provable(), "r", provable()).Replace(outer))
	}
	return text
}

// The prover is given only the equations. What follows from them with consistency enough is true.
func TestHeightsAndTheProverAgreeOnSeededAgents(t *testing.T) {
	levels := map[int]int{}
	for seed := range uint64(*sweep / 50) {
		agents := parseAgents(t, seededAgents(seed, 7))
		cooperates, err := agents.Tournament(t.Context(), provability.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for i, me := range agents.Names() {
			for j, them := range agents.Names() {
				match, err := agents.Match(t.Context(), me, them, provability.Options{})
				if err != nil {
					t.Fatal(me, them, err)
				}
				var definitions []*formula.Formula
				for _, move := range match.Moves {
					definitions = append(definitions, move.Equation.Equivalence())
				}
				claim := formula.Imp(formula.Dotbox(formula.Conjunction(definitions...)), formula.Atom(me+"("+them+")"))
				isTrue, err := provability.AlwaysTrue(t.Context(), claim, provability.Options{})
				if err != nil || isTrue != cooperates[i][j] || isTrue != match.Moves[0].Cooperates {
					t.Fatalf("%s against %s, with the seed %d: the prover says %t, %v", me, them, seed, isTrue, err)
				}
				levels[match.Level]++
			}
		}
	}
	t.Log("matches by level:", levels)
	if len(levels) < 4 {
		t.Error("the agents are too much alike")
	}
}

func BenchmarkTournamentOf50(b *testing.B) {
	text := seededAgents(1, 50)
	for b.Loop() {
		if _, err := parseAgents(b, text).Tournament(b.Context(), provability.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

func ExampleAgents_Match() {
	agents, _ := provability.ParseAgents("Mean = false\nFair = []them(me)", nil)
	match, _ := agents.Match(context.Background(), "Fair", "Mean", provability.Options{})
	fair := match.Moves[0]
	fmt.Println(fair.Solution.Formula, fair.Cooperates, fair.Level)
	// Output: []false false 1
}

func FuzzParseAgents(f *testing.F) {
	f.Add(classic)
	f.Add("A = <2>them(B) -> [](them(me))\nB := □₁¬them(me)\n | false # why not")
	f.Fuzz(func(t *testing.T, text string) {
		agents, err := provability.ParseAgents(text, nil)
		if err != nil {
			return
		}
		if _, err := agents.Tournament(t.Context(), provability.Options{MaxSteps: 1 << 16}); err != nil && !loeb.IsLimit(err) {
			t.Error(err)
		}
	})
}

func TestTheStoredAgentsPlay(t *testing.T) {
	if got := outcomes(t, fixture.Text(t, filepath.Join(fixture.Root(t), "testdata", "v1", "agents.txt"))); got != "CCCC DDDD CDCC DDCC" {
		t.Error("the tournament is", got)
	}
}
