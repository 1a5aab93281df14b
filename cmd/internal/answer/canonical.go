package answer

import (
	"context"
	"fmt"
	"strconv"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A Canonical is the canonical model of a formula, and the part of it that is shown.
type Canonical struct {
	Question Question
	Verdict  semantics.Verdict
	Stopped  error            // the limit that left the verdict unknown
	Model    *canonical.Model // nil then; its truth lemma has been checked
	// Needed says that Model is only the needed part. For a theorem it is then nil.
	Needed bool

	// Shown is the whole model, until [Canonical.KeepGenerated] narrows it.
	Shown *semantics.Model
	// part has the number in the whole model of each world that is shown. It is nil if all are.
	part []int

	isOwnQuotient bool
}

// BuildCanonical builds the canonical model.
func BuildCanonical(ctx context.Context, q Question) (*Canonical, error) {
	built, err := EnginesOf(ctx).Canonical(ctx, q.Formula, q.options())
	if err != nil {
		return nil, err
	}
	return newCanonical(q, built), nil
}

func newCanonical(q Question, built *loeb.CanonicalResult) *Canonical {
	c := &Canonical{Question: q, Verdict: built.Verdict, Stopped: built.Stopped, Model: built.Model}
	if c.Model != nil {
		c.Shown = c.Model.Kripke()
		q.noteContradiction(c.Model)
	}
	return c
}

// Table holds the subformulas, which in Grz and IPC are those of the translation.
func (c *Canonical) Table() *formula.Table {
	if c.Model != nil {
		return c.Model.Table()
	}
	return c.Question.translated().Subformulas()
}

// KeepGenerated shows only world w and what it reaches.
func (c *Canonical) KeepGenerated(w int) {
	c.Shown, c.part = c.Model.Kripke().Generated(w)
}

// Original is the number in the whole model of a world that is shown.
func (c *Canonical) Original(w int) int {
	if c.part == nil {
		return w
	}
	return c.part[w]
}

// IsTranslated reports whether the model is that of a translation of the formula into another logic.
func (c *Canonical) IsTranslated() bool { return c.Question.Logic != c.Question.Logic.DecidedIn() }

// ConfirmQuotient checks that no two of the worlds shown are bisimilar. They
// differ on a subformula, so by the truth lemma none can be.
func (c *Canonical) ConfirmQuotient(ctx context.Context) error {
	quotient, _, err := c.Shown.Quotient(ctx)
	if err != nil {
		return err
	}
	if quotient.Len() != c.Shown.Len() {
		return fault("two canonical worlds are bisimilar")
	}
	c.isOwnQuotient = true
	return nil
}

// InEveryOrder builds the model on lists, and checks that set_of_list is a bisimulation onto the sets.
func (c *Canonical) InEveryOrder(ctx context.Context) (*canonical.Lists, error) {
	lists, err := c.Model.InEveryOrder()
	if err != nil {
		return nil, err
	}
	greatest, err := semantics.Bisimilar(ctx, lists.Kripke, c.Model.Kripke())
	if err != nil {
		return nil, err
	}
	// No two sets are bisimilar, so set_of_list is the greatest bisimulation, if it is one at all.
	same := greatest.Len() == int64(len(lists.SetOf))
	for list, set := range lists.SetOf {
		same = same && greatest.Relates(list, set)
	}
	if !same {
		return nil, fault("set_of_list is not a bisimulation")
	}
	return lists, nil
}

// Summary gives the size of the model and what was checked, in a few lines.
func (c *Canonical) Summary(s Style) []string {
	var lines []string
	if c.Needed {
		lines = c.neededSummary(s)
	} else {
		lines = c.wholeSummary(s)
	}
	if c.Question.Global != nil {
		lines = append(lines, s.Symbols("A list counts as consistent only if it is so with Γ at every world."))
	}
	if c.isOwnQuotient {
		lines = append(lines, "It is its own quotient: any two worlds differ on a subformula, so none are bisimilar.")
	}
	return lines
}

func (c *Canonical) wholeSummary(s Style) []string {
	subformulas := plural.Of(c.Model.Table().Len(), "subformula")
	lines := []string{
		s.Sprintf("The canonical model of this formula, %s, has %s.", c.Name(), worldsAndEdges(c.Model.Kripke())),
		s.Sprintf("%s. The truth lemma holds at every world, for each of %s.", refutingWorlds(s, c.Model), subformulas),
	}
	if c.part != nil {
		root, _ := c.Shown.Root()
		lines = append(lines, s.Sprintf("The part that %s generates has %s.", s.World(c.Shown, root), worldsAndEdges(c.Shown)))
	}
	return lines
}

func worldsAndEdges(m *semantics.Model) string {
	return fmt.Sprint(plural.Of(m.Len(), "world"), " and ", plural.Of(m.Frame().EdgeCount(), "edge"))
}

// refutingWorlds counts the canonical worlds that hold ¬A.
func refutingWorlds(s Style, m *canonical.Model) string {
	count := "none"
	if refuting := m.Holding(m.Table().Last().Is(false)); len(refuting) > 0 {
		count = strconv.Itoa(len(refuting))
	}
	return s.Sprintf("¬%s is in %s of %s", unusedName(m.Table(), "A"), count, plural.Of(m.Len(), "world"))
}

// Name is what sentences call the whole formula.
func (c *Canonical) Name() string { return unusedName(c.Table(), "A") }

// unusedName is a letter, with as many primes as set it apart from the atoms of a table.
func unusedName(table *formula.Table, letter string) string {
	for name := letter; ; name += "'" {
		if _, taken := table.Find(formula.Atom(name)); !taken {
			return name
		}
	}
}

// Holds reports whether a subformula is a member of a world that is shown.
func (c *Canonical) Holds(w int, id formula.ID) bool { return c.Model.Has(c.Original(w), id.Is(true)) }

// Picture draws the worlds that are shown: those of the needed part one by one, and any others as cards.
func (c *Canonical) Picture(o render.Options) (*render.Picture, error) {
	o = c.Question.drawing(o)
	switch {
	case c.NeedsNothing():
		return render.Theorem(c.Question.Formula, o), nil
	case c.Needed:
		return render.Needed(c.Model, o)
	default:
		return render.Canonical(c.Model, c.part, o)
	}
}
