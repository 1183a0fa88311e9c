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
	isFigure []bool   // by cell: it holds numbers, with a unit at most
	// sideways is set where each quantity has a row, as in a list of properties.
	sideways bool
	// words are those of its headings or, if it lies sideways, of its first column.
	words []string
	// breadth counts the quantities that it tabulates for the device.
	breadth int
}

// newTable studies a table, given the quantities in it.
func newTable(grid *extract.Table, quantities []m.Quantity) *table {
	t := &table{Table: grid, body: grid.Rows, headings: make([]string, grid.Columns), labels: make([]string, len(grid.Cells))}
	t.isFigure = make([]bool, len(grid.Cells))
	for i := range quantities {
		q := &quantities[i]
		cell := &grid.Cells[q.Span.Cell]
		const longestUnit = len(" mW/cm^2")
		before, after := cell.Text.Content[:q.Span.Start], cell.Text.Content[q.Span.End:]
		if !hasLetter(before) && (!hasLetter(after) || q.Unit != m.None && q.Unit != m.Other && len(after) <= longestUnit) {
			t.isFigure[q.Span.Cell], t.body = true, min(t.body, cell.Row)
		}
	}
	if t.body == grid.Rows {
		t.body = min(1, grid.Rows-1)
	}
	t.name()
	t.orient(quantities)
	names := t.headings
	if t.sideways {
		names = nil
		for i := range t.Cells {
			if t.Cells[i].Column == 0 {
				names = append(names, t.Cells[i].Text.Content)
			}
		}
	}
	t.words = wordsOf(strings.Join(names, " "))
	return t
}

// name gives each column the cells above the body, and each cell the run of words that last came before it in its row.
func (t *table) name() {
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
		case t.isFigure[i] || !hasLetter(text):
			afterFigure = afterFigure || t.isFigure[i]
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
			if first[q.Series] = cell; !q.Background && !q.Quoted && len(q.Readings) > 0 && !q.Hints.Has(m.Aside) {
				t.breadth++
			}
		case start.Row == cell.Row && start != cell:
			along++
		case start != cell:
			down++
		}
	}
	t.sideways = t.body == 0 || along > down || down == 0 && !t.isMostlyFigures()
}

// isMostlyFigures tells whether most rows of the body have several figures, which those of a list of properties do not.
func (t *table) isMostlyFigures() bool {
	figures, rows := make([]int, t.Rows), 0
	for i := range t.Cells {
		if row := t.Cells[i].Row; t.isFigure[i] && row < t.Rows {
			if figures[row]++; figures[row] == 2 {
				rows++
			}
		}
	}
	return 2*rows >= t.Rows-t.body
}

// isAmbiguous tells whether a column's heading does not tell it from the others.
func (t *table) isAmbiguous(column int) bool {
	isAlike := func(heading string) bool { return gist(heading) == gist(t.headings[column]) }
	return gist(t.headings[column]) == "" || slices.ContainsFunc(t.headings[:column], isAlike) || slices.ContainsFunc(t.headings[column+1:], isAlike)
}
