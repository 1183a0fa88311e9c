package review

import (
	"fmt"
	"html"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/browsertest"
	"rfaudit/extract"
)

func TestInBrowser(t *testing.T) {
	browsertest.Run(t, map[string]func(*testing.T, *browsertest.Tab){
		"choosing a value":            testChoosingAValue,
		"marks lie on the drawn page": testMarksLieOnTheDrawnPage,
		"copying the comment":         testCopyingTheComment,
		"numbering the comment":       testFindingsAreNumberedAsInTheComment,
		"signing off":                 testSigningOff,
		"markup stays text":           testMarkupInAReportStaysText,
		"narrow screen and paper":     testNarrowScreenAndPaper,
	})
}

// show opens the page from a file, as its reader would.
func show(t *testing.T, tab *browsertest.Tab, fixtures ...*fixture) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "review.html")
	if err := os.WriteFile(path, []byte(writePage(t, fixtures...)), 0o600); err != nil {
		t.Fatal(err)
	}
	tab.Open(path)
}

func wantTexts(t *testing.T, tab *browsertest.Tab, selector string, want ...string) {
	t.Helper()
	if got := tab.Texts(selector); !slices.Equal(got, want) {
		t.Errorf("%s shows %q, want %q", selector, got, want)
	}
}

func wantWords(t *testing.T, tab *browsertest.Tab, selector string, words ...string) {
	t.Helper()
	shown := strings.Join(tab.Texts(selector), "\n")
	for _, word := range words {
		if !strings.Contains(shown, word) {
			t.Errorf("%s lacks %q in %q", selector, word, shown)
		}
	}
}

func testChoosingAValue(t *testing.T, tab *browsertest.Tab) {
	show(t, tab, textFixture(t))
	wantTexts(t, tab, ".detail")

	tab.Click(".mark.wrong")
	wantWords(t, tab, ".detail", "3.162 × 5 mm × 2440", "KDB 447498", "its inputs give 0.988")
	wantTexts(t, tab, ".mark.feeds", "5 mm", "2440", "3.162")

	tab.Do(chromedp.KeyEvent(kb.ArrowLeft))
	wantTexts(t, tab, ".chosen", "0.779")
	wantTexts(t, tab, ".mark.feeds", "5 mm", "2402", "2.512")

	tab.Do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Enter))
	wantTexts(t, tab, ".chosen", "0.021")
	wantWords(t, tab, ".detail", "No power is given")

	tab.Do(chromedp.KeyEvent(kb.Escape))
	wantTexts(t, tab, ".chosen, .mark.feeds, .detail")

	tab.Click(".finding .jump")
	wantTexts(t, tab, ".chosen", "1.543")

	signs := browsertest.Eval[[]string](tab, `[...document.querySelectorAll(".mark[href]")].map(m => getComputedStyle(m, "::after").content)`)
	if len(slices.Compact(signs)) != 3 {
		t.Errorf("the three states must differ by more than colour, but their signs are %q", signs)
	}
}

func testMarksLieOnTheDrawnPage(t *testing.T, tab *browsertest.Tab) {
	show(t, tab, pdfFixture(t))
	wantTexts(t, tab, "figcaption", "Page 2")
	tab.Click(".sheet .mark.wrong")
	wantWords(t, tab, ".detail", "25.12 × 2437")
	if lit := len(tab.Texts(".sheet .feeds")); lit != 2 {
		t.Errorf("%d inputs are lit, want 2", lit)
	}
	// The share of dark pixels within each outline, and in the cell's blank space to its left.
	ink := browsertest.Eval[[][2]float64](tab, `(async () => {
		const page = document.querySelector(".sheet image"), image = new Image();
		image.src = page.href.baseVal;
		await image.decode();
		const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
		canvas.drawImage(image, 0, 0);
		const scale = image.width / page.width.baseVal.value;
		const dark = (...box) => {
			const { data } = canvas.getImageData(...box.map(n => n * scale));
			return data.filter(level => level < 128).length / data.length;
		};
		return [...document.querySelectorAll(".sheet .outline")].map(outline => outline.getBBox())
			.map(b => [dark(b.x, b.y, b.width, b.height), dark(b.x - 4, b.y, 4, b.height)]);
	})()`)
	if len(ink) != 6 || slices.ContainsFunc(ink, func(shares [2]float64) bool { return shares[0] < 0.05 || shares[1] > 0 }) {
		t.Errorf("want 6 outlines around ink and beside none, got %v", ink)
	}
}

func testMarkupInAReportStaysText(t *testing.T, tab *browsertest.Tab) {
	const markup = `</textarea></title><img src=x onerror="document.title='run'"><script>document.title='run'</script>`
	const name = `<img src=x onerror="document.title='run'"><script>`
	f := newFixture(t, "folder/"+name, fmt.Appendf(nil, "<html><h1>%s</h1><table><tr><td>%[1]s<td>Result<tr><td>BLE<td>0.63</table>", html.EscapeString(markup)))
	f.report.Identity.Lab = markup
	f.report.Transmitters = []audit.Transmitter{{Name: markup}}
	f.report.Gaps = []extract.Gap{{Reason: markup}}
	f.check(audit.Unchecked, markup).Reason = markup
	f.finding(audit.Error, "0.63", markup).Waiver = markup
	f.finding(audit.Error, markup, "in the heading").Excerpt = extract.Excerpt{Before: markup, Value: markup}

	show(t, tab, f)
	tab.Click(".heading .mark")
	wantTexts(t, tab, "h1", name)
	for _, selector := range []string{".identity", ".finding h3", ".excerpt", ".evidence td", ".omissions", ".margin", ".flow td", ".detail", ".letter"} {
		wantWords(t, tab, selector, markup)
	}
	if title := browsertest.Get(tab, chromedp.Title()); !strings.HasPrefix(title, name) {
		t.Errorf("the title is %q", title)
	}
	if n := browsertest.Eval[int](tab, `document.querySelectorAll("img, script").length`); n != 1 {
		t.Errorf("%d scripts and images, want only the page's own script", n)
	}
}

func testNarrowScreenAndPaper(t *testing.T, tab *browsertest.Tab) {
	show(t, tab, pdfFixture(t), textFixture(t))
	tab.Do(chromedp.EmulateViewport(380, 700))
	if overflow := browsertest.Eval[int](tab, "document.documentElement.scrollWidth - document.documentElement.clientWidth"); overflow > 0 {
		t.Errorf("the page is %d pixels too wide for a phone", overflow)
	}
	if !browsertest.Eval[bool](tab, `[...document.querySelectorAll(".evidence .wrong")].every(value => value.getBoundingClientRect().right < innerWidth)`) {
		t.Error("a finding's value is off the screen")
	}
	tab.Click("#r1 .finding .jump")
	if !browsertest.Eval[bool](tab, `document.querySelector(".chosen").getBoundingClientRect().bottom <= document.querySelector(".inspector.open").getBoundingClientRect().top`) {
		t.Error("the working covers the chosen value")
	}

	if _, err := chromedp.Call(tab.Context(), emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}); err != nil {
		t.Fatal(err)
	}
	browsertest.Eval[bool](tab, `dispatchEvent(new Event("beforeprint"))`)
	wantTexts(t, tab, "button")
	wantWords(t, tab, ".values td", "2.512 × 5 mm × 2402", "25.12 × 2437")
}
