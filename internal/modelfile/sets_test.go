package modelfile_test

import "testing"

var setsSamples = []sample{
	{text: "1. W = {x, y}\n2. R = {(x, y)}\n3. ⟦p⟧ = {y}, V(q) = W", model: "x+q>y y+p+q"},
	{text: "R = [('x', 'y')]\nV = {'p': {'y'}}", model: "x>y y+p"},
	{text: "(x, y)\n(y, z)", model: "x>y y>z z"},
	{text: "{(x, y), (y, z)}", model: "x>y y>z z"},
	{text: "Worlds:\n{ w0, w1 }\n@:\nw0\nR:\n{ (w0,w1) }\np:\n{ w1 }", model: "*w0>w1 w1+p"},
	{text: "Let M = ⟨W, R, V⟩ be a model, where W = {x, y}, R = {⟨x, y⟩} and V(p) = {y}.", model: "x>y y+p"},
	{text: "M = (W,R,V) with\nW = {\n x,\n y\n}\nR = {<x,y>}\nV(x) = ∅; V(y) = {p}", model: "x>y y+p"},
	{text: "xRy\ny ⊩ p, x ⊮ p", model: "x>y y+p"},
	{text: "x R y and M, y |= p", model: "x>y y+p"},
	{text: "W = {x, y}; Rxy; y ∈ V(p); V(q) = {}", model: "x>y y+p"},
	{text: "R(x) = {y}, R(y) = ∅, V(y, p) = 1, V(x)(p) = 0", model: "x>y y+p"},
	{text: "W: x, y\nR: xRy\nV: p ↦ {y}", model: "x>y y+p"},
	{text: "W = {x, y}\n(x, y) ∈ R\nv_x(p) = 0, v_y(p) = 1", model: "x>y y+p"},
	{text: "R = {x: {y}}\nV = {(p, {y})}", model: "x>y y+p"},
	{text: "M = ({x, y}, {(x, y)}, V), V = {y: {p}}", model: "x>y y+p"},
	{text: "M = (S, →, L)\nS = {x, y}\n→ = {(x, y)}\nL(y) = {p}", model: "x>y y+p"},
	{text: "Worlds: x, y\nRelation: (x, y)\nValuation: V(p) = {y}", model: "x>y y+p"},
	{text: "W = {x, y}\nx -> y\ny: p", model: "x>y y+p"},
	{text: "M = (W, R, V, x), W = {x, y, z}, R = {(x, y)} ∪ {(y, z)}, V(p) = V(q) = {z}\nclosure transitive",
		model: "*x>y y>z z+p+q transitive"},
	{text: "W = {1, 2}, R = W × W, 1, 2 ⊩ p and ¬q", model: "1+p>1>2 2+p>1>2"},
	{text: `$\mathcal{M}_1 = \langle W, R, V \rangle$, where $W = \{w_1, w_{2}\}$, $R = \{\langle w_1, w_2 \rangle\}$ ` +
		`and $V(p_{1}) = \{w_2\}$`, model: "w_1>w_2 w_2+p_1"},
	{text: "\\begin{align*}\nW &= \\left\\{ x, y \\right\\} \\\\\nR &= \\set{\\tuple{x, y}} \\quad \\text{and } " +
		"V(\\alpha) = \\emptyset \\\\\ny &\\Vdash p, x \\not\\Vdash p\n\\end{align*}", model: "x>y y+p"},
	{text: "W = {w₁, w₂}, w1Rw2, V(p₁) = {w₂}", model: "w₁>w₂ w₂+p_1", note: "one world"},
	{text: "Countermodel:\nWorlds:\t{ w0, w1 }\n@:\tw1\nR:\t{ (w1,w0), (w1,w1) }\nq:\t{ w0,w1 }\nS:\t{ w0 }\nr:\t{  }",
		model: "w0+S+q *w1+q>w0>w1"},
	{text: "Worlds: { w0 }\n@: w0\nR: { w0 }\nAccessibility: { (w0,w0) }", model: "*w0+R>w0"},
	{text: "Worlds: { w0 }\n@: w0\nR: {  }\np: { w0 }", model: "*w0+p"},
	{text: "W = {x, y}, V(x) = {y}", model: "x y+x", note: "x as an atom"},
	{text: "W = {x, y}\n# V(p) = {y}", model: "x y", note: "line 2 is a comment"},
	{text: "W = {x, y}\n# V(p) = {y}\nV(p) = {x}", model: "x+p y"},
	{text: "- `W = {x, y}`\n- `R = {(x, y)}`\n- `V(p) = {y}`", model: "x>y y+p"},
	{text: "Worlds: { w0 }\nIndividuals: { 0 }\nF: { (0,w0) }", refusal: "line 2"},
	{text: "W = {x}\nR = {(x, y)}", refusal: `line 2: "y" is not among`},
	{text: "W = {x, y}\nR = {(x, y)}, and R is transitive", refusal: "line 2"},
	{text: "W = {x, y}\nR = {(x, y)}^+", refusal: "line 2"},
	{text: "W = {x, y}\nR_a = {(x, y)}\nR_b = {(y, x)}", refusal: "line 3: R_b follows R_a"},
	{text: "W = {1, 2, …}", refusal: "the dots"},
	{text: "W = {x}\nR = {(u, v) | u < v}", refusal: "line 2: a set is given by a condition"},
	{text: "W = {x}\nx ⊩ □p", refusal: "line 2: expected an atom"},
	{text: "W = {x}\nx ⊩ p ∨ q", refusal: "line 2"},
	{text: "W = {x}\nV(p) = {x}\nx ⊮ p", refusal: "line 3: p is both"},
	{text: "M = (W,R,V)\nR = {(x, y)}\nV(p) = W", model: "x+p>y y+p"},
	{text: "W = {x, y}\nR = {(x, y)}\nR(x, y) = 0", refusal: "line 3: x both sees and does not see y"},
	{text: "W = {x,\ny", refusal: "line 1: the bracket is never closed"},
}

func TestSets(t *testing.T) { check(t, setsSamples) }

func FuzzSets(f *testing.F) { fuzz(f, setsSamples) }
