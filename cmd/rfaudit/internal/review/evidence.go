package review

import (
	"cmp"
	"slices"

	"rfaudit/extract"
)

// maxHeadingRows is how many of a table's first rows are quoted above a finding's own.
const maxHeadingRows = 3

// quote puts the report's own row or line beside a finding, so that it can be believed without scrolling.
func (v *reportView) quote(f *findingView, d *extract.Document, marks *markSet) {
	if f.Mark == nil {
		return
	}
	at := f.Mark.Location
	if sh := v.sheet(at.Page); sh != nil {
		f.Crop = newCrop(sh, d, f.Mark)
	} else if table := d.Blocks[at.Span.Block].Table; table != nil {
		f.Rows = quoteRow(table, f.Mark, marks)
	}
}

// quoteRow cuts a table down to its headings and the row of m, with only m and its inputs marked.
func quoteRow(t *extract.Table, m *mark, marks *markSet) [][]flowCell {
	block := m.Location.Span.Block
	rows := append(headingRows(t, block, marks), t.Cells[m.Location.Span.Cell].Row)
	var cells []placedCell
	for i := range t.Cells {
		c := &t.Cells[i]
		first, _ := slices.BinarySearch(rows, c.Row)
		end, _ := slices.BinarySearch(rows, c.Row+c.RowSpan)
		if first == end {
			continue
		}
		shown := slices.DeleteFunc(slices.Clone(marks.byText[textKey{block, i}]), func(other *mark) bool {
			return other != m && !slices.Contains(m.Inputs, other)
		})
		cells = append(cells, placedCell{first, c.Column, flowCell{end - first, c.ColumnSpan, cut(c.Text.Content, shown)}})
	}
	slices.SortFunc(cells, func(a, b placedCell) int { return cmp.Or(a.row-b.row, a.column-b.column) })
	return fillGrid(len(rows), t.Columns, cells)
}

// headingRows takes the rows above a table's first mark for its headings or, if they are many, the first row.
func headingRows(t *extract.Table, block int, marks *markSet) []int {
	height := 1
	for i := range t.Cells {
		if slices.ContainsFunc(marks.byText[textKey{block, i}], func(m *mark) bool { return !m.plain }) {
			if t.Cells[i].Row <= maxHeadingRows {
				height = t.Cells[i].Row
			}
			break
		}
	}
	rows := make([]int, height)
	for row := range rows {
		rows[row] = row
	}
	return rows
}
