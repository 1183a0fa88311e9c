package dump

import (
	"fmt"
	"strings"

	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/internal/measure"
)

const indent = "    "

// Text writes every block in reading order with its numbers, then the gaps.
func (d *Dump) Text(w *terminal.Writer) {
	for i := range d.Blocks {
		b := &d.Blocks[i]
		w.Linef("%s", w.Paint(terminal.Aside, b.title()))
		if b.Table != nil {
			w.Table(indent, b.Table.grid())
		}
		for line := range strings.Lines(b.Text) {
			w.Linef("%s%s", indent, terminal.Safe(strings.TrimSuffix(line, "\n")))
		}
		for _, line := range b.numbers() {
			w.Linef("%s%s", indent, w.Paint(terminal.Good, "= "+line))
		}
		for i := range b.Quantities {
			b.Quantities[i].writeWhy(w)
		}
	}
	for _, gap := range d.Gaps {
		label := "not read:"
		if gap.Page > 0 {
			label += fmt.Sprintf(" page %d:", gap.Page)
		}
		w.Linef("%s %s", w.Paint(terminal.Doubtful, label), terminal.Safe(gap.Reason))
	}
}

// writeWhy shows the evidence for a number's best reading and for its runner-up.
func (q *quantity) writeWhy(w *terminal.Writer) {
	if q.Why == nil {
		return
	}
	title := fmt.Sprintf("? %s: %s (%.0f %%)", strings.TrimSpace(q.Printed+" "+q.Unit), q.Why.Outcome, 100*q.Why.Chance)
	w.Linef("%s%s", indent, w.Paint(terminal.Doubtful, terminal.Safe(title)))
	for _, reading := range q.Why.Readings {
		w.Linef("%s  %+6.1f bits  %s", indent, reading.Bits, terminal.Safe(reading.As))
		for _, reason := range reading.Evidence {
			w.Linef("%s%s", indent, w.Paint(terminal.Faint, fmt.Sprintf("%14.1f  %s [%s]", reason.Bits, reason.Says, reason.Name)))
		}
	}
}

func (b *block) title() string {
	title := b.Kind
	if b.Table != nil {
		title += fmt.Sprintf(" of %d × %d", b.Table.Rows, b.Table.Columns)
		if b.Table.Kind != "" {
			title += ", " + b.Table.Kind
		}
		if b.Table.Inferred {
			title += ", columns from alignment"
		}
	}
	if place := b.Location.String(); place != "" {
		title = place + ": " + title
	}
	return title
}

// numbers gives a line for each quantity and equation. The like values of a column share one.
func (b *block) numbers() []string {
	type kind struct {
		series     int
		unit, role string
	}
	var kinds []kind
	var printed [][]string
	index := map[kind]int{}
	for _, q := range b.Quantities {
		k := kind{q.series, q.Unit, q.Role}
		if _, seen := index[k]; !seen || q.series == measure.Absent {
			index[k] = len(kinds)
			kinds, printed = append(kinds, k), append(printed, nil)
		}
		printed[index[k]] = append(printed[index[k]], q.Printed)
	}
	var lines []string
	for i, k := range kinds {
		lines = append(lines, strings.TrimSpace(strings.Join(printed[i], ", ")+" "+k.unit)+": "+k.role)
	}
	for _, e := range b.Equations {
		value := "no number"
		if e.Value != nil {
			value = fmt.Sprintf("%.6g", *e.Value)
		}
		lines = append(lines, e.Text+": an equation that gives "+value)
	}
	return lines
}

// grid lays a table out slot by slot. An arrow points to the merged cell that covers a slot.
func (t *table) grid() [][]terminal.Cell {
	rows := make([][]terminal.Cell, t.Rows)
	for r := range rows {
		rows[r] = make([]terminal.Cell, 2*t.Columns)
		for c := range t.Columns {
			rows[r][2*c] = terminal.Cell{Text: "|", Style: terminal.Faint}
		}
	}
	for _, cell := range t.Cells {
		top, left := cell.Row-1, cell.Column-1
		for r := top; r < min(top+cell.RowSpan, t.Rows); r++ {
			for c := left; c < min(left+cell.ColumnSpan, t.Columns); c++ {
				slot := terminal.Cell{Text: strings.ReplaceAll(cell.Text, "\n", "¶")}
				if r > top {
					slot = terminal.Cell{Text: "↑", Style: terminal.Faint}
				} else if c > left {
					slot = terminal.Cell{Text: "←", Style: terminal.Faint}
				}
				rows[r][2*c+1] = slot
			}
		}
	}
	return rows
}
