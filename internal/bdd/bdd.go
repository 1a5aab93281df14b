// Package bdd has reduced ordered binary decision diagrams (Bryant 1986), with
// negation as a mark on an edge (Brace, Rudell and Bryant 1990).
//
// It is our own because a search must stop when its context ends, and at the same
// step on every machine. github.com/dalzilio/rudd can do neither: its operations take
// no context, and its nodes are freed by finalizers, whenever Go's collector runs.
//
// Variables are numbered from the top of a diagram down. Once the meter has
// stopped, the results of all operations mean nothing, so ask [Manager.Err] first.
package bdd

import (
	"math"

	"github.com/loeb-logic/loeb/internal/budget"
)

// A Ref is a Boolean function of one [Manager]. Equal functions have equal Refs.
// It is twice the number of a node, plus one for that node's negation.
type Ref uint32

// The constant functions.
const (
	False Ref = 0
	True  Ref = 1
)

// Not is the negation of f.
func (f Ref) Not() Ref { return f ^ 1 }

// Is gives f for true, and its negation for false.
func (f Ref) Is(value bool) Ref {
	if value {
		return f
	}
	return f.Not()
}

func (f Ref) index() uint32  { return uint32(f >> 1) }
func (f Ref) negated() bool  { return f&1 == 1 }
func (f Ref) constant() bool { return f <= True }

// A node is "if variable then high else low". low is never negated, which makes the form unique.
type node struct {
	variable  int32
	low, high Ref
	next      uint32 // the next node in its bucket, or 0
}

const (
	// belowAll is the variable of the constants' node.
	belowAll = math.MaxInt32
	// stepsPerOperation is about the nanoseconds for one result that is not in the cache.
	stepsPerOperation = 64
	stepsPerVisit     = 16
	// maxNodes keeps a manager under about 700 MiB.
	maxNodes   = 1 << 24
	firstNodes = 1 << 10
)

// A Manager holds diagrams that share their nodes. It frees none; [Manager.Import] into
// a new one leaves the unused ones behind. It is for one goroutine, unless it is only read.
type Manager struct {
	nodes   []node
	buckets []uint32 // by hash, the first node of a list; a power of two, and the room for nodes
	cache   []result
	meter   *budget.Meter
	full    bool

	families uint32 // how many operations have been given a number in the cache
}

// New returns a manager whose work is counted by meter.
func New(meter *budget.Meter) *Manager {
	m := &Manager{meter: meter, families: firstFreeOperation}
	m.nodes = []node{{variable: belowAll}}
	m.resize(firstNodes)
	return m
}

// Err is the limit that has been reached, or nil.
func (m *Manager) Err() error {
	if m.full {
		return &budget.Error{What: "the decision diagrams have", Limit: maxNodes, Unit: "nodes"}
	}
	return m.meter.Err()
}

// work counts one operation, and reports whether it may be done.
func (m *Manager) work() bool { return !m.full && m.meter.Spend(stepsPerOperation) }

// Variable is the function that is true where variable v is.
func (m *Manager) Variable(v int) Ref { return m.branch(int32(v), False, True) }

// top is the first variable that f depends on.
func (m *Manager) top(f Ref) int32 { return m.nodes[f.index()].variable }

// split gives f with v false and with v true. f must depend on nothing above v.
func (m *Manager) split(f Ref, v int32) (low, high Ref) {
	n := &m.nodes[f.index()]
	if n.variable != v {
		return f, f
	}
	if f.negated() {
		return n.low.Not(), n.high.Not()
	}
	return n.low, n.high
}

// branch is "if v then high else low", where both depend only on variables below v.
func (m *Manager) branch(v int32, low, high Ref) Ref {
	if low == high {
		return low
	}
	if low.negated() {
		return m.branch(v, low.Not(), high.Not()).Not()
	}
	for i := *m.bucket(v, low, high); i != 0; i = m.nodes[i].next {
		if n := &m.nodes[i]; n.low == low && n.high == high && n.variable == v {
			return refTo(i)
		}
	}
	if len(m.nodes) == maxNodes {
		m.full = true
		return False
	}
	if len(m.nodes) == len(m.buckets) {
		m.resize(2 * len(m.buckets))
	}
	i := uint32(len(m.nodes))
	first := m.bucket(v, low, high)
	m.nodes = append(m.nodes, node{variable: v, low: low, high: high, next: *first})
	*first = i
	return refTo(i)
}

// refTo is the function of a node, with no negation.
func refTo(index uint32) Ref { return Ref(index << 1) }

func (m *Manager) bucket(v int32, low, high Ref) *uint32 {
	return &m.buckets[hash(uint32(v), low, high)&uint32(len(m.buckets)-1)]
}

// resize makes room for so many nodes.
func (m *Manager) resize(room int) {
	m.nodes = append(make([]node, 0, room), m.nodes...)
	m.buckets = make([]uint32, room)
	for i := 1; i < len(m.nodes); i++ {
		n := &m.nodes[i]
		first := m.bucket(n.variable, n.low, n.high)
		n.next = *first
		*first = uint32(i)
	}
	m.resizeCache(room)
}

// hash multiplies by large odd numbers, and keeps the high bits, which depend on all the others.
func hash(tag uint32, f, g Ref) uint32 {
	mixed := uint64(tag)*0x9e3779b97f4a7c15 + uint64(f)*0xc2b2ae3d27d4eb4f + uint64(g)*0x165667b19e3779f9
	return uint32(mixed >> 32)
}
