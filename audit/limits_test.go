package audit_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"rfaudit/audit"
	"rfaudit/extract"
)

func TestWhatStopsAnAuditMakesItsReportUnreadable(t *testing.T) {
	text := strings.Repeat("SAR test exclusion: (2 mW / 5 mm) × √2.48 GHz = 0.63 ≤ 3.0\n\n", 1000)
	long, err := extract.Read(t.Context(), []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for want, r := range map[string]audit.Report{
		"limit of 1ns (--max-stall)": audit.Document(t.Context(), "a.txt", long, extract.Limits{Stall: time.Nanosecond}),
		"context canceled":           audit.Document(cancelled, "a.txt", long, extract.Limits{}),
		"crashed on this file":       audit.Document(t.Context(), "a.txt", nil, extract.Limits{}),
	} {
		if r.Status != audit.Unreadable || r.File != "a.txt" || !strings.Contains(r.Error, want) || len(r.Checks) > 0 {
			t.Errorf("%s is %s with %d checks: %q, want %q", r.File, r.Status, len(r.Checks), r.Error, want)
		}
	}
}
