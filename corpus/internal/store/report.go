package store

import (
	"math"
	"strings"

	"rfaudit/audit"
	"rfaudit/extract"
)

// detailTables hold the rows that belong to one report.
var detailTables = [...]string{"methods", "transmitters", "checks", "findings", "gaps"}

// putReport stores a report. It takes the place of an earlier one for the same content, under the same id.
func (w *Writer) putReport(digest Digest, r *audit.Report) Outcome {
	var sha256 any
	if digest != (Digest{}) {
		sha256 = digest[:]
	}
	old := w.find(digest)
	if old.id != 0 {
		for _, table := range detailTables {
			w.exec(`DELETE FROM `+table+` WHERE report_id = ?`, old.id)
		}
	}
	o := Outcome{Status: r.Status, Error: r.Error, SkippedPages: skippedPages(r)}
	w.row(`INSERT OR REPLACE INTO reports VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id`, []any{
		orNull(old.id), sha256, w.scan, string(r.Status), optional(r.Error), optional(string(r.Format)), string(r.Conclusion),
		optional(r.Identity.FCCID), optional(r.Identity.ReportNumber), optional(r.Identity.Lab), optional(r.Identity.Date),
		r.Count(audit.Verified), r.Count(audit.Mismatch), r.Count(audit.Unchecked), o.SkippedPages,
	}, &o.id)
	w.putDetails(o.id, r)
	return o
}

func (w *Writer) putDetails(id int64, r *audit.Report) {
	for i, method := range r.Methods {
		w.exec(`INSERT INTO methods VALUES (?, ?, ?)`, id, i, method)
	}
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		w.exec(`INSERT INTO transmitters VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, id, i,
			text(t.Name), t.Method, orNull(t.FrequencyMHz), finite(&t.Value), finite(&t.Limit), text(t.Unit),
			finite(&t.MarginDB), t.Passes, place(t.Location))
	}
	for i := range r.Checks {
		c := &r.Checks[i]
		w.exec(`INSERT INTO checks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, id, i,
			string(c.Status), c.Quantity, finite(&c.Stated), finite(c.Recomputed), text(c.Unit),
			optional(c.Formula), optional(c.Reason), place(c.Location))
	}
	for i := range r.Findings {
		f := &r.Findings[i]
		w.exec(`INSERT INTO findings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, id, i,
			f.Rule, string(f.Severity), string(f.Category), text(f.Message), finite(f.Stated), finite(f.Recomputed),
			optional(f.Cause), f.ChangesVerdict, f.OCR, optional(f.Citation), optional(f.Waiver), place(f.Location))
	}
	for i, gap := range r.Gaps {
		w.exec(`INSERT INTO gaps VALUES (?, ?, ?, ?)`, id, i, orNull(gap.Page), text(gap.Reason))
	}
}

// deleteOrphans removes the reports that no file has any longer.
func (w *Writer) deleteOrphans() {
	const orphans = `SELECT id FROM reports WHERE NOT EXISTS (SELECT 1 FROM files WHERE report_id = id)`
	if !w.row(orphans+` LIMIT 1`, nil, new(int64)) {
		return
	}
	for _, table := range detailTables {
		w.exec(`DELETE FROM ` + table + ` WHERE report_id IN (` + orphans + `)`)
	}
	w.exec(`DELETE FROM reports WHERE id IN (` + orphans + `)`)
}

func skippedPages(r *audit.Report) int {
	pages := map[int]bool{}
	for _, gap := range r.Gaps {
		if gap.Page > 0 {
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
func text(s string) string { return strings.ToValidUTF8(s, "\uFFFD") }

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
