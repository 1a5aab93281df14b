package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

func (a *app) checkCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "check FORMULA",
		Short: "Decide a formula with all four engines, and compare them",
		Long: `Decide a formula with all four engines, check their evidence, and compare them.
A picture shows the smallest countermodel, or a theorem's canonical model.
With --logic all, decide it in each of the nine logics.`,
		Example: "  loeb check '[]([]p | []~p) -> []p | []~p' -o countermodel.svg\n  loeb check '[]p -> p' --logic all",
	}
	a.addDecisionFlags(c)
	a.addCanonicalFlag(c, "32768")
	a.addPictureFlags(c)
	return a.define(c, pictureEndings, func(ctx context.Context, arguments []string) (*result, error) {
		f, err := a.question(arguments)
		if err != nil {
			return nil, err
		}
		if a.logic.all {
			return a.checkEveryLogic(ctx, f)
		}
		report, fault := loeb.Check(ctx, f, a.options())
		return a.judged(&result{
			text:    func(p *printer) error { p.report(report); return nil },
			json:    document(report),
			picture: func() (*render.Picture, error) { return a.drawReport(ctx, report) },
			failure: fault,
		}, report.Verdict, report.Stopped), nil
	})
}

func (a *app) drawReport(ctx context.Context, r *loeb.Report) (*render.Picture, error) {
	switch {
	case !r.Agreement():
		return nil, errors.New("the engines disagree")
	case r.Countermodel != nil:
		return render.Countermodel(ctx, r.Countermodel, r.Formula, a.pictureOptions())
	default:
		return a.drawTheorem(r.Formula, r.Canonical), nil
	}
}

// drawTheorem draws the canonical model, if there is one of a size to look at.
func (a *app) drawTheorem(f *formula.Formula, model *canonical.Model) *render.Picture {
	if model != nil && model.Len() <= screenRows {
		if p, err := render.Canonical(model, nil, a.pictureOptions()); err == nil {
			a.note("a theorem has no countermodel, so the picture shows its canonical model")
			return p
		}
	}
	a.note("a theorem has no countermodel, so the picture only states it")
	return render.Theorem(f, a.pictureOptions())
}

func countermodelHeading(minimal bool) string {
	if minimal {
		return "Smallest countermodel"
	}
	return "Countermodel, perhaps not the smallest"
}

func (p *printer) report(r *loeb.Report) {
	p.verdict(r.Formula, r.Logic, r.Verdict, r.Stopped)
	if r.Countermodel != nil && r.Agreement() {
		p.countermodel(countermodelHeading(r.Minimal), r.Countermodel, r.Formula)
	}
	answered := 0
	var rows [][]string
	for _, e := range r.Engines {
		detail := "stepped aside: " + reason(e.Stopped)
		switch {
		case isA[*loeb.Fault](e.Stopped):
			detail = "failed its check"
		case e.Verdict != semantics.Unknown && !r.Agreement():
			detail = "says " + e.Verdict.String()
		case e.Verdict != semantics.Unknown:
			answered, detail = answered+1, p.engineDetail(r, e.Engine)
		}
		rows = append(rows, []string{string(e.Engine), detail})
	}
	switch {
	case !r.Agreement():
		p.line("\nTHE ENGINES DISAGREE. This is a fault in loeb, and no verdict is given:")
	case answered == len(r.Engines):
		p.line("\nAll engines agree:")
	case answered > 1:
		p.line("\nThe %d engines that answered agree:", answered)
	default:
		p.line("\n%s answered:", [...]string{"No engine", "One engine"}[answered])
	}
	p.grid(rows)
}

func (p *printer) engineDetail(r *loeb.Report, engine loeb.Engine) string {
	switch e := r.Enumeration; {
	case engine == loeb.EngineSequent && r.Derivation != nil:
		return describe(r.Derivation, r.Logic) + ", replayed"
	case engine == loeb.EngineSequent:
		return "open branch in " + calculus(r.Logic)
	case engine == loeb.EngineLemma && r.Certificate != nil:
		return describe(r.Certificate, r.Logic) + ", checked"
	case engine == loeb.EngineLemma:
		return "countermodel, rechecked"
	case engine == loeb.EngineCanonical:
		return p.refutingWorlds(r.Canonical) + "; the truth lemma holds"
	case e.Classes == nil:
		return "a countermodel by listing; the classes stepped aside: " + reason(e.Stopped)
	case r.Matched:
		return p.coverage(e.Classes.Len(), e.Subformulas) + " and match the canonical worlds"
	default:
		return p.coverage(e.Classes.Len(), e.Subformulas)
	}
}

func (p *printer) coverage(classes, n int) string {
	return fmt.Sprintf("%d classes cover every frame up to %s worlds", classes, p.bound(n))
}

func (p *printer) refutingWorlds(m *canonical.Model) string {
	count := "none"
	if n := len(m.Holding(m.Table().Last().Is(false))); n > 0 {
		count = fmt.Sprint(n)
	}
	return fmt.Sprintf(p.symbols("¬A is in %s of %s"), count, counted(m.Len(), "world"))
}

func (a *app) checkEveryLogic(ctx context.Context, f *formula.Formula) (*result, error) {
	if a.draws() {
		return nil, errors.New("a picture is of one logic, so it cannot go with --logic all")
	}
	var reports []*loeb.Report
	r := &result{}
	for _, logic := range semantics.Logics() {
		options := a.options()
		options.Logic = logic
		report, fault := loeb.Check(ctx, f, options)
		if reports = append(reports, report); fault != nil {
			r.failure = fault
		}
		a.judged(r, report.Verdict, report.Stopped)
	}
	r.json = document(struct {
		Version   int              `json:"version"`
		Formula   *formula.Formula `json:"formula"`
		Logic     string           `json:"logic"`
		Agreement bool             `json:"agreement"`
		Logics    []*loeb.Report   `json:"logics"`
	}{jsonio.Version, f, "all", !isA[*loeb.Fault](r.failure), reports})
	r.text = func(p *printer) error {
		p.line("%s\n", p.formula(f))
		rows := [][]string{{"logic", "verdict", "smallest countermodel"}}
		for _, report := range reports {
			size := reason(report.Stopped)
			if m := report.Countermodel; m != nil && report.Minimal {
				size = counted(m.Len(), "world")
			} else if m != nil {
				size = "at most " + counted(m.Len(), "world")
			}
			rows = append(rows, []string{report.Logic.String(), report.Verdict.String(), size})
		}
		p.grid(rows)
		return nil
	}
	return r, nil
}
