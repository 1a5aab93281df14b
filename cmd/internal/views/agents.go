package views

import (
	"context"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/provability"
)

const maxAgents = 60

type agentsRequest struct {
	Agents string `json:"agents"`
	// Me and Them name the match to show, if both are set.
	Me   string `json:"me"`
	Them string `json:"them"`
}

type agentsReply struct {
	// Refusal stands in place of all the rest, in any logic but GL.
	Refusal    string      `json:"refusal,omitempty"`
	Names      []string    `json:"names,omitempty"`
	Cooperates [][]bool    `json:"cooperates,omitempty"`
	Legend     string      `json:"legend,omitempty"`
	Match      *shownMatch `json:"match,omitempty"`
	Notes      []string    `json:"notes,omitempty"`
}

type shownMatch struct {
	Outcome          string        `json:"outcome"`
	EquationsHeading string        `json:"equationsHeading"`
	SolutionsHeading string        `json:"solutionsHeading"`
	Heights          []string      `json:"heights"`
	Moves            []shownMove   `json:"moves"`
	MoreMoves        int           `json:"moreMoves,omitempty"`
	Standing         string        `json:"standing"`
	Evidence         string        `json:"evidence"`
	Theorem          linkedTheorem `json:"theorem"`
}

type shownMove struct {
	Name      string `json:"name"`
	Equation  string `json:"equation"`
	Solution  string `json:"solution"`
	Holds     []bool `json:"holds"`
	SettledBy string `json:"settledBy"`
}

func agentsView(ctx context.Context, r *request) (any, error) {
	if refusal := answer.OnlyGL("a tournament of agents", r.Logic); refusal != nil {
		return agentsReply{Refusal: refusal.Error()}, nil
	}
	agents, err := provability.ParseAgents(r.Agents, r.notes.Doubt)
	if err != nil {
		return nil, err
	}
	if len(agents.Names()) > maxAgents {
		return nil, fmt.Errorf("there are more than %d agents; the loeb command takes more", maxAgents)
	}
	q := r.questionAbout(nil)
	tournament, err := answer.PlayAll(ctx, q, agents)
	if err != nil {
		return nil, err
	}
	out := agentsReply{Names: tournament.Names, Cooperates: tournament.Cooperates, Legend: answer.TournamentLegend, Notes: r.notes.List()}
	if !slices.Contains(out.Names, r.Me) || !slices.Contains(out.Names, r.Them) { // an edit may have taken one away
		return out, nil
	}
	match, err := answer.Play(ctx, q, agents, r.Me, r.Them)
	if err != nil {
		return nil, err
	}
	out.Match = showMatch(match)
	return out, nil
}

func showMatch(m *answer.Match) *shownMatch {
	out := &shownMatch{
		Outcome:          m.Outcome(),
		EquationsHeading: answer.EquationsHeading,
		SolutionsHeading: answer.SolutionsHeading,
		Heights:          m.Heights(),
		MoreMoves:        max(0, len(m.Moves)-maxRows),
		Standing:         m.Standing(),
		Evidence:         m.Evidence(),
		Theorem:          linkedTheorem{Statement: m.Statement(style()), Formula: linked(m.Theorem.Formula)},
	}
	for _, move := range m.Moves[:len(m.Moves)-out.MoreMoves] {
		out.Moves = append(out.Moves, shownMove{
			Name:      move.Equation.Variable,
			Equation:  style().OfMoves(move.Equation.Equivalence()),
			Solution:  style().Formula(move.Solution.Formula),
			Holds:     m.Holds(move),
			SettledBy: answer.Theory(move.Level),
		})
	}
	return out
}
