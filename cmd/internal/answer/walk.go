package answer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/canonical"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

// This file starts the guided walk: the proof of completeness, in seven steps, on one
// formula. A lesson is worked out afresh from what the student has done, and each move
// that it offers says what that becomes. The walk asks the prover, so it needs no whole model.

// Past these a formula is too long to learn from.
const (
	maxWalkSubformulas = 40
	maxWalkSymbols     = 160
)

// A walk is what the steps share.
type walk struct {
	question Question
	progress Progress
	style    Style

	logic semantics.Logic // that of the proof: GL for Grz and IPC
	table *formula.Table
	boxes []formula.ID
	name  string // of the whole formula

	oracle  *lemma.Oracle
	theorem bool
	start   formula.Literal // ¬A, or A if that is inconsistent

	whole *canonical.Model // nil until it is asked for, and if it is too large

	// cluster is a list of the cluster that the first world sees into, in K5 and KD5.
	cluster maximal
}

type walkStep struct {
	title string
	teach func(*walk, context.Context, *Lesson) error
}

func walkSteps() []walkStep {
	return []walkStep{
		{title: "Subsentences", teach: (*walk).teachSubsentences},
		{title: "Consistency", teach: (*walk).teachConsistency},
		{title: "Lindenbaum", teach: (*walk).teachLindenbaum},
		{title: "The relation", teach: (*walk).teachRelation},
		{title: "Witnesses", teach: (*walk).teachWitnesses},
		{title: "The truth lemma", teach: (*walk).teachTruth},
		{title: "The bound", teach: (*walk).teachBound},
	}
}

// Walk gives the lesson that a student has come to. Progress that makes no sense is passed over.
func Walk(ctx context.Context, q Question, s Style, progress Progress) (*Lesson, error) {
	if q.Global != nil {
		return nil, errors.New("the walk proves completeness with no premises; take them out, or see the Canonical model tab")
	}
	steps := walkSteps()
	lesson := &Lesson{Step: min(max(progress.Step, 1), len(steps))}
	for _, step := range steps {
		lesson.Titles = append(lesson.Titles, step.title)
	}
	translation, logic := q.Logic.Translate(q.Formula)
	table := formula.Subformulas(translation)
	spelt := translation.Brief(s.Notation(), 2*maxWalkSymbols)
	if table.Len() > maxWalkSubformulas || utf8.RuneCountInString(spelt) > maxWalkSymbols {
		lesson.TooLong = fmt.Sprintf("This formula is too long to learn from: the walk takes up to %d subformulas and %d characters. "+
			"The proof is the same for every formula, so a short one shows all of it.", maxWalkSubformulas, maxWalkSymbols)
		return lesson, nil
	}
	k := &walk{
		question: q,
		progress: progress,
		style:    s,
		logic:    logic,
		table:    table,
		boxes:    table.WithOp(formula.OpBox),
		name:     unusedName(table, "A"),
		oracle:   lemma.NewOracle(ctx, table, lemma.Options{Logic: logic, MaxSteps: q.MaxSteps}),
	}
	lesson.Formula = k.name + " = " + spelt
	if logic != q.Logic {
		lesson.Translation = k.aboutTranslation()
	}
	if err := k.decide(ctx); err != nil {
		return nil, err
	}
	if err := steps[lesson.Step-1].teach(k, ctx, lesson); err != nil {
		return nil, err
	}
	return lesson, nil
}

func (k *walk) aboutTranslation() string {
	start := "Grz proves your formula"
	if q := k.question; q.Logic == semantics.IPC {
		start = k.say("IPC proves your formula exactly if Grz proves Gödel's translation, %s. Grz proves that",
			k.style.Formula(q.Logic.Modal(q.Formula)))
	}
	return start + k.say(" exactly if GL proves it with each □B read as ⊡B, that is □B ∧ B. "+
		"So the walk goes through that translation, {A}, in GL.")
}

// decide finds whether the formula is a theorem, on checked evidence, and so where the first list starts.
func (k *walk) decide(ctx context.Context) error {
	options := loeb.ProveOptions{Logic: k.question.Logic, MaxSteps: k.question.MaxSteps}
	proved, err := EnginesOf(ctx).Prove(ctx, k.question.Formula, options)
	if err != nil {
		return err
	}
	if proved.Verdict == semantics.Unknown {
		return proved.Stopped
	}
	k.theorem = proved.Verdict == semantics.Valid
	k.start = k.table.Last().Is(k.theorem)
	deniable, err := k.consistent(k.table.Last().Is(false))
	if err == nil && deniable == k.theorem {
		return fault("the test of consistency disagrees with the prover's checked answer")
	}
	return err
}

func (k *walk) consistent(list ...formula.Literal) (bool, error) { return k.oracle.Consistent(list) }

// say formats a sentence, in which {A} is the name of the formula and {L} that of the logic.
func (k *walk) say(format string, arguments ...any) string {
	return fmt.Sprintf(strings.NewReplacer("{A}", k.name, "{L}", k.logic.String()).Replace(format), arguments...)
}

// spell writes a subsentence. The whole formula goes by its name, unless it has to be seen to be an atom or a box.
func (k *walk) spell(l formula.Literal) string {
	op := k.table.Node(l.ID()).Op
	switch {
	case l.ID() != k.table.Last() || op == formula.OpBox || op.Arity() == 0:
		return k.inFull(l)
	case l.Positive():
		return k.name
	default:
		return "¬" + k.name
	}
}

func (k *walk) inFull(l formula.Literal) string { return k.style.Formula(k.table.Sentence(l)) }

// spellEach writes each sentence once: ¬B may be both a subformula and the negation of one.
func (k *walk) spellEach(list []formula.Literal) (texts []string) {
	for _, member := range list {
		text := k.spell(member)
		if !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

func (k *walk) spellList(list []formula.Literal) string {
	return "[" + strings.Join(k.spellEach(list), "; ") + "]"
}

func (k *walk) spellAll(list []formula.Literal) string { return inWords(k.spellEach(list)) }

// inWords joins some things as a sentence does.
func inWords(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// body is B, for the box □B.
func (k *walk) body(box formula.ID) formula.ID { return k.table.Node(box).Left }
