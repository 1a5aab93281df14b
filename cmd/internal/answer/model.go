package answer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finds the worlds of a model by name, and puts them into words.

// AllWorlds lists the worlds of a model.
func AllWorlds(m *semantics.Model) []int {
	worlds := make([]int, m.Len())
	for w := range worlds {
		worlds[w] = w
	}
	return worlds
}

// Names lists the names of some worlds, as they are stored.
func Names(m *semantics.Model, worlds []int) []string {
	names := make([]string, len(worlds))
	for i, w := range worlds {
		names[i] = m.Name(w)
	}
	return names
}

// FindWorld finds a world by its name, as typed or as printed, or by the number in it.
func FindWorld(m *semantics.Model, name string) (int, error) {
	plain := strings.Map(textwidth.PlainDigit, name)
	for _, spelling := range []string{name, plain, "w" + plain} {
		if w, ok := m.World(spelling); ok {
			return w, nil
		}
	}
	const mostNamed = 10
	var names []string
	for w := range min(m.Len(), mostNamed) {
		names = append(names, m.Name(w))
	}
	if m.Len() > mostNamed {
		names = append(names, "...", m.Name(m.Len()-1))
	}
	return 0, fmt.Errorf("there is no world %.40q; the worlds are %s", name, strings.Join(names, ", "))
}

// Misfit shows why a model is not one of a logic's, or is nil.
func Misfit(m *semantics.Model, logic semantics.Logic) *semantics.Violation {
	violation, _ := errors.AsType[*semantics.Violation](m.Check(logic))
	return violation
}

// countermodelHeading names a countermodel by what is known of its size.
func countermodelHeading(minimal, fewestWorlds bool) string {
	switch {
	case minimal:
		return "Smallest countermodel"
	case fewestWorlds:
		return "Countermodel with the fewest worlds"
	default:
		return "Countermodel, perhaps not the smallest"
	}
}

// WithSize adds the number of a model's worlds to a heading.
func WithSize(heading string, m *semantics.Model) string {
	return heading + " (" + plural.Of(m.Len(), "world") + ")"
}

// A Description puts a model into words, one world at a time.
type Description struct {
	Model *semantics.Model
	Cut   []int // the worlds whose successors are left out
	// denied has, for each world, the atoms that are worth showing as false.
	denied map[int][]string
}

// In a larger countermodel than this, the reason for its failure is too long to follow.
const (
	maxExplainedWorlds      = 64
	maxExplainedSubformulas = 400
)

// DescribeCountermodel also shows the false atoms that the failure of f at the root rests on. In IPC it
// shows none, as an atom that is not forced need not be refuted, and it gives the order by its fewest arrows.
func DescribeCountermodel(m *semantics.Model, f *formula.Formula, logic semantics.Logic) Description {
	d := Description{Model: m, denied: map[int][]string{}}
	if m.Len() > maxExplainedWorlds {
		return d
	}
	if logic == semantics.IPC {
		return Description{Model: FewestArrows(m, logic)}
	}
	table := formula.Subformulas(f)
	if table.Len() > maxExplainedSubformulas {
		return d
	}
	root, _ := m.Root()
	truth, _ := m.Evaluate(context.Background(), table) // only the context can make it fail
	for claim := range truth.Support(truth.Claim(root, table.Last())) {
		part := table.Formula(claim.Literal.ID())
		if part.Op() == formula.OpAtom && !claim.Literal.Positive() {
			d.denied[claim.World] = append(d.denied[claim.World], part.Name())
		}
	}
	return d
}

// World gives the atoms and the stored edges of world w.
func (d Description) World(s Style, w int) string {
	var parts []string
	atoms := d.atoms(s, w)
	if len(atoms) > 0 {
		parts = append(parts, strings.Join(atoms, ", "))
	}
	if slices.Contains(d.Cut, w) {
		return strings.Join(append(parts, "and so on"), "; ")
	}
	edges := slices.Collect(d.Model.Frame().Edges(w))
	nothingToSay := len(atoms) == 0 && !d.hasUnstoredLoops()
	if len(edges) > 0 || nothingToSay {
		parts = append(parts, "sees "+s.Worlds(d.Model, edges))
	}
	return strings.Join(parts, "; ")
}

func (d Description) atoms(s Style, w int) []string {
	names := append(d.Model.Atoms(w), d.denied[w]...)
	slices.Sort(names)
	var texts []string
	for _, name := range names {
		literal := formula.Atom(name)
		if slices.Contains(d.denied[w], name) {
			literal = formula.Not(literal)
		}
		texts = append(texts, s.Brief(literal))
	}
	return texts
}

func (d Description) hasUnstoredLoops() bool {
	return d.Model.Frame().Closure()&semantics.Reflexive != 0
}

// Closure says which edges go unlisted. It is empty if none do.
func (d Description) Closure() string {
	frame := d.Model.Frame()
	addsNothing := frame.EdgeCount() <= 1 && !d.hasUnstoredLoops()
	if frame.Closure() == 0 || addsNothing {
		return ""
	}
	return fmt.Sprintf("The relation is the %s closure of these edges.", frame.Closure())
}
