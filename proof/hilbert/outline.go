package hilbert

import (
	"slices"
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

// A Line is one line of an outline: a proof for people, which names the derived
// rules and folds each run of propositional steps into one.
type Line struct {
	Formula *formula.Formula
	// Rule is "axiom", with a name or none; "derived from axiom 5"; "global premise"; "tautology", or "propositional" if
	// there are premises; "necessitation"; or "necessitation and K", which takes
	// A ∧ B → C to □A ∧ □B → □C.
	Rule string
	From []int // earlier lines, from 0
}

// An outline gets lines only for the modal clauses of a certificate. A clause that
// follows by propagation is folded into the lines that use it.
type outline struct {
	*conversion
	lines  []Line
	lineOf map[id]int

	statedAt []int     // by clause, the line that states it, or notStated
	restsOn  [][]int32 // by clause, the hints that it uses
}

const notStated = -1

// line returns the line that states f, and adds one if there is none.
func (o *outline) line(f id, rule string, from ...int) int {
	if earlier, ok := o.lineOf[f]; ok {
		return earlier
	}
	if rule == "propositional" && len(from) == 0 {
		rule = "tautology"
	}
	slices.Sort(from)
	o.lineOf[f] = len(o.lines)
	o.lines = append(o.lines, Line{Formula: o.table.Formula(f), Rule: rule, From: slices.Compact(from)})
	return o.lineOf[f]
}

// premises finds the lines that some hints rest on, through any folded clauses.
func (o *outline) premises(hints []int32) (from []int) {
	seen := map[int32]bool{}
	for todo := slices.Clone(hints); len(todo) > 0; todo = todo[1:] {
		hint := todo[0]
		if seen[hint] {
			continue
		}
		seen[hint] = true
		switch earlier, isClause := o.clauseOf(hint); {
		case !isClause: // a truth table needs no line, unless it is that of □
			if node := o.table.Node(id(hint)); node.Op == formula.OpBox {
				from = append(from, o.line(o.imp(id(hint), node.Left), "axiom T"))
			}
		case o.statedAt[earlier] != notStated:
			from = append(from, o.statedAt[earlier])
		default:
			todo = append(todo, o.restsOn[earlier]...)
		}
	}
	return from
}

// implication is A₁ ∧ … ∧ Aₙ → result, or just result if n is 0.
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

// add takes in the next clause of the certificate.
func (o *outline) add(clause proof.Clause, r *replay) {
	line := notStated
	if clause.Rule != proof.Propagation {
		line = o.stateModalClause(clause.Rule, r)
	}
	o.statedAt = append(o.statedAt, line)
	o.restsOn = append(o.restsOn, r.hints)
}

// addPremise takes in a clause that is a global premise.
func (o *outline) addPremise(premise id) {
	o.statedAt = append(o.statedAt, o.line(premise, "global premise"))
	o.restsOn = append(o.restsOn, nil)
}

// stateModalClause writes three lines, and the axioms that they use. The first says
// what holds at the successor, the second puts that under □, and the third, which it
// returns, says what follows at the world itself.
func (o *outline) stateModalClause(rule proof.Rule, r *replay) int {
	var (
		there, boxed []id  // what is carried to the successor, and the same under □
		here         []id  // what the world has that carries it
		from         []int // the lines that the third rests on
	)
	result, conclusion := o.falsum, o.falsum // A at the successor and □A here, if there is a witness
	for _, index := range r.needed() {
		a := r.assumptions[index]
		if a.by == byLob || a.by == byWitness {
			result, conclusion = o.table.Node(a.box).Left, a.box
			continue
		}
		source, carried, axiom := o.carriage(a)
		if axiom != "" {
			from = append(from, o.line(o.imp(source, o.box(carried)), axiom))
		}
		there = append(there, carried)
		boxed = append(boxed, o.box(carried))
		if !slices.Contains(here, source) {
			here = append(here, source)
		}
	}
	if r.usesLob() {
		result = o.imp(conclusion, result)
		from = append(from, o.line(o.imp(o.box(result), conclusion), "Löb's axiom"))
	} else if rule == proof.SerialStep {
		from = append(from, o.line(o.not(o.box(o.falsum)), "axiom D"))
	}
	boxing := "necessitation and K"
	if len(there) == 0 {
		boxing = "necessitation"
	}
	atSuccessor := o.line(o.implication(there, result), "propositional", o.premises(r.hints)...)
	underBox := o.line(o.implication(boxed, o.box(result)), boxing, atSuccessor)
	from = append(from, underBox)
	return o.line(o.implication(here, conclusion), "propositional", from...)
}

// carriage returns the formula that an assumption carries to a successor, its source
// at the world itself, and the name of the axiom source → □carried, if that needs one.
func (o *outline) carriage(a assumption) (source, carried id, axiom string) {
	body := o.table.Node(a.box).Left
	switch a.by {
	case byFour:
		return a.box, a.box, o.axiomName("axiom 4", semantics.GL, semantics.S5)
	case byFive:
		notBox := o.not(a.box)
		return notBox, notBox, o.axiomName("axiom 5", semantics.KB4)
	case byClusterBox:
		return a.box, a.box, "derived from axiom 5"
	case byClusterDiamond:
		return o.not(a.box), o.not(body), "derived from axiom 5"
	case bySymmetry:
		notBox := o.not(a.box)
		return o.not(body), notBox, o.axiomName("axiom B", semantics.S5)
	default:
		return a.box, body, ""
	}
}

// axiomName adds where an axiom comes from, if the logic is one that must derive it.
func (o *outline) axiomName(axiom string, derivedIn ...semantics.Logic) string {
	if !slices.Contains(derivedIn, o.logic) {
		return axiom
	}
	sources := map[semantics.Logic]string{semantics.GL: "Löb's", semantics.S5: "T and 5", semantics.KB4: "B and 4"}
	return axiom + ", derived from " + sources[o.logic]
}

// finish states the theorem, and keeps the lines that it rests on.
func (o *outline) finish(goal id) []Line {
	lastClause := o.hintFor(len(o.statedAt) - 1)
	last := o.line(goal, "propositional", o.premises([]int32{lastClause})...)
	o.lines[last].Formula = o.table.Formula(goal)
	return neededLines(o.lines[:last+1])
}

// neededLines keeps the last line and those that it rests on, and numbers them afresh.
func neededLines(lines []Line) (kept []Line) {
	needed := make([]bool, len(lines))
	needed[len(lines)-1] = true
	for i, line := range slices.Backward(lines) {
		if needed[i] {
			for _, from := range line.From {
				needed[from] = true
			}
		}
	}
	newNumber := make([]int, len(lines))
	for i, line := range lines {
		if !needed[i] {
			continue
		}
		for j, from := range line.From {
			line.From[j] = newNumber[from]
		}
		newNumber[i] = len(kept)
		kept = append(kept, line)
	}
	return kept
}

// Reason is the rule with the lines that it uses, which are counted from 1 for people.
func (l Line) Reason() string {
	if len(l.From) == 0 {
		return l.Rule
	}
	numbers := make([]string, len(l.From))
	for i, from := range l.From {
		numbers[i] = strconv.Itoa(from + 1)
	}
	return l.Rule + " from " + strings.Join(numbers, ", ")
}
