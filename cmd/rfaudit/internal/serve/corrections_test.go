package serve

import (
	"bytes"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"rfaudit/cmd/rfaudit/internal/browsertest"
	"rfaudit/cmd/rfaudit/internal/config"
)

// mislabelled is a template whose last column is no power density, whatever its heading says.
const mislabelled = `# RF exposure evaluation

SAR test exclusion under KDB 447498 D01 v06.

| Mode | Frequency (MHz) | Max. tune-up power (dBm) | Max. tune-up power (mW) | Distance (mm) | Result | Limit | Power density &lt;img src=x&gt; (mW/cm2) |
| --- | --- | --- | --- | --- | --- | --- | --- |
`

const (
	firstRows  = "| BLE | 2402 | 4.0 | 2.512 | 5 | 0.779 | 3.0 | 41.37 |\n| BLE | 2440 | 5.0 | 3.162 | 5 | 1.543 | 3.0 | 47.91 |\n| BLE | 2480 | 3.0 | 1.995 | 5 | 0.628 | 3.0 | 43.18 |\n"
	secondRows = "| Zigbee | 2405 | 6.0 | 3.981 | 5 | 1.235 | 3.0 | 52.64 |\n| Zigbee | 2480 | 3.0 | 1.995 | 5 | 0.628 | 3.0 | 45.09 |\n"
)

// page is the open review, worked with the mouse.
type page struct{ *browsertest.Tab }

// current is the review that is open, once the one before it has gone.
const current = `document.querySelector("iframe:not([hidden], .arriving)")?.contentDocument`

func (p page) element(selector, text string) string {
	return fmt.Sprintf(`[...%s.querySelectorAll(%q)].find(e => e.checkVisibility() && (e.ariaLabel ?? e.textContent).includes(%q))`, current, selector, text)
}

func (p page) click(selector, text string) {
	p.Wait(current + `?.body?.matches(".connected:not(.busy)")`)
	at := browsertest.Eval[struct{ X, Y float64 }](p.Tab, `{
		const element = `+p.element(selector, text)+`;
		element.scrollIntoView({ block: element.closest(".inspector") ? "nearest" : "center", inline: "nearest" });
		const box = element.getBoundingClientRect();
		({ X: box.x + box.width / 2 + document.querySelector("#viewer").offsetLeft, Y: box.y + box.height / 2 })
	}`)
	p.Do(chromedp.MouseClickXY(at.X, at.Y))
}

func (p page) set(name, value string) {
	browsertest.Eval[bool](p.Tab, fmt.Sprintf(`{
		const field = %s.querySelector("[name=%s]");
		field.value = %q;
		field.dispatchEvent(new Event("input", { bubbles: true }));
	}`, current, name, value))
}

// await waits until the review shows a text.
func (p page) await(selector, text string) {
	p.Wait(current + `?.body?.matches(".connected:not(.busy)") && !!` + p.element(selector, text))
}

func (p page) texts(selector string) []string {
	return browsertest.Eval[[]string](p.Tab, fmt.Sprintf(`[...%s.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.innerText)`, current, selector))
}

// restart starts a server as "rfaudit serve" would, in the working folder.
func restart(t *testing.T) string {
	t.Helper()
	opts := testOptions()
	var err error
	if opts.Config, err = config.Find("."); err != nil {
		t.Fatal(err)
	}
	return startServerWith(t, opts)
}

func testCorrectingATemplate(t *testing.T, tab *browsertest.Tab) {
	t.Chdir(t.TempDir())
	p, second := page{tab}, writeFile(t, "second.md", []byte(mislabelled+secondRows))
	chooseAt(t, tab, restart(t), writeFile(t, "first.md", []byte(mislabelled+firstRows)), second)
	if got := tab.Texts(".state.good"); len(got) > 0 {
		t.Fatalf("uncorrected, a report is found %q", got)
	}
	p.click(".finding.error [data-action=dismiss]", "")
	tab.Do(chromedp.KeyEvent("a misprint" + kb.Enter))
	p.await(".given-reason", "a misprint")

	correctColumn := func() {
		p.click(".flow .mark", "41.37")
		p.set("is", "unrelated")
		p.click("[data-action=correct]", "")
		p.await(".pending", "column “Power density <img src=x> (mW/cm2)” is unrelated")
	}
	correctColumn()
	p.click("[data-action=undo]", "")
	tab.Wait(current + `?.querySelector(".connected") && !` + current + `.querySelector(".pending")`)
	correctColumn()
	if got := p.texts(".given-reason"); !slices.Equal(got, []string{"a misprint"}) {
		t.Errorf("after three audits, the reasons for dismissing are %q", got)
	}
	if _, err := os.Stat("rfaudit.toml"); err == nil {
		t.Error("the configuration was written without a click")
	}

	p.click("[data-action=remember-template]", "")
	p.await(".news", "rfaudit.toml")
	tab.Wait(`document.querySelector("li:last-child .state.good") !== null`)
	saved := string(readFile(t, tab.Download(".save")))
	if !strings.Contains(saved, "Read with 1 correction") || strings.Contains(saved, `data-action="forget"`) {
		t.Error("a saved review should list the correction, without the controls")
	}

	chooseAt(t, tab, restart(t), second)
	p.await(".saved", "remembered for this template")
	if got := tab.Texts(".state.good"); len(got) != 1 {
		t.Errorf("after a restart, the second report is found %q", tab.Texts(".state"))
	}
	p.click("[data-action=forget]", "")
	p.await(".news", "Taken out of")
	if text := string(readFile(t, "rfaudit.toml")); strings.Contains(text, "corrections") || len(tab.Texts(".state.good")) > 0 {
		t.Errorf("once it is forgotten, the report is found %q, and the file holds %q", tab.Texts(".state"), text)
	}
}

