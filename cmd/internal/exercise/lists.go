package exercise

import (
	"context"
	"fmt"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file has what the two kinds on lists share. They ask the canonical model, whose truth
// lemma has been checked: a list is consistent exactly if some world holds it.

type lists struct {
	*Exercise
	whole *answer.Canonical
	table *formula.Table
}

// CheckLogic is an error if a logic has no exercise of the kind.
func (k Kind) CheckLogic(logic semantics.Logic) error {
	switch {
	case (k == Extend || k == Relation) && logic.DecidedIn() != logic:
		return fmt.Errorf("%s has no canonical model of its own, as it is decided in %s, so it has no exercise of the kind %s",
			logic, logic.DecidedIn(), k)
	case k == Fixpoint:
		return answer.OnlyGL("an exercise of the kind "+string(k), logic)
	case k == Relation && posed.SeesPartOfACluster(logic):
		return fmt.Errorf("in %s two lists alone do not say whether one sees the other, so it has no exercise of the kind %s", logic, k)
	}
	return nil
}

func newLists(ctx context.Context, e *Exercise) (lists, error) {
	if err := e.Kind.CheckLogic(e.Logic); err != nil {
		return lists{}, err
	}
	whole, err := answer.BuildCanonical(ctx, e.question())
	if err != nil {
		return lists{}, err
	}
	if whole.Model == nil {
		return lists{}, fmt.Errorf("the formula is too large for an exercise on lists: %w", whole.Stopped)
	}
	return lists{Exercise: e, whole: whole, table: whole.Table()}, nil
}

func (l lists) consistent(list []formula.Literal) (bool, error) {
	return len(l.whole.Model.Holding(list...)) > 0, nil
}

// conflict is an inconsistent part of a list that has none to spare, or nil if the list is consistent.
func (l lists) conflict(list []formula.Literal) []formula.Literal {
	if len(l.whole.Model.Holding(list...)) > 0 {
		return nil
	}
	core, _ := canonical.Conflict(list, nil, l.consistent) // the test has no error
	return core
}

// read takes a list of the exercise's own, which must be consistent.
func (l lists) read(members []*formula.Formula) ([]formula.Literal, error) {
	list, err := l.whole.Subsentences(members)
	if err != nil {
		return nil, err
	}
	if conflict := l.conflict(list); conflict != nil {
		return nil, fmt.Errorf("the list [%s] is inconsistent, as %s", say(members), l.whole.Refutation(style(), conflict))
	}
	return list, nil
}

// sentence writes a literal. The denial of □¬B is ◇B, if the formula has that.
func (l lists) sentence(member formula.Literal) *formula.Formula {
	f := l.table.Sentence(member)
	if id, isSubformula := l.table.Find(f); isSubformula {
		return l.table.Formula(id)
	}
	return f
}

func (l lists) sentences(list []formula.Literal) []*formula.Formula {
	sentences := make([]*formula.Formula, len(list))
	for i, member := range list {
		sentences[i] = l.sentence(member)
	}
	return sentences
}
