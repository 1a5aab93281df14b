package exercise

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// This file cuts the text of a set into fields. A field is a key, a colon and a value, and the
// lines below that are indented further than the key. A line that starts with # is a comment.

type field struct {
	key, value string
	line       int
}

// A LineError is a fault at one line of a set.
type LineError struct {
	Line  int
	Cause error
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Cause) }

func (e *LineError) Unwrap() error { return e.Cause }

func errorAt(line int, format string, arguments ...any) error {
	return &LineError{Line: line, Cause: fmt.Errorf(format, arguments...)}
}

// allKeys are those of the head of a set, and of an exercise.
func allKeys() []string {
	return strings.Fields("version title exercise name logic formula global model other worlds list box points text hint")
}

func cutFields(text string) (fields []field, faults []error) {
	// An exercise may be numbered, as in "Exercise 3: truth".
	keyed := regexp.MustCompile(`^(?i)(?:(exercise)[ \d.]*|([a-z]+) *):(.*)$`)
	indent := 0 // of the last key
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "").Replace(text), "\n")
	for i, line := range lines {
		content := strings.TrimSpace(line)
		depth := len(line) - len(strings.TrimLeft(line, " \t"))
		last := len(fields) - 1
		match := keyed.FindStringSubmatch(content)
		// The fields of an exercise may be indented below it, as it has no lines of its own.
		continues := last >= 0 && (content == "" || depth > indent && fields[last].key != "exercise")
		switch {
		case continues:
			fields[last].value += "\n" + content
		case content == "":
		case strings.HasPrefix(content, "#"):
			if last >= 0 {
				fields[last].value += "\n" // so that the lines of a value keep their numbers
			}
		case match == nil:
			faults = append(faults, errorAt(i+1, `expected a key and a colon, such as "formula:", found %.40q; `+
				"indent a line that goes on from the one above", content))
		default:
			key := strings.ToLower(match[1] + match[2])
			if !slices.Contains(allKeys(), key) {
				faults = append(faults, errorAt(i+1, "there is no key %.20q; the keys are %s. Indent the lines of a model",
					key, strings.Join(allKeys(), ", ")))
				continue
			}
			fields = append(fields, field{key: key, value: match[3], line: i + 1})
			indent = depth
		}
	}
	return fields, faults
}

// text is the value as prose: a line break is a space, and an empty line parts paragraphs.
func (f field) text() string {
	var paragraphs []string
	for paragraph := range strings.SplitSeq(f.value, "\n\n") {
		if words := strings.Fields(paragraph); len(words) > 0 {
			paragraphs = append(paragraphs, strings.Join(words, " "))
		}
	}
	return strings.Join(paragraphs, "\n\n")
}

// placed is the value below as many empty lines as stand above it, so that a reader's errors name the lines of the set.
func (f field) placed() string { return strings.Repeat("\n", f.line-1) + f.value }
