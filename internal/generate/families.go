package generate

import (
	"math/rand/v2"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// A Family is a list of ever larger formulas whose verdict in GL is known.
type Family struct {
	Name    string
	Verdict semantics.Verdict
	Of      func(n int) *formula.Formula
}

// Families lists those of the benchmark.
func Families() []Family {
	return []Family{
		{"fixed points", semantics.Valid, nestedFixedPoints},
		{"iterated consistency", semantics.Valid, func(n int) *formula.Formula { return iteratedConsistency(n, n) }},
		{"iterated consistency, one short", semantics.Invalid, func(n int) *formula.Formula { return iteratedConsistency(n, n+1) }},
		{"Löb chain", semantics.Valid, func(n int) *formula.Formula { return lobChain(n, true) }},
		{"Löb chain, left open", semantics.Invalid, func(n int) *formula.Formula { return lobChain(n, false) }},
		{"planted modal clauses", semantics.Invalid, plantedClauses},
	}
}

func repeat(n int, prefix func(*formula.Formula) *formula.Formula, f *formula.Formula) *formula.Formula {
	for range n {
		f = prefix(f)
	}
	return f
}

// nestedFixedPoints: if each pᵢ is a fixed point of □pᵢ → □pᵢ₋₁, from p₀ = ⊥,
// then pᵢ is □(□pᵢ₋₁) → □pᵢ₋₁, as the fixed point of □p → q is □q → q.
func nestedFixedPoints(n int) *formula.Formula {
	var definitions, solutions []*formula.Formula
	below := formula.False()
	for _, p := range Atoms(n) {
		q := formula.Box(below)
		definitions = append(definitions, formula.Dotbox(formula.Iff(p, formula.Imp(formula.Box(p), q))))
		solutions, below = append(solutions, formula.Dotbox(formula.Iff(p, formula.Imp(formula.Box(q), q)))), p
	}
	return formula.Iff(formula.Conjunction(definitions...), formula.Conjunction(solutions...))
}

// iteratedConsistency says that so many instances of reflection cannot prove a
// consistency of that height. Along a chain each fails at most once, so
// ◇ⁿ⁺¹⊤ → ◇⋀(□pᵢ → pᵢ) holds for n instances, and not for n+1.
func iteratedConsistency(n, instances int) *formula.Formula {
	var reflections []*formula.Formula
	for i := range instances {
		p := repeat(i, formula.Box, formula.Atom("p"))
		reflections = append(reflections, formula.Imp(formula.Box(p), p))
	}
	return formula.Imp(repeat(n+1, formula.Diamond, formula.True()), formula.Diamond(formula.Conjunction(reflections...)))
}

// lobChain has each □pᵢ give pᵢ₊₁. Closed to a ring, that proves □p₀ by Löb's theorem.
func lobChain(n int, ring bool) *formula.Formula {
	atoms := Atoms(n + 1)
	var links []*formula.Formula
	for i, p := range atoms {
		if i < n || ring {
			links = append(links, formula.Box(formula.Imp(formula.Box(p), atoms[(i+1)%len(atoms)])))
		}
	}
	return formula.Imp(formula.Conjunction(links...), formula.Box(atoms[n]))
}

// plantedClauses denies 5n random clauses of modal depth 2 over n+2 atoms, all
// of which are true at the root of one hidden model.
func plantedClauses(n int) *formula.Formula {
	random, atoms := rand.New(rand.NewPCG(uint64(n), 0)), Atoms(n+2)
	valuation := semantics.Valuation{}
	for _, atom := range atoms {
		for w := range 4 {
			if random.IntN(2) == 0 {
				valuation[atom.Name()] = append(valuation[atom.Name()], w)
			}
		}
	}
	hidden := semantics.NewModel(semantics.NewFrame([][]int{{1, 2, 3}, {3}, {3}, {}}, 0), valuation)
	var clause func(depth int) *formula.Formula
	clause = func(depth int) *formula.Formula {
		var literals [3]*formula.Formula
		for i := range literals {
			if literals[i] = atoms[random.IntN(len(atoms))]; depth > 0 && random.IntN(3) == 0 {
				literals[i] = formula.Box(clause(depth - 1))
			}
			if random.IntN(2) == 0 {
				literals[i] = formula.Not(literals[i])
			}
		}
		return formula.Disjunction(literals[:]...)
	}
	var clauses []*formula.Formula
	for len(clauses) < 5*n {
		if c := clause(2); hidden.Forces(0, c) {
			clauses = append(clauses, c)
		}
	}
	return formula.Not(formula.Conjunction(clauses...))
}
