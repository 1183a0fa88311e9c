// Package summary renders the statistics of a scan as text, CSV, JSON and HTML.
package summary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/corpus"
	"rfaudit/internal/regional"
)

// view is a summary put into words, which text and HTML then only lay out.
type view struct {
	Caution   string
	Verdict   string
	Tone      string // of the verdict
	Overview  []string
	Skipped   string
	Corrected string
	Folder    string // that all named files are in, which their names leave out
	Failures  []failure
	Tables    []table
}

type failure struct {
	File, Identity, Message string
}

// table is a ranking. The first column names each row.
type table struct {
	ID, Title, Note string
	Columns         []column
	Rows            []row
	FullScale       float64 // the Value that fills the chart
	Omitted         string  // says how many rows were cut
	endsInFile      bool
}

func (t *table) add(value float64, cells ...string) {
	t.Rows = append(t.Rows, row{Cells: cells, Value: value})
	t.FullScale = max(t.FullScale, value)
}

// NamesFile tells whether a column names a report, which only the last can.
func (t *table) NamesFile(column int) bool { return t.endsInFile && column == len(t.Columns)-1 }

type column struct {
	Title   string
	Numeric bool
}

type row struct {
	Cells []string
	Value float64 // what a chart shows
}

// The tones, as the style sheet names them.
const (
	good    = "good"
	bad     = "bad"
	unknown = "unknown"
)

const unfinished = "The last scan has not finished, so these figures cover only part of it."

func newView(s *corpus.Summary) *view {
	v := &view{Overview: overview(&s.Counts), Folder: commonFolder(s)}
	if !s.Finished {
		v.Caution = unfinished
	}
	if s.Counts.SkippedPages > 0 {
		v.Skipped = skippedPages(s.Counts.SkippedPages)
	}
	if s.Counts.Corrected > 0 {
		v.Corrected = counted(s.Counts.Corrected, "report was", "reports were") + " read with a reviewer's corrections."
	}
	switch n := len(s.Failures); {
	case n > 0:
		v.Tone, v.Verdict = bad, counted(n, "conclusion does not stand", "conclusions do not stand")
	case s.Counts.Checked == 0:
		v.Tone, v.Verdict = unknown, "No report could be checked"
	default:
		v.Tone, v.Verdict = good, "Nothing that was checked overturns a conclusion"
	}
	for i := range s.Failures {
		f := &s.Failures[i]
		message := cmp.Or(f.Message, "a transmitter exceeds its limit")
		if f.Rule != "" {
			message += " [" + f.Rule + "]"
		}
		v.Failures = append(v.Failures, failure{
			File: f.File[len(v.Folder):], Identity: join(" · ", f.FCCID, f.ReportNumber, f.Lab, f.Date),
			Message: join("; ", join(": ", f.Location, message), phrase.Corrected(f.Corrected)),
		})
	}
	v.Tables = slices.DeleteFunc([]table{
		rates("rule", "such a", "not named", whole(s.ByRule)),
		rates("cause", "such a", "no known slip", whole(inWords(s.ByCause))),
		rates("lab", "any", "not stated", s.ByLab),
		rates("year", "any", "not stated", whole(s.ByYear)),
		v.margins(s.Margins),
		v.reasons("unchecked", "Values that went unchecked", "Values", s.Unchecked),
		v.reasons("gaps", "Parts that were not read, or are in doubt", "Parts", s.Gaps),
		v.reasons("unreadable", "Files that could not be read", "", s.Unreadable),
	}, func(t table) bool { return len(t.Rows) == 0 })
	return v
}

