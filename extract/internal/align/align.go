// Package align finds tables in text that is only aligned: fixed-width files and
// PDF tables without vertical lines.
//
// A table grows from lines that hold numbers in columns. Those lines fix the
// columns; the lines above become the header, and the lines between them become
// wrapped or merged cells. Whatever reads as labels and values is left as prose.
package align

import (
	"cmp"
	"slices"

	"rfaudit/extract/internal/doc"
)

// Word is text without spaces and its extent along the line, in any one unit.
type Word struct {
	Text        string
	Left, Right float32
}

// Line is one line of words, ordered from left to right. It has at least one.
type Line struct {
	Words  []Word
	Y      float32 // grows downwards
	Height float32 // the step in Y from one line to the next in running text
	Pitch  float32 // the width of an average character
	Ruled  bool    // a horizontal rule is drawn above it
}

// Table is a grid found in lines[First:End]. Each word of those lines is in exactly one cell.
type Table struct {
	First, End    int
	Rows, Columns int
	Cells         []Cell // ordered by row, then column
}

// Cell covers RowSpan × ColumnSpan slots from Row and Column.
type Cell struct {
	Row, Column         int
	RowSpan, ColumnSpan int
	Pieces              []Piece // in reading order
}

// Piece is Words[From:To] of one line.
type Piece struct {
	Line, From, To int
}

// Find returns the tables among lines, from top to bottom.
func Find(lines []Line) []Table {
	s := newSheet(lines)
	var tables []Table
	floor := 0 // the lines before it are taken
	for i := 0; i < len(s); {
		if !s[i].data {
			i++
			continue
		}
		end := s.bodyEnd(i)
		if t, ok := s.table(floor, i, end); ok {
			tables = append(tables, t)
			floor, end = t.End, t.End
		}
		i = end
	}
	return tables
}

// Block turns the table into a block of the document. write writes the words of a piece to out.
func (t Table) Block(out *doc.Builder, write func(Piece)) doc.Block {
	table := &doc.Table{Rows: t.Rows, Columns: t.Columns, Cells: make([]doc.Cell, len(t.Cells)), Inferred: true}
	for i, c := range t.Cells {
		for n, p := range c.Pieces {
			if n > 0 && c.Pieces[n-1].Line < p.Line {
				out.Break()
			}
			out.Space()
			write(p)
		}
		table.Cells[i] = doc.Cell{Row: c.Row, Column: c.Column, RowSpan: c.RowSpan, ColumnSpan: c.ColumnSpan, Text: out.Text()}
	}
	return doc.Block{Kind: doc.Grid, Table: table}
}

// table builds the table whose lines of numbers lie in s[first:end].
func (s sheet) table(floor, first, end int) (Table, bool) {
	b := newBody(s, first, end)
	if len(b.columns) < 2 || len(b.columns) > maxColumns {
		return Table{}, false
	}
	b.extend(floor)
	h := newHeader(b, floor)
	if !b.isTable(h) {
		return Table{}, false
	}
	cells, headerRows := h.cells()
	bodyCells, bodyRows := b.cells(h.isTopAligned())
	cells = slices.Grow(cells, len(bodyCells))
	for _, c := range bodyCells {
		c.Row += headerRows
		cells = append(cells, c)
	}
	slices.SortFunc(cells, func(a, b Cell) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
	return Table{First: h.first, End: b.end, Rows: headerRows + bodyRows, Columns: len(b.columns), Cells: cells}, true
}

func sortPieces(pieces []Piece) {
	slices.SortFunc(pieces, func(a, b Piece) int { return cmp.Or(a.Line-b.Line, a.From-b.From) })
}
