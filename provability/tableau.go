package provability

import (
	"cmp"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file has the Boolean rules of the separator's tableau.

func inOrderOfTheText(a, b member) int {
	side := func(m member) int {
		if m.fromB {
			return 1
		}
		return 0
	}
	return cmp.Or(cmp.Compare(a.literal, b.literal), side(a)-side(b))
}

// rule lists the ways in which a literal can hold, each as the literals that hold then. It is nil for an atom, a box or a constant.
func (s *separator) rule(l formula.Literal) [][]formula.Literal {
	node := s.table.Node(l.ID())
	a, b := node.Left.Is(true), node.Right.Is(true)
	holds := l.Positive()
	switch {
	case node.Op == formula.OpNot:
		return [][]formula.Literal{{node.Left.Is(!holds)}}
	case node.Op == formula.OpAnd && holds:
		return [][]formula.Literal{{a, b}}
	case node.Op == formula.OpAnd:
		return [][]formula.Literal{{a.Not()}, {b.Not()}}
	case node.Op == formula.OpOr && holds:
		return [][]formula.Literal{{a}, {b}}
	case node.Op == formula.OpOr:
		return [][]formula.Literal{{a.Not(), b.Not()}}
	case node.Op == formula.OpImp && holds:
		return [][]formula.Literal{{a.Not()}, {b}}
	case node.Op == formula.OpImp:
		return [][]formula.Literal{{a, b.Not()}}
	case node.Op == formula.OpIff && holds:
		return [][]formula.Literal{{a, b}, {a.Not(), b.Not()}}
	case node.Op == formula.OpIff:
		return [][]formula.Literal{{a, b.Not()}, {a.Not(), b}}
	default:
		return nil
	}
}

// cases is rule, with a whole run of disjunctions taken at once.
func (s *separator) cases(l formula.Literal) (all [][]formula.Literal) {
	seen := map[formula.Literal]bool{}
	pending := s.rule(l)
	slices.Reverse(pending)
	for len(pending) > 0 {
		literals := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		inner := s.rule(literals[0])
		if len(literals) > 1 || inner == nil {
			all = append(all, literals)
		} else if !seen[literals[0]] {
			seen[literals[0]] = true
			slices.Reverse(inner)
			pending = append(pending, inner...)
		}
	}
	return all
}

// takenApart applies each rule that does not split the branch. The result is sorted, and has no member twice.
func (s *separator) takenApart(branch []member) (parts []member) {
	seen := map[member]bool{}
	for pending := slices.Clone(branch); len(pending) > 0; {
		m := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if seen[m] {
			continue
		}
		seen[m] = true
		ways := s.rule(m.literal)
		if len(ways) != 1 {
			parts = append(parts, m)
			continue
		}
		for _, literal := range ways[0] {
			pending = append(pending, member{literal: literal, fromB: m.fromB})
		}
	}
	slices.SortFunc(parts, inOrderOfTheText)
	return parts
}

// clash returns a formula and its negation from a sorted branch, or nil. If they came from different sides, their atoms are shared.
func (s *separator) clash(branch []member) []member {
	for i := 1; i < len(branch); i++ {
		if branch[i].literal == branch[i-1].literal.Not() {
			return branch[i-1 : i+1]
		}
	}
	return nil
}

// bestDisjunction finds the eligible member with the fewest cases that do not clash at once, and counts those.
// Its place is -1 if there is none.
func (s *separator) bestDisjunction(branch []member, isEligible func(member) bool) (at, fewest int) {
	has := setOf(mapped(branch, func(m member) formula.Literal { return m.literal }))
	isDenied := func(l formula.Literal) bool {
		for s.table.Node(l.ID()).Op == formula.OpNot {
			l = s.table.Node(l.ID()).Left.Is(!l.Positive())
		}
		return has[l.Not()]
	}
	at = -1
	for i, m := range branch {
		if !isEligible(m) || s.rule(m.literal) == nil {
			continue
		}
		open := slices.DeleteFunc(s.cases(m.literal), func(literals []formula.Literal) bool { return slices.ContainsFunc(literals, isDenied) })
		if at < 0 || len(open) < fewest {
			at, fewest = i, len(open)
		}
	}
	return at, fewest
}
