package cli

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/provability"
)

const maxAgentsLength = 16 * mebibyte

func (a *app) agentsCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "agents FILE [ME THEM]",
		Short: "Play modal agents against each other in the prisoner's dilemma",
		Long: `Play agents that decide by what Peano arithmetic proves of their opponent. Each
line of the file says when one cooperates:

  Mean = false
  Fair = []them(me)
  Prudent = []them(me) & [1]~them(Mean)

them(X) says that the opponent cooperates with X, and [k] is provability in PA
with k steps of consistency. With the file alone, print the tournament. With two
names, show their match: its equations, their solutions, and the weakest theory
that proves the outcome.`,
		Example: "  loeb agents agents.txt\n  loeb agents agents.txt Prudent Fair",
	}
	addFlags(c, a.searchFlags())
	return a.define(c, ".json .txt", a.agents)
}

func (a *app) agents(ctx context.Context, arguments []string) (*result, error) {
	if len(arguments) != 1 && len(arguments) != 3 {
		return nil, fmt.Errorf("expected a file, or a file and the names of two agents; see loeb %s --help", a.command)
	}
	if err := a.requireGL(); err != nil {
		return nil, err
	}
	text, err := a.readFile(arguments[0], maxAgentsLength)
	if err != nil {
		return nil, err
	}
	agents, err := provability.ParseAgents(text, a.notes.Doubt)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", displayName(arguments[0]), err)
	}
	if len(arguments) == 1 {
		t, err := answer.PlayAll(ctx, a.question(nil), agents)
		if err != nil {
			return nil, err
		}
		return &result{json: document(newTournamentJSON(t)), text: prints(func(p *printer) { p.tournament(t) })}, nil
	}
	m, err := answer.Play(ctx, a.question(nil), agents, arguments[1], arguments[2])
	if err != nil {
		return nil, err
	}
	return &result{json: document(newMatchJSON(m)), text: prints(func(p *printer) { p.match(m) })}, nil
}

// outcomes says whether an agent cooperates, by its name and then by its opponent's.
type outcomes map[string]map[string]bool

func (o outcomes) add(me, them string, cooperates bool) {
	if o[me] == nil {
		o[me] = map[string]bool{}
	}
	o[me][them] = cooperates
}

type tournamentJSON struct {
	Version    int      `json:"version"`
	Agents     []string `json:"agents"`
	Cooperates outcomes `json:"cooperates"`
	Checked    bool     `json:"checked"`
}

func newTournamentJSON(t *answer.Tournament) tournamentJSON {
	out := tournamentJSON{Version: jsonio.Version, Agents: t.Names, Cooperates: outcomes{}, Checked: true}
	for i, me := range t.Names {
		for j, them := range t.Names {
			out.Cooperates.add(me, them, t.Cooperates[i][j])
		}
	}
	return out
}

type matchJSON struct {
	tournamentJSON
	Level    int          `json:"level"`
	Moves    []moveJSON   `json:"moves"`
	Evidence *loeb.Answer `json:"evidence"`
}

type moveJSON struct {
	Agent      string           `json:"agent"`
	Opponent   string           `json:"opponent"`
	Equation   *formula.Formula `json:"equation"`
	Solution   *formula.Formula `json:"solution"`
	Heights    []heightsJSON    `json:"heights"`
	Cooperates bool             `json:"cooperates"`
	Level      int              `json:"level"`
}

func newMatchJSON(m *answer.Match) matchJSON {
	out := matchJSON{Level: m.Level, Evidence: m.Theorem}
	out.tournamentJSON = tournamentJSON{Version: jsonio.Version, Cooperates: outcomes{}, Checked: true}
	for _, move := range m.Own() {
		out.Agents = append(out.Agents, move.Agent)
		out.Cooperates.add(move.Agent, move.Opponent, move.Cooperates)
	}
	for _, move := range m.Moves {
		out.Moves = append(out.Moves, moveJSON{
			Agent:      move.Agent,
			Opponent:   move.Opponent,
			Equation:   move.Equation.Equivalence(),
			Solution:   move.Solution.Formula,
			Heights:    newHeightsJSON(move.Solution.Heights),
			Cooperates: move.Cooperates,
			Level:      move.Level,
		})
	}
	return out
}

// tournament heads the columns with numbers, if the names would not fit on a screen.
func (p *printer) tournament(t *answer.Tournament) {
	const screenColumns = 80
	isNumbered := textwidth.Columns(strings.Join(t.Names, "  ")) > screenColumns
	rows := [][]string{{""}}
	for i, name := range t.Names {
		heading := name
		if isNumbered {
			heading = strconv.Itoa(i + 1)
			name = heading + " " + name
		}
		rows[0] = append(rows[0], heading)
		row := []string{name}
		for _, cooperates := range t.Cooperates[i] {
			row = append(row, answer.Letter(cooperates))
		}
		rows = append(rows, row)
	}
	p.grid(rows)
	p.line("\n%s\nEach outcome is proved, and checked.", answer.TournamentLegend)
}

func (p *printer) match(m *answer.Match) {
	p.line("%s\n\n%s", m.Outcome(), answer.EquationsHeading)
	shown := m.Moves[:p.limit(len(m.Moves), screenRows/2)]
	for _, move := range shown {
		p.line("  %s", p.OfMoves(move.Equation.Equivalence()))
	}
	p.more(len(m.Moves)-len(shown), "equation")
	p.line("\n%s", answer.SolutionsHeading)
	rows := [][]string{append(append([]string{"", "solution"}, m.Heights()...), "settled by")}
	for _, move := range shown {
		row := []string{move.Equation.Variable, p.Brief(move.Solution.Formula)}
		for _, holds := range m.Holds(move) {
			row = append(row, answer.Letter(holds))
		}
		rows = append(rows, append(row, answer.Theory(move.Level)))
	}
	p.grid(rows)
	p.line("\n%s %s\n  %s", m.Standing(), m.Evidence(), m.Statement(p.Style))
}
