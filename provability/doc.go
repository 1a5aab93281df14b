// Package provability reads GL as the logic of provability in Peano arithmetic:
// what a formula says, whether PA proves it and whether it is true, the normal
// forms of letterless sentences, explicit fixed points, interpolants, and agents
// that cooperate by Löb's theorem.
//
// Each result that a prover can confirm is confirmed by a checked proof.
package provability
