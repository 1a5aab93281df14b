// Package lemma is the fast prover. It learns modal lemmas as clauses.
//
// One SAT solver holds the definitions of the subformulas, with boxes as plain
// variables. Where a solution needs the boxes □Γ true and □A false, the prover
// asks the same solver for a successor with Γ and ¬A, and in GL also □Γ and
// □A. If there is none, and the failure used only Γ′, then □Γ′ → □A is a
// theorem. It becomes a clause, good at every world, and the world is solved
// again. The clauses that the answer rests on form a [proof.Certificate].
//
// It checks nothing itself: replay a certificate with [proof.Certificate.Check],
// and a countermodel with [semantics.Model.Refutes].
package lemma
