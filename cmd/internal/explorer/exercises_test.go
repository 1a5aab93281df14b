package explorer_test

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/loeb-logic/loeb/internal/fixture"
)

// These tests solve exercises. Those in exercises_files_test.go open and save sets and hand-ins.

// everyKind has points that are powers of two, so a score tells which exercises are right.
const everyKind = `title: Every kind

exercise: truth
formula: []p
model:
  a -> b, c
  b -> c
  c: p
points: 1

exercise: countermodel
logic: GL
formula: []([]p | []~p) -> []p | []~p
points: 2

exercise: bisimulation
model:
  root a
  a -> b, c
  b, c: p
other:
  root x
  x -> y
  y: p
points: 4

exercise: theorem
logic: GL
formula: []([]p -> p) -> []p
points: 8

exercise: extend
logic: GL
formula: []p -> p
points: 16

exercise: relation
logic: GL
formula: []p
list: p, ~[]p
list: p, []p
list: ~p, []p
points: 32
`

// exerciseLink has the text of the set as it is. The number 0 leads to its contents.
func exerciseLink(set string, number int) string {
	return fmt.Sprintf("#view=exercises&set=%s&exercise=%d", url.QueryEscape(set), number)
}

// choose clicks the controls with these keys, each once the last has had its effect.
func (p *page) choose(keys ...string) {
	p.Helper()
	for _, key := range keys {
		p.until(settled + ` && !document.querySelector("main [aria-busy=true]")`)
		p.click(fmt.Sprintf("[data-key=%q]", key))
	}
}

// chooseMember clicks a formula of the open sequent.
func (p *page) chooseMember(text, side string) {
	p.Helper()
	p.click(fmt.Sprintf(`.building:not([aria-busy]) [aria-label="%s, on the %s"]`, strings.Replace(text, ": ", ":\u00a0", 1), side))
}

func (p *page) isWrong(reason string) {
	p.Helper()
	p.choose("check")
	p.until(fmt.Sprintf(`document.querySelector(".mark.wrong")?.innerText.includes(%q)`, reason))
}

func (p *page) isRight() {
	p.Helper()
	p.choose("check")
	p.has(1, ".mark.right")
}

func (p *page) goOnTo(title string) {
	p.Helper()
	p.choose("next")
	p.shows(title)
}

func (p *page) reload() {
	p.Helper()
	p.do(chromedp.Reload())
	p.until(settled)
}

type graded struct {
	Name         string
	Score, Total int
}

// grade has the loeb command mark one hand-in.
func grade(t *testing.T, set, handIn string) graded {
	t.Helper()
	command := exec.CommandContext(t.Context(), "go", "run", "./cmd/loeb", "grade", saved(t, "set.txt", set), handIn, "--json")
	command.Dir = fixture.Root(t)
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		t.Fatalf("loeb grade: %v\n%s", err, output)
	}
	var class struct{ Students []graded }
	if err := json.Unmarshal(output, &class); err != nil || len(class.Students) != 1 {
		t.Fatalf("loeb grade gives %s: %v", output, err)
	}
	return class.Students[0]
}

