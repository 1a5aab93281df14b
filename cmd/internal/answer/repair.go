package answer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/semantics"
)

// A Repair is a change that makes a model one of a logic's.
type Repair struct {
	Action string
	Model  *semantics.Model // it stores the edges that were kept or added, and stands for their closure
}

// Mend makes a model one of a logic's in one step. Edges are removed before any closure is
// taken, since the transitive closure of a cycle has the very loops that the logic forbids.
func Mend(s Style, m *semantics.Model, logic semantics.Logic) Repair {
	r := &mending{style: s, model: m, edges: storedEdges(m.Frame()), closure: m.Frame().Closure()}
	if logic.Requires(semantics.Irreflexive) {
		r.removeLoops()
	}
	if logic.Requires(semantics.Irreflexive) || logic.Requires(semantics.Antisymmetric) {
		r.breakCycles()
	}
	if logic.Requires(semantics.Serial) && r.lacks(semantics.Serial) {
		r.loopDeadEnds()
	}
	var closed semantics.Condition
	if logic.Requires(semantics.Symmetric) && r.lacks(semantics.Symmetric) {
		r.addConverses()
		closed |= semantics.Symmetric
	}
	if logic.Requires(semantics.Euclidean) && r.lacks(semantics.Euclidean) {
		r.joinClusters()
		closed |= semantics.Euclidean
	}
	for _, c := range [...]semantics.Condition{semantics.Transitive, semantics.Reflexive} {
		if !logic.Requires(c) {
			continue
		}
		if r.lacks(c) {
			closed |= c
		}
		r.closure |= c
	}
	if closed != 0 {
		r.did("take the %s closure", closed)
	}
	mended := m.WithFrame(r.frame())
	if logic == semantics.IPC && mended.Check(logic) != nil {
		mended = withAtomsKept(mended)
		r.did("keep each atom true at all later worlds")
	}
	return Repair{Action: r.action(), Model: mended}
}

// withAtomsKept makes each atom true at all that a world with it sees. The frame must be reflexive and transitive.
func withAtomsKept(m *semantics.Model) *semantics.Model {
	valuation := semantics.Valuation{}
	for w := range m.Len() {
		for _, atom := range m.Atoms(w) {
			valuation[atom] = append(valuation[atom], m.Frame().Successors(w)...)
		}
	}
	kept := semantics.NewModel(m.Frame(), valuation).WithNames(Names(m, AllWorlds(m)))
	if root, rooted := m.Root(); rooted {
		return kept.WithRoot(root)
	}
	return kept
}

// A mending is a relation on the way to a logic's conditions, with what was done to it so far.
type mending struct {
	style   Style
	model   *semantics.Model
	edges   [][]int
	closure semantics.Condition
	steps   []string
}

func storedEdges(f *semantics.Frame) [][]int {
	edges := make([][]int, f.Len())
	for w := range edges {
		edges[w] = slices.Collect(f.Edges(w))
	}
	return edges
}

func (r *mending) frame() *semantics.Frame { return semantics.NewFrame(r.edges, r.closure) }

func (r *mending) lacks(c semantics.Condition) bool { return r.frame().Violation(c) != nil }

func (r *mending) did(format string, arguments ...any) {
	r.steps = append(r.steps, fmt.Sprintf(format, arguments...))
}

func (r *mending) action() string {
	if r.steps == nil {
		return ""
	}
	all := strings.Join(r.steps, ", then ")
	return strings.ToUpper(all[:1]) + all[1:]
}

func (r *mending) removeLoops() {
	var looped []int
	for w, successors := range r.edges {
		if r.closure&semantics.Reflexive != 0 || slices.Contains(successors, w) {
			looped = append(looped, w)
		}
		r.edges[w] = slices.DeleteFunc(successors, func(x int) bool { return x == w })
	}
	r.closure &^= semantics.Reflexive
	switch {
	case len(looped) == 1:
		r.did("remove the loop at %s", r.style.World(r.model, looped[0]))
	case len(looped) > 1:
		r.did("remove the loops")
	}
}

// breakCycles removes each edge that leads back along the path of a depth-first
// search. The search starts at the root, which so still reaches all that it did.
func (r *mending) breakCycles() {
	entered := make([]bool, len(r.edges))
	onPath := make([]bool, len(r.edges))
	var removed [][2]int
	var search func(w int)
	search = func(w int) {
		if entered[w] {
			return
		}
		entered[w] = true
		onPath[w] = true
		var kept []int
		for _, x := range r.edges[w] {
			if x != w && onPath[x] {
				removed = append(removed, [2]int{w, x})
				continue
			}
			kept = append(kept, x)
			search(x)
		}
		r.edges[w] = kept
		onPath[w] = false
	}
	if root, rooted := r.model.Root(); rooted {
		search(root)
	}
	for w := range r.edges {
		search(w)
	}
	switch {
	case len(removed) == 1:
		from, to := removed[0][0], removed[0][1]
		r.did("remove the edge from %s to %s", r.style.World(r.model, from), r.style.World(r.model, to))
	case len(removed) > 1:
		r.did("remove %d edges that close cycles", len(removed))
	}
}

func (r *mending) loopDeadEnds() {
	for w := range r.edges {
		if len(r.edges[w]) == 0 {
			r.edges[w] = []int{w}
		}
	}
	r.did("give each dead end a loop")
}

// joinClusters takes the Euclidean closure. Worlds that one world sees come into one cluster, and
// a world that is seen into that of its own successors. Then each sees all of its cluster.
func (r *mending) joinClusters() {
	sees := storedEdges(r.frame().Closed())
	isSeen := make([]bool, len(sees))
	for _, x := range slices.Concat(sees...) {
		isSeen[x] = true
	}
	together := make([][]int, len(sees)) // its transitive closure joins the worlds of each cluster
	for w, successors := range sees {
		if isSeen[w] {
			successors = append(successors, w)
		}
		for _, x := range successors {
			together[x] = append(together[x], successors[0])
			together[successors[0]] = append(together[successors[0]], x)
		}
	}
	clusters := semantics.NewFrame(together, semantics.Transitive)
	for w := range sees {
		if isSeen[w] {
			r.edges[w] = clusters.Successors(w)
		}
	}
}

func (r *mending) addConverses() {
	for w, successors := range storedEdges(r.frame()) {
		for _, x := range successors {
			r.edges[x] = append(r.edges[x], w)
		}
	}
}
