package semantics

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"sync"
)

// A Valuation lists the worlds at which each atom is true. An atom that it
// leaves out is false everywhere.
type Valuation map[string][]int

// A Model is a frame with a valuation. It may have a root, and names for its worlds.
type Model struct {
	frame *Frame
	atoms *valuation
	names []string // nil for w0, w1, ...
	root  int      // -1 for none
}

type valuation struct {
	names  []string  // sorted
	worlds [][]int32 // of each name; sorted

	once    sync.Once
	byWorld index // the numbers of the atoms that are true at each world; built on first use
}

// NewModel returns a model with no root, whose worlds are named w0, w1, and so
// on. It panics if v speaks of a world that the frame lacks.
func NewModel(frame *Frame, v Valuation) *Model {
	atoms := &valuation{names: slices.Sorted(maps.Keys(v))}
	for _, name := range atoms.names {
		worlds := make([]int32, len(v[name]))
		for i, w := range v[name] {
			frame.mustHave(w)
			worlds[i] = int32(w)
		}
		slices.Sort(worlds)
		atoms.worlds = append(atoms.worlds, slices.Compact(worlds))
	}
	return &Model{frame: frame, atoms: atoms, root: -1}
}

func (f *Frame) mustHave(w int) {
	if w < 0 || w >= f.Len() {
		panic(fmt.Sprintf("semantics: no world %d in a frame of %d worlds", w, f.Len()))
	}
}

// WithRoot returns the same model with root w.
func (m *Model) WithRoot(w int) *Model {
	m.frame.mustHave(w)
	rooted := *m
	rooted.root = w
	return &rooted
}

// WithNames returns the same model with these names, which must differ from
// one another. It panics unless there is one for each world.
func (m *Model) WithNames(names []string) *Model {
	if len(names) != m.Len() {
		panic(fmt.Sprintf("semantics: %d names for %d worlds", len(names), m.Len()))
	}
	named := *m
	named.names = slices.Clone(names)
	return &named
}

// WithFrame returns the same worlds, atoms and root under another relation. It
// panics unless the frame has as many worlds.
func (m *Model) WithFrame(frame *Frame) *Model {
	if frame.Len() != m.Len() {
		panic(fmt.Sprintf("semantics: a frame of %d worlds for a model of %d", frame.Len(), m.Len()))
	}
	moved := *m
	moved.frame = frame
	return &moved
}

// Frame is the model's frame.
func (m *Model) Frame() *Frame { return m.frame }

// Len is the number of worlds.
func (m *Model) Len() int { return m.frame.Len() }

// Root returns the root, if the model has one.
func (m *Model) Root() (int, bool) { return max(m.root, 0), m.root >= 0 }

// Name is the name of world w.
func (m *Model) Name(w int) string {
	if m.names == nil {
		return defaultName(w)
	}
	return m.names[w]
}

func defaultName(w int) string { return "w" + strconv.Itoa(w) }

// World finds a world by its name, in time linear in the number of worlds.
func (m *Model) World(name string) (int, bool) {
	for w := range m.Len() {
		if m.Name(w) == name {
			return w, true
		}
	}
	return 0, false
}

// Atoms lists the atoms that are true at w, in alphabetical order.
func (m *Model) Atoms(w int) []string {
	ids := m.atomsAt(w)
	names := make([]string, len(ids))
	for i, atom := range ids {
		names[i] = m.atoms.names[atom]
	}
	return names
}

// atomsAt is Atoms, by their places in m.atoms.names.
func (m *Model) atomsAt(w int) []int32 {
	v := m.atoms
	v.once.Do(func() {
		v.byWorld = invert(m.Len(), len(v.names), func(atom int) []int32 { return v.worlds[atom] })
	})
	return v.byWorld.at(int32(w))
}

// Check is [Frame.Check], with the worlds' names in the message. In IPC each atom must be persistent too.
func (m *Model) Check(logic Logic) error {
	v := m.frame.Violation(logic.Conditions())
	if v == nil && logic.row().Intuitionistic {
		v = m.lostAtom()
	}
	if v == nil {
		return nil
	}
	v.name = m.Name
	return v
}

// Generated returns the submodel of the worlds that can be reached from w,
// which is its root. They keep their names and their order, and force what
// they did. The second result is the old number of each.
func (m *Model) Generated(w int) (*Model, []int) {
	keep := m.frame.reach(w)
	keep.Add(w)
	old := slices.Collect(keep.All())
	renumbered := make([]int32, m.Len())
	for i, x := range old {
		renumbered[x] = int32(i)
	}
	// Worlds that shared a list of successors still share one.
	var lists [][]int32
	listOf := make([]int32, len(old))
	copyOf := map[int32]int32{}
	for i, x := range old {
		id, copied := copyOf[m.frame.listOf[x]]
		if !copied {
			list := slices.Clone(m.frame.list(x))
			for j, y := range list {
				list[j] = renumbered[y]
			}
			id = int32(len(lists))
			lists = append(lists, list)
			copyOf[m.frame.listOf[x]] = id
		}
		listOf[i] = id
	}
	generated := m.copyWorlds(NewSharedFrame(lists, listOf, m.frame.closure), old)
	return generated.WithRoot(int(renumbered[w])), old
}

// copyWorlds returns the model on a frame whose world i has the name and the atoms of original[i].
func (m *Model) copyWorlds(frame *Frame, original []int) *Model {
	names := make([]string, len(original))
	v := Valuation{}
	for i, w := range original {
		names[i] = m.Name(w)
		for _, id := range m.atomsAt(w) {
			atom := m.atoms.names[id]
			v[atom] = append(v[atom], i)
		}
	}
	copied := NewModel(frame, v)
	copied.names = names
	return copied
}
