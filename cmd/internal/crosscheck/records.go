package crosscheck

import (
	"cmp"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/internal/spreadsheet"
	"github.com/loeb-logic/loeb/semantics"
)

// A Recorder writes one record for each outcome, as they come.
type Recorder interface {
	Record(*Outcome) error
	Close() error
}

type record struct {
	Version  int                `json:"version"`
	Index    int64              `json:"index"`
	File     string             `json:"file,omitempty"`
	Line     int                `json:"line,omitempty"`
	Name     string             `json:"name,omitempty"`
	Error    string             `json:"error,omitempty"`
	Formula  string             `json:"formula,omitempty"`
	Global   []*formula.Formula `json:"global,omitempty"`
	Logic    string             `json:"logic,omitempty"`
	Question string             `json:"question,omitempty"`
	Verdict  string             `json:"verdict,omitempty"`
	Answer   string             `json:"answer,omitempty"`
	Reason   string             `json:"reason,omitempty"`
	Stated   string             `json:"stated,omitempty"`
	Against  string             `json:"against,omitempty"`
	With     string             `json:"disagreement,omitempty"`
	Shrunk   string             `json:"shrunk,omitempty"`
	Notes    []string           `json:"notes,omitempty"`
}

// Satisfiable turns the verdict on a negation into the answer about the formula.
func Satisfiable(v semantics.Verdict) string {
	switch v {
	case semantics.Valid:
		return "unsatisfiable"
	case semantics.Invalid:
		return "satisfiable"
	default:
		return "unknown"
	}
}

func (o *Outcome) record() record {
	r := record{Version: jsonio.Version, Index: o.Index, File: o.File, Line: o.Line, Name: o.Name}
	if o.Err != nil {
		r.Error = o.Err.Error()
		return r
	}
	r.Formula = o.Formula.String()
	r.Global = posed.Premises(o.Global)
	r.Logic = o.Logic.String()
	r.Question = "validity"
	r.Verdict = o.Verdict.String()
	r.Reason = o.Reason
	r.Notes = o.Doubts
	if o.Satisfiability {
		r.Question = "satisfiability"
		r.Answer = Satisfiable(o.Verdict)
	}
	if o.Stated != semantics.Unknown {
		r.Stated = o.Stated.String()
	}
	if o.Theirs != semantics.Unknown || o.TheirFailure != nil {
		r.Against = o.Theirs.String()
	}
	if d := o.Disagreement; d != nil {
		r.With = d.With
		r.Shrunk = d.Shrunk.String()
	}
	return r
}

type lines struct{ out io.Writer }

// NewLines writes JSON Lines.
func NewLines(out io.Writer) Recorder { return lines{out} }

func (l lines) Record(o *Outcome) error {
	data, err := jsonio.Marshal(o.record())
	if err == nil {
		_, err = l.out.Write(append(data, '\n'))
	}
	return err
}

func (lines) Close() error { return nil }

type sheet struct{ *csv.Writer }

// NewSheet writes a table that a spreadsheet, and loeb crosscheck, can read.
func NewSheet(out io.Writer, separator rune) Recorder {
	s := sheet{csv.NewWriter(out)}
	s.Comma = separator
	// An error comes back from Close.
	_ = s.Write([]string{"name", "place", "logic", "formula", "verdict", "question", "stated", "against", "disagreement", "shrunk", "note"})
	return s
}

func (s sheet) Record(o *Outcome) error {
	r, place := o.record(), ""
	if o.File != "" {
		place = o.Place()
	}
	note := cmp.Or(r.Error, r.Reason, strings.Join(r.Notes, "; "))
	if r.Global != nil { // a row holds one formula, and is read back as that
		alone, err := o.Alone()
		if err == nil {
			r.Formula = alone.String()
		} else {
			r.Formula, note = "", "the question has global premises, which a row cannot hold; --jsonl has them"
		}
	}
	row := []string{r.Name, place, r.Logic, r.Formula, r.Verdict, r.Question, r.Stated, r.Against, r.With, r.Shrunk, note}
	for i, cell := range row {
		row[i] = spreadsheet.Text(cell)
	}
	return s.Write(row)
}

func (s sheet) Close() error {
	s.Flush()
	return s.Error()
}

// maxPassingCases keeps the report of a long sweep small: later passes become one case.
const maxPassingCases = 10_000

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Failure *junitMessage `xml:"failure"`
	Error   *junitMessage `xml:"error"`
	Skipped *junitMessage `xml:"skipped"`
}

type junitMessage struct {
	Text string `xml:"message,attr"`
}

type junit struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Cases    []junitCase `xml:"testcase"`

	out      io.Writer
	unlisted int64
}

// NewJUnit writes a JUnit report: a disagreement is a failure, a bad row an
// error, and a verdict that is unknown, ours or the other prover's, a skip.
func NewJUnit(out io.Writer) Recorder { return &junit{Name: "loeb crosscheck", out: out} }

func (j *junit) Record(o *Outcome) error {
	c := junitCase{Class: cmp.Or(o.File, "sweep")}
	switch d := o.Disagreement; {
	case o.Err != nil:
		c.Error = &junitMessage{Text: o.Err.Error()}
		j.Errors++
	case d != nil:
		c.Failure = &junitMessage{Text: d.Sentence() + "; shrunk: " + d.Shrunk.Brief(formula.ASCII, 200)}
		j.Failures++
	case o.Verdict == semantics.Unknown:
		c.Skipped = &junitMessage{Text: o.Reason}
		j.Skipped++
	case o.TheirFailure != nil:
		c.Skipped = &junitMessage{Text: "the other prover gave no verdict: " + o.TheirFailure.Reason}
		j.Skipped++
	case len(j.Cases) >= maxPassingCases:
		j.unlisted++
		return nil
	}
	if o.Err != nil {
		c.Name = fmt.Sprintf("line %d", o.Line)
	} else {
		c.Name = fmt.Sprintf("%d %s %s", o.Index+1, o.Logic, cmp.Or(o.Name, o.Formula.Brief(formula.ASCII, 60)))
	}
	j.Cases = append(j.Cases, c)
	return nil
}

func (j *junit) Close() error {
	if j.unlisted > 0 {
		j.Cases = append(j.Cases, junitCase{Name: fmt.Sprintf("%d more formulas", j.unlisted), Class: "sweep"})
	}
	j.Tests = len(j.Cases)
	data, err := xml.MarshalIndent(j, "  ", "  ")
	if err == nil {
		_, err = fmt.Fprintf(j.out, "%s<testsuites>\n%s\n</testsuites>\n", xml.Header, data)
	}
	return err
}
