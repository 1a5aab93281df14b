package loeb

import (
	"context"
	"errors"
	"math/big"

	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/layered"
	"github.com/loeb-logic/loeb/internal/saturation"
	"github.com/loeb-logic/loeb/semantics"
)

// A CompactUse says when evidence may be compact: a [CompactModel] in place of a countermodel, or
// a certificate with a [proof.CountStep]. It never is where the plain evidence is soon found.
type CompactUse uint8

// The uses.
const (
	NeverCompact        CompactUse = iota
	CompactIfOutOfReach            // only if the lemma prover finds no other in some seconds
	CompactIfSooner                // whichever is found first
)

// conflicts is how long the lemma prover struggles with one world before it tries counting, or 0 if it never does.
func (use CompactUse) conflicts() int {
	switch use {
	case CompactIfSooner:
		return 1 << 9
	case CompactIfOutOfReach:
		return 1 << 17
	default:
		return 0
	}
}

// A CompactModel is a checked countermodel whose worlds are too many to list. For each
// distance from the root it has a layer: a set of worlds, given by clauses. The symmetric and the Euclidean logics have none.
type CompactModel struct {
	claim layered.Claim
	logic semantics.Logic // as it was asked
}

// Size counts the layers and their clauses.
func (m *CompactModel) Size() (layers, clauses int) {
	for _, layer := range m.claim.Layers {
		clauses += len(layer.Clauses)
	}
	return len(m.claim.Layers), clauses
}

// Worlds estimates how many worlds the model has as a tree, from a few of its
// paths. It is exact if all paths branch alike. Another countermodel may be far smaller.
func (m *CompactModel) Worlds() *big.Int { return m.claim.Worlds() }

// Unfold lists at most so many worlds, nearest the root first. cut has those whose successors are left out.
// If there are none, the part is the whole countermodel. Otherwise, in IPC, it has the atoms of the translation's model.
func (m *CompactModel) Unfold(most int) (part *semantics.Model, cut []int) {
	part, cut = m.claim.Unfold(most)
	if m.logic == semantics.IPC && len(cut) > 0 {
		return semantics.Grz.TranslateBack(part), cut
	}
	return m.logic.TranslateBack(part), cut
}

// MarshalJSON writes the layers, as [Verify] reads them.
func (m *CompactModel) MarshalJSON() ([]byte, error) { return jsonio.Marshal(m.claim.Model) }

// checkedCompact returns the model if it refutes the statement of an answer.
func checkedCompact(ctx context.Context, m *layered.Model, statement *Answer) (*CompactModel, error) {
	claim, err := layered.NewClaim(m, statement.Formula, statement.Global, statement.Logic)
	if err != nil {
		return nil, err
	}
	if err := claim.Check(ctx); err != nil {
		return nil, err
	}
	return &CompactModel{claim: claim, logic: statement.Logic}, nil
}

const (
	// growingModel is the size from which a model that keeps growing may be an exponential one.
	growingModel = 1 << 10
	// A tree of more than listableWorlds is out of reach once the lemma prover has taken patientSteps, which is some
	// seconds, or as many as the caller allows.
	listableWorlds = 1 << 24
	patientSteps   = 1 << 30
)

var errCompactWillDo = errors.New("a compact countermodel will do")

// A compactRival searches for a compact model while the lemma prover's own model keeps growing.
// It takes no more steps than that prover does in the same time.
type compactRival struct {
	ctx context.Context
	use CompactUse
	// patience is the steps after which a large tree is out of reach.
	patience int64
	answer   *Answer

	search     *saturation.Search
	isHopeless bool
	worlds     int   // when it was last told
	steps      int64 // the same

	found *CompactModel
	fault error
}

// watch is the Watch of aside.Help.
func (r *compactRival) watch(worlds int, steps int64) error {
	isGrowing := worlds >= growingModel && 2*worlds >= 3*r.worlds
	share := steps - r.steps
	r.worlds, r.steps = worlds, steps
	if isGrowing && r.found == nil && !r.isHopeless {
		r.takeTurn(share)
	}
	switch {
	case r.fault != nil:
		return r.fault
	case r.found == nil:
		return nil
	case r.use == CompactIfSooner || steps >= r.patience && r.found.Worlds().Cmp(big.NewInt(listableWorlds)) > 0:
		return errCompactWillDo
	default:
		return nil
	}
}

func (r *compactRival) takeTurn(steps int64) {
	if r.search == nil {
		claim, err := layered.NewClaim(new(layered.Model), r.answer.Formula, r.answer.Global, r.answer.Logic)
		if err != nil { // the logic has no such models
			r.isHopeless = true
			return
		}
		r.search = saturation.New(claim)
	}
	m, err := r.search.Continue(budget.NewMeter(r.ctx, "a turn takes", steps))
	r.isHopeless = errors.Is(err, saturation.ErrNoModel)
	if err != nil {
		return
	}
	r.found, err = checkedCompact(r.ctx, m, r.answer)
	if err != nil {
		r.fault = rejected(r.ctx, "compact countermodel", err)
	}
}
