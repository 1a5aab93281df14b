package modelfile

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/logics"
)

// This file reads the term that HOL Light's GL_TAC, or HOLMS, gives as a countermodel:
// a conjunction of the facts on an open branch. The edges and atoms that it asserts
// make the model, and every conjunct becomes a claim about that model.

// A Claim is something that a file says of its model, and that may be false.
type Claim struct {
	Line   int
	Text   string
	Denied bool // the file says the opposite
	Kind   ClaimKind

	World     int
	Formula   *formula.Formula
	Successor int
	Logic     string
}

// A ClaimKind says which fields of a [Claim] count.
type ClaimKind uint8

// The kinds of claim.
const (
	Forces  ClaimKind = iota // World forces Formula
	Sees                     // World sees Successor
	FrameOf                  // the frame is one of Logic's
)

// frameClasses gives the logic of each class of frames in HOLMS.
const frameClasses = `K FINITE_FRAME FRAME
	KD SERF
	T RF
	K4 TF
	S4 RTF
	B RSF
	S5 REF
	GL ITF
	Grz RATF`

// assumes reports whether a logic has a condition, so that its procedure need not list the edges that follow from it.
func assumes(logic string, c logics.Condition) bool {
	for _, row := range logics.All() {
		if row.Name == logic {
			return row.Frames.Includes(c)
		}
	}
	return false
}

// factPattern matches "w IN W", "W,R IN RF", "R w y", "holds (W,R) V A w" and "V p w".
const factPattern = `^(?:(?P<member>[\w']+) IN W` +
	`|\(?W, ?R\)? IN (?P<class>\w+)` +
	`|R (?P<from>[\w']+) (?P<to>[\w']+)` +
	`|(?:holds ?\(W, ?R\) V (?P<formula>.+)|V (?P<atom>".*"|[\w']+)) (?P<at>[\w']+))$`

// atomPattern matches a string, or Atom before a variable.
const atomPattern = `"(?:[^"\\]|\\.)*"|\bAtom [\w']+`

type termReader struct {
	*Description
	facts, atoms *regexp.Regexp
	logic        string
}

func readTerm(text, logic string) (*Description, error) {
	r := &termReader{
		Description: newDescription(),
		facts:       regexp.MustCompile(factPattern),
		atoms:       regexp.MustCompile(atomPattern),
		logic:       logic,
	}
	r.spelling.byProgram = true
	t, err := r.findTerm(text)
	if err != nil {
		return nil, err
	}
	if regexp.MustCompile(`[ (]w(?:$|[\s)/])|\bw IN W`).MatchString(t.text) {
		r.Root = r.world("w") // the procedures start from a world of that name
	}
	line := t.line
	for conjunct := range strings.SplitSeq(t.text, `/\`) {
		indent := len(conjunct) - len(strings.TrimLeft(conjunct, " \t\r\n"))
		claim := Claim{Line: line + strings.Count(conjunct[:indent], "\n"), Text: strings.Join(strings.Fields(conjunct), " ")}
		if err := r.readClaim(&claim); err != nil {
			return nil, atLine(claim.Line, err)
		}
		r.Claims = append(r.Claims, claim)
		line += strings.Count(conjunct, "\n")
	}
	r.Closure = Closure{Transitive: assumes(r.logic, logics.Transitive), Reflexive: assumes(r.logic, logics.Reflexive)}
	if assumes(r.logic, logics.Symmetric) {
		r.mirrorEdges()
	}
	if r.logic == logic && logic != "GL" && strings.Contains(text, "the_gl_countermodel") {
		r.note("the term is read in %s, though it comes from the procedure for GL; for that reading choose the logic GL", logic)
	}
	return r.Description, nil
}

// stripNegations takes the negations and the outer brackets off a conjunct.
func stripNegations(text string) (bare string, denied bool) {
	for {
		switch {
		case strings.HasPrefix(text, "~"):
			denied = !denied
			text = strings.TrimSpace(text[1:])
		case strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")"):
			text = strings.TrimSpace(text[1 : len(text)-1])
		default:
			return text, denied
		}
	}
}

// readClaim fills in a claim from its text, and adds the worlds that it names.
// An edge or an atom that is asserted goes into the model.
func (r *termReader) readClaim(c *Claim) error {
	var text string
	text, c.Denied = stripNegations(c.Text)
	match := r.facts.FindStringSubmatch(text)
	part := func(name string) string { return match[r.facts.SubexpIndex(name)] }
	switch {
	case text == "T":
		c.Formula = formula.True()
	case text == "F":
		c.Formula = formula.False()
	case match == nil:
		return fmt.Errorf(`expected "w IN W", "R w y", "holds (W,R) V A w" or "V p w", found %.60q`, text)
	case part("member") != "":
		c.World = r.world(part("member"))
		c.Formula = formula.True()
	case part("class") != "":
		return r.readClass(c, part("class"))
	case part("from") != "":
		c.Kind = Sees
		c.World = r.world(part("from"))
		c.Successor = r.world(part("to"))
		if !c.Denied {
			r.edge(c.World, c.Successor)
		}
	default:
		f, err := r.termFormula(part("formula"), part("atom"))
		if err != nil {
			return err
		}
		c.World = r.world(part("at"))
		c.Formula = f
		if !c.Denied && f.Op() == formula.OpAtom {
			r.atom(c.World, f.Name())
		}
	}
	return nil
}

// readClass reads "W,R IN RF". It tells which procedure gave the term, and so overrules the logic in use.
func (r *termReader) readClass(c *Claim, class string) error {
	logic, known := lookUp(frameClasses, class)
	if !known {
		return fmt.Errorf("the class of frames %.40s is not known", class)
	}
	c.Kind = FrameOf
	c.Logic = logic
	if !c.Denied {
		r.logic = logic
	}
	return nil
}

// termFormula reads the formula after holds, or else the atom's name after V.
// HOL Light's variables stand for atoms of their own name.
func (r *termReader) termFormula(held, valued string) (*formula.Formula, error) {
	if valued != "" {
		held = "Atom " + valued
	}
	f, err := formula.Parse(r.atoms.ReplaceAllStringFunc(held, respellAtom))
	if syntax, ok := errors.AsType[*formula.SyntaxError](err); ok {
		return nil, fmt.Errorf("in %.60q: %s", held, syntax.Message)
	}
	return f, err
}

// respellAtom rewrites a match of atomPattern for the parser of formulas.
func respellAtom(match string) string {
	if variable, ok := strings.CutPrefix(match, "Atom "); ok {
		return "Atom " + strconv.Quote(variable)
	}
	return decodeBytes(match)
}

// decodeBytes replaces each of OCaml's escapes \ddd, which are decimal, by its byte.
// Other escapes are the same in Go, and stay.
func decodeBytes(literal string) string {
	var b strings.Builder
	for {
		before, escape, found := strings.Cut(literal, `\`)
		b.WriteString(before)
		if !found {
			return b.String()
		}
		code, err := strconv.ParseUint(escape[:min(3, len(escape))], 10, 8)
		if err == nil {
			fmt.Fprintf(&b, `\x%02x`, code)
			literal = escape[3:]
		} else {
			b.WriteString(`\` + escape[:1])
			literal = escape[1:]
		}
	}
}
