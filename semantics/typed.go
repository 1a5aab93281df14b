package semantics

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/formula"
)

// This file reads the typed form of a model:
//
//	# a comment
//	root w
//	w -> y, z
//	z: p
//	closure transitive

// A word is a name, or one of "->", ":" and ",".
type word struct {
	text         string
	name, quoted bool
}

func (w word) is(punctuation string) bool { return !w.name && w.text == punctuation }

// cutWords appends the words of one line. A name that has a space, a comma, a
// colon or an arrow, or starts with a quote or #, is written in double quotes.
func cutWords(words []word, line string) ([]word, error) {
	for {
		line = strings.TrimLeftFunc(line, func(r rune) bool { return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) })
		length := arrowLength(line)
		switch {
		case line == "" || line[0] == '#':
			return words, nil
		case length > 0:
			words = append(words, word{text: "->"})
		case line[0] == ',' || line[0] == ':':
			length, words = 1, append(words, word{text: line[:1]})
		case line[0] == '"':
			literal, err := strconv.QuotedPrefix(line)
			if err != nil {
				return nil, errors.New("the quote is never closed")
			}
			text, _ := strconv.Unquote(literal) // QuotedPrefix has checked it
			length, words = len(literal), append(words, word{text, true, true})
		default:
			length = nameLength(line)
			if words = append(words, word{text: line[:length], name: true}); strings.HasSuffix(line[:length], "<") && arrowLength(line[length:]) > 0 {
				return nil, errors.New("an arrow goes one way; write a line for each direction")
			}
		}
		line = line[length:]
	}
}

func arrowLength(text string) int {
	if text == "" || text[0] != '-' && text[0] < utf8.RuneSelf {
		return 0
	}
	for _, arrow := range [...]string{"->", "-->", "→", "⟶", "–>", "—>"} {
		if strings.HasPrefix(text, arrow) {
			return len(arrow)
		}
	}
	return 0
}

func nameLength(text string) int {
	for i, r := range text {
		if r == ',' || r == ':' || unicode.IsSpace(r) || arrowLength(text[i:]) > 0 {
			return i
		}
	}
	return len(text)
}

type typedReader struct {
	*builder
	atoms    map[string]*formula.Formula // by their spelling
	denied   map[placedAtom]int          // the line that says so
	rootName string
	rootLine int
	line     int
}

type placedAtom struct {
	world int
	atom  string
}

func parseTyped(text string) (*Model, error) {
	r := &typedReader{builder: newBuilder(), atoms: map[string]*formula.Formula{}, denied: map[placedAtom]int{}}
	var (
		words []word
		err   error
	)
	for line := range strings.Lines(text) {
		r.line++
		if words, err = cutWords(words[:0], line); err == nil && len(words) > 0 {
			err = r.statement(words)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", r.line, err)
		}
	}
	if r.rootLine > 0 {
		if _, known := r.numbers[r.rootName]; !known && len(r.names) > 0 {
			return nil, fmt.Errorf("line %d: the root %.40q is on no other line; if it stands alone, add the line %.41q", r.rootLine, r.rootName, r.rootName+":")
		}
		r.root = r.world(r.rootName)
	}
	if err := r.contradiction(); err != nil {
		return nil, err
	}
	return r.model()
}

func (r *typedReader) statement(words []word) error {
	key := strings.ToLower(words[0].text)
	if !words[0].quoted && (key == "root" || key == "closure") && !slices.ContainsFunc(words, func(w word) bool { return w.is("->") }) {
		return r.setting(key, slices.DeleteFunc(words[1:], func(w word) bool { return !w.name || w.text == "=" }))
	}
	worlds, rest := r.worldList(words, true)
	if len(worlds) == 0 || len(rest) == 0 || rest[0].name {
		return fmt.Errorf(`expected "root W", "closure transitive", "W -> X, Y" or "W: p, q", found %.40q`, words[0].text)
	}
	for len(rest) > 0 && rest[0].is("->") {
		var targets []int
		if targets, rest = r.worldList(rest[1:], false); len(targets) == 0 {
			return errors.New("expected a world after ->")
		}
		for _, w := range worlds {
			r.edges[w] = append(r.edges[w], targets...)
		}
		if worlds = targets; len(rest) > 0 && !rest[0].is("->") {
			return errors.New(`atoms go on a line of their own, as "W: p"`)
		}
	}
	for i := 1; i < len(rest); i++ {
		if !rest[i].is(",") {
			if err := r.literal(worlds, rest[i]); err != nil {
				return err
			}
		}
	}
	return nil
}

