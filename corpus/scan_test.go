package corpus_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/corpus"
)

func withJobs(jobs int) corpus.ScanOptions {
	return corpus.ScanOptions{Options: corpus.Options{Jobs: jobs}}
}

func TestResultsAreTheSameForAnyNumberOfJobs(t *testing.T) {
	folder := mixedArchive(t, 140)
	var wantRows []string
	var wantReports []audit.Report
	for _, jobs := range []int{1, 2, 9} {
		database := newDatabase(t)
		totals := scan(t, database, withJobs(jobs), folder)
		want := corpus.Totals{Files: 143, Clean: 113, Findings: 28, NotReports: 1, Unreadable: 1, Reused: 21}
		if totals != want {
			t.Errorf("%d jobs: got %+v, want %+v", jobs, totals, want)
		}
		var reports []audit.Report
		for result := range corpus.Audit(t.Context(), []string{folder}, corpus.Options{Jobs: jobs}) {
			reports = append(reports, result.Report)
		}
		if jobs == 1 {
			wantRows, wantReports = contents(database), reports
		}
		if diff := cmp.Diff(wantRows, contents(database)) + cmp.Diff(wantReports, reports); diff != "" {
			t.Errorf("%d jobs: %s", jobs, diff)
		}
	}
}

func TestARescanAuditsOnlyWhatHasChanged(t *testing.T) {
	folder := folderOf(t, "a.txt", report(1), "twin.txt", report(1), "b.txt", report(2), "c.txt", report(3), "bad.pdf", "%PDF-1.4")
	database := newDatabase(t)
	var audits atomic.Int64
	opts := corpus.ScanOptions{Adjust: func(*audit.Report) { audits.Add(1) }}
	for _, step := range []struct {
		what              string
		change            func()
		audits, forgotten int
	}{
		{"the first scan", func() {}, 4, 0},
		{"nothing", func() {}, 0, 0},
		{"the number of jobs", func() { opts.Jobs = 3 }, 0, 0},
		{"a file, to the same size and time", func() {
			before := must(os.Stat(filepath.Join(folder, "b.txt"))).ModTime()
			write(folder, "b.txt", report(5))
			check(os.Chtimes(filepath.Join(folder, "b.txt"), before, before))
		}, 1, 0},
		{"a name", func() { check(os.Rename(filepath.Join(folder, "c.txt"), filepath.Join(folder, "z.txt"))) }, 0, 1},
		{"one twin deleted", func() { check(os.Remove(filepath.Join(folder, "a.txt"))) }, 0, 1},
		{"the configuration", func() { opts.Configuration = "strict" }, 4, 0},
		{"a limit", func() { opts.Reading.Limits.Pages = 10 }, 4, 0},
		{"the tool", func() { rowsOf(database, `UPDATE scans SET tool = 'older'`) }, 4, 0},
		{"a retry", func() { opts.Retry = true }, 1, 0},
	} {
		step.change()
		totals := scan(t, database, opts, folder)
		if got := int(audits.Swap(0)); got != step.audits || totals.Forgotten != step.forgotten || totals.Reused != totals.Files-got {
			t.Errorf("after %s: %d audits, %+v", step.what, got, totals)
		}
	}
	fresh := newDatabase(t)
	scan(t, fresh, opts, folder)
	if diff := cmp.Diff(must(corpus.Summarize(t.Context(), fresh, 0)), must(corpus.Summarize(t.Context(), database, 0))); diff != "" {
		t.Errorf("the summary differs from that of a fresh scan:\n%s", diff)
	}
}

func TestAMissingPathErasesNothing(t *testing.T) {
	drive, database := mixedArchive(t, 3), newDatabase(t)
	scan(t, database, corpus.ScanOptions{}, drive)
	before := contents(database)
	check(os.RemoveAll(drive))
	var complaints []string
	opts := corpus.ScanOptions{Unreadable: func(name, cause string) { complaints = append(complaints, name+": "+cause) }}
	if totals := scan(t, database, opts, drive); totals != (corpus.Totals{Missing: 1}) {
		t.Errorf("got %+v", totals)
	}
	if diff := cmp.Diff(before, contents(database)) + cmp.Diff([]string{drive + ": file does not exist"}, complaints); diff != "" {
		t.Error(diff)
	}
}

func TestAFileCountsOnceHoweverItIsNamed(t *testing.T) {
	folder := folderOf(t, "a.txt", report(1), "scan.db.txt", report(2))
	t.Chdir(folder)
	for _, paths := range [][]string{{".", "a.txt", folder}, {filepath.Join("..", filepath.Base(folder)), "scan.db"}} {
		totals := scan(t, "scan.db", corpus.ScanOptions{}, paths...) // the database lies in the folder
		if rows := rowsOf("scan.db", `SELECT path FROM files`); totals.Files != 2 || len(rows) != 2 {
			t.Errorf("%v: %+v, %v", paths, totals, rows)
		}
	}
}

func TestProgressRisesToTheWhole(t *testing.T) {
	var steps []corpus.Progress
	folder := folderOf(t, "a.txt", report(1), "b.txt", report(2))
	scan(t, newDatabase(t), corpus.ScanOptions{Progress: func(p corpus.Progress) {
		if size := int64(2 * len(report(1))); p.TotalBytes != 0 && p.TotalBytes != size {
			t.Errorf("the total is %d, not %d", p.TotalBytes, size)
		}
		steps = append(steps, corpus.Progress{Files: p.Files, Bytes: p.Bytes / int64(len(report(1)))})
	}}, folder)
	if !slices.Equal(steps, []corpus.Progress{{Files: 1, Bytes: 1}, {Files: 2, Bytes: 2}}) {
		t.Errorf("got %+v", steps)
	}
}

func TestAuditTellsReportsFromOtherFiles(t *testing.T) {
	folder := folderOf(t, "bad.pdf", "%PDF-1.4", "letter.txt", "Please find our label attached.", "photo.png", photograph, "r.txt", report(1))
	var got []string
	for r := range corpus.Audit(t.Context(), []string{folder, filepath.Join(folder, "r.txt")}, corpus.Options{}) {
		got = append(got, fmt.Sprintln(filepath.Base(r.Report.File), r.Report.Status, r.NotAReport, r.Named, r.Document != nil))
	}
	want := `bad.pdf unreadable false false false
letter.txt no-calculations true false true
photo.png unreadable true false false
r.txt clean false false true
r.txt clean false true true
`
	if diff := cmp.Diff(want, strings.Join(got, "")); diff != "" {
		t.Error(diff)
	}
}
