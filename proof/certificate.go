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
	// for each false D; and under both, ¬□C for each false □C.
	BoxStep Rule = "box"
	// LobStep is BoxStep at a last such successor, which also has □A. GL only.
	LobStep Rule = "lob"
	// SerialStep is BoxStep with no □A, at any successor. KD only.
	SerialStep Rule = "serial"
)

// A Certificate proves a formula by a list of clauses, each true at every world
// of every model of the logic. The last says that the formula is true.
type Certificate struct {
	Clauses []Clause
}

// A Clause is a disjunction, with the reason why it holds.
type Clause struct {
	// Literals speak of the table that [formula.Subformulas] makes of the formula.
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
	separate := func(i int) {
		if i > 0 {
			out = append(out, ',')
		}
	}
	for i, clause := range c.Clauses {
		separate(i)
		out = append(out, `{"literals":[`...)
		for j, l := range clause.Literals {
			if separate(j); !l.Positive() {
				out = append(out, '-')
			}
			out = strconv.AppendInt(out, int64(l.ID())+1, 10)
		}
		out = append(jsonio.AppendString(append(out, `],"rule":`...), string(clause.Rule)), `,"hints":[`...)
		for j, hint := range clause.Hints {
			separate(j)
			out = strconv.AppendInt(out, int64(hint)+1, 10)
		}
		out = append(out, "]}"...)
	}
	return append(out, "]}"...), nil
}

// UnmarshalJSON reads a certificate. It does not check it.
func (c *Certificate) UnmarshalJSON(data []byte) error {
	var file struct {
		Clauses []struct {
			Literals []int64 `json:"literals"`
			Rule     Rule    `json:"rule"`
			Hints    []int64 `json:"hints"`
		} `json:"clauses"`
	}
	if err := jsonio.Read(data, &file); err != nil {
		return err
	}
	// A number out of range stays out of range, for the checker to name.
	index := func(n int64) int32 { return int32(max(0, min(n, math.MaxInt32/2)) - 1) }
	c.Clauses = make([]Clause, len(file.Clauses))
	for i, read := range file.Clauses {
		clause := Clause{make([]formula.Literal, len(read.Literals)), read.Rule, make([]int32, len(read.Hints))}
		for j, n := range read.Literals {
			clause.Literals[j] = formula.ID(index(max(n, -n))).Is(n > 0)
		}
		for j, n := range read.Hints {
			clause.Hints[j] = index(n)
		}
		c.Clauses[i] = clause
	}
	return nil
}
