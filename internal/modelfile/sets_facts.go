package modelfile

import "strings"

// This file reads the statements that give a piece of R or of V.

// An applied function is V(p), V(w, p), V(w)(p), v_w(p), R(w) or R(w, v).
type applied struct {
	part      part
	arguments []name
}

func (r *setsReader) applied() (applied, error) {
	head := r.peek(0)
	a := applied{part: r.partOf(head.text)}
	if !head.isName || a.part != relationPart && a.part != valuationPart {
		return a, r.expected("R or V")
	}
	r.take()
	index := strings.TrimPrefix(head.text[len(stem(head.text)):], "_")
	if a.part == valuationPart && r.listed[plainSubscript(index)] && r.peek(3).is("=") && isTruthValue(r.peek(4)) {
		a.arguments = []name{{text: index, line: head.line}}
	} else if err := r.claimPart(a.part, head.name, false); err != nil {
		return a, err
	}
	for r.peek(0).is("(") && len(a.arguments) < 2 {
		tuple, err := r.value(0)
		if err != nil {
			return a, err
		}
		names, err := tuple.names()
		if err != nil {
			return a, err
		}
		a.arguments = append(a.arguments, names...)
	}
	if len(a.arguments) != 1 && len(a.arguments) != 2 {
		return a, errorAt(head.line, "expected one or two arguments after %.40s", head.text)
	}
	return a, nil
}

const (
	trueWords  = "1 t true ⊤ yes"
	falseWords = "0 f false ⊥ no"
)

func isTruthValue(t token) bool { return among(t.text, trueWords) || among(t.text, falseWords) }

// application reads "R(u, v)", or an equation such as "V(p) = V(q) = {w}".
func (r *setsReader) application() error {
	var sides []applied
	for r.peek(0).isName && r.peek(1).is("(") {
		a, err := r.applied()
		if err != nil {
			return err
		}
		sides = append(sides, a)
		if r.skip("=") || r.skip(":") {
			continue
		}
		if len(sides) > 1 || a.part != relationPart || len(a.arguments) != 2 {
			return r.expected("= and a value")
		}
		return r.addEdges(a.arguments[0], value{name: a.arguments[1]})
	}
	if len(sides[0].arguments) == 2 {
		return r.equateTruth(sides)
	}
	if isTruthValue(r.peek(0)) && !r.listed[r.peek(0).text] {
		return r.expected("a set")
	}
	set, err := r.union()
	if err != nil {
		return err
	}
	return r.equateSet(sides, set)
}

// truthSet reads "⟦p⟧ = {w}".
func (r *setsReader) truthSet() error {
	atom := r.peek(1)
	if !atom.isName || !r.peek(2).is("⟦") || !r.peek(3).is("=") {
		return errorAt(atom.line, "expected the worlds of an atom, as ⟦p⟧ = {w}")
	}
	r.at += 4
	set, err := r.union()
	if err != nil {
		return err
	}
	return r.addEntry(atom.name, set, false)
}

// maxSides keeps the work for V(p) = V(q) = … = {…} in step with its length.
const maxSides = 64

