package lemma

import "slices"

// A slab copies many small slices into few allocations.
type slab[T any] struct{ space []T }

func (s *slab[T]) copy(values []T) []T {
	if len(values) > cap(s.space)-len(s.space) {
		s.space = make([]T, 0, max(len(values), min(2*cap(s.space)+32, 1<<18)))
	}
	s.space = append(s.space, values...)
	return slices.Clip(s.space[len(s.space)-len(values):])
}

// doubled makes room for one more value. Left to append, a long list grows by a
// quarter, and is copied five times over.
func doubled[T any](list []T) []T {
	if len(list) < cap(list) {
		return list
	}
	return slices.Grow(list, max(len(list), 4))
}
