package semantics

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
)

// A Violation shows that a frame does not meet a condition, or that an atom is not persistent.
type Violation struct {
	Condition Condition
	// Worlds break it. For Transitive they are x, y, z with xRy and yRz but not
	// xRz; for Symmetric, x and y with xRy but not yRx; for Irreflexive and
	// Antisymmetric, a cycle; for Euclidean, x, y and z with xRy and xRz but not
	// yRz; otherwise one world.
	Worlds []int
	// Atom, if there is no Condition, is true at the first of two worlds, and false
	// at the second, which that sees. A model of IPC has no such atom.
	Atom string

	name func(int) string
}

// Error names the condition and the worlds.
func (v *Violation) Error() string {
	if v.Condition == 0 {
		names := v.worldNames()
		return fmt.Sprintf("the atom %s is not persistent: it is true at %s, which sees %s, but false there",
			formula.Atom(v.Atom), names[0], names[1])
	}
	return fmt.Sprintf("the frame is not %s: %s", v.Condition, v.why())
}

func (v *Violation) why() string {
	names := v.worldNames()
	switch {
	case v.Condition == Transitive:
		return fmt.Sprintf("%s sees %s and %[2]s sees %s, but %[1]s does not see %[3]s", names[0], names[1], names[2])
	case v.Condition == Symmetric:
		return fmt.Sprintf("%s sees %s, but %[2]s does not see %[1]s", names[0], names[1])
	case v.Condition == Euclidean && v.Worlds[1] == v.Worlds[2]:
		return fmt.Sprintf("%s sees %s, but %[2]s does not see itself", names[0], names[1])
	case v.Condition == Euclidean:
		return fmt.Sprintf("%s sees %s and %s, but %[2]s does not see %[3]s", names[0], names[1], names[2])
	case v.Condition == Reflexive:
		return names[0] + " does not see itself"
	case v.Condition == Serial:
		return names[0] + " sees no world"
	case len(names) == 1:
		return names[0] + " sees itself"
	default:
		return "it has the cycle " + strings.Join(names, " -> ") + " -> " + names[0]
	}
}

// worldNames names the worlds, and cuts a long cycle short.
func (v *Violation) worldNames() []string {
	const shown = 8
	name := v.name
	if name == nil {
		name = defaultName
	}
	var names []string
	for _, w := range v.Worlds[:min(len(v.Worlds), shown)] {
		names = append(names, name(w))
	}
	if len(v.Worlds) > shown {
		names = append(names, "...")
	}
	return names
}

// Check returns nil if the frame is one of the logic's, and otherwise a
// [*Violation]. For GL it is the paper's ITF.
func (f *Frame) Check(logic Logic) error {
	if v := f.Violation(logic.Conditions()); v != nil {
		return v
	}
	return nil
}

// Logics lists the modal logics that the frame is one of. K is always among them.
func (f *Frame) Logics() []Logic {
	var met Condition
	for c := Transitive; c <= Euclidean; c <<= 1 {
		if f.Violation(c) == nil {
			met |= c
		}
	}
	return slices.DeleteFunc(Logics(), func(l Logic) bool { return !met.includes(l.Conditions()) })
}

// Violation shows why the frame does not meet all the conditions, or is nil.
func (f *Frame) Violation(conditions Condition) *Violation {
	for _, test := range [...]struct {
		condition Condition
		witness   func(*Frame) []int
	}{
		{condition: Irreflexive, witness: (*Frame).notIrreflexive},
		{condition: Reflexive, witness: (*Frame).notReflexive},
		{condition: Serial, witness: (*Frame).notSerial},
		{condition: Symmetric, witness: (*Frame).notSymmetric},
		{condition: Antisymmetric, witness: (*Frame).notAntisymmetric},
		{condition: Transitive, witness: (*Frame).notTransitive},
		{condition: Euclidean, witness: (*Frame).notEuclidean},
	} {
		if !conditions.includes(test.condition) {
			continue
		}
		if worlds := test.witness(f); worlds != nil {
			return &Violation{Condition: test.condition, Worlds: worlds}
		}
	}
	return nil
}

