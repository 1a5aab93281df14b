package exercise

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// The limits of a set.
const (
	MaxSetBytes  = 96 << 10
	MaxExercises = 100
	maxPoints    = 1000
	maxFaults    = 20 // that are reported
)

type setReader struct {
	set      Set
	defaults Exercise // the logic and the points of the head
	notes    *answer.Notes
	faults   []error
}

// Read reads a set, and makes sure that each exercise can be solved. The error
// joins all the faults, each of which names its line. notes may be nil.
func Read(ctx context.Context, text string, notes *answer.Notes) (*Set, error) {
	if len(text) > MaxSetBytes {
		return nil, fmt.Errorf("the set is longer than %d KiB", MaxSetBytes>>10)
	}
	fields, faults := cutFields(text)
	r := &setReader{defaults: Exercise{Points: 1}, notes: cmp.Or(notes, &answer.Notes{}), faults: faults}
	head, rest := upToExercise(fields, 0)
	if err := r.readHead(head); err != nil {
		return nil, err
	}
	for count := 0; len(rest) > 0 && ctx.Err() == nil; count++ {
		if count == MaxExercises {
			r.fail(errorAt(rest[0].line, "a set has at most %d exercises", MaxExercises))
			break
		}
		var own []field
		own, rest = upToExercise(rest, 1)
		r.fail(r.addExercise(ctx, own))
	}
	switch {
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case len(r.faults) > 0:
		slices.SortStableFunc(r.faults, func(a, b error) int { return cmp.Compare(lineOf(a), lineOf(b)) })
		return nil, errors.Join(r.faults[:min(len(r.faults), maxFaults)]...)
	case len(r.set.Exercises) == 0:
		return nil, errors.New(`the set has no exercise; one starts with a line such as "exercise: countermodel"`)
	}
	return &r.set, nil
}

func lineOf(err error) int {
	if placed, ok := errors.AsType[*LineError](err); ok {
		return placed.Line
	}
	return 0
}

func (r *setReader) fail(err error) {
	if err != nil {
		r.faults = append(r.faults, err)
	}
}

// upToExercise cuts the fields where an exercise starts, after the first few.
func upToExercise(fields []field, skip int) (before, rest []field) {
	end := skip
	for end < len(fields) && fields[end].key != "exercise" {
		end++
	}
	return fields[:end], fields[end:]
}

// readHead returns only the error of a later version, after which no other means anything.
func (r *setReader) readHead(fields []field) error {
	r.fail(checkKeys(fields, "the head of a set", "version title text logic points", ""))
	for _, f := range fields {
		switch f.key {
		case "version":
			if f.text() != strconv.Itoa(Version) {
				return errorAt(f.line, "the set is of version %.20s, and this loeb reads version %d", f.text(), Version)
			}
		case "title":
			r.set.Title = f.text()
		case "text":
			r.set.Text = f.text()
		case "logic", "points":
			r.fail(r.readField(&r.defaults, f))
		}
	}
	return nil
}

// checkKeys refuses a key that is not allowed, or that comes twice and may not.
func checkKeys(fields []field, where, allowed, repeatable string) error {
	lines := map[string]int{}
	for _, f := range fields {
		if !slices.Contains(strings.Fields(allowed), f.key) {
			return errorAt(f.line, "%s has no %s; it takes %s", where, f.key, strings.Join(strings.Fields(allowed), ", "))
		}
		if earlier, twice := lines[f.key]; twice && !slices.Contains(strings.Fields(repeatable), f.key) {
			return errorAt(f.line, `%s is given at line %d already; a new exercise starts with "exercise:"`, f.key, earlier)
		}
		lines[f.key] = f.line
	}
	return nil
}

// keys are those that a kind needs, and the others that it takes.
func (k Kind) keys() (needed, optional string) {
	switch k {
	case Truth:
		return "formula model", ""
	case Countermodel:
		return "formula", "worlds global"
	case Bisimulation:
		return "model other", ""
	case Extend:
		return "formula", "list"
	case Relation:
		return "formula", "list box"
	case Fixpoint, Interpolant:
		return "formula", ""
	default:
		return "formula", "global"
	}
}

