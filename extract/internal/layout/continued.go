package layout

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/align"
	"rfaudit/extract/internal/doc"
)

// edgeDrift, in points, is how far a column's edge may move from one page to the next.
const edgeDrift = 4

// join appends next, which opens a page, if it goes on with t, which closes the page before.
func (t *ruledTable) join(next *ruledTable) bool {
	moved, ok := t.inOwnColumns(next)
	if !ok {
		return false
	}
	if joinRepeated(t.Table, moved) {
		return true
	}
	if startsWithHeader(moved, t.Table) {
		return false
	}
	appendRows(t.Table, moved, 0)
	return true
}

// inOwnColumns returns next with the column numbers of t. It fails when next has an edge that t lacks.
func (t *ruledTable) inOwnColumns(next *ruledTable) (*doc.Table, bool) {
	shift := t.xs[0] - next.xs[0] // facing pages have different margins
	index := make([]int, len(next.xs))
	for i, x := range next.xs {
		index[i] = slices.IndexFunc(t.xs, func(own float32) bool { return abs(own-x-shift) <= edgeDrift })
		if index[i] < 0 || i > 0 && index[i] <= index[i-1] {
			return nil, false
		}
	}
	if index[next.Columns] != t.Columns || 2*next.Columns <= t.Columns {
		return nil, false
	}
	moved := &doc.Table{Rows: next.Rows, Columns: t.Columns, Cells: slices.Clone(next.Cells)}
	for i := range moved.Cells {
		c := &moved.Cells[i]
		c.Column, c.ColumnSpan = index[c.Column], index[c.Column+c.ColumnSpan]-index[c.Column]
	}
	return moved, true
}

// joinRepeated appends next to t if it starts with the same header, which is dropped.
func joinRepeated(t, next *doc.Table) bool {
	if t.Columns != next.Columns {
		return false
	}
	same := 0
	for same < min(len(t.Cells), len(next.Cells)) && isSameCell(t.Cells[same], next.Cells[same]) {
		same++
	}
	repeated := next.Rows
	if same < len(next.Cells) {
		repeated = next.Cells[same].Row
	}
	cutsCell := slices.ContainsFunc(next.Cells[:same], func(c doc.Cell) bool { return c.Row < repeated && c.Row+c.RowSpan > repeated })
	if repeated == 0 || repeated == next.Rows || cutsCell {
		return false
	}
	appendRows(t, next, repeated)
	return true
}

func isSameCell(a, b doc.Cell) bool {
	return a.Row == b.Row && a.Column == b.Column && a.ColumnSpan == b.ColumnSpan && a.Text.Content == b.Text.Content
}

// startsWithHeader reports whether the first full row of next has names where the last row of t has numbers.
func startsWithHeader(next, t *doc.Table) bool {
	numeric, numbers := make([]bool, t.Columns), 0
	for _, c := range slices.Backward(t.Cells) {
		if c.Row < t.Rows-1 {
			break
		}
		if holdsValue(c) {
			numeric[c.Column] = true
			numbers++
		}
	}
	row, names := 0, 0
	if next.Cells[0].ColumnSpan == next.Columns {
		row = 1
	}
	for _, c := range next.Cells {
		if c.Row == row && numeric[c.Column] && len(c.Text.Content) > len("N/A") && !holdsValue(c) {
			names++
		}
	}
	return names > 0 && 2*names >= numbers
}

func holdsValue(c doc.Cell) bool {
	first, _, _ := strings.Cut(strings.ReplaceAll(c.Text.Content, "\n", " "), " ")
	return align.IsValue(first)
}

// appendRows appends the rows of next from the given one on. A merged cell that the page break cut is made whole.
func appendRows(t, next *doc.Table, from int) {
	last := map[int]int{} // by column: the cell that reaches the bottom of t
	for i, c := range slices.Backward(t.Cells) {
		if c.Row+c.RowSpan == t.Rows {
			last[c.Column] = i
		}
		if len(last) == t.Columns || t.Rows-c.Row > maxNeighbours {
			break
		}
	}
	leading := true // only empty cells so far
	for _, c := range next.Cells {
		if c.Row < from {
			continue
		}
		leading = leading && c.Text.Content == ""
		if i, ok := last[c.Column]; ok && c.Row == from && isCutCell(t.Cells[i], c, leading) {
			if t.Cells[i].RowSpan += c.RowSpan; c.Text.Content != "" {
				t.Cells[i].Text = c.Text
			}
			continue
		}
		c.Row += t.Rows - from
		t.Cells = append(t.Cells, c)
	}
	t.Rows += next.Rows - from
}

// isCutCell reports whether two cells are the halves of a merged one, whose text is printed in only one of them.
func isCutCell(upper, lower doc.Cell, leading bool) bool {
	merged := upper.RowSpan > 1 || lower.RowSpan > 1 || leading
	return upper.ColumnSpan == lower.ColumnSpan && merged && (lower.Text.Content == "" || upper.Text.Content == "" && upper.Row > 0)
}
