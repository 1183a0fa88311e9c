// Package manual shows the rules' own descriptions, in the terminal and as a page of the manual.
package manual

import (
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// List writes one line for each rule.
func List(w *terminal.Writer, rules []audit.Rule) {
	rows := make([][]terminal.Cell, len(rules))
	for i := range rules {
		r := &rules[i]
		rows[i] = []terminal.Cell{{Text: r.ID, Style: terminal.Strong}, {Text: string(r.Severity)}, {Text: string(r.Category)}, {Text: r.Title}}
	}
	w.Table("", rows)
}

// Explain writes all that a rule says about itself.
func Explain(w *terminal.Writer, r *audit.Rule) {
	w.Linef("%s [%s]\n", w.Paint(terminal.Strong, r.Title), r.ID)
	w.Linef("%s\n", wrap(r.Explanation))
	var rows [][]terminal.Cell
	for _, f := range facts(r) {
		rows = append(rows, []terminal.Cell{{Text: f.name, Style: terminal.Faint}, {Text: f.value}})
	}
	w.Table("", rows)
	if r.Companion != "" {
		w.Linef("\n%s\n%s", w.Paint(terminal.Strong, "Another document of the filing"), indented(r.Companion))
	}
	w.Linef("\n%s\n%s", w.Paint(terminal.Bad, "Wrong"), indented(r.Wrong))
	w.Linef("\n%s\n%s", w.Paint(terminal.Good, "Right"), indented(r.Right))
}

type fact struct{ name, value string }

func facts(r *audit.Rule) []fact {
	var known []fact
	for _, f := range []fact{
		{"Formula", r.Formula}, {"Citation", r.Citation}, {"Category", string(r.Category)}, {"Severity", string(r.Severity)},
	} {
		if f.value != "" {
			known = append(known, f)
		}
	}
	return known
}

func indented(example string) string {
	lines := strings.Split(strings.Trim(example, "\n"), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight("    "+line, " ")
	}
	return strings.Join(lines, "\n")
}

// wrap breaks a paragraph into lines that fit a narrow terminal.
func wrap(paragraph string) string {
	const width = 79
	var lines []string
	for word := range strings.FieldsSeq(paragraph) {
		if last := len(lines) - 1; last >= 0 && terminal.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}
