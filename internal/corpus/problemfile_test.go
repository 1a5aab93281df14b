package corpus_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/semantics"
)

func TestAProblemFileIsNeverAnsweredInAnotherLogicInSilence(t *testing.T) {
	const (
		table = "% Status : varying\n%  K Non-Theorem\n%  T Theorem\nqmf(c,conjecture,(#box : p) => p)."
		inT   = "% Status : Theorem\ntff(l,logic,$modal == [$modalities == $modal_system_T]).\ntff(c,conjecture,[.] p => p)."
		iltp  = "% Status (intuit.) : Non-Theorem\nfof(c,conjecture,~ ~ p => p)."
		ksp   = "sos(formulas). <>p. end_of_list."
	)
	for _, c := range []struct{ file, text, logic, want, note string }{
		{text: table, want: "GL unknown",
			note: "doubt: the file states verdicts for K, T, and is answered in GL; choose among them with --logic"},
		{text: table, logic: "S5", want: "S5 unknown", note: "remark: the file states verdicts for K, T"},
		{text: table, logic: "T", want: "T valid"},
		{text: inT, want: "T valid"},
		{text: inT, logic: "T", want: "T valid"},
		{file: "t.p", text: inT, logic: "K", want: "K unknown", note: "remark: t.p names the logic T, but is answered in K"},
		{text: iltp, want: "IPC invalid"},
		{text: "% Status : Theorem\nfof(c,conjecture,p | ~ p).", logic: "IPC", want: "IPC unknown"},
		{text: ksp, logic: "IPC", want: "line 1, column 1: the problem has a box"},
		{text: iltp, logic: "S4", want: "S4 unknown", note: "remark: the file is a problem of intuitionistic logic"},
		{text: "% Status : Theorem\nfof(c,conjecture,p | ~p).", want: "GL valid"},
		{text: "fof(c,conjecture,p). fof(d,conjecture,q).", want: "GL unknown", note: "remark: the problem has 2 conjectures"},
		{text: "% Status : Theorem\ntff(c,conjecture,[.] p).", want: "GL unknown", note: "doubt: the file names no logic"},
		{text: "begin <r1>p1 end", want: "GL unknown", note: "doubt: the file names no logic, and is answered in GL, though InToHyLo means K"},
		{text: "A title\nbegin\n<r1>p1\nend", logic: "K", want: "K unknown"},
		{text: "A title\nbegin\n<r1>n1\nend", logic: "K", want: "line 3, column 5: n1 is a nominal"},
		{text: "begin\n[+]p \\land q\nend", logic: "K", want: "K unknown", note: "doubt: what stands between"},
		{file: "kbt_path_p.0001.ksp", text: ksp, want: "B valid"},
		{file: "s4_md_n.0001.ksp", text: ksp, want: "S4 invalid"},
		{file: "b_a_p.ksp", text: ksp, logic: "K", want: "K unknown"},
		{file: "k45_path_p.0001.ksp", text: ksp, want: "K45 valid"},
		{file: "k45_path_p.0001.ksp", text: ksp, logic: "S5", want: "S5 unknown", note: "remark: k45_path_p.0001.ksp names the logic K45"},
	} {
		var notes []string
		reader := corpus.Reader{Forced: c.logic != "", Remark: func(note string) { notes = append(notes, "remark: "+note) }}
		reader.Logic, _ = semantics.ParseLogic(c.logic) // no name gives GL
		p := reader.Single(c.file, c.text)
		for _, doubt := range p.Doubts {
			notes = append(notes, "doubt: "+doubt)
		}
		got := fmt.Sprint(p.Logic, " ", p.Stated)
		if p.Err != nil {
			got = fmt.Sprintf("line %d, %v", p.Line, p.Err)
		}
		if !strings.HasPrefix(got, c.want) || len(notes) != min(1, len(c.note)) || !strings.HasPrefix(strings.Join(notes, ""), c.note) {
			t.Errorf("%s, with --logic %q:\n%s\n got %s, %q\nwant %s, %q", c.file, c.logic, c.text, got, notes, c.want, c.note)
		}
	}
}
