package review

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/extract"
)

func markStates(v *reportView) (states []string) {
	for _, m := range v.Marks {
		states = append(states, m.Text+" "+m.State.String())
	}
	return states
}

func TestMarksAreInReadingOrder(t *testing.T) {
	want := []string{"5 mm input", "2402 input", "2.512 input", "0.779 verified", "2440 input", "3.162 input", "1.543 wrong", "0.021 unchecked"}
	if diff := cmp.Diff(want, markStates(textFixture(t).view(nil))); diff != "" {
		t.Error(diff)
	}
}

func TestFindingsRaiseTheirMarks(t *testing.T) {
	f := newFixture(t, "a.txt", []byte("Power 2 mW, value 0.63 mW/cm, limit 3.0, margin 6.8 dB."))
	f.check(audit.Verified, "0.63")
	f.check(audit.Verified, "3.0")
	f.finding(audit.Warning, "0.63 mW/cm", "wrong unit").Inherited = []audit.Value{{Location: f.locate("6.8")}}
	f.finding(audit.Note, "3.0", "conservative")
	f.finding(audit.Note, "2 mW", "no tolerance")
	if diff := cmp.Diff([]string{"2 mW noted", "0.63 wrong", "3.0 verified", "6.8 noted"}, markStates(f.view(nil))); diff != "" {
		t.Error(diff)
	}
}

func TestValuesWithoutAPlaceAreStillListed(t *testing.T) {
	f := textFixture(t)
	for _, span := range []extract.Span{{}, {Block: 99, End: 1}, {Block: 2, Cell: 99, End: 1}, {End: 999}} {
		at := extract.Location{Span: span}
		f.report.Checks = append(f.report.Checks, audit.Check{Status: audit.Unchecked, Printed: "7.77", Reason: "adrift", Location: at})
		f.report.Findings = append(f.report.Findings, audit.Finding{Severity: audit.Error, Message: "a stray finding", Location: at})
	}
	page := writePage(t, f)
	if findings := strings.Count(page, "<h3>A stray finding"); findings != 4 || !strings.Contains(page, "Adrift") {
		t.Errorf("the page has %d of 4 stray findings, or lacks the reason", findings)
	}
}

func TestPageIsSelfContained(t *testing.T) {
	unreadable := &fixture{report: audit.Failed("empty.pdf", errors.New("the file is empty"))}
	page := writePage(t, textFixture(t), pdfFixture(t), unreadable)
	ids := attributes(t, page, "id")
	slices.Sort(ids)
	if len(slices.Compact(slices.Clone(ids))) != len(ids) {
		t.Errorf("an ID is used twice: %v", ids)
	}
	for _, link := range slices.Concat(attributes(t, page, "href"), attributes(t, page, "src")) {
		if id, local := strings.CutPrefix(link, "#"); local && !slices.Contains(ids, id) || !local && !strings.HasPrefix(link, "data:") {
			t.Errorf("the link %.40q leads nowhere or leaves the page", link)
		}
	}
	if images := strings.Count(page, "data:image/png"); images != 1 {
		t.Errorf("%d images, want the one page with calculations, once", images)
	}
}

func TestPagesThatAreDrawn(t *testing.T) {
	f := pdfFixture(t)
	for page := 3; page <= 40; page++ {
		f.Document.Pages = append(f.Document.Pages, f.Document.Pages[0])
		f.report.Gaps = append(f.report.Gaps, extract.Gap{Page: page, Reason: "the page is an image"})
	}
	var drawn []int
	v := f.view(func(pages []int) ([][]byte, error) {
		drawn = pages
		return blankPages(pages)
	})
	if diff := cmp.Diff([]int{2, 3, 4, 5, 6, 7, 8, 9, 10}, drawn); diff != "" {
		t.Error(diff)
	}
	if len(v.Omissions) != 1 || len(v.Omissions[0].Items) != 38 || !strings.HasPrefix(v.Notice, "9 of 40 pages") {
		t.Errorf("every unread page must be listed: %v under %q", v.Omissions, v.Notice)
	}
}

func TestCropShowsTheValueAndItsHeadings(t *testing.T) {
	tests := map[string]struct{ shown, hidden []string }{
		"2.19": {shown: []string{"Verdict", "0.44", "Wi-Fi 802.11b", "25.12"}, hidden: []string{"2.78"}},
		"1.98": {shown: []string{"Verdict", "2.78"}, hidden: []string{"0.44", "2.19", "Every channel"}},
	}
	for value, test := range tests {
		f := pdfFixture(t)
		f.report.Findings = nil
		f.finding(audit.Error, value, "wrong")
		strips := f.view(blankPages).Findings[0].Crop.Strips
		for _, text := range slices.Concat(test.shown, test.hidden, []string{value}) {
			box := f.locate(text).Box
			shown := slices.ContainsFunc(strips, func(r rectangle) bool {
				return r.X <= box.Left && box.Right <= r.Right() && r.Y <= box.Top && box.Bottom <= r.Y+r.Height
			})
			if shown == slices.Contains(test.hidden, text) {
				t.Errorf("around %s, %q at %v is shown: %t, in %v", value, text, box, shown, strips)
			}
		}
	}
}

func TestCropCutsNoLine(t *testing.T) {
	line := func(top float64) extract.Box { return extract.Box{Left: 10, Right: 90, Top: top, Bottom: top + 10} }
	got := betweenLines(extract.Box{Right: 100, Top: 5, Bottom: 50}, []extract.Box{line(0), line(15), line(30), line(45)}, line(30))
	if want := (extract.Box{Right: 100, Top: 10, Bottom: 45}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func blankPages(pages []int) ([][]byte, error) { return make([][]byte, len(pages)), nil }

func TestPagesThatCannotBeDrawnAreShownAsText(t *testing.T) {
	v := pdfFixture(t).view(func([]int) ([][]byte, error) { return nil, errors.New("out of memory") })
	if len(v.Sheets) > 0 || len(v.Flow) == 0 || !strings.Contains(v.Notice, "out of memory") || len(v.Findings[0].Rows) == 0 {
		t.Errorf("%d sheets, %d stretches, notice %q", len(v.Sheets), len(v.Flow), v.Notice)
	}
}
