package canonical

import (
	"context"
	"errors"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/semantics"
)

// This file looks for better extensions, once a small needed part is known.
//
// A list is chosen before its witnesses are, so a world cannot tell that one more
// false box would let it share them. The finished part can: it is a Kripke model, and
// two of its worlds are merged for as long as some world still refutes the formula.
// What each world then forces is a maximal consistent list, and the walk is taken
// again among those lists.

// maxMerged is the largest part in which each pair of worlds is tried.
const maxMerged = 24

// mergingWork bounds the tries times the subformulas, which allows about a tenth of a second.
const mergingWork = 1 << 20

// A sketch is a small Kripke model that is easy to change.
type sketch struct {
	origin []int        // of each world, the canonical one whose atoms it has
	sees   []bitset.Set // of each world
}

// A merger merges the worlds of one needed part.
type merger struct {
	ctx   context.Context
	model *Model
	atoms []formula.ID
	tries int // that are left
}

// smallerLists returns the lists of a countermodel with fewer worlds than m, or nil if it finds none.
func smallerLists(ctx context.Context, m *Model) ([]bitset.Set, error) {
	if m.Len() > maxMerged {
		return nil, nil
	}
	best := sketch{}
	for w := range m.Len() {
		sees := bitset.New(maxMerged)
		for x := range m.kripke.Frame().Edges(w) {
			sees.Add(x)
		}
		best.origin = append(best.origin, w)
		best.sees = append(best.sees, sees)
	}
	g := &merger{ctx: ctx, model: m, atoms: m.table.WithOp(formula.OpAtom), tries: mergingWork / m.table.Len()}
	var lists []bitset.Set
	for {
		next, truth, err := g.mergeOne(best)
		if errors.Is(err, errWanted) {
			return lists, nil
		}
		if err != nil {
			return nil, err
		}
		best = next
		lists = listsOf(truth, len(best.origin), m.table)
	}
}

// mergeOne returns a countermodel with one world fewer. It fails with errWanted if it finds none.
func (g *merger) mergeOne(s sketch) (sketch, *semantics.Truth, error) {
	for gone := len(s.origin) - 1; gone >= 0; gone-- {
		for heir := range s.origin {
			for _, inherits := range [...]inheritance{nothing, edgesIn, allEdges} {
				isRepeat := inherits == nothing && heir != (gone+1)%len(s.origin) // with nothing to inherit, one heir will do
				if heir == gone || isRepeat {
					continue
				}
				next := s.merged(gone, heir, inherits)
				truth, err := g.refutation(next)
				if truth != nil || err != nil {
					return next, truth, err
				}
			}
		}
	}
	return sketch{}, nil, errWanted
}

// An inheritance is what one world takes over from another that is dropped.
type inheritance uint8

const (
	nothing inheritance = iota
	edgesIn
	allEdges
)

// merged returns the sketch without one world.
func (s sketch) merged(gone, heir int, inherits inheritance) sketch {
	renumber := func(w int) int {
		if w == gone {
			w = heir
		}
		if w > gone {
			w--
		}
		return w
	}
	var next sketch
	for w, origin := range s.origin {
		if w != gone {
			next.origin = append(next.origin, origin)
			next.sees = append(next.sees, bitset.New(maxMerged))
		}
	}
	for w, sees := range s.sees {
		for x := range sees.All() {
			isLost := w == gone && inherits != allEdges || x == gone && inherits == nothing
			if !isLost {
				next.sees[renumber(w)].Add(renumber(x))
			}
		}
	}
	return next
}

// refutation evaluates a sketch. It returns nil unless that is a model of the logic and the premises in which the formula fails somewhere.
func (g *merger) refutation(s sketch) (*semantics.Truth, error) {
	g.tries--
	if g.tries < 0 {
		return nil, errWanted
	}
	edges := make([][]int, len(s.origin))
	valuation := semantics.Valuation{}
	table := g.model.table
	for w, origin := range s.origin {
		for x := range s.sees[w].All() {
			edges[w] = append(edges[w], x)
		}
		for _, atom := range g.atoms {
			if g.model.Has(origin, atom.Is(true)) {
				name := table.Formula(atom).Name()
				valuation[name] = append(valuation[name], w)
			}
		}
	}
	frame := semantics.NewFrame(edges, 0)
	if frame.Violation(g.model.logic.Conditions()) != nil {
		return nil, nil
	}
	truth, err := semantics.NewModel(frame, valuation).Evaluate(g.ctx, table)
	if err != nil || len(truth.Worlds(table.Last())) == len(s.origin) {
		return nil, err
	}
	for _, premise := range g.model.global {
		if len(truth.Worlds(premise)) < len(s.origin) {
			return nil, nil
		}
	}
	return truth, nil
}

// listsOf gives the subformulas that each world forces.
func listsOf(truth *semantics.Truth, worlds int, table *formula.Table) []bitset.Set {
	lists := make([]bitset.Set, worlds)
	for w := range lists {
		lists[w] = bitset.New(table.Len())
		for id := range formula.ID(table.Len()) {
			lists[w].Put(int(id), truth.Forces(w, id))
		}
	}
	return lists
}
