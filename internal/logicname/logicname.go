// Package logicname reads the names of logics, as flags, files and turnstiles give them.
package logicname

import (
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/internal/logics"
)

// Standard returns the standard spelling of a logic's name or alias, given in any
// letter case. K followed by some of the axioms D, T, B, 4 and 5 is a name too.
func Standard(name string) (string, bool) {
	isName := func(known string) bool { return strings.EqualFold(known, name) }
	for _, row := range logics.All() {
		if isName(row.Name) {
			return row.Name, true
		}
	}
	for _, row := range logics.All() {
		if slices.ContainsFunc(strings.Fields(row.Aliases), isName) {
			return row.Name, true
		}
	}
	axioms, ok := strings.CutPrefix(strings.ToUpper(name), "K")
	if !ok || strings.Trim(axioms, "DTB45") != "" {
		return "", false
	}
	return OfAxioms(axioms), true
}

// OfAxioms names the logic that adds some of the axioms D, T, B, 4 and 5 to K.
func OfAxioms(axioms string) string {
	conditionOf := map[rune]logics.Condition{
		'D': logics.Serial, 'T': logics.Reflexive, 'B': logics.Symmetric, '4': logics.Transitive, '5': logics.Euclidean,
	}
	var frames logics.Condition
	for _, axiom := range axioms {
		frames |= conditionOf[axiom]
	}
	for _, row := range logics.All() {
		if row.Frames.Implied() == frames.Implied() {
			return row.Name
		}
	}
	return ""
}

// IsIntuitionistic reports whether a name is that of a logic with no modal operator.
func IsIntuitionistic(name string) bool {
	standard, _ := Standard(name)
	for _, row := range logics.All() {
		if row.Name == standard {
			return row.Intuitionistic
		}
	}
	return false
}

// List names every logic, with a word such as "or" before the last.
func List(conjunction string) string {
	var names []string
	for _, row := range logics.All() {
		names = append(names, row.Name)
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " " + conjunction + " " + names[last]
}

// Reserved reports whether a name is a logic's wherever it stands alone before a turnstile, in
// any letter case. The list cannot grow: "kb |- kb | p" has always been about an atom.
func Reserved(name string) bool {
	switch strings.ToUpper(name) {
	case "GL", "K", "KD", "T", "K4", "S4", "B", "S5", "GRZ", "D", "KT", "KTB":
		return true
	}
	return false
}
