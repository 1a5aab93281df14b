package provability

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Most of the simplifier's guesses are wrong, and for the same few reasons. So it keeps the
// countermodels that the prover gives, and tries each guess on those first.

const (
	sampleWorlds = 64 // one to each bit of a word
	maxSamples   = 8
)

// A sample is some small models, side by side. A set of its worlds is a word.
type sample struct {
	sees  []uint64 // for each world
	atoms map[string]uint64
}

// withModel returns the samples with one more model, if it fits in one. The oldest make room.
func withModel(samples []*sample, m *semantics.Model) []*sample {
	if m.Len() > sampleWorlds {
		return samples
	}
	if len(samples) == 0 || len(samples[len(samples)-1].sees)+m.Len() > sampleWorlds {
		samples = append(samples, &sample{atoms: map[string]uint64{}})
	}
	samples[len(samples)-1].add(m)
	return samples[max(0, len(samples)-maxSamples):]
}

func (s *sample) add(m *semantics.Model) {
	first := len(s.sees)
	for w := range m.Len() {
		var seen uint64
		for _, x := range m.Frame().Successors(w) {
			seen |= 1 << (first + x)
		}
		s.sees = append(s.sees, seen)
		for _, atom := range m.Atoms(w) {
			s.atoms[atom] |= 1 << (first + w)
		}
	}
}

// truth is the set of worlds that force f. It walks f as a tree. A bit that no world has yet is a dead end with no true atom.
func (s *sample) truth(f *formula.Formula) uint64 {
	if f == nil {
		return 0
	}
	left, right := s.truth(f.Left()), s.truth(f.Right())
	switch f.Op() {
	case formula.OpAtom:
		return s.atoms[f.Name()]
	case formula.OpBox:
		return ^s.seeing(^left)
	case formula.OpDiamond:
		return s.seeing(left)
	case formula.OpDotbox:
		return left &^ s.seeing(^left)
	default:
		return f.Op().Apply(left, right)
	}
}

// seeing is the set of worlds that see one of these.
func (s *sample) seeing(worlds uint64) (seers uint64) {
	for w, seen := range s.sees {
		seesOne := min(seen&worlds, 1) // as a bit, with no branch
		seers |= seesOne << w
	}
	return seers
}
