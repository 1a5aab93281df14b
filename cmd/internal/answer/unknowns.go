package answer

import (
	"errors"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// Unknowns lists the atoms that the question's formula might be solved for, and picks one: the one
// that [Solve] would, if that occurs, or else the first that is modalised. It picks none if there is no atom.
func (q Question) Unknowns() (atoms []*formula.Formula, picked *formula.Formula) {
	atoms = AtomsOf(q.Formula)
	if len(atoms) == 0 {
		return nil, nil
	}
	likeliest := q.likeliestVariable()
	if occurs(likeliest, q.Formula) {
		return atoms, likeliest
	}
	guarded := guardedAtoms(q.Formula)
	if len(guarded) > 0 {
		return atoms, guarded[len(guarded)-1] // they are listed from the last
	}
	return atoms, atoms[0]
}

// Equation is the one that [Solve] solves for a variable. typed reports whether
// the question's formula is that equation itself, and not just its right side.
func (q Question) Equation(variable *formula.Formula) (equation *formula.Formula, typed bool) {
	_, body := q.equation(variable)
	typed = slices.ContainsFunc(definitionsIn(q.Formula), func(d definition) bool { return d.body == body })
	return formula.Iff(variable, body), typed
}

// An Unguarded is an occurrence of the variable outside every box, with the text on each side of it.
type Unguarded struct {
	Before   string `json:"before"`
	Variable string `json:"variable"`
	After    string `json:"after"`
	Why      string `json:"why"`
}

// Unguarded returns the occurrence that made [Solve] fail, or nil if the error is another.
func (s Style) Unguarded(err error) *Unguarded {
	found, ok := errors.AsType[*provability.UnguardedError](err)
	if !ok {
		return nil
	}
	// The error has the formula in ASCII. A new atom keeps the place while it is respelt.
	marker := "here"
	for strings.Contains(found.Before+found.After, marker) {
		marker += "x"
	}
	before, after := found.Before, strings.TrimPrefix(found.After, found.Variable)
	if marked, err := formula.Parse(before + marker + after); err == nil {
		before, after, _ = strings.Cut(marked.Text(s.Notation()), marker)
	}
	reach := s.FormulaSymbols / 2
	if runes := []rune(before); len(runes) > reach {
		before = s.Symbols("…") + string(runes[len(runes)-reach:])
	}
	if runes := []rune(after); len(runes) > reach {
		after = string(runes[:reach]) + s.Symbols("…")
	}
	why := found.Variable + " occurs outside every box, so there need be no fixed point."
	return &Unguarded{Before: before, Variable: found.Variable, After: after, Why: why}
}
