package cli

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/provability"
)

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
	out.Heights = newHeightsJSON(e.Letterless.Heights)
	return out
}

func newHeightsJSON(ranges []provability.Range) []heightsJSON {
	out := make([]heightsJSON, len(ranges))
	for i, heights := range ranges {
		out[i].From = heights.From
		if heights.To != provability.Unbounded {
			out[i].To = new(heights.To - 1)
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
