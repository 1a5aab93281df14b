package semantics

import (
	"cmp"
	"container/heap"
	"context"
	"encoding/binary"
	"math"
	"slices"
)

// This file finds the bisimilarity classes of the transitive closure of a frame
// with no cycle, without building the closure. Going down from the worlds that
// see nothing, two worlds are bisimilar exactly if they have the same atoms and
// reach the same classes. Cheap invariants sort out most pairs, and a walk that
// stops at the first difference settles the rest.

type orderClass struct {
	height int32
	sees   []int32   // classes, from which all that it reaches follows
	sketch [4]uint32 // the least hashes among those that it reaches, and itself
}

type orderClasses struct {
	classes []orderClass
	sides   []uint8 // of each class, during a walk: which of two lists reach it
	queue   byHeight
}

func classesByHeight(ctx context.Context, f *Frame, colours []int32) ([]int32, error) {
	component, order := f.components(), make([]int32, f.Len())
	for w := range order {
		order[w] = int32(w)
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Compare(component[a], component[b]) })
	o := &orderClasses{sides: make([]uint8, f.Len())}
	o.queue.of = o
	classOf, alike := make([]int32, f.Len()), map[string][]int32{}
	var key []byte
	for i, w := range order {
		if i%256 == 0 && ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		c := o.above(f.list(int(w)), classOf)
		key = c.appendInvariants(binary.AppendVarint(key[:0], int64(colours[w])), o.classes)
		candidates := alike[string(key)]
		if j := slices.IndexFunc(candidates, func(other int32) bool { return o.reachTheSame(c.sees, o.classes[other].sees) }); j >= 0 {
			classOf[w] = candidates[j]
			continue
		}
		classOf[w] = int32(len(o.classes))
		for j := range c.sketch {
			hash := (uint64(len(o.classes))*4 + uint64(j) + 1) * 0x9E3779B97F4A7C15
			c.sketch[j] = min(c.sketch[j], uint32((hash^hash>>32)*0x9E3779B97F4A7C15>>32))
		}
		alike[string(key)], o.classes = append(candidates, classOf[w]), append(o.classes, c)
	}
	return classOf, nil
}

// above describes a world with edges to the given worlds.
func (o *orderClasses) above(list, classOf []int32) orderClass {
	c := orderClass{sees: make([]int32, len(list)), sketch: [4]uint32{math.MaxUint32, math.MaxUint32, math.MaxUint32, math.MaxUint32}}
	for i, x := range list {
		seen := &o.classes[classOf[x]]
		c.sees[i], c.height = classOf[x], max(c.height, seen.height+1)
		for j, hash := range seen.sketch {
			c.sketch[j] = min(c.sketch[j], hash)
		}
	}
	slices.Sort(c.sees)
	c.sees = slices.Compact(c.sees)
	return c
}

// appendInvariants appends what depends only on the classes that c reaches. The
// highest of them are among those that it has an edge to.
func (c *orderClass) appendInvariants(key []byte, classes []orderClass) []byte {
	for _, hash := range c.sketch {
		key = binary.LittleEndian.AppendUint32(key, hash)
	}
	for _, seen := range c.sees {
		if classes[seen].height == c.height-1 {
			key = binary.LittleEndian.AppendUint32(key, uint32(seen))
		}
	}
	return key
}

// reachTheSame walks from two lists of classes at once, highest first. By the
// time it takes a class it knows which lists reach it.
func (o *orderClasses) reachTheSame(a, b []int32) bool {
	const both = 3
	var marked []int32
	oneSided := 0
	mark := func(list []int32, side uint8) {
		for _, c := range list {
			switch before := o.sides[c]; {
			case before == 0:
				heap.Push(&o.queue, c)
				if marked = append(marked, c); side != both {
					oneSided++
				}
			case before != both && before|side == both:
				oneSided--
			}
			o.sides[c] |= side
		}
	}
	mark(a, 1)
	mark(b, 2)
	for oneSided > 0 && o.sides[o.queue.classes[0]] == both {
		highest := o.queue.classes[0]
		heap.Pop(&o.queue)
		mark(o.classes[highest].sees, both)
	}
	for _, c := range marked {
		o.sides[c] = 0
	}
	o.queue.classes = o.queue.classes[:0]
	return oneSided == 0
}

// byHeight is a heap of classes, with the highest on top.
type byHeight struct {
	of      *orderClasses
	classes []int32
}

func (h *byHeight) Len() int { return len(h.classes) }

func (h *byHeight) Less(i, j int) bool {
	return h.of.classes[h.classes[i]].height > h.of.classes[h.classes[j]].height
}

func (h *byHeight) Swap(i, j int) { h.classes[i], h.classes[j] = h.classes[j], h.classes[i] }

func (h *byHeight) Push(class any) { h.classes = append(h.classes, class.(int32)) }

func (h *byHeight) Pop() any {
	h.classes = h.classes[:len(h.classes)-1]
	return nil
}
