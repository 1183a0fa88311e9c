package summary

import (
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

// Text writes a summary for the terminal.
func Text(w *terminal.Writer, s *corpus.Summary) error {
	v := newView(s)
	if v.Caution != "" {
		w.Linef("%s\n", w.Paint(terminal.Doubtful, v.Caution))
	}
	styles := map[string]terminal.Style{good: terminal.Good, bad: terminal.Bad, unknown: terminal.Doubtful}
	w.Linef("%s", w.Paint(styles[v.Tone], v.Verdict))
	for _, f := range v.Failures {
		w.Linef("  %s", join("  ", w.Paint(terminal.Strong, f.File), w.Paint(terminal.Faint, f.Identity)))
		w.Linef("    %s", terminal.Safe(f.Message))
	}
	w.Linef("")
	for _, line := range v.Overview {
		w.Linef("%s", line)
	}
	if v.Skipped != "" {
		w.Linef("%s", v.Skipped)
	}
	if v.Corrected != "" {
		w.Linef("%s", v.Corrected)
	}
	if v.Folder != "" {
		w.Linef("File names start from %s", terminal.Safe(v.Folder))
	}
	for i := range v.Tables {
		writeTable(w, &v.Tables[i])
	}
	return nil
}

func writeTable(w *terminal.Writer, t *table) {
	w.Linef("\n%s", join(": ", w.Paint(terminal.Strong, t.Title), w.Paint(terminal.Faint, t.Note)))
	rows := make([][]terminal.Cell, 1+len(t.Rows))
	for i, c := range t.Columns {
		rows[0] = append(rows[0], terminal.Cell{Text: c.Title, Style: terminal.Faint, Right: c.Numeric})
		for j, r := range t.Rows {
			rows[1+j] = append(rows[1+j], terminal.Cell{Text: r.Cells[i], Right: c.Numeric})
		}
	}
	w.Table("  ", rows)
	if t.Omitted != "" {
		w.Linef("  %s", w.Paint(terminal.Faint, t.Omitted))
	}
}

// Totals writes what one scan met.
func Totals(w *terminal.Writer, t *corpus.Totals, database string) {
	w.Linef("%s: %s with mistakes, %s incomplete, %s clean, %s, %s unreadable.", counted(t.Files, "file", "files"),
		number(t.Findings), number(t.Incomplete), number(t.Clean),
		counted(t.NotReports, "not an exposure report", "not exposure reports"), number(t.Unreadable))
	if t.Filings+t.NotFilings > 0 {
		w.Linef("%s: %s with contradictions, which \"rfaudit filing FOLDER\" shows. %s could not be compared.",
			counted(t.Filings, "filing", "filings"), number(t.ContradictoryFilings), counted(t.NotFilings, "other folder", "other folders"))
	}
	if t.Reused > 0 {
		w.Linef("%s unchanged or identical to another, and needed no audit.", counted(t.Reused, "was", "were"))
	}
	if t.SkippedPages > 0 {
		w.Linef("%s", skippedPages(t.SkippedPages))
	}
	if t.Forgotten > 0 {
		w.Linef("%s gone, and left the database.", counted(t.Forgotten, "file has", "files have"))
	}
	w.Linef("The results are in %s, which \"rfaudit summary\" reads.", terminal.Safe(database))
}