func TestOneExerciseOfEachKindIsSolvedAndGraded(t *testing.T) {
	p := newPage(t)
	p.open("#view=exercises")
	p.upload(saved(t, "set.txt", everyKind))
	p.choose("start")

	p.click(`[aria-label^="b has"]`)
	p.isWrong("c sees no world, so □p holds at c")
	p.choose("true-at-c")
	p.isRight()

	p.goOnTo("2. Find a countermodel")
	p.mouseStroke(p.spotOn(".canvas", 0.22, 0.2))
	p.mouseStroke(p.spotOn(".canvas", 0.72, 0.2))
	p.mouseStroke(p.onWorld("w0", ".knob"), p.onWorld("w1", ".name"))
	p.mouseStroke(p.onWorld("w0", ".knob"), p.onWorld("w2", ".name"))
	p.isWrong("so □¬p holds at w₀")
	p.has(0, ".canvas .holds, .canvas .fails")
	const place = `document.querySelector("[data-world=w2]").getAttribute("transform")`
	before := evaluate[string](p, place)
	p.reload()
	p.shows("so □¬p holds at w₀")
	if after := evaluate[string](p, place); after != before {
		t.Errorf("a reload moves a world from %s to %s", before, after)
	}
	p.mouseStroke(p.onWorld("w2", ".chip"))
	p.isRight()

	p.goOnTo("3. Bisimilar or not?")
	for _, world := range []string{"a", "x", "b", "y"} {
		p.click(fmt.Sprintf(`[aria-label^="%s has"]`, world))
	}
	p.isWrong("a sees c, but x sees no world related to it")
	p.click(`[aria-label^="y has"]`)
	p.click(`[aria-label^="c has"]`)
	p.isRight()

	p.goOnTo("4. Theorem or not?")
	p.choose("verdict-valid")
	p.chooseMember("w: □(□p → p) → □p", "right")
	p.chooseMember("w: □p", "right")
	p.shows("R□Löb")
	p.isWrong("still has 1 open sequent")
	p.reload()
	p.shows("7 of 63 points")
	p.chooseMember("w: □(□p → p)", "left")
	p.chooseMember("w₁: □p → p", "left")
	p.shows("Every branch is closed")
	p.isRight()

	p.goOnTo("5. Extend a list")
	p.choose("choice-0-0", "choice-1-0")
	p.isWrong("not consistent")
	p.choose("choice-0-1")
	p.isRight()

	p.goOnTo("6. Which sees which?")
	p.choose("sees-w1-w2", "sees-w1-w3", "witness-w2")
	p.isWrong("w₂")
	p.choose("witness-w3")
	p.isRight()

	p.goOnTo("Every exercise is right")
	got := grade(t, everyKind, p.handIn("Kurt Gödel"))
	if want := (graded{Name: "Kurt Gödel", Score: 63, Total: 63}); got != want {
		t.Errorf("the hand-in is graded as %+v, want %+v", got, want)
	}
}

func TestEachKindByKeyboardAlone(t *testing.T) {
	p := newPage(t)
	press := func(keys ...string) {
		t.Helper()
		for _, key := range keys {
			p.press(key, kb.Enter)
		}
	}
	// A right answer gives the focus to Next, and the next exercise starts at its title.
	finish := func(nextTitle string) {
		t.Helper()
		press("check")
		p.until(`document.querySelector(".mark.right") && document.activeElement.dataset.key === "next"`)
		p.typeKeys(kb.Enter)
		p.until(fmt.Sprintf(`document.activeElement.matches("h2") && document.activeElement.innerText.startsWith(%q)`, nextTitle))
	}
	p.open(exerciseLink(everyKind, 1))
	press("true-at-b", "true-at-c")
	finish("2.")

	p.press("canvas", "n"+kb.ArrowDown+"e"+kb.ArrowUp+kb.Enter)
	p.press("canvas", kb.ArrowDown+"n1"+kb.ArrowDown+"e  "+kb.Enter)
	finish("3.")

	for _, world := range []string{"a", "x", "b", "y", "c", "y"} {
		press(evaluate[string](p, fmt.Sprintf(`document.querySelector('[aria-label^="%s has"]').dataset.key`, world)))
	}
	finish("4.")

	press("verdict-valid")
	for _, member := range []string{"right-0", "right-0", "left-1", "left-3"} {
		press(member)
		p.has(0, ".building[aria-busy]")
	}
	finish("5.")

	press("choice-0-1", "choice-1-0")
	finish("6.")

	press("sees-w1-w2", "sees-w1-w3", "witness-w3")
	finish("Every kind")
	p.shows("63 of 63 points")
}

