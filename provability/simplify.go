package provability

import (
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof/lemma"
	"github.com/loeb-logic/loeb/semantics"
)

// These limits cost only tidiness.
const (
	// A question that takes the prover more than questionSteps is answered "no".
	questionSteps = 1 << 18
	// maxSwept is the most symbols in a formula of which each part is tried in its place.
	maxSwept = 600
	// maxRecombined is the most in a part for which each two of its own parts are tried.
	maxRecombined = 24
	// maxEffort bounds the sweeps, to a few seconds. Trying a symbol on the samples counts 1.
	maxEffort        = 1 << 27
	rebuildingEffort = 2   // for each level of a guess
	proverEffort     = 400 // for each symbol of a question
)

// A simplifier drops from a formula whatever the prover shows to be idle. It need
// not be trusted, as whoever uses it has the result proved, and the proof checked.
type simplifier struct {
	*terms
	ctx     context.Context
	logic   semantics.Logic
	samples []*sample
	effort  int
	reduced map[term]term
}

func newSimplifier(ctx context.Context, logic semantics.Logic) *simplifier {
	return &simplifier{terms: newTerms(), ctx: ctx, logic: logic, reduced: map[term]term{}}
}

// A goal says what may stand for a formula: whatever follows from lower and implies upper.
type goal struct {
	lower, upper *formula.Formula
	// For each sample, the worlds that force lower and those that force upper.
	must, may []uint64
}

func equivalentTo(f *formula.Formula) *goal { return &goal{lower: f, upper: f} }

// meets reports whether the prover shows that f meets the goal.
func (s *simplifier) meets(f *formula.Formula, g *goal) bool {
	s.effort += f.Size() + f.Depth()*rebuildingEffort
	if s.ctx.Err() != nil || s.failsOnASample(f, g) {
		return false
	}
	s.effort += proverEffort * (f.Size() + g.lower.Size() + g.upper.Size())
	between := formula.And(formula.Imp(g.lower, f), formula.Imp(f, g.upper))
	found, err := lemma.Prove(s.ctx, between, lemma.Options{Logic: s.logic, MaxSteps: questionSteps})
	if err != nil {
		return false
	}
	if found.Countermodel != nil {
		s.samples = withModel(s.samples, found.Countermodel)
		g.must, g.may = nil, nil
	}
	return found.Certificate != nil
}

func (s *simplifier) failsOnASample(f *formula.Formula, g *goal) bool {
	const maxWalked = 100 * maxSwept // a larger formula may be small as a graph, which the prover makes use of
	if max(f.Size(), g.lower.Size(), g.upper.Size()) > maxWalked {
		return false
	}
	for i, sample := range s.samples {
		if i == len(g.must) {
			g.must = append(g.must, sample.truth(g.lower))
			g.may = append(g.may, sample.truth(g.upper))
		}
		holds := sample.truth(f)
		if g.must[i]&^holds != 0 || holds&^g.may[i] != 0 {
			return true
		}
	}
	return false
}

// simplify returns an equivalent formula, for use on the way to an answer.
func (s *simplifier) simplify(f *formula.Formula) *formula.Formula {
	return shorter(s.spell(s.reduce(s.read(f))), f)
}

// reduce sweeps a small term whole, and a large one from its operands up.
func (s *simplifier) reduce(t term) term {
	if len(s.node(t).operands) == 0 || s.ctx.Err() != nil {
		return t
	}
	result, known := s.reduced[t.positive()]
	if known {
		return result.withSignOf(t)
	}
	result = s.merge(t.positive())
	if s.size(result) > maxSwept {
		n := s.node(result)
		rebuilt := s.apply(n.op, mapped(n.operands, s.reduce))
		result = s.merge(rebuilt.withSignOf(result))
	}
	f := s.spell(result)
	result = s.read(s.sweep(f, equivalentTo(f), nearParts))
	s.reduced[t.positive()] = result
	s.reduced[result.positive()] = result.positive()
	return result.withSignOf(t)
}

func (s *simplifier) isSpent() bool { return s.effort > maxEffort || s.ctx.Err() != nil }

// refresh lets the sweeps go on, if the way to an answer has used up the effort.
func (s *simplifier) refresh() { s.effort = min(s.effort, maxEffort/2) }

