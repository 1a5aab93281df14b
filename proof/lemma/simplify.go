package lemma

import (
	"context"

	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds short lemmas for a long search, by looking at each small subformula alone.
//
// Met in the middle of a search, a subformula that no world makes true is blamed together with
// all that stands around it, and so is met again and again. Asked for alone, it gives a unit clause.

const (
	lightWeight    = 8 * diamondWeight // a heavier literal is a search of its own
	fewWorlds      = 64                // the most that one literal may begin
	fewSteps       = 1 << 16           // and the most that it may take
	simplifyShare  = 2                 // the search takes this many steps for each of the simplifier's
	firstSimplify  = 1 << 20           // a search that ends sooner is better left alone
	simplifyGrowth = 2
)

// A simplifier has a prover of its own, which writes to the search's log.
type simplifier struct {
	ctx      context.Context
	question posed.Numbered
	logic    semantics.Logic
	search   *prover

	aside *prover
	boxes []literal // those that the search may need
	next  literal   // the first that has not been looked at
	ranAt int64     // the search's steps at the last turn
}

// takeTurn goes on through the literals, operands first, if the search has taken enough steps since the last turn.
func (s *simplifier) takeTurn() {
	steps := s.search.meter.Spent()
	if steps < max(firstSimplify, simplifyGrowth*s.ranAt) || int(s.next) == len(s.search.gates) {
		return
	}
	s.ranAt = steps
	if s.aside == nil {
		s.start()
	}
	for left := steps / simplifyShare; left > 0 && int(s.next) < len(s.aside.gates) && s.ctx.Err() == nil; s.next++ {
		l := s.next
		if !s.aside.guide.wanted[l] || s.aside.weight(l) == 0 || s.aside.weight(l) > lightWeight {
			continue
		}
		*s.aside.meter = *budget.NewMeter(s.ctx, "", fewSteps)
		switch s.aside.gates[l].kind {
		case both:
			s.tryAlone(l)
		case diamond:
			s.tryWithEachBox(l)
		}
		left -= s.aside.meter.Spent()
	}
}

func (s *simplifier) start() {
	meter := budget.NewMeter(s.ctx, "", fewSteps)
	s.aside = newProverWithLog(s.question, s.logic, meter, s.search.log)
	for l, gate := range s.aside.gates {
		if gate.kind == box && s.aside.guide.wanted[l] {
			s.boxes = append(s.boxes, literal(l))
		}
	}
}

// tryAlone learns that a literal is false, if no world has it.
func (s *simplifier) tryAlone(l literal) {
	if s.aside.trySatisfying([]literal{l}, fewWorlds) == refuted {
		s.learn(proof.Propagation, l.Not())
	}
}

// tryWithEachBox learns that a diamond excludes each box whose body clashes with its own, by unit propagation.
func (s *simplifier) tryWithEachBox(diamond literal) {
	solver, body := s.aside.solver, s.aside.body(diamond)
	if solver.Solve([]literal{body}, noDecisions{}) != sat.Satisfied {
		return
	}
	var clashing []literal
	s.aside.meter.Spend(len(s.boxes))
	for _, box := range s.boxes {
		if box != diamond.Not() && solver.Value(s.aside.body(box)) == sat.False {
			clashing = append(clashing, box)
		}
	}
	for _, box := range clashing {
		if solver.Solve([]literal{body, s.aside.body(box)}, noDecisions{}) == sat.Refuted {
			s.learn(proof.BoxStep, diamond.Not(), box.Not())
		}
	}
}

// learn gives both provers a clause that the last refutation shows.
func (s *simplifier) learn(rule proof.Rule, clause ...literal) {
	_, hints := s.aside.solver.Refutation()
	number := s.search.log.add(rule, clause, hints)
	s.aside.solver.Add(clause, number)
	s.search.solver.Add(clause, number)
}
