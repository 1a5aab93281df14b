package semantics_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/logics"
	"github.com/loeb-logic/loeb/semantics"
)

// Every engine and every checker reads the table of logics, so they would all
// agree on a mistake in it. These tests hold it against the textbook.

type textbookLogic struct {
	name       string
	conditions string // of its finite frames
	axioms     []string
}

func textbookLogics() []textbookLogic {
	return []textbookLogic{
		{"GL", "transitive, irreflexive", []string{"□(□p → p) → □p"}},
		{"K", "", nil},
		{"KD", "serial", []string{"□p → ◇p"}},
		{"T", "reflexive", []string{"□p → p"}},
		{"K4", "transitive", []string{"□p → □□p"}},
		{"S4", "transitive, reflexive", []string{"□p → p", "□p → □□p"}},
		{"B", "reflexive, symmetric", []string{"□p → p", "p → □◇p"}},
		{"S5", "transitive, reflexive, symmetric", []string{"□p → p", "◇p → □◇p"}},
		{"Grz", "transitive, reflexive, antisymmetric", []string{"□(□(p → □p) → p) → p"}},
		{"KB", "symmetric", []string{"p → □◇p"}},
		{"KDB", "serial, symmetric", []string{"□p → ◇p", "p → □◇p"}},
		{"KD4", "transitive, serial", []string{"□p → ◇p", "□p → □□p"}},
		{"KB4", "transitive, symmetric", []string{"p → □◇p", "□p → □□p"}},
		{"K5", "Euclidean", []string{"◇p → □◇p"}},
		{"KD5", "serial, Euclidean", []string{"□p → ◇p", "◇p → □◇p"}},
		{"K45", "transitive, Euclidean", []string{"□p → □□p", "◇p → □◇p"}},
		{"KD45", "transitive, serial, Euclidean", []string{"□p → ◇p", "□p → □□p", "◇p → □◇p"}},
	}
}

func (r matrix) meets(conditions string) bool {
	definitions := map[string]func() bool{
		"transitive": r.transitive, "reflexive": r.reflexive, "irreflexive": r.irreflexive,
		"serial": r.serial, "symmetric": r.symmetric, "antisymmetric": r.antisymmetric, "Euclidean": r.euclidean,
	}
	for name := range strings.SplitSeq(conditions, ", ") {
		if name != "" && !definitions[name]() {
			return false
		}
	}
	return true
}

// everyValuation lists the valuations of p on n worlds.
func everyValuation(n int) []semantics.Valuation {
	all := []semantics.Valuation{{"p": nil}}
	for w := range n {
		for _, v := range all {
			all = append(all, semantics.Valuation{"p": append(slices.Clone(v["p"]), w)})
		}
	}
	return all
}

// validates reports whether formulas in p are true at every world, under every valuation.
func (r matrix) validates(formulas []*formula.Formula) bool {
	all := formula.Conjunction(formulas...)
	for _, v := range everyValuation(len(r)) {
		for w := range r {
			if !r.forces(v, w, all) {
				return false
			}
		}
	}
	return true
}

func TestTheLogicsAreTheTextbooks(t *testing.T) {
	textbook := textbookLogics()
	if len(semantics.Logics()) != len(textbook) {
		t.Fatalf("the textbook has %d logics", len(textbook))
	}
	for i, want := range textbook {
		var logic semantics.Logic
		if err := logic.UnmarshalText([]byte(want.name)); err != nil || logic != semantics.Logics()[i] {
			t.Fatalf("%s is read as %s, %v", want.name, logic, err)
		}
		isAxiom := func(f *formula.Formula, text string) bool { return formula.Equal(f, formula.MustParse(text)) }
		if logic.Conditions().String() != want.conditions || !slices.EqualFunc(logic.Axioms(), want.axioms, isAxiom) {
			t.Errorf("%s has the axioms %v, and frames that are %s", logic, logic.Axioms(), logic.Conditions())
		}
		if logic.Requires(semantics.Transitive|semantics.Reflexive) != strings.HasPrefix(want.conditions, "transitive, reflexive") {
			t.Errorf("%s is wrong about whether it requires two conditions", logic)
		}
	}
}

func TestEachConstantNamesItsRow(t *testing.T) {
	for value, logic := range []semantics.Logic{
		semantics.GL, semantics.K, semantics.KD, semantics.T, semantics.K4, semantics.S4, semantics.B, semantics.S5, semantics.Grz,
		semantics.KB, semantics.KDB, semantics.KD4, semantics.KB4, semantics.K5, semantics.KD5, semantics.K45, semantics.KD45,
	} {
		if int(logic) != value || logic.String() != textbookLogics()[value].name {
			t.Errorf("the constant %d is %s", value, logic)
		}
	}
	ipc, err := semantics.ParseLogic("IPC")
	if err != nil || ipc != semantics.IPC || ipc.Conditions() != semantics.Grz.Conditions() || ipc.Axioms() != nil {
		t.Errorf("IPC is %s, on frames that are %s: %v", ipc, ipc.Conditions(), err)
	}
	if beyond := semantics.IPC + 1; beyond.String() != "GL" {
		t.Errorf("a value past the last is %s", beyond)
	}
	if _, err := semantics.ParseLogic("S4.3"); err == nil || !strings.HasSuffix(err.Error(), "K45, KD45 or IPC") {
		t.Errorf("got %v", err)
	}
}

