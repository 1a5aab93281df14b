package semantics

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/internal/logicname"
)

// A Condition is a property of a relation. Several are joined with |.
type Condition uint8

// The conditions that define the logics.
const (
	Transitive Condition = 1 << iota
	Reflexive
	Irreflexive
	Serial
	Symmetric
	Antisymmetric
)

// String lists the conditions, such as "transitive, irreflexive".
func (c Condition) String() string { return strings.Join(c.names(), ", ") }

func (c Condition) names() []string {
	var names []string
	for i, name := range [...]string{"transitive", "reflexive", "irreflexive", "serial", "symmetric", "antisymmetric"} {
		if c>>i&1 != 0 {
			names = append(names, name)
		}
	}
	return names
}

// A Logic is a normal modal logic. The zero Logic is GL.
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
)

// A definition is all that sets one logic apart.
type definition struct {
	name   string
	frames Condition // with finiteness, which every Frame has
}

func (l Logic) definition() definition {
	return [...]definition{
		GL:  {"GL", Transitive | Irreflexive},
		K:   {"K", 0},
		KD:  {"KD", Serial},
		T:   {"T", Reflexive},
		K4:  {"K4", Transitive},
		S4:  {"S4", Transitive | Reflexive},
		B:   {"B", Reflexive | Symmetric},
		S5:  {"S5", Transitive | Reflexive | Symmetric},
		Grz: {"Grz", Transitive | Reflexive | Antisymmetric},
	}[l]
}

// Logics lists every logic, GL first.
func Logics() []Logic { return []Logic{GL, K, KD, T, K4, S4, B, S5, Grz} }

// ParseLogic reads a logic's name or alias (D, KT, KTB), in any letter case.
func ParseLogic(name string) (Logic, error) {
	standard, _ := logicname.Standard(name)
	for _, l := range Logics() {
		if l.String() == standard {
			return l, nil
		}
	}
	return GL, fmt.Errorf("%.40q is not a known logic; choose GL, K, KD, T, K4, S4, B, S5 or Grz", name)
}

// String is the logic's name.
func (l Logic) String() string { return l.definition().name }

// Conditions is what a finite frame must meet to be one of the logic's.
func (l Logic) Conditions() Condition { return l.definition().frames }

// Requires reports whether c is among the logic's conditions.
func (l Logic) Requires(c Condition) bool { return l.Conditions()&c == c }

// MarshalText writes the logic's name.
func (l Logic) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText reads what ParseLogic does.
func (l *Logic) UnmarshalText(text []byte) (err error) {
	*l, err = ParseLogic(string(text))
	return err
}
