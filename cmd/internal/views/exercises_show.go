package views

import (
	"context"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// This file shapes the question of an exercise. Nothing in it may depend on the answer.

// maxExerciseWorlds is enough for the two largest models that a set can have.
const maxExerciseWorlds = 128

type shownExercise struct {
	Text      string          `json:"text"`
	Statement []statementPart `json:"statement"`
	Logic     semantics.Logic `json:"logic"`
	Atoms     []string        `json:"atoms"`
	// Closures are the logic's conditions whose edges may go without drawing.
	Closures []string `json:"closures"`

	// Models has the worlds of each, in the order of the figure's anchors.
	Models [][]shownWorld `json:"models,omitempty"`
	Figure *figure        `json:"figure,omitempty"`

	Choices []shownChoice `json:"choices,omitempty"`
	Lists   []shownList   `json:"lists,omitempty"`
}

type statementPart struct {
	Text      string `json:"text"`
	IsFormula bool   `json:"is_formula,omitempty"`
}

// A spelling has what an answer says, and what the page shows for it.
type spelling struct {
	Value string `json:"value"`
	Shown string `json:"shown"`
}

type shownWorld struct {
	spelling
	Description string `json:"description"`
}

type shownChoice struct {
	Sides [2]spelling `json:"sides"`
	Given string      `json:"given,omitempty"` // the value of one side
}

type shownList struct {
	spelling
	Members []string `json:"members"`
}

func (r *request) showExercise(ctx context.Context, e *exercise.Exercise) *shownExercise {
	out := &shownExercise{Text: e.Text, Logic: e.Logic, Atoms: atomNames(e.Formula), Closures: closuresOf(e.Logic)}
	if e.Global != nil {
		out.Atoms = atomNames(formula.And(e.Global, e.Formula))
	}
	for _, span := range e.Statement() {
		out.Statement = append(out.Statement, statementPart{Text: exercise.Prose{span}.String(), IsFormula: span.Formula != nil})
	}
	switch e.Kind {
	case exercise.Truth, exercise.Bisimulation:
		out.Models = append(out.Models, describeWorlds(e.Model))
		if e.Other != nil {
			out.Models = append(out.Models, describeWorlds(e.Other))
		}
		out.Figure = r.drawToFit(ctx, modelsOf(ctx, e), sideways)
	case exercise.Extend:
		out.Choices = showChoices(e)
	case exercise.Relation:
		out.Lists = showLists(e)
	default: // the student starts from nothing
	}
	return out
}

func atomNames(f *formula.Formula) []string {
	names := []string{}
	if f == nil {
		return names
	}
	for _, atom := range answer.AtomsOf(f) {
		names = append(names, atom.Name())
	}
	slices.Sort(names)
	return names
}

func closuresOf(logic semantics.Logic) []string {
	names := []string{}
	for _, condition := range []semantics.Condition{semantics.Transitive, semantics.Reflexive} {
		if logic.Conditions()&condition != 0 {
			names = append(names, condition.String())
		}
	}
	return names
}

// modelsOf draws in K, where no edge goes without saying, and with no formula, so that no world shows its value.
func modelsOf(ctx context.Context, e *exercise.Exercise) drawing {
	return func(o render.Options) (*render.Picture, error) {
		o.Logic = semantics.K
		o.MaxWorlds = maxExerciseWorlds
		if e.Other == nil {
			return render.Model(ctx, e.Model, nil, o)
		}
		return render.Bisimulation(render.Comparison{Models: [2]*semantics.Model{e.Model, e.Other}, Titles: [2]string{"M", "N"}}, o)
	}
}

func describeWorlds(m *semantics.Model) (worlds []shownWorld) {
	whole := answer.Style{Names: maxExerciseWorlds}
	for w := range m.Len() {
		atoms := "no atom"
		if len(m.Atoms(w)) > 0 {
			atoms = strings.Join(m.Atoms(w), ", ")
		}
		name := style().World(m, w)
		worlds = append(worlds, shownWorld{
			spelling:    spelling{Value: m.Name(w), Shown: name},
			Description: name + " has " + atoms + " and sees " + whole.Worlds(m, m.Frame().Successors(w)),
		})
	}
	return worlds
}

func showChoices(e *exercise.Exercise) (choices []shownChoice) {
	spell := func(f *formula.Formula) spelling { return spelling{Value: f.String(), Shown: style().Formula(f)} }
	for _, choice := range e.Choices() {
		shown := shownChoice{Sides: [2]spelling{spell(choice.Yes), spell(choice.No)}}
		if choice.Given != nil {
			shown.Given = choice.Given.String()
		}
		choices = append(choices, shown)
	}
	return choices
}

func showLists(e *exercise.Exercise) (lists []shownList) {
	for i, members := range e.Lists {
		name := exercise.ListName(i)
		list := shownList{spelling: spelling{Value: name, Shown: style().Name(name)}}
		for _, f := range members {
			list.Members = append(list.Members, style().Formula(f))
		}
		lists = append(lists, list)
	}
	return lists
}
