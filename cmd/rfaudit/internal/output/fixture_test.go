package output

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata")

func atLine(line, column int) extract.Location { return extract.Location{Line: line, Column: column} }

// failingReport has something of every kind, so that a format cannot leave one out unnoticed.
func failingReport() audit.Report {
	const kdb = "KDB 447498 D01 v06, 4.3.1 a)"
	return audit.Report{
		File: "badge.txt", Status: audit.HasFindings, Format: "text", Conclusion: audit.DoesNotStand,
		Identity: audit.Identity{FCCID: "2ZZZZ-QB200", ReportNumber: "LCL/26/7", Lab: "Larkfield", Date: "2026-04-12"},
		Methods:  []string{"fcc-sar-exclusion"}, Disabled: 1,
		Checks: []audit.Check{
			{
				Status: audit.Verified, Quantity: "power", Stated: 25.12, Printed: "25.12", Recomputed: new(25.118864), Unit: "mW",
				Formula: "10^(14 dBm / 10)", Location: atLine(8, 16), Inputs: []audit.Value{{Stated: 14, Location: atLine(8, 12)}},
			},
			{
				Status: audit.Mismatch, Quantity: "exclusion-value", Stated: 2.19, Printed: "2.19", Recomputed: new(3.92146),
				Formula: "25.12 mW / 10 mm × √2.437", Citation: kdb, Location: atLine(8, 27),
			},
			{
				Status: audit.Unchecked, Quantity: "power-density", Stated: 0.02, Printed: "0.020", Unit: "mW/cm²", Reason: "no gain is stated",
				Formula: "59 mW / (4π × (20 cm)²)", Location: atLine(12, 5),
			},
		},
		Findings: []audit.Finding{
			{
				Rule: "exclusion-value", Severity: audit.Error, Category: "arithmetic", Message: "exclusion value is 2.19, but its inputs give 3.92",
				Stated: new(2.19), Recomputed: new(3.92146), Working: "25.12 mW / 10 mm × √2.437 = 3.92", Citation: kdb,
				Cause: "dbm-as-mw", CauseText: "dBm was used as mW: 14 / 10 × √2.437 = 2.19",
				ChangesVerdict: true, VerdictText: "the device does not pass: 3.9 > 3.0",
				Location: atLine(8, 27), Excerpt: extract.Excerpt{Before: "无线  2437  14  25.12  10  ", Value: "2.19", After: "  Pass"},
				Conflicts: []audit.Value{{Stated: 14, Location: atLine(8, 12)}, {Stated: 2.04, Location: atLine(9, 27)}},
				Also:      []audit.Value{{Stated: 2.04, Location: atLine(9, 27)}}, Inherited: []audit.Value{{Stated: 0.292, Location: atLine(15, 3)}},
			},
			{
				Rule: "unit-label", Severity: audit.Warning, Category: "unit", Message: "-3 is labelled mW", Stated: new(-3.0), OCR: true,
				Waiver: "corrected in revision B", Conflicts: []audit.Value{},
				Location: extract.Location{Page: 2, Box: extract.Box{Left: 1, Top: 2, Right: 3, Bottom: 4}}, Excerpt: extract.Excerpt{Value: "-3", After: " mW"},
			},
			{Rule: "tune-up", Severity: audit.Note, Category: "input", Message: "no tune-up tolerance is stated", Conflicts: []audit.Value{}},
		},
		Transmitters: []audit.Transmitter{
			{
				Name: "Wi-Fi", Method: "fcc-sar-exclusion", FrequencyMHz: 2437, Value: 3.9, Limit: 3, MarginDB: -1.163, Working: "25 mW / 10 mm × √2.437 = 3.9", Citation: kdb,
				Occupational: true, Inputs: []audit.Input{
					{Quantity: "power", Value: 25.118864, Unit: "mW", From: []audit.Source{
						{Quantity: "power", Stated: 13, Unit: "dBm", Location: atLine(6, 12)}, {Quantity: "tolerance", Stated: 1, Unit: "dB", Location: atLine(6, 16)},
					}},
					{Quantity: "distance", Value: 10, Unit: "mm"},
				},
			},
			{Name: "Zigbee", Method: "eu-low-power", FrequencyMHz: 2405, Value: 16, Limit: 20, Unit: "mW", MarginDB: 0.97, Passes: true, Uncertain: true, Citation: "AS/NZS 2772.2"},
			{Name: "LoRa", Method: "fcc-mpe", FrequencyMHz: 902.3, Value: 0.011742, Limit: 0.60153, Unit: "mW/cm²", MarginDB: 17.095, Passes: true},
		},
		Gaps: []extract.Gap{
			{Page: 3, Reason: "it is an image"}, {Page: 4, Reason: "it is an image"}, {Page: 9, Reason: "it is an image"},
			{Page: 2, Reason: "no distance was found", Doubt: true},
		},
	}
}

// mixedResults is a failing report, a document without calculations, and a file that cannot be read.
func mixedResults() *Results {
	return &Results{
		Version: "1.2.3", Several: true,
		Reports:       []audit.Report{failingReport(), audit.Document(context.Background(), "letter.txt", &extract.Document{Format: "text"}, extract.Limits{}), audit.Failed("lost.pdf", errors.New("file does not exist"))},
		UnusedWaivers: []config.Waiver{{Rule: "unit-label", Value: new(1.5), Report: "badge", Reason: "agreed"}},
	}
}

// resultsSaying puts the same text wherever a report's own words can appear.
func resultsSaying(text string) *Results {
	r := failingReport()
	r.File, r.Identity.FCCID, r.Gaps[0].Reason = text, text, text
	r.Transmitters[0].Name, r.Transmitters[0].Working = text, text
	r.Checks[2].Printed, r.Checks[2].Unit, r.Checks[2].Reason = text, text, text
	r.Checks[2].Formula, r.Transmitters[0].Inputs[0].From[0].Location = text, extract.Location{Sheet: text, Cell: "A2"}
	r.Checks[2].Location = extract.Location{Sheet: text, Cell: "A1"}
	f := &r.Findings[0]
	f.Message, f.Working, f.CauseText, f.VerdictText, f.Waiver = text, text, text, text, text
	f.Excerpt, f.Location = extract.Excerpt{Before: text, Value: text, After: text}, r.Checks[2].Location
	return &Results{Reports: []audit.Report{r, audit.Failed(text, errors.New(text))}, Several: true}
}

type writeFunc = func(*terminal.Writer, *Results) error

func wholeText(w *terminal.Writer, results *Results) error {
	for i := range results.Reports {
		TextReport(w, &results.Reports[i], results)
	}
	return TextTotals(w, results)
}

func wholeMarkdown(w *terminal.Writer, results *Results) error {
	for i := range results.Reports {
		Markdown(w, &results.Reports[i], &Results{Reports: results.Reports[:i+1], Verbose: results.Verbose})
	}
	return nil
}

func render(t *testing.T, write writeFunc, results *Results) string {
	t.Helper()
	var buffer bytes.Buffer
	w := terminal.NewWriter(&buffer, terminal.Auto)
	if err := errors.Join(write(w, results), w.Flush()); err != nil {
		t.Fatal(err)
	}
	return buffer.String()
}

func compareWithFile(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(string(readFile(t, path)), got); diff != "" {
		t.Errorf("%s differs (-want +got); -update rewrites it:\n%s", path, diff)
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
