package enumerate

import "math/bits"

// A permutation sends world i to world p[i].
type permutation [maxOrder]uint8

func (p *permutation) image(set uint32) (image uint32) {
	for ; set != 0; set &= set - 1 {
		image |= 1 << (p[bits.TrailingZeros32(set)%maxOrder] % maxOrder)
	}
	return image
}

// A symmetry is the automorphism group of an order. Most of it comes from
// twins, worlds that see and are seen by the same worlds, and is never listed.
type symmetry struct {
	twins  uint32        // bit i: worlds i and i-1 are twins
	others []permutation // those that keep twins in order, without the identity
}

// packed reports whether set takes the first worlds of each run of twins.
func packed(set, twins uint32) bool { return set&twins&^(set<<1) == 0 }

// An arrangement is a layer on its way to its least image.
type arrangement struct {
	sets [maxOrder]uint16
	// Four planes of 16 bits spell, at each place, the number of the world that
	// is there now. So one exchange moves sets and numbers alike.
	places uint64
}

const (
	identityPlaces = 0xFF00_F0F0_CCCC_AAAA
	everyPlane     = 0x0001_0001_0001_0001
)

// pack exchanges neighbouring twins until set i is packed, and moves the other
// sets along. The twins in the set, and those outside it, keep their order.
func (a *arrangement) pack(i, count int, twins uint32) {
	for {
		set := a.sets[i]
		swap := set & uint16(twins) &^ (set << 1)
		if swap == 0 {
			return
		}
		for j, other := range a.sets[:count] {
			differ := (other ^ other<<1) & swap
			a.sets[j] = other ^ (differ | differ>>1)
		}
		differ := (a.places ^ a.places<<1) & (uint64(swap) * everyPlane)
		a.places ^= differ | differ>>1
	}
}

// packedImage is what pack makes of one set.
func packedImage(set, twins uint32) uint32 {
	for swap := set & twins &^ (set << 1); swap != 0; swap = set & twins &^ (set << 1) {
		set ^= swap | swap>>1
	}
	return set
}

// A leastTest decides whether a layer is the least of its images. The images
// that equal the layer are the symmetries of the larger order.
type leastTest struct {
	layer  []uint32
	base   int          // the number of worlds under the layer
	first  *permutation // the symmetry of the base that is being tried; nil for the identity
	chosen [maxOrder]uint8
	group  *symmetry
	// trail is the arrangement before each position. On the stack of a
	// recursive function, each would be moved to the heap.
	trail [maxOrder + 1]arrangement
}

// least reports whether no symmetry of the base makes layer smaller. If so,
// and group is not nil, it sets group to the symmetries of both together.
func (t *leastTest) least(of *symmetry, base int, layer []uint32, group *symmetry) bool {
	t.layer, t.base, t.group, t.first = layer, base, group, nil
	a := &t.trail[0]
	a.places = identityPlaces
	if group != nil {
		group.twins, group.others = of.twins, group.others[:0]
	}
	for i, set := range layer {
		a.sets[i] = uint16(set)
		if group != nil {
			group.twins &^= set ^ set<<1
			if i > 0 && set == layer[i-1] {
				group.twins |= 1 << (base + i)
			}
		}
	}
	if group != nil && base < maxOrder {
		group.twins &^= 1 << base
	}
	if !t.place(0, 0, of.twins) {
		return false
	}
	for i := range of.others {
		t.first = &of.others[i]
		for j, set := range layer {
			a.sets[j] = uint16(t.first.image(set))
		}
		if !t.place(0, 0, of.twins) {
			return false
		}
	}
	return true
}

// place tries each unused set at the given position of the layer. It returns
// false if one comes out smaller than the set that is there.
func (t *leastTest) place(position int, used, twins uint32) bool {
	a, next := &t.trail[position], &t.trail[position+1]
	count, want := len(t.layer), t.layer[position]
	for i := range count {
		if used>>i&1 != 0 || i > 0 && used>>(i-1)&1 == 0 && t.layer[i] == t.layer[i-1] {
			continue // equal sets are taken in order
		}
		image := packedImage(uint32(a.sets[i]), twins)
		if image < want {
			return false
		}
		if image > want || position+1 == count && t.group == nil {
			continue
		}
		*next = *a
		next.pack(i, count, twins)
		t.chosen[position] = uint8(i)
		if position+1 == count {
			t.record(next.places)
		} else if !t.place(position+1, used|1<<i, twins&^(want^want<<1)) {
			return false
		}
	}
	return true
}

// record adds the symmetry that the search has just completed, unless it is the identity.
func (t *leastTest) record(places uint64) {
	moved := t.first != nil
	for position, i := range t.chosen[:len(t.layer)] {
		moved = moved || int(i) != position
	}
	if !moved {
		return
	}
	var packing permutation
	for place := range t.base {
		planes := places >> place
		packing[planes&1|planes>>15&2|planes>>30&4|planes>>45&8] = uint8(place)
	}
	p := packing
	if t.first != nil {
		for w := range t.base {
			p[w] = packing[t.first[w]]
		}
	}
	for position, i := range t.chosen[:len(t.layer)] {
		p[t.base+int(i)] = uint8(t.base + position)
	}
	t.group.others = append(t.group.others, p)
}
