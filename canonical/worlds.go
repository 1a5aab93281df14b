package canonical

import (
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// A branching is Lindenbaum's construction, taking both q and ¬q wherever both
// are consistent. Only boxes and atoms can leave that choice: the other
// subformulas follow by their truth tables. Each finished list still goes to
// the consistency test whole.
type branching struct {
	table      *formula.Table
	consistent Consistency
	limit      int

	atoms, boxes []formula.ID
	list         []formula.Literal
	row          bitset.Set
	// freeAtoms says that the boxes put no constraint on the atoms, so that the
	// number of worlds is known as soon as that of the sets of boxes is.
	freeAtoms bool

	boxSets, worlds bitset.Rows
}

func tooManyWorlds(limit int) error {
	return &budget.Error{What: "the canonical model has", Limit: int64(limit), Unit: "worlds", Flag: "--max-canonical"}
}

// maximalLists returns the worlds, as sets of subformulas. Those with the same
// boxes are together, and more boxes come first.
func maximalLists(table *formula.Table, logic semantics.Logic, consistent Consistency, limit int) (bitset.Rows, error) {
	b := &branching{table: table, consistent: consistent, limit: limit, freeAtoms: !logic.Requires(semantics.Reflexive),
		atoms: table.WithOp(formula.OpAtom), boxes: table.WithOp(formula.OpBox), row: bitset.New(table.Len()),
		boxSets: bitset.NewRows(0, table.Len()), worlds: bitset.NewRows(0, table.Len())}
	if math.Ldexp(1, len(b.atoms)) > float64(limit) { // every valuation is some world's
		return b.worlds, tooManyWorlds(limit)
	}
	if err := b.branch(b.boxes, true, true, b.addBoxSet); err != nil {
		return b.worlds, err
	}
	order := make([]int, b.boxSets.Len())
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return b.boxSets.At(j).Count() - b.boxSets.At(i).Count() })
	slices.Reverse(b.atoms) // so that the first atom changes fastest
	for _, i := range order {
		b.list = b.list[:0]
		for _, id := range b.boxes {
			b.choose(id, b.boxSets.At(i).Has(int(id)))
		}
		if err := b.branch(b.atoms, false, !b.freeAtoms, b.addWorld); err != nil {
			return b.worlds, err
		}
	}
	return b.worlds, nil
}

func (b *branching) choose(id formula.ID, value bool) {
	b.list = append(b.list, id.Is(value))
	b.row.Put(int(id), value)
}

// branch extends the list, which is consistent, by each choice for the open
// subformulas. If prune is set it passes over the inconsistent ones.
func (b *branching) branch(open []formula.ID, first, prune bool, done func() error) error {
	if len(open) == 0 {
		return done()
	}
	length := len(b.list)
	for _, value := range [...]bool{first, !first} {
		b.list = b.list[:length]
		b.choose(open[0], value)
		if prune {
			ok, err := b.consistent(b.list)
			if err != nil {
				return err
			}
			if !ok { // then the other choice is consistent, if it is still to come
				if value == first {
					b.list = b.list[:length]
					b.choose(open[0], !value)
					return b.branch(open[1:], first, prune, done)
				}
				return nil
			}
		}
		if err := b.branch(open[1:], first, prune, done); err != nil {
			return err
		}
	}
	return nil
}

func (b *branching) addBoxSet() error {
	b.boxSets.Append(b.row)
	if b.boxSets.Len() > b.limit || b.freeAtoms && b.boxSets.Len() > b.limit>>len(b.atoms) {
		return tooManyWorlds(b.limit)
	}
	return nil
}

func (b *branching) addWorld() error {
	value := func(id formula.ID) uint64 { return b.row[id/64] >> (id % 64) }
	for id := range formula.ID(b.table.Len()) {
		if node := b.table.Node(id); node.Op != formula.OpAtom && node.Op != formula.OpBox {
			b.choose(id, node.Op.Apply(value(node.Left), value(node.Right))&1 != 0)
		}
	}
	if ok, err := b.consistent(b.list); err != nil || !ok {
		return err
	}
	if b.worlds.Append(b.row); b.worlds.Len() > b.limit {
		return tooManyWorlds(b.limit)
	}
	return nil
}
