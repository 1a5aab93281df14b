package canonical

import (
	"context"
	"errors"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/semantics"
)

// This file builds the standard relation of K5 and KD5. All that a world sees there is in
// one cluster, and its own list does not say which. So the relation has to choose.
//
// A cluster is the worlds that have the same boxes and the body of each, if they have a
// witness among them for each box that they deny. A world takes the first cluster that
// has its witnesses, which is that of its own boxes if there is one. Of that cluster it
// sees the worlds that have the body of each of its boxes.

// A cluster is the group of its worlds, and those worlds.
type cluster struct {
	group  int
	worlds []int32
}

// relationByClusters is standardRelation for K5 and KD5.
func relationByClusters(ctx context.Context, g *grouping, maxEdges int) (*semantics.Frame, error) {
	clusters := g.findClusters()
	successors := make([][]int32, g.keys.Len())
	for _, c := range clusters {
		successors[c.group] = c.worlds
	}
	stored := 0
	for group := range successors {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if successors[group] == nil {
			successors[group] = g.firstServing(group, clusters)
		}
		stored += len(successors[group])
		if stored > maxEdges {
			return nil, tooManyEdges(maxEdges)
		}
	}
	return semantics.NewSharedFrame(successors, g.groupOf, 0), nil
}

func (g *grouping) findClusters() (clusters []cluster) {
	members := make([][]int32, g.keys.Len())
	for w, group := range g.groupOf {
		members[group] = append(members[group], int32(w))
	}
	for group, alike := range members {
		if worlds := g.serving(group, alike); worlds != nil {
			clusters = append(clusters, cluster{group: group, worlds: worlds})
		}
	}
	return clusters
}

// firstServing returns what a group sees, or nil if no cluster serves. Then it must deny no box, as the truth lemma will check.
func (g *grouping) firstServing(group int, clusters []cluster) []int32 {
	for _, c := range clusters {
		if _, lacksOne := g.keys.At(c.group).FirstOutside(g.keys.At(group)); lacksOne {
			continue // the body of each box of a cluster is true at all its worlds
		}
		if seen := g.serving(group, c.worlds); seen != nil {
			return seen
		}
	}
	return nil
}

// serving returns those of some worlds that have the body of each box of a group.
// It is nil if there are none, or if a box that the group denies has no witness among them.
func (g *grouping) serving(group int, worlds []int32) []int32 {
	key := g.keys.At(group)
	seen := slices.Clone(worlds)
	for i := range g.withBody.Len() {
		if key.Has(boxBit(i)) {
			seen = slices.DeleteFunc(seen, g.lacksBody(i))
		}
	}
	for i := range g.withBody.Len() {
		if !key.Has(boxBit(i)) && !slices.ContainsFunc(seen, g.lacksBody(i)) {
			return nil
		}
	}
	if len(seen) == 0 {
		return nil
	}
	return seen
}

func (g *grouping) lacksBody(box int) func(int32) bool {
	withBody := g.withBody.At(box)
	return func(x int32) bool { return !withBody.Has(int(x)) }
}

// clusterDemands is the rest of [Model.Demands] in K5 and KD5: to belong to the cluster that w has taken.
func (m *Model) clusterDemands(w int) (demands []formula.Literal) {
	for x := range m.kripke.Frame().Edges(w) { // any one will do, as they have the same boxes
		for _, box := range m.table.WithOp(formula.OpBox) {
			demands = append(demands, box.Is(m.Has(x, box.Is(true))))
		}
		break
	}
	return demands
}

// walkInOneCluster is walkAmong for K5 and KD5. A needed part has only one cluster,
// so it tries the boxes of each world in turn as that cluster's.
func (p *pool) walkInOneCluster(worlds []int) (*part, error) {
	tried := bitset.NewIndex(traitsPerBox * len(p.boxes))
	for _, w := range worlds {
		p.cluster = p.noTraits()
		for place, box := range p.boxes {
			p.cluster.Put(trait(place, hasBox), p.has(w, box))
			p.cluster.Put(trait(place, hasBody), p.has(w, box))
			p.cluster.Put(trait(place, lacksBox), !p.has(w, box))
		}
		if _, fresh := tried.Add(p.cluster); !fresh {
			continue
		}
		used, err := p.walkAmong(worlds)
		if !errors.Is(err, errWanted) {
			return used, err
		}
	}
	return nil, errWanted
}
