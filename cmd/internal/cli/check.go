package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

func (a *app) checkCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "check FORMULA",
		Short: "Decide a formula with all four engines, and compare them",
		Long: `Decide a formula with all four engines, check their evidence, and compare them.
A picture shows the smallest countermodel, or a theorem's canonical model.
With --logic all, decide it in each modal logic, and name the weakest in which it
holds. A picture then shows the modal cube.`,
		Example: "  loeb check '[]([]p | []~p) -> []p | []~p' -o countermodel.svg\n  loeb check '[]p -> p' --logic all -o cube.svg\n" +
			"  loeb check 'p -> [][][]p' --logic K --global 'p -> []p'",
	}
	addFlags(c, a.decisionFlags(), a.canonicalFlags(canonicalLimitInCheck), a.pictureFlags())
	return a.define(c, pictureEndings, a.check)
}

func (a *app) check(ctx context.Context, arguments []string) (*result, error) {
	q, err := a.validityQuestion(arguments)
	if err != nil {
		return nil, err
	}
	q.Compact = loeb.CompactIfOutOfReach
	if a.logic.all {
		return a.checkEveryLogic(ctx, q), nil
	}
	report := answer.Check(ctx, q)
	r := &result{
		text:    prints(func(p *printer) { p.report(report) }),
		json:    document(report),
		picture: func() (*render.Picture, error) { return report.Picture(ctx, a.pictureOptions()) },
		failure: report.Fault,
	}
	return a.judged(r, report.Verdict, report.Stopped), nil
}

func (p *printer) report(r *answer.Report) {
	p.verdict(r.Question(), r.Verdict, r.Stopped)
	if r.Countermodel != nil && r.Agreement() {
		p.countermodel(r.Heading(), r.Countermodel, r.Question())
	}
	if r.Compact != nil && r.Agreement() {
		p.part(r.Compact)
	}
	p.line("\n%s:", r.Consensus())
	var rows [][]string
	for _, e := range r.Engines {
		rows = append(rows, []string{string(e.Engine), r.Finding(p.Style, e)})
	}
	p.grid(rows)
	if finding := r.SymbolicFinding(); finding != "" {
		p.line("\n%s", finding)
	}
}

type everyLogicJSON struct {
	Version   int                `json:"version"`
	Formula   *formula.Formula   `json:"formula"`
	Global    []*formula.Formula `json:"global,omitempty"`
	Logic     string             `json:"logic"`
	Agreement bool               `json:"agreement"`
	Weakest   []semantics.Logic  `json:"weakest"`
	Complete  bool               `json:"weakest_complete"`
	Logics    []*answer.Report   `json:"logics"`
}

func (a *app) checkEveryLogic(ctx context.Context, q answer.Question) *result {
	survey := answer.CheckInEveryLogic(ctx, q)
	r := &result{failure: survey.Fault, picture: func() (*render.Picture, error) { return survey.Picture(a.pictureOptions()) }}
	rows := [][]string{{"logic", "verdict", "smallest countermodel"}}
	for _, report := range survey.Reports {
		a.judged(r, report.Verdict, report.Stopped)
		rows = append(rows, []string{report.Logic.String(), report.Verdict.String(), report.CountermodelSize()})
	}
	out := everyLogicJSON{
		Version:   jsonio.Version,
		Formula:   q.Formula,
		Global:    posed.Premises(q.Global),
		Logic:     "all",
		Agreement: survey.Fault == nil,
		Logics:    survey.Reports,
	}
	out.Weakest, out.Complete = survey.Weakest()
	r.json = document(out)
	r.text = prints(func(p *printer) {
		p.line("%s", p.Formula(q.Formula))
		p.premises(q)
		p.line("%s\n", survey.Summary())
		p.grid(rows)
	})
	return r
}
