package semantics_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A matrix is a relation with nothing hidden: r[w][x] says that w sees x. The
// definitions below are the textbook's, and use nothing of the package.
type matrix [][]bool

func (r matrix) everyTriple(holds func(x, y, z int) bool) bool {
	for x := range r {
		for y := range r {
			for z := range r {
				if !holds(x, y, z) {
					return false
				}
			}
		}
	}
	return true
}

func (r matrix) transitive() bool {
	return r.everyTriple(func(x, y, z int) bool { return !r[x][y] || !r[y][z] || r[x][z] })
}

func (r matrix) reflexive() bool {
	return r.everyTriple(func(x, _, _ int) bool { return r[x][x] })
}

func (r matrix) irreflexive() bool {
	return r.everyTriple(func(x, _, _ int) bool { return !r[x][x] })
}

func (r matrix) serial() bool {
	return r.everyTriple(func(x, _, _ int) bool { return slices.Contains(r[x], true) })
}

func (r matrix) symmetric() bool {
	return r.everyTriple(func(x, y, _ int) bool { return r[x][y] == r[y][x] })
}

func (r matrix) antisymmetric() bool {
	return r.everyTriple(func(x, y, _ int) bool { return x == y || !r[x][y] || !r[y][x] })
}

func (r matrix) euclidean() bool {
	return r.everyTriple(func(x, y, z int) bool { return !r[x][y] || !r[x][z] || r[y][z] })
}

func (r matrix) successors(w int) []int {
	var list []int
	for x, sees := range r[w] {
		if sees {
			list = append(list, x)
		}
	}
	return list
}

// closureOf closes a list of edges by Warshall's algorithm.
func closureOf(edges [][]int, closure semantics.Condition) matrix {
	r := make(matrix, len(edges))
	for w := range r {
		r[w] = make([]bool, len(r))
		r[w][w] = closure&semantics.Reflexive != 0
		for _, x := range edges[w] {
			r[w][x] = true
		}
	}
	if closure&semantics.Transitive != 0 {
		r.everyTriple(func(via, w, x int) bool {
			r[w][x] = r[w][x] || r[w][via] && r[via][x]
			return true
		})
	}
	return r
}

// everyRelation lists the edges of every relation on one, two or three worlds.
func everyRelation() [][][]int {
	var all [][][]int
	for n := 1; n <= 3; n++ {
		for pairs := range 1 << (n * n) {
			edges := make([][]int, n)
			for pair := range n * n {
				if pairs>>pair&1 != 0 {
					edges[pair/n] = append(edges[pair/n], pair%n)
				}
			}
			all = append(all, edges)
		}
	}
	return all
}

// A specimen is a frame, with the relation that it stands for.
type specimen struct {
	frame    *semantics.Frame
	relation matrix
	edges    [][]int
}

// specimens has every small relation and some larger ones, under each closure.
// Half of the larger ones are transitive but for one edge at most.
func specimens() []specimen {
	all := everyRelation()
	random := rand.New(rand.NewPCG(13, 13))
	for i := range 120 {
		edges := make([][]int, 4+random.IntN(4))
		for range len(edges) + random.IntN(4) {
			w := random.IntN(len(edges))
			edges[w] = append(edges[w], random.IntN(len(edges)))
		}
		if i%2 == 0 {
			closed := closureOf(edges, semantics.Transitive)
			closed[random.IntN(len(edges))][random.IntN(len(edges))] = false
			for w := range edges {
				edges[w] = closed.successors(w)
			}
		}
		all = append(all, edges)
	}
	var list []specimen
	closures := []semantics.Condition{0, semantics.Transitive, semantics.Reflexive, semantics.Transitive | semantics.Reflexive}
	for i, edges := range all {
		for _, closure := range closures {
			frame := semantics.NewFrame(edges, closure)
			if i%2 == 0 {
				frame = frameWithSharedLists(edges, closure)
			}
			list = append(list, specimen{frame: frame, relation: closureOf(edges, closure), edges: edges})
		}
	}
	return list
}

func frameWithSharedLists(edges [][]int, closure semantics.Condition) *semantics.Frame {
	var lists [][]int32
	listOf := make([]int32, len(edges))
	for w := range slices.Backward(edges) {
		var list []int32
		for _, x := range edges[w] {
			list = append(list, int32(x))
		}
		i := slices.IndexFunc(lists, func(other []int32) bool { return slices.Equal(other, list) })
		if i < 0 {
			i = len(lists)
			lists = append(lists, list)
		}
		listOf[w] = int32(i)
	}
	return semantics.NewSharedFrame(lists, listOf, closure)
}

