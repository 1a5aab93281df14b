package provability

import (
	"context"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/textwidth"
)

// The construction is exponential in the boxes that hold the variable.
const (
	maxStages     = 1 << 12
	maxFixedPoint = 1_000_000
)

// An UnguardedError says that the variable occurs outside every box.
type UnguardedError struct {
	Variable string
	// Before and After are the formula in ASCII, either side of the start of that occurrence.
	Before, After string
}

func (e *UnguardedError) Error() string {
	const reach = 60
	before, after := []rune(e.Before), []rune(e.After)
	shown := string(before[max(0, len(before)-reach):])
	return fmt.Sprintf("%s occurs outside every box, at column %d, so there need be no fixed point\n  %s%s\n  %s^",
		e.Variable, len(before)+1, shown, string(after[:min(len(after), reach)]), strings.Repeat(" ", textwidth.Columns(shown)))
}

// FixedPoint returns the fixed point H of de Jongh and Sambin: a formula without
// the variable p, for which GL proves ⊡(p ↔ f) ↔ ⊡(p ↔ H). The second result is
// the checked proof of that. Each p must lie under a box, or the error is an
// [*UnguardedError].
func FixedPoint(ctx context.Context, f *formula.Formula, variable string, o Options) (*formula.Formula, *loeb.Answer, error) {
	p := formula.Atom(variable)
	if marked := markUnguarded(f, p, map[*formula.Formula]bool{}); marked != nil {
		before, after, _ := strings.Cut(marked.String(), formula.Atom(mark).String())
		return nil, nil, &UnguardedError{p.String(), before, p.String() + after}
	}
	table := formula.Subformulas(f)
	c := &construction{simplifier: newSimplifier(ctx), variable: variable, solved: map[formula.ID]*formula.Formula{}}
	h, err := c.solve(c.simplify(table.Expanded()[table.Last()]))
	if err != nil {
		return nil, nil, err
	}
	h = c.polish(h)
	a, err := establish(ctx, formula.Iff(formula.Dotbox(formula.Iff(p, f)), formula.Dotbox(formula.Iff(p, h))), o, "the fixed point is wrong")
	if err != nil {
		return nil, nil, err
	}
	return h, a, nil
}

// mark is a name that stands for one occurrence, until it is printed.
const mark = "\x00here"

// markUnguarded returns f with its first p outside every box marked, or nil.
func markUnguarded(f, p *formula.Formula, guarded map[*formula.Formula]bool) *formula.Formula {
	if f == nil || guarded[f] || f.Op() == formula.OpBox || f.Op() == formula.OpDiamond {
		return nil
	}
	if f.Op() == formula.OpAtom && f.Name() == p.Name() {
		return formula.Atom(mark)
	}
	if left := markUnguarded(f.Left(), p, guarded); left != nil {
		return f.With(left, f.Right())
	}
	if right := markUnguarded(f.Right(), p, guarded); right != nil {
		return f.With(f.Left(), right)
	}
	guarded[f] = true
	return nil
}

type construction struct {
	*simplifier
	variable string
	solved   map[formula.ID]*formula.Formula
}

// solve writes f as C(□D₁(p), …, □Dₖ(p)). If Hᵢ is the fixed point of C with ⊤
// for □Dᵢ, then that of f is C(□D₁(H₁), …, □Dₖ(Hₖ)) (Reidhaar-Olson, 1990).
func (c *construction) solve(f *formula.Formula) (h *formula.Formula, err error) {
	key := c.table.Add(f)
	if h := c.solved[key]; h != nil {
		return h, nil
	}
	if len(c.solved) >= maxStages || f.Size() > maxFixedPoint {
		return nil, &budget.Error{What: "the fixed point needs", Limit: maxStages, Unit: "stages"}
	}
	if c.ctx.Err() != nil {
		return nil, context.Cause(c.ctx)
	}
	h = c.simplify(replaceOutermost(f, func(box *formula.Formula) *formula.Formula {
		if _, mentions := formula.Subformulas(box).Find(formula.Atom(c.variable)); !mentions || err != nil {
			return box
		}
		var inner *formula.Formula
		inner, err = c.solve(c.simplify(replaceOutermost(f, func(other *formula.Formula) *formula.Formula {
			if c.table.Add(other) == c.table.Add(box) {
				return formula.True()
			}
			return other
		})))
		if err != nil {
			return box
		}
		return formula.Substitute(box, map[string]*formula.Formula{c.variable: inner})
	}))
	if err == nil && h.Size() > maxFixedPoint {
		err = &budget.Error{What: "the fixed point has", Limit: maxFixedPoint, Unit: "symbols"}
	}
	c.solved[key] = h
	return h, err
}

// replaceOutermost changes the boxes of f that lie under no other.
func replaceOutermost(f *formula.Formula, change func(*formula.Formula) *formula.Formula) *formula.Formula {
	switch {
	case f == nil:
		return nil
	case f.Op() == formula.OpBox:
		return change(f)
	}
	return f.With(replaceOutermost(f.Left(), change), replaceOutermost(f.Right(), change))
}
