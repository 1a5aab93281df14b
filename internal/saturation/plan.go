package saturation

// This file gives each layer its promises and its asks. It makes as few variables as it can: a literal
// that only one variable calls for takes that variable, and one that every world needs takes Always.

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/layered"
	"github.com/loeb-logic/loeb/semantics"
)

type term = layered.Term

// These stand where a literal has no one variable that calls for it.
const (
	unwanted term = 0
	ownTerm  term = -1 // it needs a variable of its own
)

// A planner plans one layer at a time.
type planner struct {
	layered.Claim
	caller  []term // by literal
	highest term
	layer   layered.Layer
}

// plan gives the claim at most so many layers, with no clauses. It reports whether more were called for.
func plan(claim layered.Claim, most int, meter *budget.Meter) (isCutShort bool) {
	p := planner{Claim: claim, caller: make([]term, 2*claim.Table.Len())}
	claim.Layers = nil
	for {
		isLast := len(claim.Layers) == most-1
		p.planLayer(isLast)
		claim.Layers = append(claim.Layers, p.layer)
		const literalsPerStep = 8 // most are only passed over
		mayGoOn := meter.Spend(len(p.caller)/literalsPerStep + len(p.layer.Promises))
		goesOn := slices.ContainsFunc(p.layer.Promises, p.callsForASuccessor)
		if isLast || !goesOn || !mayGoOn {
			claim.Layers[len(claim.Layers)-1].Asks = []layered.Pair{}
			return goesOn
		}
	}
}

func (p *planner) callsForASuccessor(promise layered.Pair) bool {
	return p.IsModal(promise.Literal) && (!promise.Literal.Positive() || p.Logic.Requires(semantics.Serial))
}

func (p *planner) planLayer(isLast bool) {
	clear(p.caller)
	p.callFromOutside()
	p.layer = layered.Layer{Promises: []layered.Pair{}, Asks: []layered.Pair{}}
	loops := p.Logic.Requires(semantics.Reflexive) || isLast && p.Logic.Requires(semantics.Serial)
	// A formula comes before its operands.
	for l := formula.Literal(len(p.caller) - 1); l >= 0; l-- {
		variable := p.caller[l]
		if variable == unwanted {
			continue
		}
		if variable == ownTerm {
			variable = p.newVariable()
		}
		p.layer.Promises = append(p.layer.Promises, layered.Pair{Literal: l, Variable: variable})
		for _, part := range layered.Parts(p.Table, l) {
			p.callOneOf(part, variable)
		}
		if p.IsModal(l) {
			p.planModal(l, variable, loops, isLast)
		}
	}
	alwaysCalls := func(ask layered.Pair) bool { return ask.Variable == layered.Always }
	p.layer.Sees = layered.Always
	if !slices.ContainsFunc(p.layer.Asks, alwaysCalls) {
		p.layer.Sees = p.newVariable()
	}
}

// callFromOutside calls for the premises, and for the root's literal or what the last layer asks.
func (p *planner) callFromOutside() {
	p.highest = layered.Always
	for _, premise := range p.Premises {
		p.call(premise.Is(true), layered.Always)
	}
	if len(p.Layers) == 0 {
		p.call(p.Goal.Is(false), layered.Always)
		return
	}
	parent := p.Layers[len(p.Layers)-1]
	for _, ask := range parent.Asks {
		p.inherit(ask.Literal, p.newVariable())
	}
	for _, promise := range parent.Promises {
		if p.IsModal(promise.Literal) && promise.Literal.Positive() && promise.Variable == layered.Always {
			p.inherit(promise.Literal, layered.Always)
		}
	}
}

func (p *planner) inherit(modal formula.Literal, input term) {
	p.call(p.Body(modal), input)
	if modal.Positive() && p.Logic.Requires(semantics.Transitive) {
		p.call(modal, input)
	}
}

func (p *planner) planModal(l formula.Literal, variable term, loops, isLast bool) {
	isBox := l.Positive()
	switch {
	case loops && (isBox || isLast):
		p.call(p.Body(l), variable)
	case loops: // the world is its own witness, or else asks for one
		p.call(p.Body(l), ownTerm)
		variable = p.newVariable()
	}
	if !isLast && (!isBox || variable != layered.Always) {
		p.layer.Asks = append(p.layer.Asks, layered.Pair{Literal: l, Variable: variable})
	}
}

func (p *planner) callOneOf(part []formula.Literal, variable term) {
	if slices.ContainsFunc(part, func(l formula.Literal) bool { return p.caller[l] == layered.Always }) {
		return
	}
	if len(part) > 1 {
		variable = ownTerm
	}
	for _, l := range part {
		p.call(l, variable)
	}
}

// call notes that a literal must be true wherever a variable is.
func (p *planner) call(l formula.Literal, variable term) {
	switch earlier := p.caller[l]; {
	case earlier == unwanted || variable == layered.Always:
		p.caller[l] = variable
	case earlier != variable && earlier != layered.Always:
		p.caller[l] = ownTerm
	}
}

func (p *planner) newVariable() term {
	p.highest++
	return p.highest
}
