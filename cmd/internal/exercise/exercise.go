// Package exercise has problem sets: it reads them, checks an answer to each kind of
// exercise, gives hints, and works out solutions. Any right answer is accepted.
//
// Like package answer it knows nothing of flags, files or HTTP, as it runs in a browser too.
package exercise

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A Kind is what an exercise asks for. It is the word that a set uses.
type Kind string

// The kinds, in the order in which a course meets them.
const (
	Truth        Kind = "truth"        // where in a model a formula is true
	Countermodel Kind = "countermodel" // a countermodel, perhaps of at most so many worlds
	Bisimulation Kind = "bisimulation" // a bisimulation, or a formula that tells two roots apart
	Theorem      Kind = "theorem"      // a derivation, or a countermodel
	Extend       Kind = "extend"       // a maximal consistent list that extends a given one
	Relation     Kind = "relation"     // which canonical worlds see which, and a witness
	Fixpoint     Kind = "fixpoint"     // the fixed point of an equation
	Interpolant  Kind = "interpolant"  // Craig's interpolant of an implication
)

// Kinds lists them all.
func Kinds() []Kind {
	return []Kind{Truth, Countermodel, Bisimulation, Theorem, Extend, Relation, Fixpoint, Interpolant}
}

// KindNames has the word for each of them.
func KindNames() (names []string) {
	for _, kind := range Kinds() {
		names = append(names, string(kind))
	}
	return names
}

// Check is an error unless k is one of the kinds.
func (k Kind) Check() error {
	if !slices.Contains(Kinds(), k) {
		return fmt.Errorf("there is no kind of exercise %.40q; the kinds are %s", k, strings.Join(KindNames(), ", "))
	}
	return nil
}

// The limits of an exercise, and of the work on one answer.
const (
	maxSymbols   = 400 // of a formula
	maxWorlds    = 64  // of a model
	maxSteps     = 1 << 26
	maxCanonical = 1 << 14
)

// An Exercise is one question. After [Exercise.Prepare] it must not change, and goroutines may share it.
type Exercise struct {
	Kind    Kind
	Logic   semantics.Logic  // bisimulation has no use for it, and truth only if it is IPC
	Formula *formula.Formula // all but bisimulation
	Global  *formula.Formula // the premises of countermodel or theorem, as one conjunction, or nil
	// Model is for truth, and with Other for bisimulation.
	Model, Other *semantics.Model
	// Worlds, if set, is the most that a countermodel may have.
	Worlds int
	// Lists has the start of extend, or the worlds of relation. Each of those is given by
	// enough members to tell it from all others, and Box is the false box. Prepare chooses what is left out.
	Lists [][]*formula.Formula
	Box   *formula.Formula

	// These do not change the question, so mending them voids no hand-in.
	Name, Text string
	Hints      []string // the lecturer's own, which come first
	Points     int
	Line       int // in the set

	task task
}

// A task is what one kind does with one exercise.
type task interface {
	statement() Prose
	check(ctx context.Context, a Answer) (Mark, error)
	hints() []string
	solve(ctx context.Context) (*Solution, error)
}

// An Answer has the fields of every kind. Worlds go by name, and formulas are text.
type Answer struct {
	// Worlds is where the formula is true. An empty list is an answer, and none is not.
	Worlds *[]string `json:"worlds,omitempty"`

	// Verdict is valid or invalid for theorem, where Moves or Model backs it.
	Verdict string `json:"verdict,omitempty"`
	Moves   []Move `json:"moves,omitempty"`
	Model   string `json:"model,omitempty"`
	Places  string `json:"places,omitempty"` // where the page has put the worlds; it counts for nothing

	List []string `json:"list,omitempty"`

	// Pairs is the arrows of relation, or a bisimulation.
	Pairs   [][2]string `json:"pairs,omitempty"`
	Witness string      `json:"witness,omitempty"`
	Formula string      `json:"formula,omitempty"` // it tells the roots apart, or is the fixed point or the interpolant
}

// A Mark is the judgement of an answer. The reason teaches, and does not give the solution away.
type Mark struct {
	Right  bool   `json:"right"`
	Reason string `json:"reason"`
}

func right(format string, arguments ...any) Mark {
	return Mark{Right: true, Reason: "Right. " + fmt.Sprintf(format, arguments...)}
}

func wrong(format string, arguments ...any) Mark {
	return Mark{Reason: fmt.Sprintf(format, arguments...)}
}

