package answer

import (
	"context"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is the fourth step of the walk: which lists the first world sees.

// relationIn defines the standard relation of a logic, and says why its frame is one of that logic's.
func relationIn(logic semantics.Logic) string {
	rule, effects := "each □B in w has its B in x", []string{}
	switch {
	case logic.Requires(semantics.Irreflexive):
		rule = "x holds both B and □B for each □B in w, and x also holds some box that w denies"
		effects = []string{"passing on the boxes makes the relation transitive", "the gain of a box makes it irreflexive"}
	case posed.SeesPartOfACluster(logic):
		rule += ", and x is in the cluster that w takes: lists with the same boxes and the body of each, " +
			"among which they and w find all their witnesses"
		effects = []string{"the axiom ◇B → □◇B gives w such a cluster", "a list that is in one takes its own, so the relation is Euclidean"}
	case logic.Implies(semantics.Reflexive | semantics.Euclidean):
		return "A world w sees a world x if the two hold just the same boxes, so the relation is reflexive, symmetric and transitive. " +
			"By the axiom □B → B, each □B in w then has its B in x."
	case logic.Requires(semantics.Transitive | semantics.Symmetric):
		rule = "the two hold just the same boxes, and both hold the body of each"
		effects = []string{"that makes the relation symmetric and transitive", "a world that lacks such a body is a dead end"}
	case logic.Requires(semantics.Euclidean):
		rule = "the two hold just the same boxes, and x holds the body of each"
		effects = []string{"the two then see the same worlds, so the relation is transitive and Euclidean"}
	case logic.Requires(semantics.Transitive):
		rule = "x holds both B and □B for each □B in w"
		effects = []string{"passing on the boxes themselves makes the relation transitive"}
	case logic.Requires(semantics.Symmetric):
		rule = "each □B in w has its B in x, and each □B in x has its B in w"
		effects = []string{"asking it both ways makes the relation symmetric"}
	}
	switch {
	case logic.Requires(semantics.Reflexive):
		effects = append(effects, "the axiom □B → B puts each such B in w itself, so the relation is reflexive")
	case logic.Requires(semantics.Serial):
		effects = append(effects, "the axiom □B → ◇B keeps those B consistent together, so every world sees one: the relation is serial")
	case len(effects) == 0:
		effects = append(effects, "nothing more is asked, as K puts no condition on its frames")
	}
	why := strings.Join(effects, ", and ")
	return "A world w sees a world x if " + rule + ". " + strings.ToUpper(why[:1]) + why[1:] + "."
}

func (k *walk) teachRelation(ctx context.Context, l *Lesson) error {
	l.Story = "We have worlds, but a model needs arrows too. A list that holds □B makes a promise: B is true at every world that I see. " +
		"So we draw an arrow only where it breaks no promise. The lists alone decide this, with no prover."
	l.Heading = k.say("The standard relation of {L}")
	l.Statement = relationIn(k.logic)
	first, err := k.firstWorld(ctx, l)
	if err != nil {
		return err
	}
	others, err := k.candidates(first)
	if err != nil {
		return err
	}
	name := k.worldName(first, "u", 0)
	names := make([]string, len(others))
	var rounds []round
	for i, x := range others {
		names[i] = k.worldName(x, "x", i+1)
		if slices.Equal(x, first) {
			names[i] = name
		}
		rounds = append(rounds, k.doesItSee(first, x, name, names[i]))
	}
	settled := l.quiz(rounds, k.progress.Pick)

	l.Cards = []Card{k.card(first, name, "the first world")}
	for i, x := range others[:min(settled+1, len(others))] {
		note := "does " + name + " see it?"
		if i < settled {
			note = name + " does not see it"
		}
		if i < settled && k.sees(first, x) {
			note = name + " sees it"
		}
		if slices.Equal(x, first) {
			l.Cards[0].Current = i == settled
			continue
		}
		c := k.card(x, names[i], note)
		c.Current = i == settled
		l.Cards = append(l.Cards, c)
	}
	l.Note += k.promises(first, name)
	if k.cluster != nil && len(k.boxes) > 0 {
		l.Note += k.say(" It takes the cluster with %s.", k.spellAll(k.boxesOf(k.cluster)))
	}
	if passed := k.passedOn(first); len(passed) > 0 {
		l.Note += k.say(" So it passes on %s: any world that it sees must hold that much.", k.spellAll(passed))
	}
	if settled == len(rounds) {
		l.Outcome = k.relationOutcome(first, name)
	}
	return nil
}

// candidates gives a few worlds that each turn on one clause of the relation, and then w itself.
func (k *walk) candidates(w maximal) ([]maximal, error) {
	passed := k.passedOn(w)
	var broken, seen []formula.Literal
	for _, member := range passed {
		deniable, err := k.consistent(member.Not())
		if err != nil {
			return nil, err
		}
		if deniable {
			broken = []formula.Literal{member.Not()}
			break
		}
	}
	if denied := k.falseBoxes(w); len(denied) > 0 {
		seen = k.witnessing(denied[0])
	}
	var found []maximal
	for _, wanted := range []struct{ list, wishes []formula.Literal }{
		{list: slices.Concat(passed, seen)},
		{list: broken, wishes: append(slices.Clone(passed), w[0].Not())},
		{list: slices.Concat(passed, k.boxesOf(w)), wishes: []formula.Literal{w[0].Not()}},
	} {
		x, err := k.extend(wanted.list, wanted.wishes...)
		if err != nil {
			return nil, err
		}
		isIt := func(other maximal) bool { return slices.Equal(x, other) }
		if x != nil && !isIt(w) && !slices.ContainsFunc(found, isIt) {
			found = append(found, x)
		}
	}
	return append(found, w), nil
}

// boxesOf has each box or its negation, as w has it.
func (k *walk) boxesOf(w maximal) (boxes []formula.Literal) {
	for _, box := range k.boxes {
		boxes = append(boxes, w[box])
	}
	return boxes
}

func (k *walk) doesItSee(w, x maximal, from, to string) round {
	object := to
	if slices.Equal(w, x) {
		object = "itself"
	}
	var reason string
	d, fails := k.unmet(w, x)
	switch {
	case fails && d.ofCluster:
		reason = k.say("All that it sees lies in one cluster, whose lists hold %s. But %s holds %s.",
			k.spell(d.member), to, k.spell(d.member.Not()))
	case fails && d.member.Positive():
		reason = k.say("It holds %s, so a world that it sees must hold %s. But %s holds %s.",
			k.spell(d.because), k.spell(d.member), to, k.spell(d.member.Not()))
	case fails && d.because == d.member:
		reason = k.say("Their boxes differ: %s holds %s, which %s denies.", to, k.spell(d.member.Not()), from)
	case fails:
		reason = k.say("An arrow goes both ways, and %s holds %s, whose promise %s would break: it holds %s.",
			to, k.spell(d.member.Not()), from, k.spell(d.because))
	case !k.sees(w, x):
		reason = k.say("No promise is broken, but GL asks for more: %s must hold a box that %s denies, and it has none.", to, from)
	case len(k.passedOn(w)) == 0:
		reason = k.say("No promise can be broken, as %s has nothing to pass on.", from)
	default:
		reason = k.say("That list holds all that %s passes on: %s.", from, k.spellAll(k.passedOn(w)))
	}
	verb := "does not see"
	if k.sees(w, x) {
		verb = "sees"
	}
	if k.sees(w, x) && k.logic == semantics.GL {
		reason += k.say(" And %s gains %s, which %s denies.", to, k.spellAll(k.gained(w, x)), from)
	}
	return yesOrNo(k.say("Does %s see %s?", from, object), "yes", "no", k.sees(w, x), k.say("%s %s %s. %s", from, verb, object, reason))
}

// promises picks out the boxes of a world, as they are what the relation reads.
func (k *walk) promises(w maximal, name string) string {
	if len(k.boxes) == 0 {
		return k.say("{A} has no box, so no list makes any promise.")
	}
	var held, denied []formula.Literal
	for _, box := range k.boxes {
		if w[box].Positive() {
			held = append(held, box.Is(true))
		} else {
			denied = append(denied, box.Is(true))
		}
	}
	switch {
	case len(held) == 0:
		return k.say("Look at the boxes: %s holds none, and denies %s.", name, k.spellAll(denied))
	case len(denied) == 0:
		return k.say("Look at the boxes: %s holds %s, and denies none.", name, k.spellAll(held))
	default:
		return k.say("Look at the boxes: %s holds %s. It denies %s.", name, k.spellAll(held), k.spellAll(denied))
	}
}

func (k *walk) relationOutcome(w maximal, name string) string {
	const kept = "By this rule every □B on a list keeps its promise. "
	if k.logic == semantics.GL && len(k.falseBoxes(w)) == 0 {
		return k.say(kept+"%s denies no box, so no world can gain one: it sees no world at all, and is a dead end.", name)
	}
	number := k.number(w)
	if number == nil {
		return kept + "Next we must look after each ¬□B."
	}
	seen := k.whole.Kripke().Frame().Successors(*number)
	return k.say(kept+"Of all the %d maximal consistent lists, %s sees %d. Next we must look after each ¬□B.", k.whole.Len(), name, len(seen))
}
