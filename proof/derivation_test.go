package proof_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// branch writes a derivation with no split. Each line is "RULE; LEFT; RIGHT".
func branch(lines ...string) string {
	if len(lines) == 0 {
		return ""
	}
	parts := strings.Split(lines[0], ";")
	side := func(text string) string {
		if text = strings.TrimSpace(text); text == "" {
			return ""
		}
		return `"` + strings.ReplaceAll(text, ", ", `", "`) + `"`
	}
	return fmt.Sprintf(`{"rule": %q, "left": [%s], "right": [%s], "premises": [%s]}`, parts[0], side(parts[1]), side(parts[2]), branch(lines[1:]...))
}

// Each forgery is right but for one step.
func TestForgedDerivations(t *testing.T) {
	for _, c := range []struct {
		name, goal string
		step       int
		json       string
	}{
		{"Ref in GL", "[]p -> p", 1, branch("R->;;w:[]p -> p", "Ref;w:[]p;w:p", "L[];w:[]p, w R w;w:p", "Init;w:p;w:p")},
		{"L[] with no edge", "[]p -> p", 1, branch("R->;;w:[]p -> p", "L[];w:[]p;w:p", "Init;w:p;w:p")},
		{"a reused label", "p -> []p", 1, branch("R->;;w:p -> []p", "R[]Lob;w:p;w:[]p", "Init;w:p;w:p")},
		{"a reused sibling", "[]p | []~p", 2, branch("R|;;w:[]p | []~p", "R[]Lob;;w:[]p, w:[]~p", "R[]Lob;;x:p, w:[]~p", "R~;;x:p, x:~p", "Init;x:p;x:p")},
		{"two labels", "p -> []p", 2, branch("R->;;w:p -> []p", "R[]Lob;w:p;w:[]p", "Init;w:p;x:p")},
		{"an assumed loop", "[]p -> p", 0, branch("Irref;w R w;w:[]p -> p")},
		{"Irref with no loop", "[]p", 1, branch("R[]Lob;;w:[]p", "Irref;w R x;")},
		{"Trans that turns back", "[]p", 1, branch("R[]Lob;;w:[]p", "Trans;w R x;", "Irref;w R w;")},
		{"another formula", "[]p -> p", 0, branch("R->;;w:p -> p", "Init;w:p;w:p")},
		{"a missing premise", "true & p", 0, branch("R&;;w:true & p", "Rtrue;;w:true")},
		{"a failed search", "p", 0, branch("open;;w:p")},
		{"a relation on the right", "[]p", 0, branch("R[]Lob;;w:[]p", "Init;w R x;w R x")},
	} {
		p, err := proof.Unmarshal([]byte(c.json))
		if err != nil {
			t.Fatal(c.name, err)
		}
		if rejection, ok := errors.AsType[*proof.Error](p.Check(t.Context(), formula.MustParse(c.goal), semantics.GL)); !ok || rejection.Step != c.step {
			t.Errorf("%s: got %v, want step %d", c.name, rejection, c.step)
		}
	}
}

func TestRefNeedsAReflexiveLogic(t *testing.T) {
	p, _ := proof.Unmarshal([]byte(branch("R->;;w:[]p -> p", "Ref;w:[]p;w:p", "L[];w:[]p, w R w;w:p", "Init;w:p;w:p")))
	for _, logic := range semantics.Logics()[:8] {
		if err := p.Check(t.Context(), formula.MustParse("[]p -> p"), logic); (err == nil) != logic.Requires(semantics.Reflexive) {
			t.Errorf("%s: %v", logic, err)
		}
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
