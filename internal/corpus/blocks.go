package corpus

import (
	"errors"
	"iter"
	"strings"
	"unicode"

	"github.com/loeb-logic/loeb/semantics"
)

// This file finds what lies between "begin" and "end", and reads it if its formulas
// are numbered, as in the benchmarks of the Logics Workbench.

// maxBlockTitles is the most lines of text that may stand before "begin".
const maxBlockTitles = 3

type block struct {
	title string // all that is before "begin"
	body  string // all that is between "begin" and "end", without comments
	line  int    // where "begin" is
	ended bool   // the file has its "end"
}

// findBlock looks for "begin" at the start, or on a line of its own after a title.
func findBlock(text string) (block, bool) {
	var offset, number, titles int
	for line := range strings.Lines(text) {
		number++
		content := strings.TrimSpace(uncomment(line))
		if content == "begin" || titles == 0 && opensBlock(content) && strings.HasSuffix(strings.TrimSpace(text), "end") {
			start := offset + strings.Index(line, "begin") + len("begin")
			body := strings.TrimRightFunc(uncommentAll(text[start:]), unicode.IsSpace)
			b := block{title: text[:offset], line: number}
			b.body, b.ended = strings.CutSuffix(body, "end")
			// With no "end", it takes more to show that this is a block which was cut short.
			return b, b.ended || b.numbered() || titles == 0 && strings.TrimSpace(b.body) != ""
		}
		offset += len(line)
		if content != "" {
			titles++
		}
		if titles > maxBlockTitles {
			break
		}
	}
	return block{}, false
}

// opensBlock tells "begin p1 end" from a formula whose first atom is called begin.
func opensBlock(line string) bool {
	if !strings.HasPrefix(line, "begin ") && !strings.HasPrefix(line, "begin(") {
		return false
	}
	next := strings.TrimSpace(line[len("begin"):])
	for _, infix := range [...]string{"&", "|", "->", "<->"} {
		if strings.HasPrefix(next, infix) {
			return false
		}
	}
	return true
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

// lwb reads one numbered formula from each line of a block.
func (r Reader) lwb(start Problem, b block) iter.Seq[Problem] {
	set := b.setName(start.File)
	start.Stated = r.verdictOfSet(set)
	return func(yield func(Problem) bool) {
		p := start
		p.Line = b.line - 1
		for line := range strings.Lines(b.body) {
			p.Line++
			if strings.TrimSpace(line) == "" {
				continue
			}
			if !yield(r.numberedFormula(p, set, line)) {
				return
			}
		}
		if !b.ended {
			yield(p.failed(errors.New(`the file has no "end", so it may be cut short`)))
		}
	}
}

// setName is the name of a set of benchmarks, from the end of its title or else from its file.
func (b block) setName(file string) string {
	words := strings.Fields(b.title)
	if len(words) > 0 && strings.Contains(words[len(words)-1], "_") {
		return strings.TrimSuffix(words[len(words)-1], ".txt")
	}
	return stem(file)
}

// verdictOfSet reads a name such as k_branch_p: the formulas are provable (_p) or not (_n)
// in the logic that it starts with. A theorem is still one in a stronger logic.
func (r Reader) verdictOfSet(set string) semantics.Verdict {
	prefix, _, _ := strings.Cut(set, "_")
	own, err := semantics.ParseLogic(prefix)
	switch {
	case err != nil:
		return semantics.Unknown
	case strings.HasSuffix(set, "_p") && extends(r.Logic, own):
		return semantics.Valid
	case strings.HasSuffix(set, "_n") && own == r.Logic:
		return semantics.Invalid
	default:
		r.remark("the set %s is for %s, and its verdicts do not carry over to %s", set, own, r.Logic)
		return semantics.Unknown
	}
}

// numberedFormula reads a line "12: formula".
func (r Reader) numberedFormula(p Problem, set, line string) Problem {
	number, ok := leadingNumber(line)
	if !ok {
		return p.failed(errors.New("expected a number, a colon and a formula"))
	}
	p.Name = set + "." + number
	label, text, _ := strings.Cut(strings.TrimSuffix(line, "\n"), ":")
	indent := strings.Repeat(" ", len(label)+len(":")) // so that an error has its column in the file
	return r.parse(p, indent+text)
}

// extends reports whether a logic proves all that another does. IPC's frames are those of Grz, but its forcing is not.
func extends(logic, other semantics.Logic) bool {
	if logic == semantics.IPC || other == semantics.IPC {
		return logic == other
	}
	return logic.Implies(other.Conditions())
}
