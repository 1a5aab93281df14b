package canonical

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// This file makes the worlds of the needed part. Any maximal consistent extension
// would do for the proof, so it chooses those that call for few others. A new world
// prefers, in this order:
//
//   - to be a witness for the other false boxes of its caller as well;
//   - to hold each box, since only a false box wants a witness;
//   - outside GL, to see itself and be its own witness.
//
// To show that a list is consistent, a prover builds all the worlds above it. Doing so
// for every list repeats that work at each level. So a witness is first only guessed.
// If the walk finds witnesses for it in turn, it was consistent, as the truth lemma
// will confirm. If not, it is withdrawn, and the extender is asked.

// freeWaste is how many worlds may be withdrawn, besides one for each that is kept, before guessing stops.
const freeWaste = 64

// A maker adds worlds to a pool.
type maker struct {
	*pool
	extend, guess Extender
	limit         int // on the number of worlds that are not withdrawn

	findModel func([]formula.Literal) (*semantics.Model, error)
	rival     *semantics.Model // a countermodel, once findModel has been called

	standing []standing // of each world of the first walk
	wasted   int        // how many are withdrawn
}

// A standing says what is known of a world.
type standing uint8

const (
	proved standing = iota // the extender calls it consistent
	guessed
	withdrawn
)

// part makes a root with ¬A, and all the witnesses that it leads to.
func (m *maker) part(ctx context.Context) (*part, error) {
	denial := []formula.Literal{m.table.Last().Is(false)}
	if m.partial {
		return m.partOfAnyModel(ctx, denial)
	}
	root, consistent, err := m.newWorld(denial, nil, proved)
	if err != nil {
		return nil, err
	}
	if !consistent {
		return nil, &InconsistentError{Core: denial}
	}
	used, err := m.walk(root, m)
	if errors.Is(err, errOutgrown) {
		return m.partOfRival(ctx)
	}
	if err != nil {
		return nil, err
	}
	return m.trim(used)
}

// arrange keeps the order of [deepestFirst].
func (*maker) arrange(bitset.Set, []int) {}

// witness is the paper's ACCESSIBILITY_LEMMA.
func (m *maker) witness(next want) (int, error) {
	if err := m.compareWithRival(); err != nil {
		return 0, err
	}
	var alsoServing []formula.Literal
	isKept := func(w int) bool { return m.standing[w] != withdrawn }
	for _, place := range next.later {
		if _, served := m.first(m.witnessDemand(next.base, place), isKept); !served {
			alsoServing = append(alsoServing, m.body(place).Is(false))
		}
	}
	list := m.literals(m.witnessDemand(next.base, next.place))
	how := proved
	if m.guess != nil && !next.again && m.wasted < m.kept()+freeWaste {
		how = guessed
	}
	witness, consistent, err := m.newWorld(list, alsoServing, how)
	switch {
	case err != nil || consistent:
		return witness, err
	case m.standing[next.world] == guessed:
		m.withdrawFrom(next.world)
		return 0, errWrongGuess
	default:
		return 0, fmt.Errorf("the accessibility lemma fails: a list that was called consistent has no %s", m.describe(next))
	}
}

func (m *maker) kept() int { return m.len() - m.wasted }

func (m *maker) tooManyWorlds() error {
	return &budget.Error{What: "the needed part has", Limit: int64(m.limit), Unit: "worlds", Flag: "--max-canonical"}
}

// withdrawFrom gives up a world, and all that were made after it.
func (m *maker) withdrawFrom(first int) {
	for w := first; w < m.len(); w++ {
		if m.standing[w] != withdrawn {
			m.standing[w] = withdrawn
			m.wasted++
		}
	}
}

func (m *maker) describe(next want) string {
	if next.place == anySuccessor {
		return "successor"
	}
	return "witness for " + m.table.Formula(m.boxes[next.place]).Brief(formula.ASCII, briefLength)
}

// newWorld extends a list, if it is consistent, and adds the result to the pool.
func (m *maker) newWorld(list, wishes []formula.Literal, how standing) (w int, consistent bool, err error) {
	extend := m.extend
	if how == guessed {
		extend = m.guess
	}
	preferred := slices.Clone(wishes)
	for _, box := range m.boxes {
		preferred = append(preferred, box.Is(true))
	}
	values, err := extend(list, preferred)
	if err != nil || values == nil {
		return 0, false, err
	}
	if !m.irreflexive && m.len() < maxTrimmed && len(values) == m.table.Len() {
		values, err = m.ownWitness(extend, list, wishes, values)
		if err != nil {
			return 0, false, err
		}
	}
	isMissing := func(l formula.Literal) bool { return values[l.ID()] != l.Positive() }
	if len(values) != m.table.Len() || slices.ContainsFunc(list, isMissing) {
		return 0, false, errors.New("an extension does not have the list that it extends")
	}
	if m.kept() >= m.limit {
		return 0, false, m.tooManyWorlds()
	}
	members := bitset.New(len(values))
	for id, value := range values {
		members.Put(id, value)
	}
	m.standing = append(m.standing, how)
	return m.add(members), true, nil
}

// ownWitness extends the list again, with the boxes that it has been given. It
// prefers the body of each true box, so that the world sees itself, and then the
// negated body of each false one.
func (m *maker) ownWitness(extend Extender, list, wishes []formula.Literal, values []bool) ([]bool, error) {
	list = slices.Clone(list)
	var seeing, serving []formula.Literal
	for place, box := range m.boxes {
		list = append(list, box.Is(values[box]))
		if values[box] {
			seeing = append(seeing, m.body(place).Is(true))
		} else {
			serving = append(serving, m.body(place).Is(false))
		}
	}
	if serving == nil && !m.serial {
		return values, nil // it wants nothing, and a loop would only crowd the picture
	}
	better, err := extend(list, slices.Concat(wishes, seeing, serving))
	if better == nil {
		return values, err // the boxes were a wrong guess, as the walk will find
	}
	return better, nil
}
