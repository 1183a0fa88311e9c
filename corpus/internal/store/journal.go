package store

import "path/filepath"

const (
	// In WAL mode, NORMAL survives a killed process whole, and a power cut with the loss of the last commits.
	localJournal = `PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL`
	// WAL shares memory between all who open the database, which two computers cannot do.
	// Without it, a commit has to wait until every reader has finished.
	networkJournal = `PRAGMA journal_mode = DELETE; PRAGMA synchronous = FULL; PRAGMA busy_timeout = 600000`
)

// journalFor returns the pragmas that are safe for the drive on which a database lies.
func journalFor(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if path, err := filepath.Abs(path); err == nil && isLocal(filepath.Dir(path)) {
		return localJournal
	}
	return networkJournal
}