func (r *setReader) addExercise(ctx context.Context, fields []field) error {
	e := r.defaults
	e.Line = fields[0].line
	e.Kind = Kind(strings.ToLower(fields[0].text()))
	if err := e.Kind.Check(); err != nil {
		return &LineError{Line: e.Line, Cause: err}
	}
	if err := r.readFields(&e, fields[1:]); err != nil {
		return err
	}
	if err := e.Prepare(ctx); err != nil {
		return &LineError{Line: e.Line, Cause: err}
	}
	for _, earlier := range r.set.Exercises {
		if earlier.ID() == e.ID() {
			return errorAt(e.Line, "this exercise asks the same as that at line %d", earlier.Line)
		}
	}
	r.doubtModels(ctx, &e)
	r.set.Exercises = append(r.set.Exercises, &e)
	return nil
}

func (r *setReader) readFields(e *Exercise, fields []field) error {
	needed, optional := e.Kind.keys()
	where := fmt.Sprintf("an exercise of the kind %s", e.Kind)
	repeatable := "hint global"
	if e.Kind == Relation {
		repeatable += " list"
	}
	if err := checkKeys(fields, where, needed+" "+optional+" name logic points text hint", repeatable); err != nil {
		return err
	}
	for key := range strings.FieldsSeq(needed) {
		if !slices.ContainsFunc(fields, func(f field) bool { return f.key == key }) {
			return errorAt(e.Line, `%s needs a line "%s:"`, where, key)
		}
	}
	// The logic comes first, as a formula or a model is read under it.
	logic := slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return f.key != "logic" })
	others := slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return f.key == "logic" })
	for _, f := range slices.Concat(logic, others) {
		if err := r.readField(e, f); err != nil {
			return err
		}
	}
	return nil
}

func (r *setReader) readField(e *Exercise, f field) (err error) {
	doubt := r.notes.DoubtsIn(fmt.Sprintf("the %s at line %d", f.key, f.line))
	parser := formula.Parser{Logic: e.Logic.String(), Note: doubt}
	switch f.key {
	case "name":
		e.Name = f.text()
	case "text":
		e.Text = f.text()
	case "hint":
		e.Hints = append(e.Hints, f.text())
	case "logic":
		e.Logic, err = semantics.ParseLogic(f.text())
	case "points":
		e.Points, err = readNumber(f, 0, maxPoints)
	case "worlds":
		e.Worlds, err = readNumber(f, 1, maxWorlds)
	case "formula":
		e.Formula, err = parser.Parse(f.text())
	case "global":
		var list []*formula.Formula
		list, err = parser.ParseList(f.text())
		e.Global = posed.Global(append(posed.Premises(e.Global), list...))
	case "box":
		e.Box, err = parser.Parse(f.text())
	case "list":
		var list []*formula.Formula
		list, err = parser.ParseList(f.text())
		e.Lists = append(e.Lists, list)
	case "model":
		e.Model, err = semantics.ModelParser{Logic: e.Logic, Note: doubt}.Parse(f.placed())
	case "other":
		e.Other, err = semantics.ModelParser{Logic: e.Logic, Note: doubt}.Parse(f.placed())
	}
	return f.fault(err)
}

// fault places an error in the value of a field.
func (f field) fault(err error) error {
	if err == nil {
		return nil
	}
	if syntax, ok := errors.AsType[*formula.SyntaxError](err); ok {
		return errorAt(f.line, "in the %s, %s", f.key, syntax.Message)
	}
	var line int
	if _, unplaced := fmt.Sscanf(err.Error(), "line %d:", &line); unplaced == nil {
		_, cause, _ := strings.Cut(err.Error(), ": ")
		return errorAt(line, "%s", cause)
	}
	return &LineError{Line: f.line, Cause: err}
}

func readNumber(f field, least, most int) (int, error) {
	number, err := strconv.Atoi(f.text())
	if err != nil || number < least || number > most {
		return 0, fmt.Errorf("%s is a whole number from %d to %d, not %.20q", f.key, least, most, f.text())
	}
	return number, nil
}

// doubtModels notes an atom of the formula that the model lacks, where it has one that is spelt nearly so.
func (r *setReader) doubtModels(ctx context.Context, e *Exercise) {
	if e.Kind != Truth {
		return
	}
	var own answer.Notes
	_, _ = answer.Evaluate(ctx, answer.Question{Formula: e.Formula, Notes: &own}, e.Model) // Prepare has met any error
	for _, note := range own.List() {
		r.notes.Doubt(fmt.Sprintf("in the exercise at line %d, %s", e.Line, note))
	}
}
