//go:build !purego

// This file is runPortable for the vector units. Both functions are one
// interpreter, vector_amd64.h, with their own names for the vector instructions.

#include "go_asm.h"
#include "textflag.h"

#define STEP 32
#define V0 Y0
#define V1 Y1
#define V2 Y2
#define V3 Y3
#define ONES Y4
#define MOVE VMOVDQU
#define AND VPAND
#define OR VPOR
#define XOR VPXOR

// func runAVX2(j *job) bool
TEXT ·runAVX2(SB), NOSPLIT, $0-9
	MOVQ     j+0(FP), R15
	VPCMPEQD ONES, ONES, ONES

#include "vector_amd64.h"

	VPTEST ONES, V0
	SETCS  ret+8(FP)
	VZEROUPPER
	RET

#undef STEP
#undef V0
#undef V1
#undef V2
#undef V3
#undef ONES
#undef MOVE
#undef AND
#undef OR
#undef XOR

#define STEP 64
#define V0 Z0
#define V1 Z1
#define V2 Z2
#define V3 Z3
#define ONES Z4
#define MOVE VMOVDQU64
#define AND VPANDQ
#define OR VPORQ
#define XOR VPXORQ

// func runAVX512(j *job) bool
TEXT ·runAVX512(SB), NOSPLIT, $0-9
	MOVQ       j+0(FP), R15
	VPTERNLOGQ $0xFF, ONES, ONES, ONES

#include "vector_amd64.h"

	VPCMPQ   $4, ONES, V0, K1 // not equal
	KORTESTW K1, K1
	SETEQ    ret+8(FP)
	VZEROUPPER
	RET
