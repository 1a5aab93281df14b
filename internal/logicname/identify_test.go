package logicname_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/internal/logicname"
)

// The 32 sets of the axioms D, T, B, 4 and 5 give the 15 logics of the modal cube.
func TestTheModalCube(t *testing.T) {
	ways := map[string]int{}
	for set := range 32 {
		axioms := ""
		for i, axiom := range "DTB45" {
			if set>>i&1 == 1 {
				axioms += string(axiom)
			}
		}
		ways[logicname.OfAxioms(axioms)]++
	}
	for name, want := range map[string]int{
		"K": 1, "KD": 1, "K4": 1, "T": 2, "B": 2, "S4": 2, "S5": 13,
		"KB": 1, "KDB": 1, "KD4": 1, "KB4": 3, "K5": 1, "KD5": 1, "K45": 1, "KD45": 1,
	} {
		if ways[name] != want {
			t.Errorf("%q has %d sets of axioms, want %d", name, ways[name], want)
		}
	}
}

func TestIdentify(t *testing.T) {
	for names, want := range map[string]struct {
		standard string
		isLogic  bool
	}{
		"gl KW K4W":                   {standard: "GL", isLogic: true},
		"KT5 KTB4 s5":                 {standard: "S5", isLogic: true},
		"KB4 KB5 K4B":                 {standard: "KB4", isLogic: true},
		"IPC IPL Int":                 {standard: "IPC", isLogic: true},
		"S4.2 GLPoint3 K4McK GLS iSL": {isLogic: true},
		"P Key GLOW S40 K1 int kb d45 Rain A1 Kitty": {},
	} {
		for name := range strings.FieldsSeq(names) {
			if standard, isLogic := logicname.Identify(name); standard != want.standard || isLogic != want.isLogic {
				t.Errorf("%s: got %q, %v", name, standard, isLogic)
			}
		}
	}
}

func TestAFlagMayNameALogicInAnyCase(t *testing.T) {
	for name, want := range map[string]string{
		"d": "KD", "d4": "KD4", "D45": "KD45", "db": "KDB", "kb5": "KB4", "k5d": "KD5", "kbt": "B", "int": "IPC", "ipc": "IPC",
		"K4W": "", "S4.3": "", "": "", "KX": "",
	} {
		if got, known := logicname.Standard(name); got != want || known != (want != "") {
			t.Errorf("%q: got %q, %t", name, got, known)
		}
	}
}
