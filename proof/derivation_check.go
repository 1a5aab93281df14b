package proof

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Check replays the derivation, whose last sequent must be ⇒ x:f.
func (d *Derivation) Check(ctx context.Context, f *formula.Formula, logic semantics.Logic) error {
	f, logic = logic.Translate(f)
	c := &derivationChecker{ctx: ctx, logic: logic, table: formula.Subformulas(f),
		ids: map[*formula.Formula]formula.ID{}, labels: map[string]int32{}}
	goal := c.table.Last()
	if d == nil {
		return &Error{Reason: "the derivation is empty"}
	}
	root := c.sequent(d)
	if len(root) != 1 || root[0] != (fact{onRight, root[0].x, int32(goal)}) {
		return &Error{0, d.Rule, "the last sequent is not the formula alone, on the right"}
	}
	return c.check(d, root)
}

type place int8

const (
	onLeft place = iota
	onRight
	related
	misplaced // a relation on the right
)

// A fact is a member with its side: x:y, where y is a formula, or x R y.
type fact struct {
	place place
	x, y  int32
}

func compareFacts(a, b fact) int {
	return cmp.Or(cmp.Compare(a.place, b.place), cmp.Compare(a.x, b.x), cmp.Compare(a.y, b.y))
}

// A sequent is a sorted list of facts.
type sequent []fact

func (s sequent) has(f fact) bool {
	_, found := slices.BinarySearchFunc(s, f, compareFacts)
	return found
}

func (s sequent) mentions(label int32) bool {
	return slices.ContainsFunc(s, func(f fact) bool { return f.x == label || f.place == related && f.y == label })
}

type derivationChecker struct {
	ctx    context.Context
	logic  semantics.Logic
	table  *formula.Table
	ids    map[*formula.Formula]formula.ID
	labels map[string]int32
	step   int
}

func (c *derivationChecker) label(name string) int32 {
	if _, ok := c.labels[name]; !ok {
		c.labels[name] = int32(len(c.labels))
	}
	return c.labels[name]
}

// intern is Table.Add, but remembers the parts that the sequents share.
func (c *derivationChecker) intern(f *formula.Formula) formula.ID {
	id, ok := c.ids[f]
	if ok {
		return id
	}
	switch op := f.Op(); {
	case op.Arity() == 2:
		id = c.table.Make(op, c.intern(f.Left()), c.intern(f.Right()))
	case op == formula.OpNot || op == formula.OpBox:
		id = c.table.Make(op, c.intern(f.Left()), 0)
	default:
		id = c.table.Add(f)
	}
	c.ids[f] = id
	return id
}

func (c *derivationChecker) sequent(d *Derivation) sequent {
	s := make(sequent, 0, len(d.Left)+len(d.Right))
	for side, members := range [...][]Member{onLeft: d.Left, onRight: d.Right} {
		for _, m := range members {
			if m.Formula == nil {
				s = append(s, fact{related + place(side), c.label(m.Label), c.label(m.Sees)})
			} else {
				s = append(s, fact{place(side), c.label(m.Label), int32(c.intern(m.Formula))})
			}
		}
	}
	slices.SortFunc(s, compareFacts)
	return slices.Compact(s)
}

func (c *derivationChecker) check(d *Derivation, conclusion sequent) error {
	if c.step%64 == 0 && c.ctx.Err() != nil {
		return context.Cause(c.ctx)
	}
	if slices.Contains(d.Premises, nil) {
		return &Error{c.step, d.Rule, "a premise is missing"}
	}
	premises, added := make([]sequent, len(d.Premises)), make([]sequent, len(d.Premises))
	for i, premise := range d.Premises {
		premises[i] = c.sequent(premise)
		added[i] = slices.DeleteFunc(slices.Clone(premises[i]), conclusion.has)
	}
	if reason := c.fault(d.Rule, conclusion, added); reason != "" {
		return &Error{c.step, d.Rule, reason}
	}
	c.step++
	for i, premise := range d.Premises {
		if err := c.check(premise, premises[i]); err != nil {
			return err
		}
	}
	return nil
}

// fault says why a rule does not lead to the conclusion from premises that add
// these facts to it, or is empty if it does.
func (c *derivationChecker) fault(name Rule, conclusion sequent, added []sequent) string {
	rule, known := sequentRule(name)
	switch {
	case !known:
		return "there is no such rule"
	case !c.logic.Requires(rule.needs):
		return fmt.Sprintf("it is not a rule of %s", c.logic)
	case len(added) != rule.premises:
		return fmt.Sprintf("the number of premises is %d, not %d", len(added), rule.premises)
	}
	// The premise chooses the label that the rule brings in.
	target := int32(-1)
	if len(added) > 0 && len(added[0]) > 0 {
		if f := added[0][0]; f.place == related && name != Sym {
			target = f.y
		} else {
			target = f.x
		}
	}
	if rule.fresh && conclusion.mentions(target) {
		return "the new label occurs in the conclusion"
	}
	for _, principal := range conclusion {
		active, ok := c.instance(name, rule, conclusion, principal, target)
		for i := range added {
			ok = ok && !slices.ContainsFunc(added[i], func(f fact) bool { return !slices.Contains(active[i], f) })
		}
		if ok {
			return ""
		}
	}
	if len(added) == 0 {
		return "the sequent is not an axiom of that kind"
	}
	return "the premises hold something that the rule does not give"
}
