package modelfile

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/internal/textwidth"
)

// This file reads a model as loeb prints it, with or without the output round it:
//
//	Smallest countermodel (3 worlds), false at w₀:
//	  w₀  ¬q; sees w₁, w₂
//	  w₁  sees no world
//	  w₂  p
//	  The relation is the transitive closure of these edges.
//
// Every world has a row, so a missing one shows that the text was cut short.

const (
	headingPattern = `(?m)\((?P<size>[\d,]+) worlds?\), false at (?P<root>.+):[ \t\r]*$` +
		`|^[ \t]*The (?:quotient|unravelling)\b.*? has (?P<size>[\d,]+) worlds?.*$`
	verdictPattern = `(?m)^(?:GL|Grz|IPC|S4|S5|T|B|KD?B?4?5?)(?:, Γ|, Gamma)?(?: ⊢| ⊬| \|-| \|/-|, unknown:) `
	rowPattern     = `(?m)^[^#\n]*[ \t]sees[ \t]\S|\A\s*w(?:[₀-₉]+|0) +[¬~]?\pL[^:=\n]*\s*\z`
	cutPattern     = `(?:^|\s)and [\d,]+ more\b|…|\.\.\.(?:$|[,;])`

	closurePrefix = "The relation is the "
	closureSuffix = " closure of these edges"
)

// plainOutput undoes what a terminal or a web page does to our output.
func plainOutput(text string) string {
	if strings.Contains(text, "\x1b") {
		text = regexp.MustCompile(`\x1b\[[\d;]*m`).ReplaceAllString(text, "")
	}
	return strings.ReplaceAll(text, "\u00a0", " ")
}

func isPrinted(text string) bool {
	text = plainOutput(text)
	if strings.Contains(text, closureSuffix) {
		return true
	}
	hasWords := strings.Contains(text, "sees") || strings.Contains(text, " world")
	const shortOutput = 4096 // bytes; a longer one has those words
	return (hasWords || len(text) < shortOutput) && regexp.MustCompile(headingPattern+"|"+verdictPattern+"|"+rowPattern).MatchString(text)
}

// A heading is what stands above the rows.
type heading struct {
	end  int // the offset of the end of its line
	size int // 0 if there is no heading
	root string
}

type printedRow struct {
	line       int
	successors []string
	onlyName   bool // as we print a row only under a reflexive closure
}

type printedReader struct {
	*Description
	cut  *regexp.Regexp
	rows []printedRow // of each world
}

func readPrinted(text string) (*Description, error) {
	text = plainOutput(text)
	h, err := findHeading(text)
	if err != nil {
		return nil, err
	}
	r := &printedReader{Description: newDescription(), cut: regexp.MustCompile(cutPattern)}
	r.spelling.byProgram = true
	headingLine := 1 + strings.Count(text[:h.end], "\n")
	if err := r.readRows(text[h.end:], headingLine, h.size); err != nil {
		return nil, err
	}
	if len(r.rows) < h.size {
		return nil, errorAt(headingLine, "the model was cut short: it has %d worlds, and rows for %d", h.size, len(r.rows))
	}
	if err := r.addEdges(); err != nil {
		return nil, err
	}
	if h.root != "" {
		root, known := r.numbers[storedName(h.root)]
		if !known {
			return nil, errorAt(headingLine, "the root %.40s has no row", h.root)
		}
		r.Root = root
	}
	return r.Description, nil
}

func findHeading(text string) (heading, error) {
	pattern := regexp.MustCompile(headingPattern)
	found := pattern.FindAllStringSubmatchIndex(text, 2)
	switch {
	case len(found) > 1:
		return heading{}, errorAt(1+strings.Count(text[:found[1][0]], "\n"), "a second model starts here; keep one")
	case len(found) == 1:
		part := func(template string) string { return string(pattern.ExpandString(nil, template, text, found[0])) }
		size, err := strconv.Atoi(strings.ReplaceAll(part("$size"), ",", ""))
		if err != nil {
			return heading{}, fmt.Errorf("%.40s is no number of worlds", part("$size"))
		}
		return heading{end: found[0][1], size: size, root: part("$root")}, nil
	case regexp.MustCompile(verdictPattern).MatchString(text):
		return heading{}, errors.New("this output lists no countermodel; loeb prove --countermodel gives one, and --json any other model")
	default:
		return heading{}, nil
	}
}

