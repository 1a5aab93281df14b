// Package formula is the syntax of propositional modal logic: formulas, their
// notations and their subformulas.
//
// A [Formula] is immutable and keeps ◇ and ⊡ as they were typed. A [Table]
// expands them, interns what results and numbers it, operands first. Engines
// and checkers work on a Table, so a formula that repeats its parts is never
// walked as a tree.
package formula
