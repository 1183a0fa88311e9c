package terminal

import (
	"strings"

	"github.com/rivo/uniseg"
)

// Width returns how many columns text takes once it is made Safe.
func Width(text string) int { return uniseg.StringWidth(Safe(text)) }

// Cell is one field of a Table row.
type Cell struct {
	Text  string
	Style Style
	Right bool // aligned right, as numbers are
}

// Table writes rows with their columns lined up, two spaces apart. An empty column is left out.
func (w *Writer) Table(indent string, rows [][]Cell) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(cell.Text))
		}
	}
	for _, row := range rows {
		var fields []string
		for i, cell := range row {
			text, padding := w.Paint(cell.Style, cell.Text), strings.Repeat(" ", widths[i]-Width(cell.Text))
			switch {
			case widths[i] == 0:
			case cell.Right:
				fields = append(fields, padding+text)
			default:
				fields = append(fields, text+padding)
			}
		}
		w.Linef("%s", strings.TrimRight(indent+strings.Join(fields, "  "), " "))
	}
}
