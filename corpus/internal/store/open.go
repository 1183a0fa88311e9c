// Package store keeps the results of scans in an SQLite database.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// applicationID is "RFAu", and tells our databases from those of other programs.
const applicationID = 0x52464175

var errForeign = errors.New("this is not an rfaudit database, so it was left as it is; name another file with --db")

// Read calls query with one consistent view of an existing database, even while a scan writes to it.
func Read(ctx context.Context, path string, query func(*sql.Tx) error) error {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return errors.New("there is no such database; \"rfaudit scan\" makes one")
	}
	// Not mode=ro: that could not recover from a killed scan. SQLite falls back to it for a read-only file.
	db, err := connect(path, "mode=rw&_query_only=1")
	if err != nil {
		return err
	}
	defer func() { _ = db.Close() }() // only read from
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return explain(err)
	}
	defer func() { _ = tx.Rollback() }() // nothing was written
	switch blank, err := identify(tx); {
	case err != nil:
		return err
	case blank:
		return errors.New("the database is empty; \"rfaudit scan\" fills it")
	}
	return explain(query(tx))
}

// connect returns a pool of one connection, so that pragmas and transactions hold for every statement.
func connect(path, parameters string) (*sql.DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(absolute); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("this is a folder or a device, not a database file")
	} else if err == nil && info.Size() == 1 {
		return nil, errForeign // SQLite takes a file of one byte for empty, and would overwrite it
	}
	db, err := sql.Open("sqlite", fileURI(filepath.ToSlash(absolute))+"?_busy_timeout=10000&"+parameters)
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	return db, nil
}

// fileURI escapes an absolute path, which the driver would otherwise cut at a question mark.
// SQLite wants "file:///C:/x" for a drive, and "file:////server/share/x" for a network share.
func fileURI(slashed string) string {
	if !strings.HasPrefix(slashed, "/") {
		slashed = "/" + slashed
	}
	return "file://" + (&url.URL{Path: slashed}).EscapedPath()
}

type rowQuerier interface {
	QueryRow(query string, args ...any) *sql.Row
}

// identify accepts a blank database and one of ours that this release understands. It only reads.
func identify(db rowQuerier) (blank bool, err error) {
	var id, version, objects int
	err = db.QueryRow(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &objects)
	switch {
	case err != nil:
		return false, explain(err)
	case id == 0 && version == 0 && objects == 0:
		return true, nil
	case id != applicationID || version < 1:
		return false, errForeign
	case version > schemaVersion:
		return false, fmt.Errorf("a newer rfaudit wrote this database (schema version %d; this one knows %d), "+
			"so it was left as it is; upgrade rfaudit, or name another file with --db", version, schemaVersion)
	}
	return false, nil
}

// explain puts the SQLite errors that a user can act on into plain words.
func explain(err error) error {
	cause, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return err
	}
	const primary = 0xff // the driver reports extended codes
	switch cause.Code() & primary {
	case sqlite3.SQLITE_NOTADB:
		return errForeign
	case sqlite3.SQLITE_FULL:
		return errors.New("the disk is full; make room and run the same command again")
	case sqlite3.SQLITE_IOERR:
		return fmt.Errorf("the disk is full or failing; make room and run the same command again: %w", err)
	case sqlite3.SQLITE_BUSY:
		return errors.New("another program has locked the database; close it there and try again")
	case sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY:
		return errors.New("the database cannot be opened; check that its folder exists and can be written to")
	case sqlite3.SQLITE_CORRUPT:
		return errors.New("the database is damaged; scan again into a new one")
	}
	return err
}
