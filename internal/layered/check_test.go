package layered_test

import (
	"context"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/layered"
	"github.com/loeb-logic/loeb/internal/saturation"
	"github.com/loeb-logic/loeb/proof/lemma" //nolint:depguard // it says which formulas have a countermodel
	"github.com/loeb-logic/loeb/semantics"
)

// claim reads layers that ";" parts. Each is "PROMISES | ASKS | CLAUSES", as JSON's lists, and then its Sees if that is not 1.
func claim(t *testing.T, logic semantics.Logic, goal, layers string) layered.Claim {
	t.Helper()
	m := new(layered.Model)
	for text := range strings.FieldsFuncSeq(layers, func(r rune) bool { return r == ';' }) {
		parts := append(strings.Split(text, "|"), "1")
		var layer layered.Layer
		data := `{"promises":[` + parts[0] + `],"asks":[` + parts[1] + `],"clauses":[` + parts[2] + `],"sees":` + parts[3] + "}"
		if err := json.Unmarshal([]byte(data), &layer); err != nil {
			t.Fatal(data, err)
		}
		m.Layers = append(m.Layers, layer)
	}
	var global *formula.Formula
	if premise, rest, found := strings.Cut(goal, " gives "); found {
		global, goal = formula.MustParse(premise), rest
	}
	c, err := layered.NewClaim(m, formula.MustParse(goal), global, logic)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

const (
	demanded  = "which is demanded of it"
	resolvent = "which is a resolvent on"
	unordered = "does not have the layer's variables in falling order"
)

// Each forgery refutes a theorem, and is wrong in one thing.
func TestForgedLayers(t *testing.T) {
	const k, kd, reflexive, k4 = semantics.K, semantics.KD, semantics.T, semantics.K4
	const (
		identity = "p -> p"     // 1 is p
		boxTrue  = "[]true"     // 1 is true
		boxed    = "[]p -> []p" // 1 is p, and 2 is □p
		asksForP = "[-3,1],[2,1],[-2,1] | [2,1],[-2,1] | ;"
	)
	for _, c := range []struct {
		name          string
		logic         semantics.Logic
		goal, layers  string
		layer, reason string
	}{
		{"no layer", k, identity, "", "", "has no layer"},
		{"no promise of the root's literal", k, identity, " | | ", "0", demanded},
		{"the root's literal may be false", k, "true", "[-1,2] | | [-2]", "0", demanded},
		{"no root", k, identity, " | | []", "0", "leaves no root"},
		{"a false constant", k, "true", "[-1,1] | | ", "0", demanded},
		{"an operand is left out", k, identity, "[-2,1],[1,1] | | ", "0", demanded},
		{"an atom has both values", k, identity, "[-2,1],[1,1],[-1,1] | | ", "0", demanded},
		{"the clauses have no solution", k, identity, "[-2,1],[1,2],[-1,3] | | [2],[3],[-3,-2]", "0", resolvent + " 3"},
		{"nor have these", k, "true", "[-1,3] | | [3],[-3]", "0", resolvent + " 3"},
		{"a resolvent is hidden by the order", k, identity, "[-2,1],[1,2],[-1,3] | | [3],[-2,-3],[2]", "0", unordered},
		{"a variable twice", k, "true", "[-1,2] | | [2,2],[-2]", "0", unordered},
		{"a clause denies Always", k, "true", "[-1,1] | | [-1]", "0", unordered},
		{"a clause has no such variable", k, "true", "[-1,1] | | [4]", "0", unordered},
		{"a promise has no such variable", k, "true", "[-1,4] | | ", "0", "no variable 4"},
		{"a promise has a negative one", k, "true", "[-1,-1] | | ", "0", "no variable -1"},
		{"an ask has no such variable", k, boxTrue, "[-2,1] | [-2,0] | ; | | ", "0", "no variable 0"},
		{"sees is none", k, boxTrue, "[-2,1] | [-2,1] | | -1; | | []", "0", "no variable -1"},
		{"no such subformula", k, "true", "[2,1] | | ", "0", "no subformula 2"},
		{"a diamond asks for nothing", k, boxTrue, "[-2,1] | | ", "0", demanded},
		{"nor is it its own witness", reflexive, boxTrue, "[-2,1] | | ", "0", demanded},
		{"it is its own witness in K", k, "[]p -> []p", "[-3,1],[2,1],[-2,1],[-1,1] | | ", "0", demanded},
		{"the last layer asks", k, boxTrue, "[-2,1] | [-2,1] | ", "0", "but is the last"},
		{"an ask is no box", k, "true", "[-1,1] | [-1,1] | ; | | ", "0", "which is no box"},
		{"the witness lacks the body", k, boxTrue, "[-2,1] | [-2,1] | ; | | ", "1", demanded},
		{"the witness is forbidden", k, boxTrue, "[-2,1] | [-2,1] | ; | | [-2]", "0", demanded},
		{"a world with a witness sees nothing", k, boxTrue, "[-2,1] | [-2,1] | [-2] | 2; | | []", "0", demanded},
		{"the successor lacks a box's body", k, boxed, asksForP + "[-1,1] | | ", "1", demanded},
		{"or that of a box with no input", k, boxed, "[-3,1],[2,1],[-2,1] | [-2,1] | ; [-1,1] | | ", "1", demanded},
		{"a box does not set its input", k, boxed, "[-3,1],[2,1],[-2,1] | [2,2],[-2,1] | [-2]; [-1,1] | | [-2]", "0", demanded},
		{"a box and a diamond count as two diamonds", k, boxed, asksForP + "[1,2],[-1,3] | | ", "1", demanded},
		{"one diamond counts as two", k, "[](p -> p)", "[-3,1] | [-3,1] | ; [-2,2],[1,2],[-1,2] | | ", "1", demanded},
		{"a clause asserts an input", k, boxTrue, "[-2,1] | [-2,1] | ; | | [2]", "1", "must deny each"},
		{"a box is not passed on", k4, "[]p -> [][]p", "[-4,1],[2,1],[-3,1] | [-3,1] | ; [1,1],[-2,1] | [-2,1] | ; [-1,1] | | ", "1", demanded},
		{"a world does not see itself", reflexive, "[]p -> p", "[-3,1],[2,1],[-1,1] | | ", "0", demanded},
		{"the last world sees nothing", kd, "~[]false", "[-3,1],[2,1] | | ", "0", demanded},
		{"the first world sees nothing", kd, "~[]false", "[-3,1],[2,1] | | [-2] | 2; | | []", "0", demanded},
		{"a premise fails at the root", k, "p gives p", "[-1,1] | | ", "0", demanded},
		{"a premise fails further on", k, "p gives []p", "[-2,1],[1,1] | [-2,1] | ; [-1,1] | | ", "1", demanded},
	} {
		forged := claim(t, c.logic, c.goal, c.layers)
		err := forged.Check(t.Context())
		if err == nil || !strings.Contains(err.Error(), c.reason) || c.layer != "" && !strings.HasPrefix(err.Error(), "layer "+c.layer) {
			t.Errorf("%s: got %v", c.name, err)
		}
	}
}

func TestHonestLayers(t *testing.T) {
	for name, honest := range map[string]layered.Claim{
		"the highest variable":             claim(t, semantics.K, "p", "[-1,3] | | [3] | 3"),
		"a layer that is never reached":    claim(t, semantics.K, "p", "[-1,1] | | [-2] | 2; | | []"),
		"a box that no successor is given": claim(t, semantics.K, "p", "[-1,1] | | ; | | "),
		"a box's ask calls for no world":   claim(t, semantics.K, "~[]p", "[-3,1],[2,1] | [2,1] | [-2] | 2; | | []"),
		"a world is its own witness":       claim(t, semantics.T, "[]p", "[-2,1],[-1,1] | | ; | | "),
		"two diamonds that clash": claim(t, semantics.K, "[]p | []~p",
			"[-5,1],[-2,1],[-4,1] | [-2,1],[-4,1] | ; [-1,2],[-3,3],[1,3] | | "),
	} {
		if err := honest.Check(t.Context()); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestOnlySomeQuestionsHaveLayers(t *testing.T) {
	var fit []string
	for _, logic := range append(semantics.Logics(), semantics.IPC) {
		if _, err := layered.NewClaim(new(layered.Model), formula.MustParse("[]p"), nil, logic); err == nil {
			fit = append(fit, logic.String())
		}
	}
	if got := strings.Join(fit, " "); got != "GL K KD T K4 S4 Grz KD4" {
		t.Error(got)
	}
}

func TestACheckThatIsStoppedAcceptsNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := claim(t, semantics.K, "p", "[-1,1] | | ").Check(ctx); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

// The search reads the same demands as the checker. So what it finds is unfolded, and held against plain forcing.
func TestAModelInLayersIsACountermodel(t *testing.T) {
	for _, logic := range []semantics.Logic{semantics.GL, semantics.K, semantics.KD, semantics.T, semantics.K4, semantics.S4, semantics.KD4} {
		random := generate.NewRandom(19, 16, 2, logic)
		for i := range int64(150) {
			f := random.At(i)
			c, _ := layered.NewClaim(new(layered.Model), f, nil, logic)
			_, err := saturation.New(c).Continue(budget.NewMeter(t.Context(), "", 1<<20))
			if err != nil {
				// Only in the other logics can a countermodel need a loop.
				isComplete := logic == semantics.GL || !logic.Requires(semantics.Transitive)
				if found, _ := lemma.Prove(t.Context(), f, lemma.Options{Logic: logic}); isComplete && found.Countermodel != nil {
					t.Fatalf("%s, %s: %v", logic, f, err)
				}
				continue
			}
			whole, cut := c.Unfold(1000)
			if err := errors.Join(c.Check(t.Context()), whole.Refutes(t.Context(), f, logic)); err != nil || cut != nil {
				t.Fatalf("%s, %s: %v", logic, f, err)
			}
			// The search keeps no clause that another subsumes, and so few that can be spared.
			layer := &c.Layers[int(i)%len(c.Layers)]
			if len(layer.Clauses) > 0 {
				layer.Clauses = layer.Clauses[1:]
			}
			if damaged, _ := c.Unfold(1000); c.Check(t.Context()) == nil && damaged.Refutes(t.Context(), f, logic) != nil {
				t.Fatalf("%s, %s: it passes with a clause lost", logic, f)
			}
		}
	}
}

func TestAClauseSetFindsWhatAListWould(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 19))
	clause := func(oneIn int) (terms []layered.Term) {
		for variable := layered.Term(7); variable >= layered.FirstInput; variable-- {
			if random.IntN(oneIn) > 0 {
				terms = append(terms, variable*layered.Term(1-2*random.IntN(2)))
			}
		}
		return terms
	}
	for range 300 {
		set := layered.NewClauseSet(nil, 7)
		var list [][]layered.Term
		for range 8 {
			list = append(list, clause(2))
			set.Add(list[len(list)-1])
		}
		for _, query := range append(slices.Clone(list), clause(6), clause(6)) {
			isPart := func(c []layered.Term) bool {
				return !slices.ContainsFunc(c, func(t layered.Term) bool { return !slices.Contains(query, t) })
			}
			isProperPart := func(c []layered.Term) bool { return isPart(c) && len(c) < len(query) }
			if set.Implies(query) != slices.ContainsFunc(list, isPart) || set.HasProperPart(query) != slices.ContainsFunc(list, isProperPart) {
				t.Fatalf("%v in %v", query, list)
			}
		}
	}
}
