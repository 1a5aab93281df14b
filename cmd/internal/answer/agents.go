package answer

import (
	"context"
	"fmt"
	"regexp"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// A Tournament is what each agent does against each.
type Tournament struct {
	Names      []string
	Cooperates [][]bool // by agent, and then by opponent
}

// PlayAll plays each agent against each, within the question's limits.
func PlayAll(ctx context.Context, q Question, agents *provability.Agents) (*Tournament, error) {
	cooperates, err := agents.Tournament(ctx, provability.Options{MaxSteps: q.MaxSteps})
	if err != nil {
		return nil, err
	}
	return &Tournament{Names: agents.Names(), Cooperates: cooperates}, nil
}

// TournamentLegend says how to read the table.
const TournamentLegend = "What the agent of each row does against that of each column: C cooperates, D defects."

// Letter is C or D.
func Letter(cooperates bool) string {
	if cooperates {
		return "C"
	}
	return "D"
}

// A Match is two agents against each other, with the reasons.
type Match struct {
	*provability.Match
	// Runs parts the heights where any solution changes. The last has no end.
	Runs []provability.Range
}

// Play plays one match, within the question's limits.
func Play(ctx context.Context, q Question, agents *provability.Agents, me, them string) (*Match, error) {
	played, err := agents.Match(ctx, me, them, provability.Options{MaxSteps: q.MaxSteps})
	if err != nil {
		return nil, err
	}
	starts := []int{0}
	for _, move := range played.Moves {
		for _, heights := range move.Solution.Heights {
			starts = append(starts, heights.From)
			if heights.To != provability.Unbounded {
				starts = append(starts, heights.To)
			}
		}
	}
	slices.Sort(starts)
	starts = slices.Compact(starts)
	m := &Match{Match: played}
	for i, end := range append(starts[1:], provability.Unbounded) {
		m.Runs = append(m.Runs, provability.Range{From: starts[i], To: end})
	}
	return m, nil
}

// Own are the moves of the two agents themselves. There is one if an agent meets itself.
func (m *Match) Own() []provability.Move {
	if m.Moves[0].Agent == m.Moves[0].Opponent {
		return m.Moves[:1]
	}
	return m.Moves[:2]
}

// Outcome is the answer, in a sentence.
func (m *Match) Outcome() string {
	does := func(move provability.Move) string {
		if move.Cooperates {
			return move.Agent + " cooperates with "
		}
		return move.Agent + " defects against "
	}
	own := m.Own()
	if len(own) == 1 {
		return does(own[0]) + "itself."
	}
	return does(own[0]) + own[0].Opponent + ", and " + does(own[1]) + own[1].Opponent + "."
}

// The headings of a match's parts.
const (
	EquationsHeading = "X(Y) says that X cooperates with Y. The definitions give these equations:"
	SolutionsHeading = "Their solutions are letterless. Each holds at these heights, and is true if it holds from some height on:"
)

// Heights names each run.
func (m *Match) Heights() (names []string) {
	for _, run := range m.Runs {
		names = append(names, rangeInWords(run))
	}
	return names
}

// Holds gives the value of a move's solution on each run.
func (m *Match) Holds(move provability.Move) (values []bool) {
	for _, run := range m.Runs {
		covers := func(r provability.Range) bool {
			return r.From <= run.From && (run.From < r.To || r.To == provability.Unbounded)
		}
		values = append(values, slices.ContainsFunc(move.Solution.Heights, covers))
	}
	return values
}

// Theory names PA with so many steps of consistency.
func Theory(level int) string {
	if level == 0 {
		return "PA"
	}
	return fmt.Sprint("PA + ", level)
}

// Standing says which theory proves the outcome.
func (m *Match) Standing() string {
	if m.Level == 0 {
		return "PA itself proves the outcome."
	}
	return fmt.Sprintf("%s proves the outcome, and %s does not.", Theory(m.Level), Theory(m.Level-1))
}

// Evidence goes before the theorem, and says how it was proved.
func (m *Match) Evidence() string { return provedBy(m.Theorem) }

// Statement is the theorem, with E for the equations.
func (m *Match) Statement(s Style) string {
	premises, outcome := m.Theorem.Formula.Left(), m.Theorem.Formula.Right()
	short := formula.Dotbox(formula.Atom("E"))
	if m.Level > 0 {
		short = formula.And(short, premises.Right())
	}
	return s.Sprintf("GL ⊢ %s, where E is all the equations", s.OfMoves(formula.Imp(short, outcome)))
}

// OfMoves spells a formula whose atoms are moves, with no quotes round them.
func (s Style) OfMoves(f *formula.Formula) string {
	return regexp.MustCompile(`Atom "([^"]*)"`).ReplaceAllString(s.Formula(f), "$1")
}
