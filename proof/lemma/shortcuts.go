package lemma

import (
	"context"
	"errors"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/aside"
	"github.com/loeb-logic/loeb/semantics"
)

// This file lets a long search look for other ways to its answer, each time that its steps have doubled.

// firstPause is the number of steps at which it first does so.
const firstPause = 1 << 19

// pause calls prover.atPause if that is due. An error from it stops the search.
func (p *prover) pause() {
	steps := p.meter.Spent()
	if p.atPause == nil || steps < max(firstPause, 2*p.pausedAt) {
		return
	}
	p.pausedAt = steps
	if err := p.atPause(); err != nil {
		p.meter.Stop(err)
	}
}

// A shortcut tries for a countermodel in S5. That is one in each logic of the cube, and it
// needs only a world for each diamond, where a search along paths may make exponentially many.
type shortcut struct {
	isClosed bool // S5 proves the formula, or its models are not the logic's
	found    *semantics.Model
}

var errShortcut = errors.New("there is a countermodel in S5")

const (
	manyWorlds    = 1 << 11 // a search that has tried fewer is not slow for its worlds
	shortcutShare = 8       // the search takes this many steps for each of the shortcut's
)

func (s *shortcut) try(ctx context.Context, p *prover, f *formula.Formula, o Options) error {
	if s.isClosed || p.tried < manyWorlds {
		return nil
	}
	alone := aside.With(ctx, aside.Help{})
	result, err := Prove(alone, f, Options{Logic: semantics.S5, Global: o.Global, MaxSteps: p.meter.Spent() / shortcutShare})
	if err != nil { // a limit, or the end of ctx, which the search will notice
		return nil
	}
	s.isClosed = true
	s.found = result.Countermodel
	if s.found != nil {
		return errShortcut
	}
	return nil
}
