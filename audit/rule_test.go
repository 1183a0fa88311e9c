package audit_test

import (
	"slices"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

func auditText(t *testing.T, text string) audit.Report {
	t.Helper()
	return audit.Bytes(t.Context(), "report.txt", []byte(text), extract.Options{})
}

// about drops the notes on what a short example leaves unsaid, unless the rule is about that.
func about(rule audit.Rule, r audit.Report) []audit.Finding {
	return slices.DeleteFunc(r.Findings, func(f audit.Finding) bool { return f.Rule == "unstated-input" && f.Rule != rule.ID })
}

func TestWrongExamplesBreakTheirRuleAlone(t *testing.T) {
	for _, rule := range audit.Rules() {
		if rule.Companion != "" {
			continue // see TestFilingExamples
		}
		t.Run(rule.ID, func(t *testing.T) {
			findings := about(rule, auditText(t, rule.Wrong))
			if len(findings) != 1 {
				t.Fatalf("got %d findings, want 1: %+v", len(findings), findings)
			}
			if f := findings[0]; f.Rule != rule.ID || f.Severity != rule.Severity || f.Category != rule.Category {
				t.Errorf("got the %s %s of %s: %s", f.Category, f.Severity, f.Rule, f.Message)
			}
		})
	}
}

func TestRightExamplesHaveNoFinding(t *testing.T) {
	for _, rule := range audit.Rules() {
		t.Run(rule.ID, func(t *testing.T) {
			r := auditText(t, rule.Right)
			if len(about(rule, r)) > 0 || r.Status == audit.Incomplete {
				t.Errorf("got the status %s, findings %+v and checks %+v", r.Status, r.Findings, r.Checks)
			}
		})
	}
}
