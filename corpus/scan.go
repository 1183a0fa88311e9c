package corpus

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"rfaudit/audit"
	"rfaudit/corpus/internal/store"
)

// ScanOptions control a [Scan]. The zero value is ready to use.
type ScanOptions struct {
	Options
	// Adjust, if set, changes each report before it is stored. It is called from many goroutines.
	Adjust func(*audit.Report)
	// Configuration identifies what Adjust does. When it changes, everything is audited again.
	Configuration string
	// Retry audits again what an earlier scan found unreadable.
	Retry bool
	// Isolate runs every audit in a worker process, which is slower but survives anything.
	// A scan does so by itself when the one before it was killed or crashed.
	Isolate bool
	// Filings also takes the files that lie directly in each folder, on disk or in an archive, for a filing.
	Filings bool
	// Contradicted, if set, is called for each filing that has errors or warnings, with their number.
	Contradicted func(folder string, findings int)
	// Progress, if set, is called after each file.
	Progress func(Progress)
	// Unreadable, if set, is called for each file that cannot be read.
	Unreadable func(name, cause string)
}

// Progress tells how far a scan has come.
type Progress struct {
	Files int
	// Bytes have been scanned, out of TotalBytes on disk. TotalBytes is 0 until it is known.
	Bytes, TotalBytes int64
}

// Totals count the files, archive members and JSON lines that a scan met.
type Totals struct {
	// Files is the sum of the five that follow.
	Files                                               int
	Clean, Findings, Incomplete, NotReports, Unreadable int
	// Reused of the Files needed no audit, being unchanged or identical to another.
	Reused int
	// SkippedPages were left unread in whole or in part, as scanned pages are without OCR.
	SkippedPages int
	// Missing paths do not exist. What the database holds about them is kept.
	Missing int
	// Forgotten files were in the database, but are no longer under the paths.
	Forgotten int
	// Filings are the folders whose documents were compared, and ContradictoryFilings those with errors or warnings.
	// NotFilings have several files, but no exhibit or nothing to compare it with.
	Filings, ContradictoryFilings, NotFilings int
}

// Scan audits everything in and under paths, as [Audit] does, into the SQLite database at
// the given path, which it creates if need be. A content is audited only if the database has
// no result for it from this program with these options, so that running an interrupted
// scan again resumes it. A file that cannot be read is recorded, and is not an error.
func Scan(ctx context.Context, database string, paths []string, opts ScanOptions) (Totals, error) {
	edition, err := editionOf(&opts)
	if err != nil {
		return Totals{}, err
	}
	roots, err := absolute(paths)
	if err != nil {
		return Totals{}, err
	}
	db, err := store.Create(database, edition)
	if err != nil {
		return Totals{}, fmt.Errorf("%s: %w", database, err)
	}
	s := &scanner{opts: opts, edition: edition, db: db, walk: opts.source(), guard: guard{reading: opts.Reading}}
	s.guard.isolated.Store(opts.Isolate || db.FollowsCrash())
	isDatabase := filesOf(database)
	s.walk.Exclude = func(path string) bool { return isDatabase(path) || isReview(path) }
	err = s.run(ctx, roots)
	if failure := db.Close(); failure != nil {
		err = fmt.Errorf("%s: %w", database, failure)
	}
	return s.totals, err
}

// isReview tells whether "rfaudit summary" wrote a file. A review quotes its report, which would then count twice.
func isReview(path string) bool {
	return strings.HasSuffix(filepath.Dir(path), ".rfaudit-reviews")
}

// absolute makes a file's name in the database the same from any working folder.
func absolute(paths []string) ([]string, error) {
	roots := make([]string, len(paths))
	for i, path := range paths {
		if path == "" { // or else it would mean the working folder
			return nil, errors.New("one of the paths is empty")
		}
		var err error
		if roots[i], err = filepath.Abs(path); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	return roots, nil
}

// filesOf recognises a database's own files, which may lie in a scanned folder.
// Merely opening and closing them would drop SQLite's locks.
func filesOf(database string) func(path string) bool {
	if target, err := filepath.EvalSymlinks(database); err == nil {
		database = target
	}
	prefix := strings.ToLower(filepath.Base(database))
	return func(path string) bool {
		suffix, ok := strings.CutPrefix(strings.ToLower(filepath.Base(path)), prefix)
		if !ok || !slices.Contains(store.Suffixes(), suffix) {
			return false
		}
		found, err1 := os.Stat(path)
		own, err2 := os.Stat(database + suffix)
		return err1 == nil && err2 == nil && os.SameFile(found, own)
	}
}
