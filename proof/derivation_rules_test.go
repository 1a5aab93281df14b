package proof_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A textbookRule is an instance of a rule. Each sequent is "LEFT;RIGHT".
type textbookRule struct {
	rule       proof.Rule
	conclusion string   // only the members that the rule needs
	adds       []string // to each premise
	logics     string   // those that have the rule; empty for all
}

func textbook() []textbookRule {
	return []textbookRule{
		{proof.Init, "x:p;x:p", nil, ""},
		{proof.LeftFalse, "x:false;", nil, ""},
		{proof.RightTrue, ";x:true", nil, ""},
		{proof.LeftNot, "x:~p;", []string{";x:p"}, ""},
		{proof.RightNot, ";x:~p", []string{"x:p;"}, ""},
		{proof.LeftAnd, "x:p & q;", []string{"x:p, x:q;"}, ""},
		{proof.RightAnd, ";x:p & q", []string{";x:p", ";x:q"}, ""},
		{proof.LeftOr, "x:p | q;", []string{"x:p;", "x:q;"}, ""},
		{proof.RightOr, ";x:p | q", []string{";x:p, x:q"}, ""},
		{proof.LeftImp, "x:p -> q;", []string{";x:p", "x:q;"}, ""},
		{proof.RightImp, ";x:p -> q", []string{"x:p;x:q"}, ""},
		{proof.LeftIff, "x:p <-> q;", []string{"x:p, x:q;", ";x:p, x:q"}, ""},
		{proof.RightIff, ";x:p <-> q", []string{"x:p;x:q", "x:q;x:p"}, ""},
		{proof.LeftBox, "x:[]p, x R y;", []string{"y:p;"}, ""},
		{proof.RightBox, ";x:[]p", []string{"x R y;y:p"}, ""},
		{proof.RightLob, ";x:[]p", []string{"x R y, y:[]p;y:p"}, "GL"},
		{proof.Irref, "x R x;", nil, "GL"},
		{proof.Trans, "x R y, y R z;", []string{"x R z;"}, "GL K4 S4 S5 KD4 KB4 K45 KD45"},
		{proof.Sym, "x R y;", []string{"y R x;"}, "B S5 KB KDB KB4"},
		{proof.Eucl, "x R y, x R z;", []string{"y R z;"}, "K5 KD5 K45 KD45"},
		{proof.Ref, ";x:r", []string{"x R x;"}, "T S4 B S5"},
		{proof.Ser, ";x:r", []string{"x R y;"}, "KD KDB KD4 KD5 KD45"},
	}
}

// inference builds the instance, with premises that keep nothing of the conclusion.
func (r textbookRule) inference() *proof.Derivation {
	d := tree(string(r.rule) + ";" + r.conclusion)
	for _, adds := range r.adds {
		d.Premises = append(d.Premises, tree("open;"+adds))
	}
	return d
}

func (r textbookRule) isOf(logic semantics.Logic) bool {
	return r.logics == "" || slices.Contains(strings.Fields(r.logics), logic.String())
}

func (r textbookRule) bringsInALabel() bool {
	return r.rule == proof.RightBox || r.rule == proof.RightLob || r.rule == proof.Ser
}

// fault gives the reason why the last inference of d is refused, in a logic that has the rule.
func (r textbookRule) fault(t *testing.T, d *proof.Derivation) string {
	logics := semantics.Logics()
	return faultIn(t, d, logics[slices.IndexFunc(logics, r.isOf)])
}

func faultIn(t *testing.T, d *proof.Derivation, logic semantics.Logic) string {
	if rejection, ok := errors.AsType[*proof.Error](d.CheckFromAnySequent(t.Context(), logic)); ok && rejection.Step == 0 {
		return rejection.Reason
	}
	return ""
}

// strangers lists every member over three labels and the formulas that the rules speak of.
func strangers() []proof.Member {
	var list []proof.Member
	for _, x := range []string{"x", "y", "z"} {
		list = append(list, members(strings.ReplaceAll("@:p, @:q, @:[]p, @ R x, @ R y, @ R z", "@", x))...)
	}
	return list
}

func sides(d *proof.Derivation) []*[]proof.Member { return []*[]proof.Member{&d.Left, &d.Right} }

func holds(side *[]proof.Member, m proof.Member) bool {
	return slices.ContainsFunc(*side, func(other proof.Member) bool { return other.String() == m.String() })
}

func TestEachRuleBelongsToItsLogicsAlone(t *testing.T) {
	for _, r := range textbook() {
		for _, logic := range logicsWithRules() {
			want := ""
			if !r.isOf(logic) {
				want = "it is not a rule of " + logic.String()
			}
			if got := faultIn(t, r.inference(), logic); got != want {
				t.Errorf("%s in %s: got %q, want %q", r.rule, logic, got, want)
			}
		}
	}
}

