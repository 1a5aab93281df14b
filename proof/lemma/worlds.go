package lemma

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// worlds records every world that the search begins, if it is on.
type worlds struct {
	on      bool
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
	w.records = append(doubled(w.records), record{atoms: w.atoms.copy(atoms)})
	return int32(len(w.records) - 1)
}

func (w *worlds) connect(world int32, seen []int32) {
	if w.on {
		w.records[world].edges = w.edges.copy(seen)
	}
}

// countermodel keeps the worlds that the root reaches, nearest first.
func (p *prover) countermodel(root int32) *semantics.Model {
	records := p.worlds.records
	number := make([]int32, len(records)) // one more than a kept world's
	number[root] = 1
	kept, counts := append(make([]int32, 0, len(records)), root), make([]int, p.table.Len())
	for w := 0; w < len(kept); w++ {
		r := records[kept[w]]
		for i, x := range r.edges {
			if number[x] == 0 {
				kept = append(kept, x)
				number[x] = int32(len(kept))
			}
			r.edges[i] = number[x] - 1
		}
		for _, atom := range r.atoms {
			counts[atom]++
		}
	}
	lists, listOf, trueAt := make([][]int32, len(kept)), make([]int32, len(kept)), make([][]int, len(counts))
	for w, old := range kept {
		lists[w], listOf[w] = records[old].edges, int32(w)
		for _, atom := range records[old].atoms {
			if trueAt[atom] == nil {
				trueAt[atom] = make([]int, 0, counts[atom])
			}
			trueAt[atom] = append(trueAt[atom], w)
		}
	}
	if p.symmetric {
		for w, list := range slices.Clone(lists) {
			for _, x := range list {
				lists[x] = append(lists[x], int32(w))
			}
		}
	}
	valuation := semantics.Valuation{}
	for atom, worlds := range trueAt {
		if worlds != nil {
			valuation[p.table.Formula(formula.ID(atom)).Name()] = worlds
		}
	}
	return semantics.NewModel(semantics.NewSharedFrame(lists, listOf, p.closure), valuation).WithRoot(0)
}
