package cli

import (
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/semantics"
)

// What is printed for a person stays near a screen or two. A .txt file has it all.
const (
	screenRows    = 64
	screenSymbols = 400 // of a formula that is echoed
	cellSymbols   = 60  // of one in a table
	screenNames   = 24  // in one list
)

// A printer writes text for a person. Errors stay in the buffer under it.
type printer struct {
	io.Writer
	answer.Style
	colour bool
	whole  bool // nothing is left out
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func (a *app) screenPrinter(w io.Writer) *printer {
	return &printer{
		Writer: w,
		Style:  answer.Style{ASCII: a.ascii, FormulaSymbols: screenSymbols, BriefSymbols: cellSymbols, Names: screenNames, Members: math.MaxInt},
		colour: os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && isTerminal(a.out.Writer),
	}
}

func (a *app) filePrinter(w io.Writer) *printer {
	p := a.screenPrinter(w)
	p.colour = false
	p.leaveNothingOut()
	return p
}

func (p *printer) leaveNothingOut() {
	p.whole = true
	p.FormulaSymbols = formula.MaxLength
	p.BriefSymbols = screenSymbols
	p.Names = math.MaxInt
}

// printable keeps a user's text from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return '?'
		}
		return r
	}, text)
}

// line prints one line. Only its format is respelt in ASCII.
func (p *printer) line(format string, arguments ...any) {
	fmt.Fprintln(p.Writer, strings.TrimRight(p.Sprintf(format, arguments...), " "))
}

// paragraph prints sentences after an empty line, one to a line.
func (p *printer) paragraph(sentences []string) {
	p.line("\n%s", strings.Join(sentences, "\n"))
}

// limit is how many of so many things are shown.
func (p *printer) limit(count, most int) int {
	if p.whole {
		return count
	}
	return min(count, most)
}

// more says how many things were left out, if any.
func (p *printer) more(count int, noun string) {
	if count > 0 {
		p.line("  … and %s; -o FILE.txt writes them all", plural.Of(count, "more "+noun))
	}
}

// The terminal's codes for colours.
const (
	boldRed    = "\x1b[1;31m"
	boldGreen  = "\x1b[1;32m"
	boldYellow = "\x1b[1;33m"
	plainText  = "\x1b[0m"
)

// verdict prints the answer, which always comes first.
func (p *printer) verdict(q answer.Question, v semantics.Verdict, stopped error) {
	sign, colour := ", unknown:", boldYellow
	switch v {
	case semantics.Valid:
		sign, colour = " ⊢", boldGreen
	case semantics.Invalid:
		sign, colour = " ⊬", boldRed
	}
	head := q.Given(p.Style) + p.Symbols(sign)
	if p.colour {
		head = colour + head + plainText
	}
	p.line("%s %s", head, p.Formula(q.Formula))
	p.premises(q)
	if v == semantics.Unknown && stopped != nil {
		p.line("No answer: %s.", stopped)
	}
	for _, sentence := range q.Translation(p.Style) {
		p.line("%s", sentence)
	}
}

// premises prints the global premises, if there are any.
func (p *printer) premises(q answer.Question) {
	if q.Global != nil {
		p.line("%s", q.Premises(p.Style))
	}
}

// grid prints rows in aligned columns.
func (p *printer) grid(rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], textwidth.Columns(cell))
		}
	}
	for _, row := range rows {
		var text strings.Builder
		for i, cell := range row {
			text.WriteString("  " + textwidth.Pad(cell, widths[i]))
		}
		p.line("%s", text.String())
	}
}

// An indent is the lines of a tree that stand before one of its nodes.
type indent struct {
	node  string // on the node's own row
	below string // on the rows of all that is under it
}

// branch is the indent of child i of so many.
func (in indent) branch(i, children int) indent {
	if i+1 < children {
		return indent{node: in.below + "├ ", below: in.below + "│ "}
	}
	return indent{node: in.below + "└ ", below: in.below + "  "}
}
