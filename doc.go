// Package loeb decides formulas of Gödel-Löb provability logic, of Grz, of the
// modal cube and of intuitionistic logic, and checks every answer.
//
// [Check] is the main door: it runs four engines, replays their evidence, and
// compares them. The sequent prover, the lemma prover and the enumeration of
// frames search without each other's help. The canonical engine asks the lemma
// prover which sets are consistent, so its worlds are compared with the
// enumeration's classes.
//
// [Prove] runs one prover, [Verify] rechecks saved evidence, and [Canonical]
// builds Boolos's canonical model.
//
// A limit that is reached, or a context that ends, gives the verdict
// [semantics.Unknown] and a reason. An error of type [*Fault] means that an
// engine's evidence was rejected, or that the engines disagree.
package loeb
