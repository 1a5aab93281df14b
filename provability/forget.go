package provability

import (
	"cmp"
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/semantics"
)

// The strongest consequence of A without p, written ∃A here, holds at a world just if some world that
// is bisimilar to it but for p forces A. Such a world may copy each successor as often as it likes. So
// once its boxes □Γ are chosen, it can serve each diamond apart from the others:
//
//	in K   ∃(□Γ ∧ ◇C ∧ ◇D) = □∃Γ ∧ ◇∃(Γ ∧ C) ∧ ◇∃(Γ ∧ D)
//	in GL  the same, with Γ ∧ □Γ for Γ on the right.
//
// In GL this recursion can come back to a box or a diamond that it is working on. The box is then ⊤, as the
// one solution of X ↔ □F(X) is □F(⊤) (de Jongh and Sambin). The diamond is ⊥, as it has a last witness.

// Forget returns the uniform interpolant of f: its strongest consequence without
// these atoms or, under o.Weakest, the weakest formula without them that implies it.
// The implication is proved. That nothing is stronger, or weaker, has no certificate.
func Forget(ctx context.Context, f *formula.Formula, atoms []string, o InterpolationOptions) (*Interpolant, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	s := newSimplifier(ctx, o.Logic)
	forgotten := setOf(atoms)
	exact, err := forget(s, f, forgotten, o)
	if err != nil {
		return nil, err
	}
	s.refresh()
	short := s.polish(exact, equivalentTo(exact))
	if err := confirm(ctx, exact, short, o); err != nil {
		return nil, err
	}
	implication := formula.Imp(f, short)
	if o.Weakest {
		implication = formula.Imp(short, f)
	}
	return certify(ctx, short, func(atom string) bool { return !forgotten[atom] }, o, implication)
}

// forget is the construction alone.
func forget(s *simplifier, f *formula.Formula, forgotten map[string]bool, o InterpolationOptions) (*formula.Formula, error) {
	x := &forgetter{
		simplifier: s,
		options:    o,
		forgotten:  forgotten,
		meter:      budget.NewMeter(s.ctx, "the interpolant needs", o.steps()),
		mentioning: map[term]bool{},
		done:       map[world]term{},
		confirmed:  map[term]term{},
	}
	sign := top
	if o.Weakest { // the weakest formula that implies A is ¬∃¬A
		sign = bottom
	}
	asked := x.withoutPureAtoms(x.read(f).withSignOf(sign))
	found := x.exists(world{holds: asked})
	exact := x.spell(found.withSignOf(sign))
	return exact, cmp.Or(x.meter.Err(), checkInterpolantSize(exact))
}

// A forgetter works out ∃. A part with no forgotten atom is true at both of two bisimilar worlds or at neither, so it is left whole.
type forgetter struct {
	*simplifier
	options    InterpolationOptions
	forgotten  map[string]bool
	meter      *budget.Meter
	mentioning map[term]bool
	done       map[world]term
	confirmed  map[term]term // each stage, simplified
}

// A world holds the demands on a world of a model. Each field is a conjunction.
type world struct {
	holds term
	// boxes is □Γ. In GL the world has inherited those of them that an earlier world answers for, with its □∃Γ.
	boxes, inherited term
	// pending has the diamonds whose witnesses led here. In GL each has a last witness, beyond which it is false.
	pending term
}

// stepsPerTerm makes a step here take about as long as one of the prover's.
const stepsPerTerm = 32

// exists returns ∃ of what a world holds, together with its boxes.
func (x *forgetter) exists(w world) term {
	if w.holds == bottom || !x.meter.Spend(stepsPerTerm) {
		return bottom
	}
	found, known := x.done[w]
	if !known {
		found = x.byCases(w)
		x.done[w] = found
	}
	return found
}

// byCases settles the forgotten atoms at the world itself, and then its boxes.
func (x *forgetter) byCases(w world) term {
	holding := func(t term) term {
		narrower := w
		narrower.holds = t
		return x.exists(narrower)
	}
	if atom, ok := x.exposed(w.holds, formula.OpAtom); ok {
		return holding(x.withoutAtom(w.holds, atom.positive()))
	}
	box, ok := x.exposed(w.holds, formula.OpBox)
	if !ok {
		return x.and(x.withWitnesses(w), x.everySuccessor(w))
	}
	op, operands := x.parts(w.holds)
	if op == formula.OpOr {
		return x.or(mapped(operands, holding)...)
	}
	kept := slices.DeleteFunc(slices.Clone(x.conjuncts(w.holds)), x.mentions)
	if len(kept) > 0 {
		rest := replacing(x.conjuncts(w.holds), kept, top)
		return x.and(append(kept, holding(x.and(rest...)))...)
	}
	with := w
	with.holds = x.settle(w.holds, box, top)
	with.boxes = x.and(w.boxes, box)
	if with.boxes == w.boxes {
		return x.exists(with)
	}
	return x.or(holding(x.settle(w.holds, box, bottom)), x.exists(with))
}

// successor is what the boxes of w ask of each world that it sees.
func (x *forgetter) successor(w world) world {
	body := func(box term) term { return x.node(box).operands[0] }
	next := world{holds: x.and(mapped(x.conjuncts(w.boxes), body)...)}
	if x.logic.Requires(semantics.Transitive) {
		next.boxes = w.boxes
		next.inherited = w.boxes
	}
	return next
}

// everySuccessor is □∃Γ.
func (x *forgetter) everySuccessor(w world) term {
	if w.boxes == w.inherited {
		return top
	}
	return x.stage(x.box(x.exists(x.successor(w))))
}

// withWitnesses returns what w holds, with ◇∃(Γ ∧ C) for each ◇C.
func (x *forgetter) withWitnesses(w world) term {
	return x.rewriteExposed(w.holds, func(diamond term) term {
		witness := x.successor(w)
		_, body := x.parts(diamond)
		witness.holds = x.and(witness.holds, body[0])
		if slices.Contains(x.conjuncts(w.pending), diamond) {
			return bottom
		}
		mayComeBack := witness.inherited != top // with no box passed on, as in K, the modal depth falls
		if mayComeBack {
			witness.pending = x.and(w.pending, diamond)
		}
		return x.stage(x.diamond(x.exists(witness)))
	})
}

// stage simplifies a part of the result, before it is used in others.
func (x *forgetter) stage(t term) term {
	if x.meter.Err() != nil {
		return top // the result is thrown away
	}
	if short, known := x.confirmed[t]; known {
		return short
	}
	exact := x.spell(t)
	if err := checkInterpolantSize(exact); err != nil {
		x.meter.Stop(err)
		return top
	}
	x.meter.Spend(stepsPerTerm * exact.Size())
	short := x.reduce(t)
	if err := confirm(x.ctx, exact, x.spell(short), x.options); err != nil {
		x.meter.Stop(err)
	}
	x.confirmed[t] = short
	return short
}

// confirm proves that the simplifier has changed nothing. The final implication would not show that.
func confirm(ctx context.Context, exact, short *formula.Formula, o InterpolationOptions) error {
	if exact == short {
		return nil
	}
	_, err := establish(ctx, formula.Iff(exact, short), o.proving(), "a simplified formula is not equivalent")
	return err
}
