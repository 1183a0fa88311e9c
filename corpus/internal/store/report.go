package store

import (
	"math"
	"strings"
	"unicode/utf8"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/regional"
)

// putReport stores a report. It takes the place of an earlier one for the same content, under the same id.
func (w *Writer) putReport(digest Digest, r *audit.Report) Outcome {
	r = regional.Report(r)
	var sha256 any
	if digest != (Digest{}) {
		sha256 = digest[:]
	}
	o := Outcome{id: w.claimed[digest], Status: r.Status, Error: r.Error, SkippedPages: skippedPages(r)}
	delete(w.claimed, digest)
	if o.id != 0 {
		w.deleteReports(`?`, o.id)
	} else {
		w.lastReport++
		o.id = w.lastReport
	}
	w.insert("reports", 1, []any{
		o.id, sha256, w.scan, string(r.Status), optional(r.Error), optional(string(r.Format)), string(r.Conclusion),
		optional(r.Identity.FCCID), optional(r.Identity.ReportNumber), optional(r.Identity.Lab), optional(r.Identity.Date),
		r.Count(audit.Verified), r.Count(audit.Mismatch), r.Count(audit.Unchecked), o.SkippedPages,
	})
	putDetails(w, "methods", o.id, r.Methods, textColumn)
	putDetails(w, "corrections", o.id, r.Corrections, textColumn)
	putDetails(w, "transmitters", o.id, r.Transmitters, transmitterColumns)
	putDetails(w, "checks", o.id, r.Checks, checkColumns)
	putDetails(w, "findings", o.id, r.Findings, findingColumns)
	putDetails(w, "gaps", o.id, r.Gaps, gapColumns)
	return o
}

// putDetails inserts many rows with each statement, which spares SQLite a search of the table for each.
func putDetails[T any](w *Writer, table string, id int64, rows []T, columns func([]any, *T) []any) {
	const rowsPerStatement = 32
	for start := 0; start < len(rows); start += rowsPerStatement {
		end := min(start+rowsPerStatement, len(rows))
		w.values = w.values[:0]
		for i := start; i < end; i++ {
			w.values = columns(append(w.values, id, int64(i)), &rows[i])
		}
		w.insert(table, end-start, w.values)
	}
}

// insert adds rows to a table. OR FAIL saves the journal that would undo a statement in part: a failure ends the scan anyway.
func (w *Writer) insert(table string, rows int, values []any) {
	row := "(?" + strings.Repeat(",?", len(values)/rows-1) + ")"
	w.exec("INSERT OR FAIL INTO "+table+" VALUES "+row+strings.Repeat(","+row, rows-1), values...)
}

// The functions below append the columns that follow report_id and position.

func textColumn(values []any, s *string) []any { return append(values, text(*s)) }

func transmitterColumns(values []any, t *audit.Transmitter) []any {
	return append(values, text(t.Name), t.Method, orNull(t.FrequencyMHz), finite(&t.Value), finite(&t.Limit),
		text(t.Unit), finite(&t.MarginDB), t.Passes, place(t.Location), optional(t.Citation), t.Uncertain, t.Corrected)
}

func checkColumns(values []any, c *audit.Check) []any {
	return append(values, string(c.Status), c.Quantity, finite(&c.Stated), finite(c.Recomputed), text(c.Unit),
		optional(c.Formula), optional(c.Reason), place(c.Location), c.Corrected)
}

func findingColumns(values []any, f *audit.Finding) []any {
	return append(values, f.Rule, string(f.Severity), string(f.Category), text(f.Message), finite(f.Stated), finite(f.Recomputed),
		optional(f.Cause), f.ChangesVerdict, f.OCR, optional(f.Citation), optional(f.Waiver), place(f.Location), f.Corrected)
}

func gapColumns(values []any, gap *extract.Gap) []any {
	return append(values, orNull(gap.Page), text(gap.Reason))
}

// deleteOrphans removes the reports that no file has any longer.
func (w *Writer) deleteOrphans() {
	const orphans = `SELECT id FROM reports WHERE NOT EXISTS (SELECT 1 FROM files WHERE report_id = id)`
	if w.row(orphans+` LIMIT 1`, nil, new(int64)) {
		w.deleteReports(orphans)
	}
}

// deleteReports removes the reports whose ids an SQL expression gives, with all their details.
func (w *Writer) deleteReports(ids string, args ...any) {
	for _, table := range []string{"methods", "corrections", "transmitters", "checks", "findings", "gaps"} {
		w.exec(`DELETE FROM `+table+` WHERE report_id IN (`+ids+`)`, args...)
	}
	w.exec(`DELETE FROM reports WHERE id IN (`+ids+`)`, args...)
}

func skippedPages(r *audit.Report) int {
	pages := map[int]bool{}
	for _, gap := range r.Gaps {
		if gap.Page > 0 && !gap.Doubt {
			pages[gap.Page] = true
		}
	}
	return len(pages)
}

func place(l extract.Location) string {
	if l.Line > 0 {
		return "line " + l.String() // a spreadsheet takes "28:23" for a time
	}
	return text(l.String())
}

// text makes words from a report fit for a TEXT column.
func text(s string) string {
	if utf8.ValidString(s) { // several times faster than finding nothing to replace
		return s
	}
	return strings.ToValidUTF8(s, "\uFFFD")
}

func optional(s string) any { return orNull(text(s)) }

func orNull[T comparable](value T) any {
	var zero T
	if value == zero {
		return nil
	}
	return value
}

// finite gives NULL for a number that is missing or that JSON could not carry.
func finite(x *float64) any {
	if x == nil || math.IsNaN(*x) || math.IsInf(*x, 0) {
		return nil
	}
	return *x
}
