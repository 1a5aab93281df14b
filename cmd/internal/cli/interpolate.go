package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type interpolateRun struct {
	*app
	forget  []string
	weakest bool
}

func (a *app) interpolateCommand() *cobra.Command {
	r := &interpolateRun{app: a}
	c := &cobra.Command{
		Use:   "interpolate A [B]",
		Short: "Find Craig's interpolant of A and B, or forget atoms of A",
		Long: `Find a formula I, in the atoms that A and B share, for which GL or K proves
A -> I and I -> B. One formula A -> B does as well as two. If that is no theorem,
give its countermodel, which a picture shows.
With --forget, find the strongest consequence of A without those atoms.
Each implication is proved and checked first.`,
		Example: "  loeb interpolate '[](p & q)' '[](q | r)'\n  loeb interpolate '[](p -> q) & <>p' --forget p --logic K",
	}
	addFlags(c, a.formulaFlags(), a.searchFlags(), a.pictureFlags())
	c.Flags().StringArrayVar(&r.forget, "forget", nil, "the `ATOMS` to forget, parted by commas; may be repeated")
	c.Flags().BoolVar(&r.weakest, "weakest", false, "with --forget, find the weakest formula that implies A")
	return a.define(c, pictureEndings, r.run)
}

func (r *interpolateRun) run(ctx context.Context, arguments []string) (*result, error) {
	q, atoms, err := r.read(arguments)
	if err != nil {
		return nil, err
	}
	var found *answer.Interpolant
	if atoms == nil {
		found, err = answer.Interpolate(ctx, q)
	} else {
		found, err = answer.Forget(ctx, q, atoms, r.weakest)
	}
	switch {
	case errors.Is(err, answer.ErrNoImplication):
		return nil, fmt.Errorf("%w; give a second formula, or --forget", err)
	case loeb.IsLimit(err):
		return unknownInterpolant(q, err), nil
	case err != nil:
		return nil, err
	}
	out := &result{
		text:    prints(func(p *printer) { p.interpolant(found) }),
		json:    document(newInterpolantJSON(found)),
		picture: func() (*render.Picture, error) { return found.Picture(ctx, r.pictureOptions()) },
	}
	if found.Refutation != nil {
		out.text = prints(func(p *printer) { p.noInterpolant(found) })
		out.json = document(found.Refutation.Answer)
	}
	return out, nil
}

// read returns the implication, or else the formula and the atoms to forget.
func (r *interpolateRun) read(arguments []string) (q answer.Question, atoms []*formula.Formula, err error) {
	for _, text := range r.forget {
		more, err := answer.ReadAtoms(text)
		if err != nil {
			return q, nil, fmt.Errorf("in --forget, %w", err)
		}
		atoms = append(atoms, more...)
	}
	switch {
	case r.weakest && atoms == nil:
		err = errors.New("--weakest goes with --forget")
	case len(arguments) > 2:
		err = fmt.Errorf("expected two formulas, found %d arguments; put each in quotes, as in '[]p & q'", len(arguments))
	case len(arguments) == 2 && atoms != nil:
		err = errors.New("--forget takes one formula, and there are two; part several atoms by commas, as in --forget p,q")
	case len(arguments) == 2:
		q, err = r.implication(arguments[0], arguments[1])
	default:
		q, err = r.writtenQuestion(arguments)
	}
	return q, atoms, err
}

func (r *interpolateRun) implication(first, second string) (answer.Question, error) {
	a, err := r.writtenQuestion([]string{first})
	if err != nil {
		return a, fmt.Errorf("in A, %w", err)
	}
	r.logic.set = r.logic.set || a.Logic != semantics.GL // B must not name another logic than A does
	b, err := r.writtenQuestion([]string{second})
	if err != nil {
		return b, fmt.Errorf("in B, %w", err)
	}
	return r.question(formula.Imp(a.Formula, b.Formula)), nil
}

type interpolantJSON struct {
	Version     int                `json:"version"`
	Formula     *formula.Formula   `json:"formula"`
	Logic       semantics.Logic    `json:"logic"`
	Verdict     string             `json:"verdict,omitempty"`
	Reason      string             `json:"reason,omitempty"`
	Shared      []*formula.Formula `json:"shared,omitzero"`
	Forgotten   []*formula.Formula `json:"forgotten,omitempty"`
	Weakest     bool               `json:"weakest,omitempty"`
	Interpolant *formula.Formula   `json:"interpolant,omitempty"`
	Checked     bool               `json:"checked"`
	Theorems    []*formula.Formula `json:"theorems,omitempty"`
}

func newInterpolantJSON(i *answer.Interpolant) interpolantJSON {
	out := interpolantJSON{
		Version:     jsonio.Version,
		Formula:     i.Question.Formula,
		Logic:       i.Question.Logic,
		Shared:      i.Shared,
		Forgotten:   i.Forgotten,
		Weakest:     i.Weakest,
		Interpolant: i.Formula,
		Checked:     true, // there is no interpolant otherwise
		Theorems:    i.Implications(),
	}
	if i.Forgotten == nil {
		out.Verdict = semantics.Valid.String()
	}
	return out
}

func unknownInterpolant(q answer.Question, limit error) *result {
	out := interpolantJSON{Version: jsonio.Version, Formula: q.Formula, Logic: q.Logic}
	out.Verdict = semantics.Unknown.String()
	out.Reason = limit.Error()
	return &result{text: prints(func(p *printer) { p.line("unknown\n\nNo answer: %s.", limit) }), json: document(out), stopped: limit}
}

func (p *printer) interpolant(i *answer.Interpolant) {
	p.line("%s\n", i.Formula.Text(p.Notation()))
	p.line("%s\n%s", i.Claim(p.Style), i.Evidence())
	for _, theorem := range i.Theorems {
		p.line("  %s", p.Theorem(theorem))
	}
	if caveat := i.Caveat(); caveat != "" {
		p.line("%s", caveat)
	}
}

func (p *printer) noInterpolant(i *answer.Interpolant) {
	p.verdict(i.Question, semantics.Invalid, nil)
	p.line("%s", answer.NoInterpolant)
	p.countermodel("Countermodel", i.Refutation.Countermodel, i.Question)
}
