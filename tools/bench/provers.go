package main

import (
	"context"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

// A score is how one prover did. A list of scores has loeb's first, and then the peers'.
type score struct {
	solved int
	time   time.Duration // on the problems that every prover solves
}

func (b *bench) scoreHeader(title string, contenders []contender) {
	header := "\n" + title + "\tloeb solves\ttime where all do"
	for _, c := range contenders[1:] {
		header += "\t" + c.name + "\tits time\tratio"
	}
	b.row("%s", header)
}

func (b *bench) scoreRow(name string, scores []score) {
	ours := scores[0]
	row := fmt.Sprintf("%s\t%d\t%.2f s", name, ours.solved, ours.time.Seconds())
	for _, theirs := range scores[1:] {
		row += fmt.Sprintf("\t%d\t%.2f s\t%.2f", theirs.solved, theirs.time.Seconds(), ratio(ours.time, theirs.time))
	}
	b.row("%s", row)
}

// race gives each prover the problems in order, up to the first that it does not solve.
func race(ctx context.Context, provers []contender, problems iter.Seq[corpus.Problem]) ([]score, error) {
	scores := make([]score, len(provers))
	droppedOut := make([]bool, len(provers))
	for problem := range problems {
		if problem.Err != nil {
			return nil, problem.Err
		}
		times := make([]time.Duration, len(provers))
		solvers := 0
		for i, prover := range provers {
			if droppedOut[i] {
				continue
			}
			r, err := prover.attempt(ctx, problem)
			if err != nil {
				return nil, err
			}
			if !r.isSolved() {
				droppedOut[i] = true
				continue
			}
			if problem.Stated != semantics.Unknown && r.verdict != problem.Stated {
				return nil, fmt.Errorf("%s says %s of %s", prover.name, r.verdict, problem.Name)
			}
			times[i] = r.time
			scores[i].solved++
			solvers++
		}
		if solvers == 0 {
			break
		}
		if solvers == len(provers) {
			for i := range scores {
				scores[i].time += times[i]
			}
		}
	}
	return scores, ctx.Err()
}

func (b *bench) lwbSets(ctx context.Context) error {
	sets := []struct {
		pattern string
		logic   semantics.Logic
	}{
		{pattern: "k_*", logic: semantics.K},
		{pattern: "kt_*", logic: semantics.T},
		{pattern: "s4_*", logic: semantics.S4},
		{pattern: "k_*", logic: semantics.GL},
	}
	for _, set := range sets {
		files, _ := filepath.Glob(filepath.Join(b.lwb, set.pattern)) // only a bad pattern fails
		if len(files) == 0 {
			continue
		}
		if err := b.raceFiles(ctx, files, set.logic); err != nil {
			return err
		}
	}
	return nil
}

// raceFiles prints a row for each file of problems, and one for their total.
func (b *bench) raceFiles(ctx context.Context, files []string, logic semantics.Logic) error {
	provers, err := b.contenders(logic)
	if err != nil {
		return err
	}
	totals := make([]score, len(provers))
	b.scoreHeader("in "+logic.String(), provers)
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		scores, err := race(ctx, provers, corpus.Reader{Logic: logic}.Problems(file, string(text)))
		if err != nil {
			return err
		}
		for i, s := range scores {
			totals[i].solved += s.solved
			totals[i].time += s.time
		}
		b.scoreRow(strings.TrimSuffix(filepath.Base(file), ".txt"), scores)
	}
	b.scoreRow("all", totals)
	return nil
}

// largestMember is the last n at which a family's formula is tried.
const largestMember = 4096

func (b *bench) families(ctx context.Context) error {
	provers, err := b.contenders(semantics.GL)
	if err != nil {
		return err
	}
	b.row("family\tverdict\tlargest n solved, of 1, 2, 4 ... %d\tby the first peer", largestMember)
	for _, family := range generate.Families() {
		scores, err := race(ctx, provers, doublingMembers(family))
		if err != nil {
			return err
		}
		byThePeer := "-"
		if len(scores) > 1 {
			byThePeer = fmt.Sprint(largestSolved(scores[1]))
		}
		b.row("%s\t%s\t%d\t%s", family.Name, family.Verdict, largestSolved(scores[0]), byThePeer)
	}
	return nil
}

// doublingMembers gives a family's formulas for n = 1, 2, 4 and so on.
func doublingMembers(family generate.Family) iter.Seq[corpus.Problem] {
	return func(yield func(corpus.Problem) bool) {
		for n := 1; n <= largestMember; n *= 2 {
			member := corpus.Problem{Name: fmt.Sprint(family.Name, " ", n), Formula: family.Of(n), Stated: family.Verdict}
			if !yield(member) {
				return
			}
		}
	}
}

// largestSolved is the n of the last of the doubling members that was solved, or 0.
func largestSolved(s score) int {
	if s.solved == 0 {
		return 0
	}
	return 1 << (s.solved - 1)
}
