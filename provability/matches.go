package provability

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// maxEquationSymbols bounds the equations of a tournament or a match, all together.
const maxEquationSymbols = 1 << 24

// A pairing is one agent against another, by their numbers.
type pairing struct{ me, them int }

// A Move is what one agent does against another.
type Move struct {
	Agent, Opponent string
	// Equation has the variable Agent(Opponent), which says that it cooperates. Its other atoms are those of other moves.
	Equation Equation
	Solution *NormalForm
	// Cooperates is the truth of the solution in arithmetic, which is its value at all great heights.
	Cooperates bool
	// Level is the height from which it keeps that value. So it is the least k for which
	// PA + k proves the move, where PA + k is PA with ¬□ᵏ⊥.
	Level int
}

// A Match is how two agents treat each other, and why.
type Match struct {
	// Moves has theirs first, which is one move if an agent meets itself, and then all that those depend on.
	Moves []Move
	// Level is the least k for which PA + k proves what both do.
	Level int
	// Theorem is the checked proof of that from ⊡ of the equations and ¬□ᵏ⊥.
	Theorem *loeb.Answer
}

// Tournament says whether each agent cooperates with each, as cooperates[me][them] in the
// order of [Agents.Names]. The outcomes are found by heights, and confirmed by checked proofs.
func (a *Agents) Tournament(ctx context.Context, o Options) (cooperates [][]bool, err error) {
	var all []pairing
	for me := range a.list {
		for them := range a.list {
			all = append(all, pairing{me: me, them: them})
		}
	}
	moves, err := a.play(ctx, all, o)
	if err != nil {
		return nil, err
	}
	outcomes := mapped(moves, func(m Move) bool { return m.Cooperates })
	return slices.Collect(slices.Chunk(outcomes, len(a.list))), nil
}

// Match plays two agents against each other.
func (a *Agents) Match(ctx context.Context, me, them string, o Options) (*Match, error) {
	for _, name := range []string{me, them} {
		if _, known := a.numbers[name]; !known {
			return nil, a.unknown(name)
		}
	}
	own := slices.Compact([]pairing{{me: a.numbers[me], them: a.numbers[them]}, {me: a.numbers[them], them: a.numbers[me]}})
	moves, err := a.play(ctx, a.withDependencies(own), o)
	if err != nil {
		return nil, err
	}
	match := &Match{Moves: moves}
	var outcome []*formula.Formula
	for _, move := range moves[:len(own)] {
		match.Level = max(match.Level, move.Level)
		fact := formula.Atom(move.Equation.Variable)
		if !move.Cooperates {
			fact = formula.Not(fact)
		}
		outcome = append(outcome, fact)
	}
	return match, match.prove(ctx, formula.Conjunction(outcome...), o)
}

// prove shows that the outcome follows at the match's level and, by a countermodel, not at the one below.
func (m *Match) prove(ctx context.Context, outcome *formula.Formula, o Options) (err error) {
	equations := everywhere(mapped(m.Moves, func(move Move) Equation { return move.Equation }))
	atLevel := func(k int) *formula.Formula {
		if k == 0 {
			return formula.Imp(equations, outcome)
		}
		consistency := trueAt([]Range{{From: k, To: Unbounded}})
		return formula.Imp(formula.And(equations, consistency), outcome)
	}
	m.Theorem, err = establish(ctx, atLevel(m.Level), o.proving(), "the outcome does not follow from the equations")
	if err != nil || m.Level == 0 {
		return err
	}
	below, err := decide(ctx, atLevel(m.Level-1), o.proving())
	if err == nil && below.Verdict == semantics.Valid {
		return fault("a weaker theory proves the outcome too")
	}
	return err
}

// withDependencies adds the pairings that the equations of these speak of, and so on.
func (a *Agents) withDependencies(pairings []pairing) []pairing {
	all := slices.Clone(pairings)
	has := setOf(all)
	for i := 0; i < len(all); i++ {
		one := a.list[all[i].me]
		asked := one.uses
		if _, asksAboutItself := one.asksAbout["them(me)"]; asksAboutItself {
			asked = slices.Concat([]int{all[i].me}, asked)
		}
		for _, other := range asked {
			next := pairing{me: all[i].them, them: other}
			if !has[next] {
				has[next] = true
				all = append(all, next)
			}
		}
	}
	return all
}

// play finds the move in each pairing. Their equations must speak of no others.
func (a *Agents) play(ctx context.Context, pairings []pairing, o Options) ([]Move, error) {
	var symbols int64
	for _, p := range pairings {
		symbols += int64(a.list[p.me].cooperates.Size()) + 2
	}
	if symbols > maxEquationSymbols {
		return nil, &budget.Error{What: "the equations have", Limit: maxEquationSymbols, Unit: "symbols"}
	}
	equations := mapped(pairings, a.equation)
	solutions, err := solveLetterless(ctx, equations, o)
	if err != nil {
		return nil, err
	}
	moves := make([]Move, len(pairings))
	for i, p := range pairings {
		moves[i] = Move{Agent: a.list[p.me].name, Opponent: a.list[p.them].name, Equation: equations[i], Solution: solutions[i]}
		if heights := solutions[i].Heights; len(heights) > 0 {
			last := heights[len(heights)-1]
			moves[i].Cooperates = last.To == Unbounded
			moves[i].Level = last.To
			if moves[i].Cooperates {
				moves[i].Level = last.From
			}
		}
	}
	return moves, nil
}

func (a *Agents) variable(p pairing) string {
	return a.list[p.me].name + "(" + a.list[p.them].name + ")"
}

func (a *Agents) equation(p pairing) Equation {
	moves := map[string]*formula.Formula{}
	for atom, other := range a.list[p.me].asksAbout {
		moves[atom] = formula.Atom(a.variable(pairing{me: p.them, them: other}))
	}
	return Equation{Variable: a.variable(p), Formula: formula.Substitute(a.list[p.me].cooperates, moves)}
}
