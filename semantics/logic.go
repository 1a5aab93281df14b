package semantics

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/logicname"
	"github.com/loeb-logic/loeb/internal/logics"
)

// A Condition is a property of a relation. Several are joined with |.
type Condition uint8

// The conditions that define the logics.
const (
	Transitive    = Condition(logics.Transitive)
	Reflexive     = Condition(logics.Reflexive)
	Irreflexive   = Condition(logics.Irreflexive)
	Serial        = Condition(logics.Serial)
	Symmetric     = Condition(logics.Symmetric)
	Antisymmetric = Condition(logics.Antisymmetric)
	Euclidean     = Condition(logics.Euclidean) // any two worlds that one sees see each other, and themselves
)

// includes reports whether c has every one of the other conditions.
func (c Condition) includes(other Condition) bool { return c&other == other }

// String lists the conditions, such as "transitive, irreflexive".
func (c Condition) String() string { return strings.Join(c.names(), ", ") }

func (c Condition) names() []string {
	var names []string
	for i, name := range [...]string{"transitive", "reflexive", "irreflexive", "serial", "symmetric", "antisymmetric", "Euclidean"} {
		if c.includes(Transitive << i) {
			names = append(names, name)
		}
	}
	return names
}

// A Logic is a normal modal logic, or intuitionistic logic. The zero Logic is GL.
type Logic uint8

// The logics. GL's frames are the paper's ITF: irreflexive, transitive, finite.
const (
	GL Logic = iota
	K
	KD
	T
	K4
	S4
	B
	S5
	Grz
	KB
	KDB
	KD4
	KB4
	K5
	KD5
	K45
	KD45
	// IPC is intuitionistic propositional logic. Its formulas have no □, ◇ or ⊡, and its
	// models are partial orders in which an atom that is true stays true.
	IPC
)

func (l Logic) row() *logics.Row { return logics.At(int(l)) }

// Logics lists every modal logic, GL first. [IPC] is not among them, as it has another language.
func Logics() []Logic {
	var modal []Logic
	for place, row := range logics.All() {
		if !row.Intuitionistic {
			modal = append(modal, Logic(place))
		}
	}
	return modal
}

// ParseLogic reads a logic's name, an alias such as D45, or K with a list of axioms such as KT4, in any letter case.
func ParseLogic(name string) (Logic, error) {
	standard, _ := logicname.Standard(name)
	for place, row := range logics.All() {
		if row.Name == standard {
			return Logic(place), nil
		}
	}
	return GL, fmt.Errorf("%.40q is not a known logic; choose %s", name, logicname.List("or"))
}

// String is the logic's name.
func (l Logic) String() string { return l.row().Name }

// Conditions is what a finite frame must meet to be one of the logic's.
func (l Logic) Conditions() Condition { return Condition(l.row().Frames) }

// Requires reports whether c is among the logic's conditions.
func (l Logic) Requires(c Condition) bool { return l.Conditions().includes(c) }

// Implies reports whether c is among the logic's conditions or follows from them, as it does that
// S5's frames are Euclidean. One modal logic extends another exactly if it implies the other's conditions.
func (l Logic) Implies(c Condition) bool { return Condition(l.row().Frames.Implied()).includes(c) }

// Axioms lists the schemas that a modal logic adds to K. Their atoms stand for any formula.
func (l Logic) Axioms() []*formula.Formula {
	var axioms []*formula.Formula
	for _, text := range l.row().Axioms {
		if text != "" {
			axioms = append(axioms, formula.MustParse(text))
		}
	}
	return axioms
}

// MarshalText writes the logic's name.
func (l Logic) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText reads what ParseLogic does.
func (l *Logic) UnmarshalText(text []byte) (err error) {
	*l, err = ParseLogic(string(text))
	return err
}
