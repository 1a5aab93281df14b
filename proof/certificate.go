package proof

import (
	"math"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
)

// The rules of a certificate. Each assumes some literals, and must then reach a
// contradiction by unit propagation on its hints.
const (
	// Propagation assumes that the clause is false.
	Propagation Rule = "rup"
	// BoxStep needs a first literal □A. Where the clause is false, some successor
	// has ¬A and all that the logic carries over, which is what it assumes:
	// B for each true □B, and also □B under transitivity; under symmetry ¬□D
	// for each false D. On Euclidean frames it has ¬□C for each false □C or □□C,
	// and □□B for each true □□B.
	BoxStep Rule = "box"
	// LobStep is BoxStep at a last such successor, which also has □A. GL only.
	LobStep Rule = "lob"
	// SerialStep is BoxStep with no □A, at any successor. Serial logics only.
	SerialStep Rule = "serial"
	// CountStep assumes that the clause is false, and propagates nothing. Its hints are earlier clauses. Less their
	// false literals, they say that some pigeons have a hole each, that no hole has two, and so that there are too many.
	CountStep Rule = "count"
	// PremiseRule states a global premise, in a certificate or in a Hilbert proof.
	PremiseRule Rule = "global"
)

// A Certificate proves a formula by a list of clauses, each true at every world
// of every model of the logic. The last says that the formula is true.
type Certificate struct {
	Clauses []Clause
}

// A Clause is a disjunction, with the reason why it holds.
type Clause struct {
	// Literals speak of the table that [formula.Subformulas] makes of the formula. The global
	// premises are added to it, and then, in K5 and KD5, □□B for each □B so far.
	Literals []formula.Literal
	Rule     Rule
	// Hints are applied in order. With n subformulas, a hint below n stands for
	// the truth table of that subformula, and n+i for the earlier clause i.
	Hints []int32
}

// MarshalJSON counts subformulas and hints from 1, and writes a negative
// literal as a negative number.
func (c *Certificate) MarshalJSON() ([]byte, error) {
	out := []byte(`{"clauses":[`)
	for i, clause := range c.Clauses {
		out = jsonio.AppendComma(out, i)
		out = clause.appendJSON(out)
	}
	return append(out, "]}"...), nil
}

func (c Clause) appendJSON(out []byte) []byte {
	out = append(out, `{"literals":[`...)
	for i, literal := range c.Literals {
		out = jsonio.AppendComma(out, i)
		if !literal.Positive() {
			out = append(out, '-')
		}
		out = strconv.AppendInt(out, int64(literal.ID())+1, 10)
	}
	out = append(out, `],"rule":`...)
	out = jsonio.AppendString(out, string(c.Rule))
	out = append(out, `,"hints":[`...)
	for i, hint := range c.Hints {
		out = jsonio.AppendComma(out, i)
		out = strconv.AppendInt(out, int64(hint)+1, 10)
	}
	return append(out, "]}"...)
}

// UnmarshalJSON reads a certificate. It does not check it.
func (c *Certificate) UnmarshalJSON(data []byte) error {
	file, err := readProof(data)
	if err != nil {
		return err
	}
	return c.fill(file)
}

func (c *Certificate) fill(file *jsonio.Proof) error {
	c.Clauses = make([]Clause, len(file.Clauses))
	for i, written := range file.Clauses {
		clause := Clause{
			Literals: make([]formula.Literal, len(written.Literals)),
			Rule:     Rule(written.Rule),
			Hints:    make([]int32, len(written.Hints)),
		}
		for j, signed := range written.Literals {
			id := formula.ID(countFromZero(max(signed, -signed)))
			clause.Literals[j] = id.Is(signed > 0)
		}
		for j, hint := range written.Hints {
			clause.Hints[j] = countFromZero(hint)
		}
		c.Clauses[i] = clause
	}
	return nil
}

// countFromZero turns a number of the file into an index. The number is clamped, so that
// one that is out of range cannot wrap round into range, and the checker still refuses it.
func countFromZero(number int64) int32 {
	const largest = math.MaxInt32 / 2 // a literal needs one more bit for its sign
	return int32(max(0, min(number, largest))) - 1
}
