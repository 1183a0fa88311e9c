//go:build linux || darwin

package corpus_test

import (
	"os"
	"strings"
	"syscall"
	"testing"

	"rfaudit/corpus"
)

// A limit on the size of files makes writes fail halfway, as they do on a full disk.
func TestAScanResumesAfterAFullDisk(t *testing.T) {
	t.Parallel()
	database, folder, err := inChild(t, func(database, folder string) {
		var before syscall.Rlimit
		check(syscall.Getrlimit(syscall.RLIMIT_FSIZE, &before))
		_, err := corpus.Scan(t.Context(), database, []string{folder}, corpus.ScanOptions{Progress: func(p corpus.Progress) {
			if p.Files == 100 {
				awaitCommit(t, database, 100)
				room := uint64(must(os.Stat(database+"-wal")).Size()) + 10_000
				check(syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: room, Max: before.Max}))
			}
		}})
		check(syscall.Setrlimit(syscall.RLIMIT_FSIZE, &before))
		if err == nil || !strings.Contains(err.Error(), database+": the disk is full") {
			t.Fatalf("got %v", err)
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	expectResumed(t, database, folder, 100)
}
