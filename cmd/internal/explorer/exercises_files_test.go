package explorer_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/exercise"
	"github.com/loeb-logic/loeb/internal/fixture"
	"github.com/loeb-logic/loeb/internal/onefile"
)

// upload gives a file to the picker that is on the screen.
func (p *page) upload(path string) {
	p.Helper()
	p.has(1, "main input[type=file]")
	p.do(chromedp.SetUploadFiles("main input[type=file]", []string{path}))
}

// handIn downloads the work under a name, and returns the path of the file.
func (p *page) handIn(name string) string {
	p.Helper()
	folder := p.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior:         "allow",
		BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
		DownloadPath:     folder,
	})
	if err != nil {
		p.Fatal(err)
	}
	p.choose("hand-in")
	p.until(`document.activeElement.matches("dialog input") && !document.activeElement.select()`)
	p.typeKeys(name + kb.Enter)
	for deadline := time.Now().Add(40 * time.Second); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		entries, _ := os.ReadDir(folder)
		// Until a download is whole, it has a file with another ending.
		if len(entries) == 1 && filepath.Ext(entries[0].Name()) == ".json" {
			return filepath.Join(folder, entries[0].Name())
		}
	}
	p.Fatal("no hand-in is downloaded")
	return ""
}

// forget leaves the browser as another computer's would be.
func (p *page) forget() {
	p.Helper()
	evaluate[bool](p, "localStorage.clear() ?? true")
	p.open("#view=exercises")
}

func TestAHandInOpensAgainToGoOn(t *testing.T) {
	p := newPage(t)
	p.open(exerciseLink(everyKind, 1))
	p.choose("true-at-b", "true-at-c")
	p.goOnTo("2. Find a countermodel")
	p.press("canvas", "n"+kb.ArrowDown+"e"+kb.ArrowUp+kb.Enter)
	p.choose("exercise-4", "verdict-valid", "right-0")
	p.has(1, `.inference[data-rule="R→"]`)
	first := p.handIn("Ada")

	p.forget()
	p.upload(first)
	p.shows("1 of 63 points")
	if again := p.handIn("Ada"); fixture.Text(t, again) != fixture.Text(t, first) {
		t.Errorf("a hand-in that is opened and saved changes from\n%s\nto\n%s", fixture.Text(t, first), fixture.Text(t, again))
	}
	p.choose("exercise-4")
	p.has(1, `.inference[data-rule="R→"]`)
	p.choose("exercise-2")
	p.has(1, ".canvas .edge")
	p.press("canvas", kb.ArrowDown+"n1"+kb.ArrowDown+"e  "+kb.Enter)
	p.isRight()

	// The file is now older than the work in the browser.
	p.choose("contents")
	p.upload(first)
	p.shows("This browser has other work on this set")
	p.choose("keep")
	p.has(0, "dialog.inquiry")
	p.shows("3 of 63 points")
	p.upload(first)
	p.choose("replace")
	p.shows("1 of 63 points")
}