// polish returns a short formula that meets the goal, as f does. It tries harder than simplify, and is for an answer.
func (s *simplifier) polish(f *formula.Formula, g *goal) *formula.Formula {
	if f.Size() > maxSwept {
		f = s.simplify(f)
	}
	f = s.sweep(s.tidy(f), g, nearParts)
	return s.sweep(f, g, recombinedParts)
}

// A guesser lists what might stand for a part of a formula.
type guesser func(part *formula.Formula) []*formula.Formula

// sweep replaces parts of f by guesses, as long as the whole meets the goal and gets shorter.
func (s *simplifier) sweep(f *formula.Formula, g *goal, guess guesser) *formula.Formula {
	alone := func(whole *formula.Formula) *formula.Formula { return whole }
	for {
		pass := pass{simplifier: s, goal: g, guess: guess, goesInside: f.Size() <= maxSwept}
		swept := s.tidy(pass.improve(f, alone))
		if swept.Size() >= f.Size() {
			return swept
		}
		f = swept
	}
}

// A pass goes once over a formula, from the top down.
type pass struct {
	*simplifier
	goal       *goal
	guess      guesser
	goesInside bool
}

// improve returns what is to stand for a part. within puts a formula in the part's place, and gives the whole.
func (p pass) improve(part *formula.Formula, within func(*formula.Formula) *formula.Formula) *formula.Formula {
	if part == nil || part.Op() == formula.OpTrue || part.Op() == formula.OpFalse || p.isSpent() {
		return part
	}
	guesses := slices.DeleteFunc(p.guess(part), func(guess *formula.Formula) bool { return guess.Size() >= part.Size() })
	slices.SortStableFunc(guesses, func(a, b *formula.Formula) int { return a.Size() - b.Size() })
	for _, guess := range slices.Insert(guesses, 0, formula.True(), formula.False()) { // tidy folds a constant away
		if p.meets(within(guess), p.goal) {
			return guess
		}
	}
	if !p.goesInside {
		return part
	}
	left := p.improve(part.Left(), func(left *formula.Formula) *formula.Formula { return within(part.With(left, part.Right())) })
	right := p.improve(part.Right(), func(right *formula.Formula) *formula.Formula { return within(part.With(left, right)) })
	return part.With(left, right)
}

// nearParts guesses □⊥, ◇⊤, and what stands one or two steps below the top, alone or under a prefix.
func nearParts(part *formula.Formula) []*formula.Formula {
	guesses := []*formula.Formula{formula.Box(formula.False()), formula.Diamond(formula.True())}
	for _, operand := range []*formula.Formula{part.Left(), part.Right()}[:part.Op().Arity()] {
		guesses = append(guesses, operand, formula.Not(operand))
		for _, inner := range []*formula.Formula{operand.Left(), operand.Right()}[:operand.Op().Arity()] {
			guesses = append(guesses, prefixed(inner)...)
		}
	}
	return guesses
}

func prefixed(f *formula.Formula) []*formula.Formula {
	return []*formula.Formula{f, formula.Not(f), formula.Box(f), formula.Diamond(f), formula.Dotbox(f)}
}

// recombinedParts guesses each subformula under up to two prefixes and, in a small part, each two under a connective.
func recombinedParts(part *formula.Formula) (guesses []*formula.Formula) {
	if part.Size() > 4*maxRecombined {
		return nil
	}
	table := formula.Subformulas(part)
	table.Add(formula.Box(formula.False()))
	table.Add(formula.Diamond(formula.True()))
	var pieces []*formula.Formula
	for id := range formula.ID(table.Len()) {
		pieces = append(pieces, table.Formula(id))
	}
	for i, a := range pieces {
		for _, once := range prefixed(a) {
			guesses = append(guesses, prefixed(once)...)
		}
		for _, b := range pieces[:i] {
			if part.Size() <= maxRecombined && a.Size()+b.Size()+1 < part.Size() {
				guesses = append(guesses, formula.And(b, a), formula.Or(b, a), formula.Imp(b, a), formula.Imp(a, b), formula.Iff(b, a))
			}
		}
	}
	return guesses
}
