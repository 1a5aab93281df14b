//go:build !purego

package kernel

import (
	"golang.org/x/sys/cpu"

	"github.com/loeb-logic/loeb/formula"
)

// bestUnit heeds GODEBUG=cpu.avx512f=off and cpu.avx2=off.
func bestUnit() unit {
	switch {
	case cpu.X86.HasAVX512F && cpu.X86.HasAVX2:
		return avx512
	case cpu.X86.HasAVX2:
		return avx2
	default:
		return portable
	}
}

// A job is one run, as the assembly reads it. Lengths and offsets are in bytes.
type job struct {
	codeEnd       int64
	program       *instruction
	memory, rows  *uint64
	register, run int64 // the length of each
	done          int64 // worlds
	check, end    int64 // the part of the result that must be true
}

// Each loop takes four vectors at a time.
const (
	avx2Words   = 16
	avx512Words = 32
)

func (k *Kernel) run(firstWorld int) bool {
	if k.unit == portable || k.width < avx2Words || len(k.code) == 0 {
		return k.runPortable(firstWorld)
	}
	run := int64(8 * k.width)
	register := run * int64(k.worlds)
	result := int64(k.result) * register
	j := job{codeEnd: 16 * int64(len(k.code)), program: &k.code[0], memory: &k.memory[0], rows: &k.rows[0],
		register: register, run: run, done: int64(k.done), check: result + int64(firstWorld)*run, end: result + register}
	if k.unit == avx512 && k.width >= avx512Words {
		return runAVX512(&j)
	}
	return runAVX2(&j)
}

//go:noescape
func runAVX2(j *job) bool

//go:noescape
func runAVX512(j *job) bool

// The assembly sees only this package's constants.
//
//nolint:unused
const (
	opTrue = int32(formula.OpTrue)
	opNot  = int32(formula.OpNot)
	opAnd  = int32(formula.OpAnd)
	opOr   = int32(formula.OpOr)
	opImp  = int32(formula.OpImp)
	opIff  = int32(formula.OpIff)
	opBox  = int32(formula.OpBox)
)
