package main

import (
	"encoding/xml"
	"strings"
	"testing"
	"text/tabwriter"
	"time"

	"github.com/loeb-logic/loeb/semantics"
)

func ran(contender string, verdict semantics.Verdict, milliseconds time.Duration) run {
	return run{contender, result{verdict, milliseconds * time.Millisecond}}
}

func someHeats() tally {
	const valid, invalid, unknown = semantics.Valid, semantics.Invalid, semantics.Unknown
	return tally{
		{"b", "one", valid, []run{ran("loeb", valid, 30), ran("<other>", unknown, 2000)}},
		{"a", "two", unknown, []run{ran("loeb", invalid, 10), ran("<other>", valid, 5)}},
		{"b", "three", unknown, []run{ran("loeb", unknown, 2000)}},
	}
}

func report(t *testing.T, heats tally) (string, error) {
	t.Helper()
	var out strings.Builder
	b := &bench{out: tabwriter.NewWriter(&out, 0, 0, 1, ' ', 0)}
	b.printTally("set", heats)
	verdict := b.printErrors(heats)
	if err := b.out.Flush(); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " "), verdict
}

func TestEachFamilyIsCountedAndEachVerdictChecked(t *testing.T) {
	got, err := report(t, someHeats())
	const want = "set problems loeb <other> a 1 1 1 b 2 1 0 of 1 all 3 2 1 of 2 two: <other> says valid, but loeb says invalid"
	if got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	wrong := someHeats()
	wrong[0].stated = semantics.Invalid
	if got, err := report(t, wrong); err == nil || !strings.Contains(got, "one: loeb says valid, but the file says invalid") {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTheCactusHasAPointForEachSolvedProblem(t *testing.T) {
	var svg struct {
		Curves []struct {
			Points string `xml:"points,attr"`
		} `xml:"polyline"`
	}
	if err := xml.Unmarshal(cactus(someHeats(), 2*time.Second), &svg); err != nil {
		t.Fatal(err)
	}
	if len(svg.Curves) != 2 || len(strings.Fields(svg.Curves[0].Points)) != 2 || len(strings.Fields(svg.Curves[1].Points)) != 1 {
		t.Errorf("got %+v", svg)
	}
}
