package sat

import "github.com/loeb-logic/loeb/formula"

// An activity ranks variables by their part in recent conflicts (VSIDS). It is
// on only within a question that has turned out hard, and starts afresh each
// time, so the many easy questions pay nothing for it.
type activity struct {
	on     bool
	score  []float64
	place  []int32 // one more than the place in the heap, or 0
	heap   []formula.ID
	scored []formula.ID
	step   float64
}

const decay = 0.95

func (a *activity) start(variables int) {
	if a.score == nil {
		a.score, a.place = make([]float64, variables), make([]int32, variables)
	}
	a.on, a.step = true, 1
}

func (a *activity) stop() {
	for _, v := range a.scored {
		a.score[v], a.place[v] = 0, 0
	}
	a.on, a.heap, a.scored = false, a.heap[:0], a.scored[:0]
}

func (a *activity) bump(v formula.ID) {
	if a.score[v] == 0 {
		a.scored = append(a.scored, v)
	}
	if a.score[v] += a.step; a.place[v] != 0 {
		a.raise(v, int(a.place[v]-1))
	}
}

// age makes the conflicts so far count for less than the next.
func (a *activity) age() {
	const large = 1e100
	if a.step /= decay; a.step > large {
		for _, v := range a.scored {
			a.score[v] = max(a.score[v]/large, 1/large) // never 0, which means unscored
		}
		a.step /= large
	}
}

// release puts the scored among newly unassigned literals back in the heap.
func (a *activity) release(literals []Literal) {
	for _, l := range literals {
		if v := l.ID(); a.score[v] != 0 && a.place[v] == 0 {
			a.heap = append(a.heap, v)
			a.raise(v, len(a.heap)-1)
		}
	}
}

func (a *activity) put(v formula.ID, i int) { a.heap[i], a.place[v] = v, int32(i+1) }

func (a *activity) raise(v formula.ID, i int) {
	for ; i > 0 && a.score[a.heap[(i-1)/2]] < a.score[v]; i = (i - 1) / 2 {
		a.put(a.heap[(i-1)/2], i)
	}
	a.put(v, i)
}

// pop takes the most active variable from a heap that is not empty.
func (a *activity) pop() formula.ID {
	top, v := a.heap[0], a.heap[len(a.heap)-1]
	a.heap, a.place[top] = a.heap[:len(a.heap)-1], 0
	if len(a.heap) == 0 {
		return top
	}
	i := 0
	for child := 1; child < len(a.heap); i, child = child, 2*child+1 {
		if child+1 < len(a.heap) && a.score[a.heap[child+1]] > a.score[a.heap[child]] {
			child++
		}
		if a.score[a.heap[child]] <= a.score[v] {
			break
		}
		a.put(a.heap[child], i)
	}
	a.put(v, i)
	return top
}
