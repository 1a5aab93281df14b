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
	seed     uint64
	size     int
	atoms    []*formula.Formula
	theorems []*formula.Formula // of the logic
	others   []*formula.Formula // principles of any logic
}

// NewRandom makes formulas of up to size symbols, of which about half are theorems of the logic.
func NewRandom(seed uint64, size, atoms int, logic semantics.Logic) *Random {
	r := &Random{seed: seed, size: size, atoms: Atoms(atoms)}
	for _, p := range principles() {
		if f := formula.MustParse(p.text); f.Size() <= size {
			if r.others = append(r.others, f); logic.Requires(p.needs) {
				r.theorems = append(r.theorems, f)
				if p.needs != 0 { // what sets the logic apart counts double
					r.theorems = append(r.theorems, f)
				}
			}
		}
	}
	return r
}

type principle struct {
	needs semantics.Condition
	text  string
}

func principles() []principle {
	const (
		four, refl, sym = semantics.Transitive, semantics.Reflexive, semantics.Symmetric
		gl              = semantics.Transitive | semantics.Irreflexive
		grz             = four | refl | semantics.Antisymmetric
		nowhere         = semantics.Reflexive | semantics.Irreflexive
	)
	return []principle{
		{0, "p -> p"}, {0, "[](p -> q) -> []p -> []q"}, {0, "[](p & q) -> []p"}, {0, "[]p & <>q -> <>(p & q)"},
		{0, "[]p | <>~p"}, {0, "<>(p | q) <-> <>p | <>q"}, {0, "[]p -> [](q -> p)"},
		{semantics.Serial, "[]p -> <>p"}, {semantics.Serial, "<><>p | <>[]~p"},
		{refl, "[]p -> p"}, {refl, "p -> <>p"}, {refl, "<>(p -> []p)"},
		{four, "[]p -> [][]p"}, {four, "<><>p -> <>p"}, {four, "[]<>[]<>p <-> []<>p"},
		{sym, "p -> []<>p"}, {sym, "<>[]p -> p"}, {sym, "<>[]p -> []<>p"}, {sym | four, "<>p -> []<>p"},
		{gl, "[]([]p -> p) -> []p"}, {gl, "[]([]p -> p) <-> []p"}, {gl, "<>p -> <>(p & []~p)"}, {gl, "[]<>p -> []false"},
		{gl, "<>p -> <>[]q"}, {gl, "[]([]p -> q) & []([]q -> p) -> []p"}, {gl, "[](p <-> ~[]p) -> [](p <-> <>true)"},
		{grz, "[]([](p -> []p) -> p) -> p"}, {grz, "[]<>p -> <>[]p"},
		{nowhere, "[]([+]p -> q) | []([+]q -> p)"}, {nowhere, "[][][]p -> [][]p"}, {nowhere, "<><><>p -> []q"},
		{nowhere, "[]([]p | []~p) -> []p | []~p"},
	}
}

// At returns a formula by its number.
func (r *Random) At(number int64) *formula.Formula {
	d := draw{r, rand.New(rand.NewPCG(r.seed, uint64(number)*0x9E3779B97F4A7C15+1))}
	if d.IntN(4) == 0 || len(r.theorems) == 0 {
		return d.plain(r.size)
	}
	if d.IntN(5) == 0 {
		return d.grow(r.others, r.size)
	}
	f := d.grow(r.theorems, r.size)
	for changes := d.IntN(3); changes > 0; changes-- {
		f = d.mutate(f)
	}
	return f
}

// Plain returns a formula of exactly the size, with no bias towards theorems.
func (r *Random) Plain(number int64) *formula.Formula {
	return draw{r, rand.New(rand.NewPCG(r.seed, uint64(number)))}.plain(r.size)
}

type draw struct {
	*Random
	*rand.Rand
}

func (d draw) plain(size int) *formula.Formula {
	switch {
	case size <= 1 && (len(d.atoms) == 0 || d.IntN(8) == 0):
		return [...]*formula.Formula{formula.False(), formula.True()}[d.IntN(2)]
	case size <= 1:
		return d.atoms[d.IntN(len(d.atoms))]
	case size == 2 || d.IntN(5) < 2:
		return d.prefix(d.plain(size - 1))
	}
	left := 1 + d.IntN(size-2)
	return connect(d.IntN(7)%4, d.plain(left), d.plain(size-1-left))
}

func (d draw) prefix(f *formula.Formula) *formula.Formula {
	return [...]func(*formula.Formula) *formula.Formula{formula.Box, formula.Box, formula.Not, formula.Diamond}[d.IntN(4)](f)
}

// grow returns a formula of up to size symbols that follows from the principles.
func (d draw) grow(from []*formula.Formula, size int) *formula.Formula {
	f := from[d.IntN(len(from))]
	if f.Size() > size {
		return formula.True()
	}
	f = d.instance(f, f.Size()+d.IntN(size-f.Size()+1))
	for range 6 {
		room, next := size-f.Size(), f
		switch rule := d.IntN(6); {
		case room == 0:
		case rule == 0:
			next = formula.Box(f)
		case rule == 1 && room > 4:
			next = formula.And(f, d.grow(from, room-1))
		case rule == 2 && room > 8:
			next = formula.Iff(d.grow(from, room-1), f)
		case f.Op() != formula.OpImp:
		case rule == 3:
			next = formula.Imp(formula.Box(f.Left()), formula.Box(f.Right()))
		case rule == 4:
			next = formula.Imp(formula.Not(f.Right()), formula.Not(f.Left()))
		case rule == 5:
			next = formula.Imp(formula.Diamond(f.Left()), formula.Diamond(f.Right()))
		}
		if next.Size() <= size {
			f = next
		}
	}
	return f
}

// instance puts formulas for p and q, as large as fit the size.
func (d draw) instance(schema *formula.Formula, size int) *formula.Formula {
	for room := size - schema.Size(); ; room /= 2 {
		f := formula.Substitute(schema, map[string]*formula.Formula{"p": d.plain(1 + d.IntN(room/2+1)), "q": d.plain(1 + d.IntN(room/2+1))})
		if f.Size() <= size {
			return f
		}
	}
}

// mutate changes f in one place, and never makes it larger.
func (d draw) mutate(f *formula.Formula) *formula.Formula {
	left, right := f.Left(), f.Right()
	switch place := d.IntN(f.Size()); {
	case left == nil:
		return d.plain(1)
	case place == 0 && right != nil:
		return connect(d.IntN(4), right, left)
	case place == 0 && d.IntN(2) == 0:
		return left
	case place == 0:
		return d.prefix(left)
	case place <= left.Size():
		left = d.mutate(left)
	default:
		right = d.mutate(right)
	}
	return f.With(left, right)
}
