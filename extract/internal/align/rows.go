package align

import (
	"slices"
)

// row is a table row: the line that carries it, with its phrases in their columns.
type row struct {
	line  int
	cells []placed
}

// cells returns the body's cells and its number of rows.
func (b *body) cells(topAligned bool) ([]Cell, int) {
	rows, loose := b.rows()
	filled := len(loose)
	for _, row := range rows {
		filled += len(row.cells)
	}
	cells := make([]Cell, 0, filled)
	entries := make([][]entry, len(b.columns))
	blocked := make([][]bool, len(b.columns))
	for c := range blocked {
		entries[c], blocked[c] = make([]entry, 0, len(rows)), make([]bool, len(rows))
	}
	merged := map[[2]int]int{} // row and column to the index of the cell that spans it
	for r, row := range rows {
		for _, p := range row.cells {
			if p.to-p.from == 1 {
				entries[p.from] = append(entries[p.from], entry{p.phrase, float32(r)})
				continue
			}
			for c := p.from; c < p.to; c++ {
				blocked[c][r], merged[[2]int{r, c}] = true, len(cells)
			}
			cells = append(cells, Cell{r, p.from, 1, p.to - p.from, []Piece{p.Piece}})
		}
	}
	for _, p := range loose {
		c := b.columns.nearest(p.extent)
		after, _ := slices.BinarySearchFunc(rows, p.Line, func(r row, line int) int { return r.line - line })
		entries[c] = append(entries[c], entry{p, float32(after) - 0.5})
	}
	for c := range entries {
		column := stack{sheet: b.sheet, rows: rows, entries: entries[c], blocked: blocked[c], topAligned: topAligned}
		if column.hangs = b.hangs(entries, c); b.transposed && c > 0 { // each row is another quantity, so no cell spans two
			column.blocked = slices.Clone(column.blocked)
			for r := range rows {
				column.blocked[r] = column.blocked[r] || !slices.ContainsFunc(entries[c], func(e entry) bool { return abs(e.at-float32(r)) < 1 })
			}
		}
		for _, cell := range column.cells() {
			if i, ok := merged[[2]int{cell.Row, c}]; ok {
				cells[i].Pieces = append(cells[i].Pieces, cell.Pieces...)
				sortPieces(cells[i].Pieces)
				continue
			}
			cell.Column = c
			cells = append(cells, cell)
		}
	}
	return cells, len(rows)
}

// hangs reports whether the entries of column c also hold for the empty rows below them. That is so
// for the names that lead the rows, and for values that are given beside each such name, or once for all.
func (b *body) hangs(entries [][]entry, c int) bool {
	starts := func(column int) (rows []float32) {
		for _, e := range entries[column] {
			if e.onRow() {
				rows = append(rows, e.at)
			}
		}
		return rows
	}
	own := starts(c)
	for lead := 0; lead < len(entries) && (lead == 0 || !b.numeric[lead]); lead++ {
		isMissing := func(row float32) bool { _, found := slices.BinarySearch(own, row); return !found }
		if lead == c || !slices.ContainsFunc(starts(lead), isMissing) && len(starts(lead)) > 0 {
			return !b.transposed || lead == c && c == 0
		}
	}
	return len(own) == 1 && !b.transposed
}

// rows parts the body's lines into those that carry a row and the loose phrases between them.
func (b *body) rows() (rows []row, loose []phrase) {
	dense := b.denseColumns()
	for i := b.first; i < b.end; i++ {
		switch l := b.sheet[i]; {
		case b.carriesRow(l, dense):
			rows = append(rows, row{i, b.placeRow(l)})
		case b.isBand(l):
			whole := phrase{Piece: Piece{i, 0, len(l.Words)}}
			rows = append(rows, row{i, []placed{{whole, 0, len(b.columns)}}})
		default:
			loose = append(loose, l.phrases...)
		}
	}
	if len(rows) == 0 {
		rows = []row{{line: b.first}}
	}
	return rows, loose
}

