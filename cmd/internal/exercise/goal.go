package exercise

import (
	"maps"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file applies the rules of the sequent calculus backwards, for a student who
// clicks on formulas. Nothing here is trusted: the ordinary checker replays the result.

// A fact is x:A on one side of a sequent.
type fact struct {
	label   int
	formula formula.ID
	onRight bool
}

func (f fact) opposite() fact {
	f.onRight = !f.onRight
	return f
}

// An edge is x R y.
type edge struct{ from, to int }

// A goal is a sequent of a derivation that is being built.
type goal struct {
	facts  []fact        // in the order in which they came
	spent  map[fact]bool // taken apart already; they are hidden, but can still close a branch
	edges  []edge
	labels int

	rule     proof.Rule // Open until one is applied
	closing  []fact     // what makes it an axiom
	premises []*goal
}

// with returns a premise that has more facts. It is closed at once, if it is an axiom.
func (g *goal) with(table *formula.Table, facts ...fact) *goal {
	next := &goal{facts: slices.Clone(g.facts), spent: maps.Clone(g.spent), edges: slices.Clone(g.edges), labels: g.labels, rule: proof.Open}
	for _, f := range facts {
		if !slices.Contains(next.facts, f) {
			next.facts = append(next.facts, f)
		}
	}
	for _, f := range facts {
		switch op := table.Node(f.formula).Op; {
		case slices.Contains(next.facts, f.opposite()):
			next.rule, next.closing = proof.Init, []fact{f, f.opposite()}
		case op == formula.OpFalse && !f.onRight:
			next.rule, next.closing = proof.LeftFalse, []fact{f}
		case op == formula.OpTrue && f.onRight:
			next.rule, next.closing = proof.RightTrue, []fact{f}
		}
	}
	return next
}

// A step is one rule that can be applied to a goal.
type step struct {
	rule      proof.Rule
	principal fact
	target    int      // the label that L□ brings the body to, or the new one
	adds      [][]fact // for each premise
}

func (s step) bringsLabel() bool {
	return s.rule == proof.RightBox || s.rule == proof.RightLob || s.rule == proof.Ser
}

// steps lists all that can be done to a goal, and that adds something.
func (g *goal) steps(table *formula.Table, logic semantics.Logic) (steps []step) {
	seen := g.relation(logic)
	for _, f := range g.facts {
		node := table.Node(f.formula)
		switch {
		case g.spent[f] || node.Op.Arity() == 0:
		case node.Op != formula.OpBox:
			steps = append(steps, booleanStep(f, node))
		case f.onRight:
			steps = append(steps, g.witnessStep(f, node, logic))
		default:
			steps = append(steps, g.leftBoxSteps(f, node, seen, logic)...)
		}
	}
	return steps
}

func booleanStep(f fact, node formula.Node) step {
	a := fact{label: f.label, formula: node.Left} // on the left
	b := fact{label: f.label, formula: node.Right}
	notA, notB := a.opposite(), b.opposite()
	var left, right step
	switch node.Op {
	case formula.OpNot:
		left = step{rule: proof.LeftNot, adds: [][]fact{{notA}}}
		right = step{rule: proof.RightNot, adds: [][]fact{{a}}}
	case formula.OpAnd:
		left = step{rule: proof.LeftAnd, adds: [][]fact{{a, b}}}
		right = step{rule: proof.RightAnd, adds: [][]fact{{notA}, {notB}}}
	case formula.OpOr:
		left = step{rule: proof.LeftOr, adds: [][]fact{{a}, {b}}}
		right = step{rule: proof.RightOr, adds: [][]fact{{notA, notB}}}
	case formula.OpImp:
		left = step{rule: proof.LeftImp, adds: [][]fact{{notA}, {b}}}
		right = step{rule: proof.RightImp, adds: [][]fact{{a, notB}}}
	default:
		left = step{rule: proof.LeftIff, adds: [][]fact{{a, b}, {notA, notB}}}
		right = step{rule: proof.RightIff, adds: [][]fact{{a, notB}, {b, notA}}}
	}
	chosen := left
	if f.onRight {
		chosen = right
	}
	chosen.principal = f
	return chosen
}

func (g *goal) witnessStep(f fact, node formula.Node, logic semantics.Logic) step {
	deniesBody := fact{label: g.labels, formula: node.Left, onRight: true}
	if logic.Requires(semantics.Irreflexive) {
		hasBox := fact{label: g.labels, formula: f.formula}
		return step{rule: proof.RightLob, principal: f, target: g.labels, adds: [][]fact{{hasBox, deniesBody}}}
	}
	return step{rule: proof.RightBox, principal: f, target: g.labels, adds: [][]fact{{deniesBody}}}
}

// leftBoxSteps bring the body to each label that is seen. In a serial logic one that sees none can be given one.
func (g *goal) leftBoxSteps(f fact, node formula.Node, seen map[edge]origin, logic semantics.Logic) (steps []step) {
	seesSome := false
	for y := range g.labels {
		_, sees := seen[edge{from: f.label, to: y}]
		seesSome = seesSome || sees
		body := fact{label: y, formula: node.Left}
		if sees && !slices.Contains(g.facts, body) {
			steps = append(steps, step{rule: proof.LeftBox, principal: f, target: y, adds: [][]fact{{body}}})
		}
	}
	if !seesSome && logic.Requires(semantics.Serial) {
		steps = append(steps, step{rule: proof.Ser, principal: f, target: g.labels, adds: [][]fact{nil}})
	}
	return steps
}

// apply takes a step, after the relational rules that give its edge. It returns the premises.
func (g *goal) apply(s step, table *formula.Table, logic semantics.Logic) []*goal {
	if s.rule == proof.LeftBox {
		g = g.establish(edge{from: s.principal.label, to: s.target}, g.relation(logic), table)
	}
	g.rule = s.rule
	for _, facts := range s.adds {
		premise := g.with(table, facts...)
		if s.bringsLabel() {
			premise.edges = append(premise.edges, edge{from: s.principal.label, to: s.target})
			premise.labels++
		}
		if s.rule != proof.LeftBox && s.rule != proof.Ser {
			premise.spent[s.principal] = true
		}
		g.premises = append(g.premises, premise)
	}
	return g.premises
}

// An origin is the rule and the edges that give an edge.
type origin struct {
	rule proof.Rule
	from []edge
}

// relation has the edges of the goal, and all that the logic's conditions add.
func (g *goal) relation(logic semantics.Logic) map[edge]origin {
	origins := map[edge]origin{}
	var known []edge
	add := func(e edge, rule proof.Rule, from ...edge) {
		if _, isKnown := origins[e]; !isKnown {
			origins[e] = origin{rule: rule, from: from}
			known = append(known, e)
		}
	}
	for _, e := range g.edges {
		add(e, "")
	}
	if logic.Requires(semantics.Reflexive) {
		for x := range g.labels {
			add(edge{from: x, to: x}, proof.Ref)
		}
	}
	for i := 0; i < len(known); i++ {
		e := known[i]
		if logic.Requires(semantics.Symmetric) {
			add(edge{from: e.to, to: e.from}, proof.Sym, e)
		}
		for _, other := range known[:i+1] {
			if logic.Requires(semantics.Euclidean) && other.from == e.from {
				add(edge{from: e.to, to: other.to}, proof.Eucl, e, other)
				add(edge{from: other.to, to: e.to}, proof.Eucl, other, e)
			}
		}
		if !logic.Requires(semantics.Transitive) {
			continue
		}
		for _, other := range known[:i] {
			if other.to == e.from {
				add(edge{from: other.from, to: e.to}, proof.Trans, other, e)
			}
			if e.to == other.from {
				add(edge{from: e.from, to: other.to}, proof.Trans, e, other)
			}
		}
	}
	return origins
}

// establish applies relational rules until the goal that it returns has an edge.
func (g *goal) establish(e edge, origins map[edge]origin, table *formula.Table) *goal {
	if slices.Contains(g.edges, e) {
		return g
	}
	for _, earlier := range origins[e].from {
		g = g.establish(earlier, origins, table)
	}
	premise := g.with(table)
	premise.edges = append(premise.edges, e)
	g.rule = origins[e].rule
	g.premises = []*goal{premise}
	return premise
}
