package store

import (
	"bytes"
	"crypto/sha256"
	"database/sql"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

var edition = Edition{Tool: "v1", Settings: "plain"}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func sampleReport() *audit.Report {
	return &audit.Report{
		Status: audit.HasFindings, Conclusion: audit.Stands, Methods: []string{"fcc-mpe"},
		Checks:       []audit.Check{{Status: audit.Verified}, {Status: audit.Mismatch, Formula: strings.Repeat("1 + ", 100)}},
		Findings:     []audit.Finding{{Message: "'); DROP TABLE files; --\xff", Location: extract.Location{Line: 28, Column: 23}}},
		Transmitters: []audit.Transmitter{{MarginDB: math.Inf(1)}},
		Gaps:         []extract.Gap{{Page: 2}, {Page: 2}, {Page: 3}, {Page: 4, Doubt: true}, {}},
	}
}

// put stores a file as a scan does, and tells whether it had to be audited.
func put(w *Writer, path, content string) (audited bool, err error) {
	file := File{Path: filepath.FromSlash(path), Digest: sha256.Sum256([]byte(content))}
	var report *audit.Report
	if w.Claim(file.Digest, false) {
		report = sampleReport()
	}
	_, _, err = w.Put(file, report)
	return report != nil, err
}

func expect(t *testing.T, path, query, want string) {
	t.Helper()
	var got string
	check(Read(t.Context(), path, func(tx *sql.Tx) error { return tx.QueryRow(query).Scan(&got) }))
	if got = filepath.ToSlash(got); got != want {
		t.Errorf("%s\ngives %q, want %q", query, got, want)
	}
}

const rowCounts = `SELECT format('%d files, %d reports, %d checks',
	(SELECT count(*) FROM files), (SELECT count(*) FROM reports), (SELECT count(*) FROM checks))`

func TestAContentIsAuditedOnceForEachEdition(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	for _, c := range []struct {
		edition Edition
		audited bool
	}{{edition, true}, {edition, false}, {Edition{"v2", "plain"}, true}, {Edition{"v2", "strict"}, true}} {
		w := must(Create(path, c.edition))
		if first, twin := must(put(w, "/a", "same")), must(put(w, "/b", "same")); first != c.audited || twin {
			t.Errorf("%v: audited the first: %v, its twin: %v", c.edition, first, twin)
		}
		check(w.Close())
		expect(t, path, rowCounts, "2 files, 1 reports, 2 checks")
	}
}

func TestAClaimHoldsUntilTheReportIsPut(t *testing.T) {
	w := must(Create(filepath.Join(t.TempDir(), "scan.db"), edition))
	if first, second := w.Claim(Digest{1}, true), w.Claim(Digest{1}, true); !first || second {
		t.Errorf("claims gave %v and %v", first, second)
	}
	check(w.Close())
}

func TestValuesAreStoredAsDocumented(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	w := must(Create(path, edition))
	must(put(w, "/caf\xe9", "1"))
	must(put(w, "/caf\xe8", "1"))
	check(w.Close())
	expect(t, path, `SELECT group_concat(path ORDER BY path) FROM files`, "/caf%E8,/caf%E9")
	expect(t, path, `SELECT json_array(verified, mismatched, unchecked, skipped_pages, lab) FROM reports`, "[1,1,0,2,null]")
	expect(t, path, `SELECT json_array(message, stated, location) FROM findings`, `["'); DROP TABLE files; --�",null,"line 28:23"]`)
	expect(t, path, `SELECT json_array(margin_db, passes) FROM transmitters`, "[null,0]")
	expect(t, path, `SELECT count(*) FROM pragma_foreign_key_check`, "0")
}

func TestFinishForgetsOnlyWhatIsGoneFromTheRoots(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	w := must(Create(path, edition))
	for _, name := range []string{"/d/kept", "/d/gone", "/d/locked/x", "/d.old/x", "/d0", "/file"} {
		must(put(w, name, name))
	}
	check(w.Close())

	w = must(Create(path, edition))
	must(put(w, "/d/kept", "changed"))
	native := filepath.FromSlash
	if n := must(w.Finish([]string{native("/d"), native("/file")}, []string{native("/d/locked")})); n != 2 {
		t.Errorf("forgot %d files", n)
	}
	check(w.Close())
	expect(t, path, `SELECT group_concat(path ORDER BY replace(path, '\', '/')) FROM files`, "/d.old/x,/d/kept,/d/locked/x,/d0")
	expect(t, path, rowCounts, "4 files, 4 reports, 8 checks")
}

func TestAFullDiskLeavesOnlyWholeResults(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	w := must(Create(path, edition))
	w.script(`PRAGMA max_page_count = 40`) // makes SQLite answer as it does to a full disk
	stored := 0
	for ; ; stored++ {
		if _, err := put(w, fmt.Sprint("/", stored), fmt.Sprint(stored)); err != nil {
			break
		}
		w.mutex.Lock()
		w.flush()
		w.mutex.Unlock()
	}
	if err := w.Close(); err == nil || !strings.Contains(err.Error(), "the disk is full") || stored == 0 {
		t.Fatalf("after %d files: %v", stored, err)
	}
	expect(t, path, rowCounts, fmt.Sprintf("%d files, %[1]d reports, %d checks", stored, 2*stored))
}

func TestASecondScanIsRefusedButAReaderIsNot(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	w := must(Create(path, edition))
	must(put(w, "/a", "a"))
	if _, err := Create(path, edition); err == nil || !strings.Contains(err.Error(), "another scan") {
		t.Errorf("the second scan got %v", err)
	}
	expect(t, path, `SELECT count(*) FROM scans`, "1")
	check(w.Close())
	check(must(Create(path, edition)).Close())
	expect(t, path, rowCounts, "1 files, 1 reports, 2 checks")
}

func TestALockLeftBehindTellsOfACrashOnce(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	check(os.WriteFile(path+lockSuffix, nil, 0o600))
	for _, want := range []bool{true, false} {
		w := must(Create(path, edition))
		if check(w.Close()); w.FollowsCrash() != want {
			t.Errorf("want %v", want)
		}
	}
}

func TestOtherFilesAreRefusedAndLeftUntouched(t *testing.T) {
	database := func(script string) func(string) {
		return func(path string) {
			db := must(sql.Open("sqlite", path))
			must(db.Exec(script))
			check(db.Close())
		}
	}
	file := func(content string) func(string) {
		return func(path string) { check(os.WriteFile(path, []byte(content), 0o600)) }
	}
	const foreign = "not an rfaudit database"
	for name, c := range map[string]struct {
		write func(path string)
		want  string
	}{
		"newer":          {database(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = 99", applicationID)), "schema version 99"},
		"foreign":        {database("CREATE TABLE reports (x); PRAGMA user_version = 1"), foreign},
		"foreign in WAL": {database("PRAGMA journal_mode = WAL; CREATE TABLE t (x)"), foreign},
		"a report":       {file("RF exposure evaluation"), foreign},
		"one byte":       {file("x"), foreign},
	} {
		path := filepath.Join(t.TempDir(), "other.db")
		c.write(path)
		before := must(os.ReadFile(path))
		_, writeErr := Create(path, edition)
		for _, err := range []error{writeErr, Read(t.Context(), path, nil)} {
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s: got %v", name, err)
			}
		}
		if !bytes.Equal(before, must(os.ReadFile(path))) || len(must(os.ReadDir(filepath.Dir(path)))) != 1 {
			t.Errorf("%s: the file or its folder changed", name)
		}
	}
}

func TestAnyNameMakesExactlyThatFile(t *testing.T) {
	names := []string{"a b#c%41&d=é.db", "報告.db"}
	if runtime.GOOS != "windows" {
		names = append(names, "what?mode=ro", ":memory:", "file:x", `back\slash`)
	}
	for _, name := range names {
		t.Chdir(t.TempDir())
		check(must(Create(name, edition)).Close())
		if left := must(os.ReadDir(".")); len(left) != 1 || left[0].Name() != name {
			t.Errorf("%q made %v", name, left)
		}
	}
}

func TestWindowsPathsBecomeURIs(t *testing.T) {
	for path, want := range map[string]string{
		"C:/My Scans/50%.db":    "file:///C:/My%20Scans/50%25.db",
		"//server/share/a#1.db": "file:////server/share/a%231.db",
	} {
		if got := fileURI(path); got != want {
			t.Errorf("%s gives %s, want %s", path, got, want)
		}
	}
}

func TestReadingMakesNoDatabase(t *testing.T) {
	folder := t.TempDir()
	err := Read(t.Context(), filepath.Join(folder, "none.db"), nil)
	if err == nil || !strings.Contains(err.Error(), "no such database") || len(must(os.ReadDir(folder))) > 0 {
		t.Errorf("got %v", err)
	}
}

func BenchmarkPut(b *testing.B) {
	report := &audit.Report{Methods: []string{"fcc-mpe"}, Transmitters: make([]audit.Transmitter, 4)}
	for i := range 20 {
		report.Checks = append(report.Checks, audit.Check{
			Status: audit.Verified, Quantity: "exclusion-value", Stated: 0.669, Recomputed: new(0.6689),
			Formula: "2.158 mW / 5 mm × √2.402", Location: extract.Location{Line: 20 + i, Column: 23},
		})
	}
	w := must(Create(filepath.Join(b.TempDir(), "scan.db"), edition))
	for i := 0; b.Loop(); i++ {
		file := File{Path: fmt.Sprintf("/filings/%08d.txt", i), Digest: sha256.Sum256(fmt.Append(nil, i))}
		w.Claim(file.Digest, false)
		_, _, err := w.Put(file, report)
		check(err)
	}
	check(w.Close())
}

func TestAVersion2DatabaseKeepsItsRowsUnmarked(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	db := must(connect(path, "mode=rwc"))
	must(db.ExecContext(t.Context(), version1+version2+fmt.Sprintf(`PRAGMA application_id = %d; PRAGMA user_version = 2;
		INSERT INTO reports (id, scan_id, status, conclusion, verified, mismatched, unchecked, skipped_pages) VALUES (1, 1, 'clean', 'stands', 1, 0, 0, 0);
		INSERT INTO checks (report_id, position, status, quantity, unit, location) VALUES (1, 0, 'verified', 'power', 'mW', 'page 1')`, applicationID)))
	check(db.Close())

	w := must(Create(path, edition))
	must(put(w, "/new", "1"))
	check(w.Close())
	expect(t, path, `PRAGMA user_version`, "3")
	expect(t, path, `SELECT json_group_array(corrected ORDER BY report_id) FROM checks`, "[null,0,0]")
}

func TestWhatRestsOnACorrectionIsMarked(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	w := must(Create(path, edition))
	_, _, err := w.Put(File{Path: "a", Digest: Digest{1}}, &audit.Report{
		Corrections: []string{"the gain is 2 dBi"}, Checks: []audit.Check{{}, {Corrected: true}},
		Findings: []audit.Finding{{}, {Corrected: true}}, Transmitters: []audit.Transmitter{{Uncertain: true}, {Corrected: true}},
	})
	check(err)
	must(w.PutFiling(Folder{Path: "hub"}, &audit.Filing{
		Checks: []audit.FilingCheck{{}, {Corrected: true}}, Findings: []audit.FilingFinding{{}, {Finding: audit.Finding{Corrected: true}}},
	}))
	check(w.Close())
	expect(t, path, `SELECT correction FROM corrections`, "the gain is 2 dBi")
	for _, table := range []string{"checks", "findings", "transmitters", "filing_checks", "filing_findings"} {
		expect(t, path, `SELECT group_concat(corrected ORDER BY position) FROM `+table, "0,1")
	}

	w = must(Create(path, edition))
	must(w.Finish([]string{"a"}, nil))
	check(w.Close())
	expect(t, path, `SELECT count(*) FROM corrections`, "0")
}
