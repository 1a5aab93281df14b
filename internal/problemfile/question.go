package problemfile

import (
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// The engines decide whether one formula is valid, perhaps under global premises. This file
// writes a problem so. For the commands that take no premises, it also writes it as
// one formula alone, where that is exact.
//
// A global premise A holds at every world. On a transitive frame ⊡A says so of all
// the worlds that matter. On any frame, if A has no box, it is enough that A holds
// as many steps away as the other formulas look: the worlds further off can be
// given the atoms of the actual one.
//
// A global conjecture C is no different from a local one, unless there is a local
// premise H. C may then fail in a part of the model that has nothing to do with H,
// so it follows only if ¬H is valid or C is. That is when □¬H ∨ □C is valid, as long
// as a new root can be put below a countermodel of each without disturbing them.
// On a symmetric or Euclidean frame it would disturb them, unless they have no box.

// UnderPremises gives a formula and a premise, such that the formula is valid under the premise
// exactly if the conjectures follow, in any logic. Both are nil unless the problem needs it: with no
// box, a global premise is no more than a local one. They are nil too if it [Problem.MixesScopes].
func (p *Problem) UnderPremises() (f, global *formula.Formula) {
	everywhere := formulasOf(p.Premises, isGlobal)
	if len(everywhere) == 0 || !p.Modal || p.MixesScopes() {
		return nil, nil
	}
	global = formula.Conjunction(everywhere...)
	local := formulasOf(p.Premises, isLocal)
	switch {
	case len(p.Conjectures) > 0:
		return entailment(local, formulasOf(p.Conjectures, isAny)), global
	case len(local) > 0:
		return refutation(local), global
	default:
		return formula.Not(formula.True()), global
	}
}

// MixesScopes reports whether a global conjecture stands under a local premise.
func (p *Problem) MixesScopes() bool {
	return slices.ContainsFunc(p.Premises, isLocal) && slices.ContainsFunc(p.Conjectures, isGlobal)
}

// Question is the formula that is valid in the logic exactly if the conjectures
// follow. With no conjecture it is ¬A, where A is satisfiable exactly if the
// premises are. The error is an [*Error].
func (p *Problem) Question(logic semantics.Logic) (*formula.Formula, error) {
	if len(p.Premises)+len(p.Conjectures) == 0 {
		return nil, errorAt(0, "the problem has no formula")
	}
	everywhere, err := p.globalPremises(logic)
	if err != nil {
		return nil, err
	}
	local := formulasOf(p.Premises, isLocal)
	premises := slices.Concat(local, everywhere)
	firstGlobal := slices.IndexFunc(p.Conjectures, isGlobal)
	var f *formula.Formula
	switch {
	case len(p.Conjectures) == 0:
		f = refutation(premises)
	case !p.MixesScopes():
		f = entailment(premises, formulasOf(p.Conjectures, isAny))
	case p.Modal && (logic.Requires(semantics.Symmetric) || logic.Requires(semantics.Euclidean)):
		return nil, errorAt(p.Conjectures[firstGlobal].Offset,
			"no formula of %s asks about a global conjecture under a local premise; give both the same sub-role, -local or -global", logic)
	case logic == semantics.IPC:
		return nil, errorAt(p.Conjectures[firstGlobal].Offset, "a global conjecture under a local premise needs a modal logic")
	default:
		f = p.withGlobalConjectures(premises, everywhere)
	}
	if f.Depth() > formula.MaxDepth {
		return nil, errorAt(0, "the problem is nested more than %d deep", formula.MaxDepth)
	}
	return f, nil
}

// withGlobalConjectures is the question where some premises are local and some conjectures are not.
func (p *Problem) withGlobalConjectures(premises, everywhere []*formula.Formula) *formula.Formula {
	follows := entailment(everywhere, formulasOf(p.Conjectures, isGlobal))
	f := formula.Or(formula.Box(refutation(premises)), formula.Box(follows))
	if local := formulasOf(p.Conjectures, isLocal); len(local) > 0 {
		return formula.And(entailment(premises, local), f)
	}
	return f
}

// globalPremises gives formulas that say, at the actual world, all that the global premises do.
func (p *Problem) globalPremises(logic semantics.Logic) ([]*formula.Formula, error) {
	global := formulasOf(p.Premises, isGlobal)
	if len(global) == 0 {
		return nil, nil
	}
	if logic == semantics.IPC { // what is true stays true
		return global, nil
	}
	if logic.Requires(semantics.Transitive) {
		for i, premise := range global {
			global[i] = formula.Dotbox(premise)
		}
		return global, nil
	}
	for _, premise := range p.Premises {
		if premise.Global && modalDepth(premise.Formula) > 0 {
			return nil, errorAt(premise.Offset, "this modal formula is global: it holds at every world, which no formula of %s can say; "+
				"if it holds at one, make it local, as TPTP's role axiom-local does", logic)
		}
	}
	all := conjunction(global)
	within := all
	everything := formulasOf(slices.Concat(p.Premises, p.Conjectures), isAny)
	for range modalDepth(conjunction(everything)) {
		within = formula.And(all, formula.Box(within))
	}
	if within.Size() > formula.MaxLength {
		return nil, errorAt(0, "written out for each step that the problem looks, the global premises have over %d symbols", formula.MaxLength)
	}
	return []*formula.Formula{within}, nil
}

// modalDepth is the most modal operators that stand inside one another.
func modalDepth(f *formula.Formula) int { return posed.ModalDepth(formula.Subformulas(f)) }

func conjunction(list []*formula.Formula) *formula.Formula { return associate(list, formula.And) }

func refutation(premises []*formula.Formula) *formula.Formula {
	return formula.Not(conjunction(premises))
}

func entailment(premises, conjectures []*formula.Formula) *formula.Formula {
	if len(premises) == 0 {
		return conjunction(conjectures)
	}
	return formula.Imp(conjunction(premises), conjunction(conjectures))
}

func isGlobal(s Statement) bool { return s.Global }

func isLocal(s Statement) bool { return !s.Global }

func isAny(Statement) bool { return true }

func formulasOf(statements []Statement, wanted func(Statement) bool) (list []*formula.Formula) {
	for _, s := range statements {
		if wanted(s) {
			list = append(list, s.Formula)
		}
	}
	return list
}
