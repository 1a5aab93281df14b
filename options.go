package loeb

import (
	"errors"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// Options are the options of [Check] and [Canonical]. The zero value works.
type Options struct {
	Logic semantics.Logic
	// Global, if it is set, is a premise that is true at every world: valid then means true
	// throughout each model in which it is. [formula.Conjunction] joins several.
	Global *formula.Formula
	// MaxSteps replaces each engine's default budget. Budgets count steps, not
	// seconds, so an answer is the same on every machine.
	MaxSteps int64
	// MaxCanonical is the most canonical worlds, and the most classes, that are listed.
	// The default is 2¹⁵ in Check, which goes on symbolically past it, and otherwise 2²².
	MaxCanonical int
	// Compact says when Check may give [Report.Compact], or a certificate that counts. By default it never does.
	Compact CompactUse
}

// admit returns an error if a formula or a premise is not in the logic's language.
func admit(f, global *formula.Formula, logic semantics.Logic) error {
	if global != nil {
		f = formula.Imp(global, f)
	}
	return logic.Admits(f)
}

// An Engine is one way to decide a formula.
type Engine string

// The engines. The first two are provers.
const (
	EngineSequent   Engine = "sequent"
	EngineLemma     Engine = "lemma"
	EngineCanonical Engine = "canonical"
	EngineEnumerate Engine = "enumerate"
)

// A Fault is a failed check. It is a bug in this module, never in its input.
type Fault struct {
	Problems []string
}

func (f *Fault) Error() string {
	return "a check failed, which is a fault in loeb: " + strings.Join(f.Problems, "; ")
}

func fault(engine Engine, err error) error {
	return &Fault{Problems: []string{string(engine) + ": " + err.Error()}}
}

// IsLimit reports whether an error from any package of this module says that
// work stopped at a limit on its steps or its size.
func IsLimit(err error) bool {
	_, ok := errors.AsType[*budget.Error](err)
	return ok
}
