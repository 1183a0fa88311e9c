package layout

import (
	"slices"

	"rfaudit/extract/internal/align"
	"rfaudit/extract/internal/doc"
)

const (
	// proseLines is how many lines make a cell across a whole lattice the body of a frame, not a row.
	proseLines = 4
	// frameShare is the share of the page's height and width above which any cell is the body of a frame.
	frameShare = 0.5
	// cellPadding, in points, is the room that word processors leave on both sides of a cell's text together.
	cellPadding = 11.5
)

// ruledTable is a table and the edges of its columns.
type ruledTable struct {
	*doc.Table
	xs []float32
}

// addTables makes tables of the lattices and returns the words that are in none.
func (p *page) addTables(lattices []*lattice, words, sideways []word) (_, _ []word) {
	var inner []*lattice
	for _, l := range lattices {
		inside := between(words, l.ys[0], l.ys[l.rows()]+maxTermSize)
		p.fill(l, inside, sideways, inner)
		before := len(p.items)
		for _, band := range p.bands(l) {
			if hasNoRowRules(band) {
				continue
			}
			if t := p.table(l, band); t != nil {
				top, bottom := band[0].top, band[0].bottom
				for _, c := range band {
					bottom = max(bottom, c.bottom)
					l.cells[l.owner[c.top*l.columns()+c.left]].inTable = true
				}
				p.items = append(p.items, item{top: l.ys[top], bottom: l.ys[bottom], table: t})
			}
		}
		if len(p.items) > before {
			p.take(l, inside)
			p.take(l, sideways)
			inner = append(inner, l)
		}
	}
	return untaken(words), untaken(sideways)
}

// fill copies the free words into the cells around them, and marks the cells around inner tables.
func (p *page) fill(l *lattice, words, sideways []word, inner []*lattice) {
	for _, group := range [][]word{words, sideways} {
		for i := range group {
			w := &group[i]
			switch c := l.cellAt(p.centre(w)); {
			case c == nil || w.taken:
			case w.direction == p.turn:
				c.words = append(c.words, *w)
			default:
				c.sideways = append(c.sideways, *w)
			}
		}
	}
	for i := range l.cells {
		c := &l.cells[i]
		slices.SortFunc(c.sideways, byBase)
		c.lines = append(p.lines(c.words), p.lines(c.sideways)...)
	}
	for _, t := range inner {
		if c := l.cellAt(t.xs[1], t.ys[0]+touch); c != nil {
			c.holdsTable = true
		}
	}
}

func (p *page) take(l *lattice, words []word) {
	for i := range words {
		if c := l.cellAt(p.centre(&words[i])); c != nil && c.inTable {
			words[i].taken = true
		}
	}
}

// bands returns the runs of cells that remain when the rows that only frame the body are left out.
func (p *page) bands(l *lattice) [][]cell {
	framed := make([]bool, l.rows())
	for _, c := range l.cells {
		if p.isFrame(l, c) {
			for row := c.top; row < c.bottom; row++ {
				framed[row] = true
			}
		}
	}
	var bands [][]cell
	if !slices.Contains(framed, true) {
		return [][]cell{l.cells}
	}
	var band []cell
	for _, c := range l.cells {
		if !slices.Contains(framed[c.top:c.bottom], true) {
			band = append(band, c)
		} else if len(band) > 0 && framed[c.top] {
			bands, band = append(bands, band), nil
		}
	}
	if len(band) > 0 {
		bands = append(bands, band)
	}
	return bands
}

func (p *page) isFrame(l *lattice, c cell) bool {
	width, height := l.xs[c.right]-l.xs[c.left], l.ys[c.bottom]-l.ys[c.top]
	across := width > 0.95*(l.xs[l.columns()]-l.xs[0])
	return c.holdsTable || across && len(c.lines) >= proseLines || width > frameShare*p.width && height > frameShare*p.height
}

// table turns cells into a table. It returns nil for a drawing, a box around text, or
// a table whose columns are mostly not drawn; the words of those are read as lines.
func (p *page) table(l *lattice, band []cell) *ruledTable {
	cells := make([]cell, 0, len(band))
	for _, c := range band {
		cells = appendUnmerged(cells, l, c)
	}
	filled, crowded := 0, 0
	for _, c := range cells {
		if len(c.lines) > 0 {
			filled++
		}
		if slices.ContainsFunc(c.lines, func(l line) bool { return l.separateNumbers() > 1 }) {
			crowded++
		}
	}
	rows := band[len(band)-1].top - band[0].top + 1
	if filled < 2 || 12*filled < len(cells) || crowded > 0 && 2*crowded >= rows-1 && filled <= 4*rows {
		return nil
	}
	cells = splitRows(cells)
	xs := compact(cells, l.xs)
	if len(xs) < 3 {
		return nil
	}
	t := &ruledTable{Table: &doc.Table{Columns: len(xs) - 1, Cells: make([]doc.Cell, 0, len(cells))}, xs: xs}
	var out doc.Builder
	for _, c := range cells {
		if c.top < c.bottom && c.left < c.right {
			p.writeCell(&out, c.lines, xs[c.right]-xs[c.left])
			t.Cells = append(t.Cells, doc.Cell{Row: c.top, Column: c.left, RowSpan: c.bottom - c.top, ColumnSpan: c.right - c.left, Text: out.Text()})
			t.Rows = max(t.Rows, c.bottom)
		}
	}
	slices.SortStableFunc(t.Cells, bySlot)
	return t
}

func bySlot(a, b doc.Cell) int {
	if a.Row != b.Row {
		return a.Row - b.Row
	}
	return a.Column - b.Column
}

func (p *page) writeCell(out *doc.Builder, lines []line, width float32) {
	for i := range lines {
		if i > 0 && !isBrokenNumber(&lines[i-1], &lines[i], width) {
			out.Break()
		}
		p.write(out, lines[i].words)
	}
}

// isBrokenNumber reports whether a number too long for its cell goes on in the line below.
func isBrokenNumber(above, below *line, width float32) bool {
	head, tail := above.words[0].text, below.words[0].text
	return len(above.words) == 1 && len(below.words) == 1 && len(tail) < len(head) && len(tail) <= 3 &&
		align.IsNumber(head+tail) && !slices.Contains([]byte(tail), '.') &&
		above.right()-above.left()+above.pitch() > width-cellPadding
}

// compact renumbers rows and columns so that each has a cell with text that starts in it,
// and returns the remaining column edges. Cells in dropped rows or columns are left without size.
func compact(cells []cell, xs []float32) []float32 {
	rows := 0
	for _, c := range cells {
		rows = max(rows, c.bottom)
	}
	rowIndex, columnIndex := make([]int, rows+1), make([]int, len(xs))
	for _, c := range cells {
		if len(c.lines) > 0 {
			rowIndex[c.top+1], columnIndex[c.left+1] = 1, 1
		} else if xs[c.right]-xs[c.left] > 2*cellPadding && c.right == c.left+1 {
			columnIndex[c.left+1] = 1 // an empty column may be filled on the page before
		}
	}
	var kept []float32
	for i := 1; i < len(xs); i++ {
		if columnIndex[i] == 1 {
			kept = append(kept, xs[i-1])
		}
		columnIndex[i] += columnIndex[i-1]
	}
	for i := 1; i <= rows; i++ {
		rowIndex[i] += rowIndex[i-1]
	}
	for i := range cells {
		c := &cells[i]
		c.top, c.bottom, c.left, c.right = rowIndex[c.top], rowIndex[c.bottom], columnIndex[c.left], columnIndex[c.right]
	}
	return append(kept, xs[len(xs)-1])
}
