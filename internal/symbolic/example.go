package symbolic

import (
	"cmp"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/internal/bdd"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file reads a model off the diagrams: a class that refutes the formula, a witness for
// each of its false boxes, and so on. It has one world for each kind that is chosen.

// A Refutation is the classes that make the formula false, with the kinds that their witnesses are among.
// It holds on to the memory of the whole search.
type Refutation struct {
	*search
	refuting, alive bdd.Ref
}

// lookForRefutation keeps the first that it finds.
func (s *search) lookForRefutation(classes, alive bdd.Ref) {
	if s.finding.Refutation != nil {
		return
	}
	refuting := s.And(classes, s.meaning[s.table.Last()].Not())
	if refuting != bdd.False && s.Err() == nil {
		s.finding.Refutation = &Refutation{search: s, refuting: refuting, alive: alive}
	}
}

// Model builds a countermodel, which may be exponentially large. The error is the meter's, or a fault.
func (r *Refutation) Model(meter *budget.Meter) (*semantics.Model, error) {
	e := &example{
		Refutation: r,
		meter:      meter,
		worlds:     bitset.NewIndex(2 * len(r.boxes)),
		valuation:  semantics.Valuation{},
		values:     make([]bool, r.variables()),
		fixed:      make([]bool, r.variables()),
	}
	if !e.build() {
		return nil, cmp.Or(meter.Err(), errors.New("a class in the diagram has no witness"))
	}
	return semantics.NewModel(posed.Frame(e.edges, r.logic), e.valuation).WithRoot(0), nil
}

type example struct {
	*Refutation
	meter *budget.Meter

	worlds    *bitset.Index // of each world, its kind: box number i at 2i, and its body after it
	edges     [][]int
	valuation semantics.Valuation
	cluster   []demand // in K5 and KD5, of each box, its value at every world that is seen

	// The assignment that is being chosen, and the values in it that may not change.
	values, fixed []bool
}

func (e *example) pair(w, box int) bdd.Pair {
	kind := e.worlds.At(w)
	return bdd.Pair{First: kind.Has(2 * box), Second: kind.Has(2*box + 1)}
}

// build reports whether each world found its witnesses.
func (e *example) build() bool {
	e.startChoice()
	if !e.choose(e.refuting) {
		return false
	}
	for _, box := range e.boxes {
		e.values[e.twin(box)] = e.Holds(e.meaning[e.body(box)], e.values)
	}
	e.addWorld()
	if posed.SeesPartOfACluster(e.logic) {
		e.chooseCluster()
	}
	for w := 0; w < e.worlds.Len(); w++ {
		if !e.addWitnesses(w) {
			return false
		}
	}
	return true
}

// startChoice frees every value. It prefers boxes true, as those need no witness, and
// bodies false, so that one witness serves many boxes.
func (e *example) startChoice() {
	e.meter.Spend(stepsPerValue * len(e.values))
	clear(e.values)
	clear(e.fixed)
	for _, box := range e.boxes {
		e.values[e.variable[box]] = true
	}
}

const stepsPerValue = 8

// choose changes the values that are free so that f holds, and reports whether it could.
func (e *example) choose(f bdd.Ref) bool { return e.Satisfy(f, e.values, e.fixed, e.meter) }

func (e *example) require(v int, d demand) {
	if d != anyValue {
		e.values[v] = d == mustBeTrue
		e.fixed[v] = true
	}
}

// startSuccessor starts the choice of a world that w may see.
func (e *example) startSuccessor(w int) {
	e.startChoice()
	for i, box := range e.boxes {
		ofBox, ofBody := e.demands(e.pair(w, i))
		if e.cluster != nil {
			ofBox = e.cluster[i]
		}
		e.require(e.variable[box], ofBox)
		e.require(e.twin(box), ofBody)
	}
}

func (e *example) addWitnesses(w int) bool {
	// An outer box goes first, since its witness often serves for the inner ones too.
	wanted := e.falseBoxes(w)
	slices.SortFunc(wanted, func(i, j int) int { return cmp.Compare(e.boxes[j], e.boxes[i]) })
	for _, i := range wanted {
		serves := func(x int) bool { return !e.pair(x, i).Second }
		if slices.ContainsFunc(e.edges[w], serves) || e.logic.Requires(semantics.Reflexive) && serves(w) {
			continue
		}
		e.startSuccessor(w)
		e.require(e.twin(e.boxes[i]), mustBeFalse)
		if e.logic.Requires(semantics.Irreflexive) {
			e.require(e.variable[e.boxes[i]], mustBeTrue) // so the witness has more boxes, and every path ends
		}
		if !e.addSuccessor(w) {
			return false
		}
	}
	if len(e.edges[w]) > 0 || !e.logic.Requires(semantics.Serial) || e.logic.Requires(semantics.Reflexive) {
		return true
	}
	e.startSuccessor(w)
	return e.addSuccessor(w)
}

// falseBoxes gives their numbers.
func (e *example) falseBoxes(w int) (numbers []int) {
	for i := range e.boxes {
		if !e.pair(w, i).First {
			numbers = append(numbers, i)
		}
	}
	return numbers
}

// addSuccessor finishes the choice with a living kind, and then with atoms that give that kind.
func (e *example) addSuccessor(w int) bool {
	if !e.choose(e.alive) {
		return false
	}
	for _, box := range e.boxes {
		e.fixed[e.variable[box]] = true
		e.fixed[e.twin(box)] = true
	}
	if !e.choose(e.bodies) {
		return false
	}
	x := e.addWorld()
	e.edges[w] = append(e.edges[w], x)
	if e.logic.Requires(semantics.Symmetric) {
		e.edges[x] = append(e.edges[x], w)
	}
	return true
}

// addWorld returns the world of the chosen kind, which is new only if there is none yet.
func (e *example) addWorld() int {
	kind := bitset.New(2 * len(e.boxes))
	for i, box := range e.boxes {
		kind.Put(2*i, e.values[e.variable[box]])
		kind.Put(2*i+1, e.values[e.twin(box)])
	}
	w, fresh := e.worlds.Add(kind)
	if !fresh {
		return w
	}
	e.edges = append(e.edges, nil)
	for _, atom := range e.atoms {
		if e.values[e.variable[atom]] {
			name := e.table.Formula(atom).Name()
			e.valuation[name] = append(e.valuation[name], w)
		}
	}
	return w
}
