package output

import (
	"fmt"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

const indent = "  "

// writeChecks lists every value with its working.
func writeChecks(w *terminal.Writer, r *audit.Report) {
	styles := map[audit.CheckStatus]terminal.Style{
		audit.Verified: terminal.Good, audit.Mismatch: terminal.Bad, audit.Unchecked: terminal.Doubtful,
	}
	rows := make([][]terminal.Cell, len(r.Checks))
	for i := range r.Checks {
		c := &r.Checks[i]
		rows[i] = []terminal.Cell{
			{Text: c.Location.String(), Style: terminal.Faint},
			{Text: string(c.Status), Style: styles[c.Status]},
			{Text: label(c)},
			{Text: cited(joinFilled("; ", working(c), c.Reason, phrase.Corrected(c.Corrected)), c.Citation)},
		}
	}
	writeSection(w, rows)
}

// writeUnchecked lists the first few values that went unchecked for each reason.
func writeUnchecked(w *terminal.Writer, r *audit.Report) {
	const shown = 5
	for _, group := range groupUnchecked(r) {
		w.Linef("%s%s %s", indent, w.Paint(terminal.Doubtful, "unchecked:"), terminal.Safe(group.reason))
		var rows [][]terminal.Cell
		for _, c := range group.checks[:min(shown, len(group.checks))] {
			rows = append(rows, []terminal.Cell{{Text: c.Location.String(), Style: terminal.Faint}, {Text: label(c)}, {Text: joinFilled("; ", working(c), phrase.Corrected(c.Corrected))}})
		}
		w.Table(indent+indent, rows)
		if more := len(group.checks) - shown; more > 0 {
			w.Linef("%sand %d more, which --verbose lists", indent+indent, more)
		}
		w.Linef("")
	}
}

func writeGaps(w *terminal.Writer, r *audit.Report) {
	var rows [][]terminal.Cell
	for _, gap := range append(describeCorrections(r), describeGaps(r.Gaps)...) {
		rows = append(rows, []terminal.Cell{{Text: gap.kind + ":", Style: terminal.Doubtful}, {Text: gap.text}})
	}
	writeSection(w, rows)
}

// writeTransmitters shows the auditor's own evaluation.
func writeTransmitters(w *terminal.Writer, r *audit.Report, verbose bool) {
	if len(r.Transmitters) == 0 {
		return
	}
	rows := [][]terminal.Cell{{
		{Text: "Transmitter"}, {Text: "MHz", Right: true}, {Text: "Method"},
		{Text: "Value", Right: true}, {Text: "Limit", Right: true}, {}, {Text: "Margin", Right: true},
	}}
	for i := range rows[0] {
		rows[0][i].Style = terminal.Faint
	}
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		value, limit := valueAndLimit(t)
		result := terminal.Cell{Text: phrase.Outcome(t), Style: terminal.Good}
		if t.Uncertain {
			result.Style = terminal.Doubtful
		} else if !t.Passes {
			result = terminal.Cell{Text: strings.ToUpper(result.Text), Style: terminal.Bad}
		}
		rows = append(rows, []terminal.Cell{
			{Text: t.Name},
			{Text: onlyIf(t.FrequencyMHz > 0, Significant(t.FrequencyMHz, 7)), Right: true},
			{Text: phrase.Method(t)},
			{Text: value, Right: true},
			{Text: limit, Right: true},
			{Text: t.Unit},
			{Text: margin(t), Right: true},
			result,
			{Text: joinFilled("; ", phrase.Corrected(t.Corrected), onlyIf(verbose, cited(t.Working, t.Citation)))},
		})
	}
	writeSection(w, rows)
}

// writeInputs shows what each transmitter was evaluated from, and where the report says so.
func writeInputs(w *terminal.Writer, r *audit.Report) {
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		if len(t.Inputs) == 0 {
			continue
		}
		w.Linef("%sInputs of %s (%s):", indent, terminal.Safe(t.Name), terminal.Safe(phrase.Method(t)))
		for _, line := range inputLines(t) {
			w.Linef("%s%s", indent+indent, terminal.Safe(line))
		}
		w.Linef("")
	}
}

// valueAndLimit gives both with few digits, but enough to tell them apart.
func valueAndLimit(t *audit.Transmitter) (value, limit string) {
	for digits := 4; digits <= 8 && value == limit; digits++ {
		value, limit = Significant(t.Value, digits), Significant(t.Limit, digits)
	}
	if t.Unit == "" && !strings.Contains(limit, ".") {
		limit += ".0" // as the regulations write 3.0 and 1.0
	}
	return value, limit
}

func margin(t *audit.Transmitter) string { return fmt.Sprintf("%+.1f dB", t.MarginDB) }

func writeSection(w *terminal.Writer, rows [][]terminal.Cell) {
	if len(rows) > 0 {
		w.Table(indent, rows)
		w.Linef("")
	}
}
