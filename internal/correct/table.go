package correct

import (
	"slices"
	"strings"

	"rfaudit/extract"
	m "rfaudit/internal/measure"
)

// table is what a table calls its columns and rows.
type table struct {
	*extract.Table
	// body is the first row with a figure. The rows above it are headings.
	body     int
	headings []string // by column
	labels   []string // by cell
	// sideways is set where each quantity has a row, as in a list of properties.
	sideways bool
	// words are those of its headings or, if it lies sideways, of its labels.
	words []string
	// breadth counts the quantities that it tabulates for the device.
	breadth int
}

// newTable studies a table, given the quantities in it.
func newTable(grid *extract.Table, quantities []m.Quantity) *table {
	t := &table{Table: grid, body: grid.Rows, headings: make([]string, grid.Columns), labels: make([]string, len(grid.Cells))}
	isFigure := make([]bool, len(grid.Cells))
	for i := range quantities {
		q := &quantities[i]
		cell := &grid.Cells[q.Span.Cell]
		const longestUnit = len(" mW/cm^2")
		before, after := cell.Text.Content[:q.Span.Start], cell.Text.Content[q.Span.End:]
		if !hasLetter(before) && (!hasLetter(after) || q.Unit != m.None && q.Unit != m.Other && len(after) <= longestUnit) {
			isFigure[q.Span.Cell], t.body = true, min(t.body, cell.Row)
		}
	}
	if t.body == grid.Rows {
		t.body = min(1, grid.Rows-1)
	}
	t.name(isFigure)
	t.orient(quantities)
	names := t.headings
	if t.sideways {
		names = t.labels
	}
	t.words = wordsOf(strings.Join(names, " "))
	return t
}

// name gives each column the cells above the body, and each cell the run of words that last came before it in its row.
func (t *table) name(isFigure []bool) {
	label, afterFigure := "", false
	for i := range t.Cells {
		cell := &t.Cells[i]
		text := tidy(cell.Text.Content)
		if i > 0 && cell.Row != t.Cells[i-1].Row {
			label = ""
		}
		t.labels[i] = strings.TrimRight(label, " :=")
		if isTitle := cell.ColumnSpan >= t.Columns && t.Columns > 1; cell.Row < t.body && !isTitle {
			for column := cell.Column; column < min(cell.Column+cell.ColumnSpan, t.Columns); column++ {
				t.headings[column] = tidy(t.headings[column] + " " + text)
			}
		}
		switch {
		case isFigure[i] || !hasLetter(text):
			afterFigure = afterFigure || isFigure[i]
		case afterFigure:
			label, afterFigure = text, false
		default:
			label = tidy(label + " " + text)
		}
	}
}

func (t *table) orient(quantities []m.Quantity) {
	first := map[int]*extract.Cell{} // by series
	along, down := 0, 0
	for i := range quantities {
		q := &quantities[i]
		if !q.InTable() {
			continue
		}
		switch cell, start := &t.Cells[q.Span.Cell], first[q.Series]; {
		case start == nil:
			if first[q.Series] = cell; !q.Background && !q.Quoted {
				t.breadth++
			}
		case start.Row == cell.Row && start != cell:
			along++
		case start != cell:
			down++
		}
	}
	t.sideways = t.body == 0 || along > down || len(first) == 0 && t.Columns <= 2 || t.Columns == 2 && down == 0 && t.Rows > t.body+1
}

// isAmbiguous tells whether a column's heading does not tell it from the others.
func (t *table) isAmbiguous(column int) bool {
	isAlike := func(heading string) bool { return gist(heading) == gist(t.headings[column]) }
	return gist(t.headings[column]) == "" || slices.ContainsFunc(t.headings[:column], isAlike) || slices.ContainsFunc(t.headings[column+1:], isAlike)
}
