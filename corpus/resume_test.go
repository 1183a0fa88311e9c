package corpus_test

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"rfaudit/corpus"
)

// archiveLines is enough for a scan to be under way when it is cut off.
const archiveLines = 400

// expectResumed runs a scan again, and expects it to keep what was stored and to end as an undisturbed one does.
func expectResumed(t *testing.T, database, folder string, keptAtLeast int) {
	t.Helper()
	before := must(corpus.Summarize(t.Context(), database, 0))
	totals := scan(t, database, corpus.ScanOptions{}, folder)
	if kept := before.Counts.Files; before.Finished || kept < keptAtLeast || kept >= totals.Files || totals.Reused < kept {
		t.Errorf("finished: %v with %d files; the next scan had %+v", before.Finished, kept, totals)
	}
	undisturbed := newDatabase(t)
	scan(t, undisturbed, corpus.ScanOptions{}, folder)
	if diff := cmp.Diff(contents(undisturbed), contents(database)); diff != "" {
		t.Error(diff)
	}
}

func TestACancelledScanResumes(t *testing.T) {
	folder, database := mixedArchive(t, archiveLines), newDatabase(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := corpus.Scan(ctx, database, []string{folder}, corpus.ScanOptions{Progress: func(p corpus.Progress) {
		if p.Files == 100 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	expectResumed(t, database, folder, 100)
}

// inChild runs the calling test again in a new process, where it calls work and ends.
// In the parent it returns what the child scanned, and how the child ended.
func inChild(t *testing.T, work func(database, folder string)) (database, folder string, err error) {
	if database = os.Getenv("CHILD_DATABASE"); database != "" {
		work(database, os.Getenv("CHILD_FOLDER"))
		t.SkipNow()
	}
	database, folder = newDatabase(t), mixedArchive(t, archiveLines)
	child := exec.CommandContext(t.Context(), must(os.Executable()), "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), "CHILD_DATABASE="+database, "CHILD_FOLDER="+folder)
	output, err := child.CombinedOutput()
	t.Logf("%s", output)
	return database, folder, err
}

// awaitCommit waits until a reader sees that many files.
func awaitCommit(t *testing.T, database string, files int) {
	for must(corpus.Summarize(t.Context(), database, 0)).Counts.Files < files {
		time.Sleep(50 * time.Millisecond)
	}
}

func TestAKilledScanResumes(t *testing.T) {
	t.Parallel()
	database, folder, err := inChild(t, func(database, folder string) {
		scan(t, database, corpus.ScanOptions{Progress: func(p corpus.Progress) {
			switch p.Files {
			case 100:
				awaitCommit(t, database, 100)
			case 200: // in the middle of a transaction
				check(must(os.FindProcess(os.Getpid())).Kill())
				select {}
			}
		}}, folder)
	})
	if err == nil {
		t.Fatal("the child was not killed")
	}
	expectResumed(t, database, folder, 100)
}
