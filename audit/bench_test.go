package audit_test

import (
	"context"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
)

// BenchmarkDocument audits text reports that have already been read.
func BenchmarkDocument(b *testing.B) {
	documents := make([]*extract.Document, 200)
	for i := range documents {
		text, err := reportgen.Text(uint64(i))
		if err != nil {
			b.Fatal(err)
		}
		d, err := extract.Read(context.Background(), text, extract.Options{})
		if err != nil {
			b.Fatal(err)
		}
		documents[i] = d
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		audit.Document(b.Context(), "report.txt", documents[i%len(documents)], extract.Limits{})
	}
}