// worldList reads names up to an arrow or a colon. At the start of a line they
// need commas, so that a misspelt key is not read as two worlds.
func (r *typedReader) worldList(words []word, needCommas bool) (worlds []int, rest []word) {
	for i, w := range words {
		switch {
		case w.is(","):
		case !w.name || needCommas && i > 0 && words[i-1].name:
			return worlds, words[i:]
		default:
			worlds = append(worlds, r.world(w.text))
		}
	}
	return worlds, nil
}

func (r *typedReader) setting(key string, values []word) error {
	switch {
	case key == "root" && r.rootLine > 0:
		return fmt.Errorf("line %d has named the root already", r.rootLine)
	case key == "root" && len(values) != 1:
		return errors.New("expected one world after root")
	case key == "root":
		r.rootName, r.rootLine = values[0].text, r.line
		return nil
	case len(values) == 0:
		return errors.New("expected transitive or reflexive after closure")
	}
	for _, value := range values {
		if err := r.close(value.text); err != nil {
			return err
		}
	}
	return nil
}

// literal reads an atom, or its negation, which only says what holds anyway.
func (r *typedReader) literal(worlds []int, w word) error {
	f := r.atoms[w.text]
	if w.quoted {
		f = formula.Atom(w.text)
	} else if f == nil {
		var err error
		if f, err = formula.Parse(w.text); err != nil || f.Op() != formula.OpAtom && (f.Op() != formula.OpNot || f.Left().Op() != formula.OpAtom) {
			return fmt.Errorf("%.40q is not an atom; an atom with an odd name goes in double quotes", w.text)
		}
		r.atoms[w.text] = f
	}
	for _, world := range worlds {
		if f.Op() == formula.OpAtom {
			r.atom(world, f.Name())
		} else {
			r.denied[placedAtom{world, f.Left().Name()}] = r.line
		}
	}
	return nil
}

// contradiction reports the first line that denies an atom which another asserts.
func (r *typedReader) contradiction() (err error) {
	first, firstAt := 0, placedAtom{}
	for atom, worlds := range r.valuation {
		for _, w := range worlds {
			line, denied := r.denied[placedAtom{w, atom}]
			if denied && (first == 0 || line < first || line == first && atom < firstAt.atom) {
				first, firstAt = line, placedAtom{w, atom}
			}
		}
	}
	if first > 0 {
		err = fmt.Errorf("line %d: %.40s is both true and false at %.40s", first, firstAt.atom, r.names[firstAt.world])
	}
	return err
}

// Typed writes the model in the typed form, which [ParseModel] reads back.
func (m *Model) Typed() string {
	quoted := func(name string, plain bool) string {
		if plain {
			return name
		}
		return strconv.Quote(name)
	}
	world := func(w int) string {
		name := m.Name(w)
		odd := strings.ContainsFunc(name, func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_'.", r)
		})
		return quoted(name, name != "" && !odd && !strings.EqualFold(name, "root") && !strings.EqualFold(name, "closure"))
	}
	var b strings.Builder
	if m.root >= 0 {
		fmt.Fprintln(&b, "root", world(m.root))
	}
	for w := range m.Len() { // every world first, so that they keep their order
		b.WriteString(world(w) + ":")
		for i, atom := range m.Atoms(w) {
			b.WriteString([...]string{" ", ", "}[min(i, 1)] + quoted(atom, formula.Atom(atom).String() == atom))
		}
		b.WriteByte('\n')
	}
	for w := range m.Len() {
		separator := world(w) + " -> "
		for x := range m.frame.Edges(w) {
			b.WriteString(separator + world(x))
			separator = ", "
		}
		if separator == ", " {
			b.WriteByte('\n')
		}
	}
	if m.frame.closure != 0 {
		fmt.Fprintln(&b, "closure", m.frame.closure)
	}
	return b.String()
}