func testCorrectingAPDF(t *testing.T, tab *browsertest.Tab) {
	p := page{tab}
	choose(t, tab, "../../../../testdata/sample.pdf")
	p.click(".sheet .mark.wrong", "")
	p.await(".number-form", "The whole column")

	p.click(".settings summary", "")
	p.set("gain-dbi", "700")
	p.click("[data-action=supply]", "")
	p.await(".news.failed", "The gain must be from")
	p.set("gain-dbi", "2,5")
	p.click("[data-action=supply]", "")
	p.await(".pending", "The gain is 2.5 dBi")

	p.click("[data-action=leave-out][data-index='2']", "")
	p.await(".pending", "Page 2 is left out")
	if got := tab.Texts(".state.bad"); len(got) > 0 {
		t.Errorf("without the page that fails, the report is found %q", got)
	}
	p.click(".pending:last-child [data-action=take-back]", "")
	tab.Wait(`document.querySelector(".state.bad") !== null`)
	p.await(".finding", "")
	if got := p.texts(".pending span"); len(got) != 1 {
		t.Errorf("the corrections are %q, want the gain alone", got)
	}
}

func TestPagesWithoutCalculationsCanBeCorrected(t *testing.T) {
	pdf := fpdf.New("P", "pt", "A4", "")
	pdf.SetFont("Helvetica", "", 12)
	for page := range 6 {
		pdf.AddPage()
		pdf.Text(72, float64(300+20*page), strings.Repeat("The crate ", page+1)+"is 45 cm wide.")
	}
	var data bytes.Buffer
	if err := pdf.Output(&data); err != nil {
		t.Fatal(err)
	}
	for asked, want := range map[string]int{"": 4, "yes": 6} {
		r := newUpload(bytes.NewReader(data.Bytes()))
		r.Header.Set(allPagesHeader, asked)
		html := answerTo(t, testOptions(), r).HTML
		pages, numbers := strings.Count(html, `<figure class="sheet"`), strings.Count(html, `data-number="`)
		if offersMore := strings.Contains(html, `data-action="all-pages"`); pages != want || numbers != want || offersMore != (want < 6) {
			t.Errorf("all pages %q: %d pages with %d numbers, want %d; offers more: %t", asked, pages, numbers, want, offersMore)
		}
	}
}

func TestBadCorrectionsGetTheirCauseAndWriteNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, test := range []struct{ route, header, body, want string }{
		{"/review", "[{", "text", "garbled"},
		{"/review", `[{"is": "power"}]`, "text", "which numbers"},
		{"/remember", "", `{"path": "other.toml"}`, "garbled"},
		{"/remember", "", `{"corrections": [{"regime": "eu"}]}`, "no text by which"},
		{"/remember", "", `{"corrections": [{"digest": "1f", "method": "guess"}]}`, `unknown value "guess"`},
		{"/forget", "", `{"regime": "eu"}`, "no saved correction"},
	} {
		r := newUpload(strings.NewReader(test.body))
		r.URL.Path = test.route
		r.Header.Set(correctionsHeader, url.PathEscape(test.header))
		if w := record(newHandler(testOptions()), r); w.Code == http.StatusOK || !strings.Contains(w.Body.String(), test.want) {
			t.Errorf("%+v: status %d, %s", test, w.Code, w.Body)
		}
	}
	if files, err := os.ReadDir("."); err != nil || len(files) > 0 {
		t.Errorf("the folder holds %v: %v", files, err)
	}
}
