package problemfile

import (
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/semantics"
)

// This file reads the verdicts in a file's comments. TPTP gives one, ILTP one for
// intuitionistic logic, and QMLTP a table with a row for each logic:
//
//	% Status   : Theorem
//	% Status (intuit.) : Non-Theorem
//	% Status   :      varying      cumulative   constant
//	%             K   Non-Theorem  Non-Theorem  Non-Theorem

// A Status is what a file states about the answer. Valid means that the conjectures
// follow, or with none, that the premises are unsatisfiable.
type Status struct {
	Own            semantics.Verdict // in the problem's own logic
	Rows           []StatusRow
	Intuitionistic bool // the problem is one of intuitionistic logic
}

// A StatusRow is the verdict for one logic, which may be Unknown.
type StatusRow struct {
	Logic   semantics.Logic
	Verdict semantics.Verdict
}

// Row finds the verdict for a logic.
func (s Status) Row(logic semantics.Logic) (semantics.Verdict, bool) {
	i := slices.IndexFunc(s.Rows, func(row StatusRow) bool { return row.Logic == logic })
	if i < 0 {
		return semantics.Unknown, false
	}
	return s.Rows[i].Verdict, true
}

func readStatus(text string) (status Status) {
	inField := false // the comment belongs to the field Status
	if !strings.Contains(text, "Status") && !strings.Contains(text, "ILTP") {
		return status
	}
	for line := range strings.Lines(text) {
		comment, isComment := strings.CutPrefix(strings.TrimSpace(line), "%")
		if !isComment {
			continue
		}
		words := strings.FieldsFunc(comment, func(r rune) bool { return strings.ContainsRune("%:() \t", r) })
		switch {
		case len(words) == 0:
		case words[0] == "Status":
			inField = true
			status.add(words[1:])
		case words[0] == "File" && slices.Contains(words, "ILTP"):
			status.Intuitionistic = true
		case words[0] == "Rating":
			inField = false
		case inField:
			status.addRow(words)
		}
	}
	return status
}

// add reads the words after "Status".
func (s *Status) add(words []string) {
	if len(words) == 0 {
		return
	}
	if strings.HasPrefix(strings.ToLower(words[0]), "intuit") {
		s.Intuitionistic = true
		s.addRow(append([]string{semantics.IPC.String()}, words[1:]...))
		return
	}
	if verdict, ok := verdictOf(words[0]); ok && s.Own == semantics.Unknown {
		s.Own = verdict
	}
	s.addRow(words)
}

// addRow reads a logic and its verdicts, if that is what the words are. QMLTP has a
// column for each kind of domain, and they agree on a problem with no quantifier.
func (s *Status) addRow(words []string) {
	logic, err := semantics.ParseLogic(words[0])
	if _, repeated := s.Row(logic); err != nil || repeated {
		return
	}
	row, stated := StatusRow{Logic: logic}, false
	for _, word := range words[1:] {
		if verdict, ok := verdictOf(word); ok && row.Verdict == semantics.Unknown {
			row.Verdict, stated = verdict, true
		}
	}
	if stated {
		s.Rows = append(s.Rows, row)
	}
}

func verdictOf(word string) (semantics.Verdict, bool) {
	switch word {
	case "Theorem", "Unsatisfiable", "ContradictoryAxioms":
		return semantics.Valid, true
	case "Non-Theorem", "CounterSatisfiable", "Satisfiable":
		return semantics.Invalid, true
	case "Unsolved", "Unknown", "Open":
		return semantics.Unknown, true
	}
	return semantics.Unknown, false
}
