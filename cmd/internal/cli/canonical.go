package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type canonicalRun struct {
	*app
	count, lists, quotient   bool
	needed                   bool
	extend, focus, generated string
	extending                bool // the list to extend may be empty
	directed                 bool // --direction is given

	*answer.Canonical
	// What the flags ask for. Each is nil unless its flag is given.
	world     *answer.World
	extension *answer.Extension
	orders    *canonical.Lists
}

func (a *app) canonicalCommand() *cobra.Command {
	r := &canonicalRun{app: a}
	c := &cobra.Command{
		Use:   "canonical FORMULA",
		Short: "Build the canonical model, and check the truth lemma",
		Long: `Build Boolos's canonical model on maximal consistent lists of subsentences, and
check the truth lemma at every world. A picture shows it as cards.

With --needed, build only the worlds that the completeness proof uses: one that
holds the negation of the formula, and a witness for each false box. That part is
a countermodel, and is small even where the whole model is too large to build.`,
		Example: `  loeb canonical '[]p -> p' -o cards.svg
  loeb canonical '[](p | q) -> []p | []q' --needed -o slide.svg
  loeb canonical '[]p -> p' --extend '~([]p -> p)'
  loeb canonical '[]p -> p' --world w2`,
	}
	addFlags(c, a.decisionFlags(), a.canonicalFlags(canonicalLimitAlone), a.pictureFlags())
	f := c.Flags()
	f.BoolVar(&r.needed, "needed", false, "build only the worlds that the completeness proof uses")
	f.BoolVar(&r.count, "count", false, "leave the model out")
	f.StringVar(&r.extend, "extend", "", "extend the `LIST` 'X, Y' to a world, step by step")
	f.StringVar(&r.focus, "world", "", "explain what `WORLD` holds and sees")
	f.StringVar(&r.generated, "generated", "", "keep only `WORLD` and what it sees")
	f.BoolVar(&r.quotient, "quotient", false, "merge bisimilar worlds")
	f.BoolVar(&r.lists, "lists", false, fmt.Sprintf("add the model on lists in every order (up to %d lists)", canonical.MaxLists))
	return a.define(c, pictureEndings, func(ctx context.Context, arguments []string) (*result, error) {
		r.extending = f.Changed("extend")
		r.directed = f.Changed("direction")
		return r.run(ctx, arguments)
	})
}

func (r *canonicalRun) run(ctx context.Context, arguments []string) (*result, error) {
	q, err := r.validityQuestion(arguments)
	if err != nil {
		return nil, err
	}
	if err := r.checkFlags(); err != nil {
		return nil, err
	}
	build := answer.BuildCanonical
	if r.needed {
		build = answer.BuildNeeded
	}
	r.Canonical, err = build(ctx, q)
	if err != nil {
		return nil, err
	}
	if r.Verdict == semantics.Unknown {
		unknown := &result{json: document(r.statement()), text: prints(r.printUnknown)}
		return r.judged(unknown, r.Verdict, r.Stopped), nil
	}
	if err := r.followFlags(ctx); err != nil {
		return nil, err
	}
	return r.judged(&result{text: prints(r.text), json: r.json, picture: r.draw}, r.Verdict, nil), nil
}

func (r *canonicalRun) statement() statement.Statement {
	return statement.New(r.Question.Formula, r.Question.Global, r.Question.Logic, r.Verdict, r.Stopped)
}

// followFlags asks of the finished model what the flags say.
func (r *canonicalRun) followFlags(ctx context.Context) error {
	if r.NeedsNothing() && r.focus != "" {
		return errors.New("the formula is a theorem, so its needed part has no world for --world; the whole model has, without --needed")
	}
	if r.NeedsNothing() {
		return nil
	}
	if r.generated != "" {
		w, err := answer.FindWorld(r.Model.Kripke(), r.generated)
		if err != nil {
			return err
		}
		r.KeepGenerated(w)
	}
	if r.focus != "" {
		w, err := answer.FindWorld(r.Model.Kripke(), r.focus)
		if err != nil {
			return err
		}
		r.world = r.World(w)
	}
	if r.extending {
		if err := r.extendList(ctx); err != nil {
			return err
		}
	}
	if r.quotient {
		if err := r.ConfirmQuotient(ctx); err != nil {
			return err
		}
	}
	if r.lists {
		return r.orderLists(ctx)
	}
	return nil
}

func (r *canonicalRun) extendList(ctx context.Context) error {
	formulas, err := r.parser().ParseList(r.extend)
	if err != nil {
		return fmt.Errorf("in --extend, %w", err)
	}
	start, err := r.Subsentences(formulas)
	if err != nil {
		return fmt.Errorf("in --extend, %w; loeb canonical with no --extend lists the subformulas", err)
	}
	r.extension, err = r.Extend(ctx, start)
	return err
}

func (r *canonicalRun) orderLists(ctx context.Context) (err error) {
	r.orders, err = r.InEveryOrder(ctx)
	if err != nil && ctx.Err() == nil && !answer.IsFault(err) {
		return fmt.Errorf("--lists is for small formulas: %w", err)
	}
	return err
}

func (r *canonicalRun) draw() (*render.Picture, error) {
	options := r.pictureOptions()
	if r.orders != nil {
		options.Global = r.Question.Global
		return render.Lists(r.Model, r.orders, options)
	}
	options.Landscape = !r.directed
	return r.Picture(options)
}
