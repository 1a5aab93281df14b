package render

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// maxRelation is how many edges a relation may have, besides a few for each world that the
// options allow. A closure can be the square of its model, and an edge takes half a kilobyte to write.
const maxRelation = 1 << 20

// drawRelation joins the nodes from first on, which are a frame's worlds. It
// leaves out what the logic implies, if the frame really has that property, and
// says so in the caption.
func (p *Picture) drawRelation(f *semantics.Frame, first, root int) error {
	implied := func(c semantics.Condition) bool {
		expected := p.options.Logic.Requires(c) || f.Closure()&c != 0
		return expected && !p.options.AllEdges && f.Violation(c) == nil
	}
	transitive := implied(semantics.Transitive)
	sees, err := p.listEdges(f, !transitive && f.Closure()&semantics.Transitive != 0)
	if err != nil {
		return err
	}
	clustered := make([]bool, f.Len())
	switch {
	case transitive:
		leaders := sees.leaders()
		clustered = p.boxClusters(leaders, first)
		sees = p.hasseDiagram(sees, leaders, clustered)
	case implied(semantics.Euclidean):
		p.drawIntoClusters(sees, first)
		return nil
	}
	reflexive := implied(semantics.Reflexive)
	if reflexive {
		p.say("Every world sees itself; those loops are left out.")
	}
	endAt := func(w int) end { return end{node: first + w, cell: wholeNode, group: clustered[w]} }
	rank := sees.distances(root)
	for w, successors := range sees {
		for _, x := range successors {
			_, mutual := slices.BinarySearch(sees[x], w)
			switch {
			case x == w && reflexive:
			case x == w || !mutual:
				p.addEdge(edge{from: endAt(w), to: endAt(x)})
				if clustered[x] && p.options.Logic.Requires(semantics.Euclidean) {
					p.say(arrowToBox)
				}
			case rank[w] < rank[x] || rank[w] == rank[x] && w < x: // one edge for both directions, from the end nearer the root
				p.connect(first+w, first+x, bothWays)
			}
		}
	}
	return nil
}

const arrowToBox = "An arrow to a box stands for one to each world in it."

// drawIntoClusters is drawRelation for a Euclidean frame. Each cluster is a box with no arrows inside.
// A world outside sees some worlds of one cluster, and has an arrow to each, or to the box if that is all of them.
func (p *Picture) drawIntoClusters(sees digraph, first int) {
	clustered := p.boxClusters(sees.leaders(), first)
	for w, successors := range sees {
		if clustered[w] || len(successors) == 0 {
			continue
		}
		member := successors[0]
		if clustered[member] && len(successors) == len(sees[member]) {
			p.say(arrowToBox)
			p.addEdge(edge{from: atNode(first + w), to: end{node: first + member, cell: wholeNode, group: true}})
			continue
		}
		for _, x := range successors {
			p.connect(first+w, first+x, arrow)
		}
	}
}

// listEdges lists what each world sees, in increasing order. The edges that only a
// transitive closure adds are listed if it is to be spelt out.
func (p *Picture) listEdges(f *semantics.Frame, spellOut bool) (digraph, error) {
	const perWorld = 4
	limit := maxRelation + perWorld*p.options.limit()
	sees := make(digraph, f.Len())
	count := 0
	for w := range sees {
		switch {
		case spellOut:
			sees[w] = f.Successors(w)
		case f.Closure()&semantics.Reflexive != 0:
			sees[w] = sortedSet(slices.AppendSeq([]int{w}, f.Edges(w)))
		default:
			sees[w] = slices.Collect(f.Edges(w))
		}
		count += len(sees[w])
		if count > limit {
			return nil, p.tooManyEdges(limit, smallerModel)
		}
	}
	return sees, nil
}

// tooManyEdges is the error for a limit on edges. It ends with the advice.
func (p *Picture) tooManyEdges(limit int, advice string) error {
	tooMany := &budget.Error{What: "the picture has", Limit: int64(limit), Unit: "edges", Flag: "--max-draw"}
	if p.options.AllEdges {
		advice = "--edges reduced leaves out those that are implied"
	}
	return fmt.Errorf("%w, and %s", tooMany, advice)
}

func sortedSet(members []int) []int {
	slices.Sort(members)
	return slices.Compact(members)
}

// boxClusters draws a box round each set of two or more worlds that have one
// leader, and so all see each other. It says of each world whether it is in a box.
func (p *Picture) boxClusters(leaders []int, first int) (clustered []bool) {
	clustered = make([]bool, len(leaders))
	for w, leader := range leaders {
		if w != leader {
			clustered[w] = true
			clustered[leader] = true
		}
	}
	for w, leader := range leaders {
		n := &p.nodes[first+w]
		switch {
		case w != leader:
			n.group = p.nodes[first+leader].group
		case clustered[w]:
			n.group = p.addGroup(group{parent: n.group, cluster: true})
			p.say("The worlds in one box all see each other, and themselves.")
		}
	}
	return clustered
}

// hasseDiagram gives the edges between leaders with no world strictly between
// them, in the transitive closure of sees. A world in no box keeps its loop.
func (p *Picture) hasseDiagram(sees digraph, leaders []int, clustered []bool) digraph {
	diagram := make(digraph, len(sees))
	for w, successors := range sees {
		for _, x := range successors {
			if leaders[w] != leaders[x] {
				diagram[leaders[w]] = append(diagram[leaders[w]], leaders[x])
			}
		}
	}
	if slices.Contains(diagram.ranks(), 2) {
		p.say("Edges that follow by transitivity are left out.")
	}
	diagram.reduce()
	for w := range diagram {
		if !clustered[w] && slices.Contains(sees[w], w) {
			diagram[w] = append(diagram[w], w)
		}
		diagram[w] = sortedSet(diagram[w])
	}
	return diagram
}
