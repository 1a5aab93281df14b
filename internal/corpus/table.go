package corpus

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/loeb-logic/loeb/semantics"
)

// A header is looked for in so many lines, past titles and notes.
const maxTitleLines = 20

type header struct {
	line      int
	separator rune
	names     []string
	rows      string
}

func clean(cell string) string {
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

func cells(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	return reader
}

func findHeader(text string) (h header, ok bool) {
	h.rows = text
	titles := 0
	for line := range strings.Lines(text) {
		h.line, h.rows = h.line+1, h.rows[len(line):]
		if strings.HasPrefix(line, "#") && !strings.ContainsAny(line, "\t,;") {
			continue
		}
		if titles++; titles > maxTitleLines || len(line) > 1<<16 {
			break
		}
		if !strings.Contains(strings.ToLower(line), "formula") {
			continue
		}
		for _, h.separator = range "\t,;|" {
			h.names, _ = cells(line, h.separator).Read() // a line that is no record is no header
			for i, name := range h.names {
				h.names[i] = strings.ToLower(clean(name))
			}
			// One word alone is a header only above something, and | parts cells only if there is more to go on.
			if slices.Contains(h.names, "formula") && (len(h.names) > 1 || strings.TrimSpace(h.rows) != "") &&
				(h.separator != '|' || slices.Contains(h.names, "verdict")) {
				return h, true
			}
		}
	}
	return h, false
}

func (h header) check() error {
	for i, name := range h.names {
		if slices.Contains([]string{"formula", "verdict", "logic", "name"}, name) && slices.Index(h.names, name) != i {
			return fmt.Errorf("two columns are headed %q", name)
		}
	}
	return nil
}

func (r Reader) table(start Problem, h header) iter.Seq[Problem] {
	return func(yield func(Problem) bool) {
		if start.Line, start.Err = h.line, h.check(); start.Err != nil {
			yield(start)
			return
		}
		if !slices.Contains(h.names, "verdict") && len(h.names) > 1 {
			r.note(`%s has no column headed "verdict", so no stated verdict is checked`, start.File)
		}
		for reader := cells(h.rows, h.separator); ; {
			row, err := reader.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			p := start
			if p.Err = err; err == nil {
				line, _ := reader.FieldPos(0)
				if p.Line += line; h.skips(row) {
					continue
				}
				p = r.row(p, h, row)
			}
			if !yield(p) {
				return
			}
		}
	}
}

// skips reports whether a row is blank, a comment, or the header again.
func (h header) skips(row []string) bool {
	column := slices.Index(h.names, "formula")
	if column < len(row) && strings.EqualFold(clean(row[column]), "formula") {
		return true
	}
	comment := strings.HasPrefix(row[0], "#") && (column == 0 || len(row) < len(h.names) || strings.HasPrefix(row[0], "# "))
	return comment || clean(strings.Join(row, "")) == ""
}

func (r Reader) row(p Problem, h header, row []string) Problem {
	cell := func(name string) string {
		if column := slices.Index(h.names, name); column >= 0 && column < len(row) {
			return strings.TrimPrefix(clean(row[column]), "'") // a spreadsheet's mark for text
		}
		return ""
	}
	p.Name = cell("name")
	switch {
	case len(h.names) == 1 && len(row) > 1:
		row = []string{strings.Join(row, string(h.separator))}
	case len(row) > len(h.names) && clean(strings.Join(row[len(h.names):], "")) != "":
		p.Err = fmt.Errorf("the row has %d cells and the header %d; a cell with %q in it needs double quotes", len(row), len(h.names), h.separator)
		return p
	}
	if name := cell("logic"); name != "" {
		if p.Logic, p.Err = semantics.ParseLogic(name); p.Err != nil {
			return p
		}
	}
	if p.Stated, p.Err = statedVerdict(cell("verdict")); p.Err != nil {
		return p
	}
	return r.parse(p, cell("formula"))
}

func statedVerdict(cell string) (semantics.Verdict, error) {
	switch strings.NewReplacer("-", "", "_", "", " ", "", "‐", "", "–", "", ".", "").Replace(strings.ToLower(norm.NFKC.String(cell))) {
	case "valid", "theorem", "provable", "yes", "y", "true", "1", "⊢":
		return semantics.Valid, nil
	case "invalid", "notvalid", "nontheorem", "nottheorem", "notatheorem", "unprovable", "notprovable", "nonprovable",
		"countersatisfiable", "no", "n", "false", "0", "⊬":
		return semantics.Invalid, nil
	case "", "unknown", "unsolved", "open", "?", "n/a", "na", "#n/a", "null":
		return semantics.Unknown, nil
	case "sat", "unsat", "satisfiable", "unsatisfiable":
		return 0, fmt.Errorf("the verdict %q is about satisfiability; negate the formula, and write invalid for satisfiable", cell)
	}
	return 0, fmt.Errorf("the verdict %.40q is not known; write valid or invalid", cell)
}
