package answer

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// This file is the fifth step of the walk: false boxes call for witnesses, and the model grows.

func accessibilityIn(logic semantics.Logic) string {
	const extends = "Lindenbaum's lemma extends that list to a world that w sees and that denies B: a witness for ¬□B"
	lemma := "If a world w holds ¬□B, then ¬B is consistent with all that w passes on, or else {L} would prove □B from w. "
	switch {
	case logic.Requires(semantics.Irreflexive):
		lemma = "If a world w holds ¬□B, then ¬B and □B are consistent with all that w passes on, or else Löb's axiom would put □B in w. "
	case posed.SeesPartOfACluster(logic):
		lemma = "If a world w holds ¬□B, then ¬B is consistent with all that w passes on, as its cluster was chosen so " +
			"(if no cluster served all its false boxes at once, {L} would refute w). "
	}
	if logic.Requires(semantics.Serial) {
		return lemma + extends + " (a world with no false box still gets a successor, as the frame must be serial)."
	}
	return lemma + extends + "."
}

func (k *walk) teachWitnesses(ctx context.Context, l *Lesson) error {
	l.Story = "A list that holds ¬□B makes a claim of another kind: I see some world where B is false. " +
		"Leaving out arrows cannot make that true. We must supply such a world, and it may have false boxes of its own."
	l.Heading = "The accessibility lemma"
	l.Statement = k.say(accessibilityIn(k.logic))
	first, err := k.firstWorld(ctx, l)
	if err != nil {
		return err
	}
	g, err := k.grow(first)
	if err != nil {
		return err
	}
	l.Model = g.kripke()
	l.Lit = len(g.worlds) - 1
	if len(g.calls) > 0 {
		l.Reply = &Reply{Right: true, Text: g.lastWitness()}
		l.Again = calling()
	}
	open := g.open()
	isOpen := len(open) > 0 && len(g.worlds) < maxGrown
	for w := range g.worlds {
		l.Cards = append(l.Cards, g.cardOfBoxes(l, w, isOpen))
	}
	l.Note += "Each card has a list's atoms and boxes, which settle the rest of it."
	switch {
	case isOpen:
		return g.offerCalls(l, open)
	case len(open) > 0:
		l.Outcome = k.say("The model has %d worlds and wants more. It must end, as there are only so many lists, but we stop here.", maxGrown)
		l.Detour = "A smaller formula shows the end:"
	case len(g.calls) == 0:
		l.Outcome = g.nothingWanted()
		l.Detour = "To see a model grow, try this formula in GL:"
	default:
		l.Outcome = k.say("Every false box has a witness, so the model is finished. It has %s: all that we need of the canonical model.",
			plural.Of(len(g.worlds), "world"))
	}
	return nil
}

func (g *growth) offerCalls(l *Lesson, open []call) error {
	l.Task = "On the cards, click a member that calls for a new world."
	if !slices.ContainsFunc(open, func(c call) bool { return c.box != anySuccessor }) {
		l.Task = g.say("Every false box has its witness, but in {L} no world may be a dead end. " +
			"On the cards, give a successor to one that lacks it.")
	}
	rest, err := g.finished()
	if err != nil {
		return err
	}
	l.Help = []Move{{Label: showMe, To: calling(rest.calls[:len(g.calls)+1]...)}, {Label: doRest, To: calling(rest.calls...)}}
	return nil
}

// cardOfBoxes shows the atoms and boxes of a world, as moves if the task is open. It replies to a wrong one.
func (g *growth) cardOfBoxes(l *Lesson, w int, isOpen bool) Card {
	c := Card{Name: g.nameOf(w), Note: g.origin(w), Number: g.number(g.worlds[w]), Current: w > 0 && w == l.Lit}
	members := slices.Concat(g.table.WithOp(formula.OpAtom), g.boxes)
	open := g.open()
	if slices.Contains(open, call{world: w, box: anySuccessor}) {
		members = append(members, anySuccessor)
	}
	for _, id := range members {
		asked := call{world: w, box: id}
		move := g.member(asked)
		switch {
		case !isOpen:
		case slices.Contains(open, asked):
			move.To = calling(append(slices.Clone(g.calls), asked)...)
		default:
			move.To = Change{"pick": asked.String()}
			if g.progress.Pick == asked.String() {
				move.Mark = "wrong"
				l.Reply = &Reply{Text: g.whyNoCall(asked)}
			}
		}
		c.Members = append(c.Members, move)
	}
	return c
}

// member labels an atom or a box of a world. A false box names its witness, once it has one.
func (g *growth) member(c call) Move {
	if c.box == anySuccessor {
		return Move{Label: "give it a successor"}
	}
	move := Move{Label: g.spell(g.worlds[c.world][c.box])}
	if !slices.Contains(g.falseBoxes(g.worlds[c.world]), c.box) {
		return move
	}
	if x, served := g.witness(c); served {
		move.Label += " ✓ " + g.nameOf(x)
		move.Mark = "served"
	}
	return move
}

func (g *growth) origin(w int) string {
	if w == 0 {
		return "the first world"
	}
	c := g.calls[w-1]
	if c.box == anySuccessor {
		return "a successor for " + g.nameOf(c.world)
	}
	return "for " + g.spell(c.box.Is(false)) + " in " + g.nameOf(c.world)
}

func (g *growth) whyNoCall(c call) string {
	member := g.worlds[c.world][c.box]
	name := g.nameOf(c.world)
	if g.table.Node(c.box).Op == formula.OpAtom {
		return g.say("%s speaks only of %s itself, so it needs no other world. Look for a member of the form ¬□B.", g.spell(member), name)
	}
	body := g.body(c.box)
	if member.Positive() {
		return g.say("%s asks for no world. It says that any world that %s sees holds %s, and the relation takes care of that. "+
			"Look for a member of the form ¬□B.", g.spell(member), name, g.spell(body.Is(true)))
	}
	x, _ := g.witness(c)
	return g.say("%s has a witness already: %s sees %s, which holds %s.", g.spell(member), name, g.nameOf(x), g.spell(body.Is(false)))
}

// lastWitness tells how the newest world was made.
func (g *growth) lastWitness() string {
	c := g.calls[len(g.calls)-1]
	name, made := g.nameOf(c.world), g.nameOf(len(g.calls))
	passed := g.passedOn(g.worlds[c.world])
	if c.box == anySuccessor {
		return g.say("%s must see some world. What it passes on is the consistent list %s, and Lindenbaum extends that to %s.",
			name, g.spellList(passed), made)
	}
	start := "We start from that"
	if g.logic == semantics.GL {
		start += g.say(", with %s as the box to gain", g.spell(c.box.Is(true)))
	}
	if len(passed) > 0 {
		start += g.say(", and add what %s passes on", name)
	}
	return g.say("%s holds %s, so it must see a world with %s. %s. The list %s is consistent, and Lindenbaum extends it to %s.",
		name, g.spell(c.box.Is(false)), g.spell(g.body(c.box).Is(false)), start, g.spellList(g.seed(c)), made)
}

func (g *growth) nothingWanted() string {
	const alone = "So there is nothing to do here: that one world is the whole of our model."
	switch {
	case len(g.boxes) == 0:
		return g.say("{A} has no box, so %s calls for no witness. "+alone, g.nameOf(0))
	case len(g.falseBoxes(g.worlds[0])) == 0:
		return g.say("%s denies no box, so it calls for no witness. "+alone, g.nameOf(0))
	default:
		return g.say("%s sees itself, and is its own witness for each box that it denies. "+alone, g.nameOf(0))
	}
}