func TestTheOtherSideOfAQuestion(t *testing.T) {
	const set = `exercise: theorem
logic: GL
formula: [][][]false -> [][]false

exercise: bisimulation
model:
  root a
  a -> b
other:
  root x

exercise: countermodel
logic: GL
formula: []p -> p
`
	p := newPage(t)
	p.open(exerciseLink(set, 1))
	p.choose("verdict-valid", "right-0", "verdict-invalid")
	p.press("canvas", "n"+kb.ArrowDown+"e"+kb.ArrowUp+kb.Enter)
	p.press("canvas", "n"+kb.ArrowDown+"e"+kb.ArrowUp+kb.Enter)
	p.isWrong("no model of GL")
	p.choose("transitive")
	p.mouseStroke(p.onWorld("w0", ".name"))
	p.has(1, ".canvas .implied path")
	p.isRight()
	p.reload()
	p.choose("verdict-valid")
	p.has(1, `.inference[data-rule="R→"]`)

	p.goOnTo("2. Bisimilar or not?")
	p.choose("offer-formula")
	p.press("distinguishing", "[]true"+kb.Enter)
	p.shows("true at both roots")
	p.press("distinguishing", " & <>true"+kb.Enter)
	p.has(1, ".mark.right")

	p.goOnTo("3. Find a countermodel")
	p.isRight() // the root that the canvas starts with
}

func TestHintsComeOneAtATime(t *testing.T) {
	p := newPage(t)
	p.open(exerciseLink("exercise: countermodel\nformula: <>p -> []p\nhint: Think of a fork.", 1))
	p.has(0, ".hints li")
	p.choose("hint")
	p.shows("Think of a fork.")
	p.has(1, ".hints li")
	p.choose("hint")
	p.shows("The root must make ◇p true, and □p false.")
	p.reload()
	p.has(2, ".hints li")
}

func TestWorkIsClearedOnlyOnceThatIsConfirmed(t *testing.T) {
	p := newPage(t)
	p.open(exerciseLink(everyKind, 1))
	p.choose("true-at-b", "clear", "cancel")
	p.has(0, "dialog.inquiry")
	p.has(1, "[data-key=true-at-b][aria-pressed=true]")
	p.choose("clear", "afresh")
	p.has(1, "[data-key=true-at-b][aria-pressed=false]")
}

func TestThePageSaysWhenStorageIsRefused(t *testing.T) {
	p := newPage(t)
	p.beforeLoad(`Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }`)
	p.open(exerciseLink(everyKind, 1))
	p.choose("true-at-b", "true-at-c")
	p.shows("This browser is not keeping your work")
	p.goOnTo("2. Find a countermodel")
	if got := grade(t, everyKind, p.handIn("Ada")); got.Score != 1 {
		t.Errorf("the answer that was neither stored nor checked is graded as %+v", got)
	}
}

func TestEachKindOfExerciseFitsOneScreen(t *testing.T) {
	p := newPage(t)
	exercises := map[string]int{
		"contents": 0, "truth": 5, "bisimulation": 12, "theorem": 14, "extend": 21, "relation": 23, "countermodel": 25,
		"agents": 28, "fixpoint": 29, "interpolant": 30,
	}
	for width, height := range map[int64]int64{1366: 768, 390: 800} {
		p.do(chromedp.EmulateViewport(width, height))
		for name, number := range exercises {
			p.open(exerciseLink("course", number))
			p.has(1, "[data-key=hand-in]")
			if wide := evaluate[int64](p, "document.documentElement.scrollWidth"); wide > width {
				t.Errorf("%s is %d pixels wide on a screen of %d", name, wide, width)
			}
			if size := evaluate[float64](p, smallestText); size < 11.99 {
				t.Errorf("%s has text of %.1f pixels on a screen of %d", name, size, width)
			}
			const scrolls = `[...document.querySelectorAll("html, main, .viewport, .lesson")].some((e) => e.scrollHeight > e.clientHeight + 1)`
			const tabsWrap = `new Set([...document.querySelectorAll("#tabs a")].map((tab) => tab.offsetTop)).size > 1`
			if width > height && evaluate[bool](p, scrolls+" || "+tabsWrap) {
				t.Errorf("%s does not fit the screen", name)
			}
			for i := 0; i < 2 && *screenshots != ""; i++ {
				p.screenshot(fmt.Sprintf("exercises-%s-%d", name, width), [...]string{"light", "dark"}[i])
			}
		}
	}
}

// saved writes a file that lasts as long as the test.
func saved(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
