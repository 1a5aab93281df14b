package saturation

// This file closes one layer's clauses under resolution, by Davis and Putnam's procedure.

import (
	"slices"

	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/layered"
)

// A clause is taken once one of its variables is eliminated, or a shorter clause is found to subsume it.
type clause struct {
	terms   []term
	isTaken bool
}

// The occurrences of a variable, the positive ones first.
type occurrences struct {
	clauses [2][]*clause
	counts  [2]int // of those that are not taken
}

func sideOf(t term) int {
	if t > 0 {
		return 0
	}
	return 1
}

// growth is the most by which eliminating the variable can add to the clauses.
func (o *occurrences) growth() int { return o.counts[0]*o.counts[1] - o.counts[0] - o.counts[1] }

type eliminator struct {
	set      *layered.ClauseSet
	meter    *budget.Meter
	all      []*clause
	occurs   []occurrences // by variable
	kept     [][]term      // the layer's clauses so far
	order    []term        // the variables that are eliminated so far
	scratch  []term
	hasEmpty bool
}

// saturate gives a layer its clauses, once the next has its own. It reports whether it has no world.
func saturate(claim layered.Claim, depth int, meter *budget.Meter) (isEmpty bool) {
	highest := claim.Highest(depth)
	firstOwn := layered.FirstInput + term(len(claim.Inputs(depth)))
	e := &eliminator{set: layered.NewClauseSet(claim.Inputs(depth), highest), meter: meter, occurs: make([]occurrences, highest+1)}
	claim.Demands(depth, e.add)
	var own []term
	for variable := highest; variable >= firstOwn; variable-- {
		own = append(own, variable)
	}
	e.eliminateAll(own)
	if meter.Err() == nil {
		e.take(e.all)
		e.renumber(&claim.Layers[depth], highest)
	}
	return e.hasEmpty
}

// add adds a clause, unless it follows plainly from the others.
func (e *eliminator) add(terms ...term) {
	isImplied := e.set.Implies(terms)
	e.spend(len(terms))
	if isImplied {
		return
	}
	terms = slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t == layered.Never })
	sortFalling(terms)
	c := &clause{terms: slices.Compact(terms)}
	e.set.Add(c.terms)
	e.all = append(e.all, c)
	for _, t := range c.terms {
		o := &e.occurs[layered.Variable(t)]
		o.clauses[sideOf(t)] = append(o.clauses[sideOf(t)], c)
		o.counts[sideOf(t)]++
	}
	e.hasEmpty = e.hasEmpty || len(c.terms) == 0
	const stepsPerTerm = 8 // to keep it takes memory, and it is looked up again
	e.spend(stepsPerTerm * len(terms))
}

// spend counts some steps, and those of the queries so far.
func (e *eliminator) spend(steps int) {
	const branchesPerStep = 8
	e.meter.Spend(steps + e.set.Steps/branchesPerStep)
	e.set.Steps %= branchesPerStep
}

func sortFalling(terms []term) {
	slices.SortFunc(terms, func(a, b term) int { return int(layered.Variable(b) - layered.Variable(a)) })
}

// eliminateAll takes first the variables that add the fewest clauses.
func (e *eliminator) eliminateAll(variables []term) {
	for len(variables) > 0 && e.meter.Spend(len(variables)) {
		least := slices.MinFunc(variables, func(a, b term) int { return e.occurs[a].growth() - e.occurs[b].growth() })
		allowed := max(0, e.occurs[least].growth())
		var left []term
		for _, variable := range variables {
			if e.occurs[variable].growth() <= allowed {
				e.eliminate(variable)
			} else {
				left = append(left, variable)
			}
		}
		variables = left
	}
}

// eliminate keeps the clauses of a variable for the layer, and puts their resolvents in their place.
func (e *eliminator) eliminate(variable term) {
	e.order = append(e.order, variable)
	o := &e.occurs[variable]
	positive, negative := e.take(o.clauses[0]), e.take(o.clauses[1])
	isPivot := func(t term) bool { return layered.Variable(t) == variable }
	for _, one := range positive {
		if e.meter.Err() != nil {
			return
		}
		for _, other := range negative {
			e.scratch = append(append(e.scratch[:0], one...), other...)
			e.add(slices.DeleteFunc(e.scratch, isPivot)...)
		}
	}
}

// take takes some clauses, and keeps and returns those that no other subsumes.
func (e *eliminator) take(clauses []*clause) [][]term {
	first := len(e.kept)
	for _, c := range clauses {
		if c.isTaken {
			continue
		}
		c.isTaken = true
		for _, t := range c.terms {
			e.occurs[layered.Variable(t)].counts[sideOf(t)]--
		}
		if !e.set.HasProperPart(c.terms) {
			e.kept = append(e.kept, c.terms)
		}
	}
	return e.kept[first:]
}

// renumber writes the clauses into a layer, with the variables that went first as the highest.
func (e *eliminator) renumber(layer *layered.Layer, highest term) {
	numbers := make([]term, highest+1)
	for variable := range numbers {
		numbers[variable] = term(variable)
	}
	for i, variable := range e.order {
		numbers[variable] = highest - term(i)
	}
	for _, terms := range e.kept {
		for i, t := range terms {
			terms[i] = numbers[layered.Variable(t)]
			if t < 0 {
				terms[i] = -terms[i]
			}
		}
		sortFalling(terms)
	}
	layer.Clauses = append([][]term{}, e.kept...)
	layer.Sees = numbers[layer.Sees]
	for _, pairs := range [...][]layered.Pair{layer.Promises, layer.Asks} {
		for i := range pairs {
			pairs[i].Variable = numbers[pairs[i].Variable]
		}
	}
}
