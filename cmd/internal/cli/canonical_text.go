package cli

import (
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/plural"
)

func (r *canonicalRun) printVerdict(p *printer) {
	p.verdict(r.Question, r.Verdict, r.Stopped)
}

func (r *canonicalRun) printUnknown(p *printer) {
	r.printVerdict(p)
	if !r.needed {
		p.line("%s, which may be far fewer.", tryNeeded)
	}
}

func (r *canonicalRun) text(p *printer) {
	r.printVerdict(p)
	p.paragraph(r.Summary(p.Style))
	if r.extension != nil {
		r.printExtension(p)
	}
	if r.world != nil {
		r.printWorld(p)
	}
	if r.orders != nil {
		r.printOrders(p)
	}
	if r.count || r.NeedsNothing() || r.Shown.Len() == 0 || r.extension != nil || r.world != nil || r.orders != nil {
		return
	}
	if r.needed {
		r.printOrigins(p)
	}
	p.line("\nMembers (●), with * on the worlds that hold ¬%s:", r.Name())
	p.truthTable(truthTable{model: r.Shown, table: r.Table(), holds: r.Holds, starsRefuting: true})
	r.printRelation(p)
}

// bracketed spells a list as the paper does.
func (r *canonicalRun) bracketed(p *printer, list []formula.Literal) string {
	return "[" + strings.Join(p.Sentences(r.Table(), list), "; ") + "]"
}

// printRelation puts neighbours that see the same worlds on one line.
func (r *canonicalRun) printRelation(p *printer) {
	var (
		rows  [][]string
		alike []int
	)
	frame := r.Shown.Frame()
	shown := p.limit(frame.Len(), screenRows)
	for w := range shown {
		alike = append(alike, w)
		if w+1 < shown && slices.Equal(frame.Successors(w), frame.Successors(w+1)) {
			continue
		}
		verb := "see "
		if len(alike) == 1 {
			verb = "sees "
		}
		rows = append(rows, []string{p.Worlds(r.Shown, alike), verb + p.Worlds(r.Shown, frame.Successors(w))})
		alike = nil
	}
	p.line("\nThe relation:")
	p.grid(rows)
	p.more(frame.Len()-shown, "world")
}

func (r *canonicalRun) printOrders(p *printer) {
	orders := r.orders
	p.line("\nIn every order there are %s, and set_of_list is a bisimulation onto the sets:", plural.Of(len(orders.Lists), "list"))
	if r.count {
		return
	}
	var rows [][]string
	for i, list := range orders.Lists[:p.limit(len(orders.Lists), screenRows)] {
		rows = append(rows, []string{p.World(orders.Kripke, i), p.World(r.Model.Kripke(), orders.SetOf[i]), r.bracketed(p, list)})
	}
	p.grid(rows)
	p.more(len(orders.Lists)-len(rows), "list")
}

func (r *canonicalRun) printExtension(p *printer) {
	e := r.extension
	if e.Conflict != nil {
		p.line("\nThe list %s is inconsistent, so no world extends it:", r.bracketed(p, e.Start))
		p.line("  %s", r.Refutation(p.Style, e.Conflict))
		return
	}
	p.line("\nLindenbaum's construction, from the consistent list %s:", r.bracketed(p, e.Start))
	rows := [][]string{{"try", "consistent?", "add"}}
	shown := p.limit(len(e.Choices), screenRows)
	for _, choice := range e.Choices[:shown] {
		reply, added := r.Step(p.Style, choice)
		rows = append(rows, []string{p.Brief(r.Table().Formula(choice.Tried)), reply, added})
	}
	p.grid(rows)
	p.more(len(e.Choices)-shown, "step")
	p.line("The result is the world %s.", p.World(r.Model.Kripke(), e.World))
}

func (r *canonicalRun) printWorld(p *printer) {
	world, kripke := r.world, r.Model.Kripke()
	p.line("\n%s is the list %s.", p.World(kripke, world.Number), r.bracketed(p, world.List))
	among := ""
	if r.needed {
		why, _ := r.Origin(p.Style, world.Number)
		p.line("It is needed %s.", why)
		among = ", in the needed part,"
	}
	p.paragraph(world.Rule(p.Style))
	p.line("So%s it sees %s.", among, p.Worlds(kripke, world.Sees))
	if world.MustGain() {
		var gains [][]string
		for _, x := range world.Sees[:p.limit(len(world.Sees), screenNames)] {
			gains = append(gains, []string{p.World(kripke, x), world.Gains(p.Style, x)})
		}
		p.grid(gains)
	}
	if len(world.Witnesses) == 0 {
		p.line("\nIt denies no box, so it needs no witness.")
		return
	}
	p.line("\nEach box that it denies has a witness (the accessibility lemma):")
	var rows [][]string
	for _, witness := range world.Witnesses {
		denied := p.Brief(r.Table().Sentence(witness.Box.Is(false)))
		holds := strings.Join(p.Sentences(r.Table(), witness.Holds), " and ")
		rows = append(rows, []string{denied, p.World(kripke, witness.World) + " holds " + holds})
	}
	p.grid(rows)
}
