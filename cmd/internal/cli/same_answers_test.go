package cli_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/semantics"
)

// These tests put the same seeded questions to the command and to the explorer's routes.

type question struct {
	formula, logic string
	random         *rand.Rand
}

// command is a command line that asks the question.
func (q question) command(name string, more ...string) []string {
	return append([]string{name, q.formula, "--logic", q.logic}, more...)
}

// request is a request that asks it.
func (q question) request(more fields) fields {
	body := fields{"formula": q.formula, "logic": q.logic}
	maps.Copy(body, more)
	return body
}

func eachQuestion(t *testing.T, ask func(*testing.T, question)) {
	withoutLayout(t)
	for _, logic := range semantics.Logics() {
		formulas := generate.NewRandom(13, 9, 2, logic)
		for i := range int64(8) {
			q := question{formula: formulas.At(i).String(), logic: logic.String(), random: rand.New(rand.NewPCG(uint64(logic), uint64(i)))}
			t.Run(fmt.Sprint(logic, i), func(t *testing.T) { ask(t, q) })
		}
	}
}

func same(t *testing.T, what string, command, page any) {
	t.Helper()
	if !reflect.DeepEqual(command, page) {
		t.Errorf("%s: the command has\n%v\nbut the page has\n%v", what, command, page)
	}
}

// says checks that the command prints each of the page's sentences, whatever the spacing.
func says(t *testing.T, text string, sentences ...string) {
	t.Helper()
	squeezed := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	for _, sentence := range sentences {
		if !strings.Contains(squeezed(text), squeezed(sentence)) {
			t.Errorf("the page says %q, but the command says\n%s", sentence, text)
		}
	}
}

func inUnicode(texts ...string) []string {
	respelt := []string{}
	for _, text := range texts {
		respelt = append(respelt, formula.MustParse(text).Text(formula.Unicode))
	}
	return respelt
}

