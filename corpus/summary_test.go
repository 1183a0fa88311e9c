package corpus_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/corpus"
)

// testdata/version1.db was written with schema version 1, and must never be written again:
// every later release has to open it as it is.
func TestAVersion1DatabaseCanBeSummarizedAndScannedInto(t *testing.T) {
	database := newDatabase(t)
	write(filepath.Dir(database), filepath.Base(database), string(must(os.ReadFile("testdata/version1.db"))))
	var want corpus.Summary
	check(json.Unmarshal(must(os.ReadFile("testdata/version1.json")), &want))
	if diff := cmp.Diff(&want, must(corpus.Summarize(t.Context(), database, 0))); diff != "" {
		t.Error(diff)
	}

	added := scan(t, database, corpus.ScanOptions{}, "testdata/filings").Files
	if got := must(corpus.Summarize(t.Context(), database, 0)).Counts.Files; got != want.Counts.Files+added || added == 0 {
		t.Errorf("%d files and %d more make %d", want.Counts.Files, added, got)
	}
}
