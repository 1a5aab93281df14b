package provability

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/loeb-logic/loeb/formula"
)

// Agents are programs for the prisoner's dilemma that decide by what PA proves of their opponent
// (Barasz and others, Robust Cooperation in the Prisoner's Dilemma, 2014). They never change.
type Agents struct {
	list    []agent
	numbers map[string]int
}

type agent struct {
	name       string
	line       int
	text       string // of the definition, at its own lines and columns
	cooperates *formula.Formula
	// asksAbout has, for each atom them(X), the number of X. That of them(me) is the agent's own.
	asksAbout map[string]int
	uses      []int // the other agents among those, in the order of the text
}

// ParseAgents reads lines such as "Prudent = []them(me) & [1]~them(Mean)", each of which says when
// an agent cooperates. [formula.Parser] describes the right side, which may go on over more lines. A #
// starts a comment. note, if it is set, is told of each thing that has another reading too.
func ParseAgents(text string, note func(string)) (*Agents, error) {
	a := &Agents{numbers: map[string]int{}}
	if err := a.cut(text); err != nil {
		return nil, err
	}
	for i := range a.list {
		if err := a.define(i, note); err != nil {
			return nil, err
		}
	}
	_, cycle := dependenciesFirst(len(a.list), func(i int) []int { return a.list[i].uses })
	if cycle != nil {
		names := mapped(append(cycle, cycle[0]), func(i int) string { return a.list[i].name })
		path := strings.Join(names, " -> ")
		return nil, a.list[cycle[0]].errorf("is defined through itself, by %s; an agent speaks of itself as them(me)", path)
	}
	return a, nil
}

// Names lists the agents, in the order of the text.
func (a *Agents) Names() []string { return mapped(a.list, func(one agent) string { return one.name }) }

func (one agent) errorf(format string, arguments ...any) error {
	return fmt.Errorf("line %d: %s %w", one.line, one.name, fmt.Errorf(format, arguments...))
}

// cut finds the name and the text of each agent.
func (a *Agents) cut(text string) error {
	const maxAgents = 1000
	head := regexp.MustCompile(`^([\s\p{Z}]*(\pL[\pL\pM\pN_'-]*)[\s\p{Z}]*(?::=|≔|=))($|[^>])`)
	loneEquals := regexp.MustCompile(`(^|[^<=])=($|[^=>])`)
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text), "\n")
	var texts []*strings.Builder
	for i, line := range lines {
		line, _, _ = strings.Cut(line, "#")
		match := head.FindStringSubmatch(line)
		switch {
		case match != nil && len(a.list) == maxAgents:
			return fmt.Errorf("line %d: there are more than %d agents", i+1, maxAgents)
		case match != nil:
			if err := a.add(agent{name: match[2], line: i + 1}); err != nil {
				return err
			}
			texts = append(texts, &strings.Builder{})
			indent := strings.Repeat(" ", utf8.RuneCountInString(match[1]))
			texts[len(texts)-1].WriteString(strings.Repeat("\n", i) + indent + line[len(match[1]):])
		case texts != nil && !loneEquals.MatchString(line):
			texts[len(texts)-1].WriteString("\n" + line)
		case strings.TrimSpace(line) != "":
			return fmt.Errorf("line %d: expected a name and =, as in Fair = []them(me), found %.40q", i+1, strings.TrimSpace(line))
		}
	}
	if texts == nil {
		return errors.New("there is no agent; a line such as Fair = []them(me) defines one")
	}
	for i := range a.list {
		a.list[i].text = strings.TrimRight(texts[i].String(), " \t\n")
	}
	return nil
}

func (a *Agents) add(one agent) error {
	if one.name == "me" || one.name == "them" {
		return one.errorf("cannot be the name of an agent, as them(me) has a meaning already")
	}
	if earlier, twice := a.numbers[one.name]; twice {
		return one.errorf("is defined at line %d already", a.list[earlier].line)
	}
	a.numbers[one.name] = len(a.list)
	a.list = append(a.list, one)
	return nil
}

// define reads the formula of an agent, once all have their names.
func (a *Agents) define(number int, note func(string)) (err error) {
	one := &a.list[number]
	if strings.TrimSpace(one.text) == "" {
		return one.errorf("has nothing after its =; write when it cooperates, as in []them(me)")
	}
	parser := formula.Parser{Agent: true}
	if note != nil {
		parser.Note = func(text string) { note(fmt.Sprintf("in %s: %s", one.name, text)) }
	}
	one.cooperates, err = parser.Parse(one.text)
	if err != nil {
		return fmt.Errorf("in %s, %w", one.name, err)
	}
	one.asksAbout = map[string]int{}
	table := formula.Subformulas(one.cooperates)
	for _, id := range table.WithOp(formula.OpAtom) {
		if err := a.resolve(number, table.Formula(id)); err != nil {
			return err
		}
	}
	return nil
}

// resolve records of which agent an atom them(X) speaks.
func (a *Agents) resolve(number int, atom *formula.Formula) error {
	one := &a.list[number]
	argument, isOpened := strings.CutPrefix(atom.Name(), "them(")
	name, isClosed := strings.CutSuffix(argument, ")")
	other, isKnown := a.numbers[name]
	switch {
	case !isOpened || !isClosed:
		return one.errorf("has the atom %.40s, but can speak only of them(me) and them(NAME)", atom)
	case name == "me":
		other = number
	case name == "them":
		return one.errorf("asks about them(them), but can ask only how its opponent treats itself, them(me), or a named agent")
	case !isKnown:
		return one.errorf("asks about them(%.40s), but %w", name, a.unknown(name))
	default:
		one.uses = append(one.uses, other)
	}
	if markUnguarded(one.cooperates, atom, map[*formula.Formula]bool{}) != nil {
		return one.errorf("is not modalised: %[1]s stands outside every box; an agent can use only what is provable, as in []%[1]s", atom.Name())
	}
	one.asksAbout[atom.Name()] = other
	return nil
}

// unknown is the error for a name that no agent has.
func (a *Agents) unknown(name string) error {
	names := append(a.Names(), "me")
	alike := slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) && other != name })
	if alike >= 0 {
		return fmt.Errorf("there is no agent %.40q; did you mean %s?", name, names[alike])
	}
	return fmt.Errorf("there is no agent %.40q", name)
}
