package store

import (
	"os"
	"path/filepath"
	"testing"
)

func TestADriveThatIsNotKnownToBeLocalGetsNoWAL(t *testing.T) {
	if got := journalFor(filepath.Join(t.TempDir(), "unplugged", "scan.db")); got != networkJournal && filepath.Separator == '/' {
		t.Errorf("got %s", got)
	}
}

func TestOnANetworkDriveNoMemoryIsShared(t *testing.T) {
	path := filepath.Join(t.TempDir(), "scan.db")
	check(must(create(path, edition, localJournal)).Close())
	db := must(connect(path, "mode=rw"))
	must(db.Exec(localJournal)) // as a killed scan leaves it
	check(db.Close())

	w := must(create(path, edition, networkJournal))
	must(put(w, "/a", "content"))
	expect(t, path, "PRAGMA journal_mode", "delete")
	for _, suffix := range []string{"-wal", "-shm"} {
		if _, err := os.Stat(path + suffix); err == nil {
			t.Errorf("there is a %s file", suffix)
		}
	}
	check(w.Close())
	expect(t, path, rowCounts, "1 files, 1 reports, 2 checks")
}
