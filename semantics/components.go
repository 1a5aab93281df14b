package semantics

import "slices"

// components numbers the strongly connected components of the stored edges, so
// that no edge leads to a higher number, and returns the number of each world.
//
// It is Tarjan's algorithm without recursion, on the graph that has a vertex
// for each world and one for each list, so a shared list is walked once.
func (f *Frame) components() []int32 {
	worlds := int32(f.Len())
	edge := func(v int32, i int) (int32, bool) {
		if v < worlds {
			return worlds + f.listOf[v], i == 0
		}
		if list := f.lists[v-worlds]; i < len(list) {
			return list[i], true
		}
		return 0, false
	}
	type visit struct {
		vertex, entered int32
		next            int
	}
	var (
		low       = make([]int32, f.Len()+len(f.lists)) // 0 until entered
		component = make([]int32, len(low))             // 0 until finished
		open      []int32
		path      []visit
		clock     int32
		count     int32
	)
	enter := func(v int32) {
		clock++
		low[v], open, path = clock, append(open, v), append(path, visit{vertex: v, entered: clock})
	}
	for w := range worlds {
		if low[w] == 0 {
			enter(w)
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			if next, ok := edge(top.vertex, top.next); ok {
				if low[next] == 0 {
					enter(next) // this edge is looked at again on the way back
					continue
				}
				if top.next++; component[next] == 0 {
					low[top.vertex] = min(low[top.vertex], low[next])
				}
				continue
			}
			if low[top.vertex] == top.entered {
				for count++; component[top.vertex] == 0; open = open[:len(open)-1] {
					component[open[len(open)-1]] = count
				}
			}
			path = path[:len(path)-1]
		}
	}
	return component[:worlds]
}

// cycle returns worlds that each have a stored edge to the next, and the last
// to the first, or nil if there are none. A loop is a cycle of one world.
func (f *Frame) cycle() []int {
	for w := range f.Len() {
		if f.hasEdge(w, w) {
			return []int{w}
		}
	}
	return f.properCycle()
}

// properCycle returns a cycle of two worlds or more, or nil.
func (f *Frame) properCycle() []int {
	component := f.components()
	size := make([]int32, f.Len()+len(f.lists)+1)
	for _, c := range component {
		size[c]++
	}
	for w, c := range component {
		if size[c] > 1 {
			return f.shortestCycle(w)
		}
	}
	return nil
}

// shortestCycle returns a shortest cycle through start that is not a loop.
func (f *Frame) shortestCycle(start int) []int {
	from := map[int]int{start: start}
	for queue := []int{start}; ; queue = queue[1:] {
		w := queue[0]
		if w != start && f.hasEdge(w, start) {
			cycle := []int{w}
			for w != start {
				w = from[w]
				cycle = append(cycle, w)
			}
			slices.Reverse(cycle)
			return cycle
		}
		for x := range f.Edges(w) {
			if _, seen := from[x]; !seen {
				from[x], queue = w, append(queue, x)
			}
		}
	}
}
