package output

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/internal/regional"
)

// csvRow is one row of the table. New columns go at the end.
type csvRow struct {
	record, status, subject, location string
	stated, recomputed, limit, unit   string
	margin, changesVerdict            string
	message, working, cause, citation string
	waiver                            string
	corrected                         bool
}

func (r *csvRow) cells(file string) []string {
	return []string{
		file, r.record, r.status, r.subject, r.location, r.stated, r.recomputed, r.limit, r.unit,
		r.margin, r.changesVerdict, r.message, r.working, r.cause, r.citation, r.waiver, onlyIf(r.corrected, "true"),
	}
}

// CSV writes one table, with a row for each report and for each of its findings, checks, transmitters, their inputs and gaps.
func CSV(w *terminal.Writer, results *Results) error {
	rows := [][]string{{
		"file", "record", "status", "subject", "location", "stated", "recomputed", "limit", "unit",
		"margin_db", "changes_verdict", "message", "working", "cause", "citation", "waiver", "corrected",
	}}
	for i := range results.Reports {
		r := &results.Reports[i]
		for _, row := range csvRows(regional.Report(r)) {
			rows = append(rows, row.cells(r.File))
		}
	}
	return WriteCSV(w, append(rows, filingRows(results.Filing)...))
}

func csvRows(r *audit.Report) []*csvRow {
	rows := []*csvRow{{record: "report", status: string(r.Status), subject: r.Identity.FCCID, message: Summary(r), corrected: len(r.Corrections) > 0}}
	for _, correction := range r.Corrections {
		rows = append(rows, &csvRow{record: "correction", message: correction, corrected: true})
	}
	for i := range r.Findings {
		f := &r.Findings[i]
		rows = append(rows, &csvRow{
			record: "finding", status: severityName(f), subject: f.Rule, location: place(f.Location),
			stated: optional(f.Stated), recomputed: optional(f.Recomputed), changesVerdict: strconv.FormatBool(f.ChangesVerdict),
			message: joinFilled("; ", f.Message, sameMistake(f), f.VerdictText), working: f.Working, cause: f.CauseText, citation: f.Citation, waiver: f.Waiver,
			corrected: f.Corrected,
		})
	}
	for i := range r.Checks {
		c := &r.Checks[i]
		rows = append(rows, &csvRow{
			record: "check", status: string(c.Status), subject: c.Quantity, location: place(c.Location),
			stated: optional(&c.Stated), recomputed: optional(c.Recomputed), unit: c.Unit,
			message: c.Reason, working: c.Formula, citation: c.Citation, corrected: c.Corrected,
		})
	}
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		rows = append(rows, &csvRow{
			record: "transmitter", status: phrase.Outcome(t), subject: t.Name, location: place(t.Location),
			recomputed: optional(&t.Value), limit: optional(&t.Limit), unit: t.Unit, margin: Significant(t.MarginDB, 4),
			message: phrase.Method(t), working: t.Working, citation: t.Citation, corrected: t.Corrected,
		})
		rows = append(rows, inputRows(t)...)
	}
	for _, gap := range describeGaps(r.Gaps) {
		rows = append(rows, &csvRow{record: "gap", status: string(audit.Unchecked), message: gap.text})
	}
	return rows
}

// inputRows has the place of an input's first printed number, and all of them in its working.
func inputRows(t *audit.Transmitter) (rows []*csvRow) {
	for i := range t.Inputs {
		in := &t.Inputs[i]
		row := &csvRow{
			record: "input", status: Assumed, subject: t.Name, recomputed: optional(&in.Value), unit: in.Unit, message: in.Quantity,
		}
		if in.Supplied {
			row.status, row.corrected = "supplied", true
		} else if len(in.From) > 0 {
			row.status, row.location, row.working = "stated", place(in.From[0].Location), origin(in)
		}
		rows = append(rows, row)
	}
	return rows
}

func optional(x *float64) string {
	const digits = 10 // hides the noise of binary arithmetic
	if x == nil {
		return ""
	}
	return Significant(*x, digits)
}

// WriteCSV writes rows for Excel: UTF-8 with a byte-order mark, CRLF, and no cell that it would take for a formula.
func WriteCSV(w io.Writer, rows [][]string) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	table := csv.NewWriter(w)
	table.UseCRLF = true
	inert := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			inert[i] = append(inert[i], inertCell(cell))
		}
	}
	return table.WriteAll(inert)
}

// inertCell puts an apostrophe before what would start a formula. That includes text after
// a semicolon, where Excel starts a new cell in countries that write a decimal comma.
func inertCell(cell string) string {
	if _, err := strconv.ParseFloat(cell, 64); err == nil && strings.Trim(cell, "-.0123456789e") == "" {
		return cell
	}
	pieces := strings.Split(strings.TrimSpace(terminal.Safe(cell)), ";")
	for i, piece := range pieces {
		if strings.IndexAny(strings.TrimLeft(piece, `"`), "=+-@＝＋－＠") == 0 {
			pieces[i] = "'" + piece
		}
	}
	return strings.Join(pieces, ";")
}
