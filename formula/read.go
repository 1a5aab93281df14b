package formula

import (
	"fmt"

	"github.com/loeb-logic/loeb/internal/logicname"
	"github.com/loeb-logic/loeb/internal/pasted"
)

// The limits keep hostile or mistaken input from taking the stack or the memory.
const (
	MaxLength = 64 << 20 // bytes in the text of a formula
	MaxDepth  = 100_000  // connectives, or brackets, inside one another; a run of & or of | counts once
)

// Parse reads a formula in any notation: ASCII, Unicode, LaTeX, HOL Light, Lean or LWB,
// with whatever came along when it was copied from a page or a proof assistant.
// "A, B |- C" is read as "A & B -> C". The error is a [*SyntaxError].
func Parse(text string) (*Formula, error) { return Parser{}.Parse(text) }

// MustParse is [Parse] for a text that is known to be right. It panics otherwise.
func MustParse(text string) *Formula {
	f, err := Parse(text)
	if err != nil {
		panic(fmt.Sprintf("formula: MustParse(%q): %v", text, err))
	}
	return f
}

// A Parser holds the options of parsing. The zero value is what [Parse] uses.
type Parser struct {
	// Logic is the only one that the text may name, GL if empty. In IPC a modal operator is an error.
	Logic string
	// Note, if set, is told once of each thing that has another reading too.
	Note func(string)
	// Agent reads the definition of a modal agent. Its atoms are them(me) and them(NAME), under those
	// names. [k]A is □(¬□ᵏ⊥ → A), provability in PA with k steps of consistency, and <k> is its dual.
	Agent bool
}

// Parse reads one formula.
func (o Parser) Parse(text string) (f *Formula, err error) {
	err = o.run(text, func(p *parser) { f = p.question() })
	return f, err
}

// ParseList reads formulas parted by commas. A blank text is the empty list.
func (o Parser) ParseList(text string) (list []*Formula, err error) {
	err = o.run(text, func(p *parser) {
		p.advance()
		if p.token.kind != kindEnd {
			found := p.list()
			p.end()
			list = formulasOf(found)
		}
	})
	return list, err
}

// run reads the text as it stands and, if that fails, with less and less of what may
// have been pasted with it. If all fail, the error is from the one that got furthest.
func (o Parser) run(typed string, read func(*parser)) error {
	if len(typed) > MaxLength {
		return newSyntaxError(typed, 0, fmt.Sprintf("the formula is longer than %d MiB", MaxLength>>20), "")
	}
	var best *SyntaxError
	furthest := 0
	for reading := range pasted.Readings(typed, isConnective) {
		p := o.newParser(typed, reading)
		err := p.try(read)
		if err == nil {
			p.tell()
			return nil
		}
		if err.final {
			return err
		}
		if reached := reading.Origin(p.pos); reached >= furthest || p.rest() == "" {
			best = err
			furthest = reached
		}
	}
	return best
}

// A source is one reading of what was typed.
type source struct {
	typed   string
	reading pasted.Text
	seen    *habits // once they are needed
}

func (o Parser) newParser(typed string, reading pasted.Text) *parser {
	return &parser{
		Parser: o,
		lexer:  lexer{source: &source{typed: typed, reading: reading}, text: reading.Body, agent: o.Agent},
		atoms:  map[string]*Formula{},
		shared: map[shape]*Formula{},

		intuitionistic: o.Logic != "" && logicname.IsIntuitionistic(o.Logic),
	}
}

// try calls read, and turns the panic of a syntax error into its result.
func (p *parser) try(read func(*parser)) (err *SyntaxError) {
	defer func() {
		if r := recover(); r != nil {
			syntax, ok := r.(*SyntaxError)
			if !ok {
				panic(r)
			}
			err = syntax
		}
	}()
	if refusal := p.reading.Refusal; refusal != nil {
		p.refuse(refusal.Offset, refusal.Message, refusal.Hint)
	}
	if p.reading.Logic != "" {
		p.requireLogic(p.reading.Logic, p.reading.LogicAt, "")
	}
	read(p)
	return nil
}
