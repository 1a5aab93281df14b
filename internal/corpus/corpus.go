// Package corpus reads files of formulas: one to a line, CSV and TSV tables,
// the Logics Workbench's benchmarks, InToHyLo, and propositional QMLTP and TPTP.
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
	// Satisfiability says that the file asks whether a formula is satisfiable, and
	// Formula is its negation. So "invalid" means satisfiable.
	Satisfiability bool
	Stated         semantics.Verdict // of Formula, or Unknown
}

// Place is the file and the line.
func (p Problem) Place() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// A Reader holds the options of reading.
type Reader struct {
	// Logic is for the formulas whose file names none.
	Logic semantics.Logic
	// Forced says that Logic was asked for, and so replaces a TPTP problem's own.
	Forced bool
	// Note, if set, is told of each reading that may surprise.
	Note func(string)
}

func (r Reader) note(format string, arguments ...any) {
	if r.Note != nil {
		r.Note(fmt.Sprintf(format, arguments...))
	}
}

// parse completes a problem with a formula that starts on its line.
func (r Reader) parse(p Problem, text string) Problem {
	p.Formula, p.Err = formula.Parser{Logic: p.Logic.String(), Note: r.Note}.Parse(text)
	if syntax, ok := errors.AsType[*formula.SyntaxError](p.Err); ok {
		p.Line, syntax.Line = p.Line+syntax.Line-1, 1
	}
	return p
}

// Problems reads a file in the format that its text shows.
func (r Reader) Problems(file, text string) iter.Seq[Problem] {
	if problems := r.structured(file, text); problems != nil {
		return problems
	}
	return r.lines(file, text)
}

// structured is nil for plain formulas.
func (r Reader) structured(file, text string) iter.Seq[Problem] {
	start := Problem{File: file, Line: 1, Logic: r.Logic}
	one := func(p Problem) iter.Seq[Problem] { return slices.Values([]Problem{p}) }
	if isTPTP(text) {
		return one(r.tptp(start, text))
	}
	if block, ok := findBlock(text); ok && block.numbered() {
		return r.lwb(start, block)
	} else if ok {
		return one(r.intohylo(start, block))
	}
	if header, ok := findHeader(text); ok {
		return r.table(start, header)
	}
	if ending := strings.ToLower(filepath.Ext(file)); ending == ".csv" || ending == ".tsv" {
		start.Err = errors.New(`no column is headed "formula"`)
		return one(start)
	}
	return nil
}

func (r Reader) lines(file, text string) iter.Seq[Problem] {
	return func(yield func(Problem) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if line = uncomment(line); strings.TrimSpace(line) != "" && !yield(r.parse(Problem{File: file, Line: number, Logic: r.Logic}, line)) {
				return
			}
		}
	}
}

// uncomment cuts a line at # or %, outside quotes, and drops one that starts with //.
func uncomment(line string) string {
	line = strings.TrimSuffix(line, "\n")
	if strings.HasPrefix(strings.TrimSpace(line), "//") {
		return ""
	}
	if !strings.Contains(line, "#") && !strings.Contains(line, "%") {
		return line
	}
	quoted := false
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == '\\' && quoted:
			i++
		case c == '"':
			quoted = !quoted
		case (c == '#' || c == '%') && !quoted && (i == 0 || line[i-1] == ' ' || line[i-1] == '\t'):
			return line[:i]
		}
	}
	return line
}

func uncommentAll(text string) string {
	if !strings.Contains(text, "#") && !strings.Contains(text, "%") && !strings.Contains(text, "//") {
		return strings.TrimRight(text, "\n")
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = uncomment(line)
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}

// Single reads a file that holds one problem. A plain formula may take several lines.
func (r Reader) Single(file, text string) Problem {
	whole := Problem{File: file, Line: 1, Logic: r.Logic}
	problems := r.structured(file, text)
	plain := problems == nil
	if plain {
		if whole = r.parse(whole, uncommentAll(text)); whole.Err == nil || !strings.Contains(strings.TrimSpace(text), "\n") {
			return whole
		}
		problems = r.lines(file, text)
	}
	var found []Problem
	for p := range problems {
		if plain && p.Err != nil {
			return whole
		}
		if found = append(found, p); len(found) > 1 {
			return Problem{File: file, Line: p.Line, Err: errors.New("this is a second formula; loeb crosscheck reads a file of many")}
		}
	}
	if len(found) == 1 {
		return found[0]
	}
	if whole.Err == nil {
		whole.Err = errors.New("it holds no formula")
	}
	return whole
}
