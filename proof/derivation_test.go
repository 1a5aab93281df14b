package proof_test

import (
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// members reads a list such as "x:p, x R y".
func members(text string) []proof.Member {
	var list []proof.Member
	for item := range strings.SplitSeq(text, ",") {
		item = strings.TrimSpace(item)
		if label, body, ok := strings.Cut(item, ":"); ok {
			list = append(list, proof.Member{Label: label, Formula: formula.MustParse(body)})
		} else if label, sees, ok := strings.Cut(item, " R "); ok {
			list = append(list, proof.Member{Label: label, Sees: sees})
		}
	}
	return list
}

// tree reads a derivation. Its lines are "RULE; LEFT; RIGHT", in preorder. Each
// is the premise of the line before, unless it starts with a number and ")",
// which name the line of its conclusion.
func tree(lines ...string) *proof.Derivation {
	var nodes []*proof.Derivation
	for i, line := range lines {
		parent := i - 1
		if line[1] == ')' {
			parent = int(line[0] - '0')
			line = line[2:]
		}
		parts := strings.Split(line, ";")
		d := &proof.Derivation{Rule: proof.Rule(parts[0]), Left: members(parts[1]), Right: members(parts[2])}
		if parent >= 0 {
			nodes[parent].Premises = append(nodes[parent].Premises, d)
		}
		nodes = append(nodes, d)
	}
	return nodes[0]
}

const (
	notTheRoot = "the last sequent is not the formula alone, on the right"
	notFresh   = "the new label occurs in the conclusion"
	notGiven   = "the premises hold something that the rule does not give"
	notAnAxiom = "the sequent is not an axiom of that kind"
)

// Each forgery derives a non-theorem, and is right but for one side condition of one step.
func TestForgedDerivations(t *testing.T) {
	for _, f := range []forgery{
		{name: "another formula", goal: "[]p -> p", reason: notTheRoot, proof: tree("R->;;w:p -> p", "Init;w:p;w:p")},
		{name: "the formula on the left", goal: "false", reason: notTheRoot, proof: tree("Lfalse;w:false;")},
		{name: "an assumed loop", goal: "p", reason: notTheRoot, proof: tree("Irref;w R w;w:p")},
		{name: "a second formula", goal: "p", reason: notTheRoot, proof: tree("Rtrue;;w:p, w:true")},
		{name: "the empty sequent", goal: "p", reason: notTheRoot, proof: tree("Init;;")},
		{name: "a failed search", goal: "p", reason: noSuchRule, proof: tree("open;;w:p")},
		{
			name: "a missing premise", goal: "true & p", reason: "the number of premises is 1, not 2",
			proof: tree("R&;;w:true & p", "Rtrue;;w:true"),
		},
		{
			name: "a nil premise", goal: "~p", reason: "a premise is missing",
			proof: &proof.Derivation{Rule: proof.RightNot, Right: members("w:~p"), Premises: []*proof.Derivation{nil}},
		},
		{
			name: "a wrong second premise", goal: "true & p", step: 2, reason: notAnAxiom,
			proof: tree("R&;;w:true & p", "Rtrue;;w:true", "0)Rtrue;;w:p"),
		},
		{
			name: "Init across two labels", goal: "p -> []p", step: 2, reason: notAnAxiom,
			proof: tree("R->;;w:p -> []p", "R[]Lob;w:p;w:[]p", "Init;w:p;x:p"),
		},
		{
			name: "a relation on the right", goal: "[]p", reason: notGiven,
			proof: tree("R[]Lob;;w:[]p", "Init;w R x;w R x"),
		},
		{
			name: "R| on a conjunction", goal: "p & true", reason: notGiven,
			proof: tree("R|;;w:p & true", "Rtrue;;w:p, w:true"),
		},
		{
			name: "L& on the right", goal: "false & p", reason: notGiven,
			proof: tree("L&;;w:false & p", "Lfalse;w:false;"),
		},
		{
			name: "L| with one disjunct in both premises", goal: "~(false | p)", step: 1, reason: notGiven,
			proof: tree("R~;;w:~(false | p)", "L|;w:false | p;", "Lfalse;w:false;", "1)Lfalse;w:false;"),
		},
		{
			name: "L[] with no edge", goal: "[]p -> p", step: 1, reason: notGiven,
			proof: tree("R->;;w:[]p -> p", "L[];w:[]p;w:p", "Init;w:p;w:p"),
		},
		{
			name: "R[] at its own label", logic: semantics.K, goal: "p -> []p", step: 1, reason: notFresh,
			proof: tree("R->;;w:p -> []p", "R[];w:p;w:[]p", "Init;w:p;w:p"),
		},
		{
			name: "R[]Lob at its own label", goal: "p -> []p", step: 1, reason: notFresh,
			proof: tree("R->;;w:p -> []p", "R[]Lob;w:p;w:[]p", "Init;w:p;w:p"),
		},
		{
			name: "R[]Lob at a sibling", goal: "[]p | []~p", step: 2, reason: notFresh,
			proof: tree("R|;;w:[]p | []~p", "R[]Lob;;w:[]p, w:[]~p", "R[]Lob;;x:p, w:[]~p", "R~;;x:p, x:~p", "Init;x:p;x:p"),
		},
		{
			// Once x:false is dropped, x occurs only as the end of y R x.
			name: "R[] at the end of an edge", logic: semantics.K, goal: "[]p | []([]p -> []false)", step: 4, reason: notFresh,
			proof: tree("R|;;w:[]p | []([]p -> []false)", "R[];;w:[]p, w:[]([]p -> []false)", "R->;;w:[]p, y:[]p -> []false",
				"R[];y:[]p;w:[]p, y:[]false", "R[];y:[]p, y R x;w:[]p", "L[];y:[]p, y R x;x:p", "Init;x:p;x:p"),
		},
		{
			name: "Ser at its own label", logic: semantics.KD, goal: "[]p -> p", step: 1, reason: notFresh,
			proof: tree("R->;;w:[]p -> p", "Ser;w:[]p;w:p", "L[];w:[]p, w R w;w:p", "Init;w:p;w:p"),
		},
		{
			name: "Ser in K", logic: semantics.K, goal: "~[]false", step: 1, reason: "it is not a rule of K",
			proof: tree("R~;;w:~[]false", "Ser;w:[]false;", "L[];w:[]false, w R x;", "Lfalse;x:false;"),
		},
		{
			name: "Eucl in S4", logic: semantics.S4, goal: "[]([]p -> p) -> q", reason: "it is not a rule of S4",
			proof: tree("Eucl;;w:[]([]p -> p) -> q", "open;;"),
		},
		{
			name: "Eucl with no second edge", logic: semantics.K5, goal: "p -> []~[]~p", step: 2, reason: notGiven,
			proof: tree("R->;;w:p -> []~[]~p", "R[];w:p;w:[]~[]~p", "Eucl;w:p, w R x;x:~[]~p", "R~;w:p, x R w;x:~[]~p",
				"L[];w:p, x R w, x:[]~p;", "L~;w:p, w:~p;", "Init;w:p;w:p"),
		},
		{
			name: "Ref in GL", goal: "[]p -> p", step: 1, reason: "it is not a rule of GL",
			proof: tree("R->;;w:[]p -> p", "Ref;w:[]p;w:p", "L[];w:[]p, w R w;w:p", "Init;w:p;w:p"),
		},
		{
			name: "Ref in Grz, which is decided in GL", logic: semantics.Grz, goal: "p", reason: "it is not a rule of GL",
			proof: tree("Ref;;w:p", "Irref;w R w;"),
		},
		{
			name: "Irref in S4", logic: semantics.S4, goal: "false", step: 1, reason: "it is not a rule of S4",
			proof: tree("Ref;;w:false", "Irref;w R w;"),
		},
		{
			name: "Irref with no loop", goal: "[]p", step: 1, reason: notAnAxiom,
			proof: tree("R[]Lob;;w:[]p", "Irref;w R x;"),
		},
		{name: "Irref with no edge", goal: "p", reason: notAnAxiom, proof: tree("Irref;;w:p")},
		{
			name: "Trans that turns back", goal: "[]p", step: 1, reason: notGiven,
			proof: tree("R[]Lob;;w:[]p", "Trans;w R x;", "Irref;w R w;"),
		},
		{
			name: "Trans in K", logic: semantics.K, goal: "[]p -> [][]p", step: 3, reason: "it is not a rule of K",
			proof: tree("R->;;w:[]p -> [][]p", "R[];w:[]p;w:[][]p", "R[];w:[]p, w R x;x:[]p",
				"Trans;w:[]p, w R x, x R y;y:p", "L[];w:[]p, w R y;y:p", "Init;y:p;y:p"),
		},
		{
			name: "Sym in T", logic: semantics.T, goal: "p | []~[]p", step: 3, reason: "it is not a rule of T",
			proof: tree("R|;;w:p | []~[]p", "R[];;w:p, w:[]~[]p", "R~;w R x;w:p, x:~[]p",
				"Sym;w R x, x:[]p;w:p", "L[];x R w, x:[]p;w:p", "Init;w:p;w:p"),
		},
		{
			name: "R[]Lob in K4", logic: semantics.K4, goal: "[]([]p -> p) -> []p", step: 1, reason: "it is not a rule of K4",
			proof: tree("R->;;w:[]([]p -> p) -> []p", "R[]Lob;w:[]([]p -> p);w:[]p", "L[];w:[]([]p -> p), w R x, x:[]p;x:p",
				"L->;x:[]p -> p, x:[]p;x:p", "Init;x:[]p;x:[]p", "3)Init;x:p;x:p"),
		},
	} {
		f.mustBeRefused(t)
	}
}

func TestAPremiseMayRepeatAMember(t *testing.T) {
	d := tree("R->;;w:<>p -> <>p, w:~[]~p -> <>p", "Init;w:<>p, w:<>p;w:~[]~p")
	if err := d.Check(t.Context(), formula.MustParse("<>p -> <>p"), semantics.GL); err != nil {
		t.Error(err)
	}
}

func TestALabelThatWasDroppedIsNewAgain(t *testing.T) {
	d := tree("R[];;w:[][]true", "R[];;x:[]true", "Rtrue;;w:true")
	if err := d.Check(t.Context(), formula.MustParse("[][]true"), semantics.K); err != nil {
		t.Error(err)
	}
}

func TestTooDeepToWrite(t *testing.T) {
	d := &proof.Derivation{Rule: proof.Init}
	for range 2000 {
		d = &proof.Derivation{Rule: proof.LeftNot, Premises: []*proof.Derivation{d}}
	}
	if _, err := d.MarshalJSON(); err == nil || !strings.Contains(err.Error(), "--proof certificate") {
		t.Errorf("got %v", err)
	}
	data, _ := d.Premises[0].MarshalJSON()
	if _, err := proof.Unmarshal(data); err != nil {
		t.Errorf("the deepest that is written is not read: %v", err)
	}
}
