package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// list is a run of like values after one label, such as "Result 0.48 0.55 0.64".
// Several of the same length are the rows of a transposed table that has lost its grid.
type list struct {
	// from and to bound its tokens, and width is how many tokens each item has.
	from, to, width int
}

func (l list) length() int { return (l.to - l.from) / max(l.width, 1) }

func (l list) holds(i int) bool { return i >= l.from && i < l.to }

// longestList is the most items that are taken for the columns of a table.
const longestList = 12

// listAt returns the list that starts with the number at token i, or a list of one.
func (r *reader) listAt(i int) list {
	_, end := r.tokens.UnitAfter(i)
	if sign := r.tokens.At(end); (sign.IsOperator('/') || sign.Kind == token.PlusMinus) && r.tokens.At(end+1).Kind == token.Number {
		end += 2
	}
	l := list{from: i, to: end, width: end - i}
	if r.cell != nil || r.within[i] != 0 || r.tokens.At(i-1).Kind == token.Number && r.tokens[i].Gap < token.Line {
		return l
	}
	for l.length() <= longestList && l.to+l.width <= len(r.tokens) && r.tokens[l.to].Gap < token.Line && r.within[l.to] == 0 &&
		slices.EqualFunc(r.tokens[i:end], r.tokens[l.to:l.to+l.width], areAlike) {
		l.to += l.width
	}
	if next := r.tokens.At(l.to); next.Kind == token.Number && next.Gap < token.Line || l.length() > longestList {
		l.to = end // it goes on with something else: a row of a table, not a list
	}
	return l
}

// areAlike tells whether two tokens could stand at the same place in two cells of one column.
func areAlike(a, b token.Token) bool {
	const spread = 40
	if a.Kind != token.Number || b.Kind != token.Number {
		return a.Kind == b.Kind && a.Text == b.Text
	}
	return a.Step == b.Step && (a.Value <= 0 || b.Value <= 0 || a.Value < spread*b.Value && b.Value < spread*a.Value)
}

// noteList remembers the quantities of the list that has just been read.
func (r *reader) noteList() {
	l := r.list
	if l.length() < 2 {
		return
	}
	items := make([][]int, l.length())
	for i := l.from; i < l.to; i++ {
		item := &items[(i-l.from)/l.width]
		if q := r.quantityAt(i); q != m.Absent && !slices.Contains(*item, q) {
			*item = append(*item, q)
		}
	}
	if len(items[0]) > 0 && !slices.ContainsFunc(items, func(item []int) bool { return len(item) != len(items[0]) }) {
		r.lists = append(r.lists, items)
	}
}

// tabulateLists makes a table of each run of lists that have the same length.
func (r *reader) tabulateLists() {
	const mostBetween = 3 // other numbers between two rows
	for from := 0; from < len(r.lists); {
		to := from + 1
		for ; to < len(r.lists) && len(r.lists[to]) == len(r.lists[from]); to++ {
			if above := r.lists[to-1]; r.lists[to][0][0]-slices.Max(above[len(above)-1]) > mostBetween+1 {
				break
			}
		}
		if to-from > 1 {
			r.tabulateRows(r.lists[from:to])
		}
		from = to
	}
}

// tabulateRows turns lists, which are the rows of a transposed table, into its records.
func (r *reader) tabulateRows(rows [][][]int) {
	records := make([][]int, len(rows[0]))
	for _, row := range rows {
		for column, item := range row {
			records[column] = append(records[column], item...)
			for _, index := range item {
				r.content.Quantities[index].Assigned = true
			}
		}
	}
	r.tabulate(records)
}
