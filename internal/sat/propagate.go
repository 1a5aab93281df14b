package sat

// watchesPerStep keeps a step to about the same time when the watch lists grow long.
const watchesPerStep = 4

// propagate assigns what the clauses force, by two watched literals (Moskewicz
// and others, 2001). It returns a clause that is false, or noClause.
func (s *Solver) propagate() ref {
	value, arena, first := s.value, s.arena, s.head
	conflict, visits := noClause, 0
	for ; s.head < len(s.trail) && conflict == noClause; s.head++ {
		falsified := s.trail[s.head].Not()
		watches, kept := s.watches[falsified], 0
		visits += len(watches)
		for i, w := range watches {
			watches[kept] = w
			kept++
			if value[w.blocker] > 0 {
				continue
			}
			other, r := w.blocker, ^w.clause
			if w.clause >= 0 {
				r = w.clause
				literals := arena[r+header:][:arena[r+sizeField]]
				other = literals[0] ^ literals[1] ^ falsified
				if value[other] > 0 {
					watches[kept-1].blocker = other
					continue
				}
				if k := findWatch(literals, int(arena[r+nextField]), value); k != 0 {
					l := literals[k]
					literals[0], literals[1], literals[k], arena[r+nextField] = other, l, falsified, Literal(k)
					s.watches[l] = append(s.watches[l], watch{other, r})
					kept--
					continue
				}
			}
			if value[other] == 0 {
				s.assign(other, r)
				continue
			}
			conflict = r
			kept += copy(watches[kept:], watches[i+1:])
			break
		}
		if kept != len(watches) {
			s.watches[falsified] = watches[:kept]
		}
	}
	s.meter.Spend(s.head - first + visits/watchesPerStep)
	return conflict
}

// findWatch returns the place of an unwatched literal that is not false, or 0. It
// goes round from where the last search ended (Gent, 2013).
func findWatch(literals []Literal, from int, value []int8) int {
	for k := from; k < len(literals); k++ {
		if value[literals[k]] >= 0 {
			return k
		}
	}
	for k := 2; k < from; k++ {
		if value[literals[k]] >= 0 {
			return k
		}
	}
	return 0
}
