package corpus_test

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"rfaudit/corpus"
)

const photograph = "\x89PNG\r\n\x1a\n"

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// report returns a different short report for each n, with a mistake in every fifth.
func report(n int) string {
	result := "0.63"
	if n%5 == 0 {
		result = "0.99"
	}
	return fmt.Sprintf("SAR test exclusion for the Quillon QB-%d\n\n(2 mW / 5 mm) × √2.48 GHz = %s ≤ 3.0\n", n, result)
}

// folderOf returns a new folder with pairs of a name and a content.
func folderOf(t *testing.T, pairs ...string) string {
	folder := t.TempDir()
	for i := 0; i < len(pairs); i += 2 {
		write(folder, pairs[i], pairs[i+1])
	}
	return folder
}

func write(folder, name, content string) {
	check(os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
}

// mixedArchive returns a folder with reports, their duplicates, a bad line and a photograph.
func mixedArchive(t *testing.T, lines int) string {
	var dump strings.Builder
	for n := range lines {
		fmt.Fprintf(&dump, "{\"text\": %q}\n", report(n-n%7/6)) // every seventh repeats the one before
	}
	return folderOf(t, "a.txt", report(1), "dump.jsonl", dump.String()+"{\n", "photo.png", photograph)
}

func newDatabase(t *testing.T) string { return filepath.Join(t.TempDir(), "scan.db") }

func scan(t *testing.T, database string, opts corpus.ScanOptions, paths ...string) corpus.Totals {
	t.Helper()
	totals, err := corpus.Scan(t.Context(), database, paths, opts)
	if err != nil {
		t.Fatal(err)
	}
	return totals
}

// rowsOf returns the rows of the queries as text.
func rowsOf(database string, queries ...string) []string {
	db := must(sql.Open("sqlite", database))
	defer func() { check(db.Close()) }()
	var lines []string
	for _, query := range queries {
		rows, err := db.Query(query)
		check(err)
		for rows.Next() {
			values := make([]any, len(must(rows.Columns())))
			pointers := make([]any, len(values))
			for i := range values {
				pointers[i] = &values[i]
			}
			check(rows.Scan(pointers...))
			lines = append(lines, fmt.Sprint(values))
		}
		check(rows.Err())
	}
	return lines
}

// contents returns all that a database holds, less which scan wrote it. Rows for what could
// not be loaded are written anew by every scan, so those are compared by their cause.
func contents(database string) []string {
	return rowsOf(database, `PRAGMA integrity_check`,
		`SELECT path, entry, member, hex(sha256), status, error, verified FROM files JOIN reports ON id = report_id ORDER BY 1, 2`,
		`SELECT count(*) FROM reports`, `SELECT * FROM methods`, `SELECT * FROM transmitters`,
		`SELECT * FROM checks`, `SELECT * FROM findings`, `SELECT * FROM gaps`)
}
