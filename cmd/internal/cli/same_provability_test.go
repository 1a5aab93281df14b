package cli_test

import (
	"path/filepath"
	"testing"

	"github.com/loeb-logic/loeb/internal/fixture"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

func TestTheSameInterpolant(t *testing.T) {
	withoutLayout(t)
	random := generate.NewRandom(13, 12, 3, semantics.K)
	for i := range int64(24) {
		f := "q & (" + random.At(i).String() + ") -> " + []string{"q | s", "(" + random.At(i).String() + ")", "[]s"}[i%3]
		request, arguments := fields{"formula": f, "logic": "K"}, []string{"interpolate", f, "--logic", "K"}
		if i%4 == 0 {
			request["forget"], request["weakest"] = "q", true
			arguments = append(arguments, "--forget", "q", "--weakest")
		}
		page := shown[struct {
			Interpolant, Claim, Evidence, Caveat, Refuted string
			Theorems                                      []struct{ Statement string }
		}](t, "interpolant", request)
		same(t, "whether there is one", page.Interpolant != "", page.Refuted == "")
		text := printed(t, arguments...)
		says(t, text, page.Interpolant+" "+page.Claim, page.Evidence, page.Caveat, page.Refuted)
		for _, theorem := range page.Theorems {
			says(t, text, theorem.Statement)
		}
	}
}

func TestTheSameSystem(t *testing.T) {
	const equations = "a = []b -> q, b = ~[]a"
	page := shown[struct {
		System struct {
			Solutions []struct{ Typed string }
			Claim     string
		}
	}](t, "arithmetic", fields{"formula": equations}).System
	command := printedJSON[struct {
		FixedPoints map[string]string `json:"fixed_points"`
	}](t, "fixpoint", equations).FixedPoints
	same(t, "the solutions", inUnicode(command["a"], command["b"]), []string{page.Solutions[0].Typed, page.Solutions[1].Typed})
	says(t, printed(t, "fixpoint", equations), page.Claim)
}

func TestTheSameMatch(t *testing.T) {
	file := filepath.Join(fixture.Root(t), "testdata", "v1", "agents.txt")
	command := printedJSON[struct {
		Agents     []string
		Cooperates map[string]map[string]bool
	}](t, "agents", file)
	same(t, "the number of agents", 4, len(command.Agents))
	for i, me := range command.Agents {
		for j, them := range command.Agents {
			page := shown[struct {
				Cooperates [][]bool
				Match      struct{ Outcome, Standing, Evidence string }
			}](t, "agents", fields{"agents": fixture.Text(t, file), "me": me, "them": them})
			same(t, me+" against "+them, command.Cooperates[me][them], page.Cooperates[i][j])
			says(t, printed(t, "agents", file, me, them), page.Match.Outcome, page.Match.Standing+" "+page.Match.Evidence)
		}
	}
}
