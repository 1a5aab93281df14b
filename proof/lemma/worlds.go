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
	atoms   []formula.ID
	edges   []int32
}

// A record has the bounds of a world's true atoms and of its successors.
type record struct{ firstAtom, endAtom, firstEdge, endEdge int }

func (w *worlds) add(g *graph, needed []literal) int32 {
	if !w.on {
		return 0
	}
	first := len(w.atoms)
	for _, l := range needed {
		if g.gates[l].kind == atom {
			w.atoms = append(w.atoms, l.ID())
		}
	}
	w.records = append(w.records, record{firstAtom: first, endAtom: len(w.atoms)})
	return int32(len(w.records) - 1)
}

func (w *worlds) connect(world int32, seen []int32) {
	if w.on {
		w.records[world].firstEdge = len(w.edges)
		w.edges = append(w.edges, seen...)
		w.records[world].endEdge = len(w.edges)
	}
}

// countermodel keeps the worlds that the root reaches, nearest first.
func (p *prover) countermodel(root int32) *semantics.Model {
	number := make([]int32, len(p.worlds.records)) // one more than a kept world's
	number[root] = 1
	var (
		lists  [][]int32
		listOf []int32
	)
	trueAt := make([][]int, p.table.Len())
	for kept := []int32{root}; len(lists) < len(kept); {
		w := len(lists)
		r := p.worlds.records[kept[w]]
		list := p.worlds.edges[r.firstEdge:r.endEdge:r.endEdge]
		for i, x := range list {
			if number[x] == 0 {
				kept = append(kept, x)
				number[x] = int32(len(kept))
			}
			list[i] = number[x] - 1
		}
		lists, listOf = append(lists, list), append(listOf, int32(w))
		for _, atom := range p.worlds.atoms[r.firstAtom:r.endAtom] {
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
