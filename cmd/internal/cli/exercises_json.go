package cli

import (
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// A setJSON has what a student may see, and so no answer and no hint.
type setJSON struct {
	Version   int            `json:"version"`
	Title     string         `json:"title"`
	Text      string         `json:"text,omitempty"`
	Points    int            `json:"points"`
	Exercises []exerciseJSON `json:"exercises"`
}

type exerciseJSON struct {
	ID        string               `json:"id"`
	Kind      exercise.Kind        `json:"kind"`
	Name      string               `json:"name,omitempty"`
	Text      string               `json:"text,omitempty"`
	Points    int                  `json:"points"`
	Statement string               `json:"statement"`
	Logic     *semantics.Logic     `json:"logic,omitempty"`
	Formula   *formula.Formula     `json:"formula,omitempty"`
	Global    []*formula.Formula   `json:"global,omitempty"`
	Model     *semantics.Model     `json:"model,omitempty"`
	Other     *semantics.Model     `json:"other,omitempty"`
	Worlds    int                  `json:"worlds,omitempty"`
	Lists     [][]*formula.Formula `json:"lists,omitempty"`
	Box       *formula.Formula     `json:"box,omitempty"`
}

func setAsJSON(set *exercise.Set) setJSON {
	out := setJSON{Version: jsonio.Version, Title: set.Title, Text: set.Text, Points: set.Points()}
	for _, e := range set.Exercises {
		one := exerciseJSON{
			ID:        e.ID(),
			Kind:      e.Kind,
			Name:      e.Name,
			Text:      e.Text,
			Points:    e.Points,
			Statement: spellProse(answer.Style{ASCII: true}, e.Statement(), " "),
			Formula:   e.Formula,
			Global:    posed.Premises(e.Global),
			Model:     e.Model,
			Other:     e.Other,
			Worlds:    e.Worlds,
			Lists:     e.Lists,
			Box:       e.Box,
		}
		if e.HasLogic() {
			one.Logic = &e.Logic
		}
		out.Exercises = append(out.Exercises, one)
	}
	return out
}
