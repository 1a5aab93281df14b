package explorer_test

import (
	"fmt"
	"net/url"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestArithmetic(t *testing.T) {
	p := newPage(t)
	p.open("#view=arithmetic")
	p.press("Jeroslow's sentence", kb.Enter)
	p.shows("□⊥ is the fixed point of □¬p in p.")
	p.has(1, ".ladder .holds")

	p.typeFormula("p = ~[]p" + kb.Enter)
	p.shows("Read as p ↔ ¬□p")
	p.shows("It says: PA is consistent.")
	p.has(1, ".ladder .fails")
	p.press("equivalence", kb.Enter)
	p.shows("A theorem")

	p.open(link("arithmetic", "[]p & []q -> p", "&logic=S4"))
	p.shows("GL only, not S4")
	p.has(0, ".says")
	p.press("to-gl", kb.Enter)
	p.shows("p occurs outside every box")
	p.until(`document.querySelector("main mark").previousSibling.textContent === "□p ∧ □q → "`)
	p.press("variable-q", kb.Enter)
	p.shows("is the fixed point of □p ∧ □q → p in q.")

	p.open(link("arithmetic", "~[]x", ""))
	p.shows("there is no p, so the variable is x")
}

func TestMarkupStaysTextInArithmetic(t *testing.T) {
	const markup = `<img src=x onerror=console.error(1)>`
	p := newPage(t)
	p.open(link("arithmetic", fmt.Sprintf("[]p & Atom %q", markup), "&variable="+url.QueryEscape(markup)))
	p.shows(markup)
	p.has(0, "body img")
}

func TestSystemsOfEquations(t *testing.T) {
	p := newPage(t)
	p.open("#view=arithmetic")
	p.typeFormula("a = []b, b = []~a" + kb.Enter)
	p.shows("Read as a ↔ □b, b ↔ □¬a")
	p.shows("a ↔ □□⊥")
	p.press("equivalence", kb.Enter)
	p.shows("A theorem")
	p.open(link("arithmetic", "a = b, b = ~a", ""))
	p.shows("The cycle a -> b -> a passes through no box")
}

func TestInterpolants(t *testing.T) {
	p := newPage(t)
	p.open("#view=interpolant")
	p.press("By Löb's axiom", kb.Enter)
	p.shows("□q is an interpolant of")
	p.press("theorem-0", kb.Enter)
	p.shows("A theorem")

	p.open(link("interpolant", "[]([]p -> p) -> []p", "&logic=K"))
	p.shows("no theorem, so it has no interpolant")
	p.has(1, "figure svg")
	p.press("forget-p", kb.Enter)
	p.shows("⊤ is the strongest consequence")
	p.press("weakest", kb.Enter)
	p.shows("□□⊥ is the weakest formula without p")

	p.typeFormula("[]q" + kb.Enter)
	p.shows("Type an implication A → B")
	p.open(link("interpolant", "p -> p", "&logic=S4"))
	p.shows("in GL and K, not in S4")
}

func TestAgents(t *testing.T) {
	p := newPage(t)
	p.open("#view=agents")
	p.has(9, ".tournament .cooperates")
	p.press("match-3-0", kb.Enter)
	p.shows("Prudent defects against Kind")
	p.shows("PA + 2 proves the outcome, and PA + 1 does not.")
	p.press("outcome", kb.Enter)
	p.shows("A theorem")

	p.open("#view=agents&agents=" + url.QueryEscape("Copy = them(me)"))
	p.shows("Copy is not modalised")
	p.has(1, "textarea")
}

func TestExercisesWhoseAnswerIsAFormula(t *testing.T) {
	const set = "exercise: fixpoint\nformula: p <-> []~p\n\nexercise: interpolant\nformula: [](p & q) -> [](q | r)\n"
	p := newPage(t)
	p.open(exerciseLink(set, 1))
	p.choose("symbol-false")
	p.isWrong("GL does not prove ⊥ ↔ □¬⊥")
	p.open(exerciseLink(set, 2))
	p.choose("symbol-box")
	p.press("sought", "q")
	p.isRight()
}
