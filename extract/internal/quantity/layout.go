package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// layout is a grid with its headings found.
type layout struct {
	grid
	firstRecord int
	headings    []heading
}

// layoutOf takes the rows before the first values as the headings.
func layoutOf(g grid) *layout {
	l := &layout{grid: g}
	for row := 0; row+1 < min(g.rows, deepestHeading) && !g.hasDecimals(row); row++ {
		if g.numbersSums(row) {
			l.firstRecord = row + 1
		}
	}
	for l.firstRecord < g.rows && (g.count(l.firstRecord, numbers) == 0 || l.isScale(l.firstRecord) || l.holdsNames(l.firstRecord) || l.numbersColumns(l.firstRecord)) {
		l.firstRecord++
	}
	l.headings = l.headingsIn(0, l.firstRecord)
	return l
}

// numbersSums spots a row that names sums by the numbers of their terms, as "1+2" does.
func (g grid) numbersSums(row int) bool {
	return g.has(row, func(c *cell) bool { return c.kind == numbers && addsNames(c) && !c.hasUnit })
}

// hasDecimals tells whether a row has a value that no heading would be.
func (g grid) hasDecimals(row int) bool {
	return g.has(row, func(c *cell) bool { return c.kind == numbers && !c.hasUnit && c.tokens[0].Step < 1 })
}

func (g grid) has(row int, test func(*cell) bool) bool {
	for column := range g.columns {
		if test(g.at(row, column)) {
			return true
		}
	}
	return false
}

// holdsNames spots a row of names or units that a stray number has got into.
func (l *layout) holdsNames(row int) bool {
	names, overValues := 0, 0
	for column := 0; column < l.columns && row+1 < l.rows; column++ {
		if c := l.at(row, column); c.isOnlyUnit() || row == 0 && c.isHeading() {
			names++
		} else if c.kind == words && l.at(row+1, column).kind == numbers {
			overValues++
		}
	}
	return names > 1 && names+overValues > 2*l.count(row, numbers)+1
}

// numbersColumns spots a row under the headings that only numbers the columns, as "1", "2", "1+2" do, or names their channels.
func (l *layout) numbersColumns(row int) bool {
	const mostColumns = 12
	first := l.at(row, 0)
	areChannels := (first.Cues&m.Heads == m.SaysChannel || l.isBeyondLevels(row)) && l.count(row, numbers) > 2
	if row == 0 || row+1 >= l.rows || l.count(row+1, numbers) < l.count(row, numbers) || !areChannels && first.kind != blank && first != l.at(row-1, 0) && !addsNames(l.at(row, l.filled(row)-1)) && !addsNames(l.at(row, max(l.filled(row)-2, 0))) {
		return false
	}
	hasDecimalsBelow := false
	for column := range l.columns {
		c, below := l.at(row, column), l.at(row+1, column)
		isValue := func(t token.Token) bool {
			return t.Kind == token.Number && (t.Step != 1 || !areChannels && t.Value > mostColumns)
		}
		if c.kind == numbers && (c.hasUnit || slices.ContainsFunc(c.tokens, isValue)) {
			return false
		}
		hasDecimalsBelow = hasDecimalsBelow || c.kind == numbers && below.kind == numbers && below.tokens[0].Step < 1
	}
	return hasDecimalsBelow && l.count(row, numbers) > 1
}

// isBeyondLevels tells whether all the numbers of a row stand under a unit in dB, and are too large for it.
func (l *layout) isBeyondLevels(row int) bool {
	const highestLevel = 150
	for column := range l.columns {
		if c := l.at(row, column); c.kind == numbers && (row == 0 || c.tokens[0].Value <= highestLevel || !l.at(row-1, column).unit().IsLog()) {
			return false
		}
	}
	return true
}

// isScale spots a heading made of distances or frequencies, such as "5 mm, 10 mm, 15 mm".
func (l *layout) isScale(row int) bool {
	if row+1 >= l.rows || l.count(row, numbers) < 2 || l.count(row+1, numbers) <= l.count(row, numbers) {
		return false
	}
	for column := range l.columns {
		if c := l.at(row, column); c.kind == numbers {
			if d := c.tokens[len(c.tokens)-1].Unit.Dimension(); d != m.OfLength && d != m.OfRate {
				return false
			}
		}
	}
	return true
}

