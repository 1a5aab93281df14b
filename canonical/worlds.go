package canonical

import (
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds the worlds by Lindenbaum's construction, taking both q and ¬q
// wherever both are consistent. Only boxes and atoms can leave that choice: the
// other subformulas follow by their truth tables. The boxes are chosen first,
// and then the atoms for each consistent set of boxes. Each finished list still
// goes to the consistency test whole.

// A branching is the state of that construction.
type branching struct {
	table        *formula.Table
	consistent   Consistency
	limit        int // on the number of worlds
	atoms, boxes []formula.ID
	// freeAtoms says that the boxes put no constraint on the atoms, so that the
	// number of worlds is known as soon as that of the sets of boxes is.
	freeAtoms bool

	list    []formula.Literal // the choices so far
	members bitset.Set        // of each subformula, whether it was last chosen to be true

	boxSets, worlds bitset.Rows
}

// A round is one stage of the branching: that on the boxes, or that on the atoms.
type round struct {
	firstValue bool         // the truth value that is tried first
	testEach   bool         // each choice is put to the consistency test
	finish     func() error // is called when every subformula of the round has a value
}

func tooManyWorlds(limit int) error {
	return &budget.Error{What: "the canonical model has", Limit: int64(limit), Unit: "worlds", Flag: "--max-canonical"}
}

// maximalLists returns the worlds, as sets of subformulas. Those with the same
// boxes are together, and more boxes come first.
func maximalLists(table *formula.Table, logic semantics.Logic, hasPremises bool, consistent Consistency, limit int) (bitset.Rows, error) {
	b := &branching{
		table:      table,
		consistent: consistent,
		limit:      limit,
		atoms:      table.WithOp(formula.OpAtom),
		boxes:      table.WithOp(formula.OpBox),
		freeAtoms:  !logic.Requires(semantics.Reflexive) && !logic.Requires(semantics.Symmetric) && !hasPremises,
		members:    bitset.New(table.Len()),
		boxSets:    bitset.NewRows(0, table.Len()),
		worlds:     bitset.NewRows(0, table.Len()),
	}
	valuations := math.Ldexp(1, len(b.atoms))
	if hasPremises { // they may rule out some valuations, or all
		ok, err := consistent(nil)
		if err != nil || !ok {
			return b.worlds, err
		}
	} else if valuations > float64(limit) { // every valuation is some world's
		return bitset.Rows{}, tooManyWorlds(limit)
	}
	onBoxes := round{firstValue: true, testEach: true, finish: b.addBoxSet}
	if err := b.branch(b.boxes, &onBoxes); err != nil {
		return bitset.Rows{}, err
	}
	onAtoms := round{firstValue: false, testEach: !b.freeAtoms, finish: b.addWorld}
	slices.Reverse(b.atoms) // so that the first atom changes fastest
	for _, i := range largestFirst(&b.boxSets) {
		b.list = b.list[:0]
		for _, box := range b.boxes {
			b.choose(box, b.boxSets.At(i).Has(int(box)))
		}
		if err := b.branch(b.atoms, &onAtoms); err != nil {
			return bitset.Rows{}, err
		}
	}
	return b.worlds, nil
}

// largestFirst returns the numbers of the sets by falling size. Sets of one size keep their order.
func largestFirst(sets *bitset.Rows) []int {
	order := make([]int, sets.Len())
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return sets.At(j).Count() - sets.At(i).Count() })
	return order
}

// choose adds a subformula, or its negation, to the list.
func (b *branching) choose(id formula.ID, value bool) {
	b.list = append(b.list, id.Is(value))
	b.members.Put(int(id), value)
}

// branch extends the list, which is consistent, in each way that gives the open
// subformulas a value and keeps it so.
func (b *branching) branch(open []formula.ID, r *round) error {
	if len(open) == 0 {
		return r.finish()
	}
	length := len(b.list)
	needsTest := r.testEach
	for _, value := range [...]bool{r.firstValue, !r.firstValue} {
		b.list = b.list[:length]
		b.choose(open[0], value)
		if needsTest {
			ok, err := b.consistent(b.list)
			if err != nil {
				return err
			}
			if !ok {
				needsTest = false // a consistent list is consistent with q or with ¬q
				continue
			}
		}
		if err := b.branch(open[1:], r); err != nil {
			return err
		}
	}
	return nil
}

// addBoxSet keeps the chosen boxes. It fails as soon as they must give too many worlds.
func (b *branching) addBoxSet() error {
	b.boxSets.Append(b.members)
	maxSets := b.limit
	if b.freeAtoms {
		maxSets >>= len(b.atoms) // each set gives a world for every valuation
	}
	if b.boxSets.Len() > maxSets {
		return tooManyWorlds(b.limit)
	}
	return nil
}

// addWorld completes the list by truth tables, and keeps it if it is consistent.
func (b *branching) addWorld() error {
	for id := range formula.ID(b.table.Len()) {
		node := b.table.Node(id)
		if node.Op != formula.OpAtom && node.Op != formula.OpBox {
			value := node.Op.Apply(b.valueOf(node.Left), b.valueOf(node.Right))
			b.choose(id, value != 0)
		}
	}
	ok, err := b.consistent(b.list)
	if err != nil || !ok {
		return err
	}
	b.worlds.Append(b.members)
	if b.worlds.Len() > b.limit {
		return tooManyWorlds(b.limit)
	}
	return nil
}

// valueOf is the chosen value of a subformula as [formula.Op.Apply] takes it: a
// word of all ones for true, and of all zeros for false.
func (b *branching) valueOf(id formula.ID) uint64 {
	if b.members.Has(int(id)) {
		return math.MaxUint64
	}
	return 0
}
