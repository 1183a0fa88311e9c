package grid

import (
	"slices"

	"rfaudit/extract/internal/doc"
)

// widest bounds a markup table's columns, so that an absurd span costs nothing.
const widest = 1000

// Markup assembles a table that is written cell by cell, as in HTML and Word. The zero value is empty.
type Markup struct {
	rows   [][]*markupCell
	cover  []*markupCell // the lowest cell of each column
	column int
}

type markupCell struct {
	doc.Cell
	content []doc.Block
}

// NextRow starts a row.
func (m *Markup) NextRow() { m.rows, m.column = append(m.rows, nil), 0 }

// Skip leaves columns without a cell.
func (m *Markup) Skip(columns int) { m.column = min(m.column+min(max(columns, 0), widest), widest) }

// Next returns the row and column, from 0, that the next cell will take.
func (m *Markup) Next() (row, column int) {
	if len(m.rows) == 0 {
		m.NextRow()
	}
	row = len(m.rows) - 1
	for m.column < len(m.cover) && m.cover[m.column] != nil && m.cover[m.column].bottom() > row {
		m.column++
	}
	return row, m.column
}

// Add appends a cell to the row. The first of its paragraphs gives it its Home.
func (m *Markup) Add(content []doc.Block, rowSpan, columnSpan int) {
	const tallest = 1 << 16
	row, column := m.Next()
	cell := &markupCell{doc.Cell{Row: row, Column: column, RowSpan: min(max(rowSpan, 1), tallest)}, content}
	m.rows[row] = append(m.rows[row], cell)
	m.widen(cell, max(columnSpan, 1))
}

// widen extends a cell to the right, as far as no other cell stands there.
func (m *Markup) widen(cell *markupCell, columns int) {
	for ; columns > 0 && (m.column < widest || cell.ColumnSpan == 0); columns-- {
		for len(m.cover) <= m.column {
			m.cover = append(m.cover, nil)
		}
		if above := m.cover[m.column]; above != nil && above.bottom() > cell.Row {
			return
		}
		m.cover[m.column] = cell
		cell.ColumnSpan++
		m.column++
	}
}

// MergeUp extends the cell above over the next slot, and reports whether there is one.
func (m *Markup) MergeUp(columnSpan int) bool {
	row, column := m.Next()
	if column >= len(m.cover) {
		return false
	}
	above := m.cover[column]
	if above == nil || above.Column != column || above.bottom() != row {
		return false
	}
	above.RowSpan++
	m.Skip(max(columnSpan, above.ColumnSpan))
	return true
}

// MergeLeft extends the row's last cell over the next slots, and reports whether there is one.
func (m *Markup) MergeLeft(columnSpan int) bool {
	row, column := m.Next()
	if len(m.rows[row]) == 0 {
		return false
	}
	last := m.rows[row][len(m.rows[row])-1]
	if last.Column+last.ColumnSpan != column {
		return false
	}
	m.widen(last, max(columnSpan, 1))
	return true
}

// Blocks returns the table, and behind it the pictures and tables within its cells.
// Cells that only frame their content, as in a table of one column, give that content instead.
func (m *Markup) Blocks() []doc.Block {
	var blocks []doc.Block
	from := 0
	for i, row := range m.rows {
		m.rows[i] = slices.DeleteFunc(row, func(c *markupCell) bool { return len(c.content) == 0 })
		if isFrame(m.rows[i]) {
			blocks = append(appendTable(blocks, m.rows[from:i], from), contents(m.rows[i])...)
			from = i + 1
		}
	}
	return appendTable(blocks, m.rows[from:], from)
}

// isFrame reports whether a row is there to lay out tables.
func isFrame(row []*markupCell) bool {
	return len(row) > 0 && !slices.ContainsFunc(row, func(c *markupCell) bool {
		return !slices.ContainsFunc(c.content, func(b doc.Block) bool { return b.Kind == doc.Grid })
	})
}

func contents(cells []*markupCell) (blocks []doc.Block) {
	for _, cell := range cells {
		blocks = append(blocks, cell.content...)
	}
	return blocks
}

// appendTable appends the table of some rows, of which the first has the given number.
func appendTable(blocks []doc.Block, rows [][]*markupCell, first int) []doc.Block {
	cells := slices.Concat(rows...)
	if !slices.ContainsFunc(cells, func(c *markupCell) bool { return c.Column != cells[0].Column }) {
		return append(blocks, contents(cells)...)
	}
	table := &doc.Table{Rows: len(rows)}
	var within []doc.Block
	for _, cell := range cells {
		cell.Text, within = join(cell.content, within)
		if cell.Text.Content != "" {
			cell.Row -= first
			cell.RowSpan = min(cell.RowSpan, table.Rows-cell.Row)
			table.Cells = append(table.Cells, cell.Cell)
			table.Columns = max(table.Columns, cell.Column+cell.ColumnSpan)
		}
	}
	if len(table.Cells) > 0 {
		blocks = append(blocks, doc.Block{Kind: doc.Grid, Table: table})
	}
	return append(blocks, within...)
}

// join makes one text of a cell's paragraphs, and appends its other blocks to others.
func join(content, others []doc.Block) (doc.Text, []doc.Block) {
	var b doc.Builder
	var home doc.Home
	for _, block := range content {
		if block.Kind == doc.Grid || block.Kind == doc.Picture {
			others = append(others, block)
			continue
		}
		if b.Len() == 0 {
			home = block.Text.Home
		}
		b.Break()
		b.Append(block.Text)
	}
	text := b.Text()
	text.Home = home
	return text, others
}

func (c *markupCell) bottom() int { return c.Row + c.RowSpan }
