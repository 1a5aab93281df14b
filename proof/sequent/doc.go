// Package sequent searches for proofs in the labelled sequent calculi: the
// paper's G3KGL, and G3K with a rule for each frame condition of another logic.
//
// Its derivations are the ones that people read. It checks nothing itself:
// replay a derivation with [proof.Derivation.Check], and a countermodel with
// [semantics.Model.Refutes].
package sequent
