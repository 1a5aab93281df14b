package semantics

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strconv"
)

// A Pair is a world of one model and a world of another.
type Pair [2]int

// A Bisimulation is the greatest bisimulation between two models.
type Bisimulation struct {
	m, n    *Model
	classOf []int32 // of the worlds of m, then those of n
	inN     index   // of each class, the worlds of n

	// These are nil if the closures were too large to build.
	union  *Frame
	rounds *partition
}

// Bisimilar finds which worlds of m are bisimilar to which of n. It fails if
// ctx ends, or if a closure with a cycle is too large to build.
func Bisimilar(ctx context.Context, m, n *Model) (*Bisimulation, error) {
	b, colours := &Bisimulation{m: m, n: n}, colour(m, n)
	left, err := m.frame.closedWithin(ctx, maxClosedEdges)
	right := n.frame
	if err == nil {
		right, err = right.closedWithin(ctx, maxClosedEdges)
	}
	switch {
	case err == nil:
		b.union = union(left, right)
		if b.rounds, err = refine(ctx, b.union, colours); err == nil {
			b.classOf = b.rounds.blockOf
		}
	case m.frame.Check(GL) == nil && n.frame.Check(GL) == nil:
		b.classOf, err = classesByHeight(ctx, union(m.frame, n.frame), colours)
	}
	if err != nil {
		return nil, err
	}
	b.inN = invert(len(b.classOf), n.Len(), func(x int) []int32 { return b.classOf[m.Len()+x:][:1] })
	return b, nil
}

// colour numbers the worlds of some models, one model after the other, by their atoms.
func colour(models ...*Model) (colours []int32) {
	numbers := map[string]int32{}
	var key []byte
	for _, m := range models {
		for w := range m.Len() {
			key = key[:0]
			for _, atom := range m.atomsAt(w) {
				name := m.atoms.names[atom]
				key = append(append(strconv.AppendInt(key, int64(len(name)), 10), ':'), name...)
			}
			number, ok := numbers[string(key)]
			if !ok {
				number = int32(len(numbers))
				numbers[string(key)] = number
			}
			colours = append(colours, number)
		}
	}
	return colours
}

// union lays the stored edges of two frames side by side.
func union(f, g *Frame) *Frame {
	u := &Frame{lists: slices.Clone(f.lists), listOf: slices.Clone(f.listOf)}
	for _, list := range g.lists {
		shifted := make([]int32, len(list))
		for i, x := range list {
			shifted[i] = x + int32(f.Len())
		}
		u.lists = append(u.lists, shifted)
	}
	for _, list := range g.listOf {
		u.listOf = append(u.listOf, list+int32(len(f.lists)))
	}
	return u
}

// Relates reports whether world w of the first model is bisimilar to world x of the second.
func (b *Bisimulation) Relates(w, x int) bool { return b.classOf[w] == b.classOf[b.m.Len()+x] }

// Len is the number of pairs.
func (b *Bisimulation) Len() (pairs int64) {
	for _, class := range b.classOf[:b.m.Len()] {
		pairs += int64(len(b.inN.at(class)))
	}
	return pairs
}

// Pairs yields the pairs in order.
func (b *Bisimulation) Pairs() iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for w, class := range b.classOf[:b.m.Len()] {
			for _, x := range b.inN.at(class) {
				if !yield(Pair{w, int(x)}) {
					return
				}
			}
		}
	}
}

// Total reports whether each world of either model is bisimilar to one of the other.
func (b *Bisimulation) Total() bool {
	inM := make([]bool, len(b.classOf))
	for _, class := range b.classOf[:b.m.Len()] {
		if inM[class] = true; len(b.inN.at(class)) == 0 {
			return false
		}
	}
	return !slices.ContainsFunc(b.classOf[b.m.Len():], func(class int32) bool { return !inM[class] })
}

// A Mismatch shows that a relation is not a bisimulation.
type Mismatch struct {
	Pair   Pair
	Clause string // "atoms", "forth" or "back"
	reason string
}

func (e *Mismatch) Error() string { return e.reason }

// CheckBisimulation returns nil if the pairs are a bisimulation between m and n,
// by the definition and no more, and otherwise a [*Mismatch]. Any other error
// is the end of ctx, or a closure that is too large to build.
func CheckBisimulation(ctx context.Context, m, n *Model, pairs []Pair) error {
	models, names := [2]*Model{m, n}, func(p Pair) string { return "(" + m.Name(p[0]) + ", " + n.Name(p[1]) + ")" }
	var (
		frames   [2]*Frame
		partners [2][][]int32 // of each world of one side, those of the other
	)
	for side, model := range models {
		var err error
		if frames[side], err = model.frame.closedWithin(ctx, maxClosedEdges); err != nil {
			return err
		}
		partners[side] = make([][]int32, model.Len())
		for _, p := range pairs {
			partners[side][p[side]] = append(partners[side][p[side]], int32(p[1-side]))
		}
	}
	for i, p := range pairs {
		if i%64 == 0 && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if atom, side, differ := differentAtom(m.Atoms(p[0]), n.Atoms(p[1])); differ {
			return &Mismatch{p, "atoms", fmt.Sprintf("the pair %s fails atoms: %s is true at %s but not at %s",
				names(p), atom, models[side].Name(p[side]), models[1-side].Name(p[1-side]))}
		}
		for side, clause := range [...]string{"forth", "back"} {
			answers := frames[1-side].list(p[1-side])
			for _, step := range frames[side].list(p[side]) {
				if !slices.ContainsFunc(partners[side][step], func(x int32) bool { _, ok := slices.BinarySearch(answers, x); return ok }) {
					return &Mismatch{p, clause, fmt.Sprintf("the pair %s fails %s: %s sees %s, but %s sees no world related to it",
						names(p), clause, models[side].Name(p[side]), models[side].Name(int(step)), models[1-side].Name(p[1-side]))}
				}
			}
		}
	}
	return nil
}

// differentAtom finds an atom that only one of two sorted lists has, and says which.
func differentAtom(first, second []string) (atom string, side int, differ bool) {
	for side, lists := range [2][2][]string{{first, second}, {second, first}} {
		for _, atom := range lists[0] {
			if _, shared := slices.BinarySearch(lists[1], atom); !shared {
				return atom, side, true
			}
		}
	}
	return "", 0, false
}
