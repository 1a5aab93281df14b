package corpus_test

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/semantics"
)

// A reading is all that a reader gives for a file.
type reading struct {
	problems        []corpus.Problem
	doubts, remarks []string
}

func (r *reading) reader() corpus.Reader {
	return corpus.Reader{
		Doubt:  func(note string) { r.doubts = append(r.doubts, note) },
		Remark: func(note string) { r.remarks = append(r.remarks, note) },
	}
}

func (r *reading) add(p corpus.Problem) {
	r.problems = append(r.problems, p)
	r.doubts = append(r.doubts, p.Doubts...)
}

func readFile(file, text string) (r reading) {
	for p := range r.reader().Problems(file, text) {
		r.add(p)
	}
	return r
}

// String leaves out the default logic and an unknown verdict.
func (r reading) String() string {
	var parts []string
	for _, p := range r.problems {
		text := strings.NewReplacer(" GL ", " ", " unknown ", " ").Replace(strings.Replace(describe(p), " GL ", " ", 1))
		if p.Name != "" && p.Err == nil {
			text += " @" + p.Name
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, "; ")
}

// A fileCase has part of the doubt that it must give, or "" if it must give none.
type fileCase struct{ file, text, want, doubt string }

func (c fileCase) check(t *testing.T, got reading) {
	t.Helper()
	doubts := strings.Join(got.doubts, "\n")
	if got.String() != c.want || !strings.Contains(doubts, c.doubt) || c.doubt == "" && doubts != "" {
		t.Errorf("%s %q\n got %s, doubting %q\nwant %s, doubting %q", c.file, c.text, got, doubts, c.want, c.doubt)
	}
}

func sheetCases() []fileCase {
	return []fileCase{
		// Quotes.
		{"a.csv", "name,formula\n\"open,<>p\nb,<>q\n\"c\" d,<>r", `2 <>p @"open; 3 <>q @b; 4 <>r @"c" d`, ""},
		{"a.csv", "formula,verdict\n\"<>p &,no\n<>q,no", "2 error; 3 invalid <>q", ""},
		{"a.csv", "formula,note\n<>p,\"\n<>q,\"", "2 <>p; 3 <>q", ""},
		{"a.csv", "formula,note\n<>p,\"two\nlines\"\n<>q,", "2 <>p; 4 <>q", ""},
		{"a.csv", "formula,note\n<>p,\"a\n<>q\n<>r,b\"", "2 <>p", "lines 2 to 4"},
		{"a.csv", "formula;verdict\n\"<>p &\nq\";no\n\"Atom \"\"T\"\"\";no", `2 invalid <>p & q; 4 invalid Atom "T"`, ""},
		// Rows that start as comments do.
		{"a.csv", "formula,verdict\n#REF!,no\nErr:510,no\n#WERT!,\n# a remark\n% another\n# []p,no", "2 error; 3 error; 4 error", ""},
		{"a.csv", "#,formula\n#1,<>p\n# 2,<>q\n// 3,<>r", "2 <>p @#1", "line 3"},
		{"a.csv", "formula,verdict\n#p -> p,no", "", "line 2"},
		// Too few cells and too many.
		{"a.csv", "name,formula,verdict\na,,no\nb,<>p\nc,<>p,no,x\nd,<>p,no,,", "2 error; 3 <>p @b; 4 error; 5 invalid <>p @d", ""},
		{"a.csv", "name,formula,verdict\n<>p,no", "2 no @<>p", "too few"},
		{"a.csv", "formula,result\np, q, r |- p,yes", "2 valid p & q & r -> p", ""},
		{"a.csv", "formula,note\np, q |- p", "2 p & q -> p", "part of the formula"},
		// Above the header, and headers again.
		{"a.csv", "Week 3\nsep=,\nformula,verdict\n<>p,no", "4 invalid <>p", ""},
		{"a.csv", "Theorems of S4\nformula,verdict\n<>p,no", "3 invalid <>p", "names a logic"},
		{"a.csv", "<>q,no\nformula,verdict\n<>p,no", "1 invalid <>q; 3 invalid <>p", "above the header"},
		{"a.csv", "<>q\nformula,verdict\n<>p,no", "3 invalid <>p", "line 1"},
		{"a.csv", "formula,verdict\n<>p,no\nformula,verdict\n<>q,no\n\nlogic,formula\nT,<>r", "2 invalid <>p; 4 invalid <>q; 7 T <>r", ""},
		{"a.csv", "name,formula\nformula,<>p", "2 <>p @formula", ""},
		// Headings and verdicts.
		{
			"a.csv", "Axiom,Schema,System,Valid?\nM,[]p -> p,KT,✓\nN,<>p,K,✗\nO,<>p,S4.3,1",
			"2 T valid []p -> p @M; 3 K invalid <>p @N; 4 error", "",
		},
		{
			"a.csv", "formula,status\n~p,CounterSatisfiable\n~p,TIMEOUT\n~p,n/a\n~p,-1\n~p,0.0",
			"2 invalid ~p; 3 ~p; 4 ~p; 5 error; 6 invalid ~p", "",
		},
		{"a.csv", "formula,result\n<>p,sat\n<>q,unsat\n<>r,?", "2 invalid ~<>p sat?; 3 valid ~<>q sat?; 4 ~<>r sat?", "negation"},
		{"a.csv", "formula,satisfiable\n<>p,yes\n<>q,no", "2 invalid ~<>p sat?; 3 valid ~<>q sat?", ""},
		{"a.csv", "formula,K,valid in S4\n[]p -> p,no,yes", "2 K invalid []p -> p; 2 S4 valid []p -> p", ""},
		{"a.csv", "formula,T,S4.3\n<>p,no,no", "2 T invalid <>p", "S4.3"},
		{"a.csv", "formula,logic,T\n<>p,K,no", "2 T invalid <>p", "not used"},
		{"a.csv", "formula,mine\n<>p,invalid", "2 <>p", "may hold verdicts"},
		{"a.csv", "formula,result,expected\n<>p,yes,no", "2 invalid <>p", `"result"`},
		{"a.csv", "formula,where\n<>p,S4", "2 <>p", "may hold logics"},
		{"a.csv", "formula,verdict,depth\n<>p,no,1", "2 invalid <>p", ""},
		{"a.csv", "premises,conclusion,answer\n\"p, q\",p,yes\n,q,no", "2 valid p & q -> p; 3 invalid q", ""},
		{"a.csv", "Aussage;Urteil\n<>p;no", "2 <>p", "may hold verdicts"},
		{"a.txt", "formula     verdict\n-------     -------\n[]p -> p    invalid", "3 invalid []p -> p", ""},
		{"a.csv", "Formulas,,\nname,formula,P & Q's view\na,<>p,", "3 <>p @a", ""},
		{"a.txt", "Formulas\n1. <>p", "2 <>p @1", ""},
		// No header.
		{"a.csv", "#1,<>p,no", "1 invalid <>p @#1", ""},
		{"a.csv", "p,invalid\n<>p,no", "1 invalid p; 2 invalid <>p", ""},
		{"a.txt", "refl\t[]p -> p\tS4\ttheorem", "1 S4 valid []p -> p @refl", ""},
		{"a.csv", "T,[]p -> p,no", "1 invalid []p -> p @T", "may hold logics"},
		{"a.csv", "<>p,0\n~<>false,1", "1 invalid <>p; 2 valid ~<>false", "read as verdicts"},
		{"a.csv", "<>p,<>q", "1 <>p", "column 2"},
		{"a.csv", "p, q |- r\n\"q, r |- p\"", "1 p & q -> r; 2 q & r -> p", ""},
		{"a.txt", "<>p | valid", "1 <>p | valid", "not as a verdict"},
		{
			"a.csv", "name,place,logic,formula,verdict,question,stated,against,disagreement,shrunk,note\n" +
				"# a,f:1,K,p,invalid,validity,valid,valid,file,p,\n,f:2,T,~p,unknown,satisfiability,,,,,p |- q",
			"2 K invalid p @# a; 3 T ~p", "",
		},
	}
}

func documentCases() []fileCase {
	return []fileCase{
		{
			"a.md", "# Notes\n\nSome text.\n\n| Formula | Valid |\n|:--|--:|\n| `p | q` | no |\n| p \\| r | **no** |\n| p || s | |\n\nMore.\n\n" +
				"logic | formula\n--- | ---\nT | \\[\\]p -> p\nK | p |- q",
			"7 invalid p | q; 8 invalid p | r; 9 p | s; 15 T []p -> p; 16 K p -> q", "",
		},
		{"a.txt", "| <>p | no |\n| <>q | no |", "1 invalid <>p; 2 invalid <>q", ""},
		{"a.md", "| name | formula |\n|-|-|\n| a | p | q |", "3 p | q @a", "part of the formula"},
		{
			"a.md", "| who | when |\n|-|-|\n| me | now |\n\n- <>p\n- **Dual**: `<>q`\n- <>(\n\n```\n-p\n```",
			"5 <>p; 6 <>q @Dual; 7 error; 10 ~p", "",
		},
		{"a.md", "We all know that []p -> p fails.\n\n1. <>p", "3 <>p @1", "line 1"},
		{"a.md", "> <>p", "1 <>p", ""},
		{"a.md", "## S5\n* <>p", "2 <>p", "names a logic"},
		{
			"a.tex", "\\begin{tabular}{l|c}\n\\hline\n\\textbf{Formula} & \\textbf{T} \\\\ \\hline\n$\\Box p \\& q$ & $\\times$ \\\\\n" +
				"\\hline\n\\end{tabular}\n\\begin{itemize}\n\\item[(4)] $\\Box p$\n\\item $\\neg q$\n\\end{itemize}",
			"4 T invalid []p & q; 8 []p @4; 9 ~q", "",
		},
	}
}

func listCases() []fileCase {
	return []fileCase{
		{"a.txt", "* <>p\n• <>q\n-p", "1 <>p; 2 <>q; 3 ~p", ""},
		{"a.txt", "Axioms:\n- <>p\n- -q", "2 <>p; 3 ~q", "bullet"},
		{"a.txt", "- p\n<>q", "1 ~p; 2 <>q", "negation"},
		{"a.txt", "1) <>p\n2.1. <>q\n(3) |- r\n#4 <>s\nb) <>t\niv. <>u", "1 <>p @1; 2 <>q @2.1; 3 r @3; 4 <>s @4; 5 <>t @b; 6 <>u @iv", ""},
		{
			"a.txt", "(B) <>p\nD: []a -> <>a\nLöb = <>q\n5. Axiom 5 (Euclid) := <>r",
			"1 <>p @B; 2 []a -> <>a @D; 3 <>q @Löb; 4 <>r @Axiom 5 (Euclid)", "",
		},
		{"a.txt", "[1] <>p", "1 <>p @1", ""},
		{"a.txt", "[1] p", "1 []p", "box"},
		{"a.txt", "1 - <>p", "1 <>p @1", "dash"},
		{"a.txt", "Invalid:\n<>p", "2 <>p", "not checked"},
		{"a.txt", "T: <>p", "1 <>p @T", "--logic T"},
		{"a.txt", "S5: <>p", "1 S5 <>p @S5", "read as the logic"},
		{"a.txt", "A = <>p", "1 <>p @A", "<->"},
		{"a.txt", "(p) -> q\n(p) v q\n(p) |- q\np => q\np, q |- r", "1 p -> q; 2 p | q; 3 p -> q; 4 p -> q; 5 p & q -> r", ""},
		{"a.txt", "G = ~[]G\n#NAME?\n1.", "1 error; 2 error; 3 error", ""},
		{"a.txt", "# []p -> p\n% p -> q\n# 1 thing to do\n<>p # why", "4 <>p", ""},
		{"a.txt", "# p -> q\n<>p", "2 <>p", "line 1"},
	}
}

func fileCases() []fileCase { return append(append(sheetCases(), documentCases()...), listCases()...) }

func TestTablesAndLists(t *testing.T) {
	for _, c := range fileCases() {
		c.check(t, readFile(c.file, c.text))
	}
}

func TestABadRowNamesAllItsLines(t *testing.T) {
	got := readFile("a.csv", "formula,verdict\n\"<>p\n<>q\n<>r\",no")
	if got.String() != "3 error" || !got.covers(2) || !got.covers(4) {
		t.Errorf("got %+v", got.problems)
	}
}

func TestAMarkedAtomStartsNoComment(t *testing.T) {
	if got := readFile("a.txt", "# p -> # p\n[]q -> # q"); len(got.problems) != 2 {
		t.Errorf("got %s", got)
	}
}

func TestAnErrorAfterALabelGivesTheColumnInTheLine(t *testing.T) {
	got := readFile("a.txt", "* Löb: p & )").problems[0]
	if got.Err == nil || !strings.Contains(got.Err.Error(), "column 12") {
		t.Errorf("got %v", got.Err)
	}
}

func TestALoneFormulaIsNoTableOrList(t *testing.T) {
	for _, c := range []fileCase{
		{"", "p, q |- r", "1 p & q -> r", ""},
		{"", "formula, input |- r", "1 formula & input -> r", ""},
		{"", "-p", "1 ~p", ""},
		{"", "| p", "1 error", ""},
		{"", "| p |", "1 error", ""},
		{"", "(p) -> q", "1 p -> q", ""},
		{"", "[]p -> p, yes", "1 error", ""},
		{"", "p # q", "1 p", "comment"},
		{"", "p % 2 -> q", "1 p", "comment"},
		{"a.txt", "p # q", "1 p", ""},
		{"a.txt", "- p", "1 ~p", "bullet"},
		{"a.txt", "[]p -> p, yes", "1 error", ""},
		{"a.txt", "p\n| q\n| r", "1 p | q | r", ""},
		{"a.txt", "p -> # so\nq", "1 p -> q", ""},
		{"a.txt", "1. <>p\n2. <>q", "2 error", ""},
		{"a.csv", "[]p -> p, yes", "1 valid []p -> p", ""},
		{"a.csv", "formula\n|- p", "2 p", ""},
		{"a.md", "| formula | logic |\n|-|-|\n| <>p | T |", "3 T <>p", ""},
	} {
		var got reading
		got.add(got.reader().Single(c.file, c.text))
		c.check(t, got)
	}
}

func TestTheSharedFormulasGiveNoDoubt(t *testing.T) {
	text, err := os.ReadFile("../../../shared/data/formulas.tsv")
	if err != nil {
		t.Skip("the shared formulas are absent")
	}
	got := readFile("formulas.tsv", string(text))
	if len(got.problems) != strings.Count(string(text), "\n")-1 || len(got.doubts) > 0 {
		t.Errorf("%d problems, doubting %q", len(got.problems), got.doubts)
	}
	for _, p := range got.problems {
		if p.Err != nil || p.Stated == semantics.Unknown {
			t.Error(describe(p))
		}
	}
}

// FuzzNoRowIsLost puts a row with a known atom among any other lines. It must come out as a problem, or be named in a note.
func FuzzNoRowIsLost(f *testing.F) {
	for _, c := range fileCases() {
		f.Add(c.file, c.text, uint8(1))
	}
	f.Add("a.csv", "formula,verdict,\"remarks\nq\"\np,no", uint8(6)) // a stray quote in the header takes in the row
	f.Add("a", "/* a\np", uint8(11))                                 // and so does a comment that is never closed
	rows := []string{"[]kept -> kept", "[]kept -> kept,no", "a\t[]kept -> kept\tno", "| []kept -> kept | no |", "- []kept -> kept"}
	f.Fuzz(func(t *testing.T, file, text string, choice uint8) {
		const ofAProver = `(?im)^\s*begin\b|begin\b[^{]|end\b[^{]|begin$|\w\s*\(\s*['\w]+\s*[,(']`
		if strings.Contains(text, "kept") || regexp.MustCompile(ofAProver).MatchString(text) {
			t.Skip("it may be in a prover's format")
		}
		lines := strings.Split(text, "\n")
		place := int(choice) / len(rows) % (len(lines) + 1)
		lines = append(lines[:place:place], append([]string{rows[int(choice)%len(rows)]}, lines[place:]...)...)
		got := readFile(file, strings.Join(lines, "\n"))
		for _, p := range got.problems {
			if p.Err == nil && p.Formula == nil || p.Line < 1 || p.Line > len(lines) {
				t.Fatalf("%+v", p)
			}
		}
		if !got.covers(place + 1) {
			t.Fatalf("line %d of %q is lost: %s, %q", place+1, lines, got, got.doubts)
		}
	})
}

func (r reading) covers(line int) bool {
	notes := strings.Join(r.doubts, "\n")
	for _, p := range r.problems {
		if p.Line == line || p.Err == nil && strings.Contains(p.Formula.String(), "kept") {
			return true
		}
		if p.Err != nil {
			notes += "\n" + p.Err.Error()
		}
	}
	for _, run := range regexp.MustCompile(`lines? (\d+)(?: to (\d+))?`).FindAllStringSubmatch(notes, -1) {
		first, _ := strconv.Atoi(run[1])
		last, _ := strconv.Atoi(run[2])
		if first == line || first < line && line <= last {
			return true
		}
	}
	return strings.Contains(notes, " more;") || strings.Contains(notes, "the table is not read")
}

func BenchmarkTablesAndLists(b *testing.B) {
	for _, shape := range []struct{ name, file, head, row string }{
		{"csv", "a.csv", "name,formula,verdict\n", "a,[]p -> p,no\n"},
		{"quotes", "a.csv", "name,formula,verdict\n", "\"a,[]p -> \"\"p,no\n"},
		{"headers", "a.csv", "", "formula,verdict\n[]p,no\n"},
		{"wide", "a.csv", "formula,verdict\n", "p,\"q,"},
		{"markdown", "a.md", "", "Some text\n\n| formula | K |\n|-|-|\n| p | q | no |\n\n"},
		{"list", "a.txt", "", "1. T: []p -> p\n"},
		{"hashes", "a.txt", "", "# p -> "},
	} {
		for _, rows := range []int{2_000, 20_000} {
			text := shape.head + strings.Repeat(shape.row, rows)
			b.Run(fmt.Sprint(shape.name, "/", rows), func(b *testing.B) {
				for b.Loop() {
					readFile(shape.file, text)
				}
			})
		}
	}
}
