package semantics

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// maxDistinguishing bounds a distinguishing formula, which can be exponential in the models.
const maxDistinguishing = 100_000

// Distinguish returns a formula of least modal depth that is true at world w of
// the first model and false at world x of the second. It evaluates it on both
// before it does. It fails if they are bisimilar, or past 100,000 symbols.
func (b *Bisimulation) Distinguish(ctx context.Context, w, x int) (*formula.Formula, error) {
	if b.Relates(w, x) {
		return nil, errors.New("bisimilar worlds agree on every formula")
	}
	if b.rounds == nil {
		return nil, &budget.Error{What: "a distinguishing formula needs the closure, which has", Limit: maxClosedEdges, Unit: "edges"}
	}
	d := &distinguisher{Bisimulation: b, ctx: ctx, made: map[[2]int32]*formula.Formula{}}
	f := d.formula(int32(w), int32(b.m.Len()+x))
	if d.err != nil {
		return nil, d.err
	}
	table := formula.Subformulas(f)
	for side, m := range [...]*Model{b.m, b.n} {
		truth, err := m.evaluate(ctx, table, false)
		if err != nil {
			return nil, err
		}
		if truth.Forces(Pair{w, x}[side], table.Last()) != (side == 0) {
			return nil, errors.New("the formula that was found does not distinguish the worlds, which is a fault in loeb")
		}
	}
	return f, nil
}

// A distinguisher numbers the worlds of both models together.
type distinguisher struct {
	*Bisimulation
	ctx  context.Context
	made map[[2]int32]*formula.Formula // by the blocks that the worlds are first parted into
	err  error
}

// formula is true at w and false at x. Its depth is the round that parts them,
// so it does as well for all worlds that they share blocks with then.
func (d *distinguisher) formula(w, x int32) *formula.Formula {
	round := d.rounds.separation(w, x)
	key := [2]int32{d.rounds.blockAt(w, round), d.rounds.blockAt(x, round)}
	if round >= maxDistinguishing {
		d.tooLarge()
	}
	if d.err = cmp.Or(d.err, context.Cause(d.ctx)); d.err != nil {
		return formula.True()
	}
	f := d.made[key]
	if f != nil {
		return f
	}
	if round == 0 {
		atom, side, _ := differentAtom(d.m.Atoms(int(w)), d.n.Atoms(int(x)-d.m.Len()))
		if f = formula.Atom(atom); side == 1 {
			f = formula.Not(f)
		}
	} else if step, ok := d.unanswered(w, x, round-1); ok {
		f = formula.Diamond(formula.Conjunction(d.against(step, x, func(y int32) *formula.Formula { return d.formula(step, y) })...))
	} else {
		step, _ = d.unanswered(x, w, round-1)
		f = formula.Box(formula.Disjunction(d.against(step, w, func(y int32) *formula.Formula { return d.formula(y, step) })...))
	}
	if d.made[key] = f; f.Size() > maxDistinguishing {
		d.tooLarge()
	}
	return f
}

func (d *distinguisher) tooLarge() {
	d.err = &budget.Error{What: "the distinguishing formula has", Limit: maxDistinguishing, Unit: "symbols"}
}

// unanswered finds a successor of w that is in no block that x sees, after a round.
func (d *distinguisher) unanswered(w, x, round int32) (int32, bool) {
	answers := map[int32]bool{}
	for _, y := range d.union.list(int(x)) {
		answers[d.rounds.blockAt(y, round)] = true
	}
	for _, step := range d.union.list(int(w)) {
		if !answers[d.rounds.blockAt(step, round)] {
			return step, true
		}
	}
	return 0, false
}

// against gives formulas that together tell step from every successor of x.
func (d *distinguisher) against(step, x int32, tell func(y int32) *formula.Formula) (list []*formula.Formula) {
	told := map[[2]int32]bool{}
	for _, y := range d.union.list(int(x)) {
		round := d.rounds.separation(step, y)
		if key := [2]int32{round, d.rounds.blockAt(y, round)}; !told[key] && d.err == nil {
			told[key] = true
			f := tell(y)
			if f.Size() > 2 || !slices.ContainsFunc(list, func(g *formula.Formula) bool { return g.Size() <= 2 && formula.Equal(f, g) }) {
				list = append(list, f)
			}
		}
	}
	return list
}
