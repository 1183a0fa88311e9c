package review

import (
	"strconv"
	"strings"

	"rfaudit/extract"
)

const (
	// contextBlocks stay open on each side of a marked block: its heading and its note.
	contextBlocks = 2
	// A stretch without marks is folded from foldFrom bytes, and left out from omitFrom.
	foldFrom = 800
	omitFrom = 200 << 10
)

// stretch is a run of blocks that are all near a mark, or all far from one.
type stretch struct {
	Blocks []flowBlock
	Count  int // of blocks, also when they are left out
	Folded bool
}

// flowBlock is a paragraph, heading, table or picture with its marks in place.
type flowBlock struct {
	Kind   string
	Label  string // its line, table number or sheet
	Pieces []piece
	Rows   [][]flowCell
}

type flowCell struct {
	RowSpan, ColumnSpan int
	Pieces              []piece
}

type placedCell struct {
	row, column int
	flowCell
}

// piece is plain text or, with a Mark, one value.
type piece struct {
	Text string
	Mark *mark
}

// newFlow shows a document as text and tables.
func newFlow(d *extract.Document, marks *markSet) []stretch {
	near := make([]bool, len(d.Blocks))
	for _, m := range marks.all {
		if m.plain && !m.Corrected {
			continue
		}
		block := m.Location.Span.Block
		for i := max(block-contextBlocks, 0); i <= min(block+contextBlocks, len(near)-1); i++ {
			near[i] = true
		}
	}
	var flow []stretch
	for from, to := 0, 0; from < len(near); from = to {
		size := 0
		for ; to < len(near) && near[to] == near[from]; to++ {
			size += blockSize(&d.Blocks[to])
		}
		s := stretch{Count: to - from, Folded: !near[from] && size >= foldFrom}
		for i := from; i < to && (near[from] || size < omitFrom); i++ {
			s.Blocks = append(s.Blocks, newFlowBlock(d, i, marks))
		}
		flow = append(flow, s)
	}
	return flow
}

func blockSize(b *extract.Block) int {
	size := len(b.Text.Content)
	if b.Table != nil {
		for i := range b.Table.Cells {
			size += len(b.Table.Cells[i].Text.Content) + 1
		}
	}
	return size
}

func newFlowBlock(d *extract.Document, index int, marks *markSet) flowBlock {
	b := &d.Blocks[index]
	shown := flowBlock{Kind: "paragraph", Label: blockLabel(d, index)}
	switch {
	case b.Table != nil:
		shown.Kind, shown.Rows = "table", tableRows(b.Table, index, marks)
		return shown
	case b.Kind == extract.Heading:
		shown.Kind = "heading"
	case b.Kind == extract.Picture:
		shown.Kind = "picture"
	case b.Kind == extract.Margin:
		shown.Kind = "running"
	case strings.Contains(b.Text.Content, "   "):
		shown.Kind = "aligned"
	}
	shown.Pieces = cut(b.Text.Content, marks.byText[textKey{block: index}])
	return shown
}

// blockLabel names a block in the terms that the findings use for places.
func blockLabel(d *extract.Document, index int) string {
	if table := d.Blocks[index].Table; table != nil && len(table.Cells) == 0 {
		return ""
	}
	l := d.Locate(extract.Span{Block: index})
	switch {
	case l.Line > 0:
		return strconv.Itoa(l.Line)
	case l.Page > 0:
		return "p. " + strconv.Itoa(l.Page)
	case l.Cell != "":
		return l.Sheet
	case l.Table > 0:
		return "table " + strconv.Itoa(l.Table)
	case l.Paragraph > 0:
		return "¶ " + strconv.Itoa(l.Paragraph)
	}
	return ""
}

func tableRows(t *extract.Table, block int, marks *markSet) [][]flowCell {
	cells := make([]placedCell, len(t.Cells))
	for i := range t.Cells {
		c := &t.Cells[i]
		cells[i] = placedCell{c.Row, c.Column, flowCell{c.RowSpan, c.ColumnSpan, cut(c.Text.Content, marks.byText[textKey{block, i}])}}
	}
	return fillGrid(t.Rows, t.Columns, cells)
}

// fillGrid deals ordered cells into rows. HTML needs the empty cells that the model leaves out.
func fillGrid(rows, columns int, cells []placedCell) [][]flowCell {
	grid := make([][]flowCell, rows)
	freeFrom := make([]int, columns) // the first row in which no earlier cell covers the column
	for row := range grid {
		for column := range columns {
			if len(cells) > 0 && cells[0].row == row && cells[0].column == column {
				c := cells[0].flowCell
				grid[row], cells = append(grid[row], c), cells[1:]
				for covered := column; covered < min(column+c.ColumnSpan, columns); covered++ {
					freeFrom[covered] = row + c.RowSpan
				}
			} else if freeFrom[column] <= row {
				grid[row] = append(grid[row], flowCell{RowSpan: 1, ColumnSpan: 1})
			}
		}
	}
	return grid
}

// cut splits a text at its marks, which are in order.
func cut(content string, marks []*mark) []piece {
	var pieces []piece
	done := 0
	for _, m := range marks {
		span := m.Location.Span
		pieces = append(pieces, piece{Text: typeset(content[done:span.Start])}, piece{Text: m.Text, Mark: m})
		done = span.End
	}
	return append(pieces, piece{Text: typeset(content[done:])})
}
