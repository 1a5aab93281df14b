package cli

import (
	"runtime"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

const defaultMaxMemory = 4 * gibibyte

// flags holds those that several commands share. Each group is a flag set.
type flags struct {
	logic       logicValue
	json, ascii bool
	strict      bool
	outputs     []string
	timeout     time.Duration
	maxMemory   int64
	jobs        int

	file         string
	global       []string
	expect       semantics.Verdict
	maxSteps     int64
	maxCanonical int

	picture render.Options
	tex     render.TeXOptions
}

// A wordValue is a flag's value that is one of a few words, which a shell can complete.
type wordValue interface {
	pflag.Value
	words() []string
}

// addChoice adds a flag whose usage ends with its words.
func addChoice(set *pflag.FlagSet, value wordValue, name, usage string) {
	set.Var(value, name, usage+": "+either(value.words()))
}

// completeWords lets a shell complete the flags of a set that take one of a few words.
func completeWords(c *cobra.Command, set *pflag.FlagSet) {
	set.VisitAll(func(flag *pflag.Flag) {
		if value, ok := flag.Value.(wordValue); ok {
			// It fails only for a flag that the command lacks, and completion is then all that is lost.
			_ = c.RegisterFlagCompletionFunc(flag.Name, cobra.FixedCompletions(value.words(), cobra.ShellCompDirectiveNoFileComp))
		}
	})
}

// addFlags gives a command some of the shared groups.
func addFlags(c *cobra.Command, groups ...*pflag.FlagSet) {
	for _, group := range groups {
		c.Flags().AddFlagSet(group)
	}
}

// commonFlags are those of every command.
func (f *flags) commonFlags() *pflag.FlagSet {
	f.maxMemory = defaultMaxMemory
	set := pflag.NewFlagSet("common", pflag.ContinueOnError)
	addChoice(set, &f.logic, "logic", "the `LOGIC`")
	set.BoolVar(&f.json, "json", false, "print one JSON object")
	set.BoolVar(&f.ascii, "ascii", false, "print no Unicode symbols")
	set.BoolVar(&f.strict, "strict", false, "refuse input that has two readings, in place of a note")
	set.Var((*durationValue)(&f.timeout), "timeout", "give up after this `TIME`, such as 10s")
	set.Var((*sizeValue)(&f.maxMemory), "max-memory", "give up past this `SIZE`")
	set.Var(number(&f.jobs, 1), "jobs", "use `N` threads (default: one to a core)")
	return set
}

func (f *flags) threads() int {
	if f.jobs == 0 {
		return runtime.GOMAXPROCS(0)
	}
	return f.jobs
}

// formulaFlags are for the commands that read one formula.
func (f *flags) formulaFlags() *pflag.FlagSet {
	set := pflag.NewFlagSet("formula", pflag.ContinueOnError)
	set.StringVarP(&f.file, "file", "f", "", "read the formula from `FILE`")
	return set
}

// searchFlags are for the commands that search.
func (f *flags) searchFlags() *pflag.FlagSet {
	set := pflag.NewFlagSet("search", pflag.ContinueOnError)
	set.Var(number(&f.maxSteps, 1), "max-steps", "allow each search `N` steps, in place of its default budget")
	return set
}

// decisionFlags are for the commands that give a verdict on one formula.
func (f *flags) decisionFlags() *pflag.FlagSet {
	set := pflag.NewFlagSet("decision", pflag.ContinueOnError)
	set.AddFlagSet(f.formulaFlags())
	set.AddFlagSet(f.searchFlags())
	set.StringArrayVar(&f.global, "global", nil, "assume that `FORMULA` holds at every world; may be repeated")
	verdicts := choose(&f.expect).or("valid", semantics.Valid).or("invalid", semantics.Invalid)
	addChoice(set, verdicts, "expect", "exit 1 unless this is the `VERDICT`")
	return set
}

// The library's limits on canonical worlds, for the help.
const (
	canonicalLimitInCheck = "32768"
	canonicalLimitAlone   = "4194304"
)

// canonicalFlags are for the commands that make canonical worlds or classes.
func (f *flags) canonicalFlags(defaultLimit string) *pflag.FlagSet {
	set := pflag.NewFlagSet("canonical", pflag.ContinueOnError)
	set.Var(number(&f.maxCanonical, 1), "max-canonical", "allow `N` canonical worlds or classes (default "+defaultLimit+")")
	return set
}

// pictureEndings are the formats of every picture.
const pictureEndings = ".svg .dot .tex .png .pdf .json .txt"

// pictureFlags are for the commands that draw.
func (f *flags) pictureFlags() *pflag.FlagSet {
	picture := &f.picture
	labels := choose(&picture.Labels).or("explain", render.ExplainLabels).or("atoms", render.AtomLabels).or("all", render.AllLabels)
	edges := choose(&picture.AllEdges).or("reduced", false).or("all", true)
	direction := choose(&picture.Direction).or("up", render.Up).or("down", render.Down).or("right", render.Right).or("left", render.Left)

	set := pflag.NewFlagSet("picture", pflag.ContinueOnError)
	addChoice(set, labels, "labels", "`WHAT` a picture writes in each world")
	addChoice(set, edges, "edges", "`WHICH` edges a picture draws")
	addChoice(set, direction, "direction", "the `WAY` that its arrows point")
	set.BoolVar(&picture.Monochrome, "mono", false, "draw in black and white")
	set.BoolVar(&picture.NoCaption, "no-caption", false, "draw no caption")
	set.BoolVar(&f.tex.Fragment, "fragment", false, "write .tex for \\input, not as a whole document")
	set.Var(number(&picture.MaxWorlds, 1), "max-draw", "allow `N` worlds, cards or sequents in a picture (default 300)")
	return set
}

func (f *flags) pictureOptions() render.Options {
	options := f.picture
	options.Logic = f.logic.Logic
	return options
}

// notations is the value of a flag that names a notation.
func notations(into *formula.Notation) wordValue {
	return choose(into).
		or("ascii", formula.ASCII).
		or("unicode", formula.Unicode).
		or("latex", formula.LaTeX).
		or("hol", formula.HOL).
		or("lwb", formula.LWB).
		or("intohylo", formula.InToHyLo).
		or("cegarbox", formula.CEGARBox)
}
