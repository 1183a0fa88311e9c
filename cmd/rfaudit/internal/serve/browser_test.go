package serve

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"rfaudit/cmd/rfaudit/internal/browsertest"
)

// shown is the document of the review that is open.
const shown = `document.querySelector("iframe:not([hidden])")?.contentDocument`

func TestInBrowser(t *testing.T) {
	browsertest.Run(t, map[string]func(*testing.T, *browsertest.Tab){
		"several files":     testSeveralFiles,
		"markup stays text": testMarkupStaysText,
		"password":          testEnteringAPassword,
		"comparing":         testComparingOnThePage,
		"decisions":         testDecisionsLast,
		"correcting":        testCorrectingATemplate,
		"correcting a PDF":  testCorrectingAPDF,
		"saving":            testSaving,
	})
}

// choose opens the page, picks files on it and waits for their results.
func choose(t *testing.T, tab *browsertest.Tab, paths ...string) {
	t.Helper()
	chooseAt(t, tab, startServer(t), paths...)
}

func chooseAt(t *testing.T, tab *browsertest.Tab, address string, paths ...string) {
	t.Helper()
	for i := range paths {
		var err error
		if paths[i], err = filepath.Abs(paths[i]); err != nil {
			t.Fatal(err)
		}
	}
	tab.Do(chromedp.Navigate(address), chromedp.SetUploadFiles(chromedp.CSS("#picker"), paths))
	waitUntilDone(tab, len(paths))
}

func waitUntilDone(tab *browsertest.Tab, files int) {
	tab.Wait(fmt.Sprintf(`document.querySelector("#progress").textContent === "%d of %[1]d done"`, files))
}

func waitForReviewOf(tab *browsertest.Tab, name string) {
	tab.Wait(fmt.Sprintf(`%s?.readyState === "complete" && %[1]s.querySelector("h1")?.textContent === %q`, shown, name))
}

func testSeveralFiles(t *testing.T, tab *browsertest.Tab) {
	choose(t, tab, "../../../../testdata/sample.pdf", writeFile(t, "empty.pdf", nil),
		writeFile(t, "large.txt", bytes.Repeat([]byte("a"), 100*uploadLimit)), "../../testdata/reports/letter.txt")
	want := []string{"The conclusion does not stand", "This file could not be read", "This file was not checked", "Nothing was checked"}
	if got := tab.Texts(".state"); !slices.Equal(got, want) {
		t.Errorf("the results are %q, want %q", got, want)
	}
	if got := tab.Texts("li:nth-child(3) .detail"); !strings.Contains(got[0], "limit of 64 KiB") {
		t.Errorf("the large file is refused with %q", got)
	}

	waitForReviewOf(tab, "sample.pdf")
	working := browsertest.Eval[string](tab, shown+`.querySelector(".finding .jump").click(); `+shown+`.querySelector(".inspector").innerText`)
	if !strings.Contains(working, "25.12 mW") {
		t.Errorf("the wrong value's working is %q", working)
	}

	copyButton := shown + `.querySelector("[data-action=copy]")`
	at := browsertest.Eval[struct{ X, Y float64 }](tab, copyButton+`.scrollIntoView(); ({
		X: `+copyButton+`.getBoundingClientRect().x + document.querySelector("iframe").offsetLeft + 9,
		Y: `+copyButton+`.getBoundingClientRect().y + 9})`)
	tab.Do(chromedp.MouseClickXY(at.X, at.Y))
	tab.Wait(copyButton + `.textContent.startsWith("Copied")`) // a frame may be denied the clipboard

	tab.Click("li:last-child .open")
	waitForReviewOf(tab, "letter.txt")
}

func testMarkupStaysText(t *testing.T, tab *browsertest.Tab) {
	const markup = `<img src=x onerror="top.document.title='run'"> 报告`
	report := strings.ReplaceAll(string(readFile(t, wrongReport)), "BLE", "&lt;img src=x&gt; BLE")
	tab.Do(chromedp.Navigate(startServer(t)))
	browsertest.Eval[bool](tab, fmt.Sprintf(`{
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([%q], %q));
		document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
	}`, report, markup))
	waitForReviewOf(tab, markup)
	if names := tab.Texts(".name"); !slices.Equal(names, []string{markup}) {
		t.Errorf("the list shows %q", names)
	}
	if text := browsertest.Eval[string](tab, shown+`.querySelector(".flow").innerText`); !strings.Contains(text, "<img src=x> BLE") {
		t.Errorf("the report shows %q", text)
	}
	if n := browsertest.Eval[int](tab, `document.images.length + `+shown+`.images.length`); n > 0 {
		t.Errorf("%d images were made from text", n)
	}
}

