package layered

// This file makes worlds of a claim that has been checked. No verdict rests on it.

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// A request names a world: its layer, and the inputs that are true there.
type request struct {
	depth  int
	inputs []Term
}

// An unfolder finds worlds.
type unfolder struct {
	Claim
	forcing [][][]Term // by layer, the clauses that start with a positive term, lowest first
}

func (c Claim) unfolder() unfolder {
	u := unfolder{Claim: c}
	for _, layer := range c.Layers {
		cannotForce := func(clause []Term) bool { return len(clause) == 0 || clause[0] < 0 }
		forcing := slices.DeleteFunc(slices.Clone(layer.Clauses), cannotForce)
		slices.SortFunc(forcing, func(a, b []Term) int { return int(a[0] - b[0]) })
		u.forcing = append(u.forcing, forcing)
	}
	return u
}

// world gives each variable its value. One is false unless a clause makes it true, given the lower ones.
func (u unfolder) world(r request) (isTrue []bool) {
	isTrue = make([]bool, u.Highest(r.depth)+1)
	isTrue[Always] = true
	for _, input := range r.inputs {
		isTrue[input] = true
	}
	holds := func(t Term) bool { return isTrue[Variable(t)] == (t > 0) }
	for _, clause := range u.forcing[r.depth] {
		if !slices.ContainsFunc(clause, holds) {
			isTrue[clause[0]] = true
		}
	}
	return isTrue
}

// successors lists those of a world that are in the next layer.
func (u unfolder) successors(depth int, isTrue []bool) (requests []request) {
	var boxes, diamonds []Term
	for i, ask := range u.Layers[depth].Asks {
		switch {
		case !isTrue[ask.Variable]:
		case ask.Literal.Positive():
			boxes = append(boxes, FirstInput+Term(i))
		default:
			diamonds = append(diamonds, FirstInput+Term(i))
		}
	}
	for _, diamond := range diamonds {
		requests = append(requests, request{depth: depth + 1, inputs: append(slices.Clip(boxes), diamond)})
	}
	if requests == nil && u.Logic.Requires(semantics.Serial) && !u.isLast(depth) {
		return []request{{depth: depth + 1, inputs: boxes}}
	}
	return requests
}

// Unfold lists at most so many worlds, nearest the root first, and always the root. cut has
// those whose successors are left out. If there are none, the model is the whole countermodel.
func (c Claim) Unfold(most int) (m *semantics.Model, cut []int) {
	u := c.unfolder()
	worlds := []request{{}}
	numbers := map[string]int{}
	valuation := semantics.Valuation{}
	var edges [][]int
	for w := 0; w < len(worlds); w++ {
		depth := worlds[w].depth
		isTrue := u.world(worlds[w])
		for l, variable := range lookupOf(c.Layers[depth].Promises) {
			if l.Positive() && isTrue[variable] && c.Table.Node(l.ID()).Op == formula.OpAtom {
				atom := c.Table.Formula(l.ID()).Name()
				valuation[atom] = append(valuation[atom], w)
			}
		}
		var sees []int
		if c.Loops(depth) && !c.Logic.Requires(semantics.Reflexive) {
			sees = append(sees, w)
		}
		successors := u.successors(depth, isTrue)
		if len(successors) > 0 && len(worlds)+len(successors) > most {
			cut = append(cut, w)
			successors = nil
		}
		for _, successor := range successors {
			key := fmt.Sprint(successor)
			if _, isKnown := numbers[key]; !isKnown {
				numbers[key] = len(worlds)
				worlds = append(worlds, successor)
			}
			sees = append(sees, numbers[key])
		}
		edges = append(edges, sees)
	}
	return semantics.NewModel(posed.Frame(edges, c.Logic), valuation).WithRoot(0), cut
}

// Worlds estimates how many worlds the model has as a tree. It follows a few paths at random, always the same,
// and takes each world on a path to stand for its siblings (Knuth, 1975). That is exact if they branch alike.
func (c Claim) Worlds() *big.Int {
	const paths = 4
	u := c.unfolder()
	random := rand.New(rand.NewPCG(0, 0))
	total := new(big.Int)
	for range paths {
		alike := big.NewInt(1)
		for choices := []request{{}}; len(choices) > 0; {
			alike.Mul(alike, big.NewInt(int64(len(choices))))
			total.Add(total, alike)
			chosen := choices[random.IntN(len(choices))]
			choices = u.successors(chosen.depth, u.world(chosen))
		}
	}
	return total.Div(total, big.NewInt(paths))
}