// score counts the different things that the columns of values are headed as. One with a unit counts double.
func (l *layout) score() (score int) {
	kinds := map[completion]bool{}
	for column := range l.headings {
		h := &l.headings[column]
		k, worth := completion{cues: h.cues & m.Heads &^ m.SaysUnrelated}, 1
		if len(h.units) > 0 {
			k.unit, k.topics, worth = h.units[0], h.topics&^m.Exposure, 2
		}
		if k != (completion{}) && !kinds[k] && l.holdsNumbers(column) {
			kinds[k], score = true, score+worth
		}
	}
	return score
}

func (l *layout) holdsNumbers(column int) bool {
	for row := l.firstRecord; row < l.rows; row++ {
		if l.at(row, column).kind == numbers {
			return true
		}
	}
	return false
}

// deepestHeading is the most rows that can head a column.
const deepestHeading = 7

func (l *layout) headingsIn(from, to int) []heading {
	from = l.belowTitles(max(from, to-deepestHeading), to)
	headings := make([]heading, l.columns)
	for column := range headings {
		h := &headings[column]
		var titles m.Cue
		var title *cell
		for row := from; row < to; row++ {
			c := l.headingCell(row, to, column)
			if to-from > 1 && l.isTitle(c, row, column, from) {
				titles, title = titles|c.Cues&^m.Heads, c
			} else if isWorking := l.transposed && len(h.cells) > 0 && c.isFormula(); c.kind >= words && !isWorking && !slices.Contains(h.cells, c) {
				h.cells = append(h.cells, c)
			}
		}
		if last := l.rows - 1; l.transposed && last >= to && l.at(last, column).isOnlyUnit() { // a column of units on the right
			h.cells = append(h.cells, l.at(last, column))
		}
		h.interpret()
		if column > 0 && h.isOtherUnitOf(&headings[column-1]) {
			h.cues, h.topics = headings[column-1].cues, headings[column-1].topics
		}
		if h.cues |= titles; title != nil && len(h.units) == 0 && !h.cues.Has(m.Heads&^m.SaysUnrelated) && !title.hasNumber() && title.unit() != m.None {
			h.cues, h.units = h.cues&^m.SaysUnrelated|title.Cues, []m.Unit{title.unit()} // the columns are only cases of what it names
		}
	}
	return headings
}

// isOtherUnitOf spots the second heading of "EIRP (dBm)", "(mW)", which is about the same as the first.
func (h *heading) isOtherUnitOf(left *heading) bool {
	return h.cues == 0 && len(h.cells) == 1 && h.cells[0].isOnlyUnit() && len(h.units) == 1 && len(left.units) == 1 &&
		h.units[0] != left.units[0] && h.units[0].Dimension() == left.units[0].Dimension()
}

// isTitle spots a cell among the headings that names the whole table. The headings start at a row, from.
func (l *layout) isTitle(c *cell, row, column, from int) bool {
	if l.columns <= 2 {
		return false
	}
	if _, width := l.extent(c); width == l.columns && (row > from || c.hasNumber() || !l.isAllUnits(row+1)) {
		return true
	}
	return row == 0 && column == 0 && l.count(row, words) == 1 && l.at(row+1, 0).kind == words && len(c.tokens) > 3
}

func (l *layout) isAllUnits(row int) bool {
	for column := range l.columns {
		if c := l.at(row, column); c.kind == words && !c.isOnlyUnit() {
			return false
		}
	}
	return true
}

// belowTitles returns the last row that spans the whole table and has headings under it,
// since what stands above such a row heads no column. Without one it returns from.
func (l *layout) belowTitles(from, to int) int {
	headed := false
	for row := to - 1; row > from && l.columns > 2; row-- {
		_, width := l.extent(l.at(row, 0))
		if width == l.columns && headed {
			return row
		}
		headed = headed || width < l.columns && l.count(row, words) > 1
	}
	return from
}

// headingCell returns the cell that heads a column in one row. Formats without merged
// cells leave a group's heading over its first column only.
func (l *layout) headingCell(row, end, column int) *cell {
	c := l.at(row, column)
	for left := column; c.kind == blank && row+1 < end && left > 0 && l.at(row+1, left).kind == words && l.at(row+1, left-1).kind == words; {
		left--
		c = l.at(row, left)
	}
	if own := l.at(min(row+1, end-1), column); c != l.at(row, column) && own.Cues.Has(m.Heads&^(m.SaysLimit|m.AnyPowerCue|m.SaysResult)) {
		return noCell // it has a full heading of its own
	}
	return c
}
