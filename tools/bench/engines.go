package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

// This file measures the canonical and enumerate engines past the sizes that they can list.

// engines runs each on the LWB set for K, read as GL.
func (b *bench) engines(ctx context.Context) error {
	var engines []contender
	for _, words := range [][]string{{"enumerate"}, {"canonical", "--needed", "--count"}} {
		command := slices.Concat([]string{b.loeb}, words, []string{"--json", "-f", "{}"})
		engines = append(engines, b.contender(words[0], command, formula.CEGARBox))
	}
	if err := os.Setenv("GOMAXPROCS", "1"); err != nil {
		return err
	}
	files, _ := filepath.Glob(filepath.Join(b.lwb, "k_*")) // only a bad pattern fails
	b.row("in GL\tenumerate\tcanonical --needed")
	var byClasses, byNeededPart int
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		scores, err := race(ctx, engines, corpus.Reader{Logic: semantics.GL}.Problems(file, string(text)))
		if err != nil {
			return err
		}
		b.row("%s\t%d\t%d", strings.TrimSuffix(filepath.Base(file), ".txt"), scores[0].solved, scores[1].solved)
		byClasses += scores[0].solved
		byNeededPart += scores[1].solved
	}
	b.row("all\t%d\t%d", byClasses, byNeededPart)
	return nil
}

func (b *bench) symbolic(ctx context.Context) error {
	for _, atoms := range []int{8, 30, 100} {
		f := formula.Imp(generate.BoxedConjunction(atoms))
		measures, err := medians(ctx, 5, b.call(`"worlds_match_classes": true`, "check", "--json", f.String()))
		if err != nil {
			return err
		}
		b.row("check the boxes of %d atoms, with the symbolic match\t%s", atoms, measures[0])
	}
	for _, logic := range []semantics.Logic{semantics.GL, semantics.K, semantics.S4} {
		f := generate.ExclusiveDiamonds(7)
		measures, err := medians(ctx, 5, b.call(`"minimal": true`, "check", "--json", "--logic", fmt.Sprint(logic), f.String()))
		if err != nil {
			return err
		}
		b.row("check seven exclusive diamonds in %s, with a smallest countermodel\t%s", logic, measures[0])
	}
	return nil
}
