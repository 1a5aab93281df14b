package answer

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof/lemma"
)

// This file is Lindenbaum's construction: run to its end, or one choice at a time.
// It asks the prover afresh, so each result is checked against the finished model.

// An Extension is a run of the construction, or the part of its start that is inconsistent.
type Extension struct {
	Start    []formula.Literal
	Conflict []formula.Literal // nil if Start is consistent

	Choices []canonical.Choice
	World   int // the one that results
}

// Subsentences reads formulas as members of a list. In a logic that is
// translated they may be written as in the formula, or as in its translation.
func (c *Canonical) Subsentences(formulas []*formula.Formula) ([]formula.Literal, error) {
	list, err := canonical.Subsentences(c.Model.Table(), formulas)
	if err == nil || !c.IsTranslated() {
		return list, err
	}
	translated := make([]*formula.Formula, len(formulas))
	for i, f := range formulas {
		translated[i], _ = c.Question.Logic.Translate(f)
	}
	return canonical.Subsentences(c.Model.Table(), translated)
}

func (c *Canonical) consistency(ctx context.Context) canonical.Consistency {
	options := lemma.Options{Logic: c.Question.Logic, Global: c.Question.translated().Global(), MaxSteps: c.Question.MaxSteps}
	return lemma.NewOracle(ctx, c.Model.Table(), options).Consistent
}

// confirm checks the prover's word on a list against the model: the list is
// consistent exactly if some world holds it. It returns the first that does.
func (c *Canonical) confirm(list []formula.Literal, consistent bool) (int, error) {
	worlds := c.Model.Holding(list...)
	isHeld := len(worlds) > 0
	switch {
	case isHeld != consistent:
		return 0, fault("Lindenbaum's construction disagrees with the canonical model")
	case isHeld:
		return worlds[0], nil
	default:
		return 0, nil
	}
}

// Extend extends a list to a maximal consistent one.
func (c *Canonical) Extend(ctx context.Context, start []formula.Literal) (*Extension, error) {
	choices, err := canonical.Extend(c.Model.Table(), start, c.consistency(ctx))
	if inconsistent, ok := errors.AsType[*canonical.InconsistentError](err); ok {
		_, err := c.confirm(inconsistent.Core, false)
		return &Extension{Start: start, Conflict: inconsistent.Core}, err
	}
	if err != nil {
		return nil, err
	}
	members := slices.Clone(start)
	for _, choice := range choices {
		members = append(members, choice.Tried.Is(choice.Consistent))
	}
	world, err := c.confirm(members, true)
	return &Extension{Start: start, Choices: choices, World: world}, err
}

// Step says what the prover answered at one choice, and what the list gained, if anything.
func (c *Canonical) Step(s Style, choice canonical.Choice) (reply, added string) {
	table := c.Model.Table()
	added = s.Brief(table.Sentence(choice.Tried.Is(choice.Consistent)))
	switch {
	case choice.Member && choice.Consistent:
		return "it is in the list", ""
	case choice.Member:
		return "its negation is in the list", ""
	case choice.Consistent:
		return "yes", added
	case len(choice.Against) == 0:
		return "no, not even alone", added
	default:
		return "no, not with " + strings.Join(s.Sentences(table, choice.Against), ", "), added
	}
}

// Refutation states the theorem that makes a list inconsistent.
func (c *Canonical) Refutation(s Style, list []formula.Literal) string {
	var members []*formula.Formula
	for _, member := range list {
		members = append(members, c.Model.Table().Sentence(member))
	}
	given := Question{Logic: c.Model.Logic(), Global: c.Question.Global}.Given(s)
	return s.Sprintf("%s ⊢ %s", given, s.Formula(formula.Not(formula.Conjunction(members...))))
}

// A Construction is a list that someone builds by choosing q or ¬q for each subformula in turn.
type Construction struct {
	List []formula.Literal
	// Conflict is set if the choice after List was refused. It ends with that choice.
	Conflict []formula.Literal

	Maximal bool
	World   int // the one that a maximal list is
}

// Follow takes choices, true for q and false for ¬q, up to the first that is inconsistent.
func (c *Canonical) Follow(ctx context.Context, choices []bool) (*Construction, error) {
	subformulas := c.Model.Table().Len()
	consistent := c.consistency(ctx)
	built := &Construction{}
	for id, value := range choices[:min(len(choices), subformulas)] {
		choice := formula.ID(id).Is(value)
		fits, err := consistent(append(built.List, choice))
		if err != nil {
			return nil, err
		}
		if !fits {
			built.Conflict, err = c.conflict(built.List, choice, consistent)
			if err != nil {
				return nil, err
			}
			break
		}
		built.List = append(built.List, choice)
	}
	world, err := c.confirm(built.List, true)
	built.World = world
	built.Maximal = len(built.List) == subformulas
	return built, err
}

// conflict returns the members of a list that rule out a choice, and then the choice.
func (c *Canonical) conflict(list []formula.Literal, choice formula.Literal, test canonical.Consistency) ([]formula.Literal, error) {
	conflict, err := canonical.Conflict(list, []formula.Literal{choice}, test)
	if err != nil {
		return nil, err
	}
	conflict = append(conflict, choice)
	_, err = c.confirm(conflict, false)
	return conflict, err
}

// Refusal says why the last choice of a construction is not on its list. It is empty if none was refused.
func (c *Canonical) Refusal(s Style, built *Construction) string {
	if built.Conflict == nil {
		return ""
	}
	choice := c.Model.Table().Sentence(built.Conflict[len(built.Conflict)-1])
	return s.Brief(choice) + " is inconsistent with the list, as " + c.Refutation(s, built.Conflict)
}
