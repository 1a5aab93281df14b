package problemfile_test

import (
	"testing"

	"github.com/loeb-logic/loeb/internal/problemfile"
)

func block(formulas string) string { return "begin\n" + formulas + "\nend\n" }

func theory(signature, formulas string) string {
	return "signature { " + signature + " } theory { " + formulas + " }"
}

func hyloReadings() []reading {
	return []reading{
		{text: "{ a; b }begin{c}[R1]p1 ^ -p2 v !p3 --> true; {\n} < R1 >false; end { d }", asks: "K: ~(([]p1 & ~p2 | ~p3 -> true) & <>false)"},
		{text: block("boxdiap1vp2 % a comment"), asks: "K: ~([]<>p1 | p2)"},
		{text: block("[]rain & A v never' <-> B"), asks: "K: ~([]rain & A | never' <-> B)"},
		{text: block("(p1 -> p2) <-> (p1 -> (p2 -> p3))"), asks: "K: ~((p1 -> p2) <-> (p1 -> p2 -> p3))"},
		{text: block("p1 -> p2 -> p3; p3 -> p2 -> p1"), asks: "K: ~((p1 -> p2 -> p3) & (p3 -> p2 -> p1))", doubt: "line 2, A -> B -> C"},
		{text: block("p1 -> p2 <-> p3"), asks: "K: ~((p1 -> p2) <-> p3)", doubt: "group"},
		{text: block("p1 <-> p2 -> p3"), asks: "K: ~(p1 <-> (p2 -> p3))", doubt: "group"},
		{text: block("p1 & ~P1"), asks: "K: ~(p1 & ~P1)", doubt: "letter case"},
		{text: block("p1 & T"), asks: "K: ~(p1 & true)", doubt: "constants"},
		{text: block("<>N12"), refusal: "N12 is a nominal", at: "N12"},
		{text: block("home: p1"), refusal: "home is a nominal", at: "home"},
		{text: block("@n1 p1"), refusal: "satisfaction", at: "@"},
		{text: block("p1 & Ap2"), refusal: "universal", at: "Ap2"},
		{text: block("E -p2"), refusal: "existential", at: "E"},
		{text: block("D(p1)"), refusal: "difference", at: "D"},
		{text: block("down (x1 p1)"), refusal: "binder", at: "down"},
		{text: block("[r1]p1 & <r2>p1"), refusal: "[r2] after [r1]", at: "<r2>"},
		{text: block("[r1]p1 & <>p1"), refusal: "second relation", at: "<>"},
		{text: block("[-r1]p1"), refusal: "converse", at: "-r1"},
		{text: block("p1 { & p2"), refusal: "never closed", at: "{"},
		{text: block("p1\np2"), refusal: `";"`, at: "p2"},
		{text: block("p1") + block("p2"), refusal: "after the end", at: "begin\np2"},

		{text: theory("automatic", "P1 --> []P2; <>P1"), asks: "K: ~((P1 -> []P2) & <>P1)"},
		{text: theory("propositions { n1 } nominals { } relations { r : {reflexive, transitive}, s }", "[r]n1"), asks: "S4: ~[]n1"},
		{text: theory("propositions { } nominals { i } relations { }", "<>i"), refusal: "i is a nominal", at: "i }"},
		{text: theory("relations { r : {functional} }", "[r]p"), refusal: "functional", at: "functional"},
		{text: theory("relations { r : {symmetric} }", "[r]p"), asks: "KB: ~[]p"},
		{text: theory("relations { r : {reflexive} }", "[]p"), refusal: "other modalities"},
		{text: theory("automatic", "P1") + " query (valid?) { P1 }", refusal: "query", at: "query"},
	}
}

func TestInToHyLo(t *testing.T) { checkReadings(t, problemfile.InToHyLo, hyloReadings()) }

func FuzzInToHyLo(f *testing.F) { fuzz(f, problemfile.InToHyLo, hyloReadings()) }
