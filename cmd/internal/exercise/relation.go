package exercise

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// maxLists keeps the pairs of a relation few enough to go through.
const maxLists = 6

type relationTask struct {
	lists
	worlds []int // of each list, its world in the canonical model
	box    formula.ID
	from   int // the list whose false box it is
}

func newRelationTask(ctx context.Context, e *Exercise) (task, error) {
	l, err := newLists(ctx, e)
	if err != nil {
		return nil, err
	}
	t := &relationTask{lists: l}
	boxes, err := t.candidateBoxes()
	if err != nil {
		return nil, err
	}
	if len(e.Lists) == 0 {
		t.chooseWorlds(boxes)
	} else if err := t.readWorlds(); err != nil {
		return nil, err
	}
	if !t.findFalseBox(boxes) {
		return nil, errors.New("no list has a false box with a witness among these lists")
	}
	e.Box = t.table.Formula(t.box)
	e.Lists = nil
	for _, w := range t.worlds {
		e.Lists = append(e.Lists, t.sentences(t.basis(w)))
	}
	return t, nil
}

func (t *relationTask) sees(w, x int) bool {
	for successor := range t.whole.Model.Kripke().Frame().Edges(w) {
		if successor == x {
			return true
		}
	}
	return false
}

func (t *relationTask) has(list int, member formula.Literal) bool {
	return t.whole.Model.Has(t.worlds[list], member)
}

func (t *relationTask) body() formula.ID { return t.table.Node(t.box).Left }

// witnesses lists those that are seen from the list of the false box, and deny its body.
func (t *relationTask) witnesses() (found []int) {
	for i, x := range t.worlds {
		if t.has(i, t.body().Is(false)) && t.sees(t.worlds[t.from], x) {
			found = append(found, i)
		}
	}
	return found
}

// basis is the atoms and boxes of a world, which settle its other members.
func (t *relationTask) basis(w int) (list []formula.Literal) {
	for _, id := range slices.Concat(t.table.WithOp(formula.OpAtom), t.table.WithOp(formula.OpBox)) {
		list = append(list, id.Is(t.whole.Model.Has(w, id.Is(true))))
	}
	return list
}

// ListName is what an answer calls list i of an exercise of the kind relation.
func ListName(i int) string { return fmt.Sprint("w", i+1) }

func shownName(i int) string { return style().Name(ListName(i)) }

func (t *relationTask) statement() Prose {
	return say("These lists are worlds of the canonical model of ", t.Formula, " in ", t.Logic, ", each given by its atoms and boxes. ",
		"Which of them see which? And which is a witness for the false box ", t.table.Formula(t.box), " in ", shownName(t.from), "?")
}

func (t *relationTask) find(name string) int {
	for i := range t.worlds {
		if name == ListName(i) {
			return i
		}
	}
	return -1
}

func (t *relationTask) check(_ context.Context, a Answer) (Mark, error) {
	given := map[[2]int]bool{}
	for _, names := range a.Pairs {
		i, j := t.find(names[0]), t.find(names[1])
		if i < 0 || j < 0 {
			return wrong("(%.40s, %.40s) is no pair of these lists.", names[0], names[1]), nil
		}
		if !t.sees(t.worlds[i], t.worlds[j]) {
			return wrong("%s", t.whyUnseen(i, j)), nil
		}
		given[[2]int{i, j}] = true
	}
	for i, w := range t.worlds {
		for j, x := range t.worlds {
			if t.sees(w, x) && !given[[2]int{i, j}] {
				return wrong("An arrow from %s is missing. %s", shownName(i), t.rule(i)), nil
			}
		}
	}
	return t.checkWitness(t.find(a.Witness)), nil
}

func (t *relationTask) checkWitness(x int) Mark {
	switch {
	case x < 0:
		return wrong("The arrows are right. Now choose the witness.")
	case !t.sees(t.worlds[t.from], t.worlds[x]):
		return wrong("The arrows are right, but %s is no witness, as %s does not see it.", shownName(x), shownName(t.from))
	case t.has(x, t.body().Is(true)):
		return wrong("%s", say("The arrows are right, but ", shownName(x), " is no witness, as it holds ", t.table.Formula(t.body()), "."))
	default:
		return right("%s", t.whyWitness(x))
	}
}

func (t *relationTask) whyWitness(x int) Prose {
	return say(shownName(t.from), " sees ", shownName(x), ", which denies ", t.table.Formula(t.body()),
		". So that is a witness, and ", t.table.Formula(t.box), " is false at ", shownName(t.from), ".")
}

func (t *relationTask) mustGain() bool { return t.Logic.Requires(semantics.Irreflexive) }

// rule says what list i asks of those that it sees.
func (t *relationTask) rule(i int) Prose {
	demands := t.sentences(t.whole.Model.Demands(t.worlds[i]))
	switch {
	case len(demands) > 0 && t.mustGain():
		return say(shownName(i), " sees just the lists that hold ", demands, ", and some box that it denies.")
	case len(demands) > 0:
		return say(shownName(i), " sees just the lists that hold ", demands, ".")
	case t.mustGain():
		return say(shownName(i), " has no true box, so it sees just the lists that hold some box.")
	default:
		return say(shownName(i), " asks nothing of the lists that it sees.")
	}
}

// whyUnseen names a demand of list i that list j fails.
func (t *relationTask) whyUnseen(i, j int) Prose {
	start := say(shownName(i), " does not see ", shownName(j), ": ")
	for _, demand := range t.whole.Model.Demands(t.worlds[i]) {
		if !t.has(j, demand) {
			return say(start, "its boxes ask for ", t.sentence(demand), ", which ", shownName(j), " does not hold.")
		}
	}
	return say(start, "in ", t.Logic, " the list that is seen must hold a box that the other denies, and ", shownName(j), " holds none.")
}

// RelationRule says in a sentence which lists see which in the canonical models of a logic.
func RelationRule(logic semantics.Logic) string {
	relation := "w sees x if, for each □B in w, x holds B"
	if logic.Requires(semantics.Transitive) {
		relation += " and □B"
	}
	if logic.Requires(semantics.Symmetric) {
		relation += "; and the same goes from x to w"
	}
	if logic.Requires(semantics.Euclidean) {
		relation += "; and x holds no box that w denies"
	}
	if logic.Requires(semantics.Irreflexive) {
		relation += "; and x holds some box that w denies"
	}
	return fmt.Sprintf("In %s, %s.", logic, relation)
}

func (t *relationTask) hints() []string {
	return []string{
		RelationRule(t.Logic) + " Try each pair, also a list with itself.",
		t.rule(t.from).String() + " Work the other members of a list out by truth tables.",
		say("A witness is a list that ", shownName(t.from), " sees, and that denies ", t.table.Formula(t.body()), ".").String(),
	}
}

func (t *relationTask) solve(context.Context) (*Solution, error) {
	witness := t.witnesses()[0]
	s := &Solution{Answer: Answer{Witness: ListName(witness)}}
	for i, w := range t.worlds {
		var seen []string
		for j, x := range t.worlds {
			if t.sees(w, x) {
				seen = append(seen, shownName(j))
				s.Answer.Pairs = append(s.Answer.Pairs, [2]string{ListName(i), ListName(j)})
			}
		}
		if len(seen) == 0 {
			seen = []string{"none"}
		}
		s.Worked = append(s.Worked, say(t.rule(i), " Of these it sees ", strings.Join(seen, ", "), "."))
	}
	s.Worked = append(s.Worked, t.whyWitness(witness))
	return s, nil
}
