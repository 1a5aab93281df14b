package hilbert

import (
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file follows the hints of one clause by unit propagation, and keeps the
// reason for each literal, so that only what the contradiction needs is derived.

const (
	noLiteral formula.Literal = -1
	noHint    int32           = -1
)

// An assumption is something that a clause's rule may assume. Its claim is
// about a subformula as it stands, which may be a negation.
type assumption struct {
	claim formula.Literal
	by    carrier
	box   id // the box that it comes from, if it is carried to a successor
}

// A carrier says why a successor has an assumption.
type carrier uint8

const (
	byNothing        carrier = iota // there is no successor: the clause is false at this very world
	byBox                           // □B gives B
	byFour                          // □B gives □B
	byFive                          // ¬□C gives ¬□C
	byClusterBox                    // □□B gives □□B
	byClusterDiamond                // ¬□□C gives ¬□C
	bySymmetry                      // ¬D gives ¬□D
	byLob                           // the last witness has □A
	byWitness                       // the witness has ¬A
)

// A reason says why a literal is true, or why there is a conflict. It is an
// assumption, or else a list of literals that cannot all be true.
type reason struct {
	assumed    bool
	assumption int // its index, if assumed

	incompatible []formula.Literal
	hint         int32 // the one that says so, or noHint if they are a literal and its opposite
	row          row   // if the hint is a subformula
}

// A replay is the unit propagation of one clause, from its assumptions to a conflict.
type replay struct {
	assumptions []assumption
	reasons     map[formula.Literal]*reason // why each literal is true
	conflict    *reason
	used        []bool  // by assumption: the conflict rests on it
	hints       []int32 // those that the conflict rests on
}

// assumptions lists what the rule of a clause may assume. The clause's literals
// must have been replaced by their meanings.
func (c *conversion) assumptions(clause proof.Clause) (list []assumption) {
	if clause.Rule == proof.Propagation {
		for _, l := range clause.Literals {
			list = append(list, assumption{claim: l.Not(), by: byNothing})
		}
		return list
	}
	for _, l := range clause.Literals {
		list = c.appendCarried(list, l.Not())
	}
	if clause.Rule == proof.SerialStep {
		return list
	}
	target := clause.Literals[0].ID()
	if clause.Rule == proof.LobStep {
		list = append(list, assumption{claim: clause.Literals[0], by: byLob, box: target})
	}
	body := c.table.Node(target).Left
	return append(list, assumption{claim: body.Is(false), by: byWitness, box: target})
}

// appendCarried adds what every successor has, because l is true at this world.
func (c *conversion) appendCarried(list []assumption, l formula.Literal) []assumption {
	transitive := c.logic.Requires(semantics.Transitive)
	if node := c.table.Node(l.ID()); node.Op == formula.OpBox {
		speaksOfCluster := c.logic.Requires(semantics.Euclidean) && c.table.Node(node.Left).Op == formula.OpBox
		if l.Positive() {
			list = append(list, assumption{claim: node.Left.Is(true), by: byBox, box: l.ID()})
			if transitive {
				list = append(list, assumption{claim: l, by: byFour, box: l.ID()})
			} else if speaksOfCluster {
				list = append(list, assumption{claim: l, by: byClusterBox, box: l.ID()})
			}
		} else if c.logic.Implies(semantics.Euclidean) {
			list = append(list, assumption{claim: l, by: byFive, box: l.ID()})
			if speaksOfCluster {
				list = append(list, assumption{claim: node.Left.Is(false), by: byClusterDiamond, box: l.ID()})
			}
		}
	}
	for _, box := range c.boxesOver[l.Not()] {
		list = append(list, assumption{claim: box.Is(false), by: bySymmetry, box: box})
	}
	return list
}

func (c *conversion) replay(clause proof.Clause) *replay {
	r := &replay{assumptions: c.assumptions(clause), reasons: map[formula.Literal]*reason{}}
	for i, a := range r.assumptions {
		r.assume(i, c.meaningOf(a.claim))
	}
	for _, hint := range clause.Hints {
		if earlier, ok := c.clauseOf(hint); ok {
			r.propagate(&reason{hint: hint, incompatible: c.denials[earlier]})
		} else {
			c.propagateTruthTable(r, id(hint))
		}
	}
	if r.conflict == nil {
		panic(failure{errors.New("the hints of a clause lead to no contradiction")})
	}
	r.used = make([]bool, len(r.assumptions))
	r.markUsed(r.conflict, noLiteral, map[formula.Literal]bool{})
	return r
}

// assume makes l true because of the assumption at an index.
func (r *replay) assume(index int, l formula.Literal) {
	if r.reasons[l] == nil {
		r.reasons[l] = &reason{assumed: true, assumption: index}
	}
	if r.reasons[l.Not()] != nil && r.conflict == nil {
		r.conflict = &reason{hint: noHint, incompatible: []formula.Literal{l.ID().Is(false), l.ID().Is(true)}}
	}
}

// propagateTruthTable propagates each row of the subformula f.
func (c *conversion) propagateTruthTable(r *replay, f id) {
	node := c.table.Node(f)
	if node.Op == formula.OpBox && !c.logic.Requires(semantics.Reflexive) {
		return
	}
	for _, row := range rows(node.Op) {
		why := &reason{hint: int32(f), row: row}
		for _, l := range row.literals(f, node) {
			if l != noLiteral {
				why.incompatible = append(why.incompatible, c.meaningOf(l))
			}
		}
		r.propagate(why)
	}
}

// propagate takes a reason as the conflict if all its literals are true. If all but
// one are, it makes that one false.
func (r *replay) propagate(why *reason) {
	if r.conflict != nil {
		return
	}
	open := noLiteral
	for _, l := range why.incompatible {
		if r.reasons[l] != nil || l == open {
			continue
		}
		if open != noLiteral {
			return // two are not known to be true, so nothing follows
		}
		open = l
	}
	if open == noLiteral {
		r.conflict = why
	} else if r.reasons[open.Not()] == nil {
		r.reasons[open.Not()] = why
	}
}

// markUsed records the assumptions and the hints that a reason rests on. forced is
// the literal that the reason makes true, or noLiteral for the conflict.
func (r *replay) markUsed(why *reason, forced formula.Literal, seen map[formula.Literal]bool) {
	if why.assumed {
		r.used[why.assumption] = true
		return
	}
	for _, l := range why.incompatible {
		if l.Not() != forced && !seen[l] {
			seen[l] = true
			r.markUsed(r.reasons[l], l, seen)
		}
	}
	if why.hint != noHint {
		r.hints = append(r.hints, why.hint)
	}
}

// needed lists the assumptions that become hypotheses of the refutation. Besides
// those that it uses, these are a witness's ¬A, which makes the refutation a proof of
// □A, and all those of a propagation step, whose theorem must state its whole clause.
func (r *replay) needed() (indexes []int) {
	for i, a := range r.assumptions {
		if r.used[i] || a.by == byWitness || a.by == byNothing {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func (r *replay) usesLob() bool {
	return slices.ContainsFunc(r.needed(), func(i int) bool { return r.assumptions[i].by == byLob })
}
