package align

import (
	"cmp"
	"strings"
)

// This file reads tables that were copied out of a PDF as plain words: a row to a
// line, but no alignment. Only counting ties a name to a column here, so a table is
// made only where the names come out exactly as many as the cells.

const (
	minCountedValues = 3
	maxLabelWords    = 3
	maxCounts        = 2
)

// withUnaligned adds to tables those that stand, without alignment, in the lines between them.
func withUnaligned(lines []Line, tables []Table) []Table {
	var all []Table
	floor := 0
	for _, next := range append(tables, Table{First: len(lines)}) {
		for i := floor; i < next.First; i++ {
			t, ok := stackedTable(lines[:next.First], floor, i)
			for counts := 0; !ok && counts <= maxCounts; counts++ {
				t, ok = countedTable(lines[:next.First], floor, i, counts)
			}
			if ok {
				all, floor, i = append(all, t), t.End, t.End-1
			}
		}
		if next.Rows > 0 {
			all, floor = append(all, next), next.End
		}
	}
	return all
}

// countedTable returns the table whose first row is lines[first]. Its column 0 holds the rows' labels,
// and some counts after them, such as the number of an antenna, whose names have no unit to end on.
func countedTable(lines []Line, floor, first, counts int) (Table, bool) {
	width := 0
	t, ok := tableOfRows(lines, floor, first, maxWrapStep, func(lines []Line, i int) countedRow {
		r := countedRow{end: i + 1}
		r.label, r.values = countCells(lines[i], i)
		width = cmp.Or(width, len(r.values)-counts)
		for len(r.values) > max(width, 1) && endsLabel(lines[i].Words[r.values[0].From:r.values[0].To]) {
			r.label.To, r.values = r.values[0].To, r.values[1:]
		}
		if len(r.values) != width {
			return countedRow{}
		}
		return r
	})
	return t, ok && (counts == 0 || t.Rows > 2)
}

// countedRow is the cells of one row, and the line after its last.
type countedRow struct {
	label  Piece
	values []Piece
	end    int
}

// tableOfRows returns the table of like rows from lines[first] on, if a header fits them. Its lines lie at most step apart.
func tableOfRows(lines []Line, floor, first int, step float32, rowAt func([]Line, int) countedRow) (Table, bool) {
	r := rowAt(lines, first)
	if len(r.values) == 0 {
		return Table{}, false
	}
	top, names := headerAbove(lines, floor, first, step, r)
	if names == nil {
		return Table{}, false
	}
	t := Table{First: top, End: first, Rows: 1, Columns: len(r.values) + 1}
	for i, name := range names {
		t.Cells = append(t.Cells, Cell{0, t.Columns - len(names) + i, 1, 1, name})
	}
	for len(r.values)+1 == t.Columns {
		for column, p := range append([]Piece{r.label}, r.values...) {
			if p.From < p.To {
				t.Cells = append(t.Cells, Cell{t.Rows, column, 1, 1, []Piece{p}})
			}
		}
		if t.End, t.Rows = r.end, t.Rows+1; t.End == len(lines) || lines[t.End].Y-lines[t.End-1].Y > step {
			break
		}
		r = rowAt(lines, t.End)
	}
	return t, true
}

// endsLabel reports whether a value may be the end of a label: a count, or a band such as "5 GHz" or the 900 of GSM.
func endsLabel(value []Word) bool {
	last := value[len(value)-1].Text
	isWhole := len(value) == 1 && strings.Trim(last, "0123456789") == ""
	return strings.HasSuffix(last, "GHz") || isWhole && (len(last) <= 2 || strings.HasSuffix(last, "00") || last == "850")
}

// countCells cuts a line into a label and values, or returns no values if it is no such row.
func countCells(l Line, index int) (label Piece, values []Piece) {
	label.Line = index
	for label.To < len(l.Words) && !IsValue(l.Words[label.To].Text) {
		if label.To++; label.To > maxLabelWords || strings.ContainsAny(l.Words[label.To-1].Text, ":=") {
			return label, nil
		}
	}
	numbers := 0
	for i := label.To; i < len(l.Words); i++ {
		text := l.Words[i].Text
		switch {
		case len(values) > 0 && continuesValue(l.Words, i):
			values[len(values)-1].To++
		case IsValue(text):
			values, numbers = append(values, Piece{index, i, i + 1}), numbers+1
		case text == "/" || text == "N/A" || i == len(l.Words)-1 && isLetter(text[0]):
			values = append(values, Piece{index, i, i + 1})
		default:
			return label, nil
		}
	}
	if numbers < minCountedValues || len(values) > maxColumns {
		return label, nil
	}
	return label, values
}

// continuesValue reports whether a word belongs to the value before it: its unit, its tolerance or the top of its range.
func continuesValue(words []Word, i int) bool {
	text := words[i].Text
	return isUnit(text) || isJoiner(text) || IsValue(text) && (text[0] == '(' || isJoiner(words[i-1].Text))
}

func isJoiner(word string) bool { return word != "/" && isConnector(word) }
