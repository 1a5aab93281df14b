package answer

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// A System is simultaneous equations, solved.
type System struct {
	Equations  []provability.Equation
	Solutions  []*formula.Formula
	parameters []*formula.Formula
	// Theorem is the checked proof that the solutions are right.
	Theorem *loeb.Answer
}

// SolveSystem finds the fixed points of the equations, within the question's limits.
func SolveSystem(ctx context.Context, q Question, equations []provability.Equation) (*System, error) {
	variables := map[string]string{}
	for _, e := range equations {
		variables[skeleton(e.Variable)] = e.Variable
	}
	parameters := parametersOf(equations)
	for _, parameter := range parameters {
		if variable, isAlike := variables[skeleton(parameter.Name())]; isAlike {
			q.Notes.Doubt(fmt.Sprintf("%s has no equation, and is another atom than %s", parameter, formula.Atom(variable)))
		}
	}
	if err := q.Notes.Refusal(); err != nil {
		return nil, err
	}
	solutions, theorem, err := provability.FixedPoints(ctx, equations, provability.Options{MaxSteps: q.MaxSteps})
	if err != nil {
		return nil, err
	}
	return &System{Equations: equations, Solutions: solutions, parameters: parameters, Theorem: theorem}, nil
}

// parametersOf lists the atoms that have no equation.
func parametersOf(equations []provability.Equation) []*formula.Formula {
	return slices.DeleteFunc(AtomsOf(AsOneFormula(equations)), func(atom *formula.Formula) bool {
		return slices.ContainsFunc(equations, func(e provability.Equation) bool { return e.Variable == atom.Name() })
	})
}

// Claim goes after the solutions. It names the parameters, as one of them may be a slip.
func (s *System) Claim(style Style) string {
	if len(s.parameters) == 0 {
		return "These solve the equations."
	}
	return "These solve the equations, in terms of " + style.Atoms(s.parameters) + "."
}

// Evidence goes before the theorem, and says how it was proved.
func (s *System) Evidence() string { return provedBy(s.Theorem) }

// AsOneFormula is the conjunction of some equations.
func AsOneFormula(equations []provability.Equation) *formula.Formula {
	var all []*formula.Formula
	for _, e := range equations {
		all = append(all, e.Equivalence())
	}
	return formula.Conjunction(all...)
}
