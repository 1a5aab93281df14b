package hilbert

import "github.com/loeb-logic/loeb/formula"

// This file derives the rules of the connectives from the paper's axioms.

// classical proves A from (A → ⊥) → ⊥.
func (b *builder) classical(t *term) *term {
	return b.apply(b.axiom(t.formula, b.table.Node(b.table.Node(t.formula).Left).Left), t)
}

// exFalso is ⊥ → A.
func (b *builder) exFalso(a id) *term {
	return b.lemma("ex falso", a, 0, func() *term {
		return b.assume(b.falsum, func(bottom *term) *term { return b.classical(b.weaken(b.deny(a), bottom)) })
	})
}

// vacuously proves A → C from A → ⊥.
func (b *builder) vacuously(denial *term, c id) *term {
	a := b.table.Node(denial.formula).Left
	return b.apply(b.distribute(a, b.falsum, c), b.weaken(a, b.exFalso(c)), denial)
}

// forth proves A → B from A ↔ B.
func (b *builder) forth(t *term) *term {
	node := b.table.Node(t.formula)
	return b.apply(b.axiom(t.formula, node.Left, node.Right), t)
}

// back proves B → A from A ↔ B.
func (b *builder) back(t *term) *term {
	node := b.table.Node(t.formula)
	return b.apply(b.axiom(t.formula, node.Right, node.Left), t)
}

// bothWays proves A ↔ B from A → B and B → A.
func (b *builder) bothWays(there, back *term) *term {
	node := b.table.Node(there.formula)
	return b.apply(b.axiom(there.formula, back.formula, b.iff(node.Left, node.Right)), there, back)
}

// definition is the axiom that defines the main connective of ⊤, ¬A, A ∧ B or A ∨ B.
func (b *builder) definition(v id) *term {
	node := b.table.Node(v)
	var meaning id
	switch node.Op {
	case formula.OpTrue:
		meaning = b.deny(b.falsum)
	case formula.OpNot:
		meaning = b.deny(node.Left)
	case formula.OpAnd:
		meaning = b.deny(b.imp(node.Left, node.Right, b.falsum))
	default:
		meaning = b.not(b.and(b.not(node.Left), b.not(node.Right)))
	}
	return b.axiom(b.iff(v, meaning))
}

// unfold replaces the main connective of a term by its definition.
func (b *builder) unfold(t *term) *term { return b.apply(b.forth(b.definition(t.formula)), t) }

// fold proves v from its definition.
func (b *builder) fold(v id, t *term) *term { return b.apply(b.back(b.definition(v)), t) }

// negate proves ¬A from A → ⊥.
func (b *builder) negate(denial *term) *term {
	return b.fold(b.not(b.table.Node(denial.formula).Left), denial)
}

// denyNot proves ¬A → ⊥ from A.
func (b *builder) denyNot(t *term) *term {
	a := t.formula
	return b.apply(b.lemma("deny not", a, 0, func() *term {
		return b.assume(a, func(x *term) *term {
			return b.assume(b.not(a), func(n *term) *term { return b.apply(b.unfold(n), x) })
		})
	}), t)
}

// undenyNot proves A from ¬A → ⊥.
func (b *builder) undenyNot(t *term) *term {
	return b.classical(b.compose(b.back(b.definition(b.table.Node(t.formula).Left)), t))
}

// conjunct is A ∧ B → A, or A ∧ B → B.
func (b *builder) conjunct(v id, first bool) *term {
	node := b.table.Node(v)
	wanted := node.Right
	if first {
		wanted = node.Left
	}
	return b.lemma("conjunct", v, wanted, func() *term {
		return b.assume(v, func(both *term) *term {
			return b.classical(b.assume(b.deny(wanted), func(denial *term) *term {
				if first {
					return b.apply(b.unfold(both), b.vacuously(denial, b.deny(node.Right)))
				}
				return b.apply(b.unfold(both), b.weaken(node.Left, denial))
			}))
		})
	})
}

// conjoin proves A ∧ B from A and B.
func (b *builder) conjoin(x, y *term) *term {
	return b.fold(b.and(x.formula, y.formula), b.assume(b.imp(x.formula, y.formula, b.falsum), func(f *term) *term { return b.apply(f, x, y) }))
}

// disjunct proves A ∨ B from A, if first is set, or from B.
func (b *builder) disjunct(v id, t *term, first bool) *term {
	node := b.table.Node(v)
	return b.fold(v, b.negate(b.compose(b.conjunct(b.and(b.not(node.Left), b.not(node.Right)), first), b.denyNot(t))))
}

