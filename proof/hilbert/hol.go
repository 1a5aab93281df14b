package hilbert

import (
	_ "embed" // for the replay code
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
)

//go:embed replay.ml
var replayCode string

// HOLScript returns a script that makes HOL Light replay a GL proof, and binds
// the theorem to LOEB_THEOREM. The proof is data that a short loop reads, since
// OCaml is slow to compile thousands of bindings. Formulas share their parts,
// and atoms are built from strings, so no name can clash with HOL Light's.
func HOLScript(h *proof.Hilbert) []byte {
	var atoms, formulas, steps strings.Builder
	number, atomCount := map[id]int{}, 0
	var define func(id) int
	define = func(f id) int {
		if n, ok := number[f]; ok {
			return n
		}
		node, operands := h.Table.Node(f), [2]int{}
		for i, operand := range []id{node.Left, node.Right}[:node.Op.Arity()] {
			operands[i] = define(operand)
		}
		if node.Op == formula.OpAtom {
			operands[0] = atomCount
			atomCount++
			atoms.WriteString(ocamlString(h.Table.Formula(f).Name()) + "; ")
		}
		name := [...]string{"False", "True", "Atom", "Not", "&&", "||", "-->", "<->", "Box"}[node.Op]
		fmt.Fprintf(&formulas, "%s %d %d\n", name, operands[0], operands[1])
		number[f] = len(number)
		return number[f]
	}
	theorem := h.Steps[len(h.Steps)-1].Formula
	goal := define(theorem)
	for _, step := range h.Steps {
		var operands [2]int
		if copy(operands[:], step.From) == 0 {
			operands[0] = define(step.Formula)
		}
		fmt.Fprintf(&steps, "%s %d %d\n", step.Rule, operands[0], operands[1])
	}
	return fmt.Appendf(nil, `(* A proof in GL of %s
   It has %d steps. Formulas and steps are rows that count from 0. *)

needs "GL/make.ml";;

let LOEB_THEOREM =
  let atoms = [| %s |]
  and goal = %d
  and formulas = "
%s" and steps = "
%s" in
%s`, ocamlString(h.Table.Formula(theorem).Brief(formula.ASCII, 200)), len(h.Steps),
		strings.TrimSuffix(atoms.String(), "; "), goal, &formulas, &steps, replayCode)
}

// ocamlString quotes text in printable ASCII. Inside a comment it is still read
// as a string, so it cannot end the comment.
func ocamlString(text string) string {
	quoted := []byte{'"'}
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' || c == '`' {
			quoted = fmt.Appendf(quoted, `\%03d`, c)
		} else {
			quoted = append(quoted, c)
		}
	}
	return string(append(quoted, '"'))
}
