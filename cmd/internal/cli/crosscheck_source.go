package cli

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/spf13/pflag"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/crosscheck"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/corpus"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/semantics"
)

const (
	defaultSweepSize = 12
	sweepBatch       = 128 // formulas of the default size that a goroutine takes at once
	maxSweepSize     = 10_000
	maxSweepAtoms    = 10_000
)

// A sweep says which formulas are made up.
type sweep struct {
	exhaustive, size, atoms int
	random, seed            int64
	plain                   bool
}

func (s *sweep) sweepFlags() *pflag.FlagSet {
	*s = sweep{atoms: 2, size: defaultSweepSize, seed: 1}
	set := pflag.NewFlagSet("sweep", pflag.ContinueOnError)
	set.Var(number(&s.exhaustive, 1), "exhaustive", "check every formula of up to `SIZE` symbols")
	set.Var(number(&s.random, 1), "random", "check `N` random formulas, about half of them valid")
	set.Var(number(&s.seed, 0), "seed", "the `SEED` of --random")
	set.Var(number(&s.size, 1), "size", "random formulas have up to `SIZE` symbols")
	set.Var(number(&s.atoms, 0), "atoms", "a sweep uses `K` atoms")
	set.BoolVar(&s.plain, "plain", false, "make plain random formulas, with no near-theorems")
	return set
}

// A source is the formulas of a run.
type source struct {
	items       iter.Seq[crosscheck.Item]
	count       int64 // about; for the progress bar
	batch       int
	description string
}

func (r *crosscheckRun) source(paths []string) (s source, err error) {
	kinds := 0
	for _, given := range []bool{len(paths) > 0, r.exhaustive > 0, r.random > 0} {
		if given {
			kinds++
		}
	}
	switch {
	case kinds != 1:
		err = errors.New("give files, --exhaustive SIZE or --random N, and only one of the three; see loeb crosscheck --help")
	case r.size > maxSweepSize || r.atoms > maxSweepAtoms:
		err = fmt.Errorf("--size and --atoms go up to %d", maxSweepSize)
	case len(paths) > 0:
		s, err = r.fromFiles(paths)
	case r.exhaustive > 0:
		s, err = r.everyFormula()
	default:
		s = r.randomFormulas()
	}
	s.description += ", in " + r.logic.String()
	return s, err
}

func (r *crosscheckRun) everyFormula() (source, error) {
	newExhaustive := generate.NewExhaustive
	if r.logic.Logic == semantics.IPC {
		newExhaustive = generate.NewExhaustiveWithoutBoxes
	}
	all, err := newExhaustive(r.exhaustive, r.atoms)
	if err != nil {
		return source{}, fmt.Errorf("in --exhaustive, %w", err)
	}
	return r.numbered(all.Len(), all.At, fmt.Sprintf("every formula of up to %d symbols", r.exhaustive)), nil
}

func (r *crosscheckRun) randomFormulas() source {
	random := generate.NewRandom(uint64(r.seed), r.size, r.atoms, r.logic.Logic)
	description := fmt.Sprintf("random formulas of up to %d symbols from seed %d", r.size, r.seed)
	if r.plain {
		return r.numbered(r.random, random.Plain, fmt.Sprint(r.random, " plain ", description))
	}
	return r.numbered(r.random, random.At, fmt.Sprint(r.random, " ", description))
}

func (r *crosscheckRun) numbered(count int64, at func(int64) *formula.Formula, description string) source {
	items := func(yield func(crosscheck.Item) bool) {
		for i := range count {
			if !yield(func() corpus.Problem { return corpus.Problem{Formula: at(i), Logic: r.logic.Logic} }) {
				return
			}
		}
	}
	batch := sweepBatch * defaultSweepSize / max(r.size, defaultSweepSize)
	return source{items: items, count: count, batch: max(1, batch), description: description + " over " + plural.Of(r.atoms, "atom")}
}

func (r *crosscheckRun) fromFiles(paths []string) (source, error) {
	s := source{batch: 1, description: plural.Of(len(paths), "file")}
	var texts []string
	for _, path := range paths {
		text, err := r.readFile(path, maxFileLength)
		if err != nil {
			return s, err
		}
		texts = append(texts, text)
		s.count += int64(strings.Count(text, "\n") + 1)
	}
	if r.run.Shards > 0 {
		s.description += " with digest " + digest(texts)
	}
	s.items = func(yield func(crosscheck.Item) bool) {
		for i, text := range texts {
			for p := range r.reader().Problems(displayName(paths[i]), text) {
				if r.strict && p.Err == nil && len(p.Doubts) > 0 {
					p.Err = answer.Refused(p.Doubts[0])
				}
				if !yield(func() corpus.Problem { return p }) {
					return
				}
			}
		}
	}
	return s, nil
}

// digest stands for files by their content, so that shards agree wherever they ran.
func digest(texts []string) string {
	hash := sha256.New()
	for _, text := range texts {
		fmt.Fprintf(hash, "%d\n%s", len(text), text)
	}
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}
