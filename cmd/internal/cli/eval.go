package cli

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type evalRun struct {
	*app
	at      string
	onFrame bool

	*answer.Evaluation
	focus    int // the world that at names
	logics   []string
	validity answer.FrameValidity
}

func (a *app) evalCommand() *cobra.Command {
	r := &evalRun{app: a}
	c := &cobra.Command{
		Use:     "eval MODEL FORMULA",
		Short:   "Find where in a model a formula holds, and why",
		Long:    "Find where in a model a formula holds, and why.\n\n" + modelHelp,
		Example: "  loeb eval fork.txt '[]p | []~p' --at w\n  loeb eval fork.txt '[]p -> [][]p' --frame",
	}
	addFlags(c, a.formulaFlags(), a.searchFlags(), a.pictureFlags())
	c.Flags().StringVar(&r.at, "at", "", "give the reason at `WORLD`")
	c.Flags().BoolVar(&r.onFrame, "frame", false, "try every valuation on the model's frame")
	return a.define(c, pictureEndings, r.run)
}

const modelHelp = `A model is a file, or - for standard input. It may be sets as in a textbook, JSON,
DOT, a CSV of edges, a countermodel that loeb or HOL Light printed, a link from the
Modal Logic Playground, or typed:

  root w
  w -> y, z
  z: p
  closure transitive`

func (r *evalRun) run(ctx context.Context, arguments []string) (*result, error) {
	if len(arguments) == 0 || len(arguments) == 1 && r.file == "" {
		return nil, errors.New("expected a model file and a formula; see loeb eval --help")
	}
	q, err := r.writtenQuestion(arguments[1:])
	if err != nil {
		return nil, err
	}
	m, err := r.model(arguments[0])
	if err != nil {
		return nil, err
	}
	if r.at != "" {
		r.focus, err = answer.FindWorld(m, r.at)
		if err != nil {
			return nil, err
		}
	}
	r.Evaluation, err = answer.Evaluate(ctx, q, m)
	if err != nil {
		return nil, err
	}
	for _, logic := range m.Frame().Logics() {
		r.logics = append(r.logics, logic.String())
	}
	if q.Logic == semantics.IPC && answer.Misfit(m, q.Logic) == nil {
		r.logics = append(r.logics, q.Logic.String())
	}
	if r.onFrame {
		validity, err := r.OnFrame(ctx)
		if err != nil {
			return nil, err
		}
		r.validity = *validity
	}
	return &result{
		text:    prints(r.text),
		json:    r.json,
		picture: func() (*render.Picture, error) { return render.Model(ctx, r.pictured(), q.Formula, r.pictureOptions()) },
		stopped: r.validity.Stopped,
	}, nil
}

// pictured is the model that a picture shows.
func (r *evalRun) pictured() *semantics.Model {
	switch {
	case r.validity.Falsifying != nil:
		return r.validity.Falsifying
	case r.at != "":
		return r.Model.WithRoot(r.focus)
	default:
		return r.Model
	}
}

type evalJSON struct {
	Version      int              `json:"version"`
	Formula      *formula.Formula `json:"formula"`
	TrueAt       []string         `json:"true_at"`
	Logics       []string         `json:"logics"`
	At           string           `json:"at,omitempty"`
	Holds        *bool            `json:"holds,omitempty"`
	ValidOnFrame *bool            `json:"valid_on_frame,omitempty"`
	Verdict      string           `json:"verdict,omitempty"`
	Reason       string           `json:"reason,omitempty"`
	Countermodel *semantics.Model `json:"countermodel,omitempty"`
}

func (r *evalRun) json(w jsonOutput) error {
	out := evalJSON{
		Version:      jsonio.Version,
		Formula:      r.Question.Formula,
		TrueAt:       answer.Names(r.Model, r.TrueAt()),
		Logics:       r.logics,
		Countermodel: r.validity.Falsifying,
	}
	if r.at != "" {
		out.At = r.Model.Name(r.focus)
		out.Holds = new(r.HoldsAt(r.focus))
	}
	if r.validity.Stopped != nil {
		out.Verdict = semantics.Unknown.String()
		out.Reason = r.validity.Stopped.Error()
	} else if r.onFrame {
		out.ValidOnFrame = new(r.validity.Falsifying == nil)
	}
	return w.write(out)
}

func (r *evalRun) text(p *printer) {
	f := p.Formula(r.Question.Formula)
	switch {
	case r.validity.Stopped != nil:
		p.line("unknown whether %s is valid on the frame: %s", f, r.validity.Stopped)
	case r.validity.Falsifying != nil:
		p.line("%s is not valid on the frame.", f)
		p.countermodel("A valuation that falsifies it", r.validity.Falsifying, r.Question)
	case r.onFrame:
		p.line("%s is valid on the frame: it is true at every world, under every valuation.", f)
	case r.at == "":
		trueAt := r.TrueAt()
		p.line("%s is true at %s (%d of %s).\n", f, p.Worlds(r.Model, trueAt), len(trueAt), plural.Of(r.Model.Len(), "world"))
		p.truthTable(truthTable{model: r.Model, table: r.Table, holds: r.Truth.Forces})
	}
	if r.at != "" {
		explainer, claim := r.Why(p.Style, r.focus)
		tree := &reasonTree{printer: p, explainer: explainer}
		tree.print(claim, indent{})
	}
	if r.Question.Logic == semantics.IPC {
		p.line("\nForcing is intuitionistic: ¬, → and ↔ look at every later world.")
	}
	p.line("\nThe frame belongs to %s.", strings.Join(r.logics, ", "))
}

// A reasonTree prints a claim, and under it the claims that it rests on.
type reasonTree struct {
	*printer
	explainer *answer.Explainer
	rows      int
}

// screenReasons is how many successors are shown for a true box.
const screenReasons = 6

func (t *reasonTree) print(claim semantics.Claim, in indent) {
	t.rows++
	if t.rows > screenRows && !t.whole {
		if t.rows == screenRows+1 {
			t.line("%s… -o FILE.txt writes the rest", t.Symbols(in.node))
		}
		return
	}
	sentence, reasons := t.explainer.Explain(claim)
	t.line("%s%s", t.Symbols(in.node), sentence)
	shown := t.limit(len(reasons), screenReasons)
	for i, reason := range reasons[:shown] {
		t.print(reason, in.branch(i, len(reasons)))
	}
	if shown < len(reasons) && t.rows <= screenRows {
		t.line("%s└ and so at %s", t.Symbols(in.below), plural.Of(len(reasons)-shown, "more world"))
	}
}
