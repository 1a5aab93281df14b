package semantics

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/internal/budget"
)

const defaultMaxUnravelled = 1_000_000

// UnravelOptions are the options of [Model.Unravel].
type UnravelOptions struct {
	// Depth, if it is not nil, cuts the tree after so many steps. The root then
	// agrees with the model's on the formulas of up to that modal depth.
	Depth *int
	// MaxWorlds is a million by default.
	MaxWorlds int
}

// An Unravelling is the tree of the paths from a model's root.
type Unravelling struct {
	Tree *Model
	// Original is the world at the end of each path. Unless Cut is set, it is a bisimulation.
	Original []int
	Cut      bool
}

// Unravel makes one world for each path of stored edges from the root, and
// keeps the closure. The first copy of a world w has its name, and the next are
// w.2, w.3 and so on. With no depth, a cycle that the root reaches is an error.
func (m *Model) Unravel(ctx context.Context, o UnravelOptions) (*Unravelling, error) {
	if m.root < 0 {
		return nil, errors.New("the model has no root to unravel it from")
	}
	limit := cmp.Or(o.MaxWorlds, defaultMaxUnravelled)
	if o.Depth != nil { // a step is then one of the relation, not of the stored edges
		closed, err := m.frame.closedWithin(ctx, maxClosedEdges)
		if err != nil {
			return nil, err
		}
		return m.unravel(closed, *o.Depth, limit)
	}
	reached, _ := m.Generated(m.root)
	if cycle := reached.frame.cycle(); cycle != nil {
		var names []string
		for _, w := range cycle[:min(len(cycle), 20)] {
			names = append(names, reached.Name(w))
		}
		if len(cycle) > len(names) {
			names = append(names, "...")
		}
		return nil, fmt.Errorf("the cycle %s -> %s makes the tree infinite; --depth bounds it", strings.Join(names, " -> "), names[0])
	}
	return m.unravel(m.frame, m.Len(), limit)
}

func (m *Model) unravel(f *Frame, depth, limit int) (*Unravelling, error) {
	u := &Unravelling{Original: []int{m.root}}
	var edges [][]int
	for level := 0; len(edges) < len(u.Original); level++ {
		for _, w := range u.Original[len(edges):] {
			list := f.list(w)
			if level >= depth {
				u.Cut, list = u.Cut || len(list) > 0, nil
			}
			if len(u.Original)+len(list) > limit {
				return nil, &budget.Error{What: "the tree has", Limit: int64(limit), Unit: "worlds", Flag: "--max-worlds"}
			}
			children := make([]int, len(list))
			for i, x := range list {
				children[i], u.Original = len(u.Original), append(u.Original, int(x))
			}
			edges = append(edges, children)
		}
	}
	u.Tree = m.copyWorlds(NewFrame(edges, f.closure), u.Original)
	u.Tree.root = 0
	taken, copies := make(map[string]bool, m.Len()), make([]int, m.Len())
	for w := range m.Len() {
		taken[m.Name(w)] = true
	}
	for i, w := range u.Original {
		if copies[w]++; copies[w] > 1 {
			for taken[m.Name(w)+"."+strconv.Itoa(copies[w])] {
				copies[w]++
			}
			u.Tree.names[i] += "." + strconv.Itoa(copies[w])
		}
	}
	return u, nil
}
