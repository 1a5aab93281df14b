package render

import (
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/proof/hilbert"
)

// Outline writes the outline of a Hilbert proof for LaTeX, as numbered lines. A
// fragment needs the packages amsmath, amssymb and longtable.
func Outline(lines []hilbert.Line, o TeXOptions) []byte {
	var (
		names legend
		rows  strings.Builder
	)
	for _, l := range lines { // a premise may have atoms that the conclusion lacks
		names.reserve(l.Formula)
	}
	for i, l := range lines {
		fmt.Fprintf(&rows, "%d. & %s & %s\\\\\n", i+1, names.write(l.Formula, sequentColumns).latex, words(l.Reason()).latex)
	}
	for _, definition := range names.lines {
		fmt.Fprintf(&rows, " & %s & \\\\\n", definition.latex)
	}
	table := "\\begin{longtable}{r p{0.6\\linewidth} p{0.28\\linewidth}}\n" + rows.String() + "\\end{longtable}\n"
	if o.Fragment {
		return []byte("% Needs \\usepackage{amsmath,amssymb,longtable}.\n" + table)
	}
	const preamble = `\documentclass{article}
\usepackage{amsmath,amssymb,longtable}
\usepackage[margin=2cm]{geometry}
\pagestyle{empty}
\begin{document}
`
	return []byte(preamble + table + "\\end{document}\n")
}
