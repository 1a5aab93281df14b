package provability

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// An Equation is Variable ↔ Formula.
type Equation struct {
	Variable string
	Formula  *formula.Formula
}

// Equivalence is the equation as one formula.
func (e Equation) Equivalence() *formula.Formula {
	return formula.Iff(formula.Atom(e.Variable), e.Formula)
}

// FixedPoints solves simultaneous equations. It returns a formula for each variable, in which no
// variable occurs, and the checked proof that ⊡ of the equations is equivalent to ⊡ of those solutions.
// A variable may stand outside every box, as long as none depends on itself that way.
func FixedPoints(ctx context.Context, equations []Equation, o Options) ([]*formula.Formula, *loeb.Answer, error) {
	s, err := newSystem(equations)
	if err != nil {
		return nil, nil, err
	}
	solutions, err := s.solve(ctx, o)
	if err != nil {
		return nil, nil, err
	}
	proof, err := establishSolutions(ctx, equations, solutions, o)
	if err != nil {
		return nil, nil, err
	}
	return solutions, proof, nil
}

// everywhere says that all the equations hold, here and at every later world.
func everywhere(equations []Equation) *formula.Formula {
	return formula.Dotbox(formula.Conjunction(mapped(equations, Equation.Equivalence)...))
}

func establishSolutions(ctx context.Context, equations []Equation, solutions []*formula.Formula, o Options) (*loeb.Answer, error) {
	solved := slices.Clone(equations)
	for i := range solved {
		solved[i].Formula = solutions[i]
	}
	isVariable := setOf(mapped(equations, func(e Equation) string { return e.Variable }))
	if !usesOnly(formula.Conjunction(solutions...), func(atom string) bool { return !isVariable[atom] }) {
		return nil, fault("a fixed point has a variable in it")
	}
	return establish(ctx, formula.Iff(everywhere(equations), everywhere(solved)), o.proving(), "a fixed point is wrong")
}

// A system is some equations, with their subformulas in one table.
type system struct {
	equations  []Equation
	table      formula.Table
	variables  []formula.ID // one for each equation
	definition map[formula.ID]formula.ID
	// order has each subformula after those on which its value at the same world depends.
	order []formula.ID
}

func newSystem(equations []Equation) (*system, error) {
	if len(equations) == 0 {
		return nil, errors.New("there is no equation")
	}
	s := &system{equations: equations, definition: map[formula.ID]formula.ID{}}
	for _, e := range equations {
		variable := s.table.Add(formula.Atom(e.Variable))
		if _, twice := s.definition[variable]; twice {
			return nil, fmt.Errorf("%s has two equations", formula.Atom(e.Variable))
		}
		s.variables = append(s.variables, variable)
		s.definition[variable] = s.table.Add(e.Formula)
	}
	var cycle []formula.ID
	s.order, cycle = dependenciesFirst(formula.ID(s.table.Len()), s.atTheSameWorld)
	if cycle == nil {
		return s, nil
	}
	cycle = slices.DeleteFunc(cycle, func(id formula.ID) bool { return s.table.Node(id).Op != formula.OpAtom })
	names := mapped(append(cycle, cycle[0]), func(id formula.ID) string { return s.table.Formula(id).String() })
	return nil, fmt.Errorf("the cycle %s passes through no box, so there need be no fixed point", strings.Join(names, " -> "))
}

// atTheSameWorld lists what the value of a subformula is worked out from. That of a box comes from other worlds.
func (s *system) atTheSameWorld(id formula.ID) []formula.ID {
	if definition, isVariable := s.definition[id]; isVariable {
		return []formula.ID{definition}
	}
	node := s.table.Node(id)
	if node.Op == formula.OpBox {
		return nil
	}
	return []formula.ID{node.Left, node.Right}[:node.Op.Arity()]
}

func (s *system) solve(ctx context.Context, o Options) ([]*formula.Formula, error) {
	hasParameters := len(s.table.WithOp(formula.OpAtom)) > len(s.variables)
	if hasParameters {
		return s.eliminate(ctx)
	}
	forms, err := s.byHeights(ctx, o)
	return mapped(forms, func(form *NormalForm) *formula.Formula { return form.Formula }), err
}

// eliminate solves for one variable at a time, with the others as parameters, and puts the solution into the
// other equations. It takes next the equation with the fewest unknowns, as that spreads the least.
func (s *system) eliminate(ctx context.Context) ([]*formula.Formula, error) {
	simplifier := newSimplifier(ctx, semantics.GL)
	solutions := mapped(s.equations, func(e Equation) *formula.Formula { return e.Formula })
	atoms := mapped(solutions, atomsOf)
	unsolved := map[string]int{}
	for i, e := range s.equations {
		unsolved[e.Variable] = i
	}
	for len(unsolved) > 0 {
		i := withFewestUnknowns(unsolved, atoms)
		variable := s.equations[i].Variable
		delete(unsolved, variable)
		solution, err := solveFor(variable, solutions[i], simplifier)
		if err != nil {
			return nil, err
		}
		solutions[i] = solution
		atoms[i] = atomsOf(solution)
		for j := range solutions {
			if !atoms[j][variable] {
				continue
			}
			solutions[j] = simplifier.simplify(formula.Substitute(solutions[j], map[string]*formula.Formula{variable: solution}))
			if err := checkFixedPointSize(solutions[j]); err != nil {
				return nil, err
			}
			atoms[j] = atomsOf(solutions[j])
		}
	}
	simplifier.refresh()
	return mapped(solutions, simplifier.finish), nil
}

// withFewestUnknowns returns the first unsolved equation that has no more unsolved variables than any other.
func withFewestUnknowns(unsolved map[string]int, atoms []map[string]bool) int {
	unknowns := func(equation int) (count int) {
		for atom := range atoms[equation] {
			if _, isUnsolved := unsolved[atom]; isUnsolved {
				count++
			}
		}
		return count
	}
	return slices.MinFunc(slices.Sorted(maps.Values(unsolved)), func(i, j int) int { return unknowns(i) - unknowns(j) })
}

// dependenciesFirst orders the numbers below count, each after those that it depends on.
// If some depend on each other, it returns them instead.
func dependenciesFirst[N ~int | ~int32](count N, dependencies func(N) []N) (order, cycle []N) {
	started, finished := make([]bool, count), make([]bool, count)
	var path []N
	var visit func(N) bool
	visit = func(n N) bool {
		if started[n] {
			if !finished[n] {
				cycle = path[slices.Index(path, n):]
			}
			return finished[n]
		}
		started[n] = true
		path = append(path, n)
		for _, dependency := range dependencies(n) {
			if !visit(dependency) {
				return false
			}
		}
		path = path[:len(path)-1]
		finished[n] = true
		order = append(order, n)
		return true
	}
	for n := N(0); n < count; n++ {
		if !visit(n) {
			return nil, cycle
		}
	}
	return order, nil
}