// denseColumns tells which columns have about the most values, and so one in each row and none between rows.
func (b *body) denseColumns() []bool {
	counts := make([]int, len(b.columns))
	for _, l := range b.sheet[b.first:b.end] {
		for _, p := range l.phrases {
			switch {
			case !l.data || !p.value:
			case b.continues(p): // a wrapped value may start above its row
				counts[b.columns.nearest(p.extent)]--
			default:
				counts[b.columns.nearest(p.extent)] += 2
			}
		}
	}
	dense, most := make([]bool, len(counts)), slices.Max(counts)
	for c, n := range counts {
		dense[c] = 5*n >= 4*most
	}
	return dense
}

func (b *body) carriesRow(l line, dense []bool) bool {
	if b.transposed && len(l.phrases) > 1 && b.isLabelColumn(l.phrases[0]) && (l.data || b.isTextRow(l)) {
		return true
	}
	return slices.ContainsFunc(l.phrases, func(p phrase) bool {
		isFull := 2*len(l.phrases) > len(b.columns) && len(l.phrases) > 1 && !isUnit(p.firstWord())
		return dense[b.columns.nearest(p.extent)] && (l.data && p.value || isFull) && !b.continues(p)
	})
}

// continues reports whether a phrase is the rest of a cell that starts up to two lines above.
func (b *body) continues(p phrase) bool {
	for i := p.Line - 1; i >= max(b.first, p.Line-2) && !b.sheet[i+1].Ruled; i-- {
		for _, q := range b.sheet[i].phrases {
			if q.overlap(p.extent) > 0 {
				return IsUnfinished(q.lastWord()) || p.firstWord()[0] == '(' && q.firstWord()[0] != '(' && p.hasUnit()
			}
		}
	}
	return false
}

// isBand reports whether a line is a heading across the table.
func (b *body) isBand(l line) bool {
	p := l.phrases[0]
	from, to := b.columns.under(p.extent)
	if len(l.phrases) > 1 || p.value && to-from < 2 || isUnit(p.firstWord()) {
		return false
	}
	whole := b.columns.extent(0, len(b.columns))
	centred := abs(p.centre()-whole.centre()) < whole.width()/10
	return to-from > 1 || centred && len(p.firstWord()) > 1 && p.firstWord()[0] != '(' &&
		b.numeric[b.columns.nearest(p.extent)]
}

// placeRow gives each phrase of a row its columns. No two ranges overlap unless both are one column.
func (b *body) placeRow(l line) []placed {
	cells := make([]placed, 0, len(l.phrases))
	if b.columns.takesInOrder(l) {
		for i, p := range l.phrases {
			cells = append(cells, placed{p, i, i + 1})
		}
		return cells
	}
	for _, p := range l.phrases {
		at := b.columns.place(p)
		parts, ok := b.columns.split(at)
		if !ok || !slices.ContainsFunc(parts, func(q placed) bool { return q.value }) {
			parts = []placed{at}
		}
		cells = append(cells, parts...)
	}
	if b.transposed {
		b.spread(cells, l.Pitch)
	}
	for i := range cells {
		clash := i > 0 && cells[i-1].to > cells[i].from || i+1 < len(cells) && cells[i].to > cells[i+1].from
		if clash {
			cells[i].from = b.columns.nearest(cells[i].extent)
			cells[i].to = cells[i].from + 1
		}
	}
	return cells
}

// spread widens the values of a transposed row over the empty columns on which they are centred.
func (b *body) spread(cells []placed, pitch float32) {
	spans := slices.Clone(cells)
	from := 1
	for i := range spans {
		p := &spans[i]
		if p.from == 0 {
			continue
		}
		limit := len(b.columns)
		if i+1 < len(spans) {
			limit = spans[i+1].to - 1
		}
		to := limit
		for to > from && abs(b.columns.extent(from, to).centre()-p.centre()) > 2*jitter*pitch {
			to--
		}
		if to <= from {
			return
		}
		p.from, p.to, from = from, to, to
	}
	if from == len(b.columns) {
		copy(cells, spans)
	}
}
