package cli

import (
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/proof"
	"github.com/loeb-logic/loeb/proof/hilbert"
)

// proofRows is how much of a proof is printed: more than of anything else, as it was asked for.
const proofRows = 1000

func (p *printer) proof(a *loeb.Answer) error {
	switch evidence := a.Proof.(type) {
	case *proof.Certificate:
		p.certificate(evidence, answer.QuestionOf(a).CertificateTable())
	case *proof.Hilbert:
		p.outline(a.Outline)
	case *proof.Derivation:
		if err := evidence.Writable(); err != nil {
			return err
		}
		p.derivation(evidence)
	}
	return nil
}

func (p *printer) certificate(c *proof.Certificate, table *formula.Table) {
	var rows [][]string
	for i, clause := range c.Clauses[:p.limit(len(c.Clauses), proofRows)] {
		var literals, from []string
		for _, l := range clause.Literals {
			text := p.Brief(table.Sentence(l))
			if table.Sentence(l).Right() != nil && len(clause.Literals) > 1 {
				text = "(" + text + ")"
			}
			literals = append(literals, text)
		}
		for _, hint := range clause.Hints {
			if earlier := int(hint) - table.Len(); earlier >= 0 {
				from = append(from, strconv.Itoa(earlier))
			}
		}
		if literals == nil { // the premises contradict each other
			literals = []string{p.Symbols("⊥")}
		}
		text := strings.Join(literals, p.Symbols(" ∨ "))
		if len(from) > 0 {
			text += "   from " + strings.Join(from, ", ")
		}
		rows = append(rows, []string{strconv.Itoa(i), string(clause.Rule), text})
	}
	p.grid(rows)
	p.more(len(c.Clauses)-len(rows), "clause")
}

func (p *printer) outline(lines []hilbert.Line) {
	var rows [][]string
	for i, line := range lines[:p.limit(len(lines), proofRows)] {
		rows = append(rows, []string{strconv.Itoa(i+1) + ".", p.Symbols(line.Reason()), p.Formula(line.Formula)})
	}
	p.grid(rows)
	p.more(len(lines)-len(rows), "line")
}

// derivation prints the root first. A lone premise comes right under its
// conclusion, and two are drawn as branches.
func (p *printer) derivation(root *proof.Derivation) {
	sequents, _ := root.Size()
	shown := p.limit(sequents, proofRows)
	var rows [][]string
	var walk func(*proof.Derivation, indent)
	walk = func(d *proof.Derivation, in indent) {
		if len(rows) >= shown {
			return
		}
		rows = append(rows, []string{strconv.Itoa(len(rows)), p.Symbols(d.Rule.Symbol()), p.Symbols(in.node) + p.Sequent(d, " ")})
		if len(d.Premises) == 1 {
			walk(d.Premises[0], indent{node: in.below, below: in.below})
			return
		}
		for i, premise := range d.Premises {
			walk(premise, in.branch(i, len(d.Premises)))
		}
	}
	walk(root, indent{})
	p.grid(rows)
	p.more(sequents-len(rows), "sequent")
}

// evidence prints what backs an answer, in full.
func (p *printer) evidence(a *loeb.Answer) error {
	if a.Countermodel != nil {
		p.countermodel("Countermodel, rechecked", a.Countermodel, answer.QuestionOf(a))
		return nil
	}
	if a.Compact != nil {
		p.part(a.Compact)
		return nil
	}
	p.line("\nA %s, checked:", answer.ProofName(a.Proof, a.Logic))
	return p.proof(a)
}