func overview(c *corpus.Counts) []string {
	return []string{
		fmt.Sprintf("%s: %s, %s, %s unreadable, %s.", counted(c.Files, "file", "files"),
			counted(c.Clean+c.Findings+c.Incomplete, "report", "reports"),
			counted(c.NotReports, "not an exposure report", "not exposure reports"),
			number(c.Unreadable), counted(c.Duplicates, "duplicate", "duplicates")),
		fmt.Sprintf("Reports: %s with mistakes, %s incomplete, %s clean.", number(c.Findings), number(c.Incomplete), number(c.Clean)),
		fmt.Sprintf("Values: %s verified, %s mismatched, %s unchecked.",
			number(c.VerifiedValues), number(c.MismatchedValues), number(c.UncheckedValues)),
	}
}

func skippedPages(n int) string {
	return counted(n, "page was", "pages were") + " skipped, in whole or in part. Scanned pages are read only with --ocr."
}

func whole(rows []corpus.Rate) corpus.Top[corpus.Rate] {
	return corpus.Top[corpus.Rate]{Total: len(rows), Rows: rows}
}

func inWords(byCause []corpus.Rate) []corpus.Rate {
	worded := slices.Clone(byCause)
	for i := range worded {
		worded[i].Name = causeInWords(worded[i].Name)
	}
	return worded
}

func rates(by, which, unnamed string, list corpus.Top[corpus.Rate]) table {
	t := table{
		ID: by, Title: "Mistakes by " + by, Note: "share of the checked reports with " + which + " mistake",
		Columns: []column{{strings.ToUpper(by[:1]) + by[1:], false}, {"Rate", true}, {"Reports", true}, {"Mistakes", true}},
		Omitted: omitted(list),
	}
	for _, r := range list.Rows {
		t.add(r.Share, cmp.Or(r.Name, "("+unnamed+")"), percent(r.Share), number(r.Reports)+" of "+number(r.Of), number(r.Mistakes))
	}
	return t
}

func (v *view) margins(list corpus.Top[corpus.Margin]) table {
	t := table{
		ID: "margins", Title: "Thinnest margins", Note: "how far the power of a passing transmitter may rise",
		Columns:    []column{{"Transmitter", false}, {"Margin", true}, {"Value", true}, {"Limit", true}, {"Method", false}, {"File", false}},
		Omitted:    omitted(list),
		endsInFile: true,
		FullScale:  3, // dB, or twice the power: thin margins look thin even when they are all there is
	}
	for i := range list.Rows {
		m := &list.Rows[i]
		t.add(m.MarginDB, qualified(m), fmt.Sprintf("%.2f dB", m.MarginDB), decimal(m.Value), join(" ", decimal(m.Limit), m.Unit),
			regional.Method(m.Method, m.Citation), m.File[len(v.Folder):])
	}
	return t
}

// qualified names a margin's transmitter, with what keeps the margin from being plain fact.
func qualified(m *corpus.Margin) string {
	caveats := phrase.Corrected(m.Corrected)
	if m.Uncertain {
		caveats = join("; ", "uncertain", caveats)
	}
	if caveats == "" {
		return m.Transmitter
	}
	return m.Transmitter + " (" + caveats + ")"
}

// reasons has a column for what is counted, unless that is just the files.
func (v *view) reasons(id, title, what string, list corpus.Top[corpus.Reason]) table {
	t := table{
		ID: id, Title: title, Omitted: omitted(list), endsInFile: true,
		Columns: []column{{"Reason", false}, {what, true}, {"Files", true}, {"For example", false}},
	}
	if what == "" {
		t.Columns = slices.Delete(t.Columns, 1, 2)
	}
	for _, r := range list.Rows {
		cells := []string{r.Reason, number(r.Count), number(r.Files), r.Example[len(v.Folder):]}
		if what == "" {
			cells = slices.Delete(cells, 1, 2)
		}
		t.add(float64(r.Count), cells...)
	}
	return t
}

func omitted[T any](list corpus.Top[T]) string {
	if len(list.Rows) == list.Total {
		return ""
	}
	return fmt.Sprintf("The first %s of %s; --top shows more.", number(len(list.Rows)), number(list.Total))
}
