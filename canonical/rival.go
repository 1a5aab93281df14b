package canonical

import (
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
)

// This file keeps the needed part from growing far past a known countermodel. A list
// must affirm or deny even boxes that do not matter to the formula, and a poor choice wants
// witnesses that make such choices in turn. The lists that the worlds of a countermodel
// force are maximal and consistent, and have all their witnesses among themselves.

// rivalFrom is the number of worlds at which a countermodel is asked for.
const rivalFrom = 8

var errOutgrown = errors.New("the lists of a countermodel would do better")

// compareWithRival fails with errOutgrown if one more world would be too many, or if
// so many guesses are wrong that each world costs a search of its own.
func (m *maker) compareWithRival() error {
	if m.findModel == nil || m.len() < rivalFrom {
		return nil
	}
	if m.rival == nil {
		rival, err := m.findModel([]formula.Literal{m.table.Last().Is(false)})
		if err != nil {
			return err
		}
		if rival == nil {
			return errors.New("a list that was called consistent has no model")
		}
		m.rival = rival
	}
	isCostly := m.wasted >= rivalFrom && 2*m.wasted > m.kept()
	if m.kept() >= m.rival.Len() || isCostly && m.rival.Len() <= m.limit {
		return errOutgrown
	}
	return nil
}

// partOfAnyModel is [maker.part] with no first walk.
func (m *maker) partOfAnyModel(ctx context.Context, denial []formula.Literal) (_ *part, err error) {
	if m.findModel == nil {
		return nil, fmt.Errorf("the needed part in %s takes the option Model", m.logic)
	}
	m.rival, err = m.findModel(denial)
	switch {
	case err != nil:
		return nil, err
	case m.rival == nil:
		return nil, &InconsistentError{Core: denial}
	}
	used, err := m.partOfRival(ctx)
	if err == nil && len(used.worlds) > m.limit {
		return nil, m.tooManyWorlds()
	}
	return used, err
}

func (m *maker) partOfRival(ctx context.Context) (*part, error) {
	truth, err := m.rival.Evaluate(ctx, m.table)
	if err != nil {
		return nil, err
	}
	return m.partAmong(listsOf(truth, m.rival.Len(), m.table))
}

// partAmong starts the pool afresh with the lists that the worlds of a countermodel force, and walks among them.
func (m *maker) partAmong(lists []bitset.Set) (*part, error) {
	m.pool = newPool(m.table, m.logic, m.boxes, m.meter)
	var worlds []int
	for _, members := range lists {
		worlds = append(worlds, m.add(members))
	}
	walk := m.walkAmong
	if m.partial {
		walk = m.walkInOneCluster
	}
	used, err := walk(worlds)
	if err != nil {
		return nil, err
	}
	return m.trim(used)
}
