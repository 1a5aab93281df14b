// Package logicname spells the names of logics, for the parser, which meets
// them before a turnstile, and for the table of logics, which it cannot import.
package logicname

import "strings"

// Standard returns the standard spelling of a logic's name or alias, given in
// any letter case.
func Standard(name string) (string, bool) {
	switch upper := strings.ToUpper(name); upper {
	case "GL", "K", "KD", "T", "K4", "S4", "B", "S5":
		return upper, true
	case "GRZ":
		return "Grz", true
	case "D":
		return "KD", true
	case "KT":
		return "T", true
	case "KTB":
		return "B", true
	}
	return "", false
}
