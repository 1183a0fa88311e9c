package audit_test

import (
	"os"
	"slices"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/correct"
)

// gainless leaves out the 3 dBi that its power densities were worked with.
const gainless = `# RF exposure evaluation

Maximum permissible exposure under 47 CFR 1.1310.

| Mode | Frequency (MHz) | Conducted power (mW) | Distance (cm) | Power density (mW/cm2) | Limit (mW/cm2) |
| --- | --- | --- | --- | --- | --- |
| Wi-Fi | 2412 | 125.9 | 20 | 0.04998 | 1.0 |
| Wi-Fi | 2462 | 158.5 | 20 | 0.06292 | 1.0 |
`

func auditWith(t *testing.T, data []byte, entry correct.Entry) audit.Report {
	t.Helper()
	rule, err := correct.Compile(entry, "")
	if err != nil {
		t.Fatal(err)
	}
	return audit.Bytes(correct.With(t.Context(), correct.Set{rule}), "report", data, extract.Options{})
}

func TestASuppliedGainExplainsTheResults(t *testing.T) {
	r := auditWith(t, []byte(gainless), correct.Entry{GainDBi: new(3.0)})
	for _, c := range r.Checks {
		if c.Status != audit.Verified || c.Corrected != (c.Quantity == "power-density") {
			t.Errorf("%s %s is %s; corrected: %t", c.Quantity, c.Printed, c.Status, c.Corrected)
		}
	}
	isSupplied := func(in audit.Input) bool { return in.Supplied && in.Quantity == "gain" && in.Value == 3 }
	if len(r.Checks) != 4 || len(r.Transmitters) == 0 || !r.Transmitters[0].Corrected || !slices.ContainsFunc(r.Transmitters[0].Inputs, isSupplied) {
		t.Errorf("%d checks, and the transmitters %+v", len(r.Checks), r.Transmitters)
	}
}

func TestTheVerdictFollowsACorrection(t *testing.T) {
	for want, entry := range map[string]correct.Entry{"fcc-erp": {Method: "fcc-erp"}, "ised-reference-level": {Regime: "ised"}} {
		if r := auditWith(t, []byte(gainless), entry); !slices.Equal(r.Methods, []string{want}) || !r.Transmitters[0].Corrected {
			t.Errorf("%s: the transmitters are %+v", entry, r.Transmitters)
		}
	}
	r := auditWith(t, []byte(gainless), correct.Entry{Heading: "Conducted power (mW)", Is: "power", Unit: "W"})
	if len(r.Transmitters) == 0 || r.Transmitters[0].Passes || !r.Transmitters[0].Corrected {
		t.Errorf("at 158.5 W, the transmitters are %+v", r.Transmitters)
	}
}

func TestAPageThatIsLeftOutPlaysNoPart(t *testing.T) {
	data, err := os.ReadFile("../testdata/sample.pdf")
	if err != nil {
		t.Fatal(err)
	}
	isOnPage2 := func(c audit.Check) bool { return c.Location.Page == 2 }
	before, after := audit.Bytes(t.Context(), "", data, extract.Options{}), auditWith(t, data, correct.Entry{LeaveOut: []int{2}})
	if !slices.ContainsFunc(before.Checks, isOnPage2) || slices.ContainsFunc(after.Checks, isOnPage2) || after.Conclusion == audit.DoesNotStand {
		t.Errorf("the conclusion is %s, with the checks %+v", after.Conclusion, after.Checks)
	}
	if !slices.Equal(after.Corrections, []string{"page 2 is left out"}) || before.Corrections != nil {
		t.Errorf("the corrections are %q", after.Corrections)
	}
}
