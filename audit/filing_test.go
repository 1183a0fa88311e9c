package audit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rfaudit/audit"
	"rfaudit/extract"
)

func compareTexts(t *testing.T, texts ...string) audit.Filing {
	t.Helper()
	var parts []audit.Part
	for i, text := range texts {
		d, err := extract.Read(t.Context(), []byte(text), extract.Options{Measurements: true})
		if err != nil {
			t.Fatal(err)
		}
		parts = append(parts, audit.Examine(t.Context(), fmt.Sprintf("%d.txt", i), d, extract.Limits{}))
	}
	return audit.Compare(t.Context(), parts, extract.Limits{})
}

func TestFilingExamples(t *testing.T) {
	for _, rule := range slices.DeleteFunc(audit.Rules(), func(r audit.Rule) bool { return r.Companion == "" }) {
		t.Run(rule.ID, func(t *testing.T) {
			wrong := compareTexts(t, rule.Wrong, rule.Companion)
			if len(wrong.Findings) != 1 || wrong.Findings[0].Rule != rule.ID || wrong.Findings[0].Severity != rule.Severity {
				t.Errorf("the wrong example gives %+v", wrong)
			}
			if right := compareTexts(t, rule.Right, rule.Companion); len(right.Findings) > 0 {
				t.Errorf("the right example gives %+v", right.Findings)
			}
		})
	}
}

// Each file of the archive is a case: documents parted by "~~~", then "want" lines that the outcome must contain.
// A case must have as many findings as it wants. One whose first document is empty takes the archive's comment for it.
func TestFilingCases(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/filings.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range archive.Files {
		t.Run(c.Name, func(t *testing.T) {
			wants := strings.Split(string(c.Data), "\nwant ")
			texts := strings.Split(wants[0], "~~~\n")
			if texts[0] == "" {
				texts[0] = string(archive.Comment)
			}
			outcome := describeFiling(new(compareTexts(t, texts...)))
			for _, want := range wants[1:] {
				if !strings.Contains(outcome, strings.TrimSpace(want)) {
					t.Errorf("want %q in:\n%s", want, outcome)
				}
			}
			if strings.Count(outcome, "finding ") != strings.Count(string(c.Data), "want finding ") {
				t.Errorf("other findings than wanted:\n%s", outcome)
			}
		})
	}
}

func describeFiling(f *audit.Filing) string {
	lines := []string{f.Problem}
	for i := range f.Findings {
		x := &f.Findings[i]
		lines = append(lines, fmt.Sprintf("finding %s %s %s; changes verdict: %t; %s", x.Severity, x.Rule, x.Source.Text, x.ChangesVerdict, x.Message))
	}
	for i := range f.Checks {
		c, source := &f.Checks[i], "nothing"
		if c.Source != nil {
			source = c.Source.Text
		}
		lines = append(lines, fmt.Sprintf("%s %s %s against %s: %s", c.Status, c.Quantity, c.Text, source, c.Reason))
	}
	return strings.Join(lines, "\n")
}

func TestATestReportWithAnExposureSectionIsStillASource(t *testing.T) {
	rules := audit.Rules()
	rule := rules[slices.IndexFunc(rules, func(r audit.Rule) bool { return r.ID == "filing-power" })]
	procedure := strings.Repeat("\n\nThe test setup and test procedure for occupied bandwidth, band edge, spectral density and spurious emissions follow C63.10.", 70)
	f := compareTexts(t, rule.Wrong, rule.Companion+procedure+"\n\n"+rule.Right)
	if f.Documents[1].Kind != "radio-report" || len(f.Findings) != 1 || f.Findings[0].Rule != rule.ID {
		t.Errorf("got the documents %+v and the findings %+v", f.Documents, f.Findings)
	}
}
