package hilbert

import (
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// This file follows the hints of one clause, and keeps the reason for each
// literal, so that only what the contradiction needs is derived.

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
	byNothing  carrier = iota // the clause is false at this very world
	byBox                     // □B gives B
	byFour                    // □B gives □B
	byFive                    // ¬□C gives ¬□C
	bySymmetry                // ¬D gives ¬□D
	byLob                     // the last witness has □A
	byWitness                 // the witness has ¬A
)

// A reason is an assumption, or some true literals that cannot all be true.
type reason struct {
	assumption int // or -1
	hint       int32
	row        row // if the hint is a subformula
	together   []formula.Literal
}

type replay struct {
	assumptions []assumption
	reasons     map[formula.Literal]*reason // why each literal is true
	conflict    *reason
	used        []bool  // of each assumption
	hints       []int32 // those that the conflict rests on
}

// meaning is a literal with the negations at its top folded away.
func (c *conversion) meaning(l formula.Literal) formula.Literal { return c.folded[l.ID()] ^ l&1 }

// assumptions lists what the rule of a clause, whose literals are folded, allows.
func (c *conversion) assumptions(clause proof.Clause) (list []assumption) {
	transitive := c.logic.Requires(semantics.Transitive)
	for _, l := range clause.Literals {
		node := c.table.Node(l.ID())
		switch {
		case clause.Rule == proof.Propagation:
			list = append(list, assumption{claim: l.Not()})
			continue
		case node.Op != formula.OpBox:
		case !l.Positive():
			if list = append(list, assumption{node.Left.Is(true), byBox, l.ID()}); transitive {
				list = append(list, assumption{l.Not(), byFour, l.ID()})
			}
		case transitive && c.logic.Requires(semantics.Symmetric):
			list = append(list, assumption{l.Not(), byFive, l.ID()})
		}
		for _, box := range c.boxesOver[l] {
			list = append(list, assumption{box.Is(false), bySymmetry, box})
		}
	}
	if clause.Rule == proof.LobStep {
		list = append(list, assumption{clause.Literals[0], byLob, clause.Literals[0].ID()})
	}
	if clause.Rule == proof.LobStep || clause.Rule == proof.BoxStep {
		target := clause.Literals[0].ID()
		list = append(list, assumption{c.table.Node(target).Left.Is(false), byWitness, target})
	}
	return list
}

func (c *conversion) replay(clause proof.Clause) *replay {
	r := &replay{assumptions: c.assumptions(clause), reasons: map[formula.Literal]*reason{}}
	for i, a := range r.assumptions {
		l := c.meaning(a.claim)
		if r.reasons[l] == nil {
			r.reasons[l] = &reason{assumption: i}
		}
		if r.reasons[l.Not()] != nil && r.conflict == nil {
			r.conflict = &reason{assumption: -1, hint: -1, together: []formula.Literal{l.ID().Is(false), l.ID().Is(true)}}
		}
	}
	for _, hint := range clause.Hints {
		if earlier := int(hint) - len(c.folded); earlier >= 0 {
			r.propagate(&reason{-1, hint, row{}, c.denials[earlier]})
			continue
		}
		node := c.table.Node(id(hint))
		for _, row := range rows(node.Op) {
			if node.Op == formula.OpBox && !c.logic.Requires(semantics.Reflexive) {
				break
			}
			why := &reason{-1, hint, row, nil}
			for _, l := range row.literals(id(hint), node) {
				if l >= 0 {
					why.together = append(why.together, c.meaning(l))
				}
			}
			r.propagate(why)
		}
	}
	if r.conflict == nil {
		panic(failure{errors.New("the hints of a clause lead to no contradiction")})
	}
	r.used = make([]bool, len(r.assumptions))
	r.markUsed(r.conflict, -1, map[formula.Literal]bool{})
	return r
}

// literals spells a row out. An operand that it leaves free is -1.
func (r row) literals(v id, node formula.Node) (literals [3]formula.Literal) {
	for i, value := range [...]int8{r.v, r.a, r.b} {
		if literals[i] = [...]id{v, node.Left, node.Right}[i].Is(value > 0); value == 0 {
			literals[i] = -1
		}
	}
	return literals
}

func (r *replay) propagate(why *reason) {
	open := formula.Literal(-1)
	for _, l := range why.together {
		if r.reasons[l] == nil && l != open {
			if open >= 0 {
				return
			}
			open = l
		}
	}
	switch {
	case r.conflict != nil:
	case open < 0:
		r.conflict = why
	case r.reasons[open.Not()] == nil:
		r.reasons[open.Not()] = why
	}
}

// markUsed follows the reason for a literal, or for the conflict if that is -1.
func (r *replay) markUsed(why *reason, of formula.Literal, seen map[formula.Literal]bool) {
	if why.assumption >= 0 {
		r.used[why.assumption] = true
		return
	}
	for _, l := range why.together {
		if l != of.Not() && !seen[l] {
			seen[l] = true
			r.markUsed(r.reasons[l], l, seen)
		}
	}
	if why.hint >= 0 {
		r.hints = append(r.hints, why.hint)
	}
}

// needed lists the assumptions that a successor is refuted from. Its ¬A is
// always among them, as that is what makes the refutation a proof of □A.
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