// readRows reads so many rows, or all if size is 0, and the line about the closure.
func (r *printedReader) readRows(text string, firstLine, size int) error {
	number := firstLine - 1
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimFunc(line, isBlank)
		var err error
		switch {
		case line == "" || line[0] == '#' && size == 0:
		case strings.HasPrefix(line, closurePrefix), strings.Contains(maskQuotes(line), closureSuffix):
			err = r.readClosure(line)
		case isAfterword(line), size > 0 && len(r.rows) == size && !strings.Contains(line, "  sees "):
			return nil
		default:
			err = r.readRow(line, number)
		}
		if err != nil {
			return atLine(number, err)
		}
	}
	return nil
}

// isAfterword reports whether a line starts what a command prints below a model.
func isAfterword(line string) bool {
	return strings.HasPrefix(line, "All engines") || strings.HasPrefix(line, "There are n") || strings.HasPrefix(line, "Old and new")
}

func (r *printedReader) readClosure(line string) error {
	sentence := strings.Join(strings.Fields(line), " ")
	conditions, _, _ := strings.Cut(strings.TrimPrefix(sentence, closurePrefix), closureSuffix)
	for condition := range strings.SplitSeq(strings.ReplaceAll(conditions, " and ", ","), ",") {
		if err := r.Closure.add(condition); err != nil {
			return err
		}
	}
	return nil
}

func (r *printedReader) readRow(line string, number int) error {
	unquoted := maskQuotes(line)
	if r.cut.MatchString(unquoted) {
		return errors.New("the model was cut short here; -o FILE.txt or --json gives all of it")
	}
	if strings.Count(unquoted, `"`)%2 != 0 {
		return errors.New("the quote is never closed")
	}
	nameEnd := strings.IndexFunc(unquoted+" ", isBlank)
	if r.world(storedName(line[:nameEnd])) != len(r.rows) {
		return fmt.Errorf("%.40s has a row already", line[:nameEnd])
	}
	row := printedRow{line: number, onlyName: nameEnd == len(line)}
	atoms := strings.TrimFunc(line[nameEnd:], isBlank)
	if start := strings.Index("; "+maskQuotes(atoms), "; sees "); start >= 0 {
		seen := atoms[start+len("sees "):]
		atoms = atoms[:max(0, start-len("; "))]
		if seen != "no world" {
			row.successors = splitList(seen)
		}
	}
	for _, text := range splitList(atoms) {
		f, err := r.literal(text)
		if err != nil {
			return err
		}
		r.assert(len(r.rows), f, number)
	}
	r.rows = append(r.rows, row)
	return nil
}

func (r *printedReader) addEdges() error {
	for w, row := range r.rows {
		if row.onlyName && !r.Closure.Reflexive {
			r.note(`line %d is read as a world; add "sees no world", or if it is a remark, remove it`, row.line)
		}
		for _, name := range row.successors {
			x, known := r.numbers[storedName(name)]
			if !known {
				return errorAt(row.line, "%.40s has no row, so the model was cut short", name)
			}
			r.edge(w, x)
		}
	}
	return nil
}

// storedName undoes what printing does to a name: quotes, and the subscript of w₁.
func storedName(printed string) string {
	if name, err := strconv.Unquote(printed); err == nil && printed[0] == '"' {
		return name
	}
	plain := strings.Map(textwidth.PlainDigit, printed)
	if len(plain) > 1 && (plain[0] == 'w' || plain[0] == 'l') && isNumber(plain[1:]) {
		return plain
	}
	return printed
}

// splitList parts a text at the commas that are outside quotes.
func splitList(text string) (items []string) {
	if text == "" {
		return nil
	}
	start := 0
	for masked := range strings.SplitSeq(maskQuotes(text), ",") {
		items = append(items, strings.TrimSpace(text[start:start+len(masked)]))
		start += len(masked) + len(",")
	}
	return items
}

// maskQuotes puts an x for each byte between double quotes, so that a search passes over them.
func maskQuotes(text string) string {
	if !strings.Contains(text, `"`) {
		return text
	}
	masked := []byte(text)
	var inside, escaped bool
	for i, b := range masked {
		if b == '"' && !escaped {
			inside = !inside
		} else if inside {
			masked[i] = 'x'
		}
		escaped = inside && b == '\\' && !escaped
	}
	return string(masked)
}