func testEnteringAPassword(t *testing.T, tab *browsertest.Tab) {
	choose(t, tab, writeFile(t, "locked.pdf", encryptedPDF(t)))
	for _, step := range []struct{ state, enter string }{
		{"This file needs a password", "wrong"},
		{"That password does not open it", password},
	} {
		tab.Wait(fmt.Sprintf(`document.querySelector(".state").textContent === %q`, step.state))
		tab.Do(chromedp.SendKeys(chromedp.CSS("[type=password]"), step.enter+kb.Enter))
	}
	waitForReviewOf(tab, "locked.pdf")
	if forms := tab.Texts("li form"); len(forms) > 0 {
		t.Error("the page still asks for the password")
	}
}

func testSaving(t *testing.T, tab *browsertest.Tab) {
	choose(t, tab, wrongReport)
	saved := tab.Download(".save")
	if name := filepath.Base(saved); name != "wrong.md.review.html" {
		t.Errorf("saved as %s", name)
	}
	tab.Open(saved)
	tab.Click(".mark.wrong")
	if got := tab.Texts(".chosen"); !slices.Equal(got, []string{"1.543"}) {
		t.Errorf("in the saved review, the wrong value is %q", got)
	}
}

func testComparingOnThePage(t *testing.T, tab *browsertest.Tab) {
	revision := strings.NewReplacer("5.0 | 3.162 | 5 | 1.543", "6.0 | 3.981 | 5 | 1.244", "BLE", "&lt;img src=x&gt; BLE")
	earlier := strings.ReplaceAll(string(readFile(t, wrongReport)), "BLE", "&lt;img src=x&gt; BLE")
	choose(t, tab, writeFile(t, "a.md", []byte(earlier)), writeFile(t, "b.md", []byte(revision.Replace(string(readFile(t, wrongReport))))))
	tab.Click("#compare button")
	waitForReviewOf(tab, "Changes from a.md to b.md")
	tab.Open(tab.Download("li:last-child .save"))
	for selector, want := range map[string]string{
		".statement h2": "1 mended", ".finding": "row “<img src=x> BLE, 2440 MHz”", ".inputs": "6.0", ".moved": "dB, passes",
	} {
		if got := strings.Join(tab.Texts(selector), " "); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q in %q", selector, want, got)
		}
	}
}

func testDecisionsLast(t *testing.T, tab *browsertest.Tab) {
	choose(t, tab, "../../../../testdata/sample.pdf", wrongReport)
	waitForReviewOf(tab, "sample.pdf")
	if offers := tab.Texts(".marked"); len(offers) != 1 {
		t.Errorf("%d files can be marked, want only the PDF", len(offers))
	}
	highlights := func() int { return bytes.Count(readFile(t, tab.Download(".marked:enabled")), []byte("/Highlight")) }
	before := highlights()
	browsertest.Eval[chromedp.Void](tab, "("+shown+`).querySelector(".reason").value = "a misprint"; `+shown+`.querySelector("[data-action=confirm]").click()`)

	tab.Click("li:last-child .open")
	waitForReviewOf(tab, "wrong.md")
	if after := highlights(); after != before-1 {
		t.Errorf("%d highlights, and %d once a finding is dismissed", before, after)
	}
	browsertest.Eval[chromedp.Void](tab, `document.querySelector("h1").onclick = () => frames[0].document.querySelector("[data-action=save]").click()`)
	if name := filepath.Base(tab.Download("h1")); name != "sample.pdf.review.html" {
		t.Errorf("from within its frame, the review is saved as %s", name)
	}
	tab.Open(tab.Download(".save"))
	if got := tab.Texts(".given-reason"); !slices.Equal(got, []string{"a misprint"}) {
		t.Errorf("the saved review gives the reasons %q", got)
	}
}
