package corpus_test

import (
	"fmt"
	"path/filepath"
	"testing"

	"rfaudit/corpus"
	"rfaudit/internal/reportgen"
)

// BenchmarkScan is for profiling the whole way from a text file to the database.
func BenchmarkScan(b *testing.B) {
	const reports = 1000
	folder := b.TempDir()
	for seed := range uint64(reports) {
		write(folder, fmt.Sprint(seed, ".txt"), string(must(reportgen.Text(seed))))
	}
	b.ReportAllocs()
	for b.Loop() {
		must(corpus.Scan(b.Context(), filepath.Join(b.TempDir(), "scan.db"), []string{folder}, corpus.ScanOptions{}))
	}
	b.ReportMetric(float64(reports*b.N)/b.Elapsed().Seconds(), "reports/s")
}
