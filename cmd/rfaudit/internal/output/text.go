package output

import (
	"fmt"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
	"rfaudit/internal/regional"
)

// TextReport writes one report for a person at a terminal: the verdict if it is bad, the findings,
// the transmitters, what went unchecked, and a summary. Standard error tells of an unreadable file.
func TextReport(w *terminal.Writer, r *audit.Report, results *Results) {
	if r.Status == audit.Unreadable {
		return
	}
	r = regional.Report(r)
	setApart := results.Several && hasContent(r)
	if setApart {
		w.Linef("%s\n", w.Paint(terminal.Strong, "== "+r.File))
	}
	if r.Conclusion == audit.DoesNotStand {
		w.Linef("%s\n", w.Paint(terminal.Bad, r.File+": "+doesNotPass))
	}
	for i := range r.Findings {
		writeFinding(w, r.File, &r.Findings[i])
	}
	if results.Verbose {
		writeChecks(w, r)
	} else {
		writeUnchecked(w, r)
	}
	writeGaps(w, r)
	writeTransmitters(w, r, results.Verbose)
	if results.Verbose {
		writeInputs(w, r)
	}
	w.Linef("%s: %s", w.Paint(terminal.Strong, r.File), w.Paint(statusStyle(r), Summary(r)))
	if setApart {
		w.Linef("")
	}
}

// TextTotals ends the text for several reports with how many there are of each status.
func TextTotals(w *terminal.Writer, results *Results) error {
	if !results.Several {
		return nil
	}
	n, scanned, failing := map[audit.Status]int{}, 0, []string{}
	for i := range results.Reports {
		r := &results.Reports[i]
		if phrase.OnlyScanned(r) {
			scanned++
		} else {
			n[r.Status]++
		}
		if r.Conclusion == audit.DoesNotStand {
			failing = append(failing, r.File)
		}
	}
	of := func(status audit.Status, words string) string { return counted(n[status], words, words) }
	w.Linef("%s", w.Paint(terminal.Strong, joinFilled(": ", counted(len(results.Reports), "file", "files"), joinFilled(", ",
		of(audit.HasFindings, "with findings"), of(audit.Clean, "clean"), of(audit.Incomplete, "incomplete"),
		counted(scanned, "with pages scanned, not read", "with pages scanned, not read"),
		of(audit.NoCalculations, "without calculations"), of(audit.Unreadable, "unreadable")))))
	for _, file := range failing {
		w.Linef("  %s %s", w.Paint(terminal.Bad, "does not pass:"), terminal.Safe(file))
	}
	return nil
}

func statusStyle(r *audit.Report) terminal.Style {
	switch {
	case r.Status == audit.HasFindings || r.Conclusion == audit.DoesNotStand:
		return terminal.Bad
	case r.Status == audit.Clean:
		return terminal.Good
	}
	return terminal.Doubtful
}

func severityStyle(f *audit.Finding) terminal.Style {
	switch {
	case f.Waiver != "" || f.Severity == audit.Note:
		return terminal.Aside
	case f.Severity == audit.Error:
		return terminal.Bad
	}
	return terminal.Doubtful
}

// severityName is the severity, and says so when it does not count.
func severityName(f *audit.Finding) string {
	return onlyIf(f.Waiver != "", "waived ") + string(f.Severity)
}

// position is "file:28:23", which editors can jump to, or "file, page 3".
func position(file string, l extract.Location) string {
	if l.Line > 0 {
		return file + ":" + l.String()
	}
	return joinFilled(", ", file, l.String())
}

func writeFinding(w *terminal.Writer, file string, f *audit.Finding) {
	style := severityStyle(f)
	w.Linef("%s: %s: %s %s", w.Paint(terminal.Strong, position(file, f.Location)), w.Paint(style, severityName(f)),
		w.Paint(terminal.Strong, f.Message), w.Paint(terminal.Faint, "["+f.Rule+"]"))
	gutter := fmt.Sprintf("%5s", onlyIf(f.Location.Line > 0, strconv.Itoa(f.Location.Line)))
	blank := strings.Repeat(" ", len(gutter))
	if e := f.Excerpt; e.Value != "" {
		w.Linef("%s %s%s%s", w.Paint(terminal.Faint, gutter+" |"), terminal.Safe(e.Before), w.Paint(style, e.Value), terminal.Safe(e.After))
		w.Linef("%s %s%s", w.Paint(terminal.Faint, blank+" |"), strings.Repeat(" ", terminal.Width(e.Before)),
			w.Paint(style, strings.Repeat("^", max(1, terminal.Width(e.Value)))))
	}
	for _, detail := range details(f) {
		emphasis := terminal.Plain
		if f.ChangesVerdict && detail == f.VerdictText {
			emphasis = terminal.Bad
		}
		w.Linef("%s %s", w.Paint(terminal.Faint, blank+" ="), w.Paint(emphasis, detail))
	}
	w.Linef("")
}
