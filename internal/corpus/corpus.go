// Package corpus reads files of formulas: lists, tables, Markdown and LaTeX documents,
// the Logics Workbench's benchmarks, and the provers' files that package problemfile reads.
//
// [Reader.Problems] tries the formats in turn.
package corpus

import (
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A Problem is one formula of a file, or the reason why it cannot be read.
type Problem struct {
	File string
	Line int
	Name string
	Err  error

	// Formula is the one whose validity is asked.
	Formula *formula.Formula
	Logic   semantics.Logic
	// Global has the file's premises that hold at every world, as one conjunction, or is nil. If it is
	// set, Alone gives the same question as one formula with no premise, where the logic has one.
	Global *formula.Formula
	Alone  func() (*formula.Formula, error)
	// ForOneLogic says that Formula puts the file's question only in Logic.
	ForOneLogic bool
	// Satisfiability says that the file asks whether a formula is satisfiable, and
	// Formula is its negation. So "invalid" means satisfiable.
	Satisfiability bool
	Stated         semantics.Verdict // of Formula, or Unknown

	// Doubts has a note for each thing in this problem that has another reading too.
	Doubts []string
}

// Place is the file and the line.
func (p Problem) Place() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// A Reader holds the options of reading.
type Reader struct {
	// Logic is for the formulas whose file names none.
	Logic semantics.Logic
	// Forced says that Logic was asked for, and so replaces a TPTP problem's own.
	Forced bool
	// Doubt, if set, is told of each thing in the file as a whole that has another
	// reading too. Remark is told of what is worth knowing, but has one reading.
	Doubt, Remark func(string)
}

func (r Reader) doubt(format string, arguments ...any) {
	if r.Doubt != nil {
		r.Doubt(fmt.Sprintf(format, arguments...))
	}
}

func (r Reader) remark(format string, arguments ...any) {
	if r.Remark != nil {
		r.Remark(fmt.Sprintf(format, arguments...))
	}
}

// failed returns p with the reason why it cannot be read.
func (p Problem) failed(err error) Problem {
	p.Err = err
	return p
}

// only is the contents of a file with one problem.
func only(p Problem) iter.Seq[Problem] { return slices.Values([]Problem{p}) }

// stem is the name of a file, without its folder and its ending.
func stem(file string) string { return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)) }

// parse completes a problem with a formula that starts on its line.
func (r Reader) parse(p Problem, text string) Problem {
	parser := formula.Parser{Logic: p.Logic.String(), Note: func(note string) { p.Doubts = append(p.Doubts, note) }}
	p.Formula, p.Err = parser.Parse(text)
	if syntax, ok := errors.AsType[*formula.SyntaxError](p.Err); ok {
		// The problem gives the line in the file, so the error need only give the column.
		p.Line += syntax.Line - 1
		syntax.Line = 1
	}
	return p
}

// A sink takes the problems of one file, and the numbers of the lines that give none.
type sink struct {
	Reader
	file    string
	yield   func(Problem) bool
	stopped bool

	prose     lineSet // these hold no formula
	suspect   lineSet // these may hold one
	commented lineSet // these may be comments or data
	titles    lineSet // these name another logic
	byDefault bool    // some problem names no logic
}

func (s *sink) problem(line int) Problem { return Problem{File: s.file, Line: line, Logic: s.Logic} }

func (s *sink) emit(p Problem) { s.stopped = s.stopped || !s.yield(p) }

// passOver records a line that is text.
func (s *sink) passOver(line int, text string) {
	if hasSign(text) {
		s.suspect.add(line)
	} else {
		s.prose.add(line)
	}
}

// collect runs a reader, and then tells of the lines that it passed over.
func (r Reader) collect(file string, read func(*sink)) iter.Seq[Problem] {
	return func(yield func(Problem) bool) {
		s := &sink{Reader: r, file: file, yield: yield}
		read(s)
		if !s.prose.empty() {
			r.remark("%s: passed over as text: %s", file, s.prose)
		}
		if !s.suspect.empty() {
			r.doubt("%s: passed over as text, but with the signs of a formula: %s; "+
				"give a formula a row or a line of its own, or start a comment with //", file, s.suspect)
		}
		if !s.titles.empty() && s.byDefault {
			r.doubt(`%s: a title names a logic, but %s is used: %s; pass --logic, or add a column "logic"`, file, r.Logic, s.titles)
		}
		if !s.commented.empty() {
			r.doubt("%s: passed over as a comment, but it may be data: %s; start a comment with //, and data without #", file, s.commented)
		}
	}
}

// Problems reads a file in the format that its text shows.
func (r Reader) Problems(file, text string) iter.Seq[Problem] {
	if problems := r.problemFile(Problem{File: file, Line: 1, Logic: r.Logic}, text); problems != nil {
		return problems
	}
	return r.collect(file, func(s *sink) { s.tablesOrList(text) })
}

func (s *sink) tablesOrList(text string) {
	marked := hasMarkup(text)
	if marked && !isSheetName(s.file) {
		s.document(text)
		return
	}
	if header, ok := findHeader(text); ok {
		s.sheet(text, header)
		return
	}
	if marked || hasEnding(s.file, ".md", ".markdown", ".tex") {
		s.document(text)
		return
	}
	if first, ok := s.findFirstRow(text); ok {
		s.sheet(text, first)
		return
	}
	s.list(text)
}

func hasEnding(file string, endings ...string) bool {
	return slices.Contains(endings, strings.ToLower(filepath.Ext(file)))
}

func isSheetName(file string) bool { return hasEnding(file, ".csv", ".tsv") }
