// Package kernel evaluates a formula on a small frame under every valuation.
//
// Valuations are numbered: bit w*atoms+a of the number says whether atom a is
// true at world w. A register holds one subformula's truth at every world, for
// a block of consecutive valuations, one to a bit. So each connective is one
// pass over two runs of words.
package kernel

import (
	"math"
	"math/bits"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/budget"
)

// MaxVariables is the most that worlds times atoms may be: a valuation's
// number has to fit a word.
const MaxVariables = 62

// blockWords keeps the registers of a typical formula in the first-level cache.
const blockWords = 32

type instruction struct {
	op               formula.Op
	out, left, right int32 // registers
}

// A Kernel is a compiled formula with its working space, for one goroutine.
type Kernel struct {
	atoms     []string // atom a is in register a
	code      []instruction
	registers int
	result    int32

	memory        []uint64
	worlds, width int // a register is worlds runs of width words
}

// Compile compiles the last formula of the table.
func Compile(table *formula.Table) *Kernel {
	k := &Kernel{}
	register, uses := make([]int32, table.Len()), make([]int32, table.Len())
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		if node.Op == formula.OpAtom {
			register[id], k.atoms = int32(len(k.atoms)), append(k.atoms, table.Formula(id).Name())
			uses[id]++ // so that its register is never reused
		}
		operands := [...]formula.ID{node.Left, node.Right}
		for _, operand := range operands[:node.Op.Arity()] {
			uses[operand]++
		}
	}
	k.registers = len(k.atoms)
	var free []int32
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		if node.Op == formula.OpAtom {
			continue
		}
		if len(free) == 0 {
			free = append(free, int32(k.registers))
			k.registers++
		}
		register[id], free = free[len(free)-1], free[:len(free)-1]
		k.code = append(k.code, instruction{node.Op, register[id], register[node.Left], register[node.Right]})
		operands := [...]formula.ID{node.Left, node.Right}
		for _, operand := range operands[:node.Op.Arity()] {
			if uses[operand]--; uses[operand] == 0 {
				free = append(free, register[operand])
			}
		}
	}
	k.result = register[table.Last()]
	return k
}

// Cost is the number of steps that one frame of so many worlds takes.
func (k *Kernel) Cost(worlds int) float64 {
	if worlds*len(k.atoms) > MaxVariables {
		return math.Inf(1)
	}
	return math.Ldexp(float64(worlds*(len(k.code)+1)), max(0, worlds*len(k.atoms)-6))
}

// Valuation spells out a valuation's number. rename gives each world's name in the result.
func (k *Kernel) Valuation(number uint64, rename func(world int) int) map[string][]int {
	v := map[string][]int{}
	for ; number != 0; number &= number - 1 {
		bit := bits.TrailingZeros64(number)
		atom := k.atoms[bit%len(k.atoms)]
		v[atom] = append(v[atom], rename(bit/len(k.atoms)))
	}
	return v
}

// A Failure is a valuation, by number, and a world where it makes the formula false.
type Failure struct {
	Valuation uint64
	World     int
}

// Falsify looks for a failure at a world from firstWorld up, on the frame in
// which w sees sees[w]. If sparsest is set it finds the first with the fewest
// true atoms, and otherwise the first. It finds none if the meter stops.
func (k *Kernel) Falsify(sees [][]int32, firstWorld int, sparsest bool, meter *budget.Meter) (best Failure, found bool) {
	if !meter.Afford(k.Cost(len(sees))) {
		return best, false
	}
	words := uint64(1) << max(0, len(sees)*len(k.atoms)-6)
	k.resize(len(sees), int(min(words, blockWords)))
	for block := uint64(0); block < words; block += uint64(k.width) {
		if found && bits.OnesCount64(block) >= bits.OnesCount64(best.Valuation) {
			continue
		}
		if !meter.Spend(k.worlds * k.width * (len(k.code) + 1)) {
			return best, false
		}
		k.load(block)
		k.run(sees)
		for i, word := range k.register(k.result)[firstWorld*k.width:] {
			for word = ^word; word != 0; word &= word - 1 {
				number := (block+uint64(i%k.width))<<6 | uint64(bits.TrailingZeros64(word))
				// With under six variables a word repeats itself, and the first copy wins.
				if !found || bits.OnesCount64(number) < bits.OnesCount64(best.Valuation) {
					best, found = Failure{number, firstWorld + i/k.width}, true
				}
				if !sparsest {
					return best, true
				}
			}
		}
	}
	return best, found
}

// resize lays out the registers, and sets the variables that are the same in every block.
func (k *Kernel) resize(worlds, width int) {
	if worlds == k.worlds && width == k.width {
		return
	}
	k.worlds, k.width = worlds, width
	if size := k.registers * worlds * width; size > len(k.memory) {
		k.memory = make([]uint64, size)
	}
	for variable := range min(worlds*len(k.atoms), k.innerVariables()) {
		for i, run := 0, k.variable(variable); i < width; i++ {
			run[i] = bitset.Counting(variable, uint64(i))
		}
	}
}

// innerVariables is how many variables change within a block.
func (k *Kernel) innerVariables() int { return 6 + bits.TrailingZeros(uint(k.width)) }

func (k *Kernel) load(block uint64) {
	for variable := k.innerVariables(); variable < k.worlds*len(k.atoms); variable++ {
		if run, value := k.variable(variable), bitset.Counting(variable, block); block == 0 || run[0] != value {
			fill(run, value)
		}
	}
}

func (k *Kernel) register(r int32) []uint64 {
	size := k.worlds * k.width
	return k.memory[int(r)*size:][:size]
}

func (k *Kernel) variable(v int) []uint64 {
	return k.register(int32(v % len(k.atoms)))[v/len(k.atoms)*k.width:][:k.width]
}

// Atoms is the number of atoms in the formula.
func (k *Kernel) Atoms() int { return len(k.atoms) }
