package problemfile_test

import (
	"testing"

	"github.com/loeb-logic/loeb/internal/problemfile"
)

func sos(formulas string) string { return "sos(formulas).\n" + formulas + ".\nend_of_list.\n" }

func kspReadings() []reading {
	const clauses = "sos(clauses). start => p | q. true => ~p. q => box 1 r. end_of_list."
	return []reading{
		{text: "/* a */ SOS(Formulas). // b\nBox P and neg q + {r}. % c\n[1]-p <= dia True. END_OF_LIST.",
			asks: "K: ~(([]p & ~q | r) & (<>true -> []~p))"},
		{text: sos("box a p & <a>q & dia a (r) & box a ~r"), asks: "K: ~([]p & <>q & <>r & []~r)"},
		{text: sos("box not p & box dia a"), asks: "K: ~([]~p & []<>a)"},
		{text: sos("L p -> M l"), asks: "K: ~([]p -> <>l)"},
		{text: sos("a <-> b -> c <- d"), asks: "K: ~(a <-> (b -> d -> c))"},
		{text: sos("a -> b -> c"), asks: "K: ~((a -> b) -> c)", doubt: "grouped as (A -> B) -> C"},
		{text: "usable(formulas). end_of_list. . " + sos("[]p"), asks: "K: ~[]p"},
		{text: "usable(formulas). p. end_of_list. " + sos("<>~p"), asks: "K: ~(p & <>~p)", doubt: "set(global)"},
		{text: "set(snf++). set(maxproof,1). set(box,REF). set([1],four1). " + sos("[]p"), asks: "S4: ~[]p"},
		{text: "set(box a,euc1,euc2,ref). set(box b,ser). " + sos("[a]p"), asks: "S5: ~[]p"},
		{text: "set(global). " + sos("p") + sos("q"), asks: "K: ~(p & q)"},
		{text: "set(global). set(box,trans). " + sos("<>p"), asks: "K4: ~[+]<>p"},
		{text: "set(global). set(ires). " + sos("<>p"), asks: "K: ~<>p"},
		{text: "set(global). set(ires). set(box,trans). " + clauses, asks: "K4: ~((p | q) & [+](true -> ~p) & [+](q -> []r))"},
		{text: clauses, asks: "K: ~((p | q) & (true -> ~p) & (q -> []r))", doubt: "every world"},
		{text: "set(global). " + sos("<>p"), refusal: "global", at: "<>p"},
		{text: "set(box,five). " + sos("<>p"), asks: "K5: ~<>p"},
		{text: "set(box,res_0011). " + sos("<>p"), refusal: "res_0011", at: "res_0011"},
		{text: "set(globl). " + sos("p"), refusal: "globl", at: "globl"},
		{text: sos("[1]p & <2>p"), refusal: "[2] after [1]", at: "<2>"},
		{text: sos("L p & <>p"), refusal: "second relation", at: "<>"},
		{text: sos("p & start"), refusal: "start", at: "start"},
		{text: "sos(formulas). p.", refusal: "cut short"},
		{text: sos("p") + "q.", refusal: "sos or usable", at: "q."},
	}
}

func TestKSP(t *testing.T) { checkReadings(t, problemfile.KSP, kspReadings()) }

func FuzzKSP(f *testing.F) { fuzz(f, problemfile.KSP, kspReadings()) }
