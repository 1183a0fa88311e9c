package phrase

import (
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

func TestOnlyScanned(t *testing.T) {
	scan := extract.Gap{Page: 1, Scanned: true}
	for name, test := range map[string]struct {
		report audit.Report
		want   bool
	}{
		"a scan":                 {audit.Report{Gaps: []extract.Gap{scan}}, true},
		"and a verified value":   {audit.Report{Gaps: []extract.Gap{scan}, Checks: []audit.Check{{Status: audit.Verified}}}, true},
		"and an unchecked value": {audit.Report{Gaps: []extract.Gap{scan}, Checks: []audit.Check{{Status: audit.Unchecked}}}, false},
		"and a doubt":            {audit.Report{Gaps: []extract.Gap{scan, {Doubt: true}}}, false},
		"and a waived finding":   {audit.Report{Gaps: []extract.Gap{scan}, Findings: []audit.Finding{{Waiver: "agreed"}}}, false},
		"no gap":                 {audit.Report{}, false},
	} {
		if test.report.Status = audit.Incomplete; OnlyScanned(&test.report) != test.want {
			t.Errorf("%s: want %v", name, test.want)
		}
	}
}

func TestRegional(t *testing.T) {
	r := &audit.Report{
		Transmitters: []audit.Transmitter{{Method: "eu-reference-level", Citation: "EN 62311; 1999/519/EC"}},
		Checks:       []audit.Check{{Formula: "the EU limit at 2480 MHz", Citation: "EN 62311; 1999/519/EC"}},
	}
	if Regional(r) != r {
		t.Error("a European report was reworded")
	}
	r.Transmitters[0].Citation = "AS/NZS 2772.2"
	if c := Regional(r).Checks[0]; c.Formula != "the AS/NZS limit at 2480 MHz" || c.Citation != "AS/NZS 2772.2" {
		t.Errorf("got %+v", c)
	}
	if r.Checks[0].Formula != "the EU limit at 2480 MHz" {
		t.Error("the report itself was changed")
	}
}
