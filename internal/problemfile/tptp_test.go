package problemfile_test

import (
	"reflect"
	"testing"

	"github.com/loeb-logic/loeb/internal/problemfile"
	"github.com/loeb-logic/loeb/semantics"
)

func specified(properties, statements string) string {
	return "tff(l,logic,$modal == [" + properties + "]).\n" + statements
}

func withModalities(value string) string {
	return specified("$modalities == "+value, "tff(c,conjecture,[.] p).")
}

func conjecture(f string) string { return "tff(c,conjecture," + f + ")." }

func tptpReadings() []reading {
	const (
		s4       = "$modalities == $modal_system_S4"
		three    = "tff(a,axiom,a). tff(b,hypothesis,b). tff(c,conjecture,[.] c)."
		indexed  = "$modalities == [$modal_system_K, {$knows(#a)} == $modal_system_S5, [#b] == [$modal_axiom_K, $modal_axiom_4]]"
		twoSteps = "tff(c,conjecture,[.] <.> q)."
	)
	return []reading{
		// Formulas.
		{text: conjecture("(a <= b) & (a <~> b) & (a ~| b) & (a ~& $true)"), asks: "K: (b -> a) & ~(a <-> b) & ~(a | b) & ~(a & true)"},
		{text: conjecture("{$obligatory} @ (p) => ({$permissible} @ (p) | {$forbidden} @ (q))"), asks: "K: []p -> <>p | []~q"},
		{text: "thf(c,conjecture,($believes @ p) => ({$canBelieve} @ (~ @ p))).", asks: "K: []p -> <>~p"},
		{text: conjecture("[#1] p & <#1> q & {$box(#1)} @ (r)"), asks: "K: []p & <>q & []r"},
		{text: `fof('a b',conjecture,'p' => 'a\\b\'c',file('x.p',[a,1.5,"d)"])).`, asks: `K: p -> Atom "a\\b'c"`},
		{text: "/* one */ cnf(1,axiom,p | ~q). % two\ncnf(2,negated_conjecture,(q)).", asks: "K: ~(q & (p | ~q))"},
		{text: "thf(t,type,(p: $o)). qmf(a,axiom,#box : p). qmf(c,conjecture,#dia : p).", asks: "K: []p -> <>p"},
		{text: conjecture("{$knows} @ (p) => {$believes} @ (p)"), refusal: "$believes is of another kind", at: "{$believes"},
		{text: conjecture("[#a] p => [.] p"), refusal: "second relation", at: "[.]"},
		{text: conjecture("{$common($agents := [a,b])} @ (p)"), refusal: "$common", at: "$common"},
		{text: conjecture("{$knows($agent := a)} @ (p)"), refusal: "$agent", at: "$agent"},
		{text: conjecture("p => q => r"), refusal: "group", at: "=> r"},
		{text: conjecture("p = q"), refusal: "equation", at: "="},
		{text: conjecture("f(a)"), refusal: "arguments", at: "f(a)"},
		{text: conjecture("'p"), refusal: "never closed", at: "'p"},
		{text: conjecture("p") + " /*/", refusal: "never closed", at: "/*"},
		{text: "/* " + conjecture("p"), refusal: "never closed", at: "/*"},
		{text: "include('Axioms/A.ax').", refusal: "include", at: "include"},
		{text: "tff(t,type,p: ($o). tff(a,axiom,q)).", refusal: "still open"},
		{text: "tff(t,type,p & q).", refusal: `":"`, at: "&"},

		// Logics.
		{text: withModalities("$modal_system_M"), asks: "T: []p"},
		{text: withModalities("[$modal_axiom_K, $modal_axiom_D, $modal_axiom_B, $modal_axiom_4]"), asks: "S5: []p"},
		{text: withModalities("[$modal_system_K4, $modal_axiom_GL]"), asks: "GL: []p"},
		{text: withModalities("[$modal_system_T, ! [X: $o] : (<.> <.> X => <.> X)]"), asks: "S4: []p"},
		{text: withModalities("[[.] (B => A) => ([.] B => [.] A), <.> $true]"), asks: "KD: []p"},
		{text: specified(indexed, conjecture("{$knows(#a)} @ (p)")), asks: "S5: []p"},
		{text: specified(indexed, conjecture("<#b> p")), asks: "K4: <>p"},
		{text: specified(indexed, conjecture("<#z> p")), asks: "K: <>p"},
		{text: "thf(l,logic,($epistemic_modal := [$domains := [$constant, t := $varying], $modalities := $modal_system_B])).\n" +
			conjecture("p"), asks: "B: p"},
		{text: "tff(l,logic,($modal) == ([($domains) == ([(($i > $o) == ($varying))]), ($consequence) == ([(a) == ($local)]),\n" +
			"($modalities) == ([([#i]) == ([($modal_system_D), (! [P: $o] : ((([.] P)) => (P)))])])])).\n" +
			"tff(a,axiom,[#i] p).", asks: "T: ~[]p"},
		{text: "tff(l,logic,(($modal == [$modalities == $modal_system_K]).", refusal: `")"`, at: "."},
		{text: withModalities("[$modal_axiom_4, $modal_axiom_5]"), asks: "K45: []p"},
		{text: withModalities("[$modal_axiom_4, $modal_axiom_C]"), refusal: "$modal_axiom_4 + $modal_axiom_C is none", at: "$modal_axiom"},
		{text: withModalities("$modal_system_KB"), asks: "KB: []p"},
		{text: withModalities("$modal_system_4_3"), refusal: "$modal_system_4_3 is not", at: "$modal_system"},
		{text: withModalities("[$modal_system_K, P => [.] P]"), refusal: "P => [.] P is not", at: "P =>"},
		{text: withModalities("[$modal_system_K, [.] p => p]"), refusal: "[.] p => p is not"},
		{text: withModalities("[$modal_system_K, [.] P => Q]"), refusal: "[.] P => Q is not"},
		{text: withModalities("[! [X: $ki_world] : $ki_accessible(X,X)]"), refusal: "condition on worlds"},
		{text: withModalities("[[#a] == $modal_system_T]"), refusal: "other modalities"},
		{text: withModalities("[#a == $modal_system_T, #a == $modal_system_K]"), refusal: "twice"},
		{text: specified(s4+", $time == $linear", ""), refusal: "$time", at: "$time"},
		{text: specified(s4+", "+s4, ""), refusal: "twice"},
		{text: specified("$terms == $lokal", ""), refusal: "$lokal", at: "$lokal"},
		{text: specified("$designation == [$flexible, p == $rigid]", conjecture("p => [.] p")), refusal: "p is $rigid"},
		{text: specified(s4, specified(s4, "")), refusal: "second specification"},
		{text: "tff(l,logic,$$ddl == [$$system == $$aqvistE]).", refusal: "$$ddl", at: "$$ddl"},

		// Roles.
		{text: specified(s4, three), asks: "S4: b & [+]a -> []c"},
		{text: specified(s4, "tff(a,lemma - local,a). tff(b,hypothesis-global,b). tff(c,conjecture,c)."), asks: "S4: a & [+]b -> c"},
		{text: specified(s4+", $consequence == $local", three), asks: "S4: a & b -> []c"},
		{text: specified(s4+", $consequence == [$local, b == $global]", three), asks: "S4: a & [+]b -> []c"},
		{text: specified(s4+", $consequence == $global", three), asks: "S4: [+]a & [+]b -> []c", doubt: "hypothesis-local"},
		{text: specified(s4+", $consequence == [$global, b == $local]", three), asks: "S4: b & [+]a -> []c", doubt: "conjecture-global"},
		{text: "fof(a,plain,p). fof(c,conjecture,p). fof(d,conjecture,q).", asks: "K: p -> p & q", doubt: "plain"},
		{text: "tff(a,axiom,p). " + twoSteps, asks: "K: p & [](p & []p) -> []<>q"},
		{text: "tff(a,axiom,p). tff(c,conjecture-global,q).", asks: "K: p -> q"},
		{text: "tff(a,hypothesis,p). tff(c,conjecture-global,q). tff(d,conjecture,r).", asks: "K: (p -> r) & ([]~p | []q)"},
		{text: specified("$modalities == $modal_system_B", "tff(a,hypothesis,[.] p). tff(c,conjecture-global,p)."), refusal: "global conjecture"},
		{text: "tff(a,axiom,<.> p). " + twoSteps, refusal: "global", at: "tff(a"},
		{text: specified("$consequence == [$local, z == $global]", three), refusal: "speaks of z"},
		{text: specified("$consequence == [a == $global]", "tff(a,axiom-local,p)."), refusal: "by its role"},
		{text: specified("$consequence == [$local, $global]", three), refusal: "both"},
		{text: "tff(a,axoim,p).", refusal: "axoim", at: "axoim"},
		{text: "tff(a,conjecture-locale,p).", refusal: "locale", at: "conjecture"},
		{text: specified(s4, ""), refusal: "no formula"},
	}
}

