package canonical

import (
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// A Consistency is the paper's CONSISTENT, for literals of one table: it reports
// whether the negation of their conjunction is not a theorem. It must not keep the slice.
type Consistency func(list []formula.Literal) (bool, error)

// Subsentences reads each formula as a subsentence: a subformula, or the
// negation of one. The error names the first that is neither.
func Subsentences(table *formula.Table, list []*formula.Formula) ([]formula.Literal, error) {
	var literals []formula.Literal
	for _, f := range list {
		id, ok := table.Find(f)
		literal := id.Is(true)
		if !ok && (f.Op() == formula.OpNot || f.Op() == formula.OpDiamond) {
			denied := f.Left()
			if f.Op() == formula.OpDiamond {
				denied = formula.Box(formula.Not(denied))
			}
			id, ok = table.Find(denied)
			literal = id.Is(false)
		}
		if !ok {
			return nil, fmt.Errorf("%s is not a subsentence: it is neither a subformula nor the negation of one", f.Brief(formula.ASCII, 60))
		}
		if !slices.Contains(literals, literal) {
			literals = append(literals, literal)
		}
	}
	return literals, nil
}

// A Choice is one step of Lindenbaum's construction.
type Choice struct {
	Tried formula.ID
	// Member says that the list had the subformula, or its negation, already.
	Member bool
	// Consistent says that the subformula is consistent with the list, which
	// then has it. Otherwise the list has its negation.
	Consistent bool
	// Against is a part of the list that rules out the subformula, if it is not
	// consistent, and none of which can be spared.
	Against []formula.Literal
}

// An InconsistentError says that a list has no maximal consistent extension.
type InconsistentError struct {
	// Core is an inconsistent part of the list, none of which can be spared.
	Core []formula.Literal
}

func (*InconsistentError) Error() string { return "the list is inconsistent" }

// Extend is the paper's EXTEND_MAXIMAL_CONSISTENT. It takes each subformula q in
// turn, and adds q to the list if that is consistent, and ¬q if not. The result
// has one choice for each subformula. If start is inconsistent, the error is an
// [*InconsistentError].
func Extend(table *formula.Table, start []formula.Literal, consistent Consistency) ([]Choice, error) {
	if ok, err := consistent(start); err != nil {
		return nil, err
	} else if !ok {
		core, err := Conflict(start, nil, consistent)
		return nil, errors.Join(err, &InconsistentError{core})
	}
	list, choices := slices.Clone(start), make([]Choice, table.Len())
	for id := range formula.ID(table.Len()) {
		c := Choice{Tried: id, Consistent: slices.Contains(list, id.Is(true))}
		if c.Member = c.Consistent || slices.Contains(list, id.Is(false)); !c.Member {
			var err error
			if c.Consistent, err = consistent(append(list, id.Is(true))); err == nil && !c.Consistent {
				c.Against, err = Conflict(list, []formula.Literal{id.Is(true)}, consistent)
			}
			if err != nil {
				return nil, err
			}
			list = append(list, id.Is(c.Consistent))
		}
		choices[id] = c
	}
	return choices, nil
}

// Conflict takes a list that is inconsistent together with some literals, and
// returns a part of it that still is, and of which none can be spared.
func Conflict(list, with []formula.Literal, consistent Consistency) ([]formula.Literal, error) {
	core := slices.Clone(list)
	for i := len(core) - 1; i >= 0; i-- {
		ok, err := consistent(slices.Concat(core[:i], core[i+1:], with))
		if err != nil {
			return nil, err
		}
		if !ok {
			core = slices.Delete(core, i, i+1)
		}
	}
	return core, nil
}
