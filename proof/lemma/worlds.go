package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// worlds records every world that the search begins, even those that it abandons.
// The countermodel is the part that the root reaches.
type worlds struct {
	on      bool // if not, nothing is recorded and every world is number 0
	records []record
	atoms   slab[formula.ID]
	edges   slab[int32]
}

// A record has a world's true atoms and its successors.
type record struct {
	atoms []formula.ID
	edges []int32
}

func (w *worlds) add(atoms []formula.ID) int32 {
	if !w.on {
		return 0
	}
	w.records = append(withRoom(w.records), record{atoms: w.atoms.copy(atoms)})
	return int32(len(w.records) - 1)
}

func (w *worlds) connect(world int32, successors []int32) {
	if w.on {
		w.records[world].edges = w.edges.copy(successors)
	}
}

// countermodel makes a model of the worlds that the root reaches. It uses up the records.
func (p *prover) countermodel(root int32) *semantics.Model {
	kept := p.worlds.renumberFrom(root)
	successors := make([][]int32, len(kept))
	listOf := make([]int32, len(kept)) // no two worlds share a list
	for w, old := range kept {
		successors[w] = p.worlds.records[old].edges
		listOf[w] = int32(w)
	}
	if p.symmetric {
		for w, list := range slices.Clone(successors) {
			for _, x := range list {
				successors[x] = append(successors[x], int32(w))
			}
		}
	}
	if p.clustered && !p.symmetric && len(kept) > 1 {
		successors = [][]int32{successors[0], joinCluster(listOf)}
	}
	frame := semantics.NewSharedFrame(successors, listOf, p.closure)
	return semantics.NewModel(frame, p.worlds.valuation(kept, p.table)).WithRoot(0)
}

// joinCluster gives every world but the root the list number 1, and returns that list: all of those worlds.
func joinCluster(listOf []int32) (cluster []int32) {
	for w := 1; w < len(listOf); w++ {
		listOf[w] = 1
		cluster = append(cluster, int32(w))
	}
	return cluster
}

// renumberFrom lists the worlds that the root reaches, nearest first. It rewrites
// their edges to hold places in that list.
func (w *worlds) renumberFrom(root int32) (kept []int32) {
	placeFromOne := make([]int32, len(w.records)) // 0 for a world that is not reached yet
	kept = make([]int32, 0, len(w.records))
	kept = append(kept, root)
	placeFromOne[root] = 1
	for next := 0; next < len(kept); next++ {
		edges := w.records[kept[next]].edges
		for i, successor := range edges {
			if placeFromOne[successor] == 0 {
				kept = append(kept, successor)
				placeFromOne[successor] = int32(len(kept))
			}
			edges[i] = placeFromOne[successor] - 1
		}
	}
	return kept
}

// valuation gives each atom the places in kept of the worlds that need it. It counts
// them first, so that each list takes one allocation.
func (w *worlds) valuation(kept []int32, table *formula.Table) semantics.Valuation {
	counts := make([]int, table.Len())
	for _, old := range kept {
		for _, atom := range w.records[old].atoms {
			counts[atom]++
		}
	}
	trueAt := make([][]int, table.Len())
	for place, old := range kept {
		for _, atom := range w.records[old].atoms {
			if trueAt[atom] == nil {
				trueAt[atom] = make([]int, 0, counts[atom])
			}
			trueAt[atom] = append(trueAt[atom], place)
		}
	}
	valuation := semantics.Valuation{}
	for atom, places := range trueAt {
		if places != nil {
			valuation[table.Formula(formula.ID(atom)).Name()] = places
		}
	}
	return valuation
}
