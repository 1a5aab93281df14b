package enumerate

import (
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds the classes where loops rule out induction on height, by
// elimination (Pratt, "Models of program logics", 1979). A type gives each
// atom and box a value. Strike out each type with a false box that no type it
// may see can refute, until none is struck. The type of a real world always
// survives, and the survivors form a model in which each forces its own type.

// typesPerClass bounds the types that are tried, against the limit on classes.
const typesPerClass = 16

// An elimination works on kinds: types that agree on the boxes and their bodies.
type elimination struct {
	*Classes
	logic semantics.Logic
	meter *budget.Meter

	types     bitset.Rows
	kindOf    []int32
	first     []int // of each kind, its first type
	alive     bitset.Set
	box, body bitset.Rows // of each box, the kinds in which it is true, and its body is
}

func (c *Classes) eliminate(logic semantics.Logic, limit int, meter *budget.Meter) error {
	e := &elimination{Classes: c, logic: logic, meter: meter, types: bitset.NewRows(0, c.table.Len())}
	if err := e.listTypes(limit); err != nil {
		return err
	}
	e.sortIntoKinds()
	for e.strike() {
	}
	if meter.Err() != nil {
		return meter.Err()
	}
	var kinds []int
	classOf := make([]int, len(e.first))
	for t, kind := range e.kindOf {
		if e.alive.Has(int(kind)) {
			if e.first[kind] == t {
				classOf[kind] = c.Len()
			}
			c.members.Append(e.types.At(t))
			kinds = append(kinds, int(kind))
		}
	}
	if c.Len() > limit {
		return tooManyClasses(limit)
	}
	c.witnesses = func(class int) []int {
		seen, _ := e.meet(kinds[class], bitset.New(len(e.first)), nil)
		for i, kind := range seen {
			seen[i] = classOf[kind]
		}
		return seen
	}
	return nil
}

// listTypes counts through the values of the atoms and boxes. In a reflexive
// logic a box is true only if its body is.
func (e *elimination) listTypes(limit int) error {
	reflexive, free := e.logic.Requires(semantics.Reflexive), len(e.atoms)
	if !reflexive {
		free += len(e.boxes)
	}
	most := typesPerClass * float64(limit)
	tooMany := &budget.Error{What: "there are too many types to try for no", Limit: int64(limit), Unit: "classes", Flag: "--max-canonical"}
	if math.Ldexp(1, free) > most {
		return tooMany
	}
	n := e.table.Len()
	row := bitset.New(n)
	value := func(id formula.ID) uint64 { return row[id/64] >> (id % 64) }
	for from := 0; from >= 0; from++ {
		for id := from; id < n; id++ { // Apply makes an atom or a box false
			node := e.table.Node(formula.ID(id))
			row.Put(id, node.Op.Apply(value(node.Left), value(node.Right))&1 != 0)
		}
		if e.types.Append(row); float64(e.types.Len()) > most {
			return tooMany
		}
		if !e.meter.Spend(n) {
			return e.meter.Err()
		}
		for from = n - 1; from >= 0; from-- {
			node := e.table.Node(formula.ID(from))
			if !row.Has(from) && (node.Op == formula.OpAtom || node.Op == formula.OpBox && (!reflexive || row.Has(int(node.Left)))) {
				break
			}
		}
		if from < 0 {
			break
		}
		row.Add(from)
	}
	return nil
}

func (e *elimination) sortIntoKinds() {
	kinds, key := bitset.NewIndex(2*len(e.boxes)), bitset.New(2*len(e.boxes))
	for t := range e.types.Len() {
		for i, id := range e.boxes {
			key.Put(2*i, e.types.At(t).Has(int(id)))
			key.Put(2*i+1, e.types.At(t).Has(int(e.table.Node(id).Left)))
		}
		kind, fresh := kinds.Add(key)
		if e.kindOf = append(e.kindOf, int32(kind)); fresh {
			e.first = append(e.first, t)
		}
	}
	e.alive = bitset.Full(kinds.Len())
	e.box, e.body = bitset.NewRows(len(e.boxes), kinds.Len()), bitset.NewRows(len(e.boxes), kinds.Len())
	for kind := range kinds.Len() {
		for i := range e.boxes {
			e.box.At(i).Put(kind, kinds.At(kind).Has(2*i))
			e.body.At(i).Put(kind, kinds.At(kind).Has(2*i+1))
		}
	}
}

// strike makes one pass, and reports whether it struck a kind.
func (e *elimination) strike() (struck bool) {
	space, boxes := bitset.New(len(e.first)), bitset.New(len(e.boxes))
	// Without symmetry, kinds with the same boxes share their fate.
	tried, met := bitset.NewIndex(len(e.boxes)), []bool(nil)
	var seen []int
	for kind := range e.alive.All() {
		for i := range e.boxes {
			boxes.Put(i, e.box.At(i).Has(kind))
		}
		set, fresh := tried.Add(boxes)
		if fresh {
			met = append(met, false)
		}
		if fresh || e.logic.Requires(semantics.Symmetric) {
			if !e.meter.Spend(len(space)*len(e.boxes)/4 + 1) {
				return false
			}
			seen, met[set] = e.meet(kind, space, seen[:0])
		}
		if !met[set] {
			e.alive.Remove(kind)
			struck = true
		}
	}
	return struck
}

// meet appends living kinds that meet the demands of a kind, if there are any.
func (e *elimination) meet(kind int, visible bitset.Set, seen []int) ([]int, bool) {
	transitive, symmetric := e.logic.Requires(semantics.Transitive), e.logic.Requires(semantics.Symmetric)
	copy(visible, e.alive)
	for i := range e.boxes {
		box, body := e.box.At(i), e.body.At(i)
		if box.Has(kind) {
			if visible.Intersect(body); transitive {
				visible.Intersect(box)
			}
		}
		if symmetric && (!body.Has(kind) || transitive && !box.Has(kind)) {
			visible.Subtract(box)
		}
	}
	for i := range e.boxes {
		body := e.body.At(i)
		if e.box.At(i).Has(kind) || slices.ContainsFunc(seen, func(x int) bool { return !body.Has(x) }) {
			continue
		}
		witness, ok := visible.FirstOutside(body)
		if !ok {
			return seen, false
		}
		seen = append(seen, witness)
	}
	if len(seen) > 0 || !e.logic.Requires(semantics.Serial) {
		return seen, true
	}
	for x := range visible.All() {
		return append(seen, x), true
	}
	return seen, false
}
