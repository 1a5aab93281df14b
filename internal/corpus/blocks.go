package corpus

import (
	"errors"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// This file reads the two formats that lie between "begin" and "end".

type block struct {
	title, body string
	line        int // of begin
	ended       bool
}

// findBlock looks for begin at the start, or on a line of its own after a title.
func findBlock(text string) (b block, ok bool) {
	offset, titles := 0, 0
	for line := range strings.Lines(text) {
		b.line++
		content := strings.TrimSpace(uncomment(line))
		rest, begins := strings.CutPrefix(content, "begin")
		if begins && (rest == "" || titles == 0 && opensBlock(rest) && strings.HasSuffix(strings.TrimSpace(text), "end")) {
			b.title = text[:offset]
			b.body = strings.TrimRightFunc(uncommentAll(text[offset+strings.Index(line, "begin")+len("begin"):]), unicode.IsSpace)
			b.body, b.ended = strings.CutSuffix(b.body, "end")
			return b, b.ended || b.numbered() || titles == 0 && strings.TrimSpace(b.body) != ""
		}
		if offset += len(line); content != "" {
			titles++
		}
		if titles > 3 {
			break
		}
	}
	return b, false
}

// opensBlock tells "begin p1 end" from a formula whose first atom is called begin.
func opensBlock(rest string) bool {
	next := strings.TrimSpace(rest)
	return (rest[0] == ' ' || rest[0] == '(') && !slices.ContainsFunc([]string{"&", "|", "->", "<->"}, func(infix string) bool { return strings.HasPrefix(next, infix) })
}

// leadingNumber returns the 12 of "12: formula".
func leadingNumber(line string) (string, bool) {
	line = strings.TrimSpace(line)
	rest := strings.TrimLeft(line, "0123456789")
	return line[:len(line)-len(rest)], rest != line && strings.HasPrefix(strings.TrimSpace(rest), ":")
}

func (b block) numbered() bool {
	_, ok := leadingNumber(b.body)
	return ok
}

// lwb reads numbered formulas. A name such as k_branch_p states their verdict in its own logic.
func (r Reader) lwb(start Problem, b block) iter.Seq[Problem] {
	set := strings.TrimSuffix(filepath.Base(start.File), filepath.Ext(start.File))
	if words := strings.Fields(b.title); len(words) > 0 && strings.Contains(words[len(words)-1], "_") {
		set = strings.TrimSuffix(words[len(words)-1], ".txt")
	}
	prefix, _, _ := strings.Cut(set, "_")
	if own, err := semantics.ParseLogic(prefix); err == nil {
		switch {
		case strings.HasSuffix(set, "_p") && r.Logic.Requires(own.Conditions()):
			start.Stated = semantics.Valid
		case strings.HasSuffix(set, "_n") && own == r.Logic:
			start.Stated = semantics.Invalid
		default:
			r.note("the set %s is for %s, and its verdicts do not carry over to %s", set, own, r.Logic)
		}
	}
	return func(yield func(Problem) bool) {
		p := start
		p.Line = b.line - 1
		for line := range strings.Lines(b.body) {
			if p.Line++; strings.TrimSpace(line) == "" {
				continue
			}
			read := p
			if number, ok := leadingNumber(line); ok {
				colon := strings.IndexByte(line, ':') + 1
				read.Name = set + "." + number
				read = r.parse(read, strings.Repeat(" ", colon)+strings.TrimSuffix(line[colon:], "\n"))
			} else {
				read.Err = errors.New(`expected a number, a colon and a formula`)
			}
			if !yield(read) {
				return
			}
		}
		if !b.ended {
			p.Err = errors.New(`the file has no "end", so it may be cut short`)
			yield(p)
		}
	}
}

// intohylo reads formulas parted by semicolons, and asks whether they can all be true.
func (r Reader) intohylo(p Problem, b block) Problem {
	if p.Line = b.line; !b.ended {
		p.Err = errors.New(`"begin" has no "end", so the file may be cut short`)
		return p
	}
	var list []*formula.Formula
	part := p
	for text := range strings.SplitSeq(strings.TrimRight(b.body, "; \t\n"), ";") {
		read := r.parse(part, text)
		if read.Err != nil {
			return read
		}
		list, part.Line = append(list, read.Formula), part.Line+strings.Count(text, "\n")
	}
	p.Formula, p.Satisfiability = formula.Not(formula.Conjunction(list...)), true
	return p
}
