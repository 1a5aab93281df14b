package cli

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/provability"
)

// This file is explain and fixpoint, which are about GL alone.

func (a *app) requireGL() error { return answer.OnlyGL(a.command, a.logic.Logic) }

func (a *app) explainCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "explain FORMULA",
		Short: "Read a formula as a statement about Peano arithmetic",
		Long: `Read a formula as a statement about provability in Peano arithmetic. Say whether
PA proves every instance, and whether every instance is true. For a sentence
with no atoms, give its normal form and the heights at which it holds.`,
		Example: "  loeb explain '~[]false -> ~[]~[]false'",
	}
	addFlags(c, a.formulaFlags(), a.searchFlags())
	return a.define(c, ".json .txt", func(ctx context.Context, arguments []string) (*result, error) {
		q, err := a.writtenQuestion(arguments)
		if err := cmp.Or(err, a.requireGL()); err != nil {
			return nil, err
		}
		e, err := answer.Explain(ctx, q)
		if err != nil {
			return nil, err
		}
		return &result{json: document(newArithmeticJSON(e)), text: prints(func(p *printer) { p.arithmetic(e) })}, nil
	})
}

type arithmeticJSON struct {
	Version    int              `json:"version"`
	Formula    *formula.Formula `json:"formula"`
	Reading    string           `json:"reading"`
	Provable   bool             `json:"provable"`
	AlwaysTrue bool             `json:"always_true"`
	NormalForm *formula.Formula `json:"normal_form,omitempty"`
	Heights    []heightsJSON    `json:"heights,omitzero"`
}

type heightsJSON struct {
	From int  `json:"from"`
	To   *int `json:"to"` // the last, or null
}

func newArithmeticJSON(e *answer.Arithmetic) arithmeticJSON {
	out := arithmeticJSON{Version: jsonio.Version, Formula: e.Formula, Reading: e.Reading, Provable: e.Provable, AlwaysTrue: e.AlwaysTrue}
	if e.Letterless == nil {
		return out
	}
	out.NormalForm = e.Letterless.Formula
	out.Heights = make([]heightsJSON, len(e.Letterless.Heights))
	for i, heights := range e.Letterless.Heights {
		out.Heights[i].From = heights.From
		if heights.To != provability.Unbounded {
			out.Heights[i].To = new(heights.To - 1)
		}
	}
	return out
}

func (p *printer) arithmetic(e *answer.Arithmetic) {
	p.line("%s\n\n%s", p.Formula(e.Formula), printable(e.Says()))
	p.paragraph(e.Standing(p.Style))
	if e.Letterless != nil {
		p.line("\n%s", e.NormalForm(p.Style))
		p.line("%s", e.Heights())
	}
}

func (a *app) fixpointCommand() *cobra.Command {
	var variable string
	c := &cobra.Command{
		Use:   "fixpoint FORMULA",
		Short: "Find the explicit fixed point of de Jongh and Sambin",
		Long: `Find the formula H, without p, for which GL proves [+](p <-> F) <-> [+](p <-> H).
Each p in F must lie under a box. The equivalence is proved and checked first.
Give F alone, or the equation p <-> F or p = F.`,
		Example: "  loeb fixpoint '~[]p' --var p\n  loeb fixpoint 'x <-> []x -> q'",
	}
	addFlags(c, a.formulaFlags(), a.searchFlags())
	c.Flags().StringVar(&variable, "var", "", "the `ATOM` to solve for (default: the equation's, or p, or the only one)")
	return a.define(c, ".json .txt", func(ctx context.Context, arguments []string) (*result, error) {
		q, atom, err := a.equation(arguments, variable)
		if err := cmp.Or(err, a.requireGL()); err != nil {
			return nil, err
		}
		point, err := answer.Solve(ctx, q, atom)
		if err != nil {
			return nil, err
		}
		out := map[string]any{
			"version":     jsonio.Version,
			"formula":     point.Formula,
			"variable":    point.Variable,
			"fixed_point": point.Solution,
			"checked":     true, // there is no solution otherwise
			"theorem":     point.Theorem.Formula,
		}
		return &result{json: document(out), text: prints(func(p *printer) { p.fixedPoint(point) })}, nil
	})
}

// equation reads the formula to solve, and the variable if --var or "p =" names it.
func (a *app) equation(arguments []string, flag string) (q answer.Question, variable *formula.Formula, err error) {
	given, err := a.formulaText(arguments)
	if err != nil {
		return q, nil, err
	}
	variable, given.text = answer.SplitDefinition(given.text)
	q, err = a.questionAsWritten(given)
	if err != nil {
		return q, nil, err
	}
	if variable != nil {
		q.Formula = formula.Iff(variable, q.Formula)
	}
	if flag == "" {
		return q, variable, nil
	}
	named, err := formula.Parse(flag)
	switch {
	case err != nil || named.Op() != formula.OpAtom:
		return q, nil, fmt.Errorf("--var takes an atom, not %.40q", flag)
	case variable != nil && variable.Name() != named.Name():
		return q, nil, fmt.Errorf("the equation defines %s, but --var names %s", variable, named)
	}
	return q, named, nil
}

func (p *printer) fixedPoint(point *answer.FixedPoint) {
	p.line("%s\n", point.Solution.Text(p.Notation()))
	p.line("%s %s", point.Claim(p.Style), point.Evidence())
	p.line("  %s", point.Equivalence(p.Style))
}
