// Package kernel evaluates a formula on a small frame under every valuation.
//
// Valuations are numbered: bit w*atoms+a of the number says whether atom a is
// true at world w. A register holds one subformula's truth at every world, for
// a block of consecutive valuations, one to a bit. So each connective is one
// pass over two runs of words.
//
// Where worlds see only lower numbers, what is true at the first few depends on
// nothing after them. Their results then stay from one block to the next, and
// from one frame to the next that starts the same way.
package kernel

import (
	"math"
	"math/bits"

	"github.com/loeb-logic/loeb/formula"
)

// MaxVariables is the most that worlds times atoms may be: a valuation's
// number has to fit a word.
const MaxVariables = 62

// An instruction is also read by the assembly.
type instruction struct {
	op               int32 // a formula.Op
	out, left, right int32 // registers
}

// A Kernel is a compiled formula with its working space, for one goroutine.
type Kernel struct {
	atoms     []string // atom a is in register a
	code      []instruction
	registers int
	result    int32
	unit      unit

	memory, ones  []uint64
	worlds, width int // a register is worlds runs of width words

	// The memory holds the results of the first done worlds, for this frame and block.
	rows  []uint64
	block uint64
	done  int
}

// Compile compiles the last formula of the table.
func Compile(table *formula.Table) *Kernel {
	k := &Kernel{unit: bestUnit(), code: make([]instruction, 0, table.Len())}
	register, uses := make([]int32, table.Len()), make([]int32, table.Len())
	for id := range formula.ID(table.Len()) {
		node := table.Node(id)
		operands := [...]formula.ID{node.Left, node.Right}
		for _, operand := range operands[:node.Op.Arity()] {
			uses[operand]++
		}
		// One use too many keeps a register from being reused. What outlasts a run is
		// the atoms, the bodies of boxes, and the result.
		switch node.Op {
		case formula.OpAtom:
			register[id], k.atoms = int32(len(k.atoms)), append(k.atoms, table.Formula(id).Name())
			uses[id]++
		case formula.OpBox:
			uses[node.Left]++
		}
	}
	uses[table.Last()]++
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
		k.code = append(k.code, instruction{int32(node.Op), register[id], register[node.Left], register[node.Right]})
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

// Atoms is the number of atoms in the formula.
func (k *Kernel) Atoms() int { return len(k.atoms) }

// Cost is the least number of steps that one frame of so many worlds takes. A
// step is one subformula at one world under 64 valuations.
func (k *Kernel) Cost(worlds int) float64 {
	if worlds*len(k.atoms) > MaxVariables {
		return math.Inf(1)
	}
	return math.Ldexp(float64(len(k.code)+1), max(0, worlds*len(k.atoms)-6))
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
