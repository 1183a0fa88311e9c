package review

import (
	"os"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/extract"
)

// The reports of these tests are written out by hand, so that they test the page and not the audit.

const markdownReport = `# Exposure of the Tern T4 tag

The antenna is 5 mm from the body.

| Mode | MHz | mW | Result |
| --- | --- | --- | --- |
| BLE | 2402 | 2.512 | 0.779 |
| BLE | 2440 | 3.162 | 1.543 |
| NFC | 13.56 | | 0.021 |
`

// fixture is a document and a report about it.
type fixture struct {
	t *testing.T
	output.Source
	report audit.Report
}

func newFixture(t *testing.T, name string, data []byte) *fixture {
	t.Helper()
	d, err := extract.Read(t.Context(), data, extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &fixture{t, output.Source{Data: data, Document: d}, audit.Report{File: name, Status: audit.HasFindings, Conclusion: audit.Stands}}
}

// textFixture has a verified, a wrong and an unchecked value.
func textFixture(t *testing.T) *fixture {
	t.Helper()
	f := newFixture(t, "tern.md", []byte(markdownReport))
	f.check(audit.Verified, "0.779", "2.512", "5 mm", "2402")
	f.check(audit.Mismatch, "1.543", "3.162", "5 mm", "2440")
	f.check(audit.Unchecked, "0.021").Reason = "no power is given"
	f.finding(audit.Error, "1.543", "exclusion value is 1.543, but its inputs give 0.988")
	f.report.Transmitters = []audit.Transmitter{{Name: "BLE", Method: "fcc-sar-exclusion", Value: 0.9, Limit: 3, MarginDB: 5.2, Passes: true}}
	return f
}

// pdfFixture marks the mistake on the second page of the sample.
func pdfFixture(t *testing.T) *fixture {
	t.Helper()
	data, err := os.ReadFile("../../../../testdata/sample.pdf")
	if err != nil {
		t.Fatal(err)
	}
	f := newFixture(t, "sample.pdf", data)
	f.check(audit.Verified, "0.44", "2.82", "2440")
	f.check(audit.Mismatch, "2.19", "25.12", "2437")
	f.finding(audit.Error, "2.19", "exclusion value is 2.19, but its inputs give 3.92")
	return f
}

// locate finds the first place where a text is printed.
func (f *fixture) locate(text string) extract.Location {
	f.t.Helper()
	for b, block := range f.Document.Blocks {
		cells := []extract.Cell{{Text: block.Text}}
		if block.Table != nil {
			cells = block.Table.Cells
		}
		for c, cell := range cells {
			if at := strings.Index(cell.Text.Content, text); at >= 0 {
				return f.Document.Locate(extract.Span{Block: b, Cell: c, Start: at, End: at + len(text)})
			}
		}
	}
	f.t.Fatalf("the document lacks %q", text)
	return extract.Location{}
}

func (f *fixture) check(status audit.CheckStatus, printed string, inputs ...string) *audit.Check {
	f.t.Helper()
	c := audit.Check{
		Status: status, Quantity: "exclusion-value", Printed: printed, Location: f.locate(printed),
		Formula: strings.Join(inputs, " × "), Citation: "KDB 447498 D01 v06",
	}
	for _, in := range inputs {
		c.Inputs = append(c.Inputs, audit.Value{Location: f.locate(in)})
	}
	f.report.Checks = append(f.report.Checks, c)
	return &f.report.Checks[len(f.report.Checks)-1]
}

func (f *fixture) finding(severity audit.Severity, printed, message string) *audit.Finding {
	f.t.Helper()
	at := f.locate(printed)
	f.report.Findings = append(f.report.Findings, audit.Finding{
		Rule: "exclusion-value", Severity: severity, Message: message, Location: at, Excerpt: f.Document.Excerpt(at.Span),
	})
	return &f.report.Findings[len(f.report.Findings)-1]
}

func (f *fixture) view(draw drawFunc) *reportView {
	return newReportView(newOverview("r1", &f.report), &f.report, f.Document, draw, nil)
}

func writePage(t *testing.T, fixtures ...*fixture) string {
	t.Helper()
	var results output.Results
	for _, f := range fixtures {
		results.Reports, results.Sources = append(results.Reports, f.report), append(results.Sources, f.Source)
	}
	var page strings.Builder
	if err := Write(t.Context(), &page, &results); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

// attributes returns every value that an attribute has on a page.
func attributes(t *testing.T, page, name string) []string {
	t.Helper()
	root, err := html.Parse(strings.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	var values []string
	for node := range root.Descendants() {
		for _, attribute := range node.Attr {
			if attribute.Key == name {
				values = append(values, attribute.Val)
			}
		}
	}
	return values
}
