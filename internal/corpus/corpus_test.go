package corpus_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/textio"
	"github.com/loeb-logic/loeb/semantics"
)

func describe(p corpus.Problem) string {
	if p.Err != nil {
		return fmt.Sprint(p.Line, " error")
	}
	text := fmt.Sprint(p.Line, " ", p.Logic, " ", p.Stated, " ", p.Formula)
	if p.Global != nil {
		text += " under " + p.Global.String()
	}
	if p.Satisfiability {
		text += " sat?"
	}
	return text
}

func samples() map[string]string {
	const status = "% Status   :  varying cumulative\n%   K   Unsolved  Non-Theorem\n%   S4  Theorem  Theorem\n% Rating : K 0.0\n"
	return map[string]string{
		"# title\n[]p -> p # T\n\np q\nAtom \"a #b\"":                                 "2 K unknown []p -> p; 4 error; 5 K unknown Atom \"a #b\"",
		"Results\n\nName;FORMULA ;Logic;Verdict\na;[]p -> p;kt;Theorem\n;;;\nb;p;;no": "4 T valid []p -> p; 6 K invalid p",
		"formula,verdict\n\"p, q |- p\",yes\np, q &- p,yes\np,maybe\n'-p,":            "2 K valid p & q -> p; 3 error; 4 error; 5 K unknown ~p",
		"formula\tverdict\nAtom \"T\"\tnon-theorem":                                   "2 K invalid Atom \"T\"",
		"formula\np, q |- p":   "2 K unknown p & q -> p",
		"formula,Formula\np,q": "1 error",
		"benchmark formulas k_x_n.txt\nbegin\n1: box p0 v dia p1\n2: p0 v\nend":       "3 K invalid []p0 | <>p1; 4 error",
		"benchmark formulas s4_x_p.txt\nbegin\n1: p0":                                 "3 K unknown p0; 3 error",
		"begin\n[r1]p1 ;\n<r1>~p1\nend":                                               "1 K unknown ~([]p1 & <>~p1) sat?",
		"begin\np1 &\n":                                                               "2 error",
		status + "qmf(a,axiom, #box : (p)).\nqmf(c,conjecture,\n (#dia : p) <= ~ q).": "1 K invalid []p -> ~q -> <>p",
		"% Status : Theorem\ntff(s,logic,$modal == [$modalities == $modal_system_S4]).\ntff(t,type,false: $o).\n" +
			"tff(a,axiom,false).\ntff(c,conjecture,{$box} @ (false | [.] $true)).": "1 S4 valid [](Atom \"false\" | []true) under Atom \"false\"",
		"tff(a,axiom-local,<.> p <~> q).":           "1 K unknown ~~(<>p <-> q) sat?",
		"tff(a,axiom,[.] p).\ntff(c,conjecture,p).": "1 K unknown p under []p",
		"qmf(c,conjecture,\n! [X] : f(X)).":         "2 error",
		"qmf(c,conjecture, p & q | r).":             "1 error",
		"qmf(c,conjecture, #box(a) : #box(b) : p).": "1 error",
	}
}

func TestFormats(t *testing.T) {
	for text, want := range samples() {
		var got []string
		for p := range (corpus.Reader{Logic: semantics.K}).Problems("file", text) {
			got = append(got, describe(p))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%s\n got %s\nwant %s", text, strings.Join(got, "; "), want)
		}
	}
}

func TestSingle(t *testing.T) {
	for text, want := range map[string]string{
		"% Löb\n[]([]p -> p)\n  -> []p\n": "1 GL unknown []([]p -> p) -> []p",
		"p\nq":                            "2 error",
		"p &\n(q":                         "2 error",
		"":                                "1 error",
		"begin p1 end":                    "1 GL unknown ~p1 sat?",
		"formula":                         "1 GL unknown formula",
		"begin -> end":                    "1 GL unknown begin -> end",
	} {
		if got := describe(corpus.Reader{}.Single("file", text)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestExportRenamesOnlyWhatItMust(t *testing.T) {
	for notation, want := range map[formula.Notation]string{
		formula.LWB:      "((box p2) & p2) v (p1 -> q)",
		formula.InToHyLo: "begin\n(([r1]p2) & p2) | (p1 -> p3)\nend",
		formula.CEGARBox: "(([]p2) & p2) | (p1 => q)",
	} {
		if got, _, err := corpus.Export(formula.MustParse("[+]v | (p1 -> q)"), notation); got != want {
			t.Errorf("got %q, %v", got, err)
		}
	}
	if _, _, err := corpus.Export(formula.MustParse(strings.Repeat("[+]", 60)+"p"), formula.LWB); err == nil {
		t.Error("2^60 symbols are written")
	}
}

func FuzzProblems(f *testing.F) {
	for text := range samples() {
		f.Add([]byte(text))
	}
	f.Add([]byte("\xFF\xFEp\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, err := textio.Decode(data)
		if err != nil {
			return
		}
		check := func(p corpus.Problem) {
			if p.Err == nil && p.Formula == nil || p.Line < 1 || p.Line > strings.Count(text, "\n")+1 {
				t.Fatalf("%+v", p)
			}
		}
		for p := range (corpus.Reader{}).Problems("file", text) {
			check(p)
		}
		check(corpus.Reader{}.Single("file", text))
	})
}
