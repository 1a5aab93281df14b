package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/loeb-logic/loeb/semantics"
)

// A run is the result of one contender.
type run struct {
	contender string
	result
}

// A heat is one problem, with the runs on it. loeb's is the first.
type heat struct {
	family, problem string
	stated          semantics.Verdict
	runs            []run
}

func (h heat) String() string {
	line := h.problem
	for _, r := range h.runs {
		line += fmt.Sprintf("\t%s: %s, %.2f s", r.contender, r.verdict, r.time.Seconds())
	}
	return line
}

// reference is the stated verdict or else the first that was given. If that is loeb's, it was checked.
func (h heat) reference() (verdict semantics.Verdict, source string) {
	if h.stated != semantics.Unknown {
		return h.stated, "the file"
	}
	for _, r := range h.runs {
		if r.isSolved() {
			return r.verdict, r.contender
		}
	}
	return semantics.Unknown, ""
}

// A tally is the heats of some problems.
type tally []heat

// contenders lists those that ran, in the order of their first runs.
func (t tally) contenders() (names []string) {
	for _, h := range t {
		for _, r := range h.runs {
			if !slices.Contains(names, r.contender) {
				names = append(names, r.contender)
			}
		}
	}
	return names
}

// times has the time of each problem that a contender solved, in rising order, and how many it tried.
func (t tally) times(contender string) (solved []time.Duration, tried int) {
	for _, h := range t {
		for _, r := range h.runs {
			if r.contender != contender {
				continue
			}
			tried++
			if r.isSolved() {
				solved = append(solved, r.time)
			}
		}
	}
	slices.Sort(solved)
	return solved, tried
}

// byFamily cuts a tally into one for each family, in the order of their names.
func (t tally) byFamily() (families []tally) {
	sorted := slices.SortedStableFunc(slices.Values(t), func(a, b heat) int { return cmp.Compare(a.family, b.family) })
	for i, h := range sorted {
		if i == 0 || h.family != sorted[i-1].family {
			families = append(families, nil)
		}
		families[len(families)-1] = append(families[len(families)-1], h)
	}
	return families
}

func (b *bench) printTally(title string, t tally) {
	if len(t) == 0 {
		return
	}
	contenders := t.contenders()
	b.row("\n%s\tproblems\t%s", title, strings.Join(contenders, "\t"))
	row := func(name string, part tally) {
		line := fmt.Sprintf("%s\t%d", name, len(part))
		for _, contender := range contenders {
			solved, tried := part.times(contender)
			switch tried {
			case 0:
				line += "\t-"
			case len(part):
				line += fmt.Sprintf("\t%d", len(solved))
			default:
				line += fmt.Sprintf("\t%d of %d", len(solved), tried)
			}
		}
		b.row("%s", line)
	}
	if families := t.byFamily(); len(families) > 1 {
		for _, family := range families {
			row(family[0].family, family)
		}
	}
	row("all", t)
}

// printErrors lists each verdict that goes against the reference. One of loeb's fails the benchmark.
func (b *bench) printErrors(t tally) (err error) {
	for _, h := range t {
		reference, source := h.reference()
		for i, r := range h.runs {
			if !r.isSolved() || r.verdict == reference {
				continue
			}
			b.row("%s: %s says %s, but %s says %s", h.problem, r.contender, r.verdict, source, reference)
			if i == 0 {
				err = errors.New("loeb goes against a stated verdict")
			}
		}
	}
	return err
}
