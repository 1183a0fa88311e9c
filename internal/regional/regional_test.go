package regional

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
)

const european, australian = "EN 62311; 1999/519/EC", "AS/NZS 2772.2"

func report(region, citation, transmitterCitation string) *audit.Report {
	limit := "the " + region + " limit at 2480 MHz"
	return &audit.Report{
		Transmitters: []audit.Transmitter{
			{Method: "eu-reference-level", Citation: transmitterCitation}, {Name: "sum", Method: "eu-reference-level", Citation: citation},
			{Method: "fcc-mpe", Citation: "47 CFR 1.1310"},
		},
		Checks:   []audit.Check{{Formula: limit, Reason: limit, Citation: citation}},
		Findings: []audit.Finding{{Message: limit, Working: limit, CauseText: limit, VerdictText: limit, Citation: citation}},
	}
}

func TestAEuropeanReportStaysAsItIs(t *testing.T) {
	if r := report("EU", european, european); Report(r) != r {
		t.Error("it was reworded")
	}
}

func TestAnAustralianReportIsRewordedInACopy(t *testing.T) {
	r := report("EU", european, australian)
	if diff := cmp.Diff(report("AS/NZS", australian, australian), Report(r)); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(report("EU", european, australian), r); diff != "" {
		t.Error("the report itself was changed:", diff)
	}
}
