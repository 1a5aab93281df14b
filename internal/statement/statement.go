// Package statement holds the keys that open every JSON document with a verdict.
package statement

import (
	"math/big"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// A Statement is what Verify checks a document's evidence against.
type Statement struct {
	Version int                `json:"version"`
	Formula *formula.Formula   `json:"formula"`
	Global  []*formula.Formula `json:"global,omitempty"`
	Logic   semantics.Logic    `json:"logic"`
	Verdict semantics.Verdict  `json:"verdict"`
	Reason  string             `json:"reason,omitempty"`
}

// New states a verdict. global is the premise that it is under, and stopped the limit that was reached. Either may be nil.
func New(f, global *formula.Formula, logic semantics.Logic, verdict semantics.Verdict, stopped error) Statement {
	return Statement{
		Version: jsonio.Version,
		Formula: f,
		Global:  posed.Premises(global),
		Logic:   logic,
		Verdict: verdict,
		Reason:  Reason(stopped),
	}
}

// Reason is the text of an error, and empty for nil.
func Reason(stopped error) string {
	if stopped == nil {
		return ""
	}
	return stopped.Error()
}

// Decimal writes a number that may be too large for JSON's own. It is empty for nil.
func Decimal(n *big.Int) string {
	if n == nil {
		return ""
	}
	return n.String()
}
