package output

import (
	"fmt"
	"strings"
	"unicode"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	places "rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/internal/regional"
)

// Markdown writes the comment to the lab on one report. It has little markup, so that it also reads well unrendered.
func Markdown(w *terminal.Writer, r *audit.Report, results *Results) {
	letter := comment.New(regional.Report(r), places.NewNamer(results.Document))
	parts := filled("## "+escape(letter.Title), escape(letter.Identity), escape(letter.Reading), onlyIf(letter.Fails(), "**"+letter.Failure+"**"))
	chosen := letter.Chosen()
	for i, item := range chosen {
		if i == 0 || item.Group != chosen[i-1].Group {
			parts = append(parts, string(item.Group))
		}
		parts = append(parts, markdownItem(i+1, item))
	}
	if len(chosen) == 0 && !letter.Fails() {
		parts = append(parts, letter.Otherwise)
	}
	if results.Verbose && len(r.Transmitters) > 0 {
		parts = append(parts, "Worked afresh from the report’s inputs:", markdownTransmitters(r))
	}
	w.Linef("%s%s", onlyIf(len(results.Reports) > 1, "\n"), strings.Join(parts, "\n\n"))
}

func markdownTransmitters(r *audit.Report) string {
	var lines []string
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		lines = append(lines, "- "+escape(headline(t)))
		for _, line := range inputLines(t) {
			lines = append(lines, "  - "+escape(line))
		}
	}
	return strings.Join(lines, "\n")
}

func markdownItem(number int, item comment.Item) string {
	marker := fmt.Sprintf("%d. ", number)
	lines := []string{marker + joinFilled(": ", escape(item.Place), escape(item.Text))}
	for _, detail := range item.Details {
		lines = append(lines, strings.Repeat(" ", len(marker))+"- "+escape(detail))
	}
	return strings.Join(lines, "\n")
}

// Untold tells the reviewer what a comment to the lab passes over, or returns nothing if that is nothing.
func Untold(r *audit.Report) string {
	scanned := 0
	for i := range r.Findings {
		if r.Findings[i].OCR {
			scanned++
		}
	}
	unread, doubts := CountGaps(r)
	return joinFilled("; ",
		prefixed("the comment leaves out ", joinFilled(", ",
			counted(r.Count(audit.Unchecked), "unchecked value", "unchecked values"),
			counted(unread, "part not read", "parts not read"), counted(doubts, "point in doubt", "points in doubt"),
			counted(r.Disabled, "finding turned off", "findings turned off"))),
		prefixed("compare with the page what was read by OCR: ", counted(scanned, "finding", "findings")))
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
