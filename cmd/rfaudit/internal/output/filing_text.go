package output

import (
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// TextFiling follows the exhibits' own reports with the documents, the contradictions, the matrix and what went unchecked.
func TextFiling(w *terminal.Writer, results *Results) {
	f := results.Filing
	w.Linef("%s%s\n", onlyIf(len(results.Reports) > 0, "\n"), w.Paint(terminal.Strong, "== The filing"))
	var documents [][]terminal.Cell
	for i := range f.Documents {
		d := &f.Documents[i]
		documents = append(documents, []terminal.Cell{
			{Text: ShortName(f, d.File)}, {Text: d.Kind}, {Text: d.FCCID, Style: terminal.Faint}, {Text: DocumentNote(d), Style: terminal.Doubtful},
		})
	}
	writeSection(w, documents)
	for i := range f.Findings {
		writeContradiction(w, f, &f.Findings[i])
	}
	writeSection(w, matrixRows(f))
	writeSection(w, comparisonRows(f, results.Verbose))
	w.Linef("%s: %s", w.Paint(terminal.Strong, "filing"), w.Paint(filingStyle(f), FilingSummary(f)))
}

func filingStyle(f *audit.Filing) terminal.Style {
	switch {
	case f.Count(audit.Mismatch) > 0:
		return terminal.Bad
	case f.Count(audit.Verified) == len(f.Checks) && f.Problem == "":
		return terminal.Good
	}
	return terminal.Doubtful
}

// writeContradiction quotes the line of each document.
func writeContradiction(w *terminal.Writer, f *audit.Filing, x *audit.FilingFinding) {
	style := severityStyle(&x.Finding)
	w.Linef("%s: %s: %s %s", w.Paint(terminal.Strong, position(x.File, x.Location)), w.Paint(style, severityName(&x.Finding)),
		w.Paint(terminal.Strong, x.Message), w.Paint(terminal.Faint, "["+x.Rule+"]"))
	for _, s := range []audit.Statement{{File: x.File, Location: x.Location, Excerpt: x.Excerpt}, x.Source} {
		w.Linef("      %s", w.Paint(terminal.Faint, position(ShortName(f, s.File), s.Location)))
		w.Linef("      %s %s%s%s", w.Paint(terminal.Faint, "|"), terminal.Safe(s.Excerpt.Before), w.Paint(style, s.Excerpt.Value), terminal.Safe(s.Excerpt.After))
	}
	for _, detail := range details(&x.Finding) {
		w.Linef("      %s %s", w.Paint(terminal.Faint, "="), terminal.Safe(detail))
	}
	w.Linef("")
}

var checkStyles = map[audit.CheckStatus]terminal.Style{audit.Verified: terminal.Good, audit.Mismatch: terminal.Bad, audit.Unchecked: terminal.Doubtful}

// matrixRows has a line for each radio in each document, since a terminal has no room for a column for each.
func matrixRows(f *audit.Filing) (rows [][]terminal.Cell) {
	columns := map[string]int{"power": 2, "radio": 2, "gain": 3, "frequency": 4}
	marks := map[audit.CheckStatus]string{audit.Mismatch: " !", audit.Unchecked: " ?"}
	for _, radio := range f.Radios {
		first := len(rows)
		for i := range radio.Figures {
			figure := &radio.Figures[i]
			name := ShortName(f, figure.File)
			at := slices.IndexFunc(rows[first:], func(row []terminal.Cell) bool { return row[1].Text == name })
			if at < 0 {
				at = len(rows) - first
				rows = append(rows, []terminal.Cell{{Text: onlyIf(at == 0, radio.Name), Style: terminal.Strong}, {Text: name}, {}, {}, {}})
			}
			rows[first+at][columns[figure.Quantity]] = terminal.Cell{Text: figure.Text + marks[figure.Status], Style: checkStyles[figure.Status]}
		}
	}
	if len(rows) == 0 {
		return nil
	}
	var heading []terminal.Cell
	for _, title := range []string{"Radio", "Document", "Power", "Gain", "Band"} {
		heading = append(heading, terminal.Cell{Text: title, Style: terminal.Faint})
	}
	return append([][]terminal.Cell{heading}, rows...)
}

// comparisonRows lists the comparisons that are unchecked or rest on a correction or, if verbose, all.
func comparisonRows(f *audit.Filing, verbose bool) (rows [][]terminal.Cell) {
	for i := range f.Checks {
		if c := &f.Checks[i]; verbose || c.Corrected || c.Status == audit.Unchecked {
			rows = append(rows, []terminal.Cell{
				{Text: string(c.Status), Style: checkStyles[c.Status]}, {Text: CheckSubject(c)}, {Text: c.Text},
				{Text: joinFilled("; ", joinFilled(": ", prefixed("against ", against(f, c.Source)), c.Reason), phrase.Corrected(c.Corrected))},
			})
		}
	}
	return rows
}
