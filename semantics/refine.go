package semantics

import (
	"cmp"
	"context"
	"slices"
)

// This file finds the bisimilarity classes of a frame with no closure, by
// partition refinement in rounds. After round r two worlds share a block exactly
// if they agree on every formula of modal depth r.
//
// When a block splits, its largest part keeps the number, and only the edges
// into the other parts are looked at. With a count of the edges from each list
// into each block, that takes O(m log n) steps (Paige and Tarjan, 1987).

type block struct {
	start, end int32 // its worlds, in partition.order
	parent     int32 // the block that it split from
	born       int32 // in this round
}

type partition struct {
	blockOf []int32
	blocks  []block
	order   []int32 // the worlds, block by block
	place   []int32 // of each world, in order
}

// blockAt is the block of w after a round.
func (p *partition) blockAt(w, round int32) int32 {
	b := p.blockOf[w]
	for p.blocks[b].born > round {
		b = p.blocks[b].parent
	}
	return b
}

// separation is the round that parts two worlds, which must be in different blocks.
func (p *partition) separation(w, x int32) (round int32) {
	for a, b := p.blockOf[w], p.blockOf[x]; a != b; a = p.blocks[a].parent {
		if a < b { // a later block has a higher number
			a, b = b, a
		}
		round = p.blocks[a].born
	}
	return round
}

// A change says what is new about a world: worlds of one block stay together
// exactly if their changes have the same signature.
type change struct{ block, signature, world int32 }

// split cuts each block by the changes to its worlds.
func (p *partition) split(changes []change, round int32) {
	slices.SortFunc(changes, func(a, b change) int {
		return cmp.Or(cmp.Compare(a.block, b.block), cmp.Compare(a.signature, b.signature))
	})
	var parts []block
	for len(changes) > 0 {
		number := changes[0].block
		rest, signature := p.blocks[number], int32(-1)
		for parts = parts[:0]; len(changes) > 0 && changes[0].block == number; changes = changes[1:] {
			if changes[0].signature != signature {
				signature, parts = changes[0].signature, append(parts, block{end: rest.end})
			}
			rest.end--
			w, other := changes[0].world, p.order[rest.end]
			p.order[p.place[w]], p.place[other] = other, p.place[w]
			p.order[rest.end], p.place[w], parts[len(parts)-1].start = w, rest.end, rest.end
		}
		parts = append(parts, rest)
		largest := slices.MaxFunc(parts, func(a, b block) int { return cmp.Compare(a.end-a.start, b.end-b.start) })
		p.blocks[number].start, p.blocks[number].end = largest.start, largest.end
		for _, part := range parts {
			if part != largest && part.start < part.end {
				for _, w := range p.order[part.start:part.end] {
					p.blockOf[w] = int32(len(p.blocks))
				}
				p.blocks = append(p.blocks, block{part.start, part.end, number, round})
			}
		}
	}
}

type refinement struct {
	partition
	holders, owners index

	counterOf []int32 // of each edge, in the order of holders
	counts    []int32 // the edges from one list into one block
	free      []int32

	// A list's signature numbers the blocks that it gained and lost in this round.
	lists      []listState
	touched    []int32
	signatures []signature
}

type listState struct{ signature, lastGained, counter int32 }

// A signature knows its two extensions by the block that is being looked at:
// gaining it, and losing its parent.
type signature [2]struct{ by, next int32 }

// refine starts from the worlds' colours, which stand for their atoms.
func refine(ctx context.Context, f *Frame, colours []int32) (*partition, error) {
	n := f.Len()
	r := &refinement{lists: make([]listState, len(f.lists)), counts: make([]int32, len(f.lists)), signatures: make([]signature, 2)}
	r.partition = partition{make([]int32, n), []block{{0, int32(n), 0, 0}}, make([]int32, n), make([]int32, n)}
	r.holders, r.owners = f.backwards()
	r.counterOf = slices.Clone(r.holders.values)
	changes := make([]change, n)
	for w := range int32(n) {
		r.order[w], r.place[w], changes[w] = w, w, change{0, colours[w], w}
	}
	for i, list := range f.lists { // seeing anything at all is the first change
		if r.counts[i] = int32(len(list)); len(list) > 0 {
			r.lists[i].signature, r.touched = 1, append(r.touched, int32(i))
		}
	}
	for round, seen := int32(0), 1; len(changes) > 0; round++ {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		for r.split(changes, round); seen < len(r.blocks); seen++ {
			r.moveEdges(int32(seen))
		}
		changes = changes[:0]
		for _, list := range r.touched {
			for _, w := range r.owners.at(list) {
				if b := r.blocks[r.blockOf[w]]; b.end-b.start > 1 {
					changes = append(changes, change{r.blockOf[w], r.lists[list].signature, w})
				}
			}
			r.lists[list].signature = 0
		}
		r.touched, r.signatures = r.touched[:0], r.signatures[:1]
	}
	return &r.partition, nil
}

// moveEdges counts the edges into a new block apart from those into its parent.
func (r *refinement) moveEdges(b int32) {
	const gain, loss = 0, 1
	for _, w := range r.order[r.blocks[b].start:r.blocks[b].end] {
		for edge := r.holders.start[w]; edge < r.holders.start[w+1]; edge++ {
			list, old := r.holders.values[edge], r.counterOf[edge]
			state := &r.lists[list]
			if state.lastGained != b {
				if state.signature == 0 {
					r.touched = append(r.touched, list)
				}
				*state = listState{r.extend(state.signature, gain, b), b, r.newCounter()}
			}
			r.counterOf[edge] = state.counter
			r.counts[state.counter]++
			if r.counts[old]--; r.counts[old] == 0 {
				state.signature, r.free = r.extend(state.signature, loss, b), append(r.free, old)
			}
		}
	}
}

func (r *refinement) extend(from int32, event int, b int32) int32 {
	if r.signatures[from][event].by != b {
		r.signatures[from][event].by, r.signatures[from][event].next = b, int32(len(r.signatures))
		r.signatures = append(r.signatures, signature{})
	}
	return r.signatures[from][event].next
}

func (r *refinement) newCounter() int32 {
	if len(r.free) == 0 {
		r.counts = append(r.counts, 0)
		return int32(len(r.counts) - 1)
	}
	counter := r.free[len(r.free)-1]
	r.free = r.free[:len(r.free)-1]
	return counter
}
