package review

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/browsertest"
)

func permit(t *testing.T, tab *browsertest.Tab, setting browser.PermissionSetting) {
	t.Helper()
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		params := browser.SetPermissionParams{Permission: &browser.PermissionDescriptor{Name: name}, Setting: setting}
		if _, err := chromedp.CallBrowser(tab.Context(), browser.SetPermission, params); err != nil {
			t.Fatal(err)
		}
	}
}

func testCopyingTheComment(t *testing.T, tab *browsertest.Tab) {
	f := textFixture(t)
	f.report.Findings[0].Working = "3.162 mW / 5 mm × √2.44 = 0.988"
	f.finding(audit.Warning, "0.779", "not for the lab")
	show(t, tab, pdfFixture(t), f)
	permit(t, tab, browser.PermissionSettingGranted)
	tab.Click("[data-chooses=r2-f2]")
	tab.Click("#r2 .points [data-chooses]")
	tab.Click("#r2 [data-action=copy]")
	tab.Wait(`document.querySelector("#r2 [data-action=copy]").textContent.startsWith("Copied")`)
	const want = `RF exposure review: tern.md

Please correct or explain the following:

1. Line 8, table under “Exposure of the Tern T4 tag”, row “BLE, 2440 MHz”, column “Result”: Exclusion value is 1.543, but its inputs give 0.988.
   - Calculation: 3.162 mW / 5 mm × √2.44 = 0.988.

Please show how these values were worked out:

2. Line 9, table under “Exposure of the Tern T4 tag”, row “NFC, 13.56 MHz”, column “Result”: The report gives 0.021.
`
	if diff := cmp.Diff(want, browsertest.Eval[string](tab, "navigator.clipboard.readText()")); diff != "" {
		t.Error(diff)
	}
	formatted := browsertest.Eval[string](tab, `navigator.clipboard.read().then(([item]) => item.getType("text/html")).then(blob => blob.text())`)
	if !strings.Contains(formatted, `<ol start="2">`) || !strings.Contains(formatted, "<b>Line 8") || strings.Contains(formatted, "for the lab") {
		t.Errorf("the formatted comment is %s", formatted)
	}

	permit(t, tab, browser.PermissionSettingDenied)
	tab.Click("#r1 [data-action=copy]")
	tab.Wait(`getSelection().toString().includes("Exclusion value is 2.19")`)
	browsertest.Eval[bool](tab, "unsaved = false") // or the tab would ask before it closes
}

func testFindingsAreNumberedAsInTheComment(t *testing.T, tab *browsertest.Tab) {
	f := textFixture(t)
	f.report.Findings = nil
	f.finding(audit.Error, "0.779", "first").Waiver = "agreed with the lab"
	f.finding(audit.Note, "2440", "second")
	f.finding(audit.Warning, "1.543", "third")
	show(t, tab, f)
	wantTexts(t, tab, ".finding .tag", "1. Warning", "2. Note", "3. Error, waived")
	wantWords(t, tab, "[start='3']", "First", "agreed with the lab")
	tab.Click("[data-chooses=r1-f1]")
	wantTexts(t, tab, ".finding .tag", "Warning", "1. Note", "2. Error, waived")
	wantWords(t, tab, "[start='2']", "First")
	browsertest.Eval[bool](tab, "unsaved = false")
}

func testSigningOff(t *testing.T, tab *browsertest.Tab) {
	const reason, name = `</b><img src=x onerror="document.title='run'"> a misprint`, `"><script>Ada`
	f := textFixture(t)
	f.report.Conclusion, f.report.Findings[0].ChangesVerdict = audit.DoesNotStand, true
	show(t, tab, f)
	wantWords(t, tab, ".letter p", "does not pass")

	tab.Click("[data-action=dismiss]")
	tab.Do(chromedp.SendKeys(chromedp.CSS(".reason"), " "+kb.Enter))
	wantTexts(t, tab, ".dismissed") // not without a reason
	tab.Do(chromedp.SendKeys(chromedp.CSS(".reason"), reason+kb.Enter))
	tab.Click(".by-hand")
	tab.Do(chromedp.SendKeys(chromedp.CSS(".reviewer"), name))

	tab.Open(tab.Download(".closing [data-action=save]"))
	wantTexts(t, tab, ".given-reason", reason)
	wantWords(t, tab, ".signed", "by "+name, "Findings dismissed: 1 of 1.", "Checked by hand: 1 of 1.")
	wantTexts(t, tab, ".letter p, .letter li", "RF exposure review: tern.md", "No corrections are requested for the values that were checked.")
	if n := browsertest.Eval[int](tab, `document.querySelectorAll("img, script").length`); n != 1 {
		t.Errorf("%d scripts and images, want only the page's own script", n)
	}

	tab.Click(".mark.dismissed")
	wantWords(t, tab, ".remark .if-dismissed", "Dismissed")

	tab.Click(".dismissed .button.if-dismissed")
	tab.Open(tab.Download("[data-action=save]"))
	wantTexts(t, tab, ".dismissed")
	wantWords(t, tab, ".letter p, .letter li", "does not pass", "1.543")
	wantWords(t, tab, ".signed", "by "+name, "Checked by hand: 1 of 1.")
}
