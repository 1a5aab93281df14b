package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/semantics"
)

// This file races the provers on sets with a file to each problem. loeb reads the files as they are.

// A hardSet is one folder of problems.
type hardSet struct {
	folder string
	logic  semantics.Logic // of the files that name none
	asGL   bool            // they are asked in GL instead
}

func hardSets() []hardSet {
	return []hardSet{
		{folder: "mqbf", logic: semantics.K},
		{folder: "3cnf", logic: semantics.K},
		{folder: "qs5", logic: semantics.S5},
		{folder: "cube"},
		{folder: "iltp"},
		{folder: "mqbf", logic: semantics.GL, asGL: true},
		{folder: "3cnf", logic: semantics.GL, asGL: true},
	}
}

func (s hardSet) name() string {
	if s.asGL {
		return s.folder + " as GL"
	}
	return s.folder
}

// An entry is one problem in one logic, with the row of the report that counts it.
type entry struct {
	corpus.Problem
	family string
}

// entries reads a file. One of the cube's that is satisfiable is so in all its logics, and is asked in each.
func (s hardSet) entries(file string) ([]entry, error) {
	text, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	p := corpus.Reader{Logic: s.logic}.Single(file, string(text))
	if p.Err != nil {
		return nil, fmt.Errorf("%s: %w", file, p.Err)
	}
	switch {
	case s.folder == "mqbf": // as in p-qbf-cnfLadn-K4-C10-V4-D4.2
		encoding, _, _ := strings.Cut(strings.TrimPrefix(filepath.Base(file), "p-qbf-"), "-")
		return []entry{{Problem: p, family: encoding}}, nil
	case s.folder != "cube":
		return []entry{{Problem: p, family: s.folder}}, nil
	case p.Stated == semantics.Valid:
		return []entry{{Problem: p, family: p.Logic.String() + " _p"}}, nil
	}
	var all []entry
	for _, logic := range semantics.Logics() {
		if logic.DecidedIn() != semantics.GL {
			p.Logic = logic
			all = append(all, entry{Problem: p, family: logic.String() + " _n"})
		}
	}
	return all, nil
}

func (b *bench) hardSets(ctx context.Context) error {
	only, err := regexp.Compile(b.only)
	if err != nil {
		return err
	}
	var whole tally
	for _, set := range hardSets() {
		t, err := b.raceSet(ctx, set, only)
		if err != nil {
			return err
		}
		b.printTally(set.name(), t)
		if err := b.out.Flush(); err != nil {
			return err
		}
		whole = append(whole, t...)
	}
	if len(whole) == 0 {
		return fmt.Errorf("%s has no problem that -only matches", b.hard)
	}
	if b.plot != "" {
		err = os.WriteFile(b.plot, cactus(whole, b.limit), 0o666)
	}
	return errors.Join(err, b.printErrors(whole))
}

func (b *bench) raceSet(ctx context.Context, set hardSet, only *regexp.Regexp) (tally, error) {
	files, _ := filepath.Glob(filepath.Join(b.hard, set.folder, "*")) // only a bad pattern fails
	var t tally
	for _, file := range files {
		if !only.MatchString(set.name() + "/" + filepath.Base(file)) {
			continue
		}
		entries, err := set.entries(file)
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			h, err := b.raceEntry(ctx, e)
			if err != nil {
				return nil, err
			}
			t = append(t, h)
		}
	}
	return t, nil
}

// raceEntry gives one problem to each contender.
func (b *bench) raceEntry(ctx context.Context, e entry) (heat, error) {
	contenders, err := b.contenders(e.Logic)
	if err != nil {
		return heat{}, err
	}
	h := heat{family: e.family, problem: filepath.Base(e.File) + " in " + e.Logic.String(), stated: e.Stated}
	ours := contenders[0].prover
	ours.Command[slices.Index(ours.Command, "{}")] = e.File
	h.runs = []run{{contender: contenders[0].name, result: timed(ctx, ours, "", e.Logic)}}
	for _, c := range contenders[1:] {
		r, err := c.attempt(ctx, e.Problem)
		if err != nil {
			return heat{}, err
		}
		h.runs = append(h.runs, run{contender: c.name, result: r})
	}
	if b.each {
		fmt.Fprintln(os.Stderr, h)
	}
	return h, ctx.Err()
}
