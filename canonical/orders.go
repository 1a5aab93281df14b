package canonical

import (
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// MaxLists bounds the model on lists, where a set of k sentences has k! worlds.
const MaxLists = 5000

// Lists is the paper's model before it passes to sets: its worlds are the
// maximal consistent lists in every order.
type Lists struct {
	Kripke *semantics.Model
	Lists  [][]formula.Literal
	// SetOf is the paper's set_of_list: the world of the [Model] that has the
	// same members as each list. It is a bisimulation.
	SetOf []int
}

// InEveryOrder builds the model on lists. It fails past [MaxLists] worlds.
func (m *Model) InEveryOrder() (*Lists, error) {
	l, orders := &Lists{}, make([][]int32, m.Len())
	for w := range m.Len() {
		if !permute(m.List(w), 0, func(list []formula.Literal) bool {
			orders[w] = append(orders[w], int32(len(l.Lists)))
			l.Lists, l.SetOf = append(l.Lists, append([]formula.Literal(nil), list...)), append(l.SetOf, w)
			return len(l.Lists) <= MaxLists
		}) {
			return nil, &budget.Error{What: "in every order, there are", Limit: MaxLists, Unit: "lists"}
		}
	}
	seen, listOf := make([][]int32, m.Len()), make([]int32, len(l.Lists))
	names, valuation := make([]string, len(l.Lists)), semantics.Valuation{}
	for w, own := range orders {
		for x := range m.kripke.Frame().Edges(w) { // the relation asks only what is a member
			seen[w] = append(seen[w], orders[x]...)
		}
		for _, i := range own {
			listOf[i], names[i] = int32(w), "l"+strconv.Itoa(int(i))
			for _, atom := range m.kripke.Atoms(w) {
				valuation[atom] = append(valuation[atom], int(i))
			}
		}
	}
	l.Kripke = semantics.NewModel(semantics.NewSharedFrame(seen, listOf, 0), valuation).WithNames(names)
	if root, ok := m.kripke.Root(); ok {
		l.Kripke = l.Kripke.WithRoot(int(orders[root][0]))
	}
	return l, nil
}

// permute visits each order of the list from a place on, until visit returns false.
func permute(list []formula.Literal, from int, visit func([]formula.Literal) bool) bool {
	if from == len(list) {
		return visit(list)
	}
	for i := from; i < len(list); i++ {
		list[from], list[i] = list[i], list[from]
		more := permute(list, from+1, visit)
		if list[from], list[i] = list[i], list[from]; !more {
			return false
		}
	}
	return true
}
