// Package dump shows a document as it was read, for "rfaudit extract".
package dump

import (
	"fmt"
	"strings"

	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

// Text writes every block in reading order, then the gaps.
func Text(w *terminal.Writer, d *extract.Document) {
	for i := range d.Blocks {
		block := &d.Blocks[i]
		w.Linef("%s", w.Paint(terminal.Aside, fmt.Sprintf("[%d] %s", i+1, title(d, i))))
		switch {
		case block.Table != nil:
			w.Table("    ", grid(block.Table))
		case block.Text.Content != "":
			for line := range strings.SplitSeq(block.Text.Content, "\n") {
				w.Linef("    %s", terminal.Safe(line))
			}
		}
	}
	for _, gap := range d.Gaps {
		w.Linef("%s page %d: %s", w.Paint(terminal.Doubtful, "not read:"), gap.Page, terminal.Safe(gap.Reason))
	}
}

func title(d *extract.Document, index int) string {
	block := &d.Blocks[index]
	title := kindName(block)
	if t := block.Table; t != nil {
		title += fmt.Sprintf(" of %d × %d", t.Rows, t.Columns)
		if t.Inferred {
			title += ", columns from alignment"
		}
	}
	if place := locateBlock(d, index).String(); place != "" {
		title += " at " + place
	}
	return title
}

func kindName(block *extract.Block) string {
	switch block.Kind {
	case extract.Heading:
		return "heading"
	case extract.Grid:
		return "table"
	case extract.Picture:
		return "picture"
	case extract.Margin:
		return "margin"
	default:
		return "paragraph"
	}
}

// locateBlock returns where a block starts.
func locateBlock(d *extract.Document, index int) extract.Location {
	if t := d.Blocks[index].Table; t != nil && len(t.Cells) == 0 {
		return extract.Location{}
	}
	return d.Locate(extract.Span{Block: index})
}

// grid lays a table out slot by slot. An arrow points to the merged cell that covers a slot.
func grid(t *extract.Table) [][]terminal.Cell {
	rows := make([][]terminal.Cell, t.Rows)
	for r := range rows {
		rows[r] = make([]terminal.Cell, 2*t.Columns)
		for c := range t.Columns {
			rows[r][2*c] = terminal.Cell{Text: "|", Style: terminal.Faint}
		}
	}
	for _, cell := range t.Cells {
		for r := cell.Row; r < min(cell.Row+cell.RowSpan, t.Rows); r++ {
			for c := cell.Column; c < min(cell.Column+cell.ColumnSpan, t.Columns); c++ {
				slot := terminal.Cell{Text: strings.ReplaceAll(cell.Text.Content, "\n", "¶")}
				if r > cell.Row {
					slot = terminal.Cell{Text: "↑", Style: terminal.Faint}
				} else if c > cell.Column {
					slot = terminal.Cell{Text: "←", Style: terminal.Faint}
				}
				rows[r][2*c+1] = slot
			}
		}
	}
	return rows
}
