package loeb

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A statementJSON opens each document, and is what Verify checks the evidence against.
type statementJSON struct {
	Version int               `json:"version"`
	Formula *formula.Formula  `json:"formula"`
	Logic   semantics.Logic   `json:"logic"`
	Verdict semantics.Verdict `json:"verdict"`
	Reason  string            `json:"reason,omitempty"`
}

func reason(stopped error) string {
	if stopped == nil {
		return ""
	}
	return stopped.Error()
}

// MarshalJSON writes what "loeb prove --json" does, with all the evidence that a has.
func (a *Answer) MarshalJSON() ([]byte, error) {
	return jsonio.Marshal(struct {
		statementJSON
		Engine       Engine           `json:"engine"`
		Checked      bool             `json:"checked"`
		Proof        proof.Proof      `json:"proof,omitempty"`
		Countermodel *semantics.Model `json:"countermodel,omitempty"`
	}{statementJSON{jsonio.Version, a.Formula, a.Logic, a.Verdict, reason(a.Stopped)},
		a.Engine, a.Verdict != semantics.Unknown, a.Proof, a.Countermodel})
}

type engineJSON struct {
	Verdict semantics.Verdict `json:"verdict"`
	Reason  string            `json:"reason,omitempty"`

	WorldCount   int   `json:"world_count,omitempty"`
	TruthLemma   bool  `json:"truth_lemma,omitempty"`
	Subformulas  int   `json:"subformulas,omitempty"`
	ListedWorlds int   `json:"listed_worlds,omitempty"`
	Classes      int   `json:"classes,omitempty"`
	EdgeCount    int64 `json:"edge_count,omitempty"`
}

// MarshalJSON writes what "loeb check --json" does.
func (r *Report) MarshalJSON() ([]byte, error) {
	var e [len(r.Engines)]engineJSON
	for i, engine := range r.Engines {
		e[i] = engineJSON{Verdict: engine.Verdict, Reason: reason(engine.Stopped)}
	}
	if c := r.Canonical; c != nil {
		e[2].WorldCount, e[2].EdgeCount, e[2].TruthLemma = c.Len(), c.Kripke().Frame().EdgeCount(), true
	}
	if n := r.Enumeration; n != nil {
		if e[3].Subformulas, e[3].ListedWorlds = n.Subformulas, n.ListedWorlds; n.Classes != nil {
			e[3].Classes = n.Classes.Len()
		}
	}
	type enginesJSON struct {
		Sequent   engineJSON `json:"sequent"`
		Lemma     engineJSON `json:"lemma"`
		Canonical engineJSON `json:"canonical"`
		Enumerate engineJSON `json:"enumerate"`
	}
	var minimal *bool
	if r.Countermodel != nil {
		minimal = &r.Minimal
	}
	return jsonio.Marshal(struct {
		statementJSON
		Agreement    bool             `json:"agreement"`
		Problems     []string         `json:"problems,omitempty"`
		Engines      enginesJSON      `json:"engines"`
		Matched      bool             `json:"worlds_match_classes"`
		Countermodel *semantics.Model `json:"countermodel,omitempty"`
		Minimal      *bool            `json:"minimal,omitempty"`
	}{statementJSON{jsonio.Version, r.Formula, r.Logic, r.Verdict, reason(r.Stopped)},
		r.Agreement(), r.Problems, enginesJSON{e[0], e[1], e[2], e[3]}, r.Matched, r.Countermodel, minimal})
}