// A row says that a subformula and its operands cannot have these values: 1 is
// true, -1 false and 0 either.
type row struct{ v, a, b int8 }

// rows is the truth table of a connective, as what it rules out. That of □ holds
// in the reflexive logics.
func rows(op formula.Op) []row {
	switch op {
	case formula.OpFalse:
		return []row{{1, 0, 0}}
	case formula.OpTrue:
		return []row{{-1, 0, 0}}
	case formula.OpAnd:
		return []row{{1, -1, 0}, {1, 0, -1}, {-1, 1, 1}}
	case formula.OpOr:
		return []row{{-1, 1, 0}, {-1, 0, 1}, {1, -1, -1}}
	case formula.OpImp:
		return []row{{-1, -1, 0}, {-1, 0, 1}, {1, 1, -1}}
	case formula.OpIff:
		return []row{{1, 1, -1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, -1}}
	case formula.OpBox:
		return []row{{1, -1, 0}}
	default:
		return nil
	}
}

// contradict proves ⊥ from terms for a row of subformula f: each proves its
// formula, or denies it, as the row says.
func (b *builder) contradict(f id, r row, v, x, y *term) *term {
	node := b.table.Node(f)
	switch {
	case node.Op == formula.OpFalse:
		return v
	case node.Op == formula.OpBox:
		return b.apply(x, b.apply(b.axiom(f, node.Left), v))
	case r.v < 0:
		return b.apply(v, b.introduce(f, r, x, y))
	case node.Op == formula.OpAnd && r.a < 0:
		return b.apply(x, b.apply(b.conjunct(f, true), v))
	case node.Op == formula.OpAnd:
		return b.apply(y, b.apply(b.conjunct(f, false), v))
	case node.Op == formula.OpOr:
		return b.apply(b.unfold(b.unfold(v)), b.conjoin(b.negate(x), b.negate(y)))
	case node.Op == formula.OpImp:
		return b.apply(y, b.apply(v, x))
	case r.a > 0:
		return b.apply(y, b.apply(b.forth(v), x))
	default:
		return b.apply(x, b.apply(b.back(v), y))
	}
}

// introduce proves f from operands that make it true.
func (b *builder) introduce(f id, r row, x, y *term) *term {
	switch node := b.table.Node(f); {
	case node.Op == formula.OpTrue:
		return b.fold(f, b.exFalso(b.falsum))
	case node.Op == formula.OpAnd:
		return b.conjoin(x, y)
	case node.Op == formula.OpOr && r.a > 0:
		return b.disjunct(f, x, true)
	case node.Op == formula.OpOr:
		return b.disjunct(f, y, false)
	case node.Op == formula.OpImp && r.a < 0:
		return b.vacuously(x, node.Right)
	case node.Op == formula.OpImp:
		return b.weaken(node.Left, y)
	case r.a > 0:
		return b.bothWays(b.weaken(node.Left, y), b.weaken(node.Right, x))
	default:
		return b.bothWays(b.vacuously(x, node.Right), b.vacuously(y, node.Left))
	}
}

// refute proves H₁ → … → Hₖ → ⊥, where body proves ⊥ from the hypotheses. The
// denial of that formula gives them all, so one hypothesis does for k.
func (b *builder) refute(hypotheses []id, body func([]*term) *term) *term {
	switch len(hypotheses) {
	case 0:
		return body(nil)
	case 1:
		return b.assume(hypotheses[0], func(h *term) *term { return body([]*term{h}) })
	}
	return b.classical(b.assume(b.deny(b.imp(append(hypotheses, b.falsum)...)), func(denial *term) *term {
		terms := make([]*term, len(hypotheses))
		for i := range terms {
			terms[i], denial = b.splitDenial(denial)
		}
		return body(terms)
	}))
}

// splitDenial proves H, and G → ⊥, from (H → G) → ⊥.
func (b *builder) splitDenial(denial *term) (head, tail *term) {
	node := b.table.Node(b.table.Node(denial.formula).Left)
	h, g := node.Left, node.Right
	head = b.lemma("head", h, g, func() *term {
		return b.assume(denial.formula, func(d *term) *term {
			return b.classical(b.assume(b.deny(h), func(n *term) *term { return b.apply(d, b.vacuously(n, g)) }))
		})
	})
	tail = b.lemma("tail", h, g, func() *term {
		return b.assume(denial.formula, func(d *term) *term { return b.compose(b.axiom(g, h, g), d) })
	})
	return b.apply(head, denial), b.apply(tail, denial)
}
