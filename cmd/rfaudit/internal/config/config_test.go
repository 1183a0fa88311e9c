package config

import (
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

const (
	rule       = "exclusion-value"
	ruleIs     = "[rules]\n" + rule + " = "
	waiverWith = "[[waivers]]\nrule = '" + rule + "'\nreason = 'agreed'\n"
)

func wrongReport() audit.Report {
	return audit.Report{
		File: "in/Badge [B].pdf", Status: audit.HasFindings, Conclusion: audit.DoesNotStand,
		Identity: audit.Identity{FCCID: "2ZZZZ-QB200", ReportNumber: "LCL/26/7"},
		Checks:   []audit.Check{{Status: audit.Mismatch}},
		Findings: []audit.Finding{{Rule: rule, Severity: audit.Error, Stated: new(2.1), Location: extract.Location{Page: 2}}},
	}
}

func TestNoSettingMakesAWrongReportClean(t *testing.T) {
	for _, text := range []string{ruleIs + "'off'", ruleIs + "'note'", waiverWith + "value = 2.1"} {
		r := wrongReport()
		mustParse(t, text).Apply(&r)
		if FailOnWarning.FailsReport(&r) {
			t.Errorf("%q: the finding still counts", text)
		}
		if r.Status != audit.Incomplete || r.Count(audit.Mismatch) != 1 || r.Conclusion != audit.DoesNotStand || len(r.Findings)+r.Disabled != 1 {
			t.Errorf("%q hides the mistake: %+v", text, r)
		}
	}
}

func TestRaisingANote(t *testing.T) {
	for ocr, want := range map[bool]audit.Severity{false: audit.Error, true: audit.Warning} {
		r := audit.Report{Status: audit.Clean, Findings: []audit.Finding{{Rule: rule, Severity: audit.Note, OCR: ocr}}}
		mustParse(t, ruleIs+"'error'").Apply(&r)
		if r.Findings[0].Severity != want || r.Status != audit.HasFindings {
			t.Errorf("OCR %t: got %s in a report that is %s", ocr, r.Findings[0].Severity, r.Status)
		}
	}
}

func TestWhatAWaiverCovers(t *testing.T) {
	for _, c := range []struct {
		keys           string
		waived, unused bool
	}{
		{"value = 2.1", true, false},
		{"value = '2.10'", true, false},
		{"value = 2.11", false, true},
		{"value = 2.1\nreport = '2zzzz-qb200'", true, false},
		{"value = 2.1\nreport = 'LCL*7'", true, false},
		{"value = 2.1\nreport = 'badge [b]'", true, false},
		{"value = 2.1\nreport = 'another'", false, false},
		{"report = '*'", false, true}, // only for findings without a number
	} {
		cfg, r := mustParse(t, waiverWith+c.keys), wrongReport()
		cfg.Apply(&r)
		waived, unused := r.Findings[0].Waiver == "agreed", len(cfg.Unused([]audit.Report{r})) > 0
		if waived != c.waived || unused != c.unused {
			t.Errorf("%q: waived %t, unused %t; want %t, %t", c.keys, waived, unused, c.waived, c.unused)
		}
	}
}

func TestFailOn(t *testing.T) {
	for least, want := range map[FailOn][3]bool{FailOnWarning: {true, true}, FailOnError: {true}, FailNever: {}} {
		for i, severity := range []audit.Severity{audit.Error, audit.Warning, audit.Note} {
			if got := least.Fails(&audit.Finding{Severity: severity}); got != want[i] {
				t.Errorf("fail-on %s, %s: got %t", FailOnNames()[least], severity, got)
			}
		}
	}
}

func TestFingerprintFollowsTheEffect(t *testing.T) {
	seen := map[string]string{}
	for _, text := range []string{"", ruleIs + "'off'", ruleIs + "'note'", waiverWith + "value = 1", waiverWith + "value = 2"} {
		fingerprint := mustParse(t, text).Fingerprint()
		if other, taken := seen[fingerprint]; taken {
			t.Errorf("%q and %q have the same fingerprint", text, other)
		}
		seen[fingerprint] = text
	}
	for _, same := range [][2]string{{"", "fail-on = 'never'\n" + ruleIs + "'on'"}, {waiverWith + "value = 1", waiverWith + "value = '1.0' # as printed"}} {
		if mustParse(t, same[0]).Fingerprint() != mustParse(t, same[1]).Fingerprint() {
			t.Errorf("%q and %q have different fingerprints", same[0], same[1])
		}
	}
}
