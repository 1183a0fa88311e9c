package store

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"rfaudit/audit"
)

// NoDocument is the status stored for a file such as a photograph.
const NoDocument audit.Status = "no-document"

// Digest identifies a content. The zero Digest stands for bytes that could not be loaded.
type Digest [sha256.Size]byte

// File is one file, archive member or JSON line.
type File struct {
	Path, Member string
	Entry        int
	Digest       Digest
}

// Outcome is what is stored about a content, in brief.
type Outcome struct {
	id           int64
	Status       audit.Status
	Error        string
	SkippedPages int
	current      bool // made by this edition
	thisScan     bool
}

// Claim tells whether the caller must audit this content and Put the report. It need not
// when this edition has stored a result, or an earlier file of this scan has claimed it.
// With retry, a content that an earlier scan found unreadable is audited again.
func (w *Writer) Claim(digest Digest, retry bool) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if _, taken := w.claimed[digest]; taken {
		return false
	}
	w.begin()
	known := w.find(digest)
	if again := retry && known.Status == audit.Unreadable && !known.thisScan; known.current && !again {
		return false
	}
	w.claimed[digest] = known.id
	return true
}

func (w *Writer) find(digest Digest) (o Outcome) {
	w.row(`SELECT r.id, r.status, coalesce(r.error, ''), r.skipped_pages, s.tool = ? AND s.settings = ?, s.id = ?
		FROM reports r JOIN scans s ON s.id = r.scan_id WHERE r.sha256 = ?`,
		[]any{w.edition.Tool, w.edition.Settings, w.scan, digest[:]},
		&o.id, &o.Status, &o.Error, &o.SkippedPages, &o.current, &o.thisScan)
	return o
}

// Put records a file with its report, or with nil for the report already stored for its content.
// It returns whether this scan meets the file for the first time, as paths may overlap.
func (w *Writer) Put(file File, report *audit.Report) (outcome Outcome, first bool, err error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.begin()
	if report == nil {
		outcome = w.find(file.Digest)
	} else {
		outcome = w.putReport(file.Digest, report)
	}
	changed := w.exec(`INSERT INTO files VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
		SET member = excluded.member, report_id = excluded.report_id, scan_id = excluded.scan_id
		WHERE scan_id <> excluded.scan_id`,
		validName(file.Path), file.Entry, validName(file.Member), outcome.id, w.scan)
	return outcome, changed > 0, w.err
}

// Finish marks the scan as complete and forgets the files in and under roots that it did not
// meet, except in and under the spared paths. It returns how many it forgot.
func (w *Writer) Finish(roots, spared []string) (int, error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.begin()
	for _, path := range spared {
		w.exec(`UPDATE files SET scan_id = ?1 WHERE `+inOrUnder, w.tree(path)...)
	}
	var forgotten int64
	for _, path := range roots {
		forgotten += w.exec(`DELETE FROM files WHERE `+inOrUnder, w.tree(path)...)
	}
	// Only now, because a content that one file lost may have turned up under another name.
	w.deleteOrphans()
	w.exec(`UPDATE scans SET finished = ? WHERE id = ?`, now(), w.scan)
	w.flush()
	return int(forgotten), w.err
}

// inOrUnder picks the rows of a tree that this scan has not met.
const inOrUnder = `(path = ?2 OR path >= ?3 AND path < ?4) AND scan_id < ?1`

// tree returns the scan, the path, and the bounds between which all paths under it sort.
func (w *Writer) tree(path string) []any {
	path = validName(path)
	folder := strings.TrimSuffix(path, string(filepath.Separator))
	return []any{w.scan, path, folder + string(filepath.Separator), folder + string(filepath.Separator+1)}
}

// validName writes bytes that are not UTF-8 as %XX. Other programs refuse such text, and
// one replacement character for them all would give different files the same name.
func validName(name string) string {
	if utf8.ValidString(name) {
		return name
	}
	var b strings.Builder
	for name != "" {
		r, size := utf8.DecodeRuneInString(name)
		if r == utf8.RuneError && size == 1 {
			fmt.Fprintf(&b, "%%%02X", name[0])
		} else {
			b.WriteRune(r)
		}
		name = name[size:]
	}
	return b.String()
}