func TestARuleGivesNothingMore(t *testing.T) {
	all := strangers()
	for _, r := range textbook() {
		d := r.inference()
		for i, premise := range d.Premises {
			for s, side := range sides(premise) {
				own := *side
				for _, m := range all {
					isOld := holds(side, m) || holds(sides(d)[s], m)
					*side = append(slices.Clone(own), m)
					if accepted := r.fault(t, d) == ""; accepted != isOld {
						t.Errorf("%s with %s on side %d of premise %d: accepted is %t", r.rule, m, s, i, accepted)
					}
					*side = own
				}
			}
		}
	}
}

// One premise holds a single member, and any other holds nothing. The member must be one that the rule gives there.
func TestARuleGivesEachMemberAtItsOwnLabel(t *testing.T) {
	all := strangers()
	for _, r := range textbook() {
		given := r.inference()
		for i := range given.Premises {
			for s := range 2 {
				for _, m := range all {
					d := r.inference()
					for _, premise := range d.Premises {
						premise.Left, premise.Right = nil, nil
					}
					*sides(d.Premises[i])[s] = []proof.Member{m}
					if r.bringsInALabel() && strings.Contains(m.String(), "z") {
						continue // z is as new as y
					}
					isLoop := r.rule == proof.Ref && s == 0 && m.Label == m.Sees
					want := isLoop || holds(sides(given.Premises[i])[s], m) || holds(sides(given)[s], m)
					// Eucl may take its two edges in either order, or one of them twice.
					want = want || r.rule == proof.Eucl && s == 0 && m.Formula == nil && !strings.Contains(m.String(), "x")
					if accepted := r.fault(t, d) == ""; accepted != want {
						t.Errorf("%s with only %s on side %d of premise %d: accepted is %t", r.rule, m, s, i, accepted)
					}
				}
			}
		}
	}
}

func TestAPremiseMayAddNothing(t *testing.T) {
	for _, r := range textbook() {
		d := r.inference()
		for _, premise := range d.Premises {
			premise.Left, premise.Right = d.Left, d.Right
		}
		if reason := r.fault(t, d); reason != "" {
			t.Errorf("%s: %s", r.rule, reason)
		}
	}
}

// A member of the conclusion is replaced by one with another side, label or connective.
func TestARuleNeedsItsPrincipalMembers(t *testing.T) {
	others := append(strangers(), members("x:true, x:false, x:~p, x:p & q, x:p | q, x:p -> q, x:p <-> q")...)
	for _, r := range textbook() {
		if r.rule == proof.Ref || r.rule == proof.Ser {
			continue // these have none
		}
		for s, side := range sides(r.inference()) {
			for i, needed := range *side {
				for otherSide := range 2 {
					for _, other := range others {
						d := r.inference()
						*sides(d)[s] = slices.Delete(*sides(d)[s], i, i+1)
						*sides(d)[otherSide] = append(*sides(d)[otherSide], other)
						isSame := otherSide == s && other.String() == needed.String()
						isLoop := r.rule == proof.Irref && otherSide == 0 && other.Label == other.Sees
						isWeakening := len(d.Premises) == 1 && holds(sides(d.Premises[0])[otherSide], other)
						if !isSame && !isLoop && !isWeakening && r.fault(t, d) == "" {
							t.Errorf("%s applies with %s on side %d in place of %s", r.rule, other, otherSide, needed)
						}
					}
				}
			}
		}
	}
}

func TestANewLabelOccursNowhereInTheConclusion(t *testing.T) {
	for _, r := range textbook() {
		if !r.bringsInALabel() {
			continue
		}
		for extra, want := range map[string]string{
			"y:r;": notFresh, ";y:r": notFresh, "y R z;": notFresh, "z R y;": notFresh, "z R x, z:r;": "",
		} {
			d, more := r.inference(), tree("open;"+extra)
			d.Left = append(d.Left, more.Left...)
			d.Right = append(d.Right, more.Right...)
			if got := r.fault(t, d); got != want {
				t.Errorf("%s beside %s: got %q, want %q", r.rule, extra, got, want)
			}
		}
	}
}

// The first label is numbered 0, and a labelled formula must not pass for an edge to it.
func TestAFormulaIsNoEdge(t *testing.T) {
	for _, c := range []struct {
		logic semantics.Logic
		d     *proof.Derivation
	}{
		{semantics.K4, tree("Trans;w R y, x:p;", "open;x R y;")},
		{semantics.K5, tree("Eucl;w:p, x:p, x R y;", "open;w R y;")},
		{semantics.B, tree("Sym;w:p, x:p;", "open;w R x;")},
	} {
		if got := faultIn(t, c.d, c.logic); got != notGiven {
			t.Errorf("%s: got %q", c.d.Rule, got)
		}
	}
}
