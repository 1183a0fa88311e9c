package output

import (
	"slices"
	"strings"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

func TestUnreadScansAreToldApart(t *testing.T) {
	r := &audit.Report{Status: audit.Incomplete, Gaps: []extract.Gap{
		{Page: 1, Reason: "why", Scanned: true}, {Page: 2, Reason: "why", Scanned: true}, {Page: 3, Reason: "why"},
	}}
	if got, want := describeGaps(r.Gaps), []gapLine{{"scanned, not read", "pages 1 to 2: why"}, {"not read", "page 3: why"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := Summary(r), "2 pages scanned, not read; 1 part not read"; !strings.Contains(got, want) {
		t.Errorf("got %q, want %q in it", got, want)
	}
}

func TestAFileWithNothingCheckedSaysWhy(t *testing.T) {
	results := &Results{Several: true, Reports: []audit.Report{
		{File: "radio.pdf", Status: audit.NoCalculations, Kind: "radio-report"},
		{File: "scan.pdf", Status: audit.Incomplete, Gaps: []extract.Gap{{Page: 1, Reason: "why", Scanned: true}}},
	}}
	text := render(t, wholeText, results) + render(t, wholeMarkdown, results)
	for _, want := range []string{
		"radio.pdf: nothing was checked: a radio report; no exposure calculation\n", "scan.pdf: nothing was checked; 1 page scanned, not read\n",
		"2 files: 1 with pages scanned, not read, 1 without calculations\n", "This file is a radio report;", "The pages are scanned, and were not read.",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}
