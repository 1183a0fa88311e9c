package align

import (
	"slices"
	"strings"
)

// cells returns the header's cells and its number of rows. A name over several
// columns gets a row above theirs; the lines of one name become one cell.
func (h *header) cells() ([]Cell, int) {
	for i := range h.phrases {
		h.widen(i)
	}
	var cells []Cell
	lowest := make([]int, len(h.columns)) // by column: 1 + the index of its lowest cell so far
	rows := 0
	for _, p := range slices.Backward(h.phrases) {
		above := h.lowestOver(p, cells, lowest)
		if above >= 0 && cells[above].ColumnSpan <= p.to-p.from {
			if c := &cells[above]; c.ColumnSpan == p.to-p.from && c.Column == p.from || h.canGrow(*c, p, cells, lowest) {
				c.Column, c.ColumnSpan = p.from, p.to-p.from
				c.Pieces = append(c.Pieces, p.Piece)
				fill(lowest[p.from:p.to], above+1)
				continue
			}
		}
		cell := Cell{Column: p.from, RowSpan: 1, ColumnSpan: p.to - p.from, Pieces: []Piece{p.Piece}}
		if above >= 0 {
			cell.Row = cells[above].Row + 1
		}
		cells = append(cells, cell)
		fill(lowest[p.from:p.to], len(cells))
		rows = max(rows, cell.Row+1)
	}
	for i := range cells {
		c := &cells[i]
		sortPieces(c.Pieces)
		if !slices.ContainsFunc(lowest[c.Column:c.Column+c.ColumnSpan], func(n int) bool { return n != i+1 }) {
			c.RowSpan = rows - c.Row
		}
	}
	return cells, rows
}

// lowestOver returns the index of the lowest cell over any of p's columns, or -1.
func (h *header) lowestOver(p placed, cells []Cell, lowest []int) int {
	found := -1
	for _, n := range lowest[p.from:p.to] {
		if n > 0 && (found < 0 || cells[n-1].Row > cells[found].Row) {
			found = n - 1
		}
	}
	return found
}

// canGrow reports whether c is the first, shorter line of the group name that p goes on with.
func (h *header) canGrow(c Cell, p placed, cells []Cell, lowest []int) bool {
	if c.Column < p.from || c.Column+c.ColumnSpan > p.to {
		return false
	}
	for column := p.from; column < p.to; column++ {
		if n := lowest[column]; n > 0 && cells[n-1].Row >= c.Row && cells[n-1].Pieces[0] != c.Pieces[0] {
			return false
		}
	}
	return true
}

// widen stretches a name over the columns that it stands for, which may be more than it is printed over.
func (h *header) widen(i int) {
	p := &h.phrases[i]
	if p.value || len(p.words) == 1 && isUnit(p.firstWord()) && p.to-p.from == 1 && h.overlapsColumn(*p) {
		return
	}
	if from, to := h.columns.under(p.extent); from == to && h.pairsAt(from) && h.areBare(from-1, from+1, p.Line) {
		p.from, p.to = from-1, from+1
	}
	for _, q := range h.phrases[:i] { // a name over several columns covers whole groups
		if q.Line > p.Line && p.to-p.from > 1 && q.from < p.to && p.from < q.to && h.areOpen(q.from, p.from, i) && h.areOpen(p.to, q.to, i) {
			p.from, p.to = min(p.from, q.from), max(p.to, q.to)
		}
	}
	low, high := p.from, p.to
	for low > 0 && h.isOpen(low-1, i) && !h.standsOnName(i) {
		low--
	}
	for high < len(h.columns) && h.isOpen(high, i) {
		high++
	}
	p.from, p.to = h.centredRange(i, low, high)
	for p.to < high && h.isNameless(p.to) && h.isOneQuantity(p.from, p.to+1) {
		p.to++
	}
	for p.from > low && h.isNameless(p.from-1) && h.isOneQuantity(p.from-1, p.to) {
		p.from--
	}
}

// centredRange returns the columns within [low, high) on which phrase i is centred. A name does not reach
// further than it is printed, unless those columns lack a name or it is plainly off centre.
func (h *header) centredRange(i, low, high int) (from, to int) {
	const reach = 8 // columns on each side
	p := h.phrases[i]
	pitch := h.sheet[p.Line].Pitch
	from, to = p.from, p.to
	least := h.offCentre(p, from, to)
	for f := p.from; f >= max(low, p.from-reach); f-- {
		for t := p.to; t <= min(high, p.to+reach); t++ {
			off := h.offCentre(p, f, t)
			if off > max(least+pitch, 1.5*jitter*pitch) || h.cutsGroup(f, t, i) || f < p.from && h.pairsAt(f) || t > p.to && h.pairsAt(t) {
				continue
			}
			fillsBare := t-f > to-from && (h.areBare(f, p.from, p.Line) && h.areBare(p.to, t, p.Line) || h.lendsUnit(i, f, t))
			if fillsBare || off < least-jitter*pitch && off <= jitter*pitch && h.areNamedBelow(f, t, i) && !h.standsOnName(i) {
				from, to, least = f, t, off
			}
		}
	}
	return from, to
}