func TestTheKeyOfTheCourseOpensWithFullMarks(t *testing.T) {
	p := newPage(t)
	course, err := exercise.Read(t.Context(), exercise.Course(), &answer.Notes{})
	if err != nil {
		t.Fatal(err)
	}
	key, err := course.Key(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	key.Work = append(key.Work, exercise.Work{Exercise: "of another set", Answer: &exercise.Answer{Witness: "w1"}})
	text, _ := json.Marshal(key)
	p.open("#view=exercises")
	p.upload(saved(t, "key.json", string(text)))
	p.shows("has no exercise for 1 of its answers")
	p.choose("rest")
	p.shows("31 of 31 points")
	p.choose("exercise-25")
	p.has(3, ".canvas .world") // laid out here, as the key has no places
}

func TestTheSampleLinkOpensItsSet(t *testing.T) {
	samples := filepath.Join(fixture.Root(t), "testdata", "v1")
	p := newPage(t)
	p.open(strings.TrimSpace(fixture.Text(t, filepath.Join(samples, "set-link.txt"))))
	p.shows("Provability logic: sheet 3")
	p.has(10, ".contents li")
	got := evaluate[string](p, `document.querySelector(".sharing pre").textContent`)
	if got != fixture.Text(t, filepath.Join(samples, "set.txt")) {
		t.Errorf("the link holds another set:\n%s", got)
	}
}

func TestASetIsPassedOnAsALink(t *testing.T) {
	p := newPage(t)
	p.open("#view=exercises")
	p.upload(saved(t, "set.txt", everyKind))
	p.choose("copy-link")
	p.shows("The link holds the whole set")
	address := evaluate[string](p, `document.querySelector("[data-key=set-link]").value`)
	copied := strings.TrimPrefix(address, p.address)
	p.forget()
	p.open(copied)
	p.shows("Every kind")
	p.has(6, ".contents li")
	p.open(copied[:len(copied)-20])
	p.shows("The link is damaged or cut short")
}

func TestAFileThatDoesNotOpenSaysWhy(t *testing.T) {
	p := newPage(t)
	p.open("#view=exercises")
	p.upload(saved(t, "set.txt", "title: Slips\n\nexercise: countermodel\nlogic: GL\nformula: []p -> [][]p\n"))
	p.shows("Line 3")
	p.shows("is a theorem of GL, so it has no countermodel")
	p.upload(saved(t, "later.json", `{"version": 99, "work": []}`))
	p.shows("later.json does not open")
	p.shows("version 99")
}

func TestAPageOpensOnItsBuiltInSet(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	built, err := onefile.WithSet([]byte(fixture.Text(t, shared.file(t))), everyKind+"text: </template></script><img src=x>\n")
	if err != nil {
		t.Fatal(err)
	}
	p.address = fileURL(saved(t, "homework.html", string(built)))
	p.allowOnly(func(address string) bool { return address == p.address })
	p.open("")
	p.shows("Every kind")
	p.choose("start", "true-at-b", "true-at-c")
	p.isRight()
	p.open("")
	p.shows("1 of 63 points")
	p.choose("exercise-6")
	p.shows("</template></script><img src=x>")
	p.open(link("ask", fork, ""))
	p.has(0, ".exercises")
}

func TestMarkupInASetOrANameStaysText(t *testing.T) {
	const markup = "<img src=x>"
	set := strings.ReplaceAll(`title: @ title
text: @ preface

exercise: truth
name: @ name
text: @ lesson
hint: @ hint
formula: []p
model:
  "@" -> b
`, "@", markup)
	p := newPage(t)
	showsAsText := func(texts ...string) {
		t.Helper()
		for _, text := range texts {
			p.shows(text)
		}
		p.has(0, "img")
	}
	p.open(exerciseLink(set+"@ slip: "+markup, 0))
	showsAsText("slip: " + markup)
	p.open(exerciseLink(set, 0))
	showsAsText(markup+" title", markup+" preface", markup+" name")
	p.choose("start", "hint", "true-at-"+markup)
	p.isWrong(markup)
	showsAsText(markup+" lesson", markup+" hint")
	p.choose("contents")

	for name, start := range map[string]string{"=1+1": "1-1", "<b>": "b", "../x": "x"} {
		file := p.handIn(name)
		if want := start + "_img-src-x-title.json"; filepath.Base(file) != want {
			t.Errorf("the hand-in of %s is called %s, want %s", name, filepath.Base(file), want)
		}
		if read, err := exercise.ReadHandIn([]byte(fixture.Text(t, file))); err != nil || read.Name != name {
			t.Errorf("the hand-in of %s reads as %+v, %v", name, read, err)
		}
		p.choose("start", "true-at-b", "contents") // the work now differs from the file
		p.upload(file)
		showsAsText(fmt.Sprintf("The hand-in of %s differs", name))
		p.choose("cancel")
		p.has(0, "dialog.inquiry")
	}
}
