package proof

// A derivation is checked from its root upwards, one inference at a time. A
// premise may drop any member of the conclusion, since weakening is sound. So
// all that needs checking is what each premise adds: the rule must give it.

import (
	"cmp"
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// Check replays the derivation, whose last sequent must be ⇒ x:f.
func (d *Derivation) Check(ctx context.Context, f *formula.Formula, logic semantics.Logic) error {
	return d.check(ctx, f, logic, nil)
}

func (d *Derivation) check(ctx context.Context, f *formula.Formula, logic semantics.Logic, global *formula.Formula) error {
	if d == nil {
		return &Error{Reason: "the derivation is empty"}
	}
	question, err := posed.New(f, global, logic)
	if err != nil {
		return &Error{Reason: err.Error()}
	}
	c := newDerivationChecker(ctx, formula.Subformulas(question.Formula), question.Logic)
	goal := c.table.Last() // taken first, since the premises and the sequents add to the table
	for _, premise := range question.Premises {
		c.isGlobal[c.table.Add(premise)] = true
	}
	root := c.sequent(d)
	if len(root) != 1 || root[0] != right(root[0].label, goal) {
		return &Error{Step: 0, Rule: d.Rule, Reason: "the last sequent is not the formula alone, on the right"}
	}
	return c.check(d, root)
}

// A label names a world. Labels are numbered from 0 as they are met.
type label int32

// A place is where in a sequent a member stands.
type place int8

const (
	onLeft      place = iota // x:A on the left
	onRight                  // x:A on the right
	edgeOnLeft               // x R y on the left
	edgeOnRight              // x R y on the right, which no rule gives
)

// A fact is a member of a sequent, with its place.
type fact struct {
	place   place
	label   label
	formula formula.ID // 0 in an edge
	sees    label      // 0 in a labelled formula
}

func left(x label, a formula.ID) fact  { return fact{place: onLeft, label: x, formula: a} }
func right(x label, a formula.ID) fact { return fact{place: onRight, label: x, formula: a} }
func edge(x, y label) fact             { return fact{place: edgeOnLeft, label: x, sees: y} }

func compareFacts(a, b fact) int {
	switch {
	case a.place != b.place:
		return cmp.Compare(a.place, b.place)
	case a.label != b.label:
		return cmp.Compare(a.label, b.label)
	case a.formula != b.formula:
		return cmp.Compare(a.formula, b.formula)
	default:
		return cmp.Compare(a.sees, b.sees)
	}
}

// A sequent is a sorted list of facts, without repeats.
type sequent []fact

func (s sequent) has(f fact) bool {
	_, found := slices.BinarySearchFunc(s, f, compareFacts)
	return found
}

// mentions reports whether x occurs anywhere in the sequent.
func (s sequent) mentions(x label) bool {
	for _, f := range s {
		isTarget := f.place == edgeOnLeft && f.sees == x
		if f.label == x || isTarget {
			return true
		}
	}
	return false
}

// within reports whether the sequent has no fact but those allowed.
func (s sequent) within(allowed ...fact) bool {
	for _, f := range s {
		if !slices.Contains(allowed, f) {
			return false
		}
	}
	return true
}

type derivationChecker struct {
	ctx    context.Context
	logic  semantics.Logic
	table  *formula.Table
	ids    map[*formula.Formula]formula.ID
	labels map[string]label
	step   int // the number of the current sequent, in preorder

	isGlobal map[formula.ID]bool // the global premises
}

func newDerivationChecker(ctx context.Context, table *formula.Table, logic semantics.Logic) *derivationChecker {
	return &derivationChecker{
		ctx:    ctx,
		logic:  logic,
		table:  table,
		ids:    map[*formula.Formula]formula.ID{},
		labels: map[string]label{},

		isGlobal: map[formula.ID]bool{},
	}
}

// sequentsPerPoll is how many sequents are checked between two looks at the context.
const sequentsPerPoll = 64

// An obligation is a derivation that is still to be checked, with its last sequent.
type obligation struct {
	derivation *Derivation
	conclusion sequent
}

// check checks each inference of d, in preorder. It keeps its own stack, as a
// long run of & or of | gives a branch of millions of rules.
func (c *derivationChecker) check(d *Derivation, conclusion sequent) error {
	open := []obligation{{derivation: d, conclusion: conclusion}}
	for len(open) > 0 {
		next := open[len(open)-1]
		open = open[:len(open)-1]
		premises, err := c.checkLast(next.derivation, next.conclusion)
		if err != nil {
			return err
		}
		for i, premise := range slices.Backward(premises) {
			open = append(open, obligation{derivation: next.derivation.Premises[i], conclusion: premise})
		}
	}
	return nil
}

// checkLast checks the inference that ends d, and returns its premises.
func (c *derivationChecker) checkLast(d *Derivation, conclusion sequent) ([]sequent, error) {
	if c.step%sequentsPerPoll == 0 && c.ctx.Err() != nil {
		return nil, context.Cause(c.ctx)
	}
	if slices.Contains(d.Premises, nil) {
		return nil, &Error{Step: c.step, Rule: d.Rule, Reason: "a premise is missing"}
	}
	premises := make([]sequent, len(d.Premises))
	added := make([]sequent, len(d.Premises))
	for i, premise := range d.Premises {
		premises[i] = c.sequent(premise)
		added[i] = slices.DeleteFunc(slices.Clone(premises[i]), conclusion.has)
	}
	step := inference{rule: d.Rule, conclusion: conclusion, added: added, table: c.table, isGlobal: c.isGlobal}
	if reason := step.fault(c.logic); reason != "" {
		return nil, &Error{Step: c.step, Rule: d.Rule, Reason: reason}
	}
	c.step++
	return premises, nil
}

// sequent reads the last sequent of d.
func (c *derivationChecker) sequent(d *Derivation) sequent {
	s := make(sequent, 0, len(d.Left)+len(d.Right))
	for _, m := range d.Left {
		if m.Formula == nil {
			s = append(s, edge(c.label(m.Label), c.label(m.Sees)))
		} else {
			s = append(s, left(c.label(m.Label), c.intern(m.Formula)))
		}
	}
	for _, m := range d.Right {
		if m.Formula == nil {
			s = append(s, fact{place: edgeOnRight, label: c.label(m.Label), sees: c.label(m.Sees)})
		} else {
			s = append(s, right(c.label(m.Label), c.intern(m.Formula)))
		}
	}
	slices.SortFunc(s, compareFacts)
	return slices.Compact(s)
}

func (c *derivationChecker) label(name string) label {
	x, known := c.labels[name]
	if !known {
		x = label(len(c.labels))
		c.labels[name] = x
	}
	return x
}

// intern is Table.Add, but remembers the parts that the sequents share.
func (c *derivationChecker) intern(f *formula.Formula) formula.ID {
	id, known := c.ids[f]
	if known {
		return id
	}
	switch op := f.Op(); op {
	case formula.OpAnd, formula.OpOr, formula.OpImp, formula.OpIff:
		id = c.internSpine(f)
	case formula.OpNot, formula.OpBox:
		id = c.table.Make(op, c.intern(f.Left()), 0)
	default:
		id = c.table.Add(f)
	}
	c.ids[f] = id
	return id
}

// internSpine interns a formula with two operands. It goes down the right in a loop, as a run may be very long.
func (c *derivationChecker) internSpine(f *formula.Formula) formula.ID {
	var spine []*formula.Formula
	for f.Right() != nil {
		if _, known := c.ids[f]; known {
			break
		}
		spine = append(spine, f)
		f = f.Right()
	}
	id := c.intern(f)
	for _, g := range slices.Backward(spine) {
		id = c.table.Make(g.Op(), c.intern(g.Left()), id)
		c.ids[g] = id
	}
	return id
}