// lendsUnit reports whether phrase i ends in the unit of columns [from, to), whose own names stand below it and have none.
func (h *header) lendsUnit(i, from, to int) bool {
	p := h.phrases[i]
	hasOwn := func(q placed) bool {
		return q.Line > p.Line && q.from < to && from < q.to && (q.namesQuantity() || isUnit(q.firstWord()) && q.firstWord() != "GHz") // which ends a band's name
	}
	return p.namesQuantity() && !slices.Contains(h.numeric[from:to], false) && h.areNamedBelow(from, to, i) && !slices.ContainsFunc(h.phrases, hasOwn)
}

// pairsAt reports whether a column and the one before it give one quantity in two units.
func (h *header) pairsAt(column int) bool { return column > 0 && h.isOneQuantity(column-1, column+1) }

func (h *header) isNameless(column int) bool { return h.isBare(column, -1) }

// isOneQuantity reports whether the units that end columns [from, to) are different forms of one quantity.
func (h *header) isOneQuantity(from, to int) bool {
	var units []string
	for c := from; c < to; c++ {
		i := slices.IndexFunc(h.phrases, func(p placed) bool { return p.from == c })
		if i < 0 {
			return false
		}
		units = append(units, strings.ToLower(strings.Trim(h.phrases[i].lastWord(), "()[]")))
	}
	slices.Sort(units)
	switch strings.Join(units, " ") {
	case "dbm mw", "dbm w", "dbm mw w", "mw w", "cm m", "ghz mhz",
		"dbi linear", "dbi numeric", "dbi numerical", "linear log", "db linear", "db numeric", "db numerical":
		return true
	}
	return false
}

func (h *header) overlapsColumn(p placed) bool { return h.columns[p.from].overlap(p.extent) > 0 }

// offCentre returns how far p is from the centre of columns [from, to) and of the names below it.
func (h *header) offCentre(p placed, from, to int) float32 {
	e := h.columns.extent(from, to)
	for _, q := range h.phrases {
		if q.Line > p.Line && q.from >= from && q.to <= to {
			e = e.union(q.extent)
		}
	}
	return abs(e.centre() - p.centre())
}

// isOpen reports whether phrase i may stretch over a column: nothing else names it at that height or above.
func (h *header) isOpen(column, i int) bool {
	p := h.phrases[i]
	return !slices.ContainsFunc(h.phrases, func(q placed) bool {
		if q.Line > p.Line || column < q.from || column >= q.to {
			return false
		}
		overBoth := q.overlap(p.extent) > 0 || q.from < p.to && p.from < q.to
		betweenColumns := q.to-q.from == 1 && !h.overlapsColumn(q) // a group name that is yet to be widened
		return q.Line == p.Line || !overBoth && !betweenColumns
	})
}

func (h *header) areOpen(from, to, i int) bool {
	for c := from; c < to; c++ {
		if !h.isOpen(c, i) {
			return false
		}
	}
	return true
}

// cutsGroup reports whether columns [from, to) hold only a part of a lower group.
func (h *header) cutsGroup(from, to, i int) bool {
	return slices.ContainsFunc(h.phrases[:i], func(q placed) bool {
		return q.from < from && from < q.to || q.from < to && to < q.to
	})
}

// standsOnName reports whether phrase i is flush left with the name below it, and so a line of that name.
func (h *header) standsOnName(i int) bool {
	p := h.phrases[i]
	flush := func(e extent) bool { return abs(e.left-p.left) < h.sheet[p.Line].Pitch/2 }
	return p.to-p.from == 1 && flush(h.columns[p.from])
}

func (h *header) areBare(from, to, line int) bool {
	for c := from; c < to; c++ {
		if isCase := h.cases && h.numeric[c]; !isCase && !h.isBare(c, line) {
			return false
		}
	}
	return true
}

func (h *header) areNamedBelow(from, to, i int) bool {
	for c := from; c < to; c++ {
		if !slices.ContainsFunc(h.phrases[:i], func(q placed) bool { return q.from <= c && c < q.to && q.Line > h.phrases[i].Line }) {
			return false
		}
	}
	return true
}

func fill(s []int, v int) {
	for i := range s {
		s[i] = v
	}
}
