package semantics

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
)

// A Frame is a finite set of worlds with a relation. It stores a list of edges
// for each world, and may stand for their transitive or reflexive closure,
// which is never built. Worlds may share one list.
type Frame struct {
	lists   [][]int32 // each sorted, without repeats
	listOf  []int32
	closure Condition

	reverse struct {
		sync.Once
		holders index // of each world, the lists that hold it
		owners  index // of each list, the worlds that have it
	}
}

// NewFrame returns the frame in which world w has an edge to each of edges[w].
// closure is 0, Transitive, Reflexive or both. It panics if an edge leads to
// no world.
func NewFrame(edges [][]int, closure Condition) *Frame {
	total := 0
	for _, list := range edges {
		total += len(list)
	}
	lists, listOf, store := make([][]int32, len(edges)), make([]int32, len(edges)), make([]int32, 0, total)
	for w, list := range edges {
		start := len(store)
		for _, x := range list {
			store = append(store, int32(max(-1, min(x, len(edges)))))
		}
		lists[w], listOf[w] = store[start:], int32(w)
	}
	return NewSharedFrame(lists, listOf, closure)
}

// NewSharedFrame is [NewFrame] for a large frame, in which the edges of world
// w are lists[listOf[w]]. The frame keeps both slices, and may reorder each list.
func NewSharedFrame(lists [][]int32, listOf []int32, closure Condition) *Frame {
	if closure&^(Transitive|Reflexive) != 0 {
		panic("semantics: a closure is transitive, reflexive or both")
	}
	for i, list := range lists {
		if !slices.IsSorted(list) {
			slices.Sort(list)
		}
		if len(list) > 0 && (list[0] < 0 || int(list[len(list)-1]) >= len(listOf)) {
			panic(fmt.Sprintf("semantics: an edge leaves the %d worlds of its frame", len(listOf)))
		}
		lists[i] = slices.Compact(list)
	}
	return &Frame{lists: lists, listOf: listOf, closure: closure}
}

// Len is the number of worlds.
func (f *Frame) Len() int { return len(f.listOf) }

// Closure says which closure of the stored edges the relation is.
func (f *Frame) Closure() Condition { return f.closure }

func (f *Frame) list(w int) []int32 { return f.lists[f.listOf[w]] }

// Edges yields the worlds to which w has a stored edge, in increasing order.
func (f *Frame) Edges(w int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, x := range f.list(w) {
			if !yield(int(x)) {
				return
			}
		}
	}
}

// EdgeCount is the number of stored edges. With no closure, that is the size
// of the relation.
func (f *Frame) EdgeCount() int64 {
	var n int64
	for _, i := range f.listOf {
		n += int64(len(f.lists[i]))
	}
	return n
}

// Successors lists the worlds that w sees, closure included, in increasing order.
func (f *Frame) Successors(w int) []int {
	if f.closure == 0 {
		return slices.Collect(f.Edges(w))
	}
	seen := bitset.New(f.Len())
	if f.closure&Transitive != 0 {
		seen = f.reach(w)
	}
	for _, x := range f.list(w) {
		seen.Add(int(x))
	}
	if f.closure&Reflexive != 0 {
		seen.Add(w)
	}
	return slices.Collect(seen.All())
}

// Sees reports whether w is related to x, closure included.
func (f *Frame) Sees(w, x int) bool {
	if f.hasEdge(w, x) || w == x && f.closure&Reflexive != 0 {
		return true
	}
	return f.closure&Transitive != 0 && f.reach(w).Has(x)
}

func (f *Frame) hasEdge(w, x int) bool {
	_, found := slices.BinarySearch(f.list(w), int32(x))
	return found
}

// reach returns the worlds at the end of a path of one edge or more from w.
func (f *Frame) reach(w int) bitset.Set {
	seen, done := bitset.New(f.Len()), bitset.New(len(f.lists))
	done.Add(int(f.listOf[w]))
	for todo := []int32{f.listOf[w]}; len(todo) > 0; {
		list := f.lists[todo[len(todo)-1]]
		todo = todo[:len(todo)-1]
		for _, x := range list {
			seen.Add(int(x))
			if next := f.listOf[x]; !done.Has(int(next)) {
				done.Add(int(next))
				todo = append(todo, next)
			}
		}
	}
	return seen
}

// Closed returns the same frame with every pair of its relation stored as an
// edge. That can take space quadratic in the number of worlds.
func (f *Frame) Closed() *Frame {
	closed, _ := f.closedWithin(context.Background(), budget.Unlimited) // neither can stop it
	return closed
}

// maxClosedEdges keeps a closure that has to be built within a few hundred MiB.
const maxClosedEdges = 1 << 24

func (f *Frame) closedWithin(ctx context.Context, limit int64) (*Frame, error) {
	if f.closure == 0 {
		return f, nil
	}
	lists, listOf, reached := make([][]int32, f.Len()), make([]int32, f.Len()), make([]int32, f.Len())
	var (
		list  []int32
		total int64
	)
	for w := range int32(f.Len()) {
		add := func(worlds ...int32) {
			for _, x := range worlds {
				if reached[x] != w+1 {
					reached[x], list = w+1, append(list, x)
				}
			}
		}
		list = list[:0]
		add(f.list(int(w))...)
		for i := 0; i < len(list) && f.closure&Transitive != 0; i++ {
			add(f.list(int(list[i]))...)
		}
		if f.closure&Reflexive != 0 {
			add(w)
		}
		if total += int64(len(list)); total > limit {
			return nil, &budget.Error{What: "the closure has", Limit: limit, Unit: "edges"}
		}
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		lists[w], listOf[w] = slices.Clone(list), w
	}
	return NewSharedFrame(lists, listOf, 0), nil
}

// backwards returns the indexes that follow edges against their direction.
func (f *Frame) backwards() (holders, owners index) {
	f.reverse.Do(func() {
		f.reverse.holders = invert(f.Len(), len(f.lists), func(i int) []int32 { return f.lists[i] })
		f.reverse.owners = invert(len(f.lists), f.Len(), func(w int) []int32 { return f.listOf[w : w+1] })
	})
	return f.reverse.holders, f.reverse.owners
}

// An index maps each key to a list, in two allocations.
type index struct {
	start  []int
	values []int32
}

func (ix index) at(key int32) []int32 { return ix.values[ix.start[key]:ix.start[key+1]] }

// invert maps each of keys keys to the rows, in order, that hold it.
func invert(keys, rows int, row func(int) []int32) index {
	start := make([]int, keys+2)
	for i := range rows {
		for _, key := range row(i) {
			start[key+2]++
		}
	}
	for key := range keys {
		start[key+2] += start[key+1]
	}
	values := make([]int32, start[keys+1])
	for i := range rows {
		for _, key := range row(i) {
			values[start[key+1]] = int32(i)
			start[key+1]++
		}
	}
	return index{start[:keys+1], values}
}
