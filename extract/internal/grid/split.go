// Package grid builds tables: from the rows of a spreadsheet, which may hold several
// tables and notes, and from the cells of a markup table, which may be merged.
package grid

import (
	"slices"
	"strings"
	"unicode/utf8"

	"rfaudit/extract/internal/doc"
)

// Row is the cells that start in one row of a sheet and are not empty, from left to right.
type Row []doc.Cell

// longestLabel is the length, in characters, above which a cell alone in its row is a note.
const longestLabel = 60

// Split divides a sheet into tables and paragraphs. Rows hold at least one cell and are in order;
// their cells' Row tells where empty rows lay between them.
//
// A cell alone in its row is a paragraph, unless it heads columns or divides a table's rows.
// Empty rows end a table, unless what follows continues it.
func Split(rows []Row) []doc.Block {
	var s splitter
	for i, row := range rows {
		var next Row
		if i+1 < len(rows) {
			next = rows[i+1]
		}
		s.add(row, next)
	}
	s.flush()
	return s.blocks
}

type splitter struct {
	blocks []doc.Block
	open   openTable
}

// openTable is the table that rows are being added to.
type openTable struct {
	rows        []Row
	left, right int // its first column, and the one behind its last
	bottom      int // the row behind its last
	mostCells   int // in one row
	hasData     bool
	labels      map[string]bool // the first cells of its rows
}

func (s *splitter) add(row, next Row) {
	switch {
	case len(row) > 1:
		if !s.open.takes(row) {
			s.flush()
		}
	case s.open.takesLone(row[0], next):
	default:
		s.flush()
		if !headsColumns(row[0], next) {
			s.blocks = append(s.blocks, doc.Block{Text: row[0].Text})
			return
		}
	}
	s.open.add(row)
}

func (s *splitter) flush() {
	if len(s.open.rows) > 0 {
		s.blocks = append(s.blocks, doc.Block{Kind: doc.Grid, Table: s.open.table()})
	}
	s.open = openTable{}
}

// headsColumns reports whether a lone cell is the top level of the header below it.
func headsColumns(cell doc.Cell, next Row) bool {
	if len(next) < 2 || next[0].Row > cell.Row+cell.RowSpan {
		return false
	}
	return cell.RowSpan > 1 && next[0].Row < cell.Row+cell.RowSpan || cell.Column > next[0].Column && isLabel(cell)
}

func isLabel(cell doc.Cell) bool { return utf8.RuneCountInString(cell.Text.Content) <= longestLabel }

func (t *openTable) add(row Row) {
	if len(t.rows) == 0 {
		t.left, t.labels = row[0].Column, map[string]bool{}
	}
	t.rows = append(t.rows, row)
	t.left, t.right = min(t.left, row[0].Column), max(t.right, row.right())
	t.mostCells = max(t.mostCells, len(row))
	t.hasData = t.hasData || row.isData()
	t.labels[row[0].Text.Content] = true
	for _, cell := range row {
		t.bottom = max(t.bottom, cell.Row+cell.RowSpan)
	}
}

// takes reports whether a row of several cells belongs to the table.
func (t *openTable) takes(row Row) bool {
	switch {
	case len(t.rows) == 0, t.isPreambleOf(row):
		return false
	case row[0].Row <= t.bottom:
		return true
	case !t.hasData && !row.isData():
		return row[0].Column > t.left && row.right() <= t.right // a second level of the header
	case t.isLabelled():
		return len(row) <= widestLabelled && row.isData() && row[0].Column == t.left && !t.labels[row[0].Text.Content]
	}
	return t.fits(row)
}

// isPreambleOf reports whether the rows so far are labels and values that stand right above a wider table's header.
func (t *openTable) isPreambleOf(row Row) bool {
	const wider = 2
	return t.mostCells < widestLabelled && len(row) >= t.mostCells+wider && row[0].Row >= t.bottom && row[0].Column <= t.left &&
		!row.isData() && (t.hasData || row.right() >= t.right+wider)
}

// widestLabelled is the most cells in a row of "label, value, unit, note".
const widestLabelled = 4

// isLabelled reports whether the table has no header, so that its rows name their own values.
func (t *openTable) isLabelled() bool { return t.rows[0].isData() && t.right-t.left <= widestLabelled }

// fits reports whether a row looks like more of the table's data.
func (t *openTable) fits(row Row) bool {
	if len(row) < 2 || !row.isData() || row[0].Column < t.left || row.right() > t.right+1 {
		return false
	}
	last := t.rows[len(t.rows)-1]
	return 2*len(row) > len(last) && (row.right() >= last.right()-1 && 3*len(row) > 2*len(last) || row.right() == last.right())
}

// takesLone reports whether a cell alone in its row belongs to the table.
func (t *openTable) takesLone(cell doc.Cell, next Row) bool {
	switch {
	case len(t.rows) == 0:
		return false
	case cell.Row < t.bottom:
		return true
	case !isLabel(cell):
		return false
	case cell.Row == t.bottom && cell.Column > t.left && cell.Column < t.right:
		return true
	}
	return !t.isLabelled() && t.right-t.left > 2 && t.fits(next)
}

// table renumbers the rows and columns from 0, without the rows in which no cell starts.
func (t *openTable) table() *doc.Table {
	table := &doc.Table{Rows: len(t.rows), Columns: t.right - t.left, Cells: slices.Concat(t.rows...)}
	at := 0
	for i, row := range t.rows {
		for _, cell := range row {
			span := 1
			if cell.RowSpan > 1 {
				span, _ = slices.BinarySearchFunc(t.rows[i:], cell.Row+cell.RowSpan, func(r Row, end int) int { return r[0].Row - end })
			}
			placed := &table.Cells[at]
			placed.Row, placed.RowSpan, placed.Column = i, span, cell.Column-t.left
			at++
		}
	}
	return table
}

func (r Row) right() int { return r[len(r)-1].Column + r[len(r)-1].ColumnSpan }

// isData reports whether enough cells are numbers that the row is no header.
func (r Row) isData() bool {
	numbers := 0
	for _, cell := range r {
		if StartsWithNumber(cell.Text.Content) {
			numbers++
		}
	}
	return numbers > 0 && widestLabelled*numbers >= len(r)
}

// StartsWithNumber reports whether a cell holds a value, such as "-3.5", "<5" or "2402 MHz", and not "1-g SAR".
func StartsWithNumber(s string) bool {
	s = strings.TrimLeft(s, "+-−<>≤≥±~ ")
	rest := strings.TrimLeft(s, "0123456789.,")
	return strings.Trim(s[:len(s)-len(rest)], ".,") != "" && !strings.HasPrefix(rest, "-g") && !strings.HasPrefix(rest, "g") &&
		strings.Count(rest, " ") <= 2
}
