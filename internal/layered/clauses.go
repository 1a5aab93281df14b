package layered

// A ClauseSet holds the clauses of one layer, and finds those that subsume another.
type ClauseSet struct {
	inputs []Pair
	first  []*branch // by the place of a term, the clauses that start with it
	empty  bool      // it has the empty clause

	// inQuery[place] is query if the present query has that term.
	inQuery []int
	query   int
	// Steps counts the branches that queries have looked at.
	Steps int
}

// A branch stands for the clauses that start with the terms on the way to it.
type branch struct {
	ends  bool // one of them has no more
	terms []Term
	next  []*branch
}

// NewClauseSet has room for the variables up to the highest.
func NewClauseSet(inputs []Pair, highest Term) *ClauseSet {
	places := place(-highest) + 1
	return &ClauseSet{inputs: inputs, first: make([]*branch, places), inQuery: make([]int, places)}
}

func place(t Term) int {
	if t < 0 {
		return 1 - 2*int(t)
	}
	return 2 * int(t)
}

// Add adds a clause.
func (s *ClauseSet) Add(clause []Term) {
	if len(clause) == 0 {
		s.empty = true
		return
	}
	if s.first[place(clause[0])] == nil {
		s.first[place(clause[0])] = new(branch)
	}
	at := s.first[place(clause[0])]
	for _, t := range clause[1:] {
		at = at.towards(t)
	}
	at.ends = true
}

func (b *branch) towards(t Term) *branch {
	for i, other := range b.terms {
		if other == t {
			return b.next[i]
		}
	}
	added := new(branch)
	b.terms = append(b.terms, t)
	b.next = append(b.next, added)
	return added
}

// Implies reports whether a clause is plainly true at each world: it has all the terms
// of a clause in the set, or Always, or a term and its negative, or it denies two diamonds.
func (s *ClauseSet) Implies(clause []Term) bool {
	s.query++
	diamonds := 0 // a world is given only one
	for _, t := range clause {
		if s.deniesADiamond(t) && !s.isInQuery(t) {
			diamonds++
		}
		if t == Always || s.isInQuery(-t) || diamonds > 1 {
			return true
		}
		s.inQuery[place(t)] = s.query
	}
	return s.hasPartOfQuery(clause, len(clause))
}

// HasProperPart reports whether the set has a shorter clause that subsumes this one, which repeats no term.
func (s *ClauseSet) HasProperPart(clause []Term) bool {
	s.query++
	for _, t := range clause {
		s.inQuery[place(t)] = s.query
	}
	return len(clause) > 0 && s.hasPartOfQuery(clause, len(clause)-1)
}

func (s *ClauseSet) deniesADiamond(t Term) bool {
	input := int(-t - FirstInput)
	return input >= 0 && input < len(s.inputs) && !s.inputs[input].Literal.Positive()
}

func (s *ClauseSet) isInQuery(t Term) bool { return s.inQuery[place(t)] == s.query }

func (s *ClauseSet) hasPartOfQuery(query []Term, longest int) bool {
	for _, t := range query {
		if b := s.first[place(t)]; b != nil && s.endsInQuery(b, longest-1) {
			return true
		}
	}
	return s.empty
}

// endsInQuery reports whether a clause of a branch ends within so many more terms, all of the query.
func (s *ClauseSet) endsInQuery(b *branch, more int) bool {
	if more < 0 || b.ends {
		return more >= 0
	}
	s.Steps += len(b.terms)
	for i, t := range b.terms {
		if s.isInQuery(t) && s.endsInQuery(b.next[i], more-1) {
			return true
		}
	}
	return false
}
