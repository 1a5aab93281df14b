package corpus

import (
	"slices"
	"strings"
)

// This file lists what people call the columns of a table. Each list has the best name first.

func formulaHeadings() []string {
	return []string{"formula", "formulas", "formulae", "formel", "formule", "fórmula", "modalformula", "wff", "fml", "fmla"}
}

// otherFormulaHeadings head a column of formulas only if its cells look so.
func otherFormulaHeadings() []string {
	return []string{
		"sequent", "conclusion", "conjecture", "goal", "expression", "expr", "sentence", "statement", "proposition",
		"schema", "scheme", "axiom", "theorem", "input", "query", "problem",
	}
}

func premiseHeadings() []string {
	return []string{"premises", "premise", "premisses", "assumptions", "hypotheses"}
}

func globalHeadings() []string {
	return []string{"global", "globals", "globalpremises", "globalpremise", "globalassumptions", "globalaxioms"}
}

func verdictHeadings() []string {
	return []string{
		"verdict", "expected", "expectedverdict", "expectedresult", "expectedstatus", "expectedanswer", "expectedoutput", "expect",
		"valid", "isvalid", "validity", "provable", "isprovable", "provability", "theorem", "istheorem", "derivable", "tautology", "holds",
		"answer", "result", "status", "szsstatus", "szs", "outcome", "stated", "label", "truth", "groundtruth", "gold", "output",
		"satisfiable", "issatisfiable", "satisfiability", "sat", "issat",
	}
}

func logicHeadings() []string {
	return []string{"logic", "system", "modallogic", "modalsystem", "logics", "logik", "logique", "calculus", "theory", "frame", "frameclass"}
}

func nameHeadings() []string {
	return []string{"name", "axiom", "title", "label", "id", "problem", "theorem", "test", "case", "no", "nr", "number", "#"}
}

// heading reduces a cell of a header to the form of those lists: "Valid? (y/n)" gives "valid".
func heading(cell string) string {
	if len(clean(cell)) > maxWordLength {
		return ""
	}
	name, _, _ := strings.Cut(clean(cell), "(")
	return strings.TrimRight(squeeze(name), "?:")
}

func isFormulaHeading(cell string) bool { return slices.Contains(formulaHeadings(), heading(cell)) }

func isKnownHeading(cell string) bool {
	name := heading(cell)
	lists := [][]string{
		formulaHeadings(), otherFormulaHeadings(), premiseHeadings(), globalHeadings(), verdictHeadings(), logicHeadings(), nameHeadings(),
	}
	return slices.ContainsFunc(lists, func(list []string) bool { return slices.Contains(list, name) })
}

// headingLogic returns the name of the logic in a heading such as "S4" or "valid in S4", if there is one.
func headingLogic(cell string) string {
	name := ""
	for _, word := range strings.FieldsFunc(cell, func(r rune) bool { return !isWordRune(r) && r != '.' || r == '_' }) {
		switch {
		case name == "" && looksLikeLogic(word):
			name = word
		case word != "in" && word != "In" && word != "vdash" && !slices.Contains(verdictHeadings(), strings.ToLower(word)):
			return ""
		}
	}
	return name
}
