package lemma

import "github.com/loeb-logic/loeb/internal/sat"

// This file makes the solver's decisions. It assigns only what it takes to justify
// the query: each literal of the query is needed, and each part of a needed
// literal must hold a needed literal in turn. A world has to make the needed
// literals true, and no others. So a diamond that the solver merely happens to
// assign asks for no successor.

// A guide keeps the justification of one query in step with the solver's assignment.
type guide struct {
	*graph
	definitions
	solver *sat.Solver

	// A question gets help once it has had patience conflicts; see counting.go.
	patience int
	help     func(query []literal)

	premises []literal // every world needs these
	query    []literal
	cuts     []literal // for each, either it or its opposite must be needed

	// A world of a cluster takes what is true there already, since any other box or diamond is a cut.
	// It also takes as many of the wishes as it can, each of which spares a witness.
	isInCluster bool
	wishes      []literal
	setbacks    int // how often the solver has gone back in this question

	// wasNeeded marks, by literal, a solution that the next should keep close to.
	wasNeeded []bool
	follows   bool

	needed   []literal // all are true in the solver
	isNeeded []bool    // by literal
	open     []part    // the parts of needed literals that leave a choice
	at       progress
	saved    []progress // saved[i] is the progress at the end of decision level i+1
}

// mostSetbacks is where a world gives up its wishes. To show that one cannot be had may be as hard as anything.
const mostSetbacks = 16

// A progress says how far the justification has come. Its lists only grow, so
// these counts are enough to go back when the solver does.
type progress struct {
	needed, open int32 // the lengths of those lists; filled in only when it is saved

	expanded int32 // how many needed literals have had their parts read
	chosen   int32 // how many open parts have a needed literal
	cuts     int32 // how many cuts have a needed side
	wishes   int32 // how many wishes are needed or false
}

// start sets the query and the cuts for the solver's next call.
func (g *guide) start(query, cuts []literal) {
	g.query, g.cuts = query, cuts
	g.saved = g.saved[:0]
	g.restore(progress{})
}

func (g *guide) restore(to progress) {
	for _, l := range g.needed[to.needed:] {
		g.isNeeded[l] = false
	}
	g.needed = g.needed[:to.needed]
	g.open = g.open[:to.open]
	g.at = to
}

func (g *guide) save() {
	g.at.needed = int32(len(g.needed))
	g.at.open = int32(len(g.open))
	g.saved = append(g.saved, g.at)
}

func (g *guide) need(l literal) {
	if !g.isNeeded[l] {
		g.isNeeded[l] = true
		g.needed = append(g.needed, l)
	}
}

// Next implements [sat.Guide].
func (g *guide) Next(level int) (literal, bool) {
	switch {
	case level == 1: // the solver may have restarted, so nothing earlier is kept
		g.start(g.query, g.cuts)
		for _, l := range g.query {
			g.need(l)
		}
		for _, l := range g.premises {
			g.need(l)
		}
	case level <= len(g.saved): // the solver has gone back to this level
		g.setbacks++
		g.restore(g.saved[level-1])
		g.saved = g.saved[:level-1]
	}
	decision, more := g.justify()
	g.save()
	return decision, more
}

// justify goes on until it has to wait for a decision, which it returns, or until
// the query and the cuts are justified.
func (g *guide) justify() (decision literal, more bool) {
	for {
		g.expand()
		switch {
		case int(g.at.chosen) < len(g.open):
			clause := g.literals(g.open[g.at.chosen])
			decision, undecided := g.choose(clause)
			if undecided {
				return decision, true
			}
			g.at.chosen++
		case int(g.at.cuts) < len(g.cuts):
			cut := g.cuts[g.at.cuts]
			switch g.solver.Value(cut) {
			case sat.True:
				g.need(cut)
			case sat.False:
				g.need(cut.Not())
			default:
				return cut, true
			}
			g.at.cuts++
		case g.isInCluster && int(g.at.wishes) < len(g.wishes) && g.setbacks < mostSetbacks:
			wish := g.wishes[g.at.wishes]
			switch g.solver.Value(wish) {
			case sat.True:
				g.need(wish)
			case sat.Unassigned:
				return wish, true
			}
			g.at.wishes++
		default:
			return 0, false
		}
	}
}

// expand reads the parts of the newly needed literals. The literal of a unit part
// is needed at once, and a longer part is left open.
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

// choose makes a true literal of the clause needed, or else returns an unassigned
// one for the solver to decide. The lightest literals come first in the clause,
// and a light one that is unassigned is preferred to a heavier one that is true.
func (g *guide) choose(clause []literal) (decision literal, undecided bool) {
	for _, l := range clause {
		if g.isNeeded[l] {
			return 0, false
		}
	}
	decision = noLiteral
	for _, l := range g.preferred(clause) {
		if decision != noLiteral && g.weight(l) > g.weight(decision) && !g.isInCluster {
			break
		}
		value := g.solver.Value(l)
		if value == sat.True {
			g.need(l)
			return 0, false
		}
		if value == sat.Unassigned && decision == noLiteral {
			decision = l
		}
	}
	return decision, true
}

// preferred cuts a clause down to a literal of the solution that the guide follows, if one can still be true.
func (g *guide) preferred(clause []literal) []literal {
	for i := 0; g.follows && i < len(clause); i++ {
		if g.wasNeeded[clause[i]] && g.solver.Value(clause[i]) != sat.False {
			return clause[i : i+1]
		}
	}
	return clause
}

// solveNear is [sat.Solver.Solve], keeping as close as it can to the literals of an earlier solution.
func (g *guide) solveNear(query, earlier []literal) sat.Outcome {
	g.setbacks = 0
	g.follows = len(earlier) > 0
	for _, l := range earlier {
		g.wasNeeded[l] = true
	}
	outcome := g.solver.SolveWithHelp(query, g, g.patience, g.help)
	for _, l := range earlier {
		g.wasNeeded[l] = false
	}
	return outcome
}

// noDecisions is a guide that leaves the solver nothing but unit propagation.
type noDecisions struct{}

// Next implements [sat.Guide].
func (noDecisions) Next(int) (literal, bool) { return 0, false }
