package problemfile

import (
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// smallModels lists the models of a logic on three worlds, with the one atom p.
func smallModels(logic semantics.Logic) (models []*semantics.Model) {
	for _, frame := range framesOnThreeWorlds() {
		if frame.Check(logic) != nil {
			continue
		}
		// The worlds can be renumbered, so p may as well hold at the first ones.
		for holding := range frame.Len() + 1 {
			models = append(models, semantics.NewModel(frame, semantics.Valuation{"p": []int{0, 1, 2}[:holding]}))
		}
	}
	return models
}

func holds(s Statement, m *semantics.Model, actual int) bool {
	for w := range m.Len() {
		if (s.Global || w == actual) && !m.Forces(w, s.Formula) {
			return false
		}
	}
	return true
}

// follows is consequence by its definition.
func follows(p *Problem, models []*semantics.Model) bool {
	for _, m := range models {
		for actual := range m.Len() {
			fails := func(s Statement) bool { return !holds(s, m, actual) }
			if !slices.ContainsFunc(p.Premises, fails) && slices.ContainsFunc(p.Conjectures, fails) {
				return false
			}
		}
	}
	return true
}

// The problems are so small that one which fails does so on three worlds, and so does its question.
func TestTheQuestionIsValidExactlyIfTheConjectureFollows(t *testing.T) {
	local := func(text string) Statement { return Statement{Formula: formula.MustParse(text)} }
	global := func(text string) Statement { return Statement{Formula: formula.MustParse(text), Global: true} }
	for _, logic := range semantics.Logics() {
		models := smallModels(logic)
		for _, c := range []struct{ premise, conjecture Statement }{
			{premise: global("p"), conjecture: local("[][]p")},
			{premise: global("p"), conjecture: local("[]<>p")},
			{premise: global("~p"), conjecture: global("~<>[]p | <>[]false")},
			{premise: local("p"), conjecture: local("[]p")},
			{premise: local("p"), conjecture: global("p")},
			{premise: local("p"), conjecture: global("p | ~p")},
			{premise: local("p & ~p"), conjecture: global("p")},
		} {
			p := &Problem{Premises: []Statement{c.premise}, Conjectures: []Statement{c.conjecture}}
			p.Modal = modalDepth(c.conjecture.Formula) > 0
			if f, global := p.UnderPremises(); global != nil {
				posed := &Problem{Premises: []Statement{{Formula: global, Global: true}}, Conjectures: []Statement{{Formula: f}}}
				if follows(posed, models) != follows(p, models) {
					t.Errorf("in %v, %+v asks %v under %v", logic, c, f, global)
				}
			}
			question, err := p.Question(logic)
			if err != nil {
				t.Fatal(err)
			}
			if valid := follows(&Problem{Conjectures: []Statement{{Formula: question}}}, models); valid != follows(p, models) {
				t.Errorf("in %v, %+v asks %v, whose validity is %t", logic, c, question, valid)
			}
		}
	}
}
