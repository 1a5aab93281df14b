package explorer_test

import (
	"cmp"
	"flag"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

var screenshots = flag.String("screenshots", "", "save a picture of each view in this folder")

// smallestText is in pixels, over all the pictures on the page.
const smallestText = `Math.min(99, ...[...document.querySelectorAll("main svg text")].filter((text) => text.getScreenCTM())
	.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a))`

func TestEachViewFitsOneScreen(t *testing.T) {
	p := newPage(t)
	links := map[string]string{
		"theorem": link("ask", "[](p <-> q) -> ([]p <-> []q)", ""),
		"cube":    link("cube", "<>[]p -> []<>p", ""),
		"global":  link("ask", "~p", "&logic=K5&global="+url.QueryEscape("p -> <>q, q -> ~p")),
		"ipc":     link("ask", "(p -> q) | (q -> p)", "&logic=IPC&world=1"),
		"bisim":   "#view=bisim",
		"system":  link("arithmetic", "a = []b -> q, b = ~[]a", ""),
		"craig":   link("interpolant", "[](p -> q) & <>p -> <>(q | r)", ""),
		"refuted": link("interpolant", "[](p | q) -> []p | []q", ""),
		"uniform": link("interpolant", "[](q -> p) & [](p -> r) & <>p", "&forget=p"),
		"agents":  "#view=agents&me=Prudent&them=Fair",
		"error":   link("ask", "[](p q)", ""),
	}
	for atoms, f := range map[string]string{"1": fork, "3": threeAtoms} {
		links["ask"+atoms] = link("ask", f, "&world=1")
		links["walk"+atoms] = link("walk", f, "")
		links["canonical"+atoms] = link("canonical", f, "&sub=1")
		links["proof"+atoms] = link("proof", f, "&world=1")
		links["frames"+atoms] = link("frames", f, "&size=4")
		links["editor"+atoms] = link("editor", f, "&model="+url.QueryEscape("root w\nw -> y -> z\nz: p"))
		links["arithmetic"+atoms] = link("arithmetic", f, "")
	}
	for name, link := range links {
		for width, height := range map[int64]int64{1366: 768, 390: 800} {
			p.do(chromedp.EmulateViewport(width, height))
			p.open(link)
			if wide := evaluate[int64](p, "document.documentElement.scrollWidth"); wide > width {
				t.Errorf("%s is %d pixels wide on a screen of %d", name, wide, width)
			}
			if size := evaluate[float64](p, smallestText); size < 11.99 {
				t.Errorf("%s has text of %.1f pixels on a screen of %d", name, size, width)
			}
			const scrolls = `[...document.querySelectorAll("html, main, .viewport")]
				.some((e) => e.scrollHeight > e.clientHeight + 1 || e.scrollWidth > e.clientWidth + 1)`
			if width > height && evaluate[bool](p, scrolls) {
				t.Errorf("%s does not fit the screen", name)
			}
			for i := 0; i < 2 && *screenshots != ""; i++ {
				p.screenshot(fmt.Sprintf("%s-%d", name, width), [...]string{"light", "dark"}[i])
			}
		}
	}
}

func TestTheDetailsStandByWhatWasChosen(t *testing.T) {
	p := newPage(t)
	for width, beside := range map[int64]string{1366: "world.right < details.left", 390: "Math.abs(details.top - world.bottom) < 60"} {
		p.do(chromedp.EmulateViewport(width, 768))
		p.open(link("canonical", fork, "&part=whole"))
		p.click("#a_world-6")
		p.shows("The world w₆")
		p.until(`(() => {
			const world = document.querySelector("svg .selected").getBoundingClientRect();
			const details = document.querySelector(".sheet").getBoundingClientRect();
			return world.top >= 0 && world.bottom < innerHeight && details.bottom <= innerHeight && ` + beside + `})()`)
	}
}

func (p *page) screenshot(name, scheme string) {
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	if err != nil {
		p.Fatal(err)
	}
	png, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
	path := filepath.Join(*screenshots, name+"-"+scheme+".png")
	err = cmp.Or(err, os.MkdirAll(*screenshots, 0o700), os.WriteFile(path, png, 0o600))
	if err != nil {
		p.Fatal("the screenshot is not saved: ", err)
	}
}