// isBrokenAt reports whether the worlds are what a Violation promises.
func (r matrix) isBrokenAt(c semantics.Condition, w []int) bool {
	switch c {
	case semantics.Transitive:
		return len(w) == 3 && r[w[0]][w[1]] && r[w[1]][w[2]] && !r[w[0]][w[2]]
	case semantics.Euclidean:
		return len(w) == 3 && r[w[0]][w[1]] && r[w[0]][w[2]] && !r[w[1]][w[2]]
	case semantics.Symmetric:
		return len(w) == 2 && r[w[0]][w[1]] && !r[w[1]][w[0]]
	case semantics.Reflexive:
		return len(w) == 1 && !r[w[0]][w[0]]
	case semantics.Serial:
		return len(w) == 1 && !slices.Contains(r[w[0]], true)
	}
	for i := range w {
		if !r[w[i]][w[(i+1)%len(w)]] || slices.Contains(w[:i], w[i]) {
			return false
		}
	}
	return len(w) > 1 || c == semantics.Irreflexive
}

func TestFrameConditionsAreTheirDefinitions(t *testing.T) {
	for _, s := range specimens() {
		r := s.relation
		for condition, met := range map[semantics.Condition]bool{
			semantics.Transitive: r.transitive(), semantics.Reflexive: r.reflexive(), semantics.Irreflexive: r.irreflexive(),
			semantics.Serial: r.serial(), semantics.Symmetric: r.symmetric(), semantics.Antisymmetric: r.antisymmetric(),
			semantics.Euclidean: r.euclidean(),
		} {
			v := s.frame.Violation(condition)
			if (v == nil) != met || v != nil && (v.Condition != condition || !r.isBrokenAt(condition, v.Worlds)) {
				t.Fatalf("%v closed under %q is %s: %t, but got %v", s.edges, s.frame.Closure(), condition, met, v)
			}
		}
	}
}

func TestAFrameStandsForItsClosure(t *testing.T) {
	for _, s := range specimens() {
		closed := s.frame.Closed()
		pairs := int64(0)
		for w, row := range s.relation {
			want := s.relation.successors(w)
			pairs += int64(len(want))
			if !slices.Equal(s.frame.Successors(w), want) || !slices.Equal(slices.Collect(closed.Edges(w)), want) {
				t.Fatalf("%v closed under %q: %d should see %v", s.edges, s.frame.Closure(), w, want)
			}
			for x, sees := range row {
				if s.frame.Sees(w, x) != sees {
					t.Fatalf("%v closed under %q: %d sees %d: %t", s.edges, s.frame.Closure(), w, x, sees)
				}
			}
		}
		if closed.Closure() != 0 || closed.EdgeCount() != pairs {
			t.Fatalf("%v: %d edges are to be closed under %q", s.edges, closed.EdgeCount(), closed.Closure())
		}
	}
}

func TestAFrameIsWellFormed(t *testing.T) {
	for name, build := range map[string]func(){
		"an edge below the worlds": func() { semantics.NewFrame([][]int{{0, -1}}, 0) },
		"an edge above the worlds": func() { semantics.NewFrame([][]int{{1, 0}}, 0) },
		"a symmetric closure":      func() { semantics.NewFrame([][]int{{0}}, semantics.Symmetric) },
		"a serial closure":         func() { semantics.NewFrame([][]int{{0}}, semantics.Serial) },
		"an irreflexive closure":   func() { semantics.NewFrame([][]int{{0}}, semantics.Irreflexive) },
		"an antisymmetric closure": func() { semantics.NewFrame([][]int{{0}}, semantics.Antisymmetric) },
		"a Euclidean closure":      func() { semantics.NewFrame([][]int{{0}}, semantics.Euclidean) },
		"forcing at no world":      func() { semantics.NewModel(semantics.NewFrame([][]int{{0}}, 0), nil).Forces(1, formula.True()) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("it is accepted")
				}
			}()
			build()
		})
	}
	frame := semantics.NewFrame([][]int{{1, 0, 1}, {}}, 0)
	if frame.EdgeCount() != 2 {
		t.Errorf("a repeated edge makes %d edges", frame.EdgeCount())
	}
	for x := range frame.Edges(0) {
		if x != 0 {
			t.Errorf("the first edge leads to %d", x)
		}
		break
	}
}

func TestALongCycleIsCutShort(t *testing.T) {
	for worlds, want := range map[int]string{
		8: "w0 -> w1 -> w2 -> w3 -> w4 -> w5 -> w6 -> w7 -> w0",
		9: "w0 -> w1 -> w2 -> w3 -> w4 -> w5 -> w6 -> w7 -> ... -> w0",
	} {
		edges := make([][]int, worlds)
		for w := range edges {
			edges[w] = []int{(w + 1) % worlds}
		}
		err := semantics.NewFrame(edges, semantics.Transitive).Check(semantics.GL)
		if err == nil || err.Error() != "the frame is not irreflexive: it has the cycle "+want {
			t.Errorf("got %v", err)
		}
	}
}
