package comment

import (
	"testing"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/place"
)

func TestFailureGoesWithItsFindings(t *testing.T) {
	r := &audit.Report{Conclusion: audit.DoesNotStand, Findings: []audit.Finding{{Message: "slip"}, {Message: "too high", ChangesVerdict: true}}}
	letter := New(r, place.NewNamer(nil))
	if !letter.Fails() {
		t.Error("the failure is not stated")
	}
	if letter.Items[1].Chosen = false; letter.Fails() {
		t.Error("the failure is stated without the finding behind it")
	}
	if r.Findings = nil; !New(r, place.NewNamer(nil)).Fails() {
		t.Error("a device over its limit fails without any finding")
	}
}

func TestCapital(t *testing.T) {
	for text, want := range map[string]string{
		"":               "",
		"a gain is lost": "A gain is lost",
		"the limit":      "The limit",
		"dBm used as mW": "dBm used as mW",
		"e.i.r.p. is 2":  "e.i.r.p. is 2",
		"f is in GHz":    "f is in GHz",
		"π is 3.14":      "π is 3.14",
	} {
		if got := Capital(text); got != want {
			t.Errorf("Capital(%q) = %q, want %q", text, got, want)
		}
	}
}
