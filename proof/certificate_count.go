package proof

// This file checks a count step. Resolution takes exponentially many steps to show that n + 1
// pigeons do not fit into n holes, and this takes one.

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// A dovecote is what the hints of a count step say, once their false literals are dropped.
type dovecote struct {
	pigeons  int
	places   []formula.Literal                   // the literals of the pigeons; each pigeon has a true one
	holeOf   map[formula.Literal]formula.Literal // of each place, the least place that it excludes, or else itself
	excludes map[[2]formula.Literal]bool         // places that are not both true, the lesser first
}

// count sees that the hints cannot all be true under the assumptions, or else says why not.
func (k *clauseChecker) count(hints []int32) (reason string) {
	d := dovecote{holeOf: map[formula.Literal]formula.Literal{}, excludes: map[[2]formula.Literal]bool{}}
	for _, hint := range hints {
		earlier := int(hint) - k.table.Len()
		if earlier < 0 || earlier >= len(k.proved) {
			return fmt.Sprintf("the hint %d names no earlier clause", hint+1)
		}
		isFalse := func(l formula.Literal) bool { return k.isTrue[l.Not()] }
		open := slices.DeleteFunc(slices.Clone(k.proved[earlier]), isFalse)
		if len(open) == 2 && d.isPlace(open[0].Not()) && d.isPlace(open[1].Not()) {
			d.exclude(open[0].Not(), open[1].Not())
		} else if !d.addPigeon(open) {
			return "two pigeons share a literal"
		}
	}
	return d.fault()
}

func (d *dovecote) isPlace(l formula.Literal) bool {
	_, found := d.holeOf[l]
	return found
}

func (d *dovecote) addPigeon(places []formula.Literal) (areNew bool) {
	for _, place := range places {
		if d.isPlace(place) {
			return false
		}
		d.holeOf[place] = place
		d.places = append(d.places, place)
	}
	d.pigeons++
	return true
}

func (d *dovecote) exclude(a, b formula.Literal) {
	lesser, greater := min(a, b), max(a, b)
	d.excludes[[2]formula.Literal{lesser, greater}] = true
	d.holeOf[greater] = min(d.holeOf[greater], lesser)
}

// fault is empty if each hole has room for one pigeon, and there are more pigeons than holes.
func (d *dovecote) fault() string {
	holes := map[formula.Literal][]formula.Literal{}
	for _, place := range slices.Sorted(slices.Values(d.places)) {
		hole := d.holeOf[place]
		for _, lesser := range holes[hole] {
			if !d.excludes[[2]formula.Literal{lesser, place}] {
				return "a hole has room for two pigeons"
			}
		}
		holes[hole] = append(holes[hole], place)
	}
	if len(holes) >= d.pigeons {
		return "there are holes enough for the pigeons"
	}
	return ""
}
