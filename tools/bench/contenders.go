package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/peer"
	"github.com/loeb-logic/loeb/semantics"
)

// A contender is one prover, which is run as a whole process on one thread.
type contender struct {
	name   string
	prover *peer.Prover
	layout string // a format for its input, with the formula as the one argument
}

func (b *bench) contender(name string, command []string, syntax formula.Notation) contender {
	return contender{name: name, prover: &peer.Prover{Command: command, Syntax: syntax, Timeout: b.limit}, layout: "%s\n"}
}

// contenders returns loeb, and then each peer that has the logic.
func (b *bench) contenders(logic semantics.Logic) ([]contender, error) {
	all := []contender{b.contender("loeb", []string{b.loeb, "prove", "--logic", "{logic}", "-f", "{}"}, formula.CEGARBox)}
	if b.cegarbox != "" && logic.DecidedIn() != semantics.GL {
		command := slices.Concat([]string{b.cegarbox, "-a", "-f", "{}"}, cegarboxFlags(logic))
		all = append(all, b.contender("CEGARBoxCPP", command, formula.CEGARBox))
	}
	if b.ksp != "" && logic == semantics.K {
		words, err := peer.SplitCommand(b.ksp)
		if err != nil {
			return nil, err
		}
		ksp := b.contender("KSP", append(words, "-i", "{}"), formula.CEGARBox)
		ksp.layout = "sos(formulas).\n~(%s).\nend_of_list.\n"
		ksp.prover.Valid = regexp.MustCompile(`Unsatisfiable\.`)
		ksp.prover.Invalid = regexp.MustCompile(`Satisfiable\.`)
		all = append(all, ksp)
	}
	for i, command := range b.peers {
		words, err := peer.SplitCommand(command)
		if err != nil {
			return nil, err
		}
		all = append(all, b.contender(fmt.Sprintf("peer %d (%s)", i+1, filepath.Base(words[0])), words, formula.Bracketed))
	}
	return all, os.Setenv("GOMAXPROCS", "1")
}

// cegarboxFlags names a logic of the cube as CEGARBoxCPP does.
func cegarboxFlags(logic semantics.Logic) (flags []string) {
	if logic == semantics.S5 {
		return []string{"-t", "-5"}
	}
	for _, axiom := range []struct {
		condition semantics.Condition
		flag      string
	}{
		{semantics.Reflexive, "-t"}, {semantics.Serial, "-d"}, {semantics.Symmetric, "-b"},
		{semantics.Transitive, "-4"}, {semantics.Euclidean, "-5"},
	} {
		if logic.Requires(axiom.condition) {
			flags = append(flags, axiom.flag)
		}
	}
	return flags
}

// A result is what a contender made of one problem. Whatever stops it, the verdict is unknown.
type result struct {
	verdict semantics.Verdict
	time    time.Duration
}

func (r result) isSolved() bool { return r.verdict != semantics.Unknown }

// attempt writes a problem out in the contender's notation, and times it on that.
func (c contender) attempt(ctx context.Context, problem corpus.Problem) (result, error) {
	text, _, err := corpus.Export(problem.Formula, c.prover.Syntax)
	if err != nil {
		return result{}, err
	}
	return timed(ctx, c.prover, fmt.Sprintf(c.layout, text), problem.Logic), nil
}

func timed(ctx context.Context, prover *peer.Prover, input string, logic semantics.Logic) result {
	start := time.Now()
	verdict, _ := prover.Run(ctx, input, logic)
	return result{verdict: verdict, time: time.Since(start)}
}
