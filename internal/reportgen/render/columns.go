package render

import (
	"strings"
	"unicode"
)

// brokenWordLength is how many letters of a header word stay together when words may break.
const brokenWordLength = 7

// columns is the horizontal layout of a table whose cells have a width.
type columns struct {
	widths  []float64
	gap     float64
	measure ruler
}

// fitColumns makes each column as narrow as it can be while only the header wraps.
func fitColumns(t Table, gap float64, breakWords bool, measure ruler) columns {
	cols := columns{make([]float64, len(t.Rows[0])), gap, measure}
	// Merged cells come second, since they only need what their columns lack together.
	for _, merged := range []bool{false, true} {
		for r, row := range t.Rows {
			for c, cell := range row {
				if (cell.Right > 0) != merged {
					continue
				}
				need := measure(cell.Text.s)
				if r < t.HeaderRows && !merged {
					need = widestWord(cell.Text.s, breakWords, measure)
				}
				cols.widths[c+cell.Right] += max(0, need-cols.width(c, cell))
			}
		}
	}
	return cols
}

func widestWord(s string, breakWords bool, measure ruler) float64 {
	widest := 0.0
	for word := range strings.FieldsSeq(s) {
		letters := []rune(word)
		if breakWords && len(letters) > brokenWordLength && strings.TrimFunc(word, unicode.IsLetter) == "" {
			word = string(letters[:brokenWordLength])
		}
		widest = max(widest, measure(word))
	}
	return widest
}

// left returns where a column starts.
func (cols columns) left(column int) float64 {
	x := 0.0
	for _, w := range cols.widths[:column] {
		x += w + cols.gap
	}
	return x
}

func (cols columns) width(column int, cell Cell) float64 {
	return cols.left(column+cell.Right+1) - cols.left(column) - cols.gap
}

func (cols columns) lines(column int, cell Cell) []Text {
	return cell.Text.wrap(cols.width(column, cell), cols.measure)
}

// indent returns where a line of a cell starts.
func (cols columns) indent(column int, cell Cell, line Text, centred bool) float64 {
	if !centred {
		return cols.left(column)
	}
	return cols.left(column) + (cols.width(column, cell)-cols.measure(line.s))/2
}

// tops returns the line on which each row starts, and then the number of lines.
func (cols columns) tops(rows [][]Cell) []int {
	tops := make([]int, len(rows)+1)
	for r, row := range rows {
		tops[r+1] = max(tops[r+1], tops[r]+1)
		for c, cell := range row {
			below := r + cell.Down + 1
			tops[below] = max(tops[below], tops[r]+len(cols.lines(c, cell)))
		}
	}
	return tops
}
