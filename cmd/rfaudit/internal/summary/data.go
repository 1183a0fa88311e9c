package summary

import (
	"strconv"

	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

// schemaVersion rises only when a field of the JSON is removed or changes its meaning.
const schemaVersion = 1

// JSON writes a summary as one object.
func JSON(w *terminal.Writer, s *corpus.Summary) error {
	return output.WriteJSON(w, struct {
		Schema int `json:"schema"`
		*corpus.Summary
	}{schemaVersion, s})
}

// record is one row of the CSV, by column.
type record map[string]string

// CSV writes a summary as one table, whose first column tells the section.
func CSV(w *terminal.Writer, s *corpus.Summary) error {
	columns := []string{ // new ones go at the end
		"section", "name", "count", "reports", "of", "rate", "value", "limit", "unit", "margin_db", "method",
		"file", "fcc_id", "report_number", "lab", "date", "location", "message", "citation", "uncertain", "corrected",
	}
	rows := [][]string{columns}
	for _, r := range records(s) {
		cells := make([]string, len(columns))
		for i, name := range columns {
			cells[i] = r[name]
		}
		rows = append(rows, cells)
	}
	return output.WriteCSV(w, rows)
}

func records(s *corpus.Summary) []record {
	var all []record
	if !s.Finished {
		all = append(all, record{"section": "caution", "message": unfinished})
	}
	for i := range s.Failures {
		f := &s.Failures[i]
		all = append(all, record{
			"section": "does-not-stand", "name": f.Rule, "location": f.Location, "message": f.Message, "corrected": flag(f.Corrected),
		}.about(&f.Reference))
	}
	all = appendCounts(all, &s.Counts)
	all = appendRanking(all, "rule", whole(s.ByRule), rateRecord)
	all = appendRanking(all, "cause", whole(s.ByCause), causeRecord)
	all = appendRanking(all, "lab", s.ByLab, rateRecord)
	all = appendRanking(all, "year", whole(s.ByYear), rateRecord)
	all = appendRanking(all, "margin", s.Margins, marginRecord)
	all = appendRanking(all, "unchecked", s.Unchecked, reasonRecord)
	all = appendRanking(all, "unread-part", s.Gaps, reasonRecord)
	return appendRanking(all, "unreadable", s.Unreadable, reasonRecord)
}

func appendCounts(all []record, c *corpus.Counts) []record {
	for _, total := range []struct {
		name  string
		count int
	}{
		{"files", c.Files}, {"duplicates", c.Duplicates}, {"not_reports", c.NotReports}, {"unreadable", c.Unreadable},
		{"clean", c.Clean}, {"findings", c.Findings}, {"incomplete", c.Incomplete}, {"checked", c.Checked},
		{"verified_values", c.VerifiedValues}, {"mismatched_values", c.MismatchedValues},
		{"unchecked_values", c.UncheckedValues}, {"skipped_pages", c.SkippedPages}, {"corrected", c.Corrected},
	} {
		all = append(all, record{"section": "total", "name": total.name, "count": strconv.Itoa(total.count)})
	}
	return all
}

func appendRanking[T any](all []record, section string, list corpus.Top[T], convert func(*T) record) []record {
	for i := range list.Rows {
		r := convert(&list.Rows[i])
		r["section"] = section
		all = append(all, r)
	}
	if note := omitted(list); note != "" {
		all = append(all, record{"section": "caution", "name": section, "message": note})
	}
	return all
}

func rateRecord(r *corpus.Rate) record {
	return record{
		"name": r.Name, "count": strconv.Itoa(r.Mistakes), "reports": strconv.Itoa(r.Reports),
		"of": strconv.Itoa(r.Of), "rate": decimal(r.Share),
	}
}

func causeRecord(r *corpus.Rate) record {
	cause := rateRecord(r)
	cause["message"] = causeInWords(r.Name)
	return cause
}

func marginRecord(m *corpus.Margin) record {
	return record{
		"name": m.Transmitter, "method": m.Method, "value": decimal(m.Value), "limit": decimal(m.Limit),
		"unit": m.Unit, "margin_db": decimal(m.MarginDB), "citation": m.Citation, "uncertain": flag(m.Uncertain), "corrected": flag(m.Corrected),
	}.about(&m.Reference)
}

// flag leaves the cell of an unset flag empty, as the CSV of "check" does.
func flag(isSet bool) string {
	if isSet {
		return "true"
	}
	return ""
}

func reasonRecord(r *corpus.Reason) record {
	return record{"name": r.Reason, "count": strconv.Itoa(r.Count), "reports": strconv.Itoa(r.Files), "file": r.Example}
}

func (r record) about(ref *corpus.Reference) record {
	r["file"], r["fcc_id"], r["report_number"], r["lab"], r["date"] = ref.File, ref.FCCID, ref.ReportNumber, ref.Lab, ref.Date
	return r
}
