package exercise

import (
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
)

// This file settles the lists and the false box of an exercise on the standard relation.

// candidateBoxes is the box that the exercise names, or else all, from the outside in.
func (t *relationTask) candidateBoxes() ([]formula.ID, error) {
	boxes := t.table.WithOp(formula.OpBox)
	if t.Box == nil {
		slices.Reverse(boxes)
		return boxes, nil
	}
	id, found := t.table.Find(t.Box)
	if found && t.Box.Op() == formula.OpDiamond { // it is the denial of a box
		id = t.table.Node(id).Left
	}
	if !found || !slices.Contains(boxes, id) {
		return nil, fmt.Errorf("%s is no box of the formula", style().Formula(t.Box))
	}
	return []formula.ID{id}, nil
}

func (t *relationTask) readWorlds() error {
	if len(t.Lists) > maxLists {
		return fmt.Errorf("there are more than %d lists", maxLists)
	}
	for _, members := range t.Lists {
		list, err := t.read(members)
		if err != nil {
			return err
		}
		holding := t.whole.Model.Holding(list...)
		if len(holding) > 1 {
			return fmt.Errorf("the list [%s] is part of %d worlds; settle each atom and each box", say(members), len(holding))
		}
		if slices.Contains(t.worlds, holding[0]) {
			return fmt.Errorf("the list [%s] is the same world as an earlier one", say(members))
		}
		t.worlds = append(t.worlds, holding[0])
	}
	return nil
}

// chooseWorlds takes a world with a false box, a witness, and two near misses: a world that is
// seen and has the box's body, and one that lacks the body and is not seen. The first is the one
// that has most of these. Hand-ins depend on this choice, so it must not change.
func (t *relationTask) chooseWorlds(boxes []formula.ID) {
	const mostTried = 64
	m := t.whole.Model
	for _, box := range boxes {
		body := t.table.Node(box).Left
		denying := m.Holding(box.Is(false))
		for _, w := range denying[:min(len(denying), mostTried)] {
			chosen := []int{w}
			for _, wanted := range []struct{ seen, hasBody bool }{{seen: true}, {seen: true, hasBody: true}, {}} {
				holding := m.Holding(body.Is(wanted.hasBody))
				fits := func(x int) bool { return !slices.Contains(chosen, x) && t.sees(w, x) == wanted.seen }
				if i := slices.IndexFunc(holding, fits); i >= 0 {
					chosen = append(chosen, holding[i])
				}
			}
			if len(chosen) > len(t.worlds) {
				t.worlds = chosen
			}
		}
	}
	if len(t.worlds) > 0 {
		slices.Sort(t.worlds[1:]) // so that the witness has no fixed place
	}
}

// findFalseBox takes the first list that has one of the boxes false, and its witness among the lists.
func (t *relationTask) findFalseBox(boxes []formula.ID) bool {
	for from := range t.worlds {
		for _, box := range boxes {
			t.from = from
			t.box = box
			if len(t.witnesses()) > 0 {
				return true
			}
		}
	}
	return false
}
