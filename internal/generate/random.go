package generate

import (
	"math/rand/v2"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A Random makes seeded formulas of up to a size. One in four is plain, and
// plain formulas are mostly invalid and shallow. The rest are near-theorems:
// instances of modal principles, grown by rules that keep a theorem one, and
// then often changed in a place or two.
type Random struct {
	seed       uint64
	size       int
	atoms      []*formula.Formula
	principles []*formula.Formula // those of any logic that fit the size
	theorems   []*formula.Formula // those of them that the chosen logic proves
	modal      bool
}

// NewRandom makes formulas of up to size symbols, of which about half are theorems of the logic.
func NewRandom(seed uint64, size, atoms int, logic semantics.Logic) *Random {
	r := &Random{seed: seed, size: size, atoms: Atoms(atoms), modal: logic != semantics.IPC}
	for _, p := range principlesFor(logic) {
		f := formula.MustParse(p.text)
		if f.Size() > size {
			continue
		}
		r.principles = append(r.principles, f)
		if !logic.Requires(p.needs) {
			continue
		}
		r.theorems = append(r.theorems, f)
		if p.needs != 0 { // what sets the logic apart is drawn twice as often
			r.theorems = append(r.theorems, f)
		}
	}
	return r
}

// At returns a formula by its number.
func (r *Random) At(number int64) *formula.Formula {
	const scatter = 0x9E3779B97F4A7C15 // takes neighbouring numbers far apart
	d := r.newDraw(uint64(number)*scatter + 1)
	if oneIn(d.source, 4) || len(r.theorems) == 0 {
		return d.plain(r.size)
	}
	if oneIn(d.source, 5) {
		return d.grow(r.principles, r.size)
	}
	f := d.grow(r.theorems, r.size)
	changes := d.source.IntN(3)
	for range changes {
		f = d.mutate(f)
	}
	return f
}

// Plain returns a formula of exactly the size, with no bias towards theorems.
func (r *Random) Plain(number int64) *formula.Formula {
	return r.newDraw(uint64(number)).plain(r.size)
}

// A draw makes one formula, from a source of its own. Users keep seeds, so the
// order in which its methods ask for random numbers must never change.
type draw struct {
	source *rand.Rand
	atoms  []*formula.Formula
	modal  bool // it may use □ and ◇
}

func (r *Random) newDraw(stream uint64) draw {
	return draw{source: rand.New(rand.NewPCG(r.seed, stream)), atoms: r.atoms, modal: r.modal}
}

// oneIn is true one time in n.
func oneIn(source *rand.Rand, n int) bool { return source.IntN(n) == 0 }

// pick returns any one of the choices, each as likely as another.
func pick[T any](source *rand.Rand, choices []T) T { return choices[source.IntN(len(choices))] }

// between returns a number from least to most, both included.
func (d draw) between(least, most int) int { return least + d.source.IntN(most-least+1) }

// plain returns any formula of a size.
func (d draw) plain(size int) *formula.Formula {
	if size <= 1 {
		return d.leaf()
	}
	if size == 2 || d.source.IntN(5) < 2 { // two in five start with a prefix
		return d.prefix(d.plain(size - 1))
	}
	leftSize := d.between(1, size-2)
	connective := d.source.IntN(2*connectives-1) % connectives // the last, ↔, is half as likely as each other
	left := d.plain(leftSize)
	right := d.plain(size - 1 - leftSize)
	return connect(connective, left, right)
}

// leaf returns an atom, or now and then a constant.
func (d draw) leaf() *formula.Formula {
	if len(d.atoms) == 0 || oneIn(d.source, 8) {
		return pick(d.source, []*formula.Formula{formula.False(), formula.True()})
	}
	return pick(d.source, d.atoms)
}

// prefix puts f under ¬, ◇ or, twice as often, □.
func (d draw) prefix(f *formula.Formula) *formula.Formula {
	if !d.modal {
		return formula.Not(f)
	}
	constructors := []func(*formula.Formula) *formula.Formula{formula.Box, formula.Box, formula.Not, formula.Diamond}
	return pick(d.source, constructors)(f)
}

// grow returns a formula of up to size symbols that follows from the principles.
func (d draw) grow(from []*formula.Formula, size int) *formula.Formula {
	const attempts = 6
	schema := pick(d.source, from)
	if schema.Size() > size {
		return formula.True()
	}
	f := d.instance(schema, d.between(schema.Size(), size))
	for range attempts {
		next := d.applyRule(f, from, size-f.Size())
		if next.Size() <= size {
			f = next
		}
	}
	return f
}

// These rules make a theorem from a theorem A. The last three need A to be B → C.
const (
	necessitation    = iota // □A
	conjunction             // A ∧ A′, for another theorem A′
	equivalence             // A′ ↔ A
	boxBothSides            // □B → □C
	contraposition          // ¬C → ¬B
	diamondBothSides        // ◇B → ◇C
	rules                   // their number
)

// applyRule applies a random rule to f, which has room for so many more symbols.
// If the rule does not suit f, or plainly cannot fit, it returns f.
func (d draw) applyRule(f *formula.Formula, from []*formula.Formula, room int) *formula.Formula {
	rule := d.source.IntN(rules)
	implication := f.Op() == formula.OpImp
	switch {
	case room == 0, !d.modal && (rule == necessitation || rule == boxBothSides || rule == diamondBothSides):
		return f
	case rule == necessitation:
		return formula.Box(f)
	case rule == conjunction && room > 4:
		return formula.And(f, d.grow(from, room-1))
	case rule == equivalence && room > 8:
		return formula.Iff(d.grow(from, room-1), f)
	case rule == boxBothSides && implication:
		return formula.Imp(formula.Box(f.Left()), formula.Box(f.Right()))
	case rule == contraposition && implication:
		return formula.Imp(formula.Not(f.Right()), formula.Not(f.Left()))
	case rule == diamondBothSides && implication:
		return formula.Imp(formula.Diamond(f.Left()), formula.Diamond(f.Right()))
	}
	return f
}

// instance puts random formulas for p and q. It tries ever smaller ones until the result fits the size.
func (d draw) instance(schema *formula.Formula, size int) *formula.Formula {
	for room := size - schema.Size(); ; room /= 2 {
		largest := 1 + room/2
		forP := d.plain(d.between(1, largest))
		forQ := d.plain(d.between(1, largest))
		f := formula.Substitute(schema, map[string]*formula.Formula{"p": forP, "q": forQ})
		if f.Size() <= size {
			return f
		}
	}
}

// mutate changes f in one place, and never makes it larger.
func (d draw) mutate(f *formula.Formula) *formula.Formula {
	left, right := f.Left(), f.Right()
	place := d.source.IntN(f.Size()) // 0 is the top symbol, and the left operand's come next
	switch {
	case left == nil:
		return d.leaf()
	case place == 0:
		return d.mutateTop(left, right)
	case place <= left.Size():
		return f.With(d.mutate(left), right)
	default:
		return f.With(left, d.mutate(right))
	}
}

// mutateTop exchanges two operands under a random connective, or drops or changes a prefix.
func (d draw) mutateTop(left, right *formula.Formula) *formula.Formula {
	switch {
	case right != nil:
		return connect(d.source.IntN(connectives), right, left)
	case oneIn(d.source, 2):
		return left
	default:
		return d.prefix(left)
	}
}
