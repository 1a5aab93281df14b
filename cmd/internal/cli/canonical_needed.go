package cli

import (
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
)

// tryNeeded is the advice for a whole model that is too large.
const tryNeeded = "--needed builds only the worlds that the proof uses"

// checkFlags refuses the flags that cannot go together.
func (r *canonicalRun) checkFlags() error {
	const wholeOnly = "%s is of the whole model, so it cannot go with %s"
	switch {
	case r.lists && r.generated != "":
		return fmt.Errorf(wholeOnly, "--lists", "--generated")
	case !r.needed:
		return nil
	case r.lists:
		return fmt.Errorf(wholeOnly, "--lists", "--needed")
	case r.extending:
		return errors.New("--extend may end at any world of the whole model, so it cannot go with --needed")
	case r.generated != "":
		return errors.New("--generated and --needed each keep a part of the whole model, so give only one")
	}
	return nil
}

func (r *canonicalRun) printOrigins(p *printer) {
	shown := p.limit(r.Shown.Len(), screenRows)
	var origins, reuses [][]string
	for w := range shown {
		why, holds := r.Origin(p.Style, w)
		origins = append(origins, []string{p.World(r.Shown, w), why, holds})
		for _, witness := range r.Reuses(w) {
			box, how := r.Reuse(p.Style, w, witness)
			reuses = append(reuses, []string{box, how})
		}
	}
	p.line("\nWhat calls for each world:")
	p.grid(origins)
	p.more(r.Shown.Len()-shown, "world")
	if reuses == nil {
		return
	}
	p.line("\nThe other false boxes need no new world:")
	fitting := p.limit(len(reuses), screenRows/2)
	p.grid(reuses[:fitting])
	if fitting < len(reuses) || shown < r.Shown.Len() {
		p.line("  … -o FILE.txt writes them all")
	}
}

// A callJSON says what called for a world. Box is left out where a serial frame did.
type callJSON struct {
	World    string           `json:"world"`
	CalledBy string           `json:"called_by"`
	Box      *formula.Formula `json:"box,omitempty"`
}

func (r *canonicalRun) callJSON(w int) *callJSON {
	call, called := r.Model.CallFor(w)
	if !called {
		return nil
	}
	out := &callJSON{World: r.Shown.Name(w), CalledBy: r.Shown.Name(call.World)}
	if !call.Serial {
		out.Box = r.Table().Formula(call.Box)
	}
	return out
}

func (r *canonicalRun) callsJSON() []*callJSON {
	calls := []*callJSON{}
	for w := 1; w < r.Shown.Len(); w++ {
		calls = append(calls, r.callJSON(w))
	}
	return calls
}
