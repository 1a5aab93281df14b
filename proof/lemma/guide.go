package lemma

import "github.com/loeb-logic/loeb/internal/sat"

// A guide decides only what it takes to justify the query. The literals that
// the justification passes through are needed: a world has to make those true,
// and no others. So a box that happens to be assigned asks for no successor.
type guide struct {
	*graph
	definitions
	solver *sat.Solver

	query []literal
	cuts  []literal // one of each and its opposite is needed

	needed   []literal // all true
	isNeeded []bool
	open     []part // the parts of the needed literals that leave a choice
	at       progress
	saved    []progress // of each level from 1, when its successor was decided
}

type progress struct {
	needed, open           int32 // the lengths, in a saved progress
	expanded, chosen, cuts int32 // how many of each list are dealt with
}

func (g *guide) start(query, cuts []literal) {
	g.query, g.cuts, g.saved = query, cuts, g.saved[:0]
	g.restore(progress{})
}

func (g *guide) restore(to progress) {
	for _, l := range g.needed[to.needed:] {
		g.isNeeded[l] = false
	}
	g.needed, g.open, g.at = g.needed[:to.needed], g.open[:to.open], to
}

func (g *guide) need(l literal) {
	if !g.isNeeded[l] {
		g.isNeeded[l], g.needed = true, append(g.needed, l)
	}
}

// Next implements [sat.Guide].
func (g *guide) Next(level int) (literal, bool) {
	if level == 1 { // the solver may have assumed the query anew
		g.start(g.query, g.cuts)
		for _, l := range g.query {
			g.need(l)
		}
	} else if level <= len(g.saved) {
		g.restore(g.saved[level-1])
		g.saved = g.saved[:level-1]
	}
	decision, more := g.justify()
	g.at.needed, g.at.open = int32(len(g.needed)), int32(len(g.open))
	g.saved = append(g.saved, g.at)
	return decision, more
}

func (g *guide) justify() (literal, bool) {
	for {
		g.expand()
		switch {
		case int(g.at.chosen) < len(g.open):
			if decision, undecided := g.choose(g.literals(g.open[g.at.chosen])); undecided {
				return decision, true
			}
			g.at.chosen++
		case int(g.at.cuts) < len(g.cuts):
			if l := g.cuts[g.at.cuts]; !g.needValue(l) {
				return l, true
			}
			g.at.cuts++
		default:
			return 0, false
		}
	}
}

// expand follows the needed literals as far as they leave no choice.
func (g *guide) expand() {
	for ; int(g.at.expanded) < len(g.needed); g.at.expanded++ {
		span := g.spans[g.needed[g.at.expanded]]
		for p := span.first; p < span.end; p = g.after(p) {
			if literals := g.literals(p); len(literals) == 1 {
				g.need(literals[0])
			} else {
				g.open = append(g.open, p)
			}
		}
	}
}

// choose justifies a clause, whose lightest literals come first, or returns the
// decision that it waits for. It takes no heavier literal than it has to.
func (g *guide) choose(clause []literal) (literal, bool) {
	for _, l := range clause {
		if g.isNeeded[l] {
			return 0, false
		}
	}
	decision := noLiteral
	for _, l := range clause {
		if decision != noLiteral && g.weight(l) > g.weight(decision) {
			break
		}
		if value := g.solver.Value(l); value > 0 {
			g.need(l)
			return 0, false
		} else if value == 0 && decision == noLiteral {
			decision = l
		}
	}
	return decision, true
}

// needValue needs whichever of l and its opposite is true, if one is.
func (g *guide) needValue(l literal) bool {
	value := g.solver.Value(l)
	if value > 0 {
		g.need(l)
	} else if value < 0 {
		g.need(l.Not())
	}
	return value != 0
}
