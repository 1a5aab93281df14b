package provability

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/semantics"
)

// The construction is exponential in the boxes that hold the variable, so it has limits.
const (
	maxStages     = 1 << 12   // formulas that are solved on the way
	maxFixedPoint = 1_000_000 // symbols in any of them, or in its solution
)

// An UnguardedError says that the variable occurs outside every box.
type UnguardedError struct {
	Variable string
	// Before and After are the formula in ASCII, either side of the start of that occurrence.
	Before, After string
}

func (e *UnguardedError) Error() string {
	const reach = 60 // the most characters that are shown on each side
	before, after := []rune(e.Before), []rune(e.After)
	column := len(before) + 1
	shownBefore := string(before[max(0, len(before)-reach):])
	shownAfter := string(after[:min(len(after), reach)])
	indent := strings.Repeat(" ", textwidth.Columns(shownBefore))
	return fmt.Sprintf("%s occurs outside every box, at column %d, so there need be no fixed point\n  %s%s\n  %s^",
		e.Variable, column, shownBefore, shownAfter, indent)
}

// FixedPoint returns the fixed point H of de Jongh and Sambin: a formula without
// the variable p, for which GL proves ⊡(p ↔ f) ↔ ⊡(p ↔ H). The second result is
// the checked proof of that. Each p must lie under a box, or the error is an
// [*UnguardedError].
func FixedPoint(ctx context.Context, f *formula.Formula, variable string, o Options) (*formula.Formula, *loeb.Answer, error) {
	p := formula.Atom(variable)
	if err := checkGuarded(f, p); err != nil {
		return nil, nil, err
	}
	s := newSimplifier(ctx, semantics.GL)
	h, err := solveFor(variable, f, s)
	if err != nil {
		return nil, nil, err
	}
	s.refresh()
	h = s.finish(h)
	proof, err := establishSolutions(ctx, []Equation{{Variable: variable, Formula: f}}, []*formula.Formula{h}, o)
	if err != nil {
		return nil, nil, err
	}
	return h, proof, nil
}

// finish polishes a fixed point. It writes consistency as ¬□⊥, as the textbooks do.
func (s *simplifier) finish(h *formula.Formula) *formula.Formula {
	return formula.Rewrite(s.polish(h, equivalentTo(h)), func(g *formula.Formula) *formula.Formula {
		if g.Op() == formula.OpDiamond && g.Left().Op() == formula.OpTrue {
			return formula.Not(formula.Box(formula.False()))
		}
		return g
	})
}

// mark is the name of an atom that stands for one occurrence of the variable,
// so that the occurrence can be found in the printed formula.
const mark = "\x00here"

// checkGuarded returns an [*UnguardedError] if p occurs in f outside every box.
func checkGuarded(f, p *formula.Formula) error {
	marked := markUnguarded(f, p, map[*formula.Formula]bool{})
	if marked == nil {
		return nil
	}
	before, after, _ := strings.Cut(marked.String(), formula.Atom(mark).String())
	return &UnguardedError{Variable: p.String(), Before: before, After: p.String() + after}
}

// markUnguarded returns f with its first p outside every box marked, or nil if
// there is none. guarded holds the parts known to have none, so that a shared
// part is searched only once.
func markUnguarded(f, p *formula.Formula, guarded map[*formula.Formula]bool) *formula.Formula {
	var marked *formula.Formula
	var passed []*formula.Formula // down the right of f, which a loop follows as a run may be very long
	for marked == nil && f != nil && !guarded[f] && f.Op() != formula.OpBox && f.Op() != formula.OpDiamond {
		if f.Op() == formula.OpAtom && f.Name() == p.Name() {
			marked = formula.Atom(mark)
		} else if left := markUnguarded(f.Left(), p, guarded); left != nil {
			marked = f.With(left, f.Right())
		} else {
			passed = append(passed, f)
			f = f.Right()
		}
	}
	for _, above := range slices.Backward(passed) {
		if marked == nil {
			guarded[above] = true
		} else {
			marked = above.With(above.Left(), marked)
		}
	}
	return marked
}

// A construction finds fixed points in one variable, and remembers them.
type construction struct {
	*simplifier
	variable string
	solved   map[term]*formula.Formula
	stages   int // that have been begun
}

// solveFor returns the fixed point of f. If the variable stands outside every box, it must be idle there.
func solveFor(variable string, f *formula.Formula, s *simplifier) (*formula.Formula, error) {
	c := &construction{simplifier: s, variable: variable, solved: map[term]*formula.Formula{}}
	return c.solve(s.simplify(f))
}

func checkFixedPointSize(f *formula.Formula) error {
	if f.Size() > maxFixedPoint {
		return &budget.Error{What: "the fixed point grows to", Limit: maxFixedPoint, Unit: "symbols"}
	}
	return nil
}

// solve returns the fixed point of f. Write f as C(□D₁(p), …, □Dₖ(p)), where p is
// not in C. If Hᵢ is the fixed point of f with ⊤ for □Dᵢ(p), then that of f is
// C(□D₁(H₁), …, □Dₖ(Hₖ)) (Reidhaar-Olson, 1990).
func (c *construction) solve(f *formula.Formula) (*formula.Formula, error) {
	key := c.read(f)
	if h := c.solved[key]; h != nil {
		return h, nil
	}
	c.stages++
	if c.stages > maxStages {
		return nil, &budget.Error{What: "the fixed point needs", Limit: maxStages, Unit: "stages"}
	}
	if err := checkFixedPointSize(f); err != nil {
		return nil, err
	}
	if c.ctx.Err() != nil {
		return nil, context.Cause(c.ctx)
	}
	table := formula.Subformulas(f)
	f = table.Expanded()[table.Last()] // with no ◇ or ⊡

	var err error // the first failure, after which the other boxes are left alone
	h := replaceOutermost(f, func(part *formula.Formula) *formula.Formula {
		if err != nil || !atomsOf(part)[c.variable] {
			return part
		}
		if part.Op() == formula.OpAtom {
			return formula.True()
		}
		var inner *formula.Formula
		inner, err = c.solve(c.withTrueFor(part, f))
		if err != nil {
			return part
		}
		return formula.Substitute(part, map[string]*formula.Formula{c.variable: inner})
	})
	if err != nil {
		return nil, err
	}
	h = c.simplify(h)
	c.solved[key] = h
	return h, checkFixedPointSize(h)
}

// withTrueFor returns f, simplified, with ⊤ for each outermost occurrence of a box.
func (c *construction) withTrueFor(box, f *formula.Formula) *formula.Formula {
	replaced := replaceOutermost(f, func(other *formula.Formula) *formula.Formula {
		if other == box { // f comes from a table, where equal formulas are one
			return formula.True()
		}
		return other
	})
	return c.simplify(replaced)
}

// replaceOutermost changes the boxes and the atoms of f that lie under no box.
func replaceOutermost(f *formula.Formula, change func(*formula.Formula) *formula.Formula) *formula.Formula {
	switch {
	case f == nil:
		return nil
	case f.Op() == formula.OpBox, f.Op() == formula.OpAtom:
		return change(f)
	}
	return f.With(replaceOutermost(f.Left(), change), replaceOutermost(f.Right(), change))
}
