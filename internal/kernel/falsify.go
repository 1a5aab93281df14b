package kernel

import (
	"math"
	"math/bits"

	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
)

// blockWords keeps one world's registers in the first-level cache.
const blockWords = 64

// A Failure is a valuation, by number, and a world where it makes the formula false.
type Failure struct {
	Valuation uint64
	World     int
}

// sparser orders valuations by their true atoms, and then by their number.
func sparser(a, b uint64) bool {
	return bits.OnesCount64(a) < bits.OnesCount64(b) || bits.OnesCount64(a) == bits.OnesCount64(b) && a < b
}

// Falsify looks for a failure at a world from firstWorld up, on the frame in
// which w sees the bits of rows[w]. If sparsest is set it finds the first with
// the fewest true atoms, and otherwise any. It finds none if the meter stops.
func (k *Kernel) Falsify(rows []uint64, firstWorld int, sparsest bool, meter *budget.Meter) (best Failure, found bool) {
	if !meter.Afford(k.Cost(len(rows))) {
		return best, false
	}
	wordBits := max(0, len(rows)*len(k.atoms)-6)
	k.resize(len(rows), int(min(1<<wordBits, uint64(blockWords))))
	ordered := k.adopt(rows)
	for count := range uint64(1) << wordBits / uint64(k.width) {
		// The count is read backwards, so that the last world's atoms change most often.
		block := bits.Reverse64(count) >> (64 - wordBits)
		if found && !sparser(block<<6, best.Valuation) {
			if !meter.Spend(1) {
				return best, false
			}
			continue
		}
		if k.load(block); !ordered {
			k.done = 0
		}
		if !meter.Spend((k.worlds-k.done)*k.width*(len(k.code)+1) + 1) {
			return best, false
		}
		holds := k.run(firstWorld)
		if k.done = k.worlds; !ordered {
			k.done = 0
		}
		if !holds {
			if best, found = k.scan(firstWorld, best, found), true; !sparsest {
				break
			}
		}
	}
	return best, found
}

// scan returns the sparsest failure in the block, or the best so far if that is sparser.
func (k *Kernel) scan(firstWorld int, best Failure, found bool) Failure {
	for i, word := range k.register(k.result)[firstWorld*k.width:] {
		first := (k.block + uint64(i%k.width)) << 6
		// With under six variables a word repeats itself, and the first copy wins.
		for word = ^word; word != 0 && (!found || sparser(first, best.Valuation)); word &= word - 1 {
			if number := first | uint64(bits.TrailingZeros64(word)); !found || sparser(number, best.Valuation) {
				best, found = Failure{number, firstWorld + i/k.width}, true
			}
		}
	}
	return best
}

// resize lays out the registers, and sets the variables for the first block.
func (k *Kernel) resize(worlds, width int) {
	if worlds == k.worlds {
		return
	}
	k.worlds, k.width, k.block, k.done = worlds, width, 0, 0
	size := k.registers * worlds * width
	space := make([]uint64, size+width+worlds)
	k.memory, k.ones, k.rows = space[:size], space[size:size+width], space[size+width:]
	fill(k.ones, math.MaxUint64)
	for variable := range worlds * len(k.atoms) {
		for i, run := 0, k.variable(variable); i < width; i++ {
			run[i] = bitset.Counting(variable, uint64(i))
		}
	}
}

// adopt changes the frame, and reports whether no world sees a higher number.
func (k *Kernel) adopt(rows []uint64) bool {
	var higher uint64
	for w, row := range rows {
		if higher |= row >> w >> 1; row != k.rows[w] {
			k.rows[w], k.done = row, min(k.done, w)
		}
	}
	return higher == 0
}

// load changes the block.
func (k *Kernel) load(block uint64) {
	for changed := block ^ k.block; changed != 0; changed &= changed - 1 {
		variable := 6 + bits.TrailingZeros64(changed)
		if k.done = min(k.done, variable/len(k.atoms)); block&changed&-changed == 0 {
			clear(k.variable(variable))
		} else {
			copy(k.variable(variable), k.ones)
		}
	}
	k.block = block
}

func (k *Kernel) register(r int32) []uint64 {
	size := k.worlds * k.width
	return k.memory[int(r)*size:][:size]
}

func (k *Kernel) variable(v int) []uint64 {
	return k.register(int32(v % len(k.atoms)))[v/len(k.atoms)*k.width:][:k.width]
}
