package render

import (
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/semantics"
)

// drawRelation joins the nodes from first on, which are a frame's worlds. It
// leaves out what the logic implies, if the frame really has that property, and
// says so in the caption.
func (p *Picture) drawRelation(f *semantics.Frame, first, root int) {
	implied := func(c semantics.Condition) bool {
		return !p.options.AllEdges && (p.options.Logic.Requires(c) || f.Closure()&c != 0) && f.Violation(c) == nil
	}
	sees := bitset.NewRows(f.Len(), f.Len())
	for w := range f.Len() {
		for _, x := range f.Successors(w) {
			sees.At(w).Add(x)
		}
	}
	clustered := bitset.New(f.Len())
	if implied(semantics.Transitive) {
		p.reduce(&sees, first, clustered)
	}
	reflexive := implied(semantics.Reflexive)
	if reflexive {
		p.say("Every world sees itself; those loops are left out.")
	}
	rank := distances(&sees, root)
	for w := range f.Len() {
		for x := range sees.At(w).All() {
			switch {
			case x == w && reflexive:
			case x == w || !sees.At(x).Has(w):
				p.edges = append(p.edges, edge{from: end{first + w, wholeNode, clustered.Has(w)}, to: end{first + x, wholeNode, clustered.Has(x)}})
			case rank[w] < rank[x] || rank[w] == rank[x] && w < x:
				p.connect(first+w, first+x, bothWays)
			}
		}
	}
}

// reduce boxes each cluster of a transitive relation, and keeps only the edges
// between the first worlds of neighbouring clusters, and the loops of lone worlds.
func (p *Picture) reduce(sees *bitset.Rows, first int, clustered bitset.Set) {
	n := sees.Len()
	leaders, strict := bitset.Full(n), bitset.NewRows(n, n)
	for w := range n {
		for x := range sees.At(w).All() {
			switch {
			case !sees.At(x).Has(w):
				strict.At(w).Add(x)
			case x > w && leaders.Has(w):
				if !clustered.Has(w) {
					p.nodes[first+w].group = p.addGroup(group{parent: p.nodes[first+w].group, strong: true})
					p.say("The worlds in one box all see each other, and themselves.")
				}
				p.nodes[first+x].group = p.nodes[first+w].group
				leaders.Remove(x)
				clustered.Add(w)
				clustered.Add(x)
			}
		}
	}
	for w := range n {
		row, loop := sees.At(w), sees.At(w).Has(w) && !clustered.Has(w)
		copy(row, strict.At(w))
		for x := range strict.At(w).All() {
			row.Subtract(strict.At(x))
		}
		if row.Count() < strict.At(w).Count() {
			p.say("Edges that follow by transitivity are left out.")
		}
		if row.Intersect(leaders); !leaders.Has(w) {
			clear(row)
		}
		row.Put(w, loop)
	}
}

// distances counts the steps from the root. A world out of its reach has 0.
func distances(sees *bitset.Rows, root int) []int {
	distance := make([]int, sees.Len())
	distance[root] = 1
	for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
		for x := range sees.At(queue[0]).All() {
			if distance[x] == 0 {
				distance[x], queue = distance[queue[0]]+1, append(queue, x)
			}
		}
	}
	return distance
}
