package lemma

import (
	"math/bits"

	"github.com/loeb-logic/loeb/internal/budget"
)

const (
	maxBlocks  = 64      // of 64 worlds each; a longer memory costs more to search than it saves
	storeWords = 1 << 22 // in all blocks together
	// After so many misses in a row, only one search in so many goes past the newest blocks.
	patience = 256
)

// A store finds, among the most recent worlds, one that needs given literals.
// It keeps them by column, so one word rules on 64 worlds.
type store struct {
	column  []int32 // of each literal; 0 for those that no query can hold
	columns int
	blocks  []block // a ring
	limit   int     // a power of two
	misses  int     // in a row
	tickets int     // the number of worlds so far
}

type block struct {
	alive  uint64
	needs  []uint64 // by column
	worlds [64]int32

	// Of the worlds in tried, those in fit need all that this family of siblings carries.
	family     int
	tried, fit uint64
}

func newStore(g *graph) store {
	s := store{column: make([]int32, len(g.gates)), columns: 1}
	give := func(l literal) {
		if s.column[l] == 0 {
			s.column[l] = int32(s.columns)
			s.columns++
		}
	}
	for l, gate := range g.gates {
		if gate.kind == box {
			give(literal(l))
			give(gate.a)
			give(gate.a.Not())
		}
	}
	s.limit = 1 << (bits.Len(uint(max(2, min(maxBlocks, storeWords/s.columns)))) - 1)
	return s
}

// add remembers a world, and returns its ticket. Tickets increase.
func (s *store) add(world int32, needed []literal) int {
	ticket := s.tickets
	s.tickets++
	if ticket/64%s.limit == len(s.blocks) {
		s.blocks = append(s.blocks, block{needs: make([]uint64, s.columns)})
	}
	b, bit := &s.blocks[ticket/64%s.limit], uint64(1)<<(ticket%64)
	if bit == 1 && ticket/64 >= s.limit {
		b.alive, b.tried = 0, 0
		clear(b.needs)
	}
	b.alive |= bit
	b.worlds[ticket%64] = world
	for _, l := range needed {
		b.needs[s.column[l]] |= bit
	}
	return ticket
}

// block returns the block of a ticket, or nil if that world is forgotten.
func (s *store) block(ticket int) *block {
	if (s.tickets-1)/64-ticket/64 >= s.limit {
		return nil
	}
	return &s.blocks[ticket/64&(s.limit-1)]
}

func (s *store) strike(ticket int) {
	if b := s.block(ticket); b != nil {
		b.alive &^= 1 << (ticket % 64)
	}
}

// needs reports whether a world is remembered, and needs the literal.
func (s *store) needs(ticket int, l literal) bool {
	b := s.block(ticket)
	return b != nil && b.needs[s.column[l]]>>(ticket%64)&1 != 0
}

// find returns the newest world that needs all of a frame's query, which is what
// its family carries and at most one more literal, and nothing that is barred. It
// tries the last literal first, and then the one that ruled out the block before.
func (s *store) find(f *frame, barred []literal, meter *budget.Meter) (world int32, ticket int, ok bool) {
	meter.Spend(len(s.blocks))
	last := f.query[len(f.query)-1]
	culprit, reach := last, len(s.blocks)
	if s.misses++; s.misses > patience && s.misses%patience != 0 {
		reach = min(reach, 2)
	}
	for age := range reach {
		number := (s.tickets-1)/64 - age
		b := &s.blocks[number&(s.limit-1)]
		fits := b.alive & b.needs[s.column[last]] & b.needs[s.column[culprit]]
		if fits != 0 && (b.family != f.family || fits&^b.tried != 0) {
			meter.Spend(f.carried)
			b.family, b.tried, b.fit = f.family, b.alive, b.alive
			for i := f.carried - 1; i >= 0; i-- {
				if b.fit &= b.needs[s.column[f.query[i]]]; b.fit&fits == 0 {
					culprit, b.tried, b.fit = f.query[i], b.tried&^b.fit, 0
					break
				}
			}
		}
		fits &= b.fit
		for i := 0; i < len(barred) && fits != 0; i++ {
			fits &^= b.needs[s.column[barred[i]]]
		}
		if fits != 0 {
			place := bits.Len64(fits) - 1
			s.misses = 0
			return b.worlds[place], 64*number + place, true
		}
	}
	return 0, 0, false
}
