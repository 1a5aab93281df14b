package views

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// A solvedSystem is what the arithmetic view shows for simultaneous equations.
type solvedSystem struct {
	Equations []string `json:"equations"`
	Problem   string   `json:"problem,omitempty"`

	Solutions []systemSolution `json:"solutions,omitempty"`
	Claim     string           `json:"claim,omitempty"`
	Evidence  string           `json:"evidence,omitempty"`
	Theorem   *linkedTheorem   `json:"theorem,omitempty"`
}

type systemSolution struct {
	Variable string `json:"variable"`
	Formula  string `json:"formula"`
	Typed    string `json:"typed,omitempty"` // for a link
}

// system reads the formula as two or more equations. It returns none if it is something else.
func (r *request) system() ([]provability.Equation, error) {
	equations, err := answer.ReadSystem(r.Formula, &r.notes)
	if err == nil && answer.AsOneFormula(equations).Size() > maxSymbols {
		return nil, fmt.Errorf("the equations have more than %d symbols; the loeb command takes larger ones", maxSymbols)
	}
	return equations, err
}

func spellEquations(equations []provability.Equation) (texts []string) {
	for _, e := range equations {
		texts = append(texts, style().Formula(e.Equivalence()))
	}
	return texts
}

func (r *request) solveSystem(ctx context.Context, equations []provability.Equation) *solvedSystem {
	out := &solvedSystem{Equations: spellEquations(equations)}
	system, err := answer.SolveSystem(ctx, r.questionAbout(nil), equations)
	if err != nil {
		out.Problem = forThePage(err.Error())
		return out
	}
	for i, solution := range system.Solutions {
		variable := formula.Atom(equations[i].Variable).String()
		out.Solutions = append(out.Solutions, systemSolution{Variable: variable, Formula: style().Formula(solution), Typed: linked(solution)})
	}
	out.Claim = system.Claim(style())
	out.Evidence = system.Evidence()
	out.Theorem = new(linkTheorem(system.Theorem))
	return out
}
