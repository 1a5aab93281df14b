package enumerate

import (
	"cmp"
	"context"
	"math"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// Classes are the sets of subformulas that a world of a finite model can
// force. By completeness they are also the worlds of the canonical model.
type Classes struct {
	logic        semantics.Logic // as it was asked for; the rest is of the translation
	table        *formula.Table
	atoms, boxes []formula.ID
	members      bitset.Rows

	// witnesses lists classes that a world of the given class can see so as to
	// make its false boxes false, and no true one.
	witnesses func(class int) []int
}

func classify(ctx context.Context, table *formula.Table, o Options) (*Classes, error) {
	logic := o.Logic.DecidedIn()
	c := &Classes{logic: o.Logic, table: table, atoms: table.WithOp(formula.OpAtom), boxes: table.WithOp(formula.OpBox),
		members: bitset.NewRows(0, table.Len())}
	limit := cmp.Or(o.MaxClasses, defaultMaxClasses)
	meter := budget.NewMeter(ctx, "finding the classes needs", cmp.Or(o.MaxSteps, stepsPerClass*int64(min(max(limit, 1<<15), math.MaxInt32))))
	var err error
	if logic.Requires(semantics.Irreflexive) {
		err = c.buildFromTheTop(limit, meter)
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

// Len is the number of classes.
func (c *Classes) Len() int { return c.members.Len() }

// Table holds the subformulas. For Grz they are those of the translation.
func (c *Classes) Table() *formula.Table { return c.table }

// Forces reports whether the worlds of a class force subformula id.
func (c *Classes) Forces(class int, id formula.ID) bool { return c.members.At(class).Has(int(id)) }

// Example returns a model whose root is a world of the class.
func (c *Classes) Example(class int) *semantics.Model {
	logic := c.logic.DecidedIn()
	classes, world := []int{class}, map[int]int{class: 0}
	edges, valuation := [][]int{nil}, semantics.Valuation{}
	for w := 0; w < len(classes); w++ {
		for _, seen := range c.witnesses(classes[w]) {
			x, ok := world[seen]
			if !ok {
				x = len(classes)
				world[seen], classes, edges = x, append(classes, seen), append(edges, nil)
			}
			if edges[w] = append(edges[w], x); logic.Requires(semantics.Symmetric) {
				edges[x] = append(edges[x], w)
			}
		}
		for _, atom := range c.atoms {
			if name := c.table.Formula(atom).Name(); c.Forces(classes[w], atom) {
				valuation[name] = append(valuation[name], w)
			}
		}
	}
	frame := semantics.NewFrame(edges, logic.Conditions()&(semantics.Transitive|semantics.Reflexive))
	return c.logic.TranslateBack(semantics.NewModel(frame, valuation).WithRoot(0))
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
