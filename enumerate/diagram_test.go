package enumerate

import (
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

func TestTheDiagramHasTheClassesThatAreListed(t *testing.T) {
	for _, logic := range semantics.Logics() {
		random := generate.NewRandom(5, 22, 3, logic)
		for i := range int64(150) {
			f := random.At(i)
			translation, _ := logic.Translate(f)
			table := formula.Subformulas(translation)
			listed, err := classify(t.Context(), question{table: table}, Options{Logic: logic})
			if err != nil {
				t.Fatal(err)
			}
			var r Result
			example, err := r.decideByDiagram(t.Context(), question{table: table}, Options{Logic: logic})
			if err != nil || r.ClassCount().Int64() != int64(listed.Len()) {
				t.Fatalf("%s, %s: %d classes against %d listed, %v", logic, f, r.ClassCount(), listed.Len(), err)
			}
			for class := range listed.Len() {
				if !r.diagram.Has(func(id formula.ID) bool { return listed.Forces(class, id) }) {
					t.Fatalf("%s, %s: class %d is not in the diagram", logic, f, class)
				}
			}
			_, refuted := listed.refuting()
			if refuted != (example != nil) || refuted == (r.Verdict == semantics.Valid) {
				t.Fatalf("%s, %s: the verdict is %s, with %v", logic, f, r.Verdict, example)
			}
			if refuted && example.Refutes(t.Context(), f, logic) != nil {
				t.Fatalf("%s, %s: this is no countermodel:\n%s", logic, f, example.Typed())
			}
		}
	}
}
