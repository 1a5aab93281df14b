package corpus

import (
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/problemfile"
	"github.com/loeb-logic/loeb/semantics"
)

// This file puts the question of a prover's file, which package problemfile reads:
// it settles the logic, and says where that may not be the one that the file meant.

// problemFile reads a file in one of the provers' formats. It returns nil for any other.
func (r Reader) problemFile(start Problem, text string) iter.Seq[Problem] {
	if format, ok := problemfile.Recognise(text); ok {
		return only(r.proverProblem(start, format, text))
	}
	block, ok := findBlock(text)
	switch {
	case !ok:
		return nil
	case block.numbered():
		return r.lwb(start, block)
	default: // InToHyLo under a title, or cut short
		untitled := strings.Repeat("\n", block.line-1) + text[len(block.title):]
		return only(r.proverProblem(start, problemfile.InToHyLo, untitled))
	}
}

func (r Reader) proverProblem(p Problem, format problemfile.Format, text string) Problem {
	if format == problemfile.TPTP {
		p.Name = stem(p.File)
	}
	file, err := format.Read(text)
	if err == nil {
		err = r.ask(&p, format, file)
	}
	if located, ok := errors.AsType[*problemfile.Error](err); ok {
		if format == problemfile.InToHyLo && located.Ungrammatical {
			if other, ok := r.inAnotherNotation(p, text); ok {
				return other
			}
		}
		line, column := problemfile.Position(text, located.Offset)
		p.Line = line
		err = fmt.Errorf("column %d: %w", column, err)
	}
	return p.failed(err)
}

// inAnotherNotation reads a file that has InToHyLo's "begin" and "end" round a formula in any of our notations.
func (r Reader) inAnotherNotation(p Problem, text string) (Problem, bool) {
	block, ok := findBlock(text)
	if !ok || !block.ended {
		return p, false
	}
	p = r.parse(p, block.body)
	if p.Err != nil {
		return p, false
	}
	p.Formula = formula.Not(p.Formula)
	p.Satisfiability = true
	p.Doubts = append(p.Doubts, `what stands between "begin" and "end" is not InToHyLo, and is read as an ordinary formula`)
	return p, true
}

// ask completes p with the question of a file.
func (r Reader) ask(p *Problem, format problemfile.Format, file *problemfile.Problem) error {
	if format == problemfile.KSP && file.System == nil {
		nameAsBenchmark(p, file)
	}
	if file.Status.Intuitionistic && file.System == nil && !r.Forced {
		p.Logic = semantics.IPC
	}
	if file.Modal && p.Logic == semantics.IPC && (r.Forced || file.System == nil) {
		return &problemfile.Error{Message: "the problem has a box or a diamond, and IPC has neither; choose a modal logic"}
	}
	inOwnLogic := !file.Modal && p.Logic != semantics.IPC // all modal logics agree on a problem with no box
	if file.System != nil {
		own, err := file.System.Logic()
		if err != nil {
			return err
		}
		if !r.Forced {
			p.Logic = own
		} else if own != r.Logic {
			r.remark("%s names the logic %s, but is answered in %s, as --logic asks", p.subject(), own, r.Logic)
		}
		inOwnLogic = own == p.Logic
	}
	if err := p.pose(file); err != nil {
		return err
	}
	p.Satisfiability = len(file.Conjectures) == 0
	p.Stated, _ = file.Status.Row(p.Logic)
	if inOwnLogic && p.Stated == semantics.Unknown {
		p.Stated = file.Status.Own
	}
	p.Doubts = file.Doubts
	r.noteLogic(p, format, file)
	if len(file.Conjectures) > 1 {
		r.remark("%s has %d conjectures, and is valid only if they all follow", p.subject(), len(file.Conjectures))
	}
	return nil
}

// pose sets the formula and the global premises.
func (p *Problem) pose(file *problemfile.Problem) (err error) {
	logic := p.Logic
	p.Formula, p.Global = file.UnderPremises()
	if p.Global != nil {
		p.Alone = func() (*formula.Formula, error) { return file.Question(logic) }
		return nil
	}
	p.ForOneLogic = file.Modal && file.MixesScopes()
	p.Formula, err = file.Question(logic)
	return err
}

// nameAsBenchmark takes a logic and a verdict from a name such as kd4_branch_p.0001.ksp,
// which is all that KSP's benchmarks have of either: _p is unsatisfiable, and _n is not.
func nameAsBenchmark(p *Problem, file *problemfile.Problem) {
	set, _, _ := strings.Cut(filepath.Base(p.File), ".")
	parts := strings.Split(set, "_")
	axioms, known := problemfile.SystemNamed(parts[0])
	spelt := strings.HasPrefix(set, "k") || strings.HasPrefix(set, "s") // so that a_b_p and b_a_p are not taken for sets
	if !known || !spelt || len(parts) != 3 || parts[2] != "p" && parts[2] != "n" {
		return
	}
	system := problemfile.System{Axioms: axioms, Name: strings.ToUpper(parts[0]) + ", which the file's name gives,"}
	file.System = &system
	file.Status.Own = semantics.Invalid
	if parts[2] == "p" {
		file.Status.Own = semantics.Valid
	}
}

// noteLogic speaks up where the file names no logic, and may not be meant for the one in
// use. That is a doubt, unless the logic was asked for.
func (r Reader) noteLogic(p *Problem, format problemfile.Format, file *problemfile.Problem) {
	_, hasRow := file.Status.Row(p.Logic)
	var note string
	switch {
	case file.Status.Intuitionistic && p.Logic == semantics.IPC:
		return
	case file.Status.Intuitionistic:
		note = fmt.Sprintf("the file is a problem of intuitionistic logic, which is --logic IPC; "+
			"it is answered in %s, whose connectives are classical", p.Logic)
	case file.System != nil || r.Forced && hasRow:
		return
	case len(file.Status.Rows) > 0:
		note = fmt.Sprintf("the file states verdicts for %s, and is answered in %s; choose among them with --logic",
			logicsOf(file.Status.Rows), p.Logic)
	case r.Forced || !file.Modal:
		return
	case format == problemfile.TPTP:
		note = fmt.Sprintf("the file names no logic, and is answered in %s; choose one with --logic", p.Logic)
	case p.Logic != semantics.K:
		note = fmt.Sprintf("the file names no logic, and is answered in %s, though %s means K by default; choose with --logic", p.Logic, format)
	default:
		return
	}
	if r.Forced {
		r.remark("%s", note)
	} else {
		p.Doubts = append(p.Doubts, note)
	}
}

func logicsOf(rows []problemfile.StatusRow) string {
	var names []string
	for _, row := range rows {
		names = append(names, row.Logic.String())
	}
	return strings.Join(names, ", ")
}

// subject names the file in a sentence. A problem that was an argument has none.
func (p Problem) subject() string {
	if p.File == "" {
		return "the problem"
	}
	return p.File
}
