package align

import (
	"cmp"
	"slices"
)

// maxMergedLines is the most lines that the text of one merged cell is taken to have.
const maxMergedLines = 4

// entry is a phrase of one column and where it stands: on row 2 at 2, between rows 2 and 3 at 2.5.
type entry struct {
	phrase
	at float32
}

func (e entry) onRow() bool { return e.at == float32(int(e.at)) }

// stack is what one column of a body holds, from top to bottom.
type stack struct {
	sheet      sheet
	rows       []row
	entries    []entry
	blocked    []bool // by row: a cell from another column covers it
	topAligned bool   // the header shows that cells are not centred
	hangs      bool   // an entry at the top of empty rows is merged over them
}

// cells returns the column's cells, without their Column.
func (s stack) cells() []Cell {
	slices.SortStableFunc(s.entries, func(a, b entry) int { return cmp.Compare(a.Line, b.Line) })
	var cells []Cell
	for from := 0; from < len(s.rows); {
		to := from + 1
		for !s.blocked[from] && to < len(s.rows) && !s.blocked[to] {
			to++
		}
		// What stands next to a blocked row belongs to the open rows beside it.
		reach := float32(to) - 0.5
		if s.blocked[from] && to < len(s.rows) {
			reach = float32(from)
		}
		n := 0
		for n < len(s.entries) && s.entries[n].at <= reach {
			n++
		}
		part := s
		part.entries = s.entries[:n]
		cells = append(cells, part.section(from, to)...)
		s.entries, from = s.entries[n:], to
	}
	return cells
}

// section returns the cells of rows [from, to), which no other column's cell interrupts.
func (s stack) section(from, to int) []Cell {
	occupied := 0
	for i, e := range s.entries {
		if e.onRow() && (i == 0 || s.entries[i-1].at != e.at) {
			occupied++
		}
	}
	hangs := s.hangs && len(s.entries) > 0 && s.entries[0].at == float32(from)
	if occupied < to-from && (!hangs || !s.topAligned) {
		cutByPage := len(s.entries) > 2 && s.entries[0].at > float32(from)
		for _, t := range []tiling{{}, {byHeight: true}, {openEnded: cutByPage}} {
			t.stack, t.end, t.failed = s, to, map[[2]int]bool{}
			if t.tile(0, from) {
				return t.cells
			}
		}
	}
	cells := s.byNearestRow(from, to)
	for i, end := len(cells)-1, to; hangs && i >= 0; i-- {
		cells[i].RowSpan, end = end-cells[i].Row, cells[i].Row
	}
	return cells
}

// byNearestRow gives each entry to the row that it stands closest to.
func (s stack) byNearestRow(from, to int) []Cell {
	cells := make([]Cell, 0, len(s.entries))
	for _, e := range s.entries {
		r := min(max(int(e.at), from), to-1)
		if !e.onRow() && float32(r) < e.at && r+1 < to && s.belongsBelow(e, r) {
			r++
		}
		if n := len(cells); n > 0 && cells[n-1].Row >= r {
			cells[n-1].Pieces = append(cells[n-1].Pieces, e.Piece)
			continue
		}
		cells = append(cells, Cell{Row: r, RowSpan: 1, ColumnSpan: 1, Pieces: []Piece{e.Piece}})
	}
	return cells
}

// belongsBelow reports whether an entry under row r is part of the next row.
func (s stack) belongsBelow(e entry, r int) bool {
	above, below := s.rows[r].line, s.rows[r+1].line
	for i := above + 1; i <= below; i++ {
		if s.sheet[i].Ruled {
			return i <= e.Line
		}
	}
	y := s.sheet[e.Line].Y
	topAligned := slices.ContainsFunc(s.rows[r].cells, func(p placed) bool { return p.overlap(e.extent) > 0 }) &&
		s.entries[0].onRow()
	return !topAligned && !s.topAligned && s.sheet[below].Y-y < y-s.sheet[above].Y
}

// tiling seeks merged cells that cover every row, each with its text at its vertical centre.
type tiling struct {
	stack
	end       int
	byHeight  bool // measure centres on the page, for rows of uneven height
	openEnded bool // the last cell takes the remaining rows, as one that a page break cut does
	failed    map[[2]int]bool
	cells     []Cell // in reverse order
}

// tile covers the rows from r on with the entries from i on.
func (t *tiling) tile(i, r int) bool {
	if i == len(t.entries) || r == t.end {
		return i == len(t.entries) && r == t.end
	}
	if t.failed[[2]int{i, r}] {
		return false
	}
	for j := i; j < min(i+maxMergedLines, len(t.entries)) && (j == i || t.joins(j)); j++ {
		last, ok := t.lastRow(r, t.entries[i], t.entries[j])
		if ok && t.openEnded && j == len(t.entries)-1 {
			last = t.end - 1
		}
		if ok && t.tile(j+1, last+1) {
			cell := Cell{Row: r, RowSpan: last + 1 - r, ColumnSpan: 1}
			for _, e := range t.entries[i : j+1] {
				cell.Pieces = append(cell.Pieces, e.Piece)
			}
			t.cells = append(t.cells, cell)
			return true
		}
	}
	t.failed[[2]int{i, r}] = true
	return false
}

// joins reports whether entry j can be the next line of the entry before it.
func (t *tiling) joins(j int) bool {
	a, b := t.entries[j-1], t.entries[j]
	if a.onRow() && b.onRow() && a.at != b.at && 4*len(t.entries) > 3*len(t.rows) { // a column with one gap
		return false
	}
	return t.sheet[b.Line].Y-t.sheet[a.Line].Y <= 2*t.sheet[b.Line].Height && (!a.isNumber() || !b.isNumber())
}

// lastRow returns the row at which a cell from row r must end for its text to be centred.
func (t *tiling) lastRow(r int, top, bottom entry) (int, bool) {
	if top.at < float32(r)-0.5 {
		return 0, false
	}
	if !t.byHeight {
		last := top.at + bottom.at - float32(r)
		return int(last), last == float32(int(last)) && int(last) >= r && int(last) < t.end
	}
	height := t.sheet[top.Line].Height
	want := t.sheet[top.Line].Y + t.sheet[bottom.Line].Y - t.sheet[t.rows[r].line].Y
	for last := r; last < t.end && t.sheet[t.rows[last].line].Y < want+height; last++ {
		if t.sheet[t.rows[last].line].Y > want-0.7*height {
			return last, true
		}
	}
	return 0, false
}
