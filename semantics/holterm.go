package semantics

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/loeb-logic/loeb/formula"
)

// This file reads the term that HOL Light's GL_TAC leaves in
// the_gl_countermodel: a conjunction of the facts on its open branch.

// A FalseClaim is a conjunct of HOL Light's term that is false in the model
// that the term describes.
type FalseClaim struct {
	Line     int
	Conjunct string
}

func (e *FalseClaim) Error() string {
	return fmt.Sprintf("line %d: the claim %.200s is false in the model", e.Line, e.Conjunct)
}

// isTerm looks at the first lines, outside quotes and comments. A line that starts
// with # and has a backquote is HOL Light's prompt.
func isTerm(text string) bool {
	const reach = 4096
	for line := range strings.Lines(text[:min(len(text), reach)]) {
		if line, _, _ = strings.Cut(line, `"`); !strings.Contains(line, "`") {
			line, _, _ = strings.Cut(line, "#")
		}
		if strings.Contains(line, ` /\`) || strings.Contains(line, "holds (W,") || strings.Contains(line, "w IN W") {
			return true
		}
	}
	return false
}

type termClaim struct {
	FalseClaim
	holds func(*Model, *Truth) bool
}

type termReader struct {
	*builder
	shape  *regexp.Regexp
	table  formula.Table
	claims []termClaim
}

func parseTerm(text string) (*Model, error) {
	const world = `([\w']+)`
	r := &termReader{builder: newBuilder(), shape: regexp.MustCompile(
		`^(?:` + world + ` IN W|R ` + world + ` ` + world + `|(?:holds \(W, ?R\) V (.+)|V (".*"|[\w']+)) ` + world + `)$`)}
	r.root, r.closure = r.world("w"), Transitive // GL_TAC assumes that R is transitive, and leaves that out
	line := 1
	if before, after, quoted := strings.Cut(text, "`"); quoted {
		line += strings.Count(before, "\n")
		text, _, _ = strings.Cut(after, "`")
	}
	for conjunct := range strings.SplitSeq(text, `/\`) {
		at := line + strings.Count(conjunct[:len(conjunct)-len(strings.TrimLeft(conjunct, " \t\r\n"))], "\n")
		if err := r.conjunct(FalseClaim{at, strings.Join(strings.Fields(conjunct), " ")}); err != nil {
			return nil, fmt.Errorf("line %d: %w", at, err)
		}
		line += strings.Count(conjunct, "\n")
	}
	m, err := r.model()
	if err != nil {
		return nil, err
	}
	truth, _ := m.Evaluate(context.Background(), &r.table) // only the context can make it fail
	for _, claim := range r.claims {
		if !claim.holds(m, truth) {
			return m, &claim.FalseClaim
		}
	}
	return m, nil
}

func (r *termReader) conjunct(source FalseClaim) error {
	text, value := source.Conjunct, true
	for {
		if rest, negated := strings.CutPrefix(text, "~"); negated {
			text, value = strings.TrimSpace(rest), !value
		} else if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
			text = strings.TrimSpace(text[1 : len(text)-1])
		} else {
			break
		}
	}
	claim := func(holds func(*Model, *Truth) bool) {
		r.claims = append(r.claims, termClaim{source, func(m *Model, t *Truth) bool { return holds(m, t) == value }})
	}
	switch part := r.shape.FindStringSubmatch(text); {
	case text == "T" || text == "F":
		claim(func(*Model, *Truth) bool { return text == "T" })
	case part == nil:
		return fmt.Errorf(`expected "w IN W", "R w y", "holds (W,R) V A w" or "V p w", found %.60q`, text)
	case part[1] != "":
		r.world(part[1])
		claim(func(*Model, *Truth) bool { return true })
	case part[2] != "":
		w, x := r.world(part[2]), r.world(part[3])
		if value {
			r.edge(w, x)
		}
		claim(func(m *Model, _ *Truth) bool { return m.frame.Sees(w, x) })
	default:
		f, err := termFormula(part[4], part[5])
		if err != nil {
			return err
		}
		w, id := r.world(part[6]), r.table.Add(f)
		if value && f.Op() == formula.OpAtom {
			r.atom(w, f.Name())
		}
		claim(func(_ *Model, t *Truth) bool { return t.Forces(w, id) })
	}
	return nil
}

// termFormula reads the formula after holds, or else the atom's name after V.
// HOL Light's variables stand for atoms of their own name.
func termFormula(held, valued string) (*formula.Formula, error) {
	if strings.HasPrefix(valued, `"`) {
		held = "Atom " + valued
	} else if valued != "" {
		return formula.Atom(valued), nil
	}
	f, err := formula.Parse(held)
	if syntax, ok := errors.AsType[*formula.SyntaxError](err); ok {
		return nil, fmt.Errorf("in %.60q: %s", held, syntax.Message)
	}
	return f, err
}
