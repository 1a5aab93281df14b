package exercise

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
)

// Version is that of the formats of sets and of hand-ins.
const Version = 1

// A Set is a problem set. Its exercises are prepared.
type Set struct {
	Title, Text string
	Exercises   []*Exercise
}

// Points is the most that can be scored.
func (s *Set) Points() (total int) {
	for _, e := range s.Exercises {
		total += e.Points
	}
	return total
}

// String writes the set as [Read] takes it.
func (s *Set) String() string {
	var b strings.Builder
	writeField(&b, "version", fmt.Sprint(Version))
	writeField(&b, "title", s.Title)
	writeField(&b, "text", s.Text)
	for _, e := range s.Exercises {
		b.WriteString("\n")
		e.write(&b)
	}
	return b.String()
}

func (e *Exercise) write(b *strings.Builder) {
	writeField(b, "exercise", string(e.Kind))
	writeField(b, "name", e.Name)
	if e.HasLogic() {
		writeField(b, "logic", e.Logic.String())
	}
	if e.Formula != nil {
		writeField(b, "formula", e.Formula.String())
	}
	writeField(b, "global", joinFormulas(posed.Premises(e.Global)))
	if e.Model != nil {
		writeField(b, "model", e.Model.Typed())
	}
	if e.Other != nil {
		writeField(b, "other", e.Other.Typed())
	}
	if e.Worlds > 0 {
		writeField(b, "worlds", fmt.Sprint(e.Worlds))
	}
	for _, list := range e.Lists {
		writeField(b, "list", joinFormulas(list))
	}
	if e.Box != nil {
		writeField(b, "box", e.Box.String())
	}
	writeField(b, "points", fmt.Sprint(e.Points))
	writeField(b, "text", e.Text)
	for _, hint := range e.Hints {
		writeField(b, "hint", hint)
	}
}

func joinFormulas(list []*formula.Formula) string {
	texts := make([]string, len(list))
	for i, f := range list {
		texts[i] = f.String()
	}
	return strings.Join(texts, ", ")
}

// writeField leaves out an empty value, and indents one of several lines below its key.
func writeField(b *strings.Builder, key, value string) {
	value = strings.TrimSpace(value)
	switch {
	case value == "":
	case strings.Contains(value, "\n"):
		fmt.Fprintf(b, "%s:\n  %s\n", key, strings.ReplaceAll(value, "\n", "\n  "))
	default:
		fmt.Fprintf(b, "%s: %s\n", key, value)
	}
}
