package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/pasted"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

func (a *app) reader() corpus.Reader {
	return corpus.Reader{Logic: a.logic.Logic, Forced: a.logic.set, Doubt: a.notes.Doubt, Remark: a.notes.Remark}
}

func (a *app) parser() formula.Parser {
	return formula.Parser{Logic: a.logic.String(), Note: a.notes.Doubt}
}

// A formulaText is a formula as it was given.
type formulaText struct {
	text string
	file string // empty for an argument
}

// formulaText takes the formula from the one argument, from -f, or from standard input.
func (a *app) formulaText(arguments []string) (formulaText, error) {
	path := a.file
	switch {
	case len(arguments) > 1:
		return formulaText{}, fmt.Errorf("expected one formula, found %d arguments; put the formula in quotes, as in '[]p -> p'", len(arguments))
	case len(arguments) == 1 && path != "":
		return formulaText{}, errors.New("give the formula as an argument or with -f, not both")
	case len(arguments) == 0 && path == "":
		return formulaText{}, fmt.Errorf("expected a formula; see loeb %s --help", a.command)
	case len(arguments) == 1 && arguments[0] == "-":
		path = "-"
	case len(arguments) == 1:
		return formulaText{text: arguments[0]}, nil
	}
	text, err := a.readFile(path, formula.MaxLength+2) // with room for the end of the line
	return formulaText{text: text, file: displayName(path)}, err
}

// problem reads a formula. Its text may name the logic, which becomes the one in use unless --logic is given.
func (a *app) problem(given formulaText) (corpus.Problem, error) {
	reader := a.reader()
	if name, isNamed := pasted.LogicOf(given.text); isNamed && !a.logic.set {
		reader.Logic, _ = semantics.ParseLogic(name) // it is one of ours
	}
	p := reader.Single(given.file, given.text)
	if p.Err != nil {
		return p, given.explain(p)
	}
	for _, doubt := range p.Doubts {
		a.notes.Doubt(doubt)
	}
	if p.Logic != a.logic.Logic && !a.logic.set {
		a.logic.Logic = p.Logic
		a.notes.Remark(fmt.Sprintf("%s names the logic %s", cmp.Or(given.file, "the text"), p.Logic))
	}
	return p, a.notes.Refusal()
}

// explain says where a text could not be read.
func (t formulaText) explain(p corpus.Problem) error {
	if t.file != "" {
		return fmt.Errorf("%s: line %d, %w", p.File, p.Line, p.Err)
	}
	if info, err := os.Stat(t.text); err == nil && info.Mode().IsRegular() {
		return fmt.Errorf("%s is a file, not a formula; read it with -f", t.text)
	}
	if p.Line > 1 {
		return fmt.Errorf("line %d, %w", p.Line, p.Err)
	}
	return p.Err
}

// question asks about a formula, in the logic and within the limits that the flags set.
func (a *app) question(f *formula.Formula) answer.Question {
	return answer.Question{Formula: f, Logic: a.logic.Logic, MaxSteps: a.maxSteps, MaxCanonical: a.maxCanonical, Notes: &a.notes}
}

// validityQuestion reads a formula whose validity is to be decided.
func (a *app) validityQuestion(arguments []string) (answer.Question, error) {
	given, err := a.formulaText(arguments)
	if err != nil {
		return answer.Question{}, err
	}
	p, err := a.problem(given)
	if err != nil {
		return answer.Question{}, err
	}
	if p.ForOneLogic && a.logic.all {
		return answer.Question{}, errors.New("a global conjecture under a local premise is another formula in each logic; name one with --logic")
	}
	if p.Satisfiability {
		a.notes.Remark("this format asks about satisfiability, so the negation is decided: " +
			"invalid means satisfiable, and valid means unsatisfiable")
	}
	q := a.question(p.Formula)
	q.Global, err = a.globalPremises(p)
	return q, err
}

// globalPremises joins those of the file and those of --global. It is nil if there are none.
func (a *app) globalPremises(p corpus.Problem) (*formula.Formula, error) {
	if p.ForOneLogic && len(a.global) > 0 {
		return nil, errors.New("--global cannot go with a file that has a global conjecture under a local premise")
	}
	premises := posed.Premises(p.Global)
	for _, text := range a.global {
		list, err := a.parser().ParseList(text)
		if err != nil {
			return nil, fmt.Errorf("in --global, %w", err)
		}
		if len(list) == 0 {
			return nil, errors.New("--global is empty; give a formula, or leave the flag out")
		}
		premises = append(premises, list...)
	}
	return posed.Global(premises), a.notes.Refusal()
}

// writtenQuestion reads a formula as it is written, whatever its file asks about it.
func (a *app) writtenQuestion(arguments []string) (answer.Question, error) {
	given, err := a.formulaText(arguments)
	if err != nil {
		return answer.Question{}, err
	}
	return a.questionAsWritten(given)
}

func (a *app) questionAsWritten(given formulaText) (answer.Question, error) {
	p, err := a.problem(given)
	if err != nil {
		return answer.Question{}, err
	}
	if p.Alone == nil {
		return a.question(asWritten(p.Formula, p)), nil
	}
	f, err := p.Alone()
	if err != nil {
		return answer.Question{}, fmt.Errorf("%s takes no global premise: %w", a.command, err)
	}
	return a.question(asWritten(f, p)), nil
}

// asWritten takes off the negation by which a problem of satisfiability is decided.
func asWritten(f *formula.Formula, p corpus.Problem) *formula.Formula {
	if p.Satisfiability {
		return f.Left()
	}
	return f
}

// flagFormula reads the value of a flag, which is nil if it is empty.
func (a *app) flagFormula(flag, text string) (*formula.Formula, error) {
	if text == "" {
		return nil, nil
	}
	f, err := a.parser().Parse(text)
	if err != nil {
		return nil, fmt.Errorf("in --%s, %w", flag, err)
	}
	return f, nil
}
