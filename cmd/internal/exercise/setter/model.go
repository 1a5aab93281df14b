package setter

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

const maxWorlds = 6

// A worldSet has a bit for each world.
type worldSet uint8

func only(w int) worldSet { return 1 << w }

// before is the worlds with a lower number than w.
func before(w int) worldSet { return only(w) - 1 }

func (s worldSet) has(w int) bool { return s&only(w) != 0 }

func (s worldSet) size() int { return bits.OnesCount8(uint8(s)) }

// A model is small enough to be copied and changed many thousands of times. Its root, if it needs one, is world 0.
type model struct {
	worlds int
	sees   [maxWorlds]worldSet
	atoms  [maxAtoms]worldSet
}

func (m model) all() worldSet { return before(m.worlds) }

// hasClusters reports whether all the worlds of a logic that are connected see the same ones, and so have the same boxes.
func hasClusters(logic semantics.Logic) bool {
	return logic.Implies(semantics.Transitive | semantics.Euclidean)
}

// randomModel is a tree from world 0, with some more edges, and then those that the conditions ask for.
func randomModel(random *rand.Rand, worlds, atoms, moreEdges int, conditions semantics.Condition) model {
	m := model{worlds: worlds}
	for w := 1; w < worlds; w++ {
		m.sees[random.IntN(w)] |= only(w)
	}
	for range moreEdges {
		w, x := random.IntN(worlds), random.IntN(worlds)
		if w < x || mayLoop(conditions) {
			m.sees[w] |= only(x)
		}
	}
	for w := range worlds {
		if m.sees[w] == 0 && conditions&semantics.Serial != 0 {
			m.sees[w] = only(random.IntN(worlds))
		}
	}
	for i := range atoms {
		m.atoms[i] = worldSet(random.Uint32()) & m.all()
	}
	return m.closed(conditions)
}

func mayLoop(conditions semantics.Condition) bool {
	return conditions&(semantics.Irreflexive|semantics.Antisymmetric) == 0
}

// closed adds the edges that reflexivity, symmetry, the Euclidean condition and transitivity ask for.
func (m model) closed(conditions semantics.Condition) model {
	for w := range m.worlds {
		if conditions&semantics.Reflexive != 0 {
			m.sees[w] |= only(w)
		}
		if conditions&semantics.Symmetric != 0 {
			m.sees[w] |= m.seeing(only(w))
		}
	}
	if conditions&semantics.Euclidean != 0 {
		m = m.euclidean()
	}
	if conditions&semantics.Transitive == 0 {
		return m
	}
	for via := range m.worlds {
		for w := range m.worlds {
			if m.sees[w].has(via) {
				m.sees[w] |= m.sees[via]
			}
		}
	}
	return m
}

// euclidean lets each world see all that is seen together with it, until that adds nothing.
func (m model) euclidean() model {
	for before := (model{}); m != before; {
		before = m
		for w := range m.worlds {
			for x := range m.worlds {
				if m.sees[w].has(x) {
					m.sees[x] |= m.sees[w]
				}
			}
		}
	}
	return m
}

// beside is the disjoint union.
func (m model) beside(n model) model {
	for w := range n.worlds {
		m.sees[m.worlds+w] = n.sees[w] << m.worlds
	}
	for i, set := range n.atoms {
		m.atoms[i] |= set << m.worlds
	}
	m.worlds += n.worlds
	return m
}

// seeing is the worlds that see one of some worlds.
func (m model) seeing(some worldSet) (found worldSet) {
	for w := range m.worlds {
		if m.sees[w]&some != 0 {
			found |= only(w)
		}
	}
	return found
}

// reach is the worlds to which a path leads from world 0.
func (m model) reach() worldSet { return m.closed(semantics.Reflexive | semantics.Transitive).sees[0] }

// links counts the edges, but for the loops and the ways back that are a matter of course in a logic.
func (m model) links(logic semantics.Logic) (total int) {
	for w := range m.worlds {
		seen := m.sees[w]
		if logic.Requires(semantics.Reflexive) {
			seen &^= only(w)
		}
		if logic.Requires(semantics.Symmetric) {
			seen &^= before(w)
		}
		if logic.Implies(semantics.Euclidean) && m.sees[w].has(w) { // it is in a cluster
			seen &^= before(w + 1)
		}
		total += seen.size()
	}
	return total
}

// isSparse reports whether a picture with all the edges is easy to read.
func (m model) isSparse(logic semantics.Logic) bool {
	if logic.Requires(semantics.Transitive) || logic.Requires(semantics.Euclidean) {
		return m.links(logic) <= m.worlds+2
	}
	if logic.Requires(semantics.Symmetric) {
		return m.links(logic) <= m.worlds
	}
	return m.links(logic) <= m.worlds+1
}

// where is the worlds at which f is true.
func (m model) where(f *formula.Formula) worldSet {
	switch f.Op() {
	case formula.OpAtom:
		return m.atoms[atomNumber(f)]
	case formula.OpDiamond:
		return m.seeing(m.where(f.Left()))
	case formula.OpBox:
		return m.all() &^ m.seeing(^m.where(f.Left()))
	}
	var left, right worldSet
	if f.Left() != nil {
		left = m.where(f.Left())
	}
	if f.Right() != nil {
		right = m.where(f.Right())
	}
	return worldSet(f.Op().Apply(uint64(left), uint64(right))) & m.all()
}

// renumbered makes each world w the world to[w].
func (m model) renumbered(to []int) model {
	move := func(set worldSet) (moved worldSet) {
		for w := range m.worlds {
			if set.has(w) {
				moved |= only(to[w])
			}
		}
		return moved
	}
	n := model{worlds: m.worlds}
	for w := range m.worlds {
		n.sees[to[w]] = move(m.sees[w])
	}
	for i, set := range m.atoms {
		n.atoms[i] = move(set)
	}
	return n
}

// shape is the same for two models just if they differ only in the numbers of the worlds other than the root.
func (m model) shape() string {
	least := ""
	var extend func(to []int)
	extend = func(to []int) {
		if len(to) < m.worlds {
			for w := 1; w < m.worlds; w++ {
				if !slices.Contains(to, w) {
					extend(append(to, w))
				}
			}
			return
		}
		n := m.renumbered(to)
		var text []byte
		for _, set := range append(n.sees[:n.worlds], n.atoms[:]...) {
			text = append(text, byte(set))
		}
		if least == "" || string(text) < least {
			least = string(text)
		}
	}
	extend(make([]int, 1, maxWorlds))
	return least
}

// named is the model as an exercise has it. Its worlds are w and a number, from first on.
func (m model) named(first int) *semantics.Model {
	names := make([]string, m.worlds)
	edges := make([][]int, m.worlds)
	valuation := semantics.Valuation{}
	for w := range m.worlds {
		names[w] = "w" + strconv.Itoa(first+w)
		for x := range m.worlds {
			if m.sees[w].has(x) {
				edges[w] = append(edges[w], x)
			}
		}
		for i, set := range m.atoms {
			if set.has(w) {
				valuation[atomName(i)] = append(valuation[atomName(i)], w)
			}
		}
	}
	return semantics.NewModel(semantics.NewFrame(edges, 0), valuation).WithNames(names)
}
