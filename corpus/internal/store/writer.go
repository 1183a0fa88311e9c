package store

import (
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// commitInterval is the most finished work that a killed scan has to do again.
const commitInterval = time.Second

// Edition is all that a result depends on, apart from the content.
type Edition struct {
	Tool, Settings string
}

// Writer records one scan. It is safe for concurrent use.
//
// A file and its report are always committed together, and after any failure
// nothing more is committed, so the database never holds half a result.
type Writer struct {
	db           *sql.DB
	lock         *flock.Flock
	edition      Edition
	scan         int64
	followsCrash bool

	mutex      sync.Mutex
	statements map[string]*sql.Stmt
	claimed    map[Digest]int64 // being audited, with the id of the report to replace or 0
	lastReport int64            // the highest id
	values     []any            // reused between statements
	commit     *time.Timer      // not nil while a transaction is open
	err        error            // the first failure
}

// Create opens or creates a database and starts a scan in it.
func Create(path string, edition Edition) (*Writer, error) {
	return create(path, edition, journalFor(path))
}

func create(path string, edition Edition, journal string) (*Writer, error) {
	db, err := connect(path, "mode=rwc")
	if err != nil {
		return nil, err
	}
	w := &Writer{db: db, edition: edition, statements: map[string]*sql.Stmt{}, claimed: map[Digest]int64{}}
	if _, err = identify(db); err == nil { // first, so that nothing appears beside a foreign file
		err = w.acquire(path)
	}
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	if w.start(journal); w.err != nil {
		return nil, w.Close()
	}
	return w, nil
}

// Suffixes end the names of a database's own files.
func Suffixes() []string { return []string{"", "-wal", "-shm", "-journal", lockSuffix} }

const lockSuffix = "-lock"

// acquire keeps a second scan out. The system lifts the lock when the process dies.
// SQLite's own locks would either keep readers out too, or let two scans interleave.
func (w *Writer) acquire(path string) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	_, err := os.Stat(path + lockSuffix)
	w.followsCrash = err == nil
	w.lock = flock.New(path+lockSuffix, flock.SetPermissions(0o644)) // one left by a killed scan must not bar other users
	locked, err := w.lock.TryLock()
	if err == nil && !locked {
		err = errors.New("another scan is writing to this database; wait for it, or name another file with --db")
	}
	return err
}

// FollowsCrash tells whether the scan before this one ended without closing the database.
func (w *Writer) FollowsCrash() bool { return w.followsCrash }

func (w *Writer) start(journal string) {
	_, err := identify(w.db)
	w.fail(err)
	w.script(`PRAGMA page_size = 16384; PRAGMA cache_size = -16384; ` + journal)
	w.script(`BEGIN IMMEDIATE`)
	w.migrate()
	w.row(`SELECT coalesce(max(id), 0) FROM reports`, nil, &w.lastReport)
	w.row(`INSERT INTO scans (started, tool, settings) VALUES (?, ?, ?) RETURNING id`,
		[]any{now(), w.edition.Tool, w.edition.Settings}, &w.scan)
	w.script(`COMMIT`)
}

func now() string { return time.Now().UTC().Format(time.RFC3339) }

// Close commits what was written and returns the Writer's first failure.
func (w *Writer) Close() error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.flush()
	for _, statement := range w.statements {
		w.fail(statement.Close())
	}
	if w.err == nil {
		// One file again, which opens on read-only media too. A reader may prevent that, which does no harm.
		_, _ = w.db.Exec(`PRAGMA busy_timeout = 0; PRAGMA journal_mode = DELETE`)
	}
	w.fail(w.db.Close())
	w.fail(w.lock.Unlock())
	_ = os.Remove(w.lock.Path()) // if it stays, the next scan is only more careful
	return w.err
}

// begin makes sure that a transaction is open, and that it is committed soon even if the scan stalls.
func (w *Writer) begin() {
	if w.commit != nil {
		return
	}
	w.script(`BEGIN IMMEDIATE`)
	w.commit = time.AfterFunc(commitInterval, func() {
		w.mutex.Lock()
		defer w.mutex.Unlock()
		w.flush()
	})
}

func (w *Writer) flush() {
	if w.commit != nil {
		w.commit.Stop()
		w.commit = nil
		w.script(`COMMIT`)
	}
}

func (w *Writer) fail(err error) {
	if w.err == nil && err != nil {
		w.err = explain(err)
	}
}

// The helpers below do nothing once the Writer has failed. They take no context: an
// interrupted statement would roll back the transaction, and results with it.

func (w *Writer) script(statements string) {
	if w.err == nil {
		_, err := w.db.Exec(statements)
		w.fail(err)
	}
}

func (w *Writer) prepared(query string) *sql.Stmt {
	if w.statements[query] == nil && w.err == nil {
		statement, err := w.db.Prepare(query)
		if w.fail(err); err == nil {
			w.statements[query] = statement
		}
	}
	return w.statements[query]
}

// exec runs a statement and returns how many rows it changed.
func (w *Writer) exec(query string, args ...any) (changed int64) {
	if statement := w.prepared(query); w.err == nil {
		result, err := statement.Exec(args...)
		if err == nil {
			changed, err = result.RowsAffected()
		}
		w.fail(err)
	}
	return changed
}

// row runs a query, and tells whether it gave a row.
func (w *Writer) row(query string, args []any, into ...any) bool {
	statement := w.prepared(query)
	if w.err != nil {
		return false
	}
	err := statement.QueryRow(args...).Scan(into...)
	if !errors.Is(err, sql.ErrNoRows) {
		w.fail(err)
	}
	return err == nil
}
