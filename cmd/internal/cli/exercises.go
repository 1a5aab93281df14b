package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/cmd/internal/exercise/setter"
	"github.com/loeb-logic/loeb/internal/plural"
)

const exerciseEndings = ".txt .tex .json"

type exercisesRun struct {
	*app
	wanted    setter.Options
	seed      int64
	title     string
	solutions []string
}

func (a *app) exercisesCommand() *cobra.Command {
	r := &exercisesRun{app: a, seed: 1}
	c := &cobra.Command{
		Use:   "exercises [SET]",
		Short: "Make a problem set, or check a written one; write its sheet and solutions",
		Long: "Make a problem set, or read a written one and check that each exercise can be solved.\n" +
			"It is printed as a student would read it.\n\n" +
			"With -o, a .txt file is the set, for the page and for loeb grade, and a .tex file is a sheet.\n" +
			"With --solutions, .tex and .txt have worked answers, and .json is a hand-in with full marks.",
		Example: "  loeb exercises --random 12 --seed 1 -o set.txt -o sheet.tex --solutions key.json\n" +
			"  loeb exercises --random 6 --logic S4 --kinds theorem,countermodel --difficulty easy\n" +
			"  loeb exercises set.txt -o sheet.tex --solutions answers.tex",
	}
	levels := choose(&r.wanted.Difficulty).
		or("rising", setter.Rising).
		or("easy", setter.Easy).
		or("medium", setter.Medium).
		or("hard", setter.Hard)
	c.Flags().Var(number(&r.wanted.Count, 1), "random", fmt.Sprintf("make `N` exercises, at most %d", exercise.MaxExercises))
	c.Flags().Var(number(&r.seed, 0), "seed", "the `NUMBER` that picks them")
	addChoice(c.Flags(), kindsValue{into: &r.wanted.Kinds}, "kinds", "make only the `KINDS` in this list")
	addChoice(c.Flags(), levels, "difficulty", "their `LEVEL`")
	c.Flags().StringVar(&r.title, "title", "", "give the set this `TITLE`")
	c.Flags().StringArrayVar(&r.solutions, "solutions", nil, "write the solutions to `FILE`: "+exerciseEndings+"; may be repeated")
	return a.define(c, exerciseEndings, func(ctx context.Context, arguments []string) (*result, error) {
		if err := r.checkSource(c, arguments); err != nil {
			return nil, err
		}
		return r.run(ctx, arguments)
	})
}

// checkSource makes sure that the set is either to be read or to be made.
func (r *exercisesRun) checkSource(c *cobra.Command, arguments []string) error {
	switch {
	case len(arguments) > 1:
		return fmt.Errorf("expected one set, found %s; see loeb exercises --help", plural.Of(len(arguments), "argument"))
	case len(arguments) == 0 && r.wanted.Count == 0:
		return errors.New("give the file of a set, or --random N to make one; see loeb exercises --help")
	case len(arguments) == 0:
		return nil
	}
	for _, name := range []string{"random", "seed", "kinds", "difficulty", "logic"} {
		if c.Flags().Changed(name) {
			return fmt.Errorf("--%s is for making a set, and %s is read as a written one", name, displayName(arguments[0]))
		}
	}
	return nil
}

func (r *exercisesRun) run(ctx context.Context, arguments []string) (*result, error) {
	if err := r.checkSolutionFiles(); err != nil {
		return nil, err
	}
	var set *exercise.Set
	var err error
	if len(arguments) == 0 {
		set, err = r.makeSet(ctx)
	} else {
		set, err = r.readSet(ctx, arguments[0])
	}
	if err != nil {
		return nil, err
	}
	if err := r.spareInputs(r.solutions...); err != nil {
		return nil, err
	}
	set.Title = cmp.Or(strings.Join(strings.Fields(r.title), " "), set.Title)
	failure := r.saveFiles(ctx, set)
	return &result{text: prints(func(p *printer) { p.exercises(set) }), json: document(setAsJSON(set)), failure: failure}, nil
}

// makeSet notes where the set falls short of what was asked for.
func (r *exercisesRun) makeSet(ctx context.Context) (*exercise.Set, error) {
	r.wanted.Logic = r.logic.Logic
	r.wanted.Seed = uint64(r.seed)
	set, err := setter.Make(ctx, r.wanted)
	if err != nil || r.wanted.Difficulty == setter.Rising {
		return set, err
	}
	others := 0
	for _, e := range set.Exercises {
		if e.Points != r.wanted.Difficulty.Points() {
			others++
		}
	}
	if others > 0 {
		const shortage = "too few exercises of these kinds have that difficulty, so the set has %d of another, as the points show"
		r.notes.Remark(fmt.Sprintf(shortage, others))
	}
	return set, nil
}

// A kindsValue is a list of kinds of exercise, parted by commas or spaces. The flag may be repeated.
type kindsValue struct{ into *[]exercise.Kind }

func (v kindsValue) Type() string { return "kinds" }

func (v kindsValue) String() string { return "" }

func (v kindsValue) Set(text string) error {
	names := strings.Fields(strings.ToLower(strings.ReplaceAll(text, ",", " ")))
	known := strings.Join(v.words(), ", ")
	if len(names) == 0 {
		return fmt.Errorf("list some of %s", known)
	}
	for _, name := range names {
		if !slices.Contains(v.words(), name) {
			return fmt.Errorf("there is no kind %.40q to make at random; the kinds are %s", name, known)
		}
		*v.into = append(*v.into, exercise.Kind(name))
	}
	return nil
}

func (v kindsValue) words() []string {
	return slices.DeleteFunc(exercise.KindNames(), func(name string) bool { return !setter.Makes(exercise.Kind(name)) })
}
