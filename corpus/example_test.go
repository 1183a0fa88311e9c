package corpus_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"rfaudit/corpus"
)

func ExampleAudit() {
	for result := range corpus.Audit(context.Background(), []string{"testdata/filings"}, corpus.Options{}) {
		if !result.NotAReport {
			fmt.Println(filepath.Base(result.Report.File), result.Report.Status)
		}
	}
	// Output:
	// dump.jsonl!line 1 clean
	// dump.jsonl!line 2 findings
	// tag.txt clean
}

func ExampleScan() {
	folder, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(folder) }()
	ctx, database := context.Background(), filepath.Join(folder, "scan.db")

	if _, err := corpus.Scan(ctx, database, []string{"testdata/filings"}, corpus.ScanOptions{}); err != nil {
		log.Print(err)
		return
	}
	summary, err := corpus.Summarize(ctx, database, 10)
	if err != nil {
		log.Print(err)
		return
	}
	for _, rate := range summary.ByRule {
		fmt.Printf("%s: %d of %d reports\n", rate.Name, rate.Reports, rate.Of)
	}
	// Output: exclusion-value: 1 of 3 reports
}
