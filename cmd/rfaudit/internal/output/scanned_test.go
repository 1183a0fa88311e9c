package output

import (
	"slices"
	"strings"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

func TestUnreadScansAreToldApart(t *testing.T) {
	r := &audit.Report{Status: audit.Incomplete, Gaps: []extract.Gap{
		{Page: 1, Reason: "why", Scanned: true}, {Page: 2, Reason: "why", Scanned: true}, {Page: 3, Reason: "why"},
	}}
	if got, want := describeGaps(r.Gaps), []gapLine{{"scanned, not read", "pages 1 to 2: why"}, {"not read", "page 3: why"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := Summary(r), "2 pages scanned, not read; 1 part not read"; !strings.Contains(got, want) {
		t.Errorf("got %q, want %q in it", got, want)
	}
}
