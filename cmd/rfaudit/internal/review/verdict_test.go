package review

import (
	"strings"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

func TestVerdict(t *testing.T) {
	checks := func(statuses ...audit.CheckStatus) (list []audit.Check) {
		for _, status := range statuses {
			list = append(list, audit.Check{Status: status})
		}
		return list
	}
	right, mistaken := checks(audit.Verified), checks(audit.Verified, audit.Mismatch)
	radios := []audit.Transmitter{{Name: "A"}, {Name: "A"}, {Name: "B", Passes: true}, {Name: "C"}, {Name: "D"}, {Name: "E"}}
	open := []audit.Finding{{Severity: audit.Error}}
	waived := []audit.Finding{{Severity: audit.Error, Waiver: "agreed"}}
	tests := map[string]struct {
		report audit.Report
		tone   Tone
		says   string
	}{
		"clean":               {audit.Report{Status: audit.Clean, Conclusion: audit.Stands, Checks: right}, Good, "The conclusion stands"},
		"clean, no verdict":   {audit.Report{Status: audit.Clean, Conclusion: audit.Undetermined, Checks: right}, Good, "could not be worked out"},
		"harmless mistake":    {audit.Report{Status: audit.HasFindings, Conclusion: audit.Stands, Checks: mistaken, Findings: open}, Caution, "stands, but"},
		"mistake, no verdict": {audit.Report{Status: audit.HasFindings, Conclusion: audit.Undetermined, Findings: open}, Caution, "1 error."},
		"fails":               {audit.Report{Status: audit.HasFindings, Conclusion: audit.DoesNotStand, Transmitters: radios}, Bad, "exceeded by A, C and 2 more."},
		"fails, but waived":   {audit.Report{Status: audit.Incomplete, Conclusion: audit.DoesNotStand, Checks: mistaken, Findings: waived}, Bad, "does not stand"},
		"waived":              {audit.Report{Status: audit.Incomplete, Conclusion: audit.Stands, Checks: mistaken, Findings: waived}, Caution, "1 finding waived"},
		"turned off":          {audit.Report{Status: audit.Incomplete, Conclusion: audit.Stands, Checks: right, Disabled: 1}, Caution, "1 finding turned off"},
		"unchecked value":     {audit.Report{Status: audit.Incomplete, Conclusion: audit.Stands, Checks: checks(audit.Verified, audit.Unchecked)}, Unknown, "1 value could not be checked"},
		"assumed input":       {audit.Report{Status: audit.Incomplete, Conclusion: audit.Stands, Checks: right, Gaps: []extract.Gap{{Doubt: true}}}, Unknown, "1 point remained in doubt"},
		"unread page":         {audit.Report{Status: audit.Incomplete, Conclusion: audit.Stands, Checks: right, Gaps: make([]extract.Gap, 2)}, Unknown, "2 parts of the file"},
		"all unchecked":       {audit.Report{Status: audit.Incomplete, Checks: checks(audit.Unchecked)}, Unknown, "Nothing could be checked"},
		"no calculations":     {audit.Report{Status: audit.NoCalculations}, Unknown, "Nothing was checked"},
		"unreadable":          {audit.Report{Status: audit.Unreadable, Error: "the file is empty"}, Unknown, "The file is empty."},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			got := VerdictOn(&test.report)
			if got.Tone != test.tone || !strings.Contains(got.Headline+" "+got.Detail, test.says) {
				t.Errorf("got %+v, want tone %s and the words %q", got, test.tone, test.says)
			}
		})
	}
}
