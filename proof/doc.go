// Package proof holds the three kinds of proof and their checkers. A "valid"
// from a prover counts only once a checker here has replayed its proof.
//
//   - A [Derivation] is a tree of labelled sequents, as in the paper's G3KGL.
//   - A [Certificate] is a list of clauses over the formula's subformulas.
//   - A [Hilbert] proof is a list of axioms, modus ponens and necessitation.
//     Only a [Calculus] makes its theorems.
//
// A proof for Grz or IPC is a GL proof of the translation: see [semantics.Logic.Translate].
// A Hilbert proof for Grz may use Grz's own axioms instead.
//
// The checkers call no search, but they and the searches stand on the same
// ground: the table of subformulas ([formula.Table]), the table of logics
// ([semantics.Logic]) and the translations. A fault there could mislead
// a prover and its checker alike. docs/proofs.md lists all that is trusted, and
// how it is tested.
package proof
