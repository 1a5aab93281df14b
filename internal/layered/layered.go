// Package layered holds countermodels that are too large to list, and their checker.
//
// A model is a list of layers. Each layer has clauses over variables of its own, and its
// worlds are the solutions of those clauses. A variable may promise a literal, and a world
// forces each literal whose variable it makes true. A world sees only into the next layer.
// It asks that layer for a witness of each of its diamonds, by setting that layer's inputs.
//
// The clauses are closed under resolution on their highest variables. So whatever inputs break
// no clause can be extended to a world, one variable at a time and with no search.
package layered

import (
	"encoding/json"
	"errors"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A Term is a variable of one layer, or its negative. A layer's inputs come straight after Always.
type Term = int32

// The terms with one meaning in every layer.
const (
	Always     Term = 1
	Never      Term = -Always
	FirstInput Term = Always + 1
)

// A Model is a countermodel. Its root is a world of its first layer.
type Model struct {
	Layers []Layer `json:"layers"`
}

// A Layer is a set of worlds.
type Layer struct {
	// Promises gives some literals their variables.
	Promises []Pair `json:"promises"`
	// Asks has a box or a diamond for each input of the next layer. A successor is given the inputs
	// of all the boxes whose variables are true, and that of one such diamond. A box that is promised
	// and is not here binds the whole of the next layer.
	Asks []Pair `json:"asks"`
	// Sees is true at each world that has a successor.
	Sees Term `json:"sees"`
	// Each clause has its variables in falling order.
	Clauses [][]Term `json:"clauses"`
}

// A Pair ties a literal to a variable.
type Pair struct {
	Literal  formula.Literal
	Variable Term
}

// MarshalJSON writes two numbers. The literal is numbered as in a certificate.
func (p Pair) MarshalJSON() ([]byte, error) {
	number := int32(p.Literal.ID()) + 1
	if !p.Literal.Positive() {
		number = -number
	}
	return json.Marshal([]int32{number, p.Variable})
}

// UnmarshalJSON reads what MarshalJSON writes.
func (p *Pair) UnmarshalJSON(data []byte) error {
	const mostSubformulas = 1 << 30 // a literal is twice its number
	var numbers []int32
	err := json.Unmarshal(data, &numbers)
	if err != nil || len(numbers) != 2 || numbers[0] == 0 || numbers[0] > mostSubformulas || numbers[0] < -mostSubformulas {
		return errors.New("a promise or an ask is a pair of numbers: a subformula or its negative, and a variable")
	}
	p.Literal = formula.ID(max(numbers[0], -numbers[0]) - 1).Is(numbers[0] > 0)
	p.Variable = numbers[1]
	return nil
}

// Fits reports whether a logic has such models: whether its successors need not see back.
func Fits(logic semantics.Logic) bool {
	return !logic.Requires(semantics.Symmetric) && !logic.Requires(semantics.Euclidean)
}

// Variable is the variable of a term.
func Variable(t Term) Term { return max(t, -t) }
