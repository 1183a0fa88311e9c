package review

import (
	"cmp"
	"slices"

	"rfaudit/extract"
)

// The size of a crop, in points.
const (
	cropReach     = 26  // above and below a value: two lines of text
	headingsReach = 170 // above a value, for its table's headings
	cropPadding   = 8
	cropMinWidth  = 340
	cropZoom      = 1.5 // CSS pixels to the point
)

// maxHeadingRows is how many of a table's first rows are quoted above a finding's own.
const maxHeadingRows = 3

// crop is the part of a drawn page around a finding.
type crop struct {
	Sheet string // the ID of the page's image
	View  rectangle
	Width int // in CSS pixels
	// Inputs are the finding's inputs on that page.
	Inputs []*mark
}

// quote puts the report's own row or line beside a finding, so that it can be believed without scrolling.
func (v *reportView) quote(f *findingView, d *extract.Document, marks *markSet) {
	if f.Mark == nil {
		return
	}
	at := f.Mark.Location
	if i := slices.IndexFunc(v.Sheets, func(sh *sheet) bool { return sh.Number == at.Page }); i >= 0 {
		f.Crop = newCrop(v.Sheets[i], &d.Blocks[at.Span.Block], f.Mark)
	} else if table := d.Blocks[at.Span.Block].Table; table != nil {
		f.Rows = quoteRow(table, f.Mark, marks)
	}
}

func newCrop(sh *sheet, block *extract.Block, m *mark) *crop {
	value := m.Location.Box
	whole := extentOn(sh.Number, block).Union(value)
	view := extract.Box{Left: whole.Left, Right: whole.Right, Top: value.Top - cropReach, Bottom: value.Bottom + cropReach}
	if block.Table != nil {
		view.Bottom = min(view.Bottom, whole.Bottom)
		if value.Top-whole.Top <= headingsReach {
			view.Top = whole.Top
		}
	}
	if lacking := cropMinWidth - (view.Right - view.Left); lacking > 0 {
		view.Left = max(view.Left-lacking/2, cropPadding)
		view.Right = view.Left + cropMinWidth
	}
	c := &crop{Sheet: sh.ID, View: newRectangle(view, cropPadding)}
	c.Width = int(c.View.Width * cropZoom)
	for _, in := range m.Inputs {
		if in.Location.Page == sh.Number {
			c.Inputs = append(c.Inputs, in)
		}
	}
	return c
}

// extentOn returns the box around a block's text on one page.
func extentOn(page int, block *extract.Block) extract.Box {
	cells := []extract.Cell{{Text: block.Text}}
	if block.Table != nil {
		cells = block.Table.Cells
	}
	var extent extract.Box
	for i := range cells {
		for _, run := range cells[i].Text.Runs {
			if run.Page == page {
				extent = extent.Union(run.Box)
			}
		}
	}
	return extent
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

// headingRows takes the rows above a table's first mark for its headings.
func headingRows(t *extract.Table, block int, marks *markSet) []int {
	var rows []int
	for i := range t.Cells {
		if len(marks.byText[textKey{block, i}]) > 0 {
			for row := range min(t.Cells[i].Row, maxHeadingRows) {
				rows = append(rows, row)
			}
			break
		}
	}
	return rows
}
