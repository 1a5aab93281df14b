package answer

import (
	"fmt"
	"math/big"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// partWorlds is how much of a compact countermodel is shown.
const partWorlds = 15

// A Part is the start of a countermodel that is too large to list.
type Part struct {
	Model *semantics.Model
	Cut   []int // the worlds whose successors are left out
	// Size is a sentence on the size of the whole.
	Size string
}

// PartOf unfolds the worlds that are nearest the root.
func PartOf(m *loeb.CompactModel) Part {
	part := Part{Size: "As a tree, the whole has about " + roughly(m.Worlds()) + " worlds."}
	part.Model, part.Cut = m.Unfold(partWorlds)
	return part
}

// roughly writes a number to two figures.
func roughly(n *big.Int) string {
	value, _ := n.Float64()
	for _, unit := range []struct {
		size float64
		name string
	}{{1, ""}, {1e3, " thousand"}, {1e6, " million"}, {1e9, " billion"}, {1e12, " trillion"}} {
		switch count := value / unit.size; {
		case count < 10 && unit.size > 1:
			return fmt.Sprintf("%.1f%s", count, unit.name)
		case count < 1000:
			return fmt.Sprintf("%.0f%s", count, unit.name)
		}
	}
	return fmt.Sprint("10^", len(n.String())-1)
}

// CompactName names a compact countermodel and its size.
func CompactName(m *loeb.CompactModel) string {
	layers, clauses := m.Size()
	return "compact countermodel of " + plural.Of(clauses, "clause") + " in " + plural.Of(layers, "layer")
}

func (q Question) partPicture(m *loeb.CompactModel, o render.Options) (*render.Picture, error) {
	part := PartOf(m)
	return render.Part(part.Model, part.Cut, q.Formula, part.Size, q.drawing(o))
}
