package answer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
	"github.com/loeb-logic/loeb/render"
)

// An Interpolant is Craig's for an implication, or a uniform one for any formula.
type Interpolant struct {
	Question  Question
	Shared    []*formula.Formula // the atoms of both sides, for Craig's
	Forgotten []*formula.Formula // for a uniform one
	Weakest   bool

	Formula  *formula.Formula
	Theorems []*loeb.Answer
	// Refutation stands in place of those two, if the implication is no theorem.
	Refutation *Decision
}

// ErrNoImplication says that a formula has no two sides to interpolate between.
var ErrNoImplication = errors.New("the formula is no implication A -> B, and no atom is to be forgotten")

// Interpolate finds Craig's interpolant of the question's formula, which is an implication.
func Interpolate(ctx context.Context, q Question) (*Interpolant, error) {
	if q.Formula.Op() != formula.OpImp {
		return nil, ErrNoImplication
	}
	a, b := q.Formula.Left(), q.Formula.Right()
	found, err := provability.Interpolate(ctx, a, b, q.interpolation())
	if err != nil {
		return nil, err
	}
	i := &Interpolant{Question: q, Shared: sharedAtoms(a, b), Formula: found.Formula, Theorems: found.Theorems}
	if found.Refutation != nil {
		i.Refutation = &Decision{Answer: found.Refutation, question: q}
	}
	return i, nil
}

// Forget finds a uniform interpolant of the question's formula.
func Forget(ctx context.Context, q Question, atoms []*formula.Formula, weakest bool) (*Interpolant, error) {
	i := &Interpolant{Question: q, Weakest: weakest}
	table := formula.Subformulas(q.Formula)
	var names []string
	for _, atom := range atoms {
		if _, found := table.Find(atom); !found {
			q.Notes.Doubt(fmt.Sprintf("%s does not occur in the formula, so there is nothing of it to forget", atom))
		}
		if !slices.Contains(names, atom.Name()) {
			names = append(names, atom.Name())
			i.Forgotten = append(i.Forgotten, atom)
		}
	}
	if err := q.Notes.Refusal(); err != nil {
		return nil, err
	}
	options := q.interpolation()
	options.Weakest = weakest
	found, err := provability.Forget(ctx, q.Formula, names, options)
	if err != nil {
		return nil, err
	}
	i.Formula = found.Formula
	i.Theorems = found.Theorems
	return i, nil
}

func (q Question) interpolation() provability.InterpolationOptions {
	return provability.InterpolationOptions{Logic: q.Logic, MaxSteps: q.MaxSteps}
}

// AtomsOf lists the atoms of a formula, in the order of its text.
func AtomsOf(f *formula.Formula) []*formula.Formula {
	atoms := []*formula.Formula{}
	table := formula.Subformulas(f)
	for _, id := range table.WithOp(formula.OpAtom) {
		atoms = append(atoms, table.Formula(id))
	}
	return atoms
}

// sharedAtoms lists the atoms of a that b has too.
func sharedAtoms(a, b *formula.Formula) []*formula.Formula {
	inB := formula.Subformulas(b)
	return slices.DeleteFunc(AtomsOf(a), func(atom *formula.Formula) bool {
		_, found := inB.Find(atom)
		return !found
	})
}

// ReadAtoms reads atoms that are parted by commas or by spaces.
func ReadAtoms(text string) ([]*formula.Formula, error) {
	atoms, err := formula.Parser{}.ParseList(text)
	if err != nil {
		atoms, err = formula.Parser{}.ParseList(strings.Join(strings.Fields(text), ","))
	}
	isCompound := func(f *formula.Formula) bool { return f.Op() != formula.OpAtom }
	if err != nil || len(atoms) == 0 || slices.ContainsFunc(atoms, isCompound) {
		return nil, fmt.Errorf("expected atoms, such as p or p,q, found %.40q", text)
	}
	return atoms, nil
}

// Claim goes after the interpolant, and says what it is.
func (i *Interpolant) Claim(s Style) string {
	f := i.Question.Formula
	switch {
	case i.Forgotten != nil && i.Weakest:
		return s.Sprintf("is the weakest formula without %s that implies %s.", s.Atoms(i.Forgotten), s.Formula(f))
	case i.Forgotten != nil:
		return s.Sprintf("is the strongest consequence of %s without %s.", s.Formula(f), s.Atoms(i.Forgotten))
	case len(i.Shared) == 0:
		return s.Sprintf("is an interpolant of %s and %s, which share no atom.", s.Formula(f.Left()), s.Formula(f.Right()))
	default:
		return s.Sprintf("is an interpolant of %s and %s, which share %s.", s.Formula(f.Left()), s.Formula(f.Right()), s.Atoms(i.Shared))
	}
}

// Evidence goes before the theorems, and says how they were proved.
func (i *Interpolant) Evidence() string {
	if len(i.Theorems) == 1 {
		return provedBy(i.Theorems[0])
	}
	return "Both implications are proved, and checked:"
}

// Caveat says what has no proof. It is empty for Craig's interpolant.
func (i *Interpolant) Caveat() string {
	switch {
	case i.Forgotten == nil:
		return ""
	case i.Weakest:
		return "That none is weaker follows from the construction, and has no certificate."
	default:
		return "That none is stronger follows from the construction, and has no certificate."
	}
}

// Picture draws the countermodel, or else states the theorems.
func (i *Interpolant) Picture(ctx context.Context, o render.Options) (*render.Picture, error) {
	if i.Refutation != nil {
		return i.Refutation.Picture(ctx, o)
	}
	q := i.Question
	q.Formula = formula.Conjunction(i.Implications()...)
	return q.theoremPicture(nil, o), nil
}

// Implications are the formulas of the theorems.
func (i *Interpolant) Implications() (all []*formula.Formula) {
	for _, theorem := range i.Theorems {
		all = append(all, theorem.Formula)
	}
	return all
}

// NoInterpolant goes with the countermodel of an implication.
const NoInterpolant = "The implication is no theorem, so it has no interpolant."

// Atoms lists some atoms in a sentence.
func (s Style) Atoms(atoms []*formula.Formula) string {
	var names []string
	for _, atom := range atoms[:min(len(atoms), s.Names)] {
		names = append(names, s.Brief(atom))
	}
	if len(names) < len(atoms) {
		names = append(names, fmt.Sprint(len(atoms)-len(names), " more"))
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

// Theorem states what a checked proof shows.
func (s Style) Theorem(a *loeb.Answer) string {
	return s.Sprintf("%s ⊢ %s", a.Logic, s.Formula(a.Formula))
}

// provedBy goes before a theorem, and says how it was proved.
func provedBy(theorem *loeb.Answer) string {
	return "Proved by " + EvidenceName(theorem) + ", checked:"
}
