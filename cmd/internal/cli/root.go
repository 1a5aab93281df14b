package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

const start = `loeb decides formulas of provability logic (GL), checks each answer, and draws it.

  loeb '[]([]p -> p) -> []p'                  is it a theorem?
  loeb check '[]p -> p' -o countermodel.svg   draw why not
  loeb canonical '[]p -> p'                   its canonical model
  loeb serve                                  explore in a browser

Write ~ & | -> <-> [] <> true false, or paste Unicode or LaTeX.
loeb --help lists the commands.
`

// A commandGroup is one heading of the help.
type commandGroup struct {
	title    string
	commands builders
}

type builders map[string]func() *cobra.Command

func (a *app) commandGroups() []commandGroup {
	return []commandGroup{
		{title: "Formulas:", commands: builders{
			"check": a.checkCommand, "prove": a.proveCommand, "verify": a.verifyCommand,
			"canonical": a.canonicalCommand, "enumerate": a.enumerateCommand, "fmt": a.formatCommand,
		}},
		{title: "Models and frames:", commands: builders{
			"eval": a.evalCommand, "draw": a.drawCommand, "bisim": a.bisimCommand,
			"quotient": a.quotientCommand, "unravel": a.unravelCommand, "frames": a.framesCommand,
		}},
		{title: "Provability:", commands: builders{
			"explain": a.explainCommand, "fixpoint": a.fixpointCommand, "interpolate": a.interpolateCommand, "agents": a.agentsCommand,
		}},
		{title: "Teaching:", commands: builders{"exercises": a.exercisesCommand, "grade": a.gradeCommand}},
		{title: "Many formulas, and the browser:", commands: builders{"crosscheck": a.crosscheckCommand, "serve": a.serveCommand}},
	}
}

// rootCommand has every command, unless the first argument names one. Building
// the others would take a tenth of a short run.
func (a *app) rootCommand(first string) *cobra.Command {
	root := &cobra.Command{
		Use:   "loeb",
		Short: "A model checker and completeness explorer for provability logic",
		Long: "loeb decides formulas of provability logic (GL), Grz, the modal cube and IPC,\n" +
			"checks each answer, and draws it.\n\n" + exitStatuses,
		Example: "  loeb '[]([]p -> p) -> []p'\n  loeb check '[]p -> p' -o countermodel.svg",
		// No template is set: one would link in every method of every type, and slow the start.
		Version:       version(),
		SilenceUsage:  true,
		SilenceErrors: true,
		Run:           func(*cobra.Command, []string) { fmt.Fprint(a.out, start) },
	}
	root.SetOut(a.out)
	root.SetErr(a.err)
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error { return fmt.Errorf("%w; see %s --help", err, c.CommandPath()) })
	standardHelp := root.HelpFunc()
	root.SetHelpFunc(func(c *cobra.Command, arguments []string) {
		const noise = "[=true|false]" // which pflag writes after each switch
		var text strings.Builder
		c.SetOut(&text)
		standardHelp(c, arguments)
		fmt.Fprint(a.out, strings.ReplaceAll(text.String(), noise, strings.Repeat(" ", len(noise))))
	})
	root.PersistentFlags().AddFlagSet(a.commonFlags())
	completeWords(root, root.PersistentFlags())
	groups := a.commandGroups()
	for _, group := range groups {
		if build, ok := group.commands[first]; ok {
			root.AddCommand(build())
			return root
		}
	}
	for _, group := range groups {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, build := range group.commands { // cobra sorts them
			c := build()
			c.GroupID = group.title
			root.AddCommand(c)
		}
	}
	root.AddCommand(a.versionCommand())
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, c := range root.Commands() {
		switch c.Name() {
		case "help":
			c.Example = "  loeb help check"
		case "completion":
			c.Example = "  source <(loeb completion bash)" // the help of each shell says how to load its script
		}
	}
	return root
}

const exitStatuses = `Exit status: 0 answered, either way; 1 a check failed; 2 bad input; 3 no answer
within the limits; 130 interrupted.`

// An action does the work of a command.
type action func(ctx context.Context, arguments []string) (*result, error)

// define completes a command. endings lists the files that it can write.
func (a *app) define(c *cobra.Command, endings string, run action) *cobra.Command {
	if c.Long == "" {
		c.Long = c.Short + "."
	}
	if endings != "" {
		usage := "write `FILE`, in the format of its ending: " + endings + "; may be repeated"
		c.Flags().StringArrayVarP(&a.outputs, "output", "o", nil, usage)
	}
	completeWords(c, c.Flags())
	c.Args = cobra.ArbitraryArgs
	c.RunE = func(c *cobra.Command, arguments []string) error {
		a.command = c.Name()
		a.notes.Strict = a.strict
		if a.logic.all && a.command != "check" {
			return fmt.Errorf("--logic all is for loeb check; %s takes one logic", a.command)
		}
		if err := a.checkOutputs(endings); err != nil {
			return err
		}
		for i, argument := range arguments {
			arguments[i] = strings.TrimPrefix(argument, shield)
		}
		return a.withinLimits(c.Context(), func(ctx context.Context) error {
			r, err := run(ctx, arguments)
			if err != nil {
				return err
			}
			return a.emit(ctx, r)
		})
	}
	return c
}
