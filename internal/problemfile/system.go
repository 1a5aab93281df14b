package problemfile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/logicname"
	"github.com/loeb-logic/loeb/internal/logics"
	"github.com/loeb-logic/loeb/semantics"
)

// Every format's way to name a logic comes down to a set of axioms added to K. The
// set gives one of our logics if that logic proves them all, and they prove its own.

// A System is a normal modal logic, as a file gives it.
type System struct {
	Axioms Axioms
	Name   string // in the file's words
	Offset int
}

// Axioms is a set of schemas, beyond those of K.
type Axioms uint16

const (
	axiomD Axioms = 1 << iota
	axiomT
	axiomB
	axiom4
	axiom5
	axiomLob
	axiomGrz
	axiomBoxT // shift-reflexive
	axiomC4   // dense
	axiomG    // convergent
	axiomH    // connected
	axiomCD   // functional
)

// A schema is an axiom with TPTP's names for it, and the forms in which it is usually
// written. Their atoms are p1, p2 and so on, in the order of first occurrence.
type schema struct {
	axiom Axioms
	names []string
	forms []string
}

func schemas() []schema {
	return []schema{
		{axiom: 0, names: []string{"K"}, forms: []string{"[](p1 -> p2) -> []p1 -> []p2", "[](p1 -> p2) & []p1 -> []p2"}},
		{axiom: axiomD, names: []string{"D"}, forms: []string{"[]p1 -> <>p1", "<>true", "~[]false", "~([]p1 & []~p1)"}},
		{axiom: axiomT, names: []string{"T", "M"}, forms: []string{"[]p1 -> p1", "p1 -> <>p1"}},
		{axiom: axiomB, names: []string{"B"}, forms: []string{"p1 -> []<>p1", "<>[]p1 -> p1"}},
		{axiom: axiom4, names: []string{"4"}, forms: []string{"[]p1 -> [][]p1", "<><>p1 -> <>p1"}},
		{axiom: axiom5, names: []string{"5"}, forms: []string{"<>p1 -> []<>p1", "<>[]p1 -> []p1", "~[]p1 -> []~[]p1"}},
		{axiom: axiomLob, names: []string{"GL"}, forms: []string{"[]([]p1 -> p1) -> []p1", "<>p1 -> <>(p1 & ~<>p1)"}},
		{axiom: axiomGrz, names: []string{"Grz"}, forms: []string{"[]([](p1 -> []p1) -> p1) -> p1"}},
		{axiom: axiomBoxT, names: []string{"boxM"}, forms: []string{"[]([]p1 -> p1)"}},
		{axiom: axiomC4, names: []string{"C4"}, forms: []string{"[][]p1 -> []p1", "<>p1 -> <><>p1"}},
		{axiom: axiomG, names: []string{"C", "G"}, forms: []string{"<>[]p1 -> []<>p1"}},
		{axiom: axiomH, names: []string{"H"}, forms: []string{"[]([]p1 -> p2) | []([]p2 -> p1)"}},
		{axiom: axiomCD, names: []string{"CD"}, forms: []string{"<>p1 -> []p1"}},
	}
}

// axiomNamed reads a name such as T or 4, in any letter case.
func axiomNamed(name string) (Axioms, bool) {
	for _, s := range schemas() {
		if slices.ContainsFunc(s.names, func(known string) bool { return strings.EqualFold(known, name) }) {
			return s.axiom, true
		}
	}
	return 0, false
}

// axiomWritten recognises a schema, whatever its atoms are called.
func axiomWritten(f *formula.Formula) (Axioms, bool) {
	table := formula.Subformulas(f)
	standard := map[string]*formula.Formula{}
	for i, id := range table.WithOp(formula.OpAtom) {
		standard[table.Formula(id).Name()] = formula.Atom("p" + strconv.Itoa(i+1))
	}
	table = formula.Subformulas(formula.Substitute(f, standard))
	for _, s := range schemas() {
		for _, form := range s.forms {
			if id, found := table.Find(formula.MustParse(form)); found && id == table.Last() {
				return s.axiom, true
			}
		}
	}
	return 0, false
}

// SystemNamed gives the axioms of a system such as S4, or of one that is named by
// listing them, such as KD45. The letter case does not matter.
func SystemNamed(name string) (Axioms, bool) {
	name = strings.ToUpper(name)
	switch name {
	case "B":
		return axiomT | axiomB, true
	case "S4":
		return axiomT | axiom4, true
	case "S5", "S5U", "S5_EQUIV_RELATION":
		return axiomT | axiom5, true
	case "GL", "K4W", "KW":
		return axiomLob, true
	case "GRZ":
		return axiomGrz, true
	}
	var all Axioms
	for _, letter := range name {
		if !strings.ContainsRune("KDTMB45", letter) {
			return 0, false
		}
		axiom, _ := axiomNamed(string(letter))
		all |= axiom
	}
	return all, name != ""
}

func (a Axioms) includes(other Axioms) bool { return a&other == other }

// conditions gives what the axioms ask of a finite frame, as far as the conditions of our logics can say it.
func (a Axioms) conditions() (frames semantics.Condition) {
	for axioms, c := range map[Axioms]semantics.Condition{
		axiomD:                      semantics.Serial,
		axiomT:                      semantics.Reflexive,
		axiomB:                      semantics.Symmetric,
		axiom4:                      semantics.Transitive,
		axiom5:                      semantics.Euclidean,
		axiomLob:                    semantics.Transitive | semantics.Irreflexive,
		axiomGrz:                    semantics.Transitive | semantics.Reflexive | semantics.Antisymmetric,
		axiomB | axiomH:             semantics.Euclidean,
		axiomD | axiomB | axiomBoxT: semantics.Reflexive,
	} {
		if a.includes(axioms) {
			frames |= c
		}
	}
	return frames
}

// theoremsOf lists the axioms that a logic proves.
func theoremsOf(logic semantics.Logic) Axioms {
	theorems := axiomD | axiomT | axiomB | axiom4 | axiom5 | axiomLob | axiomGrz // these are compared by their conditions
	if logic.Implies(semantics.Reflexive) {
		theorems |= axiomBoxT | axiomC4
	}
	if logic.Implies(semantics.Symmetric) {
		theorems |= axiomG
	}
	if logic.Implies(semantics.Euclidean) {
		theorems |= axiomBoxT | axiomC4 | axiomG | axiomH
	}
	return theorems
}

// Logic finds the logic that the system's axioms give. The error is an [*Error].
func (s System) Logic() (semantics.Logic, error) {
	frames := logics.Condition(s.Axioms.conditions()).Implied()
	for _, logic := range semantics.Logics() {
		if logics.Condition(logic.Conditions()).Implied() == frames && theoremsOf(logic).includes(s.Axioms) {
			return logic, nil
		}
	}
	return 0, errorAt(s.Offset, "the logic %.100s is none of %s", s.Name, logicname.List("and"))
}
