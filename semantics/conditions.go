package semantics

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Violation shows that a frame does not meet a condition.
type Violation struct {
	Condition Condition
	// Worlds break it. For Transitive they are x, y, z with xRy and yRz but not
	// xRz; for Symmetric, x and y with xRy but not yRx; for Irreflexive and
	// Antisymmetric, a cycle; otherwise one world.
	Worlds []int

	name func(int) string
}

// Error names the condition and the worlds.
func (v *Violation) Error() string {
	const shown = 8
	name := v.name
	if name == nil {
		name = defaultName
	}
	var w []string
	for _, world := range v.Worlds[:min(len(v.Worlds), shown)] {
		w = append(w, name(world))
	}
	if len(v.Worlds) > shown {
		w = append(w, "...")
	}
	why := w[0] + " sees itself"
	switch {
	case v.Condition == Transitive:
		why = fmt.Sprintf("%s sees %s and %[2]s sees %s, but %[1]s does not see %[3]s", w[0], w[1], w[2])
	case v.Condition == Symmetric:
		why = fmt.Sprintf("%s sees %s, but %[2]s does not see %[1]s", w[0], w[1])
	case v.Condition == Reflexive:
		why = w[0] + " does not see itself"
	case v.Condition == Serial:
		why = w[0] + " sees no world"
	case len(w) > 1:
		why = "it has the cycle " + strings.Join(append(w, w[0]), " -> ")
	}
	return fmt.Sprintf("the frame is not %s: %s", v.Condition, why)
}

// Check returns nil if the frame is one of the logic's, and otherwise a
// [*Violation]. For GL it is the paper's ITF.
func (f *Frame) Check(logic Logic) error {
	if v := f.Violation(logic.Conditions()); v != nil {
		return v
	}
	return nil
}

// Logics lists the logics that the frame is one of. K is always among them.
func (f *Frame) Logics() []Logic {
	var met Condition
	for c := Transitive; c <= Antisymmetric; c <<= 1 {
		if f.Violation(c) == nil {
			met |= c
		}
	}
	return slices.DeleteFunc(Logics(), func(l Logic) bool { return l.Conditions()&^met != 0 })
}

// Violation shows why the frame does not meet all the conditions, or is nil.
func (f *Frame) Violation(conditions Condition) *Violation {
	for _, test := range [...]struct {
		Condition
		witness func(*Frame) []int
	}{
		{Irreflexive, (*Frame).notIrreflexive},
		{Reflexive, (*Frame).notReflexive},
		{Serial, (*Frame).notSerial},
		{Symmetric, (*Frame).notSymmetric},
		{Antisymmetric, (*Frame).notAntisymmetric},
		{Transitive, (*Frame).notTransitive},
	} {
		if conditions&test.Condition == 0 {
			continue
		}
		if worlds := test.witness(f); worlds != nil {
			return &Violation{Condition: test.Condition, Worlds: worlds}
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

func (f *Frame) notIrreflexive() []int {
	if f.closure == Transitive {
		return f.cycle()
	}
	return f.findWorld(func(w int) bool { return f.closure&Reflexive != 0 || f.hasEdge(w, w) })
}

func (f *Frame) notReflexive() []int {
	switch f.closure {
	case 0:
		return f.findWorld(func(w int) bool { return !f.hasEdge(w, w) })
	case Transitive: // a world sees itself when it is on a cycle, which then passes through its list
		component := f.components()
		return f.findWorld(func(w int) bool {
			return !slices.ContainsFunc(f.list(w), func(x int32) bool { return component[x] == component[w] })
		})
	default:
		return nil
	}
}

func (f *Frame) notSerial() []int {
	return f.findWorld(func(w int) bool { return f.closure&Reflexive == 0 && len(f.list(w)) == 0 })
}

func (f *Frame) notSymmetric() []int {
	if f.closure&Transitive == 0 {
		return f.findEdge(func(w, x int) bool { return !f.hasEdge(x, w) })
	}
	component := f.components()
	return f.findEdge(func(w, x int) bool { return component[w] != component[x] })
}

func (f *Frame) notAntisymmetric() []int {
	if f.closure&Transitive != 0 {
		return f.properCycle()
	}
	return f.findEdge(func(w, x int) bool { return w != x && f.hasEdge(x, w) })
}

// notTransitive checks that each list holds the lists of its members. Once a
// shorter list is found inside it, the members of that one need no look: if
// one of them broke the rule here, it would break it in the shorter list too.
func (f *Frame) notTransitive() []int {
	switch f.closure {
	case 0:
	case Reflexive:
		return f.Closed().notTransitive()
	default:
		return nil
	}
	member := make([]int32, f.Len())       // is w+1 for the members of the list of w
	settled := make([]int32, len(f.lists)) // is w+1 for the lists known to be inside it
	listed := make([]int32, len(f.lists))
	checked := make([]bool, len(f.lists))
	var inner []int32
	for w, own := range f.listOf {
		if checked[own] {
			continue
		}
		checked[own], inner = true, inner[:0]
		stamp := int32(w + 1)
		for _, y := range f.lists[own] {
			if member[y] = stamp; listed[f.listOf[y]] != stamp {
				listed[f.listOf[y]], inner = stamp, append(inner, y)
			}
		}
		slices.SortStableFunc(inner, func(a, b int32) int { return cmp.Compare(len(f.list(int(b))), len(f.list(int(a)))) })
		for _, y := range inner {
			if settled[f.listOf[y]] == stamp {
				continue
			}
			list := f.list(int(y))
			for _, z := range list {
				if member[z] != stamp {
					return []int{w, int(y), int(z)}
				}
				if len(list) < len(f.lists[own]) {
					settled[f.listOf[z]] = stamp
				}
			}
		}
	}
	return nil
}
