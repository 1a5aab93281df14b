package canonical

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/bitset"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

// defaultMaxWorlds keeps the model of a typical formula under a GiB.
const defaultMaxWorlds = 1 << 22

// briefLength is how much of a formula an error quotes.
const briefLength = 60

// Options are the options of [Build].
type Options struct {
	// Logic is that of the consistency test. For Grz and IPC, the table must hold the
	// translation, and the model is that of GL.
	Logic semantics.Logic
	// Global is the premise, if any, that the consistency test takes to be true at every
	// world. The table must have its conjuncts. If they are inconsistent, there is no world.
	Global *formula.Formula
	// MaxWorlds is 2²² by default.
	MaxWorlds int
}

// A Model is the canonical model of the last formula of a table, or its needed part.
type Model struct {
	table  *formula.Table
	logic  semantics.Logic
	worlds bitset.Rows // of each world, the subformulas that are members
	kripke *semantics.Model
	global []formula.ID // the premises
	calls  []Call       // of each world of a needed part; nil in a whole model
}

// Build makes the canonical model. It checks that the frame is one of the
// logic's, and the truth lemma at every world and subformula. The error is a
// limit, the end of ctx, or a failed check, which means that the consistency
// test is wrong.
func Build(ctx context.Context, table *formula.Table, consistent Consistency, o Options) (*Model, error) {
	logic := o.Logic.DecidedIn()
	limit := cmp.Or(o.MaxWorlds, defaultMaxWorlds)
	global, err := posed.PremisesIn(table, o.Global)
	if err != nil {
		return nil, err
	}
	worlds, err := maximalLists(table, logic, global != nil, consistent, limit)
	if err != nil {
		return nil, err
	}
	if worlds.Len() == 0 && global == nil {
		return nil, errors.New("no list is consistent")
	}
	relation := standardRelation
	if posed.SeesPartOfACluster(logic) {
		relation = relationByClusters
	}
	frame, err := relation(ctx, groupWorlds(table, logic, &worlds), edgeLimit(limit))
	if err != nil {
		return nil, err
	}
	m := &Model{table: table, logic: logic, global: global, worlds: worlds}
	return m.onFrame(ctx, frame)
}

// onFrame makes a Kripke model of the lists and their relation, and checks it.
func (m *Model) onFrame(ctx context.Context, frame *semantics.Frame) (*Model, error) {
	valuation := semantics.Valuation{}
	for _, atom := range m.table.WithOp(formula.OpAtom) {
		valuation[m.table.Formula(atom).Name()] = m.Holding(atom.Is(true))
	}
	m.kripke = semantics.NewModel(frame, valuation)
	if refuting := m.Holding(m.table.Last().Is(false)); len(refuting) > 0 {
		m.kripke = m.kripke.WithRoot(refuting[0])
	}
	if err := m.check(ctx); err != nil {
		return nil, err
	}
	return m, nil
}

// check is the paper's ITF_MAXIMAL_CONSISTENT and GL_truth_lemma. The forcing
// code knows nothing about lists.
func (m *Model) check(ctx context.Context) error {
	if err := m.kripke.Check(m.logic); err != nil {
		return err
	}
	truth, err := m.kripke.Evaluate(ctx, m.table)
	if err != nil {
		return err
	}
	for w := range m.Len() {
		for _, premise := range m.global {
			if !truth.Forces(w, premise) {
				return fmt.Errorf("a global premise is false at %s", m.kripke.Name(w))
			}
		}
		for id := range formula.ID(m.table.Len()) {
			if truth.Forces(w, id) != m.Has(w, id.Is(true)) {
				brief := m.table.Formula(id).Brief(formula.ASCII, briefLength)
				return fmt.Errorf("the truth lemma fails at %s for %s", m.kripke.Name(w), brief)
			}
		}
	}
	return nil
}

// Table holds the subformulas.
func (m *Model) Table() *formula.Table { return m.table }

// Logic is the logic whose model this is: GL, if Grz or IPC was asked for.
func (m *Model) Logic() semantics.Logic { return m.logic }

// Kripke is the model without its lists. Its frame stores the whole relation.
// If some world holds ¬A, the first that does is its root.
func (m *Model) Kripke() *semantics.Model { return m.kripke }

// Len is the number of worlds.
func (m *Model) Len() int { return m.worlds.Len() }

// Has reports whether a subsentence is a member of world w.
func (m *Model) Has(w int, l formula.Literal) bool {
	return m.worlds.At(w).Has(int(l.ID())) == l.Positive()
}

// List is the maximal consistent list of world w: each subformula or its
// negation, once. A subformula ¬B stands for the negation of B too.
func (m *Model) List(w int) []formula.Literal {
	negated := bitset.New(m.table.Len())
	for _, id := range m.table.WithOp(formula.OpNot) {
		negated.Add(int(m.table.Node(id).Left))
	}
	var list []formula.Literal
	for id := range formula.ID(m.table.Len()) {
		switch {
		case m.Has(w, id.Is(true)):
			list = append(list, id.Is(true))
		case !negated.Has(int(id)): // otherwise the negation is listed as a subformula
			list = append(list, id.Is(false))
		}
	}
	return list
}

// Holding lists the worlds that have all the subsentences.
func (m *Model) Holding(list ...formula.Literal) []int {
	var worlds []int
nextWorld:
	for w := range m.Len() {
		for _, l := range list {
			if !m.Has(w, l) {
				continue nextWorld
			}
		}
		worlds = append(worlds, w)
	}
	return worlds
}

// Witness is the paper's ACCESSIBILITY_LEMMA. If world w denies the box □B, it
// returns a world that w sees and that holds ¬B; in GL, one that holds □B too.
func (m *Model) Witness(w int, box formula.ID) (int, bool) {
	node := m.table.Node(box)
	if node.Op != formula.OpBox {
		return 0, false
	}
	needsBox := m.logic == semantics.GL
	for x := range m.kripke.Frame().Edges(w) {
		if m.Has(x, node.Left.Is(false)) && (!needsBox || m.Has(x, box.Is(true))) {
			return x, true
		}
	}
	return 0, false
}
