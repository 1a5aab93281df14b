// Command mutate shows that the tests guard the trusted code. It makes one small
// change at a time, such as dropping a side condition, and reports each changed
// program, or mutant, that still passes. Run it at the project's root:
//
//	go run ./tools/mutate [FILE...]
//
// It exits 1 if a mutant survives that excuses.txt does not account for, or if
// an excuse fits no survivor. The work tree is never altered.
//
// The stock mutation testers do not fit. Gremlins exchanges one operator for
// another, so it does not drop a single conjunct. go-mutesting does, but it
// builds the package afresh for each mutant. Here every mutant is compiled into
// one test binary, and an environment variable turns one on, so that a mutant
// costs milliseconds.
package main

import (
	"context"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"time"
)

//go:embed excuses.txt
var excusesText string

// A target is some files of one package, with the quick tests that guard them.
type target struct {
	files []string
	tests []string // patterns for test files, all in one folder
}

func trustedCode() []target {
	// The forgeries of premises are of all three kinds of proof, and so need the tests of each.
	ofProofs := []string{
		"proof/certificate_check_test.go", "proof/derivation_test.go", "proof/derivation_rules_test.go",
		"proof/calculus_test.go", "proof/hilbert_test.go", "proof/checkers_test.go", "proof/global_test.go",
		"proof/certificate_count_test.go",
	}
	ofSemantics := []string{
		"semantics/conditions_test.go", "semantics/logic_test.go", "semantics/refutes_test.go", "semantics/intuitionistic_test.go",
	}
	return []target{
		{
			files: []string{
				"proof/certificate_check.go", "proof/derivation_check.go", "proof/derivation_rules.go", "proof/calculus.go", "proof/hilbert.go",
				"proof/certificate_count.go",
			},
			tests: ofProofs,
		},
		{files: []string{"internal/posed/posed.go"}, tests: ofProofs},
		{
			files: []string{
				"semantics/forcing.go", "semantics/boxes.go", "semantics/conditions.go", "semantics/euclidean.go", "semantics/components.go",
				"semantics/frame.go", "semantics/logic.go", "semantics/translate.go", "semantics/intuitionistic.go",
			},
			tests: ofSemantics,
		},
		{
			files: []string{"internal/layered/check.go", "internal/layered/demands.go", "internal/layered/clauses.go"},
			tests: []string{"internal/layered/check_test.go"},
		},
		{files: []string{"internal/logics/logics.go"}, tests: ofSemantics},
		{files: []string{"formula/table.go", "formula/spine.go"}, tests: []string{"subformulas_test.go"}},
	}
}

func main() {
	flag.Usage = func() { fmt.Fprintln(os.Stderr, "usage: go run ./tools/mutate [FILE...]") }
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	targets, err := choose(trustedCode(), flag.Args())
	if err == nil {
		err = run(ctx, os.Stdout, targets, excusesText)
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "mutate:", err)
		os.Exit(1)
	}
}

// choose keeps the files that are named, or all if none is.
func choose(targets []target, names []string) ([]target, error) {
	if len(names) == 0 {
		return targets, nil
	}
	var chosen []target
	for _, name := range names {
		i := slices.IndexFunc(targets, func(t target) bool { return slices.Contains(t.files, name) })
		if i < 0 {
			return nil, fmt.Errorf("%s is not among the files in tools/mutate/main.go", name)
		}
		chosen = append(chosen, target{files: []string{name}, tests: targets[i].tests})
	}
	return chosen, nil
}

var errUnguarded = errors.New("add a test for each survivor, or correct tools/mutate/excuses.txt")

// run tries every mutant of the targets, and writes a report.
func run(ctx context.Context, out io.Writer, targets []target, excusesText string) error {
	start := time.Now()
	excuses, err := parseExcuses(excusesText)
	if err != nil {
		return err
	}
	var killed, excused, survived, stale int
	for _, t := range targets {
		mutants, err := try(ctx, t)
		if err != nil {
			return err
		}
		for _, m := range mutants {
			switch {
			case m.fate == failed:
				killed++
			case excuses.use(m): // one that is only slower may time out, or not, by the machine
				excused++
			case m.fate == timedOut:
				killed++
			default:
				survived++
				fmt.Fprintf(out, "%s:%d: survives: %s\n", m.file, m.line, m.name)
			}
		}
		for _, e := range excuses.unused(t.files) {
			stale++
			fmt.Fprintf(out, "%s: needs no excuse: %s\n", e.file, e.name)
		}
	}
	fmt.Fprintf(out, "%d mutants: %d killed, %d excused, %d survive (%s)\n",
		killed+excused+survived, killed, excused, survived, time.Since(start).Round(time.Second))
	if survived > 0 || stale > 0 {
		return errUnguarded
	}
	return nil
}
