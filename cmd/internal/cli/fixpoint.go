package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/provability"
)

type fixpointRun struct {
	*app
	variable string
}

func (a *app) fixpointCommand() *cobra.Command {
	r := &fixpointRun{app: a}
	c := &cobra.Command{
		Use:   "fixpoint FORMULA",
		Short: "Find the explicit fixed point of de Jongh and Sambin",
		Long: `Find the formula H, without p, for which GL proves [+](p <-> F) <-> [+](p <-> H).
Each p in F must lie under a box. The equivalence is proved and checked first.
Give F alone, or the equation p <-> F or p = F.
Several equations, parted by commas or lines, are solved together. There a variable
may stand outside every box, as long as none depends on itself that way.`,
		Example: "  loeb fixpoint '~[]p' --var p\n  loeb fixpoint 'x <-> []x -> q'\n  loeb fixpoint 'a <-> []b, b <-> ~[]a'",
	}
	addFlags(c, a.formulaFlags(), a.searchFlags())
	c.Flags().StringVar(&r.variable, "var", "", "the `ATOM` to solve for (default: the equation's, or p, or the only one)")
	return a.define(c, ".json .txt", r.run)
}

func (r *fixpointRun) run(ctx context.Context, arguments []string) (*result, error) {
	if len(arguments) > 1 {
		return nil, fmt.Errorf("expected one argument, found %d; put all the equations in one pair of quotes, parted by commas", len(arguments))
	}
	given, err := r.formulaText(arguments)
	if err != nil {
		return nil, err
	}
	equations, err := answer.ReadSystem(given.text, &r.notes)
	switch {
	case err != nil && given.file != "":
		return nil, fmt.Errorf("%s: %w", given.file, err)
	case err != nil:
		return nil, err
	case equations != nil:
		return r.solveSystem(ctx, equations)
	default:
		return r.solveOne(ctx, given)
	}
}

// A fixpointJSON has Equations for a system, and else FixedPoint, Formula and Variable.
type fixpointJSON struct {
	Checked     bool                        `json:"checked"` // there is no solution otherwise
	FixedPoint  *formula.Formula            `json:"fixed_point,omitempty"`
	Formula     *formula.Formula            `json:"formula,omitempty"`
	Equations   []*formula.Formula          `json:"equations,omitempty"`
	Theorem     *formula.Formula            `json:"theorem"`
	Variable    *formula.Formula            `json:"variable,omitempty"`
	FixedPoints map[string]*formula.Formula `json:"fixed_points"`
	Version     int                         `json:"version"`
}

func (r *fixpointRun) solveOne(ctx context.Context, given formulaText) (*result, error) {
	q, atom, err := r.equation(given)
	if err := cmp.Or(err, r.requireGL()); err != nil {
		return nil, err
	}
	point, err := answer.Solve(ctx, q, atom)
	if err != nil {
		return nil, err
	}
	out := fixpointJSON{
		Checked:     true,
		FixedPoint:  point.Solution,
		Formula:     point.Formula,
		Theorem:     point.Theorem.Formula,
		Variable:    point.Variable,
		FixedPoints: map[string]*formula.Formula{point.Variable.String(): point.Solution},
		Version:     jsonio.Version,
	}
	return &result{json: document(out), text: prints(func(p *printer) { p.fixedPoint(point) })}, nil
}

// equation reads the formula to solve, and the variable if --var or "p =" names it.
func (r *fixpointRun) equation(given formulaText) (q answer.Question, variable *formula.Formula, err error) {
	variable, given.text = answer.SplitDefinition(given.text)
	q, err = r.questionAsWritten(given)
	if syntax, ok := errors.AsType[*formula.SyntaxError](err); ok && strings.Contains(syntax.Message, "'='") {
		syntax.Hint = "an equation is ATOM = FORMULA, where the atom is not T or F; part equations by commas"
	}
	if err != nil {
		return q, nil, err
	}
	if variable != nil {
		q.Formula = formula.Iff(variable, q.Formula)
	}
	if r.variable == "" {
		return q, variable, nil
	}
	named, err := formula.Parse(r.variable)
	switch {
	case err != nil || named.Op() != formula.OpAtom:
		return q, nil, fmt.Errorf("--var takes an atom, not %.40q", r.variable)
	case variable != nil && variable.Name() != named.Name():
		return q, nil, fmt.Errorf("the equation defines %s, but --var names %s", variable, named)
	}
	return q, named, nil
}

func (r *fixpointRun) solveSystem(ctx context.Context, equations []provability.Equation) (*result, error) {
	if r.variable != "" {
		return nil, errors.New("--var is for one equation; in a system each equation names its own variable")
	}
	if err := r.requireGL(); err != nil {
		return nil, err
	}
	system, err := answer.SolveSystem(ctx, r.question(nil), equations)
	if err != nil {
		return nil, err
	}
	out := fixpointJSON{Checked: true, Theorem: system.Theorem.Formula, FixedPoints: map[string]*formula.Formula{}, Version: jsonio.Version}
	for i, e := range equations {
		out.Equations = append(out.Equations, e.Equivalence())
		out.FixedPoints[formula.Atom(e.Variable).String()] = system.Solutions[i]
	}
	return &result{json: document(out), text: prints(func(p *printer) { p.system(system) })}, nil
}

func (p *printer) fixedPoint(point *answer.FixedPoint) {
	p.line("%s\n", point.Solution.Text(p.Notation()))
	p.line("%s %s", point.Claim(p.Style), point.Evidence())
	p.line("  %s", p.Theorem(point.Theorem))
}

func (p *printer) system(s *answer.System) {
	for i, e := range s.Equations {
		p.line("%s", formula.Iff(formula.Atom(e.Variable), s.Solutions[i]).Text(p.Notation()))
	}
	p.line("\n%s %s\n  %s", s.Claim(p.Style), s.Evidence(), p.Theorem(s.Theorem))
}
