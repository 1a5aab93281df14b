package answer

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file has the worlds of the walk, and the standard relation between two of them.

// A maximal is a maximal consistent list: for each subformula in turn, that or its negation.
type maximal []formula.Literal

func (m maximal) has(l formula.Literal) bool { return m[l.ID()] == l }

// maxNamedWorlds keeps the whole model quick to build. The walk takes only names and counts from it.
const maxNamedWorlds = 1 << 12

func (k *walk) buildWhole(ctx context.Context) error {
	q := k.question
	if q.MaxCanonical == 0 || q.MaxCanonical > maxNamedWorlds {
		q.MaxCanonical = maxNamedWorlds
	}
	c, err := BuildCanonical(ctx, q)
	if err != nil {
		return err
	}
	k.whole = c.Model
	return context.Cause(ctx)
}

// firstWorld is the student's list. If it is unfinished it is completed, and the lesson says so.
func (k *walk) firstWorld(ctx context.Context, l *Lesson) (maximal, error) {
	a, err := k.follow(k.progress.Choices)
	if err != nil {
		return nil, err
	}
	if len(a.chosen) < k.table.Len() {
		l.Note = "Step 3 was not finished, so the first list has been completed for you. "
	}
	if err := k.buildWhole(ctx); err != nil {
		return nil, err
	}
	first, err := k.complete(a)
	if err == nil && posed.SeesPartOfACluster(k.logic) {
		k.cluster, err = k.clusterOf(first)
	}
	return first, err
}

// clusterOf gives a list that w sees: in the whole model, or else in any. If there is none, w's own boxes will do.
func (k *walk) clusterOf(w maximal) (maximal, error) {
	var (
		m    *semantics.Model
		root int
	)
	if number := k.number(w); number != nil {
		m, root = k.whole.Kripke(), *number
	} else {
		found, err := k.oracle.Model(w)
		if found == nil {
			return nil, cmp.Or(err, fault("the first list has no model"))
		}
		m = found
	}
	seen := m.Frame().Successors(root)
	if len(seen) == 0 {
		return w, nil
	}
	member := make(maximal, k.table.Len())
	for id := range formula.ID(k.table.Len()) {
		member[id] = id.Is(m.Forces(seen[0], k.table.Formula(id)))
	}
	return member, nil
}

// number is that of a list in the whole model, or nil if that was not built.
func (k *walk) number(m maximal) *int {
	if k.whole == nil {
		return nil
	}
	worlds := k.whole.Holding(m...)
	if len(worlds) == 0 {
		return nil
	}
	return &worlds[0]
}

// plainName is a world's in the whole model. Without that, another letter shows that the numbers are the walk's own.
func (k *walk) plainName(m maximal, letter string, place int) string {
	if number := k.number(m); number != nil {
		return k.whole.Kripke().Name(*number)
	}
	return letter + strconv.Itoa(place)
}

func (k *walk) worldName(m maximal, letter string, place int) string {
	return k.style.Name(k.plainName(m, letter, place))
}

func (k *walk) aboutNames() string {
	if k.whole == nil {
		return "There are too many worlds to build them all, so we number only those that we meet."
	}
	return "Worlds have the same names here as in the Canonical model tab."
}

func (k *walk) card(m maximal, name, note string) Card {
	c := Card{Name: name, Note: note, Number: k.number(m)}
	for _, text := range k.spellEach(m) {
		c.Members = append(c.Members, Move{Label: text})
	}
	return c
}

// extend is Lindenbaum's construction on a list, or nil if that is inconsistent. It takes what
// it can of the wishes. After those it prefers true boxes, which call for no witness.
func (k *walk) extend(list []formula.Literal, wishes ...formula.Literal) (maximal, error) {
	fits, err := k.consistent(list...)
	if err != nil || !fits {
		return nil, err
	}
	wishes = slices.Clone(wishes)
	for _, box := range slices.Backward(k.boxes) {
		wishes = append(wishes, box.Is(true))
	}
	for id := range formula.ID(k.table.Len()) {
		wishes = append(wishes, id.Is(false))
	}
	list = slices.Clone(list)
	m := make(maximal, k.table.Len())
	for _, wish := range wishes {
		fits, err := k.consistent(append(list, wish)...)
		if err != nil {
			return nil, err
		}
		if !fits {
			wish = wish.Not()
		}
		list = append(list, wish)
		m[wish.ID()] = wish
	}
	return m, nil
}

// A demand is a subsentence that a world passes on to those that it sees, because of one of its boxes.
type demand struct {
	member  formula.Literal
	because formula.Literal
	// ofCluster says that the box is one of the cluster that the world sees into, and not its own.
	ofCluster bool
}

func (k *walk) demands(w maximal) (demands []demand) {
	transitive := k.logic.Requires(semantics.Transitive)
	symmetric := k.logic.Requires(semantics.Symmetric)
	sameBoxes := k.logic.Implies(semantics.Transitive | semantics.Euclidean)
	for _, box := range k.boxes {
		body := k.body(box)
		if w[box].Positive() {
			demands = append(demands, demand{member: body.Is(true), because: w[box]})
		}
		if w[box].Positive() && transitive || sameBoxes {
			demands = append(demands, demand{member: w[box], because: w[box]})
		}
		if symmetric && w.has(body.Is(false)) && (w[box].Positive() || !sameBoxes) {
			demands = append(demands, demand{member: box.Is(false), because: body.Is(false)})
		}
	}
	if k.cluster == nil {
		return demands
	}
	for _, box := range k.boxes {
		demands = append(demands, demand{member: k.cluster[box], because: k.cluster[box], ofCluster: true})
		if k.cluster[box].Positive() {
			demands = append(demands, demand{member: k.body(box).Is(true), because: k.cluster[box], ofCluster: true})
		}
	}
	return demands
}

func (k *walk) passedOn(w maximal) (members []formula.Literal) {
	for _, d := range k.demands(w) {
		members = append(members, d.member)
	}
	return members
}

// unmet is the first demand of w that x fails.
func (k *walk) unmet(w, x maximal) (demand, bool) {
	for _, d := range k.demands(w) {
		if !x.has(d.member) {
			return d, true
		}
	}
	return demand{}, false
}

// gained lists the boxes that x holds and w denies.
func (k *walk) gained(w, x maximal) (boxes []formula.Literal) {
	for _, box := range k.boxes {
		if x[box].Positive() && !w[box].Positive() {
			boxes = append(boxes, x[box])
		}
	}
	return boxes
}

// sees is the standard relation.
func (k *walk) sees(w, x maximal) bool {
	_, fails := k.unmet(w, x)
	return !fails && (k.logic != semantics.GL || len(k.gained(w, x)) > 0)
}

func (k *walk) falseBoxes(w maximal) []formula.ID {
	return slices.DeleteFunc(slices.Clone(k.boxes), func(box formula.ID) bool { return w[box].Positive() })
}

// witnessing is what the accessibility lemma adds for a false box □B: ¬B, and in GL also □B.
func (k *walk) witnessing(box formula.ID) []formula.Literal {
	holds := []formula.Literal{k.body(box).Is(false)}
	if k.logic == semantics.GL {
		holds = append(holds, box.Is(true))
	}
	return holds
}
