package loeb

import (
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// MarshalJSON writes what "loeb prove --json" does, with all the evidence that a has.
func (a *Answer) MarshalJSON() ([]byte, error) {
	return jsonio.Marshal(answerJSON{
		Statement:    statement.New(a.Formula, a.Global, a.Logic, a.Verdict, a.Stopped),
		Engine:       a.Engine,
		Checked:      a.Verdict != semantics.Unknown,
		Proof:        a.Proof,
		Countermodel: a.Countermodel,
		Compact:      a.Compact,
	})
}

type answerJSON struct {
	statement.Statement
	Engine       Engine           `json:"engine"`
	Checked      bool             `json:"checked"`
	Proof        proof.Proof      `json:"proof,omitempty"`
	Countermodel *semantics.Model `json:"countermodel,omitempty"`
	Compact      *CompactModel    `json:"compact_countermodel,omitempty"`
}

// MarshalJSON writes what "loeb check --json" does.
func (r *Report) MarshalJSON() ([]byte, error) {
	out := reportJSON{
		Statement:    statement.New(r.Formula, r.Global, r.Logic, r.Verdict, r.Stopped),
		Agreement:    r.Agreement(),
		Problems:     r.Problems,
		Engines:      r.enginesJSON(),
		Matched:      r.Matched,
		Countermodel: r.Countermodel,
		Compact:      r.Compact,
	}
	if r.Enumeration != nil {
		out.ClassCount = statement.Decimal(r.Enumeration.ClassCount())
	}
	if r.Symbolic != nil {
		out.Symbolic = &symbolicJSON{Clauses: r.Symbolic.Clauses, Reason: statement.Reason(r.Symbolic.Stopped)}
	}
	if r.Countermodel != nil {
		out.Minimal = &r.Minimal
		out.FewestWorlds = &r.FewestWorlds
	}
	return jsonio.Marshal(out)
}

type reportJSON struct {
	statement.Statement
	Agreement    bool             `json:"agreement"`
	Problems     []string         `json:"problems,omitempty"`
	Engines      enginesJSON      `json:"engines"`
	Matched      bool             `json:"worlds_match_classes"`
	ClassCount   string           `json:"class_count,omitempty"`
	Symbolic     *symbolicJSON    `json:"symbolic_match,omitempty"`
	Countermodel *semantics.Model `json:"countermodel,omitempty"`
	Compact      *CompactModel    `json:"compact_countermodel,omitempty"`
	Minimal      *bool            `json:"minimal,omitempty"`
	FewestWorlds *bool            `json:"fewest_worlds,omitempty"`
}

type symbolicJSON struct {
	Clauses int    `json:"clauses"`
	Reason  string `json:"reason,omitempty"`
}

type enginesJSON struct {
	Sequent   engineJSON `json:"sequent"`
	Lemma     engineJSON `json:"lemma"`
	Canonical engineJSON `json:"canonical"`
	Enumerate engineJSON `json:"enumerate"`
}

type engineJSON struct {
	Verdict semantics.Verdict `json:"verdict"`
	Reason  string            `json:"reason,omitempty"`

	WorldCount   int   `json:"world_count,omitempty"`
	NeededWorlds int   `json:"needed_worlds,omitempty"`
	TruthLemma   bool  `json:"truth_lemma,omitempty"`
	Subformulas  int   `json:"subformulas,omitempty"`
	ListedWorlds int   `json:"listed_worlds,omitempty"`
	Classes      int   `json:"classes,omitempty"`
	EdgeCount    int64 `json:"edge_count,omitempty"`
}

func (r *Report) enginesJSON() enginesJSON {
	var out enginesJSON
	for _, part := range r.Engines {
		written := engineJSON{Verdict: part.Verdict, Reason: statement.Reason(part.Stopped)}
		switch part.Engine {
		case EngineSequent:
			out.Sequent = written
		case EngineLemma:
			out.Lemma = written
		case EngineCanonical:
			out.Canonical = written
		case EngineEnumerate:
			out.Enumerate = written
		}
	}
	if r.Canonical != nil {
		out.Canonical.WorldCount = r.Canonical.Len()
		out.Canonical.EdgeCount = r.Canonical.Kripke().Frame().EdgeCount()
		out.Canonical.TruthLemma = true // canonical.Build gives no model that fails it
	}
	if r.Needed != nil {
		out.Canonical.NeededWorlds = r.Needed.Len()
		out.Canonical.TruthLemma = true
	}
	if r.Enumeration != nil {
		out.Enumerate.Subformulas = r.Enumeration.Subformulas
		out.Enumerate.ListedWorlds = r.Enumeration.ListedWorlds
		if r.Enumeration.Classes != nil {
			out.Enumerate.Classes = r.Enumeration.Classes.Len()
		}
	}
	return out
}