func (r *setsReader) equateSet(sides []applied, set value) error {
	for _, a := range sides {
		var err error
		switch {
		case len(a.arguments) != 1 || len(sides) > maxSides && len(set.members) > maxSides:
			err = errorAt(set.line, "give each side of this equation a statement of its own")
		case a.part == relationPart:
			err = r.addEdges(a.arguments[0], set)
		default:
			err = r.addEntry(a.arguments[0], set, false)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *setsReader) equateTruth(sides []applied) error {
	if !isTruthValue(r.peek(0)) {
		return r.expected("1 or 0")
	}
	truth := r.take()
	denied := among(truth.text, falseWords)
	for _, a := range sides {
		switch {
		case len(a.arguments) != 2:
			return errorAt(truth.line, "give each side of this equation a statement of its own")
		case a.part == valuationPart:
			r.entries = append(r.entries, entry{key: a.arguments[0], values: a.arguments[1:], denied: denied})
		case denied:
			r.mentioned = append(r.mentioned, a.arguments...)
			r.nonEdges = append(r.nonEdges, [2]name(a.arguments))
		default:
			r.edges = append(r.edges, [2]name(a.arguments))
		}
	}
	return nil
}

// infix reads "u R v", "u → v", "u, v ⊩ p", "(u, v) ∈ R", "v ∈ V(p)", or ⟨W, R, V⟩ alone.
func (r *setsReader) infix() error {
	start := r.at
	subjects := value{name: r.peek(0).name, kind: setValue}
	for more := true; more; {
		subject, err := r.value(0)
		if err != nil {
			return err
		}
		if subject.kind == tupleValue && r.isStructure(subject) {
			return r.structure(subject)
		}
		subjects.members = append(subjects.members, subject)
		more = r.peek(0).is(",") && !isSeparator(r.peek(1)) && r.skip(",")
	}
	switch operator := r.peek(0); {
	case operator.is("⊩"), operator.is("⊮"):
		return r.forcing(subjects)
	case operator.is("∈"), operator.is("∉"):
		return r.membership(subjects)
	case r.isEdgeSign(operator) && len(subjects.members) == 1 && subjects.members[0].kind == nameValue:
		return r.chain(subjects.members[0].name)
	case len(subjects.members) == 1 && subjects.members[0].kind == setValue && isSeparator(operator):
		return r.addPart(relationPart, subjects.members[0])
	case subjects.members[0].isPair() && isSeparator(operator):
		return r.addPart(relationPart, subjects)
	default:
		r.at = start
		return r.expected("a statement such as W = {u, v}, R = {(u, v)}, V(p) = {v} or v ⊩ p")
	}
}

func (r *setsReader) isStructure(tuple value) bool {
	if len(tuple.members) < 2 {
		return false
	}
	first := tuple.members[0]
	return first.kind == setValue || r.partOf(first.text) == worldsPart && r.partOf(tuple.members[1].text) == relationPart
}

func (r *setsReader) isEdgeSign(t token) bool {
	return t.is("→") || t.isName && r.partOf(t.text) == relationPart
}

// chain reads "R v R w" or "→ v, w".
func (r *setsReader) chain(source name) error {
	for r.isEdgeSign(r.peek(0)) && !r.peek(1).is("=") && !r.peek(1).is("(") {
		if sign := r.take(); sign.isName {
			if err := r.claimPart(relationPart, sign.name, false); err != nil {
				return err
			}
		}
		targets, err := r.value(0)
		if err != nil {
			return err
		}
		if err := r.addEdges(source, targets); err != nil {
			return err
		}
		if targets.kind != nameValue {
			return nil
		}
		if r.listGoesOn() {
			r.moreTargets(source)
			return nil
		}
		source = targets.name
	}
	return nil
}

func (r *setsReader) moreTargets(source name) {
	for r.listGoesOn() && r.peek(1).isName {
		r.take()
		r.edges = append(r.edges, [2]name{source, r.take().name})
	}
}

// listGoesOn reports whether a comma or "and" is followed by one more name, and not by a statement.
func (r *setsReader) listGoesOn() bool {
	joiner, item, after := r.peek(0), r.peek(1), r.peek(2)
	joins := joiner.is(",") || joiner.isName && joiner.text == "and"
	endsItem := isSeparator(after) || after.isName && after.text == "and"
	isOther := strings.Contains(item.text, "R") || isModelName(item.text) || among(item.text, emptyWords)
	return joins && (item.is("¬") || item.isName && endsItem && !isOther)
}

// forcing reads "⊩ p, ¬q".
func (r *setsReader) forcing(subjects value) error {
	if first := subjects.members[0]; first.isPair() && isModelName(first.members[0].text) { // (M, w) ⊩ p
		subjects.members[0] = first.members[1]
	}
	worlds, err := subjects.names()
	if err != nil {
		return err
	}
	denied := r.take().is("⊮")
	literals := value{kind: setValue}
	for {
		if next := r.peek(0); !next.isName && !next.is("¬") && !next.is("{") && !next.is("∅") {
			return r.expected("an atom, as forcing of other formulas follows from the model")
		}
		literal, err := r.value(0)
		if err != nil {
			return err
		}
		if literal.kind == setValue {
			literals.members = append(literals.members, literal.members...)
		} else {
			literals.members = append(literals.members, literal)
		}
		if !r.listGoesOn() || r.listed[plainSubscript(r.peek(1).text)] {
			break
		}
		r.take()
	}
	names, err := literals.names()
	r.facts = append(r.facts, fact{worlds: worlds, literals: names, denied: denied})
	return err
}

// membership reads "∈ W", "∈ R", "∈ R(w)" or "∈ V(p)".
func (r *setsReader) membership(subjects value) error {
	denied := r.take().is("∉")
	if r.peek(1).is("(") {
		a, err := r.applied()
		switch {
		case err != nil:
			return err
		case a.part == valuationPart && len(a.arguments) == 1:
			return r.addEntry(a.arguments[0], subjects, denied)
		case denied:
			return errorAt(subjects.line, "list the pairs that are in the relation, and no others")
		default:
			return r.equateSet([]applied{a}, subjects)
		}
	}
	p := r.partOf(r.peek(0).text)
	if p == noPart || denied {
		return r.expected("∈ W, ∈ R or ∈ V(p)")
	}
	if err := r.claimPart(p, r.take().name, false); err != nil {
		return err
	}
	if p == worldsPart {
		names, err := subjects.names()
		r.mentioned = append(r.mentioned, names...)
		return err
	}
	return r.addPart(p, subjects)
}
