// Package proof holds the three kinds of proof and their checkers. It is the
// trusted part: it shares no code with any search, and a "valid" from a prover
// counts only once a checker here has replayed its proof.
//
//   - A [Derivation] is a tree of labelled sequents, as in the paper's G3KGL.
//   - A [Certificate] is a list of clauses over the formula's subformulas.
//   - A [Hilbert] proof is a list of axioms, modus ponens and necessitation.
//     Only a [Calculus] makes its theorems.
//
// A proof for Grz is a GL proof of the translation: see [semantics.Logic.Translate].
package proof
