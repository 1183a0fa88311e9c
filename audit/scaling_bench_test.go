package audit_test

import (
	"fmt"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/render"
)

// BenchmarkSize is for profiling the cases in which internal/bench holds ten times the size to 12x the time.
func BenchmarkSize(b *testing.B) {
	for _, size := range []int{200, 2000} {
		table, err := reportgen.WithRows(size, render.FixedWidth)
		if err != nil {
			b.Fatal(err)
		}
		for _, c := range []struct {
			name string
			data []byte
		}{
			{"rows", table.Data},
			{"paragraphs", reportgen.Sentences{Separator: "\n\n", Worked: true}.Generate(size)},
			{"line", reportgen.Sentences{Separator: " ", Worked: true}.Generate(size)},
			{"unworked", reportgen.Sentences{Separator: " "}.Generate(size)},
		} {
			b.Run(fmt.Sprint(c.name, "/", size), func(b *testing.B) {
				var r audit.Report
				for b.Loop() {
					if r = audit.Bytes(b.Context(), "report.txt", c.data, extract.Options{}); r.Status == audit.Unreadable {
						b.Fatal(r.Error)
					}
				}
				b.ReportMetric(float64(r.Count(audit.Verified)), "verified")
				b.ReportMetric(float64(len(r.Findings)), "findings")
			})
		}
	}
}
