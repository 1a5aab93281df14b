package modelfile_test

import "testing"

var printedSamples = []sample{
	{text: "x  sees x\nDone", model: "x>x Done", note: "line 2 is read as a world"},
	{text: "x  sees x\n\"y  p", refusal: "line 2: the quote"},
	{text: "x  sees x\n\x1b[1m  The\u00a0relation is the reflexive closure of these edges.\x1b[0m", model: "x>x reflexive"},
	{text: "K4 ⊬ p\n\nCountermodel, rechecked (2 worlds), false at w₁:\n  w₀  p, ¬q\n  w₁  sees w₀\n  The relation is " +
		"the transitive, reflexive closure of these edges.\n\nAll engines agree:\n  lemma  ok",
		model: "w0+p *w1>w0 transitive reflexive"},
	{text: "x  Atom \"a; sees b\", ~p; sees \"y, z\"\n\"y, z\"  sees no world", model: "x+a; sees b>y, z y, z"},
	{text: "The quotient has 1 world, of the model's 2.\n\n  x  p\n\nOld and new worlds, by the bisimulation:\n  x  ≈ x", model: "x+p"},
	{text: "K45, Γ ⊢ p\nΓ holds at every world: p", refusal: "lists no countermodel"},
	{text: "  w₀  ¬p, q", model: "w0+q"},
	{text: "K4 ⊬ p\n\nCountermodel, rechecked (2 worlds), false at w₁:\n  w₀  p", refusal: "line 3: the model was cut short"},
	{text: "K4 ⊬ p\n\nCountermodel, rechecked (2 worlds), false at w₁:\n  w₀  sees w₁ and 12 more\n  w₁  p",
		refusal: "line 4: the model was cut short"},
	{text: "  w0  sees w0\n  ... and 3 more worlds; -o FILE.txt writes them all", refusal: "line 2: the model was cut short"},
	{text: "  w₀  sees w₁, w₂\n  w₁  p", refusal: "line 1: w₂ has no row"},
	{text: "K4 ⊬ p\n\nCountermodel, rechecked (2 worlds), false at w₁:\nK4 ⊬ p\n\nCountermodel, rechecked (2 worlds), " +
		"false at w₁:\n", refusal: "line 6: a second model"},
	{text: "GL |- p -> p", refusal: "lists no countermodel"},
}

func TestPrinted(t *testing.T) { check(t, printedSamples) }

func FuzzPrinted(f *testing.F) { fuzz(f, printedSamples) }
