package modelfile_test

import "testing"

var dotSamples = []sample{
	{text: `digraph { root="b"; x -> y }`, model: "x>y y", note: "names no node"},
	{text: `/* m */ strict digraph "a model" { rankdir=LR; node [shape=circle]; x -> y -> z; subgraph s { z -> {x y} } }`,
		model: "x>y y>z z>x>y"},
	{text: "graph { x -- y; z }", model: "x>y y>x z"},
	{text: `digraph { x [label="x\np, ¬q"]; y [label="y: {p, q}"]; z [label="p₁"]; u [label="u"]; x -> y }`,
		model: "x+p>y y+p+q z+p_1 u"},
	{text: `digraph { 0 [label=<w<sub>0</sub><br/>p>]; 1 [shape=record, label="{w1|q}"]; 2 [label="\N", xlabel="p\nq"] }`,
		model: "0+p 1+q 2+p+q"},
	{text: `digraph { x [atoms="p q"]; y [p=true, q=false]; root=y }`, model: "x+p+q *y+p"},
	{text: `digraph { x [label="rain"] }`, model: "x+rain", note: "read as atoms"},
	{text: `digraph { x [label="home\nrain"] }`, model: "x+rain", note: "read as a name"},
	{text: `digraph { x [label="□p"] }`, model: "x", note: "passed over"},
	{text: "digraph { x [mood=good] }", model: "x", note: "passed over"},
	{text: "digraph { { edge [dir=both]; x -> y } y -> z }", model: "x>y y>x>z z"},
	{text: "digraph { x -> y [dir=back] }", model: "x y>x", note: "dir=back"},
	{text: "digraph { x -> y [style=invis] }", model: "x y", note: "invisible"},
	{text: "digraph { x -> y [label=a]; y -> x [label=b] }", model: "x>y y>x", note: "one relation"},
	{text: "digraph { init [shape=point]; init -> x -> y }", model: "*x>y y", note: "arrow to the root"},
	{text: "digraph { node [shape=point]; x -> y }", model: "x>y y"},
	{text: "digraph {\n x -> ;\n}", refusal: "line 2: not DOT"},
	{text: "digraph { x } digraph { y }", refusal: "2 graphs"},
	{text: "graph -> x\nx: {p}", model: "graph>x x+p"},
}

func TestDOT(t *testing.T) { check(t, dotSamples) }

func FuzzDOT(f *testing.F) { fuzz(f, dotSamples) }
