package audit_test

import (
	"encoding/json"
	"testing"
	"time"

	"rfaudit/audit"
	"rfaudit/extract"
)

// FuzzText checks that any text gives a report that can be printed, and whose places exist.
func FuzzText(f *testing.F) {
	for _, text := range cases(f) {
		report, _ := parseCase(text)
		f.Add(report)
	}
	f.Add("Report No.: QV-117  FCC ID: ZQV-K4\nDate: 7th June 2024\nTested by: Quillvane Ltd.\nApplicant: Kitewing Inc.")
	f.Fuzz(func(t *testing.T, text string) {
		// The fuzzer itself does not notice an input that never ends.
		defer time.AfterFunc(time.Minute, func() { panic("the audit hangs") }).Stop()
		d, err := extract.Read(t.Context(), []byte(text), extract.Options{})
		if err != nil {
			return
		}
		for _, q := range extract.Find(d).Quantities {
			if s := q.Span; s.Start < 0 || s.Start >= s.End || s.End > len(d.TextAt(extract.Span(s)).Content) {
				t.Fatalf("%s is placed outside its text, at %+v", q.Printed, s)
			}
		}
		r := audit.Document(t.Context(), "report.txt", d, extract.Limits{})
		if r.Status == audit.Unreadable {
			t.Fatal(r.Error)
		}
		if _, err := json.Marshal(r); err != nil {
			t.Fatal(err)
		}
		if r.Status == audit.Clean && r.Count(audit.Verified) < len(r.Checks) {
			t.Fatalf("clean, with the checks %+v", r.Checks)
		}
		for _, finding := range r.Findings {
			if finding.Category == "" || finding.Location.Line > len(d.Lines) {
				t.Fatalf("%+v has no rule or no place", finding)
			}
		}
	})
}
