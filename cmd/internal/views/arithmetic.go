package views

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/provability"
)

const (
	maxUnknowns    = 24     // that are offered
	maxLinkedBytes = 40_000 // of a formula in a link
	maxLoneHeights = 3      // of a run that is drawn height by height
)

type arithmeticRequest struct {
	Variable string `json:"variable"` // the atom to solve for
	// Equation lets the parse view read "p = F", and several equations, as the arithmetic view does.
	Equation bool `json:"equation"`
}

type arithmeticReply struct {
	// Refusal stands in place of all the rest, in any logic but GL.
	Refusal    string      `json:"refusal,omitempty"`
	Reading    *reading    `json:"reading,omitempty"`
	FixedPoint *fixedPoint `json:"fixedPoint,omitempty"` // nil if the formula has no atom
	Notes      []string    `json:"notes,omitempty"`
	// System stands in place of those, if several equations are typed.
	System *solvedSystem `json:"system,omitempty"`
}

// A reading is what a formula says about PA, or why that is not known.
type reading struct {
	Formula    string   `json:"formula"`
	Typed      string   `json:"typed,omitempty"` // for a link
	Problem    string   `json:"problem,omitempty"`
	Says       string   `json:"says,omitempty"`
	Provable   bool     `json:"provable"`
	AlwaysTrue bool     `json:"alwaysTrue"`
	Standing   []string `json:"standing,omitempty"`

	// These are of a letterless formula.
	NormalForm string `json:"normalForm,omitempty"`
	Heights    string `json:"heights,omitempty"`
	Rungs      []rung `json:"rungs,omitempty"`
}

// A rung is one height, or a run of heights at which a formula has one value.
type rung struct {
	Heights string `json:"heights"`
	Holds   bool   `json:"holds"`
	Run     bool   `json:"run,omitempty"`
}

// A fixedPoint is the solution of an equation, or why none is given.
type fixedPoint struct {
	Variable  string   `json:"variable"`
	Variables []string `json:"variables"`
	Equation  string   `json:"equation"`
	Asked     bool     `json:"asked"` // the equation is what was typed

	Unguarded *answer.Unguarded `json:"unguarded,omitempty"`
	Problem   string            `json:"problem,omitempty"`

	Solution    *reading `json:"solution,omitempty"`
	Claim       string   `json:"claim,omitempty"`
	Evidence    string   `json:"evidence,omitempty"`
	Equivalence string   `json:"equivalence,omitempty"`
	Theorem     string   `json:"theorem,omitempty"` // for a link
}

func arithmeticView(ctx context.Context, r *request) (any, error) {
	if refusal := answer.OnlyGL("the reading in arithmetic", r.Logic); refusal != nil {
		return arithmeticReply{Refusal: refusal.Error()}, nil
	}
	equations, err := r.system()
	if err != nil {
		return nil, err
	}
	if equations != nil {
		echoed := len(r.notes.List())
		system := r.solveSystem(ctx, equations)
		return arithmeticReply{System: system, Notes: r.notes.List()[echoed:]}, nil
	}
	q, defined, err := r.equation()
	if err != nil {
		return nil, err
	}
	echoed := len(r.notes.List()) // these stand under the input already
	out := arithmeticReply{Reading: read(ctx, q)}
	if atoms, variable := r.unknowns(q, defined); variable != nil {
		out.FixedPoint = solve(ctx, q, atoms, variable)
	}
	for _, note := range r.notes.List()[echoed:] {
		withoutFlags, _, _ := strings.Cut(note, "; --var ")
		out.Notes = append(out.Notes, withoutFlags)
	}
	return out, nil
}

// equation is [request.question], but it also reads "p = F", and then returns p.
func (r *request) equation() (q answer.Question, defined *formula.Formula, err error) {
	defined, blanked := answer.SplitDefinition(r.Formula)
	if defined == nil {
		q, err = r.question()
		return q, nil, err
	}
	// A slip's place counts UTF-16 units, and a character that has two has left only one space.
	lost := len(utf16.Encode([]rune(r.Formula))) - len(utf16.Encode([]rune(blanked)))
	r.Formula = strings.Repeat(" ", lost) + blanked
	q, err = r.question()
	if err != nil {
		return q, nil, err
	}
	q.Formula = formula.Iff(defined, q.Formula)
	r.notes.Remark(fmt.Sprintf("this is read as an equation in %s, with ↔ for its sign", defined))
	return q, defined, nil
}

