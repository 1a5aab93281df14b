package exercise

import (
	"errors"
	"fmt"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// The limits of a derivation that is built by clicking.
const (
	maxMoves  = 300
	maxLabels = 16 // on one branch
)

// A Move is a click on a member of an open sequent.
type Move struct {
	// Goal counts the open sequents from the left, and from 0.
	Goal int `json:"goal"`
	// Side is left or right, and Member is written as in a derivation's JSON, such as "w1:[]p".
	Side   string `json:"side"`
	Member string `json:"member"`
	// To is, for a box on the left, the label that gets its body. A new label asks for the rule Ser.
	To string `json:"to,omitempty"`
}

// A Draft is a derivation as far as it has been built.
type Draft struct {
	// Derivation has the rule Open at each of the Goals.
	Derivation *proof.Derivation
	Goals      []Goal
}

// A Goal is an open sequent, and all the moves that can be made on it.
type Goal struct {
	Sequent *proof.Derivation
	Options []Option
}

// An Option is a move, with the member that it is made on and the rule that it applies.
type Option struct {
	Move   Move
	Member proof.Member
	Rule   proof.Rule
}

// A builder grows a derivation from its root.
type builder struct {
	table    *formula.Table
	expanded []*formula.Formula
	logic    semantics.Logic
	global   []formula.ID // the premises
	root     *goal
	open     []*goal
}

func (e *Exercise) newBuilder() (*builder, error) {
	question, err := posed.New(e.Formula, e.Global, e.Logic)
	if err != nil {
		return nil, err
	}
	n := question.Numbered()
	empty := &goal{spent: map[fact]bool{}, labels: 1}
	b := &builder{table: n.Table, expanded: n.Table.Expanded(), logic: question.Logic, global: n.Premises}
	b.root = empty.with(n.Table, fact{formula: n.Goal, onRight: true})
	b.open = stillOpen([]*goal{b.assumeGlobal(b.root)})
	return b, nil
}

// assumeGlobal puts the global premises at the newest label of a goal, which takes no click. It returns the goal that is left.
func (b *builder) assumeGlobal(g *goal) *goal {
	for _, premise := range b.global {
		given := fact{label: g.labels - 1, formula: premise}
		if g.rule != proof.Open || slices.Contains(g.facts, given) {
			continue
		}
		next := g.with(b.table, given)
		g.rule, g.premises = proof.Global, []*goal{next}
		g = next
	}
	return g
}

func stillOpen(goals []*goal) []*goal {
	return slices.DeleteFunc(slices.Clone(goals), func(g *goal) bool { return g.rule != proof.Open })
}

// Derive makes some moves, from the sequent that says that the formula holds at w.
func (e *Exercise) Derive(moves []Move) (*Draft, error) {
	if e.Kind != Theorem {
		return nil, errors.New("this exercise has no derivation")
	}
	if len(moves) > maxMoves {
		return nil, fmt.Errorf("it has more than %d steps", maxMoves)
	}
	b, err := e.newBuilder()
	if err != nil {
		return nil, err
	}
	for i, move := range moves {
		if !b.try(move) {
			return nil, fmt.Errorf("its step %d, on %.60q, is no rule of the calculus", i+1, move.Member)
		}
	}
	draft := &Draft{}
	draft.Derivation, _ = b.write(b.root, draft)
	return draft, nil
}

func (b *builder) steps(g *goal) []step {
	tooManyLabels := func(s step) bool { return s.bringsLabel() && g.labels == maxLabels }
	return slices.DeleteFunc(g.steps(b.table, b.logic), tooManyLabels)
}

// try makes a move, if it is one.
func (b *builder) try(move Move) bool {
	if move.Goal < 0 || move.Goal >= len(b.open) {
		return false
	}
	for _, s := range b.steps(b.open[move.Goal]) {
		if b.move(move.Goal, s) == move {
			b.take(move.Goal, s)
			return true
		}
	}
	return false
}

// take applies a step to an open goal, and returns all its premises.
func (b *builder) take(number int, s step) []*goal {
	premises := b.open[number].apply(s, b.table, b.logic)
	if s.bringsLabel() {
		premises = []*goal{b.assumeGlobal(premises[0])}
	}
	b.open = slices.Replace(b.open, number, number+1, stillOpen(premises)...)
	return premises
}

func (b *builder) move(number int, s step) Move {
	move := Move{Goal: number, Side: "left", Member: b.member(s.principal).String()}
	if s.principal.onRight {
		move.Side = "right"
	}
	if s.rule == proof.LeftBox || s.rule == proof.Ser {
		move.To = labelName(s.target)
	}
	return move
}

// labelName is w, w1, w2 and so on, as the sequent prover has them.
func labelName(label int) string {
	if label == 0 {
		return "w"
	}
	return fmt.Sprint("w", label)
}

func (b *builder) member(f fact) proof.Member {
	return proof.Member{Label: labelName(f.label), Formula: b.expanded[f.formula]}
}

// write gives the derivation of a goal, and adds its open sequents to the draft. A fact that is spent is
// left out, unless a branch above closes on it. Those that branches close on are returned.
func (b *builder) write(g *goal, draft *Draft) (d *proof.Derivation, closing []fact) {
	d = &proof.Derivation{Rule: g.rule}
	closing = slices.Clone(g.closing)
	for _, premise := range g.premises {
		above, closingAbove := b.write(premise, draft)
		d.Premises = append(d.Premises, above)
		closing = append(closing, closingAbove...)
	}
	for _, e := range g.edges {
		d.Left = append(d.Left, proof.Member{Label: labelName(e.from), Sees: labelName(e.to)})
	}
	for _, f := range g.facts {
		switch {
		case g.spent[f] && !slices.Contains(closing, f):
		case f.onRight:
			d.Right = append(d.Right, b.member(f))
		default:
			d.Left = append(d.Left, b.member(f))
		}
	}
	if g.rule == proof.Open {
		open := Goal{Sequent: d}
		for _, s := range b.steps(g) {
			open.Options = append(open.Options, Option{Move: b.move(len(draft.Goals), s), Member: b.member(s.principal), Rule: s.rule})
		}
		draft.Goals = append(draft.Goals, open)
	}
	return d, closing
}
