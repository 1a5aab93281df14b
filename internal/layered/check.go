package layered

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// NewClaim says of a model that f is false at its root, and that global, if it is not nil, is true throughout.
func NewClaim(m *Model, f, global *formula.Formula, logic semantics.Logic) (Claim, error) {
	question, err := posed.New(f, global, logic)
	if err != nil {
		return Claim{}, err
	}
	if !Fits(question.Logic) {
		return Claim{}, fmt.Errorf("a model in layers is no model of %s", logic)
	}
	return Claim{Numbered: question.Numbered(), Logic: question.Logic, Model: m}, nil
}

// Check returns nil if the claim is true. An error names the layer that is wrong, or is the end of ctx.
func (c Claim) Check(ctx context.Context) error {
	if len(c.Layers) == 0 {
		return errors.New("the model has no layer")
	}
	for depth := range c.Layers {
		if err := c.checkForm(depth); err != nil {
			return fmt.Errorf("layer %d: %w", depth, err)
		}
	}
	for depth := range c.Layers {
		err := c.checkClauses(ctx, depth)
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if err != nil {
			return fmt.Errorf("layer %d: %w", depth, err)
		}
	}
	return nil
}

// Highest is the highest variable that a layer may have: one for each input, promise and ask, and one for Sees.
func (c Claim) Highest(depth int) Term {
	layer := c.Layers[depth]
	return FirstInput + Term(len(c.Inputs(depth))+len(layer.Promises)+len(layer.Asks))
}

// checkForm sees that each number of a layer names something.
func (c Claim) checkForm(depth int) error {
	layer := c.Layers[depth]
	isVariable := func(t Term) bool { return t >= Always && t <= c.Highest(depth) }
	if !isVariable(layer.Sees) {
		return fmt.Errorf("there is no variable %d", layer.Sees)
	}
	for _, pair := range slices.Concat(layer.Promises, layer.Asks) {
		if int(pair.Literal.ID()) >= c.Table.Len() {
			return fmt.Errorf("there is no subformula %d", pair.Literal.ID()+1)
		}
		if !isVariable(pair.Variable) {
			return fmt.Errorf("there is no variable %d", pair.Variable)
		}
	}
	for _, ask := range layer.Asks {
		if c.isLast(depth) {
			return errors.New("it asks for a successor, but is the last")
		}
		if !c.IsModal(ask.Literal) {
			return fmt.Errorf("it asks for the subformula %d, which is no box", ask.Literal.ID()+1)
		}
	}
	for _, clause := range layer.Clauses {
		if err := c.checkClauseForm(depth, clause); err != nil {
			return fmt.Errorf("the clause %s %w", brief(clause), err)
		}
	}
	return nil
}

func (c Claim) checkClauseForm(depth int, clause []Term) error {
	above := c.Highest(depth) + 1
	for _, t := range clause {
		if Variable(t) < FirstInput || Variable(t) >= above {
			return errors.New("does not have the layer's variables in falling order")
		}
		above = Variable(t)
	}
	if !IsOverInputs(clause, c.Inputs(depth)) {
		return nil
	}
	if depth == 0 {
		return errors.New("leaves no root")
	}
	if slices.ContainsFunc(clause, func(t Term) bool { return t > 0 }) {
		return errors.New("is over inputs alone, and so must deny each")
	}
	return nil
}

// checkClauses sees that a layer implies all that is demanded of it, and the resolvents of its clauses.
func (c Claim) checkClauses(ctx context.Context, depth int) (err error) {
	clauses := c.Layers[depth].Clauses
	set := NewClauseSet(c.Inputs(depth), c.Highest(depth))
	rests := map[Term][][]Term{} // of the clauses that start with each term
	for _, clause := range clauses {
		set.Add(clause)
		if len(clause) > 0 {
			rests[clause[0]] = append(rests[clause[0]], clause[1:])
		}
	}
	c.Demands(depth, func(clause ...Term) {
		if err == nil && ctx.Err() == nil && !set.Implies(clause) {
			err = fmt.Errorf("it lacks the clause %s, which is demanded of it", brief(clause))
		}
	})
	if err != nil {
		return err
	}
	var resolvent []Term
	for pivot := range c.Highest(depth) + 1 {
		for _, one := range rests[pivot] {
			for _, other := range rests[-pivot] {
				resolvent = append(append(resolvent[:0], one...), other...)
				if ctx.Err() != nil || !set.Implies(resolvent) {
					return fmt.Errorf("it lacks the clause %s, which is a resolvent on %d", brief(resolvent), pivot)
				}
			}
		}
	}
	return nil
}

func brief(clause []Term) string { return fmt.Sprintf("%.80s", fmt.Sprint(clause)) }