// unknowns lists the atoms to choose from, and the one that is chosen.
func (r *request) unknowns(q answer.Question, defined *formula.Formula) (atoms []*formula.Formula, chosen *formula.Formula) {
	atoms, chosen = []*formula.Formula{defined}, defined
	var guesses answer.Notes // they do not bear on an atom that is asked for
	if defined == nil {
		q.Notes = &guesses
		atoms, chosen = q.Unknowns()
	}
	asked := slices.IndexFunc(atoms, func(atom *formula.Formula) bool { return atom.String() == r.Variable })
	if asked >= 0 {
		return atoms, atoms[asked]
	}
	if r.Variable != "" {
		r.notes.Remark(fmt.Sprintf("the link names %.40q, which is no atom to solve for here", r.Variable))
	}
	for _, guess := range guesses.List() {
		r.notes.Remark(guess)
	}
	return atoms, chosen
}

func read(ctx context.Context, q answer.Question) *reading {
	out := &reading{Formula: style().Formula(q.Formula), Typed: linked(q.Formula)}
	a, err := answer.Explain(ctx, q)
	if err != nil {
		out.Problem = forThePage(err.Error())
		return out
	}
	out.Says = a.Says()
	out.Provable = a.Provable
	out.AlwaysTrue = a.AlwaysTrue
	out.Standing = a.Standing(style())
	if a.Letterless != nil {
		out.NormalForm = a.NormalForm(style())
		out.Heights = a.Heights()
		out.Rungs = rungs(a.Letterless.Heights)
	}
	return out
}

func solve(ctx context.Context, q answer.Question, atoms []*formula.Formula, variable *formula.Formula) *fixedPoint {
	equation, typed := q.Equation(variable)
	out := &fixedPoint{Variable: variable.String(), Equation: style().Formula(equation), Asked: typed}
	for i, atom := range atoms {
		if i < maxUnknowns || atom.String() == out.Variable {
			out.Variables = append(out.Variables, atom.String())
		}
	}
	point, err := answer.Solve(ctx, q, variable)
	out.Unguarded = style().Unguarded(err)
	if out.Unguarded != nil {
		return out
	}
	if err != nil {
		out.Problem = forThePage(err.Error())
		return out
	}
	q.Formula = point.Solution
	out.Solution = read(ctx, q)
	out.Claim = point.Claim(style())
	out.Evidence = point.Evidence()
	out.Equivalence = style().Theorem(point.Theorem)
	out.Theorem = linked(point.Theorem.Formula)
	return out
}

// linked spells a formula for a link, and is empty if the page would not take it.
func linked(f *formula.Formula) string {
	if f.Size() > maxSymbols {
		return ""
	}
	text := f.Text(formula.Unicode)
	if len(text) > maxLinkedBytes {
		return ""
	}
	return text
}

// rungs covers all heights, from 0 up. The last one has no end.
func rungs(holds []provability.Range) (all []rung) {
	next := 0 // the first height that has no rung yet
	climb := func(end int, value bool) {
		if end-next > maxLoneHeights {
			all = append(all, rung{Heights: fmt.Sprint(next, " to ", end-1), Holds: value, Run: true})
			next = end
		}
		for ; next < end; next++ {
			all = append(all, rung{Heights: strconv.Itoa(next), Holds: value})
		}
	}
	inTheEnd := false
	for _, heights := range holds {
		climb(heights.From, false)
		inTheEnd = heights.To == provability.Unbounded
		if !inTheEnd {
			climb(heights.To, true)
		}
	}
	climb(next+2, inTheEnd) // two more show the pattern
	return append(all, rung{Heights: fmt.Sprint(next, " and up"), Holds: inTheEnd, Run: true})
}
