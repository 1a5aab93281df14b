package views

import (
	"context"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

type bisimReply struct {
	Bisimilar bool     `json:"bisimilar"`
	Summary   string   `json:"summary"`
	Detail    string   `json:"detail"`
	Pairs     []string `json:"pairs"`
	Figure    *figure  `json:"figure"`
	Notes     []string `json:"notes,omitempty"`
}

func bisimView(ctx context.Context, r *request) (any, error) {
	m, err := r.readModel(r.Model, "first model")
	if err != nil {
		return nil, err
	}
	n, err := r.readModel(r.Other, "second model")
	if err != nil {
		return nil, err
	}
	c, err := answer.Compare(ctx, m, n)
	if err != nil {
		return nil, err
	}
	c.NoteLanguage(r.Logic, &r.notes)
	out := &bisimReply{Bisimilar: c.Bisimilar, Summary: c.Summary, Pairs: []string{}, Notes: r.notes.List()}
	out.Detail, err = bisimDetail(ctx, c)
	if err != nil {
		return nil, err
	}
	for _, pair := range c.Pairs {
		out.Pairs = append(out.Pairs, style().World(m, pair[0])+" ≈ "+style().World(n, pair[1]))
	}
	out.Figure = r.drawToFit(ctx, func(o render.Options) (*render.Picture, error) {
		o.MaxWorlds = 2 * maxCompared
		return c.Picture(o)
	}, sideways)
	return out, nil
}

func bisimDetail(ctx context.Context, c *answer.Comparison) (string, error) {
	switch {
	case c.NoDistinguishing != nil:
		return "", c.NoDistinguishing
	case c.Bisimilar:
		return "No formula tells them apart. " + c.Size() + ".", nil
	case c.Rooted:
		first, second := c.Roots(style())
		return fmt.Sprintf("%s is true at %s and false at %s. %s", style().Formula(c.Distinguishing), first, second, answer.LeastDepth), nil
	}
	// Whoever names no root may have meant the first world, so that question is answered too.
	rooted, err := answer.Compare(ctx, withSomeRoot(c.Models[0]), withSomeRoot(c.Models[1]))
	if err != nil {
		return "", err
	}
	detail, err := bisimDetail(ctx, rooted)
	first, second := rooted.Roots(style())
	return fmt.Sprintf("%s if they are %s and %s. %s", strings.TrimSuffix(rooted.Summary, "."), first, second, detail), err
}

func withSomeRoot(m *semantics.Model) *semantics.Model {
	if _, rooted := m.Root(); rooted {
		return m
	}
	return m.WithRoot(0)
}
