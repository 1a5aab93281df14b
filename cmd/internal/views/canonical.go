package views

import (
	"context"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
)

// worldsPerPage is as many as a picture can have, so a drawn model is one page.
const worldsPerPage = 8 * maxDrawn

type canonicalReply struct {
	Name        string           `json:"name"` // of the whole formula
	Summary     []string         `json:"summary"`
	Figure      *figure          `json:"figure"`
	Subformulas []subformula     `json:"subformulas"`
	Worlds      []canonicalWorld `json:"worlds"`
	Pages       int              `json:"pages"`
	Detail      *worldDetail     `json:"detail,omitempty"`
	Lindenbaum  *lindenbaum      `json:"lindenbaum"`

	// Part is whole or needed. Other says whether the other part can be shown, and Why says why this one is.
	Part  string `json:"part"`
	Other bool   `json:"other"`
	Why   string `json:"why,omitempty"`
}

type subformula struct {
	ID   formula.ID `json:"id"`
	Text string     `json:"text"`
}

// A canonicalWorld has, for each subformula that is shown, a 1 or a 0. What is
// forced comes from the forcing code, and not from the list.
type canonicalWorld struct {
	worldLink
	Member string `json:"member"`
	Forced string `json:"forced"`
	// Extends says that it holds all that Lindenbaum's construction has chosen.
	Extends bool `json:"extends"`
	// Witnesses has the world for each false box, by subformula.
	Witnesses map[formula.ID]int `json:"witnesses"`
}

type worldLink struct {
	Number int    `json:"number"`
	Name   string `json:"name"`
	Note   string `json:"note,omitempty"`
}

type worldDetail struct {
	worldLink
	List      []string    `json:"list"`
	Rule      string      `json:"rule"`
	Sees      []worldLink `json:"sees"`
	SeesCount int         `json:"seesCount"`
	Witnesses []worldLink `json:"witnesses"`
}

type lindenbaum struct {
	Chosen []string `json:"chosen"`
	// Next has q and ¬q, unless the list is maximal.
	Next []string `json:"next,omitempty"`
	// Refusal says why the last choice is not on the list.
	Refusal string     `json:"refusal,omitempty"`
	World   *worldLink `json:"world,omitempty"`
}

// A canonicalPage shapes a canonical model, or its needed part, for the page.
type canonicalPage struct {
	*answer.Canonical
	// numbers has the number in the whole model of each world of a needed part. Links use
	// those numbers. It is nil for the whole model, and if that is too large to list.
	numbers []int
}

func canonicalView(ctx context.Context, r *request) (any, error) {
	whole, err := r.wholeModel(ctx)
	if err != nil {
		return nil, err
	}
	out := &canonicalReply{}
	c, err := r.choosePart(ctx, whole, out)
	if err != nil {
		return nil, err
	}
	out.Name = c.Name()
	out.Summary = c.Summary(style())
	out.Pages = pageCount(c.Shown.Len(), worldsPerPage)
	if c.IsTranslated() {
		out.Summary = append(out.Summary, c.Question.Translation(style())...)
	}
	if c.Question.Global != nil {
		out.Summary = append(out.Summary, c.Question.Premises(style())+".")
	}
	if w, isThere := c.find(r.World); isThere {
		out.Detail = c.detail(c.World(w))
	}
	var chosen []formula.Literal
	if whole.Model != nil && whole.Model.Len() > 0 {
		built, err := whole.Follow(ctx, r.choices())
		if err != nil {
			return nil, err
		}
		out.Lindenbaum = whole.lindenbaum(built)
		chosen = built.List
	}
	return out, c.tabulate(ctx, out, r.page(out.Pages), chosen)
}

func (r *request) choices() []bool {
	choices := make([]bool, len(r.Choices))
	for i := range choices {
		choices[i] = r.Choices[i] == '1'
	}
	return choices
}

// find gives the world that has a number in links.
func (c canonicalPage) find(number *int) (w int, isThere bool) {
	if number == nil {
		return 0, false
	}
	w = *number
	if c.numbers != nil {
		w = slices.Index(c.numbers, w)
	}
	return w, 0 <= w && w < c.Model.Len()
}

// number is what links call world w.
func (c canonicalPage) number(w int) int {
	if c.numbers == nil {
		return w
	}
	return c.numbers[w]
}

func (c canonicalPage) link(w int, note string) worldLink {
	return worldLink{Number: c.number(w), Name: style().World(c.Model.Kripke(), w), Note: note}
}

// tabulate sets one page of the worlds that are shown against the subformulas.
func (c canonicalPage) tabulate(ctx context.Context, out *canonicalReply, page int, chosen []formula.Literal) error {
	table := c.Model.Table()
	truth, err := c.Model.Kripke().Evaluate(ctx, table)
	if err != nil {
		return err
	}
	for id := firstRow(table); id <= table.Last(); id++ {
		out.Subformulas = append(out.Subformulas, subformula{ID: id, Text: style().Brief(table.Formula(id))})
	}
	first := page * worldsPerPage
	for shown := first; shown < min(first+worldsPerPage, c.Shown.Len()); shown++ {
		w := c.Original(shown)
		lacks := func(member formula.Literal) bool { return !c.Model.Has(w, member) }
		world := canonicalWorld{worldLink: c.link(w, ""), Extends: !slices.ContainsFunc(chosen, lacks), Witnesses: map[formula.ID]int{}}
		var member, forced []byte
		for _, s := range out.Subformulas {
			member = append(member, digit(c.Holds(shown, s.ID)))
			forced = append(forced, digit(truth.Forces(w, s.ID)))
			if x, ok := c.Model.Witness(w, s.ID); ok {
				world.Witnesses[s.ID] = c.number(x)
			}
		}
		world.Member = string(member)
		world.Forced = string(forced)
		out.Worlds = append(out.Worlds, world)
	}
	return nil
}

func digit(value bool) byte {
	if value {
		return '1'
	}
	return '0'
}

func (c canonicalPage) detail(w *answer.World) *worldDetail {
	table := c.Model.Table()
	d := &worldDetail{
		worldLink: c.link(w.Number, ""),
		List:      style().Sentences(table, w.List),
		Rule:      strings.Join(w.Rule(style()), " "),
		Sees:      []worldLink{},
		SeesCount: len(w.Sees),
		Witnesses: []worldLink{},
	}
	for _, x := range w.Sees[:min(len(w.Sees), maxDrawn)] {
		d.Sees = append(d.Sees, c.link(x, w.Gains(style(), x)))
	}
	for _, witness := range w.Witnesses[:min(len(w.Witnesses), maxRows)] {
		denied := table.Sentence(witness.Box.Is(false))
		d.Witnesses = append(d.Witnesses, c.link(witness.World, style().Brief(denied)))
	}
	return d
}

// chipSymbols is how much is shown of each member of a list that is being built, as it may have thousands.
const chipSymbols = 50

func (c canonicalPage) lindenbaum(built *answer.Construction) *lindenbaum {
	table := c.Model.Table()
	chips := answer.Style{BriefSymbols: chipSymbols, Members: len(built.List)}
	out := &lindenbaum{Chosen: chips.Sentences(table, built.List), Refusal: c.Refusal(style(), built)}
	if built.Maximal {
		out.World = new(c.link(built.World, ""))
	} else {
		next := formula.ID(len(built.List))
		out.Next = style().Sentences(table, []formula.Literal{next.Is(true), next.Is(false)})
	}
	return out
}