func parsedModel(t *testing.T, text string) *semantics.Model {
	t.Helper()
	m, err := semantics.ParseModel(text)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestTheSameReading(t *testing.T) {
	eachQuestion(t, func(t *testing.T, q question) {
		page := shown[struct{ Echo string }](t, "parse", q.request(nil))
		same(t, "the echo", printed(t, q.command("fmt", "--to", "unicode")...), page.Echo+"\n")
	})
}

func TestTheSameVerdict(t *testing.T) {
	eachQuestion(t, func(t *testing.T, q question) {
		page := shown[struct {
			Verdict, Agreement, Heading, Model string
			Engines                            [][2]string
		}](t, "ask", q.request(nil))
		command := printedJSON[struct {
			Verdict      string
			Countermodel *semantics.Model
		}](t, q.command("check")...)
		same(t, "the verdict", command.Verdict, page.Verdict)
		same(t, "the number of engines", 4, len(page.Engines))
		text := printed(t, q.command("check")...)
		for _, engine := range page.Engines {
			says(t, text, page.Agreement, engine[0]+" "+engine[1])
		}
		if command.Countermodel != nil {
			says(t, text, page.Heading)
			same(t, "the countermodel", command.Countermodel.Typed(), page.Model)
			same(t, "the picture", written(t, ".dot", q.command("check")...), shown[string](t, "ask", q.request(fields{"download": "dot"})))
		}
	})
}

func TestTheSameVerdictUnderPremises(t *testing.T) {
	eachQuestion(t, func(t *testing.T, q question) {
		const global = "p -> <>q, []p | q"
		page := shown[struct{ Verdict, Premises, Model string }](t, "ask", q.request(fields{"global": global}))
		arguments := q.command("check", "--global", global)
		command := printedJSON[struct {
			Verdict      string
			Global       []string
			Countermodel *semantics.Model
		}](t, arguments...)
		same(t, "the verdict", command.Verdict, page.Verdict)
		same(t, "the premises", "Γ holds at every world: "+strings.Join(inUnicode(command.Global...), ", "), page.Premises)
		if command.Countermodel != nil {
			same(t, "the countermodel", command.Countermodel.Typed(), page.Model)
		}
	})
}

func TestTheSameCube(t *testing.T) {
	withoutLayout(t)
	type row struct{ Logic, Verdict string }
	for _, text := range []string{"<>[]p -> []<>p", "[]([]p -> p)", "p", "[]p -> <>p"} {
		page := shown[struct {
			Summary string
			Logics  []row
		}](t, "cube", fields{"formula": text})
		arguments := []string{"check", text, "--logic", "all"}
		same(t, "the verdicts", printedJSON[struct{ Logics []row }](t, arguments...).Logics, page.Logics)
		says(t, printed(t, arguments...), page.Summary)
		same(t, "the picture", written(t, ".dot", arguments...), shown[string](t, "cube", fields{"formula": text, "download": "dot"}))
	}
}

type sequentTree struct {
	Rule, Sequent string
	Premises      []sequentTree
}

func (s sequentTree) sequents() []string {
	all := []string{s.Sequent}
	for _, premise := range s.Premises {
		all = append(all, premise.sequents()...)
	}
	return all
}

func TestTheSameProof(t *testing.T) {
	eachQuestion(t, func(t *testing.T, q question) {
		arguments := q.command("prove", "--proof", "sequent")
		same(t, "the tree", written(t, ".dot", arguments...), shown[string](t, "proof", q.request(fields{"download": "dot", "tree": true})))
		page := shown[struct {
			Heading string
			Tree    sequentTree
		}](t, "proof", q.request(nil))
		text := printed(t, arguments...)
		name, isProof := strings.CutSuffix(page.Heading, ", replayed by the checker")
		same(t, "whether it is a theorem", strings.HasPrefix(text, q.logic+" ⊢"), isProof)
		if isProof {
			says(t, text, append(page.Tree.sequents(), name)...)
		}
	})
}

type worldLink struct {
	Number     int
	Name, Note string
}

type canonicalPage struct {
	Summary     []string
	Subformulas []struct{ Text string }
	Worlds      []worldLink
	Detail      struct {
		List            []string
		Rule            string
		Sees, Witnesses []worldLink
		SeesCount       int
	}
	Lindenbaum struct {
		Chosen, Next []string
		Refusal      string
		World        *worldLink
	}
}

func TestTheSameCanonicalModel(t *testing.T) {
	eachQuestion(t, func(t *testing.T, q question) {
		worlds := printedJSON[struct {
			Count int `json:"world_count"`
		}](t, q.command("canonical", "--count")...).Count
		w := q.random.IntN(worlds)
		arguments := q.command("canonical", "--world", strconv.Itoa(w), "--generated", strconv.Itoa(w), "--quotient")
		request := fields{"world": w, "generated": w, "quotient": true}
		page := shown[canonicalPage](t, "canonical", q.request(request))
		command := printedJSON[struct {
			Model struct{ Worlds []struct{ ID string } }
			World struct {
				List, Sees []string
				Witnesses  []struct{ Box, World string }
			}
		}](t, arguments...)

		text := written(t, ".txt", arguments...)
		says(t, text, append(page.Summary, page.Detail.Rule, "its own quotient")...)
		same(t, "the number of worlds", len(command.Model.Worlds), len(page.Worlds))
		for i, world := range page.Worlds {
			same(t, "a world", textwidth.Subscript(command.Model.Worlds[i].ID), world.Name)
		}
		same(t, "the list", inUnicode(command.World.List...), page.Detail.List)
		same(t, "how many it sees", len(command.World.Sees), page.Detail.SeesCount)
		for i, seen := range page.Detail.Sees {
			same(t, "what it sees", command.World.Sees[i], fmt.Sprint("w", seen.Number))
			says(t, text, seen.Note)
		}
		same(t, "the number of witnesses", len(command.World.Witnesses), len(page.Detail.Witnesses))
		for i, witness := range command.World.Witnesses {
			same(t, "a witness", witness.World, fmt.Sprint("w", page.Detail.Witnesses[i].Number))
			same(t, "its box", inUnicode("~" + witness.Box)[0], page.Detail.Witnesses[i].Note)
		}
		if len(page.Worlds) <= 40 {
			request["download"] = "dot"
			same(t, "the picture", written(t, ".dot", arguments...), shown[string](t, "canonical", q.request(request)))
		}
	})
}

// The page is given random choices, and each is turned round if it is refused.
func TestTheSameLindenbaumConstruction(t *testing.T) {
	type extension struct {
		Consistent bool
		World      string
	}
	refusals := 0
	eachQuestion(t, func(t *testing.T, q question) {
		extend := func(list []string) extension {
			arguments := q.command("canonical", "--count", "--extend", strings.Join(list, ", "))
			return printedJSON[struct{ Extension extension }](t, arguments...).Extension
		}
		choices := ""
		built := shown[canonicalPage](t, "canonical", q.request(nil)).Lindenbaum
		for built.World == nil {
			pick := q.random.IntN(2) // Next has q first, and a choice of q is written 1
			tried := shown[canonicalPage](t, "canonical", q.request(fields{"choices": choices + strconv.Itoa(1-pick)})).Lindenbaum
			same(t, "whether a choice fits", extend(append(slices.Clone(built.Chosen), built.Next[pick])).Consistent, tried.Refusal == "")
			if tried.Refusal != "" {
				refusals++
				pick = 1 - pick
			}
			choices += strconv.Itoa(1 - pick)
			built = shown[canonicalPage](t, "canonical", q.request(fields{"choices": choices})).Lindenbaum
		}
		same(t, "the world", extend(built.Chosen).World, fmt.Sprint("w", built.World.Number))
	})
	if refusals == 0 {
		t.Error("no choice was refused")
	}
}

func TestTheSameFrames(t *testing.T) {
	type listed struct {
		Valid bool
		Model string
	}
	eachQuestion(t, func(t *testing.T, q question) {
		rooted := q.random.IntN(3) > 0
		command := printedJSON[struct {
			Count      int
			Frames     []*semantics.Model
			Validating []int
		}](t, "frames", "3", "--logic", q.logic, "--formula", q.formula, "--rooted="+strconv.FormatBool(rooted))
		const perPage = 16
		number := q.random.IntN((command.Count + perPage - 1) / perPage)
		request := fields{"size": 3, "rooted": rooted, "page": number}
		marked := shown[struct {
			Total  int
			Frames []listed
		}](t, "frames", q.request(request))
		request["formula"] = ""
		bare := shown[struct{ Frames []listed }](t, "frames", q.request(request))

		same(t, "the count", command.Count, marked.Total)
		same(t, "the size of the page", min(perPage, command.Count-number*perPage), len(bare.Frames))
		for i, frame := range bare.Frames {
			place := number*perPage + i
			same(t, "a mark", slices.Contains(command.Validating, place), marked.Frames[i].Valid)
			want := command.Frames[place]
			if !rooted { // only the page needs a root then
				root, _ := parsedModel(t, frame.Model).Root()
				want = want.WithRoot(root)
			}
			same(t, "a frame", want.Typed(), frame.Model)
		}
	})
}

// randomModel has up to three worlds, and a root half of the time.
func randomModel(random *rand.Rand, prefix string) string {
	var text strings.Builder
	worlds := 1 + random.IntN(3)
	for w := range worlds {
		fmt.Fprintf(&text, "%s%d: %s\n", prefix, w, []string{"", "", "p"}[random.IntN(3)])
		for x := range worlds {
			if random.IntN(5) == 0 {
				fmt.Fprintf(&text, "%s%d -> %[1]s%[3]d\n", prefix, w, x)
			}
		}
	}
	if random.IntN(2) == 0 {
		fmt.Fprintf(&text, "root %s%d\n", prefix, random.IntN(worlds))
	}
	return text.String()
}

func TestTheSameTruth(t *testing.T) {
	eachQuestion(t, func(t *testing.T, q question) {
		text := randomModel(q.random, "w")
		m := parsedModel(t, text)
		page := shown[struct {
			Truth        []struct{ Values []bool }
			Broken       string
			Countermodel bool
		}](t, "model", q.request(fields{"model": text}))
		command := printedJSON[struct {
			TrueAt []string `json:"true_at"`
			Logics []string
		}](t, "eval", saved(t, "model.txt", text), q.formula, "--logic", q.logic)

		for w, value := range page.Truth[len(page.Truth)-1].Values {
			same(t, "the truth at "+m.Name(w), slices.Contains(command.TrueAt, m.Name(w)), value)
		}
		fits := slices.Contains(command.Logics, q.logic)
		root, rooted := m.Root()
		same(t, "whether the frame is the logic's", fits, page.Broken == "")
		same(t, "whether it is a countermodel", fits && rooted && !slices.Contains(command.TrueAt, m.Name(root)), page.Countermodel)
	})
}

func TestTheSameBisimulation(t *testing.T) {
	withoutLayout(t)
	random := rand.New(rand.NewPCG(13, 13))
	models := [][2]string{{"a: p\nb:\n", "x:\ny: p\n"}}
	for range 120 {
		models = append(models, [2]string{randomModel(random, "a"), randomModel(random, "x")})
	}
	summaries := map[string]bool{}
	for _, pair := range models {
		arguments := []string{"bisim", saved(t, "M.txt", pair[0]), saved(t, "N.txt", pair[1]), "--logic", "K"}
		request := fields{"model": pair[0], "other": pair[1], "logic": "K"}
		page := shown[struct {
			Bisimilar       bool
			Summary, Detail string
			Pairs           []string
		}](t, "bisim", request)
		command := printedJSON[struct {
			Bisimilar      bool
			Distinguishing string
			Pairs          [][2]string
		}](t, arguments...)

		summaries[page.Summary] = true
		same(t, "the verdict", command.Bisimilar, page.Bisimilar)
		says(t, printed(t, arguments...), page.Summary)
		pairs := []string{}
		for _, related := range command.Pairs {
			pairs = append(pairs, textwidth.Subscript(related[0])+" ≈ "+textwidth.Subscript(related[1]))
		}
		same(t, "the pairs", pairs, page.Pairs)
		if command.Distinguishing != "" {
			distinguishing, _, _ := strings.Cut(page.Detail, " is true at ")
			same(t, "the formula", inUnicode(command.Distinguishing)[0], distinguishing)
		}
		request["download"] = "dot"
		same(t, "the picture", written(t, ".dot", arguments...), shown[string](t, "bisim", request))
	}
	if len(summaries) != 4 {
		t.Errorf("not every kind of answer came up: %v", summaries)
	}
}

func TestTheSameNotes(t *testing.T) {
	withoutLayout(t)
	type noted struct{ Notes []string }
	const text, model = "T & <>Snow", "a -> b\nb: snow\n"
	command := printedJSON[noted](t, "eval", saved(t, "model.txt", model), text).Notes
	same(t, "the number of notes", 2, len(command))
	request := fields{"formula": text, "model": model}
	same(t, "the notes", command, decoded[noted](t, posted(t.Context(), "model", request)).Notes)
	same(t, "those under the input", command[:1], shown[noted](t, "parse", request).Notes)
	same(t, "those beside the model", command[1:], shown[noted](t, "model", request).Notes)
}

type readingPage struct {
	Formula, Says, NormalForm, Heights string
	Provable, AlwaysTrue               bool
	Standing                           []string
	Rungs                              []struct {
		Heights string
		Holds   bool
	}
}

type arithmeticPage struct {
	Refusal    string
	Reading    *readingPage
	FixedPoint *struct {
		Variable, Claim, Evidence, Equivalence, Theorem string
		Variables                                       []string
		Solution                                        *readingPage
		Unguarded                                       *struct{ Before, Variable, After string }
	}
}

func TestTheSameArithmetic(t *testing.T) {
	random := generate.NewRandom(13, 9, 2, semantics.GL)
	constants := map[string]*formula.Formula{"p": formula.MustParse("[][]false"), "q": formula.MustParse("[][][][][][][]false")}
	for i := range int64(24) {
		f := random.At(i)
		if i%2 == 0 {
			f = formula.Substitute(f, constants)
		}
		page := shown[arithmeticPage](t, "arithmetic", fields{"formula": f.String()}).Reading
		sentences := slices.Concat([]string{page.Formula, page.Says}, page.Standing, []string{page.NormalForm, page.Heights})
		same(t, "the text", strings.Fields(printed(t, "explain", f.String())), strings.Fields(strings.Join(sentences, " ")))
		command := printedJSON[struct {
			Provable   bool
			AlwaysTrue bool `json:"always_true"`
		}](t, "explain", f.String())
		same(t, "the standing", []bool{command.Provable, command.AlwaysTrue}, []bool{page.Provable, page.AlwaysTrue})
		same(t, "whether it has a diagram", i%2 == 0 || page.Heights != "", len(page.Rungs) > 0)
		for _, rung := range page.Rungs {
			height, _ := strconv.Atoi(strings.Fields(rung.Heights)[0])
			atHeight := fmt.Sprintf("%[1]s[]false & ~%[1]sfalse -> (%s)", strings.Repeat("[]", height), f)
			same(t, "the truth at height "+rung.Heights, strings.HasPrefix(printed(t, "prove", atHeight), "GL ⊢"), rung.Holds)
		}
	}
	other := shown[arithmeticPage](t, "arithmetic", fields{"formula": "[]p", "logic": "S4"})
	if other.Reading != nil || other.FixedPoint != nil || !strings.HasSuffix(other.Refusal, "GL only, not S4") {
		t.Errorf("in S4 the page has %+v", other)
	}
}

func TestTheSameFixedPoint(t *testing.T) {
	texts := []string{"p = ~[]p", "x := []x -> q", "p <-> []~p", "[]q & ~[]r", "q <-> [](q & p)", "p <-> ~p"}
	random := generate.NewRandom(13, 9, 2, semantics.GL)
	for i := range int64(16) {
		texts = append(texts, random.At(i).String())
	}
	solved, refused := 0, 0
	for _, text := range texts {
		offered := shown[arithmeticPage](t, "arithmetic", fields{"formula": text}).FixedPoint
		if offered == nil {
			continue
		}
		for _, variable := range offered.Variables {
			page := shown[arithmeticPage](t, "arithmetic", fields{"formula": text, "variable": variable}).FixedPoint
			command := run(t.Context(), "fixpoint", text, "--var", variable)
			if at := page.Unguarded; at != nil {
				refused++
				says(t, command.stderr, at.Variable+" occurs outside every box", formula.MustParse(at.Before+at.Variable+at.After).String())
				continue
			}
			solved++
			sentences := []string{page.Solution.Formula, page.Claim, page.Evidence, page.Equivalence}
			same(t, "the text", strings.Fields(command.stdout), strings.Fields(strings.Join(sentences, " ")))
			same(t, "the linked theorem", page.Equivalence, "GL ⊢ "+page.Theorem)
		}
	}
	if solved == 0 || refused == 0 {
		t.Errorf("%d were solved and %d refused", solved, refused)
	}
}
