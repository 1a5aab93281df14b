package cli

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

// modelText reads a model file, or takes a Playground link in its place.
func (a *app) modelText(argument string) (text, name string, err error) {
	if strings.Contains(argument, "model=") && !exists(argument) {
		return argument, "the link", nil
	}
	text, err = a.readFile(argument, semantics.MaxModelLength)
	return text, displayName(argument), err
}

// model reads a model, and warns if its frame is not one of the logic's.
func (a *app) model(argument string) (*semantics.Model, error) {
	text, name, err := a.modelText(argument)
	if err != nil {
		return nil, err
	}
	m, err := semantics.ModelParser{Logic: a.logic.Logic, Note: a.notes.DoubtsIn(name)}.Parse(text)
	if m == nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if err != nil { // a false claim: the model is still worth a look
		fmt.Fprintf(a.err, "loeb: %s: %s\n", name, printable(err.Error()))
		a.status = exitCheckFailed
	}
	if violation := answer.Misfit(m, a.logic.Logic); violation != nil {
		fmt.Fprintf(a.err, "warning: %s is not a model of %s: %s. It is used as given; %s.\n",
			name, a.logic, printable(violation.Error()), cure(violation))
	}
	return m, a.notes.Refusal()
}

func cure(v *semantics.Violation) string {
	switch v.Condition {
	case semantics.Transitive, semantics.Reflexive:
		return fmt.Sprintf(`add the edge, or "closure %s", or choose another --logic`, v.Condition)
	case 0:
		return "make the atom true at every later world, or choose another --logic"
	case semantics.Symmetric, semantics.Serial, semantics.Euclidean:
		return "add an edge, or choose another --logic"
	default:
		return "remove an edge, or choose another --logic"
	}
}

// models reads exactly so many.
func (a *app) models(arguments []string, count int) (models []*semantics.Model, err error) {
	if len(arguments) != count {
		expected, found := plural.Of(count, "model file"), plural.Of(len(arguments), "argument")
		return nil, fmt.Errorf("expected %s, found %s; see loeb %s --help", expected, found, a.command)
	}
	for _, path := range arguments {
		m, err := a.model(path)
		if err != nil {
			return nil, err
		}
		models = append(models, m)
	}
	return models, nil
}
