package answer_test

import (
	"iter"
	"slices"
	"testing"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/semantics"
)

// smallModels yields every relation on up to three worlds, and a spread of those on four, under each closure.
func smallModels() iter.Seq[*semantics.Model] {
	closures := []semantics.Condition{0, semantics.Transitive, semantics.Reflexive, semantics.Transitive | semantics.Reflexive}
	strides := [...]int{1: 1, 2: 1, 3: 1, 4: 101}
	return func(yield func(*semantics.Model) bool) {
		for size := 1; size < len(strides); size++ {
			for pairs := 0; pairs < 1<<(size*size); pairs += strides[size] {
				edges := make([][]int, size)
				for pair := range size * size {
					if pairs>>pair&1 == 1 {
						edges[pair/size] = append(edges[pair/size], pair%size)
					}
				}
				for _, closure := range closures {
					if !yield(semantics.NewModel(semantics.NewFrame(edges, closure), nil).WithRoot(pairs % size)) {
						return
					}
				}
			}
		}
	}
}

func sameRelation(m, n *semantics.Model) bool {
	differs := func(w int) bool { return !slices.Equal(m.Frame().Successors(w), n.Frame().Successors(w)) }
	return !slices.ContainsFunc(answer.AllWorlds(m), differs)
}

func reachedFromRoot(m *semantics.Model) int {
	root, _ := m.Root()
	generated, _ := m.Generated(root)
	return generated.Len()
}

func TestOneRepairGivesAFrameOfTheLogic(t *testing.T) {
	for m := range smallModels() {
		for _, logic := range semantics.Logics() {
			repair := answer.Mend(answer.Style{}, m, logic)
			if err := repair.Model.Check(logic); err != nil {
				t.Fatalf("in %s, after %q on\n%s%v", logic, repair.Action, m.Typed(), err)
			}
			fitted := m.Check(logic) == nil
			if fitted != (repair.Action == "") || fitted != sameRelation(m, repair.Model) {
				t.Fatalf("in %s, %q takes\n%sto\n%s", logic, repair.Action, m.Typed(), repair.Model.Typed())
			}
			if reachedFromRoot(repair.Model) < reachedFromRoot(m) {
				t.Fatalf("in %s, %q cuts a world off from the root of\n%s", logic, repair.Action, m.Typed())
			}
		}
	}
}

func TestOneRepairGivesAnIntuitionisticModel(t *testing.T) {
	for bare := range smallModels() {
		m := semantics.NewModel(bare.Frame(), semantics.Valuation{"p": {0}})
		repair := answer.Mend(answer.Style{}, m, semantics.IPC)
		if err := repair.Model.Check(semantics.IPC); err != nil || !slices.Contains(repair.Model.Atoms(0), "p") {
			t.Fatalf("%q takes\n%sto\n%s%v", repair.Action, m.Typed(), repair.Model.Typed(), err)
		}
		if fitted := m.Check(semantics.IPC) == nil; fitted != (repair.Action == "") {
			t.Fatalf("%q is done to\n%s", repair.Action, m.Typed())
		}
	}
}

func TestFewestArrowsKeepTheRelation(t *testing.T) {
	for m := range smallModels() {
		for _, logic := range semantics.Logics() {
			if drawn := answer.FewestArrows(m, logic); !sameRelation(m, drawn) {
				t.Fatalf("in %s,\n%sis drawn as\n%s", logic, m.Typed(), drawn.Typed())
			}
		}
	}
}

func TestAChainIsDrawnByItsSteps(t *testing.T) {
	chain := semantics.NewFrame([][]int{{1}, {2}, {3}, {}}, semantics.Transitive|semantics.Reflexive).Closed()
	for logic, want := range map[semantics.Logic]int64{semantics.S4: 3, semantics.T: 6, semantics.K4: 7, semantics.K: 10} {
		if got := answer.FewestArrows(semantics.NewModel(chain, nil), logic).Frame().EdgeCount(); got != want {
			t.Errorf("in %s there are %d arrows, not %d", logic, got, want)
		}
	}
}
