// Package logics is the table of logics. It stands below the parser, which meets their
// names before a turnstile, and below package semantics, whose Logic is a place in it.
package logics

import (
	"iter"
	"slices"
)

// A Condition is a set of properties of a relation.
type Condition uint8

// The properties.
const (
	Transitive Condition = 1 << iota
	Reflexive
	Irreflexive
	Serial
	Symmetric
	Antisymmetric
	Euclidean
)

// A Row is all that sets one logic apart. The engines derive the rest from the frame
// conditions: the standard relation, and the rules of each calculus.
type Row struct {
	Name    string
	Aliases string    // parted by spaces; a name that lists axioms, such as KT4, needs none
	Frames  Condition // with finiteness, which every frame has
	Axioms  [3]string // beyond those of K

	ViaGL          bool // it is decided in GL, with each □ read as ⊡
	Intuitionistic bool // it has no □, and goes through Gödel's translation first
}

const (
	axiomD   = "[]p -> <>p"
	axiomT   = "[]p -> p"
	axiom4   = "[]p -> [][]p"
	axiomB   = "p -> []<>p"
	axiom5   = "<>p -> []<>p"
	axiomGrz = "[]([](p -> []p) -> p) -> p"
	axiomLob = "[]([]p -> p) -> []p"
)

// A new logic goes at the end, as the places are the values of public constants.
//
//nolint:gochecknoglobals // nothing writes to it, and the searches read it too often to build it each time
var table = [...]Row{
	{Name: "GL", Frames: Transitive | Irreflexive, Axioms: [3]string{axiomLob}},
	{Name: "K", Frames: 0},
	{Name: "KD", Aliases: "D", Frames: Serial, Axioms: [3]string{axiomD}},
	{Name: "T", Frames: Reflexive, Axioms: [3]string{axiomT}},
	{Name: "K4", Frames: Transitive, Axioms: [3]string{axiom4}},
	{Name: "S4", Frames: Transitive | Reflexive, Axioms: [3]string{axiomT, axiom4}},
	{Name: "B", Frames: Reflexive | Symmetric, Axioms: [3]string{axiomT, axiomB}},
	{Name: "S5", Frames: Transitive | Reflexive | Symmetric, Axioms: [3]string{axiomT, axiom5}},
	{Name: "Grz", Frames: Transitive | Reflexive | Antisymmetric, Axioms: [3]string{axiomGrz}, ViaGL: true},
	{Name: "KB", Frames: Symmetric, Axioms: [3]string{axiomB}},
	{Name: "KDB", Aliases: "DB", Frames: Serial | Symmetric, Axioms: [3]string{axiomD, axiomB}},
	{Name: "KD4", Aliases: "D4", Frames: Transitive | Serial, Axioms: [3]string{axiomD, axiom4}},
	{Name: "KB4", Frames: Transitive | Symmetric, Axioms: [3]string{axiomB, axiom4}},
	{Name: "K5", Frames: Euclidean, Axioms: [3]string{axiom5}},
	{Name: "KD5", Aliases: "D5", Frames: Serial | Euclidean, Axioms: [3]string{axiomD, axiom5}},
	{Name: "K45", Frames: Transitive | Euclidean, Axioms: [3]string{axiom4, axiom5}},
	{Name: "KD45", Aliases: "D45", Frames: Transitive | Serial | Euclidean, Axioms: [3]string{axiomD, axiom4, axiom5}},
	{Name: "IPC", Aliases: "IPL Int", Frames: Transitive | Reflexive | Antisymmetric, ViaGL: true, Intuitionistic: true},
}

// At returns the row at a place, which the caller must not change. Past the end it is the first.
func At(place int) *Row {
	if place >= len(table) {
		return &table[0]
	}
	return &table[place]
}

// All yields each row with its place.
func All() iter.Seq2[int, Row] { return slices.All(table[:]) }

// Includes reports whether c has every one of the other conditions.
func (c Condition) Includes(other Condition) bool { return c&other == other }

// Implied adds the conditions that every relation with these must meet too.
func (c Condition) Implied() Condition {
	if c.Includes(Reflexive|Euclidean) || c.Includes(Symmetric|Euclidean) || c.Includes(Symmetric|Transitive) {
		c |= Transitive | Symmetric | Euclidean
	}
	if c.Includes(Transitive | Symmetric | Serial) {
		c |= Reflexive // a world sees one, and so by way of that sees itself
	}
	if c.Includes(Reflexive) {
		c |= Serial
	}
	return c
}
