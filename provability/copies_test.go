package provability_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// seededModel has the atom q, and each world sees only earlier ones.
func seededModel(seed int64, logic semantics.Logic) *semantics.Model {
	random := rand.New(rand.NewPCG(7, uint64(seed)))
	var text strings.Builder
	for w := range 12 {
		fmt.Fprintf(&text, "w%d: %s\n", w, []string{"q", "other"}[random.IntN(2)])
		for x := range w {
			if random.IntN(w+1) < 2 {
				fmt.Fprintf(&text, "w%d -> w%d\n", w, x)
			}
		}
	}
	if logic == semantics.GL {
		text.WriteString("closure transitive\n")
	}
	m, err := semantics.ParseModel(text.String())
	if err != nil {
		panic(err)
	}
	return m
}

// satisfiableCopies says of each world whether f holds at some world that is bisimilar to it but for p.
// Such a world sees one or more copies of each successor, and all that a copy tells it is which boxes may stay true.
func satisfiableCopies(f *formula.Formula, m *semantics.Model, logic semantics.Logic) []bool {
	table := formula.Subformulas(f)
	type boxes = uint64 // a bit for each subformula
	summaries := make([]map[boxes]bool, m.Len())
	satisfiable := make([]bool, m.Len())
	for w := range m.Len() {
		possible := map[boxes]bool{math.MaxUint64: true}
		for _, x := range m.Frame().Successors(w) {
			withOne := map[boxes]bool{}
			for sofar := range possible {
				for summary := range summaries[x] {
					withOne[sofar&summary] = true
				}
			}
			for summary := range summaries[x] {
				for sofar := range withOne {
					withOne[sofar&summary] = true
				}
			}
			possible = withOne
		}
		summaries[w] = map[boxes]bool{}
		for trueBoxes := range possible {
			for p := range uint64(2) {
				value := make([]uint64, table.Len())
				var summary boxes
				for id := range formula.ID(table.Len()) {
					switch node := table.Node(id); {
					case node.Op == formula.OpBox:
						value[id] = trueBoxes >> id & 1
						if value[node.Left] == 1 && (value[id] == 1 || logic == semantics.K) {
							summary |= 1 << id
						}
					case node.Op != formula.OpAtom:
						value[id] = node.Op.Apply(value[node.Left], value[node.Right]) & 1
					case table.Formula(id).Name() == "p":
						value[id] = p
					case m.Forces(w, table.Formula(id)):
						value[id] = 1
					}
				}
				summaries[w][summary] = true
				satisfiable[w] = satisfiable[w] || value[table.Last()] == 1
			}
		}
	}
	return satisfiable
}