// Prepare makes the exercise ready, or says why it cannot be set, or solved.
func (e *Exercise) Prepare(ctx context.Context) (err error) {
	if err := e.checkSize(); err != nil {
		return err
	}
	switch e.Kind {
	case Truth:
		e.task, err = newTruthTask(ctx, e)
	case Countermodel:
		e.task, err = newCountermodelTask(ctx, e)
	case Bisimulation:
		e.task, err = newBisimulationTask(ctx, e)
	case Theorem:
		e.task, err = newTheoremTask(ctx, e)
	case Extend:
		e.task, err = newExtendTask(ctx, e)
	case Relation:
		e.task, err = newRelationTask(ctx, e)
	case Fixpoint:
		e.task, err = newFixpointTask(ctx, e)
	case Interpolant:
		e.task, err = newInterpolantTask(ctx, e)
	default:
		err = fmt.Errorf("there is no kind of exercise %.40q", e.Kind)
	}
	return err
}

func (e *Exercise) checkSize() error {
	if e.Formula != nil && e.Formula.Size() > maxSymbols {
		return fmt.Errorf("the formula has more than %d symbols, too many for an exercise", maxSymbols)
	}
	if e.Global != nil && e.Global.Size() > maxSymbols {
		return fmt.Errorf("the premises have more than %d symbols, too many for an exercise", maxSymbols)
	}
	for _, m := range []*semantics.Model{e.Model, e.Other} {
		if m != nil && m.Len() > maxWorlds {
			return fmt.Errorf("the model has more than %d worlds, too many for an exercise", maxWorlds)
		}
	}
	return nil
}

// ID names the question in a hand-in. It depends on nothing that only describes or weighs it,
// nor on how its formulas and models were spelt.
func (e *Exercise) ID() string {
	question := sha256.New()
	fmt.Fprintf(question, "%s\n%d\n", e.Kind, e.Worlds)
	if e.HasLogic() {
		fmt.Fprintln(question, e.Logic)
	}
	if e.Global != nil {
		fmt.Fprintf(question, "global %q\n", e.Global.String())
	}
	for _, list := range slices.Concat([][]*formula.Formula{{e.Formula, e.Box}}, e.Lists) {
		for _, f := range list {
			if f != nil {
				fmt.Fprintf(question, "%q", f.String())
			}
		}
		fmt.Fprintln(question)
	}
	for _, m := range []*semantics.Model{e.Model, e.Other} {
		if m != nil {
			fmt.Fprintln(question, facts(m))
		}
	}
	const length = 8 // bytes
	return fmt.Sprintf("%x", question.Sum(nil)[:length])
}

// facts lists all that is true of a model, in an order that does not depend on its text.
func facts(m *semantics.Model) []string {
	var all []string
	if root, rooted := m.Root(); rooted {
		all = append(all, fmt.Sprintf("root %q", m.Name(root)))
	}
	for w := range m.Len() {
		all = append(all, fmt.Sprintf("%q: %q", m.Name(w), slices.Sorted(slices.Values(m.Atoms(w)))))
		for _, x := range m.Frame().Successors(w) {
			all = append(all, fmt.Sprintf("%q -> %q", m.Name(w), m.Name(x)))
		}
	}
	slices.Sort(all)
	return all
}

// HasLogic reports whether the answer depends on the logic. Otherwise a model is taken, and drawn, just as it is.
func (e *Exercise) HasLogic() bool {
	if e.Kind == Truth {
		return e.Logic == semantics.IPC
	}
	return e.Kind != Bisimulation
}

// underPremises says, for a statement, what holds at every world.
func (e *Exercise) underPremises() Prose {
	if e.Global == nil {
		return nil
	}
	return say(" Assume that every world has ", posed.Premises(e.Global), ".")
}

// Statement says what to do. The models, and the lists of relation, are to be shown beside it.
func (e *Exercise) Statement() Prose { return e.task.statement() }

// Check judges an answer, which may hold anything. The error is a limit or a fault of ours, and so no judgement.
func (e *Exercise) Check(ctx context.Context, a Answer) (Mark, error) { return e.task.check(ctx, a) }

// AllHints are to be given one at a time.
func (e *Exercise) AllHints() []string { return slices.Concat(e.Hints, e.task.hints()) }

// A Solution is one right answer, with how to find it.
type Solution struct {
	Answer Answer
	Worked []Prose
	// Model is the countermodel of the answer, if it has one.
	Model *semantics.Model
	// Derivation is that of a theorem, for reading: unlike that of [Exercise.Derive], a premise drops what it does not need.
	Derivation *proof.Derivation
}

// Solve works out a solution, and checks it as it would a student's.
func (e *Exercise) Solve(ctx context.Context) (*Solution, error) {
	solution, err := e.task.solve(ctx)
	if err != nil {
		return nil, err
	}
	mark, err := e.Check(ctx, solution.Answer)
	if err != nil {
		return nil, err
	}
	if !mark.Right {
		return nil, errors.New("our own solution is wrong, which is a fault in loeb: " + mark.Reason)
	}
	return solution, nil
}

func (e *Exercise) question() answer.Question {
	return answer.Question{
		Formula: e.Formula, Global: e.Global, Logic: e.Logic, MaxSteps: maxSteps, MaxCanonical: maxCanonical, Notes: &answer.Notes{},
	}
}
