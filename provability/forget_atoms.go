package provability

import (
	"maps"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file finds and replaces the parts of a term that mention a forgotten atom. Such a part
// is exposed if it is an atom, a box or a diamond that lies under no box or diamond.

func (x *forgetter) mentions(t term) bool {
	does, known := x.mentioning[t.positive()]
	if !known {
		n := x.node(t)
		does = n.op == formula.OpAtom && x.forgotten[n.name] || slices.ContainsFunc(n.operands, x.mentions)
		x.mentioning[t.positive()] = does
	}
	return does
}

func isBoolean(op formula.Op) bool { return op == formula.OpAnd || op == formula.OpOr }

// exposed finds an exposed part of some kind, as near to the top as any.
func (x *forgetter) exposed(t term, kind formula.Op) (term, bool) {
	seen := map[term]bool{}
	for queue := []term{t}; len(queue) > 0 && x.meter.Spend(stepsPerTerm); queue = queue[1:] {
		part := queue[0]
		if seen[part] || !x.mentions(part) {
			continue
		}
		seen[part] = true
		op, operands := x.parts(part)
		if op == kind {
			return part, true
		}
		if isBoolean(op) {
			queue = append(queue, operands...)
		}
	}
	return top, false
}

// rewriteExposed changes the exposed parts of t, in its negation normal form.
func (x *forgetter) rewriteExposed(t term, change func(term) term) term {
	done := map[term]term{}
	var walk func(term) term
	walk = func(part term) term {
		if !x.mentions(part) || !x.meter.Spend(stepsPerTerm) {
			return part
		}
		if result, known := done[part]; known {
			return result
		}
		if op, operands := x.parts(part); isBoolean(op) {
			done[part] = x.apply(op, mapped(operands, walk))
		} else {
			done[part] = change(part)
		}
		return done[part]
	}
	return walk(t)
}

// settle gives a value to an exposed box, but not to its negation, which is a diamond.
func (x *forgetter) settle(t, box, value term) term {
	return x.rewriteExposed(t, func(part term) term {
		if part == box {
			return value
		}
		return part
	})
}

// A reach says where atoms are replaced.
type reach bool

const (
	atThisWorld  reach = false
	atEveryWorld reach = true
)

// substitute replaces forgotten atoms. It keeps each ↔ as it is.
func (x *forgetter) substitute(t term, values map[term]term, where reach) term {
	done := maps.Clone(values)
	var walk func(term) term
	walk = func(part term) term {
		result, known := done[part.positive()]
		if known {
			return result.withSignOf(part)
		}
		n := x.node(part)
		isOutOfReach := n.op == formula.OpBox && where == atThisWorld
		if n.op == formula.OpAtom || isOutOfReach || !x.mentions(part) || !x.meter.Spend(stepsPerTerm) {
			return part
		}
		if n.op == formula.OpDotbox && where == atThisWorld {
			n.op, n.operands = x.parts(part.positive())
		}
		done[part.positive()] = x.apply(n.op, mapped(n.operands, walk))
		return done[part.positive()].withSignOf(part)
	}
	return walk(t)
}

// withoutAtom forgets an atom at the world itself, which no world sees. It writes out the two values only over the parts that need it.
func (x *forgetter) withoutAtom(t, atom term) term {
	assume := func(t, value term) term { return x.substitute(t, map[term]term{atom: value}, atThisWorld) }
	isIndependent := func(t term) bool { return assume(t, top) == t }
	if disjuncts := x.disjuncts(t); len(disjuncts) > 1 {
		return x.or(mapped(disjuncts, func(disjunct term) term { return x.withoutAtom(disjunct, atom) })...)
	}
	conjuncts := x.conjuncts(t)
	dependent := slices.DeleteFunc(slices.Clone(conjuncts), isIndependent)
	for _, conjunct := range dependent {
		value := assume(conjunct, top)
		isDefinition := x.node(conjunct).op == formula.OpIff && value == assume(conjunct, bottom).not()
		if isDefinition { // the conjunct is atom ↔ value
			return assume(x.and(replacing(conjuncts, []term{conjunct}, top)...), value)
		}
	}
	if len(dependent) > 0 && len(dependent) < len(conjuncts) {
		return x.and(replacing(conjuncts, dependent, x.withoutAtom(x.and(dependent...), atom))...)
	}
	return x.or(assume(t, top), assume(t, bottom))
}

// withoutPureAtoms gives its best value, at every world, to each forgotten atom that occurs with one sign only.
func (x *forgetter) withoutPureAtoms(t term) term {
	occurs := map[term]bool{}
	var atoms []term
	for queue := []term{t}; len(queue) > 0; queue = queue[1:] {
		part := queue[0]
		if occurs[part] || !x.mentions(part) {
			continue
		}
		occurs[part] = true
		op, operands := x.parts(part)
		if op == formula.OpAtom {
			atoms = append(atoms, part)
		}
		queue = append(queue, operands...)
	}
	values := map[term]term{}
	for _, atom := range atoms {
		if !occurs[atom.not()] {
			values[atom.positive()] = top.withSignOf(atom)
		}
	}
	return x.substitute(t, values, atEveryWorld)
}
