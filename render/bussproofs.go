package render

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/internal/textwidth"
	"github.com/loeb-logic/loeb/proof"
)

// A tree is cut into pieces of about this size, as TeX cannot set a box of
// more than some metres, and nobody could read it.
const (
	pieceColumns = 150
	pieceRows    = 40
)

// A piece is a tree of bussproofs commands.
type piece struct {
	code          string
	columns, rows int
	sequent       string
	sequentSize   [2]int // its columns and rows
	open          bool
}

type proofWriter struct {
	legend legend
	pieces []string
}

// Bussproofs writes a derivation, or a failed search, for LaTeX. A fragment
// needs the packages amsmath, amssymb and bussproofs. It fails if the tree is
// not [proof.Derivation.Writable].
func Bussproofs(d *proof.Derivation, o TeXOptions) ([]byte, error) {
	if err := d.Writable(); err != nil {
		return nil, err
	}
	w := &proofWriter{}
	w.legend.reserveSequent(d)
	pages := append([]string{w.tree(d).code + `\DisplayProof`}, w.pieces...)
	if len(w.legend.lines) > 0 {
		pages[0] += `\\` // a blank row, as the space after a deep row is swallowed by its depth
	}
	for _, definition := range w.legend.lines {
		pages[0] += "\\\\[1ex]\n" + definition.latex
	}
	out := []byte("% Needs \\usepackage{amsmath,amssymb,bussproofs}.\n")
	environment := "center"
	if !o.Fragment {
		environment, out = "loebpage", []byte(`\documentclass[multi=loebpage,border=8pt]{standalone}
\usepackage{amsmath,amssymb,bussproofs}
\newenvironment{loebpage}{}{}
\begin{document}
`)
	}
	for _, page := range pages {
		out = fmt.Appendf(out, "\\begin{%s}\\begin{tabular}{@{}c@{}}\n%s\n\\end{tabular}\\end{%[1]s}\n", environment, page)
	}
	if !o.Fragment {
		out = append(out, "\\end{document}\n"...)
	}
	return out, nil
}

func (w *proofWriter) tree(d *proof.Derivation) piece {
	p := piece{open: d.Rule == proof.Open}
	var rows []string
	for _, l := range w.legend.sequent(d) {
		rows, p.sequentSize[0] = append(rows, "{}"+l.latex), max(p.sequentSize[0], textwidth.Columns(l.plain))
	}
	if p.sequent, p.sequentSize[1] = rows[0], len(rows); len(rows) > 1 {
		p.sequent = `\begin{tabular}{@{}c@{}}` + strings.Join(rows, `\\`) + `\end{tabular}`
	}
	premises := make([]piece, len(d.Premises))
	for i, premise := range d.Premises {
		premises[i] = w.tree(premise)
		p.columns, p.open = p.columns+premises[i].columns, p.open || premises[i].open
	}
	for i := range premises {
		if above := &premises[i]; above.rows > pieceRows || p.columns > pieceColumns && above.columns > max(pieceColumns/2, above.sequentSize[0]+8) {
			p.columns -= above.columns
			w.cut(above)
			p.columns += above.columns
		}
		p.code, p.rows = p.code+premises[i].code, max(p.rows, premises[i].rows)
	}
	if p.open {
		p.sequent = `\fbox{` + p.sequent + `}`
	}
	switch {
	case d.Rule == proof.Open || d.Rule == proof.Unexplored:
		p.code = `\AxiomC{\textit{` + ruleText(d.Rule).latex + "}}\\noLine\n"
	case len(premises) == 0:
		p.code = `\AxiomC{}`
		fallthrough
	default:
		p.code += `\RightLabel{\scriptsize ` + ruleText(d.Rule).latex + "}\n"
	}
	p.code += `\` + [...]string{"Unary", "Unary", "Binary", "Trinary"}[min(len(premises), 3)] + "InfC{" + p.sequent + "}\n"
	p.columns, p.rows = max(p.columns, p.sequentSize[0]+8), p.rows+p.sequentSize[1]
	return p
}

// cut sets a subtree on its own, and leaves its name and its conclusion in its place.
func (w *proofWriter) cut(p *piece) {
	name := fmt.Sprintf(`$\mathcal{D}_{%d}$`, len(w.pieces)+1)
	w.pieces = append(w.pieces, name+"\\\\[1ex]\n"+p.code+`\DisplayProof`)
	p.code = `\AxiomC{` + name + `}\noLine\UnaryInfC{` + p.sequent + "}\n"
	p.columns, p.rows = p.sequentSize[0]+8, p.sequentSize[1]+1
}
