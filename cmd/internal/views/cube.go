package views

import (
	"context"
	"errors"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/semantics"
)

type cubeReply struct {
	Echo     string        `json:"echo"`
	Premises string        `json:"premises,omitempty"`
	Summary  string        `json:"summary"`
	Logics   []logicInCube `json:"logics"`
	Figure   *figure       `json:"figure"`
}

type logicInCube struct {
	Logic        semantics.Logic   `json:"logic"`
	Verdict      semantics.Verdict `json:"verdict"`
	Countermodel string            `json:"countermodel,omitempty"` // its size
}

func cubeView(ctx context.Context, r *request) (any, error) {
	q, err := r.question()
	if err != nil {
		return nil, err
	}
	if q.Logic == semantics.IPC {
		return nil, errors.New("the cube is of the modal logics, whose connectives are classical; choose one of them")
	}
	survey := answer.CheckInEveryLogic(ctx, q)
	if survey.Fault != nil {
		return nil, survey.Fault
	}
	out := &cubeReply{Echo: style().Formula(q.Formula), Premises: q.Premises(style()), Summary: survey.Summary()}
	for _, report := range survey.Reports {
		out.Logics = append(out.Logics, logicInCube{
			Logic:        report.Logic,
			Verdict:      report.Verdict,
			Countermodel: forThePage(report.CountermodelSize()),
		})
	}
	out.Figure = r.draw(ctx, survey.Picture)
	return out, nil
}
