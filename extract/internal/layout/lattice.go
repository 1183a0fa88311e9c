package layout

import (
	"cmp"
	"slices"
)

const (
	// doubleBorder, in points, is the widest gap between lines that make one border.
	doubleBorder = 3.6
	// minCover is the share of a slot's side that a rule must cover to close it.
	minCover = 0.6
	maxSlots = 1 << 16
)

// lattice is the grid that a network of rules draws. Slots with no rule between them make one cell.
type lattice struct {
	xs, ys []float32 // the edges of its columns and rows
	cells  []cell    // ordered by row, then column
	owner  []int     // by slot: the index of its cell
}

// cell covers the rows [top, bottom) and the columns [left, right) of a lattice.
type cell struct {
	top, bottom, left, right int
	words, sideways          []word
	lines                    []line
	inTable, holdsTable      bool
}

func (l *lattice) columns() int { return len(l.xs) - 1 }
func (l *lattice) rows() int    { return len(l.ys) - 1 }

func (l *lattice) area() float32 {
	return (l.xs[l.columns()] - l.xs[0]) * (l.ys[l.rows()] - l.ys[0])
}

// findLattices returns the lattices, the smallest first, and the level rules that are part of none.
func findLattices(level, upright []rule) (lattices []*lattice, bars []rule) {
	networks, bars := connect(level, upright)
	for _, n := range networks {
		l := &lattice{xs: edges(n.upright, n.level), ys: edges(n.level, n.upright)}
		if len(n.level) == 0 || l.columns() < 2 || l.rows() < 1 || l.columns()*l.rows() > maxSlots {
			if len(n.level) == 1 {
				bars = append(bars, n.level...)
			}
			continue
		}
		l.formCells(closedSides(n.level, l.ys, l.xs), closedSides(n.upright, l.xs, l.ys))
		lattices = append(lattices, l)
	}
	slices.SortStableFunc(lattices, func(a, b *lattice) int { return cmp.Compare(a.area(), b.area()) })
	return lattices, bars
}

// edges returns the positions of rules, and of the ends of the crossing ones, which close open sides.
func edges(rules, crossing []rule) []float32 {
	at := make([]float32, 0, len(rules)+2)
	for _, r := range rules {
		at = append(at, r.at)
	}
	if len(crossing) > 0 {
		from, to := crossing[0].from, crossing[0].to
		for _, r := range crossing {
			from, to = min(from, r.from), max(to, r.to)
		}
		at = append(at, from, to)
	}
	slices.Sort(at)
	kept := at[:0]
	for _, x := range at {
		if len(kept) == 0 || x-kept[len(kept)-1] > doubleBorder {
			kept = append(kept, x)
		}
	}
	return kept
}

// slotAt returns the index of the last edge at or before x, which is -1 before the first.
func slotAt(edges []float32, x float32) int {
	i, found := slices.BinarySearch(edges, x)
	if found {
		return i
	}
	return i - 1
}

// closedSides tells, for each edge and each slot along it, whether a rule is drawn there.
func closedSides(rules []rule, edges, along []float32) [][]bool {
	slots := len(along) - 1
	closed, all := make([][]bool, len(edges)), make([]bool, len(edges)*slots)
	for i := range closed {
		closed[i] = all[i*slots : (i+1)*slots]
	}
	for _, r := range rules {
		sides := closed[max(slotAt(edges, r.at), 0)]
		for i := max(slotAt(along, r.from), 0); i < slots && along[i] < r.to; i++ {
			covered := min(r.to, along[i+1]) - max(r.from, along[i])
			sides[i] = sides[i] || covered >= minCover*(along[i+1]-along[i])
		}
	}
	return closed
}

// formCells grows each cell to the right and then downwards until rules stop it.
func (l *lattice) formCells(above, before [][]bool) {
	columns := l.columns()
	l.owner = slices.Repeat([]int{-1}, columns*l.rows())
	l.cells = make([]cell, 0, len(l.owner))
	for slot := range l.owner {
		if l.owner[slot] >= 0 {
			continue
		}
		c := cell{top: slot / columns, bottom: slot/columns + 1, left: slot % columns, right: slot%columns + 1}
		for c.right < columns && !before[c.right][c.top] && l.owner[c.top*columns+c.right] < 0 {
			c.right++
		}
		for c.bottom < l.rows() && !slices.Contains(above[c.bottom][c.left:c.right], true) &&
			!slices.ContainsFunc(before[c.left+1:c.right], func(sides []bool) bool { return sides[c.bottom] }) {
			c.bottom++
		}
		for row := c.top; row < c.bottom; row++ {
			for column := c.left; column < c.right; column++ {
				l.owner[row*columns+column] = len(l.cells)
			}
		}
		l.cells = append(l.cells, c)
	}
}

// cellAt returns the cell around a point, or nil.
func (l *lattice) cellAt(x, y float32) *cell {
	column, row := slotAt(l.xs, x), slotAt(l.ys, y)
	if column < 0 || column >= l.columns() || row < 0 || row >= l.rows() {
		return nil
	}
	return &l.cells[l.owner[row*l.columns()+column]]
}
