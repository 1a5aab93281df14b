// Package hilbert turns a certificate into a proof in the paper's axiomatic
// calculus, and writes such proofs for HOL Light.
//
// It holds the derived rules. None is trusted: each theorem comes out of a
// [proof.Calculus]. A proof has a number of steps linear in the size of the
// certificate and of the formula, as each lemma is derived once.
package hilbert
