package views

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf16"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/semantics"
)

// The limits of one request. Steps bound the clauses and the worlds of a search too.
const (
	maxSymbols        = 20_000 // of a formula
	maxSteps          = 1 << 24
	maxCanonicalSteps = 1 << 26
	maxCanonical      = 1 << 14
	maxShownSymbols   = 300
	maxShownNames     = 40  // of worlds, in one list
	maxRows           = 200 // of subformulas, in a table
)

// A request has the fields of every view. None names a file.
type request struct {
	Formula string          `json:"formula"`
	Global  string          `json:"global"` // the premises that hold at every world, parted by commas
	Logic   semantics.Logic `json:"logic"`
	// Download, if set, asks for the view's picture alone: svg, dot or tex, or bussproofs for a proof.
	Download string `json:"download"`

	// Room is the width and the height that the page has for the picture, in pixels.
	Room [2]int `json:"room"`

	World     *int   `json:"world"`
	Generated *int   `json:"generated"`
	Quotient  bool   `json:"quotient"`
	Choices   string `json:"choices"` // of Lindenbaum's construction: 1 for q and 0 for ¬q
	Page      int    `json:"page"`
	Part      string `json:"part"` // of the canonical model: whole, needed, or legible for the one that can be read
	Tree      bool   `json:"tree"` // the picture is of the proof, not of the countermodel
	Size      int    `json:"size"`
	Rooted    bool   `json:"rooted"`
	Model     string `json:"model"`
	Other     string `json:"other"`

	editorRequest
	walkRequest
	arithmeticRequest
	interpolantRequest
	agentsRequest

	Exercises exercisesRequest `json:"exercises"`

	service    *Service
	notes      answer.Notes
	downloaded *download
}

// A view answers a request with a value for JSON.
type view func(context.Context, *request) (any, error)

// A problem is shown in place of an answer. It is not an HTTP error, as the request was in order.
type problem struct {
	Message string `json:"message"`
	// At is the place of a slip in the formula, in UTF-16 units as the page counts.
	At *int `json:"at,omitempty"`
}

type reply struct {
	Answer  any      `json:"answer,omitempty"`
	Problem *problem `json:"problem,omitempty"`
	Notes   []string `json:"notes,omitempty"`
}

func (r *request) reply(ctx context.Context, v view) reply {
	ctx, cancel := withTimeLimit(ctx, r.service.Timeout)
	defer cancel()
	value, err := v(ctx, r)
	switch {
	case r.downloaded != nil:
		value, err = r.downloaded.text, r.downloaded.err
	case r.Download != "" && err == nil:
		err = errors.New("there is no picture")
	}
	if err == nil {
		return reply{Answer: value, Notes: r.notes.List()}
	}
	if syntax, ok := err.(*formula.SyntaxError); ok { //nolint:errorlint // a wrapped one is not about the page's formula
		before := utf16.Encode([]rune(r.Formula[:syntax.Offset]))
		return reply{Problem: &problem{Message: forThePage(syntax.Error()), At: new(len(before))}}
	}
	return reply{Problem: &problem{Message: forThePage(err.Error())}}
}

// forThePage takes the advice about flags out of a message.
func forThePage(message string) string {
	message = strings.ReplaceAll(message, "pass --logic", "choose the logic")
	if !strings.Contains(message, "; --") {
		return message
	}
	return regexp.MustCompile(`; --[a-z-]+ raises .*`).ReplaceAllString(message, "")
}

// question reads the formula, and asks about it within the limits of a request.
func (r *request) question() (answer.Question, error) {
	f, err := formula.Parser{Logic: r.Logic.String(), Note: r.notes.Doubt}.Parse(r.Formula)
	if err == nil && f.Size() > maxSymbols {
		err = fmt.Errorf("the formula has more than %d symbols; the loeb command takes larger ones", maxSymbols)
	}
	q := r.questionAbout(f)
	if err == nil {
		q.Global, err = r.premises()
	}
	return q, err
}

// premises reads the global premises. It is nil if none is typed.
func (r *request) premises() (*formula.Formula, error) {
	list, err := formula.Parser{Logic: r.Logic.String(), Note: r.notes.DoubtsIn("in the premises")}.ParseList(r.Global)
	if err != nil {
		return nil, fmt.Errorf("in the premises, %w", err)
	}
	global := posed.Global(list)
	if global != nil && global.Size() > maxSymbols {
		return nil, fmt.Errorf("the premises have more than %d symbols; the loeb command takes larger ones", maxSymbols)
	}
	return global, nil
}

// optionalQuestion has a nil formula if none is typed.
func (r *request) optionalQuestion() (answer.Question, error) {
	if strings.TrimSpace(r.Formula) == "" {
		return r.questionAbout(nil), nil
	}
	return r.question()
}

func (r *request) questionAbout(f *formula.Formula) answer.Question {
	return answer.Question{Formula: f, Logic: r.Logic, MaxSteps: maxSteps, MaxCanonical: maxCanonical, Notes: &r.notes}
}

// page is the one that is asked for, or the nearest of so many.
func (r *request) page(pages int) int { return min(max(r.Page, 0), pages-1) }

func pageCount(items, perPage int) int { return (items + perPage - 1) / perPage }

// style is how the page spells its sentences.
func style() answer.Style {
	return answer.Style{FormulaSymbols: maxShownSymbols, BriefSymbols: maxShownSymbols, Names: maxShownNames, Members: maxRows}
}

// firstRow is the first subformula that a table shows: the largest say the most.
func firstRow(table *formula.Table) formula.ID { return formula.ID(max(0, table.Len()-maxRows)) }

type parseReply struct {
	Echo     string   `json:"echo"`
	Premises string   `json:"premises,omitempty"`
	Notes    []string `json:"notes"`
}

func parseView(_ context.Context, r *request) (any, error) {
	q, equations, err := r.questionOrSystem()
	if err != nil {
		return nil, err
	}
	out := parseReply{Notes: append([]string{}, r.notes.List()...)}
	if equations != nil {
		out.Echo = strings.Join(spellEquations(equations), ", ")
		return out, nil
	}
	out.Echo = style().Formula(q.Formula)
	out.Premises = q.Premises(style())
	return out, nil
}

// questionOrSystem reads the formula as the view that is on show would.
func (r *request) questionOrSystem() (q answer.Question, equations []provability.Equation, err error) {
	if !r.Equation {
		q, err = r.question()
		return q, nil, err
	}
	equations, err = r.system()
	if equations == nil && err == nil {
		q, _, err = r.equation()
	}
	return q, equations, err
}
