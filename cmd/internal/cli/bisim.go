package cli

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type bisimRun struct {
	*app
	relation       string
	checksRelation bool // the relation to check may be empty

	comparison *answer.Comparison
}

func (a *app) bisimCommand() *cobra.Command {
	r := &bisimRun{app: a}
	c := &cobra.Command{
		Use:   "bisim MODEL MODEL",
		Short: "Find the greatest bisimulation between two models",
		Long: `Find the greatest bisimulation between two models. Roots that are not bisimilar
get a formula of least modal depth that is true at the first and false at the
second. If a model has no root, "bisimilar" means that every world has a partner.`,
		Example: "  loeb bisim m.txt n.txt -o bisimulation.svg\n  loeb bisim m.txt n.txt --relation 'a x, b y, c y'",
	}
	addFlags(c, a.pictureFlags())
	c.Flags().StringVar(&r.relation, "relation", "", "check these `PAIRS`, as 'a x, b y', as JSON, or in a file; exit 1 if they fail")
	return a.define(c, pictureEndings, func(ctx context.Context, arguments []string) (*result, error) {
		r.checksRelation = c.Flags().Changed("relation")
		return r.run(ctx, arguments)
	})
}

func (r *bisimRun) run(ctx context.Context, paths []string) (*result, error) {
	models, err := r.models(paths, 2)
	if err != nil {
		return nil, err
	}
	c, err := answer.Compare(ctx, models[0], models[1])
	if err != nil {
		return nil, err
	}
	r.comparison = c
	c.NoteLanguage(r.logic.Logic, &r.notes)
	for i, path := range paths {
		if exists(path) && paths[0] != paths[1] {
			c.Titles[i] = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		}
	}
	limit := c.NoDistinguishing
	if r.json || len(r.outputs) > 0 { // the screen has no room for so many pairs anyway
		limit = cmp.Or(c.NoPairs, limit)
	}
	// The JSON is of the greatest bisimulation, even where a relation is checked.
	out := bisimJSON{
		Version:        jsonio.Version,
		Bisimilar:      c.Bisimilar,
		Distinguishing: c.Distinguishing,
		Reason:         statement.Reason(limit),
		PairCount:      c.PairCount,
		Pairs:          namePairs(c.Models, c.Pairs),
	}
	if r.checksRelation {
		out.Relation, err = r.checkRelation(ctx)
		if err != nil {
			return nil, err
		}
	}
	return &result{
		text:    prints(r.text),
		json:    document(out),
		picture: func() (*render.Picture, error) { return c.Picture(r.pictureOptions()) },
		failure: limit,
	}, nil
}

func (r *bisimRun) text(p *printer) {
	c := r.comparison
	p.line("%s", printable(c.Summary))
	if c.Distinguishing != nil {
		first, second := c.Roots(p.Style)
		distinguishing := c.Distinguishing.Text(p.Notation())
		p.line("%s ⊩ %s", first, distinguishing)
		p.line("%s ⊮ %s", second, distinguishing)
		p.line(answer.LeastDepth)
	}
	switch {
	case r.checksRelation:
	case len(c.Pairs) == 0:
		p.line("\n%s.", c.Size())
	default:
		p.line("\n%s:", c.Size())
		p.pairs(c.Models, c.Pairs)
	}
}

type bisimJSON struct {
	Version        int              `json:"version"`
	Bisimilar      bool             `json:"bisimilar"`
	Distinguishing *formula.Formula `json:"distinguishing,omitempty"`
	Reason         string           `json:"reason,omitempty"`
	Relation       *relationJSON    `json:"relation,omitempty"`
	PairCount      int64            `json:"pair_count"`
	Pairs          [][2]string      `json:"pairs"`
}

type relationJSON struct {
	OK     bool       `json:"ok"`
	Pair   *[2]string `json:"pair,omitempty"`
	Clause string     `json:"clause,omitempty"`
	Reason string     `json:"reason,omitempty"`
}

func (r *bisimRun) checkRelation(ctx context.Context) (*relationJSON, error) {
	c := r.comparison
	text, err := r.relationText()
	if err != nil {
		return nil, err
	}
	pairs, err := semantics.ParsePairs(text, c.Models[0], c.Models[1])
	if err != nil {
		return nil, fmt.Errorf("in --relation, %w", err)
	}
	if err := c.CheckRelation(ctx, pairs); err != nil {
		return nil, err
	}
	if c.Mismatch == nil {
		return &relationJSON{OK: true}, nil
	}
	r.status = exitCheckFailed
	return &relationJSON{Pair: new(namePair(c.Models, c.Mismatch.Pair)), Clause: c.Mismatch.Clause, Reason: c.Mismatch.Error()}, nil
}

// relationText is the value of --relation, or the file that it names.
func (r *bisimRun) relationText() (string, error) {
	looksLikeAFile := strings.Contains(r.relation, ".") && !strings.ContainsAny(r.relation, " ,:~=\n")
	if r.relation == "-" || looksLikeAFile || exists(r.relation) {
		return r.readFile(r.relation, semantics.MaxModelLength)
	}
	return r.relation, nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func namePair(models [2]*semantics.Model, pair semantics.Pair) [2]string {
	return [2]string{models[0].Name(pair[0]), models[1].Name(pair[1])}
}

func namePairs(models [2]*semantics.Model, pairs []semantics.Pair) [][2]string {
	named := make([][2]string, len(pairs))
	for i, pair := range pairs {
		named[i] = namePair(models, pair)
	}
	return named
}
