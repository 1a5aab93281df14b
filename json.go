package loeb

import (
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// MarshalJSON writes what "loeb prove --json" does, with all the evidence that a has.
func (a *Answer) MarshalJSON() ([]byte, error) {
	return jsonio.Marshal(struct {
		statement.Statement
		Engine       Engine           `json:"engine"`
		Checked      bool             `json:"checked"`
		Proof        proof.Proof      `json:"proof,omitempty"`
		Countermodel *semantics.Model `json:"countermodel,omitempty"`
	}{statement.New(a.Formula, a.Logic, a.Verdict, a.Stopped),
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
	var e struct {
		Sequent   engineJSON `json:"sequent"`
		Lemma     engineJSON `json:"lemma"`
		Canonical engineJSON `json:"canonical"`
		Enumerate engineJSON `json:"enumerate"`
	}
	fields := map[Engine]*engineJSON{EngineSequent: &e.Sequent, EngineLemma: &e.Lemma, EngineCanonical: &e.Canonical, EngineEnumerate: &e.Enumerate}
	for _, engine := range r.Engines {
		if field := fields[engine.Engine]; field != nil {
			*field = engineJSON{Verdict: engine.Verdict, Reason: statement.Reason(engine.Stopped)}
		}
	}
	if c := r.Canonical; c != nil {
		e.Canonical.WorldCount, e.Canonical.EdgeCount, e.Canonical.TruthLemma = c.Len(), c.Kripke().Frame().EdgeCount(), true
	}
	if n := r.Enumeration; n != nil {
		if e.Enumerate.Subformulas, e.Enumerate.ListedWorlds = n.Subformulas, n.ListedWorlds; n.Classes != nil {
			e.Enumerate.Classes = n.Classes.Len()
		}
	}
	var minimal *bool
	if r.Countermodel != nil {
		minimal = &r.Minimal
	}
	return jsonio.Marshal(struct {
		statement.Statement
		Agreement    bool             `json:"agreement"`
		Problems     []string         `json:"problems,omitempty"`
		Engines      any              `json:"engines"`
		Matched      bool             `json:"worlds_match_classes"`
		Countermodel *semantics.Model `json:"countermodel,omitempty"`
		Minimal      *bool            `json:"minimal,omitempty"`
	}{statement.New(r.Formula, r.Logic, r.Verdict, r.Stopped),
		r.Agreement(), r.Problems, e, r.Matched, r.Countermodel, minimal})
}
