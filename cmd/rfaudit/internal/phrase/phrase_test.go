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
