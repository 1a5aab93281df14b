package lemma

import (
	"math/bits"

	"github.com/loeb-logic/loeb/internal/budget"
)

// This file finds, among the most recent worlds, one that needs given literals.
//
// Worlds are kept in blocks of 64. For each literal a block has one word, with a bit
// for each of its worlds that needs the literal. So the worlds of a block that need
// all of a query are the intersection of a few words. The blocks form a ring, in
// which the newest overwrites the oldest.

const (
	blockSize  = 64
	maxBlocks  = 64      // a longer memory costs more to search than it saves
	storeWords = 1 << 22 // the most that all blocks may hold together

	// Once patience searches in a row have failed, only one search in every patience
	// reads the whole ring. The others read only its newestBlocks.
	patience     = 256
	newestBlocks = 2
)

// A worldSet is a set of the worlds of one block, with a bit for each place.
type worldSet uint64

// only is the set of the one world that has a ticket.
func only(ticket int) worldSet { return 1 << (uint(ticket) % blockSize) }

func (s worldSet) without(other worldSet) worldSet { return s &^ other }

func (s worldSet) meets(other worldSet) bool { return s&other != 0 }

func (s worldSet) within(other worldSet) bool { return s.without(other) == 0 }

// newest is the place of the latest world in a set that is not empty.
func (s worldSet) newest() int { return bits.Len64(uint64(s)) - 1 }

// A store remembers recent worlds. It knows each by a ticket, which counts from 0
// in the order of adding: ticket t has place t % blockSize in block t / blockSize.
type store struct {
	column  []int32 // by literal, its index in block.needs; those that no query can hold share 0
	columns int
	blocks  []block // the ring, which grows until it has limit blocks
	limit   int     // a power of two
	misses  int     // how many searches in a row have failed
	tickets int     // how many worlds have been added

	// lastFor has, for each subformula □A, the last task on the path whose target is ◇¬A,
	// and then the last with no target. It is nil unless there are loops.
	lastFor []*task
}

type block struct {
	alive  worldSet   // those that are not withdrawn
	needs  []worldSet // by column
	worlds [blockSize]int32

	// Siblings share the carried part of their queries, so the block remembers what it
	// found for the last family that asked: of the worlds in tried, exactly those in
	// fit need all the carried literals.
	family     int
	tried, fit worldSet
}

func newStore(g *graph, loops bool) store {
	s := store{column: make([]int32, len(g.gates)), columns: 1}
	if loops {
		s.lastFor = make([]*task, g.table.Len()+1)
	}
	giveColumn := func(l literal) {
		if s.column[l] == 0 {
			s.column[l] = int32(s.columns)
			s.columns++
		}
	}
	for l, gate := range g.gates {
		if gate.kind == box {
			giveColumn(literal(l))
			giveColumn(gate.a)
			giveColumn(gate.a.Not())
		}
	}
	affordable := min(maxBlocks, storeWords/s.columns)
	s.limit = roundDownToPowerOfTwo(max(affordable, newestBlocks))
	return s
}

func roundDownToPowerOfTwo(n int) int { return 1 << (bits.Len(uint(n)) - 1) }

// slot is the place of a block in the ring. It is number % limit, with no division.
func (s *store) slot(number int) int { return number & (s.limit - 1) }

// newestBlock is the number of the block that holds the latest world.
func (s *store) newestBlock() int { return (s.tickets - 1) / blockSize }

// needing returns the worlds of a block that need a literal.
func (s *store) needing(b *block, l literal) worldSet { return b.needs[s.column[l]] }

// add remembers a world with the literals that it needs, and returns its ticket.
func (s *store) add(world int32, needed []literal) int {
	ticket := s.tickets
	s.tickets++
	number, place := ticket/blockSize, ticket%blockSize
	if s.slot(number) == len(s.blocks) {
		s.blocks = append(s.blocks, block{needs: make([]worldSet, s.columns)})
	}
	b := &s.blocks[s.slot(number)]
	if place == 0 && number >= s.limit { // the ring has come round, so the oldest block is forgotten
		b.alive, b.tried = 0, 0
		clear(b.needs)
	}
	b.worlds[place] = world
	added := only(ticket)
	b.alive |= added
	for _, l := range needed {
		b.needs[s.column[l]] |= added
	}
	return ticket
}

// blockOf returns the block of a ticket, or nil if that world is forgotten.
func (s *store) blockOf(ticket int) *block {
	number := ticket / blockSize
	if s.newestBlock()-number >= s.limit {
		return nil
	}
	return &s.blocks[s.slot(number)]
}

// withdraw keeps find from returning a world.
func (s *store) withdraw(ticket int) {
	if b := s.blockOf(ticket); b != nil {
		b.alive = b.alive.without(only(ticket))
	}
}

// needs reports whether a world is remembered, and needs the literal.
func (s *store) needs(ticket int, l literal) bool {
	b := s.blockOf(ticket)
	return b != nil && b.needs[s.column[l]]&only(ticket) != 0
}

// find returns the newest world that needs all of a task's query, and none of the
// literals that barred gives, if it is not nil. The query is the carried literals and at most one more.
//
// Two literals rule out most blocks, so they are tried first: the last of the
// query, and the culprit, which is the one that ruled out an earlier block.
func (s *store) find(t *task, barred func() []literal, meter *budget.Meter) (world int32, ticket int, ok bool) {
	meter.Spend(len(s.blocks))
	s.misses++ // until a world is found
	last := t.query[len(t.query)-1]
	culprit := last
	newest := s.newestBlock()
	for age := range s.reach() {
		number := newest - age
		b := &s.blocks[s.slot(number)]
		candidates := b.alive & s.needing(b, last) & s.needing(b, culprit)
		if candidates == 0 {
			continue
		}
		if b.family != t.family || !candidates.within(b.tried) {
			meter.Spend(t.carried)
			b.family = t.family
			if missing := s.tryCarried(b, t.query[:t.carried], candidates); missing != noLiteral {
				culprit = missing
			}
		}
		candidates &= b.fit
		if barred != nil && candidates != 0 {
			candidates = s.needingNone(b, barred(), candidates)
		}
		if candidates != 0 {
			s.misses = 0
			place := candidates.newest()
			return b.worlds[place], number*blockSize + place, true
		}
	}
	return 0, 0, false
}

// needingNone returns the candidates that need none of the literals.
func (s *store) needingNone(b *block, literals []literal, candidates worldSet) worldSet {
	for i := 0; i < len(literals) && candidates != 0; i++ {
		candidates = candidates.without(s.needing(b, literals[i]))
	}
	return candidates
}

// reach is how many blocks the present search reads.
func (s *store) reach() int {
	if s.misses > patience && s.misses%patience != 0 {
		return min(len(s.blocks), newestBlocks)
	}
	return len(s.blocks)
}

// tryCarried works out a block's tried and fit for the carried literals. If one of
// those rules out the last of the candidates, it stops there and returns that
// literal. Otherwise it returns noLiteral.
func (s *store) tryCarried(b *block, carried []literal, candidates worldSet) literal {
	fit := b.alive
	for i := len(carried) - 1; i >= 0; i-- {
		fit &= s.needing(b, carried[i])
		if !fit.meets(candidates) {
			// The worlds still in fit have not been tried on the other literals.
			b.tried = b.alive.without(fit)
			b.fit = 0
			return carried[i]
		}
	}
	b.tried = b.alive
	b.fit = fit
	return noLiteral
}