// A logic implies a condition exactly if each of its frames of up to three worlds meets it.
// Names such as KT5 and KDB4 are read by what their conditions imply.
func TestWhatEachListOfConditionsImplies(t *testing.T) {
	ofTheCube := map[logics.Condition]func(matrix) bool{
		logics.Serial: matrix.serial, logics.Reflexive: matrix.reflexive, logics.Symmetric: matrix.symmetric,
		logics.Transitive: matrix.transitive, logics.Euclidean: matrix.euclidean,
	}
	var kinds []logics.Condition // what each relation meets
	for _, edges := range everyRelation() {
		var met logics.Condition
		for c, meets := range ofTheCube {
			if meets(closureOf(edges, 0)) {
				met |= c
			}
		}
		kinds = append(kinds, met)
	}
	all := slices.Max(kinds)
	for given := range all + 1 {
		if !all.Includes(given) {
			continue
		}
		want := all
		for _, met := range kinds {
			if met&given == given {
				want &= met
			}
		}
		if given.Implied() != want {
			t.Errorf("%s implies %s, not %s", semantics.Condition(given), semantics.Condition(want), semantics.Condition(given.Implied()))
		}
	}
}

func TestAModelGoesBackToGrzWithNothingMoreThanItsLoops(t *testing.T) {
	for _, edges := range everyRelation() {
		m := semantics.NewModel(semantics.NewFrame(edges, 0), semantics.Valuation{"p": {0}})
		back := semantics.Grz.TranslateBack(m)
		if isClosed := back.Frame().Closure() != 0; isClosed == closureOf(edges, 0).reflexive() || len(back.Atoms(0)) != 1 {
			t.Fatalf("%sgoes back to\n%s", m.Typed(), back.Typed())
		}
	}
}

func TestWhatEachLogicImplies(t *testing.T) {
	relations := everyRelation()
	for _, logic := range semantics.Logics() {
		for _, c := range []semantics.Condition{
			semantics.Serial, semantics.Reflexive, semantics.Symmetric, semantics.Transitive, semantics.Euclidean, semantics.Irreflexive,
		} {
			escapes := func(edges [][]int) bool {
				r := closureOf(edges, 0)
				return r.meets(logic.Conditions().String()) && !r.meets(c.String())
			}
			if logic.Implies(c) == slices.ContainsFunc(relations, escapes) {
				t.Errorf("%s implies that a frame is %s: %t", logic, c, logic.Implies(c))
			}
		}
	}
}

// On every frame of up to three worlds, a logic's axioms are valid exactly if its conditions are met.
func TestAxiomsCorrespondToFrameConditions(t *testing.T) {
	relations := everyRelation()
	for i, logic := range semantics.Logics() {
		axioms, conditions := logic.Axioms(), textbookLogics()[i].conditions
		for _, edges := range relations {
			r, frame := closureOf(edges, 0), semantics.NewFrame(edges, 0)
			valid := r.validates(axioms)
			if r.meets(conditions) != valid || (frame.Check(logic) == nil) != valid || slices.Contains(frame.Logics(), logic) != valid {
				t.Fatalf("the axioms of %s are valid on %v: %t, but its check gives %v", logic, edges, valid, frame.Check(logic))
			}
		}
	}
}

// A formula is true in a partial order where its translation is true in the strict order.
func TestTheTranslationOfGrzKeepsTruth(t *testing.T) {
	source := generate.NewRandom(5, 8, 1, semantics.K)
	formulas := []*formula.Formula{formula.MustParse("□p"), formula.MustParse("◇p"), formula.MustParse("⊡◇¬⊡p")}
	for i := range int64(12) {
		formulas = append(formulas, source.Plain(i))
	}
	for _, edges := range everyRelation() {
		strict, order := closureOf(edges, 0), closureOf(edges, semantics.Reflexive)
		if !strict.transitive() || !strict.irreflexive() {
			continue
		}
		back := semantics.Grz.TranslateBack(semantics.NewModel(semantics.NewFrame(edges, 0), nil))
		if back.Frame().Closure() != semantics.Reflexive || !slices.Equal(back.Frame().Successors(0), order.successors(0)) {
			t.Fatalf("%v comes back as\n%s", edges, back.Typed())
		}
		for _, f := range formulas {
			translation, _ := semantics.Grz.Translate(f)
			for _, v := range everyValuation(len(edges)) {
				if strict.forces(v, 0, translation) != order.forces(v, 0, f) {
					t.Fatalf("%s and %s differ on %v under %v", f, translation, edges, v)
				}
			}
		}
	}
}

func TestOnlyGrzIsTranslatedAmongTheModalLogics(t *testing.T) {
	f := formula.MustParse("□p")
	m := semantics.NewModel(semantics.NewFrame([][]int{{}}, 0), nil)
	for _, logic := range semantics.Logics() {
		isGrz, want := logic == semantics.Grz, logic
		if isGrz {
			want = semantics.GL
		}
		translation, decidedIn := logic.Translate(f)
		if decidedIn != want || logic.DecidedIn() != want || (translation != f) != isGrz || (logic.TranslateBack(m) != m) != isGrz {
			t.Errorf("%s decides %s in %s", logic, translation, decidedIn)
		}
		if logic.Modal(f) != f {
			t.Errorf("%s has another modal formula for %s", logic, f)
		}
		if logic.TranslateBack(nil) != nil {
			t.Errorf("%s makes a model from none", logic)
		}
	}
}
