package provability

import (
	"context"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/shrink"
	"github.com/loeb-logic/loeb/proof/lemma"
)

const (
	// A question that takes more than equivalenceSteps is answered "no", which only costs tidiness.
	equivalenceSteps = 1 << 18
	maxPolished      = 400
)

// A simplifier replaces formulas by smaller ones that GL proves equivalent. It
// need not be trusted, as the fixed point is proved at the end.
type simplifier struct {
	ctx   context.Context
	table formula.Table
	known map[formula.ID]*formula.Formula
}

func newSimplifier(ctx context.Context) *simplifier {
	return &simplifier{ctx: ctx, known: map[formula.ID]*formula.Formula{}}
}

func (s *simplifier) equivalent(a, b *formula.Formula) bool {
	if s.ctx.Err() != nil {
		return false
	}
	r, err := lemma.Prove(s.ctx, formula.Iff(a, b), lemma.Options{MaxSteps: equivalenceSteps})
	return err == nil && r.Certificate != nil
}

// simplify works from the atoms up, and tries a few parts in place of each whole.
func (s *simplifier) simplify(f *formula.Formula) *formula.Formula {
	return formula.Rewrite(f, func(g *formula.Formula) *formula.Formula {
		if g.Left() == nil || s.ctx.Err() != nil {
			return g
		}
		id := s.table.Add(g)
		if s.known[id] != nil {
			return s.known[id]
		}
		candidates := []*formula.Formula{formula.True(), formula.False(), formula.Box(formula.False())}
		for _, operand := range [...]*formula.Formula{g.Left(), g.Right()} {
			if operand != nil {
				candidates = append(candidates, operand.Left(), operand.Right(), operand, formula.Not(operand))
			}
		}
		s.known[id] = g
		for _, candidate := range candidates {
			if candidate != nil && candidate.Size() < s.known[id].Size() && s.equivalent(g, candidate) {
				s.known[id] = candidate
			}
		}
		return s.known[id]
	})
}

// polish also makes the changes that are right only in their context. It writes
// consistency as the textbooks do.
func (s *simplifier) polish(f *formula.Formula) *formula.Formula {
	small := withDiamonds(f)
	if small.Size() <= maxPolished {
		small = shrink.Formula(small, withDiamonds, func(g *formula.Formula) bool { return s.equivalent(f, g) })
	}
	return formula.Rewrite(small, func(g *formula.Formula) *formula.Formula {
		if g.Op() == formula.OpDiamond && g.Left().Op() == formula.OpTrue {
			return formula.Not(formula.Box(formula.False()))
		}
		return g
	})
}

// withDiamonds writes ¬□¬A as ◇A.
func withDiamonds(f *formula.Formula) *formula.Formula {
	return formula.Rewrite(f, func(g *formula.Formula) *formula.Formula {
		if body := under(g, formula.OpNot, formula.OpBox, formula.OpNot); body != nil {
			return formula.Diamond(body)
		}
		return g
	})
}
