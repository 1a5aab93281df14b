package lemma

import (
	"cmp"
	"context"
	"slices"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/aside"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/internal/sat"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/semantics"
)

const defaultMaxSteps = 1 << 34

// Options are the options of [Prove] and [NewOracle].
type Options struct {
	Logic semantics.Logic
	// Global, if it is set, is a premise that is true at every world. [formula.Conjunction] joins several.
	Global *formula.Formula
	// MaxSteps bounds the work; a step is about one assigned literal. The default
	// is 2³⁴, which allows some minutes.
	MaxSteps int64
}

func (o Options) meter(ctx context.Context) *budget.Meter {
	return budget.NewMeter(ctx, "the lemma search needs", cmp.Or(o.MaxSteps, defaultMaxSteps))
}

// A Result has a certificate or a countermodel.
type Result struct {
	Certificate  *proof.Certificate
	Countermodel *semantics.Model
}

// Prove decides whether f is a theorem. An error is a limit, the end of ctx, or a box in IPC.
func Prove(ctx context.Context, f *formula.Formula, o Options) (*Result, error) {
	return prove(ctx, f, o, o.meter(ctx))
}

func prove(ctx context.Context, f *formula.Formula, o Options, meter *budget.Meter) (*Result, error) {
	help := aside.Of(ctx)
	question, err := posed.New(f, o.Global, o.Logic)
	if err != nil {
		return nil, err
	}
	numbered := question.Numbered()
	p := newProver(numbered, question.Logic, meter, proveWithEvidence)
	simplifier := simplifier{ctx: ctx, question: numbered, logic: question.Logic, search: p}
	p.guide.patience = help.CountAfter
	p.guide.help = func(query []literal) {
		simplifier.takeTurn()
		p.count(query)
	}
	inS5 := shortcut{isClosed: p.lob || p.clustered}
	p.atPause = func() error {
		simplifier.takeTurn()
		if err := inS5.try(ctx, p, f, o); err != nil || help.Watch == nil {
			return err
		}
		return help.Watch(p.finished, p.meter.Spent())
	}
	goal := p.meaning[numbered.Goal]
	root, outcome := p.satisfyAll([]literal{goal.Not()})
	switch {
	case inS5.found != nil:
		return &Result{Countermodel: inS5.found}, nil
	case outcome == found:
		return &Result{Countermodel: o.Logic.TranslateBack(p.countermodel(root))}, nil
	case outcome == refuted:
		_, hints := p.solver.Refutation()
		p.log.Learn([]literal{goal}, hints)
		return &Result{Certificate: p.log.certificate()}, nil
	default:
		return nil, p.meter.Err()
	}
}

// An Oracle answers many questions about the subformulas of one formula, and
// keeps what it learns from each. It is for one goroutine, and gives no evidence.
type Oracle struct {
	ctx    context.Context
	logic  semantics.Logic
	table  *formula.Table
	posed  posed.Numbered // its table starts as that one does
	err    error          // why it can answer nothing
	prover *prover
	query  []literal
	basis  []formula.ID // the boxes and the atoms, once Guess has been called

	// The last answer of Model, and its question.
	model    *semantics.Model
	modelled []formula.Literal
}

// NewOracle returns an oracle for the formulas of a table. That must have the
// global premises too, and for Grz and IPC all must be translated already.
// ctx and the budget last for all its questions together.
func NewOracle(ctx context.Context, table *formula.Table, o Options) *Oracle {
	logic := o.Logic.DecidedIn()
	numbered, err := posed.Within(table, o.Global, logic)
	prover := newProver(numbered, logic, o.meter(ctx), answerQueries)
	return &Oracle{ctx: ctx, logic: logic, table: table, posed: numbered, err: err, prover: prover}
}

// Consistent is the paper's CONSISTENT: it reports whether the logic does not
// prove that one of the literals is false.
func (o *Oracle) Consistent(literals []formula.Literal) (bool, error) {
	if o.err != nil {
		return false, o.err
	}
	o.query = o.query[:0]
	o.prover.meter.Spend(len(literals))
	for _, l := range literals {
		o.query = append(o.query, o.prover.meaningOf(l))
	}
	_, outcome := o.prover.satisfyAll(o.query)
	return outcome == found, o.prover.meter.Err()
}

