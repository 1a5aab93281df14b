package hilbert

import (
	"slices"
	"strconv"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A Line is one line of an outline: a proof for people, which names the derived
// rules and folds each run of propositional steps into one.
type Line struct {
	Formula *formula.Formula
	// Rule is "axiom", with a name or none; "tautology", or "propositional" if
	// there are premises; "necessitation"; or "necessitation and K", which takes
	// A ∧ B → C to □A ∧ □B → □C.
	Rule string
	From []int // earlier lines, from 0
}

type outline struct {
	*conversion
	lines  []Line
	lineOf map[id]int

	// Of each clause: the line that states it, or else the hints that it rests on.
	stated []int
	rests  [][]int32
}

func (o *outline) line(f id, rule string, from ...int) int {
	if _, ok := o.lineOf[f]; !ok {
		if rule == "propositional" && len(from) == 0 {
			rule = "tautology"
		}
		slices.Sort(from)
		o.lineOf[f], o.lines = len(o.lines), append(o.lines, Line{o.table.Formula(f), rule, slices.Compact(from)})
	}
	return o.lineOf[f]
}

// premises finds the lines that some hints rest on, through any folded clauses.
func (o *outline) premises(hints []int32) (from []int) {
	seen := map[int32]bool{}
	for todo := slices.Clone(hints); len(todo) > 0; todo = todo[1:] {
		hint := todo[0]
		switch earlier := int(hint) - len(o.folded); {
		case seen[hint]:
		case earlier < 0:
			if node := o.table.Node(id(hint)); node.Op == formula.OpBox {
				from = append(from, o.line(o.imp(id(hint), node.Left), "axiom T"))
			}
		case o.stated[earlier] >= 0:
			from = append(from, o.stated[earlier])
		default:
			todo = append(todo, o.rests[earlier]...)
		}
		seen[hint] = true
	}
	return from
}

// implication is "all of these → result".
func (o *outline) implication(all []id, result id) id {
	if len(all) == 0 {
		return result
	}
	antecedent := all[len(all)-1]
	for _, a := range slices.Backward(all[:len(all)-1]) {
		antecedent = o.and(a, antecedent)
	}
	return o.imp(antecedent, result)
}

func (o *outline) add(clause proof.Clause, r *replay) {
	o.stated, o.rests = append(o.stated, -1), append(o.rests, r.hints)
	if clause.Rule == proof.Propagation {
		return
	}
	var (
		there, boxed, here []id
		from               []int
	)
	result, conclusion := o.falsum, o.falsum
	for _, index := range r.needed() {
		a := r.assumptions[index]
		body := o.table.Node(a.box).Left
		carried, source, axiom := body, a.box, ""
		switch a.by {
		case byFour:
			carried, axiom = a.box, o.named("axiom 4", o.logic != semantics.K4 && o.logic != semantics.S4)
		case byFive:
			carried, source, axiom = o.not(a.box), o.not(a.box), "axiom 5"
		case bySymmetry:
			carried, source, axiom = o.not(a.box), o.not(body), o.named("axiom B", o.logic != semantics.B)
		case byLob:
			continue
		case byWitness:
			result, conclusion = body, a.box
			continue
		}
		if axiom != "" {
			from = append(from, o.line(o.imp(source, o.box(carried)), axiom))
		}
		if there, boxed = append(there, carried), append(boxed, o.box(carried)); !slices.Contains(here, source) {
			here = append(here, source)
		}
	}
	if r.usesLob() {
		result = o.imp(conclusion, result)
		from = append(from, o.line(o.imp(o.box(result), conclusion), "Löb's axiom"))
	} else if clause.Rule == proof.SerialStep {
		from = append(from, o.line(o.not(o.box(o.falsum)), "axiom D"))
	}
	rule := "necessitation and K"
	if len(there) == 0 {
		rule = "necessitation"
	}
	premise := o.line(o.implication(there, result), "propositional", o.premises(r.hints)...)
	from = append(from, o.line(o.implication(boxed, o.box(result)), rule, premise))
	o.stated[len(o.stated)-1] = o.line(o.implication(here, conclusion), "propositional", from...)
}

func (o *outline) named(axiom string, derived bool) string {
	switch {
	case !derived:
		return axiom
	case o.logic == semantics.GL:
		return axiom + ", derived from Löb's"
	default:
		return axiom + ", derived from T and 5"
	}
}

// finish states the theorem, and keeps the lines that it rests on.
func (o *outline) finish(goal id) []Line {
	last := o.line(goal, "propositional", o.premises([]int32{int32(len(o.folded) + len(o.stated) - 1)})...)
	o.lines[last].Formula = o.table.Formula(goal)
	number := make([]int, last+1) // one more than a kept line's
	number[last] = 1
	for i := last; i >= 0; i-- {
		for _, from := range o.lines[i].From {
			number[from] |= number[i]
		}
	}
	var kept []Line
	for i, line := range o.lines[:last+1] {
		if number[i] != 0 {
			for j, from := range line.From {
				line.From[j] = number[from] - 1
			}
			kept = append(kept, line)
			number[i] = len(kept)
		}
	}
	return kept
}

// Reason is the rule with the lines that it uses, which are counted from 1 for people.
func (l Line) Reason() string {
	text, separator := l.Rule, " from "
	for _, from := range l.From {
		text, separator = text+separator+strconv.Itoa(from+1), ", "
	}
	return text
}
