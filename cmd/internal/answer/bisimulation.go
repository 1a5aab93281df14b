package answer

import (
	"context"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// maxPairs bounds a list of pairs, which can be quadratic in the models.
const maxPairs = 1 << 22

// LeastDepth is what can be said of every distinguishing formula.
const LeastDepth = "No formula of smaller modal depth tells them apart."

// A Comparison is the greatest bisimulation between two models, and what follows from it.
type Comparison struct {
	render.Comparison

	// Rooted says that both models have a root. Bisimilar is then about the
	// roots; otherwise it says that every world of either model has a partner.
	Rooted    bool
	Bisimilar bool
	PairCount int64

	// Each of these is the limit that kept something out, or nil.
	NoPairs, NoDistinguishing error

	// Mismatch is set if [Comparison.CheckRelation] found that its pairs are no bisimulation.
	Mismatch *semantics.Mismatch
}

// Compare finds the greatest bisimulation. Roots that it does not relate get a formula that tells them apart.
func Compare(ctx context.Context, m, n *semantics.Model) (*Comparison, error) {
	greatest, err := semantics.Bisimilar(ctx, m, n)
	if err != nil {
		return nil, err
	}
	c := &Comparison{PairCount: greatest.Len()}
	c.Models = [2]*semantics.Model{m, n}
	c.Titles = [2]string{"M", "N"}
	c.Relation = "the greatest bisimulation"
	if c.PairCount <= maxPairs {
		c.Pairs = slices.Collect(greatest.Pairs())
	} else {
		c.NoPairs = &budget.Error{What: "the pairs are left out, as there are", Limit: maxPairs, Unit: "of them"}
	}

	w, firstHasRoot := m.Root()
	x, secondHasRoot := n.Root()
	c.Rooted = firstHasRoot && secondHasRoot
	if c.Rooted {
		c.Bisimilar = greatest.Relates(w, x)
	} else {
		c.Bisimilar = greatest.Total()
	}
	c.Summary = c.verdict()
	if c.Rooted && !c.Bisimilar {
		c.Distinguishing, c.NoDistinguishing = greatest.Distinguish(ctx, w, x)
	}
	if c.NoDistinguishing != nil && !budget.Reached(ctx, c.NoDistinguishing) {
		return nil, fault(c.NoDistinguishing.Error())
	}
	return c, nil
}

func (c *Comparison) verdict() string {
	switch {
	case c.Rooted && c.Bisimilar:
		return "The roots are bisimilar."
	case c.Rooted:
		return "The roots are not bisimilar."
	case c.Bisimilar:
		return "The models are bisimilar: every world has a partner."
	default:
		return "The models are not bisimilar: some world has no partner."
	}
}

// Roots names the roots of the two models, which must have them.
func (c *Comparison) Roots(s Style) (first, second string) {
	w, _ := c.Models[0].Root()
	x, _ := c.Models[1].Root()
	return s.World(c.Models[0], w), s.World(c.Models[1], x)
}

// Size says how many pairs the greatest bisimulation has. It has no full stop, as a list may follow.
func (c *Comparison) Size() string {
	return "The greatest bisimulation has " + plural.Of(c.PairCount, "pair")
}

// CheckRelation checks whether some pairs are a bisimulation, and puts them in place of the greatest one.
func (c *Comparison) CheckRelation(ctx context.Context, pairs []semantics.Pair) error {
	c.Pairs = pairs
	c.Relation = "the given relation"
	c.Distinguishing = nil
	c.Summary = "The relation is a bisimulation."
	err := semantics.CheckBisimulation(ctx, c.Models[0], c.Models[1], pairs)
	if mismatch, ok := errors.AsType[*semantics.Mismatch](err); ok {
		c.Mismatch = mismatch
		c.Summary = "The relation is not a bisimulation: " + mismatch.Error() + "."
		return nil
	}
	return err
}

// Picture draws the two models side by side.
func (c *Comparison) Picture(o render.Options) (*render.Picture, error) {
	return render.Bisimulation(c.Comparison, o)
}

// Graph lists the pairs of a function from worlds to worlds.
func Graph(image []int) []semantics.Pair {
	pairs := make([]semantics.Pair, len(image))
	for w, x := range image {
		pairs[w] = semantics.Pair{w, x}
	}
	return pairs
}

// NoteLanguage says so if the formula that tells the roots apart is not one of the logic in use.
func (c *Comparison) NoteLanguage(logic semantics.Logic, notes *Notes) {
	if c.Distinguishing != nil && logic == semantics.IPC {
		notes.Remark("the formula that tells the roots apart is a modal one, with classical connectives, and is not read as in IPC")
	}
}