// A prover is the state of the search, which an oracle keeps between its questions.
type prover struct {
	*graph
	rules
	solver *sat.Solver
	guide  guide
	log    *log
	meter  *budget.Meter

	path    []*task // by depth, from the root; the tasks past the present one are spare
	worlds  worlds
	store   store
	pending []int     // the tickets of the worlds that may yet be withdrawn, in order; see reuse.go
	clause  []literal // room for the lemma that is being learned

	failedAt []int // for each subformula □A, what tried was when ◇¬A last had no witness

	holdsBack bool // lemmas go to heldBack, and not yet to the solver; see cluster.go
	heldBack  []lemma

	// onPath counts, for each subformula □A, the tasks on the path whose target is
	// ◇¬A. It is nil unless the formula is very deep; see completeQuery.
	onPath []uint8

	// These are for the pauses; see shortcuts.go.
	atPause  func() error
	pausedAt int64 // the steps at the last
	tried    int   // how many times the solver has been asked for a world
	finished int   // how many worlds have been finished under the present solutions of the path

	families int // how many families of siblings have been numbered

	// These belong to the present try; see satisfyAll.
	begun, allowance int  // how many worlds it has begun, and how many it may begin
	backwards        bool // it takes each world's diamonds from last to first
}

// rules are what the search reads off a logic's frame conditions.
type rules struct {
	transitive, reflexive, symmetric, serial, lob bool

	clustered bool // the frames are Euclidean; see cluster.go
	partial   bool // and a world may see only a part of its cluster
	agrees    bool // a successor may add cuts to its parent
	passesOn  bool // a successor is asked for its parent's boxes, and not only their bodies

	loops   bool                // a world may see one that is still being built
	closure semantics.Condition // the conditions under which a countermodel's edges are closed
}

func rulesOf(logic semantics.Logic, hasPremises bool) rules {
	r := rules{
		transitive: logic.Requires(semantics.Transitive),
		reflexive:  logic.Requires(semantics.Reflexive),
		symmetric:  logic.Requires(semantics.Symmetric),
		serial:     logic.Requires(semantics.Serial),
		lob:        logic.Requires(semantics.Irreflexive),
		clustered:  logic.Implies(semantics.Euclidean),
		partial:    posed.SeesPartOfACluster(logic),
		closure:    logic.Conditions() & (semantics.Transitive | semantics.Reflexive),
	}
	r.agrees = r.symmetric || r.clustered
	r.passesOn = r.transitive && !r.clustered
	// Boxes that are passed on, and premises, keep the modal depth from falling along a path.
	r.loops = (r.passesOn || hasPremises) && !r.lob && !r.clustered
	return r
}

// A purpose says what a prover will be asked.
type purpose uint8

const (
	proveWithEvidence purpose = iota // only whether the goal can be false
	answerQueries                    // whether any literals can be true together, with no evidence
)

// veryDeep is the modal depth past which a formula counts as very deep.
const veryDeep = 128

func newProver(question posed.Numbered, logic semantics.Logic, meter *budget.Meter, purpose purpose) *prover {
	return newProverWithLog(question, logic, meter, &log{on: purpose == proveWithEvidence, subformulas: int32(question.Table.Len())})
}

func newProverWithLog(question posed.Numbered, logic semantics.Logic, meter *budget.Meter, log *log) *prover {
	table := question.Table
	evidence := log.on
	p := &prover{
		rules:  rulesOf(logic, len(question.Premises) > 0),
		log:    log,
		meter:  meter,
		worlds: worlds{on: evidence},

		failedAt: make([]int, table.Len()),
	}
	p.graph = newGraph(table, p.rules)
	var premises, roots []literal
	for _, premise := range question.Premises {
		premises = append(premises, p.meaning[premise])
	}
	if evidence {
		roots = append(slices.Clone(premises), p.meaning[question.Goal].Not())
	}
	p.guide = guide{
		graph:       p.graph,
		definitions: define(p.graph, roots, p.rules, p.log),
		premises:    premises,
		needed:      make([]literal, 0, table.Len()),
		wasNeeded:   make([]bool, 2*table.Len()),
		isNeeded:    make([]bool, 2*table.Len()),
	}
	p.solver = sat.New(table.Len(), p.guide.eachClause, p.log, p.meter)
	p.guide.solver = p.solver
	for _, premise := range premises {
		unit := []literal{premise}
		p.solver.Add(unit, p.log.add(proof.PremiseRule, unit, nil))
	}
	if p.lob && table.Len() > veryDeep && posed.ModalDepth(table) > veryDeep {
		p.onPath = make([]uint8, table.Len())
	}
	p.store = newStore(p.graph, p.loops)
	return p
}
