package enumerate

import (
	"math"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds the classes in the logics whose frames may have loops. There
// a world has no height to do induction on, so we work by elimination (Pratt,
// "Models of program logics", 1979).
//
// A type is a guess at a class: it gives each atom and each box a truth value,
// and the other subformulas follow by their truth tables. One type may see
// another if that keeps its true boxes true. A type with □B false needs a
// witness: a type that it may see and that has B false. We start from all
// types, and strike out each that lacks a witness among those that are left,
// until none is struck.
//
// The type of a real world is never struck, as its witnesses are real too. And
// the survivors form a model in which each forces just what it says is true. So
// the survivors are the classes.

// typesPerClass bounds the types that are tried, against the limit on classes.
const typesPerClass = 16

// An elimination holds the types, sorted into kinds. Types are of one kind if
// they agree on each box and on each box's body. Nothing else matters to seeing
// or to being a witness, so a kind survives or is struck as a whole.
type elimination struct {
	*Classes
	logic semantics.Logic
	meter *budget.Meter

	types     bitset.Rows // of each type, the subformulas that are true
	kindOf    []int32     // of each type, its kind
	firstType []int       // of each kind, its first type

	alive    bitset.Set  // the kinds that are not struck
	withBox  bitset.Rows // of each box □B, the kinds in which □B is true
	withBody bitset.Rows // of each box □B, the kinds in which B is true

	*clustering // in K5 and KD5, once the clusters are known
}

// eliminate fills in the classes.
func (c *Classes) eliminate(logic semantics.Logic, limit int, meter *budget.Meter) error {
	e := &elimination{Classes: c, logic: logic, meter: meter, types: bitset.NewRows(0, c.table.Len())}
	if err := e.listTypes(limit); err != nil {
		return err
	}
	const stepsToSortABox = 16 // it is read twice and written twice, a bit at a time
	if !meter.Afford(stepsToSortABox * float64(e.types.Len()) * float64(len(e.boxes))) {
		return meter.Err()
	}
	e.sortIntoKinds()
	if posed.SeesPartOfACluster(logic) {
		e.strikeByClusters()
	} else {
		e.strikeAll()
	}
	if meter.Err() != nil {
		return meter.Err()
	}
	e.keepSurvivors()
	if c.Len() > limit {
		return tooManyClasses(limit)
	}
	return nil
}

func (e *elimination) kinds() int { return len(e.firstType) }

// listTypes counts through the values of the atoms and boxes, as one counts in
// binary. In a reflexive logic a box is made true only if its body is.
func (e *elimination) listTypes(limit int) error {
	reflexive := e.logic.Requires(semantics.Reflexive)
	free := len(e.atoms) // the subformulas that take both values, whatever the others are
	if !reflexive {
		free += len(e.boxes)
	}
	maxTypes := typesPerClass * float64(limit)
	tooMany := &budget.Error{What: "there are too many types to try for no", Limit: int64(limit), Unit: "classes", Flag: "--max-canonical"}
	if math.Ldexp(1, free) > maxTypes {
		return tooMany
	}
	current := bitset.New(e.table.Len())
	e.resetFrom(current, 0)
	for tried := 1.0; ; tried++ {
		if e.meetsPremises(current) {
			e.types.Append(current)
		}
		if tried > maxTypes {
			return tooMany
		}
		if !e.meter.Spend(e.table.Len()) {
			return e.meter.Err()
		}
		raised, found := e.lastToRaise(current, reflexive)
		if !found {
			return nil
		}
		current.Add(raised)
		e.resetFrom(current, raised+1)
	}
}

// lastToRaise returns the last atom or box that is false in a type and may be made true.
func (e *elimination) lastToRaise(current bitset.Set, reflexive bool) (int, bool) {
	for id := e.table.Len() - 1; id >= 0; id-- {
		if current.Has(id) {
			continue
		}
		node := e.table.Node(formula.ID(id))
		if node.Op == formula.OpAtom {
			return id, true
		}
		if node.Op == formula.OpBox && (!reflexive || current.Has(int(node.Left))) {
			return id, true
		}
	}
	return 0, false
}

// resetFrom makes the atoms and boxes false from subformula first on, and gives
// the others there the values of their truth tables. Apply does both, since it
// gives false for an atom or a box.
func (e *elimination) resetFrom(current bitset.Set, first int) {
	for id := first; id < e.table.Len(); id++ {
		node := e.table.Node(formula.ID(id))
		left := inEveryColumn(current.Has(int(node.Left)))
		right := inEveryColumn(current.Has(int(node.Right)))
		current.Put(id, node.Op.Apply(left, right) != 0)
	}
}

// sortIntoKinds numbers the kinds, all of which start alive.
func (e *elimination) sortIntoKinds() {
	// A kind's key has two bits for box number i: one for the box, and one for its body.
	boxBit := func(i int) int { return 2 * i }
	bodyBit := func(i int) int { return 2*i + 1 }
	keys := bitset.NewIndex(2 * len(e.boxes))
	key := bitset.New(2 * len(e.boxes))
	for t := range e.types.Len() {
		truths := e.types.At(t)
		for i, box := range e.boxes {
			key.Put(boxBit(i), truths.Has(int(box)))
			key.Put(bodyBit(i), truths.Has(int(e.table.Node(box).Left)))
		}
		kind, fresh := keys.Add(key)
		e.kindOf = append(e.kindOf, int32(kind))
		if fresh {
			e.firstType = append(e.firstType, t)
		}
	}
	e.alive = bitset.Full(e.kinds())
	e.withBox = bitset.NewRows(len(e.boxes), e.kinds())
	e.withBody = bitset.NewRows(len(e.boxes), e.kinds())
	for kind := range e.kinds() {
		key := keys.At(kind)
		for i := range e.boxes {
			e.withBox.At(i).Put(kind, key.Has(boxBit(i)))
			e.withBody.At(i).Put(kind, key.Has(bodyBit(i)))
		}
	}
}

func (e *elimination) strikeAll() {
	for struck := true; struck; {
		struck = e.strike()
	}
}

// strike makes one pass over the living kinds, and reports whether it struck
// any. It reports false if the budget runs out.
func (e *elimination) strike() (struck bool) {
	visible := bitset.New(e.kinds())
	stepsPerSearch := len(visible)*len(e.boxes)/4 + 1
	var witnesses []int

	// Without symmetry, what a kind may see depends only on its boxes, so one
	// search serves all the kinds with the same box set.
	boxes := bitset.New(len(e.boxes))
	boxSets := bitset.NewIndex(len(e.boxes))
	var survives []bool // of each box set, the outcome of its search

	for kind := range e.alive.All() {
		for i := range e.boxes {
			boxes.Put(i, e.withBox.At(i).Has(kind))
		}
		set, fresh := boxSets.Add(boxes)
		if fresh {
			survives = append(survives, false)
		}
		if fresh || e.logic.Requires(semantics.Symmetric) {
			if !e.meter.Spend(stepsPerSearch) {
				return false
			}
			e.findVisible(kind, visible)
			witnesses, survives[set] = e.findWitnesses(kind, visible, witnesses)
		}
		if !survives[set] {
			e.alive.Remove(kind)
			struck = true
		}
	}
	return struck
}

// findVisible sets visible to the living kinds that a kind may see.
func (e *elimination) findVisible(kind int, visible bitset.Set) {
	transitive := e.logic.Requires(semantics.Transitive)
	symmetric := e.logic.Requires(semantics.Symmetric)
	sameBoxes := e.logic.Requires(semantics.Transitive | semantics.Euclidean)
	copy(visible, e.alive)
	if e.clustering != nil {
		e.findCluster(kind, visible)
	}
	for i := range e.boxes {
		withBox, withBody := e.withBox.At(i), e.withBody.At(i)
		if withBox.Has(kind) {
			visible.Intersect(withBody) // a successor has B
			if transitive {
				visible.Intersect(withBox) // and □B
			}
		} else if sameBoxes {
			visible.Subtract(withBox) // a successor sees the witness too
		}
		if symmetric {
			// A successor sees this kind too, so it has □B only if this kind keeps □B true.
			keepsBoxTrue := withBody.Has(kind) && (!transitive || withBox.Has(kind))
			if !keepsBoxTrue {
				visible.Subtract(withBox)
			}
		}
	}
}

// findWitnesses chooses visible kinds that make each false box of a kind false,
// and reports whether it could. In a serial logic it chooses at least one. The
// list reuses the space of an earlier result.
func (e *elimination) findWitnesses(kind int, visible bitset.Set, space []int) ([]int, bool) {
	witnesses := space[:0]
	for i := range e.boxes {
		if e.withBox.At(i).Has(kind) {
			continue
		}
		withBody := e.withBody.At(i)
		lacksBody := func(other int) bool { return !withBody.Has(other) }
		if slices.ContainsFunc(witnesses, lacksBody) {
			continue // an earlier witness serves for this box too
		}
		witness, found := visible.FirstOutside(withBody)
		if !found {
			return witnesses, false
		}
		witnesses = append(witnesses, witness)
	}
	if len(witnesses) > 0 || !e.logic.Requires(semantics.Serial) {
		return witnesses, true
	}
	for successor := range visible.All() { // any will do, so the first is taken
		return append(witnesses, successor), true
	}
	return witnesses, false
}

// keepSurvivors makes a class of each type whose kind is alive.
func (e *elimination) keepSurvivors() {
	var kindOfClass []int
	firstClass := make([]int, e.kinds()) // of each living kind, the class of its first type
	for t, kind := range e.kindOf {
		if !e.alive.Has(int(kind)) {
			continue
		}
		if e.firstType[kind] == t {
			firstClass[kind] = e.Len()
		}
		e.members.Append(e.types.At(t))
		kindOfClass = append(kindOfClass, int(kind))
	}
	e.witnesses = func(class int) []int {
		kind := kindOfClass[class]
		visible := bitset.New(e.kinds())
		e.findVisible(kind, visible)
		kinds, _ := e.findWitnesses(kind, visible, nil) // a survivor has its witnesses
		classes := make([]int, len(kinds))
		for i, witness := range kinds {
			classes[i] = firstClass[witness]
		}
		return classes
	}
}
