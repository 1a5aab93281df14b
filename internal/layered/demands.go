package layered

// This file says which clauses a layer must imply, for its worlds to keep their promises.

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// A Claim says that a model refutes a question, in a logic that [Fits].
type Claim struct {
	posed.Numbered
	Logic semantics.Logic
	*Model
}

// Parts lists the clauses, over its operands, that make a literal true. An atom, a box or a diamond has none.
func Parts(table *formula.Table, l formula.Literal) [][]formula.Literal {
	node := table.Node(l.ID())
	a, b := node.Left.Is(l.Positive()), node.Right.Is(l.Positive())
	both := func(x, y formula.Literal, isConjunction bool) [][]formula.Literal {
		if isConjunction {
			return [][]formula.Literal{{x}, {y}}
		}
		return [][]formula.Literal{{x, y}}
	}
	switch node.Op {
	case formula.OpFalse, formula.OpTrue:
		if l.Positive() == (node.Op == formula.OpFalse) {
			return [][]formula.Literal{{}}
		}
	case formula.OpNot:
		return [][]formula.Literal{{a.Not()}}
	case formula.OpAnd:
		return both(a, b, l.Positive())
	case formula.OpOr:
		return both(a, b, !l.Positive())
	case formula.OpImp:
		return both(a.Not(), b, !l.Positive())
	case formula.OpIff:
		return [][]formula.Literal{{node.Left.Is(false), b}, {node.Left.Is(true), b.Not()}}
	}
	return nil
}

// Body is B for □B, and ¬B for the diamond ¬□B.
func (c Claim) Body(modal formula.Literal) formula.Literal {
	return c.Table.Node(modal.ID()).Left.Is(modal.Positive())
}

// IsModal reports whether a literal is a box or a diamond.
func (c Claim) IsModal(l formula.Literal) bool { return c.Table.Node(l.ID()).Op == formula.OpBox }

// Inputs are the asks that a layer answers.
func (c Claim) Inputs(depth int) []Pair {
	if depth == 0 {
		return nil
	}
	return c.Layers[depth-1].Asks
}

// Loops reports whether a layer's worlds see themselves. In a serial logic the last have nothing else to see.
func (c Claim) Loops(depth int) bool {
	return c.Logic.Requires(semantics.Reflexive) || c.Logic.Requires(semantics.Serial) && c.isLast(depth)
}

func (c Claim) isLast(depth int) bool { return depth == len(c.Layers)-1 }

// A lookup gives the variables of some literals.
type lookup map[formula.Literal]Term

func lookupOf(pairs []Pair) lookup {
	variables := make(lookup, len(pairs))
	for _, pair := range pairs {
		variables[pair.Literal] = pair.Variable
	}
	return variables
}

// or is the variable of a literal, or else another term.
func (variables lookup) or(l formula.Literal, otherwise Term) Term {
	if variable, isListed := variables[l]; isListed {
		return variable
	}
	return otherwise
}

// A demander lists the demands on one layer.
type demander struct {
	Claim
	depth          int
	promises, asks lookup
	demand         func(clause ...Term)
}

// Demands calls demand with each clause that a layer must imply. Of the next layer it reads only the clauses.
func (c Claim) Demands(depth int, demand func(clause ...Term)) {
	layer := c.Layers[depth]
	d := demander{Claim: c, depth: depth, promises: lookupOf(layer.Promises), asks: lookupOf(layer.Asks), demand: demand}
	for _, premise := range c.Premises {
		demand(d.promise(premise.Is(true)))
	}
	if depth == 0 {
		demand(d.promise(c.Goal.Is(false)))
	} else {
		d.serveTheParent()
	}
	for _, pair := range layer.Promises {
		d.keep(pair.Literal, pair.Variable)
	}
	if !c.isLast(depth) {
		d.askOnlyWhatCanBeGiven()
	}
}

func (d demander) promise(l formula.Literal) Term { return d.promises.or(l, Never) }

// keep demands what makes a literal true wherever its variable is.
func (d demander) keep(l formula.Literal, variable Term) {
	for _, part := range Parts(d.Table, l) {
		clause := []Term{-variable}
		for _, operand := range part {
			clause = append(clause, d.promise(operand))
		}
		d.demand(clause...)
	}
	switch {
	case d.Table.Node(l.ID()).Op == formula.OpAtom:
		d.demand(-variable, -d.promise(l.Not()))
	case !d.IsModal(l):
	case l.Positive():
		d.demand(-variable, d.asks.or(l, Always))
		if d.Loops(d.depth) {
			d.demand(-variable, d.promise(d.Body(l)))
		}
	case d.Loops(d.depth): // a world may be its own witness
		d.demand(-variable, d.asks.or(l, Never), d.promise(d.Body(l)))
	default:
		d.demand(-variable, d.asks.or(l, Never))
	}
}

// serveTheParent demands what the boxes and the diamonds of the layer before ask for.
func (d demander) serveTheParent() {
	parent := d.Layers[d.depth-1]
	for i, ask := range parent.Asks {
		d.inherit(ask.Literal, FirstInput+Term(i))
	}
	asks := lookupOf(parent.Asks)
	for _, pair := range parent.Promises {
		_, hasInput := asks[pair.Literal]
		if d.IsModal(pair.Literal) && pair.Literal.Positive() && !hasInput {
			d.inherit(pair.Literal, Always)
		}
	}
}

func (d demander) inherit(modal formula.Literal, input Term) {
	d.demand(-input, d.promise(d.Body(modal)))
	if modal.Positive() && d.Logic.Requires(semantics.Transitive) {
		d.demand(-input, d.promise(modal))
	}
}

// askOnlyWhatCanBeGiven demands that no world sets inputs that a clause of the next layer forbids.
func (d demander) askOnlyWhatCanBeGiven() {
	layer := d.Layers[d.depth]
	if d.Logic.Requires(semantics.Serial) {
		d.demand(layer.Sees)
	}
	for _, ask := range layer.Asks {
		if !ask.Literal.Positive() {
			d.demand(-ask.Variable, layer.Sees)
		}
	}
	for _, forbidden := range d.Layers[d.depth+1].Clauses {
		if !IsOverInputs(forbidden, layer.Asks) {
			continue
		}
		clause := []Term{-layer.Sees}
		for _, denied := range forbidden {
			clause = append(clause, -layer.Asks[Variable(denied)-FirstInput].Variable)
		}
		d.demand(clause...)
	}
}

// IsOverInputs reports whether a clause, whose variables fall, has no variable but inputs.
func IsOverInputs(clause []Term, inputs []Pair) bool {
	return len(clause) == 0 || Variable(clause[0]) < FirstInput+Term(len(inputs))
}