func (f *Frame) findWorld(bad func(w int) bool) []int {
	for w := range f.Len() {
		if bad(w) {
			return []int{w}
		}
	}
	return nil
}

func (f *Frame) findEdge(bad func(w, x int) bool) []int {
	for w := range f.Len() {
		for _, x := range f.list(w) {
			if bad(w, int(x)) {
				return []int{w, int(x)}
			}
		}
	}
	return nil
}

// Each function below returns the worlds that break its condition, or nil. It
// speaks of the relation, closure included, but looks only at the stored edges.

func (f *Frame) notIrreflexive() []int {
	switch {
	case f.closure.includes(Reflexive):
		return f.findWorld(func(int) bool { return true })
	case f.closure.includes(Transitive):
		return f.cycle()
	default:
		return f.findWorld(func(w int) bool { return f.hasEdge(w, w) })
	}
}

func (f *Frame) notReflexive() []int {
	switch {
	case f.closure.includes(Reflexive):
		return nil
	case f.closure.includes(Transitive):
		// A world sees itself if it is on a cycle: if it has an edge into its own component.
		component := f.components()
		return f.findWorld(func(w int) bool {
			leadsBack := func(x int32) bool { return component[x] == component[w] }
			return !slices.ContainsFunc(f.list(w), leadsBack)
		})
	default:
		return f.findWorld(func(w int) bool { return !f.hasEdge(w, w) })
	}
}

func (f *Frame) notSerial() []int {
	if f.closure.includes(Reflexive) {
		return nil
	}
	return f.findWorld(func(w int) bool { return len(f.list(w)) == 0 })
}

func (f *Frame) notSymmetric() []int {
	if f.closure.includes(Transitive) {
		// There is a way back along an edge if both its ends are in one component.
		component := f.components()
		return f.findEdge(func(w, x int) bool { return component[w] != component[x] })
	}
	return f.findEdge(func(w, x int) bool { return !f.hasEdge(x, w) })
}

func (f *Frame) notAntisymmetric() []int {
	if f.closure.includes(Transitive) {
		return f.properCycle()
	}
	return f.findEdge(func(w, x int) bool { return w != x && f.hasEdge(x, w) })
}

func (f *Frame) notTransitive() []int {
	if f.closure.includes(Transitive) {
		return nil
	}
	return f.Closed().missingShortcut()
}

// missingShortcut returns w, y and z with stored edges from w to y and from y
// to z but none from w to z, or nil.
//
// The list of w must contain the list of each y in it. Two things save work. A
// list that worlds share is looked at once. And once the list of y is found
// inside that of w, and is shorter, the lists of its own members are skipped:
// if one had a world outside the list of w, the same fault would show at y. By
// induction on the length of lists, some fault is found if there is one.
func (f *Frame) missingShortcut() []int {
	// An entry of these is set when it equals the current stamp, so they are never cleared.
	var (
		member  = make([]int32, f.Len())      // the worlds in the list of w
		queued  = make([]int32, len(f.lists)) // the lists of those worlds
		skipped = make([]int32, len(f.lists)) // the lists that need no look
	)
	checked := make([]bool, len(f.lists))
	longestFirst := func(a, b int32) int { return cmp.Compare(len(f.list(int(b))), len(f.list(int(a)))) }
	var successors []int32 // one for each queued list
	for w, own := range f.listOf {
		if checked[own] {
			continue
		}
		checked[own] = true
		stamp := int32(w + 1)
		successors = successors[:0]
		for _, y := range f.lists[own] {
			member[y] = stamp
			if queued[f.listOf[y]] != stamp {
				queued[f.listOf[y]] = stamp
				successors = append(successors, y)
			}
		}
		slices.SortStableFunc(successors, longestFirst)
		for _, y := range successors {
			if skipped[f.listOf[y]] == stamp {
				continue
			}
			list := f.list(int(y))
			isShorter := len(list) < len(f.lists[own])
			for _, z := range list {
				if member[z] != stamp {
					return []int{w, int(y), int(z)}
				}
				if isShorter {
					skipped[f.listOf[z]] = stamp
				}
			}
		}
	}
	return nil
}
