package sat

// propagate assigns what the clauses force, by two watched literals (Moskewicz
// and others, 2001). It returns a clause that is false, or noClause.
func (s *Solver) propagate() ref {
	value, arena, first := s.value, s.arena, s.head
	conflict := noClause
	for ; s.head < len(s.trail) && conflict == noClause; s.head++ {
		falsified := s.trail[s.head].Not()
		watches, kept := s.watches[falsified], 0
	watching:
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
				for k := 2; k < len(literals); k++ {
					if l := literals[k]; value[l] >= 0 {
						literals[0], literals[1], literals[k] = other, l, falsified
						s.watches[l] = append(s.watches[l], watch{other, r})
						kept--
						continue watching
					}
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
	s.meter.Spend(s.head - first)
	return conflict
}
