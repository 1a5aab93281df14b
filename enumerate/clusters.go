package enumerate

import (
	"slices"

	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/semantics"
)

// This file finishes the elimination in K5 and KD5.
//
// A world that is seen there is in a cluster: it sees itself, and just the worlds that see it. So
// those worlds have the classes of S5, which are found first. Any other world sees some worlds
// of one cluster. Its type survives if a single cluster has all its witnesses, since the atoms
// of a world that nobody sees are free.

// A clustering is the kinds that survive in S5, and for each other survivor the cluster that it sees into.
type clustering struct {
	clusters []bitset.Set // of kinds that have the same boxes
	into     []int32      // by kind, the number of its cluster, or noCluster
}

const noCluster = -1

// strikeByClusters does all the striking in K5 and KD5.
func (e *elimination) strikeByClusters() {
	asked := e.logic
	e.logic = semantics.S5
	for i := range e.boxes {
		unreflected := slices.Clone(e.withBox.At(i))
		unreflected.Subtract(e.withBody.At(i))
		e.alive.Subtract(unreflected)
	}
	e.strikeAll()
	e.logic = asked

	boxSets, setOf := e.sortByBoxes()
	clusterOf := slices.Repeat([]int32{noCluster}, boxSets.Len())
	c := &clustering{into: make([]int32, e.kinds())}
	for kind := range e.alive.All() {
		if clusterOf[setOf[kind]] == noCluster {
			if !e.meter.Spend(len(e.alive)) {
				return
			}
			clusterOf[setOf[kind]] = int32(len(c.clusters))
			c.clusters = append(c.clusters, bitset.New(e.kinds()))
		}
		c.clusters[clusterOf[setOf[kind]]].Add(kind)
	}
	e.clustering = c
	isTried := make([]bool, boxSets.Len())
	for kind, set := range setOf {
		if clusterOf[set] == noCluster && !isTried[set] {
			clusterOf[set] = e.firstServing(kind)
			isTried[set] = true
		}
		c.into[kind] = clusterOf[set]
		mayBeDeadEnd := boxSets.At(set).Count() == len(e.boxes) && !e.logic.Requires(semantics.Serial)
		e.alive.Put(kind, clusterOf[set] != noCluster || mayBeDeadEnd)
	}
}

// sortByBoxes numbers the sets of boxes, and gives that of each kind.
func (e *elimination) sortByBoxes() (boxSets *bitset.Index, setOf []int) {
	boxes := bitset.New(len(e.boxes))
	boxSets = bitset.NewIndex(len(e.boxes))
	setOf = make([]int, e.kinds())
	for kind := range setOf {
		for i := range e.boxes {
			boxes.Put(i, e.withBox.At(i).Has(kind))
		}
		setOf[kind], _ = boxSets.Add(boxes)
	}
	return boxSets, setOf
}

// firstServing returns the first cluster that has all the witnesses of a kind, or noCluster.
func (e *elimination) firstServing(kind int) int32 {
	visible := bitset.New(e.kinds())
	for number := range int32(len(e.clusters)) {
		if !e.meter.Spend(len(visible)*len(e.boxes)/4 + 1) {
			break
		}
		e.into[kind] = number
		e.findVisible(kind, visible)
		if _, served := e.findWitnesses(kind, visible, nil); served {
			return number
		}
	}
	return noCluster
}

// findCluster sets visible to the cluster that a kind sees into.
func (c *clustering) findCluster(kind int, visible bitset.Set) {
	if c.into[kind] == noCluster {
		clear(visible)
	} else {
		copy(visible, c.clusters[c.into[kind]])
	}
}
