package layout

import (
	"slices"

	"rfaudit/extract/internal/align"
)

// This file finds the borders that a ruled table leaves undrawn.

// separateNumbers counts the numbers of a line that stand apart from all other words.
func (l *line) separateNumbers() int {
	n := 0
	for i := range l.words {
		apart := (i == 0 || gapBefore(l.words, i) == "  ") && (i+1 == len(l.words) || gapBefore(l.words, i+1) == "  ")
		if apart && align.IsNumber(l.words[i].text) {
			n++
		}
	}
	return n
}

// appendUnmerged appends c or, where its words keep to the columns that it spans, one cell for each.
func appendUnmerged(cells []cell, l *lattice, c cell) []cell {
	if c.right-c.left < 2 || len(c.sideways) > 0 || len(c.lines) == 0 {
		return append(cells, c)
	}
	parts := make([]cell, c.right-c.left)
	for i := range parts {
		parts[i] = cell{top: c.top, bottom: c.bottom, left: c.left + i, right: c.left + i + 1}
	}
	used := 0
	for _, ln := range c.lines {
		from := 0
		for i := 1; i <= len(ln.words); i++ {
			if i < len(ln.words) && (gapBefore(ln.words, i) != "  " || slotAt(l.xs, ln.words[i].left) == slotAt(l.xs, ln.words[from].left)) {
				continue
			}
			piece := ln
			piece.words, from = ln.words[from:i], i
			column := slotAt(l.xs, piece.left()+1)
			if column < c.left || column >= c.right || piece.right()-1 > l.xs[column+1] {
				return append(cells, c)
			}
			part := &parts[column-c.left]
			if part.lines = append(part.lines, piece); len(part.lines) == 1 {
				used++
			}
		}
	}
	if used < 2 || 2*used <= len(parts) {
		return append(cells, c)
	}
	return append(cells, parts...)
}

// splitRows cuts each ruled row that holds several lines of numbers into one row for each line.
func splitRows(cells []cell) []cell {
	rows := 0
	for _, c := range cells {
		rows = max(rows, c.bottom)
	}
	bases := make([][]float32, rows) // by ruled row: the bases of the rows that it holds
	for from := 0; from < len(cells); {
		to := from
		for to < len(cells) && cells[to].top == cells[from].top {
			to++
		}
		bases[cells[from].top], from = innerRows(cells[from:to]), to
	}
	first := make([]int, rows+1) // by ruled row: the number of its first row
	for row := range rows {
		first[row+1] = first[row] + max(len(bases[row]), 1)
	}
	split := make([]cell, 0, len(cells))
	for _, c := range cells {
		inner := bases[c.top]
		if c.bottom > c.top+1 {
			inner = nil
		}
		c.top, c.bottom = first[c.top], first[c.bottom]
		split = appendCut(split, c, inner)
	}
	return split
}

// innerRows returns the bases on which most of a row's cells of values have one number each, if they are several.
func innerRows(row []cell) []float32 {
	var bases []float32
	stacks, valued := 0, 0
	for _, c := range row {
		if c.bottom > c.top+1 || len(c.lines) == 0 || !align.IsValue(c.lines[0].words[0].text) {
			continue
		}
		valued++
		if len(c.lines) < max(len(bases), 2) || !isStackOfNumbers(c.lines) {
			continue
		}
		if len(c.lines) > len(bases) {
			bases, stacks = nil, 0
			for _, l := range c.lines {
				bases = append(bases, l.base)
			}
		}
		stacks++
	}
	if stacks < 2 || len(bases) == 2 && 5*stacks < 2*valued {
		return nil
	}
	return bases
}

// isStackOfNumbers tells a list of like values from one value that is wrapped or given in two units.
func isStackOfNumbers(lines []line) bool {
	unit := func(l *line) string {
		text := l.plainText()
		return text[len(text)-len(trimToLastDigit(text)):]
	}
	for i := range lines {
		l := &lines[i]
		text := l.words[0].text
		if !align.IsValue(text) || text[0] == '(' || align.IsUnfinished(l.words[len(l.words)-1].text) || unit(l) != unit(&lines[0]) {
			return false
		}
	}
	return len(lines[0].words[0].text) <= len(lines[1].words[0].text)+2
}

// trimToLastDigit returns what follows the last digit.
func trimToLastDigit(text string) string {
	i := len(text)
	for i > 0 && (text[i-1] < '0' || text[i-1] > '9') {
		i--
	}
	return text[i:]
}

// appendCut appends c, cut into the rows on the given bases if it has a line for each or a list of numbers.
func appendCut(cells []cell, c cell, bases []float32) []cell {
	if len(bases) == 0 || len(c.lines) < 2 || len(c.lines) < len(bases) && !isStackOfNumbers(c.lines) && !isSpreadOut(c.lines) {
		return append(cells, c)
	}
	start := len(cells)
	for i, l := range c.lines {
		row := i
		if len(c.lines) != len(bases) {
			row, _ = slices.BinarySearch(bases, l.base-0.7*l.size)
			row = min(row, len(bases)-1)
		}
		if n := len(cells); n > start && cells[n-1].top >= c.top+row {
			cells[n-1].lines = append(cells[n-1].lines, l)
			continue
		}
		cells = append(cells, cell{top: c.top + row, bottom: c.top + row + 1, left: c.left, right: c.right, lines: []line{l}})
	}
	return cells
}

// isSpreadOut reports whether lines lie too far apart to be one wrapped text.
func isSpreadOut(lines []line) bool {
	return lines[1].base-lines[0].base > 2*lines[0].size
}

// hasNoRowRules spots a table with rules only between its columns, whose header and rows are better told by alignment.
func hasNoRowRules(band []cell) bool {
	const fewestLines, fewestColumns = 3, 2
	columns := 0
	for _, c := range band {
		if c.top != band[0].top {
			return false
		}
		isValue := func(i int) bool { return align.IsValue(c.lines[i].words[0].text) }
		if n := len(c.lines); n >= fewestLines && !isValue(0) && isValue(n-2) && isValue(n-1) {
			columns++
		}
	}
	return columns >= fewestColumns
}
