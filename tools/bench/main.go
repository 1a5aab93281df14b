// Command bench measures loeb, alone and beside its peers, and checks every verdict.
//
//	go build -o bin/ ./cmd/... && go run ./tools/bench [flags] [PART...]
//
// With no part it runs each one whose inputs are given. Times drift, so compare
// only the figures of one run.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"text/tabwriter"
	"time"
)

type bench struct {
	// The programs to run.
	loeb, cegarbox, ksp, nauty, hol string
	peers                           []string
	// The inputs.
	lwb, hard, theoremTable, formulaTable string
	// The options of the hard sets.
	only, plot string
	each       bool

	limit   time.Duration // for one formula
	scratch string        // a folder that is removed at the end
	out     *tabwriter.Writer
}

// A part is one section of the report.
type part struct {
	name  string
	needs string // the value of the flag without which it cannot run
	run   func(context.Context) error
}

func (b *bench) parts() []part {
	return []part{
		{name: "lwb", needs: b.lwb, run: b.lwbSets},
		{name: "hard", needs: b.hard, run: b.hardSets},
		{name: "families", needs: b.loeb, run: b.families},
		{name: "hol", needs: b.hol, run: b.holLight},
		{name: "frames", needs: b.loeb, run: b.frames},
		{name: "kernel", needs: b.loeb, run: b.kernel},
		{name: "check", needs: b.loeb, run: b.check},
		{name: "canonical", needs: b.loeb, run: b.canonical},
		{name: "symbolic", needs: b.loeb, run: b.symbolic},
		{name: "engines", needs: b.lwb, run: b.engines},
		{name: "models", needs: b.loeb, run: b.models},
		{name: "sweep", needs: b.loeb, run: b.sweep},
	}
}

func main() {
	b := &bench{out: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)}
	flag.StringVar(&b.loeb, "loeb", "bin/loeb", "the `program` to measure")
	flag.StringVar(&b.lwb, "lwb", "", "the `folder` of the LWB benchmark's k_*.txt, kt_*.txt and s4_*.txt")
	flag.StringVar(&b.hard, "hard", "", "the `folder` that holds the sets mqbf, 3cnf, qs5, cube and iltp, or some of them")
	flag.StringVar(&b.only, "only", "", "of those sets, only the files whose SET/NAME this `pattern` matches, as in 'mqbf as GL/.*Ladn'")
	flag.StringVar(&b.plot, "plot", "", "an SVG `file` for the cactus plot of those sets")
	flag.BoolVar(&b.each, "each", false, "print the times on each of their problems")
	flag.StringVar(&b.theoremTable, "theorems", "", "a `table` of formulas, whose valid GL rows are proved beside HOL Light")
	flag.StringVar(&b.formulaTable, "check", "", "a `table` with formulas in its last column, to time check on each")
	flag.StringVar(&b.cegarbox, "cegarbox", "", "CEGARBoxCPP's kaleidoscope `program`, as a peer in the modal cube")
	flag.StringVar(&b.ksp, "ksp", "", "KSP's `command`, with its -c and no -i, as a peer in K")
	flag.Func("peer", "any other peer's `command`, as for loeb crosscheck --against; may be repeated", func(command string) error {
		b.peers = append(b.peers, command)
		return nil
	})
	flag.StringVar(&b.nauty, "nauty", "", "nauty's genposetg `program`")
	flag.StringVar(&b.hol, "hol", "", "the hol-light `program`")
	flag.DurationVar(&b.limit, "limit", 2*time.Second, "the time for one formula")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(names []string) error {
	parts, err := b.choose(names)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	b.scratch, err = os.MkdirTemp("", "loeb-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	for _, p := range parts {
		b.row("\n## %s", p.name)
		running := p.run(ctx)
		flushing := b.out.Flush() // the rows before a failure are shown too
		if err := errors.Join(running, flushing); err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
	}
	return nil
}

// choose returns the named parts or, with no name, all that can run.
func (b *bench) choose(names []string) ([]part, error) {
	runnable := slices.DeleteFunc(b.parts(), func(p part) bool { return p.needs == "" })
	if len(names) == 0 {
		return runnable, nil
	}
	for _, name := range names {
		if !slices.ContainsFunc(runnable, func(p part) bool { return p.name == name }) {
			return nil, fmt.Errorf("there is no part %q, or its flag is not given; see -help", name)
		}
	}
	return slices.DeleteFunc(runnable, func(p part) bool { return !slices.Contains(names, p.name) }), nil
}

func (b *bench) row(format string, arguments ...any) { fmt.Fprintf(b.out, format+"\n", arguments...) }
