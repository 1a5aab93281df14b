package pasted

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/loeb-logic/loeb/internal/logicname"
)

// This file reads a link to Wolfgang Schwarz's Tree Proof Generator, such as
//
//	https://www.umsu.de/trees/#~8p,q|=~9p||reflexivity|transitivity
//
// After the # comes the question, with ~ and a digit for each symbol, and then the frame conditions.

const (
	treesAddress = "umsu.de/"
	treesSymbols = " ∧∨¬↔→∀∃□◇" // by digit
	// treesAxioms has the axioms of each frame condition.
	treesAxioms = "seriality=D reflexivity=T symmetry=B transitivity=4 euclidity=5 universality=T5"
)

func (t Text) treesLink() Text {
	if strings.HasPrefix(t.Body, "<http") && strings.HasSuffix(t.Body, ">") {
		t = t.slice(1, len(t.Body)-1)
	}
	address, _, found := strings.Cut(t.Body, "#")
	isLink := strings.Contains(address, treesAddress) && !strings.ContainsFunc(address, isBlank)
	switch {
	case isLink && !found:
		return t.refuse(len(t.Body), "the link holds no formula", "copy it after pressing Run, when it has a # in it")
	case isLink, isTreesQuestion(t.Body) && address == "":
		t = t.slice(len(address)+1, len(t.Body))
	case isTreesQuestion(t.Body):
		t.Notes = append(slices.Clip(t.Notes), "what follows || is read as the Tree Proof Generator's frame conditions, "+
			"not as a disjunct; leave it out and choose the logic, or put spaces round ||")
	default:
		return t
	}
	t = t.rewrite(func(at int) (int, string) { return percentEscape(t.Body[at:]) })
	question, conditions, _ := strings.Cut(t.Body, "||")
	t = t.frameConditions(conditions, len(t.Body)-len(conditions))
	t = t.slice(0, len(question))
	t = t.rewrite(func(at int) (int, string) { return treesSymbol(question, at) })
	if conditions == "" && !strings.ContainsAny(t.Body, "□◇") {
		t.Logic = "" // with no box, the modal logics all agree
	}
	return t
}

// isTreesQuestion reports whether a text ends as such a link does, in || and frame conditions.
func isTreesQuestion(text string) bool {
	const longestConditions = 100
	ending := text[max(0, len(text)-longestConditions):]
	_, conditions, found := strings.Cut(strings.TrimRight(ending, "'\"`. \n"), "||")
	if !found {
		return false
	}
	for condition := range strings.SplitSeq(conditions, "|") {
		if _, known := lookUp(treesAxioms, condition); !known {
			return false
		}
	}
	return true
}

func percentEscape(text string) (length int, with string) {
	if text[0] == '+' {
		return 1, " "
	}
	if text[0] != '%' || len(text) < 3 {
		return 0, ""
	}
	code, err := strconv.ParseUint(text[1:3], 16, 8)
	if err != nil {
		return 0, ""
	}
	return 3, string([]byte{byte(code)})
}

// treesSymbol decodes a symbol. It also quotes the letters that are atoms there but not here.
func treesSymbol(text string, at int) (length int, with string) {
	rest := text[at:]
	if len(rest) > 1 && rest[0] == '~' && '0' <= rest[1] && rest[1] <= '9' {
		return 2, string([]rune(treesSymbols)[rest[1]-'0'])
	}
	if strings.HasPrefix(rest, "|=") {
		return 2, "∴" // which, unlike a turnstile, never follows a logic's name
	}
	name := leading(rest, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
	if name == "T" || name == "F" {
		return 1, fmt.Sprintf("Atom %q", name)
	}
	return len(name), name
}

// frameConditions sets the logic from the conditions that start at an offset.
func (t Text) frameConditions(conditions string, at int) Text {
	t.LogicAt = t.Origin(at)
	axioms := ""
	for condition := range strings.SplitSeq(conditions, "|") {
		axiom, known := lookUp(treesAxioms, condition)
		if !known && condition != "" {
			return t.refuse(at, fmt.Sprintf("the link's frame condition %.40q is not known", condition), "")
		}
		if !strings.Contains(axioms, axiom) {
			axioms += axiom
		}
		at += len(condition + "|")
	}
	t.Logic = logicname.OfAxioms(axioms)
	return t
}
