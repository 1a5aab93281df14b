package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// holTheorems are those of a table's rows that come from HOL Light's tests.
func (b *bench) holTheorems() (theorems []*formula.Formula, err error) {
	text, err := os.ReadFile(b.table)
	for line := range strings.Lines(string(text)) {
		if cells := strings.Split(strings.TrimSpace(line), "\t"); len(cells) == 4 && strings.Contains(cells[0], "hol-light") && cells[1] == "GL" && cells[2] == "valid" {
			f, problem := formula.Parse(cells[3])
			theorems, err = append(theorems, f), errors.Join(err, problem)
		}
	}
	if err == nil && len(theorems) == 0 {
		err = errors.New("-theorems names no table with the columns source, logic, verdict and formula, and rows from hol-light")
	}
	return theorems, err
}

// holLight times GL_RULE and loeb on the same theorems, with neither's start-up.
func (b *bench) holLight(ctx context.Context) error {
	theorems, err := b.holTheorems()
	if err != nil {
		return err
	}
	script := "loadt \"GL/make.ml\";;\nlet bench_start = Sys.time();;\n"
	for _, f := range theorems {
		script += fmt.Sprintf("let _ = GL_RULE `|-- (%s)` in print_string (\"\\nPROVED\" ^ \"-ONE\\n\");;\n", f.Text(formula.HOL))
	}
	command := exec.CommandContext(ctx, b.hol)
	command.Stdin = strings.NewReader(script + "print_string (\"\\nTOOK \" ^ string_of_float (Sys.time() -. bench_start) ^ \"\\n\");;\n")
	output, err := command.Output()
	took := regexp.MustCompile(`TOOK ([\d.]+)`).FindSubmatch(output)
	proved := strings.Count(string(output), "PROVED-ONE")
	if err != nil || took == nil || proved == 0 {
		return errors.Join(err, fmt.Errorf("HOL Light proved %d of %d theorems", proved, len(theorems)))
	}
	theirs, err := strconv.ParseFloat(string(took[1]), 64)
	if err != nil {
		return err
	}
	ours, err := proveAll(ctx, theorems...)
	b.row("%d theorems\tGL_RULE proves %d in %.0f s\tloeb proves and checks all in %.2f ms\t%.0f times faster",
		len(theorems), proved, theirs, ours.Seconds()*1e3, theirs/ours.Seconds())
	return err
}

// proveAll is the mean time to parse, prove and check the theorems, inside this process.
func proveAll(ctx context.Context, theorems ...*formula.Formula) (time.Duration, error) {
	const rounds = 50
	start := time.Now()
	for range rounds {
		for _, f := range theorems {
			if a, err := loeb.Prove(ctx, formula.MustParse(f.String()), loeb.ProveOptions{}); err != nil || a.Verdict != semantics.Valid {
				return 0, errors.Join(err, fmt.Errorf("%s is not proved", f))
			}
		}
	}
	return time.Since(start) / rounds, nil
}
