package lemma

import "github.com/loeb-logic/loeb/proof"

// A log numbers every clause that is learned, and keeps them if it is on.
type log struct {
	on          bool
	subformulas int32
	clauses     []proof.Clause
	literals    slab[literal]
	hints       slab[int32]
}

// Learn implements [sat.Log].
func (l *log) Learn(clause []literal, hints []int32) int32 {
	return l.add(proof.Propagation, clause, hints)
}

func (l *log) add(rule proof.Rule, clause []literal, hints []int32) int32 {
	if l.on {
		l.clauses = append(doubled(l.clauses), proof.Clause{Literals: l.literals.copy(clause), Rule: rule, Hints: l.hints.copy(hints)})
	}
	return l.subformulas + int32(len(l.clauses)) - 1
}

// certificate keeps the clauses that the last one rests on. It uses up the log.
func (l *log) certificate() *proof.Certificate {
	used := make([]bool, len(l.clauses))
	used[len(used)-1] = true
	for i := len(used) - 1; i >= 0; i-- {
		for j := 0; used[i] && j < len(l.clauses[i].Hints); j++ {
			if hint := l.clauses[i].Hints[j]; hint >= l.subformulas {
				used[hint-l.subformulas] = true
			}
		}
	}
	number, kept := make([]int32, len(used)), l.clauses[:0]
	for i, clause := range l.clauses {
		if !used[i] {
			continue
		}
		for j, hint := range clause.Hints {
			if hint >= l.subformulas {
				clause.Hints[j] = number[hint-l.subformulas]
			}
		}
		number[i], kept = l.subformulas+int32(len(kept)), append(kept, clause)
	}
	return &proof.Certificate{Clauses: kept}
}
