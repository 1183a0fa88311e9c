package summary

import (
	"encoding/csv"
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/net/html"

	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

type format func(*terminal.Writer, *corpus.Summary) error

// sample returns a summary in which a lab and a file have the given name.
func sample(name string) *corpus.Summary {
	in := func(file string) string { return filepath.FromSlash("/filings/") + file }
	return &corpus.Summary{
		Counts: corpus.Counts{
			Files: 2400, Duplicates: 9, NotReports: 390, Unreadable: 1, Clean: 1900, Findings: 60, Incomplete: 40, Checked: 2000,
			VerifiedValues: 30000, MismatchedValues: 80, UncheckedValues: 50, SkippedPages: 1,
		},
		Failures: []corpus.Failure{{
			Reference: corpus.Reference{File: in("a.zip!" + name), FCCID: "2XQLN-1", Lab: name},
			Rule:      "power-density", Message: "too high", Location: "page 3",
		}},
		ByRule: []corpus.Rate{{Name: "power-density", Mistakes: 70, Reports: 59, Of: 2000, Share: 0.0295}, {Name: "unit", Mistakes: 1, Reports: 1, Of: 2000, Share: 0.0005}},
		ByLab:  corpus.Top[corpus.Rate]{Total: 7, Rows: []corpus.Rate{{Name: name, Mistakes: 3, Reports: 2, Of: 8, Share: 0.25}}},
		Margins: corpus.Top[corpus.Margin]{Total: 1, Rows: []corpus.Margin{{
			Reference: corpus.Reference{File: in("a.zip!b.pdf")}, Transmitter: "WLAN", Method: "fcc-mpe", Value: 0.98765, Limit: 1, Unit: "mW/cm²", MarginDB: 0.054,
		}}},
		Unreadable: corpus.Top[corpus.Reason]{Total: 1, Rows: []corpus.Reason{{Reason: "damaged", Count: 1, Files: 1, Example: in("a.zip!c.pdf")}}},
	}
}

func render(t *testing.T, write format, s *corpus.Summary) string {
	t.Helper()
	var b strings.Builder
	w := terminal.NewWriter(&b, terminal.Never)
	if err := write(w, s); err != nil || w.Flush() != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestText(t *testing.T) {
	want := `The last scan has not finished, so these figures cover only part of it.

1 conclusion does not stand
  a.zip!Q�[2J  2XQLN-1 · Q�[2J
    page 3: too high [power-density]

2,400 files: 2,000 reports, 390 not exposure reports, 1 unreadable, 9 duplicates.
Reports: 60 with mistakes, 40 incomplete, 1,900 clean.
Values: 30,000 verified, 80 mismatched, 50 unchecked.
1 page was skipped, in whole or in part. Scanned pages are read only with --ocr.
File names start from ` + filepath.FromSlash("/filings/") + `

Mistakes by rule: share of the checked reports with such a mistake
  Rule             Rate      Reports  Mistakes
  power-density   2.9 %  59 of 2,000        70
  unit           <0.1 %   1 of 2,000         1

Mistakes by lab: share of the checked reports with any mistake
  Lab      Rate  Reports  Mistakes
  Q�[2J  25.0 %   2 of 8         3
  The first 1 of 7; --top shows more.

Thinnest margins: how far the power of a passing transmitter may rise
  Transmitter   Margin   Value     Limit  Method   File
  WLAN         0.05 dB  0.9877  1 mW/cm²  fcc-mpe  a.zip!b.pdf

Files that could not be read
  Reason   Files  For example
  damaged      1  a.zip!c.pdf
`
	if diff := cmp.Diff(want, render(t, Text, sample("Q\x1b[2J"))); diff != "" {
		t.Error(diff)
	}
}

func TestNothingCheckedIsNeverGoodNews(t *testing.T) {
	for _, write := range []format{Text, Links{}.HTML} {
		if out := render(t, write, &corpus.Summary{Finished: true}); !strings.Contains(out, "No report could be checked") || strings.Contains(out, "NaN") {
			t.Errorf("got %s", out)
		}
	}
}

func TestCSVHoldsEverySectionAndNoFormula(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(render(t, CSV, sample("=1+1")), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var sections []string
	for _, row := range rows {
		sections = append(sections, row[0])
		if want := []string{"lab", "'=1+1", "3", "2", "8", "0.25"}; row[0] == "lab" && !slices.Equal(row[:len(want)], want) {
			t.Errorf("got %q", row)
		}
	}
	want := []string{"section", "caution", "does-not-stand", "total", "rule", "lab", "caution", "margin", "unreadable"}
	if diff := cmp.Diff(want, slices.Compact(sections)); diff != "" {
		t.Error(diff)
	}
}

func TestJSONLosesNothing(t *testing.T) {
	var got struct {
		Schema int
		corpus.Summary
	}
	if err := json.Unmarshal([]byte(render(t, JSON, sample("Q"))), &got); err != nil || got.Schema != 1 {
		t.Fatal(got.Schema, err)
	}
	if diff := cmp.Diff(sample("Q"), &got.Summary); diff != "" {
		t.Error(diff)
	}
}

func TestHTMLStandsAloneAndKeepsTextAsText(t *testing.T) {
	const name = `<script src="x"></script>`
	page, err := html.Parse(strings.NewReader(render(t, Links{}.HTML, sample(name))))
	if err != nil {
		t.Fatal(err)
	}
	var text string
	var bars []string
	for node := range page.Descendants() {
		if node.Type == html.TextNode {
			text += node.Data
		}
		for _, a := range node.Attr {
			if a.Key == "src" || a.Key == "href" {
				t.Errorf("<%s> loads %s", node.Data, a.Val)
			}
			if a.Key == "width" && node.Parent.Parent.Data == "td" {
				bars = append(bars, a.Val)
			}
		}
	}
	if n := strings.Count(text, name); n != 3 {
		t.Errorf("the name shows %d times", n)
	}
	if want := []string{"100.00%", "1.69%"}; !slices.Equal(bars[:2], want) {
		t.Errorf("the rules have the bars %v, want %v", bars[:2], want)
	}
}

func TestEveryFormatTellsWhatAResultRestsOn(t *testing.T) {
	s := sample("Q")
	s.Counts.Corrected, s.Failures[0].Corrected = 2, true
	m := &s.Margins.Rows[0]
	m.Method, m.Citation, m.Uncertain, m.Corrected = "eu-low-power", "AS/NZS 2772.2", true, true
	forPeople := []string{"[power-density]; rests on a correction", "WLAN (uncertain; rests on a correction)", "as/nzs-low-power", "2 reports were read with"}
	for _, c := range []struct {
		write format
		want  []string
	}{
		{Text, forPeople}, {Links{}.HTML, forPeople},
		{CSV, []string{"too high,,,true", "total,corrected,2,", ",eu-low-power,", ",AS/NZS 2772.2,true,true"}},
		{JSON, []string{`"corrected": 2`, `"method": "eu-low-power"`, `"uncertain": true`, `"corrected": true`}},
	} {
		got := render(t, c.write, s)
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("%q is missing from %s", want, got)
			}
		}
	}
}