func TestTPTP(t *testing.T) { checkReadings(t, problemfile.TPTP, tptpReadings()) }

func FuzzTPTP(f *testing.F) { fuzz(f, problemfile.TPTP, tptpReadings()) }

func TestStatus(t *testing.T) {
	for header, want := range map[string]problemfile.Status{
		"% Status   : CounterSatisfiable\n% Comments : Theorem 2": {Own: semantics.Invalid},
		"% Status : Theorem\n%Status (intuit.) : Non-Theorem": {
			Own: semantics.Valid, Rows: []problemfile.StatusRow{{Logic: semantics.IPC, Verdict: semantics.Invalid}}, Intuitionistic: true,
		},
		"% File : SYJ101+1 : ILTP v1.1.2": {Intuitionistic: true},
		"% Status : varying constant\n%  D Unsolved Theorem\n%  S5 Unsolved\n% Rating :\n%  T Theorem": {
			Rows: []problemfile.StatusRow{{Logic: semantics.KD, Verdict: semantics.Valid}, {Logic: semantics.S5}},
		},
	} {
		p, err := problemfile.TPTP.Read(header + "\n" + conjecture("p"))
		if err != nil || !reflect.DeepEqual(p.Status, want) {
			t.Errorf("%s\ngives %+v, %v", header, p, err)
		}
	}
}
