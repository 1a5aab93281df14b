package canonical

import (
	"iter"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file keeps the worlds that have been made, and finds those that meet a demand.
//
// The standard relation and the accessibility lemma ask a world only about boxes and
// their bodies. The answers are its traits, and a demand is a set of traits too. The
// worlds are the leaves of a tree, where each node has the union of the traits below
// it. A search skips every node that lacks a part of the demand. Worlds that are made
// one after another have much in common, so it skips nearly all.

// A trait is what a world may say about one box □B.
const (
	hasBox = iota
	lacksBox
	hasBody
	lacksBody
	traitsPerBox
)

// trait numbers one of those for the box at a place in pool.boxes.
func trait(place, kind int) int { return place*traitsPerBox + kind }

// fanOut is how many children a node of the tree has.
const fanOut = 8

// A pool holds maximal consistent lists.
type pool struct {
	table *formula.Table
	logic semantics.Logic
	boxes []formula.ID
	meter *budget.Meter

	transitive, symmetric, irreflexive, serial bool

	sameBoxes bool       // a world sees only those with its own boxes
	partial   bool       // the logic is K5 or KD5
	cluster   bitset.Set // in those, the traits of the worlds that can be seen

	members   bitset.Rows   // of each world, the subformulas that it has
	trueBoxes []int         // of each world, how many
	levels    []bitset.Rows // of the tree; levels[0] has the traits of each world, and the last has one node
}

func newPool(table *formula.Table, logic semantics.Logic, boxes []formula.ID, meter *budget.Meter) *pool {
	return &pool{
		table:       table,
		logic:       logic,
		boxes:       boxes,
		meter:       meter,
		transitive:  logic.Requires(semantics.Transitive),
		symmetric:   logic.Requires(semantics.Symmetric),
		irreflexive: logic.Requires(semantics.Irreflexive),
		serial:      logic.Requires(semantics.Serial),
		sameBoxes:   logic.Implies(semantics.Transitive | semantics.Euclidean),
		partial:     posed.SeesPartOfACluster(logic),
		members:     bitset.NewRows(0, table.Len()),
		levels:      []bitset.Rows{bitset.NewRows(0, traitsPerBox*len(boxes))},
	}
}

func (p *pool) len() int { return p.members.Len() }

func (p *pool) noTraits() bitset.Set { return bitset.New(traitsPerBox * len(p.boxes)) }

func (p *pool) has(w int, id formula.ID) bool { return p.members.At(w).Has(int(id)) }

func (p *pool) body(place int) formula.ID { return p.table.Node(p.boxes[place]).Left }

// add returns the number of the new world.
func (p *pool) add(members bitset.Set) int {
	w := p.len()
	p.members.Append(members)
	traits := p.noTraits()
	trueBoxes := 0
	for place, box := range p.boxes {
		traits.Put(trait(place, hasBox), p.has(w, box))
		traits.Put(trait(place, lacksBox), !p.has(w, box))
		traits.Put(trait(place, hasBody), p.has(w, p.body(place)))
		traits.Put(trait(place, lacksBody), !p.has(w, p.body(place)))
		if p.has(w, box) {
			trueBoxes++
		}
	}
	p.trueBoxes = append(p.trueBoxes, trueBoxes)
	p.addLeaf(w, traits)
	return w
}

// addLeaf gives the traits of a new world to each node above it.
func (p *pool) addLeaf(w int, traits bitset.Set) {
	top := &p.levels[len(p.levels)-1]
	if w > 0 && w == p.capacity() {
		above := bitset.NewRows(0, traitsPerBox*len(p.boxes))
		above.Append(top.At(0))
		p.levels = append(p.levels, above)
	}
	node := w
	for i := range p.levels {
		level := &p.levels[i]
		if node == level.Len() {
			level.Append(traits)
		}
		union := level.At(node)
		for word := range union {
			union[word] |= traits[word]
		}
		node /= fanOut
	}
}

// capacity is how many worlds fit under the top of the tree.
func (p *pool) capacity() int {
	leaves := 1
	for range len(p.levels) - 1 {
		leaves *= fanOut
	}
	return leaves
}

// demand is [Model.Demands] as a set of traits.
func (p *pool) demand(w int) bitset.Set {
	demand := p.noTraits()
	copy(demand, p.cluster)
	for place, box := range p.boxes {
		if p.has(w, box) {
			demand.Add(trait(place, hasBody))
		}
		if p.has(w, box) && p.transitive {
			demand.Add(trait(place, hasBox))
		}
		if !p.has(w, box) && p.sameBoxes {
			demand.Add(trait(place, lacksBox)) // a successor has no box that w lacks
		}
		if !p.has(w, p.body(place)) && p.symmetric {
			demand.Add(trait(place, lacksBox)) // a successor sees w too
		}
	}
	return demand
}

// literals spells a demand out.
func (p *pool) literals(demand bitset.Set) []formula.Literal {
	list := make([]formula.Literal, 0, demand.Count())
	for t := range demand.All() {
		place, kind := t/traitsPerBox, t%traitsPerBox
		if kind == hasBox || kind == lacksBox {
			list = append(list, p.boxes[place].Is(kind == hasBox))
		} else {
			list = append(list, p.body(place).Is(kind == hasBody))
		}
	}
	return list
}

// meeting yields the worlds that have every trait of a demand, the oldest first.
func (p *pool) meeting(demand bitset.Set) iter.Seq[int] {
	return func(yield func(int) bool) {
		if p.len() > 0 {
			p.search(len(p.levels)-1, 0, demand, yield)
		}
	}
}

// search yields those under one node, and reports whether more are wanted.
func (p *pool) search(level, node int, demand bitset.Set, yield func(int) bool) bool {
	p.meter.Spend(1)
	if _, lacks := demand.FirstOutside(p.levels[level].At(node)); lacks {
		return true
	}
	if level == 0 {
		return yield(node)
	}
	end := min((node+1)*fanOut, p.levels[level-1].Len())
	for child := node * fanOut; child < end; child++ {
		if !p.search(level-1, child, demand, yield) {
			return false
		}
	}
	return true
}

// frame is the standard relation on the worlds. Those with the same demand share
// one list of successors. It fails past maxEdges stored edges.
func (p *pool) frame(maxEdges int) (*semantics.Frame, error) {
	demands := bitset.NewIndex(traitsPerBox * len(p.boxes))
	groupOf := make([]int32, p.len())
	var successors [][]int32
	stored := 0
	for w := range p.len() {
		demand := p.demand(w)
		group, fresh := demands.Add(demand)
		groupOf[w] = int32(group)
		if !fresh {
			continue
		}
		var list []int32
		for x := range p.meeting(demand) {
			// In GL x has all the boxes of w, so it has gained one if it has more.
			if !p.irreflexive || p.trueBoxes[x] > p.trueBoxes[w] {
				list = append(list, int32(x))
			}
		}
		stored += len(list)
		if stored > maxEdges {
			return nil, tooManyEdges(maxEdges)
		}
		if !p.meter.Spend(len(p.boxes)) {
			return nil, p.meter.Err()
		}
		successors = append(successors, list)
	}
	return semantics.NewSharedFrame(successors, groupOf, 0), nil
}
