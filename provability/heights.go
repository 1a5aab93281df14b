package provability

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// heightSteps is the default budget of byHeights. A step is one subformula at one height.
const heightSteps = 1 << 30

// byHeights solves a system whose only atoms are its variables, with no prover. The solutions are
// letterless, so it is enough to climb one chain of worlds, from its dead end up. A box that turns
// false stays so, and once none turns, no value changes again.
func (s *system) byHeights(ctx context.Context, o Options) ([]*NormalForm, error) {
	meter := budget.NewMeter(ctx, "the heights need", cmp.Or(o.MaxSteps, heightSteps))
	value := make([]uint64, s.table.Len()) // as formula.Op.Apply has it
	boxes := s.table.WithOp(formula.OpBox)
	for _, box := range boxes {
		value[box] = math.MaxUint64
	}
	truth := make([]flips, len(s.variables))
	for height := 0; meter.Spend(s.table.Len()); height++ {
		s.evaluate(value)
		for i, variable := range s.variables {
			if value[variable] != truth[i].valueAt(height) {
				truth[i] = append(truth[i], height)
			}
		}
		var turning []formula.ID
		for _, box := range boxes {
			if value[box] != 0 && value[s.table.Node(box).Left] == 0 {
				turning = append(turning, box)
			}
		}
		if turning == nil {
			return normalForms(truth)
		}
		for _, box := range turning {
			value[box] = 0
		}
	}
	return nil, meter.Err()
}

// evaluate works out all values at one world from those of the boxes.
func (s *system) evaluate(value []uint64) {
	for _, id := range s.order {
		switch node := s.table.Node(id); node.Op {
		case formula.OpBox:
		case formula.OpAtom:
			value[id] = value[s.definition[id]]
		default:
			value[id] = node.Op.Apply(value[node.Left], value[node.Right])
		}
	}
}

// normalForms makes each different one once.
func normalForms(truth []flips) ([]*NormalForm, error) {
	made := map[string]*NormalForm{}
	forms := make([]*NormalForm, len(truth))
	for i, f := range truth {
		key := fmt.Sprint(f)
		if made[key] == nil {
			form, err := f.normalForm()
			if err != nil {
				return nil, err
			}
			made[key] = form
		}
		forms[i] = made[key]
	}
	return forms, nil
}

// solveLetterless is byHeights, with a checked proof that each equation holds of the solutions. That
// is all there is to show, as a system has only one. Many equations become the same, and are proved once.
func solveLetterless(ctx context.Context, equations []Equation, o Options) ([]*NormalForm, error) {
	s, err := newSystem(equations)
	if err != nil {
		return nil, err
	}
	forms, err := s.byHeights(ctx, o)
	if err != nil {
		return nil, err
	}
	solutions := map[string]*formula.Formula{}
	for i, e := range equations {
		solutions[e.Variable] = forms[i].Formula
	}
	var instances formula.Table
	proved := map[formula.ID]bool{}
	for _, e := range equations {
		instance := formula.Substitute(e.Equivalence(), solutions)
		id := instances.Add(instance)
		if proved[id] {
			continue
		}
		if _, err := establish(ctx, instance, o.proving(), "the solution by heights is wrong"); err != nil {
			return nil, err
		}
		proved[id] = true
	}
	return forms, nil
}
