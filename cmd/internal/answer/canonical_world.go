package answer

import (
	"strings"

	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// A World is a canonical world: what it holds, what it sees, and why.
type World struct {
	Number  int
	List    []formula.Literal
	Demands []formula.Literal // what a world that it sees must hold
	Sees    []int
	// Witnesses has one entry for each box that the world denies.
	Witnesses []Witness

	model *canonical.Model
}

// A Witness is the world that the accessibility lemma gives for a false box □B.
type Witness struct {
	Box   formula.ID
	World int
	Holds []formula.Literal // ¬B, and in GL also □B
}

// World explains world w of the whole model, or of the needed part.
func (c *Canonical) World(w int) *World {
	m := c.Model
	sees := m.Kripke().Frame().Successors(w)
	return &World{Number: w, List: m.List(w), Demands: m.Demands(w), Sees: sees, Witnesses: c.witnesses(w), model: m}
}

func (c *Canonical) witnesses(w int) (witnesses []Witness) {
	for _, box := range c.Table().WithOp(formula.OpBox) {
		if c.Model.Has(w, box.Is(true)) {
			continue
		}
		x, _ := c.Model.Witness(w, box) // the truth lemma has been checked, so there is one
		witnesses = append(witnesses, Witness{Box: box, World: x, Holds: c.witnessHolds(box)})
	}
	return witnesses
}

// witnessHolds is what the accessibility lemma adds for a false box □B: ¬B, and in GL also □B.
func (c *Canonical) witnessHolds(box formula.ID) []formula.Literal {
	holds := []formula.Literal{c.Table().Node(box).Left.Is(false)}
	if c.Model.Logic() == semantics.GL {
		holds = append(holds, box.Is(true))
	}
	return holds
}

// MustGain reports whether each world that this one sees has a box that it denies. That makes GL's relation irreflexive.
func (w *World) MustGain() bool { return w.model.Logic() == semantics.GL }

// Rule says, in a sentence or two, which worlds this one sees.
func (w *World) Rule(s Style) []string {
	rule := []string{"It has no box to pass on to a world that it sees."}
	if len(w.Demands) > 0 {
		demands := s.Sentences(w.model.Table(), w.Demands)
		rule[0] = "A world that it sees must hold " + strings.Join(demands, ", ") + "."
	}
	if posed.SeesPartOfACluster(w.model.Logic()) && len(w.Sees) > 0 {
		rule = append(rule, "All that it sees lies in one cluster, the first that has its witnesses, and those are that cluster's boxes.")
	} else if posed.SeesPartOfACluster(w.model.Logic()) {
		rule = append(rule, "That world must also lie in a cluster, and none does.")
	}
	if w.MustGain() {
		rule = append(rule, "That world must also hold a box that "+s.World(w.model.Kripke(), w.Number)+" denies.")
	}
	return rule
}

// Gains names the boxes that a world x, which this one sees, has gained. It is empty where none has to be.
func (w *World) Gains(s Style, x int) string {
	if !w.MustGain() {
		return ""
	}
	return "gains " + strings.Join(s.Sentences(w.model.Table(), w.model.Gained(w.Number, x)), ", ")
}
