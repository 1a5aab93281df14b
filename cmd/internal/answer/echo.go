package answer

import (
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file says a question back, as it was understood.

// Given is what stands before the turnstile: the logic, and Γ if there are global premises.
func (q Question) Given(s Style) string {
	if q.Global == nil {
		return q.Logic.String()
	}
	return q.Logic.String() + s.Symbols(", Γ")
}

// Premises says what Γ is. It is empty if there are none.
func (q Question) Premises(s Style) string {
	premises := posed.Premises(q.Global)
	if premises == nil {
		return ""
	}
	var texts []string
	for _, premise := range premises[:min(len(premises), s.Names)] {
		texts = append(texts, s.Formula(premise))
	}
	if len(texts) < len(premises) {
		texts = append(texts, s.Sprintf("and %d more", len(premises)-len(texts)))
	}
	return s.Sprintf("Γ holds at every world: %s", strings.Join(texts, ", "))
}

// Translation says how the logic is decided by way of another. It is empty for one that is decided as it is.
func (q Question) Translation(s Style) []string {
	const viaGL = "Grz is decided in GL, with each □ read as ⊡: counts and proofs are the translation's"
	switch q.Logic {
	case q.Logic.DecidedIn():
		return nil
	case semantics.IPC:
		return []string{s.Sprintf("Gödel's translation into Grz is %s.", s.Formula(q.Logic.Modal(q.Formula))), s.Symbols(viaGL + ".")}
	default:
		return []string{s.Symbols(viaGL + ", and models are reflexive closures.")}
	}
}

// translated is the question as the engines have it.
func (q Question) translated() posed.Question {
	translated, err := posed.New(q.Formula, q.Global, q.Logic)
	if err != nil { // the parser refuses a box in IPC, and the library has by now
		return posed.Question{Formula: q.Formula, Logic: q.Logic}
	}
	return translated
}

// CertificateTable has the subformulas that a certificate's numbers stand for.
func (q Question) CertificateTable() *formula.Table { return q.translated().Numbered().Table }
