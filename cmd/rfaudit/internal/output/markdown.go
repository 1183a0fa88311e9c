package output

import (
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// Markdown writes the Comment on each report.
func Markdown(w *terminal.Writer, results *Results) error {
	for i := range results.Reports {
		w.Linef("%s%s", onlyIf(i > 0, "\n"), strings.TrimSuffix(Comment(&results.Reports[i]), "\n"))
	}
	return nil
}

// Comment returns a report's findings as a numbered comment to the lab.
// It is Markdown with little markup, so that it also reads well pasted into an e-mail.
func Comment(r *audit.Report) string {
	return strings.Join(filled(
		"## RF exposure review: "+escape(filepath.Base(r.File)),
		escape(joinFilled(", ", prefixed("FCC ID ", r.Identity.FCCID), prefixed("Report ", r.Identity.ReportNumber))),
		onlyIf(r.Conclusion == audit.DoesNotStand, "**"+sentence(doesNotPass)+"**"),
		commentFindings(r),
		prefixed("The following could not be checked:\n\n", commentUnchecked(r)),
		"Result: "+escape(Summary(r))+".",
	), "\n\n") + "\n"
}

// commentFindings numbers the findings throughout, so that the lab can answer by number.
func commentFindings(r *audit.Report) string {
	const corrections, notes, waived = 0, 1, 2
	leads := [...]string{"Please correct or explain the following:", "For your information:", "Accepted under a waiver:"}
	var groups [len(leads)][]*audit.Finding
	for i := range r.Findings {
		f, group := &r.Findings[i], corrections
		if f.Waiver != "" {
			group = waived
		} else if f.Severity == audit.Note {
			group = notes
		}
		groups[group] = append(groups[group], f)
	}
	var parts []string
	number := 0
	for i, group := range groups {
		parts = append(parts, onlyIf(len(group) > 0, leads[i]))
		for _, f := range group {
			number++
			parts = append(parts, commentItem(number, f))
		}
	}
	return joinFilled("\n\n", parts...)
}

func commentItem(number int, f *audit.Finding) string {
	marker := fmt.Sprintf("%d. ", number)
	lines := []string{marker + escape(sentence(joinFilled(": ", place(f.Location), f.Message))) + " (" + string(f.Severity) + ")"}
	addPoint := func(markdown string) {
		lines = append(lines, strings.Repeat(" ", len(marker))+"- "+strings.Join(strings.Fields(markdown), " "))
	}
	if e := f.Excerpt; e.Value != "" { // a page may print the same number in many rows
		addPoint("as printed: " + escape(e.Before+e.Value+e.After))
	}
	for _, detail := range details(f) {
		addPoint(escape(detail))
	}
	return strings.Join(lines, "\n")
}

func commentUnchecked(r *audit.Report) string {
	var lines []string
	for _, group := range groupUnchecked(r) {
		values := make([]string, len(group.checks))
		for i, c := range group.checks {
			values[i] = placed(withUnit(c.Printed, c.Unit), c.Location)
		}
		lines = append(lines, "- "+escape(strings.Join(values, ", ")+": "+group.reason))
	}
	for _, gap := range describeGaps(r.Gaps) {
		lines = append(lines, "- "+escape(gap.text))
	}
	return strings.Join(lines, "\n")
}

// sentence adds a capital and a full stop.
func sentence(s string) string {
	runes := []rune(strings.TrimSuffix(s, ".") + ".")
	runes[0] = unicode.ToUpper(runes[0])
	return string(runes)
}

// escape keeps foreign text from becoming markup. It leaves alone what is harmless where it
// stands, as in "P_th < 3", because the comment is often read without being rendered.
func escape(text string) string {
	runes := []rune(" " + terminal.Safe(text) + " ")
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	var b strings.Builder
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		var markup bool
		switch r {
		case '\\', '`', '*', '[', ']', '~', '$':
			markup = true
		case '_':
			markup = !inWord(before) || !inWord(after)
		case '<', '&':
			markup = unicode.IsLetter(after) || strings.ContainsRune("/!?#", after)
		case '#', '>':
			markup = i == 1
		}
		if markup {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
