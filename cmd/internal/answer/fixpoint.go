package answer

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

// A FixedPoint solves Variable ↔ Formula.
type FixedPoint struct {
	Formula, Variable, Solution *formula.Formula
	// Theorem is the checked proof that the solution is right.
	Theorem *loeb.Answer
}

// Claim goes after the solution, and says what it solves.
func (p *FixedPoint) Claim(s Style) string {
	return s.Sprintf("is the fixed point of %s in %s.", s.Formula(p.Formula), s.Formula(p.Variable))
}

// Evidence goes before the theorem, and says how it was proved.
func (p *FixedPoint) Evidence() string { return provedBy(p.Theorem) }

// SplitDefinition reads the start of "p = F", "p := F" or "p ≔ F", after any lines of comment. It returns
// the atom, and the text with spaces in place of that start, so that an error
// still has its column. Any other text comes back as it is, with no atom.
func SplitDefinition(text string) (variable *formula.Formula, rest string) {
	comments := regexp.MustCompile(`\A(\s*(#[ \t]|%).*\n)*`).FindString(text)
	variable, rest = splitHead(text[len(comments):])
	if variable == nil {
		return nil, text
	}
	return variable, blanked(comments) + rest
}

func splitHead(text string) (variable *formula.Formula, rest string) {
	at := strings.IndexAny(text, "=≔≝≜:")
	if at < 0 {
		return nil, text
	}
	variable, err := formula.Parse(text[:at])
	if err != nil || variable.Op() != formula.OpAtom {
		return nil, text
	}
	for _, sign := range []string{":=", ":<->", ":↔", ":⇔", ":≡", "=def", "≔", "≝", "≜", "==", "="} {
		body, found := strings.CutPrefix(text[at:], sign)
		isArrow := strings.HasPrefix(strings.TrimLeft(body, "="), ">")
		if found && !isArrow {
			return variable, blanked(text[:at]+sign) + body
		}
	}
	return nil, text
}

func blanked(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strings.Repeat(" ", utf8.RuneCountInString(line))
	}
	return strings.Join(lines, "\n")
}

// Solve finds an explicit fixed point. The question's formula is an equation
// p ↔ F, or F alone. variable is an atom, or nil if it is to be found.
func Solve(ctx context.Context, q Question, variable *formula.Formula) (*FixedPoint, error) {
	variable, body := q.equation(variable)
	if err := q.Notes.Refusal(); err != nil {
		return nil, err
	}
	solution, theorem, err := provability.FixedPoint(ctx, body, variable.Name(), provability.Options{MaxSteps: q.MaxSteps})
	if err != nil {
		return nil, err
	}
	return &FixedPoint{Formula: body, Variable: variable, Solution: solution, Theorem: theorem}, nil
}

// equation works out which atom is to be solved for, and in which formula.
func (q Question) equation(variable *formula.Formula) (_, body *formula.Formula) {
	f := q.Formula
	if variable == nil {
		variable = q.likeliestVariable()
	}
	for _, d := range definitionsIn(f) {
		if d.atom.Name() == variable.Name() { // it stands outside every box, so f has no other reading
			return variable, d.body
		}
	}
	if !occurs(variable, f) {
		q.Notes.Doubt(fmt.Sprintf("%s does not occur in the formula; --var names the atom to solve for", variable))
	}
	if f.Op() == formula.OpAnd && definitionsIn(f.Left()) != nil {
		q.Notes.Remark("this is read as one formula; part equations by commas to solve them together")
	}
	return variable, f
}

// likeliestVariable is the atom that an equation defines, or p, or the only atom that can be solved for.
func (q Question) likeliestVariable() *formula.Formula {
	f, p := q.Formula, formula.Atom("p")
	definitions := definitionsIn(f)
	if slices.ContainsFunc(definitions, func(d definition) bool { return d.atom.Name() == p.Name() }) {
		return p
	}
	for _, d := range definitions {
		if isGuarded(d.atom, d.body) {
			if isGuarded(p, f) {
				q.doubtEquation(d.atom, p)
			}
			return d.atom
		}
	}
	guarded := guardedAtoms(f)
	switch {
	case occurs(p, f):
		if len(definitions) > 0 {
			q.Notes.Remark(fmt.Sprintf("the whole formula is solved for p; --var %[1]s reads it as an equation in %[1]s", definitions[0].atom))
		}
		return p
	case len(definitions) > 0 && len(guarded) > 0:
		q.doubtEquation(definitions[0].atom, guarded[0])
		return definitions[0].atom
	case len(guarded) == 1:
		q.Notes.Remark(fmt.Sprintf("there is no p, so the variable is %s", guarded[0]))
		return guarded[0]
	default:
		return p
	}
}

func (q Question) doubtEquation(defined, other *formula.Formula) {
	q.Notes.Doubt(fmt.Sprintf("this is read as an equation in %[1]s; --var %[1]s says so, and --var %[2]s solves the whole formula for %[2]s",
		defined, other))
}

// A definition is a formula atom ↔ body, either way round.
type definition struct{ atom, body *formula.Formula }

// definitionsIn lists the ways to read f as a definition. It may stand under ⊡, as it does in the theorem.
func definitionsIn(f *formula.Formula) (definitions []definition) {
	if f.Op() == formula.OpDotbox {
		f = f.Left()
	}
	if f.Op() != formula.OpIff {
		return nil
	}
	if f.Left().Op() == formula.OpAtom {
		definitions = append(definitions, definition{atom: f.Left(), body: f.Right()})
	}
	if f.Right().Op() == formula.OpAtom {
		definitions = append(definitions, definition{atom: f.Right(), body: f.Left()})
	}
	return definitions
}

func occurs(atom, f *formula.Formula) bool {
	_, found := formula.Subformulas(f).Find(atom)
	return found
}

// guardedAtoms lists the atoms that occur in f, and only under boxes.
func guardedAtoms(f *formula.Formula) (atoms []*formula.Formula) {
	table := formula.Subformulas(f)
	exposed := make([]bool, table.Len())
	exposed[table.Last()] = true
	for id := table.Last(); id >= 0; id-- { // a formula comes after its operands
		node := table.Node(id)
		if node.Op == formula.OpAtom && !exposed[id] {
			atoms = append(atoms, table.Formula(id))
		}
		if !exposed[id] || node.Op == formula.OpBox {
			continue
		}
		for _, operand := range []formula.ID{node.Left, node.Right}[:node.Op.Arity()] {
			exposed[operand] = true
		}
	}
	return atoms
}

// isGuarded reports whether an atom occurs in f, and only under boxes.
func isGuarded(atom, f *formula.Formula) bool {
	return slices.ContainsFunc(guardedAtoms(f), func(a *formula.Formula) bool { return a.Name() == atom.Name() })
}
