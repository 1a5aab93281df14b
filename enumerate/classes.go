package enumerate

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// Classes are the sets of subformulas that a world of a finite model can
// force. By completeness they are also the worlds of the canonical model.
type Classes struct {
	// logic is the one that was asked for. For Grz and IPC, the other fields describe
	// the translation, which is decided in GL.
	logic        semantics.Logic
	table        *formula.Table
	atoms, boxes []formula.ID
	premises     []formula.ID
	members      bitset.Rows // of each class, the subformulas that it forces

	// witnesses lists the classes that a world of the given class is to see.
	// Seeing them makes each of its false boxes false, and keeps the others true.
	witnesses func(class int) []int
}

// classify finds the classes, by the method that suits the logic.
func classify(ctx context.Context, q question, o Options) (*Classes, error) {
	table := q.table
	c := &Classes{
		logic:    o.Logic,
		table:    table,
		atoms:    table.WithOp(formula.OpAtom),
		boxes:    table.WithOp(formula.OpBox),
		premises: q.premises,
		members:  bitset.NewRows(0, table.Len()),
	}
	logic := o.Logic.DecidedIn()
	limit := o.maxClasses()
	meter := budget.NewMeter(ctx, "finding the classes needs", o.classSteps())
	var err error
	if logic.Requires(semantics.Irreflexive) {
		err = c.buildByHeight(limit, meter)
	} else {
		err = c.eliminate(logic, limit, meter)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

func tooManyClasses(limit int) error {
	return &budget.Error{What: "there are", Limit: int64(limit), Unit: "classes", Flag: "--max-canonical"}
}

// meetsPremises reports whether a set of subformulas has every global premise.
func (c *Classes) meetsPremises(members bitset.Set) bool {
	isMissing := func(premise formula.ID) bool { return !members.Has(int(premise)) }
	return !slices.ContainsFunc(c.premises, isMissing)
}

// Len is the number of classes.
func (c *Classes) Len() int { return c.members.Len() }

// Table holds the subformulas. For Grz and IPC they are those of the translation.
func (c *Classes) Table() *formula.Table { return c.table }

// Forces reports whether the worlds of a class force subformula id.
func (c *Classes) Forces(class int, id formula.ID) bool { return c.members.At(class).Has(int(id)) }

// Example returns a model whose root is a world of the class.
func (c *Classes) Example(class int) *semantics.Model {
	logic := c.logic.DecidedIn()
	// The model has one world for each class that witnesses lead to.
	classOf := []int{class}
	worldOf := map[int]int{class: 0}
	edges := [][]int{nil}
	for w := 0; w < len(classOf); w++ {
		for _, witness := range c.witnesses(classOf[w]) {
			x, known := worldOf[witness]
			if !known {
				x = len(classOf)
				worldOf[witness] = x
				classOf = append(classOf, witness)
				edges = append(edges, nil)
			}
			edges[w] = append(edges[w], x)
			if logic.Requires(semantics.Symmetric) {
				edges[x] = append(edges[x], w)
			}
		}
	}
	model := semantics.NewModel(posed.Frame(edges, logic), c.valuation(classOf))
	return c.logic.TranslateBack(model.WithRoot(0))
}

// valuation gives each world the atoms of its class.
func (c *Classes) valuation(classOf []int) semantics.Valuation {
	valuation := semantics.Valuation{}
	for _, atom := range c.atoms {
		name := c.table.Formula(atom).Name()
		for w, class := range classOf {
			if c.Forces(class, atom) {
				valuation[name] = append(valuation[name], w)
			}
		}
	}
	return valuation
}

// refuting returns the first class that makes the formula false.
func (c *Classes) refuting() (int, bool) {
	for class := range c.Len() {
		if !c.Forces(class, c.table.Last()) {
			return class, true
		}
	}
	return 0, false
}
