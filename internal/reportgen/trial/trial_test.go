package trial_test

import (
	"slices"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/render"
	"rfaudit/internal/reportgen/trial"
)

func TestFailures(t *testing.T) {
	value := reportgen.Value{Name: "power density", Stated: 0.25, Place: render.Place{Line: 7, Character: 30}}
	here, nextCell := extract.Location{Line: 7, Column: 30}, extract.Location{Line: 7, Column: 40}
	verified := []audit.Check{{Status: audit.Verified, Stated: 0.25, Location: here}}
	finding := func(severity audit.Severity, at extract.Location) audit.Finding {
		return audit.Finding{Severity: severity, Stated: &value.Stated, Location: at}
	}
	contradiction := finding(audit.Warning, nextCell)
	contradiction.Conflicts = []audit.Value{{Stated: 0.25, Location: here}}

	correct := reportgen.Report{Values: []reportgen.Value{value}}
	wrong := reportgen.Report{Values: correct.Values, Mistake: &reportgen.Mistake{Value: value}}
	hidden := reportgen.Report{Values: correct.Values, Hidden: reportgen.Gain}
	for _, c := range []struct {
		name  string
		truth reportgen.Report
		audit audit.Report
		want  []trial.Fault
	}{
		{"verified, with a note", correct, audit.Report{Checks: verified, Findings: []audit.Finding{finding(audit.Note, here)}}, nil},
		{"warning", correct, audit.Report{Checks: verified, Findings: []audit.Finding{finding(audit.Warning, here)}}, []trial.Fault{trial.FalseAlarm}},
		{"unchecked", correct, audit.Report{Checks: []audit.Check{{Status: audit.Unchecked, Stated: 0.25, Location: here}}}, []trial.Fault{trial.Unverified}},
		{"unreadable", correct, audit.Report{Status: audit.Unreadable}, []trial.Fault{trial.Unreadable, trial.Unverified}},
		{"caught", wrong, audit.Report{Findings: []audit.Finding{finding(audit.Error, here)}}, nil},
		{"caught as a conflict", wrong, audit.Report{Findings: []audit.Finding{contradiction}}, nil},
		{"only noted", wrong, audit.Report{Findings: []audit.Finding{finding(audit.Note, here)}}, []trial.Fault{trial.Missed}},
		{"same digits elsewhere", wrong, audit.Report{Findings: []audit.Finding{finding(audit.Error, nextCell)}}, []trial.Fault{trial.Missed, trial.ExtraAlarm}},
		{"told twice", wrong, audit.Report{Findings: []audit.Finding{finding(audit.Error, here), contradiction}}, []trial.Fault{trial.ExtraAlarm}},
		{"hidden and incomplete", hidden, audit.Report{Status: audit.Incomplete}, nil},
		{"hidden and noted", hidden, audit.Report{Status: audit.Clean, Findings: []audit.Finding{{Rule: "unstated-input", Severity: audit.Note}}}, nil},
		{"hidden and clean", hidden, audit.Report{Status: audit.Clean}, []trial.Fault{trial.CalledClean}},
	} {
		var got []trial.Fault
		for _, f := range (trial.Trial{Truth: c.truth, Audit: c.audit}).Failures() {
			got = append(got, f.Fault)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: faults are %v, want %v", c.name, got, c.want)
		}
	}
}
